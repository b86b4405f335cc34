using Weir.Inference;
using Weir.Methods.CatchOnly;
using static Weir.Tests.Methods.CatchOnly.Fishery;

namespace Weir.Tests.Methods.CatchOnly;

public class ReductionTests
{
    [Theory]
    [InlineData(1, 0.4, 9.375)]
    [InlineData(0.3, 0.62, -5)]
    public void Dcac_counts_the_windfall_as_years_of_yield(double initial, double final, double years)
    {
        var result = Analyse("dcac", $"initial_depletion = {initial}\nfinal_depletion = {final}\nf_msy_over_m = 0.8\nb_msy_over_b0 = 0.4");
        Close.Relative(years, result.Value("windfall_ratio"), 1e-12);
        Close.Relative(Catches.Sum() / (30 + years), result.Value("sustainable_catch"), 1e-12);
        Assert.Equal(Zone.Unknown, Assert.Single(result.Statuses).Zone);
    }

    [Fact]
    public void Dcac_caps_a_depletion_at_1_and_drops_impossible_growth()
    {
        var capped = Analyse("dcac", "final_depletion = { prior = \"lognormal\", median = 0.9, log_sd = 0.3 }");
        Close.Relative(Catches.Average(), capped.Find("sustainable_catch").Upper.Value, 1e-12);
        Assert.Contains("grew by more", Run.Failure(Toml("dcac", "initial_depletion = 0.1\nfinal_depletion = 1\nbiology = { natural_mortality = 0.01 }"), Table));
    }

