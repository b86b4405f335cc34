using System.Text.Json;
using Weir.Inference;
using Weir.Output;

namespace Weir;

/// <summary>Writes a result's files, all at once or not at all, and reads them back.</summary>
public static class ResultFolder
{
    internal const string ReportFile = "report.html";
    internal const string JsonFile = "results.json";

    /// <summary>
    /// Writes the report, if one was prepared, and the CSV and JSON files. They replace the results of an earlier run; any other
    /// file in the folder is kept.
    /// </summary>
    /// <param name="result">What <see cref="Assessor.Assess"/> gave.</param>
    /// <param name="folder">It is made if need be.</param>
    /// <param name="language">The language of the report and its figures.</param>
    /// <param name="cancellation">Stops the writing, and leaves the folder as it was.</param>
    /// <exception cref="InputException">The folder cannot be written, or holds another's file of one of these names. What it held is unchanged.</exception>
    public static void Write(AssessmentResult result, string folder, Language language = Language.English, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(folder);
        WriteWith([], result, folder, language, cancellation);
    }

    /// <summary>Reads the numbers, status and warnings of an earlier run, by this version or an older one. They come with no report and no draws.</summary>
    /// <param name="folder">A folder that <see cref="Write"/> wrote.</param>
    /// <exception cref="InputException">It has no results that this version reads.</exception>
    public static AssessmentResult Read(string folder) => Parse(folder, ResultJson.Read) ?? throw new InputException(new Place(Path.Combine(folder, JsonFile)), OutputText.NotResults);

    internal static void WriteWith((string Name, Action<Stream> Write)[] others, AssessmentResult result, string folder, Language language, CancellationToken cancellation)
    {
        var (names, workers) = (new FileNames(), new Workers(result.Threads, cancellation));
        var files = new OrderedDictionary<string, Action<Stream>>
        {
            ["estimates.csv"] = stream => ResultTables.WriteEstimates(stream, result),
            ["status.csv"] = stream => ResultTables.WriteStatus(stream, result),
        };
        foreach (var analysis in result.Analyses.Where(analysis => analysis.Draws is not null))
        {
            files[$"draws/{names.Take(analysis.Id)}.csv"] = stream => ResultTables.WriteDraws(stream, analysis.Draws!);
        }

        if (result.HasReport)
        {
            var report = Report.Of(result, language, workers);
            files[ReportFile] = report.Write;
            foreach (var figure in report.Figures)
            {
                files[$"figures/{figure.Id}.svg"] = stream => FolderUpdate.Text(figure.ToFile())(stream);
            }
        }

        Array.ForEach(others, other => files[other.Name] = other.Write);
        files[JsonFile] = stream => ResultJson.Write(stream, result, files.Keys);
        FolderUpdate.Apply(folder, files, () => FilesIn(folder), workers);
    }

    /// <summary>The files that an earlier run wrote with its results.json.</summary>
    internal static string[] FilesIn(string folder) => Open(Path.Combine(folder, JsonFile), ResultJson.FilesOf) ?? [];

    /// <summary>Null if the file is missing, damaged or of a newer format.</summary>
    internal static T? Parse<T>(string folder, Func<JsonElement, T?> read, string file = JsonFile)
        where T : class => Open(Path.Combine(folder, file), stream =>
    {
        using var document = JsonDocument.Parse(stream);
        return document.RootElement.GetProperty("format").GetInt32() <= ResultJson.Format ? read(document.RootElement) : null;
    });

    private static T? Open<T>(string path, Func<Stream, T?> read)
        where T : class
    {
        try
        {
            using var stream = File.OpenRead(path);
            return read(stream);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or JsonException or KeyNotFoundException or InvalidOperationException or FormatException or ArgumentException)
        {
            return null;
        }
    }
}
