using Weir.Results;
using Weir.Stocks;
using static Weir.Methods.Salmon.SalmonQuantities;

namespace Weir.Methods.Salmon;

/// <summary>Simulates a salmon population whose truth is known, for <c>stock-recruit</c> to fit.</summary>
internal sealed class LifeCycle : IAnalysis
{
    public const string Name = "salmon-life-cycle";
    private const int LeastYears = 5, MostYears = 10_000;
    private static readonly Option<int> SimulatedYears = new("simulated_years", Kinds.Whole(1, MostYears), LifeCycleText.SimulatedYears) { Default = 150 };
    private static readonly Option<int> Discard = new("discard", Kinds.Whole(LifeCycleModel.OldestAge, MostYears), LifeCycleText.Discard) { Default = 20 };
    private static readonly Option<double> WettedArea = Number("wetted_area", Limits.Positive, LifeCycleText.WettedArea, 16_787_700);
    private static readonly Option<double> EggSurvival = Number("egg_survival", Limits.PositiveShare, LifeCycleText.EggSurvival, 0.088);
    private static readonly Option<double> MaxSmolts = Number("max_smolts", Limits.Positive, LifeCycleText.MaxSmolts, 3.9);
    private static readonly Option<double> Sigma = Number("sigma_recruitment", new(0, 10), LifeCycleText.Sigma, 0.317);
    private static readonly Option<double[]> SmoltAges = new("smolt_ages", Kinds.List(Kinds.Number(Limits.Share), 3, 3), LifeCycleText.SmoltAges) { Default = [0.4, 0.55, 0.05] };
    private static readonly Option<double> SmallEggs = Number("small", Limits.NotNegative, LifeCycleText.SmallEggs, 867);
    private static readonly Option<double> LargeEggs = Number("large", Limits.NotNegative, LifeCycleText.LargeEggs, 6016);
    private static readonly Option<Settings> EggsPerFish = new("eggs_per_fish", Kinds.Table(SmallEggs, LargeEggs), ReconstructionText.EggsPerFish) { Default = new([], null) };
    private static readonly Option<double> Catchability = Number("catchability", Limits.NotNegative, LifeCycleText.Catchability, 0.1);
    private static readonly Option<double> MedianSeaSurvival = Number("sea_survival", Limits.OpenShare, LifeCycleText.SeaSurvival, 0.06);
    private static readonly Option<double> SeaSurvivalCv = Number("sea_survival_cv", Limits.NotNegative, LifeCycleText.SeaSurvivalCv, 0.1);
    private static readonly Option<double> MaturingShare = Number("maturing_share", Limits.Share, SalmonText.MaturingShare, 0.6);
    private static readonly Option<double> SecondYearSurvival = Number("second_year_survival", Limits.Share, SalmonText.SecondYearSurvival, 0.72);
    private static readonly Option<double[]> KeltSurvival = new("kelt_survival", Kinds.List(Kinds.Number(Limits.Share), 2, 2), LifeCycleText.KeltSurvival) { Default = [0.1, 0.3] };
    private static readonly Option<double> ConsecutiveShare = Number("consecutive_share", Limits.Share, LifeCycleText.ConsecutiveShare, 0.7);
    private static readonly Option<double> AlternateSurvival = Number("alternate_survival", Limits.Share, LifeCycleText.AlternateSurvival, 0.6);
    private static readonly Option<double[][]> Effort = new("effort", Kinds.List(Kinds.List(Kinds.Number(Limits.NotNegative), 2, 2), least: 1), LifeCycleText.Effort) { Default = [[3, 5], [5, 7], [1, 3]] };
    private static readonly Option<double> EffortScale = Number("effort_scale", Limits.NotNegative, LifeCycleText.EffortScale, 2.25);
    private static readonly Quantity[] Averaged = [Smolts, SeaSurvival, Quantities.U, ParentEggs, RecruitEggs];

    private readonly Inputs inputs;
    private readonly LifeCycleModel model;
    private readonly int[] years;

