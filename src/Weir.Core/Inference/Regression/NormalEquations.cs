using System.Numerics.Tensors;

namespace Weir.Inference;

/// <summary>The Cholesky factor L of XᵀWX, where a column that is a combination of earlier ones is aliased, and gets a coefficient of 0.</summary>
internal sealed class NormalEquations
{
    private readonly double[][] lower;

    /// <param name="triangle">The lower triangle, which is overwritten.</param>
    /// <param name="unweighted">For a weighted matrix, the one that says which columns are aliased.</param>
    public NormalEquations(double[][] triangle, NormalEquations? unweighted = null)
    {
        lower = triangle;
        for (int row = 0; row < lower.Length; row++)
        {
            double[] cells = lower[row];
            Forward(cells.AsSpan(0, row));
            double rest = cells[row] - Kernels.Dot(cells.AsSpan(0, row), cells);
            cells[row] = unweighted?.IsAliased(row) != true && rest > (unweighted is null ? 1e-10 : 1e-14) * cells[row] ? Math.Sqrt(rest) : 0;
        }
    }

    public int Rank => lower.Count(row => row[^1] > 0);

    public bool IsAliased(int column) => lower[column][column] == 0;

    /// <summary>(XᵀWX)⁻ b.</summary>
    public double[] Solve(double[] right)
    {
        double[] x = [.. right];
        Forward(x);
        for (int row = x.Length - 1; row >= 0; row--)
        {
            if (!IsAliased(row))
            {
                x[row] /= lower[row][row];
                TensorPrimitives.MultiplyAdd(lower[row].AsSpan(0, row), -x[row], x.AsSpan(0, row), x.AsSpan(0, row));
            }
        }

        return x;
    }

    /// <summary>cᵀ (XᵀWX)⁻ c.</summary>
    public double Quadratic(double[] contrast) => Kernels.Dot(contrast, Solve(contrast));

    /// <summary>Whether cᵀβ is the same whichever aliased columns are dropped.</summary>
    public bool CanEstimate(double[] contrast)
    {
        double[] reduced = [.. contrast];
        Forward(reduced);
        return Enumerable.Range(0, lower.Length).All(row => !IsAliased(row) || Math.Abs(contrast[row] - Kernels.Dot(lower[row], reduced)) < 1e-6);
    }

    // x ← L⁻¹x, with 0 for the aliased columns.
    private void Forward(Span<double> x)
    {
        for (int row = 0; row < x.Length; row++)
        {
            x[row] = IsAliased(row) ? 0 : (x[row] - Kernels.Dot(x[..row], lower[row])) / lower[row][row];
        }
    }
}
