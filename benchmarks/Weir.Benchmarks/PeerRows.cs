using static Weir.Benchmarks.Bench;

namespace Weir.Benchmarks;

/// <summary>Weir against the tools that it replaces: TMB, JAGS and Stan side by side, and the others' stated baselines.</summary>
internal sealed class PeerRows(Bench bench)
{
    public IEnumerable<(string Name, Func<Row> Measure)> All() =>
    [
        Timed("cmsy-capelin", Stated("datalimited2", 214), 500),
        ("`db-sra-cowcod`, 10,000 draws", () => Faster(bench.Assess(bench.Variant("db-sra-cowcod", "draws = 10000")), Stated("fishmethods", 137), 500)),
        ("`catch-msy-lingcod`, 100,000 draws", () => Faster(bench.Assess(bench.Variant("catch-msy-lingcod", "draws = 100000")), Stated("fishmethods", 141), 1000)),
        Timed("ocom-capelin", Stated("datalimited2", 38), 400),
        ("`brownie-sturgeon`, in process", () => Faster(InProcess("brownie-sturgeon", "base"), Beside("TMB", "brownie-tmb.R"), 3)),
        Timed("spawner-sca-margaree", Beside("TMB", "spawner-sca-tmb.R"), 5),
        Sampled("stock-recruit-twelve-rivers", "stock-recruit", Beside("JAGS", "twelve-rivers-jags.R"), 25),
        Sampled("stock-recruit-twelve-rivers", "stock-recruit", Beside("Stan", "twelve-rivers-stan.R"), 10),
        Sampled("salmon-cohort-miramichi", "independent", Beside("JAGS", "cohort-jags.R"), 50),
        Sampled("jabba-swordfish", "base", Stated("JABBA", 0.8), 1000),
        Timed("spict-albacore", Stated("spict", 35), 40),
        Timed("lime-plaice", Stated("LIME", 62), 30),
        Sampled("lbb-plaice", "base", Stated("LBB", 1.7), 100),
        Timed("cc-sra-pacific-hake", Stated("CCSRA", 20), 20),
        Timed("age-structured-sturgeon", Stated("Stock Synthesis", 8.7), 15),
        Timed("age-structured-ss3-simple", Stated("Stock Synthesis", 70), 25),
    ];

    private static Rival Stated(string name, double figure) => new($"{name}, stated", () => figure);

    private static Rival Beside(string name, string script) => new($"{name}, side by side", () => Peer(script));

    private static Row Faster(Cost cost, Rival rival, double target)
    {
        double seconds = rival.Figure(), ratio = seconds / cost.CpuSeconds;
        return new($"{Digits(cost.CpuSeconds)} s", $"{Digits(seconds)} s ({rival.Name})", $"{Digits(ratio)}×", $"{Digits(target)}×", ratio >= target, double.IsNaN(cost.Megabytes) ? null : cost.Megabytes);
    }

    // Fits with their errors, once the runtime has compiled them.
    private static Cost InProcess(string name, string id)
    {
        const int Fits = 2000;
        var (stock, options) = (StockFile.Load(Case(name)), new AssessmentOptions { Only = id, Report = false, Threads = 1 });
        double Round()
        {
            var before = Environment.CpuUsage.TotalTime;
            Enumerable.Range(0, Fits).ToList().ForEach(_ => Assessor.Assess(stock, options));
            return (Environment.CpuUsage.TotalTime - before).TotalSeconds / Fits;
        }

        Round();
        return new(Round(), double.NaN, double.NaN);
    }

    private (string, Func<Row>) Timed(string name, Rival rival, double target) => ($"`{name}`", () => Faster(bench.Assess(Case(name)), rival, target));

    private (string, Func<Row>) Sampled(string name, string id, Rival rival, double target)
    {
        Row Measure()
        {
            var cost = bench.Assess(Case(name), "--only", id);
            double speed = ResultFolder.Read(bench.Results).Analyses[^1].Estimates.Where(row => row.Quantity == "ess").Min(row => row.Value!.Value) / cost.CpuSeconds, theirs = rival.Figure();
            return new($"{Digits(speed)} ESS/s", $"{Digits(theirs)} ESS/s ({rival.Name})", $"{Digits(speed / theirs)}×", $"{Digits(target)}×", speed / theirs >= target, cost.Megabytes);
        }

        return ($"`{name}`, `{id}`", Measure);
    }

    private sealed record Rival(string Name, Func<double> Figure);
}
