using System.Buffers;

namespace Weir.Inference;

/// <summary>A large array is lent again, since touching fresh pages, and collecting them, cost as much as a small fit.</summary>
internal static class WorkingMemory
{
    // The collector moves no array of this many doubles.
    private const int Large = 11_000;

    /// <summary>At least <paramref name="length"/> zeros. A <paramref name="steady"/> array stays where it is, and so keeps its alignment.</summary>
    public static double[] Borrow(int length, bool steady = false)
    {
        if (length < Large)
        {
            return GC.AllocateArray<double>(length, pinned: steady);
        }

        double[] lent = ArrayPool<double>.Shared.Rent(length);
        Array.Clear(lent, 0, length);
        return lent;
    }

    /// <summary>Leaves an empty array, so that any later use fails at once. An array that is not returned is simply collected.</summary>
    public static void Return(ref double[] array)
    {
        if (array.Length >= Large)
        {
            ArrayPool<double>.Shared.Return(array);
        }

        array = [];
    }
}
