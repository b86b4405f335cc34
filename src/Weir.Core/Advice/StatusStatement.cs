using Weir.Results;
using Weir.Stocks;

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
            var fishing = LeadAnalysis.Speaker(result)?.Findings is { } speaker ? Of(speaker).ToArray() : [];
            var unknown = result.Analyses.Any(analysis => analysis.Findings?.Judgements.Any(judgement => judgement.Points.Limit is not null) == true) ? StatusText.NoMeasure : StatusText.Unknown;
            var reason = result.Analyses.Any(LeadAnalysis.GivesZone) ? StatusText.NoLead
                : result.Analyses.All(analysis => analysis.Failure is not null) ? StatusText.NoResult
                : fishing.Length > 0 ? StatusText.NoLimit
                : unknown;
            return [reason, .. fishing];
        }

        Phrase?[] doubts = [lead.Basis == Basis.CatchOnly ? StatusText.CatchOnlyLead : null, Outdated(result.Lead)];
        return [.. Of(lead), .. doubts.OfType<Phrase>(), .. Disagreements(result)];
    }

    /// <summary>The real stocks of which an analysis gives a zone or judges the fishing. A simulated one has no status to speak of.</summary>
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

        return judged.Select(judgement => AnalysisText.OfGroup(judgement.Framework.Group, Of(findings, judgement)));
    }

    /// <summary>An estimate, its unit and its interval.</summary>
    public static Phrase InWords(Finding row) => Phrase.Join(" ", [AmountOf(row), Cell.IntervalOf(row.Summary)]);

    public static Phrase AmountOf(Finding row) => QuantityText.Amount(Cell.EstimateOf(row.Summary), row.Quantity.Unit.Label);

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
            sentences.Add(Fishing(judgement, fishing, dated: fishing.Year != status.Year || sentences.Count == 0));
        }
        else if (judgement.Points.Removal is not null)
        {
            sentences.Add(StatusText.NoRate);
        }

        sentences.AddRange(judgement.Points.RemovalLower is not null && status.Zone is Zone.Critical or Zone.Cautious ? [StatusText.LowerRemovals] : []);
        sentences.AddRange(status is { ProbabilityCritical: null, ProbabilityOverRemoval: null } ? [StatusText.NotQuantified] : []);
        return Phrase.Join(" ", sentences);
    }

    private static Phrase Fishing(Judgement judgement, Status fishing, bool dated)
    {
        bool over = fishing.Exploitation == Exploitation.Over;
        if (judgement is { Framework.Rate: null, Points.Removal: null } && fishing.Year is { } screened)
        {
            return over ? StatusText.ScreenedOver(screened) : StatusText.ScreenedNotOver(screened);
        }

        var rate = judgement.Framework.Rate?.Subject ?? QuantityText.TheF;
        rate = dated && fishing.Year is { } year ? StatusText.RateOfYear(rate, year) : rate;
        return over ? StatusText.Over(rate, StatusText.WithProbability(fishing.ProbabilityOverRemoval)) : StatusText.NotOver(rate, StatusText.WithProbability(1 - fishing.ProbabilityOverRemoval));
    }

    // A survey is often a year ahead of the other data, so one year is no delay.
    private static Phrase? Outdated(AnalysisResult lead)
    {
        int? latest = new[] { Tables.Catch, Tables.Index }.SelectMany(kind => lead.Analysis!.Tables.GetValueOrDefault(kind)?.Years ?? []).Max(year => (int?)year);
        return Judged(lead.Findings!).Max(judgement => judgement.Latest!.Year) is { } judged && latest > judged + 1 ? StatusText.Outdated(judged, latest.Value) : null;
    }

    // Analyses are compared where each speaks of one stock, or of the same named one.
    private static IEnumerable<Phrase> Disagreements(AssessmentResult result) =>
        from analysis in LeadAnalysis.Standing(result.Analyses)
        let judged = Judged(analysis.Findings!)
        from judgement in judged
        where judgement.Latest!.Zone != Zone.Unknown
        group new Opinion(analysis, judgement.Latest!) by judged.Length == 1 ? "" : judgement.Framework.Group into stock
        where stock.DistinctBy(opinion => opinion.Status.Zone).Count() > 1
        let sentence = Disagreement([.. stock], result.Lead!)
        select AnalysisText.OfGroup(stock.Key, sentence);

    private static Phrase Disagreement(Opinion[] opinions, AnalysisResult lead)
    {
        var zones = opinions.GroupBy(opinion => opinion.Status.Zone, opinion => opinion.Analysis.Id).OrderBy(zone => zone.Key);
        string[] doubtful = [.. opinions.Where(opinion => !opinion.IsSound).Select(opinion => opinion.Analysis.Id)];
        var (first, last) = (opinions.Min(opinion => opinion.Status.Year), opinions.Max(opinion => opinion.Status.Year));
        bool leadsByOrder = LeadAnalysis.DecisionOn(lead) != Decision.Accepted && opinions.Any(opinion => opinion.Analysis == lead)
            && opinions.Where(opinion => opinion.IsSound && opinion.Analysis.Findings!.Basis == lead.Findings!.Basis).DistinctBy(opinion => opinion.Status.Zone).Count() > 1;
        return StatusText.Disagreement(zones.Select(zone => StatusText.ZoneOf(StatusText.Name(zone.Key), zone)))
            .Then(last > first + 1 ? StatusText.LastYearsDiffer(first!.Value, last.Value) : null)
            .Then(doubtful.Length > 0 ? StatusText.Doubtful(doubtful) : null)
            .Then(leadsByOrder ? StatusText.LeadsByOrder(lead.Id) : null);
    }

    private sealed record Opinion(AnalysisResult Analysis, Status Status)
    {
        public bool IsSound => Analysis.Findings!.Converged != false;
    }
}
