namespace Weir.Inference;

/// <summary>
/// Lends a large array again, since touching fresh pages, and collecting them, cost as much as a small fit. Unlike the shared
/// ArrayPool, it serves a request from a longer array, and holds none against the collector.
/// </summary>
internal static class WorkingMemory
{
    // The collector moves no array of this many doubles.
    private const int Large = 11_000;

    private static readonly List<WeakReference<double[]>> Idle = [];

    /// <summary>At least <paramref name="length"/> zeros. A <paramref name="steady"/> array stays where it is, and so keeps its alignment.</summary>
    public static double[] Borrow(int length, bool steady = false)
    {
        if (length < Large || TakeIdle(length) is not { } lent)
        {
            return GC.AllocateArray<double>(length, pinned: steady);
        }

        Array.Clear(lent, 0, length);
        return lent;
    }

    /// <summary>Leaves an empty array, so that any later use fails at once. An array that is not returned is simply collected.</summary>
    public static void Return(ref double[] array)
    {
        if (array.Length >= Large)
        {
            lock (Idle)
            {
                Idle.Add(new(array));
            }
        }

        array = [];
    }

    // The shortest that will do, unless most of it would be wasted.
    private static double[]? TakeIdle(int length)
    {
        lock (Idle)
        {
            Idle.RemoveAll(entry => !entry.TryGetTarget(out _));
            (double[]? best, int place) = (null, 0);
            for (int i = 0; i < Idle.Count; i++)
            {
                if (Idle[i].TryGetTarget(out double[]? array) && array.Length >= length && array.Length < (best?.Length ?? (4L * length)))
                {
                    (best, place) = (array, i);
                }
            }

            Idle.RemoveRange(place, best is null ? 0 : 1);
            return best;
        }
    }
}
