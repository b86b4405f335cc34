using System.Runtime.Intrinsics;
using Weir.Inference;

namespace Weir.Tests.Inference;

public sealed class ElementaryTests
{
    private static readonly double[] Special = [0, -0.0, 1, -1, 5e-324, 1e-305, 1e305, 709.7, 710, -720, -800, double.PositiveInfinity, double.NegativeInfinity, double.NaN];

    [Fact]
    public void The_exponential_is_the_runtimes_to_the_last_places() => Agree(Elementary.Exp, Math.Exp, [.. Sample.Grid(-705, 705, 20_001), .. Sample.Grid(-1, 1, 20_001)]);

    [Fact]
    public void The_logarithm_is_the_runtimes_to_the_last_places() =>
        Agree(Elementary.Log, Math.Log, [.. Sample.Grid(-705, 705, 20_001).Select(Math.Exp), .. Sample.Grid(0.5, 2, 20_001), .. Sample.Grid(1 - 1e-9, 1 + 1e-9, 101)]);

    private static void Agree(Func<Vector256<double>, Vector256<double>> lanes, Func<double, double> exact, double[] values) => Assert.All(values.Concat(Special), x =>
    {
        double expected = exact(x), found = lanes(Vector256.Create(x))[0];
        Assert.True(expected.Equals(found) || Math.Abs(found - expected) <= 2 * (Math.BitIncrement(Math.Abs(expected)) - Math.Abs(expected)), $"{x} gives {found}, not {expected}.");
        Assert.True(Math.Abs(x) >= 700 || found.Equals(lanes(Vector256.Create(double.NaN, x, 1, 2))[1]), $"{x} depends on its neighbours.");
    });
}
