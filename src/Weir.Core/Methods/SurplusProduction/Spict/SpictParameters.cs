using Weir.Inference;
using Weir.Population;
using static Weir.Inference.Expr;

namespace Weir.Methods.SurplusProduction;

/// <summary>SPiCT's θ. The catchabilities and the indices' errors are by series.</summary>
internal sealed record SpictParameters(ProductionCurve Curve, Expr Catchabilities, Expr IndexErrors, Expr ProcessError, Expr FishingError, Expr CatchError)
{
    /// <summary>B_MSY, F_MSY and MSY without process error.</summary>
    public Expr Deterministic => Concat(Curve.BiomassAtMsy, Curve.RateAtMsy, Curve.Msy);

    /// <summary>The same three, corrected for it (Bordet and Rivest's approximation, as Pedersen and Berg give it).</summary>
    public Expr Stochastic
    {
        get
        {
            Expr f = Curve.RateAtMsy, n = Curve.Shape, variance = Square(ProcessError);
            return Concat(
                Curve.BiomassAtMsy * (1 - (variance * (1 + (f * (n - 2) / 2)) / (f * Square(2 - f)))),
                f - (variance * (n - 1) * (1 - f) / Square(2 - f)),
                Curve.Msy * (1 - (variance * (n / 2) / (1 - Square(1 - f)))));
        }
    }

    /// <summary>Where a search starts ln B and ln F: B = K/2 and F = 0.2 r.</summary>
    public Expr FirstStates => Log(Concat(Curve.Capacity / 2, 0.2 * Curve.Rate));

    /// <summary>Declares them, with their priors and those of their ratios.</summary>
    public static SpictParameters Estimated(Model model, SpictSettings settings)
    {
        Expr shape = model.Estimated("shape", settings.Shape), capacity = model.Estimated("b0", settings.Capacity), msy = model.Estimated("msy", settings.Msy);
        var declared = new SpictParameters(
            new(msy * shape / (capacity * ProductionCurve.PeakShare(shape)), capacity, shape),
            Concat(settings.Indices.Select((series, j) => model.Estimated($"q {series.Name}", settings.Catchabilities[j]))),
            Concat(settings.Indices.Select(series => model.Estimated($"sigma_obs {series.Name}", settings.Observation))),
            model.Estimated("sigma_process", settings.Process),
            model.Estimated("sigma_f", settings.Fishing),
            model.Estimated("sigma_catch", settings.CatchError));
        model.AddPrior(settings.IndexRatio, declared.IndexErrors / declared.ProcessError);
        model.AddPrior(settings.CatchRatio, declared.CatchError / declared.FishingError);
        model.AddPrior(settings.Rate, declared.Curve.Rate);
        return declared;
    }

    /// <summary>As constants, at their estimates.</summary>
    public SpictParameters At(LikelihoodFit fit)
    {
        double[] values = fit.Values(Concat(Curve.Rate, Curve.Capacity, Curve.Shape, ProcessError, FishingError, CatchError));
        return new(new(values[0], values[1], values[2]), fit.Values(Catchabilities), fit.Values(IndexErrors), values[3], values[4], values[5]);
    }

    /// <summary>b + (G(B/K) − F − σ²/2)·h.</summary>
    public Expr NextLogBiomass(Expr logBiomass, Expr fishing, int steps) =>
        logBiomass + ((Curve.GrowthRate(logBiomass - Log(Curve.Capacity)) - fishing - (Square(ProcessError) / 2)) / steps);
}
