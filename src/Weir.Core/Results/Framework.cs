using Weir.Inference;
using Weir.Stocks;

namespace Weir.Results;

/// <summary>
/// How one stock of an analysis is judged: which of its yearly quantities measure the stock and the rate, and its default
/// reference points. The advice turns this into the rows of the reference points, the status and the harvest rule.
/// </summary>
internal sealed record Framework
{
    public string Group { get; init; } = "";

    /// <summary>The group of the reference points' rows, where several stocks share them.</summary>
    public string PointsGroup { get => field ?? Group; init; }

    public Quantity? Measure { get; init; }

    public Quantity? Rate { get; init; }

    public PointRule? Limit { get; init; }

    public PointRule? Upper { get; init; }

    public PointRule? Target { get; init; }

    public PointRule? Removal { get; init; }

    public PointRule? RemovalLower { get; init; }

    /// <summary>The last year with a status, if the measure runs past it.</summary>
    public int? LastYear { get; init; }

    /// <summary>Takes the reference points at their estimates, whatever their errors.</summary>
    public bool PointsAreKnown { get; init; }

    /// <summary>The points are another analysis's, so the file's neither replace them nor bring a harvest rule.</summary>
    public bool PointsAreBorrowed { get; init; }

    /// <summary>The catch that a rate takes from a stock of a given measure; null where the measure is no amount of fish.</summary>
    public Func<double, double, double>? CatchAt { get; init; } = (rate, stock) => rate * stock;

    /// <summary>A method's own rule for a year's status, applied after the common one.</summary>
    public Func<Status, ReferencePoints, Status>? Amend { get; init; }

    /// <summary>Adds the method's rows that rest on the reference points, once the user's have replaced its own.</summary>
    public Action<ReferencePoints>? Derive { get; init; }

    /// <summary>A harvest rule that the method proposes when the user writes none.</summary>
    public Func<ReferencePoints, HarvestRule>? DefaultRule { get; init; }

    /// <summary>0.4 and 0.8 of <c>b_msy</c>, and the rate at MSY (DFO 2009).</summary>
    public static Framework Standard(Quantity measure, Quantity? rate) => new()
    {
        Measure = measure,
        Rate = rate,
        Limit = new(Quantities.BMsy.Name, 0.4),
        Upper = new(Quantities.BMsy.Name, 0.8),
        Removal = rate is null ? null : new(RateAtMsy(rate).Name),
    };

    public static Quantity RateAtMsy(Quantity rate) => rate.Name == Quantities.U.Name ? Quantities.UMsy : Quantities.FMsy;
}

internal sealed record ReferencePoints(Uncertain? Limit, Uncertain? Upper, Uncertain? Target, Uncertain? Removal, Uncertain? RemovalLower);

/// <summary>A stock as judged: the framework with the user's points in it, their values, and the harvest rule if there is one.</summary>
internal sealed record Judgement(Framework Framework, ReferencePoints Points, HarvestRule? Rule, IReadOnlyList<Status> Statuses)
{
    /// <summary>The status of the last year assessed.</summary>
    public Status? Latest => Statuses.LastOrDefault(status => status.Zone != Zone.Unknown) ?? LatestFishing ?? (Statuses.Count > 0 ? Statuses[^1] : null);

    /// <summary>The status of the last year whose rate of fishing was judged.</summary>
    public Status? LatestFishing => Statuses.LastOrDefault(status => status.Exploitation != Exploitation.Unknown);
}
