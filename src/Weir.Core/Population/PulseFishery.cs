using Weir.Inference;
using static Weir.Inference.Expr;

namespace Weir.Population;

/// <summary>
/// One sex fished in a pulse at mid-year, which takes the fraction u of the fully selected fish (Pope 1972). Numbers are at the
/// start of the year, and per unfished recruit; age 0 does not spawn, since recruits come from the same year's spawners.
/// </summary>
internal sealed record PulseFishery(Expr Mortality, Expr Steepness, Expr Selectivity, Expr Weight, Expr SpawningWeight, bool PlusGroup)
{
    /// <summary>Every input, in the order that <see cref="From"/> takes: a root's residual may use only its own inputs.</summary>
    public Expr[] Vectors => [Mortality, Steepness, Selectivity, Weight, SpawningWeight];

    public Expr Unfished => Cohorts.Survivorship(Repeat(Mortality, Weight.Length), PlusGroup);

    public Expr UnfishedSpawners => Dot(Unfished, SpawningWeight);

    public PulseFishery From(Expr[] vectors) => new(vectors[0], vectors[1], vectors[2], vectors[3], vectors[4], PlusGroup);

    /// <summary>The biomass that u is a fraction of: e^(−M/2) Σ s w N.</summary>
    public Expr Vulnerable(Expr numbers) => Dot(numbers, Exp(-Mortality / 2) * Selectivity * Weight);

    /// <summary>Next year's numbers, the recruits being a multiple of Beverton and Holt's.</summary>
    public Expr Next(Expr numbers, Expr u, Expr multiplier)
    {
        var older = Cohorts.Older(numbers * (Exp(-Mortality) - (Exp(-Mortality) * Selectivity * u)), PlusGroup);
        return Concat(multiplier * new BevertonHolt(Steepness).Recruits(Dot(older, (SpawningWeight / UnfishedSpawners)[1..])), older);
    }

    /// <summary>The numbers that a constant u leads to.</summary>
    public Expr Equilibrium(Expr u)
    {
        var survivors = Cohorts.Survivorship(Mortality - Log(1 - (Selectivity * u)), PlusGroup);
        return survivors * new BevertonHolt(Steepness).EquilibriumRecruits(Dot(survivors, SpawningWeight) / UnfishedSpawners);
    }

    public Expr Yield(Expr u) => u * Vulnerable(Equilibrium(u));
}
