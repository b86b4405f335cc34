namespace Weir.Training;

/// <summary>For each fold, trees that have seen none of its species.</summary>
internal sealed class CrossValidation
{
    private readonly Dictionary<int, BoostedTrees> byFold;

    public CrossValidation(RamLegacy ram)
    {
        // Each stock's last assessed year, and every third year before it.
        Examples =
        [
            .. from stock in ram.Training
               from position in Enumerable.Range(0, stock.LastAssessed + 1)
               where (stock.LastAssessed - position) % 3 == 0 && position >= CatchShape.FirstPredicted(stock.Catches.Values) && double.IsFinite(stock.Status[position])
               select new Example(stock.Fold, stock.ShapeIn(position), Math.Log(Math.Clamp(stock.Status[position], 0.05, 5))),
        ];
        int[] folds = [.. Examples.Select(example => example.Fold).Distinct().Order()];
        var trees = new Workers(Environment.ProcessorCount).Map(folds.Length, i => Boosting.Train([.. Examples.Where(example => example.Fold != folds[i])], Random.Fork(folds[i])));
        byFold = folds.Zip(trees).ToDictionary();
        Sigma = Math.Round(Sample.StandardDeviation([.. Examples.Select(example => example.Response - byFold[example.Fold].Predict(example.Predictors))]), 3);
    }

    public static RandomStream Random => new(1);

    public Example[] Examples { get; }

    public double Sigma { get; }

    public BoostedTrees Without(RamStock stock) => byFold[stock.Fold] with { Sigma = Sigma };

    /// <summary>B/B_MSY in the last assessed year.</summary>
    public double Predict(RamStock stock) => Math.Exp(Without(stock).Predict(stock.ShapeIn(stock.LastAssessed)));
}
