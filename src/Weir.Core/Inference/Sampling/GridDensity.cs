namespace Weir.Inference;

/// <summary>A density of one number as a fine histogram over the range that holds its mass, from which draws are independent.</summary>
internal sealed class GridDensity
{
    private const int ScanCells = 48;
    private const int Cells = 256;
    private const double Negligible = 16;

    private readonly double low, width;
    private readonly double[] cumulative = new double[Cells];

    /// <param name="logDensity">Up to a constant.</param>
    /// <param name="low">The least value to consider.</param>
    /// <param name="high">The greatest.</param>
    public GridDensity(Func<double, double> logDensity, double low, double high)
    {
        double[] Heights(int cells) => [.. Enumerable.Range(0, cells).Select(cell => logDensity(low + ((cell + 0.5) * (high - low) / cells)))];
        for (int zoom = 0; zoom < 12; zoom++)
        {
            double[] scan = Heights(ScanCells);
            double floor = scan.Max() - Negligible, step = (high - low) / ScanCells;
            int first = Math.Max(0, Array.FindIndex(scan, height => height >= floor) - 1), end = Math.Min(ScanCells, Array.FindLastIndex(scan, height => height >= floor) + 2);
            (low, high) = (low + (first * step), low + (end * step));
            if (end - first > ScanCells / 4)
            {
                break;
            }
        }

        double[] heights = Heights(Cells);
        double peak = heights.Max(), total = 0;
        for (int cell = 0; cell < Cells && double.IsFinite(peak); cell++)
        {
            cumulative[cell] = total += Math.Exp(heights[cell] - peak);
        }

        (this.low, width) = (low, (high - low) / Cells);
        LogMass = total > 0 ? peak + Math.Log(total * width) : double.NegativeInfinity;
    }

    /// <summary>The logarithm of the density's integral.</summary>
    public double LogMass { get; }

    /// <summary>A draw, and the cell that it fell in.</summary>
    public (double Value, int Cell) Draw(RandomStream random)
    {
        int found = Array.BinarySearch(cumulative, random.NextDouble() * cumulative[^1]), cell = found < 0 ? ~found : found;
        return (low + ((cell + random.NextDouble()) * width), cell);
    }

    /// <summary>Something worked out at the middle of each cell.</summary>
    public T[] AtCells<T>(Func<double, T> work) => [.. Enumerable.Range(0, Cells).Select(cell => work(low + ((cell + 0.5) * width)))];
}
