using Weir.Inference;
using static Weir.Inference.Expr;

namespace Weir.Population;

/// <summary>Pella and Tomlinson's surplus production B·G(B/K), with G(P) = r (1 − P^(n−1))/(n − 1): Schaefer's at n = 2, and Fox's at n = 1.</summary>
internal sealed record ProductionCurve(Expr Rate, Expr Capacity, Expr Shape)
{
    public Expr BiomassAtMsy => Capacity * PeakShare(Shape);

    public Expr RateAtMsy => Rate / Shape;

    public Expr Msy => RateAtMsy * BiomassAtMsy;

    /// <summary>B_MSY/K = n^(1/(1−n)), which is 1/e at n = 1.</summary>
    public static Expr PeakShare(Expr shape) => Exp(-1 / ExpRelative(Log(shape)));

    /// <summary>By Newton's method on z = ln n: ln((e^z − 1)/z) is convex and rising, so it converges from anywhere.</summary>
    public static double ShapeWithPeakAt(double share)
    {
        double target = -Math.Log(-Math.Log(share)), z = 0, step = 1;
        for (int tries = 0; tries < 100 && Math.Abs(step) > 1e-9; tries++)
        {
            double value = ExpRelative(z).Value;
            z -= step = (Math.Log(value) - target) * value / ExpRelative(z, 1).Value;
        }

        return Math.Exp(z);
    }

    /// <summary>G, from ln P.</summary>
    public Expr GrowthRate(Expr logDepletion) => Shape.IsConstant && Math.Abs(Shape.Value - 1) > 0.01
        ? Rate / (Shape - 1) * (1 - Exp((Shape - 1) * logDepletion))
        : -Rate * logDepletion * ExpRelative((Shape - 1) * logDepletion);
}
