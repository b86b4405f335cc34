using System.Buffers;
using Weir.Methods.CatchOnly;

namespace Weir.Tests.Methods.CatchOnly;

public sealed class KeptDrawsTests
{
    [Theory]
    [InlineData(100, 13)]
    [InlineData(10, 10)]
    public void Blocks_join_in_their_own_order_up_to_the_most_held(int most, int held)
    {
        // The first block keeps nothing and the second few, so that the columns have to grow.
        const int Stride = 4;
        int[] counts = [0, 1, 4, 4, 4], arrivals = [2, 0, 1, 4, 3];
        var kept = new KeptDraws(2, counts.Length, most);
        foreach (int block in arrivals)
        {
            double[] values = ArrayPool<double>.Shared.Rent(2 * Stride);
            for (int draw = 0; draw < counts[block]; draw++)
            {
                (values[draw], values[Stride + draw]) = (counts[..block].Sum() + draw, block);
            }

            kept.Add(block, values, Stride, counts[block]);
        }

        Assert.Equal(Enumerable.Range(0, held).Select(draw => (double)draw), kept.Columns[0][..kept.Count]);
        Assert.Equal(counts.SelectMany((count, block) => Enumerable.Repeat((double)block, count)).Take(held), kept.Columns[1][..kept.Count]);
    }
}
