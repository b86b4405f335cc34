using System.Numerics;
using Weir.Inference;
using Weir.Results;
using Weir.Stocks;
using static Weir.Methods.CatchOnly.CatchOnlyKeys;

namespace Weir.Methods.CatchOnly;

/// <summary>Catch-MSY (Martell and Froese 2013), in one pass.</summary>
internal sealed class CatchMsy : IPeelable
{
    private static readonly Option<Parameter> RateKey = new("r", Positive, StockText.IntrinsicRate) { DefaultRule = CatchOnlyText.FromResilience };
    private static readonly Option<Parameter> CapacityKey = new("b0", Positive, StockText.UnfishedBiomass) { DefaultRule = CatchMsyText.CapacityDefault };
    private static readonly Option<Parameter> InitialKey = new(Initial.Name, Share, StockText.InitialDepletion) { DefaultRule = CatchMsyText.InitialDefault };
    private static readonly Option<Parameter> FinalKey = new(Final.Name, RangeOf(Share), CatchMsyText.FinalHelp) { DefaultRule = CatchMsyText.FinalDefault };
    private static readonly Option<double> ProcessKey = new("sigma_process", Kinds.Number(new(0, 2)), CatchMsyText.ProcessHelp) { Default = 0 };
    private static readonly Option<int> DrawsKey = AnalysisKeys.Draws(100_000);

    private readonly Inputs inputs;
    private readonly Series catches;
    private readonly Assumed[] priors;
    private readonly Prior window;
    private readonly double sigma;
    private readonly int finalYear, drawCount;

    private CatchMsy(Inputs inputs)
    {
        (this.inputs, catches) = (inputs, inputs.UnbrokenCatch(LeastYears));
        double largest = catches.Values.Max();
        var final = ReadAsRange(inputs, FinalKey, () => catches.Values[^1] / largest > 0.5 ? Prior.Uniform(0.3, 0.7) : Prior.Uniform(0.01, 0.4), ceiling: 1);
        window = final.Prior is { } range && (range.Family == PriorFamily.Uniform || inputs.IsAssumed(FinalKey))
            ? Prior.Uniform(Math.Max(0, range.Min), range.Max)
            : throw inputs.Options.Refusal(FinalKey, CatchMsyText.NeedsWindow);
        priors =
        [
            new(Quantities.R, ReadAsRange(inputs, RateKey, () => RateFromResilience(inputs, mediumTop: 1))),
            new(Quantities.B0, ReadAsRange(inputs, CapacityKey, () => Prior.LogUniform(largest, 100 * largest))),
            new(Initial, ReadAsRange(inputs, InitialKey, () => catches.Values[0] / largest < 0.5 ? Prior.Uniform(0.5, 0.9) : Prior.Uniform(0.3, 0.6), ceiling: 1)),
            new(Final, window),
        ];
        (finalYear, sigma, drawCount) = (ReadFinalYear(inputs, catches), inputs.Options.Get(ProcessKey), inputs.Options.Get(DrawsKey));
        CatchOnlyChecks.Review(inputs, catches, InitialKey, FinalKey);
    }

    public static Method Declaration { get; } = new("catch-msy", inputs => new CatchMsy(inputs))
    {
        Title = CatchMsyText.Title,
        Summary = CatchMsyText.Summary,
        Assumptions = [CatchOnlyText.Schaefer, CatchOnlyText.ConstantProductivity],
        Limits = [CatchOnlyText.StatusIsAssumed, CatchOnlyText.Landings],
        Citation = "Martell and Froese 2013, Fish and Fisheries 14: 504-514.",
        RequiredTables = [Tables.Catch],
        OptionalBiology = [Biology.Resilience],
        Options = [RateKey, CapacityKey, InitialKey, FinalKey, FinalYear, ProcessKey, DrawsKey],
        Quantities = [Quantities.R, .. StockPaths.Reported, Quantities.AcceptedShare],
        Abilities = Abilities.Status | Abilities.Projection | Abilities.Retrospective,
        Basis = Basis.CatchOnly,
    };

    public IReadOnlyList<Quantity> Compared => StockPaths.Compared;

    public void Run(Findings findings)
    {
        var errors = new ErrorTable(sigma);
        var sieve = new Sieve(priors, [], catches.Count + 1).Run(inputs, findings, drawCount, (batch, random) => Test(batch, errors, random));
        double[] rate = sieve[Quantities.R];
        var paths = StockPaths.OfSchaefer(findings, catches, sieve, (draw, depletion, _, taken, random) =>
            (depletion + (rate[draw] * depletion * (1 - depletion)) - taken) * errors[ErrorTable.NextPlace(random)]);
        findings.Add(Quantities.AcceptedShare, sieve.Tally.Share(Rejection.None));
        paths.AddYears(findings);
        paths.Lead(findings, inputs.Random);
        var (capacity, prior) = (findings.Find(Quantities.B0)!.Summary, priors.Of(Quantities.B0));
        if (capacity.Lower <= 1.02 * prior.Min || capacity.Upper >= 0.98 * prior.Max)
        {
            findings.Warn(CatchMsyText.CapacityAtBound(capacity.Lower <= 1.02 * prior.Min ? prior.Min : prior.Max));
        }

        CatchOnlySkill.Tell(findings);
        CatchOnlyFigures.Show(findings, catches, sieve, finalYear, Quantities.R);
    }

    // d_(t+1) = [d_t + r·d_t·(1 − d_t) − C_t/K]·exp(ε). A stock that collapses stays at 0.
    private void Test(Batch batch, ErrorTable errors, RandomStream random)
    {
        Span<double> inverse = stackalloc double[Batch.Size];
        System.Numerics.Tensors.TensorPrimitives.Reciprocal(batch[Quantities.B0], inverse);
        Span<Vector<double>> rates = Batch.Lanes(batch[Quantities.R]), scales = Batch.Lanes(inverse), starts = Batch.Lanes(batch[Initial]), last = Batch.Lanes(batch.Depletion(0));
        var factors = errors.From(ErrorTable.NextPlace(random));
        for (int i = 0; i < last.Length; i++)
        {
            last[i] = starts[i] * factors[i];
        }

        for (int t = 0; t < catches.Count; t++)
        {
            var next = Batch.Lanes(batch.Depletion(t + 1));
            var taken = new Vector<double>(catches.Values[t]);
            factors = errors.From(ErrorTable.NextPlace(random));
            for (int i = 0; i < next.Length; i++)
            {
                next[i] = Vector.MaxNative((last[i] + (rates[i] * last[i] * (Vector<double>.One - last[i])) - (taken * scales[i])) * factors[i], Vector<double>.Zero);
            }

            last = next;
        }

        double[] reached = batch[Final];
        batch.Depletion(catches.Count).CopyTo(batch.Margins);
        batch.Depletion(finalYear).CopyTo(reached);
        batch.RejectOutsideCapacity();
        batch.Reject(Rejection.FinalTooLow, draw => reached[draw] < window.Min);
        batch.Reject(Rejection.FinalTooHigh, draw => reached[draw] > window.Max);
    }
}
