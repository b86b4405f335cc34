namespace Weir.Inference;

/// <summary>Holm's (1979) step-down adjustment for several tests.</summary>
internal static class Holm
{
    /// <summary>Of m p-values, the i-th smallest becomes the largest of min(1, (m − j + 1) p_j) for j ≤ i.</summary>
    public static double[] Adjust(double[] pValues)
    {
        double[] adjusted = new double[pValues.Length];
        double largest = 0;
        foreach (var (rank, test) in Enumerable.Range(0, pValues.Length).OrderBy(test => pValues[test]).Index())
        {
            adjusted[test] = largest = Math.Max(largest, Math.Min(1, (pValues.Length - rank) * pValues[test]));
        }

        return adjusted;
    }
}
