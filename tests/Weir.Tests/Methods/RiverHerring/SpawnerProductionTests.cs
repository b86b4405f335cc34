using Weir.Inference;
using Weir.Methods.RiverHerring;
using Weir.Population;

namespace Weir.Tests.Methods.RiverHerring;

public sealed class SpawnerProductionTests
{
    // Every fish spawns once, at age 2 and 1 kg: φ = e^(−F), and the curves' points have closed forms.
    private const string Once = "[stock]\ncatch_unit = \"kg\"\n[biology]\nnatural_mortality = 0.5\nmaturation = { 2 = 1 }\n[[analysis]]\nmethod = \"spawner-production\"\n";
    private static readonly (string, string) Weight = ("weights", "age,weight\n2,1\n");

    [Theory]
    [InlineData("alpha", 82_600, 0.001)]
    [InlineData("half_saturation", 64.272, 0.0001)]
    [InlineData("recruits_max", 5_308_999, 0.0001)]
    [InlineData("lifetime_reproductive_rate", 25.98, 0.01)]
    [InlineData("f_msy", 0.91, 0.01)]
    [InlineData("u_msy90", 0.41, 0.012)]
    [InlineData("f_collapse", 2.34, 0.01)]
    [InlineData("b0", 1606.02, 0.01)]
    [InlineData("b_msy", 276.016, 0.005)]
    [InlineData("f_spr35", 0.54, 0.015)]
    [InlineData("f_01", 0.88, 0.012)]
    [InlineData("z_upper", 1.52, 0.005)]
    [InlineData("z_limit", 2.32, 0.007)]
    public void The_example_gives_Gibson_and_Breaus_tables_6_and_9(string quantity, double printed, double tolerance) =>
        Close.Relative(printed, Bundled.Result("margaree-alewife").Lead.Value(quantity), tolerance);

    [Fact]
    public void The_example_fills_the_four_panels_and_judges_each_year()
    {
        var result = Bundled.Result("margaree-alewife");
        var history = Assert.Single(Weir.Advice.StockHistory.Of(result));
        Assert.Equal([37, 37, 37, 31], [history.Catch.Count, history.Measure.Length, history.Rate.Length, history.Recruits.Length]);
        Assert.Contains("year of birth", Weir.Advice.StatusFigures.FourPanels(history).Panels[3].Title.English);
        Assert.Equal(0.889, result.Lead.Value("u", year: 1990), 0.0005);
        Assert.Equal(
            [(Zone.Critical, Exploitation.Over), (Zone.Cautious, Exploitation.Full), (Zone.Healthy, Exploitation.Under)],
            result.Lead.Statuses.Where(status => status.Year is 2014 or 2016 or 2019).Select(status => (status.Zone, status.Exploitation)));
        Assert.Empty(result.Lead.Warnings);
    }

    [Theory]
    [InlineData("kg", "0.3", false)]
    [InlineData("g", "300", false)]
    [InlineData("kg", "300", true)]
    [InlineData("g", "0.3", true)]
    public void Weights_in_another_unit_are_warned_of(string unit, string weight, bool warned) => Assert.Equal(
        warned,
        Run.Analysis(Once.Replace("[biology]", $"weight_unit = \"{unit}\"\n[biology]") + "alpha = 1e5\nhalf_saturation = 100", ("weights", $"age,weight\n2,{weight}\n")).Warns("no river herring"));

    [Fact]
    public void A_reference_rates_interval_is_lognormal_unless_that_would_pass_1()
    {
        var found = Bundled.Result("margaree-alewife").Lead;
        var (best, collapse) = (found.Find("u_msy"), found.Find("u_collapse"));
        static double LogNormalUpper(Estimate rate) => rate.Value.Value * Math.Exp(1.96 * rate.StandardError.Value / rate.Value.Value);
        Close.Relative(LogNormalUpper(best), best.Upper.Value, 1e-8);
        Assert.True(LogNormalUpper(collapse) > 1 && collapse.Upper < 1);
    }

