namespace Weir.Inference;

/// <summary>
/// A number or a vector in a model. Arithmetic is element by element, and a single number stands for every element. An expression
/// made only of constants is computed at once and needs no graph, so one formula serves a fit and a plain calculation alike.
/// </summary>
internal readonly partial struct Expr
{
    // Null for a number, a double[] for a constant vector, else a Node.
    private readonly object? body;
    private readonly double number;

    public Expr(Node node) => (body, number) = node.Operation != Operation.Constant ? (node, 0) : node.Length == 1 ? (null, ((double[])node.Payload!)[0]) : (node.Payload, 0.0);

    private Expr(double value) => number = value;

    private Expr(double[] values) => (body, number) = values.Length == 1 ? (null, values[0]) : (values, 0.0);

    public static Expr Empty { get; } = new(Array.Empty<double>());

    public int Length => body is null ? 1 : body is Node node ? node.Length : ((double[])body).Length;

    public Node? Node => body as Node;

    public bool IsConstant => body is not Inference.Node;

    /// <summary>The values of a constant, not to be changed. Those of anything else come from a fit.</summary>
    public double[] Values => body is null ? [number] : body as double[] ?? throw new InvalidOperationException("Only a constant has values of its own.");

    /// <summary>The value of a constant number.</summary>
    public double Value => body is null ? number : throw new InvalidOperationException("Only a constant number has a value of its own.");

    public Expr this[int index] => Slice(index, 1);

    public static implicit operator Expr(double value) => new(value);

    public static implicit operator Expr(double[] values) => new((double[])values.Clone());

    public static Expr operator +(Expr a, Expr b) =>
        a.body is null && b.body is null ? a.number + b.number
        : a.Is(0) ? b
        : b.Is(0) ? a
        : b.Node is { Operation: Operation.Negate } negated ? a - new Expr(negated.First!)
        : a.Node is { Operation: Operation.Negate } first && b.Node is not null ? b - new Expr(first.First!)
        : Pairwise(Operation.Add, a, b);

    public static Expr operator -(Expr a, Expr b) =>
        a.body is null && b.body is null ? a.number - b.number
        : a.Is(0) ? -b
        : b.Is(0) ? a
        : b.Node is { Operation: Operation.Negate } negated ? Pairwise(Operation.Add, a, new(negated.First!))
        : Pairwise(Operation.Subtract, a, b);

    public static Expr operator *(Expr a, Expr b) =>
        a.body is null && b.body is null ? a.number * b.number
        : b.body is null ? b * a
        : a.Is(1) ? b
        : a.Is(-1) ? -b
        : a.Is(0) && !b.IsConstant ? Repeat(0, b.Length)
        : Pairwise(Operation.Multiply, a, b);

    public static Expr operator /(Expr a, Expr b) =>
        a.body is null && b.body is null ? a.number / b.number
        : !a.IsConstant && !a.Is(1) && (b.IsConstant || (b.Length == 1 && a.Length > 1)) ? a * (1 / b)
        : a.Is(0) && !b.IsConstant ? Repeat(0, b.Length)
        : Pairwise(Operation.Divide, a, b);

    public static Expr operator -(Expr a) => a.Node is { Operation: Operation.Negate } negated ? new(negated.First!) : Each(Operation.Negate, a);

    public Expr Slice(int start, int length)
    {
        if (start < 0 || length < 0 || start + length > Length)
        {
            throw new ArgumentOutOfRangeException(nameof(start), $"Elements {start} to {start + length - 1} of a vector of {Length}.");
        }

        return length == Length ? this : length == 0 ? Empty : Node switch
        {
            null => new(Values[start..(start + length)]),
            { Operation: Operation.Slice } outer => new Expr(outer.First!).Slice(outer.Detail + start, length),
            { Operation: Operation.Repeat } repeated => Repeat(new(repeated.First!), length),
            { Operation: Operation.Assemble, Detail: 1, Payload: Piece[] pieces } when PieceAt(pieces, start) is var piece && start + length <= piece.Offset + piece.Node.Length =>
                new Expr(piece.Node).Slice(start - piece.Offset, length),
            _ => Apply(Operation.Slice, length, this, detail: start),
        };
    }

    public Expr[] Elements()
    {
        var whole = this;
        return [.. Enumerable.Range(0, Length).Select(index => whole[index])];
    }

    public bool Is(double value) => body is null && number == value;

    /// <summary>This expression as a node of a graph, even if it is a constant.</summary>
    public Node In(Graph graph) => body switch
    {
        null => graph.Constant(number),
        double[] values => graph.Constant(values),
        _ => Node!.Graph == graph ? Node : throw new InvalidOperationException("An expression of one model was used in another, or in a root's residual without being one of its inputs."),
    };

    /// <summary>Records an operation, or computes it now if its operands are constants.</summary>
    public static Expr Apply(Operation operation, int length, Expr first, Expr? second = null, int detail = 0, object? payload = null) =>
        length == 0 ? Empty
        : (first.Node ?? second?.Node)?.Graph is { } graph ? new(graph.Record(operation, length, first.In(graph), second?.In(graph), detail, payload))
        : new(Machine.Compute(operation, length, first.Values, second?.Values, detail, payload));

    private static Piece PieceAt(Piece[] pieces, int position)
    {
        int low = 0;
        for (int high = pieces.Length; high - low > 1;)
        {
            int middle = (low + high) / 2;
            (low, high) = pieces[middle].Offset <= position ? (middle, high) : (low, middle);
        }

        return pieces[low];
    }

    private static Expr Pairwise(Operation operation, Expr a, Expr b)
    {
        if (a.Length != b.Length && a.Length != 1 && b.Length != 1)
        {
            throw new ArgumentException($"{operation} of vectors of {a.Length} and {b.Length} elements.");
        }

        bool swap = operation is Operation.Add or Operation.Multiply && a.Node?.Id > b.Node?.Id;
        return Apply(operation, a.Length == 1 ? b.Length : a.Length, swap ? b : a, swap ? a : b);
    }

    private static Expr Each(Operation operation, Expr a, int order = 0) => a.body is null ? Functions.Of(operation, a.number, order) : Apply(operation, a.Length, a, detail: order);
}
