using Weir.Inference;
using Weir.Population;
using static Weir.Inference.Expr;

namespace Weir.Methods.AgeStructured;

/// <summary>Fishing in which fleet f has F = x ρ_f, where ρ is its share over <c>f_share_years</c>: that of reference points and projections.</summary>
internal sealed class SharedFishing
{
    /// <summary>The largest x that is searched.</summary>
    public const double MostRate = 100;

    private readonly AgeModel model;
    private readonly RootSolver rateSolver;

    public SharedFishing(AgeModel model)
    {
        this.model = model;
        var efforts = model.Settings.ShareYears.All.SelectMany(year => model[year].Efforts).ToLookup(effort => effort.Gear, effort => effort.Rate);
        var total = Total(efforts.SelectMany(rates => rates));
        Shares = [.. efforts.Select(rates => (rates.Key, efforts.Count == 1 ? 1 : Total(rates) / total))];
        (Selectivity, SelectedWeight) = (Blend(gear => gear.Selectivity), Blend(gear => gear.SelectedWeight));
        PerRecruit = new(
            [.. LifeSettings.Sexes.Zip(Stock.Lives, (sex, life) => new AgeSchedule(life.Mortality, Dynamics.Part(Selectivity, sex), Dynamics.Part(SelectedWeight, sex), life.SpawningWeight))],
            Stock.SpawningTime);
        rateSolver = new((x, inputs) => Stock.RateOverAges(inputs[0], inputs[1], inputs[1] + (x * inputs[2])) - inputs[3], [0], 0, MostRate) { Order = 1 };
    }

    public (Gear Gear, Expr Share)[] Shares { get; }

    public Expr Selectivity { get; }

    public Expr SelectedWeight { get; }

    public PerRecruit PerRecruit { get; }

    public bool CountsFish => Shares.All(fishery => fishery.Gear.Fleet.CountsFish);

    private Dynamics Stock => model.Stock;

    public Effort[] Efforts(Expr x) => x.Is(0) ? [] : [.. Shares.Select(fishery => new Effort(fishery.Gear, x * fishery.Share))];

    /// <summary>The summary F of x, in its own equilibrium.</summary>
    public Expr SummaryRate(Expr x) =>
        Stock.Mortality + (x * Selectivity) is var z && model.Settings.FAges is null ? x : Stock.RateOverAges(Dynamics.Equilibrium(z), Stock.Mortality, z);

    /// <summary>The fishing that gives these numbers a summary F.</summary>
    public Effort[] AtRate(Expr numbers, Expr rate) => Efforts(model.Settings.FAges is null || rate.Is(0) ? rate : rateSolver.Solve(numbers, Stock.Mortality, Selectivity, rate));

    private Expr Blend(Func<Gear, Expr> byAge) => Total(Shares.Select(fishery => fishery.Share * byAge(fishery.Gear)));
}
