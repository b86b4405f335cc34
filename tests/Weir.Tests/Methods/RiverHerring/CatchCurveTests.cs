using Weir.Inference;
using Weir.Methods.RiverHerring;

namespace Weir.Tests.Methods.RiverHerring;

public sealed class CatchCurveTests
{
    private const string Curve = "[biology]\nnatural_mortality = 0.5\n[[analysis]]\nmethod = \"catch-curve\"\n";
    private const string Proxy = SimulatedRun.Head + "maturation = { 2 = 0.02, 3 = 0.55, 4 = 0.9 }\n[[analysis]]\nid = \"stock\"\nmethod = \"spawner-production\"\nalpha = 60000\nhalf_saturation = 80\n";
    private const string Mse = "[[analysis]]\nmethod = \"catch-curve-mse\"\nfrom = \"stock\"\n";

    [Fact]
    public void Two_ages_have_a_closed_form()
    {
        var found = Run.Analysis(Curve + "reference_points = { removal = 0.6, removal_lower = 0.4 }", ("ages", "year,age,count\n2020,2,50\n2020,3,400\n2020,4,100\n"));
        double error = Math.Sqrt((1 / 400.0) + (1 / 100.0));
        Assert.Equal(Math.Log(4), found.Value("z", year: 2020), 1e-8);
        Assert.Equal(error, found.Find("z", "", 2020).StandardError.Value, 1e-8);
        Assert.Equal(Math.Log(5.99) - (499.0 * 498 / (500.0 * 101 * 599)), found.Value("z_chapman_robson", year: 2020), 1e-8);
        Assert.Equal(1 - Math.Exp(0.5 - Math.Log(4) - (1.96 * error)), found.Find("u", "", 2020).Upper.Value, 1e-8);
        var status = Assert.Single(found.Statuses);
        Assert.Equal((Zone.Unknown, Exploitation.Full), (status.Zone, status.Exploitation));
        Assert.Equal(StandardNormal.Cumulative((Math.Log(4 * 0.4) - 0.5) / error), status.ProbabilityOverRemoval.Value, 1e-8);
    }

    [Fact]
    public void Each_age_at_first_spawning_has_its_own_level_and_empty_cells_are_data()
    {
        (string, string) ages = ("ages", "year,age,previous_spawnings,count\n2020,3,0,900\n2020,4,1,300\n2020,5,2,100\n2020,4,0,60\n2020,5,1,20\n");
        double Z(string options) => Run.Analysis(Curve + options, ages).Value("z", year: 2020);
        Assert.Equal(Math.Log(3), Z(""), 1e-8);
        Assert.Equal(Math.Log(3), Z("biology = { max_age = 9 }\nzeros = \"drop\""), 1e-8);
        Assert.True(Z("biology = { max_age = 9 }") > Math.Log(3) + 0.1);
        Assert.Equal(Math.Log(3), Z("predictor = \"age\"\nfirst_age = 4"), 1e-8);
    }

    [Fact]
    public void The_simulations_shortcut_is_the_glm()
    {
        var random = new RandomStream(1);
        for (int trial = 0; trial < 300; trial++)
        {
            double z = (4 * random.NextDouble()) - 1;
            Decline[] declines = [.. Enumerable.Range(2, 3).Select(age => new Decline(age, Distribution.DrawCounts([.. Enumerable.Range(0, 9 - age).Select(step => Math.Exp(-z * step))], 8, 8, random)))];
            var sample = new CurveSample("", 0, declines);
            Assert.Equal(sample.Fit(keepZeros: true)?.Z ?? double.PositiveInfinity, CurveSample.QuickZ([0, 0, 0, 0, 8, 8, 8], sample.Steps), 1e-6);
        }
    }

    [Theory]
    [InlineData("northwest alewife", 2006, 0.86, Exploitation.Over, Zone.Critical)]
    [InlineData("northwest blueback herring", 2007, 0.47, Exploitation.Full, Zone.Healthy)]
    [InlineData("southwest alewife", 2008, 0.69, Exploitation.Over, Zone.Cautious)]
    [InlineData("southwest blueback herring", 2012, 0.02, Exploitation.Under, Zone.Healthy)]
    public void The_example_gives_Gibson_and_Breaus_table_8(string group, int year, double share, Exploitation exploitation, Zone zone)
    {
        var found = Bundled.Result("miramichi-river-herring").Lead;
        var status = found.Statuses.Single(one => one.Group == group && one.Year == year);
        Assert.Equal(share, found.Value("u", group, year), 0.006);
        Assert.Equal((exploitation, zone), (status.Exploitation, status.Zone));
    }

