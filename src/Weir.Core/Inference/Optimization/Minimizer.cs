using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.InteropServices;

namespace Weir.Inference;

/// <summary>Where a search ended. <see cref="Hessian"/> is in the <see cref="Free"/> variables, and factored; null unless positive definite.</summary>
internal sealed record Minimum(double[] Point, double Value, double MaxGradient, int[] Free, BandedMatrix? Hessian)
{
    /// <summary>It ended where the objective has no meaning, and so has no value.</summary>
    public bool Singular { get; init; }
}

/// <summary>
/// Minimises within bounds: BFGS along the projected path (Nocedal and Wright 2006), started afresh from the exact Hessian until
/// Newton's step is negligible. A variable whose bounds are equal is a constant.
/// </summary>
internal sealed class Minimizer(IObjective objective, double[] lower, double[] upper, double maxStep, CancellationToken cancellation)
{
    private const int MostRounds = 15;
    private const double Tolerance = 1e-7;
    private readonly int[] movable = [.. Enumerable.Range(0, lower.Length).Where(i => lower[i] < upper[i])];
    private double[] x = [], gradient = new double[lower.Length], trial = new double[lower.Length], trialGradient = new double[lower.Length];
    private double value;
    private BandedMatrix inverse = BandedMatrix.Dense(0);

    private double MaxGradient
    {
        get
        {
            double largest = 0;
            foreach (int i in movable)
            {
                largest = IsFree(i) && Math.Abs(gradient[i]) > largest ? Math.Abs(gradient[i]) : largest;
            }

            return largest;
        }
    }

    /// <summary>Goes most of the way, and takes no Hessian: for a first phase, or one start of many.</summary>
    public Minimum Approach(double[] start, BandedMatrix? curvature = null, double tolerance = 1e-2)
    {
        x = [.. start.Select((coordinate, i) => Math.Clamp(coordinate, lower[i], upper[i]))];
        value = Evaluate(x, gradient);
        if (double.IsFinite(value))
        {
            bool informed = curvature?.Size == movable.Length;
            Descend(movable, informed ? curvature : null, 150 + (4 * movable.Length), tolerance);
        }

        return new([.. x], value, double.IsFinite(value) ? MaxGradient : double.NaN, [.. movable.Where(IsFree)], null);
    }

    /// <summary><paramref name="curvature"/>, the factored Hessian of a like problem, shortens the way.</summary>
    public Minimum Minimize(double[] start, BandedMatrix? curvature = null)
    {
        var found = Approach(start, curvature, 1e-4);
        BandedMatrix? hessian = null;
        for (int round = 0; round < MostRounds && double.IsFinite(value); round++)
        {
            double[] before = [.. x];
            double valueBefore = value;
            int[] inside = [.. movable.Where(IsFree)];
            hessian?.Release();
            hessian = objective.Hessian(x, inside);
            double ridge = hessian.FactorDamped();
            bool near = MaxGradient < 1e-3 && ridge == 0;
            if (!near || !Polish(inside, hessian))
            {
                Descend(inside, double.IsNaN(ridge) ? null : hessian, near ? 5 : 30 + movable.Length, Tolerance);
            }

            // The Hessian stands if the point has since moved a negligible part of a standard error.
            bool settled = valueBefore - value < 1e-8 + (1e-13 * Math.Abs(value)) && inside.SequenceEqual(movable.Where(IsFree));
            found = new([.. x], value, MaxGradient, inside, ridge == 0 && (settled || before.SequenceEqual(x)) ? hessian : null);
            if (settled || (round == MostRounds - 1 && ridge == 0))
            {
                return found with { Hessian = ridge == 0 ? hessian : null };
            }
        }

        return found;
    }

    /// <summary>The sizes of the Hessian's diagonal, as a factored matrix; null if they are not finite.</summary>
    public BandedMatrix? Diagonal(double[] point)
    {
        var hessian = objective.Hessian([.. point.Select((coordinate, i) => Math.Clamp(coordinate, lower[i], upper[i]))], movable);
        var diagonal = new BandedMatrix([.. Enumerable.Range(0, movable.Length)]);
        for (int k = 0; k < movable.Length; k++)
        {
            diagonal[k, k] = Math.Max(Math.Abs(hessian[k, k]), 1e-6);
        }

        hessian.Release();
        return diagonal.Factor() ? diagonal : null;
    }

