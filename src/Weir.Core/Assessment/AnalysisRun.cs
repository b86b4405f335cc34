using Weir.Advice;
using Weir.Inference;
using Weir.Methods;
using Weir.Methods.Supporting;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Assessment;

/// <summary>One analysis from its inputs to its result: the fit, its status, and whatever refits and projection its keys ask for.</summary>
internal sealed class AnalysisRun(Stock stock, Analysis analysis, IReadOnlyList<AnalysisResult> sources, AssessmentOptions options, Workers workers)
{
    private readonly Analysis analysis = BorrowedMortality.Apply(analysis, sources);
    private readonly Method method = Catalogue.Find(analysis.Method)!;

    public Stock Stock => stock;

    public Workers Workers => workers;

    public RandomStream Random => new RandomStream(options.Seed).Fork(analysis.Id);

    public Phrase[] Check()
    {
        var inputs = InputsOf(null);
        Prepare(inputs);
        return [.. inputs.Remarks.Where(remark => remark.Severity > Severity.Note).Select(remark => AnalysisText.Of(analysis.Id, remark.Text))];
    }

    /// <summary>A refusal is thrown, unless the advice chose the analysis: then it is that analysis's failure.</summary>
    public AnalysisResult Complete(bool keepDraws)
    {
        var inputs = InputsOf(null);
        try
        {
            return sources.FirstOrDefault(source => source.Failure is not null) is { } failed ? Failed(inputs, AnalysisText.SourceFailed(failed.Id)) : Complete(inputs, keepDraws);
        }
        catch (Exception fault) when (fault is not OperationCanceledException && (fault is not InputException || analysis.Automatic))
        {
            return Failed(inputs, ReasonOf(fault));
        }
    }

    /// <summary>Fits the analysis again, changed as <paramref name="refit"/> says. Gives the summaries and handover of its findings, or why there are none.</summary>
    public (Findings? Findings, Phrase? Failure) TryRefit(Refit refit)
    {
        try
        {
            var inputs = InputsOf(refit);
            var findings = Fit(method.Prepare(inputs), inputs);
            object? handover = findings.Handover;
            if (refit.Simulated is not null)
            {
                Precaution.Judge(findings, stock, inputs.Options, workers);
            }

            findings.Release();
            findings.Handover = handover;
            return (findings, null);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            return (null, ReasonOf(fault));
        }
    }

    private static Phrase ReasonOf(Exception fault) => fault switch
    {
        AnalysisFailedException failure => failure.Reason,
        InputException refusal => Phrase.Join(" ", refusal.Problems.Select(problem => problem.Message)),
        _ => AnalysisText.FaultOf(fault),
    };

    private AnalysisResult Complete(Inputs inputs, bool keepDraws)
    {
        var prepared = Prepare(inputs);
        var findings = Fit(prepared, inputs);
        if (findings.Rows.FirstOrDefault(row => !method.Reports(row.Quantity.Name)) is { } undeclared)
        {
            throw new InvalidOperationException($"{method.Name} does not declare {undeclared.Quantity.Name}.");
        }

        if (inputs.From.Where(source => source.Converged == false).Select(source => source.Id).ToArray() is [_, ..] doubtful)
        {
            findings.Converged = false;
            findings.Alert(AnalysisText.SourcesDoubtful(doubtful));
        }

        Precaution.Judge(findings, stock, inputs.Options, workers);
        Retrospective.Run(this, prepared, findings, inputs.Options);
        Profile.Run(this, findings, inputs.Options);
        SelfTest.Run(this, findings, inputs.Options);
        Status[] statuses = [.. findings.Judgements.SelectMany(judgement => judgement.Statuses)];
        statuses = [.. Projection.Run(stock, findings, inputs.Options).Concat(statuses).DistinctBy(status => (status.Group, status.Year))
            .OrderBy(status => findings.Judgements.FindIndex(judgement => judgement.Framework.Group == status.Group)).ThenBy(status => status.Year)];
        WarnOfUnread(inputs, findings);
        BorrowedMortality.Report(findings, inputs, sources);

        Finding[] rows = [.. findings.Rows];
        var result = new AnalysisResult
        {
            Id = analysis.Id,
            Method = method.Name,
            Estimates = workers.Map(rows.Length, row => Estimate.From(rows[row])),
            Statuses = statuses.Length > 0 ? statuses : [new Status { Year = findings.LastYear }],
            Exhibits = options.Report ? findings.DrawExhibits() : [],
            Warnings = [.. findings.Remarks.Where(remark => remark.Severity > Severity.Note).OrderByDescending(remark => remark.Severity).Select(remark => remark.Text)],
            Notes = [.. findings.Remarks.Where(remark => remark.Severity == Severity.Note).Select(remark => remark.Text), .. method.Limits],
            Settings = inputs.Ledger.Used,
            Findings = findings,
            Analysis = analysis,
            Draws = options.SaveDraws ? DrawsOf(findings) : null,
        };
        if (!keepDraws)
        {
            findings.Release();
        }

        return result;
    }

