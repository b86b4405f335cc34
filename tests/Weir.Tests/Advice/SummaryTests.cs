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

    private static string Summary(string toml, params (string, string)[] tables) => string.Join(' ', StatusStatement.Summary(Run.Assess(toml, tables)).Select(sentence => sentence.English));
}
