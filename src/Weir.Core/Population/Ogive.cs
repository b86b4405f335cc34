using Weir.Inference;
using static Weir.Inference.Expr;

namespace Weir.Population;

/// <summary>Logistic maturity or selectivity, in length or in age: s(x) = 1/(1 + e^(−slope (x − x50))).</summary>
internal sealed record Ogive(Expr At50, Expr Slope)
{
    /// <summary>The logit of 0.95.</summary>
    public static readonly double Log19 = Math.Log(19);

    public Expr At95 => At50 + (Log19 / Slope);

    /// <summary>The curve through its 50% and 95% points.</summary>
    public static Ogive Through(Expr at50, Expr at95) => new(at50, Log19 / (at95 - at50));

    /// <summary>A knife edge: 1 from <paramref name="edge"/> on, and 0 before.</summary>
    public static Expr KnifeEdge(Expr x, Expr edge) => 1 - Step(edge - x);

    public Expr At(Expr x) => Logistic(Slope * (x - At50));
}
