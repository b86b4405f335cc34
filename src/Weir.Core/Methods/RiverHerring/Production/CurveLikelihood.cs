using Weir.Inference;
using Weir.Population;
using Weir.Results;

namespace Weir.Methods.RiverHerring;

/// <summary>The lognormal likelihood of a stock-recruit curve, in which ln α is a mean once K is given and σ integrates out.</summary>
internal sealed class CurveLikelihood(CurveShape shape, double[] spawners, double[] recruits)
{
    // A K this many times beyond the spawners bends the curve by less than any data could show.
    private const double Unbounded = 1e4;
    private const double PriorTail = 1e-12;

    private readonly Expr logRatios = Expr.Log((Expr)recruits / spawners);

    public int Count => spawners.Length;

    /// <summary>The best ln α for one K, and its residual sum of squares.</summary>
    public Slice At(double logHalfSaturation)
    {
        var logAlphas = logRatios + SpawnerCurve.Crowding(shape, (Expr)spawners * Math.Exp(-logHalfSaturation));
        var mean = Expr.Mean(logAlphas);
        return new(Count, mean.Value, Expr.Sum(Expr.Square(logAlphas - mean)).Value);
    }

    /// <summary>The best ln K. Fails if there is none.</summary>
    public double Search()
    {
        double least = Math.Log(spawners.Min() / Unbounded), most = Math.Log(spawners.Max() * Unbounded);
        double best = Roots.Peak(logHalf => -At(logHalf).LeastSquares, least - 1, most + 1, steps: 120);
        return best < least ? throw new AnalysisFailedException(SpawnerProductionText.FlatRecruitment)
            : best > most ? throw new AnalysisFailedException(SpawnerProductionText.NoDensityDependence)
            : best;
    }

    /// <summary>
    /// Independent draws of the median curve and of σ. Flat in ln σ, the posterior of α and K is prior × SS^(−n/2), which is taken on
    /// a grid in their logs; σ² given them is SS/χ²_n.
    /// </summary>
    public (SpawnerCurve Curve, double Sigma)[] Draw(Prior alpha, Prior halfSaturation, int count, RandomStream random, Workers workers)
    {
        static double LogDensity(Prior prior, double logValue) => Math.Log(prior.Density(Math.Exp(logValue))) + logValue;
        static (double, double) Range(Prior prior) => (Math.Log(Math.Max(prior.Quantile(PriorTail), 1e-15 * prior.Median)), Math.Log(prior.Quantile(1 - PriorTail)));
        var (leastAlpha, mostAlpha) = Range(alpha);
        var (leastHalf, mostHalf) = Range(halfSaturation);
        var known = new Dictionary<double, (Slice Slice, GridDensity Density)>();
        (Slice Slice, GridDensity Density) Given(double logHalf)
        {
            if (!known.TryGetValue(logHalf, out var given))
            {
                var slice = At(logHalf);
                known[logHalf] = given = (slice, new(logAlpha => LogDensity(alpha, logAlpha) + slice.LogLikelihood(logAlpha), leastAlpha, mostAlpha));
            }

            return given;
        }

        var marginal = new GridDensity(logHalf => LogDensity(halfSaturation, logHalf) + Given(logHalf).Density.LogMass, leastHalf, mostHalf);
        var conditionals = double.IsFinite(marginal.LogMass) ? marginal.AtCells(Given) : throw new AnalysisFailedException(FitText.NoPosterior);
        var draws = new (SpawnerCurve, double)[count];
        workers.MapBlocks(count, 4096, random, (stream, first, length) =>
        {
            for (int draw = first; draw < first + length; draw++)
            {
                var (logHalf, cell) = marginal.Draw(stream);
                double logAlpha = conditionals[cell].Density.Draw(stream).Value;
                double chiSquare = MathNet.Numerics.Distributions.Gamma.Sample(stream, Count / 2.0, 0.5);
                draws[draw] = (new(shape, Math.Exp(logAlpha), Math.Exp(logHalf)), Math.Sqrt(conditionals[cell].Slice.Squares(logAlpha) / chiSquare));
            }

            return length;
        });
        return draws;
    }

    /// <summary>The likelihood at one K.</summary>
    public readonly record struct Slice(int Count, double LogAlpha, double LeastSquares)
    {
        public double Squares(double logAlpha) => LeastSquares + (Count * (logAlpha - LogAlpha) * (logAlpha - LogAlpha));

        /// <summary>Up to a constant, with σ at its best or integrated out.</summary>
        public double LogLikelihood(double logAlpha) => -Count / 2.0 * Math.Log(Squares(logAlpha));
    }
}
