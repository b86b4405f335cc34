using Weir.Input;
using Weir.Methods;
using Weir.Output;
using Weir.Reference;
using Weir.Stocks;

namespace Weir.Starters;

/// <summary>A commented stock file for a user's tables, to be written in the current folder. A table whose reading is open is left as a comment, with the question.</summary>
internal sealed class StarterFile
{
    public const string FileName = "stock.toml";
    private const int CommentWidth = 110;
    private readonly Language language;
    private readonly InputFiles files = new(Environment.CurrentDirectory);
    private readonly List<string> lines = [], openTables = [];
    private SettingTable root = [];

    public StarterFile(IEnumerable<string> paths, Language language)
    {
        this.language = language;
        var data = new SettingTable();
        foreach (string path in paths)
        {
            Take(path, data);
        }

        root[StockFileKeys.Data.Name] = new(data);
        var notes = new List<Problem>();
        var stock = StockFile.Build(root, new(FileName), files, notes);
        Warnings.AddRange(notes.Select(note => note.Text));
        var advice = new StockAdvice(stock);

        lines.Add($"#:schema ./{StockSchema.FileName}");
        Comment(StarterText.Introduction);
        lines.Add($"format = {StockFileKeys.CurrentFormat}");
        WriteStock(stock, Path.GetFileName(Environment.CurrentDirectory));
        lines.AddRange(["", "[data]", .. data.Select(table => $"{table.Key} = {Short(table.Value).ToToml()}"), .. openTables]);
        WriteUnlocking("data", Tables.All.Where(table => !data.ContainsKey(table.Name)).Select(table => (table.Name, table.Help)), advice);
        WriteSection("biology", Biology.OfOneSex, advice);
        WriteSection("assumptions", AnalysisKeys.Assumptions, advice);
        WriteAnalyses(stock, advice);
    }

    /// <summary>Values that show how each key is written. They describe no stock.</summary>
    public static IReadOnlyDictionary<string, string> Samples { get; } = new Dictionary<string, string>
    {
        ["natural_mortality"] = "0.2",
        ["linf"] = "60",
        ["k"] = "0.15",
        ["t0"] = "0",
        ["length_cv"] = "0.1",
        ["weight_a"] = "0.00001",
        ["weight_b"] = "3",
        ["length_maturity_50"] = "35",
        ["length_maturity_95"] = "42",
        ["age_maturity"] = "5",
        ["max_age"] = "25",
        ["steepness"] = "0.7",
        ["m_over_k"] = "1.5",
        ["resilience"] = "\"medium\"",
        ["final_depletion"] = "{ prior = \"uniform\", min = 0.2, max = 0.6 }",
        ["initial_depletion"] = "{ prior = \"uniform\", min = 0.5, max = 0.9 }",
        ["r"] = "{ prior = \"uniform\", min = 0.2, max = 0.8 }",
        ["b0"] = "{ prior = \"loguniform\", min = 10000, max = 500000 }",
        ["reference_years"] = "[2000, 2010]",
    };

    public List<Phrase> Warnings { get; } = [];

    public string Text => string.Join('\n', lines) + "\n";

    private static Setting Short(Setting entry) => entry.Table is { Count: 1 } only ? only.GetAt(0).Value : entry;

    private void Take(string path, SettingTable data)
    {
        string name = path.Length == 0 ? path : Path.GetRelativePath(".", path).Replace(Path.DirectorySeparatorChar, '/');
        byte[] bytes = files.Read(name, null, InputLimits.TableBytes);
        if (TableFinder.LooksLikeStockFile(bytes))
        {
            throw new InputException(null, StarterText.NotATable(name));
        }

        List<Problem> faults = [], notes = [];
        var (settings, tables) = InputException.Collect(faults, () => TableFinder.Find(name, files, notes));
        Warnings.AddRange(notes.Select(note => note.Text));
        if (faults.Count > 0)
        {
            LeaveOpen(Tables.Catch.Name, Setting.FromPairs((StockFileKeys.File.Name, name)), [.. faults.Select(fault => fault.Text), StarterText.WhichTable]);
            return;
        }

        foreach (var (table, entry) in tables)
        {
            var problems = new List<Problem>();
            new TableSource(files, problems, []).ReadAll(new() { [table] = entry });
            if (problems.Count > 0 || !data.TryAdd(table, entry))
            {
                LeaveOpen(table, entry, problems.Count > 0 ? [.. problems.Take(3).Select(problem => problem.Text)] : [StarterText.SecondTable(name, table)]);
            }
        }

        root = root.OverriddenBy(settings, StockFileKeys.Stock.Name, "biology", "assumptions");
    }

