using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.CatchOnly;

/// <summary>Depletion-corrected average catch (MacCall 2009).</summary>
internal sealed class Dcac(Inputs inputs) : IAnalysis
{
    private static readonly Option<Parameter> FinalDepletion = new("final_depletion", Kinds.Parameter(Limits.PositiveShare), StockText.FinalDepletion) { Required = true };
    private static readonly Option<Parameter> InitialDepletion = new("initial_depletion", Kinds.Parameter(Limits.PositiveShare), StockText.InitialDepletion) { Default = 1 };
    private static readonly Option<Parameter> FMsyOverM = new("f_msy_over_m", Kinds.Parameter(Limits.Positive), DcacText.FMsyOverM) { Default = Prior.LogNormal(0.8, 0.2) };
    private static readonly Option<Parameter> BMsyOverB0 = new("b_msy_over_b0", Kinds.Parameter(Limits.OpenShare), DcacText.BMsyOverB0) { Default = Prior.BetaByMoments(0.4, 0.05) };
    private static readonly Option<int> DrawCount = AnalysisKeys.Draws(10_000);
    private static readonly Quantity WindfallRatio = new("windfall_ratio", DcacText.WindfallRatio, Unit.Years);

    private readonly Series catches = inputs.UnbrokenCatch(leastYears: 5);
    private readonly Parameter mortality = inputs.Biology.Drawable(Biology.NaturalMortality);
    private readonly Parameter finalDepletion = inputs.Options.Get(FinalDepletion);
    private readonly Parameter initialDepletion = inputs.Options.Get(InitialDepletion);
    private readonly Parameter rateOverMortality = inputs.Options.Get(FMsyOverM);
    private readonly Parameter peakDepletion = inputs.Options.Get(BMsyOverB0);
    private readonly int drawCount = inputs.Options.Get(DrawCount);

    public static Method Declaration { get; } = new("dcac", inputs => new Dcac(inputs))
    {
        Title = DcacText.Title,
        Summary = DcacText.Summary,
        Assumptions = [DcacText.Assumption],
        Limits = [DcacText.Limit],
        Citation = "MacCall 2009, ICES J. Mar. Sci. 66: 2267-2271.",
        RequiredTables = [Tables.Catch],
        RequiredBiology = [Biology.NaturalMortality],
        Options = [FinalDepletion, InitialDepletion, FMsyOverM, BMsyOverB0, DrawCount],
        Quantities = [Quantities.SustainableCatch, WindfallRatio, Quantities.AverageCatch],
        Basis = Basis.CatchOnly,
    };

    public void Run(Findings findings)
    {
        double[] Draw(Parameter parameter) => parameter.Draw(inputs.Random, drawCount);
        double[] first = Draw(initialDepletion), last = Draw(finalDepletion), peak = Draw(peakDepletion), ratio = Draw(rateOverMortality), natural = Draw(mortality);

        // W = (d_1 − d_final) / (p·c·M) extra years of yield; the sustainable catch is ΣC / (n + W).
        double[] windfall =
        [
            .. Enumerable.Range(0, drawCount).Select(i => (Math.Min(1, first[i]) - Math.Min(1, last[i])) / (peak[i] * ratio[i] * natural[i])).Where(years => catches.Count + years > 0),
        ];
        double total = catches.Values.Sum();
        double[] sustainable = Array.ConvertAll(windfall, years => total / (catches.Count + years));
        findings.Add(Quantities.SustainableCatch, new Draws(sustainable));
        findings.Add(WindfallRatio, new Draws(windfall));
        findings.Add(Quantities.AverageCatch, total / catches.Count);
        findings.Show(() => new Figure(
            "catch",
            DcacText.FigureTitle,
            DcacText.FigureCaption,
            Charts.Catch(catches, inputs.Units).With(
                new Level(total / catches.Count) { Ink = Ink.Muted, Label = DcacText.Average },
                new Level(Sample.Median(sustainable)) { Ink = Ink.Blue, Stroke = Stroke.Dashed, Label = DcacText.Sustainable }),
            DistributionCharts.Histogram(Charts.AxisOf(Quantities.SustainableCatch, inputs.Units), sustainable)));
    }
}
