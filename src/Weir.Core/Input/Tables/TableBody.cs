using Weir.Stocks;

namespace Weir.Input;

/// <summary>The rows of a sheet that hold data, told from the titles, units, notes and totals around them; and their decimal mark.</summary>
internal sealed class TableBody
{
    private const int RowsSampled = 5000;
    private static readonly string[] SummaryWords = ["mean", "average", "moyenne", "median", "mediane", "subtotal", "soustotal", "grandtotal"];
    private readonly Sheet sheet;
    private readonly HeaderRow header;
    private readonly Header? anchor;
    private readonly int[] numeric, claimed;
    private readonly List<(int Row, Phrase Why)> skipped = [];

    public TableBody(TableKind kind, Sheet sheet, HeaderRow header, string? declaredMark, List<Problem> warnings)
    {
        (this.sheet, this.header) = (sheet, header);
        var anchors = new[] { kind.Time, Columns.Age, Columns.Length }.OfType<Column>().Except(kind.MayBeEmpty).Where(column => kind.Required.Contains(column) && column != kind.Value);
        anchor = anchors.Select(column => header.Candidates.GetValueOrDefault(column)?.FirstOrDefault()).FirstOrDefault(found => found is not null);
        numeric = [.. header.Candidates.Where(pair => !pair.Key.IsText).SelectMany(pair => pair.Value).Concat(header.Numbered).Select(found => found.Position)];
        claimed = header.Score < kind.Required.Count ? [.. header.Headers.Select(found => found.Position)] : [.. header.Headers.Except(header.Unclaimed).Select(found => found.Position)];
        skipped.AddRange(Enumerable.Range(0, header.Row).Select(row => (row, ReaderText.AboveHeader)));

        int first = header.LastRow + 1, last = sheet.Count - 1;
        for (; first <= last && IsWords(first); first++)
        {
            skipped.Add((first, ReaderText.UnderHeader));
        }

        for (; last >= first && (IsWords(last) || (last > first && IsSummary(last))); last--)
        {
            skipped.Add((last, IsSummary(last) ? ReaderText.TotalRow : ReaderText.NoteRow));
        }

        Rows = [.. Enumerable.Range(first, Math.Max(0, last - first + 1)).Where(row => first == last || IsData(row) || KeepOddRow(row))];
        DecimalMark = declaredMark?[0] ?? Decide(warnings);
        if (Rows is [_, _, .., var bottom] && anchor is not null && sheet.Cell(bottom, anchor.Position).IsEmpty && IsSumOfTheRest(bottom))
        {
            skipped.Add((bottom, ReaderText.TotalRow));
            Rows = Rows[..^1];
        }

        CheckWidths();
    }

    public int[] Rows { get; private set; }

    public char DecimalMark { get; }

    public IReadOnlyList<(int[] Lines, Phrase Why)> Skipped =>
        [.. skipped.OrderBy(entry => entry.Row).GroupBy(entry => entry.Why, entry => sheet.LineOf(entry.Row)).Select(lines => (lines.ToArray(), lines.Key))];

    /// <summary>The rows that were taken for notes, though they have a number where the data do.</summary>
    public IEnumerable<int> NotesWithValues => skipped.Where(entry => entry.Why == ReaderText.UnderHeader || entry.Why == ReaderText.NoteRow).Select(entry => entry.Row)
        .Where(row => sheet.Cell(row, 0) is not ['#', ..] && numeric.Any(position => position != anchor?.Position && CellNumber.IsNumber(sheet.Cell(row, position))));

    /// <summary>A header with any unit that is written under it.</summary>
    public string LabelOf(Header column) =>
        skipped.Where(entry => entry.Why == ReaderText.UnderHeader).Select(entry => TextAt(entry.Row, column.Position)).FirstOrDefault(text => text.Length > 0) is { } unit ? $"{column.Text} ({unit.Trim('(', ')')})" : column.Text;

