using System.Text.RegularExpressions;
using Weir.Inference;
using static Weir.Tests.Input.StockSynthesis.SmallModel;

namespace Weir.Tests.Input.StockSynthesis;

public sealed class ImportTests
{
    [Fact]
    public void A_model_maps_to_its_stock_file_and_tables()
    {
        var import = Import(Files);
        Assert.Empty(import.Notes);
        string[] lines =
        [
            "natural_mortality = { prior = \"lognormal\", median = 0.201896517995, log_sd = 0.3, start = 0.2, min = 0.1, max = 0.4 }", "[biology.male]\nlinf = 63.338619262517\nt0 = -0.8591",
            "length_maturity_95 = 51.777755", "catch_unit = \"numbers\"\ncatch_scale = 0.5", "selectivity_95 = { start = 50 }\nlength_data_weight = 0.4\n\n[fleet.male]\nheight = 0.9",
            "q = { prior = \"lognormal\", median = 0.001, log_sd = 0.5, start = 0.001 }", "month = 4", "ages = [1, 12]", "r0 = { start = 148413.159", "recruitment_deviations = [1998, 2005]",
            "bias_adjustment = { years = [1995, 2002, 2004, 2008], max = 0.8 }", "projection = { years = 3, f = 0.1 }", "f_share_years = [2006, 2008]",
        ];
        Assert.All(lines, line => Assert.Contains(line, import.Files["stock.toml"]));
        Assert.Contains("2002,20000,Trawl\n", import.Files["catch.csv"]);
        Assert.EndsWith("2006,70,Survey,0.15,4\n2008,68,Survey,0.15,4\n", import.Files["index.csv"]);
        Assert.Contains("2006,60,3,Trawl,female,20,1\n2006,30,4,Trawl,male,25,2\n", import.Files["lengths.csv"]);
    }

    [Theory]
    [InlineData("retro", "-2", "years = [2001, 2006]")]
    [InlineData("F units", "4 5 12", "f_ages = [5, 10]")]
    [InlineData("F method", "4 2.5 1 0.1 99 -9999 0 0 4", "max_f = 2.5")]
    [InlineData("F method", "4 2.4 -9999 0 0 4", "max_f = 2.4")]
    [InlineData("given catches", "2  2009 1 1 5  2010 1 1 5  2011 1 1 5", "projection = { years = 3, catch = { Trawl = 5000 } }")]
    public void Options_carry_over(string line, string values, string written) => Assert.Contains(written, Import(With(line, values).Files).Files["stock.toml"]);

    [Theory]
    [InlineData("0 0 2003 -1 -999 0 0", "[2003, 2007]")]
    [InlineData("-12345  10 1 0 0  11 1 2003 -1  12 1 -999 0  -9999 0 0 0", "[2003, 2007]")]
    [InlineData("-12345  11 1 -999 0  -9999 0 0 0", "[2001, 2008]")]
    public void The_forecasts_years_of_relative_F_are_read_in_either_form(string years, string shared)
    {
        var import = Import(With("forecast years", years, With("relative F", "2").Files).Files);
        Assert.Contains($"projection = {{ years = 3, f = 0.1 }}\nf_share_years = {shared}", import.Files["stock.toml"]);
        Assert.Empty(import.Notes);
    }

    // A block that was read out of step would bring a second, false fault.
    [Theory]
    [InlineData("discards", "2  1 1 0  2 2 -2  2003 7 1 5 0.2  2004 7 2 0.1 0.3  -9999 0 0 0 0", "discards and retention.")]
    [InlineData("size pattern", "1 1 3 0", "discards and retention. The rest")]
    [InlineData("F method", "2 2.9  0.1 1 0", "parametric F")]
    [InlineData("F method", "2 2.9  0.1 1 2  1 2002 1 0.2 0.05 1  1 2003 1 0.3 0.05 1", "parametric F")]
    [InlineData("F method", "4 2.9  1 0.1 3  -9999 1 1  4", "parametric F")]
    [InlineData("F method", "4 2.9  1 0.1 99  -9998 1 1  4  1 2002 1 0.2 0.05 1  -9999 1 1 1 1 1", "hybrid method. The rest")]
    public void An_unsupported_block_is_one_fault(string line, string values, string words) =>
        Assert.Contains(words, Assert.Single(Assert.Throws<InputException>(() => Import(With(line, values).Files)).Problems).Text.English);

