using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Weir.Inference;

/// <summary>A point of a trajectory, in the coordinates in which the metric is the identity.</summary>
internal sealed class Leaf(int size)
{
    public double[] Position { get; } = new double[size];

    public double[] Momentum { get; } = new double[size];

    /// <summary>Of the potential, which is minus the log density.</summary>
    public double[] Gradient { get; } = new double[size];

    public double Potential { get; set; }
}

/// <summary>
/// One chain of the no-U-turn sampler (Hoffman and Gelman 2014), with multinomial sampling (Betancourt 2017). It is written as a
/// coroutine that yields each point whose gradient it needs, so that four chains can share one run of a program's lanes.
/// </summary>
internal sealed class Chain(int size, RandomStream random)
{
    private const double Divergent = 1000;
    private readonly List<Leaf> leaves = [new(size)];
    private readonly Tree[] stack = new Tree[16];

    public Leaf Current => leaves[0];

    public RandomStream Random => random;

    public double StepSize { get; set; }

    /// <summary>The mean acceptance probability of the last transition's points.</summary>
    public double Acceptance { get; private set; }

    public bool Diverged { get; private set; }

    /// <summary>Makes the transitions, calling <paramref name="moved"/> after each. The caller fills the potential and gradient of each leaf yielded.</summary>
    public IEnumerable<Leaf> Advance(int transitions, int maxDepth, Action<int> moved)
    {
        yield return Current;
        for (int transition = 0; transition < transitions; transition++)
        {
            random.FillNormal(Current.Momentum);
            double energy = Current.Potential + (0.5 * Kernels.Dot(Current.Momentum, Current.Momentum)), accepted = 0;
            var whole = new Tree(0, 0, 0, 1, 0);
            int used = 1;
            bool stop = Diverged = false;
            for (int depth = 0; depth < maxDepth && !stop; depth++)
            {
                bool forward = random.NextDouble() < 0.5;
                double step = forward ? StepSize : -StepSize;
                int edge = forward ? whole.Right : whole.Left, height = 0;
                for (int built = 0; built < 1 << depth && !stop; built++, edge = used++)
                {
                    if (used == leaves.Count)
                    {
                        leaves.Add(new(size));
                    }

                    var leaf = leaves[used];
                    TensorPrimitives.MultiplyAdd(leaves[edge].Gradient, -step / 2, leaves[edge].Momentum, leaf.Momentum);
                    TensorPrimitives.MultiplyAdd(leaf.Momentum, step, leaves[edge].Position, leaf.Position);
                    yield return leaf;
                    TensorPrimitives.MultiplyAdd(leaf.Gradient, -step / 2, leaf.Momentum, leaf.Momentum);
                    double error = leaf.Potential + (0.5 * Kernels.Dot(leaf.Momentum, leaf.Momentum)) - energy;
                    stop = Diverged = !(error < Divergent) || double.IsInfinity(error);
                    double weight = stop ? 0 : Math.Exp(Math.Min(600, -error));
                    accepted += Math.Min(1, weight);

                    // Subtrees of equal depth merge as the bits of a counter carry.
                    stack[height++] = new(used, used, used, weight, 0);
                    for (; !stop && height > 1 && stack[height - 1].Depth == stack[height - 2].Depth; height--)
                    {
                        var (older, newer) = (stack[height - 2], stack[height - 1]);
                        (stack[height - 2], stop) = Merge(older, newer, forward, newer.Weight / (older.Weight + newer.Weight));
                    }
                }

                if (!stop)
                {
                    (whole, stop) = Merge(whole, stack[0], forward, stack[0].Weight / whole.Weight);
                }
            }

            (leaves[0], leaves[whole.Chosen]) = (leaves[whole.Chosen], leaves[0]);
            Acceptance = accepted / (used - 1);
            moved(transition);
        }
    }

    // Besides the whole, each half is tested with the nearest point of the other: a near-periodic orbit would slip past one test.
    private (Tree Merged, bool Turned) Merge(Tree older, Tree newer, bool forward, double chanceOfNewer)
    {
        var (left, right) = forward ? (older, newer) : (newer, older);
        bool turned = Turns(left.Left, right.Right) || (older.Depth > 0 && (Turns(left.Left, right.Left) || Turns(left.Right, right.Right)));
        return (new(left.Left, right.Right, random.NextDouble() < chanceOfNewer ? newer.Chosen : older.Chosen, older.Weight + newer.Weight, older.Depth + 1), turned);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Turns(int left, int right)
    {
        ReadOnlySpan<double> from = leaves[left].Position, to = leaves[right].Position, first = leaves[left].Momentum, second = leaves[right].Momentum;
        Vector256<double> along = default, other = default;
        int i = 0;
        for (; i + 4 <= size; i += 4)
        {
            var span = Vector256.Create(to[i..]) - Vector256.Create(from[i..]);
            (along, other) = (along + (span * Vector256.Create(first[i..])), other + (span * Vector256.Create(second[i..])));
        }

        double atLeft = Vector256.Sum(along), atRight = Vector256.Sum(other);
        for (; i < size; i++)
        {
            (atLeft, atRight) = (atLeft + ((to[i] - from[i]) * first[i]), atRight + ((to[i] - from[i]) * second[i]));
        }

        return atLeft < 0 || atRight < 0;
    }

    private readonly record struct Tree(int Left, int Right, int Chosen, double Weight, int Depth);
}
