using System.Buffers;
using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.InteropServices;

namespace Weir.Inference;

/// <summary>Monte Carlo or posterior draws. Within an analysis, the same position is the same draw.</summary>
internal sealed class Draws : Uncertain
{
    private readonly double factor = 1;
    private readonly Draws? original;
    private readonly Action<Span<double>>? compute;
    private double[]? stored;
    private Summary? summary;

    /// <summary>The values, or the first <paramref name="count"/> of them.</summary>
    public Draws(double[] values, int? count = null) => (stored, Count) = (values, count ?? values.Length);

    /// <summary>Draws that are worked out anew for a summary or a probability, and so take no memory until they are read one by one.</summary>
    public Draws(int count, Action<Span<double>> fill) => (compute, Count) = (fill, count);

    private Draws(Draws source, double multiple) => (stored, Count, factor, original) = (source.stored, source.Count, source.factor * multiple, source.original ?? source);

    public int Count { get; }

    /// <summary>Not to be changed: multiples of these draws share them.</summary>
    public double[] Values => factor == 1 && Unscaled.Length == Count ? Unscaled : Array.ConvertAll(Unscaled[..Count], value => value * factor);

    public override Summary Summary => summary ??= original?.Summary.Times(factor) ?? Summarize();

    private double[] Unscaled => stored ??= original?.Unscaled ?? Computed();

    public double this[int draw] => Unscaled[draw] * factor;

    /// <summary>Costs neither memory nor a second summary.</summary>
    public override Draws Times(double multiple) => new(this, multiple);

    public Draws Times(Draws other) => Combined(other, TensorPrimitives.Multiply);

    public Draws Over(Draws other) => Combined(other, TensorPrimitives.Divide);

    /// <summary>A single draw stands for all.</summary>
    public static double ShareAbove(Draws values, Draws points, bool orEqual)
    {
        // One point is compared with every year, so it is worth keeping.
        _ = points.Unscaled;
        int count = Math.Max(values.Count, points.Count);
        using View first = new(values, count), second = new(points, count);
        ReadOnlySpan<Vector<double>> lanes = MemoryMarshal.Cast<double, Vector<double>>(first.Span), others = MemoryMarshal.Cast<double, Vector<double>>(second.Span);
        var counts = Vector<long>.Zero;
        for (int i = 0; i < lanes.Length; i++)
        {
            counts -= orEqual ? Vector.GreaterThanOrEqual(lanes[i], others[i]) : Vector.GreaterThan(lanes[i], others[i]);
        }

        long above = Vector.Sum(counts);
        for (int i = lanes.Length * Vector<double>.Count; i < count; i++)
        {
            above += first.Span[i] > second.Span[i] || (orEqual && first.Span[i] == second.Span[i]) ? 1 : 0;
        }

        return (double)above / count;
    }

    private Draws Combined(Draws other, Action<ReadOnlySpan<double>, ReadOnlySpan<double>, Span<double>> combine) => new(Count, into =>
    {
        using View first = new(this, Count), second = new(other, Count);
        combine(first.Span, second.Span, into);
    });

    private void CopyTo(Span<double> into)
    {
        var root = original ?? this;
        if (Count < into.Length)
        {
            into.Fill(this[0]);
        }
        else if (root.stored is { } values)
        {
            TensorPrimitives.Multiply(values.AsSpan(0, Count), factor, into);
        }
        else
        {
            root.compute!(into);
            TensorPrimitives.Multiply(factor == 1 ? [] : into, factor, into);
        }
    }

    private double[] Computed()
    {
        double[] values = new double[Count];
        compute!(values);
        return values;
    }

    private Summary Summarize()
    {
        using var view = new View(this, Count);
        var known = TensorPrimitives.IsNaNAny<double>(view.Span) ? Array.FindAll(view.Span.ToArray(), value => !double.IsNaN(value)) : view.Span;
        double[] quantiles = Sample.Quantiles(known, 0.025, 0.5, 0.975);
        bool constant = quantiles[0] == quantiles[2] && !known.ContainsAnyExcept(quantiles[1]);
        return constant ? new(quantiles[1]) : new(quantiles[1], Sample.StandardDeviation(known), quantiles[0], quantiles[2]);
    }

    /// <summary>The draws where they are stored, or else in borrowed memory.</summary>
    private readonly ref struct View
    {
        private readonly double[]? rented;

        public View(Draws draws, int count)
        {
            if (draws is not { factor: 1, stored: { } values } || draws.Count < count)
            {
                values = rented = ArrayPool<double>.Shared.Rent(count);
                draws.CopyTo(rented.AsSpan(0, count));
            }

            Span = values.AsSpan(0, count);
        }

        public ReadOnlySpan<double> Span { get; }

        public void Dispose()
        {
            if (rented is not null)
            {
                ArrayPool<double>.Shared.Return(rented);
            }
        }
    }
}
