namespace Weir.Inference;

internal enum Operation : byte
{
    Input,
    Constant,

    // Element by element; an operand of length 1 stands for every element.
    Add,
    Subtract,
    Multiply,
    Divide,
    Max,
    Negate,
    Exp,
    Log,
    Sqrt,
    Step,
    Logistic,
    Softplus,
    NormalCumulative,
    LogNormalCumulative,

    // The derivative of order Node.Detail.
    LogGamma,
    ExpRelative,

    // Linear.
    Sum,
    Repeat,
    Slice,
    Assemble,
    Gather,
    Scatter,
    RunningSum,

    // Bilinear; a matrix is a vector of its rows.
    Dot,
    RowProducts,
    ColumnProducts,
    Outer,

    /// <summary>A root and the inverse of its Jacobian, found numerically and constant to every derivative.</summary>
    Root,
}

/// <summary>A vector placed at an offset in a longer one.</summary>
internal readonly record struct Piece(Node Node, int Offset);

/// <summary>One operation on vectors. Its operands come before it in its graph.</summary>
internal sealed class Node(Graph graph, int id, Operation operation, int length)
{
    public Graph Graph => graph;

    public int Id => id;

    public Operation Operation => operation;

    public int Length => length;

    public Node? First { get; init; }

    public Node? Second { get; init; }

    /// <summary>A slice's offset, a derivative's order, 1 for a running sum from the end, or 1 for pieces that lie end to end.</summary>
    public int Detail { get; init; }

    /// <summary>A constant's values, the positions of a gather or scatter, an assembly's pieces, or a root's solver.</summary>
    public object? Payload { get; init; }

    public int OperandCount => Payload is Piece[] pieces ? pieces.Length : Second is not null ? 2 : First is not null ? 1 : 0;

    public Node Operand(int position) => Payload is Piece[] pieces ? pieces[position].Node : position == 0 ? First! : Second!;
}
