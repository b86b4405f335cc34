using System.Text.RegularExpressions;

namespace Weir.Tests.Design;

/// <summary>Data flows one way. A folder may name only the types of the folders listed for it.</summary>
public sealed partial class DependencyTests
{
    private static readonly string Core = Path.Combine(Repository.Root, "src", "Weir.Core");

    private static readonly Dictionary<string, string[]> Allowed = new()
    {
        ["Inference"] = [],
        ["Population"] = ["Inference", "Stocks"],
        ["Stocks"] = ["Inference", "Text"],
        ["Results"] = ["Inference", "Text", "Stocks"],
        ["Methods"] = ["Inference", "Text", "Stocks", "Population", "Results"],
        ["Input"] = ["Inference", "Text", "Stocks", "Population", "Methods"],
        ["Advice"] = ["Inference", "Text", "Stocks", "Results", "Methods"],
        ["Output"] = ["Inference", "Text", "Stocks", "Results", "Methods", "Advice"],
        ["Assessment"] = ["Inference", "Text", "Stocks", "Results", "Methods", "Advice", "Input", "Output"],
        ["Reference"] = ["Text", "Stocks", "Results", "Methods", "Input", "Output"],
        ["Starters"] = ["Inference", "Text", "Stocks", "Results", "Methods", "Advice", "Input", "Output", "Assessment", "Reference"],
    };

    [Fact]
    public void Each_folder_depends_only_on_those_before_it()
    {
        Assert.Equal(Allowed.Keys.Append("Text").Order(), Directory.GetDirectories(Core).Select(Path.GetFileName).Order());

        // The public types share the root namespace, so they are found by name.
        var publicTypes = Allowed.Keys.Append("Text").SelectMany(folder => Sources(folder).SelectMany(file => PublicType().Matches(file.Code).Select(match => (Name: match.Groups[1].Value, Folder: folder)))).ToArray();
        var faults =
            from folder in Allowed.Keys
            from file in Sources(folder)
            from used in Namespace().Matches(file.Code).Select(match => match.Groups[1].Value)
                .Concat(publicTypes.Where(type => type.Name is not ("Estimate" or "Status" or "Zone" or "Stock" or "Place" or "Exploitation") && Regex.IsMatch(file.Code, $"(?<![\\w.]){type.Name}\\b")).Select(type => type.Folder))
                .Concat(Regex.IsMatch(file.Code, "\\b[A-Z]\\w+Text\\.") ? ["Text"] : [])
            where used != folder && (Allowed.ContainsKey(used) || used == "Text") && !Allowed[folder].Contains(used)
            select $"{file.Name} uses {used}";
        Assert.True(!faults.Any(), string.Join('\n', faults.Distinct()));
    }

    [Fact]
    public void Methods_touch_no_file_console_or_pixel() => Assert.DoesNotContain(
        Sources("Methods").Concat(Sources("Inference")).Concat(Sources("Population")),
        file => Regex.IsMatch(file.Code, "(?<![\\w.])(File|Directory|Console)\\.|OxyPlot"));

    [Fact]
    public void Every_sentence_is_written_in_Text() => Assert.Equal("", string.Join(' ', Allowed.Keys.SelectMany(Sources).Where(file => Regex.IsMatch(file.Code, "\\bSay\\(")).Select(file => file.Name)));

    private static IEnumerable<(string Name, string Code)> Sources(string folder) => Directory.GetFiles(Path.Combine(Core, folder), "*.cs", SearchOption.AllDirectories)
        .Select(file => (Path.GetRelativePath(Core, file), Regex.Replace(File.ReadAllText(file), "//.*", "")));

    [GeneratedRegex("\\bWeir\\.(\\w+)")]
    private static partial Regex Namespace();

    [GeneratedRegex("^public (?:sealed |static )?(?:class|record|enum) (\\w+)", RegexOptions.Multiline)]
    private static partial Regex PublicType();
}
