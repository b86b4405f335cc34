namespace Weir.Tests.Methods.Salmon;

public sealed class LifeCycleTests
{
    private const string Method = "[[analysis]]\nmethod = \"salmon-life-cycle\"\n";

    [Fact]
    public void With_no_noise_it_settles_at_the_equilibrium()
    {
        var found = Run.Analysis(Method + "sigma_recruitment = 0\nsea_survival_cv = 0\neffort = [[4, 4]]\nsimulated_years = 300");
        double escape = Math.Exp(-0.1 * 2.25 * 4), one = 0.06 * 0.6, two = 0.06 * 0.4 * 0.72;
        double small = one * (1 + (escape * 0.1 * 0.7)), large = (one * escape * 0.1 * 0.3 * 0.6) + (two * (1 + (escape * 0.3 * (0.7 + (0.3 * 0.6)))));
        double eggsPerSmolt = (867 * small) + (6016 * large), smolts = 167_877 * 3.9 * (1 - (1 / (0.088 * eggsPerSmolt * escape)));
        Close.Relative(smolts, found.Value("smolts", year: 250), 1e-6);
        Close.Relative(smolts * large, found.Value("returns", "large", 250), 1e-6);
        Close.Relative(smolts * eggsPerSmolt, found.Value("recruit_eggs", year: 250), 1e-6);
        Close.Relative(smolts * eggsPerSmolt * escape, found.Value("parent_eggs", year: 250), 1e-6);
    }

    [Fact]
    public void Each_range_of_effort_has_its_third_of_the_years()
    {
        var found = Run.Analysis(Method + "effort = [[1, 1], [2, 2], [3, 3]]\neffort_scale = 1");
        int[] years = [21, 50, 51, 100, 101, 130];
        Assert.Equal([1, 1, 2, 2, 3, 3], years.Select(year => Math.Round(-10 * Math.Log(1 - found.Value("u", year: year)), 9)));
        Assert.Null(found.Find("u", year: 20) ?? found.Find("u", year: 131));
    }

    [Fact]
    public void The_ratios_rise_with_survival_at_sea_and_give_no_status()
    {
        var result = Bundled.Result("salmon-ratio-test");
        var ricker = result.Analyses[^2];
        double[] ratios = [.. Enumerable.Range(0, 3).Select(step => ricker.Value("target_ratio", $"survival-{2 + (4 * step)}"))];
        Assert.Equal(ratios.Order(), ratios);

        // Chaput et al. 2023 found 3.79, in another history.
        Close.Relative(3.79, ricker.Value("recruits_over_spawners_msy", "survival-10"), 0.2);
        Assert.Null(result.Lead);
    }

    [Fact]
    public void A_collapse_is_warned_of() => Assert.True(Run.Analysis(Method + "sea_survival = 0.005").Warns("collapses"));

    [Theory]
    [InlineData("discard = 8", "discard")]
    [InlineData("simulated_years = 44", "fewer than 5 years")]
    [InlineData("smolt_ages = [0.5, 0.5, 0.1]", "add to 1")]
    [InlineData("effort = [[5, 3]]", "least value first")]
    public void Impossible_settings_are_refused(string key, string words) => Assert.Contains(words, Run.Refusal(Method + key));
}
