using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Advice;

/// <summary>The precautionary framework (DFO 2009): reference points, zones and their probabilities.</summary>
internal static class Precaution
{
    private const double LargestRatio = 5;

    /// <summary>Judges each stock of an analysis, and adds the rows of its reference points and harvest rule.</summary>
    public static void Judge(Findings findings, Stock stock, Settings analysis, Workers workers)
    {
        foreach (var proposed in findings.Frameworks)
        {
            var framework = proposed.PointsAreBorrowed ? proposed : WithUsersPoints(proposed, findings, stock.Section(AnalysisKeys.ReferencePoints.Name), analysis.Find(AnalysisKeys.ReferencePoints));
            var points = Evaluate(framework, findings);
            Check(framework, points, findings);
            Report(framework, points, findings);
            framework.Derive?.Invoke(points);
            var rule = proposed.PointsAreBorrowed ? null : HarvestRules.Resolve(findings, framework, points, stock, analysis);
            var judgement = new Judgement(framework, points, rule, Statuses(findings, framework, points, workers, framework.LastYear ?? int.MaxValue));
            HarvestRules.Report(findings, judgement);
            findings.Judgements.Add(judgement);
        }
    }

    /// <summary>The status of each year, up to <paramref name="lastYear"/>, that has a measure or a rate.</summary>
    public static Status[] Statuses(Findings findings, Framework framework, ReferencePoints points, Workers workers, int lastYear = int.MaxValue)
    {
        Quantity[] judged = [.. new[] { framework.Measure, framework.Rate }.OfType<Quantity>()];
        int?[] years = [.. judged.SelectMany(quantity => findings.Yearly(quantity, framework.Group)).Select(row => row.Year).Where(year => year <= lastYear).Distinct().Order()];
        years = years.Length == 0 && judged.Any(quantity => findings.Find(quantity, framework.Group) is not null) ? [null] : years;
        Uncertain? Value(Quantity? quantity, int? year) => quantity is null ? null : findings.Find(quantity, framework.Group, year)?.Value;
        Status In(int? year) => Classify(Value(framework.Measure, year), Value(framework.Rate, year), points) with { Group = framework.Group, Year = year ?? findings.LastYear };

        // Only draws take long enough to be worth a thread.
        var statuses = (points.Limit is Draws ? workers : Workers.Single).Map(years.Length, position => In(years[position]));
        return Array.ConvertAll(statuses, status => framework.Amend?.Invoke(status, points) ?? status);
    }

    public static Status Classify(Uncertain? stock, Uncertain? rate, ReferencePoints points)
    {
        var status = new Status();
        if (stock is { Estimate: not double.NaN } && points.Limit is { } limit)
        {
            double? critical = 1 - Uncertain.ProbabilityAbove(stock, limit);
            double? healthy = points.Upper is { } upper ? Uncertain.ProbabilityAbove(stock, upper, orEqual: true) : null;
            status = critical is not null && (healthy is not null || points.Upper is null)
                ? status.WithZoneProbabilities(Math.Round(critical.Value, 14), healthy is null ? null : Math.Min(healthy.Value, 1 - critical.Value))
                : status with
                {
                    Zone = stock.Estimate <= limit.Estimate ? Zone.Critical : points.Upper is null ? Zone.Unknown : stock.Estimate >= points.Upper.Estimate ? Zone.Healthy : Zone.Cautious,
                };
        }

        if (rate is not { Estimate: not double.NaN } || points.Removal is not { } removal)
        {
            return status;
        }

        double? over = Uncertain.ProbabilityAbove(rate, removal);
        bool isOver = over is null ? rate.Estimate > removal.Estimate : over > 0.5;
        return status with
        {
            ProbabilityOverRemoval = over,
            Exploitation = isOver ? Exploitation.Over : rate.Estimate >= points.RemovalLower?.Estimate ? Exploitation.Full : Exploitation.Under,
        };
    }

    /// <summary>The value of a point as written, or null if the analysis lacks its quantity.</summary>
    public static Uncertain? ValueOf(PointRule? point, Findings findings, Framework framework) => point switch
    {
        null => null,
        { Of: null } => point.Times,
        _ => (findings.Find(point.Of, framework.Group) ?? findings.Find(point.Of, framework.PointsGroup) ?? findings.Find(point.Of))?.Value.Times(point.Times),
    };

