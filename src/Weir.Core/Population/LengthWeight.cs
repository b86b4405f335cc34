using Weir.Inference;
using static Weir.Inference.Expr;

namespace Weir.Population;

/// <summary>Weight at length: W(L) = a L^b.</summary>
internal sealed record LengthWeight(Expr A, Expr B)
{
    /// <summary>The floor keeps the logarithm in an estimated power finite at a length of 0.</summary>
    public Expr At(Expr length) => A * Pow(length.IsConstant ? length : Max(length, 1e-30), B);
}
