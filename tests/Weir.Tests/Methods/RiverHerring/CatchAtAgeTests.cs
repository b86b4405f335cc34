using System.Text.RegularExpressions;
using Weir.Methods;
using Weir.Methods.RiverHerring;
using static Weir.Tests.Methods.RiverHerring.SimulatedRun;

namespace Weir.Tests.Methods.RiverHerring;

public sealed class CatchAtAgeTests
{
    private const string Larvae = "spawner_series = [\"larvae\"]\n";
    private const string FreeMortality = "biology = { natural_mortality = { start = 0.3 } }\n";
    private static readonly SimulatedRun Exact = new(seed: 2, sampled: 0), Sampled = new(seed: 5);

    [Theory]
    [InlineData("sca", Larvae + FreeMortality)]
    [InlineData("sca", "series = []\nfinal_u = 0.45")]
    [InlineData("sca", "series = []")]
    [InlineData("vpa", "series = []\nfinal_u = 0.45")]
    [InlineData("vpa", "series = []")]
    public void Data_without_error_give_back_the_truth(string method, string options)
    {
        var found = Run.Analysis(Toml(method, options), Exact.Tables);
        foreach (int year in new[] { FirstYear, 2008, 2019, LastYear })
        {
            Assert.Equal(Share(year), found.Value("u", year: year), 1e-4);
            Close.Relative(Exact.Spawners[year], found.Value("ssb", year: year), 1e-3);
        }

        Close.Relative(Exact.Recruits[2019], found.Value("recruits", year: 2019), 1e-3);
        Assert.Null(found.Find("recruits", "", 2020));
        Assert.Equal(Mortality, found.Value("natural_mortality"), 1e-4);
        Assert.All(Maturation, age => Assert.Equal(age.Chance, found.Value("maturation", $"{age.Age}"), 1e-4));
        Assert.Equal(options.Contains("[]"), found.Warns("With no index"));
    }

    [Fact]
    public void The_example_is_the_simulation_and_its_intervals_hold_the_truth()
    {
        Assert.All(Sampled.Tables.Append(Sampled.Truth), table => Assert.Equal(table.Csv, File.ReadAllText(Path.Combine(Repository.Root, "examples", "simulated-river-herring", table.Name + ".csv"))));
        var analyses = Bundled.Result("simulated-river-herring").Analyses;
        static bool Holds(Estimate found, double truth) => found.Lower <= truth && truth <= found.Upper;
        Assert.True(Holds(analyses[0].Find("natural_mortality"), Mortality) && Holds(analyses[0].Find("hyperstability", "cpue"), Power));
        Assert.InRange(Enumerable.Range(FirstYear, 30).Count(year => Holds(analyses[0].Find("ssb", "", year), Sampled.Spawners[year])), 26, 30);
        Assert.InRange(analyses[0].Value("mohn_rho", "ssb"), -0.2, 0.2);
        Assert.Equal(Share(LastYear), analyses[1].Value("u", year: LastYear), 0.1);
        Assert.True(Holds(analyses[2].Find("half_saturation"), 80) && analyses[2].Warns("treated here as data"));
        Assert.NotNull(analyses[2].Statuses[^1].ProbabilityHealthy);
    }

    [Fact]
    public void The_error_of_M_is_honest_over_many_stocks()
    {
        double[] errors =
        [
            .. Enumerable.Range(1, 30)
                .Select(seed => Run.Analysis(Toml("sca", Larvae + FreeMortality), new SimulatedRun(seed).Tables).Find("natural_mortality"))
                .Select(found => (found.Value.Value - Mortality) / found.StandardError.Value),
        ];
        Assert.InRange(errors.Average(), -0.55, 0.55);
        Assert.InRange(Math.Sqrt(errors.Average(error => error * error)), 0.65, 1.35);
    }

