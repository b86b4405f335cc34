using Weir.Inference;
using Weir.Stocks;

namespace Weir.Results;

/// <summary>The panels and marks that many methods draw.</summary>
internal static class Charts
{
    public static Axis AxisOf(Quantity quantity, Units units, bool fromZero = true) =>
        new(QuantityText.WithUnit(quantity.Label, quantity.Unit.For(units).Label)) { FromZero = fromZero };

    public static Axis LengthAxis(Units units) => new(QuantityText.WithUnit(ChartText.Length, Phrase.Verbatim(units.Length)));

    public static Axis AgeAxis() => new(ChartText.Age) { WholeNumbers = true };

    /// <summary>A yearly quantity with its 95% band, any projected years shaded.</summary>
    public static Panel Yearly(Findings findings, Quantity quantity, string group = "", bool fromZero = true)
    {
        var rows = findings.Yearly(quantity, group);
        return rows.Length == 0 ? new(Axis.Years, AxisOf(quantity, findings.Units, fromZero)) { Placeholder = ChartText.NotAvailable } : Yearly(rows, findings.FirstProjectedYear, fromZero);
    }

    public static Panel Yearly(Finding[] rows, int? firstProjectedYear, bool fromZero = true) =>
        new Panel(Axis.Years, AxisOf(rows[0].Quantity, new(), fromZero))
            .With([.. Path(rows), firstProjectedYear is { } first && rows[^1].Year >= first ? Period(first, double.PositiveInfinity, ChartText.Projected) : null]);

    /// <summary>Yearly rows as a line in its band, broken at gaps. A year that stands alone gets a dot and a bar.</summary>
    public static IEnumerable<Mark> Path(IReadOnlyList<Finding> rows, Ink ink = Ink.Main, Phrase? label = null, bool band = true) =>
        Path([.. rows.Select(row => row.Year!.Value)], [.. rows.Select(row => row.Summary)], ink, label, band);

    public static IEnumerable<Mark> Path(Series series, Ink ink = Ink.Main, Phrase? label = null) =>
        Path(series.Years, [.. series.Values.Select(value => new Summary(value))], ink, label, band: false);

    /// <summary>Observations as dots, with the 95% bars of any log SE.</summary>
    public static IEnumerable<Mark> Observed(Series series, Ink ink = Ink.Main, Phrase? label = null)
    {
        Summary[] summaries = [.. series.Values.Zip(series.LogSe, (value, logSe) => Linearized.LogNormal(value, logSe).Summary)];
        return WithBars(series.Times, summaries, ink, label);
    }

    public static IEnumerable<Mark> WithBars(IReadOnlyList<double> x, IReadOnlyList<Summary> values, Ink ink = Ink.Main, Phrase? label = null) =>
    [
        Segments.Upright(x, [.. values.Select(value => value.Lower)], [.. values.Select(value => value.Upper)]) with { Ink = ink == Ink.Main ? Ink.Muted : ink },
        new Dots(x, [.. values.Select(value => value.Estimate)]) { Ink = ink, Label = label },
    ];

    public static Line Curve(Func<double, double> function, double first, double last, int points = 101)
    {
        double[] x = Sample.Grid(first, last, points);
        return new(x, Array.ConvertAll(x, value => function(value)));
    }

    /// <summary>Whole years, shaded.</summary>
    public static Region Period(double first, double last, Phrase label) => Region.Upright(first - 0.5, last + 0.5) with { Ink = Ink.Sky, Label = label };

    /// <summary>The lines of the limit and the upper stock reference, divided by <paramref name="unit"/> for a panel of ratios.</summary>
    public static IEnumerable<Mark?> StockLevels(ReferencePoints? points, double unit = 1) =>
    [
        points?.Limit is { } limit ? new Level(limit.Estimate / unit) { Ink = Ink.Red, Label = ChartText.Lrp } : null,
        points?.Upper is { } upper ? new Level(upper.Estimate / unit) { Ink = Ink.Green, Label = ChartText.Usr } : null,
    ];

    public static Mark? RemovalLevel(ReferencePoints? points, double unit = 1) =>
        points?.Removal is { } removal ? new Level(removal.Estimate / unit) { Ink = Ink.Red, Label = ChartText.Rr } : null;

    /// <summary>Twice the rise of a profile is χ², whose 95% point is 3.84.</summary>
    public static Level ProfileLevel => new(3.84 / 2) { Ink = Ink.Muted, Label = Numerals.Of(0.95, "%") };

    /// <summary>For a panel of the rate against the stock, which ends at <paramref name="right"/>: the zones, the removal reference, the target and the rule.</summary>
    public static IEnumerable<Mark?> Framework(ReferencePoints points, HarvestRule? rule, double right)
    {
        double limit = points.Limit!.Estimate, upper = points.Upper?.Estimate ?? limit;
        return
        [
            .. Zones(limit, upper, upright: true).Take(points.Upper is null ? 1 : 3),
            points.Removal is { } removal ? new Line([upper, right], [removal.Estimate, removal.Estimate]) { Ink = Ink.Red, Label = ChartText.Rr } : null,
            points.Target is { } target ? new Level(target.Estimate) { Upright = true, Ink = Ink.Green, Label = ChartText.Trp } : null,
            rule is null ? null : new Line([0, rule.Lower, rule.Upper, right], [rule.MinRate, rule.MinRate, rule.MaxRate, rule.MaxRate]) { Ink = Ink.Blue, Stroke = Stroke.Dashed, Label = ReportText.Rule },
        ];
    }

