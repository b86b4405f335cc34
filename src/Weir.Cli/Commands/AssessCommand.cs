using System.CommandLine;
using Weir.Advice;
using Weir.Output;
using Weir.Results;

namespace Weir.Cli.Commands;

internal static class AssessCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = CommandLine.StockFile(terminal);
        var folder = CommandLine.Value("--out", "DIR", CommandText.Out, terminal);
        var only = CommandLine.Value("--only", "ID", CommandText.Only, terminal);
        var run = new RunOptions(terminal);
        var command = new Command("assess", CommandText.Assess.In(terminal.Language)) { file, folder, only };
        run.AddTo(command);
        command.SetAction(parsed => Run(parsed.GetValue(file)!, CommandLine.Folder(parsed, folder), run.Read(parsed) with { Only = parsed.GetValue(only) }, terminal));
        return command;
    }

    private static int Run(string file, string? folder, AssessmentOptions options, Terminal terminal)
    {
        var stock = StockFile.Load(file);
        folder ??= Path.Combine(Path.GetDirectoryName(file) ?? "", "results");
        FolderUpdate.Probe(folder);

        // Told first, since a slip in a table is often the cause of a refusal.
        Phrase[] slips = [.. stock.Warnings.Select(warning => warning.Text)];
        Array.ForEach(slips, terminal.Warn);
        var result = terminal.WithProgress(CommandText.Assessing, progress => Assessor.Assess(stock, options with { Progress = progress }));
        ResultFolder.Write(result, folder, terminal.Language, terminal.Cancellation);

        result.Warnings.Except(slips).ToList().ForEach(terminal.Warn);
        foreach (var analysis in result.Analyses)
        {
            analysis.Warnings.ToList().ForEach(warning => terminal.Warn(AnalysisText.Of(analysis.Id, warning)));
            if (analysis.Failure is { } reason)
            {
                terminal.Error(CommandText.Failed(analysis.Id, reason));
            }
        }

        if (options.SaveDraws && result.Analyses.All(analysis => analysis.Draws is null))
        {
            terminal.Warn(CommandText.NoDraws);
        }

        Summarize(stock, result, terminal);
        terminal.Gap();
        terminal.Write(CommandText.Written(Path.Combine(folder, options.Report ? ResultFolder.ReportFile : "")));
        return result.Analyses.Any(analysis => analysis.Failure is not null) ? ExitStatus.AnalysisFailed : ExitStatus.Done;
    }

    private static void Summarize(Stock stock, AssessmentResult result, Terminal terminal)
    {
        terminal.Write(Phrase.Verbatim(stock.Name));
        StatusStatement.Summary(result).ToList().ForEach(terminal.Write);
        if (LeadAnalysis.Speaker(result) is { } lead)
        {
            terminal.Write(LeadAnalysis.Credit(lead));
        }

        Quantity[] shown = [.. new[] { Quantities.BMsy, Quantities.FMsy, Quantities.Msy, Quantities.SustainableCatch }
            .Where(quantity => result.Analyses.Any(analysis => analysis.Findings?.Find(quantity) is not null))];
        Phrase Value(Finding? row) => row is null ? Cell.Dash.Text : Phrase.Join(" ", [Cell.EstimateOf(row.Summary), row.Quantity.Unit == Unit.PerYear ? Phrase.Empty : row.Quantity.Unit.Label]);
        Phrase ZoneOf(AnalysisResult analysis) => analysis.Findings is not { } findings ? CommandText.FailedWord
            : StatusStatement.Judged(findings) is [{ Latest: { Zone: not Zone.Unknown } status }] ? (findings.Converged == false ? CommandText.Unchecked(StatusText.Name(status.Zone)) : StatusText.Name(status.Zone))
            : Cell.Dash.Text;
        terminal.Gap();
        terminal.Table(result.Analyses
            .Select(analysis => (Phrase[])[Phrase.Verbatim(analysis.Id), Phrase.Verbatim(analysis.Method), ZoneOf(analysis), .. shown.Select(quantity => Value(analysis.Findings?.Find(quantity)))])
            .Prepend([CommandText.Analysis, CommandText.Method, CommandText.ZoneHeading, .. shown.Select(quantity => quantity.Label)]));

        if (stock.Analyses.Count == 0 && AdviceStatement.Unlocks(new(stock)).Take(4).ToArray() is [_, ..] unlocks)
        {
            terminal.Gap();
            terminal.Write(TreeText.MoreData);
            terminal.List(unlocks);
        }
    }
}
