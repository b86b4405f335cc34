using MathNet.Numerics.Interpolation;

namespace Weir.Inference;

/// <summary>
/// Local quadratic regression with tricube weights, fitted at the knots of a binary partition and joined by cubics
/// (Cleveland and Grosse 1991), as R's <c>loess</c> does by default.
/// </summary>
internal static class Loess
{
    /// <summary>The farthest neighbour and its tie have no weight, and a quadratic needs three points.</summary>
    public const int LeastNeighbours = 5;

    public static int Neighbours(int count, double span) => (int)((count * span) + 1e-5);

    /// <summary>The curve over the range of <paramref name="x"/>, whose values ascend strictly. The span is at most 1.</summary>
    public static Func<double, double> Smooth(double[] x, double[] y, double span)
    {
        int neighbours = Neighbours(x.Length, span), largestCell = Math.Max(1, (int)(x.Length * (span * 0.2)));
        IEnumerable<double> Cuts(int first, int last) => last - first + 1 > largestCell && (first + last) / 2 is var middle
            ? [.. Cuts(first, middle), x[middle], .. Cuts(middle + 1, last)]
            : [];

        double margin = 0.005 * (x[^1] - x[0]);
        double[] knots = [x[0] - margin, .. Cuts(0, x.Length - 1), x[^1] + margin];
        var local = Array.ConvertAll(knots, knot => FitAt(knot, x, y, neighbours));
        return CubicSpline.InterpolateHermiteSorted(knots, [.. local.Select(fit => fit.Value)], [.. local.Select(fit => fit.Slope)]).Interpolate;
    }

    private static (double Value, double Slope) FitAt(double centre, double[] x, double[] y, int neighbours)
    {
        double reach = x.Select(value => Math.Abs(value - centre)).Order().ElementAt(neighbours - 1);
        double[] offsets = Array.ConvertAll(x, value => (value - centre) / reach);
        double[] weights = Array.ConvertAll(offsets, offset => Math.Pow(Math.Max(0, 1 - Math.Pow(Math.Abs(offset), 3)), 3));
        double[] quadratic = MathNet.Numerics.Fit.PolynomialWeighted(offsets, y, weights, 2);
        return (quadratic[0], quadratic[1] / reach);
    }
}
