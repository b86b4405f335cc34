using Weir.Stocks;

namespace Weir.Input;

/// <summary>The one reader that every table goes through: from a file as it was saved to the canonical long form.</summary>
internal static class TableReader
{
    private const int ManyRows = 200_000;

    public static Table Read(TableKind kind, Settings settings, InputFiles files, List<Problem> warnings)
    {
        var table = ReadCells(kind, settings, files, warnings);
        Reclaim(table.Count);
        return TableRows.Tidy(table, warnings);
    }

    // The collector is slow to free large arrays, and each stage of a long table leaves some: left alone, they double its peak.
    private static void Reclaim(int rows)
    {
        if (rows > ManyRows)
        {
            GC.Collect();
        }
    }

    private static Table ReadCells(TableKind kind, Settings settings, InputFiles files, List<Problem> warnings)
    {
        var sheet = Open(kind, settings, files);
        Reclaim(sheet.Count);
        var named = settings.Find(StockFileKeys.Columns) ?? [];
        var header = HeaderRow.Find(kind, sheet, named);
        CheckKeys(kind, settings, sheet, header);
        var body = new TableBody(kind, sheet, header, settings.Find(StockFileKeys.Decimal), warnings);
        if (body.Rows.Length == 0 || (header.Score == 0 && named.Count == 0 && header.Headers.All(found => CellNumber.IsNumber(found.Text))))
        {
            throw new InputException(sheet.Place, header.Score == 0 ? ReaderText.NoHeader(kind.Required.Select(column => column.Name)) : ReaderText.Empty);
        }

        var layout = new TableLayout(kind, sheet, header, body, settings, warnings);
        var problems = new List<Problem>();
        var (lines, columns) = ReadColumns(kind, settings, sheet, body, layout, new(sheet, body, problems, warnings));
        InputException.ThrowIfAny([.. problems.OrderBy(problem => problem.Place!.Line is 0 ? int.MaxValue : problem.Place.Line)]);
        foreach (var column in kind.Scaled.Where(column => settings.Has(StockFileKeys.Scale) && columns.ContainsKey(column.Name)))
        {
            System.Numerics.Tensors.TensorPrimitives.Multiply((double[])columns[column.Name], settings.Get(StockFileKeys.Scale), (double[])columns[column.Name]);
        }

        var unused = new UnusedCells(kind, sheet, header, body, layout);
        warnings.AddRange(unused.Doubts(valuesListed: kind.Value is { } listed && named.ContainsKey(listed.Name)));
        var headers = new OrderedDictionary<string, string>(layout.Single.OrderBy(pair => pair.Value.Position).Select(pair => KeyValuePair.Create(pair.Key.Name, pair.Value.Text)));
        var table = new Table(kind, sheet.Place, lines, columns)
        {
            Headers = headers,
            LowerBounds = settings.Get(StockFileKeys.Classes) == "lower",
            Reading = new(sheet.Format, sheet.Encoding, sheet.Separator, sheet.Format == "text" ? $"{body.DecimalMark}" : null, layout.Across is not null ? "wide" : layout.CountsRows ? "fish" : "long")
            {
                Skipped = body.Skipped,
                EmptyLines = kind.DropsEmptyRows && layout.Across is null && columns[kind.Value!.Name] is double[] values ? [.. lines.Where((_, row) => double.IsNaN(values[row]))] : [],
                UnusedColumns = unused.ColumnNames,

                // Outside brackets, the end of a fleet's name would pass for a unit: "Zone G".
                Labels =
                [
                    .. layout.Single.Select(pair => (pair.Key, body.LabelOf(pair.Value))),
                    .. layout.Wide.Select(wide => body.LabelOf(wide.Header)).Where(label => layout.Across!.IsText && label.AsSpan().ContainsAny('(', '[')).Select(label => (kind.Value!, label)),
                ],
                Across = layout.Across?.Name,
                WideColumns = [.. layout.Wide.Select(column => column.Header.Text)],
                Scaled = settings.Has(StockFileKeys.Scale),
            },
        };
        warnings.AddRange(sheet.Format == "xls" && table.Reading.EmptyLines.Count > 0 ? [new Problem(sheet.Place, ReaderText.EmptyOrError(table.Reading.EmptyLines))] : []);
        return table;
    }

    private static Sheet Open(TableKind kind, Settings settings, InputFiles files)
    {
        var place = new Place(settings.Get(StockFileKeys.File));
        if (files.FindWorkbook(place.File, settings.Place) is not { } workbook)
        {
            return DelimitedText.Read(files.Read(place.File, settings.Place, InputLimits.TableBytes), place, settings.Find(StockFileKeys.Encoding), settings.Find(StockFileKeys.Separator));
        }

        // A sheet is found as a column is: by the name given, by its own name, or as the only one that fits.
        Header[] names = [.. workbook.SheetNames.Select((name, position) => new Header(position, name))];
        string[] all = workbook.SheetNames;
        var fitting = settings.Find(StockFileKeys.Sheet) is { } asked
            ? [Header.Named(names, asked) ?? throw settings.Refusal(StockFileKeys.Sheet, ReaderText.NoSuchSheet(place.File, asked, all).Then(InputText.Suggestion(asked, all)))]
            : new[] { names.Where(name => name.Is(kind.Names)), names.Where(name => name.Names(kind) && !Tables.All.Any(other => name.Is(other.Names))), names }.First(some => some == names || some.Any());
        var sheets = workbook.Read([.. fitting.Select(chosen => chosen.Text)]);
        sheets = sheets.Length > 1 ? [.. sheets.Where(sheet => sheet.Count > 0)] : sheets;
        sheets = sheets.Length > 1 ? [.. sheets.Where(sheet => HeaderRow.Find(kind, sheet, settings.Find(StockFileKeys.Columns)).Score >= kind.Required.Count - (kind.CountsRows ? 1 : 0))] : sheets;
        return sheets is [var only] ? only : throw InputException.Asking(place, ReaderText.WhichSheet(kind.Name, sheets.Length > 1 ? sheets.Select(sheet => sheet.Place.Sheet!) : all));
    }

