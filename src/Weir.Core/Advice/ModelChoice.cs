using Weir.Results;
using Weir.Stocks;

namespace Weir.Advice;

/// <summary>Ranks the runs of one method by an information criterion, where they were fitted to the same data.</summary>
internal static class ModelChoice
{
    private static readonly string[] DataKeys = ["data", AnalysisKeys.Years.Name, AnalysisKeys.From.Name];

    public static IEnumerable<Grid> Tables(IEnumerable<AnalysisResult> analyses) => analyses
        .Where(analysis => CriterionOf(analysis) is not null)
        .GroupBy(analysis => (analysis.Method, Data: string.Join('\n', DataKeys.Select(key => analysis.Analysis!.Keys.Find(key)?.ToToml()))))
        .Where(runs => runs.DistinctBy(run => CriterionOf(run)!.Estimate).Count() > 1)
        .Select(runs => Table(runs.Key.Method, [.. runs]));

    // Only in these methods does no option change what is observed, and is the criterion free of priors and weights.
    private static Finding? CriterionOf(AnalysisResult analysis) => analysis.Method switch
    {
        "salmon-cohort" => analysis.Findings?.Find("dic"),
        "spawner-production" => analysis.Findings?.Find(Quantities.Aic),
        "brownie" when analysis.Settings.Values.All(setting => setting.Table?.Find("prior") is null) => analysis.Findings?.Find(Quantities.Aic),
        _ => null,
    };

    private static Grid Table(string method, AnalysisResult[] runs)
    {
        var least = runs.Select(run => CriterionOf(run)!).MinBy(row => row.Estimate)!;
        bool isSampled = least.Quantity != Quantities.Aic;
        Cell[] Row(AnalysisResult run, Finding row) =>
        [
            run.Id, Cell.Of(row.Estimate, "F1"), Cell.Of(row.Estimate - least.Estimate, "F1"),
            .. isSampled ? new[] { Cell.Of(row.Summary.StandardError, "F1"), Cell.Of(run.Findings!.Find("p_d")?.Estimate, "F1") } : [],
            Comparison.Converged(run.Findings),
        ];
        return new(
            ReportText.RunsRanked(method),
            [CommandText.Analysis, least.Quantity.Label, ReportText.AboveLeast, .. isSampled ? new[] { ReportText.MonteCarloError, CohortText.Penalty } : [], ReportText.Converged],
            [.. runs.Select(run => Row(run, CriterionOf(run)!))])
        { Caption = ReportText.RunsRankedCaption.Then(isSampled ? ReportText.WithinError : null) };
    }
}
