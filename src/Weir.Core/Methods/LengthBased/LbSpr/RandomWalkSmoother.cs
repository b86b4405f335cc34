using Weir.Inference;
using Weir.Stocks;

namespace Weir.Methods.LengthBased;

/// <summary>Smooths yearly estimates as a random walk of variance 0.1 a year, observed with variance 1, from a diffuse start.</summary>
internal static class RandomWalkSmoother
{
    private const double YearlyVariance = 0.1;

    /// <summary>The u that minimises Σ (x_i − u_i)² + Σ (u_i − u_(i−1))²/(0.1 Δy), from its tridiagonal normal equations.</summary>
    public static double[] Smooth(Series series)
    {
        var equations = new BandedMatrix([.. Enumerable.Range(0, series.Count).Select(row => Math.Max(0, row - 1))]);
        equations[0, 0] = 1;
        for (int row = 1; row < series.Count; row++)
        {
            double precision = 1 / (YearlyVariance * (series.Years[row] - series.Years[row - 1]));
            equations[row - 1, row - 1] += precision;
            equations[row, row] = 1 + precision;
            equations[row, row - 1] = equations[row - 1, row] = -precision;
        }

        double[] smooth = [.. series.Values];
        equations.Factor();
        equations.Solve(smooth);
        return smooth;
    }
}
