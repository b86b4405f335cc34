namespace Weir.Stocks;

/// <summary>A span of years, both ends included.</summary>
internal readonly record struct YearRange(int First, int Last)
{
    public int Count => Last - First + 1;

    public int[] All => [.. Enumerable.Range(First, Math.Max(0, Count))];

    public static YearRange Spanning(IReadOnlyCollection<int> years) => new(years.Min(), years.Max());

    public bool Contains(double year) => year >= First && year <= Last;
}
