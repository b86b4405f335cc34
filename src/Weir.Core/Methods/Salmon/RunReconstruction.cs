using System.Numerics.Tensors;
using Weir.Inference;
using Weir.Results;
using Weir.Stocks;
using static Weir.Methods.Salmon.SalmonQuantities;

namespace Weir.Methods.Salmon;

/// <summary>One river's catches, counts and scale ages, as eggs by year and by cohort (Chaput et al. 2023, annexes 2 and 3).</summary>
internal sealed class RunReconstruction : IAnalysis
{
    public const string Name = "run-reconstruction";
    public static readonly Quantity RecruitsPerSpawner = new("recruits_per_spawner", ReconstructionText.RecruitsPerSpawner);
    private static readonly Quantity Losses = new("losses", ReconstructionText.Losses, Unit.Fish);
    private static readonly Quantity WildShare = new("wild_share", ReconstructionText.WildShare);
    private static readonly Quantity Completeness = new("completeness", ReconstructionText.Completeness);
    private static readonly Option<bool> WildSpawnersOnly = new("wild_spawners_only", Kinds.Flag, ReconstructionText.WildSpawnersOnly) { Default = false };
    private static readonly Option<double> MinCompleteness = new("min_completeness", Kinds.Number(Limits.Share), ReconstructionText.MinCompleteness) { Default = 0.9 };
    private static readonly Option<int> DrawCount = AnalysisKeys.Draws(10_000);

    private readonly Inputs inputs;
    private readonly RunData data;
    private readonly AgeShares? ages;
    private readonly bool wildSpawnersOnly;
    private readonly double minCompleteness;
    private readonly int drawCount;

    private RunReconstruction(Inputs inputs)
    {
        (this.inputs, data) = (inputs, new(inputs));
        drawCount = data.Runs.Any(size => size.Any(run => run.LogSe > 0)) ? inputs.Options.Get(DrawCount) : 1;
        if (inputs.Has(Tables.Ages))
        {
            (ages, wildSpawnersOnly, minCompleteness) = (new(inputs, data), inputs.Options.Get(WildSpawnersOnly), inputs.Options.Get(MinCompleteness));
        }
    }

    public static Method Declaration { get; } = new(Name, inputs => new RunReconstruction(inputs))
    {
        Title = ReconstructionText.Title,
        Summary = ReconstructionText.Summary,
        Assumptions = [ReconstructionText.Assumption],
        Limits = [ReconstructionText.DistantFisheries],
        Citation = SalmonFamily.Citation,
        OptionalTables = [Tables.Runs, Tables.Removals, Tables.Ages],
        Options = [RunData.EggsPerFish, RunData.RiverName, RunData.ReleaseMortality, RunData.Fleets, WildSpawnersOnly, MinCompleteness, DrawCount],
        Quantities = [Returns, Losses, Spawners, WildShare, ReturnEggs, SpawnerEggs, Quantities.U, Completeness, ParentEggs, RecruitEggs, RecruitsPerSpawner],
        Basis = Basis.Observed,
    };

    public void Run(Findings findings)
    {
        findings.LastYear = data.Years[^1];
        var medians = Count(1, (size, year) => [data.Runs[size][year].RiverReturns]);
        var fish = drawCount == 1 ? medians : Count(drawCount, DrawReturns);
        ReportYears(findings, fish);
        int[] paired = ages is null ? [] : [.. ReportCohorts(findings, fish, ages).Where(data.Years.Contains)];
        findings.Handover = new RiverRecruits(data.River, paired, [.. paired.Select(cohort => Parents(medians, cohort)[0])], [.. paired.Select(cohort => Recruits(medians, ages!, cohort)[0])]);

        findings.Show(() => SalmonFigures.FishBySize(findings));
        findings.Show(() => SalmonFigures.EggsByYear(findings));
        findings.Show(() => paired.Length == 0 ? null : SalmonFigures.EggsByCohort(findings, ReconstructionText.CohortsCaption, ReconstructionFigures.Productivity(findings)));
        findings.Show(() => ages is null ? null : ReconstructionFigures.Ages(data, ages));
    }

    // A year whose counts have no error is exact, even beside years that are drawn.
    private static Uncertain ValueOf(double[] draws) => !draws.AsSpan().ContainsAnyExcept(draws[0]) ? draws[0] : new Draws(draws);

    private static Uncertain RatioOf(double[] top, double[] bottom, Func<double, double> shape) => bottom.Any(value => value > 0) ? ValueOf([.. top.Zip(bottom, (above, below) => shape(above / below))]) : double.NaN;