    private Inputs InputsOf(Refit? refit) => new(stock, analysis, method, refit)
    {
        From = [.. sources.Where(source => source.Method != NaturalMortality.Name).Select(source => source.Findings).OfType<Findings>()],
        Random = refit is null ? Random : Random.Fork(refit.Name),
        Workers = workers,
    };

    private IAnalysis Prepare(Inputs inputs)
    {
        bool Given(Option key) => inputs.Biology.Has(key) || Enum.GetValues<Sex>().Any(sex => inputs.BiologyOf(sex, key).Has(key));
        InputException.ThrowIfAny(
        [
            .. method.RequiredTables.Where(table => !inputs.Has(table)).Select(table => new Problem(analysis.Place, AnalysisText.NeedsTable(method.Name, table.Name, table.Help))),
            .. method.RequiredBiology.Where(key => !Given(key)).Select(key => new Problem(analysis.Place, AnalysisText.NeedsBiology(method.Name, key.Name, key.Help))),
        ]);
        var prepared = method.Prepare(inputs);
        if (method.RequiredBiology.Concat(method.OptionalBiology).Contains(Biology.WeightA))
        {
            WeightCheck.Run(inputs);
        }

        Profile.Check(inputs, parameters => method.Prepare(InputsOf(new(new Findings("", "", stock.Units), "") { Held = parameters })));
        return prepared;
    }

    private Findings Fit(IAnalysis prepared, Inputs inputs)
    {
        var findings = new Findings(analysis.Id, method.Name, stock.Units) { Basis = method.Basis, LastYear = inputs.LastYear };
        inputs.Remarks.ForEach(findings.Remark);
        prepared.Run(findings);
        inputs.Remarks.ForEach(findings.Remark);
        findings.LastYear ??= inputs.LastYear ?? findings.Rows.Max(row => row.Year);
        return findings;
    }

    private AnalysisResult Failed(Inputs inputs, Phrase reason) => new()
    {
        Id = analysis.Id,
        Method = method.Name,
        Failure = reason,
        Warnings = [.. inputs.Remarks.Where(remark => remark.Severity > Severity.Note).Select(remark => remark.Text)],
        Settings = inputs.Ledger.Used,
        Analysis = analysis,
    };

    // No input is ignored in silence: a key written for this analysis that the method had no use for is named.
    private void WarnOfUnread(Inputs inputs, Findings findings)
    {
        IEnumerable<string> Inner(string section) => analysis.Keys.Find(section)?.Table?.Keys.Select(key => $"{section}.{key}") ?? [];
        var written = analysis.Keys.Keys.Where(key => method.Keys.Any(option => option.Name == key) && key != AnalysisKeys.From.Name).Concat(Inner("biology")).Concat(Inner("data"));
        string[] unread = [.. written.Where(key => !inputs.Ledger.Used.Keys.Any(used => used == key || used.StartsWith(key + ".", StringComparison.Ordinal)))];
        if (unread.Length > 0)
        {
            findings.Warn(AnalysisText.Unread(unread));
        }
    }

    private static SavedDraws? DrawsOf(Findings findings)
    {
        var drawn = findings.Rows.Where(row => row.Value is Draws).GroupBy(row => ((Draws)row.Value).Count).MaxBy(rows => rows.Count());
        string Name(Finding row) => string.Join(",", new[] { row.Group, $"{row.Year}" }.Where(part => part.Length > 0)) is [_, ..] keys ? $"{row.Quantity.Name}[{keys}]" : row.Quantity.Name;
        return drawn is null ? null : new(drawn.Key % findings.Chains == 0 ? findings.Chains : 1, [.. drawn.Select(row => (Name(row), ((Draws)row.Value).Values))]);
    }
}
