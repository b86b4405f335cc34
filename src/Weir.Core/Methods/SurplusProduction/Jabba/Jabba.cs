using Weir.Inference;
using Weir.Results;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.SurplusProduction;

/// <summary>JABBA: samples the production model's posterior, and reports, checks and projects it.</summary>
internal sealed class Jabba(Inputs inputs) : IPeelable
{
    public static readonly Quantity ProcessDeviation = new("process_deviation", JabbaText.ProcessDeviation);
    public static readonly Quantity RunsTest = new("p_runs", JabbaText.RunsTest);
    private static readonly Quantity Rmse = new("rmse", JabbaText.Rmse);
    private static readonly Quantity FittedIndex = Quantities.Index;
    private const string AllSeries = "all";

    private readonly JabbaSettings settings = new(inputs);

    public static Method Declaration { get; } = new("jabba", inputs => new Jabba(inputs))
    {
        Title = JabbaText.Title,
        Summary = JabbaText.Summary,
        Assumptions = [ProductionText.ClosedStock, ProductionText.ProportionalIndex],
        Limits = [JabbaText.PriorLimit, JabbaText.ShapeLimit],
        Citation = "Winker, Carvalho and Kapur 2018, Fish. Res. 204: 275-288; Carvalho et al. 2021, Fish. Res. 240: 105959.",
        RequiredTables = [Tables.Catch],
        OptionalTables = [Tables.Index],
        OptionalBiology = [Biology.Resilience],
        TakesFrom = ["cpue"],
        Options = JabbaSettings.Keys,
        Quantities =
        [
            Quantities.B0, Quantities.R, ProductionInputs.Shape, ProductionInputs.InitialDepletion, Quantities.SigmaProcess, Quantities.Msy, Quantities.BMsy, Quantities.UMsy, Quantities.FMsy,
            Quantities.Q, Quantities.SigmaObs, Quantities.Biomass, Quantities.Depletion, Quantities.BOverBMsy, Quantities.U, Quantities.Catch, Quantities.FOverFMsy,
            ProcessDeviation, Quantities.PKobe, Quantities.Residual, Rmse, RunsTest, Quantities.Mase, .. FitChecks.OfSampler,
        ],
        Abilities = Abilities.Series | Abilities.Status | Abilities.Projection | Abilities.Retrospective | Abilities.SelfTest,
    };

    public IReadOnlyList<Quantity> Compared => [Quantities.Biomass, Quantities.U, Quantities.BOverBMsy, Quantities.FOverFMsy];

    /// <summary>A peel drops only the index.</summary>
    public int LastYearKept(TableKind table, int lastYear, int peel) => table == Tables.Index ? lastYear - peel : lastYear;

