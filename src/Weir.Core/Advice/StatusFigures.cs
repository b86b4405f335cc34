using Weir.Results;

namespace Weir.Advice;

/// <summary>The two figures that speak for a stock, whatever method assessed it.</summary>
internal static class StatusFigures
{
    /// <summary>The figure of a Fisheries Science Advisory Report: catch, stock, rate and recruitment. Null if all four are empty.</summary>
    public static Figure? FourPanels(StockHistory history)
    {
        var (points, catches) = (history.Judgement?.Points, history.Catch);
        Panel Drawn(Finding[] rows, Quantity absent, params IEnumerable<Mark?> levels) => rows.Length == 0
            ? new(Axis.Years, new(absent.Label)) { Placeholder = ChartText.NotAvailable }
            : Charts.Yearly(rows, history.Findings?.FirstProjectedYear).With(levels);
        var allowed = history.AllowedCatch is { } tac ? Charts.Path(tac, Ink.Blue, ReportText.Tac).Select(mark => mark is Line line ? line with { Stroke = Stroke.Dashed } : mark) : [];
        var mortality = history.NaturalMortality is { } natural ? new Level(natural) { Ink = Ink.Muted, Stroke = Stroke.Solid, Label = Phrase.Verbatim("M") } : null;
        Panel[] panels =
        [
            catches.Count == 0 ? Drawn([], Quantities.Catch) : new(Axis.Years, Charts.AxisOf(Quantities.Catch with { Unit = history.CatchUnit }, history.Units), [.. Charts.Path(catches), .. allowed]),
            Drawn(history.Measure, Quantities.Ssb, Charts.StockLevels(points)),
            Drawn(history.Rate, Quantities.F, Charts.RemovalLevel(points), mortality),
            Drawn([.. history.Recruits.Select(row => row with { Quantity = Quantities.Recruits with { Unit = row.Quantity.Unit } })], Quantities.Recruits),
        ];
        Phrase? Value(Phrase name, Quantity point) => history.Find(point) is { } row ? ReportText.PointIs(name, Phrase.Join(" ", [Cell.EstimateOf(row.Summary), row.Quantity.Unit.Label])) : null;
        Phrase[] values = [.. new[] { Value(ChartText.Lrp, Quantities.Limit), Value(ChartText.Usr, Quantities.Upper), Value(ChartText.Rr, Quantities.Removal) }.OfType<Phrase>()];
        Phrase[] titles = [Quantities.Catch.Label, history.Measure is [var stock, ..] ? stock.Quantity.Label : Quantities.Ssb.Label, history.Rate is [var rate, ..] ? rate.Quantity.Label : Quantities.F.Label, history.Recruits is [var recruits, ..] ? recruits.Quantity.Label : Quantities.Recruits.Label];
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
        double right = 1.08 * new[] { x.Max(), Math.Min(stock.Upper, 2 * x.Max()), 1.25 * upper, points.Target?.Estimate ?? 0, judgement.Rule?.Upper ?? 0 }.Where(double.IsFinite).Max();
        Words Year(int position) => new(x[position], y[position], Numerals.Of(years[position].Stock.Year!.Value, "plain"));
        var panel = new Panel(Charts.AxisOf(years[0].Stock.Quantity, history.Units) with { Max = right }, Charts.AxisOf(years[0].Rate.Quantity, history.Units)).With(
        [
            .. Charts.Zones(limit.Estimate, upper, upright: true).Take(points.Upper is null ? 1 : 3),
            points.Removal is { } removal ? new Line([upper, right], [removal.Estimate, removal.Estimate]) { Ink = Ink.Red, Label = ChartText.Rr } : null,
            points.Target is { } target ? new Level(target.Estimate) { Upright = true, Ink = Ink.Green, Label = ChartText.Trp } : null,
            judgement.Rule is { } rule ? new Line([0, rule.Lower, rule.Upper, right], [rule.MinRate, rule.MinRate, rule.MaxRate, rule.MaxRate]) { Ink = Ink.Blue, Stroke = Stroke.Dashed, Label = ReportText.Rule } : null,
            new Line(x, y) { Ink = Ink.Muted, Thin = true },
            new Dots(x, y) { Ink = Ink.Muted, Hollow = true },
            new Segments([stock.Lower, x[^1]], [y[^1], rate.Lower], [stock.Upper, x[^1]], [y[^1], rate.Upper]),
            new Dots([x[^1]], [y[^1]]),
            x.Length > 1 ? Year(0) : null,
            Year(x.Length - 1),
        ]);
        return new($"precautionary {history.Group}", Titled(ReportText.PrecautionaryPlot, history), ReportText.PrecautionaryCaption, panel);
    }

    public static Phrase Titled(Phrase title, StockHistory history) => history.Group.Length > 0 ? AnalysisText.Of(history.Group, title) : title;
}
