using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.Supporting;

internal static class CpueFigures
{
    private const int MostNames = 15;

    public static void Show(Findings findings, Logbook logbook, CpueFit[] fits, CpueFit chosen)
    {
        findings.Show(() => new Figure("index", CpueText.IndexTitle, CpueText.IndexCaption, new Panel(
            Axis.Years,
            Charts.AxisOf(Cpue.Index, findings.Units),
            [.. Charts.Path(findings.Yearly(Cpue.Index), Ink.Blue, CpueText.Standardised), .. Charts.Path(findings.Estimates(Cpue.Nominal), Ink.Main, CpueText.NominalLabel)])));
        findings.Show(() => Table(fits, chosen));
        findings.Show(() => Residuals(logbook, chosen));
        findings.Show(() => Effects(logbook, chosen.Rate));
        findings.Show(() => Coverage(logbook));
    }

    private static Grid Table(CpueFit[] fits, CpueFit chosen) => new(
        CpueText.TableTitle,
        [CpueText.Model, CpueText.Distribution, CpueText.Parameters, Phrase.Verbatim("θ"), Phrase.Verbatim("AIC"), Phrase.Verbatim("ΔAIC")],
        [
            .. fits.OrderBy(fit => fit.Aic).Select(fit => (IReadOnlyList<Cell>)
            [
                fit.Model.Formula.Written, CpueText.NameOf(fit.Distribution), fit.Parameters, fit.Theta, Cell.Of(fit.Aic, "F1"), Cell.Of(fit.Aic - fits.Min(other => other.Aic), "F1"),
            ]),
        ])
    { Caption = CpueText.Chosen(chosen.Name), Replaces = [Quantities.Aic, Cpue.DeltaAic, Cpue.Parameters, Cpue.Theta] };

    // A few levels are named; many are placed by their numbers, or else in order.
    private static (Axis Axis, double[] Positions) Across(Factor factor) => factor.Name == Columns.Year.Name ? (Axis.Years, factor.Numbers!)
        : factor is { Count: > MostNames, Numbers: { } numbers } ? (new(Phrase.Verbatim(factor.Name)), numbers)
        : (new(factor.Name == Columns.Month.Name ? CpueText.Month : Phrase.Verbatim(factor.Name)) { Categories = factor.Count > MostNames ? null : [.. factor.Labels.Select(Phrase.Verbatim)] }, Sample.Grid(0, factor.Count - 1, factor.Count));

    private static Figure Residuals(Logbook logbook, CpueFit chosen)
    {
        var (model, rows, glm, scale) = chosen.Rate;
        double[] residuals = Array.ConvertAll(glm.DevianceResiduals, residual => residual / Math.Sqrt(scale));
        Panel Draw(Axis across, params Mark[] marks) => new(across, new Axis(QuantityText.Residual), [new Level(0) { Ink = Ink.Muted, Stroke = Stroke.Solid }, .. marks]);
        Panel Scatter(Axis across, double[] x) => Draw(across, new Dots(x, residuals) { Cloud = true, Ink = Ink.Blue });
        Panel Boxes(Factor factor)
        {
            var (axis, positions) = Across(factor);
            return Draw(axis, [.. rows.Zip(residuals).GroupBy(row => factor.Levels[row.First], row => row.Second).Select(level => DistributionCharts.BoxOf(positions[level.Key], [.. level]) with { Ink = Ink.Blue })]);
        }

        return new(
            "residuals",
            CpueText.ResidualsTitle,
            CpueText.ResidualsCaption.Then(chosen.Presence is null ? null : CpueText.PositivePart),
            [
                Scatter(new(CpueText.FittedCatch) { Log = true }, chosen.Presence is null ? glm.Means : [.. glm.Means.Zip(rows, (logRate, row) => Math.Exp(logRate) * logbook.Effort[row])]),
                DistributionCharts.NormalQuantiles(residuals),
                .. model.Factors.Select(Boxes),
                .. model.Formula.Covariates.DistinctBy(term => term.Column).Select(term => Scatter(AxisOf(term), Array.ConvertAll(rows, row => logbook.Numbers(term.Column)[row]))),
            ]);
    }

    private static Axis AxisOf(CovariateTerm term) => new(Phrase.Verbatim(term.Column)) { Log = term.Logged };

