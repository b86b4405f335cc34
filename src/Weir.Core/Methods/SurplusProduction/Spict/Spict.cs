using Weir.Inference;
using Weir.Population;
using Weir.Results;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.SurplusProduction;

/// <summary>SPiCT: fits the continuous-time production model by Laplace's approximation, and reports it.</summary>
internal sealed class Spict(Inputs inputs) : IPeelable
{
    public static readonly Quantity SigmaFishing = new("sigma_f", SpictText.SigmaFishing);
    public static readonly Quantity SigmaCatch = new("sigma_catch", SpictText.SigmaCatch);
    private static readonly Quantity PeakShare = new(ProductionInputs.PeakShare.Name, ProductionText.PeakShare);
    private static readonly Quantity[] References = [Quantities.BMsy, Quantities.FMsy, Quantities.Msy];
    private const string DeterministicGroup = "deterministic";

    private readonly SpictSettings settings = new(inputs);

    public static Method Declaration { get; } = new("spict", inputs => new Spict(inputs))
    {
        Title = SpictText.Title,
        Summary = SpictText.Summary,
        Assumptions = [ProductionText.ClosedStock, ProductionText.ProportionalIndex, SpictText.RandomWalk],
        Limits = [SpictText.RatioLimit, SpictText.StepLimit],
        Citation = "Pedersen and Berg 2017, Fish and Fisheries 18: 226-243; Mildenberger et al. 2022, Fish and Fisheries 23: 73-92.",
        RequiredTables = [Tables.Catch],
        OptionalTables = [Tables.Index],
        TakesFrom = ["cpue"],
        Options = SpictSettings.Keys,
        Quantities =
        [
            Quantities.B0, Quantities.R, ProductionInputs.Shape, PeakShare, Quantities.SigmaProcess, SigmaFishing, SigmaCatch, Quantities.Q, Quantities.SigmaObs, .. References,
            Quantities.Biomass, Quantities.Depletion, Quantities.BOverBMsy, Quantities.F, Quantities.FOverFMsy, Quantities.Catch, Quantities.Residual, .. SpictChecks.Reported,
            Quantities.Nll, Quantities.Aic, Quantities.MaxGradient,
        ],
        Abilities = Abilities.Series | Abilities.Status | Abilities.Projection | Abilities.Retrospective | Abilities.Profile | Abilities.SelfTest,
    };

    public IReadOnlyList<Quantity> Compared => [Quantities.Biomass, Quantities.F, Quantities.BOverBMsy, Quantities.FOverFMsy];

    private int[] Januaries => [.. settings.Years.All, settings.Years.Last + 1];

    public static void ReportBiomass(StockModel model, SpictModel stock, Expr references, int[] years, Expr biomass)
    {
        model.ReportYearly(Quantities.BOverBMsy, years, biomass / references[0]);
        model.ReportYearly(Quantities.Biomass, years, biomass);
        model.ReportYearly(Quantities.Depletion, years, biomass / stock.Parameters.Curve.Capacity);
    }

    public static void ReportFishing(StockModel model, Expr references, int[] years, Expr rate, Expr catches)
    {
        model.ReportYearly(Quantities.FOverFMsy, years, rate / references[1]);
        model.ReportYearly(Quantities.F, years, rate);
        model.ReportYearly(Quantities.Catch, years, catches);
    }

    public int LastYearKept(TableKind table, int lastYear, int peel) => (table == Tables.Index ? settings.Years.Last : lastYear) - peel;

    /// <summary>Peels are compared on means over each year's points, which a fit hands over.</summary>
    public Series PathOf(Findings fit, Quantity quantity) => ((Findings)fit.Handover!).Estimates(quantity);

    public void Review(Findings full, IReadOnlyList<Findings?> peels) => SpictChecks.AddRetrospective(full, peels);

