using System.Globalization;

namespace Weir.Methods.CatchOnly;

/// <summary>A split, which sends a value at or below its threshold to <see cref="Low"/>; or a leaf, with no branches, whose value is its prediction.</summary>
internal sealed record TreeNode(double Value, int Predictor = 0, TreeNode? Low = null, TreeNode? High = null)
{
    public double Predict(double[] predictors) => Low is null ? Value : (predictors[Predictor] <= Value ? Low : High!).Predict(predictors);
}

/// <summary>A sum of regression trees that predicts ln B/B_MSY, with the SD of its cross-validated errors.</summary>
internal sealed record BoostedTrees(double Mean, double Sigma, IReadOnlyList<TreeNode> Trees)
{
    public const string FileName = "zbrt-trees.txt";

    /// <summary>Trained on the RAM Legacy database by tools/Weir.Training.</summary>
    public static BoostedTrees Shipped => field ??= Parse(CatchOnlyResources.Lines(FileName));

    /// <summary>The mean and the SD, then a tree to a line, each node before its branches: a split as "predictor:threshold", a leaf as its value.</summary>
    public static BoostedTrees Parse(string[] lines)
    {
        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
        static TreeNode Read(Queue<string> words) => words.Dequeue().Split(':') is var parts && parts is [var predictor, var threshold]
            ? new(Number(threshold), (int)Number(predictor), Read(words), Read(words))
            : new(Number(parts[0]));
        return new(Number(lines[0]), Number(lines[1]), [.. lines[2..].Select(line => Read(new(line.Split(' '))))]);
    }

    public string[] ToLines()
    {
        static string Number(double value) => value.ToString(CultureInfo.InvariantCulture);
        static string Write(TreeNode node) => node.Low is null ? Number(node.Value) : $"{Number(node.Predictor)}:{Number(node.Value)} {Write(node.Low)} {Write(node.High!)}";
        return [Number(Mean), Number(Sigma), .. Trees.Select(Write)];
    }

    public double Predict(double[] predictors) => Mean + Trees.Sum(tree => tree.Predict(predictors));
}
