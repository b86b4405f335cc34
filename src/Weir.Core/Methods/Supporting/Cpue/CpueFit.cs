using Weir.Inference;
using Sampling = MathNet.Numerics.Distributions;

namespace Weir.Methods.Supporting;

internal enum CpueDistribution
{
    Poisson,
    NegativeBinomial,
    DeltaLognormal,
}

/// <summary>A GLM of some of the logbook's rows, whose variances are multiplied by <paramref name="Scale"/>.</summary>
internal sealed record CpuePart(CpueDesign Model, int[] Rows, Glm Glm, double Scale = 1)
{
    public MarginalMeans Means => field ??= new(Model, Glm.Design);

    public static CpuePart Of(CpueDesign model, int[] rows, GlmFamily family, Func<int, double> response, Func<int, double>? offset = null) =>
        new(model, rows, new(model.Matrix.Take(rows), [.. rows.Select(response)], family, offset is null ? null : [.. rows.Select(offset)]));

    public (double Value, double Variance) Estimate(double[] contrast) => Glm.Estimate(contrast) is var (value, variance) ? (value, variance * Scale) : default;

    /// <summary>η_y and its variance; null for a year none of whose rows was fitted.</summary>
    public (double Value, double Variance)? OfYear(int level) => Means.LevelsOf(Model.Year).Contains(level) ? Estimate(Means.Contrast(Model.Year, level)) : null;
}

/// <summary>One model under one distribution.</summary>
/// <param name="Distribution">The distribution.</param>
/// <param name="Rate">The fit of the counts, or of the positive catches.</param>
/// <param name="Presence">The delta model's fit of whether anything was caught.</param>
/// <param name="LogLikelihood">With every constant.</param>
/// <param name="Parameters">The ranks, and θ or σ.</param>
internal sealed record CpueFit(CpueDistribution Distribution, CpuePart Rate, CpuePart? Presence, double LogLikelihood, int Parameters)
{
    public CpueDesign Model => Rate.Model;

    public string Name => NameOf(Distribution, Model);

    public double Aic => 2 * (Parameters - LogLikelihood);

    /// <summary>NaN unless the counts are overdispersed.</summary>
    public double Theta => (Rate.Glm.Family as NegativeBinomialFamily)?.Theta ?? double.NaN;

    public static string NameOf(CpueDistribution distribution, CpueDesign model) => $"{Spelling.Identifier(distribution)}: {model.Formula.Written}";

    /// <summary>A fit for each distribution; null where there is none.</summary>
    public static CpueFit?[] Of(Logbook logbook, CpueDesign model, CpueDistribution[] distributions)
    {
        if (distributions is [CpueDistribution.DeltaLognormal])
        {
            return [Delta(logbook, model)];
        }

        var poisson = CpuePart.Of(model, model.FiniteRows(logbook.Catch, 0), new PoissonFamily(), row => logbook.Catch[row], row => Math.Log(logbook.Effort[row]));
        CpueFit? Counts(CpueDistribution distribution, Glm? glm, int extra) =>
            glm is { Converged: true } ? new(distribution, poisson with { Glm = glm }, null, glm.LogLikelihood, model.Matrix.Unweighted.Rank + extra) : null;
        return [.. distributions.Select(one => one == CpueDistribution.Poisson ? Counts(one, poisson.Glm, 0) : Counts(one, NegativeBinomial.From(poisson.Glm), 1))];
    }

    /// <summary>New catches for the logbook's rows. A row that was fitted exactly, as in a cell of zeros, stays empty or not as it was.</summary>
    public double[] Simulate(Logbook logbook, RandomStream random)
    {
        var (part, catches) = (Presence ?? Rate, (double[])logbook.Catch.Clone());
        foreach (var (row, mean) in part.Rows.Zip(part.Glm.Means))
        {
            catches[row] = Presence is not null ? (random.NextDouble() < mean ? 1 : 0)
                : Sampling.Poisson.Sample(random, Math.Max(1e-300, double.IsNaN(Theta) ? mean : mean * Sampling.Gamma.Sample(random, Theta, Theta)));
        }

        return Presence is null
            ? catches
            : [.. Model.Matrix.Times(Rate.Glm.Coefficients).Select((logRate, row) => catches[row] > 0 ? logbook.Effort[row] * Math.Exp(logRate + (Math.Sqrt(Rate.Scale) * random.NextNormal())) : 0)];
    }

    // The likelihood is of the catch itself, so that of its logarithm loses Σ ln(catch).
    private static CpueFit? Delta(Logbook logbook, CpueDesign model)
    {
        double[] present = Array.ConvertAll(logbook.Catch, caught => caught > 0 ? 1.0 : 0);
        int[] positive = [.. Enumerable.Range(0, present.Length).Where(row => present[row] > 0)];
        var presence = CpuePart.Of(model, model.FiniteRows(present, 0, 1), new BernoulliFamily(), row => present[row]);
        var rate = CpuePart.Of(model, positive, new NormalFamily(), row => Math.Log(logbook.Catch[row] / logbook.Effort[row]));
        int rank = rate.Glm.Design.Unweighted.Rank, count = positive.Length;
        double squares = -2 * rate.Glm.Kernel;
        double ofRate = (-count / 2.0 * (Math.Log(Math.Tau * squares / count) + 1)) - positive.Sum(row => Math.Log(logbook.Catch[row]));
        return presence.Glm.Converged && count > rank && squares > 1e-20 * count
            ? new(CpueDistribution.DeltaLognormal, rate with { Scale = squares / (count - rank) }, presence, presence.Glm.LogLikelihood + ofRate, model.Matrix.Unweighted.Rank + rank + 1)
            : null;
    }
}
