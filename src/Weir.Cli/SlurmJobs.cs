using System.ComponentModel;
using System.Diagnostics;
using Weir.Output;

namespace Weir.Cli;

/// <summary>A batch as a Slurm job array of shards, and a job that gathers them. <paramref name="requests"/> are passed to sbatch as they are.</summary>
internal sealed class SlurmJobs(string[] paths, string folder, AssessmentOptions options, Language language, string[] requests)
{
    public const string LogFolder = "slurm_logs";

    /// <summary>The ids of the array and of the gathering job. That runs however the shards end, and so does what they left.</summary>
    public (string Array, string Gathering) Submit(int parts)
    {
        string array = Sbatch(Script($" --shard \"$SLURM_ARRAY_TASK_ID\"/{parts}", "\"shard-$SLURM_ARRAY_TASK_ID.log\""), "--job-name=weir", $"--array=1-{parts}");
        try
        {
            return (array, Sbatch(Script("", "gather.log"), "--job-name=weir-gather", $"--dependency=afterany:{array}"));
        }
        catch (InputException refusal)
        {
            throw new InputException(null, refusal.Problems[0].Message.Then(BatchText.NotGathered(array)));
        }
    }

    // Between single quotes the shell takes every character as itself.
    private static string Quoted(string text) => $"'{text.Replace("'", "'\\''")}'";

    private string Script(string shard, string log)
    {
        string host = Environment.ProcessPath!, logs = Quoted(Path.GetFullPath(Path.Combine(folder, LogFolder)));
        string[] words =
        [
            host,
            .. Path.GetFileNameWithoutExtension(host) == "dotnet" ? [Path.Combine(AppContext.BaseDirectory, "weir.dll")] : Array.Empty<string>(),
            "batch", .. paths.Select(path => Path.GetFullPath(path)), "--out", Path.GetFullPath(folder), $"--seed={options.Seed}", $"--threads={options.Threads}", $"--lang={Spelling.Code(language)}",
            .. options.Report ? Array.Empty<string>() : ["--no-report"],
            .. options.SaveDraws ? ["--save-draws"] : Array.Empty<string>(),
        ];

        // The script opens its own log, since Slurm would read a % in the folder's name as a pattern.
        return $"#!/bin/sh\nmkdir -p {logs}\nexec {string.Join(' ', words.Select(Quoted))}{shard} >{logs}/{log} 2>&1\n";
    }

    private string Sbatch(string script, params string[] arguments)
    {
        var start = new ProcessStartInfo("sbatch", ["--parsable", "--output=/dev/null", $"--cpus-per-task={options.Threads}", .. requests, .. arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            using var process = Process.Start(start)!;
            var errors = process.StandardError.ReadToEndAsync();
            try
            {
                FolderUpdate.Text(script)(process.StandardInput.BaseStream);
                process.StandardInput.Close();
            }
            catch (IOException)
            {
                // It refused its options before reading the script, and says why below.
            }

            string answer = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0 ? answer.Trim().Split('\n')[^1].Split(';')[0] : throw new InputException(null, BatchText.Refused(errors.Result.Trim()));
        }
        catch (Win32Exception)
        {
            throw new InputException(null, BatchText.NoSbatch);
        }
    }
}
