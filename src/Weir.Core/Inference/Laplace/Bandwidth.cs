namespace Weir.Inference;

/// <summary>Finds the band of a Hessian from the graph: the first and last random effect on which each element of the gradient depends.</summary>
internal static class Bandwidth
{
    private static readonly Reach Nothing = new(int.MaxValue, -1);

    /// <summary>By element of an expression, the effects on which it may depend.</summary>
    public static Reach[] Reaches(Expr expression, IReadOnlyList<Expr> effects)
    {
        var reaches = new Dictionary<Node, Reach[]>();
        int size = 0;
        foreach (var block in effects.Where(block => block.Node is not null))
        {
            reaches[block.Node!] = [.. Enumerable.Range(size, block.Length).Select(position => new Reach(position, position))];
            size += block.Length;
        }

        foreach (var node in expression.Node?.Graph.Needed(expression.Node).Where(node => !Derivatives.IsFlat(node)) ?? [])
        {
            if (Enumerable.Range(0, node.OperandCount).Any(position => reaches.ContainsKey(node.Operand(position))))
            {
                reaches[node] = Propagate(node, reaches);
            }
        }

        return (expression.Node is { } last ? reaches.GetValueOrDefault(last) : null) ?? [.. Enumerable.Repeat(Nothing, expression.Length)];
    }

    /// <summary>The first column of each row that may be other than zero; it never decreases.</summary>
    public static int[] FirstColumns(Expr gradient, IReadOnlyList<Expr> effects)
    {
        var rows = Reaches(gradient, effects);
        int size = rows.Length;
        int[] first = new int[size];
        for (int row = size - 1; row >= 0; row--)
        {
            first[row] = Math.Min(Math.Min(row, rows[row].First), row + 1 < size ? first[row + 1] : row);
        }

        return first;
    }

    /// <summary>Groups of columns that share no row, so that one product with the Hessian gives all of a group's columns.</summary>
    public static int[][] Colours(BandedMatrix shape)
    {
        var colours = new List<List<int>>();
        for (int column = 0; column < shape.Size; column++)
        {
            var colour = colours.Find(columns => shape.Last[columns[^1]] < shape.First[column]);
            if (colour is null)
            {
                colours.Add(colour = []);
            }

            colour.Add(column);
        }

        return [.. colours.Select(columns => columns.ToArray())];
    }

    private static Reach[] Propagate(Node node, Dictionary<Node, Reach[]> reaches)
    {
        var result = new Reach[node.Length];
        Array.Fill(result, Nothing);
        for (int position = 0; position < node.OperandCount; position++)
        {
            if (!reaches.TryGetValue(node.Operand(position), out var operand))
            {
                continue;
            }

            bool pushes = node.Operation is Operation.Assemble or Operation.Scatter, picks = node.Operation is Operation.Slice or Operation.Gather || (node.Operation < Operation.Sum && operand.Length > 1);
            var whole = pushes || picks ? Nothing : operand.Aggregate(Nothing, (sum, reach) => sum | reach);
            for (int i = 0; i < (pushes ? operand.Length : node.Length); i++)
            {
                int target = !pushes ? i : node.Payload is Piece[] pieces ? pieces[position].Offset + i : ((int[])node.Payload!)[i];
                result[target] |= node.Operation switch
                {
                    _ when pushes => operand[i],
                    < Operation.Sum when operand.Length > 1 => operand[i],
                    Operation.Slice => operand[node.Detail + i],
                    Operation.Gather => operand[((int[])node.Payload!)[i]],
                    _ => whole,
                };
            }
        }

        return result;
    }

    public readonly record struct Reach(int First, int Last)
    {
        public int Width => Last < First ? 0 : Last - First + 1;

        public static Reach operator |(Reach a, Reach b) => new(Math.Min(a.First, b.First), Math.Max(a.Last, b.Last));
    }
}
