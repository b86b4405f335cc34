using Weir.Inference;
using static Weir.Inference.Expr;

namespace Weir.Population;

/// <summary>P(class | age): the mass between a class's edges of a normal with mean L_a and SD CV × L_a. The two end classes are open.</summary>
internal sealed class AgeLengthKey
{
    /// <param name="meanLengths">By age; all positive.</param>
    /// <param name="cv">Positive.</param>
    /// <param name="innerEdges">The edges between classes, ascending: one fewer than the classes.</param>
    public AgeLengthKey(Expr meanLengths, Expr cv, double[] innerEdges)
    {
        int edges = innerEdges.Length, cells = meanLengths.Length * edges;
        var z = Outer(1 / (cv * meanLengths), innerEdges) - (1 / cv);

        // Φ(z) = [z > 0] ∓ Φ(−|z|). The two parts are differenced apart, or the upper tail would round to 0.
        Expr above = Step(z), sign = 1 - (2 * above);
        Expr Differences(Expr atEdges, double atInfinity)
        {
            var padded = Concat(atEdges, 0, atInfinity);
            IEnumerable<int> Edges(int shift) =>
                from age in Enumerable.Range(0, meanLengths.Length)
                from edge in Enumerable.Range(shift, edges + 1)
                select edge < 0 ? cells : edge == edges ? cells + 1 : (age * edges) + edge;
            return Gather(padded, Edges(0)) - Gather(padded, Edges(-1));
        }

        Shares = Differences(sign * NormalCumulative(sign * z), 0) + Differences(above, 1);
    }

    /// <summary>A row for each age, which sums to 1.</summary>
    public Expr Shares { get; }

    /// <summary>The mean at each age of something known by class: Σ_j P(j | a) x_j.</summary>
    public Expr MeanAtAge(Expr byClass) => RowProducts(Shares, byClass);

    /// <summary>Numbers at age spread over the classes: Σ_a N_a P(j | a).</summary>
    public Expr NumbersAtLength(Expr byAge) => ColumnProducts(Shares, byAge);
}
