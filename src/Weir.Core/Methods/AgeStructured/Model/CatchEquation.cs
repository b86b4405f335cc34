using Weir.Inference;
using Weir.Population;
using static Weir.Inference.Expr;

namespace Weir.Methods.AgeStructured;

/// <summary>A positive catch, to be taken with one F.</summary>
/// <param name="Selectivity">S, so that it adds F S to Z.</param>
/// <param name="Yield">U, so that it takes F Σ N g(Z) U.</param>
/// <param name="Catch">In the unit of U.</param>
internal sealed record Quota(Expr Selectivity, Expr Yield, double Catch);

/// <summary>Solves Baranov's equation for the F of all a year's catches together. An F that cannot take its catch stays at the cap.</summary>
internal sealed class CatchEquation(Expr mortality, double maxF)
{
    private readonly Dictionary<int, RootSolver> solvers = [];

    public Expr[] Solve(Expr numbers, IReadOnlyList<Quota> quotas)
    {
        int count = quotas.Count;
        if (count == 0)
        {
            return [];
        }

        var solver = solvers.GetValueOrDefault(count) ?? (solvers[count] = new(Shortfalls, new double[count], 0, maxF));
        return solver.Solve([mortality, .. quotas.SelectMany(quota => new[] { quota.Selectivity, numbers * quota.Yield, 1 / quota.Catch })]).Elements();
    }

    // Ĉ/C − 1. The inputs are M, then each quota's S, N U and 1/C.
    private static Expr Shortfalls(Expr rates, Expr[] inputs)
    {
        Expr[][] quotas = [.. inputs.Skip(1).Chunk(3)];
        var z = inputs[0] + Total(quotas.Select((quota, position) => rates[position] * quota[0]));
        var mean = Baranov.MeanSurvival(z, Exp(-z));
        return Concat(quotas.Select((quota, position) => (rates[position] * Dot(mean, quota[1]) * quota[2]) - 1));
    }
}
