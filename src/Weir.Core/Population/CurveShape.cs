using Weir.Inference;

namespace Weir.Population;

/// <summary>The two stock-recruit curves: α S / (1 + β S), and α S e^(−β S).</summary>
internal enum CurveShape
{
    BevertonHolt,
    Ricker,
}

internal static class CurveShapes
{
    /// <summary>What density takes from the log of recruits, ln(α S / f(S)), given β S.</summary>
    public static Expr Crowding(this CurveShape shape, Expr density) => shape == CurveShape.Ricker ? density : Expr.Log(1 + density);
}
