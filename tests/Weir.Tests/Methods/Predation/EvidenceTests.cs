namespace Weir.Tests.Methods.Predation;

// The expected curves and lines are those of loess and lm in R 4.2.
public sealed class EvidenceTests
{
    private const string Periods = "[[analysis]]\nmethod = \"period-change\"\nbefore = [1990, 1992]\nafter = [1997, 2000]\n";
    private const string Association = "[[analysis]]\nmethod = \"association\"\npredator = \"bass\"\n";
    private static readonly (string, double[]) Counts = ("count", [12, 15, 9, 14, 22, 18, 25, 31, double.NaN, 28, 40, 35, 52, 47, 44, 61, 38, 33, 41, 20, 26]);
    private static readonly (string, double[]) Bass = ("bass", [5, 9, 7, 14, 20, 17, 33, 41, 38, 60, 52, 90]);
    private static readonly (string, double[]) Linked = ("south", [8.1, 7.2, 7.9, 6.6, 6.4, 6.1, 5.2, 5.5, 4.9, 4.4, 4.9, 3.6]);
    private static readonly (string, double[]) Unlinked = ("north", [3, 5, 4, 2, 6, 3, 5, 4, 6, 2, 5, 4]);

    [Theory]
    [InlineData(0.8, new[] { 10.83844515, 21.06460945, 41.35166750, 43.26728364, 21.07900999 })]
    [InlineData(0.5, new[] { 12.19423767, 21.45683530, 40.78390625, 43.99921120, 22.41849867 })]
    public void The_curve_is_Rs_and_a_missing_year_is_no_zero(double span, double[] curve)
    {
        var found = Run.Analysis($"{Periods}span = {span}", Index(Counts));
        Assert.All(curve.Zip([1990, 1995, 2001, 2006, 2010]), point => Assert.Equal(point.First, found.Value("smoothed", "count", point.Second), 1e-7));
        Assert.Equal((12, 33, 175), (found.Value("mean_before", "count"), found.Value("mean_after", "count"), found.Value("percent_change", "count")));
    }

    [Fact]
    public void Thin_landings_lose_their_curve_and_percentage_with_a_warning()
    {
        var found = Run.Analysis(Periods, ("catch", "year,catch\n1990,0\n1991,0\n1997,4\n1998,6\n"));
        Assert.Equal(["mean_before", "mean_after"], found.Estimates.Select(row => row.Quantity));
        Assert.All(["follow fishing effort", "fewer than 3 values", "no curve", "no percentage"], words => Assert.True(found.Warns(words), words));
    }

    [Fact]
    public void Periods_that_overlap_or_are_empty_are_refused()
    {
        Assert.Contains("both hold 1992", Run.Refusal(Periods.Replace("1997", "1992"), Index(Counts)));
        Assert.Contains("no value from 1997", Run.Refusal(Periods + "years = [1990, 1996]", Index(Counts)));
    }

    [Fact]
    public void One_river_and_not_the_other_is_no_firm_evidence()
    {
        var found = Run.Analysis(Association, Index(Bass, Linked, Unlinked));
        (string Quantity, double Value)[] expected =
            [("slope", -1.510431684), ("intercept", 10.634402714), ("r_squared", 0.9703342263), ("p_value", 5.725555528e-9), ("p_adjusted", 2 * 5.725555528e-9), ("slope_detrended", -1.40047931703), ("p_detrended", 0.00544832661)];
        Assert.All(expected, row => Close.Relative(row.Value, found.Value(row.Quantity, "south lag 0"), 1e-6));
        Assert.Equal(-1.696516314, found.Find("slope", "south lag 0").Lower.Value, 1e-7);
        Assert.Equal(0.67561188468, found.Value("p_adjusted", "north lag 0"), 1e-8);
        Assert.True(found.Value("evidence") == 1 && found.Warns("no firm evidence, of an effect or of its absence"));
    }

    [Fact]
    public void The_grade_needs_every_response_and_more_than_a_shared_trend()
    {
        var (none, consistent) = (Run.Analysis(Association, Index(Bass, Unlinked)), Run.Analysis(Association, Index(Bass, Linked)));
        var trend = Run.Analysis(Association, Index(Bass, ("south", [.. Unlinked.Item2.Select((noise, year) => 50 + noise - (3 * year))])));
        Assert.Equal((0, 1, 2), (none.Value("evidence"), trend.Value("evidence"), consistent.Value("evidence")));
        Assert.True(none.Warns("no ground to change") && !consistent.Warns("no firm evidence"));
    }

    [Fact]
    public void A_lag_reaches_back_before_the_responses_years()
    {
        var found = Run.Analysis(Association + "lags = [1]\nyears = [1991, 2001]", Index(Bass, Linked));
        Assert.Equal(11, found.Value("pairs", "south lag 1"));
        Assert.Equal(-1.314011472, found.Value("slope", "south lag 1"), 1e-8);
    }

    [Fact]
    public void Few_pairs_and_correlated_residuals_are_warned_of()
    {
        var few = Run.Analysis(Association + "years = [1990, 1993]", Index(Bass, Linked));
        Assert.True(few.Warns("only 4 pairs") && few.Find("p_detrended", "south lag 0") is null);
        Assert.True(Run.Analysis(Association, Index(Bass, ("arch", [1, 3, 5, 7, 8, 9, 9, 8, 7, 5, 3, 1]))).Warns("correlated from year to year"));
    }

    [Fact]
    public void Pairs_that_give_no_line_are_refused()
    {
        Assert.Contains("too few years", Run.Refusal(Association + "lags = [10]", Index(Bass, Linked)));
        Assert.Contains("no logarithm", Run.Refusal(Association + "log_response = true", Index(Bass, ("south", [3, 0, 2, 5]))));
        Assert.Contains("is constant", Run.Refusal(Association, Index(("bass", [4, 4, 4, 4]), Linked)));
    }

    [Fact]
    public void An_earlier_analysis_gives_the_series()
    {
        var analyses = Run.Assess("[[analysis]]\nmethod = \"salmon-life-cycle\"\n[[analysis]]\nmethod = \"period-change\"\nfrom = \"salmon-life-cycle\"\nquantity = \"returns\"\nbefore = [30, 39]\nafter = [90, 99]").Analyses;
        Assert.Equal(Enumerable.Range(90, 10).Average(year => analyses[0].Value("returns", "large", year)), analyses[1].Value("mean_after", "large"), 1e-6);
    }

    private static (string, string) Index(params (string Name, double[] Values)[] series) =>
        ("index", "year,series,index\n" + string.Concat(series.SelectMany(one => one.Values.Select((value, year) => $"{1990 + year},{one.Name},{(double.IsNaN(value) ? "" : value)}\n"))));
}
