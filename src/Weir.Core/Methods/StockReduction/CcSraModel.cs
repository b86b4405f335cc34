using Weir.Inference;
using Weir.Population;
using Weir.Results;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.StockReduction;

/// <summary>The stock reduction with a deviation for each cohort, fitted to one year's ages (Thorson and Cope 2015).</summary>
internal sealed class CcSraModel
{
    public const string LogR0 = "r0", BiasShares = "bias";
    private const double Cap = 0.95, CatchError = 0.01, Floor = 1e-4;

    public CcSraModel(Inputs inputs, CcSraSettings settings)
    {
        var (stock, life, catches) = (settings.Stock, settings.Life, settings.Stock.Catches);
        Model = new(inputs) { Shares = [Quantities.U, Quantities.UMsy] };
        var mortality = Model.Estimated(Biology.NaturalMortality.Name, stock.Mortality);
        var steepness = Model.Estimated(Biology.Steepness.Name, stock.Steepness, Scale.Logit, min: 0.2, max: 1);
        Selection = new(Model.Estimated(CcSraSettings.At50Key.Name, settings.At50, Scale.Natural), Model.Estimated(CcSraSettings.SlopeKey.Name, settings.Slope, Scale.Natural));
        var fishery = new PulseFishery(mortality, steepness, Selection.At(stock.Ages), life.Weight, life.SpawningWeight, PlusGroup: false);
        var r0 = Exp(Model.Free(LogR0, [Math.Log(100 * catches.Values.Average() / Model.ValuesAtStart(Dot(fishery.Unfished, life.Weight))[0])]));

        // The cohorts run from the oldest of the first year to the recruits of the last.
        int cohorts = stock.Oldest + catches.Count;
        Deviations = Model.RandomEffects("deviations", new double[cohorts]);
        Model.Process(Deviations, 0, settings.Sigma);
        var multipliers = Exp(Deviations - (Model.Adjustable(BiasShares, [.. Enumerable.Repeat(1.0, cohorts)]) * (settings.Sigma * settings.Sigma / 2)));
        var first = fishery.Unfished * Gather(multipliers, stock.Ages.Select(age => stock.Oldest - (int)age));
        Stock = new Reduction(fishery, r0, BySpawners: true).Run(first, catches.Values, asked => asked + (Logistic(30 * (asked - Cap)) * (Cap - asked)), Concat(multipliers[(stock.Oldest + 1)..], 1));

        int[] fished = [.. Enumerable.Range(0, catches.Count).Where(year => catches.Values[year] > 0)];
        TakenShares = Concat(fished.Select(year => Stock.Taken[year])) / Concat(fished.Select(year => Stock.Asked[year]));
        Model.Confine(0.5 * Square(Log(TakenShares) / CatchError));

        var selected = fishery.Selectivity * Stock.Numbers[settings.SampleYear - catches.Span.First];
        AgeShares = ((1 - Floor) * selected / Sum(selected)) + (Floor / stock.Ages.Length);
        Model.Observe(Model.Data("ages", settings.Counts), Distribution.Multinomial(AgeShares));
    }

    public StockModel Model { get; }

    public Ogive Selection { get; }

    public Expr Deviations { get; }

    public Reduction Stock { get; }

    /// <summary>u/v, in each year whose catch is above 0.</summary>
    public Expr TakenShares { get; }

    public Expr AgeShares { get; }

    /// <summary>The peak of the yield at a fit's values, as an expression that carries its error; a constant if it is at its bound.</summary>
    public Expr RateAtMsy(Fit fit)
    {
        var fishery = Stock.Fishery;
        double peak = LaneSearch.Peak(fishery.From([.. fishery.Vectors.Select(vector => (Expr)fit.Values(vector))]));
        return peak >= Reduction.MostRate - 1e-6
            ? Reduction.MostRate
            : new RootSolver((u, inputs) => Derivatives.Slope(fishery.From(inputs).Yield(u), u), [peak], 0, Reduction.MostRate) { Order = 1 }.Solve(fishery.Vectors);
    }
}
