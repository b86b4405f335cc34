using Weir.Methods.Indicators;

namespace Weir.Tests.Methods.Indicators;

public class TrendTests
{
    private const string Trend = "[[analysis]]\nmethod = \"trend\"\n";
    private const string Ratio = "[[analysis]]\nmethod = \"catch-ratio\"\n";

    [Fact]
    public void A_trend_is_the_least_squares_line_with_Students_test()
    {
        // b = 0.8 and s² = 1.2, so t = 2.309 on 3 degrees of freedom.
        var (result, lenient) = (Run.Analysis(Trend, Run.Yearly("catch", 2001, [1, 3, 2, 5, 4])), Run.Analysis(Trend + "significance = 0.2", Run.Yearly("catch", 2001, [1, 3, 2, 5, 4])));
        var slope = Assert.Single(result.Estimates, row => row.Quantity == "slope");
        Assert.Equal(("catch", 2001, "t/year"), (slope.Group, slope.Year, slope.Unit));
        Assert.Equal(0.8 + (3.182446 * Math.Sqrt(0.12)), slope.Upper.Value, 1e-5);
        Assert.Equal(0.104088, result.Value("p_value", "catch", 2001), 1e-6);
        Assert.Equal(0.52, result.Value("adjusted_r_squared", "catch", 2001), 1e-12);
        Assert.Equal(80 / 3.0, result.Value("percent_per_year", "catch", 2001), 1e-12);
        Assert.NotNull(result.Find("trend_catch", "stable", 2001));
        Assert.NotNull(lenient.Find("trend_catch", "increasing", 2001));
        Assert.Equal((2005, Zone.Unknown), Assert.Single(result.Statuses) is var status ? (status.Year, status.Zone) : default);
    }

    [Fact]
    public void A_constant_series_has_no_slope_and_no_R_squared()
    {
        var result = Run.Analysis(Trend, Run.Yearly("index", 2001, Enumerable.Repeat(0.1, 7)));
        Assert.Equal((0, 1), (result.Value("slope", "index", 2001), result.Value("p_value", "index", 2001)));
        Assert.Null(result.Find("adjusted_r_squared", "index", 2001));
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void Windows_count_years_and_arrows_skip_gaps()
    {
        var result = Run.Analysis(Trend + "windows = [2, 8]", ("index", "year,series,index\n2000,a,100\n2001,a,105\n2002,a,99\n2005,a,70\n2006,a,90\n2006,a,70\n2010,a,60\n2010,b,1\n"));
        Assert.Equal([2005, 2000], result.Estimates.Where(row => row.Quantity == "slope").Select(row => row.Year.Value));
        Assert.Equal([(2001, "stable"), (2002, "decreasing"), (2006, "increasing")], result.Estimates.Where(row => row.Quantity == "change_a").Select(row => (row.Year.Value, row.Group)));
        Assert.True(result.Warns("2-year window") && result.Warns("fewer than 5 years: \"b\""));
    }

    [Fact]
    public void Trend_warns_of_waves_and_refuses_too_little()
    {
        Assert.True(Run.Analysis(Trend, Run.Yearly("catch", 1980, Enumerable.Range(0, 30).Select(t => 5 + Math.Sin(t / 3.0)))).Warns("autocorrelation"));
        Assert.Empty(Run.Analysis(Trend, Run.Yearly("catch", 1980, Enumerable.Range(0, 30).Select(t => 5 + (0.1 * t)))).Warnings);
        Assert.Contains("at least 5 years", Run.Refusal(Trend, Run.Yearly("catch", 2001, [1, 2, 3, 4])));
        Assert.Contains("at least 5 years", Run.Refusal(Trend));
        Assert.Contains("Rename", Run.Refusal(Trend, ("index", "year,series,index\n2000,catch,1\n")));
    }

    // The expected values are those of R's smooth(x, "3R", twiceit = TRUE).
    [Fact]
    public void The_smoother_is_Tukeys() => Assert.Equal([3, 3, 3, 6, 6, 4, 4, 4, 4, 4, 4, 9, 9, 9], RunningMedians.Twice([40, 1, 3, 6, 6, 4, 1, 6, 2, 4, 2, 9, 30, 7]));

    [Fact]
    public void A_stage_follows_the_ratio_and_the_side_of_the_peak()
    {
        var result = Run.Analysis(Ratio + "smooth = false", ("catch", "year,catch\n1990,0.2\n1991,0.3\n1992,1.5\n1993,1.6\n1995,3\n1996,3\n1997,1.5\n1998,0.3\n1999,0.29\n"));
        Assert.Equal(
            ["undeveloped", "developing", "developing", "fully-exploited", "fully-exploited", "fully-exploited", "overexploited", "overexploited", "collapsed"],
            result.Estimates.Where(row => row.Quantity == "stage").Select(row => row.Group));
        Assert.Equal(1995, result.Value("peak_year"));
        Assert.Null(result.Find("smoothed_catch", year: 1995));
        Assert.True(result.Warns("A quota") && !result.Warns("last three years"));
    }

    [Fact]
    public void CatchRatio_refuses_what_it_cannot_smooth_and_warns_of_a_late_peak()
    {
        Assert.Contains("1992", Run.Refusal(Ratio, ("catch", "year,catch\n1990,1\n1991,2\n1993,3\n1994,4\n1995,5\n")));
        Assert.Contains("smooth = false", Run.Refusal(Ratio, Run.Yearly("catch", 1990, [0, 0, 5, 0, 0, 0])));
        Assert.Contains("zero", Run.Refusal(Ratio + "smooth = false", Run.Yearly("catch", 1990, new double[6])));
        Assert.Contains("5", Run.Refusal(Ratio + "smooth = false", Run.Yearly("catch", 1990, [1, 2, 3, 4])));
        Assert.True(Run.Analysis(Ratio, Run.Yearly("catch", 1990, [1, 2, 3, 4, 5])).Warns("last three years"));
    }
}
