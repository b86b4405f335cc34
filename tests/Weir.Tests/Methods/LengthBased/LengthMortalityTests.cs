using static Weir.Tests.Methods.LengthBased.Samples;

namespace Weir.Tests.Methods.LengthBased;

public sealed class LengthMortalityTests
{
    private const string Head = "format = 1\n[biology]\nlinf = 80\nk = 0.2\nnatural_mortality = 0.2\n[[analysis]]\n";
    private const string Curve = Head + "method = \"length-catch-curve\"\n", Mlz = Head + "method = \"mlz\"\nfull_selection_length = 30\n";

    [Theory]
    [InlineData("", 2e-3)]
    [InlineData("cumulative = true\nlength_range = [31, 61]", 2e-3)]
    public void The_catch_curve_finds_the_mortality_of_a_steady_stock(string options, double tolerance)
    {
        var result = Run.Analysis(Curve + options, Table(Steady(2000, 0.7)));
        Close.Relative(0.7, result.Value("z", year: 2000), tolerance);
        Assert.Equal(result.Value("z", year: 2000) - 0.2, result.Value("f", year: 2000), 12);
        Assert.Equal((Zone.Unknown, Exploitation.Over), (result.Statuses[0].Zone, result.Statuses[0].Exploitation));
        Assert.Equal(options.Length > 0, result.Warns("not independent"));
    }

    [Fact]
    public void The_catch_curve_finds_a_selectivity_that_is_logistic_in_age()
    {
        var result = Run.Analysis(Curve + "length_range = [45, 65]", Table(Steady(2000, 0.5).Select(row => row with { Count = row.Count * Logistic(Age(row.Length), Age(20), Age(26)) }).Where(row => row.Length is < 25 or > 44)));
        Close.Relative(20, result.Value("selectivity_50", year: 2000), 0.005);
        Close.Relative(26, result.Value("selectivity_95", year: 2000), 0.005);
    }

    [Fact]
    public void The_limb_stops_before_an_absent_class_and_has_Students_interval()
    {
        var result = Run.Analysis(Curve, Table(Year(2000, 30, 5, 20, 200, 150, 60, 45, 9, 0, 3).Where(row => row.Count > 0)));
        var z = result.Find("z", "", 2000);
        Assert.Equal((40, 55), (result.Value("length_from", year: 2000), result.Value("length_to", year: 2000)));
        Close.Relative(4.302653, ((z.Upper - z.Value) / z.StandardError).Value, 1e-6);
        Assert.InRange(result.Statuses[0].ProbabilityOverRemoval.Value, 0.9, 1);
    }

    [Fact]
    public void The_catch_curve_says_where_it_has_nothing_to_go_on()
    {
        var rising = Year(2001, 31, 2, 10, 20, 30, 40, 50).ToArray();
        Assert.True(Run.Analysis(Curve, Table([.. Steady(2000, 0.7), .. rising])).Warns("No estimate for 2001"));
        Assert.Contains("descending limb", Run.Failure(Curve + "length_range = [31, 39]", Table(rising)));
        Assert.Contains("smaller length first", Run.Refusal(Curve + "length_range = [39, 31]", Table(rising)));
        Assert.True(Run.Analysis(Curve + "length_range = [0, 50]", Table(Steady(2000, 0.15))) is var low && low.Warns("includes the peak") && low.Warns("below M"));
    }

    [Fact]
    public void Pooled_years_give_rows_with_no_year() =>
        Close.Relative(0.7, Run.Analysis(Curve + "pool_years = true", Table([.. Steady(2000, 0.7), .. Steady(2003, 0.7)])).Value("z"), 2e-3);

    [Fact]
    public void One_rate_is_that_of_Beverton_and_Holt()
    {
        var result = Run.Analysis(Mlz + "change_points = 0", Means([44, 46, 45, 43, 47]));
        Close.Relative(0.2 * 35 / 15, result.Value("z", "1"), 1e-6);
        Close.Relative(Math.Sqrt(2), result.Value("sigma_obs"), 1e-6);
        Close.Relative((5 * (Math.Log(4 * Math.PI) + 1)) + 4, result.Value("aic"), 1e-6);
        Close.Relative(Math.Sqrt(2.0 / 5) * 0.2 * 50 / (15 * 15), result.Find("z", "1", null).StandardError.Value, 1e-5);
    }

