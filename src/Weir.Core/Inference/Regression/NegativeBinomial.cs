using MathNet.Numerics;

namespace Weir.Inference;

/// <summary>Maximises a negative binomial likelihood in β and θ by turns, which is quick because the two are nearly orthogonal.</summary>
internal static class NegativeBinomial
{
    private const double LeastTheta = 1e-8;
    private const double MostTheta = 1e6;
    private const int MostRounds = 200;

    /// <summary>The Poisson fit itself, if the likelihood still rises at θ = 10⁶; null if the turns do not settle.</summary>
    public static Glm? From(Glm poisson)
    {
        KeyValuePair<double, int>[] counts = [.. poisson.Response.CountBy(count => count)];
        var fit = poisson;
        double logTheta = 0, least = Math.Log(LeastTheta), most = Math.Log(MostTheta);
        for (int round = 0; round < MostRounds; round++)
        {
            double Slope(double at) => Score(fit, counts, Math.Exp(at));

            // Walks uphill from the last θ, in lengthening steps, until the slope turns.
            double sign = Slope(logTheta) > 0 ? 1 : -1, near = logTheta, far = logTheta;
            for (double step = round == 0 ? 1 : 0.05; far == near || sign * Slope(far) > 0; step *= 2)
            {
                if (far == (sign > 0 ? most : least))
                {
                    return sign > 0 ? poisson : null;
                }

                (near, far) = (far, Math.Clamp(far + (sign * step), least, most));
            }

            double next = MathNet.Numerics.RootFinding.Brent.TryFindRoot(Slope, Math.Min(near, far), Math.Max(near, far), 1e-8, 100, out double root) ? root : (near + far) / 2;
            var before = fit;
            fit = fit.Under(new NegativeBinomialFamily(Math.Exp(next)));
            if (round > 0 && (Math.Abs(next - logTheta) < 1e-6 || fit.LogLikelihood - before.LogLikelihood < 1e-9))
            {
                return fit;
            }

            logTheta = next;
        }

        return null;
    }

    // ∂ℓ/∂θ = Σ ψ(y + θ) − ψ(θ) − ln(1 + μ/θ) + (μ − y)/(θ + μ). For a small y the digammas' difference is a sum, which stays exact at a large θ.
    private static double Score(Glm fit, KeyValuePair<double, int>[] counts, double theta)
    {
        double sum = counts.Sum(same => same.Value * (same.Key <= 100
            ? Enumerable.Range(0, (int)same.Key).Sum(step => 1 / (theta + step))
            : SpecialFunctions.DiGamma(same.Key + theta) - SpecialFunctions.DiGamma(theta)));
        for (int row = 0; row < fit.Means.Length; row++)
        {
            sum += ((fit.Means[row] - fit.Response[row]) / (theta + fit.Means[row])) - Math.Log(1 + (fit.Means[row] / theta));
        }

        return sum;
    }
}
