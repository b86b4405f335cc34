using System.Numerics.Tensors;

namespace Weir.Inference;

/// <summary>
/// A symmetric matrix whose row i is zero outside columns First[i]..Last[i], with its Cholesky factor L. A dense matrix is the
/// widest case. Math.NET has neither a banded factorisation nor one that reports failure without throwing.
/// </summary>
internal sealed class BandedMatrix
{
    private readonly int[] origins;
    private readonly double[] cells;
    private double[] factor = [];

    /// <summary><paramref name="first"/> never decreases.</summary>
    public BandedMatrix(int[] first)
    {
        (First, Last, origins) = (first, new int[first.Length], new int[first.Length]);
        int count = 0;
        for (int row = 0, reach = 0; row < Size; row++)
        {
            while (reach + 1 < Size && first[reach + 1] <= row)
            {
                reach++;
            }

            (Last[row], origins[row]) = (reach, count - first[row]);
            count = checked(count + reach - first[row] + 1);
        }

        cells = new double[count];
    }

    public int Size => First.Length;

    public int[] First { get; }

    public int[] Last { get; }

    public double LogDeterminant => 2 * Enumerable.Range(0, Size).Sum(row => Math.Log(Lower(row, row)));

    public ref double this[int row, int column] => ref cells[origins[row] + column];

    public static BandedMatrix Dense(int size) => new(new int[size]);

    /// <summary>Columns First[row]..Last[row]. Only those up to the diagonal are factored.</summary>
    public Span<double> Row(int row) => cells.AsSpan(origins[row] + First[row], Last[row] - First[row] + 1);

    public void Clear() => Array.Clear(cells);

    public double Lower(int row, int column) => factor[origins[row] + column];

    /// <summary>Factors the matrix with each diagonal cell raised by <paramref name="ridge"/> times its size. False if that is not positive definite.</summary>
    public bool Factor(double ridge = 0, double leastDiagonal = 0)
    {
        factor = factor.Length == cells.Length ? factor : new double[cells.Length];
        for (int row = 0; row < Size; row++)
        {
            int first = First[row], origin = origins[row];
            for (int column = first; column < row; column++)
            {
                double known = Kernels.Dot(factor.AsSpan(origin + first, column - first), factor.AsSpan(origins[column] + first));
                factor[origin + column] = (cells[origin + column] - known) / Lower(column, column);
            }

            var left = factor.AsSpan(origin + first, row - first);
            double diagonal = cells[origin + row], rest = diagonal + (ridge * Math.Max(Math.Abs(diagonal), leastDiagonal)) - Kernels.Dot(left, left);
            if (!(rest > 1e-13 * diagonal) || !(rest > 0) || double.IsInfinity(rest))
            {
                return false;
            }

            factor[origin + row] = Math.Sqrt(rest);
        }

        return true;
    }

    /// <summary>Factors with the least ridge that will do (Levenberg and Marquardt), and gives it; NaN if none does.</summary>
    public double FactorDamped()
    {
        double least = 1e-6 * Enumerable.Range(0, Size).Select(row => Math.Abs(this[row, row])).Append(1e-3).Max();
        for (double ridge = 0; ridge < 1e12; ridge = Math.Max(1e-7, ridge * 10))
        {
            if (Factor(ridge, least))
            {
                // Just at the edge the step would be enormous, so go a little past it.
                return ridge == 0 || Factor(3 * ridge, least) ? ridge : double.NaN;
            }
        }

        return double.NaN;
    }

    /// <summary>x ← A⁻¹x.</summary>
    public void Solve(Span<double> x)
    {
        for (int row = 0; row < Size; row++)
        {
            x[row] = (x[row] - Kernels.Dot(factor.AsSpan(origins[row] + First[row], row - First[row]), x[First[row]..])) / Lower(row, row);
        }

        SolveUpper(x);
    }

    /// <summary>x ← L⁻ᵀx. Applied to the unit vectors it gives directions whose outer products sum to A⁻¹.</summary>
    public void SolveUpper(Span<double> x)
    {
        for (int row = Size - 1; row >= 0; row--)
        {
            // Far along a band the values die away, and subnormal numbers are slow.
            if ((x[row] = Math.Abs(x[row]) < 1e-200 ? 0 : x[row] / Lower(row, row)) != 0)
            {
                var earlier = x[First[row]..row];
                TensorPrimitives.MultiplyAdd(factor.AsSpan(origins[row] + First[row], earlier.Length), -x[row], earlier, earlier);
            }
        }
    }

    /// <summary>Fills a matrix of the same shape, or a wider one, with the cells of A⁻¹ that lie in the band (Takahashi's recursion).</summary>
    public void InvertInto(BandedMatrix inverse)
    {
        double[] column = new double[Size];
        for (int j = Size - 1; j >= 0; j--)
        {
            var below = column.AsSpan(0, Last[j] - j);
            double diagonal = Lower(j, j);
            for (int i = j + 1; i <= Last[j]; i++)
            {
                below[i - j - 1] = -Lower(i, j) / diagonal;
            }

            for (int i = j + 1; i <= Last[j]; i++)
            {
                inverse[i, j] = inverse[j, i] = Kernels.Dot(below, inverse.cells.AsSpan(inverse.origins[i] + j + 1));
            }

            inverse[j, j] = (1 / (diagonal * diagonal)) + Kernels.Dot(below, inverse.cells.AsSpan(inverse.origins[j] + j + 1));
        }
    }
}
