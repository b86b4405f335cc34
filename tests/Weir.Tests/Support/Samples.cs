namespace Weir.Tests.Support;

/// <summary>Small stocks for the tests of what surrounds the methods.</summary>
internal static class Samples
{
    /// <summary>The reference years' mean index is 100, so the LRP is 40 and the USR 80.</summary>
    public const string Proxy = "[assumptions]\nreference_years = [2000, 2004]\n[[analysis]]\nmethod = \"bmsy-proxy\"\n";

    public static (string Name, string Csv) Catch { get; } = Run.Yearly("catch", 2000, [200, 400, 650, 800, 950, 1000, 900, 850, 700, 600, 500, 400, 410, 300]);

    public static (string Name, string Csv) Index(double last) => Run.Yearly("index", 2000, [100, 100, 100, 100, 100, 90, 85, 80, 70, 65, 60, 90, 50, last]);

    public static string Example(string name) => Path.Combine(Repository.Root, "examples", name, "stock.toml");

    /// <summary>Writes a stock file with its catch and index into a folder of the scratch, and gives its path.</summary>
    public static string Write(Scratch scratch, string folder, string toml, double lastIndex = 30)
    {
        scratch.Write($"{folder}/catch.csv", Catch.Csv);
        scratch.Write($"{folder}/index.csv", Index(lastIndex).Csv);
        return scratch.Write($"{folder}/stock.toml", toml + "\n[data]\ncatch = \"catch.csv\"\nindex = \"index.csv\"\n");
    }

    /// <summary>Every file of a folder with its text, to compare two states of it.</summary>
    public static string Contents(string folder) =>
        string.Join('\n', Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Order().Select(file => Path.GetRelativePath(folder, file) + File.ReadAllText(file)));

    /// <summary>An analysis of the test's own on an example's tables and biology.</summary>
    public static AnalysisResult OnExample(string name, string analysis) => AssessOnExample(name, analysis).Analyses[0];

    public static AssessmentResult AssessOnExample(string name, string analysis) => Assessor.Assess(
        StockFile.Parse(
            $"{File.ReadAllText(Example(name)).Split("\n[[analysis]]")[0]}\n[[analysis]]\n{analysis}",
            Directory.GetFiles(Path.GetDirectoryName(Example(name)), "*.csv").ToDictionary(Path.GetFileName, File.ReadAllText)),
        new() { Report = false });
}
