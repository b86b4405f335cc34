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

    /// <summary>The lead; or, where no analysis gives a zone, the first sound one that judges the rate of fishing.</summary>
    public static AnalysisResult? Speaker(AssessmentResult result) => result.Lead ?? result.Analyses.FirstOrDefault(analysis =>
        analysis.Findings is { Converged: not false } findings && DecisionOn(analysis) != Decision.Rejected && StatusStatement.Judged(findings).Length > 0);

    public static bool GivesZone(AnalysisResult analysis) => analysis.Findings is { } findings && StatusStatement.Judged(findings).Any(stock => stock.Latest!.Zone != Zone.Unknown);

    /// <summary>Names the analysis that the summary speaks for, and says whether anyone reviewed it and whether it has warnings.</summary>
    public static Phrase Credit(AnalysisResult lead) => CommandText.Lead(lead.Id, DecisionOn(lead) == Decision.Accepted ? CommandText.Accepted : CommandText.NotReviewed)
        .Then(lead.Warnings.Count > 0 ? StatusText.HasWarnings(lead.Warnings.Count) : null);

    /// <summary>The analyses that give a zone and were not rejected.</summary>
    public static IEnumerable<AnalysisResult> Standing(IEnumerable<AnalysisResult> analyses) => analyses.Where(analysis => GivesZone(analysis) && DecisionOn(analysis) != Decision.Rejected);

    public static Settings? VerdictOn(AnalysisResult analysis) => analysis.Analysis?.Settings.Find(AnalysisKeys.Verdict);

    public static Decision? DecisionOn(AnalysisResult analysis) => VerdictOn(analysis)?.FindValue(AnalysisKeys.Decision);
}
