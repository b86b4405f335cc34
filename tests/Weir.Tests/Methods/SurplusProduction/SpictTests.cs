using Weir.Inference;
using Weir.Methods;
using Weir.Methods.SurplusProduction;
using Weir.Results;
using static Weir.Tests.Methods.SurplusProduction.ProductionStock;

namespace Weir.Tests.Methods.SurplusProduction;

public sealed class SpictTests
{
    private const string Spict = "[[analysis]]\nmethod = \"spict\"\nsteps_per_year = 4\n";
    private static readonly ProductionStock Stock = new(steps: 4);
    private static readonly Lazy<AnalysisResult> Full = new(() => Run.Analysis(Spict + "shape = \"schaefer\"\nretrospective = 2\nrestarts = 2\nprojection = { years = 3, catch = 100 }", Stock.Tables()));

    [Fact]
    public void The_truth_is_recovered()
    {
        Close.Relative(Msy, Full.Value.Value("msy"), 0.1);
        Covers(Full.Value, 1000, "b0");
        Covers(Full.Value, 0.5, "r");
        Covers(Full.Value, 0.08, "sigma_obs");
        Covers(Full.Value, Stock.Biomass[^1] / 500, "b_over_b_msy", 2019);
        Assert.All(SpictChecks.Items.Keys.Except(["residuals"]), item => Assert.Equal(1, Full.Value.Value("checklist", item)));
    }

    [Fact]
    public void The_derivatives_are_exact() => DerivativeCheck.Of(Run.Stock(Spict, new ProductionStock(20, 4).Tables()));

    [Fact]
    public void The_stochastic_reference_points_follow_their_formulas()
    {
        double f = Full.Value.Value("f_msy", "deterministic"), variance = Math.Pow(Full.Value.Value("sigma_process"), 2);
        Close.Relative(Full.Value.Value("r") / 2, f, 1e-8);
        Close.Relative(Full.Value.Value("b0") / 2 * (1 - (variance / (f * (2 - f) * (2 - f)))), Full.Value.Value("b_msy"), 1e-8);
        Close.Relative(f - (variance * (1 - f) / ((2 - f) * (2 - f))), Full.Value.Value("f_msy"), 1e-8);
        Close.Relative(Full.Value.Value("msy", "deterministic") * (1 - (variance / (f * (2 - f)))), Full.Value.Value("msy"), 1e-8);
    }

    [Fact]
    public void Each_scenario_and_projected_year_does_what_it_says()
    {
        double Rate(string scenario) => Full.Value.Value("f_over_f_msy", scenario, 2020);
        var stick = Full.Value.Find("catch", "hockey-stick", 2020);
        Close.Relative(Full.Value.Value("catch", year: 2019), Full.Value.Value("catch", "current-catch", 2020), 1e-6);
        Close.Relative(1, Rate("f-msy"), 1e-6);
        Close.Relative(0.75, Rate("f-minus-25") / Rate("current-f"), 1e-6);
        Close.Relative(0.001, Rate("no-fishing") / Rate("current-f"), 1e-6);
        Close.Relative(stick.Value.Value * Math.Exp(-0.3853 * stick.StandardError.Value / stick.Value.Value), Full.Value.Value("catch", "ices", 2020), 1e-6);
        Assert.All([2020, 2021, 2022], year => Close.Relative(100, Full.Value.Value("catch", year: year), 1e-6));
        Assert.Equal(2023, Full.Value.Statuses[^1].Year);
        var bars = Full.Value.Exhibits.OfType<Figure>().Single(figure => figure.Name == "scenarios").Panels.SelectMany(panel => panel.Marks.OfType<Segments>());
        Assert.Equal(16, bars.SelectMany(bar => bar.Y1).Count(lower => lower > 0));
    }

    [Fact]
    public void A_self_test_keeps_the_history_of_fishing_and_draws_new_biomass()
    {
        var stock = Run.Stock(Spict + "shape = 2", Stock.Tables());
        var inputs = new Inputs(stock, stock.Analyses[0], Weir.Methods.SurplusProduction.Spict.Declaration);
        var model = new StockModel(inputs) { PriorForm = PriorForm.OfLogarithm };
        var whole = SpictModel.Whole(model, new(inputs));
        var fit = model.Maximize(new FitOptions { MaxStep = 1 });
        double[] truth = new Simulator(fit, Expr.Concat(whole.MeanBiomass[^1], whole.MeanFishing)).Next(new(1)).Truth;
        Assert.Equal(fit.Values(whole.MeanFishing), truth[1..]);
        Assert.NotEqual(fit.Value(whole.MeanBiomass[^1]), truth[0], 1e-3);
    }

