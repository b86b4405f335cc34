using Weir.Results;

namespace Weir.Methods.AgeStructured;

/// <summary>The tables of an age-structured fit, made from its rows.</summary>
internal static class AgeTables
{
    private const int RecentYears = 3;

    /// <summary>F against each of its reference points: in the last year, over the recent ones, and at the end of a projection (Huynh et al. 2024, tables 7 to 9).</summary>
    public static Grid? Rates(Findings findings, IEnumerable<Quantity> points)
    {
        int last = findings.LastYear!.Value;
        var rates = findings.Estimates(Quantities.F);
        var recent = rates.Within(new(last - RecentYears + 1, last));
        (int[] Years, double Rate)[] periods = [([last], recent.Values[^1]), (recent.Years, recent.Values.Average()), ([rates.Span.Last], rates.Values[^1])];
        periods = [.. periods.DistinctBy(period => (period.Years[0], period.Years[^1]))];
        Cell[][] rows =
        [
            .. points.Select(point => findings.Find(point)).OfType<Finding>()
                .Select(point => (Cell[])[point.Quantity.Label, Cell.Of(point.Summary), .. periods.Select(period => Cell.Of(period.Rate / point.Estimate, "F2"))]),
        ];
        return rows.Length == 0
            ? null
            : new(AgeReportText.RatesTitle, [ReportText.Point, Charts.AxisOf(Quantities.F, findings.Units).Label, .. periods.Select(period => AgeReportText.RateOverPoint(period.Years))], rows)
            { Caption = AgeReportText.RatesCaption };
    }

    /// <summary>The mature fish of each sex, three generations ago and in the last year (their table B.1).</summary>
    public static Grid Generations(Findings findings, int baseline, bool unfished) => new(
        AgeReportText.DeclineTitle,
        [AgeReportText.Spawners, unfished ? AgeReportText.Unfished : Numerals.Of(baseline, "plain"), Numerals.Of(findings.LastYear!.Value, "plain"), SharedText.Ratio],
        [
            .. findings.Groups(AgeQuantities.GenerationRatio).Select(group => (Cell[])
            [
                group.Length == 0 ? AgeReportText.BothSexes : findings.GroupLabel(group),
                AgeResults.SpawnersAtBaseline(findings, group),
                findings.Find(AgeQuantities.Spawners, group, findings.LastYear)!.Estimate,
                Cell.Of(findings.Find(AgeQuantities.GenerationRatio, group)!.Summary),
            ]),
        ])
    { Replaces = [AgeQuantities.GenerationRatio] };
}
