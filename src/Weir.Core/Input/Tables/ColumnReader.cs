using Weir.Stocks;

namespace Weir.Input;

/// <summary>Reads the cells under one header as a column's type, keeping the first few faults of the table.</summary>
internal sealed class ColumnReader(Sheet sheet, TableBody body, List<Problem> problems, List<Problem> warnings)
{
    private const int MostProblems = 20;
    private static readonly string[] Females = ["f", "female", "females", "femelle", "femelles"], Males = ["m", "male", "males"];
    private static readonly string[] Unsexed = ["", "u", "i", "unknown", "unsexed", "both", "combined", "all", "inconnu", "indetermine", "tous"];

    public Array Read(Column column, Header header, bool required) => column.IsText ? Texts(column, header, required) : Numbers(column, header, required);

    /// <summary>A column that the table only keeps: numbers if all its filled cells are, else text.</summary>
    public Array ReadOther(Header header) => body.HoldsNumbers(header) && body.Rows.All(row => CellNumber.IsMissing(sheet.Cell(row, header.Position)) || body.NumberAt(row, header.Position) is not null)
        ? Numbers(new(header.Text, ColumnType.Signed), header, required: false)
        : Texts(new(header.Text, ColumnType.Text), header, required: false);

    /// <summary>Years and months. The order of day and month is that which every date allows; if both do and it matters, it asks.</summary>
    public (double[] Years, double[] Months) Dates(Header header, DateOrder? declared)
    {
        string[] cells = Texts(HeaderRow.Date, header, required: true);
        var distinct = cells.Distinct().Where(cell => cell.Length > 0).ToArray();
        DateOrder[] orders = declared is { } order ? [order] : [.. Enum.GetValues<DateOrder>().GroupBy(one => distinct.Count(cell => CellDate.Parse(cell, one) is null)).MinBy(fits => fits.Key)!];
        var dates = distinct.ToDictionary(cell => cell, cell => CellDate.Parse(cell, orders[0]));
        foreach (var (row, cell) in body.Rows.Zip(cells).Where(pair => pair.Second.Length > 0 && dates[pair.Second] is null).Take(MostProblems))
        {
            Refuse(row, header, ReaderText.NotADate(cell));
        }

        if (orders.Length > 1 && distinct.FirstOrDefault(cell => CellDate.Parse(cell, orders[1]) != dates[cell]) is { } open)
        {
            Refuse(body.Rows[Array.IndexOf(cells, open)], header, ReaderText.AskDateOrder(open), isQuestion: true);
        }

        return ([.. cells.Select(cell => dates.GetValueOrDefault(cell)?.Year ?? double.NaN)], [.. cells.Select(cell => dates.GetValueOrDefault(cell)?.Month ?? double.NaN)]);
    }

    private double[] Numbers(Column column, Header header, bool required)
    {
        double[] values = new double[body.Rows.Length];
        var coded = new List<int>();
        bool isAge = column == Columns.Age, isMonth = column == Columns.Month;
        foreach (var (index, row) in body.Rows.Index())
        {
            var cell = sheet.Cell(row, header.Position);
            double? value = CellNumber.IsMissing(cell) ? double.NaN
                : column.Type == ColumnType.Year ? CellDate.YearOf(cell)
                : CellNumber.Parse(isAge ? cell.TrimEnd('+') : cell, body.DecimalMark) ?? (isMonth ? CellDate.MonthOf(cell.ToString()) : null);
            if (value is { } code && column.Type == ColumnType.Amount && CellNumber.IsMissingCode(code))
            {
                coded.Add(sheet.LineOf(row));
                value = double.NaN;
            }

            values[index] = value ?? double.NaN;
            if (value is null || (required && double.IsNaN(value.Value)) || (column.Type == ColumnType.Amount && value < 0) || (isMonth && value is < 1 or >= 13))
            {
                string text = body.TextAt(row, header.Position);
                Refuse(row, header, value switch
                {
                    null when column.Type == ColumnType.Year => ReaderText.NotAYear(text),
                    null when column == Columns.Length && CellNumber.IsRange(text) => ReaderText.ClassAsRange(text),
                    null => CellNumber.IsNumber(text) ? ReaderText.WrongMark(text, $"{body.DecimalMark}") : ReaderText.NotANumber(text),
                    double.NaN => ReaderText.EmptyCell,
                    _ => isMonth ? ReaderText.NotAMonth(text) : ReaderText.Negative(text, column.Name),
                });
            }
        }

        warnings.AddRange(coded.Count == 0 ? [] : [new Problem(sheet.Place with { Column = header.Text }, ReaderText.NegativeCodes(coded))]);
        return values;
    }

    private string[] Texts(Column column, Header header, bool required)
    {
        var known = new Dictionary<string, string?>().GetAlternateLookup<ReadOnlySpan<char>>();
        string[] values = new string[body.Rows.Length];
        foreach (var (index, row) in body.Rows.Index())
        {
            var cell = sheet.Shown(row, header.Position);
            if (!known.TryGetValue(cell, out string? text))
            {
                known[cell] = text = CellNumber.IsMissing(cell) ? "" : column.Type == ColumnType.Sex ? SexOf(Spelling.Fold(cell.ToString())) : cell.ToString().Replace('\u00a0', ' ');
            }

            values[index] = text ?? "";
            if (text is null || (required && text.Length == 0))
            {
                Refuse(row, header, text is null ? ReaderText.NotASex(cell.ToString()) : ReaderText.EmptyCell);
            }
        }

        return values;
    }

    private static string? SexOf(string folded) => Females.Contains(folded) ? "female" : Males.Contains(folded) ? "male" : Unsexed.Contains(folded) ? "" : null;

    private void Refuse(int row, Header header, Phrase fault, bool isQuestion = false)
    {
        if (problems.Count <= MostProblems)
        {
            problems.Add(problems.Count < MostProblems ? new(body.PlaceOf(row, header.Position), fault) { IsQuestion = isQuestion } : new(sheet.Place, ReaderText.MoreFaults));
        }
    }
}
