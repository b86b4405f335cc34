using System.Net;
using System.Text.RegularExpressions;

namespace Weir.Tests.Methods.Salmon;

public sealed class RiverPointsTests
{
    private const string Method = "[[analysis]]\nmethod = \"river-reference-points\"\n";
    private const string Chain = "[[analysis]]\nmethod = \"run-reconstruction\"\neggs_per_fish = { large = 10 }\n" + Method + "from = \"run-reconstruction\"\n";
    private static readonly (string, string) Eel = ("rivers", "group,wetted_area,limit\nEel,,1000\n");
    private static readonly (string, string) Runs = ("runs", "year,size,returns\n2000,large,200\n2001,large,250\n2002,large,300\n");

    // Chaput et al. 2023, annex 6, in millions of eggs.
    [Theory]
    [InlineData("Ristigouche (N.-B.)", 152.429, 189.333)]
    [InlineData("Rivière Eel (SFA 15)", 2.436, 3.026)]
    [InlineData("Rivière North (SFA 17)", 0.749, 0.930)]
    public void The_Gulfs_rivers_have_the_printed_points(string river, double upper, double target)
    {
        var found = Bundled.Result("gulf-salmon-rivers").Analyses[0];
        Assert.Equal(upper, found.Value("upper", river) / 1e6, 5e-4);
        Assert.Equal(target, found.Value("target", river) / 1e6, 5e-4);
        Assert.Equal(98, found.Estimates.Count(row => row.Quantity == "limit"));
        Assert.True(found.Warns("Rivière Eel (SFA 16)"));
    }

    [Fact]
    public void A_limit_is_the_rows_or_else_its_area_times_a_density()
    {
        var found = Run.Analysis(Method + "egg_density = 152", ("rivers", "group,wetted_area,egg_density,limit\nA,1000,176,5\nB,1000,176,\nC,1000,,\n"));
        Assert.Equal((5, 1760, 1520), (found.Value("limit", "A"), found.Value("limit", "B"), found.Value("limit", "C")));
        Assert.Equal((3.78 * 5, 4.73 * 5, 0.6), (found.Value("upper", "A"), found.Value("target", "A"), found.Value("removal", "A")));
    }

    [Fact]
    public void Zones_probabilities_and_the_rule_follow_from_the_eggs()
    {
        var found = Run.Analysis(Method + "upper_ratio = 4", Eel, ("eggs", "year,returns,spawners,log_se\n2001,1000,900,\n2002,2750,1000,0.5\n2003,4000,1000,\n2004,5000,4000,\n"));
        Assert.Equal([Zone.Critical, Zone.Cautious, Zone.Healthy, Zone.Healthy], found.Statuses.Select(status => status.Zone));
        Assert.Equal([false, true, true, false], found.Statuses.Select(status => status.Exploitation == Exploitation.Over));
        Assert.Null(found.Statuses[0].ProbabilityCritical);
        Assert.Equal(0.021526, found.Statuses[1].ProbabilityCritical.Value, 1e-5);
        Assert.Equal(0.5, found.Value("p_spawners_below_limit", "Eel", 2002), 1e-9);
        Assert.Equal([0, 0.3, Math.Round(0.6 * 2900 / 3300, 9), 0.6], Enumerable.Range(2001, 4).Select(year => Math.Round(found.Value("rule_rate", "Eel", year), 9)));
    }

    [Fact]
    public void Removals_that_are_not_given_are_unknown_and_the_first_screen_says_so()
    {
        var result = Run.Assess(Chain, Eel, Runs);
        var (run, status) = (result.Analyses[0], result.Analyses[1]);
        Assert.Null(run.Find("u", year: 2002) ?? run.Find("losses", "large", 2002) ?? status.Find("u", "Eel", 2002) ?? status.Find("catch", "Eel", 2002));
        Assert.All(status.Statuses, year => Assert.Equal((Zone.Cautious, Exploitation.Unknown), (year.Zone, year.Exploitation)));
        Assert.Contains("are unknown", Assert.Single(Alerts(run)));
    }

    [Theory]
    [InlineData("2000,rod,large,0\n2001,rod,large,0\n2002,rod,large,0", "", false)]
    [InlineData("2000,net,large,9\n2001,rod,large,5\n2002,rod,large,0", "", false)]
    [InlineData("2000,net,large,9\n2001,rod,large,5\n2002,net,large,0", "In 2001, removals has no row", false)]
    [InlineData("2000,rod,large,9", "In 2001–2002, removals has no row", true)]
    [InlineData("2000,rod,large,9\n2001,rod,large,5\n2002,rod,large,", "no number kept in 2002", true)]
    public void A_missing_removal_counts_as_zero_but_not_in_silence(string rows, string warning, bool onFirstScreen)
    {
        var analyses = Run.Assess(Chain, Eel, Runs, ("removals", "year,fleet,size,kept\n" + rows)).Analyses;
        Assert.Equal((0, 0), (analyses[1].Value("u", "Eel", 2002), analyses[1].Value("catch", "Eel", 2002)));
        Assert.True(warning.Length == 0 ? analyses[0].Warnings.Count == 0 : analyses[0].Warns(warning));
        Assert.Equal(onFirstScreen, Alerts(analyses[0]).Any());
    }

