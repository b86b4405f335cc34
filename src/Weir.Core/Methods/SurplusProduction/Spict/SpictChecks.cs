using Weir.Inference;
using Weir.Population;
using Weir.Results;
using static Weir.Inference.Expr;

namespace Weir.Methods.SurplusProduction;

/// <summary>The one-step-ahead residuals, and ICES's checklist for accepting a SPiCT fit.</summary>
internal static class SpictChecks
{
    public static readonly Quantity Checklist = new("checklist", SpictText.Checklist);
    public static readonly Quantity[] Tests = [new("p_bias", SpictText.BiasTest), new("p_autocorrelation", SpictText.AutocorrelationTest), new("p_normality", SpictText.NormalityTest)];

    public static Quantity[] Reported => [.. Tests, Checklist];

    /// <summary>Each item, and what passing it means.</summary>
    public static OrderedDictionary<string, Phrase> Items => new()
    {
        ["converged"] = SpictText.Converged,
        ["finite_errors"] = SpictText.FiniteErrors,
        ["residuals"] = SpictText.SoundResiduals,
        ["retrospective"] = SpictText.ConsistentPeels,
        ["production_curve"] = SpictText.RealisticCurve,
        ["uncertainty"] = SpictText.ModerateUncertainty,
        ["starting_values"] = SpictText.SameMinimum,
    };

    /// <returns>The residuals, by group and in order of time.</returns>
    public static ILookup<string, (SpictObservation Observation, double Residual)> Add(Findings findings, LikelihoodFit fit, SpictModel stock, Expr references, double[] restarts)
    {
        bool finite = findings.Rows.All(row => row.Value is not Linearized linearized || double.IsFinite(linearized.StandardError));
        var residuals = OneStepAhead(fit, stock.Observations).ToLookup(entry => entry.Observation.Group);
        foreach (var group in residuals)
        {
            foreach (var year in group.GroupBy(entry => entry.Observation.Year, entry => entry.Residual))
            {
                findings.Add(Quantities.Residual, year.Average(), group.Key, year.Key);
            }

            double[] values = [.. group.Select(entry => entry.Residual)];
            findings.Add(Tests[0], ResidualTests.Bias(values), group.Key);
            findings.Add(Tests[1], ResidualTests.Autocorrelation(values), group.Key);
            findings.Add(Tests[2], ResidualTests.Normality(values), group.Key);
        }

        var last = fit.Estimate(Concat(Exp(stock.LogBiomass[^2]) / references[0], Exp(stock.LogFishing[^2]) / references[1]));
        Record(findings, "converged", fit.Convergence == Convergence.Converged);
        Record(findings, "finite_errors", finite);
        Record(findings, "residuals", findings.Rows.Where(row => Tests.Contains(row.Quantity)).All(row => row.Estimate > 0.05));
        Record(findings, "production_curve", fit.Value(ProductionCurve.PeakShare(stock.Curve.Shape)) is >= 0.1 and <= 0.9);
        Record(findings, "uncertainty", last.All(ratio => Math.Floor(Math.Log10(ratio.Summary.Upper)) - Math.Floor(Math.Log10(ratio.Summary.Lower)) <= 1));
        if (restarts.Length > 0)
        {
            Record(findings, "starting_values", restarts.Max() - restarts.Min() <= 0.01);
        }

        if (findings.Rows.Where(row => row.Quantity.Name.StartsWith("sigma_", StringComparison.Ordinal) && row.Summary.StandardError > 2 * row.Estimate).Select(row => row.Quantity.Name).Distinct().ToArray() is [_, ..] vague)
        {
            findings.Warn(SpictText.VagueDeviations(vague));
        }

        return residuals;
    }

    public static void AddRetrospective(Findings full, IReadOnlyList<Findings?> peels)
    {
        bool Within(Findings peel, Findings intervals, Quantity quantity, int year) =>
            intervals.Find(quantity, "", year)?.Summary is { } interval && ((Findings)peel.Handover!).Find(quantity, "", year)?.Estimate is { } value && value >= interval.Lower && value <= interval.Upper;
        Record(full, "retrospective", peels.Index().All(peel => peel.Item is { } fit && full.LastYear - peel.Index - 1 is { } year
            && Within(fit, (Findings)full.Handover!, Quantities.BOverBMsy, year) && Within(fit, full, Quantities.FOverFMsy, year)));
    }

    private static void Record(Findings findings, string item, bool passed)
    {
        findings.Add(Checklist, passed ? 1 : 0, item);
        if (!passed)
        {
            findings.Warn(SpictText.CheckFailed(Items[item]));
        }
    }

    // With L_k the objective of the first k observations, Δ = L_k − L_k−1 and γ its slope in the k-th, z² exp(z²) = γ² exp(2Δ)/2π.
    // The observations are removed from the last back, so that each inner search starts near its answer.
    private static IEnumerable<(SpictObservation Observation, double Residual)> OneStepAhead(LikelihoodFit fit, SpictObservation[] observations)
    {
        int firstYear = observations.Min(observation => observation.Year);
        double[] counted = [.. observations.Select(_ => 1.0)];
        var values = new Dictionary<string, double[]> { [SpictModel.Counted] = counted };
        var residuals = new Stack<(SpictObservation, double)>();
        var with = fit.ObjectiveAt(values);
        foreach (var (index, observation) in observations.Index().OrderBy(entry => entry.Item.Time).Reverse().TakeWhile(entry => entry.Item.Year > firstYear))
        {
            counted[index] = 0;
            var without = fit.ObjectiveAt(values);
            double slope = with.Gradient(SpictModel.Logarithms)[index], logRight = (2 * (Math.Log(Math.Abs(slope)) + with.Value - without.Value)) - Math.Log(Math.Tau);
            if (!double.IsNaN(logRight))
            {
                residuals.Push((observation, Math.Sign(slope) * Roots.Bisect(z => (2 * Math.Log(z)) + (z * z) < logRight, 0, 100, 1e-10)));
            }

            with = without;
        }

        return residuals;
    }
}
