using Weir.Inference;
using Weir.Population;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.SurplusProduction;

/// <summary>What the two production models read and report alike.</summary>
internal static class ProductionInputs
{
    public static readonly Option<double> PeakShare = new("b_msy_over_b0", Kinds.Number(new(0.01, 0.99)), ProductionText.PeakShareHelp) { Rival = "shape" };
    public static readonly Quantity Shape = new("shape", ProductionText.Shape);
    public static readonly Quantity InitialDepletion = new("initial_depletion", ProductionText.InitialDepletion);
    public static readonly Quantity Catchability = Quantities.Q with { Unit = new("index/[catch]", ProductionText.IndexPerCatch) };

    public static Option<object> ShapeOption(object byDefault, bool estimable) =>
        new(Shape.Name, Kinds.Choice("schaefer", "fox").Or(Kinds.Parameter(Limits.Positive, estimable)), ProductionText.ShapeHelp) { Default = byDefault, Rival = PeakShare.Name };

    public static Parameter ReadShape(Settings options, Option<object> shape) => options.FindValue(PeakShare) is { } share
        ? ProductionCurve.ShapeWithPeakAt(share)
        : options.Get(shape) switch { "schaefer" => 2, "fox" => 1, var other => (Parameter)other };

    /// <summary>The series that are picked, less any value that has no logarithm or lies outside <paramref name="years"/>.</summary>
    public static Series[] UsableIndices(Inputs inputs, YearRange? years)
    {
        Series Usable(Series series)
        {
            var kept = series.Where((year, value) => value > 0 && years?.Contains(year) != false);
            if (series.Where((_, value) => value <= 0) is { Count: > 0 } zeros)
            {
                inputs.Warn(ProductionText.ZerosDropped(series.Key, zeros.Years));
            }

            if (series.Where((year, _) => years?.Contains(year) == false) is { Count: > 0 } outside)
            {
                inputs.Warn(ProductionText.OutsideCatch(series.Key, outside.Years));
            }

            return kept;
        }

        return [.. inputs.Indices().Select(Usable).Where(series => series.Count > 0)];
    }

    /// <summary>The usable series, of which there must be one.</summary>
    public static Series[] ReadIndices(Inputs inputs, string method, YearRange? years)
    {
        var indices = UsableIndices(inputs, years);
        return indices.Length == 0 ? throw inputs.Refusal(ProductionText.NoIndex(method))
            : indices.FirstOrDefault(series => series.Name is "catch" or "all") is { } reserved ? throw inputs.Refusal(ProductionText.ReservedName(reserved.Name))
            : indices;
    }

    /// <summary>A quantity whose label names its series, if that has a name.</summary>
    public static Quantity OfSeries(Quantity quantity, string series) => quantity with { Label = Phrase.Join(", ", [quantity.Label, Phrase.Verbatim(series)]) };

    /// <summary>Surplus production against biomass, with the catches.</summary>
    public static Figure CurveFigure(Findings findings, Series catches)
    {
        double Value(Quantity quantity) => findings.Find(quantity)!.Estimate;
        var curve = new ProductionCurve(Value(Quantities.R), Value(Quantities.B0), Value(Shape));
        var biomass = findings.Estimates(Quantities.Biomass);
        var path = KobePlot.Trajectory([.. catches.Years.Select(year => biomass.At(year) ?? double.NaN)], catches.Values, catches.Span.First, catches.Span.Last);
        return new("production", ProductionText.CurveTitle, ProductionText.CurveCaption, new Panel(
            Charts.AxisOf(Quantities.Biomass, findings.Units),
            Charts.AxisOf(new("production", ProductionText.ProductionOrCatch, Unit.Catch), findings.Units),
            [
                Charts.Curve(stock => Math.Max(0, stock * curve.GrowthRate(Math.Log(stock / curve.Capacity.Value)).Value), 1e-6 * curve.Capacity.Value, curve.Capacity.Value) with { Ink = Ink.Blue },
                new Level(Value(Quantities.BMsy)) { Upright = true, Ink = Ink.Blue, Label = QuantityText.BMsy },
                .. path,
            ]));
    }
}
