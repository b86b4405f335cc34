namespace Weir.Inference;

/// <summary>Wilson's (1927) score interval for a binomial share.</summary>
internal static class Wilson
{
    private const double Z = 1.959964;

    /// <summary>k / n, within (k + z²/2 ± z √(k (n − k)/n + z²/4)) / (n + z²). All NaN with no trials.</summary>
    public static Summary Share(double successes, double trials)
    {
        double centre = successes + (Z * Z / 2), half = Z * Math.Sqrt((successes * (trials - successes) / trials) + (Z * Z / 4)), size = trials + (Z * Z);
        return trials == 0 ? new(double.NaN) : new(successes / trials, double.NaN, successes == 0 ? 0 : (centre - half) / size, successes == trials ? 1 : (centre + half) / size);
    }
}
