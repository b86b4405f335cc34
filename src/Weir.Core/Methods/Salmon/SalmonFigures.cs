using Weir.Inference;
using Weir.Results;
using Weir.Stocks;
using static Weir.Methods.Salmon.SalmonQuantities;

namespace Weir.Methods.Salmon;

/// <summary>What a reconstruction, a simulation and a fit all draw.</summary>
internal static class SalmonFigures
{
    public static Axis CohortAxis => Axis.Years with { Label = SalmonText.Cohort };

    /// <summary>The two usual sizes have words in both languages; any other keeps the user's.</summary>
    public static Phrase SizeLabel(string size) => size switch { "small" => LifeCycleText.Small, "large" => LifeCycleText.Large, _ => Phrase.Verbatim(size) };

    public static Figure FishBySize(Findings findings) => new(
        "fish",
        SalmonText.FishTitle,
        SalmonText.FishCaption,
        [.. findings.Groups(Returns).Select(size => Pair(findings, Axis.Years, Unit.Fish, (Returns, SalmonText.Returns), (Spawners, SalmonText.Spawners), size) with { Title = SizeLabel(size) })]);

    public static Figure EggsByYear(Findings findings) => new(
        "eggs",
        SalmonText.EggsTitle,
        SalmonText.EggsCaption,
        Pair(findings, Axis.Years, Eggs, (ReturnEggs, SalmonText.Returns), (SpawnerEggs, SalmonText.Spawners)),
        Charts.Yearly(findings, Quantities.U));

    public static Figure EggsByCohort(Findings findings, Phrase caption, params Panel[] others)
    {
        var parents = findings.Estimates(ParentEggs);
        double[] recruits = [.. parents.Years.Select(cohort => findings.Find(RecruitEggs, year: cohort)!.Estimate)];
        return new(
            "cohorts",
            SalmonText.CohortsTitle,
            caption,
            [
                Pair(findings, CohortAxis, Eggs, (RecruitEggs, QuantityText.Recruits), (ParentEggs, SalmonText.Parents)),
                new Panel(Charts.AxisOf(ParentEggs, findings.Units), Charts.AxisOf(RecruitEggs, findings.Units)).With(
                    Replacement(Math.Min(parents.Values.Max(), recruits.Max())),
                    ByCohort(parents.Years, parents.Values, recruits)),
                .. others,
            ]);
    }

    /// <summary>Dots from dark purple for the first cohort to yellow for the last.</summary>
    public static Dots ByCohort(int[] years, double[] x, double[] y) => new(x, y) { Shades = [.. years.Select(year => (year - years[0]) / Math.Max(1.0, years[^1] - years[0]))] };

    public static Line Replacement(double end) => new([0, end], [0, end]) { Ink = Ink.Muted, Stroke = Stroke.Dashed, Thin = true };

    /// <summary>A series' least-squares line, dashed, with its p-value in the title. A line needs three years.</summary>
    public static Panel WithTrend(Panel panel, Phrase title, Series series) => series.Count >= 3 && new LineFit(series.Times, series.Values) is var line
        ? panel.With(Charts.Curve(line.At, series.Years[0], series.Years[^1], 2) with { Ink = Ink.Red, Stroke = Stroke.Dashed }) with { Title = TrackText.WithPValue(title, line.PValue) }
        : panel with { Title = title };

    public static Panel Residuals(Findings findings, string group, Phrase title, Axis across)
    {
        var residuals = findings.Estimates(Quantities.Residual, group);
        return WithTrend(Charts.Residuals(residuals.Times, residuals.Values, across), title, residuals);
    }

    private static Panel Pair(Findings findings, Axis across, Unit unit, (Quantity Quantity, Phrase Label) first, (Quantity Quantity, Phrase Label) second, string group = "") => new(
        across,
        new Axis(unit.Label) { FromZero = true },
        [.. Charts.Path(findings.Yearly(first.Quantity, group), Ink.Main, first.Label), .. Charts.Path(findings.Yearly(second.Quantity, group), Ink.Blue, second.Label)])
    { HasKey = true };
}
