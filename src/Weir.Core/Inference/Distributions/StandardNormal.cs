using MathNet.Numerics;

namespace Weir.Inference;

/// <summary>Φ and its inverse, accurate far into the lower tail.</summary>
internal static class StandardNormal
{
    public static double Cumulative(double z) => 0.5 * SpecialFunctions.Erfc(-z / Constants.Sqrt2);

    public static double Quantile(double probability) => -Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * probability);
}