    [Fact]
    public void Holding_the_small_sub_cohorts_keeps_the_minimum_and_the_errors()
    {
        var stock = Run.Stock(Toml("sca", Larvae + "age_likelihood = \"normal\""), Sampled.Tables);
        var inputs = new Inputs(stock, stock.Analyses[0], SpawnerSca.Declaration);
        var free = new ScaModel(inputs, new(inputs));
        var full = free.Model.Maximize(Phrase.Empty, new() { Scaled = true });
        var held = new ScaModel(inputs, new(inputs), free.LogFirstSpawners(full));
        var fit = held.Model.Maximize(Phrase.Empty, new() { From = full });
        Assert.True(fit.ParameterCount < full.ParameterCount);
        Assert.Equal(full.Objective, fit.Objective, 1e-6);
        Close.Relative(full.Estimate(free.Path.Spawners)[^1].Summary.StandardError, fit.Estimate(held.Path.Spawners)[^1].Summary.StandardError, 0.1);
    }

    [Fact]
    public void The_scas_intervals_cover_in_a_self_test()
    {
        var found = Run.Analysis(Toml("sca", Larvae + "self_test = 30\nprofile = { parameter = \"natural_mortality\", values = [0.3, 0.5, 0.7] }\n" + FreeMortality), Sampled.Tables);
        Assert.Equal(1, found.Value("self_test_converged"));
        Assert.InRange(found.Value("self_test_coverage", "ssb"), 0.87, 1);
        Assert.InRange(found.Value("self_test_bias", "ssb"), -0.04, 0.04);
        Assert.Equal(0, found.Value("profile_nll", "0.5"));
    }

    [Theory]
    [InlineData("sca", Larvae + FreeMortality)]
    [InlineData("sca", "series = []\nage_likelihood = \"normal\"")]
    [InlineData("vpa", Larvae)]
    public void Derivatives_are_right(string method, string options) => DerivativeCheck.Of(Run.Stock(Toml(method, options), Sampled.Tables));

    [Theory]
    [InlineData(3, 100)]
    [InlineData(4, 500)]
    [InlineData(5, 20_000)]
    public void The_normal_likelihood_has_errors_however_small_some_sub_cohorts(int seed, int sampled)
    {
        var stock = new SimulatedRun(seed, sampled);
        var found = Run.Analysis(Toml("sca", Larvae + "age_likelihood = \"normal\""), stock.With("ages", csv => Without(csv, 2005)));
        Assert.Equal(Share(2012), found.Value("u", year: 2012), 0.12);
        Assert.True(found.Find("ssb", "", 2005).StandardError > 0 && found.Warns("No fish was aged in 2005"));
    }

    [Fact]
    public void Without_an_index_every_final_u_fits_alike()
    {
        double Objective(double share) => Run.Analysis(Toml("sca", $"series = []\nfinal_u = {share}"), Sampled.Tables).Value("nll");
        Assert.Equal(Objective(0.2), Objective(0.8), 1e-5);
    }

    [Theory]
    [InlineData("sca")]
    [InlineData("vpa")]
    public void Units_and_the_form_of_the_ages_change_nothing(string method)
    {
        var usual = Run.Analysis(Toml(method, Larvae), Sampled.Tables);
        string OneByOne(string csv) => "Année;Âge;Âge à la première fraie\n" + string.Concat(csv.Split('\n')[1..^1].Select(line => Array.ConvertAll(line.Split(','), int.Parse))
            .SelectMany(row => Enumerable.Repeat($"{row[0]};{row[1]};{row[1] - row[2]}\n", row[3])));
        Assert.Equal(usual.Value("nll"), Run.Analysis(Toml(method, Larvae), Sampled.With("ages", OneByOne)).Value("nll"));
        var larger = Run.Analysis(Toml(method, Larvae), Sampled.With("catch", csv => Regex.Replace(csv, "(?<=\\d)\n", "e6\n")));
        Close.Relative(1e6 * usual.Find("ssb", "", LastYear).Upper.Value, larger.Find("ssb", "", LastYear).Upper.Value, 1e-4);
    }

    [Fact]
    public void With_no_catch_table_the_counts_are_the_numbers_caught() =>
        Close.Relative(Exact.Spawners[2000], Run.Analysis(Toml("vpa", "series = []"), Exact.With("catch", _ => null)).Value("ssb", year: 2000), 1e-6);

