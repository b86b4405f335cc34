using Weir.Inference;
using Weir.Methods.AgeStructured;
using Weir.Results;
using static Weir.Tests.Methods.AgeStructured.SimulatedSturgeon;

namespace Weir.Tests.Methods.AgeStructured;

/// <summary>Fits to the expected values of a simulated stock, which must give its truth back.</summary>
public sealed class AgeStructuredTests
{
    public const string Fleets = """
        [[fleet]]
        name = "river"
        catch_unit = "numbers"
        selectivity = "ascending"
        male = { peak = { start = 170 } }
        [[fleet]]
        name = "coast"
        selectivity = "dome"
        [[fleet]]
        name = "spawners"
        index_of = "ssb"

        """;

    public const string Base = Biology + Fleets + "[[analysis]]\nmethod = \"age-structured\"\nspawning_month = 7\nlength_bins = { min = 10, max = 340, width = 10 }\n";

    private static readonly SimulatedSturgeon Truth = new();
    private static readonly Lazy<AnalysisResult> Fitted = new(() => Fit("retrospective = 2\nprofile = { parameter = \"river.male.peak\", values = [175, 180, 185] }"));

    internal static (string Name, string Csv)[] Tables => Truth.Tables;

    [Fact]
    public void It_recovers_the_stock_and_its_selectivity()
    {
        var fit = Fitted.Value;
        Assert.Empty(fit.Warnings);
        (string Quantity, string Group, double Value)[] parameters =
            [("r0", "", R0), ("b0", "", B0), ("q", "spawners", Q), ("peak", "river", 200), ("peak", "river.male", 180), ("ascending_sd", "river", 15), ("peak", "coast", 140), ("descending_sd", "coast", 25)];
        Assert.All(parameters, parameter => Close.Relative(parameter.Value, fit.Value(parameter.Quantity, parameter.Group), 1e-5));
        foreach (int year in new[] { FirstYear, 1990, LastYear })
        {
            Close.Relative(Truth.Ssb(year), fit.Value("ssb", year: year), 1e-5);
            Close.Relative(Truth.Spawners(year, 1), fit.Value("spawners", "male", year), 1e-5);
            Close.Relative(Rate(year, 0) + Rate(year, 1), fit.Value("f", year: year), 1e-5);
            Close.Relative(SpawningPerRecruit(Rate(year, 0), Rate(year, 1)) / SpawningPerRecruit(0, 0), fit.Value("spr", year: year), 1e-5);
        }

        Close.Relative(0.03, fit.Value("f", "coast", 1990), 1e-5);
        Assert.Equal(36 * Math.Log(0.15), fit.Value("nll", "index"), 6);
        Assert.Equal(fit.Value("nll", "index"), fit.Value("nll"), 6);
    }

    [Fact]
    public void Its_reference_points_meet_their_definitions()
    {
        var fit = Fitted.Value;
        double best = Enumerable.Range(500, 500).Select(step => step * 1e-4).MaxBy(Yield);
        Assert.Equal(best, fit.Value("f_msy"), 1e-4);
        Close.Relative(Yield(best), fit.Value("msy"), 1e-5);
        Close.Relative(0.4, SpawningPerRecruit(fit.Value("f_spr40"), 0) / SpawningPerRecruit(0, 0), 1e-5);
        Close.Relative(0.4 * fit.Value("b_msy"), fit.Value("limit"), 1e-12);
    }

    [Fact]
    public void Three_generations_reach_back_to_the_unfished_stock()
    {
        // The paper's annex B gives 43 years.
        Assert.Equal(43, Math.Round(Fitted.Value.Value("generation_time")));
        Assert.Contains(Fitted.Value.Notes, note => note.English.Contains("unfished stock, since 1891") && note.English.Contains("threshold of"));
        Close.Relative(Truth.Spawners(LastYear, 0) / Truth.Spawners(1990, 0), Fit("generation_time = 10").Value("three_generation_ratio", "female"), 1e-5);
    }