    [Theory]
    [InlineData(25, "[0, 1, 2]", new[] { 2010.4 }, new[] { 0.3, 0.8 })]
    [InlineData(32, "3", new[] { 2007.5, 2015.2, 2024 }, new[] { 0.25, 0.9, 0.4, 1.2 })]
    public void Steps_in_mortality_are_recovered(int years, string tried, double[] changes, double[] rates)
    {
        var table = Means([.. Enumerable.Range(2000, years).Select(year => MeanLength(year, changes, rates) + (year % 2 == 0 ? 0.01 : -0.01))]);
        var result = Run.Analysis($"{Mlz}change_points = {tried}", table);
        Assert.Equal(changes.Length, result.Value("change_points"));
        Assert.All(changes.Index(), change => Assert.Equal(change.Item, result.Value("change_year", $"{change.Index + 1}"), 0.05));
        Assert.All(rates.Index(), rate => Close.Relative(rate.Item, result.Value("z", $"{rate.Index + 1}"), 0.01));
        Assert.Equal(result.Value("z", "2"), result.Value("z", year: 2011));
        var periods = result.Exhibits.OfType<Results.Grid>().Single().Rows.SkipWhile(row => !row[0].Text.English.EndsWith("(chosen)", StringComparison.Ordinal)).ToArray();
        Assert.Equal((result.Value("z", "1"), result.Value("z", "2")), (periods[0][2].Number, periods[1][1].Number));
    }

    [Fact]
    public void Mean_lengths_count_only_classes_above_the_modal_one()
    {
        var lengths = Table(Enumerable.Range(2000, 3).SelectMany(year => Year(year, 30, 5, 10, 90, 50, 30, year - 1990)));
        var result = Run.Analysis(Head + "method = \"mlz\"", lengths);
        Assert.Equal((37.5, 3850 / 90.0), (result.Value("full_selection_length"), result.Value("mean_length", year: 2000)));
        Assert.True(result.Warns("needs 5 years"));
        Assert.True(Run.Analysis(Head + "method = \"mlz\"\nfull_selection_length = 35", lengths).Warns("begin at 37.5"));
    }

    [Fact]
    public void A_flat_series_and_one_of_no_fishing_have_results()
    {
        Assert.Equal(0, Run.Analysis(Mlz, Means([.. Enumerable.Repeat(45.0, 9)])).Value("change_points"));
        var counted = ("mean_lengths", "year,length,count\n" + string.Concat(Enumerable.Range(2000, 15).Select(year => $"{year},54.63,300\n")));
        Close.Relative(0.2 * (80 - 54.63) / (54.63 - 30), Run.Analysis(Mlz, counted).Value("z", "1"), 1e-6);
        var unfished = Run.Analysis(Mlz + "change_points = 0", Means([60, 61, 62]));
        Assert.True(unfished.Warns("On a bound") && unfished.Value("f", year: 2002) == 0);
        Assert.Equal(Exploitation.Under, unfished.Statuses[^1].Exploitation);
    }

    [Theory]
    [InlineData("change_points = 1", 45, "needs 5 years")]
    [InlineData("", 29, "line 5")]
    [InlineData("", 80, "must lie between")]
    [InlineData("biology = { linf = 30 }", 45, "must be less than linf")]
    public void Mlz_refuses_what_it_cannot_fit(string option, double last, string words) => Assert.Contains(words, Run.Refusal(Mlz + option, Means([44, 46, 45, last])));

    [Fact]
    public void Mlz_has_exact_derivatives_and_peels()
    {
        var table = Means([.. Enumerable.Range(2000, 16).Select(year => MeanLength(year, [2006.5], [0.3, 0.8]) + (0.3 * Math.Sin(2 * year)))]);
        DerivativeCheck.Of(Run.Stock(Mlz + "change_points = 1", table));
        Assert.InRange(Run.Analysis(Mlz + "change_points = 1\nretrospective = 2", table).Value("mohn_rho", "z"), -0.1, 0.1);
    }

    private static double Age(double length) => -Math.Log(1 - (length / 80)) / 0.2;

    private static IEnumerable<(int Year, double Length, double Count)> Steady(int year, double z) =>
        Enumerable.Range(5, 34).Select(index => (year, (2 * index) + 1.0, 1e5 * (Math.Exp(-z * Age(2 * index)) - Math.Exp(-z * Age((2 * index) + 2)))));

    private static (string, string) Means(double[] lengths) => ("mean_lengths", "year,length\n" + string.Concat(lengths.Select((length, i) => $"{2000 + i},{length:R}\n")));

    // Sums over the time since each fish reached Lc.
    private static double MeanLength(double time, double[] changes, double[] rates)
    {
        const double Step = 0.005;
        double alive = 1, numbers = 0, lengths = 0;
        for (double since = Step / 2; alive > 1e-8; since += Step)
        {
            double half = Math.Exp(-rates[changes.Count(change => change <= time - since)] * Step / 2);
            (numbers, lengths, alive) = (numbers + (alive * half), lengths + (alive * half * (80 - (50 * Math.Exp(-0.2 * since)))), alive * half * half);
        }

        return lengths / numbers;
    }
}
