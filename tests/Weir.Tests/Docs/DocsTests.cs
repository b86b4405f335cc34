using System.Diagnostics;
using System.Text.RegularExpressions;
using Weir.Reference;

namespace Weir.Tests.Docs;

public sealed partial class DocsTests
{
    private static readonly string Docs = Path.Combine(Repository.Root, "docs");

    public static TheoryData<string> Pages => [.. Directory.GetFiles(Docs, "*.md", SearchOption.AllDirectories).Append(Path.Combine(Repository.Root, "README.md")).Select(page => Path.GetRelativePath(Repository.Root, page)).Order()];

    public static TheoryData<string> PagesWithCommands => [.. ((IEnumerable<string>)Pages).Where(page => BlocksOf(page).Any(block => block.Kind == "sh" && block.Code.Contains("weir ")) && !BlocksOf(page).Any(block => block.Kind == "r"))];

    [Fact]
    public void The_reference_pages_are_current()
    {
        string folder = Directory.CreateDirectory(Path.Combine(Docs, "reference")).FullName;
        var pages = ReferencePages.All().ToList();
        if (Environment.GetEnvironmentVariable("WEIR_WRITE_DOCS") is not null)
        {
            pages.ForEach(page => File.WriteAllText(Path.Combine(folder, page.Name), page.Text));
        }

        Assert.Equal(pages.Select(page => page.Name).Order(), Directory.GetFiles(folder).Select(Path.GetFileName).Order());
        Assert.All(pages, page => Assert.True(page.Text == File.ReadAllText(Path.Combine(folder, page.Name)), $"docs/reference/{page.Name} is out of date: see docs/architecture.md."));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_pages_links_lead_somewhere(string page)
    {
        string path = Path.Combine(Repository.Root, page);
        Assert.All(Regex.Matches(File.ReadAllText(path), "\\]\\((?!http|#)([^)#]+)"), link => Assert.True(Path.Exists(Path.Combine(Path.GetDirectoryName(path), link.Groups[1].Value)), link.Value));
    }

    [ProgramTheory("bash")]
    [MemberData(nameof(PagesWithCommands))]
    public void A_pages_commands_run(string page)
    {
        var (status, errors) = Follow(page);
        Assert.True(status == 0, errors);
    }

    [ProgramTheory("Rscript")]
    [InlineData("docs/library.md")]
    public void The_R_example_runs(string page)
    {
        var (status, errors) = Follow(page);
        Assert.True(status == 0, errors);
    }

    [Fact]
    public void The_CSharp_example_runs()
    {
        using var scratch = new Scratch();
        var (path, folder) = (Samples.Example("margaree-alewife"), scratch["out"]);

        Stock stock = StockFile.Load(path);
        AssessmentResult result = Assessor.Assess(stock, new AssessmentOptions { Seed = 7 });
        ResultFolder.Write(result, folder, Language.French);

        AnalysisResult lead = ResultFolder.Read(folder).Lead;
        Zone zone = lead.Statuses[^1].Zone;
        double? limit = lead.Find("limit")?.Value;

        Assert.Equal((Zone.Healthy, 64), (zone, Math.Round(limit.Value)));
        Assert.Contains(BlocksOf("docs/library.md").Single(block => block.Kind == "csharp").Code, Regex.Replace(File.ReadAllText(Path.Combine(Repository.Root, "tests/Weir.Tests/Docs/DocsTests.cs")), "(?m)^ +", ""));
    }

    internal static (string Kind, string File, string Code)[] BlocksOf(string page) =>
        [.. Fence().Matches(File.ReadAllText(Path.Combine(Repository.Root, page))).Select(block => (block.Groups[1].Value, block.Groups[2].Value, block.Groups[3].Value))];

    /// <summary>Does what a page says in an empty folder, up to the first command that fails.</summary>
    private static (int Status, string Errors) Follow(string page)
    {
        using var scratch = new Scratch();
        string weir = scratch.Write("bin/weir", $"#!/bin/sh\nexec dotnet '{Path.Combine(AppContext.BaseDirectory, "weir.dll")}' \"$@\"\n");
        var script = BlocksOf(page).Select(block => block switch
        {
            { File: [_, ..] } => $"cat >'{block.File}' <<'END'\n{block.Code}END",
            { Kind: "r" } => $"Rscript - <<'END'\n{block.Code}END",
            { Kind: "sh" } => Regex.Replace(block.Code, "(?m)^(.*\\bdotnet .*|benchmarks/.*|tests/.*|.* --slurm.*)$", ""),
            _ => "",
        });
        using var shell = Process.Start(new ProcessStartInfo("bash", ["-ec", $"exec >/dev/null\nchmod +x '{weir}'\nPATH='{scratch["bin"]}':$PATH\n{string.Join('\n', script)}"])
        {
            WorkingDirectory = scratch.Folder,
            RedirectStandardError = true,
        });
        string errors = shell.StandardError.ReadToEnd();
        shell.WaitForExit();
        return (shell.ExitCode, errors);
    }

    [GeneratedRegex("^```(\\w*) ?(\\S*)\\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();
}
