using System.Text.RegularExpressions;

namespace Weir.Tests.Methods.StockReduction;

public sealed class SssTests
{
    private const string Sss = PulseStock.Head + "method = \"sss\"\n", Assumed = Sss + "final_depletion = 0.4\n";
    private static readonly PulseStock Stock = new(PulseStock.Maturity, plusGroup: true, PulseStock.Rates);
    private static readonly string True = $"{Sss}final_depletion = {Stock.Biomass[^1] / Stock.Biomass[0]:R}\n";

    [Fact]
    public void The_true_depletion_gives_back_the_true_stock()
    {
        var result = Run.Analysis(True, Stock.Table);
        Close.Relative(PulseStock.R0, result.Value("r0"), 1e-8);
        Assert.All(PulseStock.Rates.Index(), year => Assert.Equal(year.Item, result.Value("u", year: 1991 + year.Index), 1e-8));
        Assert.Equal(2020, result.Statuses[^1].Year);
        Assert.Null(result.Statuses[^1].ProbabilityCritical);
        Assert.NotNull(result.Find("biomass", "", 2021));
    }

    [Fact]
    public void Depletion_may_be_of_spawners_and_selectivity_its_own()
    {
        var stock = new PulseStock(PulseStock.Ogive(25, 44), plusGroup: true, PulseStock.Rates);
        var result = Run.Analysis($"{Sss}final_depletion = {stock.Spawners[^1] / stock.Spawners[0]:R}\ndepletion_of = \"ssb\"\nselectivity_50 = 25", stock.Table);
        Close.Relative(stock.Spawners[0], result.Value("b0"), 1e-8);
    }

    [Fact]
    public void Msy_is_the_most_that_a_long_run_yields()
    {
        var result = Run.Analysis(True, Stock.Table);
        PulseStock Long(double change) => new(PulseStock.Maturity, plusGroup: true, Enumerable.Repeat(result.Value("u_msy") + change, 600));
        Close.Relative(Long(0).Catches[^1], result.Value("msy"), 1e-7);
        Close.Relative(Long(0).Biomass[^1], result.Value("b_msy"), 1e-7);
        Assert.True(Long(-1e-5).Catches[^1] < Long(0).Catches[^1] && Long(1e-5).Catches[^1] < Long(0).Catches[^1]);
    }

    [Fact]
    public void A_projection_and_a_harvest_rule_use_the_same_catch_equation()
    {
        var longer = new PulseStock(PulseStock.Maturity, plusGroup: true, [.. PulseStock.Rates, 0.1, 0.1, 0.1]);
        var result = Run.Analysis(True + "projection = { years = 3, f = 0.1 }\nharvest_rule = { min_rate = 0.3, max_rate = 0.3 }", Stock.Table);
        Close.Relative(longer.Biomass[^1], result.Value("biomass", year: 2023), 1e-7);
        Close.Relative(longer.Catches[^1], result.Value("catch", year: 2023), 1e-7);
        Close.Relative(Stock.Catches[^1], result.Value("rule_catch", year: 2020), 1e-7);
        Assert.True(Run.Analysis(True + "projection = { years = 5, catch = 1e6 }", Stock.Table).Warns("over 80%"));
    }

    [Fact]
    public void With_no_solution_it_names_the_lowest_depletion_and_the_year_that_binds()
    {
        var spike = Run.Yearly("catch", 1991, Enumerable.Range(0, 20).Select(year => year == 8 ? 1000.0 : 10));
        string reason = Run.Failure(Assumed, spike);
        double lowest = double.Parse(Regex.Match(reason, @"reached is ([\d.]+), where the catch of 1999").Groups[1].Value);
        Assert.InRange(Run.Analysis($"{Sss}final_depletion = {lowest + 0.001}", spike).Value("u", year: 1999), 0.9, 0.975);
        Assert.Contains("At least 10", Run.Failure(Sss + "draws = 50\nfinal_depletion = { prior = \"uniform\", min = 0.1, max = 0.3 }", spike));
    }

    [Fact]
    public void Draws_give_back_their_prior_whatever_the_threads()
    {
        var stock = Run.Stock(Sss + "draws = 2001\nfinal_depletion = { prior = \"uniform\", min = 0.3, max = 0.7 }\nbiology = { steepness = { prior = \"uniform\", min = 0.6, max = 1.2 } }", Stock.Table);
        AnalysisResult With(int threads) => Assessor.Assess(stock, new() { Threads = threads }).Analyses[0];
        var result = With(1);
        Assert.Equal(2 / 3.0, result.Value("accepted_share"), 0.04);
        Assert.Equal(0.31, result.Find("depletion", "", 2020).Lower.Value, 0.01);
        Assert.Equal(0.5, result.Value("depletion", year: 2020), 0.02);
        Assert.Equal(result.Estimates.Select(row => row.Value), With(3).Estimates.Select(row => row.Value));
    }

    [Theory]
    [InlineData(1e-6)]
    [InlineData(1e9)]
    public void The_scale_of_the_catch_does_not_matter(double factor) =>
        Close.Relative(factor * PulseStock.R0, Run.Analysis(True, Run.Yearly("catch", 1991, Stock.Catches.Select(total => total * factor))).Value("r0"), 1e-8);

    [Fact]
    public void An_age_at_maturity_is_a_knife_edge()
    {
        var result = Run.Analysis(Assumed.Replace("length_maturity_95 = 44", "age_maturity = 15").Replace("0.4", "0.99"), Stock.Table);
        Close.Relative(Math.Exp(-4.5) / (1 - Math.Exp(-0.3)) * 1e-8 * Math.Pow(60 * (1 - Math.Exp(-3.1)), 3), result.Value("ssb", year: 1991) / result.Value("r0"), 1e-9);
        Assert.True(result.Warns("all fish mature at age_maturity") && result.Warns("above half of the oldest age"));
    }

    [Theory]
    [InlineData("biology = { length_maturity_95 = 60 }", "less than linf")]
    [InlineData("biology = { length_maturity_95 = 36 }", "less than length_maturity_95")]
    [InlineData("biology = { steepness = 0.2 }", "steepness")]
    [InlineData("biology = { natural_mortality = { start = 0.2 } }", "natural_mortality")]
    [InlineData("selectivity_50 = 45", "less than length_maturity_95")]
    [InlineData("years = [1991, 1999]", "10")]
    [InlineData("[biology.male]\nlinf = 50", "differs by sex")]
    [InlineData("[stock]\ncatch_unit = \"numbers\"", "as a weight")]
    [InlineData("draws = 10000000\nselectivity_50 = { prior = \"uniform\", min = 20, max = 30 }", "would not fit in memory")]
    public void Bad_input_is_refused(string lines, string words) => Assert.Contains(words, Run.Refusal(Assumed + lines, Stock.Table));

    [Theory]
    [InlineData("years = [2005, 2020]", "hardly unfished")]
    [InlineData("biology = { steepness = 1, natural_mortality = 0.45 }", "u_msy is that bound")]
    [InlineData("draws = 100\nselectivity_50 = { prior = \"uniform\", min = 20, max = 30 }", "Under 200")]
    [InlineData("draws = 900\nbiology = { steepness = { prior = \"normal\", mean = 0.7, sd = 1 } }", "under half")]
    public void Doubtful_results_are_warned_of(string lines, string words) => Assert.True(Run.Analysis(Sss + "final_depletion = 0.7\n" + lines, Stock.Table).Warns(words));
}
