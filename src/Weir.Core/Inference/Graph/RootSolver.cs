using static Weir.Inference.Expr;

namespace Weir.Inference;

/// <summary>
/// Solves residual(x, inputs) = 0 for a few unknowns inside a model, such as F from a catch. Newton's method finds the root x₀ and
/// the inverse Jacobian A as plain numbers. The graph then takes the steps x ← x − A·residual(x, inputs), which leave the value as
/// it is and each make one more order of its derivatives exact: the implicit function theorem, with no rule of its own.
/// An unknown whose root lies beyond a bound stays at the bound. Where Newton's method fails, the root is NaN.
/// </summary>
/// <param name="residual">It may use only its arguments and constants.</param>
/// <param name="start">Where every search begins.</param>
/// <param name="lower">The least value of every unknown.</param>
/// <param name="upper">The greatest.</param>
internal sealed class RootSolver(Func<Expr, Expr[], Expr> residual, double[] start, double lower = double.NegativeInfinity, double upper = double.PositiveInfinity)
{
    private FlatProgram? program;

    /// <summary>1 serves a reported value, 2 a Hessian, and 3 the Laplace approximation.</summary>
    public int Order { get; init; } = 2;

    /// <summary>It may be called many times, with inputs of the same lengths.</summary>
    public Expr Solve(params Expr[] inputs)
    {
        int size = start.Length;
        program ??= Compile(inputs);
        var all = Concat(inputs);
        if (all.Length != program.InputLength)
        {
            throw new ArgumentException("A solver's inputs keep the lengths of its first call.", nameof(inputs));
        }

        if (all.IsConstant)
        {
            var workspace = NewWorkspace();
            all.Values.CopyTo(workspace.Inputs);
            return workspace.Solve()[..size];
        }

        var found = Apply(Operation.Root, size + (size * size), all, payload: this);
        var root = found[..size];
        for (int order = 0; order < Order; order++)
        {
            root -= size == 1 ? found[1] * residual(root, inputs) : RowProducts(found[size..], residual(root, inputs));
        }

        return root;
    }

    public Workspace NewWorkspace() => new(new(program!), start, lower, upper);

    // The residual, then each column of its Jacobian.
    private FlatProgram Compile(Expr[] inputs)
    {
        var graph = new Graph();
        Expr[] known = [.. inputs.Select(input => graph.Input(input.Length))];
        Expr[] unknowns = [.. start.Select(_ => graph.Input(1))];
        var value = residual(Concat(unknowns), known);
        return new(Concat([value, .. unknowns.Select(unknown => Derivatives.Slope(value, unknown))]), known, varying: unknowns);
    }

    /// <summary>One thread's memory for solving.</summary>
    internal sealed class Workspace(Machine machine, double[] start, double lower, double upper)
    {
        private const int MostSteps = 100;
        private readonly int size = start.Length;
        private readonly double[] found = new double[start.Length * (start.Length + 1)];
        private readonly double[] step = new double[start.Length];
        private readonly bool[] held = new bool[start.Length];
        private double[]? solvedFor;

        public double[] Inputs { get; } = new double[machine.Program.InputLength];

        /// <summary>The root, then the inverse Jacobian by rows. The lanes of a Hessian repeat their inputs, and are solved once.</summary>
        public double[] Solve()
        {
            if (solvedFor is null || !Inputs.AsSpan().SequenceEqual(solvedFor))
            {
                Inputs.CopyTo(solvedFor ??= new double[Inputs.Length], 0);
                machine.Prepare(Inputs);
                if (!Search(machine.Varying))
                {
                    Array.Fill(found, double.NaN);
                }
            }

            return found;
        }

        private bool Search(Span<double> x)
        {
            start.CopyTo(x);
            double positiveAt = double.NaN, negativeAt = double.NaN;
            for (int steps = 0; steps < MostSteps; steps++)
            {
                var output = machine.RunVarying();

                // An unknown's own equation decides first whether it is held: the joint step towards a root that another cannot reach pushes all outward.
                for (int i = 0; i < size; i++)
                {
                    held[i] = IsOutward(x[i], output[i] * output[size + (i * size) + i]);
                }

                while (NewtonStep(output, x))
                {
                }

                double largest = 0;
                for (int i = 0; i < size; i++)
                {
                    found[i] = Math.Clamp(x[i] - step[i], lower, upper);
                    largest = Math.Max(largest, Math.Abs(found[i] - x[i]) / (Math.Abs(x[i]) + 1e-4));
                }

                if (largest < 1e-10)
                {
                    return true;
                }

                // Once a single unknown's root is bracketed, a step that leaves the bracket is replaced by its middle.
                (positiveAt, negativeAt) = output[0] > 0 ? (x[0], negativeAt) : (positiveAt, x[0]);
                if (size == 1 && !double.IsNaN(positiveAt + negativeAt) && !((found[0] - positiveAt) * (found[0] - negativeAt) < 0))
                {
                    found[0] = (positiveAt + negativeAt) / 2;
                    if (Math.Abs(positiveAt - negativeAt) < 1e-13 * Math.Abs(found[0]))
                    {
                        return true;
                    }
                }
                else if (double.IsNaN(largest))
                {
                    return false;
                }

                found.AsSpan(0, size).CopyTo(x);
            }

            return false;
        }

        private bool IsOutward(double x, double fall) => (x >= upper && fall < 0) || (x <= lower && fall > 0);

        // Inverts the Jacobian of the unknowns that are not held, by Gauss and Jordan's sweeps. True if one more must be held.
        private bool NewtonStep(ReadOnlySpan<double> output, ReadOnlySpan<double> x)
        {
            var inverse = found.AsSpan(size);
            for (int cell = 0; cell < inverse.Length; cell++)
            {
                var (row, column) = Math.DivRem(cell, size);
                inverse[cell] = held[row] || held[column] ? 0 : output[size + (column * size) + row];
            }

            for (int pivot = 0; pivot < size; pivot++)
            {
                if (!held[pivot])
                {
                    Sweep(inverse, pivot);
                }
            }

            bool changed = false;
            for (int i = 0; i < size; i++)
            {
                step[i] = held[i] ? 0 : Kernels.Dot(inverse.Slice(i * size, size), output);
                bool outward = IsOutward(x[i], step[i]);
                (held[i], changed) = (held[i] || outward, changed || outward);
            }

            return changed;
        }

        private void Sweep(Span<double> matrix, int pivot)
        {
            var pivotRow = matrix.Slice(pivot * size, size);
            double reciprocal = 1 / pivotRow[pivot];
            pivotRow[pivot] = 1;
            foreach (ref double cell in pivotRow)
            {
                cell *= reciprocal;
            }

            for (int row = 0; row < size; row++)
            {
                double factor = matrix[(row * size) + pivot];
                for (int column = 0; column < size && row != pivot; column++)
                {
                    matrix[(row * size) + column] = (column == pivot ? 0 : matrix[(row * size) + column]) - (factor * pivotRow[column]);
                }
            }
        }
    }
}
