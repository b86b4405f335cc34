using Weir.Inference;
using static Weir.Inference.Expr;

namespace Weir.Population;

/// <summary>Growth in length: L(a) = L∞ (1 − e^(−K (a − t0))).</summary>
internal sealed record VonBertalanffy(Expr Linf, Expr K, Expr T0)
{
    /// <summary>Never below <paramref name="leastShare"/> of L∞: the curve itself is negative before t0.</summary>
    public Expr LengthAt(Expr age, double leastShare = 0) => Linf * Max(1 - Exp(-K * (age - T0)), leastShare);

    /// <summary>a(L) = t0 − ln(1 − L/L∞)/K, for a length below L∞.</summary>
    public Expr AgeAt(Expr length) => T0 - (Log(1 - (length / Linf)) / K);

    /// <summary>The length that a fish reaches in some more years: L∞ − (L∞ − L) e^(−K t).</summary>
    public Expr LengthAfter(Expr length, Expr years) => Linf - ((Linf - length) * Exp(-K * years));
}
