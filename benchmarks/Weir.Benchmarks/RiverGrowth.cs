using Weir.Inference;
using Weir.Methods;
using Weir.Results;
using static Weir.Benchmarks.Bench;

namespace Weir.Benchmarks;

/// <summary>A hierarchy of 120 rivers must converge, at no more than twelve times the cost per gradient of twelve.</summary>
internal sealed class RiverGrowth(Bench bench)
{
    public Row Measure()
    {
        double few = Microseconds(Rivers(12)), many = Microseconds(Rivers(120));
        var cost = bench.Assess(Rivers(120));
        var fit = ResultFolder.Read(bench.Results).Analyses[0];
        double rhat = fit.Find("rhat")!.Value!.Value, size = fit.Find("ess")!.Value!.Value;
        return new(
            $"{Digits(many)} µs; the whole fit {Digits(cost.CpuSeconds)} s, with R-hat {rhat:F3} and ESS {size:F0}",
            $"{Digits(few)} µs",
            $"{Digits(many / few)}×",
            "at most 12×, converged",
            many <= 12 * few && FitChecks.IsGood(new(rhat, size, size)),
            cost.Megabytes);
    }

    // In process, where the gradients can be counted: the sampler's whole time over their number, once the runtime has compiled it.
    private static double Microseconds(string file)
    {
        var stock = StockFile.Load(file);
        var (analysis, method) = (stock.Analyses[0], Catalogue.Find("stock-recruit")!);
        var findings = new Findings(analysis.Id, method.Name, stock.Units);
        method.Prepare(new(stock, analysis, method)).Run(findings);
        return Enumerable.Range(0, 3).Min(seed =>
        {
            var before = Environment.CpuUsage.TotalTime;
            long gradients = Posterior.Of(findings.Fits[0].Fit.Model, new(10_000), new(seed), Workers.Single)!.Gradients;
            return (Environment.CpuUsage.TotalTime - before).TotalMicroseconds / gradients;
        });
    }

    // Ricker curves of 33 cohorts, with h near 0.6 and S* near one egg a square metre.
    private string Rivers(int count)
    {
        var random = new RandomStream(1);
        List<string> rivers = ["group,wetted_area"], cohorts = ["year,group,spawners,recruits"];
        double Spread(double logSd) => Math.Exp(logSd * random.NextNormal());
        for (int river = 0; river < count; river++)
        {
            double area = 2e6 * Spread(1), harvest = 1 / (1 + (Spread(0.2) / 1.5)), atMsy = area * Spread(0.3), sigma = 0.35 * Spread(0.2);
            rivers.Add($"river {river},{area:F0}");
            for (int year = 1972; year < 2005; year++)
            {
                double spawners = 1.4 * atMsy * Spread(0.5);
                cohorts.Add($"{year},river {river},{spawners:F0},{spawners * Math.Exp(harvest * (1 - (spawners / atMsy))) / (1 - harvest) * Spread(sigma):F0}");
            }
        }

        File.WriteAllLines(bench["rivers.csv"], rivers);
        File.WriteAllLines(bench["cohorts.csv"], cohorts);
        File.WriteAllText(bench["stock.toml"], "[data]\nrivers = \"rivers.csv\"\nstock_recruit = \"cohorts.csv\"\n[[analysis]]\nmethod = \"stock-recruit\"\nhierarchical = true\n");
        return bench["stock.toml"];
    }
}