    public void Run(Findings findings)
    {
        var model = new StockModel(inputs);
        var stock = new JabbaModel(model, settings);
        var curve = stock.Curve;
        var watched = Concat(curve.Capacity, curve.Rate, stock.Initial, stock.Sigma, curve.Shape, stock.Catchabilities, stock.ExtraErrors, stock.Biomass[^1] / curve.BiomassAtMsy);
        var options = new SamplerOptions(settings.Draws) { Dense = model.Blocks.Sum(block => block.Start.Length) <= 250, Warmup = 400, Jitter = 0.05, Acceptance = 0.9 };
        var posterior = model.SampleWithCare(options, watched);
        foreach (var (quantity, value) in new[]
        {
            (Quantities.B0, curve.Capacity), (Quantities.R, curve.Rate), (ProductionInputs.Shape, curve.Shape), (ProductionInputs.InitialDepletion, stock.Initial),
            (Quantities.SigmaProcess, stock.Sigma), (Quantities.Msy, curve.Msy), (Quantities.BMsy, curve.BiomassAtMsy), (Quantities.UMsy, curve.RateAtMsy), (Quantities.FMsy, curve.RateAtMsy),
        })
        {
            model.Report(quantity, value);
        }

        foreach (var (j, series) in settings.Indices.Index())
        {
            model.Report(ProductionInputs.Catchability, stock.Catchabilities[j], series.Name);
            model.Report(Quantities.SigmaObs, stock.ExtraErrors[j], series.Name);
        }

        int[] years = settings.Catches.Years;
        PublishYears(model, posterior, stock, findings, years, stock.LogDepletion, stock.Catches);
        model.ReportYearly(ProcessDeviation, years, stock.Deviations, scale: Scale.Natural);
        model.Publish(posterior, findings, keepDraws: false);
        findings.LastYear = years[^1];
        findings.Frameworks.Add(Framework.Standard(Quantities.Biomass, Quantities.U));
        FitChecks.AddMixing(findings, (posterior, watched));

        // The fitted indices serve the residuals and, from a peel, the hindcast.
        var fitted = new Findings(findings.Id, findings.Method, findings.Units);
        foreach (var (j, series) in settings.Indices.Index())
        {
            int[] span = (inputs.Refit is null ? series.Span : series.Span with { Last = years[^1] }).All;
            model.ReportYearly(FittedIndex, span, stock.Catchabilities[j] * stock.Biomass.Slice(span[0] - years[0], span.Length), series.Name);
            model.Publish(posterior, fitted, keepDraws: false);
        }

        fitted.Release();
        findings.Handover = fitted;
        if (inputs.Refit is null)
        {
            Diagnose(findings, fitted, posterior, stock);
            findings.Projector = (policy, count, into) => Project(model, posterior, stock, policy, count, into);
            JabbaFigures.Show(findings, fitted, settings, posterior, stock);
        }
    }

    /// <summary>MASE: the error of forecasting each peeled year's index, over that of repeating the previous observation.</summary>
    public void Review(Findings full, IReadOnlyList<Findings?> peels)
    {
        Hindcast[] hindcasts =
        [
            .. from peel in peels.Index()
               let year = settings.Catches.Span.Last - peel.Index
               from series in settings.Indices
               let forecast = (peel.Item?.Handover as Findings)?.Find(FittedIndex, series.Name, year)
               where forecast is not null && series.At(year) is not null && series.Span.First < year
               select new Hindcast(series.Name, year, series.At(year)!.Value, series.Where((earlier, _) => earlier < year).Values[^1], forecast.Estimate),
        ];
        foreach (var group in hindcasts.GroupBy(hindcast => hindcast.Series).Concat(hindcasts.GroupBy(_ => AllSeries)))
        {
            double naive = group.Sum(point => Math.Abs(Math.Log(point.Observed / point.Previous)));
            full.Add(Quantities.Mase, naive > 0 ? group.Sum(point => Math.Abs(Math.Log(point.Observed / point.Forecast))) / naive : double.NaN, group.Key);
        }

        full.Show(() => JabbaFigures.Hindcasts(full, settings, hindcasts));
    }

    // Only the draws that a status or the Kobe plot needs are kept.
    private static void PublishYears(StockModel model, Posterior posterior, JabbaModel stock, Findings findings, int[] years, Expr logDepletion, Expr catches)
    {
        var biomass = stock.Curve.Capacity * Exp(logDepletion);
        model.ReportYearly(Quantities.Biomass, years, biomass);
        model.ReportYearly(Quantities.U, years, catches / biomass);
        model.Publish(posterior, findings);
        foreach (var (quantity, values) in new[]
        {
            (Quantities.Depletion, Exp(logDepletion)), (Quantities.BOverBMsy, biomass / stock.Curve.BiomassAtMsy), (Quantities.FOverFMsy, catches / biomass / stock.Curve.RateAtMsy), (Quantities.Catch, catches),
        })
        {
            model.ReportYearly(quantity, years[..^1], values[..^1]);
            model.Publish(posterior, findings, keepDraws: false);
            model.Report(quantity, values[^1], year: years[^1]);
            model.Publish(posterior, findings);
        }
    }