    /// <summary>The distinct filled cells under a header, in the first rows.</summary>
    public IEnumerable<string> Sample(Header column) => Rows.Take(RowsSampled).Where(row => !CellNumber.IsMissing(sheet.Cell(row, column.Position))).Select(row => TextAt(row, column.Position)).Distinct();

    /// <summary>Whether two of the first rows are alike under all of these headers.</summary>
    public bool Repeats(IEnumerable<Header> keys) => Rows.Take(RowsSampled).CountBy(row => string.Join('\t', keys.Select(key => TextAt(row, key.Position)))).Any(same => same.Value > 1);

    public double? NumberAt(int row, int position) => CellNumber.Parse(sheet.Cell(row, position), DecimalMark);

    public string TextAt(int row, int position) => sheet.Shown(row, position).ToString();

    /// <summary>Whether most of the filled cells under a header are numbers.</summary>
    public bool HoldsNumbers(Header column)
    {
        int[] filled = [.. Rows.Where(row => !CellNumber.IsMissing(sheet.Cell(row, column.Position))).Take(200)];
        return filled.Count(row => CellNumber.IsNumber(sheet.Cell(row, column.Position)) || CellDate.YearOf(sheet.Cell(row, column.Position)) is not null) > filled.Length / 2;
    }

    public Place PlaceOf(int row, int position) => sheet.Place with { Line = sheet.LineOf(row), Column = header.Headers.ElementAtOrDefault(position)?.Text is [_, ..] name ? name : $"{position + 1}" };

    private bool IsData(int row) => anchor is null ? !IsSummary(row) && sheet.Cell(row, 0) is not ['#', ' ', ..] && !IsRepeatedHeader(row) : IsAnchored(row);

    private bool IsAnchored(int row) => sheet.Cell(row, anchor!.Position) is var cell && (CellDate.YearOf(cell) is not null || CellNumber.IsNumber(cell.TrimEnd('+')));

    // Among the data, a row that is not plainly something else stays, so that its fault is reported.
    private bool KeepOddRow(int row)
    {
        var why = IsRepeatedHeader(row) ? ReaderText.RepeatedHeader
            : IsSummary(row) ? ReaderText.TotalRow
            : sheet.Cell(row, 0) is ['#', ..] and not "#N/A" || claimed.All(position => CellNumber.IsMissing(sheet.Cell(row, position))) ? ReaderText.NoteRow
            : null;
        skipped.AddRange(why is null ? [] : [(row, why)]);
        return why is null;
    }

    private bool IsRepeatedHeader(int row) => sheet.Cell(row, 0).SequenceEqual(sheet.Cell(header.Row, 0)) && sheet.Texts(row).SequenceEqual(sheet.Texts(header.Row));

    private bool IsSummary(int row) =>
        (anchor is null || !IsAnchored(row)) && sheet.Texts(row).FirstOrDefault(text => text.Length > 0 && !CellNumber.IsNumber(text)) is { } label && new Header(0, label) is var words
        && ((words.SaysTotal && label.Length < 30 && (anchor is not null || !label.Any(char.IsWhiteSpace))) || words.Is(SummaryWords) || (anchor is not null && label.Length < 30 && words.Mentions(SummaryWords)))
        && (anchor is not null || sheet.Texts(row).TakeWhile(text => text != label).All(text => text.Length == 0));

    // At the table's edge: a row of words. One with a mistyped year and a value, such as `2O19, 340`, is not.
    private bool IsWords(int row)
    {
        string[] texts = sheet.Texts(row);
        bool hasValue = (numeric.Length > 1 ? numeric : claimed).Any(position => position != anchor?.Position && CellNumber.IsNumber(sheet.Cell(row, position)));
        return anchor is not null
            ? !IsAnchored(row) && (!hasValue || (texts.First(text => text.Length > 0) is var start && !char.IsAsciiDigit(start[0]) && start.Count(char.IsLetter) >= 3 && texts.ElementAtOrDefault(anchor.Position)?.Any(char.IsAsciiDigit) != true))
            : !hasValue && (texts is [var only] ? only.Count(char.IsWhiteSpace) > 3 || only.Contains(':') || only[0] is '#' or '*' or '-' : row == header.LastRow + 1 && numeric.Any(position => !CellNumber.IsMissing(sheet.Cell(row, position))));
    }

