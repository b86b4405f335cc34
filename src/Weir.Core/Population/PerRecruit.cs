using Weir.Inference;
using static Weir.Inference.Expr;

namespace Weir.Population;

/// <summary>One sex's vectors by age. The last age is a plus group.</summary>
/// <param name="Mortality">M: one number, or one for each age.</param>
/// <param name="Selectivity">s, so that Z = M + F s. With several fleets it is their sum, each weighted by its share of F.</param>
/// <param name="SelectedWeight">s times the weight of a fish caught, summed likewise.</param>
/// <param name="SpawningWeight">Maturity times weight, when the fish spawn.</param>
internal sealed record AgeSchedule(Expr Mortality, Expr Selectivity, Expr SelectedWeight, Expr SpawningWeight)
{
    public Expr TotalMortality(Expr f) => Mortality + (f * Selectivity);

    public Expr Survivorship(Expr f) => Cohorts.Survivorship(TotalMortality(f));
}

/// <summary>Sums over the life of one recruit under a constant F (Thompson and Bell 1934).</summary>
/// <param name="Sexes">One schedule; or the females' and then the males', each with half of the recruits.</param>
/// <param name="SpawningTime">τ, the share of the year that has passed at spawning.</param>
internal sealed record PerRecruit(IReadOnlyList<AgeSchedule> Sexes, double SpawningTime = 0)
{
    /// <summary>Every vector, in the order that <see cref="From"/> takes: a root's residual may use only its own inputs.</summary>
    public Expr[] Vectors => [.. Sexes.SelectMany(sex => new[] { sex.Mortality, sex.Selectivity, sex.SelectedWeight, sex.SpawningWeight })];

    /// <summary>The same sums over other vectors.</summary>
    public PerRecruit From(IEnumerable<Expr> vectors) => this with { Sexes = [.. vectors.Chunk(4).Select(sex => new AgeSchedule(sex[0], sex[1], sex[2], sex[3]))] };

    /// <summary>Y(F) = Σ l_a c_a (F s_a/Z_a)(1 − e^(−Z_a)), of both sexes.</summary>
    public Expr Yield(Expr f) => f * Total(Sexes.Select(sex => Dot(sex.Survivorship(f) * Baranov.MeanSurvival(sex.TotalMortality(f)), sex.SelectedWeight))) / Sexes.Count;

    /// <summary>The terms of <see cref="Spawning"/>, by age.</summary>
    public Expr SpawningAtAge(Expr f) => Sexes[0].Survivorship(f) * Exp(-SpawningTime * Sexes[0].TotalMortality(f)) * (Sexes[0].SpawningWeight / Sexes.Count);

    /// <summary>S(F) = Σ l_a e^(−τ Z_a) e_a, of the females.</summary>
    public Expr Spawning(Expr f) => Sum(SpawningAtAge(f));

    /// <summary>The spawning potential ratio, S(F)/S(0).</summary>
    public Expr Spr(Expr f) => Spawning(f) / Spawning(0);

    /// <summary>The equilibrium yield for each unfished recruit: Y(F) R(F)/R0.</summary>
    public Expr EquilibriumYield(Expr f, BevertonHolt recruitment) => Yield(f) * recruitment.EquilibriumRecruits(Spr(f));

    /// <summary>The equilibrium spawning biomass for each unfished recruit: S(F) R(F)/R0.</summary>
    public Expr EquilibriumSpawning(Expr f, BevertonHolt recruitment) => Spawning(f) * recruitment.EquilibriumRecruits(Spr(f));
}
