namespace Weir.Methods.Indicators;

/// <summary>Tukey's (1977) smoother "3R, twice".</summary>
internal static class RunningMedians
{
    /// <summary>The smooth of the values, plus the smooth of what it leaves.</summary>
    public static double[] Twice(double[] values)
    {
        double[] smooth = Smooth(values);
        return [.. smooth.Zip(Smooth([.. values.Zip(smooth, (value, fitted) => value - fitted)]), (first, second) => first + second)];
    }

    // Medians of three until nothing changes; then each end is the median of itself, its neighbour and a straight line's extrapolation.
    private static double[] Smooth(double[] values)
    {
        double[] z = values, last;
        do
        {
            last = z;
            z = [last[0], .. Enumerable.Range(1, last.Length - 2).Select(i => Median(last[i - 1], last[i], last[i + 1])), last[^1]];
        }
        while (!z.SequenceEqual(last));

        return [Median(z[0], z[1], (3 * z[1]) - (2 * z[2])), .. z[1..^1], Median(z[^1], z[^2], (3 * z[^2]) - (2 * z[^3]))];
    }

    private static double Median(double a, double b, double c) => Math.Clamp(c, Math.Min(a, b), Math.Max(a, b));
}
