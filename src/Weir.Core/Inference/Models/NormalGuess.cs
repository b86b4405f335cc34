using static Weir.Inference.Expr;

namespace Weir.Inference;

/// <summary>
/// A normal approximation to what one source, such as a prior or an observation, says of each of some variables. Guesses add, as
/// their log densities do. A guess only chooses the coordinates that the sampler moves in: a poor one is slow, never wrong.
/// </summary>
internal readonly record struct NormalGuess(Expr Precision, Expr WeightedMean)
{
    public Expr Mean => WeightedMean / Precision;

    public static NormalGuess operator +(NormalGuess a, NormalGuess b) => new(a.Precision + b.Precision, a.WeightedMean + b.WeightedMean);

    public static NormalGuess Of(Expr mean, Expr precision) => new(precision, precision * mean);

    /// <summary>From the median and the central 68% of a prior, on the scale that <paramref name="transform"/> gives.</summary>
    public static NormalGuess Of(Prior prior, Func<double, double> transform) =>
        Of(transform(prior.Median), 4 / Math.Max(1e-12, Math.Pow(transform(prior.Quantile(0.84)) - transform(prior.Quantile(0.16)), 2)));

    /// <summary>
    /// Declares the variables as their standardised departures from this guess, and adds the Jacobian but no prior. If the guess is
    /// near their distribution given all the others, an SD can shrink without dragging them into a funnel.
    /// The guess must not depend on them. An upper bound needs a lower one.
    /// </summary>
    public Expr Declare(Model model, string name, double min = double.NegativeInfinity, double max = double.PositiveInfinity)
    {
        int count = Math.Max(Precision.Length, WeightedMean.Length);
        Expr departure = model.Free(name, new double[count]), root = Sqrt(Precision), scale = 1 / root;
        model.Add(Repeat(-0.5 * Log(Precision), count));
        if (!double.IsFinite(min))
        {
            return Mean + (scale * departure);
        }

        // In SDs above the lower bound, a ramp that is the identity well inside the bounds and never reaches them.
        Expr width = (max - min) * root;
        Expr Beyond(Expr x) => double.IsFinite(max) ? Softplus(x - width) : 0;
        Expr Ramp(Expr x) => Softplus(x) - Beyond(x);

        // The centre need only stay inside the bounds, which a cheaper curve does.
        static Expr Rectified(Expr x) => 0.5 * (x + Sqrt(Square(x) + 1));
        var centre = (Mean - min) * root;
        var position = Rectified(centre) - (double.IsFinite(max) ? Rectified(centre - width) : 0) + departure;
        model.Add(position - Softplus(position) - Beyond(position) + (double.IsFinite(max) ? Log(1 - Exp(-width)) : 0));
        return min + (scale * Ramp(position));
    }
}
