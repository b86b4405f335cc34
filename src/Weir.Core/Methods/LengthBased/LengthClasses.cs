using Weir.Stocks;

namespace Weir.Methods.LengthBased;

/// <summary>A regular grid of length classes, from the middle of its first.</summary>
internal sealed record LengthClasses(double First, double Width, int Count)
{
    /// <summary>Lengths that differ by less than this are equal: a class's middle is seldom exact in binary.</summary>
    public const double Slack = 1e-9;

    /// <summary>The most classes from 0 to the largest length.</summary>
    public const int Most = 5000;

    private const double OffGrid = 1e-4;

    public double[] Middles { get; } = [.. Enumerable.Range(0, Count).Select(index => Math.Round(First + (index * Width), 9))];

    /// <summary>One more than the classes.</summary>
    public double[] Edges => [.. Middles.Select(middle => middle - (Width / 2)), Middles[^1] + (Width / 2)];

    /// <summary>The smallest gap between a table's lengths. Refuses a length that is off the grid of that gap.</summary>
    public static double WidthOf(Table table)
    {
        double[] all = table.Numbers(Columns.Length), lengths = [.. all.Select(length => Math.Round(length, 6)).Distinct().Order()];
        double width = Math.Round(lengths.Zip(lengths.Skip(1), (smaller, larger) => larger - smaller).DefaultIfEmpty(1).Min(), 6);
        return Array.FindIndex(all, length => !IsWhole((length - lengths[0]) / width)) is >= 0 and var row
            ? throw new Row(table, row).Refusal(Columns.Length, LengthText.OffGrid(all[row], width, lengths[0]))
            : width;
    }

    public static bool IsWhole(double steps) => Math.Abs(steps - Math.Round(steps)) < OffGrid;

    /// <summary>The middle of the class (i·w, (i + 1)·w] that holds a length.</summary>
    public static double Regrouped(double length, double width) => (Math.Max(1, Math.Ceiling((length / width) - Slack)) - 0.5) * width;

    public int IndexOf(double middle) => (int)Math.Round((middle - First) / Width);

    /// <summary>With empty classes down to the last edge ≥ 0, and up to the last middle ≤ <paramref name="largest"/>.</summary>
    public LengthClasses Extended(double largest)
    {
        int below = Math.Max(0, (int)Math.Floor((First / Width) - 0.5 + Slack));
        return new(First - (below * Width), Width, below + Math.Max(Count, (int)Math.Floor(((largest - First) / Width) + Slack) + 1));
    }

    /// <summary>Counts of these classes, on a grid that extends them.</summary>
    public double[] Spread(double[] counts, LengthClasses wider)
    {
        double[] spread = new double[wider.Count];
        counts.CopyTo(spread, wider.IndexOf(First));
        return spread;
    }
}
