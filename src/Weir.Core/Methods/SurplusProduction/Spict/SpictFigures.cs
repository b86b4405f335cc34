using Weir.Inference;
using Weir.Results;
using static Weir.Inference.Expr;

namespace Weir.Methods.SurplusProduction;

internal static class SpictFigures
{
    public static void Show(Findings findings, SpictSettings settings, LikelihoodFit fit, SpictModel stock, ILookup<string, SpictResidual> residuals)
    {
        Uncertain Result(Quantity quantity, string group = "") => findings.Find(quantity, group)!.Value;
        IEnumerable<Mark> ScaledIndices(double unit) => settings.Indices.Select((series, j) =>
            new Dots(SpictSettings.TimesOf(series), [.. series.Values.Select(value => value / Result(Quantities.Q, series.Name).Estimate / unit)])
            { Ink = Mark.InkOf(j), Shape = (Shape)(j % 5), Label = ProductionText.Label(series.Name) });
        findings.Show(() => Checklist(findings));
        findings.Show(() => new Figure(
            "trajectories",
            ProductionText.TrajectoriesTitle,
            ProductionText.TrajectoriesCaption.Then(SpictText.IndexCaption),
            Charts.RelativeBiomass(findings).With(ScaledIndices(Result(Quantities.BMsy).Estimate)),
            Charts.RelativeRate(findings),
            Charts.Yearly(findings, Quantities.Biomass).With(ScaledIndices(1)),
            Charts.Yearly(findings, Quantities.F)));
        findings.Show(() => new Figure("catch", SpictText.CatchTitle, SpictText.CatchCaption, Charts.Yearly(findings, Quantities.Catch)
            .With([.. Charts.CatchWithMsy(findings, settings.Catches).Marks.Where(mark => mark is Region or Level), new Dots(settings.Catches.Times, settings.Catches.Values)])));
        findings.Show(() => KobePlot.Draw(findings));
        findings.Show(() => ProductionInputs.CurveFigure(findings, settings.Catches));
        findings.Show(() => DistributionCharts.Priors(findings.Units,
        [
            (ProductionInputs.Shape, settings.Shape, Result(ProductionInputs.Shape)),
            .. settings.Indices.Zip(fit.Estimate(stock.Parameters.IndexErrors / stock.Parameters.ProcessError), (series, ratio) =>
                (ProductionInputs.OfSeries(new(SpictSettings.IndexRatioKey.Name, SpictText.IndexRatio), series.Name), (Parameter)settings.IndexRatio, ratio)),
            (new(SpictSettings.CatchRatioKey.Name, SpictText.CatchRatio), settings.CatchRatio, fit.Estimate(stock.Parameters.CatchError / stock.Parameters.FishingError)[0]),
            (ProductionInputs.InitialDepletion, settings.Initial.Second < SpictSettings.Vague ? settings.Initial : new Parameter(), fit.Estimate(Exp(stock.LogBiomass[0]) / stock.Parameters.Curve.Capacity)[0]),
            (Quantities.R, new() { Prior = settings.Rate }, Result(Quantities.R)),
            (Quantities.B0, settings.Capacity, Result(Quantities.B0)),
            (Quantities.Msy, settings.Msy, fit.Estimate(stock.Parameters.Curve.Msy)[0]),
            .. settings.Indices.Zip(settings.Catchabilities, (series, q) => (ProductionInputs.OfSeries(Quantities.Q, series.Name), q, Result(Quantities.Q, series.Name))),
            (Quantities.SigmaProcess, settings.Process, Result(Quantities.SigmaProcess)),
            (Spict.SigmaFishing, settings.Fishing, Result(Spict.SigmaFishing)),
            .. settings.Indices.Select(series => (ProductionInputs.OfSeries(Quantities.SigmaObs, series.Name), settings.Observation, Result(Quantities.SigmaObs, series.Name))),
            (Spict.SigmaCatch, settings.CatchError, Result(Spict.SigmaCatch)),
        ]));
        findings.Show(() => new Figure("residuals", SpictText.ResidualsTitle, SpictText.ResidualsCaption, [.. residuals.SelectMany(group => ResidualPanels(findings, group.Key, [.. group]))]) { Columns = 3 });
        findings.Show(() => Scenarios(findings, settings.Years.Last + 1));
        findings.Show(() => ScenarioFigure(findings, settings.Years.Last + 1));
    }

    private static Grid Checklist(Findings findings) => new(
        SpictText.ChecklistTitle,
        [SpictText.Check, SpictText.Outcome],
        [
            .. SpictChecks.Items.Select(item => new Cell[]
            {
                item.Value,
                findings.Find(SpictChecks.Checklist, item.Key)?.Estimate switch { 1 => new Cell(SpictText.Passed, Light.Green), 0 => new Cell(CommandText.FailedWord, Light.Red), _ => new Cell(SpictText.NotRun) },
            }),
        ])
    { Replaces = [SpictChecks.Checklist] };

    private static Panel[] ResidualPanels(Findings findings, string group, SpictResidual[] points)
    {
        double[] values = [.. points.Select(point => point.Value)];
        Panel[] panels = [Charts.Residuals([.. points.Select(point => (double)point.Observation.Year)], values), DistributionCharts.Autocorrelation(values), DistributionCharts.NormalQuantiles(values)];
        var name = group.Length > 0 ? findings.GroupLabel(group) : QuantityText.Index;
        return [.. panels.Zip(SpictChecks.Tests, (panel, test) => panel with { Title = SpictText.WithP(name, findings.Find(test, group)?.Estimate ?? double.NaN) })];
    }

    private static Grid Scenarios(Findings findings, int year)
    {
        Cell Value(Quantity quantity, Scenario scenario, int when) => Cell.Of(findings.Find(quantity, SpictForecast.GroupOf(scenario), when)?.Summary);
        return new(
            SpictText.ScenariosTitle(year),
            [SpictText.Scenario, SpictText.InYear(Charts.AxisOf(Quantities.Catch, findings.Units).Label, year), SpictText.InYear(QuantityText.FOverFMsy, year), SpictText.InYear(QuantityText.BOverBMsy, year + 1)],
            [
                .. Enum.GetValues<Scenario>().Select(scenario =>
                    new[] { SpictText.Name(SpictForecast.GroupOf(scenario)), Value(Quantities.Catch, scenario, year), Value(Quantities.FOverFMsy, scenario, year), Value(Quantities.BOverBMsy, scenario, year + 1) }),
            ])
        { Caption = SpictText.RulesCaption };
    }

    private static Figure ScenarioFigure(Findings findings, int year)
    {
        var scenarios = Enum.GetValues<Scenario>().Select(SpictForecast.GroupOf).ToArray();
        Panel Draw(Quantity quantity, int when) => new(
            new Axis(Phrase.Empty) { Categories = [.. scenarios.Select(SpictText.Name)] },
            new Axis(SpictText.InYear(Charts.AxisOf(quantity, findings.Units).Label, when)) { FromZero = true },
            [.. Charts.WithBars(Sample.Grid(0, scenarios.Length - 1, scenarios.Length), [.. scenarios.Select(scenario => findings.Find(quantity, scenario, when)?.Summary ?? new(double.NaN))])])
        { Height = 1.15 };
        var levels = Charts.StockLevels(findings.Judgements.FirstOrDefault()?.Points, findings.Find(Quantities.BMsy)!.Estimate);
        return new("scenarios", SpictText.ScenariosTitle(year), SpictText.ScenariosCaption, Draw(Quantities.Catch, year), Draw(Quantities.BOverBMsy, year + 1).With(levels));
    }
}
