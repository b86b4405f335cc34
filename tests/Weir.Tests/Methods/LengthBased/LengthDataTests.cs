using Weir.Methods.LengthBased;
using static Weir.Tests.Methods.LengthBased.Samples;

namespace Weir.Tests.Methods.LengthBased;

public sealed class LengthDataTests
{
    private const string Head = "format = 1\n[biology]\nlinf = 60\nm_over_k = 1.5\nlength_maturity_50 = 30\n";
    private const string Analysis = "[[analysis]]\nmethod = \"ices-indicators\"\n";
    private static readonly (string, string) Lengths = Table(Year(2000, 31, 1, 10, 20, 40, 80, 60, 40, 30, 20, 10, 10));

    private static readonly (string, string) ByFleetAndSex = ("lengths", "year,length,count,fleet,sex\n" + string.Concat(Enumerable.Range(0, 5).Select(i => $"2000,{30 + i},30,trawl,F\n2000,{40 + i},30,line,M\n")));

    [Fact]
    public void Whole_lengths_join_the_class_that_ends_on_them()
    {
        var result = Run.Analysis(Head + Analysis + "class_width = 2", Lengths);
        Assert.Equal(33, result.Value("length_first_capture", year: 2000));
        Close.Relative(((120 * 33) + (100 * 35) + (50 * 37) + (20 * 39)) / 290.0, result.Value("mean_length", year: 2000), 1e-12);
        Assert.True(result.Warns("lowers all lengths by 0.5 cm"));
    }

    [Fact]
    public void Lower_bounds_move_up_half_a_class()
    {
        const string Data = "[data]\nlengths = { file = \"lengths.csv\", classes = \"lower\" }\n";
        Assert.Equal(33.5, Run.Analysis(Head + Data + Analysis, Lengths).Value("length_first_capture", year: 2000));
        Assert.False(Run.Analysis(Head + Data + Analysis + "class_width = 2", Lengths).Warns("lowers all lengths"));
    }

    [Fact]
    public void Fleet_and_sex_pick_the_rows_and_the_biology()
    {
        Assert.True(Run.Analysis(Head + Analysis, ByFleetAndSex).Warns("were summed"));
        Assert.Equal(42, Run.Analysis(Head + Analysis + "fleet = \"line\"", ByFleetAndSex).Value("mean_length", year: 2000));
        var females = Run.Analysis(Head + "[biology.female]\nlinf = 45\n" + Analysis + "sex = \"female\"", ByFleetAndSex);
        Assert.Equal((32, 30), (females.Value("mean_length", year: 2000), females.Value("optimal_length")));
        Assert.Contains("Did you mean \"trawl\"", Run.Refusal(Head + Analysis + "fleet = \"trawll\"", ByFleetAndSex));
        Assert.Contains("has the sex", Run.Refusal(Head + Analysis + "fleet = \"line\"\nsex = \"female\"", ByFleetAndSex));
        Assert.Contains("only by sex", Run.Refusal(Head.Replace("linf = 60\n", "") + "[biology.female]\nlinf = 45\n" + Analysis, ByFleetAndSex));
    }

    [Theory]
    [InlineData("class_width = 1.5", "whole multiple")]
    [InlineData("class_width = 0.5", "whole multiple")]
    [InlineData("fleet = \"trawl\"", "names no fleet")]
    [InlineData("biology = { linf = 60000 }", "would number over")]
    [InlineData("biology = { linf = { start = 60 } }", "linf")]
    public void Bad_options_are_refused(string option, string words) => Assert.Contains(words, Run.Refusal(Head + Analysis + option, Lengths));

    [Fact]
    public void A_length_off_the_grid_is_refused_at_its_line() =>
        Assert.Matches("line 7.*42.7 is off the grid", Run.Refusal(Head + Analysis, Table([.. Year(2000, 30, 2, 5, 5, 5, 5, 5), (2000, 42.7, 1)])));

    [Theory]
    [InlineData("biology = { linf = 38 }", "longer than L∞")]
    [InlineData("biology = { linf = 100 }", "under 0.6 L∞")]
    [InlineData("biology = { natural_mortality = 0.4, k = 0.2 }", "natural_mortality / k is 2")]
    [InlineData("biology = { linf = { prior = \"uniform\", min = 50, max = 60 } }", "its median, 55")]
    [InlineData("sex = \"male\"", "no column of sex")]
    public void Doubtful_inputs_are_warned_of(string option, string words)
    {
        Assert.True(Run.Analysis(Head + Analysis + option, Lengths).Warns(words));
        Assert.Empty(Run.Analysis(Head + Analysis, Lengths).Warnings);
    }

    [Fact]
    public void The_ratio_of_mortality_to_growth_has_two_fallbacks()
    {
        var assumed = Run.Analysis(Head.Replace("m_over_k = 1.5\n", "") + Analysis, Lengths);
        Assert.True(assumed.Warns("taken as 1.5") && assumed.Value("optimal_length") == 40);
        Assert.Equal(36, Run.Analysis(Head.Replace("m_over_k = 1.5", "natural_mortality = 0.4\nk = 0.2") + Analysis, Lengths).Value("optimal_length"), 9);
    }

    [Fact]
    public void A_sparse_year_is_skipped_and_none_left_is_a_failure()
    {
        var result = Run.Analysis(Head + Analysis, Table([.. Year(2000, 36, 1, 9, 9, 9, 9, 9), .. Year(2001, 36, 1, 90, 90, 0, 90, 90)]));
        Assert.True(result.Warns("length classes: 2001") && result.Warns("100 fish were measured in 2000"));
        Assert.Null(result.Find("mean_length", "", 2001));
        Assert.Contains("No year", Run.Failure(Head + Analysis, Table(Year(2001, 36, 1, 90))));
    }

    [Theory]
    [InlineData(20.5, 1, 0.5)]
    [InlineData(20, 1, 1)]
    [InlineData(0.35, 0.1, 0.05)]
    [InlineData(21, 5, 6)]
    public void A_grid_extends_down_to_its_last_edge_at_or_above_zero(double first, double width, double extended) =>
        Assert.Equal(extended, new LengthClasses(first, width, 5).Extended(0).Middles[0]);

    [Fact]
    public void Every_method_gives_a_result_or_a_reason_for_awkward_lengths()
    {
        const string Life = "k = 0.2\nnatural_mortality = 0.3\nlength_maturity_95 = 36\nweight_a = 1e-5\nweight_b = 3\n";
        double[][] shapes = [[1, 1, 1, 1, 1], [1, 2, 4, 8, 16, 32], [900, 300, 100, 30, 10, 3], [1e8, 5e8, 9e8, 7e8, 4e8, 2e8, 1e8, 5e7], [0.01, 0.2, 0.4, 0.2, 0.1, 0.05, 0, 0, 0.04]];
        foreach (var (counts, method) in shapes.SelectMany(counts => LengthBasedFamily.Family.Methods.Select(method => (counts, method.Name))))
        {
            try
            {
                var result = Run.Assess($"{Head}{Life}[[analysis]]\nmethod = \"{method}\"\n{(method == "lbb" ? "draws = 100" : "")}", Table(Enumerable.Range(2000, 3).SelectMany(year => Year(year, 22, 4, counts)))).Analyses[0];
                Assert.False(result.Failure?.English.Contains("Exception") == true, $"{method}: {result.Failure}");
                Assert.True(result.Failure is not null || result.Estimates.All(row => double.IsFinite(row.Value ?? 0)), method);
            }
            catch (InputException refusal)
            {
                Assert.Matches("LBB|years of mean length", refusal.Message);
            }
        }
    }
}
