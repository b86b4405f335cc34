using System.Buffers;

namespace Weir.Inference;

/// <summary>Orders draws in linear time. A sort by comparisons mispredicts every other branch on them, and would cost as much as a short chain.</summary>
internal static class Ranking
{
    private const int DigitBits = 11, Digits = 3, DigitMask = (1 << DigitBits) - 1;

    /// <summary>The positions of the values, from the least to the greatest. It is fastest if <paramref name="centre"/> is among them.</summary>
    public static int[] Order(double[] values, double centre)
    {
        // An entry is a key above a position. The key is the value's distance from the centre in single precision, with bits that ascend.
        ulong[] entries = ArrayPool<ulong>.Shared.Rent(values.Length), spare = ArrayPool<ulong>.Shared.Rent(values.Length);
        centre = double.IsFinite(centre) ? centre : 0;
        for (int position = 0; position < values.Length; position++)
        {
            int bits = BitConverter.SingleToInt32Bits((float)(values[position] - centre));
            entries[position] = ((ulong)(uint)(bits ^ ((bits >> 31) | int.MinValue)) << 32) | (uint)position;
        }

        for (int digit = 0; digit < Digits; digit++)
        {
            SortByDigit(entries.AsSpan(0, values.Length), spare, 32 + (digit * DigitBits));
            (entries, spare) = (spare, entries);
        }

        // Values that single precision could not tell apart are then compared in full.
        int[] order = new int[values.Length];
        for (int first = 0, place = 0; place < order.Length; place++)
        {
            order[place] = (int)(uint)entries[place];
            if (place + 1 == order.Length || entries[place + 1] >> 32 != entries[place] >> 32)
            {
                if (place > first)
                {
                    SortInFull(order.AsSpan(first..(place + 1)), values);
                }

                first = place + 1;
            }
        }

        ArrayPool<ulong>.Shared.Return(entries);
        ArrayPool<ulong>.Shared.Return(spare);
        return order;
    }

    private static void SortInFull(Span<int> positions, double[] values) => positions.Sort((one, other) => values[one].CompareTo(values[other]));

    private static void SortByDigit(ReadOnlySpan<ulong> entries, Span<ulong> sorted, int shift)
    {
        Span<int> starts = stackalloc int[DigitMask + 1];
        foreach (ulong entry in entries)
        {
            starts[(int)(entry >> shift) & DigitMask]++;
        }

        for (int digit = 0, total = 0; digit < starts.Length; digit++)
        {
            (starts[digit], total) = (total, total + starts[digit]);
        }

        foreach (ulong entry in entries)
        {
            sorted[starts[(int)(entry >> shift) & DigitMask]++] = entry;
        }
    }
}
