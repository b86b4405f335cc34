namespace Weir.Results;

/// <summary>Which way a series moved: the arrow of the traffic light.</summary>
internal enum Change
{
    Decreasing,
    Stable,
    Increasing,
}

internal static class Changes
{
    /// <summary>Stable within 5% of the previous value, unless another margin is given.</summary>
    public static Change Between(double previous, double current, double? stableWithin = null) =>
        Math.Abs(current - previous) <= (stableWithin ?? (0.05 * Math.Abs(previous))) * (1 + 1e-12) ? Change.Stable : current > previous ? Change.Increasing : Change.Decreasing;

    public static string Arrow(this Change change) => change switch { Change.Increasing => "↗", Change.Decreasing => "↘", _ => "→" };

    public static string Symbol(this Light light) => light switch { Light.Green => "✓", Light.Amber => "●", Light.Red => "✗", _ => "" };
}
