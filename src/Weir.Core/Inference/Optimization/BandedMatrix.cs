using System.Numerics;
using System.Runtime.InteropServices;

namespace Weir.Inference;

/// <summary>
/// A symmetric matrix whose row i is zero outside columns First[i]..Last[i], with its Cholesky factor L. A dense matrix is the
/// widest case. Math.NET has neither a banded factorisation nor one that reports failure without throwing.
/// </summary>
internal sealed class BandedMatrix
{
    // Far along a band the values of a solution die away, and subnormal numbers are slow.
    private const double Negligible = 1e-200;

    // Where each row's column 0 would be among the cells, and in the factor, whose rows end at the diagonal.
    private readonly int[] origins, factorOrigins;
    private readonly int count, factorCount;
    private double[] cells, factor = [];

    // Of the factor's diagonal: each step of a substitution waits for the last, and a division is slow.
    private double[] reciprocals = [];

    /// <summary><paramref name="first"/> never decreases.</summary>
    public BandedMatrix(int[] first)
    {
        (First, Last, origins, factorOrigins) = (first, new int[first.Length], new int[first.Length], new int[first.Length]);
        for (int row = 0, reach = 0; row < Size; row++)
        {
            while (reach + 1 < Size && first[reach + 1] <= row)
            {
                reach++;
            }

            (Last[row], origins[row], factorOrigins[row]) = (reach, count - first[row], factorCount - first[row]);
            (count, factorCount) = (checked(count + reach - first[row] + 1), factorCount + row - first[row] + 1);
        }

        cells = WorkingMemory.Borrow(count);
    }

    public int Size => First.Length;

    public int[] First { get; }

    public int[] Last { get; }

    public double LogDeterminant => 2 * Enumerable.Range(0, Size).Sum(row => Math.Log(Lower(row, row)));

    public ref double this[int row, int column] => ref cells[origins[row] + column];

    public static BandedMatrix Dense(int size) => new(new int[size]);

    /// <summary>Columns First[row]..Last[row]. Only those up to the diagonal are factored.</summary>
    public Span<double> Row(int row) => cells.AsSpan(origins[row] + First[row], Last[row] - First[row] + 1);

    public void Clear() => Array.Clear(cells, 0, count);

    /// <summary>Gives its memory to the next matrix. It cannot be used again.</summary>
    public void Release()
    {
        WorkingMemory.Return(ref cells);
        WorkingMemory.Return(ref factor);
    }

    public double Lower(int row, int column) => factor[factorOrigins[row] + column];

    /// <summary>Factors the matrix with each diagonal cell raised by <paramref name="ridge"/> times its size. False if that is not positive definite.</summary>
    public bool Factor(double ridge = 0, double leastDiagonal = 0)
    {
        (factor, reciprocals) = reciprocals.Length == Size ? (factor, reciprocals) : (WorkingMemory.Borrow(factorCount), new double[Size]);
        for (int row = 0; row < Size; row++)
        {
            int first = First[row], origin = factorOrigins[row];
            for (int column = first; column < row; column++)
            {
                double known = Kernels.Dot(factor.AsSpan(origin + first, column - first), factor.AsSpan(factorOrigins[column] + first));
                factor[origin + column] = (this[row, column] - known) * reciprocals[column];
            }

            var left = factor.AsSpan(origin + first, row - first);
            double diagonal = this[row, row], rest = diagonal + (ridge * Math.Max(Math.Abs(diagonal), leastDiagonal)) - Kernels.Dot(left, left);
            if (!(rest > 1e-13 * diagonal) || !(rest > 0) || double.IsInfinity(rest))
            {
                return false;
            }

            reciprocals[row] = 1 / (factor[origin + row] = Math.Sqrt(rest));
        }

        return true;
    }

    /// <summary>Factors with the least ridge that will do (Levenberg and Marquardt), and gives it; NaN if none does.</summary>
    public double FactorDamped()
    {
        if (Factor())
        {
            return 0;
        }

        double least = 1e-6 * Enumerable.Range(0, Size).Select(row => Math.Abs(this[row, row])).Append(1e-3).Max();
        for (double ridge = 1e-7; ridge < 1e12; ridge *= 10)
        {
            if (Factor(ridge, least))
            {
                // Just at the edge the step would be enormous, so go a little past it.
                return Factor(3 * ridge, least) ? ridge : double.NaN;
            }
        }

        return double.NaN;
    }

    /// <summary>x ← A⁻¹x.</summary>
    public void Solve(Span<double> x)
    {
        SolveLower(x);
        SolveUpper(x);
    }

    /// <summary>x ← L⁻¹x.</summary>
    public void SolveLower(Span<double> x)
    {
        for (int row = 0; row < Size; row++)
        {
            x[row] = (x[row] - Kernels.Dot(factor.AsSpan(factorOrigins[row] + First[row], row - First[row]), x[First[row]..])) * reciprocals[row];
            x[row] = Math.Abs(x[row]) < Negligible ? 0 : x[row];
        }
    }

    /// <summary>x ← L⁻ᵀx. Applied to the unit vectors it gives directions whose outer products sum to A⁻¹.</summary>
    public void SolveUpper(Span<double> x)
    {
        for (int row = Size - 1; row >= 0; row--)
        {
            if ((x[row] = Math.Abs(x[row]) < Negligible ? 0 : x[row] * reciprocals[row]) != 0)
            {
                SubtractMultiple(x[First[row]..row], factor.AsSpan(factorOrigins[row] + First[row]), x[row]);
            }
        }
    }

    public BandedMatrix BandOfInverse()
    {
        var inverse = new BandedMatrix(First);
        InvertInto(inverse);
        return inverse;
    }

    /// <summary>Fills a matrix of the same shape, or a wider one, with the cells of A⁻¹ that lie in the band (Takahashi's recursion).</summary>
    public void InvertInto(BandedMatrix inverse)
    {
        Span<double> column = Size > 0 ? new double[Enumerable.Range(0, Size).Max(row => Last[row] - row)] : [];
        for (int j = Size - 1; j >= 0; j--)
        {
            var below = column[..(Last[j] - j)];
            double reciprocal = reciprocals[j];
            for (int i = j + 1; i <= Last[j]; i++)
            {
                below[i - j - 1] = -Lower(i, j) * reciprocal;
            }

            for (int i = j + 1; i <= Last[j]; i++)
            {
                inverse[i, j] = inverse[j, i] = Kernels.Dot(below, inverse.cells.AsSpan(inverse.origins[i] + j + 1));
            }

            inverse[j, j] = (reciprocal * reciprocal) + Kernels.Dot(below, inverse.cells.AsSpan(inverse.origins[j] + j + 1));
        }
    }

    // The rows of a band are too short for TensorPrimitives, whose preparation would cost more than the work.
    private static void SubtractMultiple(Span<double> x, ReadOnlySpan<double> row, double multiple)
    {
        var targets = MemoryMarshal.Cast<double, Vector<double>>(x);
        var sources = MemoryMarshal.Cast<double, Vector<double>>(row[..x.Length]);
        for (int i = 0; i < targets.Length; i++)
        {
            targets[i] -= sources[i] * multiple;
        }

        for (int i = targets.Length * Vector<double>.Count; i < x.Length; i++)
        {
            x[i] -= row[i] * multiple;
        }
    }
}
