using Weir.Inference;
using static Weir.Inference.Expr;

namespace Weir.Methods.Salmon;

/// <summary>The likelihood of several rivers' cohorts, as each river's sum of squared errors: ε = ln R − ln f(S) is normal with the marginal SD σ.</summary>
internal sealed record RecruitErrors(Expr Counts, Expr Squares, Expr LogVarianceShares)
{
    public static RecruitErrors Of(Cohorts[] rivers, RecruitCurve curve, Expr correlation)
    {
        Expr counts = Array.ConvertAll(rivers, river => (double)river.Count);
        if (curve.IsRicker && correlation.Is(0))
        {
            return new(counts, RickerSquares(rivers, curve, counts), 0);
        }

        int[] owners = [.. rivers.SelectMany((river, position) => Enumerable.Repeat(position, river.Count))];
        Expr errors = (Expr)rivers.SelectMany(LogRatios).ToArray() - curve.LogProductivity(rivers.SelectMany(river => river.Spawners).ToArray(), owners);
        if (correlation.Is(0))
        {
            return new(counts, SumByRiver(Square(errors), rivers), 0);
        }

        // g years after the last cohort, ε ~ N(ρ^g ε_last, σ²(1 − ρ^2g)). A river's first cohort is marked by g = 0, and carries nothing.
        int[] gaps = [.. rivers.SelectMany(river => river.Years.Select((year, cohort) => cohort == 0 ? 0 : year - river.Years[cohort - 1]))];
        int[] distinct = [.. gaps.Distinct()], kinds = Array.ConvertAll(gaps, gap => Array.IndexOf(distinct, gap));
        Expr carried = Concat(distinct.Select(gap => gap == 0 ? 0 : Power(correlation, gap))), share = 1 - Square(carried);
        Expr innovations = errors - (Gather(carried, kinds) * Concat(0, errors[..^1]));
        return new(counts, SumByRiver(Square(innovations) * Gather(1 / share, kinds), rivers), Dot(Scatter(1, kinds, distinct.Length), Log(share)));
    }

    /// <summary>ln(R/S).</summary>
    public static double[] LogRatios(Cohorts river) => [.. river.Recruits.Zip(river.Spawners, (recruits, spawners) => Math.Log(recruits / spawners))];

    /// <summary>Up to a constant, given each river's ln(1/σ²).</summary>
    public Expr LogLikelihood(Expr logPrecision) => 0.5 * (Sum((Counts * logPrecision) - (Exp(logPrecision) * Squares)) - LogVarianceShares);

    // Ricker's ln(R/S) is a line in S, so a river's data come down to its least-squares line: Σε² = least + n·(gap at the mean S)² + S_xx·(gap in slope)².
    private static Expr RickerSquares(Cohorts[] rivers, RecruitCurve curve, Expr counts)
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

    private static Expr SumByRiver(Expr values, Cohorts[] rivers) =>
        rivers.Length == 1 ? Sum(values) : Scatter(values, rivers.SelectMany((river, position) => Enumerable.Repeat(position, river.Count)), rivers.Length);

    // By squaring, since ρ may be negative.
    private static Expr Power(Expr x, int exponent) => exponent == 1 ? x : Square(Power(x, exponent / 2)) * (exponent % 2 == 1 ? x : 1);
}
