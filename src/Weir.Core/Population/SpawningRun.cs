using Weir.Inference;

namespace Weir.Population;

/// <summary>
/// The life of a fish that spawns every year once mature, and is caught only on its way to spawn (Gibson and Myers 2003).
/// There is no plus group.
/// </summary>
internal sealed class SpawningRun
{
    // The run's weight per recruit is a polynomial in the escapement x = e^(−F): W(x) = Σ_p c_p x^p, over previous spawnings p.
    private readonly double[] weightBySpawnings;

    /// <param name="mortality">M of adults.</param>
    /// <param name="juvenileMortality">M of immature fish.</param>
    /// <param name="maturation">From the age of recruits on, the chance that an immature fish first spawns; 1 after the last.</param>
    /// <param name="recruitAge">The age of recruits.</param>
    /// <param name="weights">By age, from 0 to the oldest.</param>
    public SpawningRun(double mortality, double juvenileMortality, double[] maturation, int recruitAge, double[] weights)
    {
        (Mortality, JuvenileMortality, RecruitAge, Weights) = (mortality, juvenileMortality, recruitAge, weights);
        Maturation = [.. weights[recruitAge..].Select((_, step) => step < maturation.Length ? maturation[step] : 1)];
        Immature = new double[Maturation.Length];
        for (int step = 0; step < Immature.Length; step++)
        {
            Immature[step] = step == 0 ? 1 : Immature[step - 1] * (1 - Maturation[step - 1]) * Math.Exp(-juvenileMortality);
        }

        weightBySpawnings =
        [
            .. Immature.Select((_, p) => Math.Exp(-mortality * p) * Enumerable.Range(0, Immature.Length - p).Sum(step => Immature[step] * Maturation[step] * weights[recruitAge + step + p])),
        ];
    }

    public double Mortality { get; }

    public double JuvenileMortality { get; }

    public int RecruitAge { get; }

    public double[] Weights { get; }

    /// <summary>m_a, from the age of recruits to the oldest.</summary>
    public double[] Maturation { get; }

    /// <summary>J_a for one recruit, at the same ages.</summary>
    public double[] Immature { get; }

    public static double ShareCaught(double f) => 1 - Math.Exp(-f);

    public static double RateOf(double shareCaught) => -Math.Log(1 - shareCaught);

    /// <summary>W(x) and W′(x).</summary>
    public (double Weight, double Slope) RunPerRecruit(double escapement)
    {
        double weight = 0, slope = 0;
        for (int p = weightBySpawnings.Length - 1; p >= 0; p--)
        {
            (weight, slope) = ((weight * escapement) + weightBySpawnings[p], (slope * escapement) + weight);
        }

        return (weight, slope);
    }

    /// <summary>φ_F = x W(x).</summary>
    public double SpawnersPerRecruit(double f) => Math.Exp(-f) * RunPerRecruit(Math.Exp(-f)).Weight;

    public double YieldPerRecruit(double f) => ShareCaught(f) * RunPerRecruit(Math.Exp(-f)).Weight;

    /// <summary>The F that leaves this spawning biomass per recruit; 0 if none leaves so much.</summary>
    public double RateLeaving(double spawnersPerRecruit)
    {
        // x W(x) is convex and rises, so Newton's method from x = 1 falls steadily to the root.
        double x = 1;
        for (int step = 0; step < 500; step++)
        {
            var (weight, slope) = RunPerRecruit(x);
            double next = ((x * x * slope) + spawnersPerRecruit) / (weight + (x * slope));
            if (!(next < x * (1 - 1e-15)))
            {
                break;
            }

            x = next;
        }

        return Math.Log(1 / x);
    }

    /// <summary>The least F below <paramref name="most"/> at which yield per recruit has this share of its slope at 0.</summary>
    public double? RateAtSlope(double share, double most) => Roots.First(f => (YieldSlope(f) / YieldSlope(0)) - share, 0, most, 400);

    // dY/dF = x (W − (1 − x) W′).
    private double YieldSlope(double f)
    {
        double x = Math.Exp(-f);
        var (weight, slope) = RunPerRecruit(x);
        return x * (weight - ((1 - x) * slope));
    }
}
