using System.Text.Json.Nodes;
using Weir.Cli;
using Weir.Methods;
using Weir.Starters;

namespace Weir.Tests.Commands;

public sealed class CommandTests
{
    public static TheoryData<string> ExampleNames => [.. Examples.Names];

    [Theory]
    [MemberData(nameof(ExampleNames))]
    public void Every_analysis_of_an_example_succeeds(string example) => Assert.All(Bundled.Result(example).Analyses, analysis => Assert.True(analysis.Failure is null, analysis.Failure?.English));

    [Fact]
    public void A_bare_table_runs_what_applies_and_says_what_would_unlock_more()
    {
        using var scratch = new Scratch();
        var (status, output, errors) = Run.Command("assess", scratch.Write("catch.csv", Samples.Catch.Csv));
        Assert.True(status == 0, errors);
        Assert.Equal(["trend", "zbrt", "catch-ratio"], ResultFolder.Read(scratch["results"]).Analyses.Select(analysis => analysis.Id));
        Assert.Contains("biology.natural_mortality", output);
    }

    [Theory]
    [InlineData("Survey", 0)]
    [InlineData("absent", 2)]
    public void A_slip_in_a_table_is_told_once_even_if_an_analysis_then_refuses(string series, int expected)
    {
        using var scratch = new Scratch();
        string file = Samples.Write(scratch, "cod", $"{Samples.Proxy}series = \"{series}\"");
        scratch.Write("cod/index.csv", "year,index,series\n2014,40,survey\n" + string.Concat(Samples.Index(30).Csv.Split('\n')[1..^1].Select(row => $"{row},Survey\n")));
        var (status, _, errors) = Run.Command("assess", file);
        Assert.Equal((expected, 1), (status, errors.Split("differ only in case").Length - 1));
    }

    [Fact]
    public void A_failed_analysis_loses_no_other()
    {
        using var scratch = new Scratch();
        const string Impossible = "[[analysis]]\nmethod = \"catch-msy\"\ndraws = 1000\nr = { prior = \"uniform\", min = 0.01, max = 0.02 }\nb0 = { prior = \"uniform\", min = 1000, max = 1100 }\nfinal_depletion = { prior = \"uniform\", min = 0.8, max = 0.9 }";
        var (status, _, errors) = Run.Command("assess", Samples.Write(scratch, "cod", Samples.Proxy + Impossible));
        Assert.Equal(3, status);
        Assert.Contains("catch-msy failed.", errors);
        Assert.Equal(Zone.Critical, ResultFolder.Read(scratch["cod/results"]).Lead.Statuses[^1].Zone);
    }

    [Fact]
    public void Results_depend_on_the_seed_and_not_on_threads_or_on_only()
    {
        using var scratch = new Scratch();
        string file = Samples.Write(scratch, "cod", "[biology]\nnatural_mortality = 0.2\nresilience = \"medium\"\nage_maturity = 3\n[assumptions]\nfinal_depletion = { prior = \"uniform\", min = 0.2, max = 0.6 }\n"
            + "[[analysis]]\nmethod = \"db-sra\"\ndraws = 2000\n[[analysis]]\nmethod = \"catch-msy\"\ndraws = 20000");
        string[] Estimates(params string[] options)
        {
            Assert.Equal(0, Run.Command(["assess", file, "--no-report", .. options]).Status);
            return File.ReadAllLines(scratch["cod/results/estimates.csv"]);
        }

        string[] first = Estimates("--threads", "1");
        Assert.Equal(first, Estimates("--threads", "5"));
        Assert.Equal(first.Where(line => line.StartsWith("catch-msy", StringComparison.Ordinal)), Estimates("--only", "catch-msy").Skip(1));
        Assert.NotEqual(first, Estimates("--seed", "2"));
    }