    [Fact]
    public void The_fitted_means_sex_ratios_and_recruits_pass_through_their_expected_values()
    {
        IEnumerable<Panel> Panels(string name) => Fitted.Value.Exhibits.OfType<Figure>().Single(figure => figure.Name == name).Panels;
        Assert.All(Panels("means").Append(Panels("sexes").First()), panel =>
        {
            var (seen, line) = (panel.Marks.OfType<Dots>().Last(), panel.Marks.OfType<Line>().First());
            Assert.NotEmpty(seen.X);
            Assert.All(seen.X.Zip(seen.Y), dot => Close.Relative(dot.Second, line.Y[line.X.ToList().IndexOf(dot.First)], 1e-5));
        });
        var curve = Panels("biology").Last().Marks.OfType<Line>().Single();
        Close.Relative(R0 * 4 * Steepness * 0.2 / (1 - Steepness + (((5 * Steepness) - 1) * 0.2)), curve.Y[20], 1e-5);
        Close.Relative(0.2 * B0, curve.X[20], 1e-5);
    }

    [Fact]
    public void The_tables_compare_F_with_its_points_and_spawners_with_the_unfished()
    {
        Grid Table(Phrase title) => Fitted.Value.Exhibits.OfType<Grid>().Single(table => table.Title == title);
        var rates = Table(Weir.Text.AgeReportText.RatesTitle);
        Assert.Equal(["F in 2020 / point", "F in 2018–2020 / point"], rates.Headers.Skip(2).Select(header => header.English));
        Close.Relative(0.04 / Fitted.Value.Value("f_msy"), rates.Rows[0][3].Number.Value, 1e-5);

        // By July of the first year, its small F has taken few of the unfished spawners.
        var males = Table(Weir.Text.AgeReportText.DeclineTitle).Rows[2];
        Close.Relative(Truth.Spawners(FirstYear, 1), males[1].Number.Value, 0.005);
        Close.Relative(Truth.Spawners(LastYear, 1), males[2].Number.Value, 1e-5);
    }

    [Fact]
    public void Peels_agree_and_the_profile_is_least_at_the_truth()
    {
        Assert.All(["ssb", "f", "recruits"], quantity => Assert.Equal(0, Fitted.Value.Value("mohn_rho", quantity), 1e-5));
        Assert.Equal(0, Fitted.Value.Value("profile_nll", "180"));
        Assert.True(Fitted.Value.Value("profile_nll", "175") > 1 && Fitted.Value.Value("profile_nll", "185") > 1);
    }

    [Fact]
    public void The_profiles_paths_at_the_fitted_value_are_the_fits()
    {
        var panels = Fitted.Value.Exhibits.OfType<Figure>().Single(figure => figure.Name == "profile-paths").Panels;
        Assert.Equal(3, panels.Count);
        foreach (var (quantity, lines) in panels.Zip(["ssb", "b_over_b_msy", "f"], (panel, quantity) => (quantity, panel.Marks.OfType<Line>().ToArray())))
        {
            Assert.Equal(["175", "180", "185", null], lines.Select(line => line.Label?.English));
            Close.Relative(Fitted.Value.Value(quantity, year: LastYear), lines[1].Y[^1], 1e-5);
        }
    }

    [Fact]
    public void A_vague_stocks_shares_keep_their_intervals_under_1()
    {
        var fit = Run.Analysis(
            Biology + "[[fleet]]\nname = \"\"\nsigma_obs = 0.5\n[[analysis]]\nmethod = \"age-structured\"",
            Run.Yearly("catch", 2000, [1, 30, 40, 0, 50, 40, 30, 20]),
            Run.Yearly("index", 2000, [10, 9.9, 8.8, 8.6, 8.2, 7, 6.5, 6.2]));
        static double Logit(double? share) => Math.Log(share.Value / (1 - share.Value));
        Assert.All([fit.Find("spr", "", 2007), fit.Find("depletion", "", 2007)], share =>
        {
            Assert.True(share.Value * Math.Exp(1.96 * share.StandardError.Value / share.Value.Value) > 1);
            Assert.Equal(Logit(share.Value) + (1.96 * share.StandardError.Value / (share.Value.Value * (1 - share.Value.Value))), Logit(share.Upper), 1e-6);
        });
        Assert.Equal(1, fit.Value("depletion", year: 2000), 1e-12);
    }

