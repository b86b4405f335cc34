using Weir.Inference;
using Weir.Population;
using Weir.Results;

namespace Weir.Methods.RiverHerring;

internal static class ProductionFigures
{
    public static void Show(Findings findings, ProductionData data, RunEquilibrium stock)
    {
        findings.Show(() => data.Of(Quantities.Ssb).Any() ? new Figure("status", SpawnerProductionText.HistoryTitle, SpawnerProductionText.HistoryCaption, HerringCharts.History(findings)) : null);
        findings.Show(() => Curve(findings, data, stock));
        findings.Show(() => Equilibrium(findings, stock));
        findings.Show(() => PerRecruit(findings, stock.Life));
    }

    public static void ShowFit(Findings findings, ProductionData data, CurveLikelihood likelihood, RunEquilibrium stock, SpawnerCurve median)
    {
        findings.Show(() =>
        {
            double[] residuals = [.. data.Spawners.Zip(data.Recruits, (spawners, recruits) => Math.Log(recruits / median.Recruits(spawners)))];
            return new Figure(
                "residuals",
                SpawnerProductionText.ResidualsTitle,
                SpawnerProductionText.ResidualsCaption(Sample.Autocorrelation(residuals)),
                Charts.Residuals([.. data.Years.Select(year => (double)year)], residuals, HerringCharts.YearClasses),
                DistributionCharts.Autocorrelation(residuals));
        });
        findings.Show(() => Surface(findings, likelihood, stock.Curve, median));
    }

    private static Figure Curve(Findings findings, ProductionData data, RunEquilibrium stock)
    {
        double right = 1.05 * data.Spawners.Append(stock.Unfished).Max(), top = 1.1 * data.Recruits.Append(stock.Curve.MostRecruits).Max();
        Mark[] Replacement(double f, Ink ink, Phrase label)
        {
            double perRecruit = stock.Life.SpawnersPerRecruit(f), end = Math.Min(right, 0.93 * top * perRecruit);
            return [new Line([0, end], [0, end / perRecruit]) { Ink = ink, Stroke = Stroke.Dashed, Thin = true }, new Words(end, end / perRecruit, label) { Ink = ink }];
        }

        return new("stock-recruit", SpawnerProductionText.CurveTitle, SpawnerProductionText.CurveCaption, new Panel(
            Charts.AxisOf(Quantities.Ssb, findings.Units),
            Charts.AxisOf(Quantities.Recruits, findings.Units) with { Max = top },
            [
                .. Replacement(0, Ink.Muted, SpawnerProductionText.NoFishing),
                .. Replacement(stock.MsyRate, Ink.Green, QuantityText.FMsy),
                .. Replacement(stock.CollapseRate, Ink.Red, SpawnerProductionText.Collapse),
                Charts.Curve(stock.Curve.Recruits, 0, right, 301) with { Ink = Ink.Blue },
                new Dots(data.Spawners, data.Recruits),
            ]));
    }

    private static Figure Equilibrium(Findings findings, RunEquilibrium stock)
    {
        Panel Against(Quantity quantity, Func<double, double> of) => new(
            Charts.AxisOf(Quantities.U, findings.Units) with { Max = 1 },
            Charts.AxisOf(quantity, findings.Units),
            [
                Charts.Curve(share => of(SpawningRun.RateOf(share)), 0, Math.Min(1 - 1e-9, SpawningRun.ShareCaught(stock.CollapseRate))),
                Region.Upright(SpawningRun.ShareCaught(stock.RateYielding(0.9)), SpawningRun.ShareCaught(stock.MsyRate)) with { Ink = Ink.Sky },
                new Level(SpawningRun.ShareCaught(stock.MsyRate)) { Upright = true, Ink = Ink.Red, Label = QuantityText.Msy },
            ]);
        return new(
            "equilibrium",
            SpawnerProductionText.EquilibriumTitle,
            SpawnerProductionText.EquilibriumCaption,
            Against(Quantities.Catch, stock.Catch),
            Against(Quantities.Ssb, stock.Spawners),
            Against(Quantities.Recruits, stock.Recruits))
        { Columns = 3 };
    }

    private static Figure PerRecruit(Findings findings, SpawningRun life)
    {
        double toWeight = 1 / findings.Units.WeightToCatch;
        Panel Against(Phrase label, Func<double, double> of, string point, Phrase name) => new Panel(
            Charts.AxisOf(Quantities.U, findings.Units) with { Max = 1 },
            new Axis(QuantityText.WithUnit(label, Phrase.Verbatim(findings.Units.Weight))) { FromZero = true },
            Charts.Curve(share => toWeight * of(SpawningRun.RateOf(share)), 0, 0.999))
            .With(findings.Find(point) is { } rate ? new Level(SpawningRun.ShareCaught(rate.Estimate)) { Upright = true, Ink = Ink.Blue, Label = name } : null);
        return new(
            "per-recruit",
            SpawnerProductionText.PerRecruitTitle,
            SpawnerProductionText.PerRecruitCaption,
            Against(PerRecruitText.Yield, life.YieldPerRecruit, Quantities.F01.Name, QuantityText.F01),
            Against(PerRecruitText.Spawning, life.SpawnersPerRecruit, "f_spr35", QuantityText.FAtSpr(35)));
    }

    // The axes carry the estimate's bias correction, so that its dot is at the values reported.
    private static Figure Surface(Findings findings, CurveLikelihood likelihood, SpawnerCurve curve, SpawnerCurve median)
    {
        const int Steps = 61;
        double[] Around(Quantity quantity)
        {
            var summary = findings.Find(quantity)!.Summary;
            double reach = Math.Min(3, 4 * summary.StandardError / summary.Estimate);
            return [.. Sample.Grid(-0.8 * reach, 1.2 * reach, Steps).Select(step => summary.Estimate * Math.Exp(step))];
        }

        double[] alphas = Around(ProductionPoints.Alpha), recruits = Around(ProductionPoints.MostRecruits);
        double LogLikelihood(double alpha, double most) =>
            likelihood.At(Math.Log(curve.HalfSaturation * (most / curve.MostRecruits) * (curve.Alpha / alpha))).LogLikelihood(Math.Log(alpha * median.Alpha / curve.Alpha));
        double best = LogLikelihood(curve.Alpha, curve.MostRecruits);
        double[,] rise = new double[Steps, Steps];
        for (int cell = 0; cell < Steps * Steps; cell++)
        {
            rise[cell / Steps, cell % Steps] = best - LogLikelihood(alphas[cell / Steps], recruits[cell % Steps]);
        }

        // With two parameters, a region of confidence c ends where the log-likelihood has fallen by −ln(1 − c).
        Contours Region(double percent, Ink ink) => new(alphas, recruits, rise, -Math.Log(1 - (percent / 100))) { Ink = ink, Label = SpawnerProductionText.Region(percent) };
        return new("likelihood", SpawnerProductionText.SurfaceTitle, SpawnerProductionText.SurfaceCaption, new Panel(
            Charts.AxisOf(ProductionPoints.Alpha, findings.Units, fromZero: false) with { Log = true },
            Charts.AxisOf(ProductionPoints.MostRecruits, findings.Units, fromZero: false) with { Log = true },
            Region(50, Ink.Amber),
            Region(95, Ink.Blue),
            Region(99.9, Ink.Muted),
            new Dots([curve.Alpha], [curve.MostRecruits]))
        { Height = 1.2 });
    }
}
