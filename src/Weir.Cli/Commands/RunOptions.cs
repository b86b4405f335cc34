using System.CommandLine;

namespace Weir.Cli.Commands;

/// <summary>The options of every command that assesses.</summary>
internal sealed class RunOptions(Terminal terminal)
{
    private readonly Option<string> seed = CommandLine.Value("--seed", "N", CommandText.Seed, terminal);
    private readonly Option<string> threads = CommandLine.Value("--threads", "N", CommandText.Threads, terminal);
    private readonly Option<bool> noReport = CommandLine.Flag("--no-report", CommandText.NoReport, terminal);
    private readonly Option<bool> saveDraws = CommandLine.Flag("--save-draws", CommandText.SaveDraws, terminal);

    public void AddTo(Command command) => Array.ForEach<Option>([seed, threads, noReport, saveDraws], command.Add);

    public AssessmentOptions Read(ParseResult parsed, int? defaultThreads = null)
    {
        var defaults = new AssessmentOptions();
        return new()
        {
            Seed = CommandLine.Whole(parsed, seed) ?? defaults.Seed,
            Threads = (int?)CommandLine.Whole(parsed, threads, 1, 1024) ?? defaultThreads ?? defaults.Threads,
            Report = !parsed.GetValue(noReport),
            SaveDraws = parsed.GetValue(saveDraws),
            Cancellation = terminal.Cancellation,
        };
    }
}