    [Fact]
    public void A_single_spawning_has_closed_forms()
    {
        var holt = Run.Analysis(Once + "alpha = 9\nhalf_saturation = 100\nreference_points = { limit = 50 }", Weight);
        (string, double)[] known =
        [
            ("b0", 800), ("b_msy", 200), ("msy", 400), ("u_msy", 2.0 / 3), ("u_collapse", 8.0 / 9), ("u_spr40", 0.6), ("u_01", 0.9), ("z_limit", 0.5 + Math.Log(6)), ("limit_over_b0", 1.0 / 16),
        ];
        Assert.All(known, point => Close.Relative(point.Item2, holt.Value(point.Item1), 1e-7));
        Assert.Null(holt.Find("f_max"));

        // Ricker's curve has ln α = u − ln(1 − u) and S = u D at MSY, and gives half its peak at K.
        var ricker = Run.Analysis(Once + $"curve = \"ricker\"\nalpha = {2 * Math.Exp(0.5)}\nhalf_saturation = 100", Weight);
        Assert.Equal(0.5, ricker.Value("u_msy"), 1e-7);
        Close.Relative(0.5 * 100 / 0.23196095, ricker.Value("b_msy"), 1e-7);
        Close.Relative(ricker.Value("recruits_max") / 2, new SpawnerCurve(CurveShape.Ricker, ricker.Value("alpha"), 100).Recruits(100), 1e-8);
    }

    [Fact]
    public void Rickers_fit_is_a_regression_and_the_correction_moves_only_alpha()
    {
        var (spawners, recruits) = Pairs(20, 0.4, size => 8 * size * Math.Exp(-size / 500));
        var line = new LineFit(spawners, [.. recruits.Zip(spawners, (young, parents) => Math.Log(young / parents))]);
        var plain = Run.Analysis(Once + "curve = \"ricker\"\ndraws = 0\nbias_correction = false", Weight, Table(spawners, recruits));
        var corrected = Run.Analysis(Once + "curve = \"ricker\"\ndraws = 0", Weight, Table(spawners, recruits));
        Close.Relative(Math.Exp(line.Intercept), plain.Value("alpha"), 1e-6);
        Close.Relative(Math.Exp(line.Intercept + (line.SumOfSquares / 40)), corrected.Value("alpha"), 1e-6);
        Close.Relative(-0.23196095 / line.Slope, corrected.Value("half_saturation"), 1e-6);
        Close.Relative(line.SummaryAt(0).StandardError * Math.Sqrt(18 / 20.0), plain.Find("f_collapse").StandardError.Value, 1e-5);
        Assert.Equal(Exploitation.Unknown, plain.Statuses[0].Exploitation);
    }

    [Theory]
    [InlineData(0.02)]
    [InlineData(0.5)]
    public void The_grids_posterior_is_the_samplers(double sigma)
    {
        var (spawners, recruits) = Pairs(12, sigma, size => 9 * size / (1 + (size / 200)));
        var (alphaPrior, halfPrior) = (Prior.Uniform(0, 60), Prior.LogNormal(150, 1));
        var draws = new CurveLikelihood(CurveShape.BevertonHolt, spawners, recruits).Draw(alphaPrior, halfPrior, 20_000, new(1), Workers.Single);
        var model = new Model();
        Expr alpha = model.Sampled("alpha", alphaPrior, start: 9), half = model.Sampled("half", halfPrior), error = Expr.Exp(model.Free("sigma", [-1]));
        model.Observe(model.Data("recruits", recruits), Distribution.LogNormal(Expr.Log(alpha * spawners / (1 + (spawners / half))), error));
        var sampled = Posterior.Of(model, new(16_000), new(2), Workers.Single).Estimate(Expr.Log(Expr.Concat(alpha, half, alpha * half, error)));
        Func<(SpawnerCurve Curve, double Sigma), double>[] parts = [draw => draw.Curve.Alpha, draw => draw.Curve.HalfSaturation, draw => draw.Curve.MostRecruits, draw => draw.Sigma];
        foreach (var (expected, part) in sampled.Select(value => value.Summary).Zip(parts))
        {
            var found = new Draws([.. draws.Select(part).Select(value => Math.Log(value))]).Summary;
            Assert.Equal(expected.Estimate, found.Estimate, 0.08 * expected.StandardError);
            Close.Relative(expected.StandardError, found.StandardError, 0.06);
        }
    }

