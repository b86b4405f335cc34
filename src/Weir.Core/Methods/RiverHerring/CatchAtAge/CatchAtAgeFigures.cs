using Weir.Inference;
using Weir.Results;

namespace Weir.Methods.RiverHerring;

/// <summary>The figures that the SCA and the VPA share, and the VPA's own.</summary>
internal static class CatchAtAgeFigures
{
    public static void ShowHistory(Findings findings)
    {
        findings.Show(() => new Figure("stock", CatchAtAgeText.HistoryTitle, CatchAtAgeText.HistoryCaption, HerringCharts.History(findings)));
        findings.Show(() => HerringTables.ByYear(findings, Quantities.U, HerringQuantities.Run, Quantities.Ssb, HerringQuantities.Recruits));
    }

    public static Figure IndexAgainstStock(Findings findings, IndexFit[] indices, LikelihoodFit fit)
    {
        Panel Draw(IndexFit fitted)
        {
            double[] stock = fit.Values(Expr.Exp(fitted.LogStock));
            double catchability = fit.Value(fitted.Catchability), power = fit.Value(fitted.Power);
            return new(
                Charts.AxisOf(fitted.Index.Power is null ? Quantities.Ssb : HerringQuantities.Run, findings.Units),
                new Axis(QuantityText.Index) { FromZero = true },
                Charts.Curve(size => catchability * Math.Pow(size, power), stock.Min(), stock.Max()) with { Ink = Ink.Blue },
                new Dots(stock, fitted.Index.Series.Values))
            { Title = Phrase.Verbatim(fitted.Index.Series.Name) };
        }

        return new("index", VpaText.IndexTitle, VpaText.IndexCaption, [.. indices.Select(Draw)]);
    }

    public static Figure Tuning(Findings findings, Line objective)
    {
        double least = objective.Y.Min();
        return new("tuning", VpaText.TuningTitle, VpaText.TuningCaption, new Panel(
            new Axis(VpaText.FinalShare) { Min = 0, Max = 1 },
            new Axis(QuantityText.ProfileNll) { FromZero = true },
            objective with { Y = [.. objective.Y.Select(value => value - least)] },
            Charts.ProfileLevel,
            new Level(findings.Estimates(Quantities.U).Values[^1]) { Upright = true, Ink = Ink.Blue, Stroke = Stroke.Dashed }));
    }
}
