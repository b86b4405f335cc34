using Weir.Input;
using Weir.Stocks;

namespace Weir.Tests.Docs;

/// <summary>Runs each part of a stock file that the docs show. It is laid over an example, and given any earlier analysis that it names.</summary>
public sealed class FragmentTests
{
    private const string Groundfish = "simulated-groundfish", Production = "simulated-production", Herring = "simulated-river-herring", Salmon = "margaree-salmon";

    // A page's fragments take these examples in turn, and the last one serves the rest.
    private static readonly Dictionary<string, string[]> Examples = new()
    {
        ["docs/self-test.md"] = ["sturgeon-tags"],
        ["docs/stock-file.md"] = [Production],
        ["docs/tutorial.md"] = [Production],
        ["docs/guides/river-herring.md"] = [Herring],
        ["docs/guides/salmon.md"] = [Salmon],
        ["docs/methods/river-herring.md"] = [Herring],
        ["docs/methods/salmon.md"] = [Salmon],
        ["docs/methods/supporting.md"] = ["sturgeon-tags", Production, Groundfish, "simulated-sturgeon"],
        ["docs/methods/surplus-production.md"] = [Production],
    };

    // What the prose beside a fragment says is there.
    private static readonly string[] Implied =
    [
        "[[analysis]]\nid = \"proxy\"\nmethod = \"spawner-production\"\nfrom = \"sca\"",
        .. FragmentTables.Rivers.Select(river => $"[[analysis]]\nid = \"{river.ToLowerInvariant()}\"\nlike = \"run\"\nriver = \"{river}\""),
    ];

    public static IEnumerable<object[]> Fragments => ((IEnumerable<string>)DocsTests.Pages).SelectMany(page => FragmentsOf(page).Select((_, position) => new object[] { page, position }));

    [Theory]
    [MemberData(nameof(Fragments))]
    public void A_fragment_of_a_stock_file_runs(string page, int position)
    {
        string[] choices = Examples.GetValueOrDefault(page.Replace('\\', '/'), [Groundfish]), fragments = FragmentsOf(page);
        string example = Samples.Example(choices[Math.Min(position, choices.Length - 1)]), text = fragments[position];
        using var scratch = new Scratch();
        FragmentTables.Write(scratch, Path.GetDirectoryName(example), text);
        var (under, own) = (TomlReader.Read(File.ReadAllText(example), "example"), TomlReader.Read(text.Contains('[') ? text : "[[analysis]]\nmethod = \"spict\"\n" + text, page));

        Setting[] earlier = [.. fragments[..position].Reverse().Concat(Implied).Select(other => TomlReader.Read(other, page)).Append(under).SelectMany(AnalysesOf)];
        var wanted = AnalysesOf(own) is [_, ..] analyses ? analyses : AnalysesOf(TomlReader.Read($"[[analysis]]\nmethod = \"{(own.ContainsKey("data") ? "trend" : "spict")}\"", page));
        IEnumerable<Setting> WithSources(Setting analysis) => SourcesOf(analysis).SelectMany(id => WithSources(wanted.Concat(earlier).First(other => id.Equals(IdOf(other))))).Append(analysis);
        var root = under.OverriddenBy(own, "biology");
        root["data"] = own.Find("data")
            ?? fragments[..position].Select(other => TomlReader.Read(other, page)).LastOrDefault(other => AnalysesOf(other).Select(IdOf).Intersect(wanted.SelectMany(SourcesOf)).Any())?.Find("data") ?? under["data"];
        root["analysis"] = new(wanted.SelectMany(WithSources).Distinct().ToArray(), new(page));

        var result = Assessor.Assess(StockFile.Build(root, new(page), new(scratch.Folder), []), new() { Report = false });
        Assert.All(result.Analyses, analysis => Assert.True(analysis is { Failure: null, Estimates.Count: > 0 }, $"{analysis.Id}: {analysis.Failure}"));
    }

    // A block that names a file is written there, and run by its page's commands.
    private static string[] FragmentsOf(string page) => [.. DocsTests.BlocksOf(page).Where(block => block is { Kind: "toml", File: "" }).Select(block => block.Code)];

    private static object IdOf(Setting analysis) => (analysis.Table.Find("id") ?? analysis.Table["method"]).Value;

    private static IEnumerable<object> SourcesOf(Setting analysis) =>
        new[] { "like", "from" }.Select(analysis.Table.Find).OfType<Setting>().SelectMany(named => named.List ?? [named]).Select(id => id.Value);

    private static Setting[] AnalysesOf(SettingTable root) => [.. root.Find("analysis")?.List ?? []];
}
