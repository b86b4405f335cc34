using Weir.Inference;
using Weir.Population;
using Weir.Results;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.AgeStructured;

/// <summary>The figures of the stock, its fleets and its indices.</summary>
internal sealed class AgeFigures(Findings findings, AgeModel fitted, LikelihoodFit fit, AgeResults results)
{
    private Units Units => findings.Units;

    public void Show()
    {
        findings.Show(Catches);
        findings.Show(Trajectories);
        findings.Show(Selectivity);
        findings.Show(Indices);
        foreach (var samples in fitted.Samples.GroupBy(sample => (sample.Fleet.Name, sample.Sample.Classes.OfAges)))
        {
            var figures = new Lazy<CompositionFigures>(() => new([.. samples], fit, Units));
            findings.Show(() => figures.Value.Summed());
            findings.Show(() => figures.Value.ByYear());
        }

        findings.Show(Equilibrium);
        findings.Show(Decline);
        findings.Show(() => DistributionCharts.Priors(Units, fitted.Unknowns.All.Where(entry => !entry.Term.Value.IsFixed).Select(entry => entry.Term).Select(term => (
            AgeQuantities.Of(term) with { Label = Phrase.Join(", ", [AgeQuantities.Of(term).Label, findings.GroupLabel(term.Group)]) },
            term.Value,
            findings.Find(term.Key.Name, term.Group)!.Value))));
    }

    private Axis MassAxis(Quantity quantity) => Charts.AxisOf(AgeQuantities.Mass(quantity, Units), Units);

    private Figure Catches()
    {
        double[] years = [.. fitted.Years.Select(year => (double)year.Year)], below = new double[years.Length];
        var bars = new List<Mark>();
        var weights = fit.ValuesOfEach([.. fitted.Fisheries.Select(gear => Concat(fitted.Years.Select(year => year.CatchOf(year.EffortOf(gear), own => own.SelectedWeight))))]);
        foreach (var (gear, weight) in fitted.Fisheries.Zip(weights))
        {
            double[] top = [.. below.Zip(weight, (under, own) => under + own)];
            bars.Add(new Bars(years, top) { Base = below, Ink = InkOf(gear), Label = gear.Fleet.Label });
            below = top;
        }

        return new("catch", AgeReportText.CatchTitle, AgeReportText.CatchCaption, new Panel(Axis.Years, MassAxis(Quantities.Catch), bars) { HasKey = true });
    }

    private Ink InkOf(Gear gear) => Mark.InkOf(Array.IndexOf(fitted.Gears, gear));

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

    private Figure Selectivity()
    {
        Panel Draw(Sex sex, Axis across, double[] x, Func<Gear, Expr> selected, Func<Life, Expr> mature)
        {
            Gear[] gears = [.. fitted.Gears.Where(gear => gear.Fleet.Curve is not null && gear.Fleet.Takes(sex))];
            var curves = fit.ValuesOfEach([mature(fitted.Stock.Lives[(int)sex]), .. gears.Select(selected)]);

            // Fleets with the same curve share a line.
            var lines = gears.Zip(curves.Skip(1)).GroupBy(curve => Array.FindIndex(curves, 1, other => other.SequenceEqual(curve.Second))).Select(same =>
                new Line(x, same.First().Second) { Ink = InkOf(same.First().First), Label = Phrase.Join(", ", same.Select(curve => curve.First.Fleet.Label)) });
            return new(across, new(ChartText.Proportion) { FromZero = true }, [.. lines, new Line(x, curves[0]) { Stroke = Stroke.Dashed, Label = LengthText.Maturity }])
            { Title = AgeQuantities.Label(sex).Capitalized(), HasKey = true };
        }

        return new(
            "selectivity",
            AgeReportText.SelectivityTitle,
            AgeReportText.SelectivityCaption,
            [
                .. LifeSettings.Sexes.Select(sex => Draw(sex, Charts.LengthAxis(Units), fitted.Settings.Bins.Middles, gear => gear.AtLength[(int)sex], life => life.MaturityAtLength)),
                .. LifeSettings.Sexes.Select(sex => Draw(sex, Charts.AgeAxis(), Cohorts.Ages(fitted.Settings.Life.Oldest), gear => Dynamics.Part(gear.Selectivity, sex), life => life.Maturity)),
            ]);
    }

    private Figure? Indices()
    {
        Panel[] Draw(IndexFit index)
        {
            var (observed, values) = (index.Observed, fit.ValuesOfEach(index.Predicted, index.Sd, Log(index.Observed.Values / index.Predicted) / index.Sd));
            return
            [
                new(Axis.Years, Charts.AxisOf(Quantities.Index, Units), [.. Charts.Observed(observed with { LogSe = values[1] }), new Line(observed.Times, values[0]) { Ink = Ink.Blue }]) { Title = index.Fleet.Label },
                Charts.Residuals(observed.Times, values[2]) with { Title = index.Fleet.Label },
            ];
        }

        return fitted.Indices.Length == 0 ? null : new("indices", AgeReportText.IndexTitle, AgeReportText.IndexCaption, [.. fitted.Indices.SelectMany(Draw)]) { Columns = 2 };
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
        Panel Draw(int column, Axis up, Func<Quantity, bool> marked) => new(
            Charts.AxisOf(Quantities.F, Units),
            up,
            [
                new Line([.. values[..grid.Length].Select(point => point[0])], [.. values[..grid.Length].Select(point => point[column])]),
                .. results.Points.Zip(values[grid.Length..]).Where(point => marked(point.First.Quantity))
                    .SelectMany(point => new Mark[] { new Dots([point.Second[0]], [point.Second[column]]) { Ink = Ink.Blue }, new Words(point.Second[0], point.Second[column], point.First.Quantity.Label) { Ink = Ink.Blue } }),
            ]);
        return new(
            "equilibrium",
            AgeReportText.EquilibriumTitle,
            AgeReportText.EquilibriumCaption,
            Draw(1, MassAxis(Quantities.Catch with { Label = SharedText.EquilibriumYield }), point => !Quantities.FSpr.Covers(point.Name)),
            Draw(2, Charts.AxisOf(Quantities.Spr, Units), point => Quantities.FSpr.Covers(point.Name)));
    }

    private Figure? Decline()
    {
        if (results.Baseline is not var (year, spawners))
        {
            return null;
        }

        double then = fit.Value(spawners);
        var span = fitted.Settings.Years;
        return new("decline", AgeReportText.DeclineTitle, AgeReportText.DeclineCaption, Charts.Yearly(findings, AgeQuantities.Spawners).With(
        [
            Region.Upright(Math.Max(year, span.First), span.Last) with { Ink = Ink.Muted, Label = AgeReportText.ThreeGenerations },
            .. AgeChecks.Thresholds.Select(decline => new Level(then * (1 - decline)) { Ink = Ink.Red, Label = AgeReportText.DeclineOf(decline) }),
        ]));
    }
}
