using System.Buffers;

namespace Weir.Methods.CatchOnly;

/// <summary>
/// Gathers the draws that blocks keep into columns, in the blocks' order whichever ends first. Each number is stored once, since
/// touching fresh memory costs as much as testing the draw.
/// </summary>
/// <param name="width">The numbers of one draw.</param>
/// <param name="blocks">How many blocks there are.</param>
/// <param name="most">Draws after this many are dropped.</param>
internal sealed class KeptDraws(int width, int blocks, int most)
{
    private readonly Dictionary<int, (double[] Values, int Stride, int Count)> waiting = [];
    private int next;

    /// <summary>Each is at least <see cref="Count"/> long.</summary>
    public double[][] Columns { get; } = [.. Enumerable.Repeat(Array.Empty<double>(), width)];

    public int Count { get; private set; }

    /// <summary><paramref name="values"/> holds columns a stride apart. It is from the shared pool, and goes back there.</summary>
    public void Add(int block, double[] values, int stride, int count)
    {
        lock (waiting)
        {
            waiting[block] = (values, stride, count);
            while (waiting.Remove(next, out var ready))
            {
                next++;
                Append(ready.Values, ready.Stride, Math.Min(ready.Count, most - Count));
                ArrayPool<double>.Shared.Return(ready.Values);
            }
        }
    }

    private void Append(double[] values, int stride, int count)
    {
        // Room for the rest at the rate so far, and a margin, which costs nothing while it is untouched.
        int room = (int)Math.Min(most, (1.2 * (Count + count) * blocks / next) + stride);
        for (int column = 0; column < width; column++)
        {
            if (Count + count > Columns[column].Length)
            {
                double[] longer = GC.AllocateUninitializedArray<double>(room, pinned: true);
                Columns[column].AsSpan(0, Count).CopyTo(longer);
                Columns[column] = longer;
            }

            values.AsSpan(column * stride, count).CopyTo(Columns[column].AsSpan(Count));
        }

        Count += count;
    }
}