    // The analysis's points come before the file's, and those before the method's. The file's serve many analyses, so one that
    // this analysis cannot compute is passed over, with a warning.
    private static Framework WithUsersPoints(Framework framework, Findings findings, Settings file, Settings? own)
    {
        string[] pointNames = [.. AnalysisKeys.ReferencePoints.Accepts.Keys.Select(key => key.Name)];
        bool Computable(PointRule point) => pointNames.Contains(point.Of) || ValueOf(point, findings, framework) is not null;
        PointRule? Choose(Option<PointRule> key, PointRule? proposed)
        {
            if (own?.Find(key) is { } point)
            {
                return Computable(point) ? point : throw new InputException(point.Place, AdviceText.NoSuchQuantity(findings.Id, point.Of!));
            }

            if (file.Find(key) is { } shared && !Computable(shared))
            {
                findings.Warn(AdviceText.PointPassedOver(key.Name, shared.Of!));
                return proposed;
            }

            // A number meant as a biomass would put every ratio, such as SPR, in the critical zone.
            if (file.Find(key) is { Of: null, Times: > LargestRatio } && framework.Measure is { } measure && measure.Unit == Unit.None && key != AnalysisKeys.Removal)
            {
                findings.Warn(AdviceText.NotARatio(key.Name, measure.Label));
                return proposed;
            }

            return file.Find(key) ?? proposed;
        }

        return framework with
        {
            Limit = Choose(AnalysisKeys.Limit, framework.Limit),
            Upper = Choose(AnalysisKeys.Upper, framework.Upper),
            Target = Choose(AnalysisKeys.Target, framework.Target),
            Removal = Choose(AnalysisKeys.Removal, framework.Removal),
            RemovalLower = Methods.Catalogue.Find(findings.Method)?.Can(Methods.Abilities.RemovalBand) == true ? Choose(AnalysisKeys.RemovalLower, framework.RemovalLower) : null,
        };
    }

    /// <summary>The points of a framework at the values of some findings.</summary>
    public static ReferencePoints Evaluate(Framework framework, Findings findings)
    {
        // One point may be a multiple of another.
        Uncertain? Value(PointRule? point, int depth = 0)
        {
            var other = point?.Of switch
            {
                "limit" => framework.Limit,
                "upper" => framework.Upper,
                "target" => framework.Target,
                "removal" => framework.Removal,
                "removal_lower" => framework.RemovalLower,
                _ => null,
            };
            var value = other is null ? ValueOf(point, findings, framework)
                : depth < 5 ? Value(other, depth + 1)?.Times(point!.Times)
                : throw new InputException(point!.Place ?? other.Place, AdviceText.CircularPoints);
            return value is null && point?.Place is not null ? throw new InputException(point.Place, AdviceText.NoSuchQuantity(findings.Id, point.Of!))
                : value is null || !double.IsFinite(value.Estimate) ? null
                : framework.PointsAreKnown ? value.Summary
                : value;
        }

        return new(Value(framework.Limit), Value(framework.Upper), Value(framework.Target), Value(framework.Removal), Value(framework.RemovalLower));
    }

    private static void Check(Framework framework, ReferencePoints points, Findings findings)
    {
        if (points.Limit?.Estimate >= points.Upper?.Estimate)
        {
            var fault = AnalysisText.OfGroup(framework.Group, AdviceText.LimitNotBelowUpper(findings.Id, points.Limit!.Estimate, points.Upper!.Estimate));
            findings.Alert((framework.Limit!.Place ?? framework.Upper!.Place) is { } place ? throw new InputException(place, fault) : fault);
        }

        if (points.RemovalLower?.Estimate > points.Removal?.Estimate && (framework.RemovalLower!.Place ?? framework.Removal!.Place) is not null)
        {
            findings.Warn(AdviceText.EmptyBand);
        }

        if (points.Target?.Estimate < points.Upper?.Estimate)
        {
            findings.Warn(AdviceText.TargetBelowUpper);
        }

        if (framework.Rate is { } rate && Framework.RateAtMsy(rate) is var atMsy && points.Removal?.Estimate > ValueOf(new(atMsy.Name), findings, framework)?.Estimate * (1 + 1e-9))
        {
            findings.Warn(AdviceText.RemovalAboveMsy(atMsy.Name));
        }
    }

    private static void Report(Framework framework, ReferencePoints points, Findings findings)
    {
        // With no yearly measure, the points have the unit of the quantity that the limit is a multiple of.
        var measure = framework.Measure ?? (framework.Limit?.Of is { } name ? findings.Find(name, framework.Group)?.Quantity : null);
        void Add(Quantity quantity, Uncertain? value, Quantity? measured)
        {
            if (value is not null && findings.Find(quantity, framework.PointsGroup) is null)
            {
                findings.Add(quantity with { Unit = measured?.Unit ?? Unit.None }, value, framework.PointsGroup);
            }
        }

        Add(Quantities.Limit, points.Limit, measure);
        Add(Quantities.Upper, points.Upper, measure);
        Add(Quantities.Target, points.Target, measure);
        Add(Quantities.Removal, points.Removal, framework.Rate);
        Add(Quantities.RemovalLower, points.RemovalLower, framework.Rate);
    }
}
