using Weir.Stocks;

namespace Weir.Population;

internal static class Productivity
{
    /// <summary>The intrinsic rates of increase that a resilience stands for (Froese et al. 2017).</summary>
    public static (double Low, double High) RangeOfRate(this Resilience resilience) => resilience switch
    {
        Resilience.VeryLow => (0.015, 0.1),
        Resilience.Low => (0.05, 0.5),
        Resilience.Medium => (0.2, 0.8),
        _ => (0.6, 1.5),
    };
}
