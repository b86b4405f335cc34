using System.Buffers;
using System.Numerics.Tensors;

namespace Weir.Inference;

/// <summary>Statistics of a sample.</summary>
internal static class Sample
{
    public static double Mean(ReadOnlySpan<double> values) => TensorPrimitives.Sum(values) / values.Length;

    /// <summary>With the divisor n − 1.</summary>
    public static double StandardDeviation(ReadOnlySpan<double> values)
    {
        if (values.Length < 2)
        {
            return double.NaN;
        }

        double[] centred = ArrayPool<double>.Shared.Rent(values.Length);
        TensorPrimitives.Subtract(values, Mean(values), centred);
        double squares = TensorPrimitives.SumOfSquares<double>(centred.AsSpan(0, values.Length));
        ArrayPool<double>.Shared.Return(centred);
        return Math.Sqrt(squares / (values.Length - 1));
    }

    public static double Median(ReadOnlySpan<double> values) => Quantile(values, 0.5);

    public static double Quantile(ReadOnlySpan<double> values, double probability) => Quantiles(values, probability)[0];

    /// <summary>Quantiles by linear interpolation (R's type 7), in linear time. The probabilities ascend.</summary>
    public static double[] Quantiles(ReadOnlySpan<double> values, params ReadOnlySpan<double> probabilities)
    {
        double[] quantiles = new double[probabilities.Length];
        if (values.IsEmpty)
        {
            Array.Fill(quantiles, double.NaN);
            return quantiles;
        }

        double[] rented = ArrayPool<double>.Shared.Rent(values.Length);
        var work = rented.AsSpan(0, values.Length);
        values.CopyTo(work);
        int placed = 0;
        for (int i = 0; i < quantiles.Length; i++)
        {
            double position = probabilities[i] * (work.Length - 1);
            int below = (int)position;
            Select(work[placed..], below - placed);
            placed = below;
            double above = position > below ? TensorPrimitives.Min<double>(work[(below + 1)..]) : work[below];
            quantiles[i] = above == work[below] ? above : work[below] + ((position - below) * (above - work[below]));
        }

        ArrayPool<double>.Shared.Return(rented);
        return quantiles;
    }

    public static double Correlation(ReadOnlySpan<double> first, ReadOnlySpan<double> second) =>
        MathNet.Numerics.Statistics.Correlation.Pearson(first.ToArray(), second.ToArray());

    /// <summary>Σ (x_t − x̄)(x_t+lag − x̄) / Σ (x_t − x̄)², or 0 for a constant series.</summary>
    public static double Autocorrelation(ReadOnlySpan<double> values, int lag = 1)
    {
        double[] centred = new double[values.Length];
        TensorPrimitives.Subtract(values, Mean(values), centred);
        double squares = TensorPrimitives.SumOfSquares<double>(centred);
        return squares > 0 && lag < values.Length ? TensorPrimitives.Dot<double>(centred.AsSpan(lag), centred.AsSpan(0, values.Length - lag)) / squares : 0;
    }

    /// <summary><paramref name="count"/> evenly spaced values, the ends included.</summary>
    public static double[] Grid(double first, double last, int count) => MathNet.Numerics.Generate.LinearSpaced(count, first, last);

    // Hoare's selection, with a partition that does not branch on the data: random draws defeat branch prediction.
    private static void Select(Span<double> values, int rank)
    {
        while (values.Length > 16)
        {
            double pivot = Pivot(values, rank);
            int smaller = Partition(values, pivot);
            if (rank < smaller)
            {
                values = values[..smaller];
                continue;
            }

            if (smaller == 0)
            {
                smaller = Partition(values, Math.BitIncrement(pivot));
                if (rank < smaller || smaller == 0)
                {
                    return;
                }
            }

            values = values[smaller..];
            rank -= smaller;
        }

        values.Sort();
    }

    // A value of a small, even sample whose rank is a little nearer the middle than the one sought, so that most of the rest is dropped.
    private static double Pivot(Span<double> values, int rank)
    {
        Span<double> sample = stackalloc double[values.Length > 600 ? 31 : 5];
        for (int i = 0; i < sample.Length; i++)
        {
            sample[i] = values[(int)((long)values.Length * i / sample.Length)];
        }

        sample.Sort();
        int place = (int)((long)rank * sample.Length / values.Length);
        return sample[place + Math.Sign((sample.Length / 2) - place)];
    }

    private static int Partition(Span<double> values, double pivot)
    {
        int smaller = 0;
        for (int i = 0; i < values.Length; i++)
        {
            double value = values[i];
            values[i] = values[smaller];
            values[smaller] = value;
            smaller += value < pivot ? 1 : 0;
        }

        return smaller;
    }
}
