using Weir.Inference;
using Weir.Results;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.SurplusProduction;

internal static class JabbaFigures
{
    public static void Show(Findings findings, Findings fitted, JabbaSettings settings, Posterior posterior, JabbaModel stock)
    {
        Uncertain Result(Quantity quantity, string group = "") => findings.Find(quantity, group)!.Value;
        findings.Show(() => new Figure(
            "trajectories",
            ProductionText.TrajectoriesTitle,
            ProductionText.TrajectoriesCaption,
            Charts.RelativeBiomass(findings),
            Charts.RelativeRate(findings),
            Charts.Yearly(findings, Quantities.Biomass),
            Charts.Yearly(findings, Quantities.U)));
        Array.ForEach(Enum.GetValues<KobeQuadrant>(), quadrant => findings.LabelGroup(Spelling.Identifier(quadrant), KobePlot.Name(quadrant)));
        findings.Show(() => KobePlot.Draw(findings));
        findings.Show(() => new Figure("fits", SharedText.IndexFitsTitle, JabbaText.FitsCaption, [.. settings.Indices.Select((series, j) => IndexFit(fitted, settings, posterior, stock, j))]));
        findings.Show(() => new Figure("residuals", SharedText.ResidualsTitle, JabbaText.ResidualsCaption,
        [
            .. settings.Indices.Select(series => Charts.Residuals(series.Times, findings.Estimates(Quantities.Residual, series.Name).Values) with
            {
                Title = JabbaText.WithRunsTest(ProductionText.Label(series.Name), findings.Find(Jabba.RunsTest, series.Name)?.Estimate ?? double.NaN),
            }),
        ]));
        findings.Show(() => ProductionInputs.CurveFigure(findings, settings.Catches));
        findings.Show(() => new Figure("process", JabbaText.ProcessDeviation.Capitalized(), JabbaText.ProcessCaption, Charts.Yearly(findings, Jabba.ProcessDeviation, fromZero: false).With(new Level(0) { Ink = Ink.Muted })));

        // An inverse-gamma prior is on the variance, so it is drawn against that.
        (Quantity, Parameter, Uncertain) Deviation(Quantity quantity, Phrase variance, Parameter parameter, string group = "") => parameter.Prior?.Family == PriorFamily.InverseGamma
            ? (ProductionInputs.OfSeries(quantity with { Label = variance }, group), parameter, new Draws([.. ((Draws)Result(quantity, group)).Values.Select(sd => sd * sd)]))
            : (ProductionInputs.OfSeries(quantity, group), parameter, Result(quantity, group));
        findings.Show(() => DistributionCharts.Priors(findings.Units,
        [
            (Quantities.B0, settings.Capacity, Result(Quantities.B0)),
            (Quantities.R, settings.Rate, Result(Quantities.R)),
            (ProductionInputs.Shape, settings.Shape, Result(ProductionInputs.Shape)),
            (ProductionInputs.InitialDepletion, settings.Initial, Result(ProductionInputs.InitialDepletion)),
            (Quantities.Depletion, settings.Final ?? new(), findings.Find(Quantities.Depletion, "", findings.LastYear)!.Value),
            Deviation(Quantities.SigmaProcess, JabbaText.ProcessVariance, settings.Process),
            .. settings.Indices.Select(series => Deviation(Quantities.SigmaObs, JabbaText.ExtraVariance, settings.Observation, series.Name)),
            .. settings.Indices.Select(series => (ProductionInputs.OfSeries(Quantities.Q, series.Name), settings.Catchability, Result(Quantities.Q, series.Name))),
        ]));
        findings.Show(() => FitChecks.Traces(findings.Units, new[] { Quantities.B0, Quantities.R, ProductionInputs.Shape, ProductionInputs.InitialDepletion, Quantities.SigmaProcess }.Select(quantity => (quantity, Result(quantity)))));
    }

    public static Figure? Hindcasts(Findings findings, JabbaSettings settings, Hindcast[] hindcasts)
    {
        Panel Draw(Series series, Hindcast[] points)
        {
            double[] years = [.. points.Select(point => (double)point.Year)], forecasts = [.. points.Select(point => point.Forecast)];
            return new(
                Axis.Years,
                Charts.AxisOf(Quantities.Index with { Unit = Unit.None }, findings.Units),
                [
                    .. Charts.Path(series.Where((year, _) => year >= years.Min() - 10)),
                    Segments.Upright(years, forecasts, [.. points.Select(point => point.Observed)]) with { Ink = Ink.Blue },
                    new Dots(years, forecasts) { Ink = Ink.Blue, Shape = Shape.Diamond },
                ])
            { Title = JabbaText.WithMase(ProductionText.Label(series.Name), findings.Find(Quantities.Mase, series.Name)?.Estimate ?? double.NaN) };
        }

        Panel[] panels = [.. settings.Indices.Select(series => (Series: series, Points: hindcasts.Where(point => point.Series == series.Name).ToArray())).Where(entry => entry.Points.Length > 0)
            .Select(entry => Draw(entry.Series, entry.Points))];
        return panels.Length == 0 ? null : new("hindcast", JabbaText.HindcastTitle, JabbaText.HindcastCaption, panels);
    }

    private static Panel IndexFit(Findings fitted, JabbaSettings settings, Posterior posterior, JabbaModel stock, int j)
    {
        var series = settings.Indices[j];
        var noise = Sqrt(Square(series.LogSe) + Square(stock.ExtraErrors[j])) * posterior.FutureErrors("index", series.Count);
        var predicted = posterior.Estimate(stock.Catchabilities[j] * Gather(stock.Biomass, series.Years.Select(year => year - settings.Catches.Span.First)) * Exp(noise));
        return new(
            Axis.Years,
            Charts.AxisOf(Quantities.Index with { Unit = Unit.None }, fitted.Units),
            [
                new Band(series.Times, [.. predicted.Select(value => value.Summary.Lower)], [.. predicted.Select(value => value.Summary.Upper)]) { Ink = Ink.Sky },
                .. Charts.Path(fitted.Yearly(Quantities.Index, series.Name), Ink.Blue),
                new Dots(series.Times, series.Values),
            ])
        { Title = ProductionText.Label(series.Name) };
    }
}
