using Weir.Inference;
using Weir.Results;

namespace Weir.Methods;

/// <summary>The diagnostics that every fitted method reports alike.</summary>
internal static class FitChecks
{
    private const double WorstRhat = 1.01;
    private const double LeastSize = 400;
    private const double WidestLogError = 2;

    public static Quantity[] OfSampler { get; } = [Quantities.Rhat, Quantities.Ess, Quantities.Divergences];

    public static bool IsGood(Mixing mixing) => mixing.Rhat <= WorstRhat && mixing.BulkSize >= LeastSize;

    /// <summary>Adds <c>nll</c> and <c>max_gradient</c>, and <c>aic</c> if asked.</summary>
    public static void AddLikelihood(Findings findings, LikelihoodFit fit, bool withAic)
    {
        findings.Add(Quantities.Nll, fit.Objective);
        findings.Add(Quantities.Aic, withAic ? (2 * fit.Objective) + (2 * fit.ParameterCount) : double.NaN);
        findings.Add(Quantities.MaxGradient, fit.MaxGradient);
    }

    /// <summary>The likelihood flattens as R0 runs to infinity, where the catches leave no mark and the ratios look certain.</summary>
    public static void CheckSize(Findings findings, Phrase remedy)
    {
        if (findings.Find(Quantities.B0)?.Summary is { } unfished && unfished.StandardError > WidestLogError * unfished.Estimate)
        {
            findings.Converged = false;
            findings.Alert(FitText.SizeUndetermined.Then(remedy));
        }
    }

    public static void WarnOfBounds(Findings findings, LikelihoodFit fit)
    {
        if (fit.AtBounds is [_, ..] bounded)
        {
            findings.Warn(FitText.AtBounds(bounded));
        }
    }

    /// <summary>
    /// Adds <c>rhat</c>, <c>ess</c> and <c>divergences</c> over the watched elements of one or more posteriors. Poor mixing is
    /// an alert; a few divergences are a warning, and over 1% of the draws an alert.
    /// </summary>
    public static void AddMixing(Findings findings, params IReadOnlyList<(Posterior Posterior, Expr Watched)> fits)
    {
        if (fits.Select(fit => fit.Posterior.MixingOf(fit.Watched)).OfType<Mixing>().ToArray() is not [_, ..] all)
        {
            return;
        }

        var mixing = Mixing.Worst(all);
        int divergences = fits.Sum(fit => fit.Posterior.Divergences), count = fits.Sum(fit => fit.Posterior.Count);
        findings.Add(Quantities.Rhat, mixing.Rhat);
        findings.Add(Quantities.Ess, mixing.BulkSize);
        findings.Add(Quantities.Divergences, divergences);
        bool mixed = IsGood(mixing), explored = divergences <= count / 100;
        findings.Converged = findings.Converged != false && mixed && explored;
        if (!mixed)
        {
            findings.Alert(FitText.PoorMixing(mixing.Rhat, mixing.BulkSize));
        }
        else if (mixing.TailSize < LeastSize)
        {
            findings.Warn(FitText.ThinTails(mixing.TailSize));
        }

        if (divergences > 0)
        {
            findings.Remark(new(explored ? Severity.Warning : Severity.Alert, FitText.Divergences(divergences, count)));
        }
    }

    /// <summary>Each value's chains, thinned to at most 150 draws each.</summary>
    public static Figure? Traces(Stocks.Units units, params IEnumerable<(Quantity Quantity, Uncertain Value)> values)
    {
        Panel Trace(Quantity quantity, Draws draws)
        {
            int length = draws.Count / Sampler.Chains;
            double[] steps = [.. Sample.Grid(0, length - 1, Math.Min(length, 150)).Select(Math.Floor)];
            var chains = Enumerable.Range(0, Sampler.Chains).Select(chain => new Line(steps, [.. steps.Select(step => draws[(chain * length) + (int)step])]) { Ink = Mark.InkOf(chain), Thin = true });
            return new(new Axis(FitText.Draw), Charts.AxisOf(quantity, units, fromZero: false), [.. chains]);
        }

        Panel[] panels = [.. values.Where(entry => entry.Value is Draws { Summary.StandardError: > 0 }).Select(entry => Trace(entry.Quantity, (Draws)entry.Value))];
        return panels.Length == 0 ? null : new("traces", FitText.TracesTitle, FitText.TracesCaption, panels) { Columns = panels.Length is 2 or 4 ? 2 : 3 };
    }
}
