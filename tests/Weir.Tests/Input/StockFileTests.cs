namespace Weir.Tests.Input;

public sealed class StockFileTests
{
    private const string Dcac = "[biology]\nnatural_mortality = 0.1\n[[analysis]]\nmethod = \"dcac\"\nfinal_depletion = 0.5\nf_msy_over_m = 1\nb_msy_over_b0 = 0.5\n";
    private static readonly (string, string) Catch = Run.Yearly("catch", 2000, Enumerable.Repeat(100.0, 10));

    [Fact]
    public void All_of_a_files_errors_come_at_once_with_their_lines_and_the_nearest_keys()
    {
        string message = Run.Refusal("[stok]\n[biology]\nlinf = -3\n[[analysis]]\nmethod = \"dcac\"\nfinal_depleton = 0.5\n[[analysis]]\nmethod = \"dcak\"\n[data]\ncatch = \"absent.csv\"");
        Assert.Matches("line 1: .*Did you mean \"stock\"", message);
        Assert.Matches("line 3: .*linf", message);
        Assert.Contains("stock.toml, line 6: dcac has no option \"final_depleton\". Did you mean \"final_depletion\"?", message);
        Assert.Matches("line 8: .*Did you mean \"dcac\"", message);
        Assert.Matches("line 10: .*absent.csv", message);
    }

    [Fact]
    public void Like_years_overrides_and_assumptions_each_change_what_they_name()
    {
        // The sustainable catch is ΣC / (n + (1 − d) / (p·c·M)).
        var result = Run.Assess(
            Dcac + "[[analysis]]\nid = \"short\"\nlike = \"dcac\"\nyears = [2005, 2009]\n[[analysis]]\nid = \"fast\"\nlike = \"short\"\nbiology.natural_mortality = 0.2\n"
            + "[[analysis]]\nid = \"assumed\"\nmethod = \"dcac\"\nf_msy_over_m = 1\nb_msy_over_b0 = 0.5\n[assumptions]\nfinal_depletion = 0.75",
            Catch);
        Assert.Equal([1000 / 20.0, 500 / 15.0, 500 / 10.0, 1000 / 15.0], result.Analyses.Select(analysis => analysis.Value("sustainable_catch")), (one, other) => Math.Abs(one - other) < 1e-9);
    }

    [Theory]
    [InlineData("retrospective = 3", "retrospective")]
    [InlineData("self_test = 3", "self_test")]
    [InlineData("draws = 10000001", "10,000,000")]
    [InlineData("like = \"nobody\"", "nobody")]
    [InlineData("[[analysis]]\nmethod = \"dcac\"\nfinal_depletion = 0.4", "id")]
    [InlineData("initial_depletion = { prior = \"uniform\", min = 0.9, max = 0.2 }", "min")]
    [InlineData("initial_depletion = { prior = \"lognormal\", mean = 0.9, sd = 0.2 }", "median")]
    [InlineData("initial_depletion = 0,9", "decimal")]
    [InlineData("id = “base”", "curly")]
    public void A_key_that_cannot_be_honoured_is_an_error(string line, string words) => Assert.Matches($"stock.toml, line \\d+: .*{words}", Run.Refusal(Dcac + line, Catch));

    [Theory]
    [InlineData("utf-8 with a mark")]
    [InlineData("utf-16")]
    [InlineData("windows-1252")]
    public void A_stock_file_saved_on_Windows_is_read(string encoding)
    {
        using var scratch = new Scratch();
        scratch.Write("données/new/table.csv", Catch.Item2);
        var stock = StockFile.Load(scratch.Write("stock.toml", Saved.In(encoding, "[stock]\r\nname = \"Flétan\"\r\n[data]\r\ncatch = \"données\\new\\table.csv\"\r\n")));
        Assert.Equal(("Flétan", 10), (stock.Name, stock.Tables.Values.Single().Count));
    }

    [Fact]
    public void A_stock_file_past_the_limits_or_of_a_later_format_is_refused()
    {
        using var scratch = new Scratch();
        Assert.Contains("1 MB", Assert.Throws<InputException>(() => StockFile.Load(scratch.Write("stock.toml", new string('#', 1_100_000)))).Message);
        Assert.Contains("32", Run.Refusal("a = " + new string('[', 5000) + new string(']', 5000)));
        Assert.Contains("format 2", Run.Refusal("format = 2"));
    }

    [Fact]
    public void A_table_that_no_analysis_reads_is_named() =>
        Assert.Contains(Run.Assess(Dcac, Catch, Run.Yearly("index", 2000, [1, 2, 3])).Warnings, warning => warning.English.Contains("\"index\""));

    [Theory]
    [InlineData("[biology]\nM = 0.2", "Did you mean \"natural_mortality\"?")]
    [InlineData("[biology]\nz = 0.2", "The keys here are \"natural_mortality\", ")]
    [InlineData("[biology]\nfinal_depletion = 0.2", "It belongs under the line [assumptions].")]
    [InlineData("[data]\nnatural_mortality = 0.2", "It belongs under the line [biology].")]
    [InlineData("[biology]\nk = .15", "line 2: .15 needs a digit on each side of its point. Write 0.15.")]
    public void A_key_that_is_misplaced_or_named_by_its_symbol_gets_its_remedy(string toml, string words) => Assert.Contains(words, Run.Refusal(toml));

    [Fact]
    public void Fleets_that_no_analysis_reads_are_a_warning() => Assert.Contains("line 1: [[fleet]] is not used", Run.Stock("[[fleet]]\nname = \"trawl\"").Doubts());
}
