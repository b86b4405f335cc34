using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.CatchOnly;

/// <summary>A draw's next depletion, from this year's, that of <see cref="StockPaths.Delay"/> years before the next, and the catch as a share of B0.</summary>
internal delegate double YearStep(int draw, double depletion, double delayed, double taken, RandomStream random);

/// <summary>The kept draws of a biomass model: their yearly quantities, and their projection.</summary>
/// <param name="Catches">The catches as they were reported.</param>
/// <param name="Capacity">B0, by draw.</param>
/// <param name="RateAtMsy">The harvest fraction at MSY, by draw.</param>
/// <param name="Depletion">B/B0 by year, then by draw; it may run to the year after the last catch, and past the last draw.</param>
/// <param name="Step">The model's equation, for projections.</param>
internal sealed record StockPaths(Series Catches, double[] Capacity, double[] RateAtMsy, double[][] Depletion, YearStep Step)
{
    private const double Floor = 0.001;

    public static Quantity[] Reported { get; } =
    [
        Quantities.B0, Quantities.Msy, Quantities.BMsy, Quantities.FMsy, Quantities.UMsy, Quantities.Catch, Quantities.Biomass, Quantities.Depletion, Quantities.BOverBMsy,
        Quantities.U, Quantities.FOverFMsy,
    ];

    public static Quantity[] Compared { get; } = [Quantities.Biomass, Quantities.U, Quantities.BOverBMsy, Quantities.FOverFMsy];

    /// <summary>B_MSY/B0 by draw; null for Schaefer's half.</summary>
    public double[]? PeakShare { get; init; }

    public int Delay { get; init; } = 1;

    /// <summary>Schaefer's reference points: MSY = rK/4, B_MSY = K/2, and the rate at MSY r/2.</summary>
    public static void AddSchaeferPoints(Findings findings, Uncertain rate, Uncertain capacity, Uncertain msy, string group = "")
    {
        findings.Add(Quantities.R, rate, group);
        findings.Add(Quantities.B0, capacity, group);
        findings.Add(Quantities.Msy, msy, group);
        findings.Add(Quantities.BMsy, capacity.Times(0.5), group);
        findings.Add(Quantities.FMsy, rate.Times(0.5), group);
        findings.Add(Quantities.UMsy, rate.Times(0.5), group);
    }

    /// <summary>The paths that a sieve kept under Schaefer's model, whose reference points it adds.</summary>
    public static StockPaths OfSchaefer(Findings findings, Series catches, Sieve sieve, YearStep step)
    {
        var (rate, capacity) = (new Draws(sieve[Quantities.R]), new Draws(sieve[Quantities.B0]));
        AddSchaeferPoints(findings, rate, capacity, rate.Times(capacity).Times(0.25));
        return new(catches, capacity.Values, rate.Times(0.5).Values, sieve.Depletion, step);
    }

    public void AddYears(Findings findings, string group = "")
    {
        foreach (var (position, year) in Catches.Years.Index())
        {
            AddYear(findings, year, Depletion[position], new(Capacity.Length, into => into.Fill(Catches.Values[position])), group);
        }
    }

    /// <summary>Makes these the paths that are judged and projected.</summary>
    public void Lead(Findings findings, RandomStream random)
    {
        findings.AddYearly(Quantities.Catch, Catches.Years, Catches.Values);
        findings.Frameworks.Add(Framework.Standard(Quantities.Biomass, Quantities.U));
        findings.LastYear = Catches.Span.Last;
        findings.Projector = (policy, years, into) => Project(policy, years, into, random.Fork("projection"));
    }

    private void AddYear(Findings findings, int year, double[] depletion, Draws taken, string group = "")
    {
        Draws share = new(depletion, Capacity.Length), biomass = share.Times(new Draws(Capacity)), rate = taken.Over(biomass);
        findings.Add(Quantities.Biomass, biomass, group, year);
        findings.Add(Quantities.Depletion, share, group, year);
        findings.Add(Quantities.BOverBMsy, PeakShare is null ? share.Times(2) : share.Over(new(PeakShare)), group, year);
        findings.Add(Quantities.U, rate, group, year);
        findings.Add(Quantities.FOverFMsy, rate.Over(new(RateAtMsy)), group, year);
    }

    // No year takes more than the stock holds at its start.
    private void Project(Policy policy, int years, Findings into, RandomStream random)
    {
        List<double[]> path = [.. Depletion];
        double[] taken = [.. Capacity.Select(_ => Catches.Values[^1])];
        bool[] collapsed = new bool[taken.Length];
        for (int t = Catches.Count; t < Catches.Count + years; t++)
        {
            if (t == path.Count)
            {
                double[] last = path[t - 1], delayed = path[Math.Max(0, t - Delay)];
                path.Add([.. taken.Select((amount, draw) => Math.Max(Floor, Step(draw, last[draw], delayed[draw], amount / Capacity[draw], random)))]);
            }

            taken = new double[taken.Length];
            for (int draw = 0; draw < taken.Length; draw++)
            {
                double biomass = path[t][draw] * Capacity[draw];
                double wanted = policy switch { FixedCatch quota => quota.Catch, FixedRate rate => rate.Rate * biomass, _ => ((HarvestRule)policy).RateAt(biomass) * biomass };
                taken[draw] = Math.Min(wanted, biomass);
                collapsed[draw] |= wanted > biomass || path[t][draw] <= Floor;
            }

            into.Add(Quantities.Catch, new Draws(taken), year: Catches.Span.First + t);
            AddYear(into, Catches.Span.First + t, path[t], new(taken));
        }

        if (collapsed.Count(fell => fell) is > 0 and var count)
        {
            into.Warn(CatchOnlyText.Collapses((double)count / collapsed.Length));
        }
    }
}