    [Fact]
    public void A_profile_may_hold_the_50_percent_length_past_the_start_of_the_95() => Assert.True(
        Fit("fleet = [{ name = \"river\", selectivity = \"logistic\", selectivity_95 = { start = 185 }, selectivity_50 = { prior = \"uniform\", min = 100, max = 300, start = 170 } }]\n"
            + "profile = { parameter = \"river.selectivity_50\", values = [170, 190] }").Value("profile_nll", "190") > 1);

    [Fact]
    public void Projections_take_what_they_are_given()
    {
        var bySex = Fit("projection = { years = 3, catch = { river = { female = 60, male = 20 }, coast = 0.5 } }");
        Close.Relative(80, bySex.Value("catch", "river", 2023), 1e-8);
        Close.Relative(0.5, bySex.Value("catch", "coast", 2023), 1e-8);

        // The river counts fish, and has the whole of the last year's F.
        var total = Fit("projection = { years = 3, catch = 80 }");
        Close.Relative(80, total.Value("catch", "river", 2023), 1e-8);
        Assert.True(bySex.Value("f", "river", 2021) > total.Value("f", "river", 2021) && bySex.Value("spawners", "male", 2022) > total.Value("spawners", "male", 2022));
        Assert.True(Fit("projection = { years = 3, catch = 1e5 }").Warns("was cut in 2021–2023"));
    }

    [Fact]
    public void A_projection_at_F_MSY_ends_at_MSY_whatever_the_units_of_F()
    {
        var fit = Fit("f_ages = [30, 50]\nf_share_years = [1995, 2000]\nreference_points = { removal = { of = \"f_spr45\" } }\n"
            + "projection = { years = 200, harvest_rule = { lower = 0, upper = 1, max_rate = { of = \"f_msy\" } } }");
        Close.Relative(fit.Value("f_msy"), fit.Value("f", year: 2021), 1e-8);
        Close.Relative(fit.Value("b_msy"), fit.Value("ssb", year: 2220), 0.01);
        Assert.InRange(fit.Value("removal"), fit.Value("f_spr50") + 1e-4, fit.Value("f_spr40") - 1e-4);
    }

    [Fact]
    public void Recruits_follow_their_deviations_and_the_ramp()
    {
        var fit = Run.Analysis(
            Base.Replace("spawning_month = 7", "recruitment_deviations = [1955, 1985]\nsigma_recruitment = 0.3\nbias_adjustment = { years = [1960, 1970, 1980, 1984], max = 0.8 }\nprojection = { years = 2, f = 0 }"), Tables);
        foreach (var (year, bias) in new[] { (1960, 0), (1965, 0.4), (1975, 0.8), (1983, 0.2), (1990, 0) })
        {
            double depletion = fit.Value("depletion", year: year), deviation = fit.Find("recruitment_deviation", "", year)?.Value ?? 0;
            Close.Relative(fit.Value("r0") * 2.4 * depletion / (0.4 + (2 * depletion)) * Math.Exp(deviation - (bias * 0.045)), fit.Value("recruits", year: year), 1e-9);
        }

        double squares = Enumerable.Range(1955, 31).Sum(year => Math.Pow(fit.Value("recruitment_deviation", year: year) / 0.3, 2));
        Assert.Equal((squares / 2) + (0.8 * 17 * Math.Log(0.3)), fit.Value("nll", "recruitment"), 8);
        Assert.InRange(fit.Find("recruits", "", 2022).StandardError.Value / fit.Value("recruits", year: 2022), 0.3, 0.32);
    }