    private static Figure? Effects(Logbook logbook, CpuePart part)
    {
        var up = new Axis(CpueText.Multiplier) { FromZero = true };
        Summary Multiplier(double[] contrast) => part.Estimate(contrast) is var (value, variance) ? Linearized.LogNormal(Math.Exp(value), Math.Sqrt(variance)).Summary : default;
        Panel OfFactor(Factor factor)
        {
            var (axis, positions) = Across(factor);
            int[] levels = part.Means.LevelsOf(factor);
            double[][] contrasts = [.. levels.Select(level => part.Means.Contrast(factor, level))];
            double[] mean = [.. contrasts[0].Select((_, column) => contrasts.Average(contrast => contrast[column]))];
            return new(axis, up, [.. Charts.WithBars([.. levels.Select(level => positions[level])], [.. contrasts.Select(contrast => Multiplier([.. contrast.Zip(mean, (own, all) => own - all)]))], Ink.Blue)]);
        }

        Panel OfCovariate(IGrouping<string, CovariateTerm> terms)
        {
            double[] values = logbook.Numbers(terms.Key), ends = Sample.Quantiles(values, 0.005, 0.995), x = Sample.Grid(ends[0], ends[1], 81);
            double[][] contrasts = [.. x.Select(_ => new double[part.Model.Matrix.Width])];
            foreach (var term in terms)
            {
                var transform = logbook.Transform(term);
                contrasts.Zip(x).ToList().ForEach(point => point.First[part.Model.ColumnOf(term)] = transform(point.Second));
            }

            var curve = Array.ConvertAll(contrasts, Multiplier);
            return new(
                AxisOf(terms.First()),
                up,
                new Band(x, [.. curve.Select(point => point.Lower)], [.. curve.Select(point => point.Upper)]) { Ink = Ink.Blue },
                new Line(x, [.. curve.Select(point => point.Estimate)]) { Ink = Ink.Blue });
        }

        Panel[] panels =
        [
            .. part.Model.Factors.Where(factor => factor != part.Model.Year && part.Means.CanCompare(factor)).Select(OfFactor),
            .. part.Model.Formula.Covariates.GroupBy(term => term.Column).Select(OfCovariate),
        ];
        return panels.Length == 0 ? null : new("effects", CpueText.EffectsTitle, CpueText.EffectsCaption, [.. panels.Select(panel => panel.With(new Level(1) { Ink = Ink.Muted }))]);
    }

    private static Figure Coverage(Logbook logbook)
    {
        var table = logbook.Table;
        var counts = table.Rows.Where(row => row[Columns.Month] >= 0).CountBy(row => (row.Year, Month: Math.Floor(row[Columns.Month]))).ToDictionary();
        if (counts.Count == 0)
        {
            var yearly = table.Rows.CountBy(row => row.Year).ToArray();
            var bars = new Bars([.. yearly.Select(year => (double)year.Key)], [.. yearly.Select(year => (double)year.Value)]) { Ink = Ink.Blue };
            return new("rows", CpueText.CoverageTitle, CpueText.YearlyRowsCaption, new Panel(Axis.Years, new Axis(CheckText.Rows) { FromZero = true }, bars));
        }

        double[] months = [.. counts.Keys.Select(cell => cell.Month).Distinct().Order()];
        var empty = YearRange.Spanning(table.Years).All.SelectMany(_ => months, (year, month) => (Year: year, Month: month)).Where(cell => !counts.ContainsKey(cell)).ToArray();
        var bubbles = Charts.Bubbles(
            Axis.Years with { Min = table.Years[0] - 0.7, Max = table.Years[^1] + 0.7 },
            new(CpueText.Month) { WholeNumbers = true, Min = months[0] - 0.7, Max = months[^1] + 0.7 },
            [.. counts.Select(cell => ((double)cell.Key.Year, cell.Key.Month, (double)cell.Value))]);
        var crosses = new Dots([.. empty.Select(cell => (double)cell.Year)], [.. empty.Select(cell => cell.Month)]) { Shape = Shape.Cross, Ink = Ink.Red };
        return new("rows", CpueText.CoverageTitle, CpueText.CoverageCaption(counts.Values.Max()), bubbles.With(crosses));
    }
}
