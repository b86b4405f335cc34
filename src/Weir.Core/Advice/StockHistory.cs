using Weir.Results;
using Weir.Stocks;

namespace Weir.Advice;

/// <summary>One stock's years as the summary tells them: those of an analysis, filled out from its sources and the stock's tables.</summary>
internal sealed class StockHistory(AssessmentResult result, AnalysisResult? analysis, Judgement? judgement)
{
    public Judgement? Judgement => judgement;

    public Findings? Findings => analysis?.Findings;

    public Units Units => result.Stock!.Units;

    public string Group => judgement?.Framework.Group ?? "";

    /// <summary>The analyses that this one names in <c>from</c>.</summary>
    public IEnumerable<string> Sources => SourcesOf(analysis);

    public Finding[] Measure => Yearly(judgement?.Framework.Measure);

    public Finding[] Rate => Yearly(judgement?.Framework.Rate);

    public Finding[] Recruits => FromAnySource(Quantities.Recruits);

    /// <summary>The catch table's totals, or else the catch that the analysis worked out.</summary>
    public Series Catch => Findings?.TotalCatch ?? (TableOf(Tables.Catch) is { } table ? Series.Total(table, "") : SeriesOf(FromAnySource(Quantities.Catch)));

    public Unit CatchUnit => TableOf(Tables.Catch) is null && FromAnySource(Quantities.Catch) is [var first, ..] ? first.Quantity.Unit : Unit.Catch.For(Units);

    public Series? AllowedCatch => TableOf(Tables.Tac) is { } table ? Series.Total(table, "") : null;

    /// <summary>The measure of the stock, or else the index that runs the latest.</summary>
    public Series StockTrend => Measure.Length > 0 ? SeriesOf(Assessed(Measure))
        : (TableOf(Tables.Index) is { } table ? Series.Split(table, Columns.Series).MaxBy(series => series.Span.Last)?.Yearly() : null) ?? SeriesOf([]);

    /// <summary>Natural mortality, where the rate is instantaneous and so compares with it.</summary>
    public double? NaturalMortality => judgement?.Framework.Rate?.Unit != Unit.PerYear || analysis?.Analysis is not { } written
        ? null
        : Findings!.Find(Quantities.NaturalMortality)?.Estimate ?? new Settings(written.Biology, null).Find(Biology.NaturalMortality)?.Typical;

    /// <summary>Each stock that the summary speaks for; one with no analysis if there is none.</summary>
    public static StockHistory[] Of(AssessmentResult result) => LeadAnalysis.Speaker(result) is { } speaker
        ? [.. StatusStatement.Judged(speaker.Findings!).Select(judgement => new StockHistory(result, speaker, judgement))]
        : [new(result, null, null)];

    public static Series SeriesOf(Finding[] rows) => new("", [.. rows.Select(row => row.Year!.Value)], [.. rows.Select(row => row.Estimate)]);

    /// <summary>Without the projected years.</summary>
    public Finding[] Assessed(Finding[] rows) =>
        [.. rows.Where(row => !(row.Year > judgement?.Framework.LastYear) && (!(row.Year >= Findings?.FirstProjectedYear) || row.Year <= judgement?.Latest?.Year && row.Quantity.Name == judgement?.Framework.Measure?.Name))];

    public Finding[] Yearly(Quantity? quantity) => quantity is null ? [] : Findings?.Yearly(quantity, Group) ?? [];

    /// <summary>A row of this stock, or one that all the analysis's stocks share.</summary>
    public Finding? Find(Quantity? quantity, int? year = null) => quantity is null || judgement is null
        ? null
        : Findings!.Find(quantity, Group, year) ?? Findings.Find(quantity, judgement.Framework.PointsGroup, year) ?? Findings.Find(quantity, "", year);

    /// <summary>Of a year assessed or projected.</summary>
    public Zone ZoneIn(int year) => analysis?.Statuses.FirstOrDefault(status => status.Year == year && status.Group == Group)?.Zone ?? Zone.Unknown;

    /// <summary>B/B_MSY as reported; or else from the first of the measure and the spawning biomass that has the unit of B_MSY, which an SPR has not.</summary>
    public double? RelativeBiomass(int? year) => Find(Quantities.BOverBMsy, year)?.Estimate
        ?? Ratio(Find(judgement?.Framework.Measure, year), Find(Quantities.BMsy)) ?? Ratio(Find(Quantities.Ssb, year), Find(Quantities.BMsy));

    /// <summary>The rate of fishing over that at MSY.</summary>
    public double? RelativeRate(int? year) => Find(Quantities.FOverFMsy, year)?.Estimate
        ?? (judgement?.Framework.Rate is { } rate && rate.Name != Quantities.Z.Name ? Ratio(Find(rate, year), Find(Framework.RateAtMsy(rate))) : null);

    private static string[] SourcesOf(AnalysisResult? one) => [.. one?.Analysis?.Settings.Find(AnalysisKeys.From) ?? []];

    private static double? Ratio(Finding? value, Finding? point) => value?.Quantity.Unit == point?.Quantity.Unit ? value?.Estimate / point?.Estimate : null;

    private Table? TableOf(TableKind kind) => (analysis?.Analysis?.Tables ?? result.Stock!.Tables).GetValueOrDefault(kind);

    private Finding[] FromAnySource(Quantity quantity)
    {
        IEnumerable<AnalysisResult> WithSources(AnalysisResult one) =>
            result.Analyses.Where(other => SourcesOf(one).Contains(other.Id)).SelectMany(WithSources).Prepend(one);
        return (analysis is null ? [] : WithSources(analysis)).Select(source => source.Findings?.Yearly(quantity, Group) ?? []).FirstOrDefault(rows => rows.Length > 0) ?? [];
    }
}
