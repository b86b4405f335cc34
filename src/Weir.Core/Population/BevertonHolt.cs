using Weir.Inference;
using static Weir.Inference.Expr;

namespace Weir.Population;

/// <summary>Beverton and Holt's stock-recruit curve, by its steepness h (Mace and Doonan 1988). Recruits are shares of R0.</summary>
internal sealed record BevertonHolt(Expr Steepness)
{
    /// <summary>R/R0 = 4h d / (1 − h + (5h − 1) d), where d = S/S0.</summary>
    public Expr Recruits(Expr depletion) => Steepness.Is(1) ? 1 : 4 * Steepness * depletion / (1 - Steepness + (((5 * Steepness) - 1) * depletion));

    /// <summary>R/R0 = (4h SPR − (1 − h)) / ((5h − 1) SPR) at equilibrium, and 0 once the stock cannot replace itself.</summary>
    public Expr EquilibriumRecruits(Expr spr) => Max(((4 * Steepness * spr) - (1 - Steepness)) / (((5 * Steepness) - 1) * spr), 0);

    /// <summary>The SPR at which equilibrium recruitment reaches 0: (1 − h)/(4h).</summary>
    public Expr CrashSpr => (1 - Steepness) / (4 * Steepness);
}
