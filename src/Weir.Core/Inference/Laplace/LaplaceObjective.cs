using System.Numerics.Tensors;
using MathNet.Numerics;

namespace Weir.Inference;

/// <summary>
/// L(θ) = J(θ, û) + ½ ln det H − (d/2) ln 2π, where û minimises J over the d random effects and H is its Hessian in them.
/// The gradient is exact (Kristensen et al. 2016): with s = tr(H⁻¹H), H⁻¹ held, dL/dθ = J_θ + ½ s_θ − J_θu H⁻¹ ½ s_u.
/// </summary>
internal sealed class LaplaceObjective : IObjective
{
    private readonly int count;
    private readonly GraphObjective joint;
    private readonly Machine curvature, trace;
    private readonly BandedMatrix inverse;
    private readonly int[][] colours;
    private readonly double[] point, gradient, trialGradient, step, before, half, traceLanes, fallback;
    private double[] anchor;
    private double best = double.PositiveInfinity;
    private FoldWatch fold = new();
    private bool factored;

    public LaplaceObjective(Expr value, IReadOnlyList<Expr> parameters, IReadOnlyList<Expr> effects, double[] effectStarts)
    {
        Expr[] all = [.. parameters, .. effects];
        var graph = effects.First(block => block.Node is not null).Node!.Graph;
        count = parameters.Sum(block => block.Length);
        joint = new(value, all);
        var slope = Expr.Concat(Derivatives.Gradient(value, effects));
        Expr[] directions = [.. effects.Select(block => graph.Input(block.Length))];
        var product = Derivatives.Directional(slope, effects, directions);
        var weights = graph.Input(slope.Length);
        curvature = new(new(product, all, FlatProgram.Lanes, directions));
        trace = new(new(Expr.Concat(Derivatives.Gradient(Expr.Dot(weights, product), all)), all, FlatProgram.Lanes, [.. directions, weights]));
        Curvature = new(Bandwidth.FirstColumns(slope, effects));
        inverse = new(Curvature.First);
        colours = Bandwidth.Colours(Curvature);
        (point, gradient, trialGradient, step) = (new double[count + slope.Length], new double[count + slope.Length], new double[count + slope.Length], new double[slope.Length]);
        (before, half, traceLanes) = (new double[step.Length], new double[point.Length], new double[point.Length * FlatProgram.Lanes]);
        (anchor, fallback) = ([.. effectStarts], effectStarts);
    }

    /// <summary>H, factored, at the point last evaluated.</summary>
    public BandedMatrix Curvature { get; private set; }

    /// <summary>θ and û, as last evaluated.</summary>
    public ReadOnlySpan<double> Point => point;

    public GraphObjective Joint => joint;

    /// <summary>The search has run to where H is singular. Until it starts afresh, no point has a value.</summary>
    public bool IsSingular => fold.Reached;

    public static LaplaceObjective Of(Model model)
    {
        Block[] effects = [.. model.Blocks.Where(block => block.IsRandom && block.Start.Length > 0)];
        return new(model.Objective, [.. model.Blocks.Where(block => !block.IsRandom).Select(block => block.Input)], [.. effects.Select(block => block.Input)], [.. effects.SelectMany(block => block.Start)]);
    }

    /// <summary>Each inner search starts from the effects of the best point so far. This starts afresh from others.</summary>
    public void StartFrom(ReadOnlySpan<double> effects) => (anchor, best, factored, fold) = (effects.ToArray(), double.PositiveInfinity, false, new());

    /// <summary>The objective has changed: the next point is the best, whatever its value, and its search starts from the last best.</summary>
    public void Forget() => StartFrom(anchor);

    /// <summary>Gives the factored H away, to a fit that outlives further evaluations.</summary>
    public BandedMatrix DetachCurvature()
    {
        var detached = Curvature;
        (Curvature, factored) = (new(detached.First), false);
        return detached;
    }

    public double Evaluate(ReadOnlySpan<double> x, Span<double> outerGradient)
    {
        if (IsSingular)
        {
            return double.NaN;
        }

        x.CopyTo(point);
        double inner = SolveInner(anchor);
        if (!double.IsFinite(inner = double.IsFinite(inner) || double.IsFinite(best) ? inner : SolveInner(fallback)))
        {
            factored = false;
            fold.Failed(x);
            return double.NaN;
        }

        double value = inner + (0.5 * Curvature.LogDeterminant) - (step.Length * Constants.LogSqrt2Pi);
        FindHalfTraceGradient();
        Curvature.Solve(half.AsSpan(count));
        double[] result = new double[count];
        joint.HessianTimes(point, 1, (_, direction) => half.AsSpan(count).CopyTo(direction.AsSpan(count)), (_, product) => TensorPrimitives.Subtract(half.AsSpan(0, count), product.AsSpan(0, count), result));
        TensorPrimitives.Add(result, gradient.AsSpan(0, count), outerGradient);
        if (value < best)
        {
            best = value;
            point.AsSpan(count).CopyTo(anchor);
            fold.Improved(x, Math.Sqrt(TensorPrimitives.SumOfSquares<double>(outerGradient)));
        }

        return value;
    }

