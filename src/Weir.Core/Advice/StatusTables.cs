using Weir.Results;
using Weir.Stocks;

namespace Weir.Advice;

/// <summary>The tables that speak for the lead analysis's stocks.</summary>
internal static class StatusTables
{
    private const int RecentYears = 5;

    /// <summary>A table for each stock, or one for all if they share their points.</summary>
    public static IEnumerable<Grid> ReferencePoints(IReadOnlyList<StockHistory> stocks, bool brief)
    {
        Grid[] tables = [.. stocks.Select(history => ReferencePoints(history, brief))];
        static IEnumerable<(Phrase, double?)> Values(Grid table) => table.Rows.SelectMany(row => row).Select(cell => (cell.Text, cell.Number));
        return tables.Length > 1 && tables.All(table => Values(table).SequenceEqual(Values(tables[0]))) ? [tables[0] with { Title = ReportText.SharedPoints }] : tables;
    }

    /// <summary>The four reference points, each with its basis and value; or, for the first screen, only those that exist, and those of MSY.</summary>
    private static Grid ReferencePoints(StockHistory history, bool brief)
    {
        var framework = history.Judgement?.Framework;
        (Quantity Quantity, PointRule? Rule)[] points =
            [(Quantities.Limit, framework?.Limit), (Quantities.Upper, framework?.Upper), (Quantities.Removal, framework?.Removal), (Quantities.Target, framework?.Target)];

        // A method can have a default for a ratio, but works out an amount of fish from the data and the options.
        Cell Basis(PointRule? rule) => rule?.Of is { } name ? ReportText.Multiple(rule.Times, history.Find(new(name, Phrase.Empty))?.Quantity.Label ?? Phrase.Verbatim(name))
            : rule?.Place is not null ? ReportText.SetByUser
            : framework!.PointsAreBorrowed ? ReportText.SetByProxy(history.Sources)
            : framework.Measure is { } measure && measure.Unit != Unit.None ? ReportText.SetByAnalysis
            : ReportText.SetByMethod;
        Cell[] Row(Quantity quantity, Finding? row, PointRule? rule) =>
            [quantity.Label.Capitalized(), .. brief ? [] : new[] { row is null ? Cell.Dash : Basis(rule) }, row is null ? ReportText.NotDefined : new Cell(StatusStatement.InWords(row), Number: row.Estimate)];
        Quantity[] atMsy = brief ? [Quantities.Msy, Quantities.BMsy, framework?.Rate is { } rate ? Framework.RateAtMsy(rate) : Quantities.FMsy] : [];
        bool hasInterval = points.Select(point => point.Quantity).Concat(atMsy).Any(quantity => history.Find(quantity) is { Summary.Lower: not double.NaN });
        return new(
            StatusFigures.Titled(ReportText.ReferencePoints, history),
            [ReportText.Point, .. brief ? [] : new[] { ReportText.BasisHeading }, hasInterval ? ReportText.ValueWithInterval : ReportText.Value],
            [
                .. points.Where(point => !brief || history.Find(point.Quantity) is not null).Select(point => Row(point.Quantity, history.Find(point.Quantity), point.Rule)),
                .. atMsy.Select(quantity => history.Find(quantity)).OfType<Finding>().Select(row => Row(row.Quantity, row, null)),
            ]);
    }

    /// <summary>The last five years' stock, recruitment and rate. Null if the analysis has no years.</summary>
    public static Grid? Recent(StockHistory history)
    {
        Finding[][] columns = [.. new[] { history.Measure, history.Recruits, history.Rate }.Select(history.Assessed).Where(rows => rows.Length > 0)];
        int[] years = [.. columns.SelectMany(rows => rows).Select(row => row.Year!.Value).Where(year => !(year > history.Judgement!.Latest!.Year)).Distinct().Order().TakeLast(RecentYears)];

        // Recruits by year of birth are not known for the latest years.
        columns = Array.FindAll(columns, rows => rows.Any(row => years.Contains(row.Year!.Value)));
        Cell[] Row(int year) =>
        [
            year,
            .. columns.Select(rows => Cell.Of(rows.FirstOrDefault(row => row.Year == year)?.Summary)),
            Cell.Of(history.ZoneIn(year)),
        ];
        return years.Length == 0 ? null : new(StatusFigures.Titled(ReportText.RecentYears, history), [ChartText.Year, .. columns.Select(rows => Heading(rows[0].Quantity)), CommandText.ZoneHeading], [.. years.Select(Row)])
        { Caption = ReportText.IntervalsInBrackets };
    }

    /// <summary>A row for each of many stocks, in its last year.</summary>
    public static Grid ManyStocks(IReadOnlyList<StockHistory> stocks)
    {
        static Finding? Latest(StockHistory stock, Quantity? quantity, Status? status) => stock.Find(quantity, status?.Year) ?? stock.Find(quantity);
        Func<StockHistory, Finding?>[] columns =
        [
            stock => Latest(stock, stock.Judgement!.Framework.Measure, stock.Judgement.Latest),
            stock => stock.Find(Quantities.Limit),
            stock => stock.Find(Quantities.Upper),
            stock => Latest(stock, stock.Judgement!.Framework.Rate, stock.Judgement.LatestFishing),
            stock => stock.Find(Quantities.Removal),
        ];
        var filled = columns.Select(column => (Value: column, First: stocks.Select(column).OfType<Finding>().FirstOrDefault())).Where(column => column.First is not null).ToArray();
        Cell[] Row(StockHistory stock, Status status) =>
        [
            stock.Findings!.GroupLabel(stock.Group), Cell.Of(status.Year, "plain"), .. StatusCells(status, stock.Judgement!.LatestFishing),
            .. filled.Select(column => column.Value(stock) is { } row ? new(Cell.EstimateOf(row.Summary), Number: row.Estimate) : Cell.Dash),
        ];
        return new(ReportText.StatusByStock, [ReportText.Stock, ChartText.Year, .. StatusHeaders, .. filled.Select(column => Heading(column.First!.Quantity))], [.. stocks.Select(stock => Row(stock, stock.Judgement!.Latest!))]);
    }

    public static Phrase[] StatusHeaders => [CommandText.ZoneHeading, ReportText.ChanceOf(StatusText.Name(Zone.Critical)), ReportText.ChanceOf(StatusText.Name(Zone.Healthy)), ReportText.FishingHeading];

    public static Cell[] StatusCells(Status status, Status? fishing) =>
    [
        Cell.Of(status.Zone) with { Number = (int)status.Zone },
        Cell.Of(status.ProbabilityCritical, "probability"),
        Cell.Of(status.ProbabilityHealthy, "probability"),
        fishing is null or { Exploitation: Exploitation.Unknown } ? Cell.Dash : StatusText.Name(fishing.Exploitation),
    ];

    public static Phrase Heading(Quantity quantity) => QuantityText.WithUnit(quantity.Label, quantity.Unit.Label);
}
