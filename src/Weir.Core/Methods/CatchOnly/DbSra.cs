using System.Numerics;
using Weir.Inference;
using Weir.Results;
using Weir.Stocks;
using static Weir.Methods.CatchOnly.CatchOnlyKeys;

namespace Weir.Methods.CatchOnly;

/// <summary>Depletion-based stock reduction analysis (Dick and MacCall 2011).</summary>
internal sealed class DbSra : IPeelable
{
    private static readonly Quantity OverfishingLimit = new("overfishing_limit", DbSraText.OverfishingLimit, Unit.Catch);

    private readonly Inputs inputs;
    private readonly Series catches;
    private readonly Assumed[] priors;
    private readonly int delay, finalYear, drawCount;

    private DbSra(Inputs inputs)
    {
        (this.inputs, catches, priors) = (inputs, inputs.UnbrokenCatch(LeastYears), ReadFromMortality(inputs));
        (finalYear, drawCount) = (ReadFinalYear(inputs, catches), inputs.Options.Get(DrawCount));
        var maturity = inputs.Biology.Drawable(Biology.AgeMaturity);
        delay = Math.Max(1, (int)Math.Round(maturity.Typical, MidpointRounding.AwayFromZero));
        if (!maturity.IsFixed)
        {
            inputs.Warn(DbSraText.MedianMaturity(delay));
        }

        CatchOnlyChecks.Review(inputs, catches);
        CatchOnlyChecks.ReviewUnfishedStart(inputs, catches, priors.Of(Initial));
    }

    public static Method Declaration { get; } = new("db-sra", inputs => new DbSra(inputs))
    {
        Title = DbSraText.Title,
        Summary = DbSraText.Summary,
        Assumptions = [DbSraText.WholeHistory, CatchOnlyText.ConstantProductivity],
        Limits = [CatchOnlyText.StatusIsAssumed, CatchOnlyText.Landings],
        Citation = "Dick and MacCall 2011, Fish. Res. 110: 331-341.",
        RequiredTables = [Tables.Catch],
        RequiredBiology = [Biology.NaturalMortality, Biology.AgeMaturity],
        Options = [.. FromMortality, FinalYear],
        Quantities = [.. StockPaths.Reported, OverfishingLimit, Quantities.AcceptedShare],
        Abilities = Abilities.Status | Abilities.Projection | Abilities.Retrospective,
        Basis = Basis.CatchOnly,
    };

    public IReadOnlyList<Quantity> Compared => StockPaths.Compared;

    public void Run(Findings findings)
    {
        var sieve = new Sieve(priors, [Quantities.B0, Quantities.FMsy, Quantities.UMsy], catches.Count + 1).Run(inputs, findings, drawCount, (batch, _) => Test(batch));
        Draws capacity = new(sieve[Quantities.B0]), rate = new(sieve[Quantities.UMsy]), peak = capacity.Times(new Draws(sieve[PeakShare]));
        findings.Add(Quantities.B0, capacity);
        findings.Add(Quantities.Msy, peak.Times(rate));
        findings.Add(Quantities.BMsy, peak);
        findings.Add(Quantities.FMsy, new Draws(sieve[Quantities.FMsy]));
        findings.Add(Quantities.UMsy, rate);
        findings.Add(OverfishingLimit, rate.Times(capacity).Times(new Draws(sieve.Depletion[^1], rate.Count)), year: catches.Span.Last + 1);
        findings.Add(Quantities.AcceptedShare, sieve.Tally.Share(Rejection.None));
        if (sieve.Tally.Share(Rejection.None) is < 0.5 and var share)
        {
            findings.Warn(DbSraText.MostRejected(share));
        }

        var production = new Lazy<HybridProduction>(() => new(sieve[PeakShare], rate.Values));
        var paths = new StockPaths(catches, capacity.Values, rate.Values, sieve.Depletion, (draw, depletion, delayed, taken, _) => depletion + production.Value.At(draw, delayed) - taken)
        {
            PeakShare = sieve[PeakShare],
            Delay = delay,
        };
        paths.AddYears(findings);
        paths.Lead(findings, inputs.Random);
        CatchOnlyFigures.Show(findings, catches, sieve, finalYear, Quantities.UMsy);
    }

    private void Test(Batch batch)
    {
        double[] mortality = batch[Quantities.NaturalMortality], ratio = batch[RateOverMortality], fishing = batch[Quantities.FMsy], rate = batch[Quantities.UMsy];
        for (int draw = 0; draw < Batch.Size; draw++)
        {
            fishing[draw] = ratio[draw] * mortality[draw];
            rate[draw] = fishing[draw] / (fishing[draw] + mortality[draw]) * (1 - Math.Exp(-fishing[draw] - mortality[draw]));
        }

        var production = new HybridProduction(batch[PeakShare], rate);
        double largest = catches.Values.Max();
        CapacitySearch.Solve(batch, largest, 1000 * largest, finalYear, () => Reduce(batch, production));
        batch.RejectOutsideCapacity();
        CapacitySearch.RejectMisses(batch, finalYear);
    }

    // d_t = d_(t−1) + P(d_(t−a)) − C_(t−1)/K, where d is d_1 before the first year.
    private void Reduce(Batch batch, HybridProduction production)
    {
        Span<double> produced = stackalloc double[Batch.Size], inverse = stackalloc double[Batch.Size];
        System.Numerics.Tensors.TensorPrimitives.Reciprocal(batch[Quantities.B0], inverse);
        batch[Initial].CopyTo(batch.Depletion(0));
        batch[Initial].CopyTo(batch.Margins, 0);
        Span<Vector<double>> gains = Batch.Lanes(produced), scales = Batch.Lanes(inverse), margins = Batch.Lanes(batch.Margins);
        for (int t = 1; t <= catches.Count; t++)
        {
            if (t == 1 || t > delay)
            {
                production.Fill(batch.Depletion(Math.Max(0, t - delay)), produced);
            }

            Span<Vector<double>> last = Batch.Lanes(batch.Depletion(t - 1)), next = Batch.Lanes(batch.Depletion(t));
            var taken = new Vector<double>(catches.Values[t - 1]);
            for (int i = 0; i < next.Length; i++)
            {
                next[i] = last[i] + gains[i] - (taken * scales[i]);
                margins[i] = Vector.MinNative(margins[i], next[i]);
            }
        }
    }
}
