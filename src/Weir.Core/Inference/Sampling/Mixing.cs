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

        // One array takes each transformation of the draws in turn.
        double[] quantiles = Sample.Quantiles(draws, 0.05, 0.5, 0.95), work = new double[split.Length];
        int[] order = Ranking.Order(split, quantiles[1]);
        double Tail(double quantile)
        {
            for (int draw = 0; draw < work.Length; draw++)
            {
                work[draw] = split[draw] <= quantile ? 1 : 0;
            }

            return EffectiveSize(work, halves, Centre(work, halves));
        }

        double tail = Math.Min(Tail(quantiles[0]), Tail(quantiles[2]));
        FillNormalScores(split, order, work);
        var bulk = Centre(work, halves);
        double size = EffectiveSize(work, halves, bulk);
        FillNormalScores(split, Fold(split, order, quantiles[1]), work);
        return new(Math.Max(SplitRhat(bulk), SplitRhat(Centre(work, halves))), size, tail);
    }

    /// <summary>Geyer's initial monotone sequence, on the autocorrelations of all chains together.</summary>
    private static double EffectiveSize(double[] centred, int chains, (double Within, double Total) variances)
    {
        int length = centred.Length / chains;
        var (within, total) = variances;
        if (!(total > 0) || length < 3)
        {
            return double.NaN;
        }

        double Correlation(int lag) =>
            lag == 0 ? 1 : 1 - ((within - (Enumerable.Range(0, chains).Sum(chain => Kernels.Dot(centred.AsSpan(chain * length, length - lag), centred.AsSpan((chain * length) + lag))) / centred.Length)) / total);
        double sum = 0, least = double.PositiveInfinity, even = 1, pair = 1 + Correlation(1);
        for (int lag = 0; lag < length - 5 && pair > 0;)
        {
            sum += least = Math.Min(least, pair);
            lag += 2;
            even = Correlation(lag);
            pair = even + Correlation(lag + 1);
        }

        return centred.Length / Math.Max((2 * sum) - 1 + (pair >= 0 ? even : Math.Max(0, even)), 1 / Math.Log10(centred.Length));
    }

    private static double SplitRhat((double Within, double Total) variances) => variances.Within > 0 ? Math.Sqrt(variances.Total / variances.Within) : double.PositiveInfinity;

    // Takes each chain's mean out of its values, and gives the variance within chains and in all.
    private static (double Within, double Total) Centre(double[] values, int chains)
    {
        int length = values.Length / chains;
        double[] means = new double[chains];
        for (int chain = 0; chain < chains; chain++)
        {
            var own = values.AsSpan(chain * length, length);
            TensorPrimitives.Subtract(own, means[chain] = Sample.Mean(own), own);
        }

        double within = Kernels.Dot(values, values) / (chains * (length - 1));
        return (within, (within * (length - 1) / length) + Math.Pow(Sample.StandardDeviation(means), 2));
    }

    // Turns the values into their distances from the median, whose order is a merge of the two sides of the values' own.
    private static int[] Fold(double[] values, int[] order, double median)
    {
        TensorPrimitives.Subtract(values, median, values);
        TensorPrimitives.Abs<double>(values, values);
        int[] folded = new int[order.Length];
        for (int place = order.Length - 1, low = 0, high = place; place >= 0; place--)
        {
            int takesLow = values[order[low]] > values[order[high]] ? 1 : 0;
            folded[place] = order[high + (takesLow * (low - high))];
            (low, high) = (low + takesLow, high - 1 + takesLow);
        }

        return folded;
    }

    // Φ⁻¹((rank − 3/8)/(n + 1/4)), with tied values at their mean rank; the table is in half ranks.
    private static void FillNormalScores(double[] values, int[] order, double[] scores)
    {
        double[] table = ScoresByCount.GetOrAdd(order.Length, count => [.. Enumerable.Range(0, (2 * count) - 1).Select(twice => StandardNormal.Quantile(((twice / 2.0) + 0.625) / (count + 0.25)))]);
        for (int first = 0, last = 0; first < order.Length; first = ++last)
        {
            while (last + 1 < order.Length && values[order[last + 1]] == values[order[first]])
            {
                last++;
            }

            for (int place = first; place <= last; place++)
            {
                scores[order[place]] = table[first + last];
            }
        }
    }
}
