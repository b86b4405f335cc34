using System.Numerics;
using System.Runtime.InteropServices;
using Weir.Inference;

namespace Weir.Methods.CatchOnly;

/// <summary>
/// Lognormal errors, from a shuffled table of evenly spaced quantiles. A batch reads a run that starts at a random place, so each of
/// its draws gets a value chosen uniformly from the table, independently from one reading to the next, at the cost of one load.
/// </summary>
internal sealed class ErrorTable(double logSd)
{
    private const int Count = 1 << 14;
    private static readonly double[] Normals = Shuffled();

    private readonly double[] factors = [.. Enumerable.Range(0, Count + Batch.Size).Select(place => Math.Exp(logSd * Normals[place % Count]))];

    public double this[int place] => factors[place];

    public static int NextPlace(RandomStream random) => random.Next(Count);

    /// <summary>One factor for each draw of a batch.</summary>
    public ReadOnlySpan<Vector<double>> From(int place) => MemoryMarshal.Cast<double, Vector<double>>(factors.AsSpan(place, Batch.Size));

    private static double[] Shuffled()
    {
        double[] normals = [.. Enumerable.Range(0, Count).Select(rank => StandardNormal.Quantile((rank + 0.5) / Count))];
        new RandomStream(0).Shuffle(normals);
        return normals;
    }
}
