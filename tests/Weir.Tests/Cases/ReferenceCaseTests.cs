using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using nietras.SeparatedValues;
using Weir.Methods;

namespace Weir.Tests.Cases;

/// <summary>Every reference case whose methods exist, through the command and its files, with the report in French.</summary>
public sealed partial class ReferenceCaseTests
{
    public static TheoryData<string> Cases => [.. Folders("").Where(folder => File.Exists(Path.Combine(folder, "stock.toml")) && MethodsExist(folder)).Select(Path.GetFileName)];

    [SharedTheory]
    [MemberData(nameof(Cases))]
    public void A_case_gives_its_expected_values(string name)
    {
        string folder = Path.Combine(Repository.Shared, "cases", name);
        using var scratch = new Scratch();
        var (status, _, errors) = Run.Command("assess", Path.Combine(folder, "stock.toml"), "--out", scratch["results"], "--lang", "fr");
        Assert.True(status == 0, errors);

        var found = Rows(scratch["results/estimates.csv"]).Concat(Rows(scratch["results/status.csv"]))
            .ToDictionary(row => (row["analysis"], row.GetValueOrDefault("quantity", "status"), row["group"], row["year"]));
        var disputed = Rows(Path.Combine(Repository.Root, "tests/Weir.Tests/Cases/disputed.csv")).Where(row => row["case"] == name).ToArray();
        string[] keys = ["analysis", "quantity", "group", "year", "column"];
        var faults =
            from listed in Rows(Path.Combine(folder, "expected.csv"))
            let row = disputed.FirstOrDefault(other => keys.All(key => other[key] == listed[key])) ?? listed
            let value = found.GetValueOrDefault((row["analysis"], row["quantity"], row["group"], row["year"]))?[row["column"]] ?? "missing"
            where !Holds(value, row["value"], row["tolerance"])
            select $"{string.Join(' ', keys.Select(key => row[key]))}: {value}, expected {row["value"]} ({row["tolerance"]})";
        Assert.True(!faults.Any(), string.Join('\n', faults));
    }

    [SharedFact]
    public void The_advice_is_that_of_each_case()
    {
        string[] stocks = Directory.GetFiles(Path.Combine(Repository.Shared, "cases", "advise"), "*.toml");
        Assert.NotEmpty(stocks);
        Assert.All(stocks, stock =>
            Assert.True(JsonNode.DeepEquals(JsonNode.Parse(File.ReadAllText(Path.ChangeExtension(stock, "json"))), JsonNode.Parse(Run.Command("advise", stock, "--json").Output))));
    }

    private static IEnumerable<string> Folders(string prefix) => Repository.Shared is null ? [] : Directory.GetDirectories(Path.Combine(Repository.Shared, "cases"), prefix + "*").Order();

    private static bool MethodsExist(string folder) =>
        MethodKey().Matches(File.ReadAllText(Path.Combine(folder, "stock.toml"))).All(match => Catalogue.Find(match.Groups[1].Value) is not null);

    private static List<Dictionary<string, string>> Rows(string path)
    {
        using var reader = Sep.New(',').Reader(options => options with { Unescape = true }).FromFile(path);
        return [.. reader.Enumerate(row => reader.Header.ColNames.Zip(row[..].ToStringsArray()).ToDictionary())];
    }

    private static bool Holds(string found, string expected, string tolerance) => tolerance.Length == 0
        ? found == expected
        : double.TryParse(found, out double got) && double.Parse(expected) is var want && tolerance switch
        {
            "max" => got <= want,
            "min" => got >= want,
            [.. var percent, '%'] => Math.Abs(got - want) <= Math.Abs(want) * double.Parse(percent) / 100,
            _ => Math.Abs(got - want) <= double.Parse(tolerance),
        };

    [GeneratedRegex("^method = \"(.*?)\"", RegexOptions.Multiline)]
    private static partial Regex MethodKey();
}
