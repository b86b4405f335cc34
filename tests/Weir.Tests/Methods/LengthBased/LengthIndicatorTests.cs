using Weir.Methods.LengthBased;
using static Weir.Tests.Methods.LengthBased.Samples;

namespace Weir.Tests.Methods.LengthBased;

public sealed class LengthIndicatorTests
{
    private const string Head = "format = 1\n[biology]\nlinf = 75\nm_over_k = 1.5\nlength_maturity_50 = 35\n[[analysis]]\n";
    private const string Froese = Head + "method = \"froese-indicators\"\n", Ices = Head + "method = \"ices-indicators\"\n";

    // 200 fish at 20, 25, ... 65, with a stray mode at 20.
    private static readonly (string, string) Lengths = Table(Year(2000, 20, 5, 4, 1, 25, 50, 40, 30, 24, 14, 8, 4));

    [Fact]
    public void Froese_counts_a_class_on_a_lower_limit_in()
    {
        var result = Run.Analysis(Froese, Lengths);
        string[] names = ["proportion_mature", "proportion_optimal", "proportion_mega", "p_obj", "selectivity_pattern"];
        Assert.Equal([0.85, 0.27, 0.13, 1.25, 3], names.Select(name => Math.Round(result.Value(name, year: 2000), 12)));
        Assert.True(Run.Analysis(Froese + "optimal_length = 30", Lengths).Warns("above the optimal length"));
    }

    [Fact]
    public void The_files_reference_points_give_indicators_no_zone() =>
        Assert.Equal(Zone.Unknown, Assert.Single(Run.Analysis(Froese + "[reference_points]\nlimit = 100\nupper = 200\n", Lengths).Statuses).Zone);

    [Theory]
    [InlineData(0.3, 0, 0, 1)]
    [InlineData(0.3, 0.1, 0, 2)]
    [InlineData(0.7, 0.2, 0.1, 3)]
    [InlineData(1, 0.7, 0.3, 4)]
    [InlineData(1, 1, 0, 5)]
    public void The_patterns_follow_Cope_and_Punt(double mature, double optimal, double mega, int pattern) => Assert.Equal(pattern, FroeseIndicators.PatternOf(mature, optimal, mega));

    [Theory]
    [InlineData("length_first_capture", 30)]
    [InlineData("length_25", 35)]
    [InlineData("length_95", 60)]
    [InlineData("length_top_5", 62)]
    [InlineData("mean_length", 8160 / 195.0)]
    [InlineData("length_max_yield", 50)]
    [InlineData("length_f_equals_m", 41.25)]
    [InlineData("mean_over_f_equals_m", 8160 / 195.0 / 41.25)]
    [InlineData("top_5_over_linf", 62 / 75.0)]
    public void The_ices_indicators_match_their_definitions(string quantity, double expected) => Close.Relative(expected, Run.Analysis(Ices, Lengths).Value(quantity, year: 2000), 1e-12);

    [Fact]
    public void The_greatest_yield_uses_mean_weights_and_the_smaller_of_a_tie()
    {
        var weighed = ("lengths", "year,length,count,weight\n2000,40,60,1\n2000,45,50,2\n2000,50,25,4\n2000,55,10,5\n2000,60,5,6\n");
        Assert.Equal(45, Run.Analysis(Ices, weighed).Value("length_max_yield", year: 2000));
        Assert.True(Run.Analysis(Ices, ("lengths", weighed.Item2.Replace(",5,6", ",5,"))).Warns("no weight in 2000"));
    }

    [Fact]
    public void Each_year_is_screened_and_odd_ones_are_named()
    {
        var result = Run.Analysis(Ices, Table([.. Year(2000, 20, 5, 4, 1, 25, 50, 40, 30, 24, 14, 8, 4), .. Year(2001, 20, 5, 100, 90, 5, 1, 1, 1, 40, 40, 1)]));
        Assert.Equal([Exploitation.Under, Exploitation.Over], result.Statuses.Select(status => status.Exploitation));
        Assert.True(result.Warns("over 20% in 2001") && result.Warns("two clear modes in 2001,"));
    }
}