    [Fact]
    public void Precise_data_put_the_best_expected_catch_at_msy()
    {
        var (spawners, recruits) = Pairs(10, 0.002, size => 9 * size / (1 + (size / 20)));
        var found = Run.Analysis(Once + "self_test = 20", Weight, Table(spawners, recruits));
        Assert.Equal(found.Value("u_msy"), found.Value("u_max_expected_catch"), 0.002);
        Assert.True(found.Warns("only 10 year classes") && found.Warns("an extrapolation"));
        Assert.Contains(found.Notes, note => note.English.Contains("priors' bounds"));
        Assert.Equal(1, found.Value("self_test_converged"));
    }

    [Theory]
    [InlineData(-0.1, "K runs to 0")]
    [InlineData(1.1, "K runs to infinity")]
    public void A_curve_with_no_bend_fails_and_says_why(double power, string words)
    {
        var (spawners, recruits) = Pairs(10, 0.01, size => 5000 * Math.Pow(size, power));
        Assert.Contains(words, Run.Failure(Once, Weight, Table(spawners, recruits)));
    }

    [Fact]
    public void An_unproductive_stock_is_warned_of()
    {
        var found = Run.Analysis(Once + "alpha = 1.5\nhalf_saturation = 100", Weight);
        Assert.True(found.Warns("above the unfished biomass") && found.Warnings.Count == 2);
        Assert.Null(found.Find("z_limit"));
    }

    [Theory]
    [InlineData("alpha = 9", "only one of")]
    [InlineData("alpha = 0.9\nhalf_saturation = 5", "cannot replace itself")]
    [InlineData("sigma_recruitment = 1", "is estimated with the curve")]
    [InlineData("", "needs one of")]
    [InlineData("biology = { maturation = { 2 = 0.5, 4 = 1 } }", "consecutive whole ages")]
    [InlineData("biology = { maturation = { 2 = 0 } }", "no fish spawns")]
    [InlineData("biology = { maturation = { 2 = 1.2 } }", "maturation")]
    public void Wrong_options_are_refused(string options, string words) => Assert.Contains(words, Run.Refusal(Once + options, Weight));

    [Theory]
    [InlineData("year,spawners,recruits\n1,1,2\n2,2,3\n3,3,4\n4,4,4\n5,5,\n", "at least 5 year classes")]
    [InlineData("year,spawners,recruits\n1,1,2\n2,2,0\n", "line 3")]
    [InlineData("year,spawners,recruits,group\n1,1,2,a\n1,2,3,b\n", "several groups")]
    public void Wrong_pairs_are_refused(string csv, string words) => Assert.Contains(words, Run.Refusal(Once, Weight, ("stock_recruit", csv)));

    private static (double[] Spawners, double[] Recruits) Pairs(int count, double sigma, Func<double, double> curve)
    {
        var random = new RandomStream(3);
        double[] spawners = Sample.Grid(50, 1000, count);
        return (spawners, Array.ConvertAll(spawners, size => curve(size) * Math.Exp(sigma * random.NextNormal())));
    }

    private static (string, string) Table(double[] spawners, double[] recruits) =>
        ("stock_recruit", "year,spawners,recruits\n" + string.Concat(spawners.Select((size, year) => $"{2000 + year},{size:R},{recruits[year]:R}\n")));
}
