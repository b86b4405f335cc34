namespace Weir.Inference;

/// <summary>One covariate's slope and two-sided t test in a least-squares fit that has an intercept and other covariates too.</summary>
internal sealed record PartialSlope(Summary Slope, double PValue)
{
    private const double Rounding = 1e-20;

    /// <summary>
    /// The line of y on x, once both are rid of the other covariates (Frisch and Waugh 1933).
    /// Null if the others determine x, or leave no degree of freedom.
    /// </summary>
    public static PartialSlope? Of(double[] x, double[] y, params IReadOnlyList<double[]> others)
    {
        var basis = new List<double[]>();
        double[] Remainder(double[] values)
        {
            double[] remainder = basis.Aggregate(values, (rest, direction) => new LineFit(direction, rest).Residuals);
            return Math.Pow(Sample.StandardDeviation(remainder) / Sample.StandardDeviation(values), 2) > Rounding ? remainder : new double[values.Length];
        }

        foreach (double[] other in others)
        {
            basis.AddRange(Remainder(other) is var direction && direction.Any(value => value != 0) ? [direction] : []);
        }

        double[] across = Remainder(x);
        int freedom = x.Length - 2 - basis.Count;
        if (freedom < 1 || across.All(value => value == 0))
        {
            return null;
        }

        var line = new LineFit(across, Remainder(y));
        double error = line.SlopeError * Math.Sqrt((x.Length - 2.0) / freedom), half = error * MathNet.Numerics.Distributions.StudentT.InvCDF(0, 1, freedom, 0.975);
        return new(new(line.Slope, error, line.Slope - half, line.Slope + half), line.Slope == 0 ? 1 : LineFit.TwoSidedP(line.Slope / error, freedom));
    }
}
