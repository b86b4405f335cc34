using System.Numerics.Tensors;
using Weir.Inference;
using Weir.Population;
using static Weir.Inference.Expr;

namespace Weir.Methods.LengthBased;

/// <summary>What LBB takes from the pooled lengths: the size of selection, and L∞ and Z/K from the descending limb.</summary>
internal sealed class LbbPriors
{
    private const int LeastLimb = 4;

    /// <summary><paramref name="refusal"/> places a fault of the pooled lengths.</summary>
    public LbbPriors(double[] middles, LengthSample[] samples, double? linf, Func<Phrase, InputException> refusal)
    {
        double[] weighted = Total(samples.Select(sample => (Expr)sample.Counts / Math.Sqrt(sample.Total))).Values;
        int[] occupied = new LengthSample(0, weighted).Occupied;
        (Lengths, Pooled) = (Gather(middles, occupied).Values, (Gather(weighted, occupied) / weighted.Max()).Values);
        int tenth = Array.FindIndex(Pooled, share => share > 0.1), ninetieth = Array.FindIndex(Pooled, share => share > 0.9);
        (Centre, HalfRise) = ninetieth > tenth ? ((Lengths[tenth] + Lengths[ninetieth]) / 2, (Lengths[ninetieth] - Lengths[tenth]) / 2) : throw refusal(LbbText.NoRise(Lengths[tenth]));

        double largest = linf ?? Sample.Median([.. samples.Select(sample => middles[sample.Occupied[^1]])]);
        int centre = IndexFrom(Centre), full = IndexFrom(Centre + (Ogive.Log19 * HalfRise / -Math.Log(Pooled[tenth])));
        double mean = Dot(Lengths[centre..], Pooled[centre..]).Value / Pooled[centre..].Sum(), guess = (largest - mean) / (mean - Centre);
        int first = Lengths.Length - 1 - full < LeastLimb ? full - 1 : Math.Max(full, Array.IndexOf(Pooled, Pooled.Max()) + 1), end = IndexFrom(largest);
        Limb = end - first >= LeastLimb && guess > 0 ? first..end : throw refusal(LbbText.ShortLimb(Math.Max(0, end - first)));

        // With L∞ free, each value of it has its best Z/K.
        double reach = linf is null ? 0.5 : 0.3;
        double BestRate(double asymptote) => Roots.Peak(rate => -Squares(asymptote, rate), (1 - reach) * guess, (1 + reach) * guess);
        Linf = linf ?? Roots.Peak(asymptote => -Squares(asymptote, BestRate(asymptote)), Math.Max(0.999 * largest, Lengths[end - 1] * (1 + 1e-9)), 1.2 * largest);
        ZOverK = BestRate(Linf);
        LinfSd = linf is null && LinfError() is var error && error < 0.01 * Linf ? Math.Max(error, 1e-5 * Linf) : 0.01 * Linf;
    }

    /// <summary>The classes that some year occupies.</summary>
    public double[] Lengths { get; }

    /// <summary>g, scaled to a maximum of 1.</summary>
    public double[] Pooled { get; }

    public Range Limb { get; }

    /// <summary>c, midway between the first lengths at which g passes 0.1 and 0.9.</summary>
    public double Centre { get; }

    /// <summary>c − L10.</summary>
    public double HalfRise { get; }

    public double Linf { get; }

    public double LinfSd { get; }

    public double ZOverK { get; }

    /// <summary>The limb's fitted curve, on the scale of <see cref="Pooled"/>.</summary>
    public double[] FittedLimb => (Curve(Linf, ZOverK) * Pooled[Limb].Sum()).Values;

    /// <summary>The prior mean of α, from a year's occupied classes.</summary>
    public double Steepness(LengthSample sample)
    {
        double most = sample.Counts.Max();
        return Math.Log(most / sample.Counts.First(count => count > 0.1 * most)) * Linf / HalfRise;
    }

    private int IndexFrom(double length) => Lengths.Count(middle => middle < length - LengthClasses.Slack);

    private Expr Curve(double asymptote, double rate)
    {
        double[] lengths = Lengths[Limb];
        var survivors = Pow((asymptote - (Expr)lengths) / (asymptote - lengths[0]), rate);
        return survivors / Sum(survivors);
    }

    private double Squares(double asymptote, double rate) => Sum(Square(Curve(asymptote, rate) - ((Expr)Pooled[Limb] / Pooled[Limb].Sum()))).Value;

    // From s² (JᵀJ)⁻¹, where a share p ∝ e^x has the derivative p (x′ − Σ p x′).
    private double LinfError()
    {
        Expr shares = Curve(Linf, ZOverK), distances = Linf - (Expr)Lengths[Limb];
        double[] Slope(Expr inner) => (shares * (inner - Dot(shares, inner))).Values;
        double[] byLinf = Slope(ZOverK / distances), byRate = Slope(Log(distances));
        double information = TensorPrimitives.SumOfSquares<double>(byLinf) - (Math.Pow(TensorPrimitives.Dot<double>(byLinf, byRate), 2) / TensorPrimitives.SumOfSquares<double>(byRate));
        return Math.Sqrt(Squares(Linf, ZOverK) / (shares.Length - 2) / information);
    }
}
