using System.Collections.Concurrent;
using System.Numerics.Tensors;

namespace Weir.Inference;

/// <summary>Rank-normalised R-hat, and bulk and tail effective sample sizes (Vehtari et al. 2021), on split chains.</summary>
internal readonly record struct Mixing(double Rhat, double BulkSize, double TailSize)
{
    private static readonly ConcurrentDictionary<int, double[]> ScoresByCount = new();

    /// <summary>The largest R-hat and the least sizes of several variables.</summary>
    public static Mixing Worst(IReadOnlyCollection<Mixing> all) =>
        new(all.Max(one => one.Rhat), all.Min(one => one.BulkSize), all.Min(one => one.TailSize));

    /// <summary>The draws of one variable, chain after chain. Null for a constant.</summary>
    public static Mixing? Of(double[] draws, int chains)
    {
        if (!draws.AsSpan().ContainsAnyExcept(draws[0]))
        {
            return null;
        }

        int length = draws.Length / chains, half = length / 2, halves = 2 * chains;
        double[] split = new double[halves * half];
        for (int part = 0; part < halves; part++)
        {
            Array.Copy(draws, (part / 2 * length) + (part % 2 * (length - half)), split, part * half, half);
        }

        double[] quantiles = Sample.Quantiles(draws, 0.05, 0.5, 0.95), sorted = [.. split];
        int[] order = [.. Enumerable.Range(0, split.Length)];
        Array.Sort(sorted, order);
        double[] bulk = NormalScores(sorted, order);
        double Tail(double quantile) => EffectiveSize(Array.ConvertAll(split, value => value <= quantile ? 1.0 : 0), halves);
        return new(Math.Max(SplitRhat(bulk, halves), SplitRhat(FoldedScores(sorted, order, quantiles[1]), halves)), EffectiveSize(bulk, halves), Math.Min(Tail(quantiles[0]), Tail(quantiles[2])));
    }

    /// <summary>Geyer's initial monotone sequence, on the autocorrelations of all chains together.</summary>
    public static double EffectiveSize(double[] values, int chains)
    {
        int length = values.Length / chains;
        var (centred, within, total) = Variances(values, chains);
        if (!(total > 0) || length < 3)
        {
            return double.NaN;
        }

        double Correlation(int lag) =>
            lag == 0 ? 1 : 1 - ((within - (Enumerable.Range(0, chains).Sum(chain => Kernels.Dot(centred.AsSpan(chain * length, length - lag), centred.AsSpan((chain * length) + lag))) / values.Length)) / total);
        double sum = 0, least = double.PositiveInfinity, even = 1, pair = 1 + Correlation(1);
        for (int lag = 0; lag < length - 5 && pair > 0;)
        {
            sum += least = Math.Min(least, pair);
            lag += 2;
            even = Correlation(lag);
            pair = even + Correlation(lag + 1);
        }

        return values.Length / Math.Max((2 * sum) - 1 + (pair >= 0 ? even : Math.Max(0, even)), 1 / Math.Log10(values.Length));
    }

    private static double SplitRhat(double[] values, int chains) => Variances(values, chains) is (_, > 0 and var within, var total) ? Math.Sqrt(total / within) : double.PositiveInfinity;

    private static (double[] Centred, double Within, double Total) Variances(double[] values, int chains)
    {
        int length = values.Length / chains;
        double[] centred = new double[values.Length], means = new double[chains];
        for (int chain = 0; chain < chains; chain++)
        {
            TensorPrimitives.Subtract(values.AsSpan(chain * length, length), means[chain] = Sample.Mean(values.AsSpan(chain * length, length)), centred.AsSpan(chain * length));
        }

        double within = Kernels.Dot(centred, centred) / (chains * (length - 1));
        return (centred, within, (within * (length - 1) / length) + Math.Pow(Sample.StandardDeviation(means), 2));
    }

    // The order of the distances from the median is a merge of the two sides of the sorted values.
    private static double[] FoldedScores(double[] sorted, int[] order, double median)
    {
        double[] distances = new double[sorted.Length];
        int[] folded = new int[sorted.Length];
        for (int place = sorted.Length - 1, low = 0, high = place; place >= 0; place--)
        {
            int taken = Math.Abs(sorted[low] - median) > Math.Abs(sorted[high] - median) ? low++ : high--;
            (distances[place], folded[place]) = (Math.Abs(sorted[taken] - median), order[taken]);
        }

        return NormalScores(distances, folded);
    }

    // Φ⁻¹((rank − 3/8)/(n + 1/4)), with tied values at their mean rank; the table is in half ranks.
    private static double[] NormalScores(double[] sorted, int[] order)
    {
        double[] table = ScoresByCount.GetOrAdd(sorted.Length, count => [.. Enumerable.Range(0, (2 * count) - 1).Select(twice => StandardNormal.Quantile(((twice / 2.0) + 0.625) / (count + 0.25)))]);
        double[] scores = new double[sorted.Length];
        for (int first = 0, last = 0; first < sorted.Length; first = ++last)
        {
            while (last + 1 < sorted.Length && sorted[last + 1] == sorted[first])
            {
                last++;
            }

            for (int place = first; place <= last; place++)
            {
                scores[order[place]] = table[first + last];
            }
        }

        return scores;
    }
}
