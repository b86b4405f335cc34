using Weir.Advice;
using Weir.Results;

namespace Weir.Output;

/// <summary>A stock's row in a batch's summary.</summary>
internal sealed record StockSummary(string Name, string File, string Folder)
{
    public static Quantity[] PointQuantities { get; } =
        [Quantities.Limit, Quantities.Upper, Quantities.Target, Quantities.Removal, Quantities.BMsy, Quantities.FMsy, Quantities.UMsy, Quantities.Msy];

    public bool HasResults { get; init; }

    public bool HasReport { get; init; }

    /// <summary>Its results were already there, and were not made again.</summary>
    public bool WasUnchanged { get; init; }

    public string Lead { get; init; } = "";

    public string Method { get; init; } = "";

    public Status Status { get; init; } = new();

    /// <summary>One for each of <see cref="PointQuantities"/>.</summary>
    public Estimate?[] Points { get; init; } = new Estimate?[PointQuantities.Length];

    /// <summary>Why the stock, or some of its analyses, failed.</summary>
    public Phrase? Failure { get; init; }
}

/// <summary>Writes summary.csv and index.html. Neither holds a time or an absolute path, so that equal runs give equal bytes.</summary>
internal static class BatchSummary
{
    public const string TableFile = "summary.csv", PageFile = "index.html";

    public static void Write(string folder, IReadOnlyList<StockSummary> stocks, Language language)
    {
        string[] headers = ["stock", "file", "folder", "outcome", "analysis", "method", .. ResultTables.StatusColumns[1..], .. StockSummary.PointQuantities.Select(point => point.Name), "limit_unit", "msy_unit", "failure"];
        IEnumerable<string> Row(StockSummary stock) =>
        [
            Csv.Text(stock.Name), Csv.Text(stock.File), stock.HasResults ? stock.Folder : "", !stock.HasResults ? "failed" : stock.Failure is null ? "done" : "partial", Csv.Text(stock.Lead), stock.Method,
            .. ResultTables.StatusCells(stock.Status), .. stock.Points.Select(point => Csv.Number(point?.Value)), stock.Points[0]?.Unit ?? "", stock.Points[^1]?.Unit ?? "", Csv.Text(stock.Failure?.English ?? ""),
        ];
        var files = new OrderedDictionary<string, Action<Stream>>
        {
            [TableFile] = stream => Csv.Write(stream, headers, stocks.Select(Row)),
            [PageFile] = new Page(BatchText.Title, Blocks(stocks), language, Inference.Workers.Single).Write,
        };
        FolderUpdate.Apply(folder, files, () => []);
    }

    public static IEnumerable<(Phrase Title, string Id, StockSummary[] Stocks)> ByZone(IEnumerable<StockSummary> stocks) => stocks
        .GroupBy(stock => stock.HasResults ? stock.Status.Zone : (Zone?)null)
        .OrderBy(zone => zone.Key switch { null => 5, Zone.Unknown => 4, var known => (int)known })
        .Select(zone => (zone.Key is { } known ? StatusText.Title(known) : BatchText.NotAssessed, zone.Key is { } named ? Spelling.Identifier(named) : "failed", zone.ToArray()));

    private static Block?[] Blocks(IReadOnlyList<StockSummary> stocks)
    {
        var zones = ByZone(stocks).ToArray();
        return
        [
            new Heading(1, BatchText.Title),
            new Paragraph(ReportText.Draft, "quiet"),
            BatchText.Introduction(stocks.Count),
            new Contents(zones.Select(zone => (StatusText.Count(zone.Stocks.Length, zone.Title), zone.Id))),
            .. zones.SelectMany(zone => new Block?[] { new Heading(2, zone.Title, zone.Id), Table(zone.Stocks) }),
        ];
    }

    private static Grid Table(StockSummary[] stocks)
    {
        if (!stocks[0].HasResults)
        {
            return new(BatchText.Count(stocks.Length), [ReportText.Stock, ReportText.FileHeading, ReportText.Reason], [.. stocks.Select(stock => new Cell[] { stock.Name, stock.File, stock.Failure! })]);
        }

        Cell Amount(Estimate? point) => point?.Value is { } value ? new(Phrase.Join(" ", [Numerals.Of(value), Phrase.Verbatim(point.Unit)]), Number: value) : Cell.Dash;
        Cell[] Row(StockSummary stock) =>
        [
            new(Phrase.Verbatim(stock.Name)) { Link = $"{stock.Folder}/{(stock.HasReport ? ResultFolder.ReportFile : "status.csv")}" },
            stock.Lead.Length > 0 ? stock.Lead : Cell.Dash, Cell.Of(stock.Status.Year, "plain"), .. StatusTables.StatusCells(stock.Status, stock.Status), Amount(stock.Points[0]), Amount(stock.Points[^1]),
            stock.Failure is null ? Cell.Dash : new(CommandText.FailedWord) { Details = [stock.Failure] },
        ];
        return new(BatchText.Count(stocks.Length), [ReportText.Stock, BatchText.Lead, ChartText.Year, .. StatusTables.StatusHeaders, ChartText.Lrp, QuantityText.Msy, BatchText.OtherAnalyses], [.. stocks.Select(Row)]);
    }
}