    private void Diagnose(Findings findings, Findings fitted, Posterior posterior, JabbaModel stock)
    {
        var all = new List<double>();
        foreach (var series in settings.Indices)
        {
            double[] residuals = [.. series.Years.Zip(series.Values, (year, value) => Math.Log(value / fitted.Find(FittedIndex, series.Name, year)!.Estimate))];
            findings.AddYearly(Quantities.Residual, series.Years, residuals, series.Name);
            findings.Add(Rmse, Math.Sqrt(residuals.Average(residual => residual * residual)), series.Name);
            findings.Add(RunsTest, ResidualTests.Runs(residuals), series.Name);
            all.AddRange(residuals);
        }

        findings.Add(Rmse, Math.Sqrt(all.Average(residual => residual * residual)), AllSeries);
        findings.LabelGroup(AllSeries, JabbaText.AllSeries);
        if (settings.Indices.Where(series => findings.Find(RunsTest, series.Name)?.Estimate < 0.05).Select(series => series.Key).ToArray() is [_, ..] patterned)
        {
            findings.Warn(JabbaText.FailedRuns(patterned));
        }

        Draws Last(Quantity quantity) => (Draws)findings.Find(quantity, "", findings.LastYear)!.Value;
        foreach (var (quadrant, share) in Enum.GetValues<KobeQuadrant>().Zip(KobePlot.Shares(Last(Quantities.BOverBMsy), Last(Quantities.FOverFMsy))))
        {
            findings.Add(Quantities.PKobe, share, Spelling.Identifier(quadrant), findings.LastYear);
        }

        foreach (var (quantity, parameter) in new[] { (Quantities.B0, settings.Capacity), (Quantities.R, settings.Rate) }.Where(entry => !entry.Item2.IsFixed))
        {
            static double LogSd(double[] draws) => Sample.StandardDeviation([.. draws.Where(draw => draw > 0).Select(draw => Math.Log(draw))]);
            if (LogSd(((Draws)findings.Find(quantity)!.Value).Values) > 0.8 * LogSd(parameter.Draw(inputs.Random.Fork(quantity.Name), 4000)))
            {
                findings.Warn(JabbaText.PriorIsTheAnswer(quantity.Name));
            }
        }

        // No later state depends on the last catch, so nothing else keeps it below the stock.
        var breaches = posterior.DrawsOf(Concat(Step(Sum(stock.Excess)), JabbaModel.IsFloor(stock.Expected(stock.LogDepletion[^1], stock.Catches[^1]))));
        if (breaches[0].Average() is > 0.1 and var beyond)
        {
            findings.Warn(JabbaText.BeyondSoftBounds(beyond));
        }

        if (breaches[1].Average() is > 0.1 and var emptied)
        {
            findings.Alert(JabbaText.LastCatchTooLarge(emptied, settings.Catches.Span.Last));
        }
    }

    private void Project(StockModel model, Posterior posterior, JabbaModel stock, Policy policy, int count, Findings into)
    {
        var errors = stock.Sigma * posterior.FutureErrors("process", count);
        Expr state = stock.LogDepletion[^1], taken = stock.Catches[^1], floored = 0;
        List<Expr> states = [], catches = [];
        for (int year = 0; year < count; year++)
        {
            var expected = stock.Expected(state, taken);
            floored += JabbaModel.IsFloor(expected);
            states.Add(state = expected + errors[year]);
            var biomass = stock.Curve.Capacity * Exp(state);
            catches.Add(taken = policy switch { FixedCatch quota => quota.Catch, FixedRate rate => rate.Rate * biomass, _ => ((HarvestRule)policy).RateAt(biomass) * biomass });
        }

        PublishYears(model, posterior, stock, into, [.. Enumerable.Range(settings.Catches.Span.Last + 1, count)], Concat(states), Concat(catches));
        if (posterior.DrawsOf(Step(floored))[0].Average() is > 0 and var collapsed)
        {
            into.Warn(JabbaText.Collapses(collapsed));
        }
    }
}

internal sealed record Hindcast(string Series, int Year, double Observed, double Previous, double Forecast);
