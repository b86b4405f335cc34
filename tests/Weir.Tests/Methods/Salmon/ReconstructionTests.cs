namespace Weir.Tests.Methods.Salmon;

public sealed class ReconstructionTests
{
    private const string Method = "[[analysis]]\nmethod = \"run-reconstruction\"\neggs_per_fish = { small = 500, large = 6000 }\n";
    private const string Large = "[[analysis]]\nmethod = \"run-reconstruction\"\neggs_per_fish = { large = 1 }\n";
    private const string Fleets = "release_mortality = 0.1\nfleets = { sea = { at_sea = true, share = 0.5, fish_weight = 5 }, rod = { catch_rate = 0.25 } }\n";
    private static readonly (string, string) Removals = ("removals", "year,fleet,size,kept,released\n2000,sea,large,1000,\n2000,rod,large,20,80\n2000,rod,small,50,0\n");

    [Fact]
    public void Catches_become_returns_spawners_and_eggs()
    {
        // Large: 100 die at sea and 28 in the river, and 100 handled mean 400 entered it. Small: 50 kept, of 200.
        var found = Run.Analysis(Method + Fleets, Removals);
        Assert.Equal((500, 128, 372), (found.Value("returns", "large", 2000), found.Value("losses", "large", 2000), found.Value("spawners", "large", 2000)));
        Assert.Equal((3_100_000, 2_307_000), (found.Value("return_eggs", year: 2000), found.Value("spawner_eggs", year: 2000)));
        Assert.Equal(1 - (2.307 / 3.1), found.Value("u", year: 2000), 1e-12);
        Assert.True(found.Warns("only an index"));
    }

    [Fact]
    public void A_years_own_count_and_fecundity_win()
    {
        var found = Run.Analysis(Method + Fleets, Removals, ("runs", "year,size,returns,eggs_per_fish\n2000,large,900,7000\n"));
        Assert.Equal((1000 * 7000) + (200 * 500), found.Value("return_eggs", year: 2000));
    }

    [Fact]
    public void Cohorts_gather_their_wild_returns_at_each_age()
    {
        (string, string)[] tables = [Runs(year => $"{100 * (year - 1999)},{(year == 2004 ? "0.5" : year == 2005 ? "0.9" : "")}", "returns,wild_share"), ("ages", "year,size,age,count\n,large,4,20\n,large,5,70\n,large,4,10\n")];
        var found = Run.Analysis(Large, tables);
        Assert.Equal((500 * 0.5 * 0.3) + (600 * 0.9 * 0.7), found.Value("recruit_eggs", year: 2000), 1e-9);
        Assert.Equal((100, 0.3), (found.Value("parent_eggs", year: 2000), Math.Round(found.Value("completeness", year: 2005), 12)));
        Assert.Null(found.Find("recruit_eggs", year: 2005));
        Assert.True(found.Warns("2005–2009 are left out") && found.Warns("wild share is missing") && found.Warns("pooled sample"));
        Assert.Equal(70, Run.Analysis(Large + "wild_spawners_only = true", tables).Value("parent_eggs", year: 2000), 1e-9);
    }

    // Each sampled year has the share (year − 1990)/100 at age 1, in samples of unequal size; the rest are too old to be seen again.
    [Theory]
    [InlineData(new[] { 1995, 1998, 2000, 2003, 2004, 2009 }, 0.1125)]
    [InlineData(new[] { 2000, 2002, 2003, 2009 }, 0.35 / 3)]
    [InlineData(new[] { 2002, 2003, 2004, 2005, 2006, 2009 }, 0.14)]
    public void An_unsampled_year_takes_the_mean_shares_of_its_neighbours(int[] sampled, double share)
    {
        string ages = string.Concat(sampled.Select((year, size) => $"{year},large,1,{(year - 1990) * (size + 1)}\n{year},large,30,{(2090 - year) * (size + 1)}\n"));
        Assert.Equal(1000 * share, Run.Analysis(Large + "min_completeness = 0", Runs(_ => "1000"), ("ages", "year,size,age,count\n" + ages)).Value("recruit_eggs", year: 2000), 1e-9);
    }

    [Fact]
    public void Uncertain_counts_are_lognormal_about_their_medians()
    {
        var returns = Run.Analysis(Large, Runs(_ => "1000,0.3", "returns,log_se")).Find("returns", "large", 2003);
        Close.Relative(1000, returns.Value.Value, 0.015);
        Close.Relative(1000 * Math.Exp(1.96 * 0.3), returns.Upper.Value, 0.03);
    }

    [Fact]
    public void The_Margaree_has_the_papers_last_cohort_and_years_under_the_limit()
    {
        var analyses = Bundled.Result("margaree-salmon").Analyses;
        int[] cohorts = [.. analyses[0].Estimates.Where(row => row.Quantity == "recruit_eggs").Select(row => row.Year.Value)];
        Assert.Equal((1957, 2013), (cohorts.Min(), cohorts.Max()));
        Assert.Equal([1971, 1979], analyses[2].Statuses.Where(status => status.Zone == Zone.Critical).Select(status => status.Year.Value));
        Assert.Equal(0.56, analyses[1].Value("u_msy", "Margaree"), 0.02);
        Assert.Equal(analyses[1].Value("target_ratio", "Margaree") * 27_980 * 152, analyses[3].Value("target", "Margaree"), 1e-3);
    }

    [Fact]
    public void Repeated_removals_add_up_but_not_in_silence()
    {
        var found = Run.Analysis(Large, Runs(_ => "100"), ("removals", "year,group,fleet,size,kept\n2000,Eel,rod,large,5\n2000,Eel,rod,large,7\n"));
        Assert.Equal(12, found.Value("losses", "large", 2000));
        Assert.True(found.Warns("two rivers"));
    }

    [Theory]
    [InlineData("", "year,size,returns\n2000,large,10\n2000,small,100", "in 2000, the losses of \"large\" salmon")]
    [InlineData("", "year,size,returns\n2000,large,5000", "returns of \"small\" salmon in 2000 are not known")]
    [InlineData(Fleets, "year,size,returns\n2000,grilse,5", "no eggs per fish")]
    [InlineData(Fleets, "year,size,wild_share\n2000,large,95", "from 0 to 1")]
    [InlineData(Fleets, "year,size,returns,group\n2000,large,500,Eel\n2000,large,500,Charlo", "several rivers")]
    [InlineData(Fleets + "river = \"Eal\"", "year,size,returns,group\n2000,large,500,Eel", "no row is for the river")]
    [InlineData("fleets = { rods = { catch_rate = 0.3 } }", "year,size,returns\n2000,large,500", "no fleet \"rods\"")]
    [InlineData("fleets = { rod = { catch_rate = 0.3 }, sea = { catch_rate = 0.3 } }", "year,size,returns\n2000,large,500", "only one fleet")]
    [InlineData("fleets = { sea = { share = 30 } }", "year,size,returns\n2000,large,500", "share")]
    public void What_cannot_be_reconstructed_is_refused(string keys, string runs, string words) => Assert.Contains(words, Run.Refusal(Method + keys, Removals, ("runs", runs)));

    private static (string, string) Runs(Func<int, string> cells, string columns = "returns") =>
        ("runs", $"year,size,{columns}\n" + string.Concat(Enumerable.Range(2000, 10).Select(year => $"{year},large,{cells(year)}\n")));
}
