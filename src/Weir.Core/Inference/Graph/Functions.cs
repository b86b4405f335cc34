using System.Runtime.Intrinsics;
using MathNet.Numerics;

namespace Weir.Inference;

/// <summary>The functions of one number.</summary>
internal static class Functions
{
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
        Operation.LogGamma => DerivativeSeries.LogGamma(Vector256.Create(x), order).ToScalar(),
        Operation.ExpRelative => DerivativeSeries.ExpRelative(Vector256.Create(x), order).ToScalar(),
        _ => throw new ArgumentOutOfRangeException(nameof(operation)),
    };

    // Mills's ratio: Φ(x) = φ(x)/|x| · (1 − 1/x² + 3/x⁴ − 15/x⁶ + 105/x⁸ − ...).
    private static double LogLowerTail(double x)
    {
        double s = 1 / (x * x);
        return (-0.5 * x * x) - Constants.LogSqrt2Pi - Math.Log(-x) + Math.Log(1 - (s * (1 - (3 * s * (1 - (5 * s * (1 - (7 * s))))))));
    }
}
