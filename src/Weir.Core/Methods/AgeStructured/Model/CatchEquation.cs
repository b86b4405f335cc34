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
        var selectivities = Concat(quotas.Select(quota => quota.Selectivity));
        return solver.Solve(mortality, selectivities, Concat(quotas.Select(quota => numbers * quota.Yield)), quotas.Select(quota => quota.Catch).ToArray()).Elements();
    }

    // Ĉ − C. The inputs are M; S and N U, with a row for each quota; and C.
    private static Expr Shortfalls(Expr rates, Expr[] inputs)
    {
        var z = inputs[0] + ColumnProducts(inputs[1], rates);
        return (rates * RowProducts(inputs[2], Baranov.MeanSurvival(z, Exp(-z)))) - inputs[3];
    }
}
