using System.Runtime.InteropServices;

namespace Weir.Stocks;

/// <summary>
/// A table in its canonical long form, its rows in order of year. A missing number is NaN and missing text is empty; a column
/// that the file lacks is missing throughout. A row whose <see cref="TableKind.Value"/> is required and missing is left out.
/// </summary>
internal sealed class Table(TableKind kind, Place place, int[] lines, OrderedDictionary<string, Array> columns)
{
    public TableKind Kind => kind;

    /// <summary>The file, and the sheet of a workbook.</summary>
    public Place Place => place;

    public int Count => lines.Length;

    /// <summary>The columns present: the kind's by their canonical names, and any others that it keeps by their headers.</summary>
    public IEnumerable<string> ColumnNames => columns.Keys;

    /// <summary>The header that each column has in the file.</summary>
    public IReadOnlyDictionary<string, string> Headers { get; init; } = new Dictionary<string, string>();

    /// <summary><c>classes = "lower"</c>: a length is its class's lower bound, not its middle.</summary>
    public bool LowerBounds { get; init; }

    /// <summary>How the file was understood, for <c>weir check</c>.</summary>
    public TableReading? Reading { get; init; }

    public IEnumerable<Row> Rows => Enumerable.Range(0, Count).Select(index => new Row(this, index));

    /// <summary>The distinct years, ascending.</summary>
    public int[] Years => field ??= kind.Time is null ? [] : [.. Numbers(kind.Time).Where(double.IsFinite).Select(year => (int)year).Distinct().Order()];

    public bool Has(Column column) => columns.ContainsKey(column.Name);

    /// <summary>A <c>double[]</c> or a <c>string[]</c>, or null; not to be changed.</summary>
    public Array? Find(string name) => columns.GetValueOrDefault(name);

    public double[] Numbers(Column column) => Find(column.Name) as double[] ?? [.. Enumerable.Repeat(double.NaN, Count)];

    /// <summary>The distinct values of a text column, in the order that the file first has them.</summary>
    public string[] Levels(Column column)
    {
        if (Find(column.Name) is not string[] texts)
        {
            return Count > 0 ? [""] : [];
        }

        var firstLines = new Dictionary<string, int>();
        for (int row = 0; row < texts.Length; row++)
        {
            ref int first = ref CollectionsMarshal.GetValueRefOrAddDefault(firstLines, texts[row], out bool seen);
            first = seen ? Math.Min(first, lines[row]) : lines[row];
        }

        return [.. firstLines.OrderBy(level => level.Value).Select(level => level.Key)];
    }

    public int LineOf(int row) => lines[row];

    public Table Where(Func<Row, bool> keep) => Take([.. Rows.Where(keep).Select(row => row.Index)]);

    /// <summary>The rows of those years, and those with no year.</summary>
    public Table Within(YearRange? years) =>
        years is { } range && kind.Time is { } time ? Where(row => double.IsNaN(row[time]) || range.Contains(row[time])) : this;

    public Table With(Column column, double[] values) =>
        new(kind, place, lines, new(columns) { [column.Name] = values }) { Headers = Headers, LowerBounds = LowerBounds, Reading = Reading };

    public Table Take(int[] rows)
    {
        T[] Pick<T>(T[] values) => Array.ConvertAll(rows, row => values[row]);
        var kept = columns.Select(column => KeyValuePair.Create(column.Key, column.Value is double[] numbers ? Pick(numbers) : (Array)Pick((string[])column.Value)));
        return new(kind, place, Pick(lines), new(kept)) { Headers = Headers, LowerBounds = LowerBounds, Reading = Reading };
    }
}

/// <summary>One row of a <see cref="Table"/>.</summary>
internal readonly record struct Row(Table Table, int Index)
{
    /// <summary>The year of a row that has one.</summary>
    public int Year => (int)this[Table.Kind.Time!];

    public int Line => Table.LineOf(Index);

    /// <summary>A number, NaN if it is missing.</summary>
    public double this[Column column] => Table.Find(column.Name) is double[] numbers ? numbers[Index] : double.NaN;

    public double? Find(Column column) => this[column] is var value && double.IsNaN(value) ? null : value;

    public string Text(Column column) => Table.Find(column.Name) is string[] texts ? texts[Index] : "";

    public Place Place(Column? column = null) => Table.Place with { Line = Line, Column = column is null ? null : Table.Headers.GetValueOrDefault(column.Name) };

    public InputException Refusal(Column? column, Phrase message) => new(Place(column), message);
}

/// <summary>What the reader made of a file.</summary>
internal sealed record TableReading(string Format, string? Encoding, string? Separator, string? DecimalMark, string Layout)
{
    /// <summary>Rows that hold no data: their lines, and why.</summary>
    public IReadOnlyList<(int[] Lines, Phrase Why)> Skipped { get; init; } = [];

    /// <summary>In a long table, the lines that were left out for lack of a value.</summary>
    public IReadOnlyList<int> EmptyLines { get; init; } = [];

    public IReadOnlyList<string> UnusedColumns { get; init; } = [];

    /// <summary>The headers that may name a column's unit, each with what is written under it.</summary>
    public IReadOnlyList<(Column Column, string Text)> Labels { get; init; } = [];

    /// <summary>In a wide table, the column whose values are the headers <see cref="WideColumns"/>.</summary>
    public string? Across { get; init; }

    public IReadOnlyList<string> WideColumns { get; init; } = [];

    public bool Scaled { get; init; }
}
