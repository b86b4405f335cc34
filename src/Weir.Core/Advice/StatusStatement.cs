using Weir.Results;

namespace Weir.Advice;

/// <summary>The status in sentences, as DFO's advisory reports word it.</summary>
internal static class StatusStatement
{
    /// <summary>Up to this many stocks of one analysis get sentences and figures of their own; more get a tally.</summary>
    public const int FewStocks = 4;

    /// <summary>The lead analysis's status, then what qualifies it.</summary>
    public static IEnumerable<Phrase> Summary(AssessmentResult result)
    {
        if (result.Lead?.Findings is not { } lead)
        {
            bool anyZone = result.Analyses.Any(analysis => analysis.Findings?.Basis != Basis.Simulated && analysis.Statuses.Any(status => status.Zone != Zone.Unknown));
            var fishing = LeadAnalysis.Speaker(result)?.Findings is { } speaker ? Of(speaker).ToArray() : [];
            var unknown = result.Analyses.Any(analysis => analysis.Findings?.Judgements.Any(judgement => judgement.Points.Limit is not null) == true) ? StatusText.NoMeasure : StatusText.Unknown;
            return [anyZone ? StatusText.NoLead : result.Analyses.All(analysis => analysis.Failure is not null) ? StatusText.NoResult : fishing.Length > 0 ? StatusText.NoLimit : unknown, .. fishing];
        }

        return [.. Of(lead), .. lead.Basis == Basis.CatchOnly ? [StatusText.CatchOnlyLead] : Array.Empty<Phrase>(), .. Disagreement(result)];
    }

    public static Judgement[] Judged(Findings findings) => findings.Basis == Basis.Simulated
        ? []
        : [.. findings.Judgements.Where(judgement => judgement.Latest is { Zone: not Zone.Unknown } or { Exploitation: not Exploitation.Unknown })];

    /// <summary>A paragraph for each stock of an analysis.</summary>
    public static IEnumerable<Phrase> Of(Findings findings)
    {
        var judged = Judged(findings);
        if (judged.Length > FewStocks)
        {
            var tally = judged.All(judgement => judgement.Latest!.Zone == Zone.Unknown)
                ? judged.CountBy(judgement => judgement.Latest!.Exploitation).OrderBy(level => level.Key).Select(level => StatusText.Count(level.Value, StatusText.Name(level.Key)))
                : judged.CountBy(judgement => judgement.Latest!.Zone).OrderBy(zone => zone.Key).Select(zone => StatusText.Count(zone.Value, StatusText.Title(zone.Key)));
            return [StatusText.ManyStocks(judged.Length, Phrase.Join("; ", tally))];
        }

        return judged.Select(judgement => judgement.Framework.Group is { Length: > 0 } group ? AnalysisText.Of(group, Of(findings, judgement)) : Of(findings, judgement));
    }

    /// <summary>An estimate, its unit and its interval.</summary>
    public static Phrase InWords(Finding row) => Phrase.Join(" ", [Cell.EstimateOf(row.Summary), row.Quantity.Unit.Label, Cell.IntervalOf(row.Summary)]);

    private static Phrase Of(Findings findings, Judgement judgement)
    {
        var (status, framework) = (judgement.Latest!, judgement.Framework);
        var sentences = new List<Phrase>();
        if (framework.Measure is { } measure && (findings.Find(measure, framework.Group, status.Year) ?? findings.Find(measure, framework.Group)) is { } stock
            && judgement.Points.Limit is { } limit && status.Year is { } year)
        {
            sentences.Add(StatusText.Level(year, measure.Subject, InWords(stock), stock.Estimate / limit.Estimate));
            sentences.Add(status.Zone switch
            {
                Zone.Critical => StatusText.Critical(StatusText.WithProbability(status.ProbabilityCritical)),
                Zone.Cautious => StatusText.Cautious(StatusText.WithProbability(1 - status.ProbabilityCritical)),
                Zone.Healthy => StatusText.Healthy(StatusText.WithProbability(status.ProbabilityHealthy)),
                _ => StatusText.AboveLimit(StatusText.WithProbability(1 - status.ProbabilityCritical)),
            });
        }
        else if (status is { Zone: not Zone.Unknown, Year: { } judgedYear })
        {
            sentences.Add(StatusText.InZone(judgedYear, StatusText.Title(status.Zone)));
        }

        if (judgement.LatestFishing is { } fishing)
        {
            var rate = framework.Rate?.Subject ?? QuantityText.TheF;
            rate = fishing.Year is { } rateYear && (rateYear != status.Year || sentences.Count == 0) ? StatusText.RateOfYear(rate, rateYear) : rate;
            sentences.Add(fishing.Exploitation == Exploitation.Over
                ? StatusText.Over(rate, StatusText.WithProbability(fishing.ProbabilityOverRemoval))
                : StatusText.NotOver(rate, StatusText.WithProbability(1 - fishing.ProbabilityOverRemoval)));
        }

        sentences.AddRange(judgement.Points.RemovalLower is not null && status.Zone is Zone.Critical or Zone.Cautious ? [StatusText.LowerRemovals] : []);
        sentences.AddRange(status is { ProbabilityCritical: null, ProbabilityOverRemoval: null } ? [StatusText.NotQuantified] : []);
        return Phrase.Join(" ", sentences);
    }

    // Analyses are compared where each speaks of one stock, or of the same named one.
    private static IEnumerable<Phrase> Disagreement(AssessmentResult result) =>
        from analysis in LeadAnalysis.Standing(result.Analyses)
        let judged = Judged(analysis.Findings!)
        from judgement in judged
        where judgement.Latest!.Zone != Zone.Unknown
        group (analysis.Id, judgement.Latest!.Zone, Doubtful: analysis.Findings!.Converged == false) by judged.Length == 1 ? "" : judgement.Framework.Group into stock
        let zones = stock.GroupBy(entry => entry.Zone, entry => entry.Id).OrderBy(zone => zone.Key).ToArray()
        where zones.Length > 1
        let differences = StatusText.Disagreement(zones.Select(zone => StatusText.ZoneOf(StatusText.Name(zone.Key), zone)))
        let doubtful = stock.Where(entry => entry.Doubtful).Select(entry => entry.Id).ToArray()
        let sentence = doubtful.Length > 0 ? differences.Then(StatusText.Doubtful(doubtful)) : differences
        select stock.Key.Length > 0 ? AnalysisText.Of(stock.Key, sentence) : sentence;
}
