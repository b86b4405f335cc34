using Weir.Inference;
using Weir.Population;
using Weir.Results;
using static Weir.Inference.Expr;
using static Weir.Methods.Salmon.SalmonQuantities;

namespace Weir.Methods.Salmon;

/// <summary>What a stock-recruit fit reports, and how it follows from a river's draws.</summary>
internal static class RecruitQuantities
{
    public static readonly Quantity SpawnersMsy = new("spawners_msy", RecruitText.SpawnersMsy, Eggs);
    public static readonly Quantity RecruitsMsy = new("recruits_msy", RecruitText.RecruitsMsy, Eggs);
    public static readonly Quantity RecruitsMax = new("recruits_max", RecruitText.RecruitsMax, Eggs);
    public static readonly Quantity SpawnersHalf50 = new("spawners_half_50", RecruitText.SpawnersHalf(50), Eggs);
    public static readonly Quantity SpawnersHalf75 = new("spawners_half_75", RecruitText.SpawnersHalf(75), Eggs);
    public static readonly Quantity SpawnersReplacement = new("spawners_replacement", RecruitText.SpawnersReplacement, Eggs);
    public static readonly Quantity OverSpawnersMsy = new("recruits_over_spawners_msy", RecruitText.OverSpawnersMsy);
    public static readonly Quantity OverSpawnersHalf50 = new("recruits_over_spawners_half_50", RecruitText.OverSpawnersHalf50);
    public static readonly Quantity Autocorrelation = new("autocorrelation", ChartText.Autocorrelation);
    public static readonly Quantity AreaSlope = new("area_slope", RecruitText.AreaSlope);
    public static readonly Quantity HarvestSd = new("sd_logit_u_msy", RecruitText.HarvestSd);
    public static readonly Quantity SpawnersSd = new("sd_log_spawners_msy", RecruitText.SpawnersSd);
    public static readonly Quantity ResidualTrend = new("residual_trend", RecruitText.ResidualTrend, Unit.PerYear);
    public static readonly Quantity ResidualTrendP = new("residual_trend_p", RecruitText.ResidualTrendP);

    // The default upper stock reference is this share of the recruits at MSY.
    public const double UpperShare = 0.8;
    private const double UpperQuartile = 0.67449;
    private static readonly Quantity Alpha = new("alpha", RecruitText.Alpha);
    private static readonly Quantity Beta = new("beta", RecruitText.Beta);
    private static readonly Quantity SpawnersMax = new("spawners_max", RecruitText.SpawnersMax, Eggs);

    /// <summary>The σ from which no spawners give a 75% chance of half of the most recruits.</summary>
    public static double GreatestSigma => Math.Log(2) / UpperQuartile;

    /// <summary>Those that have a mean over rivers, in the order of <see cref="RiverRatios"/>.</summary>
    public static Quantity[] Averaged { get; } = [UpperRatio, TargetRatio, Quantities.UMsy];

    /// <summary>Those by which rivers are compared.</summary>
    public static Quantity[] Main { get; } = [SpawnersMsy, RecruitsMsy, SpawnersHalf75, Quantities.UMsy, TargetRatio, Quantities.SigmaRecruitment];

    public static Quantity[] All { get; } =
    [
        Quantities.UMsy, SpawnersMsy, Quantities.SigmaRecruitment, RecruitsMsy, Quantities.Msy with { Unit = Eggs }, Alpha, Beta, RecruitsMax, SpawnersReplacement, SpawnersMax,
        SpawnersHalf50, SpawnersHalf75, OverSpawnersMsy, OverSpawnersHalf50, TargetRatio, UpperRatio, Quantities.Residual, ResidualTrend, ResidualTrendP,
        Autocorrelation, AreaSlope, HarvestSd, SpawnersSd, .. Averaged.Select(MeanOf), .. FitChecks.OfSampler,
    ];

    /// <summary>Each quantity, with amounts in <paramref name="unit"/>. The elements are one river's draws, or a model's rivers.</summary>
    public static (Quantity Quantity, Expr Values)[] Of(RecruitCurve curve, Expr sigma, Unit unit)
    {
        Expr recruits = curve.RecruitsAtMsy, half50 = curve.SpawnersFor(0.5), half75 = curve.SpawnersFor(0.5 * Exp(UpperQuartile * sigma)), target = recruits / half75;
        (Quantity, Expr) Amount(Quantity quantity, Expr values) => (quantity with { Unit = unit }, values);
        return
        [
            (Quantities.UMsy, curve.Harvest),
            Amount(SpawnersMsy, curve.SpawnersAtMsy),
            (Quantities.SigmaRecruitment, sigma),
            Amount(RecruitsMsy, recruits),
            Amount(Quantities.Msy, recruits - curve.SpawnersAtMsy),
            (Alpha, Exp(curve.LogAlpha)),
            (Beta with { Unit = unit == Unit.None ? unit : new($"1/({unit.Symbol})", RecruitText.Inverse(unit.Label)) }, curve.Beta),
            Amount(RecruitsMax, curve.MaxRecruits),
            Amount(SpawnersReplacement, curve.Replacement),
            .. curve.IsRicker ? [Amount(SpawnersMax, 1 / curve.Beta)] : Array.Empty<(Quantity, Expr)>(),
            Amount(SpawnersHalf50, half50),
            Amount(SpawnersHalf75, half75),
            (OverSpawnersMsy, recruits / curve.SpawnersAtMsy),
            (OverSpawnersHalf50, recruits / half50),
            (TargetRatio, target),
            (UpperRatio, UpperShare * target),
        ];
    }

    /// <summary>Each cohort's ε = ln R − ln f(S).</summary>
    public static Summary[] Residuals(RiverDraws river)
    {
        var curve = river.ToCurve();
        return [.. RecruitErrors.LogRatios(river.Data).Zip(river.Data.Spawners, (ratio, spawners) => new Draws(river.Harvest.Length, errors => curve.FillErrors(spawners, ratio, errors)).Summary)];
    }
}