    [Fact]
    public void A_forecast_F_in_other_units_than_Weirs_is_noted() => Assert.Contains("F over f_ages", Assert.Single(Import(With("F units", "4 5 10").Files).Notes).Text.English);

    [Fact]
    public void Nothing_is_written_that_Weir_would_refuse()
    {
        // A scale of 0 takes no males, yet the samples have some.
        Assert.Matches("would refuse the lengths.csv.*sex = \"female\"", Assert.Throws<InputException>(() => Import(With("male scale", "0 1 0 0 0 0 -1 ...").Files)).Message);
    }

    [Theory]
    [InlineData("par file", "1", "parameter file")]
    [InlineData("F units", "1", "units of F")]
    [InlineData("forecast", "2 3 0.1", "No projection was written")]
    [InlineData("first ages", "2002 -4 2 0 0 1 -1 -1 40 18 13 9 0 0 0  2005 -4 -2 0 0 1 -1 -1 40 0 0 0 0 0 0", "pools 2002 to 2005. It is dated 2003")]
    public void A_difference_is_noted_at_its_line(string line, string values, string words)
    {
        var (files, place) = With(line, values);
        Assert.Matches($"^{place}.*{words}", Assert.Single(Import(files).Notes).Text.English);
    }

    [Theory]
    [InlineData("version", "999", "3.24")]
    [InlineData("seasons", "2 6 6 2", "seasons")]
    [InlineData("equilibrium", "-999 1 1 5 0.01", "equilibrium catch")]
    [InlineData("index units", "2 33 0 0", "an index of other than")]
    [InlineData("discards", "1  1 1 0  2003 7 1 5 0.2  -9999 0 0 0 0", "discards")]
    [InlineData("length controls", "-1 0.0001 2 0 0 0 1", "sexes merged")]
    [InlineData("age controls", "0 0.0001 0 0 0 0 1", "settings that differ by fleet")]
    [InlineData("ageing", "0 0 0 0.5 0 0 0 0 0 0 0 0 0", "ageing error")]
    [InlineData("first ages", "2005 4 2 0 0 1 3 3 40 18 13 9 0 0 0", "conditional on length")]
    [InlineData("tags", "1", "tags. The rest of this file was not read")]
    [InlineData("weights", "1", "empirical weights")]
    [InlineData("M type", "2", "varies with age. The rest of this file was not read")]
    [InlineData("M", "0.1 0.4 0.2 0 0 0 3 0 0 0 0 0 1 2", "time-varying")]
    [InlineData("old CV", "0 1 0.2 0 0 0 -1 ...", "young and old")]
    [InlineData("sex ratio", "0 1 0.6 0 0 0 -1 ...", "sex ratio")]
    [InlineData("sigmaR", "0 2 0.4 0 0 0 4 ...", "estimated sigmaR")]
    [InlineData("deviations", "1 2001 2005 2 1", "use type 2")]
    [InlineData("F method", "1 0.9", "Pope's")]
    [InlineData("size pattern", "27 0 0 3", "pattern of selectivity. The rest")]
    [InlineData("width", "1 30 10 10 1 6 2 ...", "a prior on a parameter")]
    [InlineData("width", "1 30 10 0 0 0 -2 ...", "estimate all of them, or none")]
    [InlineData("lambdas", "1 2 1 0.5 1", "a lambda other than 1")]
    public void An_unsupported_feature_is_named_at_its_line(string line, string values, string words)
    {
        var (files, place) = With(line, values);
        Assert.Matches($"(?m)^{place}Not supported.*{words}", Assert.Throws<InputException>(() => Import(files)).Message);
    }

    [Fact]
    public void Comments_and_line_ends_change_nothing() =>
        Assert.Equal(Import(Files).Files, Import(Files.ToDictionary(file => file.Key, file => "# 1 2 3\r\n" + string.Join("\t#9\r", Words(file.Value)))).Files);

    [Fact]
    public void A_file_cut_anywhere_is_refused_by_name() => Assert.All(Files, file => Assert.All(Enumerable.Range(0, Words(file.Value).Length), count =>
    {
        var files = new Dictionary<string, string>(Files) { [file.Key] = string.Join('\n', Words(file.Value).Take(count)) };
        Assert.Contains(Assert.Throws<InputException>(() => Import(files)).Problems, problem => problem.Place.File == file.Key && problem.Place.Line == count);
    }));

