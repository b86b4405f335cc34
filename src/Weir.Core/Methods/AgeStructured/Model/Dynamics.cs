using Weir.Inference;
using Weir.Population;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.AgeStructured;

/// <summary>A fleet's fishing in one year: its F on the females and on the males, which differ only under a quota by sex.</summary>
internal sealed record Effort(Gear Gear, Expr OnFemales, Expr OnMales)
{
    public Effort(Gear gear, Expr rate)
        : this(gear, rate, rate) => IsEven = true;

    public bool IsEven { get; }

    public Expr Rate => IsEven ? OnFemales : Max(OnFemales, OnMales);

    /// <summary>F times a vector by age.</summary>
    public Expr Times(Expr byAge) => IsEven ? OnFemales * byAge : Concat(OnFemales * Dynamics.Part(byAge, Sex.Female), OnMales * Dynamics.Part(byAge, Sex.Male));
}

/// <summary>One year of the stock. <see cref="Numbers"/> are those of 1 January.</summary>
internal sealed record StockYear(int Year, Expr Numbers, Expr Z, Effort[] Efforts)
{
    public Expr Survival => Exp(-Z);

    public Expr Ssb { get; init; }

    public Expr Recruits { get; init; }

    /// <summary>The numbers alive at the start of a month, or with none their mean over the year.</summary>
    public Expr NumbersAt(double? month) => Numbers * (month is { } known ? Exp(Z * ((1 - known) / 12)) : Baranov.MeanSurvival(Z, Survival));

    public Effort? EffortOf(Gear gear) => Array.Find(Efforts, effort => effort.Gear == gear);

    /// <summary>Ĉ = F Σ N g(Z) U, by default in the fleet's unit.</summary>
    public Expr CatchOf(Effort? effort, Func<Gear, Expr>? measure = null) =>
        effort is null ? 0 : (measure?.Invoke(effort.Gear) ?? effort.Gear.Yield) is var yield && effort.IsEven ? effort.Rate * Dot(NumbersAt(null), yield) : Dot(NumbersAt(null), effort.Times(yield));

    public Expr CatchWeight => Total(Efforts.Select(effort => CatchOf(effort, gear => gear.SelectedWeight)));
}

/// <summary>How the stock goes from one year to the next. A vector by age holds the females' ages, then the males'.</summary>
internal sealed class Dynamics
{
    private readonly AgeSettings settings;

    // Half of the recruits are of each sex, and all are of age 0.
    private readonly Expr newborn;

    // 1 within f_ages, else 0.
    private readonly Expr reportedAges;

    public Dynamics(AgeSettings settings, Life[] lives, Expr steepness)
    {
        (this.settings, Lives, Recruitment) = (settings, lives, new(steepness));
        Mortality = Concat(lives.Select(life => Repeat(life.Mortality, settings.Life.Oldest + 1)));
        double[] ages = [.. lives.SelectMany(_ => Cohorts.Ages(settings.Life.Oldest))];
        newborn = Array.ConvertAll(ages, age => age == 0 ? 0.5 : 0);
        reportedAges = Array.ConvertAll(ages, age => age >= settings.FAges?[0] && age <= settings.FAges?[1] ? 1.0 : 0);
        UnfishedPerRecruit = Equilibrium(Mortality);
        CatchEquation = new(Mortality, settings.MaxF);
    }

    public Life[] Lives { get; }

    public BevertonHolt Recruitment { get; }

    public Expr Mortality { get; }

    public Expr UnfishedPerRecruit { get; }

    public CatchEquation CatchEquation { get; }

    public double SpawningTime => (settings.SpawningMonth - 1) / 12;

    public Expr R0 { get; set; }

    public Expr B0 => R0 * Ssb(UnfishedPerRecruit, Mortality);

    public static Expr Part(Expr byAge, Sex sex) => byAge.Slice((int)sex * byAge.Length / 2, byAge.Length / 2);

    /// <summary>The numbers that one recruit a year, half of each sex, keeps up under a constant Z.</summary>
    public static Expr Equilibrium(Expr z) => Concat(LifeSettings.Sexes.Select(sex => 0.5 * Cohorts.Survivorship(Part(z, sex))));

    public Expr Ssb(Expr numbers, Expr z) => Dot(AtSpawning(numbers, z, Sex.Female), Lives[0].SpawningWeight);

    public Expr Spawners(Expr numbers, Expr z, Sex sex) => Dot(AtSpawning(numbers, z, sex), Lives[(int)sex].Maturity);

    /// <summary>The equilibrium spawning potential ratio under a constant Z.</summary>
    public Expr Spr(Expr z) => Ssb(Equilibrium(z), z) / Ssb(UnfishedPerRecruit, Mortality);

    /// <summary>ln(Σ N e^(−M) / Σ N e^(−Z)), over <c>f_ages</c> and both sexes.</summary>
    public Expr RateOverAges(Expr numbers, Expr mortality, Expr z) => Log(Dot(numbers, reportedAges * Exp(-mortality)) / Dot(reportedAges, numbers * Exp(-z)));

    public Expr SummaryRate(StockYear year) =>
        year.Efforts.Length == 0 ? 0 : settings.FAges is null ? Total(year.Efforts.Select(effort => effort.Rate)) : RateOverAges(year.Numbers, Mortality, year.Z);

    /// <summary>One year, from the numbers that the last left. <paramref name="fish"/> sets its fishing from its numbers.</summary>
    public StockYear Step(int year, Expr numbers, Expr recruitmentFactor, Func<Expr, Effort[]> fish)
    {
        Expr Recruits(Expr ssb) => R0 * Recruitment.Recruits(ssb / B0) * recruitmentFactor;

        // Fish that spawn on 1 January give that year's age 0; any others, the next year's.
        var ssb = SpawningTime == 0 ? Ssb(numbers, Mortality) : 0;
        numbers = SpawningTime == 0 ? (numbers * (1 - Expr.Step(newborn))) + (Recruits(ssb) * newborn) : numbers;
        var efforts = fish(numbers);
        var z = Mortality + Total(efforts.Select(effort => effort.Times(effort.Gear.Selectivity)));
        ssb = SpawningTime == 0 ? ssb : Ssb(numbers, z);
        return new(year, numbers, z, efforts) { Ssb = ssb, Recruits = Recruits(ssb) };
    }

    public Expr NumbersAfter(StockYear year) => Cohorts.OlderBySex(year.Numbers * year.Survival, settings.Life.Oldest + 1) + (SpawningTime == 0 ? 0 : year.Recruits * newborn);

    private Expr AtSpawning(Expr numbers, Expr z, Sex sex) => SpawningTime == 0 ? Part(numbers, sex) : Part(numbers, sex) * Exp(-SpawningTime * Part(z, sex));
}
