using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Weir.Inference;

/// <summary>Tests of residuals in order of time. Each gives its p-value, or NaN for too few.</summary>
internal static class ResidualTests
{
    /// <summary>Wald and Wolfowitz's test, one-sided: a small p means too few runs of one sign. One sign throughout gives 0.001.</summary>
    public static double Runs(double[] residuals)
    {
        bool[] signs = [.. residuals.Where(residual => residual != 0).Select(residual => residual > 0)];
        double count = signs.Length, product = 2.0 * signs.Count(positive => positive) * signs.Count(positive => !positive);
        int runs = 1 + signs.Zip(signs.Skip(1)).Count(pair => pair.First != pair.Second);
        return count < 4 ? double.NaN
            : product == 0 ? 0.001
            : StandardNormal.Cumulative((runs - 1 - (product / count)) / Math.Sqrt(product * (product - count) / (count * count * (count - 1))));
    }

    /// <summary>Student's two-sided test of a mean of 0.</summary>
    public static double Bias(double[] residuals) =>
        residuals.Length < 2 ? double.NaN : LineFit.TwoSidedP(Sample.Mean(residuals) * Math.Sqrt(residuals.Length) / Sample.StandardDeviation(residuals), residuals.Length - 1);

    /// <summary>2/√n: the autocorrelation that independent residuals pass about once in forty.</summary>
    public static double CorrelationLimit(int count) => 2 / Math.Sqrt(count);

    /// <summary>Ljung and Box's Q over lags 1 to 4, against χ² on 3 degrees of freedom.</summary>
    public static double Autocorrelation(double[] residuals)
    {
        double count = residuals.Length;
        return count < 5 ? double.NaN : 1 - ChiSquared.CDF(3, count * (count + 2) * Enumerable.Range(1, 4).Sum(lag => Math.Pow(Sample.Autocorrelation(residuals, lag), 2) / (count - lag)));
    }

    /// <summary>Shapiro and Wilk's test, by the approximations of Royston (1995).</summary>
    public static double Normality(double[] residuals)
    {
        int n = residuals.Length;
        if (n < 3 || !(Sample.StandardDeviation(residuals) > 0))
        {
            return double.NaN;
        }

        double[] scores = [.. Enumerable.Range(1, n).Select(rank => StandardNormal.Quantile((rank - 0.375) / (n + 0.25)))];
        double norm = Math.Sqrt(scores.Sum(score => score * score)), u = 1 / Math.Sqrt(n);
        double[] outer =
        [
            (scores[^1] / norm) + Polynomial.Evaluate(u, 0, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056),
            (scores[^2] / norm) + Polynomial.Evaluate(u, 0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633),
        ];
        int ends = n > 5 ? 2 : 1;
        double inner = Math.Sqrt(scores[ends..^ends].Sum(score => score * score) / (1 - (2 * outer[..ends].Sum(weight => weight * weight))));
        double[] weights = n == 3 ? [-1, 0, 1] : [.. scores.Select((score, i) => i < ends ? -outer[i] : i >= n - ends ? outer[n - 1 - i] : score / inner)];
        double w = Math.Min(1, Math.Pow(Sample.Correlation(weights, [.. residuals.Order()]), 2)), logN = Math.Log(n);
        return n switch
        {
            3 => Math.Max(0, 6 / Math.PI * (Math.Asin(Math.Sqrt(w)) - (Math.PI / 3))),
            <= 11 => StandardNormal.Cumulative(
                (Math.Log(Math.Max(1e-300, (0.459 * n) - 2.273 - Math.Log(1 - w))) + Polynomial.Evaluate(n, 0.5440, -0.39978, 0.025054, -0.0006714))
                / Math.Exp(Polynomial.Evaluate(n, 1.3822, -0.77857, 0.062767, -0.0020322))),
            _ => StandardNormal.Cumulative((Polynomial.Evaluate(logN, -1.5861, -0.31082, -0.083751, 0.0038915) - Math.Log(1 - w)) / Math.Exp(Polynomial.Evaluate(logN, -0.4803, -0.082676, 0.0030302))),
        };
    }
}
