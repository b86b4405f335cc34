using Weir.Inference;

namespace Weir.Results;

/// <summary>Panels that show how a value is distributed.</summary>
internal static class DistributionCharts
{
    private const int Bins = 40;

    /// <summary>The central 99% of the draws, as a density.</summary>
    public static Panel Histogram(Axis across, double[] draws)
    {
        double[] finite = Array.FindAll(draws, double.IsFinite), ends = Sample.Quantiles(finite, 0.005, 0.995);
        double width = ends[1] > ends[0] ? (ends[1] - ends[0]) / Bins : Math.Max(Math.Abs(ends[0]) / 100, 1e-9);
        double[] density = new double[Bins];
        foreach (double draw in finite.Where(draw => draw >= ends[0] && draw <= ends[1]))
        {
            density[Math.Min(Bins - 1, (int)((draw - ends[0]) / width))] += 1 / (finite.Length * width);
        }

        double[] middles = Sample.Grid(ends[0] + (width / 2), ends[0] + ((Bins - 0.5) * width), Bins);
        return new(across with { FromZero = false }, new Axis(ChartText.Density) { FromZero = true }, new Bars(middles, density, width) { Ink = Ink.Sky });
    }

    /// <summary>The prior, dashed, over the draws' histogram or the estimate's lognormal density. Null for a value with no error.</summary>
    public static Panel? AgainstPrior(Axis across, Prior? prior, Uncertain result)
    {
        var summary = result.Summary;
        if (!(summary.Upper > summary.Lower) || !double.IsFinite(summary.Upper))
        {
            return null;
        }

        double spread = summary.Upper - summary.Lower;
        var fitted = summary.Lower > 0 ? Prior.LogNormal(summary.Estimate, Math.Log(summary.Upper / summary.Lower) / 3.92) : Prior.Normal(summary.Estimate, spread / 3.92);
        var panel = result is Draws draws
            ? Histogram(across, draws.Values)
            : new(across with { FromZero = false }, new Axis(ChartText.Density) { FromZero = true }, Charts.Curve(fitted.Density, fitted.Quantile(0.002), fitted.Quantile(0.99)) with { Ink = Ink.Blue });
        if (prior is null)
        {
            return panel;
        }

        // A vague prior would squeeze the result into a sliver, so it is shown only near it.
        double first = Math.Max(Math.Min(prior.Quantile(0.005), summary.Lower), summary.Lower - (3 * spread));
        double last = Math.Min(Math.Max(prior.Quantile(0.99), summary.Upper), summary.Upper + (3 * spread));
        double ceiling = 12 / spread;
        return panel.With(Charts.Curve(value => prior.Density(value) is var density && density < ceiling ? density : double.NaN, first, last, 151) with { Stroke = Stroke.Dashed });
    }

    /// <summary>A panel for each quantity that has a prior and was not fixed. Null if there is none.</summary>
    public static Figure? Priors(Stocks.Units units, params IEnumerable<(Quantity Quantity, Parameter Parameter, Uncertain Result)> parameters)
    {
        Panel[] panels =
        [
            .. parameters
                .Where(entry => entry.Parameter is { Fixed: null, Prior: not null })
                .Select(entry => AgainstPrior(Charts.AxisOf(entry.Quantity, units), entry.Parameter.Prior, entry.Result))
                .OfType<Panel>(),
        ];
        return panels.Length == 0 ? null : new("priors", ChartText.PriorsTitle, ChartText.PriorsCaption, panels) { Columns = panels.Length is 2 or 4 ? 2 : 3 };
    }

    /// <summary>The quartiles, with whiskers to the 5th and 95th percentiles.</summary>
    public static Box BoxOf(double x, double[] draws) => new(x, Sample.Quantiles(Array.FindAll(draws, draw => !double.IsNaN(draw)), 0.05, 0.25, 0.5, 0.75, 0.95));

    /// <summary>Residuals against the normal quantiles of their ranks; at most 500 are drawn, the extremes among them.</summary>
    public static Panel NormalQuantiles(double[] residuals)
    {
        double[] sorted = [.. residuals.Order()];
        int[] shown = [.. Sample.Grid(0, sorted.Length - 1, Math.Min(sorted.Length, 500)).Select(rank => (int)Math.Round(rank))];
        double[] expected = [.. shown.Select(rank => StandardNormal.Quantile((rank + 0.5) / sorted.Length))];
        double mean = Sample.Mean(sorted), deviation = Sample.StandardDeviation(sorted);
        return new(
            new Axis(ChartText.NormalQuantile),
            new Axis(QuantityText.Residual),
            Charts.Curve(z => mean + (deviation * z), expected.FirstOrDefault(), expected.LastOrDefault(), 2) with { Ink = Ink.Muted, Stroke = Stroke.Dashed },
            new Dots(expected, [.. shown.Select(rank => sorted[rank])]));
    }

    /// <summary>The residuals' autocorrelation by lag, with the limits ±2/√n.</summary>
    public static Panel Autocorrelation(double[] residuals, int lags = 8)
    {
        double[] lag = [.. Enumerable.Range(1, Math.Clamp(residuals.Length - 1, 1, lags)).Select(step => (double)step)];
        double limit = ResidualTests.CorrelationLimit(residuals.Length);
        return new(
            new Axis(ChartText.Lag) { WholeNumbers = true },
            new Axis(ChartText.Autocorrelation) { Min = -1, Max = 1 },
            new Bars(lag, [.. lag.Select(step => Sample.Autocorrelation(residuals, (int)step))], 0.4) { Ink = Ink.Blue },
            new Level(limit) { Ink = Ink.Muted },
            new Level(-limit) { Ink = Ink.Muted });
    }
}
