using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.CatchOnly;

internal static class CatchOnlyFigures
{
    /// <summary>All the figures of a method that sieves draws. <paramref name="rate"/> is what sets each draw's productivity.</summary>
    public static void Show(Findings findings, Series catches, Sieve sieve, int finalYear, Quantity rate)
    {
        double peak = sieve.Priors.FirstOrDefault(prior => prior.Quantity == CatchOnlyKeys.PeakShare)?.Parameter.Typical ?? 0.5;
        ShowStatus(findings, catches, () => Windows(1 / peak, (catches.Span.First, sieve.Priors.Of(CatchOnlyKeys.Initial)), (catches.Span.First + finalYear, sieve.Priors.Of(CatchOnlyKeys.Final))));
        findings.Show(() => new Figure(
            "draws",
            CatchOnlyText.DrawsTitle,
            CatchOnlyText.DrawsCaption,
            Pairs(findings.Units, rate, new(sieve[rate], sieve[Quantities.B0]), new(sieve.Rejected(rate), sieve.Rejected(Quantities.B0)))));
        findings.Show(() => DistributionCharts.Priors(findings.Units, sieve.Priors.Select(prior => (prior.Quantity, prior.Parameter, (Uncertain)new Draws(sieve[prior.Quantity])))));
    }

    public static void ShowStatus(Findings findings, Series catches, Func<Mark[]> assumed)
    {
        findings.Show(() => new Figure(
            "trajectories",
            SharedText.HistoryTitle,
            CatchOnlyText.StatusCaption,
            Charts.CatchWithMsy(findings, catches),
            Charts.RelativeBiomass(findings).With(assumed()),
            Charts.RelativeRate(findings),
            Charts.Yearly(findings, Quantities.Biomass).With(Charts.StockLevels(findings.Judgements[0].Points))));
        findings.Show(() => KobePlot.Draw(findings));
    }

    /// <summary>Each assumed depletion, multiplied by <paramref name="scale"/>: a range whole, another prior's central 95%, a number as a dot.</summary>
    public static Mark[] Windows(double scale, params (int Year, Parameter Depletion)[] windows)
    {
        double End(Parameter depletion, double side, double tail) => scale * (depletion.Prior is { } prior ? prior.Quantile(prior.IsRange ? side : tail) : double.NaN);
        double[] years = [.. windows.Select(window => (double)window.Year)];
        return
        [
            Segments.Upright(years, [.. windows.Select(window => End(window.Depletion, 0, 0.025))], [.. windows.Select(window => End(window.Depletion, 1, 0.975))]) with { Ink = Ink.Blue, Thick = true },
            new Dots(years, [.. windows.Select(window => scale * window.Depletion.Fixed ?? double.NaN)]) { Ink = Ink.Blue, Shape = Shape.Square },
        ];
    }

    public static Panel Pairs(Units units, Quantity rate, Dots kept, Dots rejected) => new(
        Charts.AxisOf(rate, units, fromZero: false) with { Log = true },
        Charts.AxisOf(Quantities.B0, units, fromZero: false) with { Log = true },
        rejected with { Cloud = true, Ink = Ink.Muted, Label = rejected.X.Count > 0 ? CatchOnlyText.Rejected : null },
        kept with { Cloud = true, Ink = Ink.Blue, Label = CatchOnlyText.Kept })
    { HasKey = true, Height = 1.2 };
}
