using Weir.Inference;
using Weir.Methods;
using Weir.Methods.CatchOnly;
using static Weir.Tests.Methods.CatchOnly.Fishery;

namespace Weir.Tests.Methods.CatchOnly;

public class CmsyTests
{
    private static readonly string Ranges =
        $"r = {Range(0.25, 0.65)}\ninitial_depletion = {Range(0.8, 1)}\nintermediate_year = 1995\nintermediate_depletion = {Range(0.3, 0.8)}\nfinal_depletion = {Range(0.3, 0.6)}\ndraws = 1200\n";

    private static (string, string) Index => Run.Yearly("index", 1980, Biomass.Select((stock, t) => 0.01 * stock * Math.Exp(0.05 * Math.Sin(2.4 * t))));

    [Theory]
    [InlineData(new double[] { 9, 9, 10, 9, 8, 9, 10, 9, 8, 9, 9, 9 }, 1950, 1955, 0.5, 0.9, 0.4, 0.8)]
    [InlineData(new double[] { 9, 9, 9, 9, 4, 4, 4, 5, 6, 6, 6, 6, 6, 6, 5 }, 1950, 1955, 0.2, 0.6, 0.2, 0.6)]
    [InlineData(new double[] { 9, 9, 9, 9, 4, 4, 4, 5, 6, 6, 6, 6, 6, 6, 4 }, 1970, 1975, 0.01, 0.4, 0.01, 0.4)]
    [InlineData(new double[] { 1, 1, 1, 1, 1, 2, 9, 9, 9, 5, 4, 3, 2 }, 1970, 1977, 0.5, 0.9, 0.01, 0.3)]
    [InlineData(new double[] { 1, 8, 8, 8, 8, 8, 8, 9, 9, 9, 8, 3, 0.5 }, 1970, 1978, 0.2, 0.6, 0.01, 0.2)]
    public void The_default_windows_follow_the_catches(double[] catches, int first, int year, double low, double high, double finalLow, double finalHigh)
    {
        var settings = Read("", TableOf(catches, first));
        Assert.Equal(first < 1960 ? new(0, 0.5, 0.9) : new Window(0, 0.2, 0.6), settings.Initial);
        Assert.Equal(new(year - first, low, high), settings.Intermediate);
        Assert.Equal(new(catches.Length - 1, finalLow, finalHigh), settings.Final);
        var (least, most) = finalLow + finalHigh > 1 ? (2, 12) : (1, 4);
        Assert.Equal(Prior.LogUniform(least * settings.Smoothed.Max() / 0.8, most * settings.Smoothed.Max() / 0.2), settings.Capacity);
    }

    [Fact]
    public void A_pass_finds_as_many_paths_as_a_plain_simulation_and_replays_them()
    {
        var settings = Read(Ranges, Table);
        var (rate, capacity, random) = (Prior.LogUniform(0.39, 0.41), Prior.LogUniform(960, 1000), new RandomStream(3));
        bool Viable(double r, double k, double d)
        {
            for (int t = 1; t < 30; t++)
            {
                d += (Math.Min(1, 4 * d) * r * d * (1 - d) * Math.Exp(0.1 * random.NextNormal())) - (settings.Smoothed[t - 1] / k * Math.Exp(0.1 * random.NextNormal()));
                if (d < 0.01 || (t == 15 && d is < 0.3 or > 0.8))
                {
                    return false;
                }
            }

            return d is >= 0.3 and <= 0.6;
        }

        int expected = Enumerable.Range(0, 44_000).Select(i => (R: rate.Quantile(random.NextDouble()), K: capacity.Quantile(random.NextDouble()), D: (0.8 + (0.02 * (i % 11))) * Math.Exp(0.01 * random.NextNormal())))
            .Count(start => Enumerable.Range(0, 3).Any(_ => Viable(start.R, start.K, start.D)));
        var pass = new CmsyPass(settings, starts: 11, tries: 3, errorFactor: 1);
        Pair[] pairs = [.. pass.Run(4000, rate, capacity, random, Workers.Single).SelectMany(block => block.Pairs)];
        Close.Relative(expected, pairs.Sum(pair => pair.Paths.Count), 0.03);
        Assert.All(pairs.Take(300).SelectMany(pair => pair.Paths.Select(path => pass.Replay(pair, path))), path => Assert.True(path[15] is >= 0.3 and <= 0.8 && path[^1] is >= 0.3 and <= 0.6));
    }

    [Fact]
    public void Pairs_that_span_the_prior_put_r_three_quarters_of_the_way_up()
    {
        // Low r are ten times as crowded, which must not count.
        Pair[] pairs = [.. Sample.Grid(0, 1, 1001).Concat(Sample.Grid(0, 0.3, 3000)).Select(share => 0.3 * Math.Pow(2, share)).Select(r => new Pair(r, 400 / r))];
        var estimate = CmsyEstimate.Of(pairs, Prior.LogUniform(0.3, 0.6));
        Close.Relative(0.3 * Math.Pow(2, 0.7475), estimate.Rate.Estimate, 1e-9);
        Close.Relative(0.3 * Math.Pow(2, 0.005 + (0.99 * 0.9875)), estimate.Rate.Upper, 1e-9);
        Close.Relative(100, estimate.Msy.Lower, 1e-9);
        Close.Relative(400 / estimate.Rate.Estimate, estimate.Capacity.Estimate, 1e-9);
    }

