using Weir.Input;
using Weir.Methods;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Reference;

/// <summary>The manual's reference pages in Markdown, from the declarations.</summary>
internal static class ReferencePages
{
    private const string Notice = "<!-- Generated from the declarations: see docs/architecture.md. -->";

    /// <summary>By path under docs/reference.</summary>
    public static IEnumerable<(string Name, string Text)> All() =>
    [
        ("README.md", Page([
            "# Reference",
            "Every [key of the stock file and column of a table](stock-file.md), the [JSON Schema](stock.schema.json), and each method's inputs, options, results, assumptions and limits. `weir methods NAME` prints the same, in English or French.",
            Table(["method", "gives"], Catalogue.Families.SelectMany(family => family.Methods.Select(method => new[] { $"[`{method.Name}`]({family.Name}.md#{method.Name})", method.Summary.English }))),
        ])),
        ("stock-file.md", Page([
            "# The stock file's keys",
            .. StockFileKeys.Sections.Where(section => section.Accepts.Keys.Count > 0 && section != StockFileKeys.Data).SelectMany(section => new[]
            {
                $"## `[{section.Name}]`", section.Help.Capitalized().English + ".", Table(MethodPage.KeyTable(section.Accepts.Keys, section.Name == "biology" ? 1 : 2)),
            }),
            "## `[data]`",
            "Each table is a file's name, or these keys.",
            Table(MethodPage.KeyTable(StockFileKeys.Source.Keys)),
            Table(["table", "holds", "columns", "optional columns"], Tables.All.Select(table => new[] { $"`{table.Name}`", table.Help.English, Names(table.Required), Names(table.Columns.Except(table.Required)) })),
            "## `[[analysis]]`",
            "Every analysis takes these keys.",
            Table(MethodPage.KeyTable(StockFileKeys.OfEveryAnalysis, depth: 1)),
            Table(MethodPage.KeyTable(AnalysisKeys.Verdict.Accepts.Keys)),
            "Each method says which of these it honours. Any other is an error.",
            Table(MethodPage.KeyTable(Catalogue.All.SelectMany(method => method.Keys.Except(method.Options)).Distinct())),
        ])),
        .. Catalogue.Families.Where(family => family.Methods.Count > 0).Select(family => (family.Name + ".md", Page([$"# {family.Title}", .. family.Methods.SelectMany(Describe)]))),
        (StockSchema.FileName, StockSchema.Write(Language.English)),
    ];

    private static IEnumerable<string> Describe(Method method) =>
    [
        $"## {method.Name}",
        $"{method.Title}. {method.Summary}",
        .. MethodPage.Sections(method).SelectMany(section => new[] { $"### {section.Heading}", section.Table is null ? "" : Table(section.Table), string.Join('\n', section.Items.Select(item => $"- {item}")) }),
    ];

    private static string Page(IEnumerable<string> blocks) => string.Join("\n\n", blocks.Prepend(Notice).Where(block => block.Length > 0)) + "\n";

    private static string Names(IEnumerable<Column> columns) => string.Join(", ", columns.Select(column => $"`{column.Name}`"));

    private static string Table(Grid grid) => Table([.. grid.Headers.Select(header => header.English)], grid.Rows.Select(row => row.Select(cell => cell.Text.English)));

    private static string Table(string[] headers, IEnumerable<IEnumerable<string>> rows) =>
        string.Join('\n', rows.Prepend(headers.Select(_ => "---")).Prepend(headers).Select(row => $"| {string.Join(" | ", row.Select(cell => cell.Replace("|", "\\|").Replace("\t", "\\t")))} |"));
}