    [Fact]
    public void The_vpas_tuning_is_the_least_squares_of_its_own_stock()
    {
        var found = Run.Analysis(Toml("vpa", "series = [\"cpue\"]"), Sampled.Tables);
        double At(double change) => Run.Analysis(Toml("vpa", $"series = [\"cpue\"]\nfinal_u = {found.Value("u", year: LastYear) + change}"), Sampled.Tables).Value("nll") - found.Value("nll");
        Close.Relative(0.001 / Math.Sqrt(At(0.001) + At(-0.001)), found.Find("u", "", LastYear).StandardError.Value, 0.001);
        Assert.Equal(Power, found.Value("hyperstability", "cpue"), 0.1);
    }

    [Theory]
    [InlineData("sca", "series = []\n" + FreeMortality, "neither an index nor")]
    [InlineData("sca", "years = [2018, 2024]", "at least 8 years")]
    [InlineData("sca", "likelihood_weights = { cpeu = 3 }", "Did you mean \"cpue\"")]
    [InlineData("sca", "spawner_series = [\"eggs\"]", "can name only")]
    [InlineData("sca", "biology = { max_age = 6 }", "older than max_age")]
    [InlineData("sca", "biology = { max_age = 11 }", "no positive weight for age 10–11")]
    [InlineData("vpa", FreeMortality, "natural_mortality")]
    public void Wrong_options_are_refused(string method, string options, string words) => Assert.Contains(words, Run.Refusal(Toml(method, options), Sampled.Tables));

    [Theory]
    [InlineData("sca", "ages", "^1995,.*\n", "", "years = [1996, 2024]")]
    [InlineData("vpa", "ages", "^2003,.*\n", "", "none for 2003")]
    [InlineData("sca", "ages", "^2003,3,0", "2003,3.5,0", "whole number")]
    [InlineData("sca", "ages", "^2003,3,0", "2003,3,4", "cannot have spawned")]
    [InlineData("sca", "ages", "^2003,3,0", "2003,7,0", "outside first_spawning_ages")]
    [InlineData("sca", "ages", "previous_spawnings", "reader", "need a column previous_spawnings")]
    [InlineData("sca", "catch", "^2003,.*\n", "", "no catch for 2003")]
    [InlineData("sca", "catch", "^2003,.*", "2003,0", "is 0 in 2003")]
    [InlineData("sca", "index", "^2003,cpue,[^,]*", "2003,cpue,0", "is 0 in 2003")]
    [InlineData("vpa", "index", "^(199|20[01]|202[0-2]).*cpue.*\n", "", "at least 3 years")]
    public void Wrong_data_are_refused(string method, string table, string pattern, string replacement, string words) =>
        Assert.Contains(words, Run.Refusal(Toml(method, ""), Sampled.With(table, csv => Regex.Replace(csv, pattern, replacement, RegexOptions.Multiline))));

    [Theory]
    [InlineData("sca", "series = []\nbiology = { natural_mortality = { prior = \"normal\", mean = 0.4, sd = 0.3 } }", "poorly determined")]
    [InlineData("sca", "series = []\nfinal_u = 0.97", "above 0.95 in 2024")]
    [InlineData("vpa", "series = [\"cpue\"]\nhyperstability = 0.02", "end of its range")]
    public void Doubtful_fits_are_warned_of(string method, string options, string words) => Assert.True(Run.Analysis(Toml(method, options), Sampled.Tables).Warns(words));

    [Theory]
    [InlineData("sca")]
    [InlineData("vpa")]
    public void A_flat_index_gives_a_reason(string method)
    {
        var found = Run.Assess(Toml(method, "series = [\"cpue\"]"), Sampled.With("index", csv => Regex.Replace(csv, "cpue,[^,]*", "cpue,5"))).Analyses[0];
        Assert.True(found.Warns("do not rise with the run") || found.Failure?.English.Contains("index") == true, found.Failure?.English);
    }

    private static string Toml(string method, string options) => $"{Head}[[analysis]]\nmethod = \"spawner-{method}\"\nfirst_spawning_ages = [2, 5]\n{options}\n";

    private static string Without(string csv, int year) => Regex.Replace(csv, $"^{year},.*\n", "", RegexOptions.Multiline);
}
