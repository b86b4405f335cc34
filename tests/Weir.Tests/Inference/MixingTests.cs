using Weir.Inference;

namespace Weir.Tests.Inference;

public sealed class MixingTests
{
    // The expected values are rhat, ess_bulk and ess_tail of R's posterior package 1.4.0, on the same four AR(1) chains.
    [Theory]
    [InlineData(0, 0, 500, 12, 1.00026578, 1924.84972, 1929.88201)]
    [InlineData(0.9, 0, 500, 12, 1.03352848, 111.92596, 234.58899)]
    [InlineData(-0.5, 0, 301, 12, 1.00164310, 3695.01750, 1172.52733)]
    [InlineData(0.5, 0.3, 200, 12, 1.07579328, 40.22658, 290.11103)]
    [InlineData(0.7, 0, 400, 1, 1.00895371, 301.16873, 737.66496)]
    public void Rhat_and_effective_sizes_are_those_of_R(double correlation, double shift, int length, int digits, double rhat, double bulk, double tail)
    {
        long state = 1;
        double x = 0;
        double[] draws = new double[4 * length];
        for (int i = 0; i < draws.Length; i++)
        {
            state = state * 16807 % 2147483647;
            x = (correlation * x) + (state / 2147483647.0) - 0.5;
            draws[i] = Math.Round((x * (i / length == 1 ? 1 + shift : 1)) + (i / length == 3 ? shift : 0), digits) + 0.0;
        }

        var mixing = Mixing.Of(draws, 4).Value;

        // The two middle draws are equally far from the median, and rounding decides whether they tie.
        Close.Relative(rhat, mixing.Rhat, 1e-6);
        Close.Relative(bulk, mixing.BulkSize, 1e-6);
        Close.Relative(tail, mixing.TailSize, 1e-6);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1e9, 1e-3)]
    [InlineData(0, 1e-60)]
    [InlineData(0, 1e60)]
    public void Draws_are_ranked_exactly_whatever_their_scale(double level, double spread)
    {
        var random = new RandomStream(1);
        double[] draws = [.. Enumerable.Range(0, 3000).Select(_ => level + (spread * random.NextNormal())), level, level, double.PositiveInfinity];
        Assert.Equal(draws.Order(), Ranking.Order(draws, 0).Select(position => draws[position]));
    }

    [Fact]
    public void A_constant_has_no_diagnostics() => Assert.Null(Mixing.Of(new double[80], 4));
}
