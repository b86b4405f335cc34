using System.Numerics.Tensors;

namespace Weir.Inference;

/// <summary>A generalised linear model with η = offset + Xβ, fitted by Newton's method. Its log-likelihood is concave, so there is one maximum.</summary>
internal sealed class Glm
{
    private const int MostSteps = 100;
    private readonly double[] offset;

    /// <param name="design">X.</param>
    /// <param name="response">By row.</param>
    /// <param name="family">Its distribution.</param>
    /// <param name="offset">By row; 0 if null.</param>
    /// <param name="start">The coefficients of a like fit.</param>
    public Glm(Design design, double[] response, GlmFamily family, double[]? offset = null, double[]? start = null)
    {
        (Design, Response, Family, this.offset) = (design, response, family, offset ?? new double[design.Rows]);
        (Means, Coefficients) = (new double[design.Rows], start ?? FirstGuess());
        Kernel = Evaluate(Coefficients);
        for (int steps = 0; steps < MostSteps && !Converged; steps++)
        {
            double[] gradient = design.TransposeTimes(ByRow(family.Score)), step = Weighted(ByRow(family.Curvature)).Solve(gradient), trial = new double[step.Length];
            double gain = Kernels.Dot(gradient, step), noise = 1e-12 * (1 + Math.Abs(Kernel)), found = double.NaN;
            for (double length = 1; length > 1e-10 && !(found >= Kernel - noise); length /= 2)
            {
                TensorPrimitives.MultiplyAdd(step, length, Coefficients, trial);
                found = Evaluate(trial);
            }

            (Coefficients, Kernel, Converged) = (trial, found, gain < 1e-9 + noise);
        }
    }

    public Design Design { get; }

    public double[] Response { get; }

    public GlmFamily Family { get; }

    /// <summary>0 for an aliased column.</summary>
    public double[] Coefficients { get; }

    public double[] Means { get; }

    public bool Converged { get; }

    /// <summary>The log-likelihood without its constants: −RSS/2 for least squares.</summary>
    public double Kernel { get; }

    public double LogLikelihood => Kernel + Response.CountBy(value => value).Sum(same => same.Value * Family.Constant(same.Key));

    /// <summary>Each row's part of Pearson's χ².</summary>
    public double[] SquaredErrors => ByRow((response, mean) => Family.Curvature(mean, mean) is > 0 and var information ? Math.Pow(Family.Score(response, mean), 2) / information : 0);

    public double[] DevianceResiduals =>
    [
        .. Design.Times(Coefficients).Select((predictor, row) =>
            Math.CopySign(Math.Sqrt(2 * Math.Max(0, Family.Saturated(Response[row]) - Family.Kernel(Response[row], predictor + offset[row], Means[row]))), Response[row] - Means[row])),
    ];

    private NormalEquations Information => field ??= Weighted(ByRow((_, mean) => Family.Curvature(mean, mean)));

    /// <summary>cᵀβ, and its variance cᵀ(XᵀWX)⁻c with the expected weights and a dispersion of 1.</summary>
    public (double Value, double Variance) Estimate(double[] contrast) => (Kernels.Dot(contrast, Coefficients), Information.Quadratic(contrast));

    /// <summary>One coefficient and its variance.</summary>
    public (double Value, double Variance) Estimate(int column) => Estimate([.. Coefficients.Select((_, other) => other == column ? 1.0 : 0)]);

    /// <summary>The same rows under another distribution, from this fit.</summary>
    public Glm Under(GlmFamily family) => new(Design, Response, family, offset, Coefficients);

    private double[] FirstGuess()
    {
        double[] predictors = Array.ConvertAll(Response, Family.Start);
        double[] weights = [.. predictors.Select(Family.Mean).Select(mean => Family.Curvature(mean, mean))];
        return Weighted(weights).Solve(Design.TransposeTimes([.. weights.Select((weight, row) => weight * (predictors[row] - offset[row]))]));
    }

    private NormalEquations Weighted(double[] weights) => new(Design.CrossProducts(weights), Design.Unweighted);

    private double[] ByRow(Func<double, double, double> of)
    {
        double[] values = new double[Means.Length];
        for (int row = 0; row < values.Length; row++)
        {
            values[row] = of(Response[row], Means[row]);
        }

        return values;
    }

    // Sets the means too.
    private double Evaluate(double[] coefficients)
    {
        double[] predictors = Design.Times(coefficients);
        double sum = 0;
        for (int row = 0; row < predictors.Length; row++)
        {
            double predictor = predictors[row] + offset[row];
            sum += Family.Kernel(Response[row], predictor, Means[row] = Family.Mean(predictor));
        }

        return sum;
    }
}
