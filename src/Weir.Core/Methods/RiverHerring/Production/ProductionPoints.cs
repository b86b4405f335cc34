using Weir.Population;
using Weir.Results;

namespace Weir.Methods.RiverHerring;

/// <summary>The reference points of a stock fished on its spawning run (Gibson and Breau 2024, tables 6, 7 and 9).</summary>
internal static class ProductionPoints
{
    public static readonly Quantity Alpha = new("alpha", SpawnerProductionText.Alpha, new Unit("fish/[catch]", SpawnerProductionText.FishPerCatchUnit));
    public static readonly Quantity HalfSaturation = new("half_saturation", SpawnerProductionText.HalfSaturation, Unit.Catch);
    public static readonly Quantity MostRecruits = new("recruits_max", SpawnerProductionText.MostRecruits, Unit.Fish);
    public static readonly Quantity UnfishedPerRecruit = Quantities.UnfishedPerRecruit with { Unit = Unit.Catch };
    public static readonly (Quantity F, Quantity U) Msy90 = Rates("msy90", SpawnerProductionText.AtMsy90);
    public static readonly (Quantity F, Quantity U) Collapse = Rates("collapse", SpawnerProductionText.AtCollapse);
    public static readonly (Quantity F, Quantity U) BestExpected = Rates("max_expected_catch", SpawnerProductionText.AtBestExpected);

    private const double MostRate = 4;
    private static readonly Quantity LifetimeRate = new("lifetime_reproductive_rate", SpawnerProductionText.LifetimeRate);
    private static readonly Quantity B20 = new("b20", SpawnerProductionText.B20, Unit.Catch);
    private static readonly Quantity LimitShare = new("limit_over_b0", SpawnerProductionText.LimitShare);
    private static readonly Quantity UpperShare = new("upper_over_b0", SpawnerProductionText.UpperShare);

    private static readonly ((Quantity F, Quantity U) Rates, Func<SpawningRun, double?> Of)[] PerRecruit =
    [
        AtSpr(25), AtSpr(35), AtSpr(40),
        (Rates("01", SpawnerProductionText.AtTenthOfSlope) with { F = Quantities.F01 }, life => life.RateAtSlope(0.1, 20)),
        (Rates("max", SpawnerProductionText.AtMostYield) with { F = Quantities.FMax }, life => life.RateAtSlope(0, MostRate)),
    ];

    /// <summary>The points that rest on the curve, and whether the posterior reports each too.</summary>
    public static (Quantity Quantity, Func<RunEquilibrium, double> Of, bool InPosterior)[] OfCurve { get; } =
    [
        (Alpha, stock => stock.Curve.Alpha, true),
        (HalfSaturation, stock => stock.Curve.HalfSaturation, true),
        (MostRecruits, stock => stock.Curve.MostRecruits, true),
        (LifetimeRate, stock => stock.LifetimeRate, true),
        (Quantities.B0, stock => stock.Unfished, true),
        (Quantities.R0, stock => stock.Recruits(0), false),
        (B20, stock => 0.2 * stock.Unfished, true),
        (Quantities.Msy, stock => stock.Catch(stock.MsyRate), false),
        (Quantities.BMsy, stock => stock.Spawners(stock.MsyRate), true),
        (Quantities.FMsy, stock => stock.MsyRate, false),
        (Quantities.UMsy, stock => SpawningRun.ShareCaught(stock.MsyRate), true),
        (Msy90.F, stock => stock.RateYielding(0.9), false),
        (Msy90.U, stock => SpawningRun.ShareCaught(stock.RateYielding(0.9)), true),
        (Collapse.F, stock => stock.CollapseRate, false),
        (Collapse.U, stock => SpawningRun.ShareCaught(stock.CollapseRate), true),
    ];

    public static IEnumerable<Quantity> All =>
    [
        .. OfCurve.Select(point => point.Quantity), UnfishedPerRecruit, .. PerRecruit.SelectMany(point => new[] { point.Rates.F, point.Rates.U }),
        BestExpected.F, BestExpected.U, HerringQuantities.ZLimit, HerringQuantities.ZUpper, LimitShare, UpperShare,
    ];

    public static void AddPerRecruit(Findings findings, SpawningRun life)
    {
        findings.Add(UnfishedPerRecruit, life.SpawnersPerRecruit(0));
        foreach (var (rates, of) in PerRecruit)
        {
            AddRates(findings, rates, of(life) ?? double.NaN);
        }
    }

    /// <summary>Table 9: the limit and the upper point as total mortalities, and as shares of the unfished stock.</summary>
    public static void AddEquivalents(Findings findings, RunEquilibrium stock, ReferencePoints points)
    {
        foreach (var (point, z, share) in new[] { (points.Limit!.Estimate, HerringQuantities.ZLimit, LimitShare), (points.Upper!.Estimate, HerringQuantities.ZUpper, UpperShare) })
        {
            findings.Add(z, point <= stock.Unfished ? stock.Life.Mortality + stock.RateLeaving(point) : double.NaN);
            findings.Add(share, point / stock.Unfished);
            if (point > stock.Unfished)
            {
                findings.Warn(SpawnerProductionText.BeyondUnfished(point, stock.Unfished));
            }
        }
    }

    public static void AddRates(Findings findings, (Quantity F, Quantity U) rates, double f)
    {
        findings.Add(rates.F, f);
        findings.Add(rates.U, SpawningRun.ShareCaught(f));
    }

    private static ((Quantity F, Quantity U), Func<SpawningRun, double?>) AtSpr(int percent) =>
        (Rates($"spr{percent}", SpawnerProductionText.AtSpr(percent)), life => life.RateLeaving(percent / 100.0 * life.SpawnersPerRecruit(0)));

    private static (Quantity F, Quantity U) Rates(string name, Phrase where) =>
        (new("f_" + name, SpawnerProductionText.RateAt(where), Unit.PerYear), new("u_" + name, SpawnerProductionText.ShareAt(where)));
}
