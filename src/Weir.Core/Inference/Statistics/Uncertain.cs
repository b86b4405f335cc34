using System.Numerics.Tensors;

namespace Weir.Inference;

/// <summary>An estimate, its standard error and its 95% interval. NaN stands for what is not known.</summary>
internal readonly record struct Summary(double Estimate, double StandardError = double.NaN, double Lower = double.NaN, double Upper = double.NaN)
{
    public Summary Times(double factor) => factor >= 0
        ? new(Estimate * factor, StandardError * factor, Lower * factor, Upper * factor)
        : new(Estimate * factor, StandardError * -factor, Upper * factor, Lower * factor);
}

/// <summary>A number with what is known of its error, in a form that keeps its correlation with the other numbers of its fit.</summary>
internal abstract class Uncertain
{
    public abstract Summary Summary { get; }

    public virtual double Estimate => Summary.Estimate;

    public static implicit operator Uncertain(double exact) => new Stated(new Summary(exact));

    public static implicit operator Uncertain(Summary summary) => new Stated(summary);

    public abstract Uncertain Times(double factor);

    /// <summary>Of two values of one fit: draw by draw, or by the delta method.</summary>
    public static Uncertain Ratio(Uncertain top, Uncertain bottom) => (top, bottom) switch
    {
        (Draws above, Draws below) => above.Over(below),
        (Linearized { Estimate: > 0 } above, Linearized below) => new Linearized(
            above.Estimate / below.Estimate,
            [.. above.Loadings.Select((loading, i) => (loading - (above.Estimate / below.Estimate * below.Loadings.ElementAtOrDefault(i))) / below.Estimate)],
            Scale.Log),
        _ => top.Times(1 / bottom.Estimate),
    };

    /// <summary>
    /// P(value &gt; point), or P(value ≥ point): draw by draw, or with their difference normal on the value's scale.
    /// Null when neither has an error to speak of.
    /// </summary>
    public static double? ProbabilityAbove(Uncertain value, Uncertain point, bool orEqual = false) => (value, point) switch
    {
        (Draws draws, Draws points) when draws.Count == points.Count => Draws.ShareAbove(draws, points, orEqual),
        (Draws draws, _) => Draws.ShareAbove(draws, new Draws([point.Estimate]), orEqual),
        (not Linearized, Draws points) => Draws.ShareAbove(new Draws([value.Estimate]), points, orEqual),
        (Linearized, _) or (_, Linearized) => Linearized.ProbabilityOfExceeding(value, point),
        _ => null,
    };
}

/// <summary>A value whose error, if it has one, is only reported: in a comparison it counts as exact.</summary>
internal sealed class Stated(Summary summary) : Uncertain
{
    public override Summary Summary => summary;

    public override Uncertain Times(double factor) => summary.Times(factor);
}

/// <summary>
/// An estimate with a normal error, as loadings on the independent standard errors of its <see cref="Source"/>: two values of one
/// source have the covariance Σ loadingᵢ · loadingᵢ′.
/// </summary>
internal sealed class Linearized(double value, double[] loadings, Scale scale) : Uncertain
{
    /// <summary>Half of the 95% interval, in standard errors: the normal's, or Student's for a regression.</summary>
    public double HalfWidth { get; init; } = 1.96;

    /// <summary>The fit that the loadings refer to; without one the error is independent of every other.</summary>
    public object? Source { get; init; }

    /// <summary>The scale of its probabilities, where that is not the log of the ratio to a reference point.</summary>
    public Scale ComparedOn { get; init; } = Scale.Log;

    /// <summary>The part of the error that comes from random effects, beyond the loadings given.</summary>
    public EffectError? Effects { get; init; }

    public double[] Loadings => Effects is { } effects ? [.. loadings[..effects.Position], .. effects.Loadings.Value, .. loadings[effects.Position..]] : loadings;

    public double StandardError => Math.Sqrt(TensorPrimitives.SumOfSquares<double>(loadings) + (Effects?.Variance ?? 0));

    private double[] Given => loadings;

    public override double Estimate => value;

    public override Summary Summary
    {
        get
        {
            double error = StandardError, half = HalfWidth * error * scale.Slope(value), centre = scale.Apply(value);
            return !(error > 0) ? new(value) : new(value, error, scale.Invert(centre - half), scale.Invert(centre + half));
        }
    }

    /// <summary>A value with an independent standard error, normal on <paramref name="scale"/> for its interval and its probabilities alike.</summary>
    public static Linearized Independent(double value, double standardError, Scale scale) => new(value, [standardError], scale) { ComparedOn = scale };

    public static Linearized LogNormal(double median, double logSd) => Independent(median, median * logSd, Scale.Log);

    public Linearized On(Scale comparedOn) => new(value, loadings, scale) { Source = Source, ComparedOn = comparedOn, HalfWidth = HalfWidth, Effects = Effects };

    public override Uncertain Times(double factor) => factor == 1 ? this :
        new Linearized(value * factor, Array.ConvertAll(loadings, loading => loading * factor), scale == Scale.Logit ? Scale.Log : scale)
        { Source = Source, ComparedOn = ComparedOn, HalfWidth = HalfWidth, Effects = Effects?.Times(factor) };

    public static double? ProbabilityOfExceeding(Uncertain value, Uncertain point)
    {
        var scale = (value as Linearized)?.ComparedOn ?? Scale.Log;
        scale = scale == Scale.Log && (value.Estimate < 0 || point.Estimate < 0) ? Scale.Natural : scale;
        var (own, other) = (value as Linearized, point as Linearized);
        double ownSlope = scale.Slope(value.Estimate), otherSlope = scale.Slope(point.Estimate);
        double variance = (own is null ? 0 : Math.Pow(own.StandardError * ownSlope, 2)) + (other is null ? 0 : Math.Pow(other.StandardError * otherSlope, 2));
        if (own?.Source is { } source && other?.Source == source)
        {
            var (first, second) = own.Effects?.Variance > 0 && other.Effects?.Variance > 0 ? (own.Loadings, other.Loadings) : (own.Given, other.Given);
            variance -= 2 * ownSlope * otherSlope * first.Zip(second, (a, b) => a * b).Sum();
        }

        double distance = scale.Apply(value.Estimate) - scale.Apply(point.Estimate);
        return variance > 1e-20 && double.IsFinite(variance) && !double.IsNaN(distance) ? StandardNormal.Cumulative(distance / Math.Sqrt(variance)) : null;
    }
}

/// <summary>
/// A value's error from a fit's random effects. Its loadings, which stand at <paramref name="Position"/> among the others, are as
/// many as the effects, so they are worked out only for a covariance.
/// </summary>
internal sealed record EffectError(int Position, double Variance, Lazy<double[]> Loadings)
{
    public EffectError Times(double factor) => new(Position, Variance * factor * factor, new(() => Array.ConvertAll(Loadings.Value, loading => loading * factor)));
}
