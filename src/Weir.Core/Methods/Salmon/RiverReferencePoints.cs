using Weir.Inference;
using Weir.Results;
using Weir.Stocks;
using static Weir.Methods.Salmon.SalmonQuantities;

namespace Weir.Methods.Salmon;

/// <summary>Each river's reference points as multiples of its limit, and its status where its eggs are known (Chaput et al. 2023).</summary>
internal sealed class RiverReferencePoints : IAnalysis
{
    public static readonly Quantity ReturnsOverLimit = new("returns_over_limit", RiverPointsText.ReturnsOverLimit);
    public static readonly Quantity SpawnersOverLimit = new("spawners_over_limit", RiverPointsText.SpawnersOverLimit);
    private static readonly Quantity SpawnersBelowLimit = new("p_spawners_below_limit", RiverPointsText.SpawnersBelowLimit);
    private static readonly Quantity EggsLost = Quantities.Catch with { Unit = Eggs };
    private static readonly Quantity Recruits = Quantities.Recruits with { Label = RiverPointsText.Recruits, Unit = Eggs };
    private static readonly RiverRatios Published = new(3.78, 4.73, 0.6);
    private static readonly Option<double> EggDensity = new("egg_density", Kinds.Number(Limits.Positive), RiverPointsText.EggDensity);
    private static readonly Option<double> Upper = new(UpperRatio.Name, Kinds.Number(Limits.Positive), RiverPointsText.Upper) { DefaultRule = RiverPointsText.FittedOr(Published.Upper) };
    private static readonly Option<double> Target = new(TargetRatio.Name, Kinds.Number(Limits.Positive), RiverPointsText.Target) { DefaultRule = RiverPointsText.FittedOr(Published.Target) };
    private static readonly Option<double> Removal = new("removal", Kinds.Number(Limits.Share), RiverPointsText.Removal) { DefaultRule = RiverPointsText.FittedOr(Published.Removal) };
    private static readonly Option<double> RuleOffset = new("rule_offset", Kinds.Number(new(-1, 10, ExcludesMin: true)), RiverPointsText.RuleOffset) { Default = 0.1 };

    private readonly RiverRatios ratios;
    private readonly double ruleOffset;
    private readonly (string Name, double Limit)[] limits;
    private readonly Dictionary<string, RiverEggs[]> eggs;

    private RiverReferencePoints(Inputs inputs)
    {
        var table = inputs.Table(Tables.Rivers);
        var rivers = new Rivers(table);
        double? density = inputs.Options.FindValue(EggDensity);
        double? LimitOf(string river) => rivers.Positive(river, Columns.Limit) ?? (rivers.AreaOf(river) is { } area
            ? area / Rivers.AreaUnit * (rivers.Positive(river, Columns.EggDensity) ?? density ?? throw rivers[river].Refusal(null, RiverPointsText.NoDensity(river)))
            : null);

        limits = [.. rivers.Names.Where(river => LimitOf(river) is not null).Select(river => (river, LimitOf(river)!.Value))];
        if (rivers.Names.Except(limits.Select(river => river.Name)).ToArray() is [_, ..] skipped)
        {
            inputs.Warn(limits.Length > 0 ? RiverPointsText.Skipped(skipped) : throw new InputException(table.Place, RiverPointsText.NoLimits));
        }

        (ratios, ruleOffset, eggs) = (ReadRatios(inputs), inputs.Options.Get(RuleOffset), RiverEggs.Read(inputs, rivers));
        if ((1 - ratios.Removal) * ratios.Upper <= 1)
        {
            inputs.Warn(RiverPointsText.RemovalTooHigh(ratios.Removal, ratios.Upper));
        }

        if (ruleOffset < 0)
        {
            inputs.Warn(AdviceText.RuleBelowLimit);
        }
    }

