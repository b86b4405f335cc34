using Weir.Population;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.Supporting;

/// <summary>Reference points from yield and spawning biomass per recruit (Thompson and Bell 1934; Gabriel et al. 1989).</summary>
internal sealed class PerRecruitAnalysis : IAnalysis
{
    public static readonly Quantity Yield = new("yield_per_recruit", PerRecruitText.Yield, Unit.Weight);
    private const double MostRate = 5;
    private const double RemovalPercent = 40;
    private const string Current = "current";

    private static readonly Quantity Spawning = new("ssb_per_recruit", PerRecruitText.Spawning, Unit.Weight);
    private static readonly Option<int> SpawningMonth = new("spawning_month", Kinds.Whole(1, 12), PerRecruitText.MonthHelp) { Default = 1 };
    private static readonly Option<double[]> Percents = new("spr_percent", Kinds.List(Kinds.Number(new(1, 100, ExcludesMax: true)), most: 100), PerRecruitText.PercentsHelp) { Default = [20, 30, 40, 50, 60] };
    private static readonly Option<double> CurrentRate = new("f", Kinds.Number(Limits.NotNegative), PerRecruitText.CurrentHelp);

    private readonly LifeSchedule[] schedules;
    private readonly PerRecruit sums;
    private readonly double[] percents;
    private readonly double? current;

    private PerRecruitAnalysis(Inputs inputs)
    {
        double spawningTime = (inputs.Options.Get(SpawningMonth) - 1) / 12.0;
        schedules = inputs.Has(Tables.AtAge) ? LifeSchedule.FromTable(inputs) : new GrowthSchedules(inputs, spawningTime).Read();
        sums = new([.. schedules.Select(schedule => schedule.ForSums)], spawningTime);
        (percents, current) = ([.. inputs.Options.Get(Percents).Distinct()], inputs.Options.FindValue(CurrentRate));
        if (!(sums.Spawning(0).Value > 0) || !(sums.Yield(1).Value > 0))
        {
            throw inputs.Refusal(sums.Spawning(0).Value > 0 ? PerRecruitText.NothingCaught : PerRecruitText.NothingSpawns);
        }

        if (inputs.Options.Find(AnalysisKeys.ReferencePoints) is { } points && points.Written.Keys.Any(key => key != AnalysisKeys.Removal.Name))
        {
            throw inputs.Options.Refusal(AnalysisKeys.ReferencePoints, PerRecruitText.OnlyRemoval);
        }
    }

    public static Method Declaration { get; } = new("per-recruit", inputs => new PerRecruitAnalysis(inputs))
    {
        Title = PerRecruitText.Title,
        Summary = PerRecruitText.Summary,
        Assumptions = [PerRecruitText.Assumption],
        Limits = [PerRecruitText.Limit],
        Citation = "Thompson and Bell 1934; Gulland and Boerema 1973, Fish. Bull. 71: 325; Gabriel, Sissenwine and Overholtz 1989, N. Am. J. Fish. Manage. 9: 383.",
        OptionalTables = [Tables.AtAge],
        OptionalBiology =
        [
            Biology.NaturalMortality, Biology.Linf, Biology.K, Biology.T0, Biology.LengthCv, Biology.WeightA, Biology.WeightB, Biology.LengthMaturity50, Biology.LengthMaturity95,
            Biology.AgeMaturity, Biology.MaxAge,
        ],
        Options = [GrowthSchedules.At50, GrowthSchedules.At95, GrowthSchedules.Males, SpawningMonth, Percents, CurrentRate],
        Quantities = [Quantities.F01, Quantities.FMax, Quantities.FSpr, Quantities.F, Yield, Spawning, Quantities.Spr, Quantities.UnfishedPerRecruit, Quantities.GenerationTime],
        Abilities = Abilities.ReferencePoints,
    };

    public void Run(Findings findings)
    {
        var rates = new ReferenceRates(sums, MostRate);
        (Quantity Quantity, double? Rate)[] ofYield = [(Quantities.F01, rates.AtTenthOfSlope()?.Value), (Quantities.FMax, rates.AtMaxYield()?.Value)];
        (Quantity Quantity, double? Rate)[] points = [.. ofYield, .. percents.Select(percent => (Quantities.FAtSpr(percent), rates.AtSpr(percent / 100)?.Value))];
        var placed = new List<(Phrase Label, double Rate)>();
        void Place(Quantity quantity, string group, Phrase label, double rate)
        {
            placed.Add((label, rate));
            findings.LabelGroup(group, label);
            findings.Add(quantity, rate);
            findings.Add(Yield, sums.Yield(rate).Value, group);
            findings.Add(Spawning, sums.Spawning(rate).Value, group);
            findings.Add(Quantities.Spr, sums.Spr(rate).Value, group);
        }

        foreach (var (quantity, rate) in points.Where(point => point.Rate is not null))
        {
            Place(quantity, quantity.Name, quantity.Label, rate!.Value);
        }

        if (current is { } now)
        {
            Place(Quantities.F, Current, PerRecruitText.Current, now);
        }

        if (points.Where(point => point.Rate is null).Select(point => point.Quantity.Label).ToArray() is [_, ..] absent)
        {
            findings.Note(PerRecruitText.NoRoot(absent, MostRate));
        }

        findings.Add(Quantities.UnfishedPerRecruit, sums.Spawning(0).Value);
        findings.Add(Quantities.GenerationTime, schedules[0].GenerationTime);
        findings.Frameworks.Add(new() { Rate = Quantities.F, Removal = rates.AtSpr(RemovalPercent / 100) is { } removal ? new(null, removal.Value) : null });
        Review(findings, ofYield.Select(point => point.Quantity));
        PerRecruitFigures.Show(findings, sums, schedules, placed);
    }

    private void Review(Findings findings, IEnumerable<Quantity> ofYield)
    {
        foreach (var point in ofYield)
        {
            if (findings.Find(Quantities.Spr, point.Name)?.Estimate is < 0.2 and var spr)
            {
                findings.Warn(PerRecruitText.LowSpr(point.Label, spr));
            }
        }

        if (schedules.Max(schedule => schedule.Selectivity.Max()) is < 0.9 and var peak)
        {
            findings.Warn(PerRecruitText.LowSelectivity(peak));
        }

        if (schedules[0].FinalLengthShare < 0.95 && sums.SpawningAtAge(0).Values[^1] / sums.Spawning(0).Value is > 0.2 and var share)
        {
            findings.Warn(PerRecruitText.LargePlusGroup(share, schedules[0].FinalLengthShare!.Value));
        }

        if (double.IsNaN(schedules[0].GenerationTime))
        {
            findings.Note(PerRecruitText.NoGenerationTime);
        }
    }
}
