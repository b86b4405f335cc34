using MathNet.Numerics.LinearAlgebra;
using Weir.Inference;
using Weir.Methods.Salmon;
using Weir.Population;
using static Weir.Tests.Methods.Salmon.SimulatedRivers;

namespace Weir.Tests.Methods.Salmon;

public sealed class StockRecruitTests
{
    private const string Method = "[[analysis]]\nmethod = \"stock-recruit\"\ndraws = 4000\n", River = "river 0";
    private const string Hierarchy = Method + "hierarchical = true\n", Correlated = "autocorrelation = { prior = \"uniform\", min = -1, max = 1 }\n";
    private static readonly (string, string)[] Region = [Table(Enumerable.Range(0, 8).Select(river => Cohorts(river, 25))), Areas(9)];

    [Theory]
    [InlineData("ricker")]
    [InlineData("beverton-holt")]
    public void The_reference_values_are_those_of_the_curve(string curve)
    {
        var found = Run.Analysis($"{Method}curve = \"{curve}\"\nu_msy = 0.6\nspawners_msy = 1000\nsigma_recruitment = 0.4", Table(Cohorts()));
        double Value(string quantity) => found.Value(quantity, River);
        double Recruits(double spawners) => Recruitment(curve, 0.6, 1000, spawners);
        Assert.Equal(1, (Recruits(1000.01) - Recruits(999.99)) / 0.02, 1e-6);
        Close.Relative(Recruits(1000), Value("recruits_msy"), 1e-12);
        Close.Relative(Recruits(1e-9) / 1e-9, Value("alpha"), 1e-9);
        Close.Relative(Value("spawners_replacement"), Recruits(Value("spawners_replacement")), 1e-12);
        Close.Relative(Recruits(curve == "ricker" ? Value("spawners_max") : 1e15), Value("recruits_max"), 1e-9);
        Close.Relative(Value("recruits_max") / 2, Recruits(Value("spawners_half_50")), 1e-9);
        Close.Relative(Value("recruits_max") / 2, Recruits(Value("spawners_half_75")) * Math.Exp(-0.67449 * 0.4), 1e-9);
        Close.Relative(2000 / Value("limit"), Value("upper_ratio"), 1e-12);
        Assert.Equal(Math.Log(Cohorts()[3].Recruits / Recruits(Cohorts()[3].Spawners)), found.Value("residual", River, 1903), 1e-9);
    }

