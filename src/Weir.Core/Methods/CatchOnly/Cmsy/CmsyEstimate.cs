using Weir.Inference;

namespace Weir.Methods.CatchOnly;

/// <summary>CMSY's estimates, taken from the high-r tip of the triangle of viable pairs (Froese et al. 2017).</summary>
internal sealed record CmsyEstimate(Summary Rate, Summary Capacity, Summary Msy)
{
    /// <summary>Null if fewer than two pairs lie in the upper half of the viable r.</summary>
    public static CmsyEstimate? Of(IReadOnlyList<Pair> viable, Prior rate)
    {
        double[] logs = [.. viable.Select(pair => Math.Log(pair.Rate))];
        if (logs.Length < 3)
        {
            return null;
        }

        // Each class of ln r counts once, however many pairs it holds: low r are viable with more K, and would prevail.
        int classes = ((Math.Exp(logs.Max()) - rate.Min) / (rate.Max - rate.Min)) switch { > 0.8 => 100, > 0.5 => 50, > 0.3 => 25, _ => 12 };
        double least = logs.Min(), width = (logs.Max() - least) / classes;
        double[] midpoints = [.. logs.Select(value => Math.Min(classes - 1, (int)((value - least) / width))).Distinct().Select(index => least + ((index + 0.5) * width))];
        double Quantile(double probability) => Sample.Quantile(midpoints, probability);
        double median = Quantile(0.5), logRate = Quantile(0.75);
        double[] products = [.. viable.Where((_, i) => logs[i] > median).Select(pair => Math.Log(pair.Rate * pair.Capacity))];
        if (products.Length < 2)
        {
            return null;
        }

        double mean = Sample.Mean(products), deviation = Sample.StandardDeviation(products);
        return new(Around(logRate, Quantile(0.9875) - logRate), Around(mean - logRate, logRate - Quantile(0.5125) + deviation), Around(mean - Math.Log(4), 1.96 * deviation));
    }

    public bool Covers(Pair pair) => pair.Rate >= Rate.Lower && pair.Rate <= Rate.Upper && pair.Capacity >= Capacity.Lower && pair.Capacity <= Capacity.Upper;

    private static Summary Around(double logarithm, double half) => new(Math.Exp(logarithm), Lower: Math.Exp(logarithm - half), Upper: Math.Exp(logarithm + half));
}
