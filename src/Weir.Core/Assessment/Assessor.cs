using Weir.Advice;
using Weir.Assessment;
using Weir.Inference;
using Weir.Stocks;

namespace Weir;

/// <summary>How to run an assessment.</summary>
public sealed record AssessmentOptions
{
    /// <summary>The seed of every random draw.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The most threads to use. No result depends on it.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The id of the one analysis to run, with those that it takes <c>from</c>; null runs all.</summary>
    public string? Only { get; init; }

    /// <summary>Whether to prepare the report and its figures.</summary>
    public bool Report { get; init; } = true;

    /// <summary>Whether to keep the draws, to be written with the results.</summary>
    public bool SaveDraws { get; init; }

    /// <summary>Told the share of the analyses that have ended, from any thread.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the run with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }
}

/// <summary>Runs a stock's analyses.</summary>
public static class Assessor
{
    /// <summary>Runs the stock's analyses or, if it names none, every method that applies. One that fails does not stop the others.</summary>
    /// <param name="stock">The stock.</param>
    /// <param name="options">How to run them.</param>
    /// <exception cref="InputException">An analysis refuses its input, or no method applies.</exception>
    public static AssessmentResult Assess(Stock stock, AssessmentOptions? options = null)
    {
        options ??= new();
        var plan = Plan(stock, options.Only);
        if (plan.Count == 0)
        {
            throw new InputException(stock.Place, AdviceText.NothingApplies);
        }

        Check(stock, plan);
        var workers = new Workers(Math.Max(1, options.Threads), options.Cancellation);
        var results = new Dictionary<string, AnalysisResult>();
        var refusals = new List<Problem>();
        int ended = 0;
        while (results.Count < plan.Count)
        {
            Analysis[] ready = [.. plan.Where(analysis => !results.ContainsKey(analysis.Id) && SourcesOf(analysis).All(results.ContainsKey))];
            var outcomes = workers.Map(ready.Length, position =>
            {
                var analysis = ready[position];
                var problems = new List<Problem>();
                var run = new AnalysisRun(stock, analysis, [.. SourcesOf(analysis).Select(source => results[source])], options, workers);
                var result = InputException.Collect(problems, () => run.Complete(keepDraws: plan.Any(later => SourcesOf(later).Contains(analysis.Id))));
                options.Progress?.Report((double)Interlocked.Increment(ref ended) / plan.Count);
                return (Result: result!, Problems: problems);
            });
            refusals.AddRange(outcomes.SelectMany(outcome => outcome.Problems));
            InputException.ThrowIfAny(refusals);
            Array.ForEach(outcomes, outcome => results[outcome.Result.Id] = outcome.Result);
        }

        AnalysisResult[] analyses = [.. plan.Select(analysis => results[analysis.Id])];
        return new()
        {
            StockName = stock.Name,
            Seed = options.Seed,
            Checksums = stock.Checksums,
            Analyses = analyses,
            Lead = LeadAnalysis.Choose(analyses),
            Warnings = [.. stock.Warnings.Select(warning => warning.Text), .. options.Only is null ? UnusedTables(stock, analyses) : []],
            Stock = stock,
            Threads = Math.Max(1, options.Threads),
            HasReport = options.Report,
        };
    }

    /// <summary>Lets each analysis read and check its input, without fitting. One that takes <c>from</c> another is checked only when it runs.</summary>
    /// <returns>The warnings of that reading.</returns>
    internal static IReadOnlyList<Phrase> Check(Stock stock, IReadOnlyList<Analysis> plan)
    {
        var problems = new List<Problem>();
        var warnings = plan
            .Where(analysis => !analysis.Automatic && SourcesOf(analysis).Length == 0)
            .SelectMany(analysis => InputException.Collect(problems, () => new AnalysisRun(stock, analysis, [], new(), Workers.Single).Check()) ?? [])
            .ToArray();
        InputException.ThrowIfAny(problems);
        return warnings;
    }

    internal static IReadOnlyList<Analysis> Plan(Stock stock, string? only = null)
    {
        var plan = stock.Analyses.Count > 0 ? stock.Analyses : [.. Applicable(stock).Select(stock.DefaultAnalysis)];
        if (only is null)
        {
            return plan;
        }

        string[] ids = [.. plan.Select(analysis => analysis.Id)];
        HashSet<string> wanted = ids.Contains(only) ? [only] : throw new InputException(stock.Place, AnalysisText.NoSuchAnalysis(only, ids).Then(InputText.Suggestion(only, ids)));
        foreach (var analysis in plan.Reverse().Where(analysis => wanted.Contains(analysis.Id)))
        {
            wanted.UnionWith(SourcesOf(analysis));
        }

        return [.. plan.Where(analysis => wanted.Contains(analysis.Id))];
    }

    private static string[] SourcesOf(Analysis analysis) => analysis.Settings.Find(AnalysisKeys.From) ?? [];

    private static IEnumerable<string> Applicable(Stock stock) => new StockAdvice(stock).Methods.Where(method => method.Applicable).Select(method => method.Method);

    private static Phrase[] UnusedTables(Stock stock, AnalysisResult[] analyses)
    {
        // The report itself draws the catch and the total allowable catch.
        string[] unused = [.. stock.Tables.Keys.Except([Tables.Catch, Tables.Tac]).Select(kind => kind.Name).Where(name => !analyses.Any(analysis => analysis.Settings.ContainsKey("data." + name)))];
        return unused.Length > 0 && analyses.All(analysis => analysis.Failure is null) ? [AnalysisText.UnusedTables(unused)] : [];
    }
}
