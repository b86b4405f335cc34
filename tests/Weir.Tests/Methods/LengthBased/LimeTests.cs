using Weir.Advice;
using static Weir.Tests.Support.SimulatedGroundfish;

namespace Weir.Tests.Methods.LengthBased;

public sealed class LimeTests
{
    private const string Lime = """
        format = 1
        [biology]
        linf = 80
        k = 0.15
        t0 = -0.5
        natural_mortality = 0.2
        weight_a = 1e-5
        weight_b = 3
        length_maturity_50 = 42
        length_maturity_95 = 52
        max_age = 25
        steepness = 0.75
        [[analysis]]
        method = "lime"

        """;

    private const string Short = Lime + "years = [2020, 2024]\n";
    private static readonly SimulatedGroundfish Stock = new(seed: 1);
    private static readonly (string, string) Lengths = Stock.LengthSamples(byAge: true);

    [Fact]
    public void It_recovers_a_simulated_stock_from_its_whole_history()
    {
        var result = Run.Analysis(Lime + "years = [1980, 2024]\nsigma_catch = 0.05\nsigma_f = 0.05", Lengths, Stock.Catch(), Stock.Index());
        (string Name, int? Year, double Truth)[] expected =
        [
            ("ssb", 2024, Stock.Ssb(2024)), ("f", 2024, F(2024)), ("spr", 2024, Spr(2024)), ("depletion", 2024, Stock.Ssb(2024) / B0),
            ("selectivity_50", null, 38), ("r0", null, R0), ("q", null, 0.001), ("msy", null, Msy), ("f_msy", null, FMsy), ("b_msy", null, BMsy),
        ];
        Assert.All(expected, row =>
        {
            var found = result.Find(row.Name, "", row.Year);
            Assert.Equal(row.Truth, found.Value.Value, 3 * found.StandardError.Value);
            Close.Relative(row.Truth, found.Value.Value, 0.25);
        });
    }

    [Fact]
    public void With_selectivity_known_the_reference_rate_is_exact_and_lengths_give_no_scale()
    {
        var result = Run.Analysis(Short + "selectivity_50 = 38\nselectivity_95 = 46\nsigma_recruitment = 0.4\nfit_to = \"lengths\"", Lengths, Stock.Catch());
        Assert.Equal(FMsy, result.Value("f_msy"), 0.001);
        Assert.Null(result.Find("msy", "", null) ?? result.Find("ssb", "", 2024));
        Assert.Equal(result.Value("f_spr40"), result.Value("removal"));
        Assert.True(result.Warns("With lengths alone") && result.Warns("not the biomass"));
    }

    [Fact]
    public void The_traffic_light_compares_spawners_with_B_MSY_and_not_the_SPR()
    {
        var result = Run.Assess(Short, Lengths, Stock.Catch());
        Close.Relative(result.Lead.Value("ssb", year: 2024) / result.Lead.Value("b_msy"), StockHistory.Of(result)[0].RelativeBiomass(2024).Value, 1e-12);
    }

    [Fact]
    public void The_unit_of_weight_changes_no_result()
    {
        var kilograms = Run.Analysis(Short, Lengths, Stock.Catch());
        var grams = Run.Analysis(Short.Replace("[biology]", "[stock]\nweight_unit = \"g\"\n[biology]").Replace("1e-5", "0.01"), Lengths, Stock.Catch());
        Close.Relative(kilograms.Value("r0"), grams.Value("r0"), 1e-4);
    }

    [Fact]
    public void Counts_raised_to_the_catch_give_the_same_result_at_any_scale()
    {
        AnalysisResult Raised(string scale) => Run.Analysis($"{Short}[data]\nlengths = {{ file = \"lengths.csv\", scale = {scale} }}", Lengths);
        var billions = Raised("1e7");
        Close.Relative(Raised("1e4").Value("spr", year: 2024), billions.Value("spr", year: 2024), 1e-3);
        Assert.True(billions.Warns("divided by 6,000"));
    }

    [Fact]
    public void Its_derivatives_are_exact() => DerivativeCheck.Of(Run.Stock(Short + "selectivity_95 = 46", Lengths, Stock.Catch(), Stock.Index()));

    [Fact]
    public void It_peels_profiles_and_tests_itself()
    {
        var result = Run.Analysis(Short + "retrospective = 1\nself_test = 4\nprofile = { parameter = \"selectivity_50\", values = [33, 38, 43] }", Lengths, Stock.Catch());
        Assert.InRange(result.Value("mohn_rho", "spr"), -0.5, 0.5);
        Assert.Equal(0, result.Value("profile_nll", "38"));
        Assert.InRange(result.Value("self_test_bias", "selectivity_50"), -0.05, 0.05);
    }

    [Fact]
    public void One_year_is_fitted_with_warnings_and_zero_catches_are_left_out()
    {
        Assert.True(Run.Analysis(Lime.Replace("length_maturity_95 = 52", "") + "years = [2024, 2024]", Lengths) is var one && one.Warns("fewer than the age") && one.Warns("1.15 times"));
        Assert.True(Run.Analysis(Short, Lengths, Run.Yearly("catch", 2020, [3000, 0, 3000, 3000])).Warns("is 0 in 2021"));
        Assert.True(Run.Analysis(Short, Lengths, Run.Yearly("catch", 1950, [3000, 3000])).Warns("not fitted"));
    }

    [Theory]
    [InlineData("fit_to = [\"lengths\", \"index\"]", "index")]
    [InlineData("selectivity_50 = 90", "less than linf")]
    [InlineData("selectivity_50 = 40\nselectivity_95 = 39", "less than selectivity_95")]
    [InlineData("selectivity_95 = 1", "more than one class")]
    [InlineData("selectivity_95 = { prior = \"uniform\", min = 40, max = 50 }", "can have bounds only")]
    [InlineData("biology = { length_cv = 0 }", "above 0")]
    [InlineData("years = [1800, 2024]", "at most 150")]
    public void Bad_settings_are_refused(string option, string words) => Assert.Contains(words, Run.Refusal(Lime + option, Lengths));
}
