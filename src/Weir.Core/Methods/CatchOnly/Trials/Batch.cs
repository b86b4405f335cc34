using System.Buffers;
using System.Numerics;
using System.Runtime.InteropServices;
using Weir.Results;

namespace Weir.Methods.CatchOnly;

/// <summary>The test that a draw failed.</summary>
internal enum Rejection
{
    None,
    Impossible,
    GrewTooMuch,
    Collapsed,
    AboveCapacity,
    IntermediateTooLow,
    IntermediateTooHigh,
    FinalTooLow,
    FinalTooHigh,
    CapacityAtBound,
}

/// <summary>Draws that are run side by side, a year at a time, across the lanes of vectors.</summary>
internal sealed class Batch(IEnumerable<Quantity> quantities, int years) : IDisposable
{
    public const int Size = 128;

    private readonly OrderedDictionary<string, double[]> values = new(quantities.Select(quantity => KeyValuePair.Create(quantity.Name, new double[Size])));
    private readonly double[] depletions = ArrayPool<double>.Shared.Rent(years * Size);
    private readonly Rejection[] rejections = new Rejection[Size];

    public ReadOnlySpan<Rejection> Rejections => rejections;

    /// <summary>By draw, the least that the stock had to spare in any year: it collapsed unless this is positive.</summary>
    public double[] Margins { get; } = new double[Size];

    public double[] this[Quantity quantity] => values[quantity.Name];

    public static Span<Vector<double>> Lanes(Span<double> values) => MemoryMarshal.Cast<double, Vector<double>>(values);

    /// <summary>B/B0 by draw, at the start of a year counted from 0.</summary>
    public Span<double> Depletion(int year) => depletions.AsSpan(year * Size, Size);

    public void Dispose() => ArrayPool<double>.Shared.Return(depletions);

    public void Reset() => Array.Clear(rejections);

    /// <summary>A draw keeps the first test that it failed.</summary>
    public void Reject(Rejection reason, Func<int, bool> fails)
    {
        for (int draw = 0; draw < Size; draw++)
        {
            if (rejections[draw] == Rejection.None && fails(draw))
            {
                rejections[draw] = reason;
            }
        }
    }

    /// <summary>Keeps the draws whose stock is always above 0 and at most B0.</summary>
    public void RejectOutsideCapacity()
    {
        double[] highest = new double[Size];
        for (int year = 0; year < years; year++)
        {
            System.Numerics.Tensors.TensorPrimitives.Max(highest, Depletion(year), highest);
        }

        Reject(Rejection.Collapsed, draw => !(Margins[draw] > 0));
        Reject(Rejection.AboveCapacity, draw => highest[draw] > 1);
    }

    /// <summary>Writes the values, then the depletions, of those kept among the first draws, as columns a stride apart. Gives their number.</summary>
    public int CopyKept(int count, Span<double> columns, int stride)
    {
        int[] kept = [.. Enumerable.Range(0, count).Where(draw => rejections[draw] == Rejection.None)];
        for (int column = 0; column < values.Count + years; column++)
        {
            Span<double> source = column < values.Count ? values.GetAt(column).Value : Depletion(column - values.Count), target = columns.Slice(column * stride, kept.Length);
            for (int place = 0; place < kept.Length; place++)
            {
                target[place] = source[kept[place]];
            }
        }

        return kept.Length;
    }
}
