using Weir.Inference;
using Weir.Methods.CatchOnly;
using static Weir.Tests.Methods.CatchOnly.Fishery;

namespace Weir.Tests.Methods.CatchOnly;

public class SharedRuleTests
{
    private static readonly string Window = $"final_depletion = {Range(0.3, 0.6)}\ndraws = 3000\n";

    public static TheoryData<string> Sampling => ["dcac", "db-sra", "catch-msy", "cmsy", "ocom"];

    public static TheoryData<string> Models => ["db-sra", "catch-msy", "cmsy", "ocom"];

    [Theory, MemberData(nameof(Sampling))]
    public void Results_do_not_depend_on_the_threads(string method)
    {
        var stock = Run.Stock(Toml(method, Window), Table);
        IReadOnlyList<Estimate> With(int threads) => Assessor.Assess(stock, new() { Threads = threads, Report = false }).Analyses[0].Estimates;
        Assert.NotEmpty(With(1));
        Assert.Equal(With(1), With(3));
    }

    [Theory, MemberData(nameof(Models))]
    public void The_unit_of_catch_changes_no_ratio(string method)
    {
        var (tonnes, grams) = (Analyse(method, Window), Run.Analysis(Toml(method, Window), TableOf(Catches.Select(amount => amount * 1e6))));
        Close.Relative(1e6 * tonnes.Value("msy"), grams.Value("msy"), 1e-6);
        Close.Relative(tonnes.Value("f_over_f_msy", year: 2009), grams.Value("f_over_f_msy", year: 2009), 1e-6);
    }

    [Theory, MemberData(nameof(Models))]
    public void MSY_is_recovered_from_a_true_window(string method) => Close.Relative(100, Analyse(method, Window + (method.Contains("msy") ? $"initial_depletion = {Range(0.9, 1)}" : "")).Value("msy"), 0.2);

    [Theory, MemberData(nameof(Models))]
    public void A_projection_follows_its_policy(string method)
    {
        var closed = Analyse(method, Window + "projection = { years = 10, catch = 0 }");
        Assert.True(closed.Value("depletion", year: 2019) > 0.8);
        Assert.Equal(Zone.Healthy, closed.Statuses.Single(status => status.Year == 2019).Zone);
        Close.Relative(0.1, Analyse(method, Window + "projection = { years = 3, f = 0.1 }").Value("u", year: 2012), 1e-12);

        var ruinous = Analyse(method, Window + "projection = { years = 10, catch = 400 }");
        Assert.True(ruinous.Warns("collapses"));
        Assert.Equal(Zone.Critical, ruinous.Statuses.Single(status => status.Year == 2019).Zone);
        Assert.All(ruinous.Estimates.Where(row => row.Quantity is "biomass" or "u"), row => Assert.InRange(row.Value.Value, 1e-9, row.Quantity == "u" ? 1 : 1e4));
    }

    [Theory, MemberData(nameof(Models))]
    public void A_retrospective_gives_Mohns_rho(string method) => Assert.InRange(Analyse(method, Window + "retrospective = 2").Value("mohn_rho", "b_over_b_msy"), -0.3, 0.3);

    [Theory, MemberData(nameof(Sampling))]
    public void Broken_short_or_empty_catches_are_refused(string method)
    {
        var (name, csv) = Table;
        Assert.Contains("1990", Run.Refusal(Toml(method, Window), (name, string.Join('\n', csv.Split('\n').Where(line => !line.StartsWith("1990", StringComparison.Ordinal))))));
        Assert.Contains(method == "dcac" ? "5" : "10", Run.Refusal(Toml(method, Window), TableOf(Catches[..(method == "dcac" ? 4 : 9)])));
        Assert.Contains("zero", Run.Refusal(Toml(method, Window), TableOf(new double[12])));
        Assert.Contains("final_depletion", Run.Refusal(Toml(method, "final_depletion = 1.2"), Table));
    }

    [Theory]
    [InlineData("dcac")]
    [InlineData("db-sra")]
    [InlineData("catch-msy")]
    [InlineData("cmsy")]
    [InlineData("ocom")]
    [InlineData("zbrt")]
    public void Awkward_catches_give_numbers_or_a_reason(string method)
    {
        double[][] histories = [[.. Enumerable.Repeat(5.0, 10)], [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 7], [9, 0, 0, 0, 0, 0, 0, 0, 0, 0], [.. Catches[..20], 0, 0, 0]];
        foreach (double[] catches in histories)
        {
            var result = Run.Assess(Toml(method, method == "zbrt" ? "" : $"final_depletion = {Range(0.3, 0.6)}\ndraws = 500"), TableOf(catches)).Analyses[0];
            Assert.StartsWith("Too few draws", result.Failure?.English ?? "Too few draws");
            Assert.All(result.Estimates, row => Assert.NotNull(row.Value ?? row.Lower));
        }
    }

    [Fact]
    public void Doubtful_inputs_are_warned_of()
    {
        Assert.True(Run.Analysis(Toml("ocom", Window), TableOf(Catches[..14])).Warns("may still be developing"));
        Assert.True(Run.Analysis(Toml("db-sra", Window), TableOf(Catches[10..])).Warns("taken as unfished"));
        Assert.True(Analyse("dcac", Window + "f_msy_over_m = { prior = \"lognormal\", median = 1.568, log_sd = 0.05, max = 0.7 }").Warns("keep under 1%"));
        Assert.True(Analyse("dcac", Window + "f_msy_over_m = { prior = \"normal\", mean = 0.8, sd = 0.8 }").Warns("cannot be"));
        Assert.True(Analyse("ocom", "draws = 100").Warns("draws were kept"));
        Assert.True(Analyse("ocom", "draws = 100").Warns("A default rule set"));
        Assert.False(Analyse("ocom", Window).Warns("A default rule set"));
        Assert.Empty(Analyse("db-sra", Window).Warnings);
    }

    [Theory]
    [InlineData("catch-msy")]
    [InlineData("cmsy")]
    public void An_assumption_becomes_a_range(string method)
    {
        var result = Run.Analysis("[assumptions]\nfinal_depletion = 0.8\nr = { prior = \"lognormal\", median = 0.4, log_sd = 0.2 }\n" + Toml(method, "draws = 3000"), Table);
        Assert.True(result.Warns("final_depletion of [assumptions] became uniform from 0.4 to 1"));
        Assert.True(result.Warns("r of [assumptions] became uniform from 0.27 to 0.592"));
        Assert.Contains("uniform", result.Settings["final_depletion"].ToToml());
    }

    [Theory]
    [InlineData(1980)]
    [InlineData(2011)]
    public void The_year_of_the_final_depletion_must_be_near_the_catches(int year) =>
        Assert.Contains("from 1981 to 2010", Run.Refusal(Toml("db-sra", Window + $"final_depletion_year = {year}"), Table));

    [Fact]
    public void The_table_of_errors_is_lognormal_and_its_lanes_are_unrelated()
    {
        var (table, random) = (new ErrorTable(0.3), new RandomStream(4));
        int[] places = [.. Enumerable.Range(0, 50_000).Select(_ => ErrorTable.NextPlace(random))];
        double[] first = [.. places.Select(place => Math.Log(table[place]))], second = [.. places.Select(place => Math.Log(table[place + 1]))];
        Assert.Equal(0, Sample.Mean(first), 0.005);
        Assert.Equal(0.3, Sample.StandardDeviation(first), 0.004);
        Assert.Equal(1.96 * 0.3, Sample.Quantile(first, 0.975), 0.015);
        Assert.Equal(0, Sample.Correlation(first, second), 0.03);
    }
}
