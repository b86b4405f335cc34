using Weir.Cli;

namespace Weir.Tests.Support;

/// <summary>Runs Weir as a user would, on text that the test holds.</summary>
internal static class Run
{
    /// <summary>Each table is (name, CSV text), and is entered in [data] unless the stock file has its own [data].</summary>
    public static Stock Stock(string toml, params (string Name, string Csv)[] tables) => StockFile.Parse(
        toml.Contains("[data]") || tables.Length == 0 ? toml : $"{toml}\n[data]\n{string.Concat(tables.Select(table => $"{table.Name} = \"{table.Name}.csv\"\n"))}",
        tables.ToDictionary(table => table.Name + ".csv", table => table.Csv));

    /// <summary>Figures are prepared too, so that a fault in one fails the analysis.</summary>
    public static AssessmentResult Assess(string toml, params (string Name, string Csv)[] tables) => Assessor.Assess(Stock(toml, tables));

    /// <summary>The last analysis, which must succeed.</summary>
    public static AnalysisResult Analysis(string toml, params (string Name, string Csv)[] tables)
    {
        var analysis = Assess(toml, tables).Analyses[^1];
        Assert.True(analysis.Failure is null, analysis.Failure?.English);
        return analysis;
    }

    /// <summary>Why the last analysis failed.</summary>
    public static string Failure(string toml, params (string Name, string Csv)[] tables) => Assert.IsType<Phrase>(Assess(toml, tables).Analyses[^1].Failure).English;

    /// <summary>The messages with which the input is refused.</summary>
    public static string Refusal(string toml, params (string Name, string Csv)[] tables) => Assert.Throws<InputException>(() => Assess(toml, tables)).Message;

    /// <summary>A table of consecutive years.</summary>
    public static (string Name, string Csv) Yearly(string name, int firstYear, IEnumerable<double> values) =>
        (name, $"year,{name}\n" + string.Concat(values.Select((value, position) => $"{firstYear + position},{value:R}\n")));

    public static (int Status, string Output, string Errors) Command(params string[] arguments)
    {
        using StringWriter output = new(), errors = new();
        int status = CommandLine.Run(arguments, new(output, errors, CommandLine.LanguageOf(arguments, _ => "en")));
        return (status, output.ToString(), errors.ToString());
    }

    public static double Value(this AnalysisResult analysis, string quantity, string group = "", int? year = null) =>
        analysis.Find(quantity, group, year)?.Value ?? throw new KeyNotFoundException($"{analysis.Id} has no {quantity} {group} {year}");

    public static bool Warns(this AnalysisResult analysis, string words) => analysis.Warnings.Any(warning => warning.English.Contains(words));
}

internal static class Close
{
    public static void Relative(double expected, double actual, double tolerance) =>
        Assert.True(Math.Abs(actual - expected) <= tolerance * Math.Abs(expected), $"Expected {expected} within {tolerance:P4}, but got {actual}.");
}

/// <summary>A folder that is removed when the test ends.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("weir-test-").FullName;

    public string this[string name] => Path.Combine(Folder, name);

    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name]));
        File.WriteAllBytes(this[name], bytes);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