    [Fact]
    public void The_four_panels_have_each_cohorts_recruits()
    {
        var result = Run.Assess(Chain, Eel, Runs, ("ages", "year,size,age,count\n,large,1,10\n"));
        Assert.Equal([(2000, 2500.0), (2001, 3000.0)], Assert.Single(Weir.Advice.StockHistory.Of(result)).Recruits.Select(row => (row.Year.Value, row.Estimate)));
    }

    [Fact]
    public void Rivers_with_no_eggs_share_one_figure_of_the_zones_and_the_rule()
    {
        var figure = Assert.Single(Run.Analysis(Method + "upper_ratio = 4", ("rivers", "group,wetted_area,limit\nA,,7\nB,,1300\n")).Exhibits.OfType<Weir.Results.Figure>());
        Assert.Equal([0, 1.1, 4.4], figure.Panels[0].Marks.OfType<Weir.Results.Line>().Last().X.Take(3));
    }

    [Fact]
    public void Awkward_names_survive_every_file_and_the_table_of_rivers_comes_first()
    {
        string[] judged = ["Rivière à l'Anguille", "Riviere a l’Anguille", "Ruisseau Cains, rivière Mill", "Le \"Grand\" <Nord> & fils", "Œuf", "1e5"];
        string[] all = [.. judged, .. Enumerable.Range(0, 94).Select(number => $"Ruisseau {number}")];
        static string Quoted(string name) => $"\"{name.Replace("\"", "\"\"")}\"";
        using var scratch = new Scratch();
        scratch.Write("rivers.csv", "group,wetted_area\n" + string.Concat(all.Select(name => $"{Quoted(name)},1000\n")));
        scratch.Write("eggs.csv", "year,group,returns,spawners\n" + string.Concat(judged.Select(name => $"2020,{Quoted(name)},2000,1500\n")));
        var (status, _, errors) = Run.Command("assess", scratch.Write("stock.toml", $"[data]\nrivers = \"rivers.csv\"\neggs = \"eggs.csv\"\n{Method}egg_density = 152"), "--lang", "fr");
        Assert.True(status == 0, errors);

        Assert.Equal(all, ResultFolder.Read(scratch["results"]).Analyses[0].Estimates.Where(row => row.Quantity == "limit").Select(row => row.Group));
        foreach (string file in new[] { "results/estimates.csv", "results/status.csv" })
        {
            Assert.All(judged, name => Assert.Contains($",{(name.AsSpan().ContainsAny(',', '"') ? Quoted(name) : name)},", File.ReadAllText(scratch[file])));
        }

        string[] tables = [.. Regex.Matches(File.ReadAllText(scratch["results/report.html"]), "(?s)<table.*?</table>").Select(table => WebUtility.HtmlDecode(table.Value))];
        Assert.All(all, name => Assert.Contains(name, tables[0]));
        Assert.Single(tables, table => table.Contains(all[^1]));
        Assert.Equal(judged.Length, Directory.GetFiles(scratch["results/figures"], "river-reference-points-status-*").Length);
    }

    [Fact]
    public void Two_rivers_of_one_name_are_refused() => Assert.Contains("tell them apart", Run.Refusal(Method, ("rivers", "group,wetted_area,limit\nRivière Eel,,1000\nCharlo,,5\nRivière Eel,,30\n")));

    [Fact]
    public void Two_reconstructions_of_one_river_are_refused() => Assert.Contains("both for the river", Run.Refusal(
        "[[analysis]]\nid = \"a\"\nmethod = \"run-reconstruction\"\nriver = \"Eel\"\neggs_per_fish = { large = 1 }\n[[analysis]]\nid = \"b\"\nlike = \"a\"\n" + Method + "from = [\"a\", \"b\"]",
        Eel,
        ("runs", "year,size,returns\n2000,large,5\n")));

    [Theory]
    [InlineData("upper_ratio = 1", "Eel", "above 1")]
    [InlineData("target_ratio = 3", "Eel", "under the upper ratio")]
    [InlineData("", "Eal", "not in the table rivers")]
    public void Impossible_points_and_unknown_rivers_are_refused(string keys, string river, string words) =>
        Assert.Contains(words, Run.Refusal(Method + keys, Eel, ("eggs", $"year,group,returns\n2000,{river},5\n")));

    [Fact]
    public void A_removal_that_empties_the_cautious_zone_is_warned_of() =>
        Assert.Equal((true, false), (Run.Analysis(Method + "upper_ratio = 2.4", Eel).Warns("leave it critical"), Run.Analysis(Method, Eel).Warns("leave it critical")));

    private static IEnumerable<string> Alerts(AnalysisResult analysis) =>
        analysis.Findings.Remarks.Where(remark => remark.Severity == Weir.Results.Severity.Alert).Select(remark => remark.Text.English);
}
