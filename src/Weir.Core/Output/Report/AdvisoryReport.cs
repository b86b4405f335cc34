using Weir.Advice;
using Weir.Methods;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Output;

/// <summary>The analyst's draft of a Fisheries Science Advisory Report, under the headings of DFO's template.</summary>
internal sealed class AdvisoryReport(AssessmentResult result, StockHistory[] stocks, AnalysisResult? speaker, Figure[] fourPanels)
{
    private readonly StockHistory[] few = stocks.Length <= StatusStatement.FewStocks ? stocks : [];
    private readonly Method? method = speaker is null ? null : Catalogue.Find(speaker.Method);

    public IEnumerable<Block?> Blocks() =>
    [
        new Heading(2, ReportText.ScienceAdvice, "advice"),
        new Heading(3, ReportText.Status),
        new Bullets(StatusStatement.Summary(result)),
        new Heading(3, ReportText.Trends),
        new Bullets(few.SelectMany(ScienceAdvice.Trends).DefaultIfEmpty(few.Length > 0 ? ReportText.NoTrend : ReportText.SeeEachStock)),
        new Heading(3, ReportText.Ecosystem),
        new Bullets(ScienceAdvice.Ecosystem(EnvironmentIndicator.In(result))),
        new Heading(3, ReportText.StockAdvice),
        new Bullets(few.SelectMany(ScienceAdvice.StockAdvice).DefaultIfEmpty(ReportText.SeeEachStock)),

        new Heading(2, ReportText.Basis, "basis"),
        method is null ? ReportText.NoApproach : ReportText.Approach(speaker!.Id, method.Title).Then(method.Summary),
        new Heading(3, ReportText.ReferencePointsHeading),
        .. StatusTables.ReferencePoints(few, brief: false).Select(table => (Block)new Shown(table)).DefaultIfEmpty(ReportText.SeeEachStock),
        new Heading(3, ReportText.Data),
        DataTable(),

        new Heading(2, ReportText.Assessment, "assessment"),
        .. fourPanels.Select(figure => new Shown(figure)),
        new Heading(3, ReportText.StatusAndTrends),
        .. few.Length > 0 ? few.SelectMany(Details) : stocks.Where(history => history.Measure.Length > 1 || history.Rate.Length > 1).Select(Folded),
        few.Length == 0 || speaker is null ? new Paragraph(speaker is null ? ReportText.NoApproach : ReportText.SeeEachStock, "quiet") : null,

        new Heading(2, ReportText.Uncertainty, "uncertainty"),
        new Bullets([.. speaker?.Warnings ?? [], .. method?.Limits ?? [], .. method?.Assumptions.Select(ReportText.Assumes) ?? [], ReportText.IntervalsOmit]),
    ];

    private static Block?[] Details(StockHistory history) => [StatusTables.Recent(history), StatusFigures.Precautionary(history)];

    private static Block Folded(StockHistory history) =>
        new Fold(history.Findings!.GroupLabel(history.Group), [StatusFigures.FourPanels(history), .. Details(history)]) { Badge = Cell.Of(history.Judgement!.Latest!.Zone) };

    private Grid DataTable()
    {
        Cell[] Row(Table table) =>
        [
            table.Kind.Help, Phrase.Join(", ", [Phrase.Verbatim(table.Place.File), Phrase.Verbatim(table.Place.Sheet ?? "")]),
            table.Years.Length > 0 ? ReportText.YearList(table.Years) : Cell.Dash, Cell.Of(table.Count, "F0"),
        ];
        return new(ReportText.TablesRead, [ReportText.TableHeading, ReportText.FileHeading, ReportText.YearsHeading, CheckText.Rows], [.. result.Stock!.AllTables.Select(Row)]);
    }
}
