using Weir.Inference;

namespace Weir.Methods.SurplusProduction;

/// <summary>Finds SPiCT's optimum, from the usual start and from others.</summary>
internal static class SpictSearch
{
    // If the usual start fails: a smaller stock that peaks lower, and then a larger one. These multiply K and n, and K's divides each q.
    private static readonly (double Size, double Shape)[] OtherStarts = [(0.5, 0.25), (3, 1)];

    /// <returns>The best fit, and with <c>restarts</c> the objective of each fit that converged.</returns>
    public static (LikelihoodFit Best, double[] Objectives) Fit(StockModel model, SpictModel stock, SpictSettings settings, Inputs inputs)
    {
        var options = new FitOptions { MaxStep = 1, Restarts = 0 };
        LikelihoodFit From(Func<string, double> shift)
        {
            var values = model.Blocks.ToDictionary(block => block.Name, block => block.IsRandom ? block.Start : [block.Start[0] + shift(block.Name)]);
            values[SpictModel.StatesName] = SpictModel.StartOf(model.ValuesAt([.. model.Blocks.SelectMany(block => values[block.Name])], stock.Parameters.FirstStates), settings);
            return model.Maximize(options with { Values = values });
        }

        // A refit starts from the full fit, and then from the usual start.
        List<LikelihoodFit> fits = [model.Maximize(options)];
        foreach (var (size, shape) in inputs.Refit is null ? OtherStarts : [(1, 1), OtherStarts[0]])
        {
            double Factor(string name) => name switch { "b0" => size, "shape" => shape, ['q', ' ', ..] => 1 / size, _ => 1 };
            fits.AddRange(fits[^1].Convergence == Convergence.Converged ? [] : [From(name => Math.Log(Factor(name)))]);
        }

        // Each restart multiplies every start by a loguniform factor from 0.1 to 10.
        var random = inputs.Random.Fork("restarts");
        fits.AddRange(Enumerable.Range(0, inputs.Refit is null ? settings.Restarts : 0).Select(_ => From(_ => Math.Log(10) * ((2 * random.NextDouble()) - 1))));

        // Where one step at F_MSY takes more than the whole stock, a minimum belongs to the grid and not to the model.
        LikelihoodFit[] converged = [.. fits.Where(fit => fit.Convergence == Convergence.Converged)];
        converged = converged.Where(fit => fit.Value(stock.Parameters.Curve.RateAtMsy) < settings.Steps).ToArray() is [_, ..] resolved ? resolved : converged;
        var best = StockModel.Require(converged.MinBy(fit => Math.Round(fit.Objective, 4)) ?? fits[0], SpictText.Remedy);
        if (fits[0].Convergence != Convergence.Converged && inputs.Refit is null)
        {
            inputs.Warn(SpictText.OtherStart);
        }

        return (best, settings.Restarts > 0 ? [.. converged.Select(fit => fit.Objective)] : []);
    }
}
