using Weir.Inference;
using Weir.Population;
using Weir.Results;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.AgeStructured;

/// <summary>The figures of what each fleet takes.</summary>
internal sealed class FleetFigures(Findings findings, AgeModel fitted, LikelihoodFit fit)
{
    // A share of females this near a half, in every year, is not worth a figure.
    private const double EvenSexes = 0.005;

    private Units Units => findings.Units;

    /// <summary>The catches, stacked; and with several fisheries, the F of each.</summary>
    public Figure Catches()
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

        var catches = new Panel(Axis.Years, Charts.AxisOf(AgeQuantities.Mass(Quantities.Catch, Units), Units), bars) { HasKey = true };
        if (bars.Count == 1)
        {
            return new("catch", AgeReportText.CatchTitle, AgeReportText.CatchCaption, catches);
        }

        var rates = fitted.Fisheries.Zip(
            fit.ValuesOfEach([.. fitted.Fisheries.Select(gear => Concat(fitted.Years.Select(year => year.EffortOf(gear)?.Rate ?? 0)))]),
            (gear, rate) => new Line(years, rate) { Ink = InkOf(gear), Label = gear.Fleet.Label });
        return new("catch", AgeReportText.CatchTitle, AgeReportText.CatchCaption.Then(AgeReportText.FleetRatesCaption), catches, new(Axis.Years, Charts.AxisOf(Quantities.F, Units), [.. rates]) { HasKey = true });
    }

    public Figure Selectivity()
    {
        Panel Draw(Sex sex, Axis across, double[] x, Func<Gear, Expr> selected, Func<Life, Expr> mature)
        {
            Gear[] gears = [.. fitted.Gears.Where(gear => gear.Fleet.Curve is not null && gear.Fleet.Takes(sex))];
            var curves = fit.ValuesOfEach([mature(fitted.Stock.Lives[(int)sex]), .. gears.Select(selected)]);

            // Fleets with the same curve share a line.
            var lines = gears.Zip(curves.Skip(1)).GroupBy(curve => Array.FindIndex(curves, 1, other => other.SequenceEqual(curve.Second))).Select(same =>
                new Line(x, same.First().Second) { Ink = InkOf(same.First().First), Label = Phrase.Join(", ", same.Select(curve => curve.First.Fleet.Label)) });
            return new(across, new(ChartText.Proportion) { FromZero = true }, [.. lines, new Line(x, curves[0]) { Stroke = Stroke.Dashed, Label = LengthText.Maturity }])
            { Title = AgeReportText.Name(sex).Capitalized(), HasKey = true };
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

    /// <summary>The females' share of each fishery's catch, against that of its samples of both sexes (Huynh et al. 2024, figures 9 and 21).</summary>
    public Figure? SexRatios()
    {
        Panel? Draw(Gear gear)
        {
            StockYear[] years = [.. fitted.Years.Where(year => year.EffortOf(gear) is not null)];
            Expr Share(Expr byAge) => Concat(years.Select(year => year.NumbersAt(null) * byAge).Select(caught => Sum(Dynamics.Part(caught, Sex.Female)) / Sum(caught)));
            double[][] shares = years.Length == 0 ? [[], []] : fit.ValuesOfEach(Share(gear.Selectivity), Share(gear.SelectedWeight));
            IEnumerable<Mark> Path(double[] values, Ink ink, Phrase label) => Charts.Path(new Series("", [.. years.Select(year => year.Year)], values), ink, label);
            Composition[] sexed = [.. gear.Fleet.Samples.Where(sample => sample.Sexes.Length == 2)];
            var seen = new Dots([.. sexed.Select(sample => (double)sample.Year)], [.. sexed.Select(sample => sample.CountOf(Sex.Female) / sample.Counts.Sum())]);
            return sexed.Length == 0 && !shares.Any(values => values.Any(share => Math.Abs(share - 0.5) > EvenSexes))
                ? null
                : new(Axis.Years, new(AgeReportText.FemaleShare) { Min = 0, Max = 1 }, [.. Path(shares[0], Ink.Blue, AgeReportText.ByNumber), .. Path(shares[1], Ink.Amber, AgeReportText.ByWeight), seen])
                { Title = gear.Fleet.Label, HasKey = true };
        }

        Panel[] panels = [.. fitted.Fisheries.Where(gear => gear.Fleet.Sex is null).Select(Draw).OfType<Panel>()];
        return panels.Length == 0 ? null : new("sexes", AgeReportText.SexRatioTitle, AgeReportText.SexRatioCaption, panels);
    }

    private Ink InkOf(Gear gear) => Mark.InkOf(Array.IndexOf(fitted.Gears, gear));
}
