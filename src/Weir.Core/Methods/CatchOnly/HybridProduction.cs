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

    public double At(int draw, double depletion) => At(new(depletion), new(power[draw]), new(height[draw]), new(join[draw]), new(intercept[draw]), new(slope[draw]))[0];

    /// <summary>Every draw's production at its own depletion.</summary>
    public void Fill(Span<double> depletions, Span<double> productions)
    {
        for (int draw = 0; draw < depletions.Length; draw += Vector<double>.Count)
        {
            At(new(depletions[draw..]), new(power, draw), new(height, draw), new(join, draw), new(intercept, draw), new(slope, draw)).CopyTo(productions[draw..]);
        }
    }

    // The bounds keep a stock that has collapsed, or a very steep curve, off the slow paths of Log and Exp.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> At(Vector<double> x, Vector<double> power, Vector<double> height, Vector<double> join, Vector<double> intercept, Vector<double> slope)
    {
        var raised = Vector.Exp(Vector.ClampNative(power * Vector.Log(Vector.MaxNative(x, new(1e-15))), new(-600), new(600)));
        var growth = Vector.ConditionalSelect(Vector.LessThan(x, join), intercept + (slope * x), height * (Vector<double>.One - raised));
        return Vector.MaxNative(x * growth, Vector<double>.Zero);
    }
}
