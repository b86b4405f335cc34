namespace Weir.Inference;

// The functions that models are written with: `using static Weir.Inference.Expr`.
internal readonly partial struct Expr
{
    public static Expr Exp(Expr x) => Each(Operation.Exp, x);

    public static Expr Log(Expr x) => x.Node is { Operation: Operation.Exp } exponential ? new(exponential.First!) : Each(Operation.Log, x);

    public static Expr Sqrt(Expr x) => Each(Operation.Sqrt, x);

    public static Expr Square(Expr x) => x * x;

    /// <summary>The base is positive; or zero, if it is a constant or the power is 1, 2 or 3.</summary>
    public static Expr Pow(Expr x, Expr power) =>
        power.Is(1) ? x : power.Is(2) ? x * x : power.Is(3) ? x * x * x
        : x.IsConstant && x.Values.Contains(0) ? Step(x) * Exp(power * Log(x + (1 - Step(x))))
        : Exp(power * Log(x));

    public static Expr Max(Expr a, Expr b) => a.body is null && b.body is null ? Math.Max(a.number, b.number) : Pairwise(Operation.Max, a, b);

    public static Expr Min(Expr a, Expr b) => -Max(-a, -b);

    public static Expr Clamp(Expr x, Expr low, Expr high) => Min(Max(x, low), high);

    /// <summary>1 where x &gt; 0, else 0. Its derivative is 0.</summary>
    public static Expr Step(Expr x) => Each(Operation.Step, x);

    /// <summary>1/(1 + e^−x).</summary>
    public static Expr Logistic(Expr x) => Each(Operation.Logistic, x);

    /// <summary>ln(1 + e^x), without overflow.</summary>
    public static Expr Softplus(Expr x) => Each(Operation.Softplus, x);

    /// <summary>Φ(x).</summary>
    public static Expr NormalCumulative(Expr x) => Each(Operation.NormalCumulative, x);

    /// <summary>ln Φ(x), exact in the lower tail.</summary>
    public static Expr LogNormalCumulative(Expr x) => Each(Operation.LogNormalCumulative, x);

    /// <summary>ln Γ(x), or its derivative of some order.</summary>
    public static Expr LogGamma(Expr x, int order = 0) => Each(Operation.LogGamma, x, order);

    /// <summary>(e^x − 1)/x, which is 1 at 0; or its derivative of some order.</summary>
    public static Expr ExpRelative(Expr x, int order = 0) => Each(Operation.ExpRelative, x, order);

    public static Expr Sum(Expr x) => x.Length switch
    {
        0 => 0,
        1 => x,
        _ when x.Node is { Operation: Operation.Multiply } product =>
            product.First!.Length == product.Second!.Length ? Apply(Operation.Dot, 1, new(product.First), new(product.Second)) : Sum(new Expr(product.First)) * Sum(new Expr(product.Second)),
        _ => Apply(Operation.Sum, 1, x),
    };

    /// <summary>Several vectors of one length, added element by element.</summary>
    public static Expr Total(IEnumerable<Expr> terms) => terms.Aggregate((Expr)0, (sum, term) => sum + term);

    public static Expr Mean(Expr x) => Sum(x) / x.Length;

    public static Expr Dot(Expr a, Expr b) => Sum(a * b);

    /// <summary>Element i is the sum of elements 0..i; or, from the end, of i..last.</summary>
    public static Expr RunningSum(Expr x, bool fromEnd = false) => x.Length < 2 ? x : Apply(Operation.RunningSum, x.Length, x, detail: fromEnd ? 1 : 0);

    /// <summary>A number as a vector; a vector of that length stays as it is.</summary>
    public static Expr Repeat(Expr x, int length) =>
        x.Length == length ? x : x.Length == 1 ? Apply(Operation.Repeat, length, x) : throw new ArgumentException($"A vector of {x.Length} elements where {length} are needed.");

    public static Expr Concat(params IEnumerable<Expr> parts)
    {
        var pieces = new List<(Expr Part, int Offset)>();
        int length = 0;
        foreach (var part in parts.Where(part => part.Length > 0))
        {
            pieces.Add((part, length));
            length += part.Length;
        }

        return Assemble(length, pieces, endToEnd: true);
    }

    /// <summary>Zeros, with each part added at its offset.</summary>
    public static Expr Assemble(int length, IReadOnlyList<(Expr Part, int Offset)> pieces, bool endToEnd = false)
    {
        if (pieces is [var only] && only.Part.Length == length)
        {
            return only.Part;
        }

        if (pieces.Select(piece => piece.Part.Node).FirstOrDefault(node => node is not null)?.Graph is { } graph)
        {
            return new(graph.Record(Operation.Assemble, length, null, null, endToEnd ? 1 : 0, pieces.Select(piece => new Piece(piece.Part.In(graph), piece.Offset)).ToArray()));
        }

        double[] values = new double[length];
        foreach (var (part, offset) in pieces)
        {
            var place = values.AsSpan(offset, part.Length);
            System.Numerics.Tensors.TensorPrimitives.Add(place, part.Values, place);
        }

        return new(values);
    }

    /// <summary>Element i of the result is x[positions[i]].</summary>
    public static Expr Gather(Expr x, IEnumerable<int> positions)
    {
        int[] picked = Within([.. positions], x.Length);
        return picked.Length == 0 ? Empty
            : x.Length == 1 ? Repeat(x, picked.Length)
            : picked.Index().All(entry => entry.Item == picked[0] + entry.Index) ? x.Slice(picked[0], picked.Length)
            : Apply(Operation.Gather, picked.Length, x, payload: picked);
    }

    /// <summary>Sums by group: x[i] is added to element positions[i] of a vector of zeros.</summary>
    public static Expr Scatter(Expr x, IEnumerable<int> positions, int length)
    {
        int[] groups = Within([.. positions], length);
        return groups.Length == 0 ? Repeat(0, length) : Apply(Operation.Scatter, length, Repeat(x, groups.Length), payload: groups);
    }

    /// <summary>Matrix times vector: Σ_j M[i, j]·v[j] for each row i. A matrix is its rows, end to end.</summary>
    public static Expr RowProducts(Expr matrix, Expr vector) => Apply(Operation.RowProducts, OtherSide(matrix, vector), matrix, vector);

    /// <summary>Vector times matrix: Σ_i v[i]·M[i, j] for each column j.</summary>
    public static Expr ColumnProducts(Expr matrix, Expr vector) => Apply(Operation.ColumnProducts, OtherSide(matrix, vector), matrix, vector);

    /// <summary>The matrix M[i, j] = rows[i]·columns[j].</summary>
    public static Expr Outer(Expr rows, Expr columns) => Apply(Operation.Outer, rows.Length * columns.Length, rows, columns);

    private static int OtherSide(Expr matrix, Expr vector) =>
        matrix.Length % vector.Length == 0 ? matrix.Length / vector.Length : throw new ArgumentException($"A matrix of {matrix.Length} elements has no side of {vector.Length}.");

    private static int[] Within(int[] positions, int length) =>
        positions.All(position => position >= 0 && position < length) ? positions : throw new ArgumentOutOfRangeException(nameof(positions), $"A position outside a vector of {length}.");
}
