using System.Buffers;
using System.Numerics.Tensors;
using Weir.Inference;
using Weir.Results;

namespace Weir.Methods.CatchOnly;

/// <summary>A value that is drawn from its prior. A draw is impossible unless it is above 0 and below <see cref="Ceiling"/>.</summary>
internal sealed record Assumed(Quantity Quantity, Parameter Parameter, double Ceiling = double.PositiveInfinity);

/// <summary>Draws from the priors, has a method test them batch by batch, and gathers those that it keeps.</summary>
/// <param name="priors">What is drawn.</param>
/// <param name="derived">What the test works out for each draw.</param>
/// <param name="years">The depletions that the test gives each draw.</param>
internal sealed class Sieve(Assumed[] priors, Quantity[] derived, int years)
{
    private const int BlockSize = 8 * Batch.Size;
    private const int MostNumbersHeld = 12_000_000;

    private readonly Quantity[] quantities = [.. priors.Select(prior => prior.Quantity), .. derived];
    private readonly List<double[]> rejected = [];
    private double[][] columns = [];

    public Assumed[] Priors => priors;

    public Tally Tally { get; } = new();

    /// <summary>B/B0 by year, then by kept draw.</summary>
    public double[][] Depletion => columns[quantities.Length..];

    private int Width => quantities.Length + years;

    /// <summary>The kept draws.</summary>
    public double[] this[Quantity quantity] => columns[Array.IndexOf(quantities, quantity)];

    /// <summary>The most draws to hold, given the numbers in each: it bounds the memory, whatever <c>draws</c> says.</summary>
    public static int MostHeld(int width) => MostNumbersHeld / width;

    /// <summary>A sample of the rejected draws.</summary>
    public double[] Rejected(Quantity quantity) => [.. rejected.Select(row => row[Array.IndexOf(quantities, quantity)])];

    public Sieve Run(Inputs inputs, Findings findings, int count, Action<Batch, RandomStream> test)
    {
        int most = MostHeld(Width);
        int[] keptBy = new int[(count / BlockSize) + 1];
        var blocks = inputs.Workers.MapBlocks(count, BlockSize, inputs.Random.Fork(0), (random, first, length) =>
        {
            // Once earlier blocks are known to hold enough, a block only counts.
            var (values, tally) = RunBlock(random, length, holds: TensorPrimitives.Sum<int>(keptBy.AsSpan(0, first / BlockSize)) < most, sampleRejected: first == 0, test);
            keptBy[first / BlockSize] = (int)tally[Rejection.None];
            return (Values: values, Tally: tally);
        });
        Array.ForEach(blocks, block => Tally.Add(block.Tally));
        int kept = (int)Math.Min(most, Tally[Rejection.None]);
        Tally.Judge(kept, findings.Warn);
        if (kept < Tally[Rejection.None])
        {
            findings.Note(CatchOnlyText.Thinned(kept));
        }

        columns = inputs.Workers.Map(Width, column => Join(blocks.Select(block => block.Values), column, kept));
        return this;
    }

    public static double[][] Transpose(IReadOnlyList<double[]> rows, int width)
    {
        double[][] transposed = [.. Enumerable.Range(0, width).Select(_ => new double[rows.Count])];
        for (int draw = 0; draw < rows.Count; draw++)
        {
            double[] row = rows[draw];
            for (int column = 0; column < width; column++)
            {
                transposed[column][draw] = row[column];
            }
        }

        return transposed;
    }

    private double[] Join(IEnumerable<double[]> blocks, int column, int count)
    {
        double[] joined = GC.AllocateUninitializedArray<double>(count);
        var rest = joined.AsSpan();
        foreach (double[] block in blocks)
        {
            var part = block.AsSpan(column * (block.Length / Width), Math.Min(block.Length / Width, rest.Length));
            part.CopyTo(rest);
            rest = rest[part.Length..];
        }

        return joined;
    }

    // The kept draws, column after column.
    private (double[] Values, Tally Tally) RunBlock(RandomStream random, int length, bool holds, bool sampleRejected, Action<Batch, RandomStream> test)
    {
        using var batch = new Batch(quantities, years);
        var tally = new Tally();
        double[] spaced = ArrayPool<double>.Shared.Rent(Width * BlockSize);
        int kept = 0;
        for (int first = 0; first < length; first += Batch.Size)
        {
            batch.Reset();
            foreach (var (quantity, parameter, ceiling) in priors)
            {
                double[] values = batch[quantity];
                parameter.Draw(random, Batch.Size).CopyTo(values, 0);
                batch.Reject(Rejection.Impossible, draw => !(values[draw] > 0 && values[draw] < ceiling));
            }

            test(batch, random);
            var outcomes = batch.Rejections[..Math.Min(Batch.Size, length - first)];
            for (int draw = 0; draw < outcomes.Length; draw++)
            {
                tally.Add(outcomes[draw]);
                if (sampleRejected && outcomes[draw] is not (Rejection.None or Rejection.Impossible))
                {
                    rejected.Add(Array.ConvertAll(quantities, quantity => batch[quantity][draw]));
                }
            }

            kept += holds ? batch.CopyKept(outcomes.Length, spaced.AsSpan(kept), BlockSize) : 0;
        }

        double[] packed = GC.AllocateUninitializedArray<double>(Width * kept);
        for (int column = 0; column < Width; column++)
        {
            spaced.AsSpan(column * BlockSize, kept).CopyTo(packed.AsSpan(column * kept));
        }

        ArrayPool<double>.Shared.Return(spaced);
        return (packed, tally);
    }
}
