using Weir.Inference;

namespace Weir.Stocks;

internal enum Resilience
{
    VeryLow,
    Low,
    Medium,
    High,
}

internal enum Sex
{
    Female,
    Male,
}

/// <summary>The keys of <c>[biology]</c>.</summary>
internal static class Biology
{
    public static readonly Option<Parameter> NaturalMortality = Positive("natural_mortality", StockText.NaturalMortality);
    public static readonly Option<Parameter> Linf = Positive("linf", StockText.Linf);
    public static readonly Option<Parameter> K = Positive("k", StockText.K);
    public static readonly Option<Parameter> T0 = Within("t0", Limits.Any, StockText.T0);
    public static readonly Option<Parameter> LengthCv = Within("length_cv", Limits.Share, StockText.LengthCv);
    public static readonly Option<Parameter> WeightA = Positive("weight_a", StockText.WeightA);
    public static readonly Option<Parameter> WeightB = Positive("weight_b", StockText.WeightB);
    public static readonly Option<Parameter> LengthMaturity50 = Positive("length_maturity_50", StockText.LengthMaturity50);
    public static readonly Option<Parameter> LengthMaturity95 = Positive("length_maturity_95", StockText.LengthMaturity95);
    public static readonly Option<Parameter> AgeMaturity = Within("age_maturity", new(0, 500), StockText.AgeMaturity);
    public static readonly Option<int> MaxAge = new("max_age", Kinds.Whole(1, 500), StockText.MaxAge);
    public static readonly Option<Parameter> Steepness = Within("steepness", new(0.2, 1, ExcludesMin: true), StockText.Steepness);
    public static readonly Option<Parameter> MOverK = Positive("m_over_k", StockText.MOverK);
    public static readonly Option<Resilience> Resilience = new("resilience", Kinds.Choice<Resilience>(), StockText.Resilience);
    public static readonly Option<double> JuvenileMortality = new("juvenile_mortality", Kinds.Number(Limits.NotNegative), StockText.JuvenileMortality) { Default = 0.4 };
    public static readonly Option<OrderedDictionary<string, double>> Maturation = new("maturation", Kinds.Map(Kinds.Number(Limits.Share)), StockText.Maturation);

    public static readonly Option[] OfOneSex =
    [
        NaturalMortality, Linf, K, T0, LengthCv, WeightA, WeightB, LengthMaturity50, LengthMaturity95, AgeMaturity, MaxAge, Steepness, MOverK,
        Resilience, JuvenileMortality, Maturation,
    ];

    public static readonly Option<Settings> Female = new("female", Kinds.Table(OfOneSex), StockText.Female);
    public static readonly Option<Settings> Male = new("male", Kinds.Table(OfOneSex), StockText.Male);

    public static readonly Option[] All = [.. OfOneSex, Female, Male];

    public static Option<Settings> Of(Sex sex) => sex == Sex.Female ? Female : Male;

    private static Option<Parameter> Positive(string name, Phrase help) => Within(name, Limits.Positive, help);

    private static Option<Parameter> Within(string name, Limits limits, Phrase help) => new(name, Kinds.Parameter(limits, estimable: true), help);
}
