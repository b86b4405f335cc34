using Weir.Inference;
using Weir.Results;
using Weir.Stocks;
using static Weir.Methods.CatchOnly.CatchOnlyKeys;

namespace Weir.Methods.CatchOnly;

/// <summary>Depletion-corrected average catch (MacCall 2009).</summary>
internal sealed class Dcac : IAnalysis
{
    private static readonly Quantity WindfallRatio = new("windfall_ratio", DcacText.WindfallRatio, Unit.Years);

    private readonly Inputs inputs;
    private readonly Series catches;
    private readonly Assumed[] priors;
    private readonly int drawCount;

    private Dcac(Inputs inputs)
    {
        (this.inputs, catches, priors, drawCount) = (inputs, inputs.UnbrokenCatch(leastYears: 5), ReadFromMortality(inputs), inputs.Options.Get(DrawCount));
        CatchOnlyChecks.Review(inputs, catches);
        if (priors.Of(Quantities.NaturalMortality).Typical is > 0.2 + 1e-9 and var mortality)
        {
            inputs.Warn(DcacText.HighMortality(mortality));
        }

        if (priors.Of(Final).Typical is < 0.2 - 1e-9 and var depletion)
        {
            inputs.Warn(DcacText.Depleted(depletion));
        }
    }

    public static Method Declaration { get; } = new("dcac", inputs => new Dcac(inputs))
    {
        Title = DcacText.Title,
        Summary = DcacText.Summary,
        Assumptions = [CatchOnlyText.ConstantProductivity],
        Limits = [DcacText.Limit, DcacText.Landings],
        Citation = "MacCall 2009, ICES J. Mar. Sci. 66: 2267-2271.",
        RequiredTables = [Tables.Catch],
        RequiredBiology = [Biology.NaturalMortality],
        Options = FromMortality,
        Quantities = [Quantities.SustainableCatch, WindfallRatio, Quantities.AverageCatch],
        Basis = Basis.CatchOnly,
    };

    public void Run(Findings findings)
    {
        double[] windfall = new Sieve(priors, [WindfallRatio], years: 0).Run(inputs, findings, drawCount, (batch, _) => Test(batch))[WindfallRatio];
        double total = catches.Values.Sum();
        double[] sustainable = Array.ConvertAll(windfall, years => total / (catches.Count + years));
        findings.Add(Quantities.SustainableCatch, new Draws(sustainable));
        findings.Add(WindfallRatio, new Draws(windfall));
        findings.Add(Quantities.AverageCatch, total / catches.Count);
        findings.Show(() => Draw(sustainable));
    }

    private Figure Draw(double[] sustainable)
    {
        var history = Charts.Catch(catches, inputs.Units).With(
            new Level(catches.Values.Average()) { Ink = Ink.Muted, Label = DcacText.Average },
            new Level(Sample.Median(sustainable)) { Ink = Ink.Blue, Stroke = Stroke.Dashed, Label = DcacText.Sustainable });
        return DistributionCharts.AgainstPrior(Charts.AxisOf(Quantities.SustainableCatch, inputs.Units), null, new Draws(sustainable)) is { } histogram
            ? new("catch", DcacText.FigureTitle, DcacText.FigureCaption.Then(DcacText.DrawsCaption), history, histogram)
            : new("catch", DcacText.FigureTitle, DcacText.FigureCaption, history);
    }

    // W = (d_1 − d_final) / (p·c·M) extra years of yield; the sustainable catch is ΣC / (n + W).
    private void Test(Batch batch)
    {
        double[] first = batch[Initial], last = batch[Final], peak = batch[PeakShare], ratio = batch[RateOverMortality], mortality = batch[Quantities.NaturalMortality], windfall = batch[WindfallRatio];
        for (int draw = 0; draw < Batch.Size; draw++)
        {
            windfall[draw] = (Math.Min(1, first[draw]) - Math.Min(1, last[draw])) / (peak[draw] * ratio[draw] * mortality[draw]);
        }

        batch.Reject(Rejection.GrewTooMuch, draw => !(catches.Count + windfall[draw] > 0));
    }
}
