using System.CommandLine;
using System.Globalization;
using Weir.Assessment;
using Weir.Output;

namespace Weir.Cli.Commands;

internal static class BatchCommand
{
    private const int DefaultJobs = 20;

    public static Command Create(Terminal terminal)
    {
        var paths = new Argument<string[]>("PATH") { Description = BatchText.Paths.In(terminal.Language), Arity = ArgumentArity.OneOrMore };
        var folder = CommandLine.Value("--out", "DIR", BatchText.Out, terminal);
        folder.Required = true;
        var shard = CommandLine.Value("--shard", "I/N", BatchText.Shard, terminal);
        var slurm = CommandLine.Flag("--slurm", BatchText.Slurm, terminal);
        var jobs = CommandLine.Value("--jobs", "N", BatchText.Jobs, terminal);
        Option<string>[] passedOn =
        [
            CommandLine.Value("--partition", "NAME", BatchText.Partition, terminal),
            CommandLine.Value("--account", "NAME", BatchText.Account, terminal),
            CommandLine.Value("--time", "LIMIT", BatchText.Time, terminal),
        ];
        var run = new RunOptions(terminal);
        var command = new Command("batch", BatchText.Command.In(terminal.Language)) { paths, folder, shard, slurm, jobs };
        Array.ForEach(passedOn, command.Add);
        run.AddTo(command);
        command.SetAction(parsed =>
        {
            Option<string>[] given = [.. passedOn.Append(jobs).Where(option => parsed.GetValue(option) is not null)];
            if (parsed.GetValue(slurm) ? parsed.GetValue(shard) is not null : given.Length > 0)
            {
                throw new InputException(null, parsed.GetValue(slurm) ? BatchText.ShardOrSlurm : BatchText.NeedsSlurm(given[0].Name));
            }

            var (options, part, target) = (run.Read(parsed, parsed.GetValue(slurm) ? 1 : null), PartOf(parsed.GetValue(shard)), CommandLine.Folder(parsed, folder)!);
            var stocks = BatchStock.Find(parsed.GetValue(paths)!);
            FolderUpdate.Probe(target);
            if (!parsed.GetValue(slurm))
            {
                return Run(stocks, part, target, options, terminal);
            }

            int parts = (int)Math.Min(stocks.Length, CommandLine.Whole(parsed, jobs, 1, 100_000) ?? DefaultJobs);
            var submission = new SlurmJobs(parsed.GetValue(paths)!, target, options, terminal.Language, [.. given.Except([jobs]).Select(option => $"{option.Name}={parsed.GetValue(option)}")]);
            var (array, gathering) = submission.Submit(parts);
            terminal.Write(BatchText.Submitted(stocks.Length, parts, array, gathering, Path.Combine(target, SlurmJobs.LogFolder)));
            return ExitStatus.Done;
        });
        return command;
    }

    private static (int Number, int Count)? PartOf(string? text) => text?.Split('/') switch
    {
        null => null,
        [var first, var second] when int.TryParse(first, CultureInfo.InvariantCulture, out int number) && int.TryParse(second, CultureInfo.InvariantCulture, out int count) && number >= 1 && number <= count => (number, count),
        _ => throw new InputException(null, CommandText.BadValue("--shard", text, BatchText.AShard)),
    };

    private static int Run(BatchStock[] stocks, (int Number, int Count)? part, string folder, AssessmentOptions options, Terminal terminal)
    {
        BatchStock[] own = [.. stocks.Where((_, position) => part is not var (number, count) || position % count == number - 1)];
        StockSummary[] summaries;
        try
        {
            summaries = terminal.WithProgress(CommandText.Assessing, progress => new BatchRun(folder, options with { Progress = progress }, terminal.Language).Assess(own));
        }
        catch (OperationCanceledException)
        {
            terminal.Tell(BatchText.Interrupted);
            return ExitStatus.Interrupted;
        }

        StockSummary[] failed = [.. summaries.Where(stock => stock.Failure is not null)];
        Array.ForEach(failed, stock => terminal.Error(AnalysisText.Of(stock.File, stock.Failure!)));
        if (part is null)
        {
            BatchSummary.Write(folder, summaries, terminal.Language);
        }

        terminal.List(BatchSummary.ByZone(summaries).Select(zone => StatusText.Count(zone.Stocks.Length, zone.Title)));
        terminal.Write(BatchText.Tally(summaries.Count(stock => stock is { HasResults: true, WasUnchanged: false }), summaries.Count(stock => stock.WasUnchanged), failed.Length));
        terminal.Write(part is null ? CommandText.Written(Path.Combine(folder, BatchSummary.PageFile)) : BatchText.Gather);
        return failed.Length > 0 ? ExitStatus.AnalysisFailed : ExitStatus.Done;
    }
}
