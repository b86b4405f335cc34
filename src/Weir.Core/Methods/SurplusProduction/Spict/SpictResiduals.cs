using Weir.Inference;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.SurplusProduction;

internal sealed record SpictResidual(SpictObservation Observation, double Value);

/// <summary>
/// One-step-ahead residuals. With L_k the Laplace objective of the first k observations, Δ = L_k − L_k−1 and γ its slope in the
/// k-th, z² exp(z²) = γ² exp(2Δ)/2π. Points past the data change nothing, so each decade has a grid that ends with it.
/// </summary>
internal static class SpictResiduals
{
    /// <summary>In a longer series a decade's grid starts with the decade before, and all that is earlier enters as a normal prior on its first states.</summary>
    public const int LongestExact = 100;

    private const int Decade = 10;

    /// <summary>In order of time.</summary>
    public static List<SpictResidual> Of(LikelihoodFit fit, SpictModel stock, SpictSettings settings, bool exact, CancellationToken cancellation)
    {
        var parameters = stock.Parameters.At(fit);
        double[] states = fit.Values(stock.States);
        int PlaceOf(int year, int first) => 2 * (year - first) * settings.Steps;
        var residuals = new List<SpictResidual>();
        Filtered? known = null;
        foreach (int[] decade in stock.Observations.Select(observation => observation.Year).Distinct().Order().Skip(1).Chunk(Decade))
        {
            var (model, years) = (new Model(), new YearRange(known?.Year ?? settings.Years.First, decade[^1]));
            var part = new SpictModel(model, settings, parameters, years, states[PlaceOf(years.First, settings.Years.First)..(PlaceOf(years.Last + 1, settings.Years.First) + 2)]);
            if (known is null)
            {
                part.AddInitialPriors();
            }
            else
            {
                model.Add(known.LogDensity(part.LogBiomass[0], part.LogFishing[0]));
            }

            var (laplace, solved) = RemoveFrom(decade[0], model, part, residuals, cancellation);
            known = exact || !solved ? known : Filtered.At(decade[0], laplace, PlaceOf(decade[0], years.First));
        }

        return residuals;
    }

    // The observations are removed from the last back, so that each inner search starts near its answer.
    private static (LaplaceObjective Earlier, bool Solved) RemoveFrom(int year, Model model, SpictModel part, List<SpictResidual> residuals, CancellationToken cancellation)
    {
        int count = part.Observations.Length, place = residuals.Count;
        double[] point = [.. part.Observations.Select(observation => Math.Log(observation.Value)), .. Enumerable.Repeat(1.0, count)], gradient = new double[2 * count];
        Expr logarithms = model.Adjustable("logarithms", point[..count]), counted = model.Adjustable("counted", point[count..]);
        model.Add(counted * Distribution.NormalLogDensity(logarithms, part.LogPredicted, part.LogErrors));
        var laplace = LaplaceObjective.Of(model);
        double with = laplace.Evaluate(point, gradient);
        foreach (var (index, observation) in part.Observations.Index().OrderBy(entry => entry.Item.Time).Reverse().TakeWhile(entry => entry.Item.Year >= year))
        {
            cancellation.ThrowIfCancellationRequested();
            double slope = gradient[index];
            point[count + index] = 0;
            laplace.Forget();
            double without = laplace.Evaluate(point, gradient), logRight = (2 * (Math.Log(Math.Abs(slope)) + with - without)) - Math.Log(Math.Tau);
            if (!double.IsNaN(logRight))
            {
                residuals.Insert(place, new(observation, Math.Sign(slope) * Roots.Bisect(z => (2 * Math.Log(z)) + (z * z) < logRight, 0, 100, 1e-10)));
            }

            with = without;
        }

        return (laplace, double.IsFinite(with));
    }

    // The normal distribution of ln B and ln F on a 1 January, given the observations of the years before.
    private sealed record Filtered(int Year, double[] Means, double BiomassVariance, double Covariance, double FishingVariance)
    {
        public static Filtered At(int year, LaplaceObjective laplace, int place)
        {
            var inverse = laplace.Curvature.BandOfInverse();
            return new(year, laplace.Point[^inverse.Size..].Slice(place, 2).ToArray(), inverse[place, place], inverse[place + 1, place], inverse[place + 1, place + 1]);
        }

        public Expr LogDensity(Expr logBiomass, Expr logFishing) =>
            Distribution.NormalLogDensity(logBiomass, Means[0], Sqrt(BiomassVariance))
            + Distribution.NormalLogDensity(logFishing, Means[1] + (Covariance / BiomassVariance * (logBiomass - Means[0])), Sqrt(FishingVariance - (Covariance * Covariance / BiomassVariance)));
    }
}
