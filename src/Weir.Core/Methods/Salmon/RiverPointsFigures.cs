using Weir.Inference;
using Weir.Results;

namespace Weir.Methods.Salmon;

internal static class RiverPointsFigures
{
    private static readonly double[] BoxProbabilities = [0.05, 0.25, 0.5, 0.75, 0.95];

    /// <summary>A row for each river, those with a status first.</summary>
    public static Grid Table(Findings findings)
    {
        bool anyStatus = findings.Judgements.Any(judgement => judgement.Latest is not null);
        IReadOnlyList<Cell> Row(Judgement river)
        {
            var points = river.Points;
            Cell[] status = river.Latest is { Year: { } year } latest
                ? [year, Cell.Of(findings.Find(RiverReferencePoints.ReturnsOverLimit, latest.Group, year)?.Summary), new(StatusText.Name(latest.Zone), LightOf(latest.Zone))]
                : [Cell.Dash, Cell.Dash, Cell.Dash];
            return [river.Framework.Group, points.Limit!.Estimate, points.Upper!.Estimate, points.Target!.Estimate, points.Removal!.Estimate, .. anyStatus ? status : []];
        }

        Phrase[] statusHeaders = anyStatus ? [ChartText.Year, RiverPointsText.ReturnsOverLimit, RiverPointsText.Zone] : [];
        return new(
            RiverPointsText.TableTitle,
            [SalmonText.River, ChartText.Lrp, ChartText.Usr, ChartText.Trp, ChartText.Rr, .. statusHeaders],
            [.. findings.Judgements.OrderBy(river => river.Latest is null).Select(Row)])
        { Caption = RiverPointsText.TableCaption };
    }

    public static Figure Status(Findings findings, string river)
    {
        var judgement = findings.Judgements.First(other => other.Framework.Group == river);
        double upper = judgement.Points.Upper!.Estimate / judgement.Points.Limit!.Estimate;
        Panel?[] panels = [Boxes(findings, RiverReferencePoints.ReturnsOverLimit, river, upper), Boxes(findings, RiverReferencePoints.SpawnersOverLimit, river, upper), Losses(findings, judgement)];
        return new("status-" + river, Phrase.Verbatim(river), RiverPointsText.BoxesCaption.Then(panels[^1] is null ? null : RiverPointsText.LossesCaption), [.. panels.OfType<Panel>()]);
    }

    private static Light LightOf(Zone zone) => zone switch { Zone.Critical => Light.Red, Zone.Cautious => Light.Amber, Zone.Healthy => Light.Green, _ => Light.None };

    private static Panel? Boxes(Findings findings, Quantity quantity, string river, double upper)
    {
        Mark Year(Finding row)
        {
            double[] quantiles = row.Value switch
            {
                Draws draws => Sample.Quantiles(draws.Values, BoxProbabilities),
                Linearized { Estimate: > 0 } value => Array.ConvertAll(BoxProbabilities, Prior.LogNormal(value.Estimate, value.StandardError / value.Estimate).Quantile),
                _ => [.. BoxProbabilities.Select(_ => row.Estimate)],
            };
            var ink = quantiles[2] <= 1 ? Ink.Red : quantiles[0] <= 1 ? Ink.Amber : quantiles[2] < upper ? Ink.Yellow : Ink.Green;
            return quantiles[0] < quantiles[^1] ? new Box(row.Year!.Value, quantiles, 0.7) { Ink = ink } : new Bars([row.Year!.Value], [row.Estimate]) { Ink = ink };
        }

        return findings.Yearly(quantity, river) is [_, ..] rows
            ? new Panel(Axis.Years, Charts.AxisOf(quantity, findings.Units), [.. rows.Select(Year)]).With(Charts.StockLevels(new(1, upper, null, null, null)))
            : null;
    }

    private static Panel? Losses(Findings findings, Judgement judgement)
    {
        var (points, river) = (judgement.Points, judgement.Framework.Group);
        var lost = findings.Estimates(Quantities.U, river);
        if (lost.Count == 0)
        {
            return null;
        }

        double limit = points.Limit!.Estimate, upper = points.Upper!.Estimate / limit, target = points.Target!.Estimate / limit, removal = points.Removal!.Estimate;
        double[] stock = [.. lost.Years.Select(year => findings.Find(RiverReferencePoints.ReturnsOverLimit, river, year)!.Estimate)];
        double end = 1.05 * Math.Max(stock.Max(), Math.Max(target, (judgement.Rule?.Upper ?? 0) / limit));
        return new Panel(Charts.AxisOf(RiverReferencePoints.ReturnsOverLimit, findings.Units) with { Max = end }, Charts.AxisOf(Quantities.U, findings.Units) with { Max = 1 })
            .With(Charts.Zones(1, upper, upright: true))
            .With(
                new Level(target) { Upright = true, Ink = Ink.Green, Label = ChartText.Trp },
                new Line([upper, end], [removal, removal]) { Ink = Ink.Red, Stroke = Stroke.Dotted, Label = ChartText.Rr },
                judgement.Rule is { } rule ? new Line([0, rule.Lower / limit, rule.Upper / limit, end], [rule.MinRate, rule.MinRate, rule.MaxRate, rule.MaxRate]) { Ink = Ink.Blue, Stroke = Stroke.Dashed } : null,
                SalmonFigures.ByCohort(lost.Years, stock, lost.Values),
                new Words(stock[0], lost.Values[0], Numerals.Of(lost.Years[0], "plain")),
                new Words(stock[^1], lost.Values[^1], Numerals.Of(lost.Years[^1], "plain")));
    }
}
