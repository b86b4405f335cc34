namespace Weir.Tests.Methods.StockReduction;

public sealed class CcSraTests
{
    private const string CcSra = PulseStock.Head + "method = \"cc-sra\"\n";
    private static readonly PulseStock Stock = new([.. Enumerable.Range(0, 16).Select(age => 1 / (1 + Math.Exp(-1.5 * (age - 3))))], plusGroup: false, PulseStock.Rates);

    [Fact]
    public void A_self_test_simulates_only_stocks_that_could_yield_the_catch() =>
        Assert.InRange(Samples.OnExample("simulated-groundfish", "method = \"cc-sra\"\nself_test = 6").Value("self_test_bias", "ssb"), -0.5, 0.5);

    [Fact]
    public void Exact_ages_give_back_a_stock_with_steady_recruitment()
    {
        var result = Run.Analysis(CcSra + "sigma_recruitment = 0.01\neffective_sample_size = 20000", Stock.Table, Ages());
        Close.Relative(PulseStock.R0, result.Value("r0"), 0.003);
        Close.Relative(3, result.Value("age_selectivity_50"), 0.003);
        Close.Relative(1.5, result.Value("selectivity_slope"), 0.003);
        Close.Relative(Stock.Spawners[^1] / Stock.Spawners[0], result.Value("depletion", year: 2020), 0.01);
        Assert.Equal(0, result.Value("u", year: 1995));
    }

    [Fact]
    public void A_cohort_of_which_the_data_say_nothing_has_average_recruitment()
    {
        var result = Run.Analysis(CcSra + "sigma_recruitment = 0.4\nprojection = { years = 4, catch = 0 }", Stock.Table, Ages());
        Assert.Equal(1, result.Value("depletion", year: 1991), 0.01);
        Assert.True(result.Value("ssb", year: 2024) > result.Value("ssb", year: 2021));
        Assert.InRange(result.Statuses[^1].ProbabilityHealthy.Value, 0.5, 1);
    }

    [Fact]
    public void Steepness_keeps_its_interval_within_its_range_and_derivatives_are_exact()
    {
        const string Priors = CcSra + "biology = { steepness = { prior = \"beta\", a = 4, b = 2, min = 0.2, max = 1 }, natural_mortality = { prior = \"lognormal\", median = 0.3, log_sd = 0.1 } }";
        var steepness = Run.Analysis(Priors, Stock.Table, Ages()).Find("steepness", "", null);
        static double Logit(double? h) => Math.Log((h.Value - 0.2) / (1 - h.Value));
        Assert.Equal(2 * Logit(steepness.Value), Logit(steepness.Lower) + Logit(steepness.Upper), 1e-9);

        // Near collapse the third derivatives are too large for differences, so the catches end early.
        DerivativeCheck.Of(Run.Stock(Priors, Run.Yearly("catch", 2009, Stock.Catches[..12]), Ages()));
    }

    [Fact]
    public void A_harvest_fractions_interval_is_lognormal_unless_that_would_pass_1()
    {
        Estimate[] rates = [.. Samples.OnExample("simulated-groundfish", "method = \"cc-sra\"").Estimates.Where(row => row.Quantity == "u")];
        static double LogNormalUpper(Estimate rate) => rate.Value.Value * Math.Exp(1.96 * rate.StandardError.Value / rate.Value.Value);
        Assert.True(LogNormalUpper(rates[^1]) > 1);
        Assert.InRange(rates[^1].Upper.Value, rates[^1].Value.Value, 1);
        Close.Relative(LogNormalUpper(rates[0]), rates[0].Upper.Value, 1e-9);
    }

    [Fact]
    public void Only_the_latest_ages_count_and_older_fish_join_the_oldest_age()
    {
        double R0((string, string) ages) => Run.Analysis(CcSra, Stock.Table, ages).Value("r0");
        Close.Relative(R0(Ages("2020,15,2\n")), R0(Ages("2020,40,2\n2010,3,500\n")), 1e-9);
    }

    [Fact]
    public void It_profiles_and_peels()
    {
        string earlier = Ages().Csv.Replace("2020,", "2019,")["year,age,count\n".Length..];
        var result = Run.Analysis(CcSra + "retrospective = 1\nprofile = { parameter = \"age_selectivity_50\", values = [2, 3] }", Stock.Table, Ages(earlier));
        Assert.Equal(0, result.Value("profile_nll", "3"));
        Assert.InRange(result.Value("mohn_rho", "ssb"), -0.2, 0.2);
    }

    [Theory]
    [InlineData("", "2021,3,10\n", "catches ends in 2020")]
    [InlineData("years = [1991, 2010]", "1995,3,10\n", "1995, which has no catch")]
    [InlineData("", "2020,3.5,10\n", "not a whole number")]
    [InlineData("biology = { steepness = { start = 0.7 } }", "", "steepness")]
    [InlineData("biology = { max_age = 500 }", "", "cohorts")]
    public void Bad_input_is_refused(string option, string rows, string words) => Assert.Contains(words, Run.Refusal(CcSra + option, Stock.Table, Ages(rows)));

    [Theory]
    [InlineData("effective_sample_size = 20", "", "under 50")]
    [InlineData("effective_sample_size = 20", "", "has a CV of")]
    [InlineData("", "2020,4,60\n", "count as independent")]
    [InlineData("biology = { max_age = 9 }", "", "Raise max_age")]
    public void Doubtful_results_are_warned_of(string option, string rows, string words) => Assert.True(Run.Analysis(CcSra + option, Stock.Table, Ages(rows)).Warns(words));

    [Fact]
    public void Ages_that_show_no_fishing_do_not_pass_for_a_healthy_stock()
    {
        string unfished = string.Concat(Enumerable.Range(3, 13).Select(age => $"2020,{age},{40 * Math.Exp(-0.05 * age):R}\n"));
        var result = Run.Assess(CcSra + "sigma_recruitment = 0.1", Stock.Table, ("ages", "year,age,count\n" + unfished));
        Assert.True(result.Analyses[0].Warns("do not determine the stock's size"), result.Analyses[0].Failure?.English);
        Assert.Null(result.Lead);
    }

    private static (string Name, string Csv) Ages(string more = "") =>
        ("ages", "year,age,count\n" + string.Concat(Stock.Caught.Select((count, age) => $"2020,{age},{150 * count / Stock.Caught.Sum():R}\n")) + more);
}
