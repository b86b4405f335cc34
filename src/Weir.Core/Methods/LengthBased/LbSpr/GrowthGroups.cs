using Weir.Inference;
using Weir.Population;
using static Weir.Inference.Expr;

namespace Weir.Methods.LengthBased;

/// <summary>Numbers per recruit by length class, in 13 groups that each grow to their own asymptote (Hordyk et al. 2016).</summary>
internal sealed class GrowthGroups
{
    private const int Count = 13;
    private readonly double mOverK;
    private readonly Group[] groups;

    public GrowthGroups(LengthClasses sampled, double linf, double cv, double mOverK, Ogive maturity, double fecundityExponent)
    {
        (this.mOverK, Classes) = (mOverK, sampled.Extended((linf * (1 + (2 * cv))) + sampled.Width));
        double[] edges = Classes.Edges;
        groups =
        [
            .. Sample.Grid(-2, 2, Count).Select(z =>
            {
                double asymptote = Math.Max(linf * (1 + (cv * z)), 1e-9 * linf);
                double[] crossed = [.. edges.Skip(1).TakeWhile(edge => edge < asymptote).Select((edge, index) => Math.Log((asymptote - edge) / (asymptote - edges[index])))];
                Expr lengths = Classes.Middles[..(crossed.Length + 1)];
                return new Group(Math.Exp(-z * z / 2), crossed, maturity.At(lengths * (linf / asymptote)) * Pow(lengths / linf, fecundityExponent));
            }),
        ];
    }

    public LengthClasses Classes { get; }

    /// <summary>The shares of the catch, given F/M by class and the selectivity that picks the sample.</summary>
    public Expr CatchShares(Expr fishing, Expr selectivity)
    {
        var caught = selectivity * Assemble(Classes.Count, [.. groups.Select(group => (Numbers(group, fishing), 0))]);
        return caught / Sum(caught);
    }

    public Expr Spr(Expr fishing) => Eggs(fishing) / Eggs(new double[Classes.Count]);

    private Expr Eggs(Expr fishing) => Total(groups.Select(group => Dot(Numbers(group, fishing), group.Fecundity)));

    // N_j = N_(j−1) ((Λ − E_j)/(Λ − E_(j−1)))^ζ at the edges; a class holds those that die in it, over ζ = Z/K.
    private Expr Numbers(Group group, Expr fishing)
    {
        var zOverK = (mOverK * (1 + fishing))[..(group.LogRatios.Length + 1)];
        var survivors = group.LogRatios.Length == 0 ? Empty : group.Share * Exp(RunningSum(zOverK[..^1] * group.LogRatios));
        return (Concat(group.Share, survivors) - Concat(survivors, 0)) / zOverK;
    }

    /// <param name="Share">Of the recruits, up to a constant.</param>
    /// <param name="LogRatios">ln((Λ − E_j)/(Λ − E_(j−1))), for each class that the group grows out of.</param>
    /// <param name="Fecundity">For each class that it reaches.</param>
    private sealed record Group(double Share, double[] LogRatios, Expr Fecundity);
}
