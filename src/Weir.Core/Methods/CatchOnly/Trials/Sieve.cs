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
    private double[][] columns = [];
    private double[][] rejected = [];

    public Assumed[] Priors => priors;

    public Tally Tally { get; } = new();

    /// <summary>B/B0 by year, then by kept draw.</summary>
    public double[][] Depletion => columns[quantities.Length..];

    /// <summary>The kept draws.</summary>
    public double[] this[Quantity quantity] => columns[Array.IndexOf(quantities, quantity)];

    /// <summary>The most draws to hold, given the numbers in each: it bounds the memory, whatever <c>draws</c> says.</summary>
    public static int MostHeld(int width) => MostNumbersHeld / width;

    /// <summary>A sample of the rejected draws.</summary>
    public double[] Rejected(Quantity quantity) => [.. rejected.Select(row => row[Array.IndexOf(quantities, quantity)])];

    public Sieve Run(Inputs inputs, Findings findings, int count, Action<Batch, RandomStream> test)
    {
        int width = quantities.Length + years, most = MostHeld(width);
        var kept = new List<double[]>();
        for (int first = 0; first < count; first += most)
        {
            var blocks = inputs.Workers.MapBlocks(Math.Min(most, count - first), BlockSize, inputs.Random.Fork(first), (random, start, length) => RunBlock(random, length, first + start == 0, test));
            foreach (var (rows, tally) in blocks)
            {
                kept.AddRange(rows.Take(most - kept.Count));
                Tally.Add(tally);
            }
        }

        Tally.Judge(kept.Count, findings.Warn);
        if (kept.Count < Tally[Rejection.None])
        {
            findings.Note(CatchOnlyText.Thinned(kept.Count));
        }

        columns = Transpose(kept, width);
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

    private (List<double[]> Kept, Tally Tally) RunBlock(RandomStream random, int length, bool sampleRejected, Action<Batch, RandomStream> test)
    {
        using var batch = new Batch(quantities, years);
        var tally = new Tally();
        List<double[]> kept = [], others = [];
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
            for (int draw = 0; draw < Math.Min(Batch.Size, length - first); draw++)
            {
                var outcome = batch.Rejections[draw];
                tally.Add(outcome);
                (outcome == Rejection.None ? kept : sampleRejected && outcome != Rejection.Impossible ? others : null)?.Add(batch.Row(draw));
            }
        }

        if (sampleRejected)
        {
            rejected = [.. others];
        }

        return (kept, tally);
    }
}