    public static Method Declaration { get; } = new("river-reference-points", inputs => new RiverReferencePoints(inputs))
    {
        Title = RiverPointsText.Title,
        Summary = RiverPointsText.Summary,
        Assumptions = [RiverPointsText.Assumption],
        Limits = [RiverPointsText.FixedPoints, RiverPointsText.BeforeFishing],
        Citation = SalmonFamily.Citation,
        RequiredTables = [Tables.Rivers],
        OptionalTables = [Tables.Eggs],
        Options = [EggDensity, Upper, Target, Removal, RuleOffset],
        Quantities = [UpperRatio, TargetRatio, ReturnEggs, SpawnerEggs, EggsLost, Quantities.U, Recruits, ReturnsOverLimit, SpawnersOverLimit, SpawnersBelowLimit],
        TakesFrom = [RunReconstruction.Name, StockRecruitFit.Name],
        Abilities = Abilities.Status,
        Basis = Basis.Observed,
    };

    public void Run(Findings findings)
    {
        findings.Add(UpperRatio, ratios.Upper);
        findings.Add(TargetRatio, ratios.Target);
        findings.Show(() => RiverPointsFigures.Table(findings));
        findings.Show(() => RiverPointsFigures.Framework(findings, CandidateRule));
        foreach (var (river, limit) in limits)
        {
            var years = eggs.GetValueOrDefault(river, []);
            foreach (var year in years)
            {
                findings.Add(ReturnEggs, year.Returned ?? double.NaN, river, year.Year);
                findings.Add(SpawnerEggs, year.Laid ?? double.NaN, river, year.Year);
                findings.Add(EggsLost, year.Caught ?? double.NaN, river, year.Year);
                findings.Add(Recruits, year.Recruits ?? double.NaN, river, year.Year);
                findings.Add(Quantities.U, year.Lost ?? double.NaN, river, year.Year);
            }

            findings.Frameworks.Add(new()
            {
                Group = river,
                Measure = ReturnEggs,
                Rate = Quantities.U,
                Limit = limit,
                Upper = new(Quantities.Limit.Name, ratios.Upper),
                Target = new(Quantities.Limit.Name, ratios.Target),
                Removal = ratios.Removal,
                PointsAreKnown = true,
                CatchAt = null,
                DefaultRule = years.Length == 0 ? null : CandidateRule,
                Derive = points => CompareWithLimit(findings, river, years, points.Limit!.Estimate),
            });
            findings.Show(() => years.Length == 0 ? null : RiverPointsFigures.Status(findings, river));
        }

        findings.LastYear = findings.Rows.Max(row => row.Year);
    }

    private static void CompareWithLimit(Findings findings, string river, RiverEggs[] years, double limit)
    {
        foreach (var year in years)
        {
            findings.Add(ReturnsOverLimit, year.Returned?.Times(1 / limit) ?? double.NaN, river, year.Year);
            if (year.Laid is { } laid)
            {
                findings.Add(SpawnersOverLimit, laid.Times(1 / limit), river, year.Year);
                findings.Add(SpawnersBelowLimit, 1 - Uncertain.ProbabilityAbove(laid, limit) ?? double.NaN, river, year.Year);
            }
        }
    }

    private static RiverRatios ReadRatios(Inputs inputs)
    {
        var options = inputs.Options;
        var defaults = inputs.From.Distinct().Select(source => source.Handover).OfType<RiverRatios>().ToArray() switch
        {
            [] => Published,
            [var fitted] => fitted,
            _ => throw options.Refusal(AnalysisKeys.From, RiverPointsText.SeveralFits),
        };
        var ratios = new RiverRatios(options.Get(Upper, () => defaults.Upper), options.Get(Target, () => defaults.Target), options.Get(Removal, () => defaults.Removal));
        return !(ratios.Upper > 1) ? throw options.Refusal(Upper, RiverPointsText.UpperNotAboveLimit(ratios.Upper))
            : ratios.Target < ratios.Upper ? throw options.Refusal(options.Has(Target) ? Target : Upper, RiverPointsText.TargetUnderUpper(ratios.Target, ratios.Upper))
            : ratios;
    }

    private HarvestRule CandidateRule(ReferencePoints points) => new((1 + ruleOffset) * points.Limit!.Estimate, (1 + ruleOffset) * points.Upper!.Estimate, 0, points.Removal!.Estimate);
}
