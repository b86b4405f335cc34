using Weir.Inference;

namespace Weir.Tests.Methods.SurplusProduction;

public sealed class UnitPropertyTests
{
    private static readonly string[] Ratios = ["b_over_b_msy", "f_over_f_msy", "depletion"];

    // Rounding sends a Markov chain down another path, so a sampler agrees only within its Monte Carlo error.
    [Theory]
    [InlineData("spict", "steps_per_year = 4", 1e-4)]
    [InlineData("jabba", "draws = 2400\nsigma_obs = 0\nsigma_process = 0.05\ncatch_log_se = 0", 0.03)]
    [InlineData("cmsy", "", 0.03)]
    [InlineData("catch-msy", "", 1e-6)]
    [InlineData("db-sra", "", 1e-6)]
    [InlineData("ocom", "", 1e-6)]
    [InlineData("zbrt", "", 1e-6)]
    [InlineData("dcac", "", 1e-6)]
    public void The_units_of_catch_and_index_change_no_ratio(string method, string keys, double tolerance)
    {
        var (stock, random) = (new ProductionStock(), new RandomStream(11).Fork(method));
        string toml = CatchOnly.Fishery.Toml(method, keys) + $"[assumptions]\nfinal_depletion = {CatchOnly.Fishery.Range(0.3, 0.7)}\n";
        AnalysisResult Assess(double catchUnit, double indexUnit) => Assessor.Assess(Run.Stock(toml, stock.Tables(catchUnit, indexUnit)), new() { Report = false }).Analyses[0];
        var plain = Assess(1, 1);
        Estimate[] compared = [.. plain.Estimates.Where(row => (Ratios.Contains(row.Quantity) && row.Year >= 2018) || row.Quantity is "msy" or "sustainable_catch")];
        Assert.NotEmpty(compared);
        foreach (int sign in new[] { 1, -1 })
        {
            double catchUnit = Math.Pow(10, sign * (2 + (5 * random.NextDouble()))), indexUnit = Math.Pow(10, -sign * 7 * random.NextDouble());
            var scaled = Assess(catchUnit, indexUnit);
            Assert.All(compared, row => Close.Relative(row.Value.Value * (Ratios.Contains(row.Quantity) ? 1 : catchUnit), scaled.Value(row.Quantity, row.Group, row.Year), tolerance));
        }
    }
}