    public void Run(Findings findings)
    {
        var model = new StockModel(inputs) { PriorForm = PriorForm.OfLogarithm, Shares = [PeakShare] };
        var stock = SpictModel.Whole(model, settings);
        var (fit, objectives) = SpictSearch.Fit(model, stock, settings, inputs);
        var references = ChooseReferences(findings, fit, stock);
        FitChecks.AddLikelihood(findings, fit, withAic: true);
        findings.LastYear = settings.Catches.Span.Last;

        var means = new Findings(findings.Id, findings.Method, findings.Units);
        findings.Handover = means;
        foreach (var (quantity, values) in Compared.Zip([stock.MeanBiomass, stock.MeanFishing, stock.MeanBiomass / references[0], stock.MeanFishing / references[1]]))
        {
            means.AddYearly(quantity, settings.Years.All, inputs.Refit is null && quantity == Quantities.BOverBMsy ? fit.Estimate(values) : fit.Values(values).Select(value => (Uncertain)value));
        }

        if (inputs.Refit is { Held.Count: 1 })
        {
            double[][] paths = fit.ValuesOfEach(JanuaryBiomass(stock), JanuaryBiomass(stock) / references[0], stock.MeanFishing);
            findings.AddYearly(Quantities.Biomass, Januaries, paths[0]);
            findings.AddYearly(Quantities.BOverBMsy, Januaries, paths[1]);
            findings.AddYearly(Quantities.F, settings.Years.All, paths[2]);
        }

        // A peel or a point of a profile needs no more.
        if (inputs.Refit is { Simulated: null })
        {
            return;
        }

        Report(model, stock, references);
        model.Publish(fit, findings);
        var forecast = new SpictForecast(model, fit, stock, settings, references);
        findings.Frameworks.Add(Framework.Standard(Quantities.Biomass, Quantities.F) with { CatchAt = forecast.CatchAt });
        if (inputs.Refit is null)
        {
            findings.LabelGroup(DeterministicGroup, SpictText.Deterministic);
            findings.LabelGroup(Quantities.Catch.Name, QuantityText.Catch);
            findings.Projector = forecast.Project;
            forecast.ReportScenarios(findings, findings.Find(Quantities.Catch, "", findings.LastYear)!.Estimate);
            var residuals = SpictResiduals.Of(fit, stock, settings, exact: settings.Years.Count <= SpictResiduals.LongestExact, inputs.Workers.Cancellation)
                .OrderBy(residual => residual.Observation.Series).ToLookup(residual => residual.Observation.Group);
            SpictChecks.Add(findings, fit, stock, references, residuals, objectives);
            SpictFigures.Show(findings, settings, fit, stock, residuals);
        }
    }

    private Expr JanuaryBiomass(SpictModel stock) => Exp(Gather(stock.LogBiomass, Januaries.Select((_, year) => year * settings.Steps)));

    private Expr ChooseReferences(Findings findings, LikelihoodFit fit, SpictModel stock)
    {
        if (!settings.Stochastic)
        {
            return stock.Parameters.Deterministic;
        }

        double[] ratios = fit.Values(stock.Parameters.Stochastic / stock.Parameters.Deterministic);
        if (!ratios.All(ratio => ratio > 0))
        {
            findings.Warn(SpictText.CorrectionsFail);
            return stock.Parameters.Deterministic;
        }

        if (fit.Value(stock.Parameters.Curve.Shape) is < 1 and var shape)
        {
            findings.Warn(SpictText.LowShape(shape));
        }

        if (ratios.Max(ratio => Math.Abs(ratio - 1)) is > 0.1 and var largest)
        {
            findings.Warn(SpictText.LargeCorrection(largest));
        }

        return stock.Parameters.Stochastic;
    }

    private void Report(StockModel model, SpictModel stock, Expr references)
    {
        var curve = stock.Parameters.Curve;
        foreach (var (position, quantity) in References.Index())
        {
            model.Report(quantity, references[position]);
            model.Report(quantity, stock.Parameters.Deterministic[position], DeterministicGroup);
        }

        foreach (var (quantity, value) in new[]
        {
            (Quantities.B0, curve.Capacity), (Quantities.R, curve.Rate), (ProductionInputs.Shape, curve.Shape), (PeakShare, ProductionCurve.PeakShare(curve.Shape)),
            (Quantities.SigmaProcess, stock.Parameters.ProcessError), (SigmaFishing, stock.Parameters.FishingError), (SigmaCatch, stock.Parameters.CatchError),
        })
        {
            model.Report(quantity, value);
        }

        foreach (var (j, series) in settings.Indices.Index())
        {
            model.Report(ProductionInputs.Catchability, stock.Parameters.Catchabilities[j], series.Name);
            model.Report(Quantities.SigmaObs, stock.Parameters.IndexErrors[j], series.Name);
        }

        ReportBiomass(model, stock, references, Januaries, JanuaryBiomass(stock));
        ReportFishing(model, references, settings.Years.All, stock.MeanFishing, stock.Catches);
    }
}
