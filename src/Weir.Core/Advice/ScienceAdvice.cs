using Weir.Results;
using Weir.Stocks;

namespace Weir.Advice;

/// <summary>The bullets of an advisory report that follow from the numbers. What only people can write is left to them.</summary>
internal static class ScienceAdvice
{
    private const int TrendYears = 5;

    public static IEnumerable<Phrase> Trends(StockHistory history)
    {
        // An estimate keeps only the digits that its error justifies, as in the status.
        Phrase? Trend(Phrase label, Series series, Unit unit, Finding[]? estimates = null)
        {
            if (series.Count < 2)
            {
                return null;
            }

            int start = Math.Max(0, series.Count - 1 - TrendYears), end = series.Count - 1;
            Phrase Amount(Phrase value) => QuantityText.Amount(value, unit.Label);
            Phrase At(int position) => Amount(estimates is null ? Numerals.Of(series.Values[position]) : Cell.EstimateOf(estimates[position].Summary));
            var change = ReportText.Name(Changes.Between(series.Values[start], series.Values[end]));
            return ReportText.Trend(Phrase.Join(", ", [Phrase.Verbatim(history.Group), label]).Capitalized(), change, At(start), series.Years[start], At(end), series.Years[end], Amount(Numerals.Of(series.Values.Average())), series.Years[0]);
        }

        Phrase? Estimated(Finding[] rows) => history.Assessed(rows) is [var first, ..] assessed ? Trend(first.Quantity.Label, StockHistory.SeriesOf(assessed), first.Quantity.Unit, assessed) : null;
        return new[]
        {
            history.Measure.Length > 0 ? Estimated(history.Measure) : Trend(Quantities.Index.Label, history.StockTrend, Unit.None),
            Estimated(history.Recruits),
            Estimated(history.Rate),
            Trend(Quantities.Catch.Label, history.Catch, history.CatchUnit),
        }.OfType<Phrase>();
    }

    public static IEnumerable<Phrase> Ecosystem(IEnumerable<EnvironmentIndicator> indicators) => indicators
        .Select(indicator => ReportText.IndicatorState(
            indicator.Name,
            indicator.LastYear,
            indicator.ChangeIn(indicator.LastYear) is { } change ? ReportText.Name(change) : ReportText.UnknownTrend,
            ReportText.Meaning(indicator.LightIn(indicator.LastYear))).Capitalized())
        .DefaultIfEmpty(ReportText.NoEcosystem);

    public static IEnumerable<Phrase> StockAdvice(StockHistory history)
    {
        var rate = history.Yearly(Quantities.RuleRate).LastOrDefault();
        var yield = history.Yearly(Quantities.RuleCatch).LastOrDefault();
        return new[]
        {
            history.Judgement?.Latest?.Zone switch
            {
                Zone.Critical => ReportText.CriticalAdvice,
                Zone.Cautious => ReportText.CautiousAdvice,
                Zone.Healthy => ReportText.HealthyAdvice,
                _ => ReportText.NoAdvice,
            },
            rate is null ? null : ReportText.RuleGives(rate.Year!.Value, StatusStatement.InWords(rate)).Then(yield is null ? null : ReportText.RuleTakes(StatusStatement.InWords(yield))),
            history.Find(Quantities.Msy) is { } msy ? ReportText.MsyIs(StatusStatement.InWords(msy)) : null,
        }.OfType<Phrase>().Select(sentence => StatusFigures.Titled(sentence, history));
    }
}