    private void LeaveOpen(string table, Setting entry, Phrase[] reasons)
    {
        var why = Phrase.Join(" ", reasons);
        Warnings.Add(why.Then(StarterText.LeftAsComment(FileName)));
        openTables.AddRange([.. Wrapped(why), $"# {table} = {entry.ToToml()}"]);
    }

    private void WriteStock(Stock stock, string folder)
    {
        var written = stock.Section(StockFileKeys.Stock.Name).Written;
        lines.AddRange(["", "[stock]"]);
        foreach (var key in StockFileKeys.Stock.Accepts.Keys)
        {
            var value = written.Find(key.Name) ?? key.DefaultSetting ?? (key == StockFileKeys.Name ? new(folder) : null);
            lines.Add(value is null ? $"# {key.Name} = \"\"" : $"{key.Name} = {value.ToToml()}" + (key.DefaultSetting is null ? "" : $"    # {key.Accepts.Description.In(language)}"));
        }
    }

    private void WriteSection(string section, Option[] keys, StockAdvice advice)
    {
        var written = root.Find(section)?.Table ?? [];
        lines.AddRange(["", $"[{section}]", .. written.Select(entry => $"{entry.Key} = {entry.Value.ToToml()}")]);
        WriteUnlocking(section, keys.Where(key => !written.ContainsKey(key.Name)).Select(key => (key.Name, key.Help)), advice);
    }

    private void WriteUnlocking(string section, IEnumerable<(string Name, Phrase Help)> keys, StockAdvice advice)
    {
        foreach (var (name, help) in keys)
        {
            if (advice.Methods.Where(method => method.Missing.Contains($"{section}.{name}")).Select(method => method.Method).ToArray() is [_, ..] waiting)
            {
                Comment(StarterText.NeededBy(name, help, waiting));
                lines.Add($"# {name} = {Samples.GetValueOrDefault(name) ?? $"\"{name}.csv\""}");
            }
        }
    }

    // The advice covers the data-limited methods. Another is named only if none of those applies, and it takes the tables as they are.
    private void WriteAnalyses(Stock stock, StockAdvice advice)
    {
        string[] applicable = [.. advice.Methods.Where(method => method.Applicable).Select(method => method.Method)];
        string[] others = [.. Catalogue.All.Where(method => method.RequiredTables.Concat(method.OptionalTables).Any(stock.Tables.ContainsKey) && method.RequiredTables.All(stock.Tables.ContainsKey))
            .Select(method => method.Name).Except(advice.Methods.Select(method => method.Method))];
        string[] ready = applicable.Length > 0 ? [] : [.. others.Where(method => InputException.Collect([], () => Assessor.Check(stock, [stock.DefaultAnalysis(method) with { Automatic = false }])) is not null)];
        lines.Add("");
        Comment(applicable.Length > 0 ? StarterText.RunsNow(applicable) : ready.Length > 0 ? StarterText.OwnAnalyses : StarterText.NothingRuns);
        lines.AddRange(ready.SelectMany(method => new[] { "[[analysis]]", $"method = \"{method}\"", "" }));
        lines.AddRange(applicable.Concat(others).Take(ready.Length > 0 ? 0 : 1).SelectMany(method => new[] { "# [[analysis]]", $"# method = \"{method}\"" }));
        Warnings.AddRange(applicable.Length + ready.Length == 0 ? [StarterText.NothingRuns] : []);
    }

    private void Comment(Phrase text) => lines.AddRange(Wrapped(text));

    private List<string> Wrapped(Phrase text) => FigureSvg.Plain(text.In(language)).Split(' ').Aggregate(new List<string> { "#" }, (wrapped, word) =>
    {
        wrapped.AddRange(wrapped[^1].Length + word.Length > CommentWidth ? ["#"] : []);
        wrapped[^1] += " " + word;
        return wrapped;
    });
}
