using Weir.Inference;

namespace Weir.Tests.Support;

/// <summary>Checks any model's derivatives against central differences.</summary>
internal static class DerivativeCheck
{
    /// <summary>The model of each fit that an analysis published, a little away from its estimate.</summary>
    public static void Of(Stock stock)
    {
        var analysis = stock.Analyses[0];
        var method = Weir.Methods.Catalogue.Find(analysis.Method);
        var findings = new Results.Findings(analysis.Id, analysis.Method, stock.Units);
        method.Prepare(new(stock, analysis, method)).Run(findings);
        Assert.NotEmpty(findings.Fits);
        findings.Fits.ForEach(published => Of(published.Fit.Model, [.. published.Fit.Point.Select((value, i) => value + (0.003 * Math.Sin(i + 1)))]));
    }

    /// <summary>The gradient and Hessian of the joint objective and, with random effects, the gradient of the Laplace approximation.</summary>
    public static void Of(Model model, double[] point = null)
    {
        point ??= [.. model.Blocks.SelectMany(block => block.Start)];
        var joint = new GraphObjective(model.Objective, [.. model.Blocks.Select(block => block.Input)]);
        int[] tested = [.. Sample.Grid(0, point.Length - 1, Math.Min(point.Length, 12)).Select(position => (int)Math.Round(position))];
        var hessian = joint.Hessian(point, tested);
        foreach (var (column, variable) in tested.Index())
        {
            double[] curvature = CheckGradient(joint, point, variable);
            double size = tested.Max(other => Math.Abs(curvature[other]));
            Assert.All(tested.Index(), row => Agree(curvature[row.Item], hessian[row.Index, column], size));
        }

        Block[] effects = [.. model.Blocks.Where(block => block.IsRandom)];
        int count = point.Length - effects.Sum(block => block.Start.Length);
        if (count < point.Length)
        {
            var laplace = new LaplaceObjective(model.Objective, [.. model.Blocks.Except(effects).Select(block => block.Input)], [.. effects.Select(block => block.Input)], point[count..]);
            Assert.All(Enumerable.Range(0, Math.Min(count, 12)), variable => CheckGradient(laplace, point[..count], variable));
        }
    }

    private static double[] CheckGradient(IObjective objective, double[] point, int variable)
    {
        const double Step = 1e-5;
        double[] gradient = new double[point.Length], above = new double[point.Length], below = new double[point.Length];
        double[] Moved(double by) => [.. point.Select((value, i) => i == variable ? value + by : value)];
        double value = objective.Evaluate(point, gradient);
        Agree((objective.Evaluate(Moved(Step), above) - objective.Evaluate(Moved(-Step), below)) / (2 * Step), gradient[variable], 1e-4 * Math.Abs(value));
        return [.. above.Zip(below, (high, low) => (high - low) / (2 * Step))];
    }

    private static void Agree(double numerical, double exact, double size) =>
        Assert.True(Math.Abs(numerical - exact) <= 2e-5 * (1 + size + Math.Abs(exact)), $"Differences give {numerical}, and the graph {exact}.");
}
