using Weir.Inference;
using Weir.Population;
using static Weir.Inference.Expr;

namespace Weir.Methods.LengthBased;

/// <summary>One year's lengths at equilibrium, in units of L∞ and K (Froese et al. 2018). Only its occupied classes count.</summary>
internal sealed class LbbModel
{
    private const double DirichletWeight = 10_000;

    public LbbModel(Inputs inputs, double[] middles, LengthSample sample, LbbPriors priors, Prior mortality, bool pileUp)
    {
        (Year, Model, Lengths) = (sample.Year, new(inputs) { Name = $"{sample.Year}" }, Gather(middles, sample.Occupied).Values);
        Expr Sampled(string name, Prior prior, double min = 0) => Model.Sampled(name, prior, min: min);
        double steepness = priors.Steepness(sample), fishing = priors.ZOverK - mortality.First;
        Linf = Sampled("linf", Prior.Normal(priors.Linf, priors.LinfSd), min: Lengths[^1]);
        Lc = Sampled("selectivity_50", Prior.Normal(1.02 * priors.Centre, 0.102 * priors.Centre));
        Alpha = Sampled("alpha", Prior.Normal(steepness, 0.025 * steepness));
        MOverK = Sampled("m_over_k", mortality);
        FOverK = Sampled("f_over_k", Prior.LogNormal(fishing > 0 ? fishing : 0.3, 0.5));

        Expr lengths = Lengths, logRoom = Log(Linf - lengths);
        var selectivity = Selection.At((lengths[1..] + lengths[..^1]) / 2);
        var zOverK = MOverK + (FOverK * selectivity);
        var survivors = Exp(RunningSum(zOverK * (logRoom[1..] - logRoom[..^1])));
        var caught = selectivity * (pileUp ? (Concat(1, survivors[..^1]) - survivors) / zOverK : survivors);
        Shares = caught / Sum(caught);

        Expr counts = Gather(sample.Counts, sample.Occupied[1..]);
        FittedShare = Sum(counts).Value / sample.Total;
        Model.Observe(Model.Data(Model.Name, (counts / Sum(counts)).Values), Distribution.Dirichlet(DirichletWeight * Shares));
    }

    public int Year { get; }

    public StockModel Model { get; }

    public double[] Lengths { get; }

    public Expr Linf { get; }

    public Expr Lc { get; }

    public Expr Alpha { get; }

    public Expr MOverK { get; }

    public Expr FOverK { get; }

    public Ogive Selection => new(Lc, Alpha / Linf);

    /// <summary>Of every class but the first, which is not fitted.</summary>
    public Expr Shares { get; }

    /// <summary>The share of the year's fish in those classes.</summary>
    public double FittedShare { get; }

    public Expr Parameters => Concat(Linf, Lc, Alpha, MOverK, FOverK);

    /// <summary>The posterior is far narrower than the priors, so the chains start at its mode and need only a short warm-up.</summary>
    public Posterior Sample(int draws, CancellationToken cancellation)
    {
        var mode = LikelihoodFit.Of(Model, new() { Rough = true, MaxStep = 0.5, Cancellation = cancellation });
        foreach (var block in Model.Blocks)
        {
            mode.ValuesOf(block.Name)!.CopyTo(block.Start, 0);
        }

        return Model.Sample(new(draws) { Warmup = 150, Jitter = 0.05, Acceptance = 0.8 });
    }
}
