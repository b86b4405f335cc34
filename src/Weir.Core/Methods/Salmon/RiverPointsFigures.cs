using Weir.Inference;
using Weir.Results;

namespace Weir.Methods.Salmon;

internal static class RiverPointsFigures
{
    private static readonly double[] BoxProbabilities = [0.05, 0.25, 0.5, 0.75, 0.95];

    /// <summary>A row for each river, those with a status first.</summary>
    public static Grid Table(Findings findings)
    {
        bool anyStatus = findings.Judgements.Any(river => river.Latest?.Year is not null), anyChance = findings.Judgements.Any(river => river.Latest?.ProbabilityCritical is not null);
        Cell Latest(Judgement river, Quantity quantity) => findings.Find(quantity, river.Framework.Group, river.Latest?.Year) is { } row ? row.Estimate : Cell.Dash;
        (bool Shown, Phrase Header, Func<Judgement, Cell> Cell)[] all =
        [
            (true, SalmonText.River, river => river.Framework.Group),
            (anyStatus, ChartText.Year, river => Cell.Of(river.Latest?.Year, "plain")),
            (anyStatus, CommandText.ZoneHeading, river => river.Latest?.Zone is { } zone and not Zone.Unknown ? new(StatusText.Name(zone), LightOf(zone)) { Number = (int)zone } : Cell.Dash),
            (anyChance, ReportText.ChanceOf(StatusText.Name(Zone.Critical)), river => Cell.Of(river.Latest?.ProbabilityCritical, "probability")),
            (anyStatus, RiverPointsText.ReturnsOverLimit, river => Latest(river, RiverReferencePoints.ReturnsOverLimit)),
            (anyStatus, Quantities.U.Label, river => Latest(river, Quantities.U)),
            (true, ChartText.Lrp, river => river.Points.Limit!.Estimate),
            (true, ChartText.Usr, river => river.Points.Upper!.Estimate),
            (true, ChartText.Trp, river => river.Points.Target!.Estimate),
            (true, ChartText.Rr, river => river.Points.Removal!.Estimate),
        ];
        var columns = Array.FindAll(all, column => column.Shown);
        return new(
            RiverPointsText.TableTitle,
            [.. columns.Select(column => column.Header)],
            [.. findings.Judgements.OrderBy(river => river.Latest?.Year is null).Select(river => Array.ConvertAll(columns, column => column.Cell(river)))])
        {
            Caption = RiverPointsText.TableCaption,
            ListsStocks = findings.Judgements.Count > Rivers.Few,
            Replaces = [Quantities.Limit, Quantities.Upper, Quantities.Target, Quantities.Removal],
        };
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
