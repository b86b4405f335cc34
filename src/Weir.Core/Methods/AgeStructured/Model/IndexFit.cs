using Weir.Inference;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.AgeStructured;

/// <summary>One fleet's index against the stock: Σ ½(ln(I/Î)/s)² + ln s.</summary>
internal sealed class IndexFit
{
    private const double LeastSigma = 1e-3;

    public IndexFit(AgeModel stock, Gear gear)
    {
        Fleet = gear.Fleet;
        var index = Fleet.Index!;
        var data = stock.Model.Data($"index {Fleet.Name}", index.Series.Values);
        Observed = index.Series with { Values = data.Values };
        Expr Seen(StockYear year, double? month) => index.Measure switch
        {
            IndexMeasure.Ssb => year.Ssb,
            IndexMeasure.Spawners => stock.Stock.Spawners(year.Numbers, year.Z, Sex.Female),
            _ => Dot(year.NumbersAt(month), index.Measure == IndexMeasure.Numbers ? gear.At(month).Numbers : gear.At(month).Weight),
        };
        var logSeen = Log(Concat(Observed.Years.Zip(Observed.Months, (year, month) => Seen(stock[year], double.IsNaN(month) ? Fleet.Month : month))));
        Sd = Observed.LogSe + (Observed.LogSe.Min() > 0 ? stock.Unknowns.Of(index.Sigma, scale: Scale.Natural, min: 0) : stock.Unknowns.Of(index.Sigma, min: LeastSigma));

        // Unless it is a parameter, ln q is the mean of ln(I/prediction), weighted by 1/s².
        Expr ratios = Log(data.Values) - logSeen, weights = 1 / Square(Sd);
        var logQ = index.Q is { } q ? Log(stock.Unknowns.Of(q, q.Value.Prior is null ? Unknowns.SizePhase : Unknowns.SelectivityPhase)) : Dot(weights, ratios) / Sum(weights);
        (Q, Predicted) = (Exp(logQ), Exp(logQ + logSeen));
        Cost = Sum((0.5 * weights * Square(ratios - logQ)) + Log(Sd));
        stock.Model.Describe(data, Distribution.NormalLogarithm(logQ + logSeen, Sd));
    }

    public Fleet Fleet { get; }

    public Series Observed { get; }

    public Expr Predicted { get; }

    public Expr Sd { get; }

    public Expr Q { get; }

    public Expr Cost { get; }
}