    private LifeCycle(Inputs inputs)
    {
        this.inputs = inputs;
        var options = inputs.Options;
        var eggs = options.Nested(options.Get(EggsPerFish), EggsPerFish.Name + ".");
        model = new()
        {
            Years = options.Get(SimulatedYears),
            Habitat = options.Get(WettedArea) / Rivers.AreaUnit,
            EggSurvival = options.Get(EggSurvival),
            MaxSmolts = options.Get(MaxSmolts),
            SigmaRecruitment = options.Get(Sigma),
            SmoltAges = options.Get(SmoltAges),
            SeaSurvival = options.Get(MedianSeaSurvival),
            SeaSurvivalCv = options.Get(SeaSurvivalCv),
            MaturingShare = options.Get(MaturingShare),
            SecondYearSurvival = options.Get(SecondYearSurvival),
            KeltSurvival = options.Get(KeltSurvival),
            ConsecutiveShare = options.Get(ConsecutiveShare),
            AlternateSurvival = options.Get(AlternateSurvival),
            EggsPerFish = [eggs.Get(SmallEggs), eggs.Get(LargeEggs)],
            MortalityPerEffort = options.Get(Catchability) * options.Get(EffortScale),
            Effort = options.Get(Effort),
        };
        int discard = options.Get(Discard);
        years = new YearRange(discard + 1, model.Years - discard).All;
        var fault = years.Length < LeastYears ? options.Refusal(options.Has(SimulatedYears) ? SimulatedYears : Discard, LifeCycleText.TooFewYears(LeastYears, (2 * discard) + LeastYears))
            : Math.Abs(model.SmoltAges.Sum() - 1) > 1e-6 ? options.Refusal(SmoltAges, LifeCycleText.SharesNotOne(model.SmoltAges.Sum()))
            : model.Effort.Any(range => range[0] > range[1]) ? options.Refusal(Effort, LifeCycleText.EffortReversed)
            : null;
        InputException.ThrowIfAny(fault?.Problems ?? []);
    }

    public static Method Declaration { get; } = new(Name, inputs => new LifeCycle(inputs))
    {
        Title = LifeCycleText.Title,
        Summary = LifeCycleText.Summary,
        Assumptions = [LifeCycleText.Assumption],
        Limits = [LifeCycleText.Limit],
        Citation = SalmonFamily.Citation,
        Options =
        [
            SimulatedYears, Discard, WettedArea, EggSurvival, MaxSmolts, Sigma, SmoltAges, MedianSeaSurvival, SeaSurvivalCv, MaturingShare, SecondYearSurvival,
            KeltSurvival, ConsecutiveShare, AlternateSurvival, EggsPerFish, Catchability, Effort, EffortScale,
        ],
        Quantities = [Returns, Spawners, ReturnEggs, SpawnerEggs, .. Averaged, .. Averaged.Select(MeanOf)],
        Basis = Basis.Simulated,
    };

    public void Run(Findings findings)
    {
        var history = model.Simulate(inputs.Random);
        double[] Kept(double[] values) => Array.ConvertAll(years, year => values[year]);
        foreach (var (returns, size) in history.Returns.Zip([SmallEggs.Name, LargeEggs.Name]))
        {
            findings.AddYearly(Returns, years, Kept(returns), size);
            findings.AddYearly(Spawners, years, years.Select(year => returns[year] * (1 - history.Harvest[year])), size);
        }

        findings.AddYearly(ReturnEggs, years, Kept(history.ReturnEggs));
        findings.AddYearly(SpawnerEggs, years, Kept(history.ParentEggs));
        foreach (var (quantity, values) in Averaged.Zip([history.Smolts, history.SeaSurvival, history.Harvest, history.ParentEggs, history.RecruitEggs]))
        {
            findings.AddYearly(quantity, years, Kept(values));
            findings.Add(MeanOf(quantity), Kept(values).Average());
        }

        if (Enumerable.Range(1, years[^1]).FirstOrDefault(year => history.ParentEggs[year] < 0.01 * history.ParentEggs[1]) is > 0 and var collapse)
        {
            findings.Warn(LifeCycleText.Collapsed(collapse));
        }

        findings.Handover = new RiverRecruits("", years, Kept(history.ParentEggs), Kept(history.RecruitEggs)) { Area = model.Habitat * Rivers.AreaUnit };
        findings.Show(() => SalmonFigures.FishBySize(findings));
        findings.Show(() => SalmonFigures.EggsByYear(findings));
        findings.Show(() => SalmonFigures.EggsByCohort(findings, SalmonText.CohortsCaption));
        findings.Show(() => new Figure(
            "smolts",
            LifeCycleText.SmoltsTitle,
            LifeCycleText.SmoltsCaption,
            Charts.Yearly(findings, Smolts) with { X = SalmonFigures.CohortAxis },
            new Panel(Charts.AxisOf(ParentEggs, findings.Units), Charts.AxisOf(Smolts, findings.Units), SalmonFigures.ByCohort(years, Kept(history.ParentEggs), Kept(history.Smolts))),
            Charts.Yearly(findings, SeaSurvival)));
    }

    private static Option<double> Number(string name, Limits limits, Phrase help, double byDefault) => new(name, Kinds.Number(limits), help) { Default = byDefault };
}
