using System.Buffers;
using System.Numerics.Tensors;

namespace Weir.Inference;

/// <summary>Monte Carlo or posterior draws. Within an analysis, the same position is the same draw.</summary>
internal sealed class Draws : Uncertain
{
    private readonly double factor = 1;
    private readonly Draws? original;
    private readonly Action<Span<double>>? compute;
    private double[]? stored;
    private Summary? summary;

    public Draws(double[] values) => (stored, Count) = (values, values.Length);

    /// <summary>Draws that are worked out anew for a summary or a probability, and so take no memory until they are read one by one.</summary>
    public Draws(int count, Action<Span<double>> fill) => (compute, Count) = (fill, count);

    private Draws(Draws source, double multiple) => (stored, Count, factor, original) = (source.stored, source.Count, source.factor * multiple, source.original ?? source);

    public int Count { get; }

    /// <summary>Not to be changed: multiples of these draws share them.</summary>
    public double[] Values => factor == 1 ? Unscaled : Array.ConvertAll(Unscaled, value => value * factor);

    public override Summary Summary => summary ??= original?.Summary.Times(factor) ?? Summarize();

    private double[] Unscaled => stored ??= original?.Unscaled ?? Computed();

    public double this[int draw] => Unscaled[draw] * factor;

    /// <summary>Costs neither memory nor a second summary.</summary>
    public override Draws Times(double multiple) => new(this, multiple);

    public Draws Times(Draws other) => Combined(other, (into, second) => TensorPrimitives.Multiply<double>(into, second, into));

    public Draws Over(Draws other) => Combined(other, (into, second) => TensorPrimitives.Divide<double>(into, second, into));

    /// <summary>A single draw stands for all.</summary>
    public static double ShareAbove(Draws values, Draws points, bool orEqual)
    {
        int count = Math.Max(values.Count, points.Count), above = 0;
        using Copy first = new(values, count), second = new(points, count);
        Span<double> value = first.Span, point = second.Span;
        for (int i = 0; i < value.Length; i++)
        {
            above += (value[i] > point[i] ? 1 : 0) | (orEqual & value[i] == point[i] ? 1 : 0);
        }

        return (double)above / count;
    }

    private Draws Combined(Draws other, Action<Span<double>, Span<double>> combine) => new(Count, into =>
    {
        using var second = new Copy(other, Count);
        CopyTo(into);
        combine(into, second.Span);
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
            TensorPrimitives.Multiply(values, factor, into);
        }
        else
        {
            root.compute!(into);
            TensorPrimitives.Multiply(into, factor, into);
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
        using var copy = new Copy(this, Count);
        var known = TensorPrimitives.IsNaNAny<double>(copy.Span) ? Array.FindAll(copy.Span.ToArray(), value => !double.IsNaN(value)) : copy.Span;
        double[] quantiles = Sample.Quantiles(known, 0.025, 0.5, 0.975);
        bool constant = quantiles[0] == quantiles[2] && !known.ContainsAnyExcept(quantiles[1]);
        return constant ? new(quantiles[1]) : new(quantiles[1], Sample.StandardDeviation(known), quantiles[0], quantiles[2]);
    }

    /// <summary>The draws in borrowed memory.</summary>
    private readonly ref struct Copy
    {
        private readonly double[] rented;

        public Copy(Draws draws, int count)
        {
            rented = ArrayPool<double>.Shared.Rent(count);
            draws.CopyTo(Span = rented.AsSpan(0, count));
        }

        public Span<double> Span { get; }

        public void Dispose() => ArrayPool<double>.Shared.Return(rented);
    }
}
