using Weir.Inference;
using Weir.Results;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.AgeStructured;

/// <summary>Continues a fitted stock under a policy, with recruits on the stock-recruit curve.</summary>
internal sealed class Forecast(AgeModel model, SharedFishing fishing, Fit fit)
{
    // The fleet with the largest share is the first to meet the cap.
    private readonly Lazy<Expr> largestShare = new(() => fishing.Shares.Length == 1 ? 1 : fishing.Shares.Zip(fit.Values(Concat(fishing.Shares.Select(fishery => fishery.Share)))).MaxBy(fishery => fishery.Second).First.Share);

    private Dynamics Stock => model.Stock;

    /// <summary>Each year, with the least share of any catch asked for that is taken.</summary>
    public (StockYear Year, Expr TakenShare)[] Run(Policy policy, int count)
    {
        var factors = model.Settings.Deviations is { } deviations ? Exp(deviations.Sigma * fit.FutureErrors("recruitment", count)) : Repeat(1, count);
        var last = model.Years[^1];
        var years = new (StockYear, Expr)[count];
        for (int step = 0; step < count; step++)
        {
            var solved = new List<(Quota Quota, Expr Rate)>();
            last = Stock.Step(last.Year + 1, Stock.NumbersAfter(last), factors[step], numbers => Fish(policy, numbers, solved));
            years[step] = (last, solved.Aggregate((Expr)1, (least, entry) => Min(least, entry.Rate * Dot(last.NumbersAt(null), entry.Quota.Yield) / entry.Quota.Catch)));
        }

        return years;
    }

    /// <summary>The weight that a summary F would take from the last year's stock.</summary>
    public double CatchAt(double rate) => fit.Value(Stock.Step(0, model.Years[^1].Numbers, 1, numbers => fishing.AtRate(numbers, rate)).CatchWeight);

    private Effort[] Fish(Policy policy, Expr numbers, List<(Quota, Expr)> solved)
    {
        Expr[] Solve(Quota[] quotas)
        {
            var rates = Stock.CatchEquation.Solve(numbers, quotas);
            solved.AddRange(quotas.Zip(rates));
            return rates;
        }

        switch (policy)
        {
            case FixedRate fixedRate:
                return fishing.AtRate(numbers, fixedRate.Rate);
            case HarvestRule rule:
                return fishing.AtRate(numbers, rule.RateAt(Stock.Ssb(numbers, Stock.Mortality)));
            case FixedCatch { Catch: > 0 } total:
                var yield = fishing.CountsFish && !total.IsYield ? fishing.Selectivity : fishing.SelectedWeight;
                return fishing.Efforts(Solve([new(fishing.Selectivity / largestShare.Value, yield / largestShare.Value, total.Catch)])[0] / largestShare.Value);
            case CatchByFleet byFleet:
                var asked = byFleet.Catches.Where(entry => entry.Catch > 0).Select(entry => (Gear: model.Gears.First(gear => gear.Fleet.Name == entry.Fleet), entry.Sex, entry.Catch)).ToArray();
                var rates = Solve([.. asked.Select(entry => new Quota(Only(entry.Sex, entry.Gear.Selectivity), Only(entry.Sex, entry.Gear.Yield), entry.Catch))]);
                return [.. asked.Zip(rates, (entry, rate) => (entry.Gear, entry.Sex, Rate: rate)).GroupBy(entry => entry.Gear, (gear, own) => EffortOf(gear, own.ToDictionary(entry => entry.Sex, entry => entry.Rate)))];
            default:
                return [];
        }
    }

    private static Expr Only(string sex, Expr byAge) =>
        sex.Length == 0 ? byAge : Concat(LifeSettings.Sexes.Select(one => Spelling.Identifier(one) == sex ? Dynamics.Part(byAge, one) : Repeat(0, byAge.Length / 2)));

    private static Effort EffortOf(Gear gear, Dictionary<string, Expr> bySex) => bySex.TryGetValue("", out var rate)
        ? new(gear, rate)
        : new(gear, bySex.GetValueOrDefault(Spelling.Identifier(Sex.Female)), bySex.GetValueOrDefault(Spelling.Identifier(Sex.Male)));
}
