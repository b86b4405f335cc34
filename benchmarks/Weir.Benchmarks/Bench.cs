using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace Weir.Benchmarks;

internal sealed record Cost(double CpuSeconds, double Seconds, double Megabytes);

internal sealed record Row(string Weir, string Against, string Ratio, string Target, bool Holds, double? Megabytes = null);

/// <summary>Runs the native program and its peers, and measures them. It needs Linux, with GNU time.</summary>
internal sealed class Bench : IDisposable
{
    private const int Children = -1;
    private readonly string scratch = Directory.CreateTempSubdirectory("weir-benchmark-").FullName;

    public static string Shared { get; } = Path.GetFullPath("../shared");

    public string Results => this["results"];

    public string this[string name] => Path.Combine(scratch, name);

    public static string Case(string name) => Path.Combine(Shared, "cases", name, "stock.toml");

    public static string Digits(double value) => Text.Numerals.Format(value, Language.English);

    /// <summary>The number that one of the R scripts prints last.</summary>
    public static double Peer(string script) =>
        double.Parse(Launch("Rscript", Path.Combine("benchmarks", "peers", script), Shared).Trim().Split('\n')[^1], CultureInfo.InvariantCulture);

    public static string Launch(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        var errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode is 0 or 3 ? output : throw new InvalidOperationException(errors.Result[..Math.Min(300, errors.Result.Length)]);
    }

    /// <summary>The medians of several runs: as many as fit in about five seconds, from three to eleven.</summary>
    public Cost Repeated(params string[] arguments)
    {
        List<Cost> costs = [Once(arguments)];
        while (costs.Count < Math.Clamp(5 / costs[0].Seconds, 3, 11))
        {
            costs.Add(Once(arguments));
        }

        double Median(Func<Cost, double> part) => Inference.Sample.Median([.. costs.Select(part)]);
        return new(Median(cost => cost.CpuSeconds), Median(cost => cost.Seconds), costs.Max(cost => cost.Megabytes));
    }

    /// <summary>The fastest of seven runs of each, taken in turn, so that a slow spell of the machine does not pass for a difference.</summary>
    public (Cost First, Cost Second) Paired(string[] common, string[] first, string[] second)
    {
        (Cost First, Cost Second)[] pairs = [.. Enumerable.Range(0, 7).Select(_ => (Once([.. common, .. first]), Once([.. common, .. second])))];
        Cost Fastest(IEnumerable<Cost> costs) => costs.MinBy(cost => cost.Seconds)! with { Megabytes = costs.Max(cost => cost.Megabytes) };
        return (Fastest(pairs.Select(pair => pair.First)), Fastest(pairs.Select(pair => pair.Second)));
    }

    public Cost Once(params string[] arguments)
    {
        (double before, long start) = (ChildSeconds(), Stopwatch.GetTimestamp());
        Launch("/usr/bin/time", ["-f", "%M", "-o", this["memory"], Path.GetFullPath("artifacts/native/weir"), .. arguments]);
        return new(ChildSeconds() - before, Stopwatch.GetElapsedTime(start).TotalSeconds, double.Parse(File.ReadAllLines(this["memory"])[^1], CultureInfo.InvariantCulture) * 1024 / 1e6);
    }

    /// <summary><c>weir assess --no-report</c>, every analysis of which must succeed.</summary>
    public Cost Assess(string file, params string[] options)
    {
        var cost = Repeated(["assess", file, "--no-report", "--out", Results, .. options]);
        RequireSuccess();
        return cost;
    }

    /// <summary>Throws if an analysis of the last assessment failed.</summary>
    public void RequireSuccess()
    {
        if (ResultFolder.Read(Results).Analyses.FirstOrDefault(analysis => analysis.Failure is not null) is { } failed)
        {
            throw new InvalidOperationException(failed.Failure!.English);
        }
    }

    /// <summary>A copy of a case's stock file with keys added to its first analysis, in place of any of the same names.</summary>
    public string Variant(string name, params string[] keys)
    {
        var kept = File.ReadLines(Case(name)).Where(line => !keys.Any(key => line.StartsWith(key.Split('=')[0] + "=", StringComparison.Ordinal))).ToList();
        kept.InsertRange(kept.IndexOf("[[analysis]]") + 1, keys);
        File.WriteAllText(this["stock.toml"], string.Join('\n', kept).Replace("\"../../", $"\"{Shared}/"));
        return this["stock.toml"];
    }

    public void Dispose() => Directory.Delete(scratch, recursive: true);

    // User and system time, as seconds and microseconds, begin the structure.
    private static double ChildSeconds()
    {
        long[] usage = new long[18];
        return GetUsage(Children, usage) == 0 ? usage[0] + usage[2] + ((usage[1] + usage[3]) / 1e6) : double.NaN;
    }

    [DllImport("libc", EntryPoint = "getrusage")]
    private static extern int GetUsage(int who, [Out] long[] usage);
}
