using System.Numerics;
using Weir.Inference;
using Weir.Results;
using Weir.Stocks;
using static Weir.Methods.CatchOnly.CatchOnlyKeys;

namespace Weir.Methods.CatchOnly;

/// <summary>The optimised catch-only model (Zhou et al. 2018).</summary>
internal sealed class Ocom : IPeelable
{
    private static readonly Option<Parameter> RateKey = new("r", Positive, StockText.IntrinsicRate) { DefaultRule = OcomText.RateDefault };
    private static readonly Option<Parameter> FinalKey = new(Final.Name, Share, StockText.FinalDepletion) { DefaultRule = OcomText.FinalDefault };

    private readonly Inputs inputs;
    private readonly Series catches;
    private readonly Assumed[] priors;
    private readonly int finalYear, drawCount;

    private Ocom(Inputs inputs)
    {
        (this.inputs, catches) = (inputs, inputs.UnbrokenCatch(LeastYears));
        (finalYear, drawCount) = (ReadFinalYear(inputs, catches), inputs.Options.Get(DrawCount));
        priors =
        [
            new(Quantities.R, inputs.Options.Get(RateKey, () => RateFromMortality())),
            new(Initial, inputs.Options.Get(UnfishedStart)),
            new(Final, inputs.Options.Get(FinalKey, () => DepletionFromTrees())),
        ];
        CatchOnlyChecks.Review(inputs, catches, FinalKey);
        CatchOnlyChecks.ReviewUnfishedStart(inputs, catches, priors.Of(Initial));
    }

    public static Method Declaration { get; } = new("ocom", inputs => new Ocom(inputs))
    {
        Title = OcomText.Title,
        Summary = OcomText.Summary,
        Assumptions = [CatchOnlyText.Schaefer, CatchOnlyText.ConstantProductivity, OcomText.BonyFish],
        Limits = [CatchOnlyText.StatusIsAssumed, CatchOnlyText.Landings],
        Citation = "Zhou, Punt, Smith, Ye, Haddon, Dichmont and Smith 2018, ICES J. Mar. Sci. 75: 964-976.",
        RequiredTables = [Tables.Catch],
        OptionalBiology = [Biology.NaturalMortality],
        Options = [RateKey, UnfishedStart, FinalKey, FinalYear, DrawCount],
        Quantities = [Quantities.R, .. StockPaths.Reported, Quantities.AcceptedShare],
        Abilities = Abilities.Status | Abilities.Projection | Abilities.Retrospective,
        Basis = Basis.CatchOnly,
    };

    public IReadOnlyList<Quantity> Compared => StockPaths.Compared;

    /// <summary>The default final depletion: half of the B/B_MSY that the trees predict, with their error.</summary>
    public static Prior DepletionFrom(BoostedTrees trees, ReadOnlySpan<double> catches) =>
        Prior.LogNormal(Math.Exp(trees.Predict(CatchShape.Of(catches))) / 2, trees.Sigma).Truncated(0.01, 1);

    public void Run(Findings findings)
    {
        var sieve = new Sieve(priors, [Quantities.B0], catches.Count + 1).Run(inputs, findings, drawCount, (batch, _) => Test(batch));
        double[] rate = sieve[Quantities.R];
        var paths = StockPaths.OfSchaefer(findings, catches, sieve, (draw, depletion, _, taken, _) => Next(new(depletion), new(rate[draw]), new(taken))[0]);
        findings.Add(Quantities.AcceptedShare, sieve.Tally.Share(Rejection.None));
        paths.AddYears(findings);
        paths.Lead(findings, inputs.Random);
        CatchOnlySkill.Tell(findings);
        CatchOnlyFigures.Show(findings, catches, sieve, finalYear, Quantities.R);
    }

    // d_(t+1) = min(1, d_t + r·d_t·(1 − d_t) − C_t/K). A stock that collapses stays at 0.
    private static Vector<double> Next(Vector<double> depletion, Vector<double> rate, Vector<double> taken) =>
        Vector.ClampNative(depletion + (rate * depletion * (Vector<double>.One - depletion)) - taken, Vector<double>.Zero, Vector<double>.One);

    // The authors' log SD is the SD of ln M scaled by 1.732, as if it were no logarithm; their published results rest on it.
    private Prior RateFromMortality() => inputs.Biology.Has(Biology.NaturalMortality)
        ? Prior.LogNormal(1.732 * inputs.Biology.Drawable(Biology.NaturalMortality).Typical, 0.833)
        : throw inputs.Refusal(OcomText.NeedsMortality);

    private Prior DepletionFromTrees()
    {
        int first = CatchShape.FirstPredicted(catches.Values);
        return finalYear >= first && finalYear < catches.Count
            ? DepletionFrom(BoostedTrees.Shipped, catches.Values.AsSpan(0, finalYear + 1))
            : throw inputs.Options.Refusal(FinalYear, OcomText.NoPrediction(catches.Years[first], catches.Span.Last));
    }

    private void Test(Batch batch)
    {
        double largest = catches.Values.Max();
        double[] capacity = batch[Quantities.B0];
        System.Numerics.Tensors.TensorPrimitives.Min<double>(batch[Initial], 1, batch.Depletion(0));
        CapacitySearch.Solve(batch, largest, 200 * largest, finalYear, () => Reduce(batch));
        batch.Reject(Rejection.Collapsed, draw => !(batch.Margins[draw] > 0));
        CapacitySearch.RejectMisses(batch, finalYear);
        batch.Reject(Rejection.CapacityAtBound, draw => capacity[draw] < 1.01 * largest || capacity[draw] > 198 * largest);
    }

    // The margin is what a year's catch leaves of the stock at its start.
    private void Reduce(Batch batch)
    {
        Span<double> inverse = stackalloc double[Batch.Size];
        System.Numerics.Tensors.TensorPrimitives.Reciprocal(batch[Quantities.B0], inverse);
        Array.Fill(batch.Margins, 1);
        Span<Vector<double>> rates = Batch.Lanes(batch[Quantities.R]), scales = Batch.Lanes(inverse), margins = Batch.Lanes(batch.Margins);
        for (int t = 0; t < catches.Count; t++)
        {
            Span<Vector<double>> last = Batch.Lanes(batch.Depletion(t)), next = Batch.Lanes(batch.Depletion(t + 1));
            var amount = new Vector<double>(catches.Values[t]);
            for (int i = 0; i < next.Length; i++)
            {
                var taken = amount * scales[i];
                margins[i] = Vector.MinNative(margins[i], last[i] - taken);
                next[i] = Next(last[i], rates[i], taken);
            }
        }
    }
}
