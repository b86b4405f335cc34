using Weir.Tests.Methods.SurplusProduction;

namespace Weir.Tests.Assessment;

/// <summary>A peel, a point of a profile and a projection must each equal what a user would get by hand.</summary>
public sealed class RefitTests
{
    private const string Brownie = "[[analysis]]\nmethod = \"brownie\"\n";
    private const string Spict = "[[analysis]]\nmethod = \"spict\"\nsteps_per_year = 1\nshape = 2\n";
    private static readonly (string, string) Tags = ("tags", "release_year,released,2000,2001,2002,2003\n2000,500,80,75,30,25\n2001,500,-,110,52,30\n2002,500,-,-,85,60\n2003,500,-,-,-,90\n");

    [Fact]
    public void Mohns_rho_is_the_mean_relative_error_of_the_shortened_fits()
    {
        var full = Fit("retrospective = 2");
        int[] ends = [2002, 2001];
        Assert.Equal(ends.Average(end => (Fit($"years = [2000, {end}]").Value("f", year: end) / full.Value("f", year: end)) - 1), full.Value("mohn_rho", "f"), 1e-6);
    }

    [Fact]
    public void A_peel_that_fails_is_named_and_left_out()
    {
        var found = Fit("retrospective = 3");
        Assert.True(found.Warns("2000"));
        Assert.Equal(Fit("retrospective = 2").Value("mohn_rho", "f"), found.Value("mohn_rho", "f"));
    }

    [Fact]
    public void An_analysis_that_rests_on_a_poorly_mixed_fit_does_not_lead()
    {
        var result = Samples.AssessOnExample("margaree-salmon", File.ReadAllText(Samples.Example("margaree-salmon")).Split("\n[[analysis]]")[1] + """

            [[analysis]]
            id = "fit"
            method = "stock-recruit"
            from = "run"
            draws = 100
            [[analysis]]
            method = "river-reference-points"
            from = ["run", "fit"]
            egg_density = 152
            """);
        Assert.True(result.Analyses[^1].Warns("failed its checks of convergence: \"fit\""));
        Assert.Null(result.Lead);
    }

    [Fact]
    public void A_joint_profile_refits_every_pair()
    {
        var found = Fit("profile = [{ parameter = \"natural_mortality\", values = [0.3, 0.1] }, { parameter = \"tag_retention\", values = [0.8, 0.95] }]");
        var points = (from mortality in new[] { 0.3, 0.1 } from kept in new[] { 0.8, 0.95 } select (Group: $"{mortality} {kept}", Nll: Fit($"tag_retention = {kept}", mortality).Value("nll"))).ToArray();
        Assert.All(points, point => Assert.Equal(point.Nll - points.Min(other => other.Nll), found.Value("profile_nll", point.Group), 1e-5));
    }

    [Theory]
    [InlineData("steepness", "0.5, 0.6", "steepness")]
    [InlineData("tag_retention", "0.5, 0.5", "tag_retention")]
    [InlineData("tag_retention", "0.5, 1.5", "1.5")]
    public void A_profile_that_cannot_be_run_is_refused(string parameter, string values, string words) =>
        Assert.Contains(words, Run.Refusal($"[biology]\nnatural_mortality = 0.2\n{Brownie}profile = {{ parameter = \"{parameter}\", values = [{values}] }}", Tags));

    [Fact]
    public void A_long_profile_draws_seven_of_its_fits_in_order()
    {
        var tables = new ProductionStock().Tables();
        var figure = Run.Analysis(Spict + "profile = { parameter = \"b0\", values = [1500, 800, 900, 1000, 1100, 1200, 1300, 1400] }", tables).Exhibits.OfType<Results.Figure>().Single(one => one.Name == "profile-paths");
        var lines = figure.Panels[1].Marks.OfType<Results.Line>().Where(line => line.Label is not null).ToArray();
        Assert.Equal((7, "800"), (lines.Length, lines[0].Label.English));
        Close.Relative(Run.Analysis(Spict + "b0 = 1500", tables).Value("b_over_b_msy", year: 2020), lines[^1].Y[^1], 1e-4);
    }

    [Fact]
    public void A_projection_at_a_fixed_rate_steps_the_fitted_model()
    {
        var found = Run.Analysis(Spict + "projection = { years = 2, f = 0.1 }", new ProductionStock().Tables());
        double biomass = found.Value("biomass", year: 2020);
        double growth = (found.Value("r") * (1 - (biomass / found.Value("b0")))) - 0.1 - (Math.Pow(found.Value("sigma_process"), 2) / 2);
        Close.Relative(0.1 * biomass, found.Value("catch", year: 2020), 1e-6);
        Close.Relative(biomass * Math.Exp(growth), found.Value("biomass", year: 2021), 1e-6);
        Assert.True(found.Find("b_over_b_msy", "", 2022).StandardError > found.Find("b_over_b_msy", "", 2020).StandardError);
    }

    [Fact]
    public void A_catch_that_no_rate_can_take_is_warned_of() =>
        Assert.True(Run.Analysis(Spict + "projection = { years = 2, catch = 1e5 }", new ProductionStock().Tables()).Warns("no F up to 5"));

    [Theory]
    [InlineData(0.05, true)]
    [InlineData(0.6, false)]
    public void A_limit_breached_even_with_no_catch_is_told_with_or_without_a_report(double depletion, bool breached)
    {
        var stock = Run.Stock(
            $"[biology]\nnatural_mortality = 0.1\nage_maturity = 3\n[[analysis]]\nmethod = \"db-sra\"\ndraws = 500\nfinal_depletion = {depletion}",
            Run.Yearly("catch", 1990, Enumerable.Range(1, 30).Select(year => 10.0 * Math.Min(year, 31 - year))));
        var (reported, bare) = (Assessor.Assess(stock).Analyses[0], Assessor.Assess(stock, new() { Report = false }).Analyses[0]);
        Assert.Equal(breached, bare.Warns("Even with no catch"));
        Assert.Equal(reported.Warnings.Concat(reported.Notes).Select(remark => remark.English), bare.Warnings.Concat(bare.Notes).Select(remark => remark.English));
    }

    private static AnalysisResult Fit(string keys, double mortality = 0.2) => Run.Analysis($"[biology]\nnatural_mortality = {mortality}\n{Brownie}{keys}", Tags);
}
