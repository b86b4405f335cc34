using Weir.Results;
using Weir.Stocks;

namespace Weir.Advice;

/// <summary>Turns a written harvest rule into numbers, taken at the estimates: managers apply one rule, not one for each draw.</summary>
internal static class HarvestRules
{
    /// <summary>The analysis's rule, else the file's, else the method's. Only the analysis's own is an error if it cannot be computed.</summary>
    public static HarvestRule? Resolve(Findings findings, Framework framework, ReferencePoints points, Stock stock, Settings analysis)
    {
        var own = analysis.Find(AnalysisKeys.HarvestRule);
        var written = own ?? FileRule(stock);
        return written is null ? framework.DefaultRule?.Invoke(points) : Evaluate(written, findings, framework, points, required: own is not null);
    }

    /// <summary>A projection's rule, its gaps filled by the analysis's or the file's.</summary>
    public static HarvestRule ForProjection(Settings written, Findings findings, Stock stock, Settings analysis)
    {
        var inherited = (analysis.Find(AnalysisKeys.HarvestRule) ?? FileRule(stock))?.Written ?? [];
        var judgement = findings.Judgements[0];
        return Evaluate(new(inherited.OverriddenBy(written.Written), written.Place), findings, judgement.Framework, judgement.Points, required: true)!;
    }

    public static void Report(Findings findings, Judgement judgement)
    {
        if (judgement is not { Rule: { } rule, Framework: { Measure: { } measure } framework })
        {
            return;
        }

        if (findings.Find(Quantities.LowerControlPoint, framework.PointsGroup) is null)
        {
            findings.Add(Quantities.LowerControlPoint with { Unit = measure.Unit }, rule.Lower, framework.PointsGroup);
            findings.Add(Quantities.UpperControlPoint with { Unit = measure.Unit }, rule.Upper, framework.PointsGroup);
        }

        var stock = findings.Estimates(measure, framework.Group).Where((year, _) => !(year > framework.LastYear));
        findings.AddYearly(Quantities.RuleRate with { Unit = framework.Rate?.Unit ?? Unit.None }, stock.Years, stock.Values.Select(rule.RateAt), framework.Group);
        if (stock.Count > 0 && framework.CatchAt is { } catchAt)
        {
            findings.Add(Quantities.RuleCatch, catchAt(rule.RateAt(stock.Values[^1]), stock.Values[^1]), framework.Group, stock.Years[^1]);
        }
    }

    private static Settings? FileRule(Stock stock) => stock.Written.ContainsKey(AnalysisKeys.HarvestRule.Name) ? stock.Section(AnalysisKeys.HarvestRule.Name) : null;

    private static HarvestRule? Evaluate(Settings written, Findings findings, Framework framework, ReferencePoints points, bool required)
    {
        var lacking = new List<string>();
        double Value(Option<PointRule> key, PointRule byDefault)
        {
            var point = written.Find(key) ?? byDefault;
            double? value = Precaution.ValueOf(point, findings, framework)?.Estimate;
            lacking.AddRange(value is null ? [point.Of!] : []);
            return value ?? double.NaN;
        }

        var rule = new HarvestRule(
            Value(AnalysisKeys.RuleLower, new(Quantities.Limit.Name)),
            Value(AnalysisKeys.RuleUpper, new(Quantities.Upper.Name)),
            Value(AnalysisKeys.MinRate, 0),
            Value(AnalysisKeys.MaxRate, new(Quantities.Removal.Name)));
        if (framework.Measure is null || lacking.Count > 0)
        {
            var reason = framework.Measure is null ? AdviceText.RuleNeedsMeasure(findings.Id) : AdviceText.RuleLacks(findings.Id, lacking.Distinct());
            findings.Note(required ? throw new InputException(written.Place, reason) : reason);
            return null;
        }

        if (rule.Lower >= rule.Upper || rule.MinRate > rule.MaxRate)
        {
            throw new InputException(written.Place, rule.Lower >= rule.Upper ? AdviceText.RuleOutOfOrder(findings.Id, rule.Lower, rule.Upper) : AdviceText.RatesOutOfOrder(findings.Id, rule.MinRate, rule.MaxRate));
        }

        if (rule.Lower < points.Limit?.Estimate * (1 - 1e-9))
        {
            findings.Warn(AdviceText.RuleBelowLimit);
        }

        if (rule.MaxRate > points.Removal?.Estimate * (1 + 1e-9))
        {
            findings.Warn(AdviceText.RuleAboveRemoval);
        }

        return rule;
    }
}
