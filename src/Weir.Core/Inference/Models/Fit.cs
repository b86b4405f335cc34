namespace Weir.Inference;

/// <summary>A fitted model, which gives any expression of its variables an estimate and an error.</summary>
internal abstract class Fit(Model model)
{
    private readonly OrderedDictionary<(string Name, int Length), Expr> futures = [];

    public Model Model => model;

    /// <summary>Every variable at the estimate, or at its posterior median, in the order of the model's blocks.</summary>
    public abstract double[] Point { get; }

    /// <summary>An expression at <see cref="Point"/>, with every future error at 0.</summary>
    public double[] Values(Expr expression) => model.ValuesAt(Point, expression);

    /// <summary>Several expressions, in one run of the model.</summary>
    public double[][] ValuesOfEach(params IReadOnlyList<Expr> expressions) => Values(Expr.Concat(expressions)).Cut(expressions.Select(expression => expression.Length));

    public double Value(Expr expression) => Values(expression).Single();

    /// <summary>Each element with its error. One call for many elements costs little more than one for a single element.</summary>
    /// <param name="expression">What to estimate.</param>
    /// <param name="scaleOf">By element, the scale on which a likelihood fit's interval is symmetric; by default the log.</param>
    public abstract Uncertain[] Estimate(Expr expression, Func<int, Scale>? scaleOf = null);

    /// <summary>
    /// Independent standard normal errors of the future, for a projection: drawn afresh for each posterior draw, or 0 with an SD of 1
    /// in a likelihood fit. The same name and length give the same errors.
    /// </summary>
    public Expr FutureErrors(string name, int length) => futures.TryGetValue((name, length), out var errors) ? errors : futures[(name, length)] = model.Graph.Input(length);

    /// <summary>The future errors that an expression uses.</summary>
    protected (string Name, Expr Errors)[] FuturesIn(Expr expression)
    {
        HashSet<Node> needed = futures.Count == 0 || expression.Node is null ? [] : [.. model.Graph.Needed(expression.Node).Where(node => node.Operation == Operation.Input)];
        return [.. futures.Where(future => future.Value.Node is { } node && needed.Contains(node)).Select(future => (future.Key.Name, future.Value))];
    }
}