    [Fact]
    public void An_altered_model_is_imported_or_refused_and_never_crashes()
    {
        string[] odd = ["", "0", "1", "2", "3", "4", "-1", "0.5", "15", "24", "999", "-999", "-9999", "1e300", "-1e300", "1e-300", "2147483648", "NaN", "x", "1 1", "\"", "\0"];
        var (random, imported) = (new RandomStream(8), 0);
        for (int trial = 0; trial < 2000; trial++)
        {
            var files = Files.ToDictionary(file => file.Key, file => Words(file.Value));
            for (int change = random.Next(3); change >= 0; change--)
            {
                string[] words = files.Values.ElementAt(random.Next(files.Count));
                words[random.Next(words.Length)] = odd[random.Next(odd.Length)];
            }

            var fault = Record.Exception(() => Import(files.ToDictionary(file => file.Key, file => string.Join('\n', file.Value))));
            Assert.True(fault is null or InputException { Problems.Count: > 0 }, $"Trial {trial}: {fault}");
            imported += fault is null ? 1 : 0;
        }

        Assert.InRange(imported, 200, 1800);
    }

    [Fact]
    public void The_command_writes_a_stock_that_fits_and_overwrites_nothing()
    {
        using var scratch = new Scratch();
        With("tags", "1").Files.ToList().ForEach(file => scratch.Write(file.Key, file.Value));
        Assert.Equal((2, false), (Run.Command("import", "ss3", scratch.Folder).Status, Path.Exists(scratch["weir"])));

        Files.ToList().ForEach(file => scratch.Write(file.Key, file.Value));
        Assert.Equal(0, Run.Command("import", "ss3", scratch.Folder).Status);
        var fit = Assessor.Assess(StockFile.Load(scratch["weir/stock.toml"])).Analyses[0];
        Close.Relative(10_000, fit.Value("catch", "Trawl", 2002), 1e-9);

        scratch.Write("mine/catch.csv", "mine");
        Assert.Equal((2, "catch.csvmine"), (Run.Command("import", "ss3", scratch.Folder, "--out", scratch["mine"]).Status, Samples.Contents(scratch["mine"])));
        Assert.All<string[]>([["import"], ["import", "ss3"], ["import", "ss3", scratch["none"]], ["import", "ss3", scratch["mine"]]], call => Assert.Equal(2, Run.Command(call).Status));
    }

    [SharedFact]
    public void The_reduced_Simple_model_imports_with_no_note_and_gives_the_fit_of_Stock_Synthesis()
    {
        var (fit, notes) = ImportAndFit("ss3-simple");
        Assert.Equal("", notes);
        Assert.Equal(1243.19, fit.Value("nll"), 0.05);
        Close.Relative(50145, fit.Value("b0"), 1e-3);
        Close.Relative(6142, fit.Value("ssb", year: 2011), 1e-3);
    }

    [SharedFact]
    public void The_sturgeon_model_imports_with_notes_and_gives_the_papers_results()
    {
        var (fit, notes) = ImportAndFit("sturgeon/ss3");
        Assert.Contains("pools 2007 to 2010", notes);
        Assert.Equal([347, 99, 169, 159], new[] { fit.Value("b0"), fit.Value("b_msy"), fit.Value("ssb", year: 2020), fit.Value("ssb", year: 2030) }.Select(value => Math.Round(value)));
        Assert.Equal(0.056, fit.Value("f", year: 2030), 0.001);
    }

    [SharedFact]
    public void The_original_Simple_model_is_refused_for_each_of_its_features()
    {
        using var scratch = new Scratch();
        var (status, _, errors) = Run.Command("import", "ss3", Repository.Data("ss3-simple/original"), "--out", scratch["out"]);
        Assert.Equal((2, false), (status, Path.Exists(scratch["out"])));
        Assert.All(
            ["ageing error", "sexes merged", "mean size at age", "L_at_Amin_Fem PR_type", "L_at_Amax_Mal PR_type", "Size_P2_FISHERY PR_type", "line 97: Not supported (L_at_Amin_Mal PHASE"],
            words => Assert.Contains(words, errors));
    }

    private static string[] Words(string text) => Regex.Replace(text, "#.*", "").Split((char[])null, StringSplitOptions.RemoveEmptyEntries);

    private static (AnalysisResult Fit, string Notes) ImportAndFit(string folder)
    {
        using var scratch = new Scratch();
        var (status, _, notes) = Run.Command("import", "ss3", Repository.Data(folder), "--out", scratch["out"]);
        Assert.True(status == 0, notes);
        return (Assessor.Assess(StockFile.Load(scratch["out/stock.toml"]), new() { Report = false }).Analyses[0], notes);
    }
}
