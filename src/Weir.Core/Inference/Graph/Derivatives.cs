using MathNet.Numerics;
using static Weir.Inference.Expr;

namespace Weir.Inference;

/// <summary>
/// Differentiates graph to graph, so that a derivative can be differentiated again. While they are worked out, an adjoint or a
/// tangent of length 1 stands for every element of its node.
/// </summary>
internal static class Derivatives
{
    /// <summary>The gradient of a number in each of the inputs, by reverse accumulation.</summary>
    public static Expr[] Gradient(Expr output, IReadOnlyList<Expr> inputs)
    {
        // By node; the default is 0.
        var adjoints = new Expr[(output.Node?.Id ?? -1) + 1];
        if (output.Node is { } last)
        {
            var nodes = last.Graph.Needed(last);
            bool[] active = Active(nodes, inputs);
            var slices = new Dictionary<Node, List<(Expr, int)>>();
            adjoints[last.Id] = 1;
            void Add(Node node, Expr share) => adjoints[node.Id] += share;
            foreach (var node in Enumerable.Reverse(nodes).Where(node => active[node.Id]))
            {
                // The adjoints of a vector's slices are placed in one step, or the cost would be quadratic.
                if (slices.Remove(node, out var pieces))
                {
                    Add(node, Assemble(node.Length, pieces));
                }

                var adjoint = adjoints[node.Id];
                if (adjoint.Is(0) || node.Operation == Operation.Input)
                {
                    continue;
                }

                if (node.Operation == Operation.Slice)
                {
                    slices.TryAdd(node.First!, []);
                    slices[node.First!].Add((Repeat(adjoint, node.Length), node.Detail));
                    continue;
                }

                for (int position = 0; position < node.OperandCount; position++)
                {
                    if (active[node.Operand(position).Id])
                    {
                        Add(node.Operand(position), Backward(node, position, adjoint));
                    }
                }
            }
        }

        return [.. inputs.Select(input => Repeat(input.Node is { } node ? adjoints.ElementAtOrDefault(node.Id) : 0, input.Length))];
    }

    /// <summary>The change in an output for a change in the inputs along the directions, by forward accumulation.</summary>
    public static Expr Directional(Expr output, IReadOnlyList<Expr> inputs, IReadOnlyList<Expr> directions)
    {
        int first = inputs.Min(input => input.Node?.Id) ?? int.MaxValue;
        if (output.Node is not { } last || last.Id < first)
        {
            return Repeat(0, output.Length);
        }

        // By node, from the first input on; the default is 0.
        var tangents = new Expr[last.Id - first + 1];
        Expr TangentOf(Node node) => node.Id < first ? 0 : tangents[node.Id - first];
        foreach (var (input, direction) in inputs.Zip(directions).Where(pair => pair.First.Node?.Id <= last.Id))
        {
            tangents[input.Node!.Id - first] = direction;
        }

        foreach (var node in last.Graph.Needed(last, first).Where(node => TangentOf(node).Is(0) && !IsFlat(node)))
        {
            Expr tangent = 0;
            if (node.Payload is Piece[] pieces)
            {
                (Expr, int)[] moved = [.. pieces.Where(piece => !TangentOf(piece.Node).Is(0)).Select(piece => (Repeat(TangentOf(piece.Node), piece.Node.Length), piece.Offset))];
                tangent = moved.Length == 0 ? 0 : Assemble(node.Length, moved, endToEnd: node.Detail == 1 && moved.Length == pieces.Length);
            }
            else
            {
                for (int position = 0; position < node.OperandCount; position++)
                {
                    tangent += TangentOf(node.Operand(position)) is var change && change.Is(0) ? 0 : Forward(node, position, change);
                }
            }

            tangents[node.Id - first] = !tangent.IsConstant || (!tangent.Is(0) && tangent.Values.AsSpan().ContainsAnyExcept(0.0)) ? tangent : 0;
        }

        return Repeat(tangents[^1], last.Length);
    }

    /// <summary>dy/dx, for a y that was built from the single number x, which is no constant.</summary>
    public static Expr Slope(Expr y, Expr x) => x.IsConstant ? throw new ArgumentException("A constant has no slope.", nameof(x)) : Directional(y, [x], [1]);