    [Fact]
    public void Dcac_warns_of_a_short_life_and_a_depleted_stock()
    {
        var result = Analyse("dcac", "final_depletion = 0.1\nbiology = { natural_mortality = 0.3 }");
        Assert.True(result.Warns("correction fades") && result.Warns("cannot bear it"));
        Assert.Empty(Analyse("dcac", "final_depletion = 0.2").Warnings);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.25)]
    [InlineData(1 / Math.E)]
    [InlineData(0.4)]
    [InlineData(0.5)]
    [InlineData(0.9)]
    public void Production_is_Dick_and_MacCalls(double peak)
    {
        var production = new HybridProduction([peak], [0.1]);
        Close.Relative(0.1 * peak, production.At(0, peak), 1e-6);
        Assert.All(new[] { 0.001, 0.04, 0.12, 0.2, 0.3, 0.6, 0.99, 1.2 }, x => Assert.Equal(Production(peak, 0.1, x), production.At(0, x), 1e-7));
    }

    [Fact]
    public void The_fast_logarithm_and_exponential_agree_with_the_runtimes()
    {
        foreach (double y in Sample.Grid(-40, 10, 20_001))
        {
            Close.Relative(Math.Exp(y), VectorPower.Exp(new(y))[0], 3e-14);
            Assert.Equal(Math.Log(Math.Exp(y)), VectorPower.Log(new(Math.Exp(y)))[0], 3e-14);
        }

        Assert.Equal(1, VectorPower.Exp(VectorPower.Log(new(1)))[0]);
    }

    [Theory]
    [InlineData(1, 0.25, 1, 2009)]
    [InlineData(4, 0.4, 0.7, 2010)]
    [InlineData(40, 0.6, 0.8, 2000)]
    public void DbSra_follows_the_delay_difference_equation(int age, double peak, double initial, int finalYear)
    {
        var result = Analyse(
            "db-sra",
            $"biology = {{ age_maturity = {age} }}\nf_msy_over_m = 0.5\nb_msy_over_b0 = {peak}\ninitial_depletion = {initial}\nfinal_depletion = 0.3\nfinal_depletion_year = {finalYear}\ndraws = 10");
        double capacity = result.Value("b0"), rate = (1 - Math.Exp(-0.3)) / 3;
        List<double> path = [initial];
        foreach (double amount in Catches)
        {
            path.Add(path[^1] + Production(peak, rate, path[Math.Max(0, path.Count - age)]) - (amount / capacity));
        }

        Assert.Equal(0.3, path[finalYear - 1980], 1e-6);
        Assert.All(Enumerable.Range(0, 30), t => Close.Relative(path[t] / peak, result.Value("b_over_b_msy", year: 1980 + t), 1e-8));
        Close.Relative(peak * capacity * rate, result.Value("msy"), 1e-12);
        Close.Relative(rate * capacity * path[^1], result.Value("overfishing_limit", year: 2010), 1e-8);
    }

    [Fact]
    public void DbSra_warns_when_the_stock_overshoots() =>
        Assert.True(Run.Analysis(Toml("db-sra", $"final_depletion = 0.5\nbiology = {{ natural_mortality = {Range(0.05, 0.8)}, age_maturity = 6 }}\ndraws = 1000"), TableOf([.. Catches[..15], .. new double[15], .. Catches]))
            .Warns("overshoot"));

    [Fact]
    public void Ocom_recovers_the_true_stock_and_projects_it()
    {
        var result = Analyse("ocom", $"r = 0.4\nfinal_depletion = {FinalDepletion}\ndraws = 10\nprojection = {{ years = 60, f = 0.2 }}");
        Close.Relative(1000, result.Value("b0"), 1e-7);
        Assert.All(Enumerable.Range(0, 30), t => Close.Relative(Biomass[t], result.Value("biomass", year: 1980 + t), 1e-6));
        Close.Relative(0.19 / 0.2, result.Value("f_over_f_msy", year: 2009), 1e-6);
        Close.Relative(100, result.Value("catch", year: 2069), 1e-4);
    }

    [Fact]
    public void Ocom_takes_its_defaults_from_mortality_and_the_trees()
    {
        var (ocom, trees) = (Analyse("ocom", "final_depletion_year = 2000\ndraws = 500"), Analyse("zbrt"));
        Assert.Equal(1.732 * 0.2, (double)ocom.Settings["r"].Table["median"].Value, 1e-12);
        Assert.Equal(trees.Value("b_over_b_msy", year: 2000) / 2, (double)ocom.Settings["final_depletion"].Table["median"].Value, 1e-12);
        Assert.Contains("1989 to 2009", Run.Refusal(Toml("ocom", "final_depletion_year = 2010"), Table));
        Assert.Contains("natural_mortality", Run.Refusal("[[analysis]]\nmethod = \"ocom\"", Table));
    }

    [Fact]
    public void CatchMsy_keeps_the_share_that_the_window_allows()
    {
        // With r and the start fixed, the final depletion rises with K, so the window is a range of K.
        double CapacityAt(double depletion) => Analyse("ocom", $"r = 0.4\nfinal_depletion = {depletion}\ndraws = 10").Value("b0");
        double low = CapacityAt(0.3), high = CapacityAt(0.7);
        var result = Analyse("catch-msy", $"r = 0.4\nb0 = {Range(500, 2000)}\ninitial_depletion = 1\nfinal_depletion = {Range(0.3, 0.7)}");
        Close.Relative((high - low) / 1500, result.Value("accepted_share"), 0.03);
        Close.Relative((high + low) / 2, result.Value("b0"), 0.005);
        Assert.False(result.Warns("bounds set the answer"));
    }

    [Fact]
    public void CatchMsy_starts_with_its_process_error()
    {
        var result = Run.Analysis(Toml("catch-msy", $"r = 0.001\nb0 = 1e9\ninitial_depletion = 0.1\nfinal_depletion = {Range(0.001, 1)}\nsigma_process = 0.1"), TableOf(Catches[..10]));
        Close.Relative(0.1 * Math.Exp(1.96 * 0.1), result.Find("depletion", year: 1980).Upper.Value, 0.005);
        Close.Relative(0.1 * Math.Exp((1.96 * 0.3) + 0.007), result.Find("depletion", year: 1988).Upper.Value, 0.015);
    }

    [Fact]
    public void CatchMsy_says_what_stopped_or_bounded_it()
    {
        Assert.Contains("made the stock collapse", Run.Failure(Toml("catch-msy", $"b0 = {Range(10, 20)}\ndraws = 500"), Table));
        Assert.Contains("as low as final_depletion", Run.Failure(Toml("catch-msy", $"b0 = {Range(1e5, 2e5)}\ndraws = 500"), Table));
        Assert.True(Analyse("catch-msy", $"b0 = {Range(950, 1050)}\ndraws = 5000").Warns("bounds set the answer"));
        Assert.Contains("is a window", Run.Refusal(Toml("catch-msy", "final_depletion = 0.4"), Table));
        Assert.Contains("resilience", Run.Refusal("[[analysis]]\nmethod = \"catch-msy\"", Table));
    }

    // As Dick and MacCall (2011) write it.
    private static double Production(double peak, double rate, double x)
    {
        bool fox = Math.Abs(peak - (1 / Math.E)) < 1e-9;
        double m = Roots.Bisect(shape => Math.Pow(shape, 1 / (1 - shape)) < peak, 1e-6, 99.9, 1e-13), g = Math.Pow(m, m / (m - 1)) / (m - 1);
        double Curve(double at) => fox ? -Math.E * peak * rate * at * Math.Log(at) : g * peak * rate * (at - Math.Pow(at, m));
        double join = peak <= 0.3 ? 0.5 * peak : peak < 0.5 ? (0.75 * peak) - 0.075 : 0;
        double bend = fox ? -Math.E * peak * rate / join : (1 - m) * g * peak * rate * Math.Pow(join, m - 2);
        return Math.Max(0, x < join ? x * ((Curve(join) / join) + (bend * (x - join))) : Curve(x));
    }
}
