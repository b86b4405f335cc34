using Weir.Inference;
using static Weir.Inference.Expr;

namespace Weir.Population;

/// <summary>Selectivity with a half-normal limb on one side of its top, or on both.</summary>
internal static class DoubleNormal
{
    /// <summary>exp(−½ ((x − peak)/sd)²) below the peak, and 1 above it.</summary>
    public static Expr Ascending(Expr x, Expr peak, Expr sd) => HalfNormal(peak - x, sd);

    /// <summary>As <see cref="Ascending"/> up to p = peak + plateau, then exp(−½ ((x − p)/descendingSd)²).</summary>
    public static Expr Dome(Expr x, Expr peak, Expr ascendingSd, Expr plateau, Expr descendingSd) =>
        Ascending(x, peak, ascendingSd) * HalfNormal(x - (peak + plateau), descendingSd);

    private static Expr HalfNormal(Expr distance, Expr sd) => Exp(-0.5 * Square(Max(distance, 0) / sd));
}
