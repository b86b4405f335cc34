using Weir.Advice;
using Weir.Methods;
using Weir.Results;

namespace Weir.Output;

/// <summary>One analysis's part of the report: its status, warnings, estimates, figures, diagnostics, assumptions, settings and citation.</summary>
internal static class AnalysisSection
{
    private const int MostGroups = 15;

    // Their decimals count, however large they are.
    private static readonly string[] ReadByDifference = [Quantities.Nll.Name, Quantities.Aic.Name];

    public static Grid? ListOf(AnalysisResult analysis) => analysis.Exhibits.OfType<Grid>().FirstOrDefault(grid => grid.ListsStocks);

    public static Fold Of(AssessmentResult result, AnalysisResult analysis, Grid? onFirstScreen)
    {
        var (method, findings) = (Catalogue.Find(analysis.Method)!, analysis.Findings);
        var judged = findings is null ? [] : StatusStatement.Judged(findings);
        Phrase[] diagnostics = findings is null ? [] : [.. Diagnostics(findings)];
        bool hasOwnTable = judged.Length > StatusStatement.FewStocks && analysis != LeadAnalysis.Speaker(result) && ListOf(analysis) is null;
        return new(
            AnalysisText.Of(analysis.Id, method.Title),
            [
                method.Summary,
                .. (findings is null ? [] : StatusStatement.Of(findings)).Select(sentence => new Paragraph(sentence)),
                new Bullets(analysis.Failure is { } failure ? [CommandText.Failed(analysis.Id, failure), .. analysis.Warnings] : analysis.Warnings, "alerts"),
                new Bullets(analysis.Notes),
                hasOwnTable ? StatusTables.ManyStocks([.. judged.Select(judgement => new StockHistory(result, analysis, judgement))]) : null,
                findings is null ? null : Estimates(findings, [.. analysis.Exhibits.OfType<Grid>().SelectMany(grid => grid.Replaces)]),
                .. analysis.Exhibits.Where(exhibit => !ReferenceEquals(exhibit, onFirstScreen)).Select(exhibit => new Shown(exhibit, analysis.Id)),
                diagnostics.Length > 0 ? new Heading(4, ReportText.DiagnosticsHeading) : null,
                new Bullets(diagnostics),
                new Heading(4, ReferenceText.Assumptions),
                new Bullets(method.Assumptions),
                new Grid(
                    ReportText.Settings,
                    [ReferenceText.Key, ReportText.Value, ReportText.Origin],
                    [.. analysis.Settings.Select(setting => new Cell[] { setting.Key, setting.Value.ToToml(), setting.Value.Place is null && !setting.Key.StartsWith("data.", StringComparison.Ordinal) ? ReferenceText.Default : ReportText.StockFile })]),
                new Paragraph(ReportText.Named(ReferenceText.Citation, ReportText.Cited(method.Citation)), "quiet"),
            ])
        {
            Badge = findings is null ? CommandText.FailedWord : judged is [{ Latest: { Zone: not Zone.Unknown } status }] ? Badge(status.Zone, findings) : null,
        };
    }

    private static Cell Badge(Zone zone, Findings findings) => findings.Converged == false ? CommandText.Unchecked(StatusText.Name(zone)) : Cell.Of(zone);

    // What has no year, or only one. Series and long lists of groups are left to the figures and estimates.csv.
    private static Grid Estimates(Findings findings, Quantity[] shownElsewhere)
    {
        Quantity[] omitted = [.. shownElsewhere, .. FitChecks.OfSampler, Quantities.MaxGradient, Quantities.ProfileNll];
        var rows = findings.Rows.GroupBy(row => row.Quantity.Name)
            .Where(quantity => !omitted.Any(other => other.Covers(quantity.Key)) && quantity.Count() <= MostGroups && quantity.Select(row => row.Year).Distinct().Count() == 1)
            .SelectMany(quantity => quantity);
        Cell[] Row(Finding row)
        {
            var (group, label) = (findings.GroupLabel(row.Group), StatusTables.Heading(row.Quantity));
            return
            [
                Phrase.Join(", ", [label, row.Quantity.IsCategory ? Phrase.Empty : group, Phrase.Verbatim($"{row.Year}")]),
                row.Quantity.IsCategory ? group : ReadByDifference.Contains(row.Quantity.Name) ? Cell.Of(row.Estimate, "F1") : new Cell(Cell.EstimateOf(row.Summary), Number: row.Estimate),
                double.IsNaN(row.Summary.Lower) ? Cell.Dash : new(Cell.IntervalOf(row.Summary), Number: row.Summary.Lower),
                row.Quantity.Name,
            ];
        }

        return new(ReportText.Estimates, [ReportText.QuantityHeading, ReportText.Estimate, ReportText.Interval, ReportText.NameInFiles], [.. rows.Select(Row)]) { Caption = ReportText.EstimatesCaption };
    }

    private static IEnumerable<Phrase> Diagnostics(Findings findings)
    {
        double? Value(Quantity quantity) => findings.Find(quantity)?.Estimate;
        return new[]
        {
            findings.Converged switch { true => ReportText.ChecksPassed, false => ReportText.ChecksFailed, null => null },
            Value(Quantities.MaxGradient) is { } gradient ? ReportText.Gradient(gradient) : null,
            Value(Quantities.Rhat) is { } rhat && Value(Quantities.Ess) is { } size ? ReportText.Chains(rhat, size) : null,
            Value(Quantities.Divergences) is { } divergences ? ReportText.Divergences(divergences) : null,
            findings.Groups(Quantities.MohnRho).Length > 0 ? ReportText.RhoMeaning : null,
        }.OfType<Phrase>();
    }
}
