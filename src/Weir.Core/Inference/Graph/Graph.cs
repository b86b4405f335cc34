using System.Runtime.InteropServices;

namespace Weir.Inference;

/// <summary>The nodes of one model, in order of creation. Equal subexpressions share a node. One thread records into it at a time.</summary>
internal sealed class Graph
{
    private readonly List<Node> nodes = [];
    private readonly Dictionary<Node, Expr> directions = [];
    private readonly Dictionary<long, Node> numbers = [];
    private readonly Dictionary<double[], Node> vectors = new(new ByContent());

    // The operations with no payload, as their ids plus 1, by open addressing. A dictionary took ten times the memory, and a
    // large model's time went into touching it.
    private int[] shared = new int[64];
    private int sharedCount;

    public int Count => nodes.Count;

    public Node this[int id] => nodes[id];

    public Expr Input(int length) => length == 0 ? Expr.Empty : new(Append(new(this, Count, Operation.Input, length)));

    public Node Constant(double value) =>
        CollectionsMarshal.GetValueRefOrAddDefault(numbers, BitConverter.DoubleToInt64Bits(value), out _) ??= Append(new(this, Count, Operation.Constant, 1) { Payload = new[] { value } });

    public Node Constant(double[] values) =>
        CollectionsMarshal.GetValueRefOrAddDefault(vectors, values, out _) ??= Append(new(this, Count, Operation.Constant, values.Length) { Payload = values });

    public Node Record(Operation operation, int length, Node? first, Node? second, int detail, object? payload)
    {
        if (payload is not null)
        {
            return Append(new(this, Count, operation, length) { First = first, Second = second, Detail = detail, Payload = payload });
        }

        int slot = SlotOf(operation, length, first!, second, detail);
        if (shared[slot] > 0)
        {
            return nodes[shared[slot] - 1];
        }

        var node = Append(new(this, Count, operation, length) { First = first, Second = second, Detail = detail });
        shared[slot] = Count;
        if (++sharedCount > shared.Length / 2)
        {
            Grow();
        }

        return node;
    }

    /// <summary>An input for a change in another. It is always the same one, so that the derivatives of several outputs share their nodes.</summary>
    public Expr DirectionOf(Node input) => directions.TryGetValue(input, out var direction) ? direction : directions[input] = Input(input.Length);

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

    // Where such a node is, or else belongs.
    private int SlotOf(Operation operation, int length, Node first, Node? second, int detail)
    {
        int mask = shared.Length - 1, slot = HashCode.Combine(operation, first.Id, second?.Id ?? length, detail) & mask;
        while (shared[slot] > 0 && nodes[shared[slot] - 1] is var other
            && !(other.First == first && other.Second == second && other.Operation == operation && other.Length == length && other.Detail == detail))
        {
            slot = (slot + 1) & mask;
        }

        return slot;
    }

    private void Grow()
    {
        shared = new int[4 * shared.Length];
        foreach (var node in nodes.Where(node => node is { First: not null, Payload: null }))
        {
            shared[SlotOf(node.Operation, node.Length, node.First!, node.Second, node.Detail)] = node.Id + 1;
        }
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
