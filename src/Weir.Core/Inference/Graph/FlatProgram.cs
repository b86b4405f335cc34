using System.Runtime.InteropServices;

namespace Weir.Inference;

/// <summary>One step of a program. Places are offsets into a machine's memory.</summary>
internal readonly record struct Instruction(Operation Operation, int Target, int Length, int First, int FirstLength, int Second, int SecondLength, int Detail, object? Payload);

/// <summary>
/// The nodes that an output needs, as a flat list of instructions over one block of memory, in which a dead value's place is used
/// again. With four lanes, each element is four doubles, and one run is four evaluations. The instructions that do not depend on
/// the varying inputs come first, so that they run once for many directions. It never changes, so threads may share it.
/// </summary>
internal sealed class FlatProgram
{
    public const int Lanes = 4;

    private readonly Dictionary<int, Stack<int>> free = [];

    /// <summary>An input that is not listed is 0.</summary>
    public FlatProgram(Expr output, IReadOnlyList<Expr> inputs, int width = 1, IReadOnlyList<Expr>? varying = null)
    {
        varying ??= [];
        (Width, InputLength, VaryingLength, OutputLength) = (width, inputs.Sum(input => input.Length), varying.Sum(input => input.Length), output.Length);
        var last = output.Node ?? (output.Length == 0 ? (Expr)0 : output).In(new Graph());
        int[] places = new int[last.Graph.Count];
        bool[] varies = new bool[last.Graph.Count];
        Array.Fill(places, -1);
        foreach (var (position, input) in inputs.Concat(varying).Index())
        {
            if (input.Node is { } node && node.Graph == last.Graph)
            {
                (places[node.Id], varies[node.Id]) = (Size, position >= inputs.Count);
            }

            Size += input.Length * width;
        }

        Size = Padded(Size);
        var nodes = last.Graph.Needed(last);
        foreach (var node in nodes)
        {
            for (int position = 0; position < node.OperandCount; position++)
            {
                varies[node.Id] |= varies[node.Operand(position).Id];
            }

            if (node.Operation is Operation.Constant or Operation.Input && places[node.Id] < 0)
            {
                places[node.Id] = Allocate(node);
                Constants.Add((places[node.Id], node.Payload as double[] ?? []));
            }
        }

        nodes.RemoveAll(node => node.Operation is Operation.Input or Operation.Constant or Operation.Slice);
        Node[] steps = [.. nodes.Where(node => !varies[node.Id]), .. nodes.Where(node => varies[node.Id])];
        FirstVarying = steps.Count(node => !varies[node.Id]);
        Instructions = Schedule(steps, last, places, varies);
        Output = PlaceOf(last, places);
        Size += Lanes;
    }

    public int Width { get; }

    /// <summary>In elements, like the next two. The inputs start at 0, and the varying ones follow them.</summary>
    public int InputLength { get; }

    public int VaryingLength { get; }

    public int OutputLength { get; }

    public int Output { get; }

    /// <summary>In doubles.</summary>
    public int Size { get; private set; }

    public Instruction[] Instructions { get; }

    public int FirstVarying { get; }

    public List<(int Place, double[] Values)> Constants { get; } = [];

    /// <summary>Kernels work on whole vectors of four, so every place is padded to that.</summary>
    public static int Padded(int doubles) => (doubles + Lanes - 1) / Lanes * Lanes;

    // A slice is a view into its parent's place.
    private static Node Owner(Node node) => node.Operation == Operation.Slice ? node.First! : node;

    private int PlaceOf(Node node, int[] places) => places[Owner(node).Id] + (node.Operation == Operation.Slice ? node.Detail * Width : 0);

    private int Allocate(Node node)
    {
        int size = Padded(node.Length * Width);
        return free.TryGetValue(size, out var places) && places.TryPop(out int place) ? place : (Size = checked(Size + size)) - size;
    }

    private Instruction[] Schedule(Node[] steps, Node output, int[] places, bool[] varies)
    {
        const int Never = int.MaxValue;
        int[] lastUse = new int[places.Length];
        foreach (var (step, node) in steps.Index())
        {
            for (int position = 0; position < node.OperandCount; position++)
            {
                var owner = Owner(node.Operand(position));
                lastUse[owner.Id] = owner.Operation is Operation.Input or Operation.Constant || (varies[node.Id] && !varies[owner.Id]) ? Never : step;
            }
        }

        lastUse[Owner(output).Id] = Never;
        var instructions = new Instruction[steps.Length];
        foreach (var (step, node) in steps.Index())
        {
            places[node.Id] = Allocate(node);
            int Place(Node? operand) => operand is null ? 0 : PlaceOf(operand, places);
            object? payload = node.Payload is Piece[] pieces ? pieces.SelectMany(piece => new[] { Place(piece.Node), piece.Offset * Width, piece.Node.Length * Width }).ToArray() : node.Payload;
            instructions[step] = new(node.Operation, places[node.Id], node.Length, Place(node.First), node.First?.Length ?? 0, Place(node.Second), node.Second?.Length ?? 0, node.Detail, payload);
            for (int position = 0; position < node.OperandCount; position++)
            {
                var owner = Owner(node.Operand(position));
                if (lastUse[owner.Id] == step)
                {
                    lastUse[owner.Id] = Never;
                    (CollectionsMarshal.GetValueRefOrAddDefault(free, Padded(owner.Length * Width), out _) ??= new()).Push(places[owner.Id]);
                }
            }
        }

        return instructions;
    }
}
