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

    public double[] Loadings => loadings;

    public double StandardError => Math.Sqrt(TensorPrimitives.SumOfSquares<double>(loadings));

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

    public Linearized On(Scale comparedOn) => new(value, loadings, scale) { Source = Source, ComparedOn = comparedOn, HalfWidth = HalfWidth };

    public override Uncertain Times(double factor) => factor == 1 ? this :
        new Linearized(value * factor, Array.ConvertAll(loadings, loading => loading * factor), scale == Scale.Logit ? Scale.Log : scale) { Source = Source, ComparedOn = ComparedOn, HalfWidth = HalfWidth };

    public static double? ProbabilityOfExceeding(Uncertain value, Uncertain point)
    {
        var scale = (value as Linearized)?.ComparedOn ?? Scale.Log;
        scale = scale == Scale.Log && (value.Estimate < 0 || point.Estimate < 0) ? Scale.Natural : scale;
        double[] own = (value as Linearized)?.Loadings ?? [], other = (point as Linearized)?.Loadings ?? [];
        double ownSlope = scale.Slope(value.Estimate), otherSlope = scale.Slope(point.Estimate);
        double variance = own.Sum(loading => Math.Pow(loading * ownSlope, 2)) + other.Sum(loading => Math.Pow(loading * otherSlope, 2));
        if (value is Linearized { Source: { } source } && point is Linearized linearized && linearized.Source == source)
        {
            variance -= 2 * ownSlope * otherSlope * own.Zip(other, (first, second) => first * second).Sum();
        }

        double distance = scale.Apply(value.Estimate) - scale.Apply(point.Estimate);
        return variance > 1e-20 && double.IsFinite(variance) && !double.IsNaN(distance) ? StandardNormal.Cumulative(distance / Math.Sqrt(variance)) : null;
    }
}
