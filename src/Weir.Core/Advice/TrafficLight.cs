using Weir.Methods.Indicators;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Advice;

/// <summary>The last three years of the fishery, the stock and its environment (Boudreau and Duplisea 2022, tables 6 to 8).</summary>
internal static class TrafficLight
{
    private const int YearCount = 3;
    private static readonly Cell Unknown = "?";

    public static Light Of(Zone zone) => Cell.Of(zone).Light;

    /// <summary>Null if there is no year to show.</summary>
    public static Grid? Table(StockHistory history, IReadOnlyList<EnvironmentIndicator> environment)
    {
        var (catches, trend, judgement) = (history.Catch, history.StockTrend, history.Judgement);
        int? lastFished = judgement?.LatestFishing?.Year ?? (catches.Count > 0 ? catches.Span.Last : null);
        int? lastSeen = judgement?.Latest is { Zone: not Zone.Unknown, Year: { } judged } ? judged : trend.Count > 0 ? trend.Span.Last : null;
        if ((lastFished ?? lastSeen) is not { } last)
        {
            return null;
        }

        int[] fishery = LastYears(last), stock = LastYears(lastSeen ?? last), outside = environment.Count > 0 ? LastYears(environment.Max(indicator => indicator.LastYear)) : [];
        Status? StatusOf(int year) => judgement?.Statuses.FirstOrDefault(status => status.Year == year);
        Cell[] Blank(int count) => count == 0 ? [] : [new(Phrase.Empty) { ColumnSpan = count }];
        Cell[] Indicator(EnvironmentIndicator indicator) => [indicator.Name, .. Block(outside, year => ChangeCell(indicator.ChangeIn(year), indicator.LightIn(year)))];
        Cell[] Row(Phrase title, Func<int, Signal> fishing, Func<int, Signal> state) => [title, .. Block(fishery, fishing), .. Block(stock, state), .. Blank(outside.Length == 0 ? 0 : YearCount + 2)];

        bool standard = judgement is null || UsesDefaults(judgement.Framework);
        Cell[][] rows =
        [
            [ReportText.RecentTrend, .. Block(fishery, year => Arrow(catches, year)), .. Block(stock, year => Arrow(trend, year)), .. environment.Take(1).SelectMany(Indicator)],
            .. environment.Skip(1).Select(indicator => (Cell[])[Phrase.Empty, .. Blank((2 * YearCount) + 2), .. Indicator(indicator)]),
            .. standard ? [] : new[] { Row(ReportText.MaximumYield, year => Above(history.RelativeRate(year), 1), year => ZoneCell(ZoneAtMsy(history, year))) },
            Row(standard ? ReportText.YieldAndPrecaution : ReportText.Precaution, year => Fishing(StatusOf(year)?.Exploitation), year => ZoneCell(StatusOf(year)?.Zone)),
            Row(
                ReportText.ManagementPlan,
                year => judgement?.Rule is null ? NotApplicable : Above(history.Find(judgement.Framework.Rate, year)?.Estimate, history.Find(Quantities.RuleRate, year)?.Estimate),
                year => judgement?.Points.Target is not { } target ? NotApplicable : Target(history.Find(judgement.Framework.Measure, year)?.Estimate - target.Estimate)),
        ];
        IEnumerable<Phrase> Headers(int[] years) => years.Select(year => Numerals.Of(year, "plain")).Append(Phrase.Empty);
        return new(ReportText.TrafficLight, [Phrase.Empty, .. Headers(fishery), .. Headers(stock), .. outside.Length > 0 ? Headers(outside).Prepend(TreeText.Indicator) : []], rows)
        {
            Caption = ReportText.TrafficCaption,
            Blocks = [(Phrase.Empty, 1), (ReportText.Fishery, YearCount + 1), (ReportText.Stock, YearCount + 1), .. outside.Length > 0 ? new[] { (ReportText.Environment, YearCount + 2) } : []],
        };
    }

    private static Signal NotApplicable => new(Cell.Dash, ReportText.NotApplicable);

    private static Signal NoSignal => new(Unknown, ReportText.Unknown);

    private static int[] LastYears(int last) => [.. Enumerable.Range(last - YearCount + 1, YearCount)];

    // The years' symbols, and a word for the last.
    private static Cell[] Block(int[] years, Func<int, Signal> signal) => [.. years.Select(year => signal(year).Symbol), signal(years[^1]).Word];

    private static bool UsesDefaults(Framework framework)
    {
        bool Is(PointRule? point, double times, string? ratio, params string[] names) =>
            point?.Times == times && (point.Of is null ? ratio == Quantities.BOverBMsy.Name || ratio == Quantities.FOverFMsy.Name : names.Contains(point.Of));
        return Is(framework.Limit, 0.4, framework.Measure?.Name, Quantities.BMsy.Name) && Is(framework.Upper, 0.8, framework.Measure?.Name, Quantities.BMsy.Name)
            && (framework.Removal is null || Is(framework.Removal, 1, framework.Rate?.Name, Quantities.FMsy.Name, Quantities.UMsy.Name));
    }

    private static Zone? ZoneAtMsy(StockHistory history, int year) => history.RelativeBiomass(year) is { } ratio ? Precaution.Classify(ratio, null, new(0.4, 0.8, null, null, null)).Zone : null;

    private static Signal Arrow(Series series, int year) => ChangeCell(TrendFit.ChangeIn(series, year), Light.None);

    private static Signal ChangeCell(Change? change, Light light) => change is { } known
        ? new(new(Phrase.Verbatim(known.Arrow()), light), ReportText.Name(known))
        : light == Light.None ? NoSignal : new(new(Phrase.Empty, light), Phrase.Empty);

    private static Signal Above(double? rate, double? reference) => Fishing(rate is null || reference is null ? null : rate > reference ? Exploitation.Over : Exploitation.Under);

    private static Signal Fishing(Exploitation? exploitation) => exploitation switch
    {
        null or Exploitation.Unknown => NoSignal,
        Exploitation.Over => new(new(Phrase.Empty, Light.Red), ReportText.Above),
        _ => new(new(Phrase.Empty, Light.Green), ReportText.AtOrBelow),
    };

    private static Signal ZoneCell(Zone? zone) => zone is { } known and not Zone.Unknown ? new(new(Phrase.Empty, Of(known)), StatusText.Name(known)) : NoSignal;

    private static Signal Target(double? surplus) =>
        surplus is null ? NoSignal : surplus >= 0 ? new(new(Phrase.Empty, Light.Green), ReportText.AtTarget) : new(new(Phrase.Empty, Light.Red), ReportText.BelowTarget);

    private sealed record Signal(Cell Symbol, Phrase Word);
}
