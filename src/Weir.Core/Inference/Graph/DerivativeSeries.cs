using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MathNet.Numerics;
using static System.Runtime.Intrinsics.Vector256;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace Weir.Inference;

/// <summary>ln Γ(x) and (e^x − 1)/x with their derivatives, on four lanes. Taken one number at a time, they are half the cost of a fit to lengths.</summary>
internal static class DerivativeSeries
{
    private const int Orders = 8;

    // B_2k.
    private static readonly double[] Bernoulli = [1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66, -691.0 / 2730, 7.0 / 6, -3617.0 / 510];

    // For order n: B_2k (2k + n − 2)! / (2k)!.
    private static readonly double[][] Stirling = Table(Bernoulli.Length, (order, i) => Bernoulli[i] * SpecialFunctions.Factorial((2 * i) + order) / SpecialFunctions.Factorial((2 * i) + 2));

    // For order n: 1 / (j! (j + n + 1)).
    private static readonly double[][] Taylor = Table(16, (order, j) => 1 / (SpecialFunctions.Factorial(j) * (j + order + 1)));

    /// <summary>Steps up to a large x by Γ(x + 1) = x Γ(x), then takes Stirling's series (Abramowitz and Stegun 6.1.40, 6.3.18 and 6.4.11).</summary>
    public static Lanes LogGamma(Lanes x, int order)
    {
        x = ConditionalSelect(GreaterThan(x, Lanes.Zero), x, Create(double.NaN));
        Lanes product = Lanes.One, sum = Lanes.Zero;
        for (Lanes small; (small = LessThan(x, Create(10.0))).ExtractMostSignificantBits() != 0; x += small & Lanes.One)
        {
            if (order == 0)
            {
                product *= ConditionalSelect(small, x, Lanes.One);
            }
            else
            {
                sum += small & Power(Lanes.One / x, order);
            }
        }

        var inverse = Lanes.One / x;
        Lanes power = Power(inverse, order), series = power * inverse * Polynomial(Stirling[order], inverse * inverse);
        if (order == 0)
        {
            return ((x - Create(0.5)) * Elementary.Log(x)) - x + Create(Constants.LogSqrt2Pi) + series - Elementary.Log(product);
        }

        var leading = order == 1 ? -Elementary.Log(x) : power * x * SpecialFunctions.Factorial(order - 2);
        return (leading + ((sum + (power * 0.5)) * SpecialFunctions.Factorial(order - 1)) + series) * (order % 2 == 0 ? 1 : -1);
    }

    /// <summary>The derivative of order n is ∫₀¹ t^n e^(xt) dt: by its Taylor series near 0, and by parts elsewhere.</summary>
    public static Lanes ExpRelative(Lanes x, int order)
    {
        Lanes near = LessThan(Abs(x), Create(0.5)), series = Polynomial(Taylor[order], x);
        if (near.ExtractMostSignificantBits() == 15)
        {
            return series;
        }

        Lanes exponential = Elementary.Exp(x), value = (exponential - Lanes.One) / x;
        for (int k = 1; k <= order; k++)
        {
            value = (exponential - (value * k)) / x;
        }

        return ConditionalSelect(near, series, value);
    }

    private static double[][] Table(int terms, Func<int, int, double> coefficient) =>
        [.. Enumerable.Range(0, Orders).Select(order => Enumerable.Range(0, terms).Select(term => coefficient(order, term)).ToArray())];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Power(Lanes x, int exponent)
    {
        var power = Lanes.One;
        for (; exponent > 0; exponent--)
        {
            power *= x;
        }

        return power;
    }

    // Horner's rule on the even and the odd terms at once. The coefficients come in pairs.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Polynomial(double[] coefficients, Lanes x)
    {
        Lanes square = x * x, even = Lanes.Zero, odd = Lanes.Zero;
        for (int i = coefficients.Length - 2; i >= 0; i -= 2)
        {
            (even, odd) = (MultiplyAddEstimate(even, square, Create(coefficients[i])), MultiplyAddEstimate(odd, square, Create(coefficients[i + 1])));
        }

        return MultiplyAddEstimate(odd, x, even);
    }
}