    [Theory]
    [InlineData("asess", "Did you mean \"assess\"?")]
    [InlineData("assess", "FILE is missing")]
    [InlineData("assess stock.toml --treads 2", "Did you mean \"--threads\"?")]
    [InlineData("assess stock.toml --threads 0", "--threads")]
    [InlineData("assess absent.toml --lang fr", "erreur")]
    [InlineData("assess absent.toml --lang:fr", "erreur")]
    [InlineData("assess ", "there is no file \"\"")]
    [InlineData("assess stock.toml --out --no-report", "--out takes one value")]
    [InlineData("methods cmzy", "Did you mean \"cmsy\"?")]
    [InlineData("init --template --example margaree-alewife", "only one of the three")]
    [InlineData("batch . --out x --shard 4/3", "I from 1 to N")]
    [InlineData("batch . --out x --partition long", "only with --slurm")]
    public void A_wrong_call_exits_with_2_and_says_what_to_do(string call, string words)
    {
        var (status, output, errors) = Run.Command(call.Split(' '));
        Assert.Equal((2, ""), (status, output));
        Assert.Contains(words, errors);
    }

    [Fact]
    public void Two_tables_are_sent_to_init_and_a_folder_that_cannot_be_made_is_refused()
    {
        using var scratch = new Scratch();
        string table = scratch.Write("catch.csv", Samples.Catch.Csv);
        Assert.Contains("For several tables, \"weir init\"", Run.Command("assess", table, table).Errors);
        Assert.Contains("catch.csv exists", Run.Command("assess", table, "--out", Path.Combine(table, "results"), "--only", "absent").Errors);
        Assert.Equal(2, Run.Command("assess", table, "--out", scratch["a/b"], "--only", "absent").Status);
        Assert.Equal([table], Directory.GetFileSystemEntries(scratch.Folder));
    }

    [Fact]
    public void Help_and_every_methods_page_are_in_both_languages()
    {
        Assert.Contains("Exit status", Run.Command("--help").Output);
        Assert.Contains("La graine", Run.Command("assess", "--help", "--lang", "fr").Output);
        Assert.All(Catalogue.All, method => Assert.Contains(method.Title.French, Run.Command("methods", method.Name, "--lang", "fr").Output));
        Assert.Equal(Language.French, CommandLine.LanguageOf([], name => name == "LANG" ? "fr_CA.UTF-8" : null));
    }

    [Fact]
    public void Completion_offers_commands_and_methods()
    {
        Assert.Contains("complete -o default", Run.Command("completion", "bash").Output);
        Assert.Contains("cmsy", Run.Command("[suggest:15]", "weir methods cm").Output);
    }

    [Fact]
    public void A_users_text_cannot_steer_the_terminal()
    {
        using var scratch = new Scratch();
        string output = Run.Command("assess", Samples.Write(scratch, "cod", "[stock]\nname = \"\\u001b[2Jcod [red]\"\n" + Samples.Proxy), "--no-report").Output;
        Assert.Contains("[2Jcod [red]", output);
        Assert.DoesNotContain('\u001b', output);
    }

    [Fact]
    public void Check_says_how_a_table_was_understood()
    {
        using var scratch = new Scratch();
        string file = scratch.Write("prises.csv", Saved.In("windows-1252", "Morue\nAnnée;Débarquements;Note\n2015;1,5;a\n2016;NA;\n2017;2;\nTotal;3,5;\n"));
        var table = JsonNode.Parse(Run.Command("check", file, "--json").Output)["tables"][0];
        Assert.Equal(["windows-1252", ";", ",", "Débarquements", "Note"], new[] { table["encoding"], table["separator"], table["decimal"], table["columns"]["catch"], table["unused_columns"][0] }.Select(node => (string)node));
        Assert.Equal([1, 6, 4, 2016], new[] { table["skipped"][0]["lines"][0], table["skipped"][1]["lines"][0], table["lines_without_value"][0], table["gaps"][0] }.Select(node => (int)node));
        Assert.Matches("gaps +2016", Run.Command("check", file).Output);
        Assert.False(Directory.Exists(scratch["results"]));
    }

    [Fact]
    public void Saved_draws_have_the_columns_of_Rs_posterior_package()
    {
        using var scratch = new Scratch();
        Run.Command("assess", Samples.Write(scratch, "cod", "[biology]\nnatural_mortality = 0.1\n[[analysis]]\nmethod = \"dcac\"\nfinal_depletion = 0.5\ndraws = 100"), "--save-draws");
        string[] lines = File.ReadAllLines(scratch["cod/results/draws/dcac.csv"]);
        Assert.StartsWith(".chain,.iteration,.draw,sustainable_catch", lines[0]);
        Assert.Equal(101, lines.Length);
    }
}