    [Fact]
    public void The_search_says_what_it_could_not_learn()
    {
        var result = Analyse("cmsy", Ranges);
        Assert.True(result.Warns("three quarters of the way up"));
        Assert.Null(result.Find("msy").StandardError);
        Assert.Equal((null, 0.3, 0.8), result.Find("depletion_prior", year: 1995) is var row ? (row.Value, row.Lower.Value, row.Upper.Value) : default);
        Assert.Contains("above intermediate_depletion", Run.Failure(Toml("cmsy", Ranges + $"b0 = {Range(1e5, 2e5)}"), Table));
        Assert.True(Analyse("cmsy", Ranges.Replace(Range(0.3, 0.6), Range(0.45, 0.4515))).Warns("doubled its errors"));
    }

    [Theory]
    [InlineData("r = 0.4", "only the ends of r")]
    [InlineData("final_depletion = { prior = \"beta\", a = 2, b = 2 }", "only the ends of final_depletion")]
    [InlineData("b0 = { prior = \"uniform\", min = 0, max = 5000 }", "only the ends of b0")]
    [InlineData("intermediate_year = 1990", "or neither")]
    [InlineData("intermediate_year = 2009\nintermediate_depletion = { prior = \"uniform\", min = 0.2, max = 0.6 }", "from 1981 to 2008")]
    [InlineData("self_test = 5", "no likelihood")]
    public void Settings_that_it_cannot_use_are_refused(string keys, string words) => Assert.Contains(words, Run.Refusal(Toml("cmsy", keys), Table));

    [Fact]
    public void With_an_index_the_Bayesian_model_recovers_the_truth()
    {
        var result = Run.Analysis(Toml("cmsy", Ranges + "q = { prior = \"lognormal\", median = 0.012, log_sd = 0.5 }\nprojection = { years = 10, catch = 0 }"), Table, Index);
        foreach (var (row, truth) in new[] { (result.Find("r"), 0.4), (result.Find("b0"), 1000), (result.Find("msy"), 100), (result.Find("q"), 0.01), (result.Find("biomass", year: 2009), Biomass[^1]) })
        {
            Assert.InRange(truth, row.Lower.Value, row.Upper.Value);
        }

        Assert.InRange(result.Value("rhat"), 0.99, 1.05);
        Close.Relative(100, result.Value("msy", "catch-only"), 0.15);
        Assert.NotNull(result.Find("b0_prior"));
        Assert.True(result.Value("depletion", year: 2019) > 0.85);
        Assert.All(result.Statuses, status => Assert.Equal("", status.Group));
    }

    [Fact]
    public void The_default_prior_of_q_follows_the_recent_index_and_catch()
    {
        var stock = Run.Stock(Toml("cmsy", $"r = {Range(0.4, 0.9)}\nfinal_depletion = {Range(0.4, 0.8)}"), TableOf(Enumerable.Repeat(10.0, 12)), Run.Yearly("index", 1985, [99, 10, 20, 30, 20]));
        var inputs = new Inputs(stock, stock.Analyses[0], Cmsy.Declaration);
        Cmsy.Declaration.Prepare(inputs);

        // h = 20/10, halved for a high final window: q runs from 0.5 × 0.6 to 0.9.
        var prior = inputs.Ledger.Parameters["q"].Prior;
        Assert.Equal(Math.Sqrt(0.3 * 0.9), prior.First, 1e-12);
        Assert.Equal(Math.Log(3) / 8, prior.Second, 1e-12);
    }

    [Fact]
    public void The_Bayesian_model_has_exact_derivatives() => DerivativeCheck.Of(Run.Stock(Toml("cmsy", Ranges.Replace("1200", "400")), Table, Index));

    [Fact]
    public void An_absolute_index_fixes_the_scale_and_may_contradict_the_search()
    {
        var result = Run.Analysis(Toml("cmsy", Ranges + "q = 1"), Table, Run.Yearly("index", 1995, Biomass[15..].Select(stock => 2.5 * stock)));
        Close.Relative(2.5 * Biomass[^1], result.Value("biomass", year: 2009), 0.1);
        Assert.True(result.Warns("misses that of the search"));
    }

    [Fact]
    public void An_index_is_used_only_if_it_is_one_long_recent_series()
    {
        Assert.Null(Run.Analysis(Toml("cmsy", Ranges + "series = []"), Table, Index).Find("q"));
        Assert.True(Run.Analysis(Toml("cmsy", Ranges), Table, Run.Yearly("index", 2006, Biomass[26..])).Warns("fewer than 5 years"));
        Assert.Contains("1999–2009", Run.Refusal(Toml("cmsy", Ranges), Table, Run.Yearly("index", 1980, Biomass[..10])));
        string two = "year,series,index\n" + string.Concat(Enumerable.Range(2000, 10).Select(year => $"{year},a,1\n{year},b,2\n"));
        Assert.Contains("Choose one", Run.Refusal(Toml("cmsy", Ranges), Table, ("index", two)));
    }

    private static CmsySettings Read(string keys, (string, string) catches)
    {
        var stock = Run.Stock(Toml("cmsy", keys), catches);
        return new(new Inputs(stock, stock.Analyses[0], Cmsy.Declaration));
    }
}
