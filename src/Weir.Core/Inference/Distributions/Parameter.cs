namespace Weir.Inference;

/// <summary>What a user knows of a number: its value, a prior, or only where to start looking.</summary>
internal sealed record Parameter
{
    /// <summary>The value, when it is fixed. A parameter held by a profile keeps its <see cref="Prior"/> too.</summary>
    public double? Fixed { get; init; }

    public Prior? Prior { get; init; }

    public double? Start { get; init; }

    /// <summary>The bounds of an estimate with no prior; a prior has its own.</summary>
    public double Min { get => Prior?.Min ?? field; init; } = double.NegativeInfinity;

    public double Max { get => Prior?.Max ?? field; init; } = double.PositiveInfinity;

    public bool IsFixed => Fixed is not null;

    /// <summary>The value, else the prior's median, else the start.</summary>
    public double Typical => Fixed ?? Prior?.Median ?? Start ?? double.NaN;

    public static implicit operator Parameter(double value) => new() { Fixed = value };

    public static implicit operator Parameter(Prior prior) => new() { Prior = prior };

    public static Parameter StartingAt(double start, double min = double.NegativeInfinity, double max = double.PositiveInfinity) =>
        new() { Start = start, Min = min, Max = max };

    /// <summary>The value repeated, or draws from the prior.</summary>
    public double[] Draw(RandomStream random, int count)
    {
        double[] draws = new double[count];
        if (Fixed is null && Prior is not null)
        {
            Prior.Fill(random, draws);
        }
        else
        {
            Array.Fill(draws, Typical);
        }

        return draws;
    }
}
