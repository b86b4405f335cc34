using Weir.Inference;
using static Weir.Benchmarks.Bench;

namespace Weir.Benchmarks;

/// <summary>Start-up, the report, threads, growth with size, and memory.</summary>
internal sealed class LimitRows(Bench bench)
{
    private const string Example = "examples/margaree-alewife/stock.toml";

    public IEnumerable<(string Name, Func<Row> Measure)> All() =>
    [
        ("start-up: `weir check` on an example", () => Within(bench.Repeated("check", Example), cost => cost.Seconds, 0.05)),
        ("report: added to `margaree-alewife`", () => ReportCost(Example)),
        ("report: added to `simulated-groundfish`", () => ReportCost("examples/simulated-groundfish/stock.toml")),
        ("threads: draws of `db-sra`", () => Threads(bench.Variant("db-sra-cowcod", "draws = 100000"))),
        ("threads: chains of `jabba`", () => Threads(Case("jabba-swordfish"), "--only", "base")),
        ("threads: 20 peels of `spawner-sca`", () => Threads(bench.Variant("spawner-sca-margaree", "retrospective = 20"), "--only", "sca1")),
        ("threads: 20 peels of `age-structured`", () => Threads(bench.Variant("age-structured-ss3-simple", "retrospective = 20"))),
        ("growth: 100,000 to 1,000,000 rows", () => Growth(size => bench.Repeated("check", FishTable(100_000 * size)))),
        ("growth: 10,000 to 100,000 draws of `db-sra`", () => Growth(size => bench.Assess(bench.Variant("db-sra-cowcod", $"draws = {10_000 * size}")))),
        ("growth: 40 to 400 years of `spict`", () => Growth(size => bench.Assess(ProductionStock(40 * size)))),
        ("growth: 12 to 120 rivers of `stock-recruit`, per gradient", new RiverGrowth(bench).Measure),
        ("table of 1,000,000 rows", () => Within(bench.Repeated("check", FishTable(1_000_000)), cost => cost.Seconds, 2)),
        ("self-test: 500 refits of `brownie`", () => Within(bench.Assess(bench.Variant("brownie-sturgeon", "self_test = 500"), "--only", "base"), cost => cost.CpuSeconds, 3)),
        ("batch: 369 stocks of RAM Legacy", Batch),
        ("memory: the largest of all cases", Memory),
    ];

    private static Row Within(Cost cost, Func<Cost, double> seconds, double limit) => new($"{Digits(seconds(cost))} s", "", "", $"under {Digits(limit)} s", seconds(cost) < limit, cost.Megabytes);

    private static Row Growth(Func<int, Cost> measure)
    {
        var (small, large) = (measure(1), measure(10));
        return new($"{Digits(large.CpuSeconds)} s", $"{Digits(small.CpuSeconds)} s", $"{Digits(large.CpuSeconds / small.CpuSeconds)}×", "at most 12×", large.CpuSeconds <= 12 * small.CpuSeconds, large.Megabytes);
    }

    private Row ReportCost(string file)
    {
        var (with, without) = bench.Paired(["assess", file, "--out", bench.Results], [], ["--no-report"]);
        bench.RequireSuccess();
        return Within(with, cost => cost.Seconds - without.Seconds, 0.5);
    }

    private Row Threads(string file, params string[] options)
    {
        var (one, two) = bench.Paired(["assess", file, "--no-report", "--out", bench.Results, .. options], ["--threads", "1"], ["--threads", "2"]);
        bench.RequireSuccess();
        return new($"{Digits(two.Seconds)} s on two", $"{Digits(one.Seconds)} s on one", $"{Digits(one.Seconds / two.Seconds)}×", "1.7×", one.Seconds >= 1.7 * two.Seconds, two.Megabytes);
    }

    private Row Batch()
    {
        Launch("dotnet", "run", "--project", "tools/Weir.Training", "-c", "Release", "--", "stocks", Path.Combine(Shared, "data", "ram-legacy"), bench["stocks"]);
        return Within(bench.Once("batch", bench["stocks"], "--out", bench["batch"]), cost => cost.Seconds, 300);
    }

    private Row Memory()
    {
        var (name, cost) = Directory.GetDirectories(Path.Combine(Shared, "cases")).Select(folder => Path.GetFileName(folder)).Where(folder => File.Exists(Case(folder)))
            .Select(folder => (Name: folder, Cost: bench.Once("assess", Case(folder), "--out", bench.Results))).MaxBy(run => run.Cost.Megabytes);
        return new($"`{name}`, with its report", "", "", "300 MB", true, cost.Megabytes);
    }

    // One row for each measured fish, as French Excel saves it.
    private string FishTable(int rows)
    {
        var random = new RandomStream(1);
        File.WriteAllLines(bench["lengths.csv"], Enumerable.Range(0, rows).Select(_ => $"{1990 + random.Next(30)};{20 + random.Next(40)},5;{(random.Next(2) == 0 ? "F" : "M")};chalut").Prepend("Année;Longueur;Sexe;Flotte"));
        return bench["lengths.csv"];
    }

    // Schaefer's model with r = 0.5 and K = 1,000, fished harder and softer every twenty years.
    private string ProductionStock(int years)
    {
        var (random, biomass, lines) = (new RandomStream(1), 900.0, new List<string> { "year,catch,index" });
        for (int year = 0; year < years; year++)
        {
            double caught = biomass * (0.25 - (0.2 * Math.Cos(year * Math.PI / 10)));
            lines.Add($"{1600 + year},{caught * Math.Exp(0.05 * random.NextNormal()):F2},{biomass * Math.Exp(0.1 * random.NextNormal()):F2}");
            biomass = (biomass + (0.5 * biomass * (1 - (biomass / 1000))) - caught) * Math.Exp(0.05 * random.NextNormal());
        }

        File.WriteAllLines(bench["series.csv"], lines);
        File.WriteAllText(bench["stock.toml"], "[data]\ncatch = \"series.csv\"\nindex = \"series.csv\"\n[[analysis]]\nmethod = \"spict\"\n");
        return bench["stock.toml"];
    }
}