    /// <summary>The three zones as labelled bands.</summary>
    public static IEnumerable<Mark> Zones(double limit, double upper, bool upright = false)
    {
        Region Zone(double from, double to, Ink ink, Zone zone) => (upright ? Region.Upright(from, to) : Region.Across(from, to)) with { Ink = ink, Label = StatusText.Name(zone) };
        return
        [
            Zone(double.NegativeInfinity, limit, Ink.Red, Weir.Zone.Critical),
            Zone(limit, upper, Ink.Amber, Weir.Zone.Cautious),
            Zone(upper, double.PositiveInfinity, Ink.Green, Weir.Zone.Healthy),
        ];
    }

    /// <summary>B/B_MSY by year, over the zones.</summary>
    public static Panel RelativeBiomass(Findings findings, string group = "")
    {
        var judgement = findings.Judgements.FirstOrDefault(stock => stock.Framework.Group == group);
        double? unit = judgement?.Framework.Measure?.Name == Quantities.BOverBMsy.Name ? 1 : findings.Find(Quantities.BMsy, group)?.Estimate;
        var panel = Yearly(findings, Quantities.BOverBMsy, group);
        return judgement?.Points is { Limit: { } limit, Upper: { } upper } && unit > 0 ? panel.With(Zones(limit.Estimate / unit.Value, upper.Estimate / unit.Value)) : panel;
    }

    public static Panel RelativeRate(Findings findings, string group = "") =>
        Yearly(findings, Quantities.FOverFMsy, group).With(new Level(1) { Ink = Ink.Red, Label = QuantityText.FMsy });

    public static Panel Catch(Series catches, Units units) => new(Axis.Years, AxisOf(Quantities.Catch, units), [.. Path(catches)]);

    /// <summary>The catch, with MSY and its interval.</summary>
    public static Panel CatchWithMsy(Findings findings, Series catches) => findings.Find(Quantities.Msy)?.Summary is { } msy
        ? Catch(catches, findings.Units).With(Region.Across(msy.Lower, msy.Upper) with { Ink = Ink.Blue }, new Level(msy.Estimate) { Ink = Ink.Blue, Stroke = Stroke.Dashed, Label = QuantityText.Msy })
        : Catch(catches, findings.Units);

    /// <summary>Residuals as stems about zero.</summary>
    public static Panel Residuals(IReadOnlyList<double> x, IReadOnlyList<double> residuals, Axis? across = null) => new(
        across ?? Axis.Years,
        new Axis(QuantityText.Residual),
        new Level(0) { Ink = Ink.Muted, Stroke = Stroke.Solid },
        Segments.Upright(x, new double[x.Count], residuals) with { Ink = Ink.Muted },
        new Dots(x, residuals));

    /// <summary>Bubbles whose areas follow the values: filled if positive, hollow if negative.</summary>
    public static Panel Bubbles(Axis across, Axis up, IReadOnlyList<(double X, double Y, double Value)> cells, double? largest = null, double radius = 9)
    {
        double full = largest ?? cells.Select(cell => Math.Abs(cell.Value)).Where(double.IsFinite).DefaultIfEmpty(1).Max();
        Dots Signed(int sign)
        {
            var kept = cells.Where(cell => cell.Value * sign > 0).ToArray();
            return new([.. kept.Select(cell => cell.X)], [.. kept.Select(cell => cell.Y)])
            {
                Radii = [.. kept.Select(cell => radius * Math.Sqrt(Math.Min(1, Math.Abs(cell.Value) / full)))],
                Hollow = sign < 0,
                Ink = sign < 0 ? Ink.Red : Ink.Blue,
            };
        }

        return new(across, up, Signed(1), Signed(-1));
    }

    private static IEnumerable<Mark> Path(int[] years, Summary[] summaries, Ink ink, Phrase? label, bool band)
    {
        if (years.Length == 0)
        {
            return [];
        }

        int[] all = YearRange.Spanning(years).All;
        double[] Spread(Func<Summary, double> part) => Array.ConvertAll(all, year => Array.IndexOf(years, year) is >= 0 and var position ? part(summaries[position]) : double.NaN);
        double[] x = [.. all.Select(year => (double)year)];
        int[] alone = [.. Enumerable.Range(0, years.Length).Where(position => !years.Contains(years[position] - 1) && !years.Contains(years[position] + 1))];
        return
        [
            .. band ? [new Band(x, Spread(summary => summary.Lower), Spread(summary => summary.Upper)) { Ink = ink }] : Array.Empty<Mark>(),
            new Line(x, Spread(summary => summary.Estimate)) { Ink = ink, Label = label },
            .. WithBars([.. alone.Select(position => (double)years[position])], [.. alone.Select(position => band ? summaries[position] : new(summaries[position].Estimate))], ink),
        ];
    }
}
