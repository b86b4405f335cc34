using Weir.Results;
using static Weir.Tests.Methods.SurplusProduction.ProductionStock;

namespace Weir.Tests.Methods.SurplusProduction;

public sealed class JabbaTests
{
    private const string Jabba = "[[analysis]]\nmethod = \"jabba\"\ndraws = 960\ncatch_log_se = 0\n";
    private const string Priors = "r = { prior = \"lognormal\", median = 0.35, log_sd = 0.6 }\nb0 = { prior = \"lognormal\", median = 1500, log_sd = 0.8 }\n";
    private static readonly ProductionStock Stock = new();
    private static readonly Lazy<AnalysisResult> Full = new(() => Run.Analysis(Jabba + Priors + "retrospective = 2\nprojection = { years = 3, f = 0.1 }", Stock.Tables()));

    [Fact]
    public void The_truth_is_recovered()
    {
        Close.Relative(Msy, Full.Value.Value("msy"), 0.1);
        Covers(Full.Value, 1000, "b0");
        Covers(Full.Value, 0.5, "r");
        Covers(Full.Value, Stock.Biomass[^1] / 500, "b_over_b_msy", 2019);
        Assert.False(Full.Value.Warns("prior is the answer"));
    }

    [Fact]
    public void The_diagnostics_follow_from_the_fit()
    {
        double[] residuals = [.. Enumerable.Range(1990, 30).Select(year => Full.Value.Value("residual", year: year))];
        Close.Relative(Math.Sqrt(residuals.Average(residual => residual * residual)), Full.Value.Value("rmse", "all"), 1e-6);
        Assert.Equal(1, Full.Value.Estimates.Where(row => row.Quantity == "p_kobe").Sum(row => row.Value.Value), 1e-9);
        Assert.Equal(Full.Value.Statuses.Single(status => status.Year == 2019).ProbabilityOverRemoval.Value, Full.Value.Value("p_kobe", "red", 2019) + Full.Value.Value("p_kobe", "orange", 2019), 1e-9);
        Assert.InRange(Full.Value.Value("mohn_rho", "b_over_b_msy"), -0.15, 0.15);
    }

    [Fact]
    public void The_hindcast_compares_each_peels_forecast_with_the_last_observation()
    {
        // Without process error, and with K, r and q known, the forecast is the deterministic path whatever the index says.
        var found = Run.Analysis(Jabba + "r = 0.5\nb0 = 1100\nq = 0.01\ninitial_depletion = 0.9\nsigma_process = 1e-5\nsigma_obs = 0\nretrospective = 3", Stock.Tables());
        double biomass = 990;
        double[] path = [biomass, .. Stock.Catches.Select(taken => biomass += (0.5 * biomass * (1 - (biomass / 1100))) - taken)];
        int[] peeled = [27, 28, 29];
        Close.Relative(peeled.Sum(t => Math.Abs(Math.Log(Stock.Index[t] / (0.01 * path[t])))) / peeled.Sum(t => Math.Abs(Math.Log(Stock.Index[t] / Stock.Index[t - 1]))), found.Value("mase", "all"), 1e-3);
    }

    [Fact]
    public void A_last_catch_that_the_stock_could_not_yield_is_warned_of()
    {
        var catches = Run.Yearly("catch", 1990, [.. Stock.Catches[..^1], 2000]);
        Assert.True(Run.Analysis(Jabba + "r = 0.5\nb0 = 1000\nsigma_process = 0.05\nsigma_obs = 0", catches, Stock.Tables()[1]).Warns("100% of the draws the catch of 2019"));
        Assert.False(Full.Value.Warns("more than the whole stock"));
    }

    [Fact]
    public void A_projection_follows_its_policy_and_the_report_has_a_decision_table()
    {
        Assert.Equal(0.1, Full.Value.Value("u", year: 2022), 1e-9);
        Assert.True(Full.Value.Value("biomass", year: 2022) > Full.Value.Value("biomass", year: 2020));
        Assert.Contains(Full.Value.Exhibits.OfType<Grid>(), table => table.Title == Weir.Text.AnalysisText.DecisionTitle);
        Assert.True(Run.Analysis(Jabba + Priors + "projection = { years = 8, catch = 400 }", Stock.Tables()).Warns("cannot yield the catch"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("process_error_start = 2000\nshape = { prior = \"lognormal\", median = 1.2, log_sd = 0.3 }\nfinal_depletion = { prior = \"uniform\", min = 0.2, max = 0.9 }")]
    public void The_derivatives_are_exact(string keys) => DerivativeCheck.Of(Run.Stock(Jabba.Replace("960", "200").Replace("= 0\n", "= 0.1\n") + Priors + keys, Stock.Tables()));

    [Fact]
    public void A_self_test_simulates_stocks_that_the_priors_allow()
    {
        const string Limits = "depletion_bounds = [0.3, 1.3]\nfinal_depletion = { prior = \"lognormal\", median = 0.5, log_sd = 0.2 }\n";
        var found = Run.Analysis(Jabba.Replace("960", "2400") + Priors + Limits + "sigma_obs = 0\nsigma_process = 0.05\nself_test = 3", Stock.Tables());
        Assert.InRange(found.Value("self_test_coverage", "depletion"), 0.8, 1);
        Assert.InRange(found.Value("self_test_bias", "msy"), -0.1, 0.1);
    }

    [Fact]
    public void Weak_data_and_default_priors_are_warned_of()
    {
        var found = Run.Analysis(Jabba, Run.Yearly("catch", 2000, Enumerable.Repeat(10.0, 6)), ("index", "year,index,log_se\n1999,1,0.2\n2001,0,0.2\n2003,1,\n2004,1.1,0.2\n"));
        Assert.All(["default prior", "prior is the answer", "outside the years of catch", "no logarithm", "0.3 was used"], words => Assert.True(found.Warns(words), words));
    }

    [Theory]
    [InlineData("sigma_obs = 0\nfixed_log_se = 0", "no error at all")]
    [InlineData("depletion_bounds = [1, 0.5]", "below the second")]
    [InlineData("b0 = { prior = \"lognormal\", median = 1, log_sd = 0.5 }", "in the unit of the catch")]
    [InlineData("b0 = 1", "in the unit of the catch")]
    [InlineData("process_error_start = 2030", "after the last year")]
    [InlineData("shape = \"fox\"\nb_msy_over_b0 = 0.4", "b_msy_over_b0")]
    public void Bad_settings_are_refused(string keys, string words) => Assert.Contains(words, Run.Refusal(Jabba + keys, Stock.Tables()));

    [Fact]
    public void It_needs_an_index_and_every_catch()
    {
        Assert.Contains("needs an abundance index", Run.Refusal(Jabba, Stock.Tables()[0]));
        Assert.Contains("1992", Run.Refusal(Jabba, ("catch", "year,catch\n1990,5\n1991,6\n1993,7\n"), Stock.Tables()[1]));
    }
}
