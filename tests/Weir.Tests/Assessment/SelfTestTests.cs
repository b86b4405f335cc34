namespace Weir.Tests.Assessment;

/// <summary>Mostly on the tag model, which is multinomial and so has known large-sample errors.</summary>
public sealed class SelfTestTests
{
    private const string Brownie = "[biology]\nnatural_mortality = 0.2\n[[analysis]]\nmethod = \"brownie\"\n";
    private static readonly (string, string) Many = ("tags", "release_year,released,2000,2001,2002,2003\n2000,2000,330,300,130,90\n2001,2000,-,470,190,140\n2002,2000,-,-,320,230\n2003,2000,-,-,-,340\n");

    [Fact]
    public void A_sound_model_is_unbiased_and_its_intervals_hold_the_truth()
    {
        var found = Run.Analysis(Brownie + "self_test = 400", Many);
        Assert.Equal(1, found.Value("self_test_converged"));
        Assert.InRange(found.Value("self_test_coverage", "f"), 0.93, 0.97);
        Assert.InRange(found.Value("self_test_coverage", "f", 2003), 0.91, 0.98);
        Assert.InRange(found.Value("self_test_bias", "f"), -0.01, 0.01);
        Assert.False(found.Warns("self-test"));
    }

    [Fact]
    public void Refits_that_fail_are_counted_and_named()
    {
        // With so few draws, no chain passes its checks.
        var tables = new Methods.SurplusProduction.ProductionStock(10).Tables();
        var found = Run.Analysis("[[analysis]]\nmethod = \"jabba\"\ncatch_log_se = 0\ndraws = 100\nself_test = 3", tables);
        Assert.Equal(0, found.Value("self_test_converged"));
        Assert.True(found.Warns("3 of 3 refits failed"));
        Assert.Null(found.Find("self_test_coverage", "msy"));
    }

    [Fact]
    public void Coverage_under_80_percent_is_an_alert()
    {
        // A year expects one return, so e^-1 of the tables have none, and give F = 0 with no interval.
        var found = Run.Analysis(Brownie + "self_test = 200", ("tags", "release_year,released,2000,2001,2002\n2000,100,1,1,0\n2001,100,-,0,0\n2002,100,-,-,1\n"));
        Assert.InRange(found.Value("self_test_coverage", "f"), 0.5, 0.75);
        Assert.Contains(found.Findings.Remarks, remark => remark.Severity == Results.Severity.Alert && remark.Text.English.Contains("fewer than 80%"));
    }

    [Fact]
    public void The_numbers_depend_on_the_seed_and_not_on_the_threads()
    {
        double?[] Numbers(int threads, long seed) =>
            [.. Assessor.Assess(Run.Stock(Brownie + "self_test = 40", Many), new() { Threads = threads, Seed = seed }).Analyses[0].Estimates.Select(row => row.Value)];
        Assert.Equal(Numbers(1, 7), Numbers(5, 7));
        Assert.NotEqual(Numbers(1, 7), Numbers(1, 8));
    }
}
