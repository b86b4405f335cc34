using Weir.Inference;
using Weir.Population;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.StockReduction;

/// <summary>The figures that both stock reductions share.</summary>
internal static class ReductionFigures
{
    /// <summary><paramref name="typical"/> has plain numbers: the estimates, or the medians of the draws.</summary>
    public static void Show(Findings findings, Series catches, Reduction typical, double[] maturity)
    {
        findings.Show(() => History(findings, catches, typical.Measure));
        findings.Show(() => KobePlot.Draw(findings));
        findings.Show(() => Schedules(findings, typical, maturity));
    }

    private static Figure History(Findings findings, Series catches, Quantity measure)
    {
        var uMsy = findings.Find(Quantities.UMsy)!.Value;
        var rates = findings.Yearly(Quantities.U).Select(row => row with { Value = Uncertain.Ratio(row.Value, uMsy) });
        return new(
            "history",
            SharedText.HistoryTitle,
            ReductionText.HistoryCaption,
            Charts.CatchWithMsy(findings, catches),
            Charts.Yearly(findings, measure).With(Charts.StockLevels(findings.Judgements[0].Points)),
            Charts.RelativeBiomass(findings),
            new Panel(Axis.Years, new Axis(ReductionText.RelativeRate) { FromZero = true }, [.. Charts.Path([.. rates]), new Level(1) { Ink = Ink.Red, Label = ReportText.UMsySymbol }]));
    }

    private static Figure Schedules(Findings findings, Reduction typical, double[] maturity)
    {
        var (fishery, units) = (typical.Fishery, findings.Units);
        double[] ages = Cohorts.Ages(maturity.Length - 1), rates = Sample.Grid(0, Reduction.MostRate, 196);
        double[] yields = [.. rates.Select(u => (typical.R0 * fishery.Yield(u)).Value)];
        int shown = Math.Min(rates.Length, Array.FindLastIndex(yields, yield => yield > 0) + 3);
        var up = new Axis(QuantityText.WithUnit(SharedText.EquilibriumYield, Phrase.Verbatim(units.Catch))) { FromZero = true };
        return new(
            "biology",
            ReductionText.SchedulesTitle,
            ReductionText.SchedulesCaption,
            new Panel(Charts.AxisOf(Quantities.U, units), up, new Line(rates[..shown], yields[..shown]), new Level(LaneSearch.Peak(fishery)) { Upright = true, Ink = Ink.Red, Label = ReportText.UMsySymbol }),
            new Panel(Charts.AxisOf(Quantities.Depletion, units), up, new Line([.. rates.Select(u => typical.DepletionOf(fishery.Equilibrium(u)).Value)], yields)),
            new Panel(Charts.AgeAxis(), new Axis(QuantityText.WithUnit(ReductionText.Weight, Phrase.Verbatim(units.Weight))) { FromZero = true }, new Line(ages, (fishery.Weight / units.WeightToCatch).Values)),
            new Panel(
                Charts.AgeAxis(),
                new Axis(ChartText.Proportion) { FromZero = true },
                new Line(ages, fishery.Selectivity.Values) { Label = SharedText.Selectivity },
                new Line(ages, maturity) { Ink = Ink.Green, Stroke = Stroke.Dashed, Label = LengthText.Maturity })
            { HasKey = true });
    }
}
