using static Weir.Tests.Methods.AgeStructured.AgeStructuredTests;

namespace Weir.Tests.Methods.AgeStructured;

/// <summary>What the age-structured model refuses, and what it warns of.</summary>
public sealed class AgeStructuredInputTests
{
    [Theory]
    [InlineData("biology = { steepness = 0.2 }", "steepness")]
    [InlineData("biology = { length_cv = 0 }", "length_cv must be above 0")]
    [InlineData("biology = { male = { steepness = 0.7 } }", "cannot differ by sex")]
    [InlineData("biology = { male = { length_maturity_95 = 150 } }", "length_maturity_95")]
    [InlineData("biology = { max_age = 30 }", "ages.csv, line 17, column \"age\": An age class")]
    [InlineData("sigma_recruitment = { start = 0.5 }", "sigma_recruitment must be a number")]
    [InlineData("recruitment_deviations = [1970, 1980]\nbias_adjustment = { years = [1980, 1970, 1990, 2000], max = 1 }", "must be in order")]
    [InlineData("f_ages = [40, 61]", "no older than max_age (60)")]
    [InlineData("f_share_years = [2019, 2025]", "must lie within 1960 to 2020")]
    [InlineData("years = [1960, 1980]", "needs an index, lengths or ages")]
    [InlineData("fleet = [{ name = \"new\", mirror = \"rivre\" }]", "Did you mean \"river\"")]
    [InlineData("fleet = [{ name = \"a\", mirror = \"b\" }, { name = \"b\", mirror = \"a\" }]", "in a circle")]
    [InlineData("fleet = [{ name = \"coast\", mirror = \"river\" }]", "cannot also have \"selectivity\"")]
    [InlineData("fleet = [{ name = \"coast\", height = { start = 1 } }]", "free for every sex")]
    [InlineData("fleet = [{ name = \"coast\", selectivity = \"logistic\", selectivity_50 = 90, selectivity_95 = 80 }]", "coast.selectivity_95")]
    [InlineData("fleet = [{ name = \"river\", sex = \"female\" }]", "a sex that \"river\" does not take")]
    [InlineData("projection = { years = 2, catch = { spawners = 1 } }", "no rows in the catch table")]
    [InlineData("projection = { years = 2, catch = { river = { females = 1 } } }", "takes only \"female\" and \"male\"")]
    public void Bad_settings_are_refused(string keys, string words) => Assert.Contains(words, Run.Refusal(Base + keys, Tables));

    [Theory]
    [InlineData("min = 10, max = 340", "min = 15, max = 345", "lengths.csv, line 2, column \"length\": The class that starts at 130")]
    [InlineData("max = 340", "max = 345", "whole number of widths")]
    [InlineData("linf = 230, ", "", "Add it to [biology.male]")]
    [InlineData("weight_b = 2.72", "", "weight_b")]
    [InlineData("name = \"coast\"", "name = \"river\"", "Two fleets are named")]
    public void A_bad_stock_file_is_refused(string text, string change, string words) => Assert.Contains(words, Run.Refusal(Base.Replace(text, change), Tables));

    [Theory]
    [InlineData("index", "year,index\n2000,3\n2001,0", "line 3, column \"index\": An index must be above 0")]
    [InlineData("ages", "year,age,count,sex\n2000,3,1,female\n2000,4,1,", "has no sex")]
    [InlineData("ages", "year,age,count,sample_size\n2000,3,1,5\n2000,4,1,6", "differs from that of line 2")]
    [InlineData("ages", "year,age,count\n,3,1\n,4,1", "has no year")]
    [InlineData("catch", "year,catch\n2000,0\n2001,0", "zero")]
    public void A_bad_table_is_refused(string name, string csv, string words) => Assert.Contains(words, Run.Refusal(Base, With(name, csv)));

    [Theory]
    [InlineData("fleet = [{ name = \"rivre\" }]", "\"rivre\" has no rows in any table")]
    [InlineData("fleet = [{ name = \"river\", plateau = 3 }]", "river.plateau")]
    [InlineData("fleet = [{ name = \"river\", peak = { start = 180, max = 190 } }]", "at a bound, and so given no standard error: \"river.peak\"")]
    [InlineData("fleet = [{ name = \"spawners\", index_of = \"biomass\", selectivity = \"logistic\" }]", "no lengths or ages inform it")]
    [InlineData("years = [1985, 2020]", "Was the stock unfished before?")]
    [InlineData("years = [1960, 2022]", "shares of F are those of 2020")]
    [InlineData("biology = { female = { linf = 350, k = 0.027 } }", "is below L∞")]
    [InlineData("biology = { steepness = 1 }", "hardly protect the stock")]
    [InlineData("fleet = [{ name = \"river\", length_data_weight = 30 }]", "lengths.csv: with no sample_size, a sample weighs as many fish as it counts, here up to 6,000")]
    [InlineData("fleet = [{ name = \"coast\", age_data_weight = 0.005 }]", "ages.csv: with no sample_size")]
    public void Doubtful_settings_bring_a_warning(string keys, string words) => Assert.Contains(Run.Analysis(Base + keys, Tables).Warnings, warning => warning.English.Contains(words));

    [Fact]
    public void A_parameter_that_nothing_determines_leaves_estimates_with_no_errors()
    {
        var fit = Run.Analysis(Base + "fleet = [{ name = \"spawners\", q = { start = 1 } }]\nbiology = { male = { length_maturity_50 = { start = 160 } } }", Tables);
        Assert.True(fit.Warns("No standard errors are given"));
        Assert.Null(fit.Find("b0").StandardError);
        Close.Relative(SimulatedSturgeon.Q, fit.Value("q", "spawners"), 1e-4);
    }

    [Theory]
    [InlineData(1, "t", "t")]
    [InlineData(1e6, "t", "t")]
    [InlineData(1, "numbers", "kg")]
    public void Bare_tables_need_no_fleets_bins_or_starts(double scale, string unit, string massUnit)
    {
        var fit = Run.Analysis(
            $"[stock]\ncatch_unit = \"{unit}\"\n{SimulatedSturgeon.Biology}[[analysis]]\nmethod = \"age-structured\"",
            Run.Yearly("catch", 2000, new double[] { 1, 30, 40, 0, 50, 40, 30, 20 }.Select(value => value * scale)),
            Run.Yearly("index", 2000, [10, 9.9, 8.8, 8.6, 8.2, 7, 6.5, 6.2]));
        Assert.Equal((true, massUnit), (fit.Find("sigma_obs").StandardError > 0, fit.Find("ssb", "", 2007).Unit));
        Close.Relative(50 * scale, fit.Value("catch", year: 2004), 1e-9);
        Assert.InRange(fit.Value("depletion", year: 2007), 0.5, 0.75);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    public void An_index_that_the_catches_never_lowered_gives_no_status(double slope)
    {
        var result = Run.Assess(
            SimulatedSturgeon.Biology + "[[analysis]]\nmethod = \"age-structured\"",
            Run.Yearly("catch", 2000, [1, 30, 40, 45, 50, 40, 30, 20]),
            Run.Yearly("index", 2000, Enumerable.Range(0, 8).Select(year => 10 + (slope * year))));
        Assert.Null(result.Lead);
        Assert.True(result.Analyses[0].Warns("do not determine the stock's size"));
    }

    private static (string Name, string Csv)[] With(string name, string csv) => [.. Tables.Select(table => table.Name == name ? (name, csv) : table)];
}
