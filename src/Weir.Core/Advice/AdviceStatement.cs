using Weir.Methods;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Advice;

/// <summary>The advice on methods, in words.</summary>
internal static class AdviceStatement
{
    public static Phrase Category(StockAdvice advice) => advice.Category is { } category
        ? TreeText.Category(category, new[] { DecisionTrees.Catch, DecisionTrees.Index, DecisionTrees.Lengths }.Where(advice.Has).Select(key => TableOf(key)!.Help))
        : TreeText.NoCategory;

    /// <summary>What would raise the category; null for category A.</summary>
    public static Phrase? Raising(StockAdvice advice) => advice.Category switch
    {
        "A" => null,
        "B" => TreeText.RaiseWithLengths,
        "C" => TreeText.RaiseWithIndex,
        "D" => TreeText.RaiseWithEither,
        _ => TreeText.RaiseWithCatch,
    };

    /// <summary>What a method lacks. A table that is there but too short is said to be so.</summary>
    public static Phrase Lacks(StockAdvice advice, MethodAdvice method) => TreeText.All(method.Missing.Select(key => key switch
    {
        DecisionTrees.Catch when advice.CatchYears > 0 =>
            TreeText.ShortCatch(advice.CatchYears, DecisionTrees.NeedLongCatch.Contains(method.Method) ? DecisionTrees.LongCatchYears : DecisionTrees.LeastYears),
        DecisionTrees.Index when advice.IndexYears > 0 => TreeText.ShortIndex(advice.IndexYears, DecisionTrees.LeastYears),
        _ => TreeText.Key(Meaning(key), key),
    }));

    /// <summary>The methods that each smallest addition would unlock, the fewest keys first.</summary>
    public static IEnumerable<Phrase> Unlocks(StockAdvice advice) => advice.Methods
        .Where(method => !method.Applicable)
        .OrderBy(method => method.Missing.Count)
        .GroupBy(method => Lacks(advice, method), method => method.Method)
        .Select(methods => TreeText.Unlocks(methods.Key, methods));

    /// <summary>The cautions of Boudreau and Duplisea (2022) that bear on the methods that apply.</summary>
    public static IEnumerable<Phrase> Cautions(Stock stock, StockAdvice advice)
    {
        bool Applies(params string[] names) => advice.Methods.Any(method => method.Applicable && names.Contains(method.Method));
        double? mortality = stock.Section("biology").Find(Biology.NaturalMortality)?.Typical;
        return new[]
        {
            Applies("lime", "lb-spr", "lbb", "ices-indicators", "froese-indicators", "mlz", "length-catch-curve") ? TreeText.LengthCaution : null,
            Applies("db-sra") ? TreeText.DbSraCaution : null,
            Applies("dcac") && mortality > 0.2 ? TreeText.DcacCaution(mortality.Value) : null,
            Applies("zbrt", "orcs") ? TreeText.RisingCatchCaution : null,
            Applies("mlz") ? TreeText.MlzCaution : null,
        }.OfType<Phrase>();
    }

    /// <summary>Table 4 of the paper: the indicators that suit a group of invertebrates. Null for a fish.</summary>
    public static Grid? InvertebrateIndicators(AnimalGroup group)
    {
        const AnimalGroup Crustacean = AnimalGroup.Crustacean;
        var (higher, lower, optimum) = (TreeText.Higher, TreeText.Lower, TreeText.NearOptimum);
        (string Factor, Phrase Indicator, Phrase Better, AnimalGroup? Only)[] indicators =
        [
            ("abundance", TreeText.NumberPerEffort, higher, null),
            ("abundance", TreeText.DenseArea, higher, null),
            ("abundance", TreeText.Bycatch, TreeText.NoDirection, Crustacean),
            ("productivity", TreeText.SurveyRecruits, higher, null),
            ("productivity", TreeText.RecruitArea, higher, null),
            ("productivity", TreeText.FemaleSize, higher, null),
            ("productivity", TreeText.Condition, higher, null),
            ("productivity", TreeText.Larvae, higher, AnimalGroup.Mollusc),
            ("productivity", TreeText.SexRatio, optimum, Crustacean),
            ("productivity", TreeText.FemalesWithEggs, higher, Crustacean),
            ("fishing-pressure", TreeText.SurveyMortality, lower, null),
            ("fishing-pressure", TreeText.FishingDays, lower, null),
            ("fishing-pressure", TreeText.Immature, lower, null),
            ("fishing-pressure", TreeText.Gear, lower, null),
            ("fishing-pressure", TreeText.ShrimpSexRatio, optimum, Crustacean),
            ("environment", TreeText.Predators, lower, null),
            ("environment", TreeText.Prey, higher, null),
            ("environment", TreeText.Habitat, higher, null),
            ("environment", TreeText.Temperature, lower, null),
        ];
        return group == AnimalGroup.Fish ? null : new(
            TreeText.InvertebrateTitle,
            [TreeText.Indicator, Phrase.Verbatim("factor"), TreeText.Better],
            [.. indicators.Where(row => row.Only is null || row.Only == group).Select(row => new Cell[] { row.Indicator, row.Factor, row.Better })])
        { Caption = TreeText.InvertebrateCaution };
    }

    public static Phrase Yield(string method) => Catalogue.Find(method)!.Summary;

    private static Phrase Meaning(string key) => TableOf(key)?.Help ?? Biology.All.Concat(AnalysisKeys.Assumptions).First(option => option.Name == key.Split('.')[1]).Help;

    private static TableKind? TableOf(string key) => Tables.All.FirstOrDefault(table => "data." + table.Name == key);
}
