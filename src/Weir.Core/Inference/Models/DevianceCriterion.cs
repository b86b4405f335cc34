using System.Numerics.Tensors;

namespace Weir.Inference;

/// <summary>The deviance information criterion (Spiegelhalter et al. 2002), with the Monte Carlo error of each part.</summary>
internal sealed record DevianceCriterion(Summary Deviance, Summary Penalty, Summary Dic)
{
    // Each block is a quarter of a chain: long beside its autocorrelation.
    private const int Blocks = 4 * Sampler.Chains;

    /// <summary>
    /// The mean deviance; that less the deviance at the posterior means of <paramref name="focus"/>; and their sum.
    /// The errors are by the jackknife, leaving out one block of draws at a time.
    /// </summary>
    public static DevianceCriterion Of(double[] deviances, double[][] focus, Func<double[], double> devianceAt)
    {
        int Edge(int block) => (int)((long)block * deviances.Length / Blocks);
        double[] MeansOf(double[] draws)
        {
            double total = TensorPrimitives.Sum<double>(draws);
            double Without(Span<double> block) => (total - TensorPrimitives.Sum<double>(block)) / (draws.Length - block.Length);
            return [total / draws.Length, .. Enumerable.Range(0, Blocks).Select(block => Without(draws.AsSpan(Edge(block)..Edge(block + 1))))];
        }

        static Summary Jackknife(double[] estimates) => new(estimates[0], Sample.StandardDeviation(estimates.AsSpan(1)) * (Blocks - 1) / Math.Sqrt(Blocks));
        double[][] means = Array.ConvertAll(focus, MeansOf);
        double[] mean = MeansOf(deviances), penalty = [.. mean.Select((value, subset) => value - devianceAt(Array.ConvertAll(means, variable => variable[subset])))];
        return new(Jackknife(mean), Jackknife(penalty), Jackknife([.. mean.Zip(penalty, (first, second) => first + second)]));
    }
}
