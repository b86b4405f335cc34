using Weir.Inference;

namespace Weir.Results;

/// <summary>How a projection fishes.</summary>
internal abstract record Policy;

internal sealed record FixedCatch(double Catch) : Policy
{
    /// <summary>It is in the unit of MSY, even where <see cref="Findings.CountsProjectedCatch"/>.</summary>
    public bool IsYield { get; init; }
}

/// <summary>The analysis's own rate: a fishing mortality or a harvest fraction.</summary>
internal sealed record FixedRate(double Rate) : Policy;

/// <summary>Each fleet's catch, of one sex or (empty) of both.</summary>
internal sealed record CatchByFleet(IReadOnlyList<(string Fleet, string Sex, double Catch)> Catches) : Policy;

/// <summary>A hockey stick between two operational control points.</summary>
internal sealed record HarvestRule(double Lower, double Upper, double MinRate, double MaxRate) : Policy
{
    public Expr RateAt(Expr stock) => MinRate + ((MaxRate - MinRate) * Expr.Clamp((stock - Lower) / (Upper - Lower), 0, 1));

    public double RateAt(double stock) => RateAt((Expr)stock).Value;
}

/// <summary>
/// Continues a fit for some years, adding their yearly quantities and any warning to <paramref name="into"/>. The values share the
/// fit's draws or errors, so that they compare with its reference points. It gives the same numbers whenever it is called alike.
/// </summary>
internal delegate void Projector(Policy policy, int years, Findings into);