    private bool IsSumOfTheRest(int bottom) =>
        claimed.Where(position => NumberAt(bottom, position) is not null).ToArray() is [_, ..] filled
        && filled.All(position => Math.Abs(Rows[..^1].Sum(row => NumberAt(row, position) ?? 0) - NumberAt(bottom, position)!.Value) <= 1e-3 * Math.Abs(NumberAt(bottom, position)!.Value));

    // A cell that reads with only one mark settles it for the whole table. Those of the columns used come first.
    private char Decide(List<Problem> warnings)
    {
        (int Row, int Position)? open = null;
        int? yearPosition = header.Candidates.GetValueOrDefault(Columns.Year)?.Contains(anchor) == true ? anchor!.Position : null;
        foreach (int[] positions in new[] { claimed, [.. Enumerable.Range(0, header.Headers.Length).Except(claimed)] })
        {
            (int Row, int Position)? point = null, comma = null;
            foreach (int row in Rows)
            {
                foreach (int position in positions)
                {
                    if (position != yearPosition && sheet.Cell(row, position) is var cell && cell.ContainsAny('.', ',') && cell[0] != Sheet.NumberMark)
                    {
                        var (byPoint, byComma) = (CellNumber.Parse(cell, '.'), CellNumber.Parse(cell, ','));
                        bool used = positions == claimed && (numeric.Contains(position) || claimed.Length == header.Headers.Length);
                        (point, comma, open) = (point ?? (byPoint is not null && byComma is null ? (row, position) : null), comma ?? (byComma is not null && byPoint is null ? (row, position) : null),
                            open ?? (used && byPoint is not null && byComma is not null ? (row, position) : null));
                    }
                }
            }

            if (point is { } first && comma is { } second && positions == claimed)
            {
                var (earlier, later) = first.Row <= second.Row ? (first, second) : (second, first);
                throw new InputException(PlaceOf(later.Row, later.Position), ReaderText.MixedMarks(Text(later), Text(earlier), sheet.LineOf(earlier.Row)));
            }

            if (point is null != comma is null)
            {
                return point is null ? ',' : '.';
            }
        }

        if (open is not { } doubtful)
        {
            return '.';
        }

        // Commas between cells go with a decimal point, and semicolons with a decimal comma. A point is seldom a mark of thousands.
        bool hasComma = Text(doubtful).Contains(',');
        char? mark = (sheet.Separator, hasComma) switch { (",", _) => '.', (";", true) => ',', (not ";", false) => '.', _ => null };
        var place = PlaceOf(doubtful.Row, doubtful.Position);
        var readings = ReaderText.TwoReadings(Text(doubtful), CellNumber.Parse(Text(doubtful), '.')!.Value, CellNumber.Parse(Text(doubtful), ',')!.Value);
        warnings.AddRange(mark is null || (sheet.Separator == "," && !hasComma) ? [] : [new Problem(place, readings.Then(ReaderText.TookMark($"{mark}")))]);
        return mark ?? throw InputException.Asking(place, readings.Then(ReaderText.AskMark));
    }

    private string Text((int Row, int Position) cell) => TextAt(cell.Row, cell.Position);

    // A cell too many is most often a number split at its own comma or space; between spaces, a cell too few shifts the others.
    private void CheckWidths()
    {
        int width = header.Headers.Length;
        foreach (int row in Rows)
        {
            bool over = sheet.Width(row) > width && sheet.Format == "text" && (sheet.Separator is "," or DelimitedText.Space) && CellNumber.IsNumber(sheet.Cell(row, width));
            if (over || (sheet.Separator == DelimitedText.Space && sheet.Width(row) > 1 && sheet.Width(row) < width))
            {
                throw new InputException(sheet.Place with { Line = sheet.LineOf(row) }, over ? ReaderText.TooManyCells(sheet.Width(row), width) : ReaderText.TooFewCells(sheet.Width(row), width));
            }
        }
    }
}
