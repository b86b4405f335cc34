using Weir.Inference;

namespace Weir.Tests.Methods.Indicators;

public class ReferenceTests
{
    private const string Period = "reference_years = [2000, 2004]\n";

    private static (string, string) Index => Run.Yearly("index", 2000, [100, 50, 200, 50, 100, 80, 40, 0]);

    private static (string, string) Catch => Run.Yearly("catch", 2000, [10, 10, 10, 10, 10, 8, 8, 8]);

    private static (string, string) Series => ("indicators", "year,series,value\n" + string.Concat(new[] { 4, 6, 5, 3, 7, 2, 5.2, -1 }.Select((value, t) => $"{2000 + t},a,{value}\n{2000 + t},b,1\n")));

    [Theory]
    [InlineData("mean", 100, 0.13)]
    [InlineData("median", 100, 0.1)]
    [InlineData("geometric-mean", 87.05505633, 0.11486984)]
    public void The_proxies_average_the_index_and_the_ratios(string average, double biomass, double rate)
    {
        var result = Run.Analysis(Toml("fmsy-proxy", Period + $"average = \"{average}\""), Index, Catch);
        Close.Relative(biomass, result.Value("b_msy"), 1e-7);
        Close.Relative(rate, result.Value("removal"), 1e-7);
        Close.Relative(0.2 / rate, result.Value("f_over_f_msy", year: 2006), 1e-7);
    }

    [Fact]
    public void Zones_include_their_points_and_a_zero_is_critical_with_no_rate()
    {
        var result = Run.Analysis(Toml("fmsy-proxy", Period + "harvest_rule = {}"), Index, Catch);
        Assert.Equal(
            [(Zone.Healthy, Exploitation.Under), (Zone.Critical, Exploitation.Over), (Zone.Critical, Exploitation.Unknown)],
            result.Statuses.Skip(5).Select(status => (status.Zone, status.Exploitation)));
        Assert.All(result.Statuses, status => Assert.Null(status.ProbabilityCritical));
        Assert.Null(result.Find("f", year: 2007));
        Close.Relative(0.13 / 4, result.Value("rule_rate", year: 2001), 1e-12);
    }

    [Fact]
    public void Each_series_is_judged_alone_with_its_own_error()
    {
        string table = "year,series,index,log_se\n" + string.Concat(new[] { 10, 10, 10, 10, 10, 5 }.Select((value, t) => $"{2000 + t},a,{value},0.2\n{2000 + t},b,{20 + t},\n"));
        var result = Run.Analysis(Toml("fmsy-proxy", Period), ("index", table), Catch);
        var status = result.Statuses.Single(status => status is { Group: "a", Year: 2005 });
        Assert.Equal(StandardNormal.Cumulative(Math.Log(4 / 5.0) / 0.2), status.ProbabilityCritical.Value, 1e-12);
        Assert.Equal(StandardNormal.Cumulative(Math.Log(5 / 8.0) / 0.2), status.ProbabilityHealthy.Value, 1e-12);
        Assert.Equal(StandardNormal.Cumulative(Math.Log(1.6) / 0.2), status.ProbabilityOverRemoval.Value, 1e-12);
        Close.Relative(0.5 * Math.Exp(1.96 * 0.2), result.Find("b_over_b_msy", "a", 2005).Upper.Value, 1e-12);
        Assert.Equal(22, result.Value("b_msy", "b"));
        Assert.Null(result.Find("biomass", "b", 2005).Upper);
    }

    [Theory]
    [InlineData("", "reference_years")]
    [InlineData("reference_years = [1999, 2004]", "within the years of the data, 2000–2007")]
    [InlineData("reference_years = [2000, 2004]\nyears = [2001, 2007]", "2001–2007")]
    [InlineData("reference_years = [2000, 2001]", "at least 3 values")]
    [InlineData("reference_years = [2003, 2007]\naverage = \"geometric-mean\"", "zero in 2007")]
    [InlineData("reference_years = [2000, 2004]\nseries = []", "needs an abundance index")]
    public void A_period_that_cannot_serve_is_refused(string keys, string words) => Assert.Contains(words, Run.Refusal(Toml("bmsy-proxy", keys), Index));

