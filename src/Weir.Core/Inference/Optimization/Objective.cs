namespace Weir.Inference;

/// <summary>A function to minimise.</summary>
internal interface IObjective
{
    /// <summary>The value, with the gradient written; anything but a finite number where it has none.</summary>
    double Evaluate(ReadOnlySpan<double> x, Span<double> gradient);

    /// <summary>The Hessian in some of the variables.</summary>
    BandedMatrix Hessian(double[] x, int[] free);
}

/// <summary>An expression of some inputs, with its exact gradient and Hessian.</summary>
internal sealed class GraphObjective : IObjective
{
    private readonly IReadOnlyList<Expr> inputs;
    private readonly Machine gradientMachine;
    private readonly Expr gradient;
    private Machine? curvatureMachine;

    public GraphObjective(Expr value, IReadOnlyList<Expr> inputs)
    {
        this.inputs = inputs;
        gradient = Expr.Concat(Derivatives.Gradient(value, inputs));
        gradientMachine = new(new(Expr.Concat(value, gradient), inputs));
    }

    /// <summary>On four lanes: the change in an output along directions, given as the varying inputs.</summary>
    public static Machine Directional(Expr output, IReadOnlyList<Expr> inputs)
    {
        Expr[] directions = [.. inputs.Select(input => input.Node?.Graph.DirectionOf(input.Node) ?? input)];
        return new(new(Derivatives.Directional(output, inputs, directions), inputs, FlatProgram.Lanes, directions));
    }

    public double Evaluate(ReadOnlySpan<double> x, Span<double> gradient)
    {
        var output = gradientMachine.Run(x);
        output[1..].CopyTo(gradient);
        return output[0];
    }

    /// <summary>The Hessian at x times each of several vectors.</summary>
    public void HessianTimes(ReadOnlySpan<double> x, int count, Action<int, double[]> write, Action<int, double[]> read)
    {
        curvatureMachine ??= Directional(gradient, inputs);
        curvatureMachine.Prepare(x);
        curvatureMachine.ForEachDirection(count, write, read);
    }

    public BandedMatrix Hessian(double[] x, int[] free)
    {
        var hessian = BandedMatrix.Dense(free.Length);
        HessianTimes(x, free.Length, (column, direction) => direction[free[column]] = 1, (column, product) =>
        {
            for (int row = 0; row < free.Length; row++)
            {
                hessian[column, row] = product[free[row]];
            }
        });
        return hessian;
    }

    /// <summary>Frees the Hessian's memory, which is several times the gradient's.</summary>
    public void ReleaseCurvature()
    {
        curvatureMachine?.Release();
        curvatureMachine = null;
    }
}
