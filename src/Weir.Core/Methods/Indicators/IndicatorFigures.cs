using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.Indicators;

internal static class IndicatorFigures
{
    private const int MostYears = 30;

    public static Grid Latest(Indicator[] indicators)
    {
        static Cell[] Row(Indicator indicator)
        {
            var (year, value) = (indicator.Series.Span.Last, indicator.Series.Values[^1]);
            return
            [
                TitleOf(indicator), indicator.Factor is null ? Cell.Dash : IndicatorText.Name(indicator.Factor), year, new(Numerals.Of(value), indicator.LightAt(value), value),
                indicator.ChangeIn(year) is { } change ? Phrase.Join(" ", [Phrase.Verbatim(change.Arrow()), ReportText.Name(change)]) : Cell.Dash,
                Cell.Of(indicator.Target, null), Cell.Of(indicator.Limit, null), Cell.Of(indicator.Mean, null),
            ];
        }

        return new(
            IndicatorText.LatestTitle,
            [TreeText.Indicator, IndicatorText.FactorHeading, ChartText.Year, ReportText.Value, TrendText.Change, IndicatorText.Target, IndicatorText.Limit, IndicatorText.ReferenceMean],
            [.. indicators.Select(Row)]);
    }

    /// <summary>A row of cells for each series, from the top, under a heading for each factor.</summary>
    public static Figure Lights(Indicator[] indicators)
    {
        var span = YearRange.Spanning([.. indicators.SelectMany(indicator => indicator.Series.Years)]);
        span = span with { First = Math.Max(span.First, span.Last - MostYears + 1) };
        bool headed = indicators.Any(indicator => indicator.Factor is not null);
        var labels = new List<Phrase>();
        var marks = new List<Mark>();
        foreach (var block in indicators.GroupBy(indicator => indicator.Factor).Reverse())
        {
            foreach (var indicator in block.Reverse())
            {
                marks.AddRange(indicator.Series.Within(span).Years.SelectMany(year => Cells(indicator, year, labels.Count)));
                labels.Add(Phrase.Verbatim(indicator.Series.Name));
            }

            if (headed)
            {
                marks.Add(new Words(span.First - 0.5, labels.Count - 0.45, IndicatorText.Name(block.Key).Capitalized()));
                labels.Add(Phrase.Empty);
            }
        }

        var panel = new Panel(Axis.Years with { Min = span.First - 0.5, Max = span.Last + 0.5 }, new(TreeText.Indicator) { Categories = labels }, marks) { Height = 0.2 + (0.065 * labels.Count) };
        return new("lights", IndicatorText.LightsTitle, IndicatorText.LightsCaption(span.First, span.Last), panel);
    }

    public static Figure Paths(Indicator[] indicators) => new("series", IndicatorText.PathsTitle, IndicatorText.PathsCaption,
    [
        .. indicators.Select(indicator => new Panel(Axis.Years, new(indicator.Optimum is null ? ReportText.Value : IndicatorText.Distance), [.. Charts.Path(indicator.Series)]) { Title = TitleOf(indicator) }.With(
            indicator.Period?.Shading,
            indicator.Target is { } target ? new Level(target) { Ink = Ink.Green, Label = IndicatorText.Target } : null,
            indicator.Limit is { } limit ? new Level(limit) { Ink = Ink.Red, Label = IndicatorText.Limit } : null)),
    ]);

    private static Phrase TitleOf(Indicator indicator) => indicator.Optimum is { } optimum ? IndicatorText.DistanceFrom(indicator.Series.Name, optimum) : Phrase.Verbatim(indicator.Series.Name);

    // A year with no light shows its arrow, which is never coloured.
    private static Mark[] Cells(Indicator indicator, int year, int row)
    {
        var light = indicator.LightAt(indicator.Series.At(year)!.Value);
        var ink = light switch { Light.Green => Ink.Green, Light.Amber => Ink.Amber, Light.Red => Ink.Red, _ => Ink.Main };
        return light == Light.None
            ? [new Words(year, row, Phrase.Verbatim(indicator.ChangeIn(year)?.Arrow() ?? "·")) { Centred = true }]
            : [new Region(year - 0.46, year + 0.46, row - 0.46, row + 0.46) { Ink = ink }, new Words(year, row, Phrase.Verbatim(light.Symbol())) { Centred = true, Ink = ink }];
    }
}
