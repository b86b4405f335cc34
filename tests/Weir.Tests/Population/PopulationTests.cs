using Weir.Inference;
using Weir.Population;
using Weir.Tests.Support;
using static Weir.Inference.Expr;

namespace Weir.Tests.Population;

public sealed class PopulationTests
{
    private const double M = 0.2;

    [Fact]
    public void Growth_and_its_inverse_agree()
    {
        var growth = new VonBertalanffy(80, 0.2, 0.5);
        Assert.Equal(40, growth.LengthAt(0.5 + (Math.Log(2) / 0.2)).Value, 10);
        Assert.Equal(7, growth.AgeAt(growth.LengthAt(7)).Value, 10);
        Assert.Equal(growth.LengthAt(7.5).Value, growth.LengthAfter(growth.LengthAt(7), 0.5).Value, 10);
        Assert.Equal(0.8, growth.LengthAt(0, leastShare: 0.01).Value, 12);
        Assert.Equal([0, 64], new LengthWeight(2, 2.5).At(new double[] { 0, 4 }).Values.Select(weight => Math.Round(weight, 10)));
    }

    [Fact]
    public void Curves_pass_through_their_defining_points()
    {
        Assert.Equal([0.05, 0.5, 0.95], Ogive.Through(30, 40).At(new double[] { 20, 30, 40 }).Values.Select(share => Math.Round(share, 12)));
        Assert.Equal([0, 1, 1], Ogive.KnifeEdge(new double[] { 2, 3, 4 }, 3).Values);
        Assert.Equal([-0.5, 0, 0, 0, -2], DoubleNormal.Dome(new double[] { 25, 30, 32, 34, 54 }, 30, 5, 4, 10).Values.Select(share => Math.Round(Math.Log(share), 12)));
        var recruitment = new BevertonHolt(0.7);
        Assert.Equal(0.7, recruitment.Recruits(0.2).Value, 12);
        Assert.Equal(0.7, recruitment.EquilibriumRecruits(0.2 / 0.7).Value, 12);
        Assert.Equal(0, recruitment.EquilibriumRecruits(recruitment.CrashSpr).Value, 12);
    }

    [Fact]
    public void A_key_sums_to_one_and_keeps_both_tails()
    {
        var key = new AgeLengthKey(new double[] { 10, 20 }, 0.1, [9, 10, 20]);
        Assert.All(key.MeanAtAge(Repeat(1, 4)).Values, total => Assert.Equal(1, total, 14));
        double[] youngest = key.NumbersAtLength(new double[] { 1, 0 }).Values;
        Assert.Equal(0.341344746, youngest[1], 9);
        Close.Relative(7.619853e-24, youngest[3], 1e-6);
        Close.Relative(1.8989562e-8, key.Shares.Values[4], 1e-6);
    }

    [Fact]
    public void Survivorship_is_the_fixed_point_of_a_year()
    {
        Expr z = new[] { 0.2, 0.3, 0.7, 0.5 };
        foreach (bool plusGroup in new[] { true, false })
        {
            var numbers = Cohorts.Survivorship(z, plusGroup);
            Assert.All(numbers.Values.Zip(Cohorts.Aged(1, numbers * Exp(-z), plusGroup).Values), pair => Assert.Equal(pair.First, pair.Second, 14));
        }
    }

    // With every fish alike, Y = F/(F + M) and S = 1/(1 − e^(−Z)).
    [Fact]
    public void Reference_rates_match_their_closed_forms()
    {
        var rates = new ReferenceRates(Uniform(M), 5);
        Assert.Equal(M * (Math.Sqrt(10) - 1), rates.AtTenthOfSlope().Value.Value, 9);
        Assert.Equal(RateAtSpr(M, 0.4), rates.AtSpr(0.4).Value.Value, 9);
        Assert.Null(rates.AtMaxYield());
        Assert.Null(rates.AtSpr(0.1));
        Assert.Null(rates.AtMsy(new(1)));
        double Yield(double f) => f / (f + M) * (2 - (0.5 * (1 - Math.Exp(-f - M)) / (1 - Math.Exp(-M))));
        Assert.Equal(Roots.Peak(Yield, 0, 1), rates.AtMsy(new(0.5)).Value.Value, 6);
    }

    [Fact]
    public void A_fitted_rate_carries_the_error_of_its_stock()
    {
        var model = new Model();
        var m = model.Estimated("m", Prior.Normal(M, 0.01));
        var fit = LikelihoodFit.Of(model);
        var rates = new ReferenceRates(Uniform(m), 5, fit);
        var found = fit.Estimate(Concat(rates.AtTenthOfSlope().Value, rates.AtSpr(0.4).Value));
        Close.Relative(0.01 * (Math.Sqrt(10) - 1), found[0].Summary.StandardError, 1e-5);
        Close.Relative(0.01 * (RateAtSpr(M + 1e-6, 0.4) - RateAtSpr(M - 1e-6, 0.4)) / 2e-6, found[1].Summary.StandardError, 1e-5);
    }

    private static PerRecruit Uniform(Expr m) => new([new(m, Repeat(1, 6), Repeat(1, 6), Repeat(1, 6))]);

    private static double RateAtSpr(double m, double share) => -Math.Log(1 - ((1 - Math.Exp(-m)) / share)) - m;
}