    [Fact]
    public void A_cap_that_binds_holds_only_the_fleet_that_needs_it()
    {
        var fit = Fit("max_f = 0.1\nr0 = 6000\nfleet = [{ name = \"river\", peak = 200, ascending_sd = 15, male = { peak = 180 } }, { name = \"coast\", peak = 140, ascending_sd = 30, descending_sd = 25 }]");
        Assert.True(fit.Warns("The F of river is at its cap of 0.1 in 1979"));
        Assert.Equal(0.1, fit.Value("f", "river", 1990), 12);
        Assert.True(fit.Value("nll", "catch") > 100);
        Close.Relative(Fitted.Value.Value("catch", "coast", 1990), fit.Value("catch", "coast", 1990), 1e-9);
    }

    [Fact]
    public void The_derivatives_pass_through_F_and_growth() => DerivativeCheck.Of(Run.Stock(
        Base + "years = [1960, 1995]\npool_tails = 0.01\nbiology = { male = { k = { start = 0.06 }, natural_mortality = { prior = \"lognormal\", median = 0.09, log_sd = 0.1 } } }", Tables));

    [Fact]
    public void A_self_test_simulates_indices_and_compositions()
    {
        var fit = Fit("self_test = 4");
        Assert.Equal(1, fit.Value("self_test_converged"));
        Assert.InRange(Math.Abs(fit.Value("self_test_bias", "b0")), 1e-6, 0.05);
    }

    [Theory]
    [InlineData(null, new[] { 0, 1, 2, 3, 4, 5, 6, 7, 8, 9 })]
    [InlineData(0.0, new[] { 0, 0, 1, 2, 2, 3, 4, 5, 6, 7 })]
    [InlineData(0.15, new[] { 0, 0, 0, 1, 1, 2, 3, 4, 5, 6 })]
    public void Tails_are_pooled_for_each_sex_with_fish_in_two_classes(double? tail, int[] places) => Assert.Equal(places, SampleFit.Pool([0, 0.1, 0.3, 0.2, 0, 0, 0, 0.4, 0, 0], 5, tail));

    [Fact]
    public void One_unreachable_root_does_not_hold_another_at_its_bound()
    {
        // x₀ cannot reach 100. Both first jump to the bound, where the joint step still points outward.
        var solver = new RootSolver((x, _) => Expr.Concat(x[0] - 100, x[1] - x[0] + 1 - (0.5 * Expr.Exp(-x[0]))), [0, 0], 0, 3);
        Assert.Equal(2 + (0.5 * Math.Exp(-3)), solver.Solve(0).Values[1], 9);
    }

    [Fact]
    public void The_example_is_the_simulation_and_its_intervals_hold_the_truth()
    {
        var (stock, folder) = (new SimulatedSturgeon(seed: 1), Path.GetDirectoryName(Samples.Example("simulated-sturgeon")));
        foreach (var (name, csv) in stock.Tables.Append(("truth", stock.Truth)))
        {
            Assert.Equal(csv, File.ReadAllText(Path.Combine(folder, name + ".csv")));
        }

        var fit = Bundled.Result("simulated-sturgeon").Analyses[0];
        Assert.Contains($"B0 is {B0:F0} t, MSY {Fitted.Value.Value("msy"):F1} t, B_MSY {Fitted.Value.Value("b_msy"):F0} t and F_MSY {Fitted.Value.Value("f_msy"):F3}", File.ReadAllText(Samples.Example("simulated-sturgeon")));
        Assert.InRange(B0, fit.Find("b0").Lower.Value, fit.Find("b0").Upper.Value);
        Assert.InRange(stock.Ssb(LastYear), fit.Find("ssb", "", LastYear).Lower.Value, fit.Find("ssb", "", LastYear).Upper.Value);
    }

    private static AnalysisResult Fit(string keys) => Run.Analysis(Base + keys, Tables);
}
