using Weir.Inference;
using Weir.Results;

namespace Weir.Methods;

/// <summary>A model that says which of its expressions are results, and turns the engine's diagnostics into failures and warnings.</summary>
internal sealed class StockModel(Inputs inputs) : Model(inputs.Refit?.Simulated)
{
    private readonly List<(Quantity Quantity, string Group, int? Year, Scale Scale, Scale? ComparedOn)> rows = [];
    private readonly List<Expr> reported = [];

    /// <summary>Gives a peel or a point of a profile its estimates alone, where their errors would be a large part of its cost.</summary>
    public bool SkipsErrorsInRefits { get; init; }

    /// <summary>The results that cannot pass 1. Where a lognormal interval would, theirs is symmetric on the logit; their probabilities stay those of the log.</summary>
    public IReadOnlyList<Quantity> Shares { get; init; } = [];

    /// <summary>In a refit, the same model's fit to the whole data.</summary>
    public LikelihoodFit? FullFit => inputs.Refit?.Full.Fits.Select(published => published.Fit).OfType<LikelihoodFit>().FirstOrDefault(fit => fit.Model.Name == Name);

    /// <summary>A result. A likelihood fit's interval is symmetric on <paramref name="scale"/>, and its probabilities use the log unless told otherwise.</summary>
    public void Report(Quantity quantity, Expr value, string group = "", int? year = null, Scale scale = Scale.Log, Scale? comparedOn = null)
    {
        reported.Add(value.Length == 1 ? value : throw new ArgumentException($"{quantity.Name} has {value.Length} elements.", nameof(value)));
        rows.Add((quantity, group, year, scale, comparedOn));
    }

    public void ReportYearly(Quantity quantity, IReadOnlyList<int> years, Expr values, string group = "", Scale scale = Scale.Log, Scale? comparedOn = null)
    {
        reported.Add(Expr.Repeat(values, years.Count));
        rows.AddRange(years.Select(year => (quantity, group, (int?)year, scale, comparedOn)));
    }

    /// <summary>Maximises the likelihood. A refit starts from the full fit.</summary>
    public LikelihoodFit Maximize(FitOptions? options = null) =>
        LikelihoodFit.Of(this, (options ?? new()) with { From = options?.From ?? FullFit, Cancellation = inputs.Workers.Cancellation });

    /// <summary>Maximises the likelihood, or fails the analysis, saying why and then <paramref name="remedy"/>.</summary>
    public LikelihoodFit Maximize(Phrase remedy, FitOptions? options = null) => Require(Maximize(options), remedy);

    public static LikelihoodFit Require(LikelihoodFit fit, Phrase remedy) =>
        fit.Convergence == Convergence.Converged ? fit : throw new AnalysisFailedException(FitText.Why(fit.Convergence, fit.MaxGradient).Then(remedy));

    public Posterior Sample(SamplerOptions options) =>
        Posterior.Of(this, options, inputs.Random.Fork(Name), inputs.Workers) ?? throw new AnalysisFailedException(FitText.NoPosterior);

    /// <summary>Samples; and if the chains diverge or mix slowly in <paramref name="watched"/>, samples again with shorter steps and longer, thinned chains.</summary>
    public Posterior SampleWithCare(SamplerOptions options, Expr watched)
    {
        var first = Sample(options);

        // Under 1,000 draws are only a quick look, and chains that share nothing are past mending. R-hat is noisy in short chains, however well they mix.
        bool poor = first.Count >= 1000 && first.MixingOf(watched) is { Rhat: < 2 } mixing
            && (mixing.BulkSize < Math.Min(1000, first.Count / 5) || mixing.Rhat > 1 + Math.Max(0.01, 40.0 / first.Count) || first.Divergences > first.Count / 200);
        return poor ? Sample(options with { Acceptance = 1 - ((1 - options.Acceptance) / 8), Warmup = 3 * options.Warmup, Thinning = 4 }) : first;
    }

    /// <summary>
    /// Adds the results reported since the last call, all in one pass, and offers the fit to refits and to the self-test.
    /// Without <paramref name="keepDraws"/> only their summaries are kept, which saves memory but cannot serve a status.
    /// </summary>
    public void Publish(Fit fit, Findings findings, bool keepDraws = true)
    {
        var all = Expr.Concat(reported);
        var values = SkipsErrorsInRefits && inputs.Refit is { Simulated: null } ? Array.ConvertAll(fit.Values(all), value => (Uncertain)value) : Estimate(fit, all);
        if (!keepDraws)
        {
            inputs.Workers.For(values.Length, element => _ = values[element].Summary);
        }

        foreach (var (row, value) in rows.Zip(values).Where(entry => entry.Second is Draws || double.IsFinite(entry.Second.Estimate)))
        {
            var kept = !keepDraws ? value.Summary : row.ComparedOn is { } scale && value is Linearized linearized ? linearized.On(scale) : value;
            findings.Add(row.Quantity, kept, row.Group, row.Year);
        }

        findings.Fits.Add(new(fit, all, [.. rows.Select(row => (row.Quantity, row.Group, row.Year))]));
        findings.Converged = fit is LikelihoodFit likelihood ? findings.Converged != false && likelihood.Convergence == Convergence.Converged : findings.Converged;
        findings.Chains = fit is Posterior ? Sampler.Chains : findings.Chains;
        rows.Clear();
        reported.Clear();
    }

    private Uncertain[] Estimate(Fit fit, Expr all)
    {
        var values = fit.Estimate(all, element => rows[element].Scale);

        // A share that is 1 but for rounding has no logit.
        int[] beyond = [.. Enumerable.Range(0, values.Length).Where(element => Shares.Contains(rows[element].Quantity) && values[element] is Linearized { Summary: { Estimate: < 1 - 1e-9, Upper: > 1 } })];
        if (beyond.Length > 0)
        {
            Expr[] elements = [.. reported.SelectMany(value => value.Elements())];
            foreach (var (element, value) in beyond.Zip(fit.Estimate(Expr.Concat(beyond.Select(element => elements[element])), _ => Scale.Logit)))
            {
                values[element] = value;
            }
        }

        return values;
    }
}
