using Weir.Results;

namespace Weir.Methods.RiverHerring;

internal static class CatchCurveFigures
{
    private const int MostCurves = 40;

    public static void ShowSamples(Findings findings, (CurveSample Sample, CurveFit Fit)[] fitted, Predictor predictor)
    {
        foreach (var (position, group) in fitted.GroupBy(one => one.Sample.Group).Index())
        {
            string suffix = position == 0 ? "" : $"-{position + 1}";
            findings.Show(() => new Figure(
                "curves" + suffix,
                CatchCurveText.Titled(SharedText.CatchCurvesTitle, group.Key),
                CatchCurveText.CurvesCaption(MostCurves).Then(predictor == Predictor.Age ? null : CatchCurveText.ColoursCaption),
                [.. group.TakeLast(MostCurves).Select(one => Curve(one.Sample, one.Fit, predictor))])
            { Columns = Math.Clamp(group.Count(), 2, 4) });
            findings.Show(() => new Figure("samples" + suffix, CatchCurveText.Titled(CatchCurveText.BubblesTitle, group.Key), CatchCurveText.BubblesCaption, Bubbles([.. group.Select(one => one.Sample)], predictor)));
        }
    }

    public static Figure Mortality(Findings findings, MortalityStatus? status)
    {
        var points = findings.Judgements.FirstOrDefault()?.Points;
        Panel Yearly(Quantity quantity, string group)
        {
            var rows = findings.Yearly(quantity, group);
            return new(Axis.Years, Charts.AxisOf(quantity, findings.Units), [.. Charts.WithBars([.. rows.Select(row => (double)row.Year!)], [.. rows.Select(row => row.Summary)])]) { Title = Phrase.Verbatim(group) };
        }

        IEnumerable<Panel> Draw(string group) => status is null ? [Yearly(Quantities.Z, group)] :
        [
            Yearly(Quantities.Z, group).With([new Level(status.Mortality) { Ink = Ink.Muted, Stroke = Stroke.Solid, Label = Phrase.Verbatim("M") }, .. status.Stock is null ? HerringCharts.Band(points, status.ZAt) : Levels(status, upright: false)]),
            Yearly(Quantities.U, group).With(HerringCharts.Band(points)),
        ];
        Panel[] panels = [.. findings.Groups(Quantities.Z).SelectMany(Draw)];
        return new("mortality", CatchCurveText.MortalityTitle, CatchCurveText.MortalityCaption, panels) { Columns = Math.Min(2, panels.Length) };
    }

    public static Figure Depletion(Findings findings, MortalityStatus status)
    {
        double right = findings.Rows.Where(row => row.Quantity == Quantities.Z).Select(row => row.Estimate).Append(status.Mortality + status.Stock!.CollapseRate).Max();
        Panel Draw(string group)
        {
            double[] z = findings.Estimates(Quantities.Z, group).Values;
            int last = findings.Yearly(Quantities.Z, group)[^1].Year!.Value;
            return new(
                Charts.AxisOf(Quantities.Z, findings.Units, fromZero: false),
                Charts.AxisOf(MortalityStatus.Depletion, findings.Units),
                [
                    .. Levels(status, upright: true).OfType<Mark>(),
                    Charts.Curve(status.DepletionAt, Math.Min(status.Mortality, z.Min()), 1.03 * right, 201) with { Ink = Ink.Blue },
                    new Dots(z, Array.ConvertAll(z, status.DepletionAt)),
                    new Words(z[^1], status.DepletionAt(z[^1]), Numerals.Of(last, "plain")),
                ])
            { Title = Phrase.Verbatim(group) };
        }

        return new("depletion", CatchCurveText.DepletionTitle, CatchCurveText.DepletionCaption, [.. findings.Groups(Quantities.Z).Select(Draw)]);
    }

    private static IEnumerable<Mark?> Levels(MortalityStatus status, bool upright) =>
        new Level[] { new(status.LimitZ) { Ink = Ink.Red, Label = ChartText.Lrp }, new(status.UpperZ) { Ink = Ink.Green, Label = ChartText.Usr } }
            .Where(level => double.IsFinite(level.Value))
            .Select(level => level with { Upright = upright });

    private static Axis StepAxis(Predictor predictor) => predictor == Predictor.Age ? Charts.AgeAxis() : new(HerringText.PreviousSpawnings) { WholeNumbers = true };

    private static double Position(Decline decline, int step, Predictor predictor) => step + (predictor == Predictor.Age ? decline.FirstAge : 0);

    private static Panel Curve(CurveSample sample, CurveFit fit, Predictor predictor)
    {
        double floor = sample.Declines.SelectMany(decline => decline.Counts).Where(count => count > 0).Min() / 4;
        IEnumerable<Mark> Draw(Decline decline, int line)
        {
            double[] x = [.. decline.Counts.Select((_, step) => Position(decline, step, predictor))];
            double[] fitted = [.. x.Select((_, step) => fit.Intercepts[line] * Math.Exp(-fit.Z * step)).Select(count => count > floor ? count : double.NaN)];
            int shown = 1 + Math.Max(Array.FindLastIndex(fitted, double.IsFinite), Array.FindLastIndex(decline.Counts, count => count > 0));
            var ink = predictor == Predictor.Age ? Ink.Blue : Mark.InkOf(decline.FirstAge + 4);
            return [new Line(x[..shown], fitted[..shown]) { Ink = ink, Thin = true }, new Dots(x[..shown], [.. decline.Counts[..shown].Select(count => count > 0 ? count : double.NaN)]) { Ink = ink }];
        }

        return new(StepAxis(predictor), new Axis(QuantityText.Fish) { Log = true }, [.. sample.Declines.SelectMany(Draw)]) { Title = CatchCurveText.YearAndZ(sample.Year, fit.Z) };
    }

    private static Panel[] Bubbles(CurveSample[] samples, Predictor predictor)
    {
        var cells = (
            from sample in samples
            from decline in sample.Declines
            from cell in decline.Counts.Index()
            where cell.Item > 0
            select (Panel: predictor == Predictor.Age ? 0 : decline.FirstAge, Cell: (X: (double)sample.Year, Y: Position(decline, cell.Index, predictor), Share: cell.Item / sample.Fish))).ToArray();
        return
        [
            .. cells.GroupBy(entry => entry.Panel, entry => entry.Cell).OrderBy(panel => panel.Key).Select(panel => Charts.Bubbles(
                Axis.Years with { Min = samples[0].Year - 1, Max = samples[^1].Year + 1 },
                StepAxis(predictor) with { Min = cells.Min(entry => entry.Cell.Y) - 0.7, Max = cells.Max(entry => entry.Cell.Y) + 0.7 },
                [.. panel],
                largest: 1,
                radius: 8) with { Title = predictor == Predictor.Age ? null : HerringText.FirstSpawnedAt(panel.Key) }),
        ];
    }
}
