using System.Text.Json;
using Weir.Stocks;

namespace Weir.Output;

/// <summary>How a table was understood, for <c>weir check</c>.</summary>
internal static class TableDescription
{
    public static IEnumerable<(Phrase Label, Phrase Text)> InWords(Table table)
    {
        var reading = table.Reading!;
        var values = table.Kind.Value is { } value ? table.Numbers(value).Where(double.IsFinite) : [];
        (Phrase Label, Phrase? Text)[] facts =
        [
            (CheckText.Format, reading.Format == "text" ? CheckText.TextFormat(reading.Encoding!, reading.Separator!, reading.DecimalMark!) : CheckText.WorkbookFormat(reading.Format, table.Place.Sheet!)),
            (CheckText.Layout, reading.Across is { } across ? CheckText.Wide(across, reading.WideColumns) : reading.Layout == "fish" ? CheckText.OneRowAFish : CheckText.Long),
            (CheckText.Columns, Phrase.Join(", ", table.Headers.Select(column => CheckText.Became(column.Key, column.Value)))),
            (CheckText.Unused, reading.UnusedColumns.Count > 0 ? CheckText.Names(reading.UnusedColumns) : null),
            .. reading.Skipped.Select(rows => (CheckText.Skipped, (Phrase?)CheckText.Lines(rows.Lines, rows.Why))),
            (CheckText.NoValue, reading.EmptyLines.Count > 0 ? CheckText.Lines(reading.EmptyLines, CheckText.ReadAsMissing) : null),
            (CheckText.Rows, Numerals.Of(table.Count, "F0")),
            (CheckText.Values, values.Any() ? CheckText.Range(values.Min(), values.Max(), values.Sum()) : null),
            .. NamedColumns(table).Select(column => (Phrase.Verbatim(column.Name), (Phrase?)CheckText.Names(table.Levels(column)))),
            (ReportText.YearsHeading, table.Years is [var first, ..] ? CheckText.Span(first, table.Years[^1]) : null),
            (CheckText.Gaps, table.Years.Length == 0 ? null : GapsOf(table) is [_, ..] gaps ? ReportText.YearList(gaps) : CheckText.None),
        ];
        return facts.Where(fact => fact.Text is not null).Select(fact => (fact.Label, fact.Text!));
    }

    public static void Write(Utf8JsonWriter json, Table table)
    {
        void Numbers(string name, IEnumerable<int> numbers)
        {
            json.WritePropertyName(name);
            json.WriteRawValue($"[{string.Join(", ", numbers)}]");
        }

        var reading = table.Reading!;
        (string Name, string? Text)[] texts =
        [
            ("table", table.Kind.Name), ("file", table.Place.File), ("sheet", table.Place.Sheet), ("format", reading.Format), ("encoding", reading.Encoding),
            ("separator", reading.Separator), ("decimal", reading.DecimalMark), ("layout", reading.Layout), ("across", reading.Across),
        ];
        Array.ForEach(texts, entry => json.WriteString(entry.Name, entry.Text));
        json.WriteStartObject("columns");
        table.Headers.ToList().ForEach(column => json.WriteString(column.Key, column.Value));
        json.WriteEndObject();
        ResultJson.WriteTexts(json, "wide_columns", reading.WideColumns);
        ResultJson.WriteTexts(json, "unused_columns", reading.UnusedColumns);
        ResultJson.WriteObjects(json, "skipped", reading.Skipped, rows =>
        {
            Numbers("lines", rows.Lines);
            ResultJson.WritePhrase(json, rows.Why);
        });
        Numbers("lines_without_value", reading.EmptyLines);
        json.WriteNumber("rows", table.Count);
        Numbers("years", table.Years.Length == 0 ? [] : [table.Years[0], table.Years[^1]]);
        Numbers("gaps", GapsOf(table));
    }

    private static int[] GapsOf(Table table) => table.Years.Length == 0 ? [] : [.. YearRange.Spanning(table.Years).All.Except(table.Years)];

    private static IEnumerable<Column> NamedColumns(Table table) => table.Kind.Columns.Where(column => column.IsText && table.Has(column) && table.Levels(column) is not [""]);
}