    private double[] DrawReturns(int size, int year)
    {
        var run = data.Runs[size][year];
        double[] draws = new double[drawCount];
        inputs.Random.Fork(data.Sizes[size]).Fork(data.Years[year]).FillNormal(draws);
        TensorPrimitives.Multiply(draws, run.LogSe, draws);
        TensorPrimitives.Exp<double>(draws, draws);
        TensorPrimitives.Multiply(draws, run.RiverReturns, draws);
        return draws;
    }

    // T = N + deaths at sea; P = max(0, T − losses).
    private Fish Count(int draws, Func<int, int, double[]> riverReturns)
    {
        double[][][] returns = [.. data.Runs.Select((runs, size) => inputs.Workers.Map(runs.Length, year => Array.ConvertAll(riverReturns(size, year), fish => fish + runs[year].DeathsAtSea)))];
        return new(draws, returns, [.. data.Runs.Select((runs, size) => runs.Select((run, year) => Array.ConvertAll(returns[size][year], fish => Math.Max(0, fish - run.Losses))).ToArray())]);
    }

    /// <summary>Adds to <paramref name="eggs"/> those of a year's fish, of which each size counts for a share.</summary>
    private double[] AddEggs(double[] eggs, double[][][] fish, int year, Func<int, double>? share = null)
    {
        for (int size = 0; size < fish.Length; size++)
        {
            TensorPrimitives.MultiplyAdd(fish[size][year], data.Runs[size][year].EggsPerFish * (share?.Invoke(size) ?? 1), eggs, eggs);
        }

        return eggs;
    }

    private double[] Parents(Fish fish, int cohort)
    {
        int year = Array.BinarySearch(data.Years, cohort);
        return AddEggs(new double[fish.Draws], fish.Spawners, year, size => wildSpawnersOnly ? data.Runs[size][year].WildShare : 1);
    }

    // Σ_size Σ_age T·w·e·p, each taken in the year cohort + age.
    private double[] Recruits(Fish fish, AgeShares shares, int cohort) => shares.ReturnsOf(cohort).Aggregate(
        new double[fish.Draws],
        (eggs, seen) => AddEggs(eggs, fish.Returns, seen.Year, size => data.Runs[size][seen.Year].WildShare * shares.Shares[size][seen.Year][seen.Age]));

    private void ReportYears(Findings findings, Fish fish)
    {
        foreach (var (size, name) in data.Sizes.Index())
        {
            findings.AddYearly(Returns, data.Years, fish.Returns[size].Select(ValueOf), name);
            findings.AddYearly(Losses, data.Years, data.Runs[size].Select(run => data.HasRemovals ? run.Losses : double.NaN), name);
            findings.AddYearly(Spawners, data.Years, fish.Spawners[size].Select(ValueOf), name);
            findings.AddYearly(WildShare, data.Years, data.Runs[size].Select(run => run.WildShare), name);
        }

        double[][] Eggs(double[][][] counted) => inputs.Workers.Map(data.Years.Length, year => AddEggs(new double[fish.Draws], counted, year));
        double[][] returned = Eggs(fish.Returns), laid = Eggs(fish.Spawners);
        findings.AddYearly(ReturnEggs, data.Years, returned.Select(ValueOf));
        findings.AddYearly(SpawnerEggs, data.Years, laid.Select(ValueOf));
        findings.AddYearly(Quantities.U, data.Years, laid.Zip(returned, (after, before) => data.HasRemovals ? RatioOf(after, before, escaped => 1 - escaped) : double.NaN));
    }

    /// <returns>The cohorts that are complete enough. The first were laid before the first year, and have recruits but no parents.</returns>
    private int[] ReportCohorts(Findings findings, Fish fish, AgeShares shares)
    {
        int[] cohorts = [.. data.Years.Union(data.Years.SelectMany(year => shares.Ages.Select(age => year - age))).Order()];
        int[] kept = [.. cohorts.Where(cohort => shares.Completeness(cohort) >= minCompleteness - 1e-12)];
        findings.AddYearly(Completeness, cohorts, cohorts.Select(shares.Completeness));
        foreach (int cohort in kept)
        {
            double[] recruits = Recruits(fish, shares, cohort);
            findings.Add(RecruitEggs, ValueOf(recruits), year: cohort);
            if (data.Years.Contains(cohort))
            {
                double[] parents = Parents(fish, cohort);
                findings.Add(ParentEggs, ValueOf(parents), year: cohort);
                findings.Add(RecruitsPerSpawner, RatioOf(recruits, parents, ratio => ratio), year: cohort);
            }
        }

        if (data.Years.Except(kept).ToArray() is [_, ..] dropped)
        {
            findings.Warn(ReconstructionText.CohortsDropped(dropped, minCompleteness));
        }

        return kept;
    }

    /// <summary>By size, year and draw.</summary>
    private sealed record Fish(int Draws, double[][][] Returns, double[][][] Spawners);
}
