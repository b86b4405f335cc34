namespace Weir.Tests.Methods.Supporting;

/// <summary><c>natural-mortality</c> and <c>per-recruit</c>.</summary>
public sealed class LifeHistoryTests
{
    private const string Mortality = "[[analysis]]\nid = \"m\"\nmethod = \"natural-mortality\"\n";
    private const string PerRecruit = "[[analysis]]\nmethod = \"per-recruit\"\n";
    private const string Sturgeon = "[biology.female]\nlinf = 264\nk = 0.04\nmax_age = 51\n[biology.male]\nlinf = 230\nk = 0.06\nmax_age = 43\n";
    private const string Grown = "[biology]\nnatural_mortality = 0.2\nlinf = 80\nk = 0.2\nweight_a = 1e-5\nweight_b = 3\nlength_maturity_50 = 40\nlength_maturity_95 = 50\n";
    private static readonly (string, string) Flat = ("at_age", "age,weight,maturity,selectivity\n1,2,1,1\n2,2,1,1\n3,2,1,1\n");

    [Theory]
    [InlineData("m_then_max_age", 0.13, 0.16)]
    [InlineData("m_then_growth", 0.06, 0.09)]
    [InlineData("m_rule_of_thumb", 0.06, 0.07)]
    [InlineData("m_hewitt_hoenig", 0.08, 0.10)]
    public void The_estimators_give_table_2_of_Huynh_and_others(string quantity, double female, double male)
    {
        var found = Run.Analysis(Sturgeon + Mortality);
        Assert.Equal([female, male], [Math.Round(found.Value(quantity, "female"), 2), Math.Round(found.Value(quantity, "male"), 2)]);
        Assert.True(found.Warns("more than twofold"));
    }

    [Fact]
    public void The_default_is_longevity_and_else_growth_in_centimetres()
    {
        var aged = Run.Analysis("[biology]\nmax_age = 27\n" + Mortality);
        Assert.Equal(0.2 * Math.Exp(1.96 * 0.31), aged.Find("natural_mortality").Upper.Value, 1e-9);
        Assert.Contains(aged.Notes, note => note.English.EndsWith("natural_mortality = { prior = \"lognormal\", median = 0.2, log_sd = 0.31 }", StringComparison.Ordinal));
        var grown = Run.Analysis("[stock]\nlength_unit = \"mm\"\ngroup = \"mollusc\"\n[biology]\nlinf = 10\nk = 1\n" + Mortality);
        Assert.Equal(4.118, grown.Value("natural_mortality"), 1e-9);
        Assert.True(grown.Warns("fitted to fishes"));
        Assert.Contains("needs \"max_age\"", Run.Refusal("[biology]\nlinf = 10\nk = 1\n" + Mortality + "estimator = \"hoenig\""));
        Assert.Contains("or both k and linf", Run.Refusal("[biology]\nk = 1\n" + Mortality));
    }

    [Fact]
    public void Another_analysis_takes_the_estimate_by_sex_or_else_the_females()
    {
        var bySex = Run.Analysis("[biology]\nnatural_mortality = 9\n" + Sturgeon + Mortality + PerRecruit + "from = \"m\"\nf = 0.1", Flat);
        Assert.Equal((0.1 / (0.1 + (5.4 / 51))) + (0.1 / (0.1 + (5.4 / 43))), bySex.Value("yield_per_recruit", "current"), 1e-8);
        var pooled = Run.Analysis(Sturgeon + Mortality + "[[analysis]]\nmethod = \"catch-curve\"\nfrom = \"m\"", ("total_mortality", "year,z\n2020,0.3\n"));
        Assert.Equal(0.3 - (5.4 / 51), pooled.Value("f", year: 2020), 1e-8);
        Assert.True(pooled.Warns("took the females'"));
    }

    [Fact]
    public void Fish_alike_at_every_age_have_closed_forms()
    {
        // Y = w F/Z, and S = w e^(−τ Z)/(1 − e^(−Z)).
        var found = Run.Analysis("[biology]\nnatural_mortality = 0.2\n" + PerRecruit + "f = 0.3\nspr_percent = [35]", Flat);
        Assert.Equal(0.2 * (Math.Sqrt(10) - 1), found.Value("f_01"), 1e-6);
        Assert.Equal(-Math.Log(1 - ((1 - Math.Exp(-0.2)) / 0.35)) - 0.2, found.Value("f_spr35"), 1e-6);
        Assert.Equal(-Math.Log(1 - ((1 - Math.Exp(-0.2)) / 0.4)) - 0.2, found.Value("removal"), 1e-6);
        Assert.Equal(1.2, found.Value("yield_per_recruit", "current"), 1e-8);
        Assert.Equal(6, found.Value("generation_time"), 1e-8);
        Assert.Equal((Zone.Unknown, Exploitation.Under), (found.Statuses[0].Zone, found.Statuses[0].Exploitation));
        Assert.True(found.Find("f_max") is null && found.Notes.Any(note => note.English.Contains("not given: F_max")));
        var later = Run.Analysis("[biology]\nnatural_mortality = 0.2\n" + PerRecruit + "spawning_month = 7", Flat);
        Assert.Equal(2 * Math.Exp(-0.1) / (1 - Math.Exp(-0.2)), later.Value("unfished_ssb_per_recruit"), 1e-7);
    }

