using Weir.Inference;
using Weir.Population;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.LengthBased;

internal static class LimeFigures
{
    public static void Show(Findings findings, LimeSettings settings, LimeModel stock, LikelihoodFit fit)
    {
        findings.Show(() => Estimates(findings, settings));
        findings.Show(() => Fits(findings.Units, settings, stock, fit));
        LengthFigures.ShowHistograms(findings, settings.Lengths, sample => LengthFigures.Fitted(settings.Lengths, settings.Biology.Classes, fit.Values(stock.LengthShares(sample.Year))));
    }

    private static Figure Estimates(Findings findings, LimeSettings settings)
    {
        double linf = settings.Biology.Growth.Linf.Value;
        var selection = Ogive.Through(findings.Find(Quantities.Selectivity50)!.Estimate, findings.Find(Quantities.Selectivity95)!.Estimate);
        var means = findings.Estimates(LengthQuantities.MeanLength);
        return new(
            "estimates",
            LimeText.EstimatesTitle,
            LimeText.EstimatesCaption,
            LengthFigures.Zoned(findings, Quantities.Spr),
            Charts.Yearly(findings, Quantities.Depletion),
            LengthFigures.Rate(findings, Quantities.F)
                .With(findings.Find(Quantities.FAtSpr(30)) is { } limit ? new Level(limit.Estimate) { Ink = Ink.Muted, Stroke = Stroke.Dashed, Label = LimeText.F30 } : null),
            LengthFigures.Capped(Charts.Yearly(findings, Lime.RelativeRecruits), findings, Lime.RelativeRecruits).With(new Level(1) { Ink = Ink.Muted }),
            Charts.Yearly(findings, LengthQuantities.MeanLengthFitted, fromZero: false).With(new Dots(means.Times, means.Values) { Ink = Ink.Blue }) with
            {
                Y = Charts.AxisOf(LengthQuantities.MeanLength, findings.Units, fromZero: false),
            },
            LengthFigures.Selectivity(findings.Units, linf, settings.Biology.Maturity, LengthFigures.Curve(selection, linf) with { Label = SharedText.Selectivity }));
    }

    private static Figure? Fits(Units units, LimeSettings settings, LimeModel stock, LikelihoodFit fit)
    {
        Panel Fit(Quantity quantity, Series observed, Expr predicted) =>
            new(Axis.Years, Charts.AxisOf(quantity, units), [.. Charts.Observed(observed, Ink.Blue), .. Charts.Path(new Series("", settings.Span.All, fit.Values(predicted)))]);
        Panel[] panels =
        [
            .. settings.Catch is { } catches ? [Fit(Quantities.Catch, catches, stock.R0 * stock.Catch)] : Array.Empty<Panel>(),
            .. settings.Indices.Zip(stock.IndexScales, (series, scale) => Fit(Quantities.Index, series, scale * stock.Biomass) with { Title = series.Name.Length > 0 ? Phrase.Verbatim(series.Name) : null }),
        ];
        return panels.Length == 0 ? null : new("fits", LimeText.FitsTitle, LimeText.FitsCaption, panels);
    }
}
