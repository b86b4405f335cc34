using Weir.Population;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.LengthBased;

/// <summary>The figures that the length-based methods share.</summary>
internal static class LengthFigures
{
    private const int PanelsPerFigure = 24;

    /// <summary>A histogram a year, with L∞, the length at maturity and any fitted shares.</summary>
    public static void ShowHistograms(Findings findings, LengthData data, Func<LengthSample, Line?>? fitted = null) =>
        ShowByYear(findings, "lengths", LengthText.HistogramsTitle, fitted is null ? LengthText.HistogramsCaption : LengthText.HistogramsCaption.Then(LengthText.FittedCaption), data.Samples, (sample, first) =>
            Histogram(data, sample, findings.Units, labelled: first).With(fitted?.Invoke(sample) is { } line ? line with { Ink = Ink.Main, Thin = true } : null) with { Title = LengthText.YearAndCount(sample.Year, sample.Total) });

    /// <summary>Small panels, in as many figures as they need. <paramref name="draw"/> is told which is a figure's first.</summary>
    public static void ShowByYear<T>(Findings findings, string name, Phrase title, Phrase caption, IEnumerable<T> years, Func<T, bool, Panel> draw)
    {
        foreach (var (page, some) in years.Chunk(PanelsPerFigure).Index())
        {
            findings.Show(() => new Figure(page == 0 ? name : $"{name}-{page + 1}", title, caption, [.. some.Select((year, position) => draw(year, position == 0))])
            {
                Columns = some.Length switch { 1 => 1, <= 4 => 2, <= 9 => 3, _ => 4 },
            });
        }
    }

    public static Panel Histogram(LengthData data, LengthSample sample, Units units, bool labelled = true)
    {
        double total = sample.Total, width = data.Classes.Width;
        int[] all = data.Pooled.Occupied, own = sample.Occupied;
        var across = Charts.LengthAxis(units) with
        {
            Min = Math.Max(0, Math.Min(data.Middles[all[0]], data.Maturity ?? double.PositiveInfinity) - (2 * width)),
            Max = 1.04 * Math.Max(data.Middles[all[^1]] + width, data.Linf ?? 0),
        };
        return new Panel(across, new Axis(ChartText.Proportion) { FromZero = true }).With(
            new Bars([.. own.Select(index => data.Middles[index])], [.. own.Select(index => sample.Counts[index] / total)], width) { Ink = Ink.Sky },
            data.Maturity is { } maturity ? new Level(maturity) { Upright = true, Ink = Ink.Green, Stroke = Stroke.Dashed, Label = labelled ? LengthText.Lm : null } : null,
            data.Linf is { } linf ? new Level(linf) { Upright = true, Ink = Ink.Red, Label = labelled ? LengthText.Linf : null } : null);
    }

    /// <summary>Fitted shares, over the lengths that the histograms show.</summary>
    public static Line Fitted(LengthData data, LengthClasses classes, double[] shares)
    {
        int[] occupied = data.Pooled.Occupied;
        var shown = classes.IndexOf(data.Middles[occupied[0]])..(classes.IndexOf(data.Middles[occupied[^1]]) + 1);
        return new(classes.Middles[shown], shares[shown]);
    }

    /// <summary>Maturity at length, dashed, under curves of selectivity.</summary>
    public static Panel Selectivity(Units units, double linf, Ogive maturity, params IEnumerable<Line> selectivity) =>
        new Panel(Charts.LengthAxis(units), new Axis(ChartText.Proportion) { FromZero = true })
        { HasKey = true }.With([.. selectivity, Curve(maturity, linf) with { Ink = Ink.Green, Stroke = Stroke.Dashed, Label = LengthText.Maturity }]);

    public static Line Curve(Ogive ogive, double linf) => Charts.Curve(length => ogive.At(length).Value, 0, linf, 121);

    /// <summary>The measure of the stock by year, over its zones, with room to name the healthy one even if the stock never nears it.</summary>
    public static Panel Zoned(Findings findings, Quantity measure)
    {
        var panel = Charts.Yearly(findings, measure);
        if (findings.Judgements is not [{ Points: { Limit: { } limit, Upper: { } upper } }])
        {
            return panel;
        }

        double top = 1.3 * upper.Estimate;
        bool staysLow = !findings.Yearly(measure).Any(row => row.Estimate > top || row.Summary.Upper > top);
        return (staysLow ? panel with { Y = panel.Y with { Max = top } } : panel).With(Charts.Zones(limit.Estimate, upper.Estimate));
    }

    /// <summary>The rate by year, with the removal reference.</summary>
    public static Panel Rate(Findings findings, Quantity rate) => Capped(Charts.Yearly(findings, rate), findings, rate).With(Charts.RemovalLevel(findings.Judgements.FirstOrDefault()?.Points));

    /// <summary>Ends the axis at three times the largest estimate, where one vague year's interval would flatten all the others.</summary>
    public static Panel Capped(Panel panel, Findings findings, Quantity quantity) =>
        findings.Yearly(quantity) is [_, ..] rows && 3 * rows.Max(row => row.Estimate) is > 0.01 and var top && rows.Any(row => row.Summary.Upper > top) ? panel with { Y = panel.Y with { Max = top } } : panel;

    /// <summary>Z by year, with M and the Z of the removal reference.</summary>
    public static Panel TotalMortality(Findings findings, double? mortality) => Capped(Charts.Yearly(findings, Quantities.Z), findings, Quantities.Z).With(
        mortality is { } natural ? new Level(natural) { Ink = Ink.Muted, Stroke = Stroke.Solid, Label = Phrase.Verbatim("M") } : null,
        mortality + findings.Judgements.FirstOrDefault()?.Points.Removal?.Estimate is { } limit ? new Level(limit) { Ink = Ink.Red, Label = LengthText.MortalityAtRemoval } : null);
}
