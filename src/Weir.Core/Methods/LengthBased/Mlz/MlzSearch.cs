using MathNet.Numerics;
using Weir.Inference;

namespace Weir.Methods.LengthBased;

/// <summary>The best fit with a given number of changes.</summary>
internal sealed record MlzFit(MlzModel Model, LikelihoodFit Fit)
{
    public int Count => Model.Changes.Length;

    public double[] Changes => Count == 0 ? [] : Fit.Values(Expr.Concat(Model.Changes));

    /// <summary>Each Z, each change and σ count.</summary>
    public double Aic => (2 * Fit.Objective) + (4 * (Count + 1));
}

/// <summary>Finds the global minimum of a surface that has several, and is very flat in the years of change.</summary>
internal sealed class MlzSearch(Inputs inputs, MeanLengths data, double leastZ)
{
    private const int MostStarts = 1500, Block = 64, Finished = 4;
    private readonly double[] candidates = [.. data.Means.Span.All[1..^1].Select(year => (double)year)];

    /// <summary>
    /// Starts from every set of whole years. Where those are too many it takes every few years, and then moves each change in
    /// turn to every year, until none gains.
    /// </summary>
    public MlzFit Best(int changes)
    {
        int stride = Enumerable.Range(1, candidates.Length).First(step => SpecialFunctions.Binomial((candidates.Length + step - 1) / step, changes) <= MostStarts);
        var best = BestOf(changes, [.. Sets([.. candidates.Where((_, position) => position % stride == 0)], changes)]);
        for (double before = double.PositiveInfinity; stride > 1 && best.Fit.Objective < before - 1e-6;)
        {
            before = best.Fit.Objective;
            double[] found = best.Changes;
            var moved = BestOf(changes, [.. found.SelectMany((_, change) => Moves(found, change, candidates))]);
            best = moved.Fit.Objective < before ? moved : best;
        }

        return best;
    }

    /// <summary>The least objective with one change at each of many years, and the others where the fit has them.</summary>
    public (double[] Years, double[] Objective) Profile(MlzFit fit, int change)
    {
        double[] found = fit.Changes;
        double first = change > 0 ? found[change - 1] + 1 : candidates[0], last = change + 1 < found.Length ? found[change + 1] - 1 : candidates[^1];
        double[] years = [.. Sample.Grid(first, last, 60).Append(found[change]).Order()];
        var model = new MlzModel(inputs, data, found.Length, leastZ, held: true);
        return (years, [.. years.Select(year => model.FitFrom([.. found[..change], year, .. found[(change + 1)..]], rough: true, inputs.Workers.Cancellation).Objective)]);
    }

    private static IEnumerable<double[]> Sets(double[] years, int size) =>
        size == 0 ? [[]] : years.SelectMany((year, position) => Sets(years[(position + 1)..], size - 1).Select(later => (double[])[year, .. later]));

    private static IEnumerable<double[]> Moves(double[] changes, int moved, double[] years)
    {
        double[] others = [.. changes.Where((_, change) => change != moved)];
        return years.Where(year => others.All(other => Math.Abs(other - year) >= 1)).Select(year => others.Append(year).Order().ToArray());
    }

    private MlzFit BestOf(int changes, double[][] starts)
    {
        var cancellation = inputs.Workers.Cancellation;
        double[][][] blocks = [.. starts.Chunk(Block)];
        var rough = inputs.Workers.Map(blocks.Length, block =>
        {
            var own = new MlzModel(inputs, data, changes, leastZ);
            return blocks[block].Select(start => own.FitFrom(start, rough: true, cancellation)).ToArray();
        });
        var model = new MlzModel(inputs, data, changes, leastZ);
        var best = rough.SelectMany(fits => fits).OrderBy(fit => fit.Objective).DistinctBy(fit => Math.Round(fit.Objective, 3)).Take(Finished)
            .Select(fit => model.Finish(fit, cancellation)).MinBy(fit => fit.Objective)!;
        if (best.HasErrors || changes == 0)
        {
            return new(model, best);
        }

        // The data do not fix the years of change. The rates still have errors, given those years.
        var held = new MlzModel(inputs, data, changes, leastZ, held: true);
        return new(held, held.Finish(best, cancellation));
    }
}
