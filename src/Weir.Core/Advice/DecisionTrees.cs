namespace Weir.Advice;

/// <summary>One question of a tree: the keys that answer yes, and the methods that follow. A key with bars takes any of its alternatives.</summary>
internal sealed record Step(string[] Keys, params string[] Outcomes);

/// <summary>Figures 2 to 5 of Boudreau and Duplisea (2022), and what each of their 22 methods cannot run without.</summary>
internal static class DecisionTrees
{
    public const string Catch = "data.catch";
    public const string Index = "data.index";
    public const string Lengths = "data.lengths";
    public const int LeastYears = 5;
    public const int LongCatchYears = 10;

    private const string Ages = "data.ages";
    private const string Depletion = "assumptions.final_depletion";
    private const string ReferenceYears = "assumptions.reference_years";
    private const string Mortality = "biology.natural_mortality";
    private const string Linf = "biology.linf";
    private const string K = "biology.k";
    private const string WeightA = "biology.weight_a";
    private const string WeightB = "biology.weight_b";
    private const string LengthMaturity = "biology.length_maturity_50";
    private const string AgeMaturity = "biology.age_maturity";
    private const string Steepness = "biology.steepness";
    private const string Productivity = "biology.resilience|assumptions.r";
    private const string OrMOverK = "|biology.m_over_k";

    private static readonly Step Trend = new([], "trend");
    private static readonly Step Sss = new([Depletion, Mortality, AgeMaturity, LengthMaturity, Linf, K, WeightA, WeightB, "biology.max_age"], "sss");
    private static readonly Step CcSra = new([Ages, Linf, K, AgeMaturity, WeightA, WeightB], "cc-sra");
    private static readonly Step LengthModels = new([WeightA, WeightB, Mortality, LengthMaturity], "lime", "lb-spr", "lbb");
    private static readonly Step LengthIndicators = new([Linf, LengthMaturity], "ices-indicators", "froese-indicators");
    private static readonly Step LengthMortality = new([Linf, K], "mlz", "length-catch-curve");
    private static readonly Step DbSra = new([Depletion, Mortality, AgeMaturity], "db-sra");
    private static readonly Step Production = new([Depletion, Productivity], "catch-msy", "cmsy", "jabba");
    private static readonly Step Spict = new([Productivity], "spict");
    private static readonly Step Proxies = new([Index, ReferenceYears], "bmsy-proxy", "fmsy-proxy");
    private static readonly Step[] LastResorts = [new([Depletion, Mortality], "dcac"), new([Depletion], "orcs"), new([Mortality], "ocom")];
    private static readonly Step Otherwise = new([], "zbrt", "catch-ratio");
    private static readonly Step[] WithLengths = [Trend, Sss, CcSra, LengthModels, LengthIndicators, LengthMortality, DbSra];

    /// <summary>The methods that need ten consecutive years of catch.</summary>
    public static string[] NeedLongCatch { get; } = ["db-sra", "catch-msy", "cmsy", "ocom", "zbrt", "sss", "cc-sra"];

    /// <summary>A category's steps, from step 0.</summary>
    public static Step[] Tree(string? category) => category switch
    {
        "A" => [.. WithLengths, Production, Spict, Proxies],
        "B" => [Trend, Sss, DbSra, Production, Spict, .. LastResorts, Proxies, Otherwise],
        "C" => [.. WithLengths, Production with { Outcomes = ["ocom", "catch-msy", "cmsy"] }],
        "D" => [Trend, DbSra, .. LastResorts, Otherwise],
        _ => [],
    };

    /// <summary>The outcomes of the stock's own tree, then the rest in the order of tree A.</summary>
    public static IEnumerable<string> Order(string? category) => Tree(category).Concat([.. Tree("A"), .. LastResorts, Otherwise]).SelectMany(step => step.Outcomes).Distinct();

    public static string[] Needs(string method) => method switch
    {
        "trend" => [Catch + "|" + Index],
        "catch-ratio" or "zbrt" => [Catch],
        "ocom" => [Catch, Mortality],
        "orcs" => [Catch, Depletion],
        "dcac" => [Catch, Depletion, Mortality],
        "db-sra" => [Catch, .. DbSra.Keys],
        "catch-msy" or "cmsy" => [Catch, .. Production.Keys],
        "sss" => [Catch, .. Sss.Keys, Steepness],
        "cc-sra" => [Catch, .. CcSra.Keys, Mortality, Steepness],
        "jabba" => [Catch, Index, .. Production.Keys],
        "spict" => [Catch, Index],
        "bmsy-proxy" => Proxies.Keys,
        "fmsy-proxy" => [Catch, .. Proxies.Keys],
        "ices-indicators" or "froese-indicators" => [Lengths, .. LengthIndicators.Keys],
        "mlz" or "length-catch-curve" => [Lengths, .. LengthMortality.Keys],
        "lime" => [Lengths, .. LengthModels.Keys, Linf, K],
        "lb-spr" => [Lengths, WeightA, WeightB, LengthMaturity, Linf, "biology.length_maturity_95", Mortality + OrMOverK, K + OrMOverK],
        "lbb" => [Lengths, WeightA, WeightB, LengthMaturity, Mortality + OrMOverK],
        _ => throw new ArgumentException($"{method} is in no tree.", nameof(method)),
    };
}
