using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Weir.Advice;
using Weir.Inference;
using Weir.Output;

namespace Weir.Assessment;

/// <summary>
/// Assesses many stocks into one folder. A stock's results are written at once with a stamp of all that they depend on, so
/// shards need no lock, and a rerun redoes only what changed or is missing.
/// </summary>
internal sealed class BatchRun(string folder, AssessmentOptions options, Language language)
{
    private const string StampFile = "batch.json";

    public StockSummary[] Assess(IReadOnlyList<BatchStock> stocks)
    {
        int ended = 0;
        var each = options with { Threads = Math.Max(1, options.Threads / Math.Max(1, stocks.Count)), Progress = null };
        return new Workers(options.Threads, options.Cancellation).Map(stocks.Count, position =>
        {
            var summary = Assess(stocks[position], each);

            // A stock's draws are large arrays, which the collector would leave to pile up.
            if (!summary.WasUnchanged)
            {
                GC.Collect();
            }

            options.Progress?.Report((double)Interlocked.Increment(ref ended) / stocks.Count);
            return summary;
        });
    }

    private StockSummary Assess(BatchStock entry, AssessmentOptions each)
    {
        string target = Path.Combine(folder, entry.Folder), name = entry.Folder;
        try
        {
            var stock = StockFile.Load(entry.Path);
            name = stock.Name;
            string fingerprint = FingerprintOf(stock);
            if (ReadBack(entry, fingerprint) is { } unchanged)
            {
                return unchanged with { WasUnchanged = true };
            }

            var result = Assessor.Assess(stock, each);
            ResultFolder.WriteWith([(StampFile, stream => WriteStamp(stream, fingerprint, result))], result, target, language, options.Cancellation);
            return ReadBack(entry, fingerprint) ?? throw new InputException(new Place(entry.Folder), OutputText.NotResults);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            var reason = fault is InputException refusal ? Phrase.Join(" ", refusal.Problems.Take(5).Select(problem => problem.Text)) : AnalysisText.FaultOf(fault);
            string[] roots = [.. new[] { Path.GetDirectoryName(entry.Path)!, Path.GetFullPath(folder) }.Select(root => Path.TrimEndingDirectorySeparator(root) + Path.DirectorySeparatorChar)];
            return new(name, entry.Label, entry.Folder) { Failure = Phrase.Each(one => roots.Aggregate(reason.In(one), (text, root) => text.Replace(root, ""))) };
        }
    }

    private string FingerprintOf(Stock stock) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join(
        '\n',
        [AssessmentResult.CurrentVersion, $"{options.Seed} {options.Report} {options.SaveDraws} {language}", .. stock.Checksums.Select(input => $"{input.Value} {input.Key}")]))));

    private static void WriteStamp(Stream stream, string fingerprint, AssessmentResult result)
    {
        var speaker = LeadAnalysis.Speaker(result);
        var judgement = speaker is null ? null : StatusStatement.Judged(speaker.Findings!).OrderBy(stock => stock.Latest!.Zone == Zone.Unknown).First();
        using var json = new Utf8JsonWriter(stream, ResultJson.Style);
        json.WriteStartObject();
        json.WriteString("program", "weir");
        json.WriteNumber("format", ResultJson.Format);
        json.WriteString("fingerprint", fingerprint);
        json.WriteString("analysis", speaker?.Id);
        json.WriteString("group", judgement?.Framework.Group);
        json.WriteString("points_group", judgement?.Framework.PointsGroup);
        json.WriteNumber("year", judgement?.Latest!.Year ?? 0);
        json.WriteNumber("fishing_year", judgement?.LatestFishing?.Year ?? 0);
        json.WriteEndObject();
    }

    // The summary always comes from the files, so it is the same whichever process wrote them.
    private StockSummary? ReadBack(BatchStock entry, string fingerprint)
    {
        string target = Path.Combine(folder, entry.Folder);
        return ResultFolder.Parse(target, Summarize, StampFile);

        StockSummary? Summarize(JsonElement stamp)
        {
            if (stamp.GetProperty("fingerprint").GetString() != fingerprint || !ResultFolder.FilesIn(target).All(file => File.Exists(Path.Combine(target, file)))
                || ResultFolder.Parse(target, ResultJson.Read) is not { } result)
            {
                return null;
            }

            var lead = result.Analyses.FirstOrDefault(analysis => analysis.Id == stamp.GetProperty("analysis").GetString());
            string group = stamp.GetProperty("group").GetString() ?? "", pointsGroup = stamp.GetProperty("points_group").GetString() ?? "";
            Status? StatusIn(string year) => lead?.Statuses.FirstOrDefault(status => status.Group == group && (status.Year ?? 0) == stamp.GetProperty(year).GetInt32());
            var failed = result.Analyses.Where(analysis => analysis.Failure is not null).Select(analysis => CommandText.Failed(analysis.Id, analysis.Failure!)).ToArray();
            return new(result.StockName, entry.Label, entry.Folder)
            {
                HasResults = true,
                HasReport = options.Report,
                Lead = lead?.Id ?? "",
                Method = lead?.Method ?? "",
                Status = (StatusIn("year") ?? new()) with { Exploitation = StatusIn("fishing_year")?.Exploitation ?? Exploitation.Unknown, ProbabilityOverRemoval = StatusIn("fishing_year")?.ProbabilityOverRemoval },
                Points = [.. StockSummary.PointQuantities.Select(point => lead?.Find(point.Name, pointsGroup) ?? lead?.Find(point.Name, group) ?? lead?.Find(point.Name))],
                Failure = failed.Length > 0 ? Phrase.Join(" ", failed) : null,
            };
        }
    }
}
