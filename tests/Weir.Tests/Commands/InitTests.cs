using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Weir.Methods;
using Weir.Reference;
using Weir.Starters;
using Weir.Tests.Input;

namespace Weir.Tests.Commands;

public sealed class InitTests
{
    [Fact]
    public void The_stock_file_for_some_tables_runs_and_its_comments_unlock_more()
    {
        using var scratch = new Scratch();
        scratch.Write("data/prises d'été.csv", Samples.Catch.Csv.Replace("year,catch", "Année,Prises (kg)"));
        scratch.Write("survey.csv", "year,north,south\n2000,1,2\n2001,3,4\n");
        var (status, _, errors) = Launch.In(scratch.Folder, "init", "data/prises d'été.csv", "survey.csv");
        Assert.Equal(0, status);
        Assert.Contains("It stands as a comment", errors);

        string text = File.ReadAllText(scratch["stock.toml"]);
        Assert.StartsWith("#:schema ./stock.schema.json", text);
        Assert.True(File.Exists(scratch["stock.schema.json"]));
        Assert.Equal(0, Run.Command("assess", scratch["stock.toml"], "--no-report").Status);

        var unlocked = StockFile.Load(scratch.Write("more.toml", Regex.Replace(text, "(?m)^# (?=\\w+ = (\\d|{ prior)|resilience =)", "")));
        Assert.Equal("kg", unlocked.Units.Catch);
        Assert.Contains(new StockAdvice(unlocked).Methods, method => method is { Method: "sss", Applicable: true });

        Assert.Equal(2, Launch.In(scratch.Folder, "init", "survey.csv").Status);
        Assert.Equal(text, File.ReadAllText(scratch["stock.toml"]));
    }

    [Fact]
    public void A_second_sheet_of_catch_is_left_as_a_comment_and_loses_no_other_table()
    {
        using var scratch = new Scratch();
        object[][] catches = [["year", "catch"], [2018, 5]];
        string text = new StarterFile([scratch.Write("cod.xlsx", Saved.Workbook(("4R", catches), ("4S", catches), ("CPUE", [["year", "cpue"], [2018, 2]])))], Language.English).Text;
        Assert.Matches("\ncatch = .*4R.*\nindex = .*CPUE.*\n(#.*\n)+# catch = .*4S", text);
    }

    [Theory]
    [InlineData(Language.English)]
    [InlineData(Language.French)]
    public void The_template_is_assessed_as_it_is_once_filled_in(Language language)
    {
        using var stream = new MemoryStream();
        WorkbookTemplate.Write(stream, language);
        string rows = string.Concat(Samples.Catch.Csv.Split('\n')[1..^1].Select((row, position) => $"<row r=\"{position + 2}\"><c><v>{row.Replace(",", "</v></c><c><v>")}</v></c></row>"));
        byte[] book = WorkbookTests.Changed(stream.ToArray(), "xl/worksheets/sheet3.xml", xml => xml.Replace("</sheetData>", rows + "</sheetData>"));
        book = WorkbookTests.Changed(book, "xl/worksheets/sheet2.xml", xml => Regex.Replace(xml, "(?<=biology.natural_mortality</t></is></c>)<c ?(/>|></c>)", "<c><v>0.2</v></c>"));
        using var scratch = new Scratch();
        var stock = StockFile.Load(scratch.Write("stock.xlsx", book));
        Assert.Empty(stock.Warnings);
        Assert.Equal(["trend", "ocom", "zbrt", "catch-ratio"], Assessor.Assess(stock, new() { Report = false }).Analyses.Where(analysis => analysis.Failure is null).Select(analysis => analysis.Id));
    }

    [Fact]
    public void The_schema_has_every_option_and_no_loose_reference()
    {
        string text = StockSchema.Write(Language.English);
        var schema = JsonNode.Parse(text);
        var branches = schema["properties"]["analysis"]["items"]["allOf"].AsArray().ToDictionary(branch => (string)branch["if"]["properties"]["method"]["const"], branch => branch["then"]["properties"]);
        Assert.All(Catalogue.All, method => Assert.All(method.Keys, key => Assert.NotNull(branches[method.Name][key.Name])));
        Assert.All(Regex.Matches(text, "#/definitions/(\\w+)"), reference => Assert.NotNull(schema["definitions"][reference.Groups[1].Value]));
    }
}
