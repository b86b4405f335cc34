using Weir.Methods.LengthBased;
using static Weir.Tests.Methods.LengthBased.Samples;

namespace Weir.Tests.Methods.LengthBased;

public sealed class LengthEquilibriumTests
{
    private const string Head = "format = 1\n[biology]\nlinf = 80\nm_over_k = 1.5\nlength_maturity_50 = 40\nlength_maturity_95 = 48\n[[analysis]]\n";
    private const string Spr = Head + "method = \"lb-spr\"\n", Lbb = Head + "method = \"lbb\"\ndraws = 1600\n";
    private static readonly double[] Groups = [.. Enumerable.Range(-6, 13).Select(step => step / 3.0)];
    private static readonly (string, string) Spread = Table(Catch(2000, Grouped(2).Select(point => (point.Length, point.Numbers)), Selectivity, 5000));
    private static readonly (string, string) Single = Table(Catch(2000, Life(80, length => 1.5 * (1 + (2 * Selectivity(length)))), Selectivity, 5000));

    [Theory]
    [InlineData("", 0.005)]
    [InlineData("class_width = 4", 0.03)]
    public void Lb_spr_recovers_a_stock_followed_in_small_steps_of_age(string option, double tolerance)
    {
        var result = Run.Analysis(Spr + option, Spread);
        Close.Relative(Eggs(2) / Eggs(0), result.Value("spr", year: 2000), tolerance);
        Close.Relative(2, result.Value("f_over_m", year: 2000), tolerance);
        Close.Relative(30, result.Value("selectivity_50", year: 2000), tolerance);
        Close.Relative(36, result.Value("selectivity_95", year: 2000), tolerance);
        Assert.Equal((Zone.Critical, Exploitation.Over), (result.Statuses[0].Zone, result.Statuses[0].Exploitation));
    }

    [Fact]
    public void Selectivity_at_the_edge_overstates_the_spr()
    {
        var result = Run.Analysis(Spr + "class_width = 4\nselectivity_at = \"edge\"", Spread);
        Assert.True(result.Value("spr", year: 2000) > 1.2 * Eggs(2) / Eggs(0) && result.Warns("SPR is too high"));
    }

    [Fact]
    public void Lb_spr_has_exact_derivatives_and_intervals_that_cover()
    {
        DerivativeCheck.Of(Run.Stock(Spr, Spread));
        Assert.InRange(Run.Analysis(Spr + "self_test = 60", Spread).Value("self_test_coverage", "spr"), 0.85, 1);
    }

    [Fact]
    public void Lb_spr_warns_at_either_extreme_of_fishing()
    {
        var unfished = Run.Analysis(Spr + "biology = { m_over_k = 6 }", Spread);
        Assert.True(unfished.Warns("on a bound") && unfished.Value("spr", year: 2000) > 0.999);
        Assert.True(Run.Analysis(Spr + "biology = { m_over_k = 0.5 }", Spread).Warns("F/M is above 5"));
    }

    [Theory]
    [InlineData("length_maturity_95 = 40", "less than length_maturity_95")]
    [InlineData("linf = 40", "less than linf")]
    [InlineData("length_cv = 0.6", "from 0 to 0.5")]
    public void Lb_spr_refuses_impossible_biology(string biology, string words) => Assert.Contains(words, Run.Refusal($"{Spr}biology = {{ {biology} }}", Spread));

    [Fact]
    public void The_smoother_allows_for_gaps()
    {
        // Two values ten years apart: the step has variance 1, so each moves a third of the way to the other.
        Assert.Equal([2, 3], RandomWalkSmoother.Smooth(new("", [2000, 2010], [1, 4])).Select(value => Math.Round(value, 12)));
        Assert.Equal([7], RandomWalkSmoother.Smooth(new("", [2000], [7])));
    }

    [Fact]
    public void Lbb_recovers_mortality_only_if_it_allows_for_the_pile_up()
    {
        AnalysisResult piled = Run.Analysis(Lbb + "pile_up = true", Single), published = Run.Analysis(Lbb, Single);
        Assert.Equal(4.5, piled.Value("z_over_k", year: 2000), 0.25);
        Assert.Equal(1, piled.Value("z_over_k", year: 2000) - published.Value("z_over_k", year: 2000), 0.25);
        Assert.Equal(piled.Value("depletion", year: 2000) / piled.Value("b_msy_over_b0"), piled.Value("b_over_b_msy", year: 2000), 1e-9);
        Assert.Equal(0.4 * piled.Value("b_msy_over_b0"), piled.Value("limit"), 1e-9);
        Assert.True(piled.Value("ess") > 400 && piled.Warns("far too narrow"));
        DerivativeCheck.Of(Run.Stock(Lbb + "pile_up = true", Single));
    }

    [Fact]
    public void Lbb_finds_the_asymptote_from_the_limb()
    {
        // Beyond its peak the frequency is exactly (80 − L)³.
        var exact = Table(Enumerable.Range(20, 55).Select(length => (2000, (double)length, Math.Pow(80 - length, 3) * Math.Pow(Math.Min(1, (length - 19) / 13.0), 2))));
        var result = Run.Analysis(Lbb.Replace("linf = 80\n", ""), exact);
        Close.Relative(80, result.Value("linf", "prior"), 1e-4);
        Close.Relative(3, result.Value("z_over_k", "prior"), 1e-4);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    [InlineData(3)]
    public void Exploited_biomass_matches_a_sum_over_age(double rate)
    {
        double Biomass(double fishing) => Life(80, length => 1.5 * (1 + (fishing * Selectivity(length)))).Sum(point => point.Numbers * Selectivity(point.Length) * Math.Pow(point.Length, 3));
        Close.Relative(Biomass(rate) / Biomass(0), new ExploitedBiomass([.. Enumerable.Range(0, 320).Select(index => index / 4.0)], 0.25).Depletion(80, 30, Math.Log(19) * 80 / 6, 1.5, 1.5 * rate), 0.01);
    }

    [Fact]
    public void Lbb_needs_both_limbs()
    {
        Assert.Contains("in one class", Run.Refusal(Lbb + "min_length = 40", Single));
        Assert.Contains("4 fully selected classes", Run.Refusal(Lbb, Table(Year(2000, 50, 2, 20, 40, 60, 80, 100, 50))));
        var steady = Catch(2000, Life(80, _ => 4), Selectivity, 5000);
        Assert.True(Run.Analysis(Lbb, Table([.. steady, .. Year(2001, 40.5, 1, 9, 8, 7, 6, 5)])).Warns("selectivity: 2001"));
    }

    private static double Selectivity(double length) => Logistic(length, 30, 36);

    private static IEnumerable<(double Length, double Numbers, double Linf)> Grouped(double rate) =>
        from z in Groups
        let linf = 80 * (1 + (0.1 * z))
        from point in Life(linf, length => 1.5 * (1 + (rate * Selectivity(length))))
        select (point.Length, point.Numbers * Math.Exp(-z * z / 2), linf);

    private static double Eggs(double rate) => Grouped(rate).Sum(point => point.Numbers * Logistic(point.Length * 80 / point.Linf, 40, 48) * Math.Pow(point.Length, 3));
}
