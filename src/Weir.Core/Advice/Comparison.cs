using Weir.Results;
using Weir.Stocks;

namespace Weir.Advice;

/// <summary>The analyses side by side (Boudreau and Duplisea 2022, table 5): what they found, what was computed of them, and what the analyst wrote.</summary>
internal static class Comparison
{
    /// <summary><paramref name="anchorOf"/> gives the address of an analysis's own part of the report.</summary>
    public static Grid Table(IReadOnlyList<AnalysisResult> analyses, Func<AnalysisResult, string> anchorOf)
    {
        Phrase[] results = [CommandText.Analysis, CommandText.ZoneHeading, QuantityText.BOverBMsy, ReportText.Point, ReportText.Estimate, ReportText.Interval];
        Phrase[] diagnostics = [ReportText.Width, ReportText.Converged, QuantityText.MohnRho, ReportText.WarningsHeading];
        Phrase[] verdict = [ReportText.Performance, ReportText.Appraisal, ReportText.Decision, ReportText.Reason];
        return new(ReportText.Comparison, [.. results, .. diagnostics, .. verdict], [.. analyses.SelectMany(analysis => GroupsOf(analysis).SelectMany(group => Block(analysis, group, anchorOf(analysis))))])
        {
            Blocks = [(ReferenceText.Results, results.Length), (ReportText.Diagnostics, diagnostics.Length), (ReportText.Verdict, verdict.Length)],
            Caption = ReportText.ComparisonCaption,
        };
    }

    public static Cell Converged(Findings? findings) => (findings is null ? false : findings.Converged) switch { true => ReportText.Yes, false => new Cell(ReportText.No, Light.Red), null => Cell.Dash };

    private static string[] GroupsOf(AnalysisResult analysis) =>
        analysis.Findings?.Judgements.Select(judgement => judgement.Framework.Group).ToArray() is { Length: > 0 and <= StatusStatement.FewStocks } groups ? groups : [""];

    private static IEnumerable<Cell[]> Block(AnalysisResult analysis, string group, string anchor)
    {
        var findings = analysis.Findings;
        var judgement = findings?.Judgements.FirstOrDefault(stock => stock.Framework.Group == group);
        Finding? Find(Quantity quantity) => findings?.Find(quantity, group) ?? findings?.Find(quantity);
        var rate = Find(Quantities.UMsy) is not null && (Find(Quantities.FMsy) is null || judgement?.Framework.Rate?.Name == Quantities.U.Name) ? Quantities.UMsy : Quantities.FMsy;
        Quantity[] points = [Quantities.BMsy, rate, Quantities.Msy];

        // An analysis that gives none of the three takes one row.
        points = points.Any(point => Find(point) is not null) ? points : Find(Quantities.SustainableCatch) is null ? [] : [Quantities.SustainableCatch];
        int span = Math.Max(1, points.Length);
        bool isSimulated = findings?.Basis == Basis.Simulated;
        var ratio = isSimulated ? null : findings?.Yearly(Quantities.BOverBMsy, group).LastOrDefault(row => row.Year <= (judgement?.Latest?.Year ?? findings.LastYear));
        Phrase[] warnings = [.. analysis.Failure is { } failure ? [failure] : Array.Empty<Phrase>(), .. analysis.Warnings];
        var name = Phrase.Verbatim(analysis.Id + (analysis.Id == analysis.Method ? "" : $" ({analysis.Method})") + (group.Length > 0 ? $", {group}" : ""));
        Cell[] Spanning(params Cell[] cells) => [.. cells.Select(cell => cell with { RowSpan = span })];
        for (int position = 0; position < span; position++)
        {
            var row = points.Length > 0 ? Find(points[position]) : null;
            Cell[] Once(params Cell[] cells) => position == 0 ? Spanning(cells) : [];
            yield return
            [
                .. Once(
                    new Cell(name) { Link = "#" + anchor },
                    findings is null ? CommandText.FailedWord : isSimulated ? ReportText.Simulated : ZoneOf(judgement?.Latest, dated: ratio is null),
                    ratio is null ? Cell.Dash : new(ReportText.InYear(Numerals.Of(ratio.Estimate, "F2"), ratio.Year!.Value), Number: ratio.Estimate)),
                points.Length == 0 ? Cell.Dash : points[position] == Quantities.UMsy ? ReportText.UMsySymbol : points[position].Label,
                row is null ? Cell.Dash : new(StatusStatement.AmountOf(row), Number: row.Estimate),
                row is { Summary.Lower: not double.NaN } ? new(Cell.IntervalOf(row.Summary), Number: row.Summary.Lower) : Cell.Dash,
                Cell.Of(row?.Summary.Lower > 0 ? row.Summary.Upper / row.Summary.Lower : null, null),
                .. Once(
                [
                    Converged(findings),
                    Rho(findings),
                    warnings.Length == 0 ? Cell.Dash : new(Numerals.Of(warnings.Length)) { Details = warnings },
                    .. Verdict(LeadAnalysis.VerdictOn(analysis)),
                ]),
            ];
        }
    }

    // Analyses may end in different years, and a row with no B/B_MSY would not say which.
    private static Cell ZoneOf(Status? status, bool dated) => Cell.Of(status?.Zone ?? Zone.Unknown) is var cell && dated && status is { Zone: not Zone.Unknown, Year: { } year }
        ? cell with { Text = ReportText.InYear(cell.Text, year) }
        : cell;

    private static Cell Rho(Findings? findings) => findings?.Groups(Quantities.MohnRho) is [_, ..] groups
        ? Phrase.Join("; ", groups.Select(group => ReportText.Named(findings.GroupLabel(group), Numerals.Of(findings.Find(Quantities.MohnRho, group)!.Estimate, "F2"))))
        : Cell.Dash;

    // Exactly as written: Weir never fills in or suggests a verdict.
    private static Cell[] Verdict(Settings? verdict) => verdict is null or { Written.Count: 0 }
        ? [new(CommandText.NotReviewed) { ColumnSpan = 4 }]
        :
        [
            verdict.FindValue(AnalysisKeys.Performance) is { } performance ? ReportText.Name(performance) : CommandText.NotReviewed,
            verdict.FindValue(AnalysisKeys.Appraisal) is { } appraisal ? ReportText.Name(appraisal) : CommandText.NotReviewed,
            verdict.FindValue(AnalysisKeys.Decision) is { } decision ? ReportText.Name(decision) : CommandText.NotReviewed,
            verdict.Find(AnalysisKeys.Reason) ?? "–",
        ];
}
