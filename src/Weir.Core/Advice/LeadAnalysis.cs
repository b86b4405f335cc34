using Weir.Stocks;

namespace Weir.Advice;

/// <summary>Chooses the analysis that the summary speaks for. Analyses are never averaged.</summary>
internal static class LeadAnalysis
{
    /// <summary>The first accepted analysis with a zone; else, of those not rejected that converged, the first on the firmest basis.</summary>
    public static AnalysisResult? Choose(IReadOnlyList<AnalysisResult> analyses)
    {
        AnalysisResult[] standing = [.. Standing(analyses)];
        return standing.FirstOrDefault(analysis => DecisionOn(analysis) == Decision.Accepted)
            ?? standing.Where(analysis => analysis.Findings!.Converged != false).OrderBy(analysis => analysis.Findings!.Basis).FirstOrDefault();
    }

    /// <summary>The analyses that give a zone and were not rejected.</summary>
    public static IEnumerable<AnalysisResult> Standing(IEnumerable<AnalysisResult> analyses) =>
        analyses.Where(analysis => analysis.Findings is not null && DecisionOn(analysis) != Decision.Rejected && analysis.Findings.Judgements.Any(stock => stock.Latest is { Zone: not Zone.Unknown }));

    public static Settings? VerdictOn(AnalysisResult analysis) => analysis.Analysis?.Settings.Find(AnalysisKeys.Verdict);

    public static Decision? DecisionOn(AnalysisResult analysis) => VerdictOn(analysis)?.FindValue(AnalysisKeys.Decision);
}
