using Weir.Inference;
using Weir.Population;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.RiverHerring;

/// <summary>Turns total mortality into an exploitation rate and, through a proxy stock at equilibrium, a depletion and a zone.</summary>
internal sealed class MortalityStatus(double mortality, Findings? proxy)
{
    public static readonly Quantity Depletion = Quantities.Depletion with { Label = CatchCurveText.Depletion, Subject = CatchCurveText.TheDepletion };

    public double Mortality => mortality;

    public RunEquilibrium? Stock { get; } = (proxy?.Handover as ProxyStock)?.Equilibrium;

    /// <summary>The Z above which the zone is critical. A point above the unfished stock has none, and is never reached.</summary>
    public double LimitZ => proxy!.Find(HerringQuantities.ZLimit)?.Estimate ?? double.NegativeInfinity;

    public double UpperZ => proxy!.Find(HerringQuantities.ZUpper)?.Estimate ?? double.NegativeInfinity;

    /// <summary>The proxy's points in the framework, with the stock's in units of <paramref name="stockUnit"/>.</summary>
    public static Framework Borrowing(Framework framework, Findings proxy, double stockUnit)
    {
        var points = proxy.Judgements[0].Points;
        static PointRule? Rule(Uncertain? point, double unit = 1) => point is null ? null : new(null, point.Estimate / unit);
        return framework with
        {
            Limit = Rule(points.Limit, stockUnit),
            Upper = Rule(points.Upper, stockUnit),
            Target = Rule(points.Target, stockUnit),
            Removal = Rule(points.Removal),
            RemovalLower = Rule(points.RemovalLower),
            PointsAreBorrowed = true,
        };
    }

    public double ZAt(double shareCaught) => mortality + SpawningRun.RateOf(Math.Min(1, shareCaught));

    public double DepletionAt(double z) => Stock!.Spawners(RateAt(z)) / Stock.Unfished;

    /// <summary>Adds what follows from the rows of <c>z</c>.</summary>
    public void Add(Findings findings)
    {
        findings.Add(Quantities.NaturalMortality, mortality);
        if (proxy is not null)
        {
            findings.Add(HerringQuantities.ZLimit, double.IsFinite(LimitZ) ? LimitZ : double.NaN);
            findings.Add(HerringQuantities.ZUpper, double.IsFinite(UpperZ) ? UpperZ : double.NaN);
            findings.Alert(CatchCurveText.RestsOnProxy);
        }

        foreach (string group in findings.Groups(Quantities.Z))
        {
            var rows = findings.Yearly(Quantities.Z, group);
            void Derive(Quantity quantity, Func<double, double> of) => findings.AddYearly(quantity, rows.Select(row => row.Year!.Value), rows.Select(row => Mapped(row.Summary, of)), group);
            Derive(Quantities.F, RateAt);
            Derive(Quantities.U, z => SpawningRun.ShareCaught(RateAt(z)));
            var framework = new Framework
            {
                Group = group,
                PointsGroup = "",
                Rate = Quantities.U,
                CatchAt = null,
                Amend = (status, points) => Judge(status, points, findings.Find(Quantities.Z, group, status.Year)!.Value),
            };
            if (proxy is not null)
            {
                Derive(Depletion, DepletionAt);
                framework = Borrowing(framework with { Measure = Depletion }, proxy, Stock!.Unfished);
            }

            findings.Frameworks.Add(framework);
            int[] YearsWhere(Func<double, bool> holds) => [.. rows.Where(row => holds(row.Estimate)).Select(row => row.Year!.Value)];
            if (YearsWhere(z => z < mortality) is [_, ..] low)
            {
                findings.Warn(CatchCurveText.BelowNatural(CatchCurveText.Samples(group, low), mortality));
            }

            if (YearsWhere(z => proxy is not null && DepletionAt(z) == 0) is [_, ..] high)
            {
                findings.Warn(CatchCurveText.BeyondCollapse(CatchCurveText.Samples(group, high)));
            }
        }
    }

    // The interval is the image of Z's, and the standard error is by the delta method, where the function is not flat.
    private static Uncertain Mapped(Summary z, Func<double, double> of)
    {
        const double Step = 1e-6;
        double error = Math.Abs(of(z.Estimate + Step) - of(z.Estimate - Step)) / (2 * Step) * z.StandardError;
        return double.IsNaN(z.Lower) ? of(z.Estimate) : new Summary(of(z.Estimate), error > 0 ? error : double.NaN, Math.Min(of(z.Lower), of(z.Upper)), Math.Max(of(z.Lower), of(z.Upper)));
    }

    private double RateAt(double z) => Math.Max(0, z - mortality);

    // Every probability takes Z as normal.
    private Status Judge(Status status, ReferencePoints points, Uncertain z)
    {
        status = status with { ProbabilityOverRemoval = points.Removal is { } removal ? Uncertain.ProbabilityAbove(z, ZAt(removal.Estimate)) : null };
        if (proxy is null)
        {
            return status;
        }

        var zone = z.Estimate > LimitZ ? Zone.Critical : z.Estimate > UpperZ ? Zone.Cautious : Zone.Healthy;
        return (Uncertain.ProbabilityAbove(z, LimitZ) is { } critical ? status.WithZoneProbabilities(critical, 1 - Uncertain.ProbabilityAbove(z, Math.Min(UpperZ, LimitZ))) : status) with { Zone = zone };
    }
}
