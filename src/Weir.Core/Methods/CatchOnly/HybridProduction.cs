using System.Numerics;
using System.Runtime.CompilerServices;
using Weir.Population;

namespace Weir.Methods.CatchOnly;

/// <summary>
/// Dick and MacCall's (2011) production as a share of B0, for many draws: Pella and Tomlinson's T(x) = U·m·x·(1 − x^(m−1))/(m − 1),
/// and below a join, where that curve is too productive, the parabola that meets it smoothly.
/// </summary>
internal sealed class HybridProduction
{
    private readonly double[] power, height, join, intercept, slope;

    /// <param name="peakShare">B_MSY/B0, by draw.</param>
    /// <param name="rateAtMsy">U, by draw.</param>
    public HybridProduction(double[] peakShare, double[] rateAtMsy)
    {
        int count = peakShare.Length;
        (power, height, join, intercept, slope) = (new double[count], new double[count], new double[count], new double[count], new double[count]);
        for (int draw = 0; draw < count; draw++)
        {
            // Fox's curve, at m = 1, is the limit: a step of 1e-8 from it changes nothing that matters.
            double peak = peakShare[draw], shape = ProductionCurve.ShapeWithPeakAt(peak), rate = rateAtMsy[draw] * shape;
            power[draw] = Math.Abs(shape - 1) < 1e-8 ? 1e-8 : shape - 1;
            height[draw] = rate / power[draw];
            join[draw] = peak <= 0.3 ? 0.5 * peak : peak < 0.5 ? (0.75 * peak) - 0.075 : 0;
            if (join[draw] > 0)
            {
                double raised = Math.Pow(join[draw], power[draw]);
                slope[draw] = -rate * raised / join[draw];
                intercept[draw] = (height[draw] * (1 - raised)) - (slope[draw] * join[draw]);
            }
        }
    }

    public double At(int draw, double depletion) =>
        Production(new(depletion), VectorPower.Exp(LogOfPower(new(depletion), new(power[draw]))), new(height[draw]), new(join[draw]), new(intercept[draw]), new(slope[draw]))[0];

    /// <summary>Every draw's production at its own depletion, for a whole batch. Short loops let the processor overlap their steps.</summary>
    public void Fill(Span<double> depletions, Span<double> productions)
    {
        Span<Vector<double>> x = Batch.Lanes(depletions), result = Batch.Lanes(productions), powers = Batch.Lanes(power);
        for (int i = 0; i < x.Length; i++)
        {
            result[i] = LogOfPower(x[i], powers[i]);
        }

        foreach (ref var lanes in result)
        {
            lanes = VectorPower.Exp(lanes);
        }

        Span<Vector<double>> heights = Batch.Lanes(height), joins = Batch.Lanes(join), intercepts = Batch.Lanes(intercept), slopes = Batch.Lanes(slope);
        for (int i = 0; i < x.Length; i++)
        {
            result[i] = Production(x[i], result[i], heights[i], joins[i], intercepts[i], slopes[i]);
        }
    }

    // A stock that has collapsed has no logarithm, and its draw is rejected whatever it produces.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> LogOfPower(Vector<double> x, Vector<double> power) => power * VectorPower.Log(Vector.MaxNative(x, new(1e-15)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Production(Vector<double> x, Vector<double> raised, Vector<double> height, Vector<double> join, Vector<double> intercept, Vector<double> slope) =>
        Vector.MaxNative(x * Vector.ConditionalSelect(Vector.LessThan(x, join), intercept + (slope * x), height * (Vector<double>.One - raised)), Vector<double>.Zero);
}