    public static bool IsFlat(Node node) => node.Operation is Operation.Step or Operation.Root or Operation.Constant or Operation.Input;

    private static bool[] Active(List<Node> nodes, IReadOnlyList<Expr> inputs)
    {
        bool[] active = new bool[nodes[^1].Graph.Count];
        foreach (var input in inputs.Where(input => input.Node is not null))
        {
            active[input.Node!.Id] = true;
        }

        foreach (var node in nodes.Where(node => !IsFlat(node)))
        {
            for (int position = 0; position < node.OperandCount; position++)
            {
                active[node.Id] |= active[node.Operand(position).Id];
            }
        }

        return active;
    }

    /// <summary>A change times the partial derivative of an element-wise node in one operand. It serves both directions.</summary>
    private static Expr Scaled(Node node, int position, Expr change)
    {
        Expr y = new(node), a = new(node.First!), b = node.Second is null ? default : new(node.Second);
        Expr LogNormalDensity() => (-0.5 * a * a) - Constants.LogSqrt2Pi;
        return node.Operation switch
        {
            Operation.Add => change,
            Operation.Subtract => position == 0 ? change : -change,
            Operation.Multiply => change * (position == 0 ? b : a),
            Operation.Divide => position == 0 ? change / b : -(change / b * y),
            Operation.Max => change * (position == 0 ? Step(a - b) : 1 - Step(a - b)),
            Operation.Negate => -change,
            Operation.Exp => change * y,
            Operation.Log => change / a,
            Operation.Sqrt => change * (0.5 / y),
            Operation.Logistic => change * (y * (1 - y)),
            Operation.Softplus => change * Logistic(a),
            Operation.NormalCumulative => change * Exp(LogNormalDensity()),
            Operation.LogNormalCumulative => change * Exp(LogNormalDensity() - y),
            Operation.LogGamma => change * LogGamma(a, node.Detail + 1),
            _ => change * ExpRelative(a, node.Detail + 1),
        };
    }

    private static Expr Forward(Node node, int position, Expr change)
    {
        if (node.Operation < Operation.Sum)
        {
            return Scaled(node, position, change);
        }

        var whole = Repeat(change, node.Operand(position).Length);
        Expr first = position == 0 ? whole : new(node.First!);
        Expr? second = node.Second is null ? default(Expr?) : position == 1 ? whole : new(node.Second);
        return node.Operation switch
        {
            Operation.Repeat => change,
            Operation.Slice => whole.Slice(node.Detail, node.Length),
            _ => Apply(node.Operation, node.Length, first, second, node.Detail, node.Payload),
        };
    }

    private static Expr Backward(Node node, int position, Expr adjoint)
    {
        var operand = node.Operand(position);
        Expr Whole() => Repeat(adjoint, node.Length);
        Expr Other() => new(position == 0 ? node.Second! : node.First!);
        Expr Summed(Expr share) => operand.Length == node.Length ? share : share.Length == 1 ? share * node.Length : Sum(share);
        return node.Operation switch
        {
            < Operation.Sum => Summed(Scaled(node, position, adjoint)),
            Operation.Sum => adjoint,
            Operation.Repeat => Summed(adjoint),
            Operation.Assemble => adjoint.Length == 1 ? adjoint : adjoint.Slice(((Piece[])node.Payload!)[position].Offset, operand.Length),
            Operation.Gather => Apply(Operation.Scatter, operand.Length, Whole(), payload: node.Payload),
            Operation.Scatter => adjoint.Length == 1 ? adjoint : Apply(Operation.Gather, operand.Length, adjoint, payload: node.Payload),
            Operation.RunningSum => RunningSum(Whole(), fromEnd: node.Detail == 0),
            Operation.Dot => adjoint * Other(),
            Operation.RowProducts => position == 0 ? Outer(Whole(), Other()) : ColumnProducts(Other(), Whole()),
            Operation.ColumnProducts => position == 0 ? Outer(Other(), Whole()) : RowProducts(Other(), Whole()),
            _ => position == 0 ? RowProducts(Whole(), Other()) : ColumnProducts(Whole(), Other()),
        };
    }
}
