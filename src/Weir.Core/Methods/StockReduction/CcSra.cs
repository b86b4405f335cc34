using Weir.Inference;
using Weir.Results;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.StockReduction;

/// <summary>Catch-curve stock reduction analysis (Thorson and Cope 2015): one year's ages take the place of an assumed depletion.</summary>
internal sealed class CcSra(Inputs inputs) : IPeelable
{
    private const int MostDoublings = 30;
    private static readonly Quantity At50 = new(CcSraSettings.At50Key.Name, CcSraText.At50, Unit.Years);
    private static readonly Quantity Slope = new(CcSraSettings.SlopeKey.Name, CcSraText.Slope, Unit.PerYear);

    private readonly CcSraSettings settings = new(inputs);

    public static Method Declaration { get; } = new("cc-sra", inputs => new CcSra(inputs))
    {
        Title = CcSraText.Title,
        Summary = CcSraText.Summary,
        Assumptions = [ReductionText.UnfishedAssumption, CcSraText.Assumption],
        Limits = [CcSraText.SelectivityLimit, CcSraText.CohortLimit, CcSraText.ProjectionLimit],
        Citation = "Thorson and Cope 2015, Fish. Res. 171: 33-41.",
        RequiredTables = [Tables.Catch, Tables.Ages],
        RequiredBiology = ReductionInputs.RequiredBiology,
        OptionalBiology = ReductionInputs.OptionalBiology,
        Options = CcSraSettings.Options,
        Quantities = [.. Reduction.Reported, At50, Slope, Quantities.Nll, Quantities.MaxGradient],
        Abilities = Abilities.Status | Abilities.Projection | Abilities.Retrospective | Abilities.Profile | Abilities.SelfTest,
    };

    public IReadOnlyList<Quantity> Compared => [Quantities.Ssb, Quantities.Depletion, Quantities.U];

    private Series Catches => settings.Stock.Catches;

    public void Run(Findings findings)
    {
        var fitted = new CcSraModel(inputs, settings);
        var (model, stock, fit) = (fitted.Model, fitted.Stock, FitTwice(fitted));
        var uMsy = fitted.RateAtMsy(fit);
        void Publish(IEnumerable<ReductionRow> rows, Findings into)
        {
            rows.ToList().ForEach(row => model.Report(row.Quantity, row.Value, year: row.Year));
            model.Publish(fit, into);
        }

        model.Report(At50, fitted.Selection.At50, scale: Scale.Natural);
        model.Report(Slope, fitted.Selection.Slope, scale: Scale.Natural);
        Publish([.. stock.Constants(uMsy), .. stock.Yearly(Catches.Span.First, stock.Numbers[..^1], stock.Taken, uMsy)], findings);

        // Steepness is searched as the logit of its place between 0.2 and 1, and its interval is symmetric there.
        var place = fit.Estimate((stock.Fishery.Steepness - 0.2) / 0.8, _ => Scale.Logit)[0].Summary.Times(0.8);
        findings.Add(Quantities.Steepness, place with { Estimate = fit.Value(stock.Fishery.Steepness), Lower = place.Lower + 0.2, Upper = place.Upper + 0.2 });
        FitChecks.AddLikelihood(findings, fit, withAic: false);
        stock.Judge(findings, Catches.Span.Last, fit.Value(stock.VulnerableShare));
        if (inputs.Refit is not null)
        {
            return;
        }

        // Like a cohort of which the data say nothing, a future one is centred on average recruitment.
        findings.Projector = (policy, years, into) =>
        {
            Publish(stock.Project(policy, Catches.Span.Last + 1, Exp(settings.Sigma * fit.FutureErrors("recruitment", years)).Elements(), uMsy), into);
            Reduction.WarnOfHighRates(into);
        };
        Review(findings, fitted, fit);
        Show(findings, fitted, fit);
    }

