namespace Weir;

/// <summary>The zone of the precautionary framework.</summary>
public enum Zone
{
    /// <summary>No reference point, or no estimate.</summary>
    Unknown,

    /// <summary>At or below the limit reference point.</summary>
    Critical,

    /// <summary>Between the limit and the upper stock reference.</summary>
    Cautious,

    /// <summary>At or above the upper stock reference.</summary>
    Healthy,
}

/// <summary>The rate of fishing against the removal reference.</summary>
public enum Exploitation
{
    /// <summary>No removal reference, or no estimate.</summary>
    Unknown,

    /// <summary>Below the reference, or below the band of full exploitation.</summary>
    Under,

    /// <summary>Within the band below the reference, for methods that have one.</summary>
    Full,

    /// <summary>Above the reference.</summary>
    Over,
}

/// <summary>A row of status.csv. Probabilities are null when uncertainty was not quantified.</summary>
public sealed record Status
{
    internal Status()
    {
    }

    /// <summary>The series, river or other group; empty for the whole stock.</summary>
    public string Group { get; internal init; } = "";

    /// <summary>Null for an analysis that has no years.</summary>
    public int? Year { get; internal init; }

    /// <summary>The zone of the median.</summary>
    public Zone Zone { get; internal init; }

    /// <summary>P(stock ≤ limit).</summary>
    public double? ProbabilityCritical { get; internal init; }

    /// <summary>P(limit &lt; stock &lt; upper).</summary>
    public double? ProbabilityCautious { get; internal init; }

    /// <summary>P(stock ≥ upper).</summary>
    public double? ProbabilityHealthy { get; internal init; }

    /// <summary>The rate against the removal reference.</summary>
    public Exploitation Exploitation { get; internal init; }

    /// <summary>P(rate &gt; removal reference).</summary>
    public double? ProbabilityOverRemoval { get; internal init; }

    /// <summary>The 50% rule: the zone of the median, not the likeliest of the three.</summary>
    internal Status WithZoneProbabilities(double critical, double? healthy) => this with
    {
        ProbabilityCritical = critical,
        ProbabilityHealthy = healthy,
        ProbabilityCautious = healthy is null ? null : Math.Max(0, Math.Round(1 - critical - healthy.Value, 14)),
        Zone = critical > 0.5 ? Zone.Critical : healthy is null ? Zone.Unknown : healthy > 0.5 ? Zone.Healthy : Zone.Cautious,
    };
}
