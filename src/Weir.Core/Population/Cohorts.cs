using Weir.Inference;
using static Weir.Inference.Expr;

namespace Weir.Population;

/// <summary>Numbers at age. With a plus group the last age keeps its survivors; without one they die.</summary>
internal static class Cohorts
{
    /// <summary>The ages 0 to <paramref name="oldest"/>.</summary>
    public static double[] Ages(int oldest) => [.. Enumerable.Range(0, oldest + 1).Select(age => (double)age)];

    /// <summary>l_0 = 1 and l_(a+1) = l_a e^(−Z_a), for Z by age; a plus group's is divided by 1 − e^(−Z_A).</summary>
    public static Expr Survivorship(Expr z, bool plusGroup = true)
    {
        var survivors = Exp(-Concat(0, RunningSum(z[..^1])));
        return plusGroup ? Concat(survivors[..^1], survivors[^1] / (1 - Exp(-z[^1]))) : survivors;
    }

    /// <summary>Next year's numbers: the recruits, then this year's survivors, each a year older.</summary>
    public static Expr Aged(Expr recruits, Expr survivors, bool plusGroup = true) => Concat(recruits, Older(survivors, plusGroup));

    /// <summary>Next year's numbers of several sexes, end to end, each with a plus group. Each has 0 at age 0.</summary>
    public static Expr OlderBySex(Expr survivors, int ages) =>
        Scatter(survivors, Enumerable.Range(0, survivors.Length).Select(place => place % ages == ages - 1 ? place : place + 1), survivors.Length);

    /// <summary>Next year's numbers from age 1 on.</summary>
    public static Expr Older(Expr survivors, bool plusGroup = true) => plusGroup ? Concat(survivors[..^2], survivors[^2] + survivors[^1]) : survivors[..^1];
}
