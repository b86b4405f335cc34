namespace Weir.Inference;

internal static class Pieces
{
    /// <summary>Consecutive pieces of these lengths, from the start of an array.</summary>
    public static double[][] Cut(this double[] values, IEnumerable<int> lengths)
    {
        int taken = 0;
        return [.. lengths.Select(length => values[taken..(taken += length)])];
    }
}
