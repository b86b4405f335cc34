using Weir.Inference;

namespace Weir.Population;

/// <summary>A stock-recruit curve by its slope at the origin, α, and the spawners that give half its greatest recruitment, K.</summary>
internal readonly record struct SpawnerCurve(CurveShape Shape, double Alpha, double HalfSaturation)
{
    // K/D for Ricker's α S e^(−S/D): the lesser root of y e^(−y) = 1/(2e).
    private const double RickerHalf = 0.23196095298653444;

    public double MostRecruits => Alpha * HalfSaturation / (IsRicker ? RickerHalf * Math.E : 1);

    private bool IsRicker => Shape == CurveShape.Ricker;

    /// <summary>ln(α S / g(S)), for spawners as multiples of K.</summary>
    public static Expr Crowding(CurveShape shape, Expr relativeSpawners) => shape.Crowding((shape == CurveShape.Ricker ? RickerHalf : 1) * relativeSpawners);

    public double Recruits(double spawners) => Alpha * spawners / ReproductiveRateHolding(spawners);

    /// <summary>The α φ whose equilibrium is these spawners.</summary>
    public double ReproductiveRateHolding(double spawners) => IsRicker ? Math.Exp(RickerHalf * spawners / HalfSaturation) : 1 + (spawners / HalfSaturation);

    /// <summary>S* for φ spawners per recruit, and dS*/dφ. S* is negative for a stock that cannot replace itself.</summary>
    public (double Spawners, double Slope) Equilibrium(double perRecruit) => IsRicker
        ? (HalfSaturation / RickerHalf * Math.Log(Alpha * perRecruit), HalfSaturation / (RickerHalf * perRecruit))
        : (HalfSaturation * ((Alpha * perRecruit) - 1), HalfSaturation * Alpha);
}