    [Fact]
    public void The_files_points_reach_a_catch_curve_through_its_proxy_only()
    {
        var analyses = Run.Assess(
            "[reference_points]\nlimit = 100\n" + Proxy + "[[analysis]]\nmethod = \"catch-curve\"\nfrom = \"stock\"",
            SimulatedRun.Weights,
            ("total_mortality", "year,z\n2020,0.3\n2021,9\n")).Analyses;
        Close.Relative(100 / analyses[0].Value("b0"), analyses[1].Value("limit"), 1e-8);
        Assert.Equal([1, 0], analyses[1].Estimates.Where(row => row.Quantity == "depletion").Select(row => row.Value.Value));
        Assert.Equal([(Zone.Healthy, null), (Zone.Critical, null)], analyses[1].Statuses.Select(status => (status.Zone, status.ProbabilityCritical)));
        Assert.True(analyses[1].Warns("below natural mortality") && analyses[1].Warns("rate of collapse in 2021."));
        var years = Assert.Single(analyses[1].Exhibits.OfType<Weir.Results.Grid>());
        Assert.Equal(["2021", "9", "1", "overexploited", "critical"], years.Rows[1].Select(cell => cell.Text.English));
    }

    [Theory]
    [InlineData("2021,3,0,200", "Z is infinite")]
    [InlineData("2021,5,2,200", "no slope")]
    [InlineData("2021,3,0,20\n2021,4,1,5", "under 100 fish")]
    [InlineData("2021,3,0,0.8\n2021,4,1,0.2", "seem raised")]
    [InlineData("2021,3,,7", "no number of previous spawnings")]
    public void Weak_samples_are_named(string rows, string words)
    {
        var found = Run.Analysis(Curve, ("ages", $"year,age,previous_spawnings,count\n2020,3,0,200\n2020,5,2,20\n{rows}\n"));
        Assert.Contains("2021", Assert.Single(found.Warnings, warning => warning.English.Contains(words)).English);
    }

    [Theory]
    [InlineData("first_age = 4", "must be under the oldest age")]
    [InlineData("predictor = \"previous_spawnings\"", "need a column")]
    [InlineData("reference_points = { limit = 3 }", "does not measure the stock")]
    public void Wrong_options_are_refused(string options, string words) => Assert.Contains(words, Run.Refusal(Curve + options, ("ages", "year,age,count\n2020,3,400\n2020,4,100\n")));

    [Fact]
    public void A_steady_stock_stays_at_equilibrium_and_its_whole_run_gives_the_true_z()
    {
        var analyses = Run.Assess(Proxy + "sigma_recruitment = 0\n" + Mse + "draws = 10\nstep = 0\n" + Mse + "id = \"z\"\ndraws = 10\ntest = \"estimator\"", SimulatedRun.Weights).Analyses;
        Assert.All([1, 60], year => Close.Relative(analyses[0].Value("b_msy"), analyses[1].Value("ssb", year: year), 1e-8));
        Close.Relative(analyses[0].Value("msy"), analyses[1].Value("catch", year: 60), 1e-8);
        Assert.Equal(1, analyses[1].Value("p_fully_exploited", year: 60));
        Assert.Equal(0.5 + analyses[0].Value("f_msy"), analyses[2].Value("z", "previous_spawnings-all"), 1e-7);
        Assert.Equal(analyses[2].Value("z_true"), analyses[2].Value("z", "previous_spawnings-1000"), 0.02);
    }

    [Fact]
    public void Management_acts_from_year_31_never_leads_and_ignores_threads()
    {
        var stock = Run.Stock(Proxy + "sigma_recruitment = 0.5\n" + Mse + "draws = 200\nstart_u = 0.8", SimulatedRun.Weights);
        var result = Assessor.Assess(stock, new() { Threads = 3 });
        var found = result.Analyses[1];
        Assert.Equal([0.8, 1 - Math.Pow(0.2, 0.75)], [found.Value("u", year: 30), found.Value("u", year: 31)], (one, other) => Math.Abs(one - other) < 1e-9);
        Assert.True(found.Value("p_fully_exploited", year: 60) > 0.8 && found.Find("u_estimated", "", 26) is null);
        Assert.Null(result.Lead);
        Assert.Equal(found.Estimates, Assessor.Assess(stock, new() { Threads = 1 }).Analyses[1].Estimates);
    }

    [Theory]
    [InlineData("", "", "Add sigma_recruitment")]
    [InlineData("sigma_recruitment = 1\n", "start_u = 0.95", "collapses")]
    [InlineData("sigma_recruitment = 1\n", "horizon = 20", "after the horizon")]
    [InlineData("sigma_recruitment = 1\n", "step = 1.5", "step")]
    [InlineData("sigma_recruitment = 1\n", "sample_size = [100, 200]", "takes one sample_size")]
    [InlineData("sigma_recruitment = 1\n", "draws = 5000000", "at most")]
    public void Wrong_simulations_are_refused(string sigma, string options, string words) => Assert.Contains(words, Run.Refusal(Proxy + sigma + Mse + options, SimulatedRun.Weights));

    [Theory]
    [InlineData(20, 0.3)]
    [InlineData(500, 0.9)]
    [InlineData(100_000, 0.4)]
    public void Sampled_counts_have_binomial_moments(int size, double share)
    {
        var random = new RandomStream(4);
        double[] counts = [.. Enumerable.Range(0, 20_000).Select(_ => Distribution.DrawCounts([share, 1 - share], size, size, random)[0])];
        double deviation = Math.Sqrt(size * share * (1 - share));
        Assert.Equal(size * share, Sample.Mean(counts), 0.025 * deviation);
        Close.Relative(deviation, Sample.StandardDeviation(counts), 0.02);
    }
}
