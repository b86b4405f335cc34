using Weir.Inference;
using Weir.Population;
using Weir.Results;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.AgeStructured;

/// <summary>The figures of the stock and its indices, and the order of all the exhibits.</summary>
internal sealed class AgeFigures(Findings findings, AgeModel fitted, LikelihoodFit fit, AgeResults results)
{
    private Units Units => findings.Units;

    public void Show()
    {
        var fleets = new FleetFigures(findings, fitted, fit);
        findings.Show(fleets.Catches);
        findings.Show(Trajectories);
        findings.Show(GrowthAndRecruitment);
        findings.Show(fleets.Selectivity);
        findings.Show(Indices);
        Lazy<CompositionFigures>[] compositions =
            [.. fitted.Samples.GroupBy(sample => (sample.Fleet.Name, sample.Sample.Classes.OfAges)).Select(samples => new Lazy<CompositionFigures>(() => new([.. samples], fit, Units)))];
        foreach (var figures in compositions)
        {
            findings.Show(() => figures.Value.Summed());
            findings.Show(() => figures.Value.ByYear());
        }

        findings.Show(() => compositions.Select(figures => figures.Value.Means()).OfType<Panel>().ToArray() is [_, ..] means ? new Figure("means", AgeReportText.MeansTitle, AgeReportText.MeansCaption, means) : null);
        findings.Show(fleets.SexRatios);
        findings.Show(Equilibrium);
        findings.Show(() => AgeTables.Rates(findings, results.Points.Select(point => point.Quantity)));
        if (results.Baseline is { } baseline && findings.Find(AgeQuantities.GenerationRatio) is not null)
        {
            findings.Show(() => Decline(baseline));
            findings.Show(() => AgeTables.Generations(findings, baseline, unfished: baseline < fitted.Settings.Years.First));
        }

        findings.Show(() => DistributionCharts.Priors(Units, fitted.Unknowns.All.Where(entry => !entry.Term.Value.IsFixed).Select(entry => entry.Term).Select(term => (
            AgeQuantities.Of(term) with { Label = Phrase.Join(", ", [AgeQuantities.Of(term).Label, findings.GroupLabel(term.Group)]) },
            term.Value,
            findings.Find(term.Key.Name, term.Group)!.Value))));
    }

    private Axis MassAxis(Quantity quantity) => Charts.AxisOf(AgeQuantities.Mass(quantity, Units), Units);

    private Figure Trajectories()
    {
        var points = findings.Judgements.FirstOrDefault()?.Points;
        Panel[] deviations = fitted.Settings.Deviations is null ? [] : [Charts.Yearly(findings, AgeQuantities.Deviation, fromZero: false).With(new Level(0) { Ink = Ink.Muted })];
        return new(
            "stock",
            AgeReportText.StockTitle,
            AgeReportText.StockCaption,
            [
                Charts.Yearly(findings, Quantities.Ssb).With(Charts.StockLevels(points)), Charts.RelativeBiomass(findings),
                Charts.Yearly(findings, Quantities.F).With(Charts.RemovalLevel(points)), Charts.Yearly(findings, Quantities.Recruits), .. deviations,
            ]);
    }

    private Figure GrowthAndRecruitment()
    {
        var (stock, ages) = (fitted.Stock, Cohorts.Ages(fitted.Settings.Life.Oldest));
        Mark[] Growth(Sex sex, Life life)
        {
            double[][] lengths = fit.ValuesOfEach(life.JanuaryLength, life.JanuaryLength * Max(1 - (1.96 * life.LengthCv), 0), life.JanuaryLength * (1 + (1.96 * life.LengthCv)));
            var ink = sex == Sex.Female ? Ink.Red : Ink.Blue;
            return [new Band(ages, lengths[1], lengths[2]) { Ink = ink }, new Line(ages, lengths[0]) { Ink = ink, Stroke = sex == Sex.Female ? Stroke.Solid : Stroke.Dashed, Label = AgeReportText.Name(sex) }];
        }

        double[] Fitted(Quantity quantity) => findings.Estimates(quantity).Within(fitted.Settings.Years).Values;
        double[] ssb = Fitted(Quantities.Ssb), grid = Sample.Grid(0, ssb.Append(findings.Find(Quantities.B0)!.Estimate).Max(), 101);
        var curve = new Line(grid, fit.Values(Repeat(stock.R0 * stock.Recruitment.Recruits(grid / stock.B0), grid.Length))) { Ink = Ink.Blue };
        return new(
            "biology",
            AgeReportText.BiologyTitle,
            AgeReportText.BiologyCaption,
            new Panel(Charts.AgeAxis(), Charts.LengthAxis(Units) with { FromZero = true }, [.. LifeSettings.Sexes.Zip(stock.Lives, Growth).SelectMany(marks => marks)]) { HasKey = true },
            new Panel(MassAxis(Quantities.Ssb), Charts.AxisOf(Quantities.Recruits, Units), curve, new Dots(ssb, Fitted(Quantities.Recruits))));
    }

