using Weir.Inference;
using Weir.Population;
using Weir.Results;
using static Weir.Inference.Expr;

namespace Weir.Methods.SurplusProduction;

/// <summary>The tests of the residuals, and ICES's checklist for accepting a SPiCT fit.</summary>
internal static class SpictChecks
{
    public static readonly Quantity Checklist = new("checklist", SpictText.Checklist);
    public static readonly Quantity[] Tests = [new("p_bias", SpictText.BiasTest), new("p_autocorrelation", SpictText.AutocorrelationTest), new("p_normality", SpictText.NormalityTest)];

    // The stochastic reference points have a pole at this F_MSY.
    private const double HighestRate = 2;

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

    public static void Add(Findings findings, LikelihoodFit fit, SpictModel stock, Expr references, ILookup<string, SpictResidual> residuals, double[] restarts)
    {
        bool finite = findings.Rows.All(row => row.Value is not Linearized linearized || double.IsFinite(linearized.StandardError));
        foreach (var group in residuals)
        {
            foreach (var year in group.GroupBy(entry => entry.Observation.Year, entry => entry.Value))
            {
                findings.Add(Quantities.Residual, year.Average(), group.Key, year.Key);
            }

            double[] values = [.. group.Select(entry => entry.Value)];
            findings.Add(Tests[0], ResidualTests.Bias(values), group.Key);
            findings.Add(Tests[1], ResidualTests.Autocorrelation(values), group.Key);
            findings.Add(Tests[2], ResidualTests.Normality(values), group.Key);
        }

        var last = fit.Estimate(Concat(Exp(stock.LogBiomass[^2]) / references[0], Exp(stock.LogFishing[^2]) / references[1]));
        Record(findings, "converged", fit.Convergence == Convergence.Converged);
        Record(findings, "finite_errors", finite);
        Record(findings, "residuals", findings.Rows.Where(row => Tests.Contains(row.Quantity)).All(row => row.Estimate > 0.05));
        Record(findings, "production_curve", fit.Value(ProductionCurve.PeakShare(stock.Parameters.Curve.Shape)) is >= 0.1 and <= 0.9);
        bool bounded = last.All(ratio => Math.Floor(Math.Log10(ratio.Summary.Upper)) - Math.Floor(Math.Log10(ratio.Summary.Lower)) <= 1);
        Record(findings, "uncertainty", bounded);
        if (restarts.Length > 0)
        {
            Record(findings, "starting_values", restarts.Max() - restarts.Min() <= 0.01);
        }

        if (findings.Rows.Where(row => row.Quantity.Name.StartsWith("sigma_", StringComparison.Ordinal) && row.Summary.StandardError > 2 * row.Estimate).Select(row => row.Quantity.Name).Distinct().ToArray() is [_, ..] vague)
        {
            findings.Warn(SpictText.VagueDeviations(vague));
        }

        // A fit with such intervals says nothing of the stock, however well the optimiser did, so it must not speak for it.
        if (!finite || !bounded)
        {
            findings.Converged = false;
            findings.Alert(SpictText.Undetermined(last[0].Summary.Lower, last[0].Summary.Upper, last[1].Summary.Lower, last[1].Summary.Upper).Then(SpictText.Remedy));
        }
        else if (fit.Value(stock.Parameters.Curve.RateAtMsy) is >= HighestRate and var rate)
        {
            findings.Alert(SpictText.TooProductive(rate));
        }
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
}
