namespace Weir.Training;

/// <summary>One year of one stock: its predictors, and its ln B/B_MSY.</summary>
internal sealed record Example(int Fold, double[] Predictors, double Response);

/// <summary>Stochastic gradient boosting of least-squares trees (Friedman 2002), each grown best split first.</summary>
internal static class Boosting
{
    private const int Trees = 150;
    private const int Splits = 6;
    private const int LeastLeaf = 30;
    private const double BagShare = 0.75;
    private const double Weight = 0.02;

    public static BoostedTrees Train(Example[] examples, RandomStream random)
    {
        double mean = examples.Average(example => example.Response);
        double[] residuals = [.. examples.Select(example => example.Response - mean)];
        double[][] columns = [.. examples[0].Predictors.Select((_, predictor) => examples.Select(example => example.Predictors[predictor]).ToArray())];
        int[] rows = [.. Enumerable.Range(0, examples.Length)];
        int[][] orders = [.. columns.Select(column => rows.OrderBy(row => column[row]).ToArray())];
        var trees = new List<TreeNode>();
        while (trees.Count < Trees)
        {
            random.Shuffle(rows);
            bool[] bagged = new bool[rows.Length];
            Array.ForEach(rows[..(int)(BagShare * rows.Length)], row => bagged[row] = true);
            var root = new Leaf(columns, residuals, [.. orders.Select(order => Array.FindAll(order, row => bagged[row]))]);
            for (List<Leaf> leaves = [root]; leaves.Count <= Splits && leaves.MaxBy(leaf => leaf.Gain) is { Gain: > 0 } best;)
            {
                leaves.Remove(best);
                leaves.AddRange(best.Split());
            }

            trees.Add(root.ToNode());
            Array.ForEach(rows, row => residuals[row] -= trees[^1].Predict(examples[row].Predictors));
        }

        return new(mean, double.NaN, trees);
    }

    /// <summary>Some rows, in order of each predictor, with the split of them that would most lower the sum of squares.</summary>
    private sealed class Leaf
    {
        private readonly double[][] columns;
        private readonly double[] residuals;
        private readonly int[][] orders;
        private readonly double total, threshold;
        private readonly int predictor;
        private Leaf[] branches = [];

        public Leaf(double[][] columns, double[] residuals, int[][] orders)
        {
            (this.columns, this.residuals, this.orders, total) = (columns, residuals, orders, orders[0].Sum(row => residuals[row]));
            foreach (var (candidate, order) in orders.Index())
            {
                double below = 0;
                for (int low = 1, high = order.Length - 1; high >= LeastLeaf; low++, high--)
                {
                    below += residuals[order[low - 1]];
                    double left = columns[candidate][order[low - 1]], right = columns[candidate][order[low]];
                    double gain = (below * below / low) + ((total - below) * (total - below) / high) - (total * total / order.Length);

                    // Values that differ only by rounding are one value: no threshold may fall between them.
                    if (low >= LeastLeaf && right - left > 1e-9 && gain > Gain)
                    {
                        (Gain, predictor, threshold) = (gain, candidate, Math.Round((left + right) / 2, 10));
                    }
                }
            }
        }

        public double Gain { get; }

        public Leaf[] Split()
        {
            Leaf Side(bool low) => new(columns, residuals, [.. orders.Select(order => Array.FindAll(order, row => columns[predictor][row] <= threshold == low))]);
            return branches = [Side(low: true), Side(low: false)];
        }

        public TreeNode ToNode() => branches is [var low, var high] ? new(threshold, predictor, low.ToNode(), high.ToNode()) : new(Math.Round(Weight * total / orders[0].Length, 7));
    }
}
