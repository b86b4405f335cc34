using Weir.Output;

namespace Weir.Tests.Output;

public sealed class ResultFolderTests
{
    private static readonly AssessmentResult Result = Run.Assess(Samples.Proxy, Samples.Catch, Samples.Index(30));

    [Fact]
    public void Results_read_back_as_they_were_written()
    {
        using var scratch = new Scratch();
        ResultFolder.Write(Result, scratch["out"]);
        var read = ResultFolder.Read(scratch["out"]);
        Assert.Equal(Result.Lead.Statuses, read.Lead.Statuses);
        Assert.Equal(Result.Lead.Estimates.Count, read.Lead.Estimates.Count);
        Assert.Equal(40, read.Lead.Value("limit"));
        Assert.Equal(Result.Checksums, read.Checksums);
    }

    [Theory]
    [InlineData(1, 3, 3)]
    [InlineData(1, 5000, 5000)]
    [InlineData(2, 3, null)]
    public void The_list_of_files_is_read_however_long_it_is(int format, int count, int? read)
    {
        string json = $$"""{ "format": {{format}}, "inputs": [{ "files": 0 }], "files": [{{string.Join(',', Enumerable.Range(0, count).Select(file => $"\"figures/{file}.svg\""))}}], "lead": null }""";
        Assert.Equal(read, Weir.Output.ResultJson.FilesOf(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(json)))?.Length);
    }

    [Fact]
    public void A_rerun_removes_Weirs_old_files_and_no_other()
    {
        using var scratch = new Scratch();
        ResultFolder.Write(Result, scratch["out"]);
        string[] own = [scratch.Write("out/notes.txt", "mine"), scratch.Write("out/figures/map.svg", "mine")];
        ResultFolder.Write(Assessor.Assess(Result.Stock, new() { Report = false }), scratch["out"]);
        Assert.Equal(["estimates.csv", "map.svg", "notes.txt", "results.json", "status.csv"], Directory.GetFiles(scratch["out"], "*", SearchOption.AllDirectories).Select(Path.GetFileName).Order());
        Assert.All(own, file => Assert.Equal("mine", File.ReadAllText(file)));
    }

    [Fact]
    public void A_users_file_under_one_of_Weirs_names_stops_the_run()
    {
        using var scratch = new Scratch();
        string own = scratch.Write("out/report.html", "<p>Last year's</p>");
        Assert.Contains("is not one of Weir's results", Assert.Throws<InputException>(() => ResultFolder.Write(Result, scratch["out"])).Message);
        Assert.Equal([own], Directory.GetFileSystemEntries(scratch["out"]));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_full_disk_or_an_interrupt_leaves_earlier_results_whole(bool withUsersFile)
    {
        using var scratch = new Scratch();
        ResultFolder.Write(Result, scratch["out"]);
        scratch.Write(withUsersFile ? "out/notes.txt" : "notes.txt", "mine");
        string before = Samples.Contents(scratch.Folder);
        var other = Run.Assess(Samples.Proxy, Samples.Index(90));
        Assert.Throws<InputException>(() => ResultFolder.WriteWith([("last", _ => throw new IOException("No space left on device"))], other, scratch["out"], Language.English, default));
        Assert.Throws<OperationCanceledException>(() => ResultFolder.Write(other, scratch["out"], Language.English, new(canceled: true)));
        Assert.Equal(before, Samples.Contents(scratch.Folder));
    }

    [Fact]
    public void A_kill_while_writing_leaves_whole_results_and_the_next_run_clears_what_it_left()
    {
        using var scratch = new Scratch();
        string file = Samples.Write(scratch, "cod", "[biology]\nnatural_mortality = 0.1\n[[analysis]]\nmethod = \"dcac\"\nfinal_depletion = 0.5\ndraws = 1000000");
        ResultFolder.Write(Result, scratch["cod/results"]);
        string before = Samples.Contents(scratch["cod/results"]);
        using (var process = Launch.Start(scratch.Folder, "assess", file, "--save-draws"))
        {
            SpinWait.SpinUntil(() => process.HasExited || Directory.GetDirectories(scratch["cod"]).Length > 1);
            process.Kill();
            process.WaitForExit();
        }

        Assert.True(before == Samples.Contents(scratch["cod/results"]) || File.ReadLines(scratch["cod/results/draws/dcac.csv"]).Count() == 1_000_001);
        ResultFolder.Write(Result, scratch["cod/results"]);
        Assert.Equal([scratch["cod/results"]], Directory.GetDirectories(scratch["cod"]));
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("-cmd", "'-cmd")]
    [InlineData("-0.5", "-0.5")]
    public void A_spreadsheet_runs_no_cell(string text, string cell) => Assert.Equal(cell, Csv.Text(text));
}
