using Weir.Inference;
using Weir.Population;
using Weir.Stocks;

namespace Weir.Methods.LengthBased;

/// <summary>LIME's fixed life history, by age. Maturity and selectivity are given by length, and averaged over each age's lengths.</summary>
internal sealed class LimeBiology
{
    public LimeBiology(Inputs inputs, LengthData lengths)
    {
        var biology = lengths.Biology;
        double linf = biology.Number(Biology.Linf), cv = biology.Number(Biology.LengthCv, 0.1);
        double at50 = biology.Number(Biology.LengthMaturity50), at95 = biology.Number(Biology.LengthMaturity95, 1.15 * at50);
        biology.RequireBelow(Biology.LengthMaturity50, at50, Biology.LengthMaturity95, at95);
        biology.RequireBelow(Biology.LengthMaturity50, at50, Biology.Linf, linf);
        if (!(cv > 0))
        {
            throw biology.Refusal(Biology.LengthCv, LimeText.NoSpread);
        }

        if (!biology.Has(Biology.LengthMaturity95))
        {
            inputs.Warn(LimeText.MaturityAssumed(at95));
        }

        (Growth, Mortality) = (new(linf, biology.Number(Biology.K), biology.Number(Biology.T0, -0.01)), biology.Number(Biology.NaturalMortality));
        (Recruitment, Maturity, Classes) = (new(biology.Number(Biology.Steepness, 1)), Ogive.Through(at50, at95), lengths.Classes.Extended(1.3 * linf));
        var meanLengths = Growth.LengthAt(Cohorts.Ages(biology.MaxAge(Math.Ceiling(Math.Log(100) / Mortality))), leastShare: 1e-4);
        Key = new(meanLengths, cv, Classes.Edges[1..^1]);
        Weight = new LengthWeight(biology.Number(Biology.WeightA), biology.Number(Biology.WeightB)).At(meanLengths) * (inputs.Units.CatchIsWeight ? inputs.Units.WeightToCatch : 1);
        SpawningWeight = Weight * Key.MeanAtAge(Maturity.At(Classes.Middles));
    }

    public VonBertalanffy Growth { get; }

    public double Mortality { get; }

    public BevertonHolt Recruitment { get; }

    public Ogive Maturity { get; }

    public LengthClasses Classes { get; }

    public AgeLengthKey Key { get; }

    public Expr Weight { get; }

    public Expr SpawningWeight { get; }

    /// <summary>The key's columns for some classes. The floor keeps a fish that the growth rules out from having no likelihood at all.</summary>
    public Expr KeyOf(int[] classes) => Expr.Max(Expr.Gather(Key.Shares, Enumerable.Range(0, Weight.Length).SelectMany(age => classes.Select(index => (age * Classes.Count) + index))), 1e-40);
}
