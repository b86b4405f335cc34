using Weir.Advice;
using Weir.Results;

namespace Weir.Tests.Advice;

public sealed class AdviceTests
{
    private static readonly (string, string) Lengths = ("lengths", "year,length,count\n2010,30,5\n");

    [Fact]
    public void The_category_follows_the_tables()
    {
        string Category(params (string, string)[] tables) => new StockAdvice(Run.Stock("", tables)).Category;
        Assert.Equal(
            ["A", "B", "C", "D", null],
            new[] { Category(Samples.Catch, Samples.Index(1), Lengths), Category(Samples.Catch, Samples.Index(1)), Category(Samples.Catch, Lengths), Category(Samples.Catch), Category(Run.Yearly("catch", 2000, [1, 2, 3, 4])) });
    }

    [Fact]
    public void All_22_methods_are_answered_for_in_the_order_of_the_stocks_tree()
    {
        var methods = new StockAdvice(Run.Stock("[biology]\nnatural_mortality = 0.2", Samples.Catch)).Methods;
        Assert.Equal(22, methods.Count);
        Assert.Equal(["trend", "db-sra", "dcac", "orcs", "ocom", "zbrt", "catch-ratio", "sss"], methods.Take(8).Select(method => method.Method));
        Assert.Equal(["assumptions.final_depletion", "biology.age_maturity"], methods[1].Missing);
        Assert.Equal(["trend", "ocom", "zbrt", "catch-ratio"], methods.Where(method => method.Applicable).Select(method => method.Method));
    }

    [Theory]
    [InlineData(30, "The 2013 index is 30 index units, 75% of the LRP. It is at or below the LRP, placing the stock in the Critical Zone.", "zone critique")]
    [InlineData(60, "It is above the LRP but below the USR, placing the stock in the Cautious Zone.", "soit 150\u00a0% du PRL")]
    [InlineData(80, "It is at or above the USR, placing the stock in the Healthy Zone. Uncertainty was not quantified.", "zone saine")]
    public void The_status_is_stated_in_DFOs_words(double last, string english, string french)
    {
        var sentence = StatusStatement.Summary(Run.Assess(Samples.Proxy, Samples.Index(last))).First();
        Assert.Contains(english, sentence.English);
        Assert.Contains(french, sentence.French);
    }

    [Fact]
    public void The_lead_is_the_first_accepted_and_otherwise_rests_on_more_than_catches()
    {
        const string CatchOnly = "[[analysis]]\nmethod = \"catch-msy\"\ndraws = 5000\nr = { prior = \"uniform\", min = 0.2, max = 0.8 }\nfinal_depletion = { prior = \"uniform\", min = 0.5, max = 0.8 }\n";
        AssessmentResult Assess(string first, string second) => Run.Assess(CatchOnly + first + "\n" + Samples.Proxy + second, Samples.Catch, Samples.Index(30));
        var unreviewed = Assess("", "");
        Assert.Equal("bmsy-proxy", unreviewed.Lead.Id);
        Assert.Contains(StatusStatement.Summary(unreviewed), sentence => sentence.English.StartsWith("The analyses differ", StringComparison.Ordinal));
        Assert.Equal("catch-msy", Assess("verdict = { decision = \"accepted\" }", "").Lead.Id);
        Assert.Contains(StatusStatement.Summary(Assess("", "verdict = { decision = \"rejected\" }")), sentence => sentence.English.Contains("mostly the depletion that was assumed"));
    }

    [Fact]
    public void A_harvest_rule_is_taken_at_the_points_estimates()
    {
        var analysis = Run.Analysis(Samples.Proxy + "harvest_rule = { lower = { of = \"limit\", times = 1.25 }, min_rate = 0.02, max_rate = 0.2 }", Samples.Index(65));
        Close.Relative(50, analysis.Value("lower_control_point"), 1e-12);
        Close.Relative(0.11, analysis.Value("rule_rate", year: 2013), 1e-12);
    }

    [Theory]
    [InlineData("reference_points = { limit = 90 }", "limit")]
    [InlineData("reference_points = { limit = { of = \"b0\", times = 0.2 } }", "b0")]
    [InlineData("harvest_rule = { lower = 90, max_rate = 0.2 }", "lower")]
    public void Points_out_of_order_or_of_nothing_are_refused(string line, string word) => Assert.Matches($"line 5: .*{word}", Run.Refusal(Samples.Proxy + line, Samples.Index(65)));

    [Fact]
    public void The_files_limit_in_tonnes_is_not_applied_to_a_ratio()
    {
        var analysis = Run.Analysis("[reference_points]\nlimit = 2000\n[[analysis]]\nmethod = \"zbrt\"", Samples.Catch);
        Assert.Equal(0.4, analysis.Value("limit"));
        Assert.True(analysis.Warns("is a ratio"));
    }

    [Fact]
    public void The_traffic_light_has_three_years_of_each_block_and_a_word()
    {
        var result = Run.Assess(
            Samples.Proxy + "reference_points = { target = 85 }\n[[analysis]]\nmethod = \"indicators\"\nreference_years = [2010, 2012]\nindicators.ice = { factor = \"environment\", target = 5, limit = 2 }",
            Samples.Catch,
            Samples.Index(30),
            ("indicators", "year,series,value\n2010,ice,6\n2011,ice,6\n2012,ice,3\n2013,ice,1\n"));
        var table = TrafficLight.Table(StockHistory.Of(result)[0], EnvironmentIndicator.In(result));
        Assert.Equal(
            [
                "Recent trend ↘ → ↘ decreasing ↗ ↘ ↘ decreasing ice ✓→ ●↘ ✗↘ decreasing",
                "MSY and precautionary approach ? ? ? unknown ✓ ● ✗ critical",
                "Management plan – – – not applicable ✓ ✗ ✗ below target",
            ],
            table.Rows.Select(row => string.Join(' ', row.Select(cell => cell.Light.Symbol() + cell.Text.English)).Trim()));
    }

    [Fact]
    public void The_comparison_gives_verdicts_as_written_and_fills_in_none()
    {
        var result = Run.Assess(Samples.Proxy + "verdict = { decision = \"rejected\", performance = \"fair\", reason = \"Too short.\" }\n[[analysis]]\nid = \"copy\"\nlike = \"bmsy-proxy\"", Samples.Index(30));
        var rows = Comparison.Table(result.Analyses, analysis => analysis.Id).Rows;
        Assert.Equal(["Moyenne", "non examinée", "Rejeté", "Too short."], rows[0].TakeLast(4).Select(cell => cell.Text.French));
        Assert.Equal("not reviewed", rows[3][^1].Text.English);
    }

    [Fact]
    public void A_panel_that_cannot_be_filled_is_kept()
    {
        var figure = StatusFigures.FourPanels(StockHistory.Of(Run.Assess(Samples.Proxy, Samples.Catch, Samples.Index(30), Run.Yearly("tac", 2010, [500, 500])))[0]);
        Assert.Equal([null, null, "Not available", "Not available"], figure.Panels.Select(panel => panel.Placeholder?.English));
        Assert.Contains(figure.Panels[0].Marks, mark => mark is Line { Stroke: Stroke.Dashed, Label.English: "TAC" });
        Assert.Contains("LRP = 40", figure.Caption.English);
    }
}
