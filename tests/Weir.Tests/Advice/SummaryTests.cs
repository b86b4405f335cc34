using Weir.Advice;
using Weir.Results;
using Weir.Text;

namespace Weir.Tests.Advice;

public sealed class SummaryTests
{
    private const string Rival = "\n[[analysis]]\nid = \"rival\"\nlike = \"bmsy-proxy\"\n";
    private static readonly string FishingProxy = Samples.Proxy.Replace("bmsy", "fmsy");

    [Theory]
    [InlineData(0.754, "moderately high probability (75%)")]
    [InlineData(0.756, "a high probability (76%)")]
    [InlineData(0.954, "a high probability (95%)")]
    [InlineData(0.956, "very high probability (96%)")]
    public void The_word_for_a_probability_agrees_with_the_number_printed(double probability, string words) => Assert.Contains(words, StatusText.WithProbability(probability).English);

    [Fact]
    public void A_lead_that_is_only_the_first_of_equals_is_said_to_be_so()
    {
        const string Stricter = Rival + "reference_points = { limit = 70 }";
        Assert.Contains("leads only because it comes first", Summary(Samples.Proxy + Stricter, Samples.Index(65)));
        Assert.DoesNotContain("leads only", Summary(Samples.Proxy + "verdict = { decision = \"accepted\" }" + Stricter, Samples.Index(65)));
    }

    [Fact]
    public void A_status_older_than_the_data_is_dated()
    {
        string summary = Summary(Samples.Proxy + "years = [2000, 2006]" + Rival + "years = [2000, 2013]", Samples.Index(30));
        Assert.Contains("This is the status of 2006, though the catch or the index runs to 2013.", summary);
        Assert.Contains("Their last years range from 2006 to 2013.", summary);
        Assert.DoesNotContain("This is the status of", Summary(Samples.Proxy + "years = [2000, 2012]", Samples.Index(30)));
    }

    [Fact]
    public void The_leads_warnings_are_counted_beside_its_name() =>
        Assert.EndsWith("It has 1 warning.", LeadAnalysis.Credit(Run.Assess(Samples.Proxy + "reference_years = [2000, 2002]", Samples.Index(30)).Lead).English);

    [Fact]
    public void A_removal_reference_with_no_rate_is_neither_judged_nor_said_to_be_drawn()
    {
        var result = Run.Assess(Samples.Proxy + "reference_points = { removal = 0.2 }", Samples.Index(30));
        Assert.Contains("The rate of fishing is not available", StatusStatement.Summary(result).First().English);
        var figure = StatusFigures.FourPanels(StockHistory.Of(result)[0]);
        Assert.Equal(["Not available", null, "Not available", "Not available"], figure.Panels.Select(panel => panel.Placeholder?.English));
        Assert.DoesNotContain("RR", figure.Caption.English);
    }

    [Fact]
    public void The_precautionary_plot_leaves_room_above_the_removal_reference_for_the_zones_names()
    {
        var result = Run.Assess(FishingProxy + "reference_points = { removal = 50 }", Samples.Catch, Samples.Index(30));
        Assert.InRange(StatusFigures.Precautionary(StockHistory.Of(result)[0]).Panels[0].Y.Max.Value, 55, 60);
    }

    [Fact]
    public void Runs_on_different_indices_are_overlaid_as_ratios()
    {
        var result = Run.Assess(
            "[data]\nindex = \"index.csv\"\n" + Samples.Proxy + Rival + "data = { index = \"tows.csv\" }",
            Samples.Index(30),
            ("tows", "year,series,index\n2000,tow,2\n2001,tow,2\n2002,tow,2\n2003,tow,2\n2004,tow,2\n2005,tow,1\n"));
        Exhibit[] exhibits = [.. SensitivityRuns.Exhibits(result)];
        Assert.Equal([0.3, 0.5], Assert.Single(exhibits.OfType<Figure>().Single().Panels).Marks.OfType<Line>().Select(line => line.Y[^1]));
        Assert.Equal(["rival", "2", "2005", "1", "0.50", "cautious"], exhibits.OfType<Grid>().Single().Rows[1].Select(cell => cell.Text.English));
    }

    [Fact]
    public void Stocks_that_borrow_their_points_share_one_table_which_names_the_lender()
    {
        var result = Bundled.Result("miramichi-river-herring");
        Assert.Equal("that of the proxy stock, \"margaree\"", Assert.Single(StatusTables.ReferencePoints(StockHistory.Of(result), brief: false)).Rows[0][1].Text.English);
        Assert.StartsWith("Northwest alewife: ", StatusStatement.Summary(result).First().English);
    }

    [Fact]
    public void A_simulation_has_no_zone_in_the_comparison() =>
        Assert.Equal(new Cell(ReportText.Simulated), Comparison.Table(Bundled.Result("miramichi-river-herring").Analyses, _ => "").Rows[^1][1]);

    [Fact]
    public void The_last_five_years_have_no_empty_column() =>
        Assert.DoesNotContain(Cell.Dash, StatusTables.Recent(StockHistory.Of(Bundled.Result("margaree-alewife"))[0]).Rows[0]);

    [Fact]
    public void Only_runs_fitted_to_the_same_data_are_ranked()
    {
        const string Like = "\n[[analysis]]\nlike = \"brownie\"\n";
        var result = Samples.AssessOnExample(
            "sturgeon-tags",
            $"method = \"brownie\"\nmixing_years = 1{Like}id = \"slow\"\nmixing_years = 4{Like}id = \"short\"\nyears = [2009, 2016]{Like}id = \"prior\"\ntag_retention = {{ prior = \"beta\", a = 9, b = 1 }}");
        var table = Assert.Single(ModelChoice.Tables(result.Analyses));
        Assert.Equal(["brownie", "slow"], table.Rows.Select(row => row[0].Text.English));
        Assert.Equal([result.Analyses[0].Value("aic") - result.Analyses[1].Value("aic"), 0], table.Rows.Select(row => row[2].Number.Value));
    }

    [Fact]
    public void Runs_that_coincide_are_not_overlaid() => Assert.Empty(SensitivityRuns.Exhibits(Run.Assess(Samples.Proxy + Rival, Samples.Index(30))).OfType<Figure>());

    [Fact]
    public void A_French_citation_joins_its_authors_in_French() =>
        Assert.Equal("Martell et Froese 2013, Fish and Fisheries 14: 1504", ReportText.Cited("Martell and Froese 2013, Fish and Fisheries 14: 1504").French);

    private static string Summary(string toml, params (string, string)[] tables) => string.Join(' ', StatusStatement.Summary(Run.Assess(toml, tables)).Select(sentence => sentence.English));
}