    [Fact]
    public void A_doubtful_period_is_warned_of()
    {
        var result = Run.Analysis(Toml("bmsy-proxy", Period), ("index", "year,index\n2000,100\n2001,91\n2003,70\n2004,61\n"));
        Assert.True(result.Warns("only 4 values") && result.Warns("for 2002") && result.Warns("fell significantly"));
        Assert.Contains("is zero", Run.Refusal(Toml("fmsy-proxy", Period), Index, Run.Yearly("catch", 2000, new double[5])));
    }

    [Theory]
    [InlineData("final_depletion = 0.5", 0.75)]
    [InlineData("final_depletion = { prior = \"beta\", a = 3, b = 3 }", 0.75)]
    [InlineData("final_depletion = 0.25", 0.5)]
    [InlineData("final_depletion = 0.24", 0.25)]
    [InlineData("final_depletion = 0.24\nscalar = 0.9", 0.9)]
    public void Orcs_scales_the_median_catch(string keys, double scalar) => Assert.Equal(10 * scalar, Run.Analysis(Toml("orcs", keys), Catch).Value("sustainable_catch"), 1e-12);

    [Fact]
    public void Orcs_needs_a_scalar_and_doubts_a_rising_catch()
    {
        Assert.Contains("scalar or final_depletion", Run.Refusal(Toml("orcs", ""), Catch));
        var result = Run.Analysis(Toml("orcs", "scalar = 1.5"), Run.Yearly("catch", 2000, [1, 2, 4, 5, 6]));
        Assert.True(result.Warns("rose significantly") && result.Warns("more than the average"));
    }

    [Theory]
    [InlineData("{}", "amber green green red green red green red")]
    [InlineData("{ factor = \"fishing-pressure\" }", "green amber green green red green amber green")]
    [InlineData("{ optimum = 5, target = 0.2, limit = 2 }", "amber amber green red red red green red")]
    [InlineData("{ limit = { of = \"reference_mean\", times = 0.4 } }", "amber green green amber green red green red")]
    [InlineData("{ reference_years = [2002, 2005] }", "amber green green amber green red green red")]
    [InlineData("{ direction = \"none\" }", "")]
    public void A_light_follows_the_target_the_limit_and_the_direction(string settings, string lights) =>
        Assert.Equal(lights, Categories(Run.Analysis(Toml("indicators", Period + $"indicators.a = {settings}"), Series), "light_a"));

    [Fact]
    public void Anomalies_and_arrows_use_the_reference_years_and_the_margin()
    {
        var result = Run.Analysis("[assumptions]\n" + Period + Toml("indicators", "indicators.a = { stable_within = 2 }"), Series);
        Assert.Equal(-6 / Math.Sqrt(2.5), result.Value("anomaly", "a", 2007), 1e-12);
        Assert.Null(result.Find("anomaly", "b", 2007));
        Assert.Equal("stable stable stable increasing decreasing increasing decreasing", Categories(result, "change_a"));
    }

    [Fact]
    public void With_no_reference_years_a_light_needs_both_numbers()
    {
        var result = Run.Analysis(Toml("indicators", "indicators.a = { target = 5 }\nindicators.b = { target = 1, limit = 0 }"), Series);
        Assert.NotNull(result.Find("light_a", "unknown", 2007));
        Assert.NotNull(result.Find("light_b", "green", 2007));
        Assert.True(result.Warns("No light can be given to \"a\""));
    }

    [Theory]
    [InlineData("indicators.a = { target = 1, limit = 2 }", "better than its target")]
    [InlineData("indicators.c = { target = 1 }", "\"c\"")]
    [InlineData("indicators.a = { target = { of = \"b_msy\" } }", "\"reference_mean\" only")]
    [InlineData("series = []", "no indicator")]
    public void Settings_that_cannot_give_a_light_are_refused(string keys, string words) => Assert.Contains(words, Run.Refusal(Toml("indicators", Period + keys), Series));

    private static string Toml(string method, string keys) => $"[[analysis]]\nmethod = \"{method}\"\n{keys}\n";

    private static string Categories(AnalysisResult result, string quantity) => string.Join(' ', result.Estimates.Where(row => row.Quantity == quantity).Select(row => row.Group));
}
