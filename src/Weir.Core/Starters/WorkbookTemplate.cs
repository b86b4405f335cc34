using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using Weir.Input;
using Weir.Stocks;

namespace Weir.Starters;

/// <summary>An Excel workbook to fill in, which <c>weir assess</c> reads with no stock file.</summary>
internal static class WorkbookTemplate
{
    public const string FileName = "stock.xlsx";

    public static void Write(Stream stream, Language language) => WriteAsync(stream, language).GetAwaiter().GetResult();

    private static async Task WriteAsync(Stream stream, Language language)
    {
        await using var book = await Spreadsheet.CreateNewAsync(stream);
        var bold = book.AddStyle(new Style { Font = { Bold = true } });
        async Task Sheet(Phrase name, double[] widths, Phrase[] headers, IEnumerable<Phrase[]> rows)
        {
            var options = new WorksheetOptions { FrozenRows = 1 };
            widths.Index().ToList().ForEach(width => options.Column(width.Index + 1).Width = width.Item);
            await book.StartWorksheetAsync(name.In(language), options);
            await book.AddHeaderRowAsync([.. headers.Select(header => header.In(language))], bold);
            foreach (var row in rows)
            {
                await book.AddRowAsync(row.Select(cell => new DataCell(cell == Phrase.Empty ? null : cell.In(language))).ToArray());
            }
        }

        (string Section, IEnumerable<Option> Keys)[] sections =
        [
            (StockFileKeys.Stock.Name, StockFileKeys.Stock.Accepts.Keys),
            ("biology", Biology.OfOneSex.Where(key => StarterFile.Samples.ContainsKey(key.Name))),
            ("assumptions", AnalysisKeys.Assumptions),
        ];
        var keys = sections.SelectMany(section => section.Keys.Select(key => new[]
        {
            Phrase.Verbatim($"{section.Section}.{key.Name}"),
            Phrase.Verbatim(key.DefaultSetting?.Value as string ?? ""),
            key.Help,
            StarterFile.Samples.GetValueOrDefault(key.Name) is { } sample && sample[0] != '"' ? Phrase.Verbatim(sample) : key.Accepts.Description,
        }));
        await Sheet(StarterText.GuideSheet, [130], [StarterText.GuideTitle], StarterText.Guide.Select(line => new[] { line }));
        await Sheet(Phrase.Verbatim("stock"), [32, 22, 80, 50], [ReferenceText.Key, ReportText.Value, ReferenceText.Meaning, StarterText.SuchAs], keys);
        foreach (var (name, headers) in StarterText.TableSheets)
        {
            await Sheet(name, [.. headers.Select(_ => 14.0)], headers, []);
        }

        await book.FinishAsync();
    }
}
