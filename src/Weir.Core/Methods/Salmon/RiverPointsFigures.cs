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
            (anyStatus, CommandText.ZoneHeading, river => river.Latest?.Zone is { } zone and not Zone.Unknown ? Cell.Of(zone) with { Number = (int)zone } : Cell.Dash),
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
        var points = Multiples.Of(judgement.Points, judgement.Rule);
        Panel?[] panels = [Boxes(findings, RiverReferencePoints.ReturnsOverLimit, river, points.Upper), Boxes(findings, RiverReferencePoints.SpawnersOverLimit, river, points.Upper), Losses(findings, river, points)];
        return new("status-" + river, AnalysisText.Of(river, RiverPointsText.BoxesTitle), RiverPointsText.BoxesCaption.Then(panels[^1] is null ? null : RiverPointsText.LossesCaption), [.. panels.OfType<Panel>()]);
    }

    /// <summary>The paper's figure 7, for rivers that have no rate to place on it. Null unless they all share it.</summary>
    public static Figure? Framework(Findings findings, Func<ReferencePoints, HarvestRule> candidate) =>
        findings.Groups(Quantities.U).Length == 0 && findings.Judgements.Select(river => Multiples.Of(river.Points, river.Rule ?? candidate(river.Points))).Distinct().ToArray() is [var shared]
            ? new("framework", RiverPointsText.FrameworkTitle, RiverPointsText.FrameworkCaption, Zones(findings, shared, 0))
            : null;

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

    private static Panel? Losses(Findings findings, string river, Multiples points)
    {
        var lost = findings.Estimates(Quantities.U, river);
        double[] stock = [.. lost.Years.Select(year => findings.Find(RiverReferencePoints.ReturnsOverLimit, river, year)!.Estimate)];
        Words Year(Index position) => new(stock[position], lost.Values[position], Numerals.Of(lost.Years[position], "plain"));
        return lost.Count == 0 ? null : Zones(findings, points, stock.Max()).With(SalmonFigures.ByCohort(lost.Years, stock, lost.Values), Year(0), Year(^1));
    }

    private static Panel Zones(Findings findings, Multiples points, double largestStock)
    {
        var (upper, target, removal, rule) = points;
        double end = Math.Max(1.05 * largestStock, 1.3 * Math.Max(target, rule?.Upper ?? 0));
        return new Panel(Charts.AxisOf(RiverReferencePoints.ReturnsOverLimit, findings.Units) with { Max = end }, Charts.AxisOf(Quantities.U, findings.Units) with { Max = 1 })
            .With(Charts.Framework(new(1, upper, target, removal, null), rule, end));
    }

    /// <summary>A river's points and rule as multiples of its limit, rounded so that those of like rivers are equal.</summary>
    private sealed record Multiples(double Upper, double Target, double Removal, HarvestRule? Rule)
    {
        public static Multiples Of(ReferencePoints points, HarvestRule? rule)
        {
            double Relative(double eggs) => Math.Round(eggs / points.Limit!.Estimate, 9);
            return new(Relative(points.Upper!.Estimate), Relative(points.Target!.Estimate), points.Removal!.Estimate, rule is null ? null : rule with { Lower = Relative(rule.Lower), Upper = Relative(rule.Upper) });
        }
    }
}
