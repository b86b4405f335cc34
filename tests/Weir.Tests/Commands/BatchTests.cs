namespace Weir.Tests.Commands;

public sealed class BatchTests : IDisposable
{
    private readonly Scratch scratch = new();

    public BatchTests()
    {
        Samples.Write(scratch, "stocks/cod", Samples.Proxy, lastIndex: 30);
        Samples.Write(scratch, "stocks/north/cod", Samples.Proxy, lastIndex: 60);
        Samples.Write(scratch, "stocks/plaice", "[stock]\nname = \"=1+1\"\n" + Samples.Proxy, lastIndex: 90);
        scratch.Write("stocks/broken.toml", "[data]\ncatch = \"absent.csv\"");
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_broken_stock_stops_no_other_and_the_summary_has_a_row_for_each()
    {
        Assert.Equal(3, Batch("out").Status);
        string[] lines = File.ReadAllLines(scratch["out/summary.csv"]);
        Assert.Matches("^broken,broken.toml,,failed,.*absent.csv", lines[1]);
        Assert.StartsWith("stock,cod/stock.toml,cod,done,bmsy-proxy,bmsy-proxy,,2013,critical,,,,unknown,,40,80,", lines[2]);
        Assert.StartsWith("stock,north/cod/stock.toml,north-cod,done,bmsy-proxy,bmsy-proxy,,2013,cautious", lines[3]);
        Assert.StartsWith("'=1+1,", lines[4]);
        Assert.DoesNotContain(scratch.Folder, Samples.Contents(scratch["out"]));
    }

    [Fact]
    public void A_rerun_does_only_what_changed()
    {
        Batch("out");
        Assert.Contains("Assessed: 0. Unchanged since an earlier run: 3.", Batch("out").Output);
        scratch.Write("stocks/cod/index.csv", Samples.Index(95).Csv);
        File.Delete(scratch["out/plaice/status.csv"]);
        Assert.Contains("Assessed: 2. Unchanged since an earlier run: 1.", Batch("out").Output);
        Assert.Contains("2013,healthy", File.ReadAllLines(scratch["out/summary.csv"])[2]);
        Assert.Contains("Assessed: 3.", Batch("out", "--seed", "2").Output);
    }

    [Fact]
    public void Shards_that_run_at_once_gather_into_the_files_of_a_single_run()
    {
        Batch("single");
        Parallel.For(1, 4, shard => Batch("sharded", "--shard", $"{shard}/3"));
        Assert.False(File.Exists(scratch["sharded/summary.csv"]));
        Assert.Contains("Assessed: 0.", Batch("sharded").Output);
        Assert.Equal(Samples.Contents(scratch["single"]), Samples.Contents(scratch["sharded"]));
    }

    [Fact]
    public void A_killed_batch_resumes_with_nothing_lost()
    {
        Enumerable.Range(0, 40).ToList().ForEach(number => Samples.Write(scratch, $"stocks/s{number}", Samples.Proxy, 20 + number));
        using (var process = Launch.Start(scratch.Folder, "batch", "stocks", "--out", "killed", "--threads", "1"))
        {
            SpinWait.SpinUntil(() => process.HasExited || Directory.Exists(scratch["killed/s1"]));
            process.Kill();
            process.WaitForExit();
        }

        int kept = Directory.GetDirectories(scratch["killed"]).Count(folder => Path.GetFileName(folder)[0] != '.');
        Assert.True(kept >= 5);
        Assert.Contains($"Unchanged since an earlier run: {kept}.", Batch("killed").Output);
        Batch("whole");
        Assert.Equal(Samples.Contents(scratch["whole"]), Samples.Contents(scratch["killed"]));
    }

    private (int Status, string Output, string Errors) Batch(string folder, params string[] options) => Run.Command(["batch", scratch["stocks"], "--out", scratch[folder], .. options]);
}
