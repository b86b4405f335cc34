using Weir.Inference;
using Weir.Population;
using static Weir.Inference.Expr;

namespace Weir.Methods.Salmon;

/// <summary>The likelihood of several rivers' cohorts, as each river's sum of squared errors: ε = ln R − ln f(S) is normal with the marginal SD σ.</summary>
internal sealed record RecruitErrors(Expr Counts, Expr Squares, Expr LogVarianceShares)
{
    public static RecruitErrors Of(RiverRecruits[] rivers, RecruitCurve curve, Expr correlation)
    {
        Expr counts = Array.ConvertAll(rivers, river => (double)river.Count);
        if (curve.IsRicker && correlation.Is(0))
        {
            return new(counts, RickerSquares(rivers, curve, counts), 0);
        }

        Expr errors = (Expr)rivers.SelectMany(LogRatios).ToArray() - LogProductivity(rivers, curve);
        if (correlation.Is(0))
        {
            return new(counts, SumByRiver(Square(errors), rivers), 0);
        }

        // g years after the last cohort, ε ~ N(ρ^g ε_last, σ²(1 − ρ^2g)).
        int[] gaps = Gaps(rivers), distinct = [.. gaps.Distinct()], kinds = Array.ConvertAll(gaps, gap => Array.IndexOf(distinct, gap));
        Expr carried = Concat(distinct.Select(gap => gap == 0 ? 0 : Power(correlation, gap))), share = 1 - Square(carried);
        Expr innovations = errors - (Gather(carried, kinds) * Concat(0, errors[..^1]));
        return new(counts, SumByRiver(Square(innovations) * Gather(1 / share, kinds), rivers), Dot(Scatter(1, kinds, distinct.Length), Log(share)));
    }

    /// <summary>The same errors as a distribution of the recruits, river after river, from which a self-test draws.</summary>
    public static Distribution OfRecruits(RiverRecruits[] rivers, RecruitCurve curve, Expr sigma, Expr correlation)
    {
        int[] gaps = Gaps(rivers), owners = Owners(rivers);
        double[] spawners = [.. rivers.SelectMany(river => river.Spawners)];
        double[] Draw(double[] logProductivity, double[] sigmas, double rho, RandomStream random)
        {
            double[] recruits = new double[gaps.Length];
            double error = 0;
            for (int cohort = 0; cohort < recruits.Length; cohort++)
            {
                double carried = gaps[cohort] == 0 ? 0 : Math.Pow(rho, gaps[cohort]);
                error = (carried * error) + (sigmas[owners[cohort]] * Math.Sqrt(1 - (carried * carried)) * random.NextNormal());
                recruits[cohort] = spawners[cohort] * Math.Exp(logProductivity[cohort] + error);
            }

            return recruits;
        }

        return new(
            recruits => Of(WithRecruits(rivers, recruits), curve, correlation).LogLikelihood(-2 * Log(sigma)),
            [LogProductivity(rivers, curve), sigma, correlation],
            (values, _, random) => Draw(values[0], values[1], values[2][0], random));
    }

    /// <summary>The rivers with other recruits, given river after river.</summary>
    public static RiverRecruits[] WithRecruits(RiverRecruits[] rivers, double[] recruits) =>
        [.. rivers.Zip(recruits.Cut(rivers.Select(river => river.Count)), (river, own) => river with { Recruits = own })];

    /// <summary>ln(R/S).</summary>
    public static double[] LogRatios(RiverRecruits river) => [.. river.Recruits.Zip(river.Spawners, (recruits, spawners) => Math.Log(recruits / spawners))];

    /// <summary>Up to a constant, given each river's ln(1/σ²).</summary>
    public Expr LogLikelihood(Expr logPrecision) => 0.5 * (Sum((Counts * logPrecision) - (Exp(logPrecision) * Squares)) - LogVarianceShares);

    // Ricker's ln(R/S) is a line in S, so a river's data come down to its least-squares line: Σε² = least + n·(gap at the mean S)² + S_xx·(gap in slope)².
    private static Expr RickerSquares(RiverRecruits[] rivers, RecruitCurve curve, Expr counts)
    {
        var lines = Array.ConvertAll(rivers, river =>
        {
            double[] ratios = LogRatios(river);
            double centre = river.Spawners.Average(), level = ratios.Average(), spread = river.Spawners.Sum(spawners => Math.Pow(spawners - centre, 2));
            double slope = spread > 0 ? new LineFit(river.Spawners, ratios).Slope : 0;
            return (Centre: centre, Level: level, Spread: spread, Slope: slope, Least: river.Spawners.Zip(ratios, (spawners, ratio) => Math.Pow(ratio - level - (slope * (spawners - centre)), 2)).Sum());
        });
        Expr levelGap = Array.ConvertAll(lines, line => line.Level) - curve.LogProductivity(Array.ConvertAll(lines, line => line.Centre));
        Expr slopeGap = Array.ConvertAll(lines, line => line.Slope) + curve.Beta;
        return Array.ConvertAll(lines, line => line.Least) + (counts * Square(levelGap)) + (Array.ConvertAll(lines, line => line.Spread) * Square(slopeGap));
    }

    private static int[] Owners(RiverRecruits[] rivers) => [.. rivers.SelectMany((river, position) => Enumerable.Repeat(position, river.Count))];

    // The years since the river's last cohort. Its first is marked by 0, and carries nothing.
    private static int[] Gaps(RiverRecruits[] rivers) => [.. rivers.SelectMany(river => river.Years.Select((year, cohort) => cohort == 0 ? 0 : year - river.Years[cohort - 1]))];

    private static Expr LogProductivity(RiverRecruits[] rivers, RecruitCurve curve) => curve.LogProductivity(rivers.SelectMany(river => river.Spawners).ToArray(), Owners(rivers));

    private static Expr SumByRiver(Expr values, RiverRecruits[] rivers) => rivers.Length == 1 ? Sum(values) : Scatter(values, Owners(rivers), rivers.Length);

    // By squaring, since ρ may be negative.
    private static Expr Power(Expr x, int exponent) => exponent == 1 ? x : Square(Power(x, exponent / 2)) * (exponent % 2 == 1 ? x : 1);
}
