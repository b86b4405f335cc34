using MathNet.Numerics.Distributions;

namespace Weir.Inference;

/// <summary>The unweighted least-squares line y = a + b·x, with Student's t on n − 2 degrees of freedom.</summary>
internal sealed class LineFit
{
    private readonly double meanX, spreadX, variance;

    public LineFit(IReadOnlyList<double> x, IReadOnlyList<double> y)
    {
        Count = x.Count;
        meanX = x.Average();
        MeanY = y.Average();
        spreadX = x.Sum(value => Math.Pow(value - meanX, 2));
        bool constant = y.All(value => value == y[0]);
        Slope = constant ? 0 : x.Zip(y, (across, up) => (across - meanX) * (up - MeanY)).Sum() / spreadX;
        Residuals = [.. x.Zip(y, (across, up) => constant ? 0 : up - At(across))];
        SumOfSquares = Residuals.Sum(residual => residual * residual);
        variance = SumOfSquares / (Count - 2);
        RSquared = constant ? double.NaN : 1 - (SumOfSquares / y.Sum(value => Math.Pow(value - MeanY, 2)));
    }

    public int Count { get; }

    public double MeanY { get; }

    public double Slope { get; }

    public double Intercept => At(0);

    public double[] Residuals { get; }

    public double SumOfSquares { get; }

    /// <summary>NaN for a constant y.</summary>
    public double RSquared { get; }

    public double AdjustedRSquared => 1 - ((1 - RSquared) * (Count - 1) / (Count - 2));

    public double SlopeError => Math.Sqrt(variance / spreadX);

    /// <summary>The two-sided test of a slope of 0.</summary>
    public double PValue => Count < 3 ? double.NaN : Slope == 0 ? 1 : TwoSidedP(Slope / SlopeError, Count - 2);

    public Summary SlopeSummary => WithInterval(Slope, SlopeError);

    public static double TwoSidedP(double t, int degreesOfFreedom) =>
        double.IsNaN(t) ? double.NaN : double.IsInfinity(t) ? 0 : 2 * StudentT.CDF(0, 1, degreesOfFreedom, -Math.Abs(t));

    public double At(double x) => MeanY + (Slope * (x - meanX));

    /// <summary>The line at x, with its 95% confidence interval.</summary>
    public Summary SummaryAt(double x) => WithInterval(At(x), Math.Sqrt(variance * ((1.0 / Count) + (Math.Pow(x - meanX, 2) / spreadX))));

    private double Critical => field > 0 ? field : field = Count < 3 ? double.NaN : StudentT.InvCDF(0, 1, Count - 2, 0.975);

    private Summary WithInterval(double estimate, double error) => new(estimate, error, estimate - (Critical * error), estimate + (Critical * error));
}