    [Fact]
    public void A_series_of_a_few_values_is_warned_of()
    {
        var stock = Run.Stock(Spict, Stock.Tables()[0], ("index", "year,index,series\n2000,1,short\n" + string.Concat(Stock.Index.Select((value, year) => $"{1990 + year},{value:R},long\n"))));
        var inputs = new Inputs(stock, stock.Analyses[0], Weir.Methods.SurplusProduction.Spict.Declaration);
        _ = new SpictSettings(inputs);
        Assert.Contains(inputs.Remarks, remark => remark.Text.English.Contains("as in \"short\", are too few"));
    }

    [Fact]
    public void Foxs_curve_is_the_limit_of_its_neighbours()
    {
        var (fox, near) = (Run.Analysis(Spict + "shape = \"fox\"", Stock.Tables()), Run.Analysis(Spict + "shape = 1.0001", Stock.Tables()));
        Close.Relative(1 / Math.E, fox.Value("b_msy_over_b0"), 1e-9);
        Close.Relative(near.Value("msy"), fox.Value("msy"), 1e-3);
    }

    [Fact]
    public void The_residuals_of_a_long_series_hardly_differ_from_the_exact_ones()
    {
        var stock = Run.Stock(Spict, new ProductionStock(45, 4).Tables());
        var inputs = new Inputs(stock, stock.Analyses[0], Weir.Methods.SurplusProduction.Spict.Declaration);
        var (model, settings) = (new StockModel(inputs) { PriorForm = PriorForm.OfLogarithm }, new SpictSettings(inputs));
        var whole = SpictModel.Whole(model, settings);
        var fit = model.Maximize(new FitOptions { MaxStep = 1 });
        double[] Residuals(bool exact) => [.. SpictResiduals.Of(fit, whole, settings, exact, default).Select(residual => residual.Value)];
        double[] exact = Residuals(true);
        Assert.Equal(2 * 44, exact.Length);
        Assert.InRange(Sample.StandardDeviation(exact), 0.8, 1.2);
        Assert.All(exact.Zip(Residuals(false)), pair => Assert.Equal(pair.First, pair.Second, 0.005));
    }

    [Fact]
    public void A_fit_that_the_data_do_not_determine_neither_leads_nor_raises_an_alarm()
    {
        string Table(string name) => File.ReadAllText(Path.Combine(Repository.Root, "examples", "simulated-groundfish", name + ".csv"));
        var result = Run.Assess("[[analysis]]\nmethod = \"spict\"\n", ("catch", Table("catch")), ("index", Table("index")));
        Assert.Equal(0, result.Analyses[0].Value("checklist", "uncertainty"));
        Assert.Null(result.Lead);
        Assert.Contains("do not determine", Assert.Single(result.Analyses[0].Findings.Remarks, remark => remark.Severity == Severity.Alert).Text.English);
    }

    [Fact]
    public void Data_with_no_contrast_never_lead() =>
        Assert.Null(Run.Assess(Spict, Run.Yearly("catch", 2000, Enumerable.Repeat(100.0, 16)), Run.Yearly("index", 2000, Enumerable.Repeat(3.0, 16))).Lead);

    [Fact]
    public void Awkward_data_are_warned_of()
    {
        var found = Run.Analysis(
            Spict + "shape = 2\nr = { prior = \"uniform\", min = 0.3, max = 0.7 }",
            Run.Yearly("catch", 1990, Stock.Catches.Select((value, year) => year == 12 ? 0 : value)),
            Run.Yearly("index", 2005, Stock.Index.Skip(15).Select((value, year) => year == 3 ? 0 : value)));
        Assert.All(["zero catches of 2002", "in 2008 were left out", "only 14 years", "no month", "neither fix nor bound r"], words => Assert.True(found.Warns(words), words));
        Assert.Null(found.Find("residual", "catch", 2002));
        Close.Relative(Stock.Catches[12], found.Value("catch", year: 2002), 0.3);
    }

    [Theory]
    [InlineData("years = [1990, 1993]", "at least 5")]
    [InlineData("r = 0.5", "cannot fix r")]
    [InlineData("obs_to_process_ratio = 1", "cannot fix obs_to_process_ratio")]
    [InlineData("shape = 2\nb_msy_over_b0 = 0.4", "b_msy_over_b0")]
    public void Bad_settings_are_refused(string keys, string words) => Assert.Contains(words, Run.Refusal(Spict + keys, Stock.Tables()));

    [Fact]
    public void It_needs_an_index() => Assert.Contains("needs an abundance index", Run.Refusal(Spict, Stock.Tables()[0]));
}