    // With a flat prior on σ, the density of h and S* is (Σε²)^−(n−1)/2.
    [Theory]
    [InlineData("ricker", 30)]
    [InlineData("ricker", 9)]
    [InlineData("beverton-holt", 30)]
    public void The_posterior_is_that_of_quadrature(string curve, int count)
    {
        var cohorts = Cohorts(count: count);
        double top = Math.Log(10 * cohorts.Max(cohort => cohort.Spawners));
        var cells = (
            from h in Sample.Grid(0.001, 0.999, 300)
            from atMsy in Sample.Grid(top - 10, top, 500).Select(Math.Exp)
            select (Harvest: h, AtMsy: atMsy, Mass: atMsy * Math.Pow(cohorts.Sum(cohort => Math.Pow(Math.Log(cohort.Recruits / Recruitment(curve, h, atMsy, cohort.Spawners)), 2)), -(count - 1) / 2.0))).ToArray();
        var found = Run.Analysis($"{Method}curve = \"{curve}\"", Table(cohorts));
        double total = cells.Sum(cell => cell.Mass);
        var (harvest, spawners) = (found.Find("u_msy", River), found.Find("spawners_msy", River));
        Assert.Equal(0.5, cells.Where(cell => cell.Harvest < harvest.Value).Sum(cell => cell.Mass) / total, 0.06);
        Assert.Equal(0.025, cells.Where(cell => cell.Harvest < harvest.Lower).Sum(cell => cell.Mass) / total, 0.015);
        Assert.Equal(0.975, cells.Where(cell => cell.AtMsy < spawners.Upper).Sum(cell => cell.Mass) / total, 0.015);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.7)]
    [InlineData(-0.5)]
    public void Errors_across_gaps_are_multivariate_normal(double correlation)
    {
        int[] years = [1, 2, 3, 6, 8, 9];
        var cohorts = Cohorts(count: years.Length);
        RiverRecruits river = new("", years, [.. cohorts.Select(cohort => cohort.Spawners)], [.. cohorts.Select(cohort => cohort.Recruits)]);
        var errors = Vector<double>.Build.DenseOfEnumerable(cohorts.Select(cohort => Math.Log(cohort.Recruits / Recruitment("ricker", 0.5, 9e4, cohort.Spawners))));
        var covariance = Matrix<double>.Build.Dense(years.Length, years.Length, (i, j) => 0.16 * Math.Pow(correlation, Math.Abs(years[i] - years[j]))).Cholesky();
        var distribution = RecruitErrors.OfRecruits([river], new(CurveShape.Ricker, 0.5, 9e4), 0.4, correlation);
        Assert.Equal(-0.5 * (covariance.DeterminantLn + (errors * covariance.Solve(errors))), distribution.LogDensity(river.Recruits).Value, 1e-9);

        var random = new RandomStream(1);
        double[][] drawn = [.. Enumerable.Range(0, 4000).Select(_ => Array.ConvertAll(distribution.Draw([.. distribution.Parameters.Select(part => part.Values)], river.Recruits, random), Math.Log))];
        Assert.Equal(correlation * correlation, Sample.Correlation([.. drawn.Select(draw => draw[3])], [.. drawn.Select(draw => draw[4])]), 0.05);
        Assert.Equal(0.4, Sample.StandardDeviation([.. drawn.Select(draw => draw[5])]), 0.02);
    }

    [Fact]
    public void Autocorrelation_is_recovered()
    {
        var table = Table(Cohorts(count: 300, correlation: 0.6));
        Assert.Equal(0.6, Run.Analysis(Method + Correlated, table).Value("autocorrelation", River), 0.1);
        Assert.True(Run.Analysis(Method, table).Warns("are correlated"));
    }

    [Fact]
    public void A_hierarchy_recovers_its_rivers_and_predicts_one_without_data()
    {
        var found = Run.Analysis(Hierarchy + "per_area = true", Region);
        Assert.Equal(0.6, found.Value("mean_u_msy"), 0.03);
        Assert.Equal(1, found.Value("area_slope"), 0.1);
        Assert.All(Enumerable.Range(0, 9), river => Close.Relative(100, found.Value("spawners_msy", $"river {river}"), 0.25));
        Assert.True(found.Find("spawners_msy", "river 8").StandardError > 2 * found.Find("spawners_msy", "river 7").StandardError);
        Assert.Equal(Enumerable.Range(0, 8).Average(river => found.Value("target_ratio", $"river {river}")), found.Value("mean_target_ratio"), 1e-12);
        Assert.True(found.Value("rhat") < 1.01 && found.Value("ess") > 1000);
    }

    [Theory]
    [InlineData(Hierarchy)]
    [InlineData(Hierarchy + Correlated + "curve = \"beverton-holt\"")]
    public void The_derivatives_are_right(string toml) => DerivativeCheck.Of(Run.Stock(toml.Replace("4000", "200"), Table(Enumerable.Range(0, 3).Select(river => Cohorts(river, 15))), Areas(3)));

    [Theory]
    [InlineData(Method + "self_test = 40", 1)]
    [InlineData(Hierarchy + "per_area = true\nself_test = 8", 8)]
    public void A_self_test_covers_the_truth(string toml, int rivers)
    {
        var found = Run.Analysis(toml, Table(Enumerable.Range(0, rivers).Select(river => Cohorts(river, 25))), Areas(rivers));
        Assert.True(found.Value("self_test_converged") > 0.85);
        Assert.All(["u_msy", "spawners_msy", "sigma_recruitment", "limit"], quantity => Assert.InRange(found.Value("self_test_coverage", quantity), 0.85, 1));
        Assert.InRange(found.Value("self_test_bias", "limit"), -0.1, 0.1);
    }

    [Fact]
    public void A_limit_that_does_not_exist_is_left_empty()
    {
        var found = Run.Analysis(Method, Table(Cohorts(count: 80, sigma: 1.5)));
        Assert.Null(found.Find("spawners_half_75", River)?.Value);
        Assert.Equal(0, found.Value("target_ratio", River));
        Assert.True(found.Warns("no spawners give a 75% chance") && found.Warns("target ratio is under 1"));
    }

    [Fact]
    public void Doubtful_fits_are_warned_of()
    {
        Assert.Empty(Run.Analysis(Method, Table(Cohorts())).Warnings);
        Assert.True(Run.Analysis(Method, Table(Cohorts(drift: -0.04))).Warns("have a trend"));
        Assert.True(Run.Analysis(Method, Table(Cohorts(spread: 0.2))).Warns("under 4 times"));
        Assert.True(Run.Analysis(Method + "spawners_msy = { prior = \"uniform\", min = 0, max = 80000 }", Table(Cohorts())).Warns("top tenth"));
        Assert.True(Run.Analysis(Method + "u_msy = { prior = \"uniform\", min = 0.949, max = 0.951 }", Table(Cohorts())).Warns("exceed 0.95"));
    }

    [Fact]
    public void Data_that_cannot_be_fitted_are_refused()
    {
        Assert.Contains("above 0", Run.Refusal(Method, Table([.. Cohorts(), (100, 0)])));
        Assert.Contains("already on line", Run.Refusal(Method, ("stock_recruit", Table(Cohorts()).Item2 + "1900,river 0,5,5\n")));
        Assert.Contains("at least 5 cohorts", Run.Refusal(Method, Table(Cohorts(count: 4))));
        Assert.Contains("the same spawners", Run.Refusal(Method, Table([.. Enumerable.Repeat((100.0, 200.0), 8)])));
        Assert.Contains("at least 3 rivers", Run.Refusal(Hierarchy, Table(Cohorts(0), Cohorts(1)), Areas(2)));
        Assert.Contains("\"river 7\" is not in the table", Run.Refusal(Hierarchy, Region[0], Areas(7)));
        Assert.Contains("wetted area", Run.Refusal(Hierarchy, Region[0]));
    }

    private static double Recruitment(string curve, double h, double atMsy, double spawners) =>
        curve == "ricker" ? spawners / (1 - h) * Math.Exp(h * (1 - (spawners / atMsy))) : spawners / ((1 - h) * (1 - h + (h * spawners / atMsy)));
}
