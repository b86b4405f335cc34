using MathNet.Numerics;
using static Weir.Inference.Expr;

namespace Weir.Inference;

/// <summary>Observations under a name, by which a simulation replaces them.</summary>
internal sealed record Observations(string Name, double[] Values);

/// <summary>
/// The distribution of a vector of observations. It serves both to fit and to simulate: <see cref="Draw"/> takes the values of
/// <see cref="Parameters"/> and the real observations, whose shape and sample size it keeps.
/// </summary>
internal sealed record Distribution(Func<double[], Expr> LogDensity, Expr[] Parameters, Func<double[][], double[], RandomStream, double[]> Draw)
{
    /// <summary>The log density of each element.</summary>
    public static Expr NormalLogDensity(Expr x, Expr mean, Expr sd) => (-0.5 * Square((x - mean) / sd)) - (Log(sd) + Constants.LogSqrt2Pi);

    public static Distribution Normal(Expr mean, Expr sd) => new(
        data => Sum(NormalLogDensity(data, mean, sd)),
        [mean, sd],
        (values, data, random) => [.. data.Select((_, i) => At(values[0], i) + (At(values[1], i) * random.NextNormal()))]);

    /// <summary>The normal density of ln x, without the 1/x of the density of x itself.</summary>
    public static Distribution NormalLogarithm(Expr logMedian, Expr logSd) => new(
        data => Sum(NormalLogDensity(Log(data), logMedian, logSd)),
        [logMedian, logSd],
        (values, data, random) => Array.ConvertAll(Normal(logMedian, logSd).Draw(values, data, random), Math.Exp));

    public static Distribution LogNormal(Expr logMedian, Expr logSd) =>
        NormalLogarithm(logMedian, logSd) with { LogDensity = data => NormalLogarithm(logMedian, logSd).LogDensity(data) - Sum(Log(data)) };

    public static Distribution Poisson(Expr logMean) => new(
        data => Sum((data * logMean) - Exp(logMean) - LogGamma((Expr)data + 1)),
        [logMean],
        (values, data, random) => [.. data.Select((_, i) => (double)MathNet.Numerics.Distributions.Poisson.Sample(random, Math.Max(1e-300, Math.Exp(At(values[0], i)))))]);

    /// <summary>Σ n ln p, without the coefficient. A simulation draws <paramref name="sampleSize"/> items, if that is given, and scales them to the data's total.</summary>
    public static Distribution Multinomial(Expr shares, double? sampleSize = null) => new(
        data => Dot(Gather(data, Occupied(data)), Log(Gather(shares, Occupied(data)))),
        [shares],
        (values, data, random) => DrawCounts(values[0], sampleSize ?? data.Sum(), data.Sum(), random));

    /// <summary>With every constant. <paramref name="concentration"/> is the sum of the Dirichlet's parameters.</summary>
    public static Distribution DirichletMultinomial(Expr shares, Expr concentration) => new(
        data =>
        {
            Expr counts = Gather(data, Occupied(data)), weights = concentration * Gather(shares, Occupied(data)), total = Sum(counts);
            return LogGamma(total + 1) + LogGamma(concentration) - LogGamma(total + concentration) + Sum(LogGamma(counts + weights) - LogGamma(weights) - LogGamma(counts + 1));
        },
        [shares * concentration],
        (values, data, random) => DrawCounts(DrawShares(values[0], random), data.Sum(), data.Sum(), random));

    public static Distribution Dirichlet(Expr weights) => new(
        data => LogGamma(Sum(weights)) + Sum(((weights - 1) * Log(data)) - LogGamma(weights)),
        [weights],
        (values, _, random) => DrawShares(values[0], random));

    /// <summary>A multinomial sample, by a binomial draw for each class in turn, scaled to a total. The shares need not sum to 1.</summary>
    public static double[] DrawCounts(ReadOnlySpan<double> shares, double sampleSize, double total, RandomStream random)
    {
        int size = (int)Math.Clamp(Math.Round(sampleSize), 1, 1e9), left = size;
        double[] counts = new double[shares.Length];
        double rest = System.Numerics.Tensors.TensorPrimitives.Sum(shares);
        for (int i = 0; i < counts.Length && left > 0; rest -= shares[i++])
        {
            int drawn = DrawBinomial(left, shares[i] >= rest * (1 - 1e-12) ? 1 : shares[i] / rest, random);
            (counts[i], left) = (drawn * total / size, left - drawn);
        }

        return counts;
    }

    // Math.NET's sampler takes one draw a trial. A small mean is drawn by inversion, and a large count is first halved about an
    // order statistic, which is beta (Devroye 1986).
    private static int DrawBinomial(int trials, double chance, RandomStream random)
    {
        if (chance is not (> 0 and <= 0.5))
        {
            return chance > 0.5 ? trials - DrawBinomial(trials, 1 - chance, random) : 0;
        }

        if (trials * chance <= 100)
        {
            double odds = chance / (1 - chance), mass = Math.Pow(1 - chance, trials), rest = random.NextDouble() - mass;
            int drawn = 0;
            for (; rest > 0 && drawn < trials && mass > 0; rest -= mass)
            {
                mass *= odds * (trials - drawn) / ++drawn;
            }

            return drawn;
        }

        int rank = (trials + 1) / 2;
        double middle = MathNet.Numerics.Distributions.Beta.Sample(random, rank, trials + 1 - rank);
        return middle >= chance ? DrawBinomial(rank - 1, chance / middle, random) : rank + DrawBinomial(trials - rank, (chance - middle) / (1 - middle), random);
    }

    private static double[] DrawShares(double[] weights, RandomStream random)
    {
        double[] gammas = Array.ConvertAll(weights, weight => Math.Max(1e-300, MathNet.Numerics.Distributions.Gamma.Sample(random, weight, 1)));
        double sum = gammas.Sum();
        return Array.ConvertAll(gammas, gamma => gamma / sum);
    }

    private static double At(double[] values, int index) => values[values.Length == 1 ? 0 : index];

    private static IEnumerable<int> Occupied(double[] counts) => Enumerable.Range(0, counts.Length).Where(i => counts[i] > 0);
}
