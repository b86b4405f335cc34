using Weir.Stocks;

namespace Weir.Input;

/// <summary>One column of a wide table's values: the fleet, series, year, length or age that it is for, and its own errors.</summary>
internal sealed record WideColumn(Header Header, string Label, Header? LogSe = null);

/// <summary>Decides which header is which column, and whether the table is wide. Where that is open, it asks.</summary>
internal sealed class TableLayout
{
    private static readonly string[] Identifiers = ["id", "no", "fish", "fishid", "poisson", "specimen", "numero", "row", "x"];
    private readonly TableKind kind;
    private readonly TableBody body;
    private readonly HeaderRow row;
    private readonly Place place;
    private readonly List<Problem> warnings;

    public TableLayout(TableKind kind, Sheet sheet, HeaderRow row, TableBody body, Settings settings, List<Problem> warnings)
    {
        (this.kind, this.row, this.body, this.warnings, place) = (kind, row, body, warnings, sheet.Place with { Line = sheet.LineOf(row.Row) });
        var layout = settings.FindValue(StockFileKeys.Layout);
        var named = settings.Find(StockFileKeys.Columns) ?? [];
        var byName = kind.Across.FirstOrDefault(column => column.IsText && !row.Has(column));
        if (row.Across is not null && layout != Layout.Long)
        {
            (Across, Wide) = (row.Across, [.. row.Numbered.Select(header => new WideColumn(header, header.Number!))]);
        }
        else if (byName is not null && named.GetValueOrDefault(kind.Value!.Name) is { Length: > 1 })
        {
            var errors = row.Candidates.GetValueOrDefault(Columns.LogSe) ?? [];
            Across = byName;
            Wide = [.. row.Candidates[kind.Value].Select((header, i) => new WideColumn(header, header.Text, errors.Length == row.Candidates[kind.Value].Length ? errors[i] : null))];
        }
        else if (byName is not null && !named.ContainsKey(kind.Value!.Name) && (layout == Layout.Wide || (layout is null && kind.Required.Contains(byName) && !row.Has(kind.Value))))
        {
            (Across, Wide) = (byName, ByName());
        }
        else if (layout == Layout.Wide)
        {
            throw settings.Refusal(StockFileKeys.Layout, ReaderText.NotWide(kind.Name, Texts(row.Headers)));
        }

        RefuseRepeats(Wide.Select(column => column.Header));
        foreach (var (column, headers) in row.Candidates.Where(pair => Across is null || (pair.Key != kind.Value && !(pair.Key == Columns.LogSe && Wide[0].LogSe is not null))))
        {
            Single[column] = Choose(column, headers, canBeWide: byName is not null);
        }

        foreach (var column in kind.Required.Where(column => !Single.ContainsKey(column) && column != Across && !(Across is not null && column == kind.Value)))
        {
            Supply(column, layout, canBeWide: byName is not null);
        }

        // Rows of a table with years across are its fleets or series, whatever their column is called.
        if (Across?.Type == ColumnType.Year && byName is not null && !Single.ContainsKey(byName) && body.Rows.Length > 1 && Spare.Where(header => !body.HoldsNumbers(header)).ToArray() is [var labels])
        {
            Single[byName] = labels;
        }

        // "Survey" may head the index itself, but over several names it can only be their series.
        if (kind == Tables.Index && byName is not null && Across is null
            && Spare.Where(header => header.Is([.. Columns.Index.Names, .. Columns.Fleet.Names]) && !body.HoldsNumbers(header) && body.Sample(header).Skip(1).Any()).ToArray() is [var surveys])
        {
            Single[byName] = surveys;
            warnings.Add(new(place, ReaderText.TookSeries(surveys.Text)));
        }

        // A header that only mentions the value's name may not be the one meant, if other columns hold numbers too.
        if (kind.Value is { } value && !named.ContainsKey(value.Name) && row.Candidates.GetValueOrDefault(value) is [var mention] && Across is null && !mention.Is(value.Names)
            && Texts(Spare.Where(body.HoldsNumbers)) is [_, ..] others)
        {
            warnings.Add(new(place, ReaderText.TookMention(mention.Text, value.Name, others)));
        }

        Wide = Across == Columns.Fleet ? WithoutTotal(Wide) : Wide;
    }

    public OrderedDictionary<Column, Header> Single { get; } = [];

    public Column? Across { get; }

    public WideColumn[] Wide { get; } = [];

    /// <summary>Each row is one fish.</summary>
    public bool CountsRows { get; private set; }

    /// <summary>The columns that say what a row is for, and not what was measured.</summary>
    public Header[] Keys => [.. Single.Where(pair => pair.Key != kind.Value && pair.Key != Columns.Weight && pair.Key != Columns.LogSe).Select(pair => pair.Value)];

    public IEnumerable<Header> Spare => row.Headers.Except(Single.Values).Except(Wide.SelectMany(column => new[] { column.Header, column.LogSe }).OfType<Header>());

    private static string[] Texts(IEnumerable<Header> headers) => [.. headers.Select(header => header.Text).Where(text => text.Length > 0)];