    private Figure? Indices()
    {
        Panel[] Draw(IndexFit index)
        {
            var (observed, values) = (index.Observed, fit.ValuesOfEach(index.Predicted, index.Sd, Log(index.Observed.Values / index.Predicted) / index.Sd));
            return
            [
                new(Axis.Years, new(QuantityText.Index) { FromZero = true }, [.. Charts.Observed(observed with { LogSe = values[1] }), new Line(observed.Times, values[0]) { Ink = Ink.Blue }]) { Title = index.Fleet.Label },
                Charts.Residuals(observed.Times, values[2]) with { Title = index.Fleet.Label },
            ];
        }

        return fitted.Indices.Length == 0 ? null : new("indices", SharedText.IndexFitsTitle, AgeReportText.IndexCaption, [.. fitted.Indices.SelectMany(Draw)]) { Columns = 2 };
    }

    private Figure? Equilibrium()
    {
        if (results.Points.Count == 0)
        {
            return null;
        }

        var (fishing, stock) = (results.Fishing, fitted.Stock);
        double[] grid = Sample.Grid(0, 1.3 * fit.Values(Concat(results.Points.Select(point => point.Rate))).Max(), 61);
        double[][] values = fit.ValuesOfEach(
            [.. grid.Select(x => (Expr)x).Concat(results.Points.Select(point => point.Rate))
                .Select(x => Concat(fishing.SummaryRate(x), stock.R0 * fishing.PerRecruit.EquilibriumYield(x, stock.Recruitment), fishing.PerRecruit.Spr(x)))]);
        Panel Draw(int column, Axis up, Func<Quantity, bool> marked, Func<Quantity, double, Phrase> label) => new(
            Charts.AxisOf(Quantities.F, Units),
            up,
            [
                new Line([.. values[..grid.Length].Select(point => point[0])], [.. values[..grid.Length].Select(point => point[column])]),
                .. results.Points.Zip(values[grid.Length..]).Where(point => marked(point.First.Quantity))
                    .Select(point => (X: point.Second[0], Y: point.Second[column], point.First.Quantity))
                    .SelectMany(point => new Mark[] { new Dots([point.X], [point.Y]) { Ink = Ink.Blue }, new Words(point.X, point.Y, label(point.Quantity, point.Y)) { Ink = Ink.Blue } }),
            ]);
        return new(
            "equilibrium",
            AgeReportText.EquilibriumTitle,
            AgeReportText.EquilibriumCaption,
            Draw(1, MassAxis(Quantities.Catch with { Label = SharedText.EquilibriumYield }), point => !Quantities.FSpr.Covers(point.Name), (point, _) => point.Label),
            Draw(2, Charts.AxisOf(Quantities.Spr, Units), point => Quantities.FSpr.Covers(point.Name), (_, spr) => Numerals.Of(spr, "%")));
    }

    private Figure Decline(int baseline)
    {
        double then = AgeResults.SpawnersAtBaseline(findings, "");
        var span = fitted.Settings.Years;
        var spawners = Charts.Yearly(findings, AgeQuantities.Spawners) with { Y = new(AgeReportText.Spawners) { FromZero = true } };
        return new("decline", AgeReportText.DeclineTitle, AgeReportText.DeclineCaption, spawners.With(
        [
            Region.Upright(Math.Max(baseline, span.First), span.Last) with { Ink = Ink.Muted, Label = AgeReportText.ThreeGenerations },
            .. AgeChecks.Declines.Select(decline => new Level(then * (1 - decline)) { Ink = Ink.Red, Label = AgeReportText.DeclineOf(decline) }),
        ]));
    }
}
