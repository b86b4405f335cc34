using System.Runtime.InteropServices;

namespace Weir.Inference;

/// <summary>The nodes of one model, in order of creation. Equal subexpressions share a node. One thread records into it at a time.</summary>
internal sealed class Graph
{
    private readonly List<Node> nodes = [];
    private readonly Dictionary<(Operation, int, int, int, int), Node> shared = [];
    private readonly Dictionary<long, Node> numbers = [];
    private readonly Dictionary<double[], Node> vectors = new(new ByContent());

    public int Count => nodes.Count;

    public Node this[int id] => nodes[id];

    public Expr Input(int length) => length == 0 ? Expr.Empty : new(Append(new(this, Count, Operation.Input, length)));

    public Node Constant(double value) =>
        CollectionsMarshal.GetValueRefOrAddDefault(numbers, BitConverter.DoubleToInt64Bits(value), out _) ??= Append(new(this, Count, Operation.Constant, 1) { Payload = new[] { value } });

    public Node Constant(double[] values) =>
        CollectionsMarshal.GetValueRefOrAddDefault(vectors, values, out _) ??= Append(new(this, Count, Operation.Constant, values.Length) { Payload = values });

    public Node Record(Operation operation, int length, Node? first, Node? second, int detail, object? payload)
    {
        Node Make() => Append(new(this, Count, operation, length) { First = first, Second = second, Detail = detail, Payload = payload });
        return payload is not null ? Make() : CollectionsMarshal.GetValueRefOrAddDefault(shared, (operation, length, first!.Id, second?.Id ?? -1, detail), out _) ??= Make();
    }

    /// <summary>The nodes from <paramref name="firstId"/> on that an output needs, in order.</summary>
    public List<Node> Needed(Node output, int firstId = 0)
    {
        bool[] wanted = new bool[Math.Max(0, output.Id + 1 - firstId)];
        var needed = new List<Node>();
        for (int id = output.Id; id >= firstId; id--)
        {
            if (id == output.Id || wanted[id - firstId])
            {
                var node = nodes[id];
                needed.Add(node);
                for (int position = 0; position < node.OperandCount; position++)
                {
                    if (node.Operand(position).Id >= firstId)
                    {
                        wanted[node.Operand(position).Id - firstId] = true;
                    }
                }
            }
        }

        needed.Reverse();
        return needed;
    }

    private Node Append(Node node)
    {
        nodes.Add(node);
        return node;
    }

    private sealed class ByContent : IEqualityComparer<double[]>
    {
        public bool Equals(double[]? x, double[]? y) => ReferenceEquals(x, y) || x.AsSpan().SequenceEqual(y);

        public int GetHashCode(double[] obj) => HashCode.Combine(obj.Length, obj[0], obj[obj.Length / 3], obj[obj.Length / 2], obj[^1]);
    }
}
