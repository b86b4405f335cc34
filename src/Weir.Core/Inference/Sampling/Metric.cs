using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MathNet.Numerics.LinearAlgebra;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace Weir.Inference;

/// <summary>
/// The change of coordinates x = L·z under which the posterior is nearly a unit sphere; L is diagonal or lower triangular.
/// LLᵀ is the geometric mean of the draws' covariance and the inverse of their gradients', which minimises
/// the Fisher divergence from that sphere. For a normal posterior that is exact from few draws, so the warm-up can be short.
/// </summary>
internal sealed class Metric(double[] scales, double[][]? rows = null)
{
    private readonly double[][]? columns = rows is null ? null : [.. rows.Select((_, column) => rows!.Skip(column).Select(row => row[column]).ToArray())];

    /// <summary>Each is a variable's draws, less their mean.</summary>
    public static Metric Estimate(double[][] positions, double[][] gradients, bool dense, Metric previous)
    {
        double[] scales = [.. positions.Select((values, i) => Math.Sqrt(TensorPrimitives.Norm<double>(values) / TensorPrimitives.Norm<double>(gradients[i])) is > 1e-12 and < 1e12 and var scale ? scale : previous.ScaleOf(i))];
        return (dense ? Dense(positions, gradients, scales) : null) ?? new(scales);
    }

    /// <summary>x = L·z, on four lanes.</summary>
    public void LanesToModel(ReadOnlySpan<double> standardized, Span<double> position) => Multiply(rows, fromDiagonal: false, standardized, position);

    /// <summary>The gradient in z is Lᵀ times that in x.</summary>
    public void LaneGradientsFromModel(ReadOnlySpan<double> gradient, Span<double> standardized) => Multiply(columns, fromDiagonal: true, gradient, standardized);

    public void ToModel(ReadOnlySpan<double> standardized, double[] position)
    {
        for (int i = 0; i < position.Length; i++)
        {
            position[i] = rows is null ? scales[i] * standardized[i] : Kernels.Dot(rows[i], standardized);
        }
    }

    public void FromModel(ReadOnlySpan<double> position, double[] standardized)
    {
        for (int i = 0; i < standardized.Length; i++)
        {
            standardized[i] = rows is null ? position[i] / scales[i] : (position[i] - Kernels.Dot(rows[i].AsSpan(0, i), standardized)) / rows[i][i];
        }
    }

    public void GradientToModel(ReadOnlySpan<double> standardized, double[] gradient)
    {
        for (int i = gradient.Length - 1; i >= 0; i--)
        {
            gradient[i] = columns is null ? standardized[i] / scales[i] : (standardized[i] - Kernels.Dot(columns[i].AsSpan(1), gradient.AsSpan(i + 1))) / columns[i][0];
        }
    }

    // With the gradients' covariance G = RRᵀ and the draws' C, the mean is R⁻ᵀ (RᵀCR)^½ R⁻¹.
    private static Metric? Dense(double[][] positions, double[][] gradients, double[] scales)
    {
        const double Ridge = 1e-5;
        int size = scales.Length, count = positions[0].Length;
        BandedMatrix Gram(double[][] vectors, Func<int, double> weight, double ridge)
        {
            var gram = BandedMatrix.Dense(size);
            for (int i = 0; i < size; i++)
            {
                for (int j = 0; j <= i; j++)
                {
                    gram[i, j] = gram[j, i] = (Kernels.Dot(vectors[i], vectors[j]) * weight(i) * weight(j)) + (i == j ? ridge : 0);
                }
            }

            return gram;
        }

        double[][] Columns(BandedMatrix factored) => [.. Enumerable.Range(0, size).Select(column => Enumerable.Range(0, size).Select(row => row < column ? 0 : factored.Lower(row, column)).ToArray())];
        var (draws, slopes) = (Gram(positions, i => 1 / (scales[i] * Math.Sqrt(count)), Ridge), Gram(gradients, i => scales[i] / Math.Sqrt(count), Ridge));
        if (!draws.Factor() || !slopes.Factor())
        {
            return null;
        }

        double[][] ofDraws = Columns(draws);
        var middle = Gram([.. Columns(slopes).Select(column => ofDraws.Select(other => Kernels.Dot(column, other)).ToArray())], _ => 1, 0);
        var spectrum = Matrix<double>.Build.Dense(size, size, (i, j) => middle[i, j]).Evd(Symmetricity.Symmetric);
        double[][] roots = [.. Enumerable.Range(0, size).Select(k => (spectrum.EigenVectors.Column(k) * Math.Pow(Math.Max(spectrum.EigenValues[k].Real, 1e-12), 0.25)).ToArray())];
        Array.ForEach(roots, root => slopes.SolveUpper(root));
        var mean = Gram([.. Enumerable.Range(0, size).Select(i => Array.ConvertAll(roots, root => root[i]))], i => scales[i], 0);
        return mean.Factor() ? new(scales, [.. Enumerable.Range(0, size).Select(row => Enumerable.Range(0, row + 1).Select(column => mean.Lower(row, column)).ToArray())]) : null;
    }

    private double ScaleOf(int variable) => scales[variable];

    private unsafe void Multiply(double[][]? triangle, bool fromDiagonal, ReadOnlySpan<double> input, Span<double> output)
    {
        var result = MemoryMarshal.Cast<double, Lanes>(output);
        fixed (double* start = input[..(scales.Length * FlatProgram.Lanes)])
        {
            for (int i = 0; i < scales.Length; i++)
            {
                if (triangle is null)
                {
                    result[i] = Vector256.Load(start + (4 * i)) * scales[i];
                    continue;
                }

                fixed (double* weights = triangle[i])
                {
                    result[i] = Combine(weights, triangle[i].Length, (Lanes*)start + (fromDiagonal ? i : 0));
                }
            }
        }
    }

    // Four sums at once hide the latency of the additions.
    private static unsafe Lanes Combine(double* weights, int count, Lanes* values)
    {
        Lanes first = default, second = default, third = default, fourth = default;
        nint j = 0;
        for (; j + 4 <= count; j += 4)
        {
            first = Vector256.MultiplyAddEstimate(Vector256.Create(weights[j]), values[j], first);
            second = Vector256.MultiplyAddEstimate(Vector256.Create(weights[j + 1]), values[j + 1], second);
            third = Vector256.MultiplyAddEstimate(Vector256.Create(weights[j + 2]), values[j + 2], third);
            fourth = Vector256.MultiplyAddEstimate(Vector256.Create(weights[j + 3]), values[j + 3], fourth);
        }

        for (; j < count; j++)
        {
            first = Vector256.MultiplyAddEstimate(Vector256.Create(weights[j]), values[j], first);
        }

        return first + second + (third + fourth);
    }
}
