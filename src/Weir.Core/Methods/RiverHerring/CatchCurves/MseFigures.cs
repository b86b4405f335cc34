using Weir.Inference;
using Weir.Population;
using Weir.Results;

namespace Weir.Methods.RiverHerring;

internal static class MseFigures
{
    public static Phrase LabelOf(Predictor predictor) => predictor == Predictor.Age ? ChartText.Age : HerringText.PreviousSpawnings;

    /// <summary>The estimates are by predictor, and then by sample size.</summary>
    public static Figure Estimates(int?[] sizes, double[][][] estimates, double trueZ)
    {
        Box[][] boxes =
        [
            .. estimates.Select(bySize => bySize
                .Select((all, size) => DistributionCharts.BoxOf(size, Array.FindAll(all, double.IsFinite)) with { Ink = Ink.Blue })
                .Where(box => !double.IsNaN(box.Quantiles[0]))
                .ToArray()),
        ];
        double top = 1.05 * boxes.SelectMany(panel => panel).Select(box => box.Quantiles[^1]).Append(trueZ).Max();
        Panel Draw(Predictor predictor) => new(
            new Axis(MseText.FishAged) { Categories = [.. sizes.Select(size => size is { } fish ? Numerals.Of(fish) : StockText.All)] },
            new Axis(QuantityText.WithUnit(QuantityText.Z, QuantityText.PerYear)) { FromZero = true, Max = top },
            [.. boxes[(int)predictor], new Level(trueZ) { Ink = Ink.Red, Stroke = Stroke.Dashed, Label = MseText.True }])
        { Title = MseText.By(LabelOf(predictor)) };
        return new("estimates", MseText.EstimatesTitle, MseText.EstimatesCaption, [.. Enum.GetValues<Predictor>().Select(Draw)]);
    }

    public static Figure Management(Findings findings, RunEquilibrium stock, int firstAssessment)
    {
        var points = findings.Judgements[0].Points;
        var start = new Level(firstAssessment) { Upright = true, Ink = Ink.Muted, Label = MseText.FirstAssessment };
        Panel Spread(Quantity quantity)
        {
            var rows = findings.Yearly(quantity);
            double[] years = [.. rows.Select(row => (double)row.Year!)];
            double[][] quantiles = [.. rows.Select(row => Sample.Quantiles(((Draws)row.Value).Values, 0.1, 0.5, 0.9))];
            double[] Part(int which) => [.. quantiles.Select(three => three[which])];
            return new(Axis.Years with { Min = 0, Max = findings.LastYear }, Charts.AxisOf(quantity, findings.Units), new Band(years, Part(0), Part(2)), new Line(years, Part(1)), start);
        }

        return new(
            "management",
            MseText.ManagementTitle,
            MseText.ManagementCaption(findings.Estimates(CatchCurveMse.FullyExploited).Values[^1]),
            Spread(Quantities.Ssb).With(Charts.StockLevels(points)),
            Spread(Quantities.Catch).With(new Level(stock.Catch(stock.MsyRate)) { Ink = Ink.Blue, Stroke = Stroke.Dashed, Label = QuantityText.Msy }),
            Spread(Quantities.U).With(HerringCharts.Band(points)),
            Spread(CatchCurveMse.EstimatedShare).With(HerringCharts.Band(points)));
    }
}
