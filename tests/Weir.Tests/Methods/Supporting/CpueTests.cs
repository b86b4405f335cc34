using MathNet.Numerics.Distributions;
using Weir.Inference;
using Weir.Tests.Methods.RiverHerring;

namespace Weir.Tests.Methods.Supporting;

public sealed class CpueTests
{
    private const string Cpue = "[[analysis]]\nmethod = \"cpue\"\n";
    private const string Counts = Cpue + "distribution = \"poisson\"\n";
    private const string Days = "year,month,catch,effort,depth,price,vessel\n2001,5,4,1,10,1,a\n2001,6,8,2,20,1,a\n2002,5,9,1,0,2,b\n2002,6,3,1,15,2,b\n";

    [Fact]
    public void Years_alone_give_the_catch_rates_and_Poissons_errors()
    {
        var found = Run.Analysis(Counts, ("logbook", "year,catch,effort\n2001,4,1\n2001,12,3\n2002,0,2\n2003,25,2\n2003,,1\n2003,7,0\n"));
        Assert.Equal(4 / 8.25, found.Value("index", year: 2001), 1e-7);
        Assert.Equal(0.2, found.Value("index_log_se", year: 2003), 1e-7);
        Assert.Equal(4 / 5.5, found.Value("nominal_index", year: 2001), 1e-7);
        Assert.Equal(6 - (2 * (Poisson.PMFLn(4, 4) + Poisson.PMFLn(12, 12) + Poisson.PMFLn(25, 25))), found.Value("aic", "poisson: year"), 1e-6);
        Assert.Null(found.Find("index", "", 2002));
        Assert.True(found.Warns("Nothing was caught in 2002") && found.Warns("1 without positive effort and 1 with no value of \"catch\""));
    }

    [Theory]
    [InlineData("year * month", "", "have no rows")]
    [InlineData("month * year", "", "have no rows")]
    [InlineData("year * month", "2003,6,0\n", "hold only zeros")]
    public void An_empty_cell_gets_its_years_level_and_its_months_mean_effect(string model, string zeros, string words)
    {
        // June is 2 and then 8 times May, so 4 times in 2003. Each year's index is the geometric mean of its months.
        var found = Run.Analysis(Counts + $"models = [\"{model}\"]", ("logbook", "year,month,catch\n2001,5,10\n2001,6,20\n2002,5,5\n2002,6,40\n2003,5,30\n" + zeros));
        Close.Relative(60 / Math.Sqrt(200), found.Value("index", year: 2003) / found.Value("index", year: 2001), 1e-7);
        Assert.Equal(Math.Sqrt((1 / 30.0) + (((1 / 10.0) + (1 / 20.0) + (1 / 5.0) + (1 / 40.0)) / 16)), found.Value("index_log_se", year: 2003), 1e-7);
        Assert.Equal(zeros.Length > 0 ? 6 : 5, found.Value("parameters", $"poisson: {model}"));
        Assert.True(found.Warns(words) && found.Warns("2003 × 6") != model.StartsWith('m') && found.Warns("same weight"));
    }

    [Fact]
    public void The_delta_model_has_a_closed_form_for_years_alone()
    {
        var found = Run.Analysis(Cpue, ("logbook", "year,catch\n2001,0\n2001,0\n2001,0.5\n2001,2\n2002,1.5\n2002,6\n"));
        double variance = 2 * Math.Pow(Math.Log(2), 2);
        Assert.Equal([0.5, 1], [Math.Round(found.Value("p_positive", year: 2001), 8), found.Value("p_positive", year: 2002)]);
        Assert.Equal(0.5 / 1.75, found.Value("index", year: 2001), 1e-7);
        Assert.Equal(Math.Sqrt(0.25 + (variance / 2)), found.Value("index_log_se", year: 2001), 1e-7);
        Assert.Equal(Math.Sqrt(variance / 2), found.Value("index_log_se", year: 2002), 1e-7);
        double logLikelihood = (4 * Math.Log(0.5)) + new[] { (1, 0.5), (1, 2), (3, 1.5), (3, 6) }.Sum(row => LogNormal.PDFLn(Math.Log(row.Item1), Math.Log(2), row.Item2));
        Assert.Equal(10 - (2 * logLikelihood), found.Value("aic", "delta-lognormal: year"), 1e-6);
    }

    [Fact]
    public void A_trend_hidden_by_a_move_to_better_grounds_is_recovered()
    {
        var random = new RandomStream(5);
        string Row(int row)
        {
            int year = row % 5, vessel = random.Next(3) + (year / 2);
            double depth = Math.Exp(3 + (0.2 * year) + (0.5 * random.NextNormal())), effort = 1 + random.Next(3);
            double mean = effort * Math.Exp((0.3 * vessel) - (0.2 * year)) * Math.Sqrt(depth);
            return $"{2000 + year},{Poisson.Sample(random, Gamma.Sample(random, 3, 3 / mean))},{effort},{depth:F2},{vessel}\n";
        }

        (string, string) logbook = ("logbook", "year,catch,effort,Depth,vessel\n" + string.Concat(Enumerable.Range(0, 4000).Select(Row)));
        const string Models = "factors = [\"vessel\"]\nmodels = [\"1\", \"year\", \"year + vessel + log(depth)\"]\n";
        var found = Run.Analysis(Cpue + Models + "distribution = [\"poisson\", \"negative-binomial\"]", logbook);
        Assert.Equal(-0.8, Math.Log(found.Value("index", year: 2004) / found.Value("index", year: 2000)), 0.1);
        Assert.True(found.Value("nominal_index", year: 2004) > found.Value("nominal_index", year: 2000));
        Assert.Equal(3, found.Value("theta", "negative-binomial: year + vessel + log(depth)"), 0.25);
        Assert.Equal(0, found.Value("delta_aic", "negative-binomial: year + vessel + log(depth)"));
        Assert.Equal(0.5 * Math.Sqrt(0.25 + 0.08), found.Value("coefficient", "log(depth)"), 0.03);
        Assert.True(Run.Analysis(Counts + Models, logbook).Warns("Poisson errors are too small"));
    }

