namespace Weir.Stocks;

/// <summary>The largest inputs that Weir takes.</summary>
internal static class InputLimits
{
    public const int TableBytes = 200_000_000;
    public const int Rows = 5_000_000;
    public const int Columns = 10_000;
    public const int StockFileBytes = 1_000_000;
    public const int Nesting = 32;
    public const int Years = 1_000;
    public const int Draws = 10_000_000;
}
