using Weir.Inference;
using Weir.Population;
using Weir.Results;
using static Weir.Inference.Expr;

namespace Weir.Methods.StockReduction;

/// <summary>One result, as an expression.</summary>
internal sealed record ReductionRow(Quantity Quantity, int? Year, Expr Value);

/// <summary>A stock run through its catches, and all that both methods report of it.</summary>
/// <param name="Fishery">The biology and the gear.</param>
/// <param name="R0">Unfished recruitment.</param>
/// <param name="BySpawners">Whether depletion and the reference points are in spawning biomass, and not total.</param>
internal sealed record Reduction(PulseFishery Fishery, Expr R0, bool BySpawners)
{
    /// <summary>The largest fraction that a catch may ask for, and the bound of u_MSY.</summary>
    public const double MostRate = 0.975;

    public static Quantity[] Reported { get; } =
    [
        Quantities.R0, Quantities.B0, Quantities.Msy, Quantities.BMsy, Quantities.UMsy, Quantities.FMsy, Quantities.NaturalMortality, Quantities.Steepness,
        Quantities.Biomass, Quantities.Ssb, Quantities.Recruits, Quantities.Depletion, Quantities.BOverBMsy, Quantities.U, Quantities.F, Quantities.FOverFMsy, Quantities.Catch,
    ];

    public Quantity Measure => BySpawners ? Quantities.Ssb : Quantities.Biomass;

    /// <summary>Per unfished recruit, at the start of each year of catch and of the year after.</summary>
    public List<Expr> Numbers { get; } = [];

    /// <summary>v, the fraction that each year's catch asks for.</summary>
    public List<Expr> Asked { get; } = [];

    /// <summary>u, the fraction taken.</summary>
    public List<Expr> Taken { get; } = [];

    /// <summary>The last year of catch's vulnerable biomass, for each unit of the measure.</summary>
    public Expr VulnerableShare => Fishery.Vulnerable(Numbers[^2]) / SizeOf(Numbers[^2]);

    /// <summary>The measure of the stock, per unfished recruit.</summary>
    public Expr SizeOf(Expr numbers) => Dot(numbers, BySpawners ? Fishery.SpawningWeight : Fishery.Weight);

    public Expr DepletionOf(Expr numbers) => SizeOf(numbers) / SizeOf(Fishery.Unfished);

    /// <summary><paramref name="cap"/> turns v into u, and <paramref name="multipliers"/> are those of the recruits that follow each catch.</summary>
    public Reduction Run(Expr first, double[] catches, Func<Expr, Expr> cap, Expr multipliers)
    {
        Expr perRecruit = catches / R0, following = Repeat(multipliers, catches.Length);
        Numbers.Add(first);
        for (int year = 0; year < catches.Length; year++)
        {
            Asked.Add(catches[year] > 0 ? perRecruit[year] / Fishery.Vulnerable(Numbers[year]) : 0);
            Taken.Add(catches[year] > 0 ? cap(Asked[year]) : 0);
            Numbers.Add(Fishery.Next(Numbers[year], Taken[year], multipliers.Is(1) ? 1 : following[year]));
        }

        return this;
    }

    public IEnumerable<ReductionRow> Constants(Expr uMsy) =>
    [
        new(Quantities.R0, null, R0),
        new(Quantities.B0 with { Label = BySpawners ? ReductionText.SpawningB0 : ReductionText.TotalB0 }, null, R0 * SizeOf(Fishery.Unfished)),
        new(Quantities.Msy, null, R0 * Fishery.Yield(uMsy)),
        new(Quantities.BMsy, null, R0 * SizeOf(Fishery.Equilibrium(uMsy))),
        new(Quantities.UMsy, null, uMsy),
        new(Quantities.FMsy, null, -Log(1 - uMsy)),
        new(Quantities.NaturalMortality, null, Fishery.Mortality),
    ];

    /// <summary>The stock in as many years as there are numbers, and the fishing in as many as there are rates.</summary>
    public IEnumerable<ReductionRow> Yearly(int firstYear, IReadOnlyList<Expr> numbers, IReadOnlyList<Expr> rates, Expr uMsy)
    {
        IEnumerable<ReductionRow> Rows(Quantity quantity, IReadOnlyList<Expr> years, Func<Expr, Expr> value) => years.Select((year, position) => new ReductionRow(quantity, firstYear + position, value(year)));
        Expr unfished = SizeOf(Fishery.Unfished), atMsy = SizeOf(Fishery.Equilibrium(uMsy));
        return
        [
            .. Rows(Quantities.Biomass, numbers, byAge => R0 * Dot(byAge, Fishery.Weight)),
            .. Rows(Quantities.Ssb, numbers, byAge => R0 * Dot(byAge, Fishery.SpawningWeight)),
            .. Rows(Quantities.Recruits, numbers, byAge => R0 * byAge[0]),
            .. Rows(Quantities.Depletion, numbers, byAge => SizeOf(byAge) / unfished),
            .. Rows(Quantities.BOverBMsy, numbers, byAge => SizeOf(byAge) / atMsy),
            .. Rows(Quantities.U, rates, u => u),
            .. Rows(Quantities.F, rates, u => Log(1 / (1 - u))),
            .. Rows(Quantities.FOverFMsy, rates, u => Log(1 / (1 - u)) / -Log(1 - uMsy)),
        ];
    }

    /// <summary>The years after the last catch, with a multiplier for the recruits of each. A catch that the stock cannot give is cut.</summary>
    public IEnumerable<ReductionRow> Project(Policy policy, int firstYear, Expr[] multipliers, Expr uMsy)
    {
        List<Expr> numbers = [], rates = [];
        foreach (var multiplier in multipliers)
        {
            numbers.Add(numbers.Count == 0 ? Fishery.Next(Numbers[^2], Taken[^1], multiplier) : Fishery.Next(numbers[^1], rates[^1], multiplier));
            var wanted = policy switch
            {
                FixedCatch quota => quota.Catch / Max(R0 * Fishery.Vulnerable(numbers[^1]), 1e-9 * quota.Catch),
                FixedRate rate => rate.Rate,
                _ => ((HarvestRule)policy).RateAt(R0 * SizeOf(numbers[^1])),
            };
            rates.Add(Min(wanted, MostRate));
        }

        return [.. Yearly(firstYear, numbers, rates, uMsy), .. numbers.Select((byAge, year) => new ReductionRow(Quantities.Catch, firstYear + year, rates[year] * R0 * Fishery.Vulnerable(byAge)))];
    }

    /// <summary>Adds the framework and the warnings that both methods share, once the rows are in.</summary>
    public void Judge(Findings findings, int lastYear, double vulnerableShare)
    {
        findings.LastYear = lastYear;
        findings.Frameworks.Add(Framework.Standard(Measure, Quantities.U) with { LastYear = lastYear, CatchAt = (rate, stock) => rate * stock * vulnerableShare });
        findings.Note(BySpawners ? ReductionText.InSpawners : ReductionText.InTotalBiomass);
        if (findings.Find(Quantities.UMsy)!.Estimate >= MostRate - 1e-6)
        {
            findings.Warn(ReductionText.RateAtBound);
        }

        WarnOfHighRates(findings);
    }

    public static void WarnOfHighRates(Findings findings)
    {
        if (findings.Estimates(Quantities.U).Where((_, u) => u > 0.8).Years is [_, ..] years)
        {
            findings.Warn(ReductionText.HighRates(years));
        }
    }
}
