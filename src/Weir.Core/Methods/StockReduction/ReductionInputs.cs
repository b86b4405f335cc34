using Weir.Inference;
using Weir.Population;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.StockReduction;

/// <summary>The catch and the life history that both stock reductions need, read and checked.</summary>
internal sealed class ReductionInputs
{
    private readonly Inputs inputs;

    public ReductionInputs(Inputs inputs)
    {
        this.inputs = inputs;
        if (!inputs.Units.CatchIsWeight)
        {
            throw inputs.Refusal(ReductionText.CatchInNumbers);
        }

        Option[] used = [.. RequiredBiology, .. OptionalBiology];
        if (used.FirstOrDefault(key => Enum.GetValues<Sex>().Any(sex => inputs.BiologyOf(sex, key) != inputs.Biology)) is { } bySex)
        {
            throw inputs.Biology.Refusal(inputs.Biology.Has(Biology.Female) ? Biology.Female : Biology.Male, ReductionText.OneSex(bySex.Name));
        }

        Catches = inputs.UnbrokenCatch(leastYears: 10);
        if (Catches.Values[0] > Catches.Values.Max() / 5)
        {
            inputs.Warn(ReductionText.FishedFromTheStart(Catches.Years[0], Catches.Values[0] / Catches.Values.Max()));
        }

        MaturesByLength = inputs.Biology.Has(Biology.LengthMaturity50) && inputs.Biology.Has(Biology.LengthMaturity95);
        if (!MaturesByLength && !inputs.Biology.Has(Biology.AgeMaturity))
        {
            throw inputs.Refusal(ReductionText.NeedsMaturity);
        }

        if (!MaturesByLength && (inputs.Biology.Has(Biology.LengthMaturity50) || inputs.Biology.Has(Biology.LengthMaturity95)))
        {
            inputs.Warn(ReductionText.KnifeEdgeMaturity);
        }

        Mortality = inputs.Biology.Drawable(Biology.NaturalMortality);
        Steepness = inputs.Biology.Drawable(Biology.Steepness);
        Ages = Cohorts.Ages(new KnownBiology(inputs).MaxAge(Math.Floor(Math.Log(100) / Mortality.Typical)));
    }

    public static Option[] RequiredBiology { get; } = [Biology.NaturalMortality, Biology.Steepness, Biology.Linf, Biology.K, Biology.WeightA, Biology.WeightB];

    public static Option[] OptionalBiology { get; } = [Biology.T0, Biology.LengthMaturity50, Biology.LengthMaturity95, Biology.AgeMaturity, Biology.MaxAge];

    public Series Catches { get; }

    public Parameter Mortality { get; }

    public Parameter Steepness { get; }

    public double[] Ages { get; }

    public int Oldest => Ages.Length - 1;

    /// <summary>If not, maturity is a knife edge at <c>age_maturity</c>.</summary>
    public bool MaturesByLength { get; }

    /// <summary>The keys that <see cref="LifeHistory"/> asks for, but for a <c>t0</c> that is not given.</summary>
    public Option<Parameter>[] Keys =>
    [
        Biology.Linf, Biology.K, .. inputs.Biology.Has(Biology.T0) ? [Biology.T0] : Array.Empty<Option<Parameter>>(), Biology.WeightA, Biology.WeightB,
        .. MaturesByLength ? new[] { Biology.LengthMaturity50, Biology.LengthMaturity95 } : [Biology.AgeMaturity],
    ];

    public LifeHistory LifeHistory(Func<Option<Parameter>, Expr> valueOf)
    {
        var growth = new VonBertalanffy(valueOf(Biology.Linf), valueOf(Biology.K), inputs.Biology.Has(Biology.T0) ? valueOf(Biology.T0) : inputs.Biology.Number(Biology.T0, 0));
        var weight = new LengthWeight(valueOf(Biology.WeightA) * inputs.Units.WeightToCatch, valueOf(Biology.WeightB)).At(growth.LengthAt(Ages));
        return MaturesByLength
            ? new(growth, weight, InAge(growth, valueOf(Biology.LengthMaturity50), valueOf(Biology.LengthMaturity95)), growth.AgeAt(valueOf(Biology.LengthMaturity50)))
            : new(growth, weight, Ogive.KnifeEdge(Ages, valueOf(Biology.AgeMaturity)), valueOf(Biology.AgeMaturity));
    }

    /// <summary>The ogive that is logistic in age through two lengths, over its value at the oldest age.</summary>
    public Expr InAge(VonBertalanffy growth, Expr at50, Expr at95)
    {
        var shares = Ogive.Through(growth.AgeAt(at50), growth.AgeAt(at95)).At(Ages);
        return shares / shares[^1];
    }

    /// <summary>Refuses a life history, of plain numbers, that has no spawners; and warns of late maturity.</summary>
    public void Check(Func<Option<Parameter>, double> valueOf)
    {
        if (MaturesByLength)
        {
            CheckOgive(inputs.Biology, Biology.LengthMaturity50, Biology.LengthMaturity95, valueOf);
        }

        var life = LifeHistory(key => valueOf(key));
        if (!(Sum(life.SpawningWeight).Value > 0))
        {
            throw inputs.Biology.Refusal(Biology.MaxAge, ReductionText.NoSpawners(Oldest));
        }

        WarnIfLate(LengthText.Maturity, life.AgeAtMaturity.Value);
    }

    public static void CheckOgive(Settings place, Option<Parameter> at50, Option<Parameter> at95, Func<Option<Parameter>, double> valueOf)
    {
        foreach (var (key, above) in new[] { (at50, Biology.Linf), (at95, Biology.Linf), (at50, at95) }.Where(pair => valueOf(pair.Item1) >= valueOf(pair.Item2)))
        {
            throw place.Refusal(key, KnownBiologyText.NotBelow(key.Name, valueOf(key), above.Name, valueOf(above)));
        }
    }

    public void WarnIfLate(Phrase ogive, double age)
    {
        if (age > Oldest / 2.0)
        {
            inputs.Warn(ReductionText.LateOgive(ogive, age, Oldest));
        }
    }
}

/// <summary>Growth, and what follows from it by age. <see cref="Ogive"/> is maturity with its value at age 0 kept.</summary>
internal sealed record LifeHistory(VonBertalanffy Growth, Expr Weight, Expr Ogive, Expr AgeAtMaturity)
{
    public Expr Maturity => Concat(0, Ogive[1..]);

    public Expr SpawningWeight => Maturity * Weight;
}