    private bool IsFree(int i) => !((x[i] <= lower[i] && gradient[i] > 0) || (x[i] >= upper[i] && gradient[i] < 0));

    private double Evaluate(double[] point, double[] slope)
    {
        cancellation.ThrowIfCancellationRequested();
        double found = objective.Evaluate(point, slope);
        return double.IsFinite(found) && Array.TrueForAll(movable, i => double.IsFinite(slope[i])) ? found : double.PositiveInfinity;
    }

    // The inverse Hessian is kept over all movable variables, with zeros in the rows of those held at a bound.
    private void Reset(int[] variables, BandedMatrix? factored)
    {
        inverse = BandedMatrix.Dense(movable.Length);
        if (factored?.Size == movable.Length)
        {
            factored.InvertInto(inverse);
            return;
        }

        var block = factored is null ? null : BandedMatrix.Dense(variables.Length);
        factored?.InvertInto(block!);
        int[] places = [.. variables.Select(variable => Array.BinarySearch(movable, variable))];
        double guess = 1 / Math.Max(1, MaxGradient);
        for (int row = 0; row < places.Length; row++)
        {
            inverse[places[row], places[row]] = guess;
            for (int column = 0; block is not null && column < places.Length; column++)
            {
                inverse[places[row], places[column]] = block[row, column];
            }
        }

        block?.Release();
    }

    // So near the minimum one Newton step is mostly enough, and it spares inverting the Hessian.
    private bool Polish(int[] variables, BandedMatrix hessian)
    {
        if (MaxGradient > Tolerance && variables.Length == movable.Length)
        {
            double[] step = Array.ConvertAll(movable, i => -gradient[i]);
            hessian.Solve(step);
            Search(step);
        }

        return MaxGradient <= Tolerance;
    }

    // From the factored Hessian in some of the variables, or with none from a multiple of the identity.
    private void Descend(int[] variables, BandedMatrix? factored, int iterations, double tolerance)
    {
        Reset(variables, factored);
        int size = movable.Length, stalls = 0;
        double[] slope = new double[size], step = new double[size], change = new double[size], product = new double[size];
        for (int iteration = 0; iteration < iterations && MaxGradient > tolerance && stalls < 3; iteration++)
        {
            for (int k = 0; k < size; k++)
            {
                slope[k] = IsFree(movable[k]) ? gradient[movable[k]] : 0;
            }

            ChooseStep(slope, step);
            double before = value, gradientBefore = MaxGradient;
            if (!Search(step))
            {
                break;
            }

            // Search has swapped the buffers: the trial ones now hold the point that was left.
            for (int k = 0; k < size; k++)
            {
                (step[k], change[k]) = (x[movable[k]] - trial[movable[k]], inverse[k, k] == 0 ? 0 : gradient[movable[k]] - trialGradient[movable[k]]);
            }

            stalls = before - value < 1e-12 * (1 + Math.Abs(value)) && MaxGradient > gradientBefore / 2 ? stalls + 1 : 0;
            Update(step, change, product, rescale: factored is null && iteration == 0);
        }

        inverse.Release();
    }

    // Holds at its bound each variable that the gradient or the step would push past it.
    private void ChooseStep(double[] slope, double[] step)
    {
        int size = movable.Length;
        double typical = double.PositiveInfinity;
        for (int k = 0; k < size; k++)
        {
            typical = inverse[k, k] > 0 && inverse[k, k] < typical ? inverse[k, k] : typical;
        }

        typical = double.IsFinite(typical) ? typical : 1 / Math.Max(1, MaxGradient);
        for (int k = 0; k < size; k++)
        {
            if (!IsFree(movable[k]))
            {
                Hold(k);
            }
            else if (!(inverse[k, k] > 0))
            {
                inverse[k, k] = typical;
            }
        }

        for (bool again = true; again;)
        {
            again = false;
            for (int k = 0; k < size; k++)
            {
                step[k] = -Kernels.Dot(inverse.Row(k), slope);
            }

            for (int k = 0; k < size && !again; k++)
            {
                if (again = (x[movable[k]] <= lower[movable[k]] && step[k] < 0) || (x[movable[k]] >= upper[movable[k]] && step[k] > 0))
                {
                    Hold(k);
                }
            }
        }
    }

