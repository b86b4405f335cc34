using MathNet.Numerics.RootFinding;

namespace Weir.Population;

/// <summary>A stock fished on its spawning run, at equilibrium. If it cannot replace itself unfished, every point is 0.</summary>
internal sealed class RunEquilibrium(SpawningRun life, SpawnerCurve curve)
{
    private double? collapse, atMsy;

    public SpawningRun Life => life;

    public SpawnerCurve Curve => curve;

    /// <summary>α φ_0.</summary>
    public double LifetimeRate => curve.Alpha * life.SpawnersPerRecruit(0);

    public double Unfished => Spawners(0);

    public double CollapseRate => collapse ??= RateLeaving(0);

    /// <summary>With x = e^(−F), C* = S* (1 − x)/x, whose slope is 0 where x (1 − x) dS*/dx = S*.</summary>
    public double MsyRate => atMsy ??= Solve(CollapseRate, f =>
    {
        double x = Math.Exp(-f);
        var (weight, slope) = life.RunPerRecruit(x);
        var (spawners, response) = curve.Equilibrium(x * weight);
        return ((x * (1 - x) * response * (weight + (x * slope))) - spawners) / curve.HalfSaturation;
    });

    public double Spawners(double f) => Math.Max(0, curve.Equilibrium(life.SpawnersPerRecruit(f)).Spawners);

    public double Recruits(double f) => Spawners(f) / life.SpawnersPerRecruit(f);

    public double Catch(double f) => Spawners(f) * (Math.Exp(f) - 1);

    /// <summary>The F whose equilibrium is these spawners; 0 if they are more than the unfished stock.</summary>
    public double RateLeaving(double spawners) => life.RateLeaving(curve.ReproductiveRateHolding(spawners) / curve.Alpha);

    /// <summary>The F below F_MSY that yields this share of MSY.</summary>
    public double RateYielding(double share)
    {
        double msy = Catch(MsyRate);
        return Solve(MsyRate, f => (Catch(f) / msy) - share);
    }

    private static double Solve(double most, Func<double, double> excess) => most > 1e-9 && Brent.TryFindRoot(excess, 0, most, 1e-11, 200, out double root) ? root : most / 2;
}