    [Theory]
    [InlineData(0.1, 50)]
    [InlineData(0.5, 50)]
    [InlineData(0.2, 40.05)]
    public void Means_over_length_agree_with_a_fine_sum(double cv, double at95)
    {
        double Spawning(int age) => Enumerable.Range(-80_000, 160_001).Select(step => step / 1e4).Sum(z =>
        {
            double length = Math.Max(0, 80 * (1 - Math.Exp(-0.2 * age)) * (1 + (cv * z)));
            return 1e-4 * Math.Exp(-z * z / 2) / Math.Sqrt(Math.Tau) * 1e-5 * Math.Pow(length, 3) / (1 + Math.Exp(-Math.Log(19) * (length - 40) / (at95 - 40)));
        });
        double expected = Enumerable.Range(0, 6).Sum(age => Spawning(age) * Math.Exp(-0.2 * age) / (age == 5 ? 1 - Math.Exp(-0.2) : 1));
        var found = Run.Analysis(Grown + PerRecruit + $"biology = {{ length_cv = {cv}, length_maturity_95 = {at95}, max_age = 5 }}");
        Close.Relative(expected, found.Value("unfished_ssb_per_recruit"), 1e-6);
        Assert.True(found.Warns("Raise max_age") && found.Warns("assumed equal to maturity"));
    }

    [Fact]
    public void Males_change_the_yield_but_not_the_spawning()
    {
        const string Small = Grown + PerRecruit + "f = 0.2\nselectivity_50 = 20\nselectivity_95 = 25\n";
        AnalysisResult small = Run.Analysis(Small), large = Run.Analysis(Small.Replace("50 = 20", "50 = 60").Replace("95 = 25", "95 = 65"));
        var both = Run.Analysis(Small + "male = { selectivity_50 = 60, selectivity_95 = 65 }");
        Close.Relative((small.Value("yield_per_recruit", "current") + large.Value("yield_per_recruit", "current")) / 2, both.Value("yield_per_recruit", "current"), 1e-8);
        Close.Relative(small.Value("ssb_per_recruit", "current") / 2, both.Value("ssb_per_recruit", "current"), 1e-8);
        Assert.DoesNotContain(both.Warnings, warning => warning.English.Contains("no effect"));
    }

    [Fact]
    public void An_age_at_maturity_is_a_knife_edge()
    {
        var found = Run.Analysis(Grown[..Grown.IndexOf("length_maturity_50", StringComparison.Ordinal)] + "age_maturity = 4\nmax_age = 4\n" + PerRecruit);
        Close.Relative(1e-5 * Math.Pow(80 * (1 - Math.Exp(-0.8)), 3) * Math.Exp(-0.8) / (1 - Math.Exp(-0.2)), found.Value("unfished_ssb_per_recruit"), 1e-8);
        Assert.Equal(8.5, found.Value("generation_time"), 1e-9);
    }

    [Theory]
    [InlineData("selectivity_50 = 79\nselectivity_95 = 99", "Selectivity reaches only")]
    [InlineData("selectivity_50 = 35\nselectivity_95 = 40\nbiology = { length_maturity_50 = 65, length_maturity_95 = 70 }", "F_max leaves only")]
    public void Risky_points_are_warned_of(string options, string words) => Assert.True(Run.Analysis(Grown + PerRecruit + options).Warns(words));

    [Theory]
    [InlineData("selectivity_50 = 30\nselectivity_95 = 30", "must be above")]
    [InlineData("selectivity_50 = 30", "selectivity_95")]
    [InlineData("selectivity_50 = 80\nselectivity_95 = 90", "no fish reaches it")]
    [InlineData("biology = { k = { prior = \"normal\", mean = 0.2, sd = 0.1 } }", "number")]
    [InlineData("reference_points = { limit = 1 }", "only removal")]
    public void Wrong_options_are_refused(string options, string words) => Assert.Contains(words, Run.Refusal(Grown + PerRecruit + options));

    [Theory]
    [InlineData("1,1,1,1\n3,1,1,1\n", "consecutive")]
    [InlineData("1,1,50,1\n2,1,100,1\n", "proportion")]
    [InlineData("1,1,0,1\n2,1,0,1\n", "no fish of any age spawns")]
    [InlineData("1,1,1,0\n2,1,1,0\n", "is caught")]
    public void Wrong_tables_are_refused(string rows, string words) => Assert.Contains(words, Run.Refusal(Grown + PerRecruit, ("at_age", "age,weight,maturity,selectivity\n" + rows)));
}