    // A cohort's bias correction is the share of its variance that the data explain (Methot and Taylor 2011).
    private LikelihoodFit FitTwice(CcSraModel fitted)
    {
        var (model, options) = (fitted.Model, new FitOptions { Tolerance = 0.01, MaxStep = 1, Restarts = 1 });
        var start = model.Blocks.First(block => block.Name == CcSraModel.LogR0).Start;
        for (int doubling = 0; doubling < MostDoublings && !(model.ValuesAtStart(fitted.TakenShares).Min() > 0.9999); doubling++)
        {
            start[0] += Math.Log(2);
        }

        var first = model.Maximize(options);
        for (int doubling = 0; doubling < 5 && first.Convergence == Convergence.NoStart; doubling++)
        {
            start[0] += Math.Log(2);
            first = model.Maximize(options);
        }

        double[] explained = [.. StockModel.Require(first, CcSraText.Remedy).Estimate(fitted.Deviations).Select(deviation => Math.Clamp(1 - Math.Pow(deviation.Summary.StandardError / settings.Sigma, 2), 0, 1))];
        return model.Maximize(CcSraText.Remedy, options with { From = first, Values = new Dictionary<string, double[]> { [CcSraModel.BiasShares] = explained } });
    }

    private void Review(Findings findings, CcSraModel fitted, LikelihoodFit fit)
    {
        if (Catches.Where((_, total) => total > 0).Years.Zip(fit.Values(fitted.TakenShares)).Where(year => year.Second < 0.99).Select(year => year.First).ToArray() is [_, ..] shortYears)
        {
            findings.Warn(CcSraText.CatchNotTaken(shortYears));
        }

        if (findings.Yearly(Quantities.Depletion)[^1].Summary is var last && last.StandardError / last.Estimate > 0.5)
        {
            findings.Warn(CcSraText.VagueDepletion(last.StandardError / last.Estimate));
        }

        FitChecks.WarnOfBounds(findings, fit);
        FitChecks.CheckSize(findings, CcSraText.SizeRemedy);
        if (fit.Value(fitted.Selection.Slope) <= 0)
        {
            findings.Alert(CcSraText.FallingSelectivity);
        }

        settings.Stock.WarnIfLate(SharedText.Selectivity, fit.Value(fitted.Selection.At50));
    }

    private void Show(Findings findings, CcSraModel fitted, LikelihoodFit fit)
    {
        var (ages, fishery, total) = (settings.Stock.Ages, fitted.Stock.Fishery, settings.Counts.Sum());
        findings.Show(() => new Figure(
            "ages",
            CcSraText.AgesTitle,
            CcSraText.AgesCaption(settings.SampleYear),
            new Panel(
                Charts.AgeAxis(),
                new Axis(ChartText.Proportion) { FromZero = true },
                new Bars(ages, Array.ConvertAll(settings.Counts, count => count / total)) { Ink = Ink.Sky },
                new Line(ages, fit.Values(fitted.AgeShares))),
            new Panel(new Axis(SharedText.YearClass) { WholeNumbers = true }, new Axis(CcSraText.Deviation)).With(
            [
                new Level(0) { Ink = Ink.Muted, Stroke = Stroke.Solid },
                .. Charts.WithBars(
                    [.. Enumerable.Range(Catches.Span.First - settings.Stock.Oldest, fitted.Deviations.Length).Select(year => (double)year)],
                    [.. fit.Estimate(fitted.Deviations, _ => Scale.Natural).Select(deviation => deviation.Summary)]),
            ])));
        ReductionFigures.Show(findings, Catches, new(fishery.From([.. fishery.Vectors.Select(vector => (Expr)fit.Values(vector))]), fit.Value(fitted.Stock.R0), BySpawners: true), settings.Life.Maturity.Values);
        (Quantity Quantity, Parameter Parameter)[] priors = [(Quantities.NaturalMortality, settings.Stock.Mortality), (Quantities.Steepness, settings.Stock.Steepness), (At50, settings.At50), (Slope, settings.Slope)];
        findings.Show(() => DistributionCharts.Priors(inputs.Units, priors.Select(entry => (entry.Quantity, entry.Parameter, findings.Find(entry.Quantity)!.Value))));
    }
}