    [Fact]
    public void Counts_that_are_not_overdispersed_get_the_Poisson_fit()
    {
        var found = Run.Analysis(Cpue + "distribution = [\"poisson\", \"negative-binomial\"]", ("logbook", "year,catch\n2001,5\n2001,6\n2002,9\n2002,9\n"));
        Assert.Equal(2, found.Value("delta_aic", "negative-binomial: year"), 1e-9);
        Assert.Null(found.Find("theta", "negative-binomial: year"));
        Assert.Contains(found.Notes, note => note.English.Contains("not overdispersed"));
    }

    [Fact]
    public void Dates_stand_for_year_and_month_unless_they_are_ambiguous()
    {
        const string Options = Counts + "models = [\"year + month\"]\nexclude = { month = [7], port = [\"x\"] }";
        const string Dated = "Date;Prises;Port\n13/05/2001;4;a\n02/06/2001;8;a\n03/05/2002;9;a\n04/06/2002;15;a\n04/07/2002;90;a\n";
        var found = Run.Analysis(Options, ("logbook", Dated));
        Assert.Equal(2, found.Value("index", year: 2002) / found.Value("index", year: 2001), 1e-7);
        Assert.True(found.Warns("which no row has"));
        Assert.Contains("dates", Run.Refusal(Options, ("logbook", Dated.Replace("13/", "12/"))));
    }

    [Fact]
    public void An_assessment_takes_the_index_as_a_series()
    {
        var stock = new SimulatedRun(seed: 1);
        var rows = stock.Tables[2].Csv.Split('\n').Select(line => line.Split(',')).Where(cells => cells is [_, "cpue", ..]);
        (string, string) logbook = ("logbook", "year,catch\n" + string.Concat(rows.Select(cells => $"{cells[0]},{double.Parse(cells[2]) * 1.1}\n{cells[0]},{double.Parse(cells[2]) / 1.1}\n")));
        const string Vpa = "[[analysis]]\nmethod = \"spawner-vpa\"\nseries = [\"cpue\"]\n";
        var taken = Run.Analysis(SimulatedRun.Head + Cpue + Vpa + "from = \"cpue\"", [.. stock.With("index", _ => null), logbook]);
        Assert.Equal(Run.Analysis(SimulatedRun.Head + Vpa, stock.Tables).Value("u", year: 2024), taken.Value("u", year: 2024), 1e-5);
        Assert.Contains("two series are named", Run.Refusal(SimulatedRun.Head + Cpue + Vpa + "from = \"cpue\"", [.. stock.Tables, logbook]));
    }

    [Theory]
    [InlineData("models = [\"month\"]", "no model holds year")]
    [InlineData("models = [\"year + dpeth\"]", "Did you mean \"depth\"")]
    [InlineData("models = [\"year + log(depth)\"]", "line 4")]
    [InlineData("models = [\"year * depth\"]", "two factors")]
    [InlineData("models = [\"year + log(month)\"]", "needs a covariate")]
    [InlineData("models = [\"year + depth^3\"]", "is not a term")]
    [InlineData("models = [\"year +\"]", "is not a term")]
    [InlineData("models = [\"year + catch\"]", "cannot be a term")]
    [InlineData("models = [\"year + vessel\"]", "cannot be told from")]
    [InlineData("models = [\"year * vessel\"]", "cannot be told from")]
    [InlineData("models = [\"year + price\"]", "cannot be told from")]
    [InlineData("models = [\"year + effort\"]\nexclude = { effort = [2] }", "same value in every row")]
    [InlineData("distribution = [\"poisson\", \"delta-lognormal\"]", "List it alone")]
    [InlineData("years = [2002, 2002]", "at least 2 years")]
    public void Wrong_options_are_refused(string options, string words) => Assert.Contains(words, Run.Refusal(Cpue + options, ("logbook", Days)));

    [Theory]
    [InlineData("2001,1.5\n2002,1\n", "not a whole number")]
    [InlineData("2001,-1\n2002,1\n", "negative")]
    [InlineData("2001,0\n2002,0\n", "every catch is zero")]
    public void Wrong_catches_are_refused(string rows, string words) => Assert.Contains(words, Run.Refusal(Counts, ("logbook", "year,catch\n" + rows)));

    [Fact]
    public void Too_few_positive_catches_fail_with_a_reason() => Assert.Contains("too few", Run.Failure(Cpue, ("logbook", "year,catch\n2001,1.5\n2002,1\n")));
}
