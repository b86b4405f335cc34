using Weir.Inference;
using Weir.Results;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.AgeStructured;

/// <summary>What a reader of an age-structured fit must be told.</summary>
internal static class AgeChecks
{
    /// <summary>A catch counts as taken above this share of it.</summary>
    public const double WholeCatch = 1 - 1e-7;

    private const double SteepestGradient = 1e-3;
    private const double LeastPeakShare = 0.1;

    /// <summary>COSEWIC's thresholds of decline.</summary>
    public static IReadOnlyList<double> Declines { get; } = [0.3, 0.5, 0.7];

    public static void Review(Findings findings, AgeModel fitted, LikelihoodFit fit, AgeResults results)
    {
        var settings = fitted.Settings;
        double[][] values = fit.ValuesOfEach(
            fitted.TakenShares, Concat(fitted.Years.Select(year => year.CatchWeight)), Concat(fitted.Stock.Lives.Select(life => life.Growth.Linf)), fitted.Stock.Recruitment.Steepness);
        var (taken, weights, linf, steepness) = (values[0], values[1], values[2].Max(), values[3][0]);
        foreach (var capped in fitted.Catches.Zip(taken).Where(entry => entry.Second < WholeCatch).GroupBy(entry => entry.First.Fleet))
        {
            double untaken = capped.Sum(entry => entry.First.Amount * (1 - entry.Second));
            findings.Alert(AgeReportText.CapBinds(capped.Key.Label, settings.MaxF, capped.Select(entry => entry.First.Year), untaken, AgeQuantities.CatchOf(capped.Key).Unit.Label));
        }

        if (!(fit.MaxGradient <= SteepestGradient))
        {
            findings.Alert(FitText.Why(Convergence.SteepGradient, fit.MaxGradient).Then(AgeReportText.Remedy));
        }

        if (!fit.HasErrors)
        {
            findings.Alert(FitText.Why(Convergence.FlatOrSaddle, fit.MaxGradient).Then(AgeReportText.NoErrors).Then(AgeReportText.Remedy));
        }

        FitChecks.WarnOfBounds(findings, fit);

        // Its logit runs on towards an end of the range without reaching it.
        if (!settings.Life.Steepness.Value.IsFixed && steepness is < 0.201 or > 0.999 && !fit.AtBounds.Contains(settings.Life.Steepness.Path))
        {
            findings.Warn(AgeReportText.SteepnessAtBound(steepness));
        }

        if (settings.Bins.Middles[^1] < linf)
        {
            findings.Warn(AgeReportText.ShortBins(settings.Bins.Middles[^1], linf));
        }

        if (weights[0] > weights.Average() / 2)
        {
            findings.Warn(AgeReportText.LargeFirstCatch(settings.Years.First, weights[0] / weights.Average()));
        }

        if (results.Baseline is { } year && findings.Find(AgeQuantities.GenerationRatio)?.Estimate is { } ratio)
        {
            var change = ratio < 1 ? AgeReportText.Declined(1 - ratio) : AgeReportText.DidNotDecline(ratio);
            var threshold = Declines.LastOrDefault(decline => 1 - ratio >= decline) is > 0 and var passed ? AgeReportText.PastThreshold(passed) : null;
            findings.Note(change.Then(threshold).Then(year < settings.Years.First ? AgeReportText.AgainstUnfished(year) : AgeReportText.AgainstYear(year)));
        }

        findings.TotalCatch = new("", settings.Years.All, findings.Units.CatchIsWeight
            ? weights
            : fit.Values(Concat(fitted.Years.Select(one => Total(one.Efforts.Select(effort => one.CatchOf(effort, gear => gear.Selectivity)))))));
    }

    /// <summary>Two ways in which a fit that converged can still put any stock in the healthy zone.</summary>
    public static void ReviewScale(Findings findings, bool hasOwnPoints)
    {
        FitChecks.CheckSize(findings, AgeReportText.SizeRemedy);
        if (findings.Find(Quantities.BMsy)?.Estimate / findings.Find(Quantities.B0)?.Estimate is < LeastPeakShare and { } share)
        {
            findings.Remark(new(hasOwnPoints ? Severity.Warning : Severity.Alert, AgeReportText.LowPeak(share)));
        }
    }

    /// <summary>ln(I/Î), averaged where a year has several.</summary>
    public static void AddResiduals(Findings findings, AgeModel fitted, LikelihoodFit fit)
    {
        foreach (var (index, residuals) in fitted.Indices.Zip(fit.ValuesOfEach([.. fitted.Indices.Select(index => Log(index.Observed.Values / index.Predicted))])))
        {
            var yearly = new Series("", index.Observed.Years, residuals).Yearly();
            findings.AddYearly(Quantities.Residual, yearly.Years, yearly.Values, index.Fleet.Name);
        }
    }
}
