using Weir.Stocks;

namespace Weir.Input;

/// <summary>A row taken as a table's header, with the headers that could be each of its columns.</summary>
internal sealed class HeaderRow
{
    /// <summary>Stands in for the year and the month.</summary>
    public static readonly Column Date = new("date", ColumnType.Text, "dates datedepeche fishingdate datededebarquement landingdate");

    private const int RowsSearched = 100;

    private HeaderRow(TableKind kind, int row, string[] texts, IReadOnlyDictionary<string, string[]> named)
    {
        (Row, LastRow) = (row, row);
        Headers = [.. texts.Select((text, position) => new Header(position, text))];
        foreach (var column in kind.Columns.Append(Date).Where(column => named.ContainsKey(column.Name)))
        {
            Candidates[column] = [.. named[column.Name].Select(name => Header.Named(Headers, name)).OfType<Header>()];
        }

        Claim(kind.Columns, (header, column) => header.Is(column.Names));
        Claim(kind.Time is { } time && !Candidates.ContainsKey(time) ? [Date] : [], (header, column) => header.Is(column.Names));
        var numbered = Unclaimed.Where(header => header.Number is not null).GroupBy(header => header.Stem).MaxBy(stem => stem.Count())?.ToArray() ?? [];
        bool years = numbered.All(header => CellDate.YearOf(header.Number) >= 1000), valueNamed = kind.Value is { } value && Candidates.ContainsKey(value);
        Across = numbered.Length < 2 || valueNamed ? null : kind.Across.FirstOrDefault(column => !column.IsText && !Has(column) && (column.Type == ColumnType.Year) == years);
        Numbered = Across is null ? [] : numbered;
        Claim(kind.Required.Where(column => !Has(column) && (Across is null || column != kind.Value)), (header, column) => header.Mentions(column.Names) && !header.SaysError);
        Score = kind.Required.Count(column => Has(column) || (column == kind.Value && Across is not null));
    }

    public int Row { get; }

    /// <summary>The row below, for a header on two rows.</summary>
    public int LastRow { get; private set; }

    public Header[] Headers { get; }

    /// <summary>A header that is a column's name hides any that only mention it.</summary>
    public Dictionary<Column, Header[]> Candidates { get; } = [];

    /// <summary>The column whose values are the headers <see cref="Numbered"/>: a year, length or age.</summary>
    public Column? Across { get; }

    public Header[] Numbered { get; } = [];

    /// <summary>The required columns found.</summary>
    public int Score { get; }

    public IEnumerable<Header> Unclaimed => Headers.Except(Candidates.Values.SelectMany(headers => headers)).Except(Numbered);

    /// <summary>The row, near the top, that names the most of a table's columns. Of equals, the widest, and then the first.</summary>
    public static HeaderRow Find(TableKind kind, Sheet sheet, IReadOnlyDictionary<string, string[]>? named = null)
    {
        HeaderRow Read(int row, string[] texts) => new(kind, row, texts, named ?? new Dictionary<string, string[]>());
        bool Wordy(string[] texts) => texts.Any(text => text.Any(char.IsLetter) && !CellNumber.IsMissing(text) && !CellNumber.IsNumber(text)) || texts[0].Length == 0;

        // A row of data may hold a column's name as text, so the search ends at the first header that lacks nothing.
        HeaderRow? best = null;
        for (int row = 0; row < Math.Min(sheet.Count, RowsSearched) && !(best?.Score == kind.Required.Count && sheet.Width(row) <= best.Headers.Length); row++)
        {
            if (sheet.Texts(row) is var texts && (best is null || Wordy(texts)) && Read(row, texts) is var found
                && (best is null || (found.Rank, texts.Count(text => text.Length > 0)).CompareTo((best.Rank, best.Headers.Count(header => header.Text.Length > 0))) > 0))
            {
                best = found;
            }
        }

        if (JoinedWithNextRow(sheet, best?.Row ?? throw new InputException(sheet.Place, ReaderText.Empty)) is { } joined)
        {
            best = Read(best.Row, joined);
            best.LastRow++;
        }

        return HasRowNames(sheet, best) ? Read(best.Row, ["", .. sheet.Texts(best.Row)]) : best;
    }

    public bool Has(Column column) => Candidates.GetValueOrDefault(column)?.Length > 0 || column == Across || (column.Name == Columns.Year.Name && Candidates.GetValueOrDefault(Date)?.Length > 0);

    // A title alone in its row is no header, whatever it mentions.
    private int Rank => Headers.Count(header => header.Text.Length > 0) > 1 ? Score : 0;

    // A header that is merged over several columns of numbers, such as "Landings", has their own names below it: "Trawl", "Gillnet".
    private static string[]? JoinedWithNextRow(Sheet sheet, int row)
    {
        string[] upper = sheet.Texts(row);
        int first = Array.FindIndex(upper, text => text.Length > 0);
        if (row + 2 >= sheet.Count || !sheet.Cell(row + 1, first).IsEmpty)
        {
            return null;
        }

        string[] lower = sheet.Texts(row + 1), joined = [.. upper, .. Enumerable.Repeat("", Math.Max(0, lower.Length - upper.Length))];
        var spanned = new HashSet<int>();
        for (int position = first + 1, head = first; position < lower.Length; position++)
        {
            head = joined[position].Length > 0 || lower[position].Length == 0 ? position : head;
            if (head != position && lower[head].Length > 0 && Enumerable.Range(row + 2, Math.Min(200, sheet.Count - row - 2)).Any(data => CellNumber.IsNumber(sheet.Cell(data, position))))
            {
                (joined[head], joined[position]) = ($"{upper[head]} {lower[head]}", $"{upper[head]} {lower[position]}");
                spanned.UnionWith([head, position]);
            }
        }

        return spanned.Count > 0 && !lower.Where((_, position) => !spanned.Contains(position)).Any(text => CellNumber.IsNumber(text)) ? joined : null;
    }

    // R's write.table gives row names no header. They are 1, 2, 3..., or words, or repeat a column.
    private static bool HasRowNames(Sheet sheet, HeaderRow header)
    {
        string[][] rows = [.. Enumerable.Range(header.LastRow + 1, Math.Min(20, sheet.Count - header.LastRow - 1)).Select(sheet.Texts)];
        return rows.Length > 1 && header.Headers[0].Text.Length > 0 && rows.All(cells => cells.Length == header.Headers.Length + 1)
            && (rows.Index().All(row => row.Item[0] == $"{row.Index + 1}") || rows.All(cells => cells.Skip(1).Contains(cells[0])));
    }

    private void Claim(IEnumerable<Column> columns, Func<Header, Column, bool> matches)
    {
        foreach (var column in columns.Where(column => !Candidates.ContainsKey(column)).ToArray())
        {
            if (Unclaimed.Where(header => matches(header, column)).ToArray() is [_, ..] found)
            {
                Candidates[column] = found;
            }
        }
    }
}