    private static void CheckKeys(TableKind kind, Settings settings, Sheet sheet, HeaderRow header)
    {
        var problems = new List<Problem>();
        string[] known = [.. kind.Columns.Select(column => column.Name), .. kind.Time == Columns.Year ? [HeaderRow.Date.Name] : Array.Empty<string>()], present = [.. header.Headers.Select(found => found.Text)];
        foreach (var (name, headers) in settings.Find(StockFileKeys.Columns) ?? [])
        {
            var faults = !known.Contains(name)
                ? [ReaderText.UnknownColumn(kind.Name, name, known).Then(InputText.Suggestion(name, known))]
                : headers.Where(text => Header.Named(header.Headers, text) is null).Select(text => ReaderText.NoSuchHeader(sheet.Place.File, text, present).Then(InputText.Suggestion(text, present)));
            problems.AddRange(faults.Select(fault => new Problem(settings.PlaceOf(StockFileKeys.Columns), fault)));
        }

        Option?[] pointless =
        [
            .. sheet.Format == "text" ? new Option[] { StockFileKeys.Sheet } : [StockFileKeys.Separator, StockFileKeys.Encoding],
            kind == Tables.Lengths ? null : StockFileKeys.Classes,
            kind.Scaled.Count > 0 ? null : StockFileKeys.Scale,
            header.Candidates.ContainsKey(HeaderRow.Date) ? null : StockFileKeys.Dates,
        ];
        problems.AddRange(pointless.OfType<Option>().Where(settings.Has).Select(key => new Problem(settings.PlaceOf(key), ReaderText.PointlessKey(key.Name, sheet.Place.File))));
        InputException.ThrowIfAny(problems);
    }

    private static (int[] Lines, OrderedDictionary<string, Array> Columns) ReadColumns(TableKind kind, Settings settings, Sheet sheet, TableBody body, TableLayout layout, ColumnReader reader)
    {
        var columns = new OrderedDictionary<string, Array>();
        foreach (var (column, header) in layout.Single.Where(pair => pair.Key != HeaderRow.Date))
        {
            columns[column.Name] = reader.Read(column, header, required: kind.Required.Contains(column) && column != kind.Value && !kind.MayBeEmpty.Contains(column));
        }

        if (layout.Single.TryGetValue(HeaderRow.Date, out var dates))
        {
            var (years, months) = reader.Dates(dates, settings.FindValue(StockFileKeys.Dates));
            columns.TryAdd(Columns.Year.Name, years);
            if (kind.Columns.Contains(Columns.Month))
            {
                columns.TryAdd(Columns.Month.Name, months);
            }
        }

        foreach (var other in layout.Spare.Where(spare => kind.KeepsOthers && spare.Text.Length > 0))
        {
            columns[other.Text] = columns.ContainsKey(other.Text) ? throw new InputException(sheet.Place, ReaderText.RepeatedColumn(other.Text)) : reader.ReadOther(other);
        }

        int[] lines = Array.ConvertAll(body.Rows, sheet.LineOf);
        if (layout.CountsRows)
        {
            columns[kind.Value!.Name] = Array.ConvertAll(lines, _ => 1.0);
        }

        if (layout.Across is not { } across)
        {
            return (lines, columns);
        }

        // A wide table is its columns of values end to end, with the others repeated beside each.
        if ((long)lines.Length * layout.Wide.Length > InputLimits.Rows)
        {
            throw new InputException(sheet.Place, ReaderText.TooManyRows(InputLimits.Rows));
        }

        T[] Stack<T>(Func<WideColumn, IEnumerable<T>> part) => [.. layout.Wide.SelectMany(part)];
        var stacked = new OrderedDictionary<string, Array>(columns.Select(column =>
            KeyValuePair.Create(column.Key, column.Value is double[] numbers ? Stack(_ => numbers) : (Array)Stack(_ => (string[])column.Value))))
        {
            [kind.Value!.Name] = Stack(wide => (double[])reader.Read(kind.Value, wide.Header, required: false)),
            [across.Name] = across.IsText
                ? Stack(wide => Enumerable.Repeat(wide.Label, lines.Length))
                : Stack(wide => Enumerable.Repeat(across.Type == ColumnType.Year ? CellDate.YearOf(wide.Label)!.Value : CellNumber.Parse(wide.Label.Replace(',', '.'), '.') ?? double.NaN, lines.Length)),
        };
        if (layout.Wide.Any(wide => wide.LogSe is not null))
        {
            stacked[Columns.LogSe.Name] = Stack(wide => wide.LogSe is null ? Enumerable.Repeat(double.NaN, lines.Length) : (double[])reader.Read(Columns.LogSe, wide.LogSe, required: false));
        }

        return (Stack(_ => lines), stacked);
    }
}
