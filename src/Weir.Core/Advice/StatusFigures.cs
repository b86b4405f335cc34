using Weir.Results;

namespace Weir.Advice;

/// <summary>The two figures that speak for a stock, whatever method assessed it.</summary>
internal static class StatusFigures
{
    /// <summary>An axis over its highest line: the zones' names stand in a strip at the top, which no line should enter.</summary>
    public const double Headroom = 1.15;

    /// <summary>The figure of a Fisheries Science Advisory Report: catch, stock, rate and recruitment. Null if all four are empty.</summary>
    public static Figure? FourPanels(StockHistory history)
    {
        var (points, catches) = (history.Judgement?.Points, history.Catch);
        var (measure, rate) = (history.Judgement?.Framework.Measure ?? Quantities.Ssb, history.Judgement?.Framework.Rate ?? Quantities.F);
        static Phrase LabelOf((Finding[] Rows, Quantity Absent) panel) => (panel.Rows.FirstOrDefault()?.Quantity ?? panel.Absent).Label;
        Panel Drawn(Finding[] rows, Quantity absent, params IEnumerable<Mark?> levels) => rows.Length == 0
            ? new(Axis.Years, new(absent.Label)) { Placeholder = ChartText.NotAvailable }
            : Charts.Yearly(rows, history.Findings?.FirstProjectedYear).With(levels);
        var allowed = history.AllowedCatch is { } tac ? Charts.Path(tac, Ink.Blue, ReportText.Tac).Select(mark => mark is Line line ? line with { Stroke = Stroke.Dashed } : mark) : [];
        var mortality = history.NaturalMortality is { } natural ? new Level(natural) { Ink = Ink.Muted, Stroke = Stroke.Solid, Label = Phrase.Verbatim("M") } : null;
        Panel[] panels =
        [
            catches.Count == 0 ? Drawn([], Quantities.Catch) : new(Axis.Years, Charts.AxisOf(Quantities.Catch with { Unit = history.CatchUnit }, history.Units), [.. Charts.Path(catches), .. allowed]),
            Drawn(history.Measure, measure, Charts.StockLevels(points)),
            Drawn(history.Rate, rate, Charts.RemovalLevel(points), mortality),
            Drawn([.. history.Recruits.Select(row => row with { Quantity = Quantities.Recruits with { Unit = row.Quantity.Unit } })], Quantities.Recruits),
        ];
        Phrase? Value(Phrase name, Quantity point, Finding[] drawn) => drawn.Length > 0 && history.Find(point) is { } row ? ReportText.PointIs(name, StatusStatement.AmountOf(row)) : null;
        Phrase[] values = [.. new[] { Value(ChartText.Lrp, Quantities.Limit, history.Measure), Value(ChartText.Usr, Quantities.Upper, history.Measure), Value(ChartText.Rr, Quantities.Removal, history.Rate) }.OfType<Phrase>()];
        Phrase[] titles = [Quantities.Catch.Label, .. new[] { (history.Measure, measure), (history.Rate, rate), (history.Recruits, Quantities.Recruits) }.Select(LabelOf)];
        double[] years = [.. panels.SelectMany(panel => panel.Marks).OfType<Line>().SelectMany(line => line.X).DefaultIfEmpty()];
        var across = Axis.Years with { Min = years.Min() - 0.7, Max = years.Max() + 0.7 };
        return panels.All(panel => panel.Placeholder is not null) ? null : new(
            $"status {history.Group}",
            Titled(ReportText.FourPanels, history),
            ReportText.FourPanelsCaption(titles[1], titles[2])
                .Then(history.Measure.Concat(history.Rate).Concat(history.Recruits).Any(row => double.IsFinite(row.Summary.Lower)) ? ReportText.GreyBands : null)
                .Then(values.Length > 0 ? ReportText.DottedLines(values) : null),
            [.. panels.Select((panel, position) => panel with { X = across, Title = ReportText.Lettered("ABCD"[position..(position + 1)], titles[position]) })]);
    }

    /// <summary>The rate against the stock, over the zones. Null without a limit, or without a year that has both.</summary>
    public static Figure? Precautionary(StockHistory history)
    {
        var years = history.Assessed(history.Measure).Join(history.Assessed(history.Rate), row => row.Year, row => row.Year, (stock, rate) => (Stock: stock, Rate: rate)).ToArray();
        if (years.Length == 0 || history.Judgement is not { Points: { Limit: { } limit } points } judgement)
        {
            return null;
        }

        double[] x = [.. years.Select(year => year.Stock.Estimate)], y = [.. years.Select(year => year.Rate.Estimate)];
        var (stock, rate) = (years[^1].Stock.Summary, years[^1].Rate.Summary);
        double upper = points.Upper?.Estimate ?? limit.Estimate;
        static double Largest(params double?[] values) => values.OfType<double>().Where(double.IsFinite).Max();
        double right = 1.08 * Largest(x.Max(), Math.Min(stock.Upper, 2 * x.Max()), 1.25 * upper, points.Target?.Estimate, judgement.Rule?.Upper);
        double highest = Largest(y.Max(), Math.Min(rate.Upper, 3 * y.Max()), points.Removal?.Estimate, judgement.Rule?.MaxRate);
        var up = Charts.AxisOf(years[0].Rate.Quantity, history.Units) with { Max = highest > 0 ? Headroom * highest : null };
        var panel = new Panel(Charts.AxisOf(years[0].Stock.Quantity, history.Units) with { Max = right }, up).With(
        [
            .. Charts.Framework(points, judgement.Rule, right),
            new Segments([stock.Lower, x[^1]], [y[^1], rate.Lower], [stock.Upper, x[^1]], [y[^1], rate.Upper]) { Ink = Ink.Muted },
            .. KobePlot.Trajectory(x, y, years[0].Stock.Year!.Value, years[^1].Stock.Year!.Value),
        ]);
        return new($"precautionary {history.Group}", Titled(ReportText.PrecautionaryPlot, history), ReportText.PrecautionaryCaption, panel);
    }

    public static Phrase Titled(Phrase title, StockHistory history) => AnalysisText.OfGroup(history.Group, title);
}