    // Every column of numbers is a fleet or series, but for one named as another's log_se.
    private WideColumn[] ByName()
    {
        var others = row.Candidates.Where(pair => pair.Key != kind.Value).SelectMany(pair => pair.Value);
        Header[] numbers = [.. row.Headers.Except(others).Where(header => header.Text.Length > 0 && body.HoldsNumbers(header))];
        Header? ErrorOf(Header series) => !kind.Columns.Contains(Columns.LogSe) ? null
            : numbers.FirstOrDefault(header => header.Is(Columns.LogSe.Names.SelectMany(name => new[] { Spelling.Fold(series.Text) + name, name + Spelling.Fold(series.Text) })));
        WideColumn[] wide = [.. numbers.Except(numbers.Select(ErrorOf).OfType<Header>()).Select(header => new WideColumn(header, header.Text, ErrorOf(header)))];
        if (kind != Tables.Indicators && Texts(wide.Select(column => column.Header).Where(header => header.SaysError || NamesAnotherQuantity(header))) is [_, ..] doubtful)
        {
            throw InputException.Asking(place, ReaderText.NotAllValues(doubtful, kind.Value!.Name));
        }

        return wide.Length > 0 ? wide : throw new InputException(place, ReaderText.NotWide(kind.Name, Texts(row.Headers)));
    }

    private bool NamesAnotherQuantity(Header header) =>
        new[] { Columns.Catch, Columns.Index, Columns.Tac, Columns.Effort, Columns.Length, Columns.Age, Columns.Month, Columns.LogSe }
            .Any(other => other != kind.Value && header.Is(other == Columns.Index ? other.Names.Except(["survey", "releve"]) : other.Names));

    private Header Choose(Column column, Header[] headers, bool canBeWide)
    {
        var fitting = headers.Length > 1 && !column.IsText && headers.Where(body.HoldsNumbers).ToArray() is [_, ..] numbers ? numbers : headers;
        RefuseRepeats(fitting);
        return fitting is [var only] ? only
            : column == kind.Value && kind == Tables.Catch && TakeTotal(fitting) is { } total ? total
            : throw InputException.Asking(place, ReaderText.SeveralCandidates(column.Name, Texts(fitting), fitting[0].Text).Then(column == kind.Value && canBeWide ? ReaderText.OrWide : null));
    }

    // No key could tell two such columns apart.
    private void RefuseRepeats(IEnumerable<Header> headers)
    {
        if (headers.CountBy(header => header.Text).FirstOrDefault(same => same.Value > 1).Key is { } repeated)
        {
            throw new InputException(place, ReaderText.RepeatedColumn(repeated));
        }
    }

    private Header? TakeTotal(Header[] headers)
    {
        var total = TotalAmong(headers);
        warnings.AddRange(total is null ? [] : [new Problem(place, ReaderText.TookTotal(total.Text, Texts(headers.Except([total]))))]);
        return total;
    }

    // A required column that no header names.
    private void Supply(Column column, Layout? layout, bool canBeWide)
    {
        Header[] spare = [.. Spare], numbers = [.. spare.Where(header => header.Text.Length > 0 && !header.Is(Identifiers) && body.HoldsNumbers(header))];
        bool isValue = column == kind.Value;
        if (column.Name == Columns.Year.Name && Single.ContainsKey(HeaderRow.Date))
        {
            return;
        }

        // A table of frequencies has each year and class once; a list of fish does not.
        if (isValue && kind.CountsRows && (numbers.Length == 0 || layout == Layout.Long || body.Repeats(Keys)))
        {
            CountsRows = true;
        }
        else if (isValue && kind == Tables.Catch && numbers.Length > 2 && TakeTotal(numbers) is { } total)
        {
            Single[column] = total;
        }
        else if (isValue && !kind.CountsRows && numbers is [var only] && !only.SaysError && !NamesAnotherQuantity(only))
        {
            Single[column] = only;
            warnings.Add(new(place, ReaderText.TookOnlyColumn(only.Text, column.Name)));
        }
        else if (!isValue && spare is [{ Position: 0, Text: "" } corner, ..] && (Across is not null || (column.Type == ColumnType.Year && body.Rows.All(data => body.NumberAt(data, 0) >= 1000))))
        {
            Single[column] = corner;
        }
        else if (column == Columns.Length && spare.FirstOrDefault(header => CellNumber.IsRange(header.Text)) is { } range)
        {
            throw InputException.Asking(place, ReaderText.ClassAsRange(range.Text));
        }
        else
        {
            var more = !isValue ? null : kind.CountsRows ? ReaderText.OrOneRowAFish : canBeWide && numbers.Length > 1 ? ReaderText.OrWide : null;
            throw InputException.Asking(place, ReaderText.NoColumn(column.Name, Texts(row.Headers), (isValue ? numbers : spare).FirstOrDefault(header => header.Text.Length > 0)?.Text ?? "...").Then(more));
        }
    }

    private WideColumn[] WithoutTotal(WideColumn[] columns)
    {
        Header[] headers = [.. columns.Select(column => column.Header)];
        var total = TotalAmong(headers);
        if (total is null && headers.Where(header => header.SaysTotal).ToArray() is [var claimed] && headers.Length > 1)
        {
            throw InputException.Asking(place with { Column = claimed.Text }, ReaderText.TotalDisagrees);
        }

        warnings.AddRange(total is null ? [] : [new Problem(place, ReaderText.DroppedTotal(total.Text))]);
        return [.. columns.Where(column => column.Header != total)];
    }

    // The column that is the sum of the others, to within their rounding, in every row.
    private Header? TotalAmong(Header[] headers)
    {
        double Amount(int data, Header header) => Math.Max(0, body.NumberAt(data, header.Position) ?? 0);
        bool Sums(Header total) => body.Rows.All(data =>
        {
            double whole = Amount(data, total), parts = headers.Sum(header => Amount(data, header)) - whole;
            return Math.Abs(whole - parts) <= (0.005 * whole) + (total.SaysTotal && double.IsInteger(whole) && whole > 20 ? headers.Length / 2.0 : 0);
        });
        return headers.Where(header => headers.Length > 2 || header.SaysTotal).OrderByDescending(header => header.SaysTotal).Take(50).FirstOrDefault(Sums);
    }
}
