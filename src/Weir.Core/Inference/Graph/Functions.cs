using MathNet.Numerics;

namespace Weir.Inference;

/// <summary>The functions of one number.</summary>
internal static class Functions
{
    // B_2k, for the asymptotic series of the polygamma functions.
    private static readonly double[] Bernoulli = [1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66, -691.0 / 2730, 7.0 / 6];

    private static readonly double[] Reciprocals = [.. Enumerable.Range(0, 32).Select(n => 1.0 / n)];

    public static double Of(Operation operation, double x, int order) => operation switch
    {
        Operation.Negate => -x,
        Operation.Exp => Math.Exp(x),
        Operation.Log => Math.Log(x),
        Operation.Sqrt => Math.Sqrt(x),
        Operation.Step => x > 0 ? 1 : 0,
        Operation.Logistic => 1 / (1 + Math.Exp(-x)),
        Operation.Softplus => Math.Max(x, 0) + Math.Log(1 + Math.Exp(-Math.Abs(x))),
        Operation.NormalCumulative => StandardNormal.Cumulative(x),
        Operation.LogNormalCumulative => x > -30 ? Math.Log(StandardNormal.Cumulative(x)) : LogLowerTail(x),
        Operation.LogGamma => !(x > 0) ? double.NaN : order == 0 ? SpecialFunctions.GammaLn(x) : order == 1 ? SpecialFunctions.DiGamma(x) : Polygamma(order - 1, x),
        Operation.ExpRelative => ExpRelative(x, order),
        _ => throw new ArgumentOutOfRangeException(nameof(operation)),
    };

    // Mills's ratio: Φ(x) = φ(x)/|x| · (1 − 1/x² + 3/x⁴ − 15/x⁶ + 105/x⁸ − ...).
    private static double LogLowerTail(double x)
    {
        double s = 1 / (x * x);
        return (-0.5 * x * x) - Constants.LogSqrt2Pi - Math.Log(-x) + Math.Log(1 - (s * (1 - (3 * s * (1 - (5 * s * (1 - (7 * s))))))));
    }

    // Abramowitz and Stegun 6.4.6 to step up to a large x, then their series 6.4.11.
    private static double Polygamma(int n, double x)
    {
        static double Power(double value, int exponent) => exponent == 0 ? 1 : value * Power(value, exponent - 1);
        double sum = 0;
        for (; x < 15; x++)
        {
            sum += Power(1 / x, n + 1);
        }

        double inverse = 1 / x, term = Power(inverse, n) / n;
        sum += term + (Power(inverse, n + 1) / 2);
        for (int k = 1; k <= Bernoulli.Length; k++)
        {
            term *= inverse * inverse * ((2 * k) + n - 2) * ((2 * k) + n - 1) / (((2 * k) - 1) * 2 * k);
            sum += Bernoulli[k - 1] * term;
        }

        return (n % 2 == 1 ? 1 : -1) * SpecialFunctions.Factorial(n) * sum;
    }

    // The k-th derivative is ∫₀¹ t^k e^(xt) dt: Σ x^j / (j! (j + k + 1)) near 0, and by parts elsewhere.
    private static double ExpRelative(double x, int order)
    {
        if (!(Math.Abs(x) < 0.5))
        {
            double exponential = Math.Exp(x), value = (exponential - 1) / x;
            for (int k = 1; k <= order; k++)
            {
                value = (exponential - (k * value)) / x;
            }

            return value;
        }

        double sum = 0, term = 1;
        for (int j = 0; Math.Abs(term) > 1e-17; term *= x * Reciprocals[++j])
        {
            sum += term * Reciprocals[j + order + 1];
        }

        return sum;
    }
}
