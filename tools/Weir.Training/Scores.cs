using Weir.Advice;

namespace Weir.Training;

internal static class Scores
{
    /// <summary>A prediction that is NaN leaves its stock out.</summary>
    public static CatchOnlySkill Of(string method, IEnumerable<RamStock> stocks, Func<RamStock, double> predict)
    {
        (double Predicted, double Assessed)[] pairs = [.. stocks.Select(stock => (predict(stock), stock.Status[stock.LastAssessed])).Where(pair => double.IsFinite(pair.Item1))];
        double[] errors = [.. pairs.Select(pair => Math.Log(pair.Predicted / pair.Assessed))];
        return new(
            method,
            pairs.Length,
            Sample.Median([.. errors.Select(Math.Abs)]),
            Sample.Median(errors),
            MathNet.Numerics.Statistics.Correlation.Spearman(pairs.Select(pair => pair.Predicted), pairs.Select(pair => pair.Assessed)),
            pairs.Average(pair => ZoneOf(pair.Predicted) == ZoneOf(pair.Assessed) ? 1 : 0),
            pairs.Where(pair => ZoneOf(pair.Assessed) != Zone.Healthy).Average(pair => ZoneOf(pair.Predicted) != Zone.Healthy ? 1 : 0));
    }

    private static Zone ZoneOf(double ratio) => Precaution.Classify(ratio, null, new(0.4, 0.8, null, null, null)).Zone;
}
