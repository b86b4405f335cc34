using Weir.Inference;
using static Weir.Inference.Expr;

namespace Weir.Population;

/// <summary>Baranov's catch equation, for fishing and natural deaths that compete all year.</summary>
internal static class Baranov
{
    /// <summary>The year's mean numbers, as a share of those at its start: (1 − e^(−Z))/Z.</summary>
    public static Expr MeanSurvival(Expr z) => ExpRelative(-z);

    /// <summary>The same at less cost, where e^(−Z) is at hand and Z is well above 0.</summary>
    public static Expr MeanSurvival(Expr z, Expr survival) => (1 - survival) / z;
}
