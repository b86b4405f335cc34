using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.RiverHerring;

/// <summary>How the SCA fits its data.</summary>
internal static class ScaFigures
{
    public static void Show(Findings findings, ScaModel sca, LikelihoodFit fit, ScaSettings settings)
    {
        findings.Show(() => Fits(findings, sca, fit));
        findings.Show(() => BySubCohort(findings, sca, CellsOf(sca, fit)));
        findings.Show(() => Residuals(sca, CellsOf(sca, fit), settings));
    }

    private static Figure Fits(Findings findings, ScaModel sca, LikelihoodFit fit)
    {
        Panel Draw(Series observed, Expr predicted, Axis up) =>
            new(Axis.Years, up, [new Line(observed.Times, fit.Values(predicted)) { Ink = Ink.Blue }, .. Charts.Observed(observed)]) { Title = Phrase.Verbatim(observed.Name) };
        var (data, share, run, _, _, _) = sca.Path;
        return new(
            "fits",
            ScaText.FitsTitle,
            ScaText.FitsCaption,
            [
                Draw(new("", data.Years, data.Catch), share * run, Charts.AxisOf(Quantities.Catch, findings.Units)),
                .. sca.Indices.Select(fitted => Draw(fitted.Index.Series, Expr.Exp(fitted.LogPredicted), new(QuantityText.Index) { FromZero = true })),
            ]);
    }

    private static FittedCell[] CellsOf(ScaModel sca, LikelihoodFit fit)
    {
        double[] shares = fit.Values(sca.Path.Share);
        return
        [
            .. sca.Cohorts.Cells
                .Zip(fit.Values(sca.Numbers), (live, numbers) => new FittedCell(live, sca.Caught[live.Year][live.Place], shares[live.Year] * numbers))
                .Where(cell => sca.Path.Data.IsSampled(cell.Live.Year)),
        ];
    }

    // Each sub-cohort's catch declines over its spawnings, as a short line that starts in the year of its first.
    private static Figure BySubCohort(Findings findings, ScaModel sca, FittedCell[] cells)
    {
        Panel Draw(IGrouping<int, FittedCell> age)
        {
            double Year(FittedCell cell) => sca.Path.Data.Years[cell.Live.Year];
            var seen = age.Where(cell => cell.Observed > 0).ToArray();
            double floor = seen.Min(cell => cell.Observed) / 3;
            var lines = age.Where(cell => cell.Fitted > floor).GroupBy(cell => (cell.Live.SubCohort, cell.Live.Year - cell.Live.Cell.Spawnings)).ToArray();
            double[] Along(Func<FittedCell, double> part) => [.. lines.SelectMany(line => line.Select(part).Append(double.NaN))];
            return new(
                Axis.Years,
                Charts.AxisOf(Quantities.Catch with { Unit = Unit.Fish }, findings.Units, fromZero: false) with { Log = true },
                new Line(Along(Year), Along(cell => cell.Fitted)) { Ink = Ink.Blue, Thin = true },
                new Dots([.. seen.Select(Year)], [.. seen.Select(cell => cell.Observed)]) { Radii = [.. seen.Select(_ => 1.6)] })
            { Title = HerringText.FirstSpawnedAt(age.Key) };
        }

        return new("sub-cohorts", ScaText.SubCohortsTitle, ScaText.SubCohortsCaption, [.. ByFirstAge(cells).Select(Draw)]);
    }

    private static Figure Residuals(ScaModel sca, FittedCell[] cells, ScaSettings settings)
    {
        var data = sca.Path.Data;
        var totals = cells.GroupBy(cell => cell.Live.Year).ToDictionary(year => year.Key, year => (Observed: year.Sum(cell => cell.Observed), Fitted: year.Sum(cell => cell.Fitted)));
        double spread = Math.Sqrt(cells.Average(cell => Math.Pow(cell.Observed - cell.Fitted, 2)));
        double Residual(FittedCell cell)
        {
            var (observed, fitted) = (cell.Observed / totals[cell.Live.Year].Observed, cell.Fitted / totals[cell.Live.Year].Fitted);
            return settings.Likelihood == AgeLikelihood.Normal
                ? (cell.Observed - cell.Fitted) / spread
                : (observed - fitted) * Math.Sqrt(Math.Min(data.Counts[cell.Live.Year].Sum(), settings.SampleSize) / fitted);
        }

        Panel Draw(IGrouping<int, FittedCell> age) => Charts.Bubbles(
            Axis.Years with { Min = data.Years[0] - 1, Max = data.Years[^1] + 1 },
            new(HerringText.PreviousSpawnings) { WholeNumbers = true, Min = -0.7, Max = data.Oldest - age.Key + 0.7 },
            [.. age.Select(cell => ((double)data.Years[cell.Live.Year], (double)cell.Live.Cell.Spawnings, Residual(cell)))],
            largest: 5,
            radius: 7) with
        { Title = HerringText.FirstSpawnedAt(age.Key) };
        return new("age-residuals", ScaText.ResidualsTitle, ScaText.ResidualsCaption, [.. ByFirstAge(cells).Select(Draw)]);
    }

    private static IEnumerable<IGrouping<int, FittedCell>> ByFirstAge(FittedCell[] cells) => cells.GroupBy(cell => cell.Live.Cell.FirstAge).OrderBy(age => age.Key);

    private readonly record struct FittedCell(LiveCell Live, double Observed, double Fitted);
}
