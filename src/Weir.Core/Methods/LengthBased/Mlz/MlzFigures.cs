using Weir.Inference;
using Weir.Results;

namespace Weir.Methods.LengthBased;

internal static class MlzFigures
{
    /// <summary>Each model's periods and their Z (Boudreau and Duplisea 2022, table A.4).</summary>
    public static Grid Models(MeanLengths data, MlzFit best, MlzFit[] fits)
    {
        IEnumerable<Cell[]> Periods(MlzFit fit)
        {
            Cell[] Once(int period, Cell cell) => period == 0 ? [cell with { RowSpan = fit.Count + 1 }] : [];
            var starts = fit.Count == 0 ? [] : fit.Fit.Estimate(Expr.Concat(fit.Model.Changes), _ => Scale.Natural);
            return fit.Fit.Estimate(fit.Model.Z, _ => Scale.Log).Select((z, period) => (Cell[])
            [
                .. Once(period, fit == best ? MlzText.Chosen(fit.Count) : MlzText.Changes(fit.Count)),
                period == 0 ? data.Means.Span.First : MlzText.Year(starts[period - 1].Estimate, starts[period - 1].Summary.StandardError),
                Cell.Of(z.Summary),
                .. Once(period, Cell.Of(fit.Aic, "F2")),
            ]);
        }

        return new(MlzText.ModelsTitle, [MlzText.Model, MlzText.From, QuantityText.WithUnit(Quantities.Z.Label, Quantities.Z.Unit.Label), QuantityText.Aic], [.. fits.SelectMany(Periods)])
        { Caption = MlzText.ModelsCaption };
    }

    public static Figure Fit(Findings findings, MeanLengths data, MlzFit best, MlzFit[] fits, double? mortality)
    {
        double[] times = data.Means.Times, fine = Sample.Grid(times[0], times[^1], 200);
        var curves = fits.Select(fit => new Line(fine, fit.Fit.Values(fit.Model.MeanAt(fine)))
        {
            Ink = Mark.InkOf(fit.Count),
            Stroke = fit == best ? Stroke.Solid : Stroke.Dashed,
            Thin = fit != best,
            Label = MlzText.Changes(fit.Count),
        });
        double[] residuals = best.Fit.Values((data.Means.Values - best.Model.MeanAt(times)) * Expr.Sqrt(data.Weights) / best.Model.Sigma);
        return new(
            "mean-lengths",
            MlzText.FitTitle,
            MlzText.FitCaption,
            new Panel(Axis.Years, Charts.AxisOf(LengthQuantities.MeanLength, findings.Units, fromZero: false), [new Dots(times, data.Means.Values), .. curves]),
            Charts.Residuals(times, residuals),
            LengthFigures.TotalMortality(findings, mortality));
    }

    public static Figure? Profiles(MlzSearch search, MlzFit[] fits)
    {
        Panel Profile(MlzFit fit) => new Panel(new Axis(MlzText.ChangeYear) { WholeNumbers = true }, new Axis(QuantityText.ProfileNll) { FromZero = true }) { Title = MlzText.Changes(fit.Count) }.With(
        [
            Charts.ProfileLevel,
            .. Enumerable.Range(0, fit.Count).Select(change => search.Profile(fit, change))
                .Select((profile, change) => new Line(profile.Years, [.. profile.Objective.Select(value => Math.Max(0, value - fit.Fit.Objective))]) { Ink = Mark.InkOf(change) }),
        ]);
        return fits.Where(fit => fit.Count > 0).Select(Profile).ToArray() is [_, ..] panels ? new("changes", MlzText.ProfileTitle, MlzText.ProfileCaption, panels) : null;
    }
}
