using Weir.Inference;
using Weir.Population;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.AgeStructured;

/// <summary>One sex's biology, at length and at age.</summary>
internal sealed class Life
{
    public const double LeastLengthShare = 0.01;

    // Within the plus group, numbers are taken to fall at this rate (Methot and Wetzel 2013).
    private const double PlusGroupDecay = 0.2;
    private const double MidYear = 7;

    private readonly AgeLengthKey january, july;

    public Life(Sex sex, AgeSettings settings, Unknowns unknowns)
    {
        var terms = settings.Life;
        Expr Of(Option key, Scale scale = Scale.Log) => unknowns.Of(terms[sex, key], scale: scale);
        double[] ages = Cohorts.Ages(terms.Oldest), bins = settings.Bins.Middles;
        Mortality = Of(Biology.NaturalMortality);
        Growth = new(Of(Biology.Linf), Of(Biology.K), Of(Biology.T0, Scale.Natural));

        var lengths = Growth.LengthAt(ages, leastShare: double.MinValue);
        double extraYears = ages.Sum(age => age * Math.Exp(-PlusGroupDecay * age)) / ages.Sum(age => Math.Exp(-PlusGroupDecay * age));
        lengths = Concat(lengths[..^1], lengths[^1] + ((Growth.Linf - lengths[^1]) * (extraYears / terms.Oldest)));
        Expr Floored(Expr means) => Max(means, LeastLengthShare * Growth.Linf);
        (JanuaryLength, LengthCv) = (Floored(lengths), Of(Biology.LengthCv));
        AgeLengthKey Key(Expr means) => new(means, LengthCv, settings.Bins.Edges[1..^1]);
        (january, july) = (Key(JanuaryLength), Key(Floored(Growth.LengthAfter(lengths, 0.5))));

        Weight = new LengthWeight(Of(Biology.WeightA), Of(Biology.WeightB)).At(bins) * settings.WeightIn(settings.MassUnit);
        MaturityAtLength = unknowns.Ogive(terms[sex, Biology.LengthMaturity50], terms[sex, Biology.LengthMaturity95], Unknowns.LastPhase).At(bins);
        Expr AtSpawning(Expr byLength) => Concat(0, KeyAt(settings.SpawningMonth).MeanAtAge(byLength)[1..]);
        (Maturity, SpawningWeight, JanuaryWeight) = (AtSpawning(MaturityAtLength), AtSpawning(MaturityAtLength * Weight), Concat(0, january.MeanAtAge(Weight)[1..]));
    }

    public Expr Mortality { get; }

    public VonBertalanffy Growth { get; }

    /// <summary>The mean, by age.</summary>
    public Expr JanuaryLength { get; }

    public Expr LengthCv { get; }

    /// <summary>By length, in the unit of biomass.</summary>
    public Expr Weight { get; }

    public Expr MaturityAtLength { get; }

    /// <summary>By age, and 0 at age 0, like the next two.</summary>
    public Expr Maturity { get; }

    public Expr SpawningWeight { get; }

    public Expr JanuaryWeight { get; }

    /// <summary>The key of 1 January before July, and that of mid-year from then on, or for the whole year.</summary>
    public AgeLengthKey KeyAt(double? month) => month < MidYear ? january : july;
}
