using MathNet.Numerics;
using Weir.Inference;
using static Weir.Inference.Expr;

namespace Weir.Tests.Inference;

public sealed class DerivativeSeriesTests
{
    private static readonly double[] Positive = [.. Sample.Grid(-60, 30, 901).Select(Math.Exp), .. Sample.Grid(0.01, 12, 1200)];

    [Fact]
    public void The_log_gamma_and_its_slope_are_those_of_another_implementation()
    {
        Assert.Equal(Positive.Select(SpecialFunctions.GammaLn), LogGamma(Positive).Values, Near);
        Assert.Equal(Positive.Select(x => SpecialFunctions.DiGamma(x + 20) - Enumerable.Range(0, 20).Sum(step => 1 / (x + step))), LogGamma(Positive, 1).Values, Near);
    }

    // At 1, the derivative of order n is (−1)^n (n − 1)! ζ(n); at ½, it is 2^n − 1 times that.
    [Theory]
    [InlineData(2, Math.PI * Math.PI / 6)]
    [InlineData(3, -2 * 1.2020569031595942)]
    [InlineData(4, Math.PI * Math.PI * Math.PI * Math.PI / 15)]
    public void Higher_derivatives_of_the_log_gamma_are_values_of_zeta(int order, double atOne) =>
        Assert.Equal([atOne, atOne * ((1 << order) - 1)], LogGamma(new[] { 1, 0.5 }, order).Values, Near);

    [Fact]
    public void The_log_gamma_has_no_value_at_or_below_zero() => Assert.All(LogGamma(new[] { 0, -1.5, -1e300, double.NaN, double.NegativeInfinity }).Values, value => Assert.True(double.IsNaN(value)));

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_relative_exponential_is_its_integral(int order)
    {
        double[] points = [.. Sample.Grid(-3, 3, 601)];
        Assert.Equal(points.Select(x => Integrate.GaussLegendre(t => Math.Pow(t, order) * Math.Exp(x * t), 0, 1, 32)), ExpRelative(points, order).Values, Near);
    }

    [Fact]
    public void A_value_does_not_depend_on_its_neighbours()
    {
        double[] points = [.. Sample.Grid(0.1, 12, 9).SelectMany(x => new[] { x, x, x, x }), .. Sample.Grid(0.1, 12, 19)];
        Assert.Equal(points.Select(x => LogGamma(x).Value), LogGamma(points).Values);
        Assert.Equal(points.Select(x => LogGamma(x, 2).Value), LogGamma(points, 2).Values);
        Assert.Equal(points.Select(x => ExpRelative(x, 1).Value), ExpRelative(points, 1).Values);
    }

    private static bool Near(double expected, double found) => Math.Abs(found - expected) <= 5e-14 * Math.Max(1, Math.Abs(expected));
}