    /// <summary>By central differences of the exact gradient: a fourth derivative would cost more.</summary>
    public BandedMatrix Hessian(double[] x, int[] free)
    {
        const double Step = 1e-4;
        var hessian = BandedMatrix.Dense(free.Length);
        double[] moved = [.. x], above = new double[count], below = new double[count];
        foreach (var (column, variable) in free.Index())
        {
            moved[variable] = x[variable] + Step;
            double sum = Evaluate(moved, above);
            moved[variable] = x[variable] - Step;
            sum += Evaluate(moved, below);
            moved[variable] = x[variable];
            foreach (var (row, other) in free.Index())
            {
                double half = double.IsFinite(sum) ? (above[other] - below[other]) / (4 * Step) : double.NaN;
                hessian[row, column] += half;
                hessian[column, row] += half;
            }
        }

        return hessian;
    }

    // Newton's method. A gradient costs a small part of a Hessian, so an old factor serves for as long as it converges fast.
    private double SolveInner(double[] start)
    {
        var effects = point.AsSpan(count);
        start.CopyTo(effects);
        double value = joint.Evaluate(point, gradient), previous = double.PositiveInfinity, ridge = 0;
        bool fresh = false;

        // Once a point is known, a step that needs many factors was too long, and a shorter one is cheaper.
        int factorsLeft = double.IsFinite(best) ? 25 : int.MaxValue;
        for (int iteration = 0; iteration < 300 && double.IsFinite(value); iteration++)
        {
            if (!factored && (fresh = true) && (factorsLeft-- == 0 || double.IsNaN(ridge = Refactor())))
            {
                break;
            }

            gradient.AsSpan(count).CopyTo(step);
            Curvature.Solve(step);
            double decrement = Kernels.Dot(step, gradient.AsSpan(count));
            if (fresh && decrement < 1e-16)
            {
                return ridge == 0 ? value : double.NaN;
            }

            bool slow = decrement > 0.3 * previous || decrement < 1e-19;
            if (fresh && previous < 1e-11 && slow)
            {
                return ridge == 0 ? value : double.NaN;
            }

            double? lower = slow && !fresh ? null : Step(value, decrement, fresh ? 30 : 1);
            if (lower is null && fresh)
            {
                break;
            }

            (value, previous, factored, fresh) = (lower ?? value, lower is null ? previous : decrement, lower is not null && ridge == 0, false);
        }

        return double.NaN;
    }

    private double? Step(double value, double decrement, int tries)
    {
        var effects = point.AsSpan(count);
        effects.CopyTo(before);
        for (double length = Math.Min(1, 4 / Math.Abs(TensorPrimitives.MaxMagnitude<double>(step))); tries-- > 0; length /= 2)
        {
            TensorPrimitives.MultiplyAdd(step, -length, before, effects);
            double found = joint.Evaluate(point, trialGradient);
            if (found <= value - (1e-4 * length * decrement) || (decrement < 1e-8 && found < value + 1e-8))
            {
                trialGradient.CopyTo(gradient, 0);
                return found;
            }
        }

        before.CopyTo(effects);
        return null;
    }

    private double Refactor()
    {
        curvature.Prepare(point);
        ForEachColumn(curvature, null, (column, lane, output) => Machine.FromLane(output[(Curvature.First[column] * FlatProgram.Lanes)..], lane, Curvature.Row(column)));
        double ridge = Curvature.FactorDamped();
        factored = !double.IsNaN(ridge);
        return ridge;
    }

    // tr(H⁻¹ dH) = Σ over colours of wᵀ dH v, where v marks the colour's columns and w holds those columns of H⁻¹.
    private void FindHalfTraceGradient()
    {
        Curvature.InvertInto(inverse);
        trace.Prepare(point);
        Array.Clear(traceLanes);
        Array.Clear(half);
        ForEachColumn(trace, (column, lane, varying) => Machine.ToLane(inverse.Row(column), varying[((step.Length + inverse.First[column]) * FlatProgram.Lanes)..], lane), null, traceLanes);
        for (int i = 0; i < traceLanes.Length; i++)
        {
            half[i / FlatProgram.Lanes] += traceLanes[i] / 2;
        }
    }

    // Runs a machine on four colours at a time, their columns marked in its first varying inputs.
    private void ForEachColumn(Machine machine, Action<int, int, Span<double>>? mark, Action<int, int, Span<double>>? after, double[]? total = null)
    {
        foreach (int[][] group in colours.Chunk(FlatProgram.Lanes))
        {
            machine.Varying.Clear();
            for (int lane = 0; lane < group.Length; lane++)
            {
                foreach (int column in group[lane])
                {
                    machine.Varying[(column * FlatProgram.Lanes) + lane] = 1;
                    mark?.Invoke(column, lane, machine.Varying);
                }
            }

            var output = machine.RunVarying();
            for (int lane = 0; lane < group.Length && after is not null; lane++)
            {
                foreach (int column in group[lane])
                {
                    after(column, lane, output);
                }
            }

            if (total is not null)
            {
                TensorPrimitives.Add(total, output, total);
            }
        }
    }
}
