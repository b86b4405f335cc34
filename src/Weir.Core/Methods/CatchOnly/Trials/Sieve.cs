using System.Buffers;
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

    /// <summary>B/B0 by year, then by kept draw. A year's array may go on past the last draw.</summary>
    public double[][] Depletion { get; private set; } = [];

    private int Width => quantities.Length + years;

    /// <summary>The kept draws.</summary>
    public double[] this[Quantity quantity] => columns[Array.IndexOf(quantities, quantity)];

    /// <summary>The most draws to hold, given the numbers in each: it bounds the memory, whatever <c>draws</c> says.</summary>
    public static int MostHeld(int width) => MostNumbersHeld / width;

    /// <summary>A sample of the rejected draws.</summary>
    public double[] Rejected(Quantity quantity) => [.. rejected.Select(row => row[Array.IndexOf(quantities, quantity)])];

    public Sieve Run(Inputs inputs, Findings findings, int count, Action<Batch, RandomStream> test)
    {
        var kept = new KeptDraws(Width, (count + BlockSize - 1) / BlockSize, Math.Min(count, MostHeld(Width)));
        var tallies = inputs.Workers.MapBlocks(count, BlockSize, inputs.Random.Fork(0), (random, first, length) => RunBlock(random, first / BlockSize, length, test, kept));
        Array.ForEach(tallies, Tally.Add);
        Tally.Judge(kept.Count, findings.Warn);
        if (kept.Count < Tally[Rejection.None])
        {
            findings.Note(CatchOnlyText.Thinned(kept.Count));
        }

        columns = [.. kept.Columns[..quantities.Length].Select(column => column[..kept.Count])];
        Depletion = kept.Columns[quantities.Length..];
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

    private Tally RunBlock(RandomStream random, int block, int length, Action<Batch, RandomStream> test, KeptDraws into)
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
                if (block == 0 && outcomes[draw] is not (Rejection.None or Rejection.Impossible))
                {
                    rejected.Add(Array.ConvertAll(quantities, quantity => batch[quantity][draw]));
                }
            }

            kept += batch.CopyKept(outcomes.Length, spaced.AsSpan(kept), BlockSize);
        }

        into.Add(block, spaced, BlockSize, kept);
        return tally;
    }
}
