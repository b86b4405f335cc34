using Weir.Inference;

namespace Weir.Methods.CatchOnly;

/// <summary>The eight predictors of Zhou et al. (2017): slopes of the catch, as a share of its highest value so far, against time.</summary>
internal static class CatchShape
{
    public static string[] Names { get; } =
        ["slope_all", "slope_before_peak", "slope_after_peak", "slope_first_4", "slope_last_2", "slope_last_6", "break_position", "slope_after_break"];

    /// <summary>The position of the first year that gets a prediction: the tenth, or the first with a catch.</summary>
    public static int FirstPredicted(double[] catches) => Math.Max(CatchOnlyKeys.LeastYears - 1, Array.FindIndex(catches, amount => amount > 0));

    /// <summary>In the order of <see cref="Names"/>, for the last year of these catches.</summary>
    public static double[] Of(ReadOnlySpan<double> catches)
    {
        int peak = System.Numerics.Tensors.TensorPrimitives.IndexOfMax(catches);
        double[] y = new double[catches.Length];
        System.Numerics.Tensors.TensorPrimitives.Divide(catches, catches[peak], y);
        var whole = Line(y);
        var (knot, slopeAfter) = Break(whole);
        return [whole.Slope, Line(y[..(peak + 1)]).Slope, Line(y[peak..]).Slope, Line(y[..4]).Slope, Line(y[^2..]).Slope, Line(y[^6..]).Slope, (double)knot / y.Length, slopeAfter];
    }

    private static LineFit Line(double[] y) => new([.. y.Select((_, position) => position + 1.0)], y);

    // The best fit of y = a + b·t + c·h, with h = max(0, t − k), over every k. Adding h to the straight line lowers its sum of
    // squares by (e·h)²/S, where e are the line's residuals, and S is the sum of squares of h about its own line.
    private static (int Knot, double SlopeAfter) Break(LineFit line)
    {
        int n = line.Count;
        double[] gains = new double[n], slopes = new double[n];
        double tail = 0, product = 0, spread = n * ((n * (double)n) - 1);
        for (int k = n - 1; k >= 2; k--)
        {
            double after = n - k;
            product += tail += line.Residuals[k];
            double change = product / (k * (k - 1.0) * after * (after + 1) * ((2 * k * after) + k - after + 1) / (6 * spread));
            double slopeOfHinge = after * (after + 1) * (n + (2 * k) - 1) / spread;
            (gains[k], slopes[k]) = (change * product, line.Slope + (change * (1 - slopeOfHinge)));
        }

        double most = gains.Max();
        int knot = Array.FindIndex(gains, 2, gain => gain >= most - 1e-12);
        return (knot, slopes[knot]);
    }
}
