namespace Weir.Tests.Methods.Predation;

public sealed class DietTests
{
    private const string Method = "[[analysis]]\nmethod = \"diet\"\n";
    private const string Rows = """
        stomach,year,group,prey,weight,count
        1,2013,trap,smelt,10,2
        1,2013,trap,smelt,20,3
        1,2013,trap,smolt,10,1
        1,2013,rod,smelt,,1
        2,2013,rod,vide,,
        1,2014,rod,smolt,60,4
        2,2014,rod,,,

        """;

    [Fact]
    public void Stomachs_count_once_and_years_pool_their_stomachs()
    {
        var found = Run.Analysis(Method, ("stomachs", Rows));
        Assert.Equal((5, 40, 2, 6), (found.Value("stomachs"), found.Value("percent_empty"), found.Value("stomachs_with_prey", "smelt"), found.Value("prey_count", "smelt")));
        Assert.Equal((30, 75, 0), (found.Value("percent_weight", "smelt"), found.Value("percent_weight", "smelt", 2013), found.Value("percent_occurrence", "smelt", 2014)));

        // R's prop.test(2, 5, correct = FALSE).
        Assert.Equal(11.76207742, found.Find("percent_occurrence", "smelt").Lower.Value, 1e-5);
        Assert.Equal(76.92757187, found.Find("percent_occurrence", "smelt").Upper.Value, 1e-5);
        Assert.All(["no weight", "fewer than 30 stomachs", "over a quarter"], words => Assert.True(found.Warns(words), words));
    }

    [Fact]
    public void Occurrence_can_be_among_the_fed_of_some_strata()
    {
        Assert.Equal(50, Run.Analysis(Method + "groups = [\"rod\"]\namong = \"fed\"", ("stomachs", Rows)).Value("percent_occurrence", "smelt"));
        Assert.True(Run.Analysis(Method + "groups = [\"trap\"]", ("stomachs", Rows)).Warns("No stomach is empty"));
    }

    [Fact]
    public void A_prey_that_was_never_weighed_has_no_share_of_the_weight()
    {
        var found = Run.Analysis(Method, ("stomachs", Rows + "3,2014,rod,eel,,\n"));
        Assert.Null(found.Find("percent_weight", "eel") ?? found.Find("prey_count", "eel", 2014));
        Assert.Equal((0, 1), (found.Value("percent_weight", "eel", 2013), found.Value("stomachs_with_prey", "eel")));
    }

    [Fact]
    public void The_report_lists_the_empty_stomachs_and_every_prey()
    {
        string rare = string.Concat(Enumerable.Range(3, 15).Select(stomach => $"{stomach},2014,rod,prey {stomach},1,1\n"));
        var tables = Run.Analysis(Method, ("stomachs", Rows + rare)).Exhibits.OfType<Weir.Results.Grid>().ToArray();
        Assert.Equal([20, 10], tables[0].Rows[0].Skip(1).Select(cell => Math.Round(cell.Number.Value, 9)));
        Assert.Equal(17, tables[1].Rows.Count);
    }

    [Theory]
    [InlineData("", "1,2013,trap,empty,,", "is empty here")]
    [InlineData("", "3,2013,trap,smelt,-2,1", "negative")]
    [InlineData("groups = [\"rods\"]", "", "no stomach has the group")]
    public void Impossible_stomachs_are_refused(string key, string row, string words) => Assert.Contains(words, Run.Refusal(Method + key, ("stomachs", Rows + row)));
}