    // H − H e eᵀH / (eᵀH e) is the inverse of the Hessian of the other variables.
    private void Hold(int k)
    {
        if (inverse[k, k] == 0)
        {
            return;
        }

        double[] column = [.. inverse.Row(k)];
        for (int row = 0; row < column.Length; row++)
        {
            TensorPrimitives.MultiplyAdd(column, -column[row] / column[k], inverse.Row(row), inverse.Row(row));
            inverse[row, k] = 0;
        }

        inverse.Row(k).Clear();
    }

    // Backtracks until the value falls enough (Armijo), and first lengthens a step at whose end the slope is still steep.
    private bool Search(double[] step)
    {
        double slope = Enumerable.Range(0, step.Length).Sum(k => step[k] * gradient[movable[k]]), longest = maxStep / Math.Abs(TensorPrimitives.MaxMagnitude<double>(step));
        double length = Math.Min(1, longest), noise = 1e-13 * (1 + Math.Abs(value)), accepted = 0, acceptedValue = value;
        for (int tries = 0; tries < 40 && slope < 0; tries++)
        {
            double found = Try(step, length), expected = 0, slopeAtEnd = 0;
            foreach (int i in movable)
            {
                (expected, slopeAtEnd) = (expected + (gradient[i] * (trial[i] - x[i])), slopeAtEnd + (trialGradient[i] * (trial[i] - x[i])));
            }

            // Within rounding of the minimum the values tell nothing, and only the slope shows progress.
            bool falls = found <= Math.Min(acceptedValue, value + (1e-4 * Math.Min(0, expected))) || (-expected < 1e3 * noise && found <= value + (1e3 * noise) && Math.Abs(slopeAtEnd) < -expected);
            if (falls && slopeAtEnd < 0.9 * expected && tries == Math.Round(Math.Log(length, 4)) && length * 4 <= longest && tries < 8)
            {
                (accepted, acceptedValue, length) = (length, found, length * 4);
            }
            else if (falls || accepted > 0)
            {
                value = falls ? found : Try(step, accepted);
                (x, trial, gradient, trialGradient) = (trial, x, trialGradient, gradient);
                return true;
            }
            else if (-expected < noise && expected <= 0)
            {
                return false;
            }
            else
            {
                length *= double.IsFinite(found) ? Math.Clamp(-slope * length / (2 * (found - value - (slope * length))), 0.1, 0.5) : 0.25;
            }
        }

        return false;
    }

    private double Try(double[] step, double length)
    {
        x.CopyTo(trial, 0);
        for (int k = 0; k < step.Length; k++)
        {
            trial[movable[k]] = Math.Clamp(x[movable[k]] + (length * step[k]), lower[movable[k]], upper[movable[k]]);
        }

        return Evaluate(trial, trialGradient);
    }

    // H ← (I − ρ s yᵀ) H (I − ρ y sᵀ) + ρ s sᵀ, with ρ = 1/(sᵀy); skipped where the curvature is not positive.
    private void Update(double[] step, double[] change, double[] product, bool rescale)
    {
        double curvature = Kernels.Dot(step, change);
        if (!(curvature > 1e-10 * TensorPrimitives.Norm<double>(step) * TensorPrimitives.Norm<double>(change)))
        {
            return;
        }

        for (int k = 0; k < step.Length; k++)
        {
            // The first step measures the stiffest direction. Too long a step is mended at once, and too short a one only slowly.
            inverse[k, k] = rescale && inverse[k, k] > 0 ? Math.Min(1, 30 * Kernels.Dot(step, step) / curvature) : inverse[k, k];
            product[k] = Kernels.Dot(inverse.Row(k), change);
        }

        double weight = (1 + (Kernels.Dot(change, product) / curvature)) / curvature;
        for (int k = 0; k < step.Length; k++)
        {
            AddMultiples(inverse.Row(k), step, (weight * step[k]) - (product[k] / curvature), product, -step[k] / curvature);
        }
    }

    // row += a x + b y, in one pass: with many variables, the update costs more than the gradient.
    private static void AddMultiples(Span<double> row, double[] x, double a, double[] y, double b)
    {
        var rows = MemoryMarshal.Cast<double, Vector<double>>(row);
        ReadOnlySpan<Vector<double>> first = MemoryMarshal.Cast<double, Vector<double>>(x.AsSpan()), second = MemoryMarshal.Cast<double, Vector<double>>(y.AsSpan());
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] += (first[i] * a) + (second[i] * b);
        }

        for (int i = rows.Length * Vector<double>.Count; i < row.Length; i++)
        {
            row[i] += (x[i] * a) + (y[i] * b);
        }
    }
}
