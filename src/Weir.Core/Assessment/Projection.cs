using Weir.Advice;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Assessment;

/// <summary>Projects a fit as its <c>projection</c> says, with no catch, and for the report under a range of catches.</summary>
internal static class Projection
{
    private const int DecisionYears = 5;

    /// <returns>The status of the projected years.</returns>
    public static Status[] Run(Stock stock, Findings findings, Settings settings)
    {
        var written = settings.Find(AnalysisKeys.Projection);
        if (findings is not { Projector: not null, Judgements: [var judgement, ..], LastYear: { } lastYear })
        {
            return written is null ? [] : throw settings.Refusal(AnalysisKeys.Projection, AnalysisText.CannotProject(findings.Id));
        }

        int years = written?.Get(AnalysisKeys.ProjectionYears) ?? DecisionYears;
        if (judgement.Points.Limit is not null)
        {
            TestBreach(findings, judgement, lastYear);
            findings.Show(() => DecisionTable(findings, judgement, written is null ? null : PolicyOf(written, findings, stock, settings), years));
        }

        if (written is null)
        {
            return [];
        }

        var policy = PolicyOf(written, findings, stock, settings);
        var (projected, statuses) = Project(findings, judgement, policy, years);
        findings.Absorb(projected);
        findings.FirstProjectedYear = statuses.Min(status => status.Year);
        findings.Note(policy is HarvestRule ? AnalysisText.PerfectAssessment : AnalysisText.ProjectedFor(years));
        findings.Show(() => new Figure(
            "projection",
            AnalysisText.ProjectionTitle,
            AnalysisText.ProjectionCaption,
            Charts.Yearly(findings, judgement.Framework.Measure!).With(Charts.StockLevels(judgement.Points)),
            Charts.Yearly(findings, judgement.Framework.Rate!).With(Charts.RemovalLevel(judgement.Points))));
        return statuses;
    }

    private static Policy PolicyOf(Settings written, Findings findings, Stock stock, Settings settings) => written.Find(AnalysisKeys.ProjectionCatch) switch
    {
        double total => new FixedCatch(total),
        OrderedDictionary<string, object> fleets => new CatchByFleet(
        [
            .. fleets.SelectMany(fleet => fleet.Value is OrderedDictionary<string, double> sexes
                ? sexes.Select(sex => (fleet.Key, sex.Key, sex.Value))
                : [(fleet.Key, "", (double)fleet.Value)]),
        ]),
        _ => written.Find(AnalysisKeys.HarvestRule) is { } rule ? HarvestRules.ForProjection(rule, findings, stock, settings) : new FixedRate(written.Get(AnalysisKeys.ProjectionRate)),
    };

    private static (Findings Rows, Status[] Statuses) Project(Findings findings, Judgement judgement, Policy policy, int years)
    {
        var projected = new Findings(findings.Id, findings.Method, findings.Units);
        findings.Projector!(policy, years, projected);
        return (projected, Precaution.Statuses(projected, judgement.Framework, judgement.Points, Inference.Workers.Single));
    }

    // DFO also counts the limit as breached if next year's stock is below it with probability above 0.5 under zero catch.
    private static void TestBreach(Findings findings, Judgement judgement, int lastYear)
    {
        int now = judgement.Latest?.Year ?? lastYear;
        if (Project(findings, judgement, new FixedCatch(0), 2).Statuses.FirstOrDefault(status => status.Year == now + 1) is { } next)
        {
            // A fit that failed its own checks is no ground for an alarm on the first screen.
            findings.Remark(next.Zone == Zone.Critical
                ? new(findings.Converged == false ? Severity.Warning : Severity.Alert, StatusText.ProjectedBreach(now + 1, next.ProbabilityCritical))
                : new(Severity.Note, StatusText.NoProjectedBreach(now + 1, next.ProbabilityCritical)));
        }
    }

    /// <summary>For several catches, the probability of each zone by year.</summary>
    private static Grid? DecisionTable(Findings findings, Judgement judgement, Policy? asked, int years)
    {
        if (findings.Find(Quantities.Msy) is not { Estimate: > 0 and var msy } yield)
        {
            return null;
        }

        double step = Math.Pow(10, Math.Floor(Math.Log10(msy)) - 1);
        double[] catches = [.. new[] { 0, 0.25, 0.5, 0.75, 1, 1.25 }.Select(share => Math.Round(share * msy / step) * step).Concat(asked is FixedCatch own && !findings.CountsProjectedCatch ? [own.Catch] : []).Distinct().Order()];
        Status[][] outcomes = [.. catches.Select(total => Project(findings, judgement, new FixedCatch(total) { IsYield = true }, years).Statuses.Where(status => status.Zone != Zone.Unknown).ToArray())];
        int[] all = [.. outcomes[0].Select(status => status.Year!.Value)];
        int[] shown = [.. all.Where((_, position) => all.Length <= 6 || position < 2 || position == all.Length - 1 || (position + 1) % ((all.Length + 3) / 4) == 0)];
        Cell Outcome(Status? status) => status is null ? Cell.Dash : new(
            status.ProbabilityCritical is { } critical ? AnalysisText.ZoneShares(critical, status.ProbabilityCautious ?? double.NaN, status.ProbabilityHealthy ?? double.NaN) : StatusText.Name(status.Zone),
            TrafficLight.Of(status.Zone));
        return new(
            AnalysisText.DecisionTitle,
            [QuantityText.WithUnit(AnalysisText.YearlyCatch, yield.Quantity.Unit.Label), .. shown.Select(year => Numerals.Of(year, "plain"))],
            [.. catches.Zip(outcomes, (total, statuses) => (Cell[])[total, .. shown.Select(year => Outcome(statuses.FirstOrDefault(status => status.Year == year)))])])
        { Caption = AnalysisText.DecisionCaption };
    }
}
