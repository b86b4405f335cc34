using Weir.Inference;

namespace Weir.Methods.Salmon;

/// <summary>A salmon population from egg to second spawning (Chaput et al. 2023, annex 1). Sizes are small (0) and large (1).</summary>
internal sealed record LifeCycleModel
{
    /// <summary>The oldest return: a smolt of age 4, two winters at sea, and a second spawning two years later.</summary>
    public const int OldestAge = 9;

    /// <summary>Eggs per 100 m² in the first years, until every age returns.</summary>
    public const double StartingDensity = 200;

    private const int Small = 0, Large = 1, YoungestSmolt = 2;

    public required int Years { get; init; }

    /// <summary>In units of 100 m².</summary>
    public required double Habitat { get; init; }

    public required double EggSurvival { get; init; }

    public required double MaxSmolts { get; init; }

    public required double SigmaRecruitment { get; init; }

    public required double[] SmoltAges { get; init; }

    public required double SeaSurvival { get; init; }

    public required double SeaSurvivalCv { get; init; }

    public required double MaturingShare { get; init; }

    public required double SecondYearSurvival { get; init; }

    public required double[] KeltSurvival { get; init; }

    public required double ConsecutiveShare { get; init; }

    public required double AlternateSurvival { get; init; }

    public required double[] EggsPerFish { get; init; }

    /// <summary>Catchability times the scale of effort.</summary>
    public required double MortalityPerEffort { get; init; }

    public required double[][] Effort { get; init; }

    public LifeHistory Simulate(RandomStream random)
    {
        // Arrays are indexed by the year itself, and run on until the last cohort has returned.
        int length = Years + OldestAge + 1;
        RandomStream fishing = random.Fork("effort"), sea = random.Fork("sea"), river = random.Fork("river");
        double logitSurvival = Scale.Logit.Apply(SeaSurvival);
        var history = new LifeHistory(
            [.. Enumerable.Range(0, length).Select(year => HarvestFraction(year, fishing.NextDouble()))],
            [.. Enumerable.Range(0, length).Select(_ => Scale.Logit.Invert(logitSurvival + (SeaSurvivalCv * Math.Abs(logitSurvival) * sea.NextNormal())))]);

        for (int year = 1; year <= Years; year++)
        {
            double density = year <= OldestAge ? StartingDensity : history.ReturnEggs[year] * (1 - history.Harvest[year]) / Habitat;
            history.ParentEggs[year] = density * Habitat;
            history.Smolts[year] = Habitat * EggSurvival * density / (1 + (EggSurvival * density / MaxSmolts)) * Math.Exp(SigmaRecruitment * river.NextNormal());
            foreach (var (position, share) in SmoltAges.Index())
            {
                int departure = year + YoungestSmolt + position + 1;
                double survivors = history.Smolts[year] * share * history.SeaSurvival[departure];
                FirstReturn(history, year, departure + 1, Small, survivors * MaturingShare);
                FirstReturn(history, year, departure + 2, Large, survivors * (1 - MaturingShare) * SecondYearSurvival);
            }
        }

        return history;
    }

    // Of k ranges of effort, number ⌈t k / n⌉ applies in year t.
    private double HarvestFraction(int year, double uniform)
    {
        double[] range = Effort[Math.Clamp(((year * Effort.Length) + Years - 1) / Years, 1, Effort.Length) - 1];
        return 1 - Math.Exp(-MortalityPerEffort * (range[0] + (uniform * (range[1] - range[0]))));
    }

    private void FirstReturn(LifeHistory history, int cohort, int year, int size, double fish)
    {
        double kelts = fish * (1 - history.Harvest[year]) * KeltSurvival[size];
        Return(year, size, fish);
        Return(year + 1, size, kelts * ConsecutiveShare);
        Return(year + 2, Large, kelts * (1 - ConsecutiveShare) * AlternateSurvival);

        void Return(int when, int sizeThen, double count)
        {
            history.Returns[sizeThen][when] += count;
            history.ReturnEggs[when] += count * EggsPerFish[sizeThen];
            history.RecruitEggs[cohort] += count * EggsPerFish[sizeThen];
        }
    }
}

/// <summary>One simulated history, indexed by year or by cohort.</summary>
internal sealed record LifeHistory(double[] Harvest, double[] SeaSurvival)
{
    /// <summary>By size, then by year.</summary>
    public double[][] Returns { get; } = [new double[Harvest.Length], new double[Harvest.Length]];

    public double[] ReturnEggs { get; } = new double[Harvest.Length];

    public double[] ParentEggs { get; } = new double[Harvest.Length];

    public double[] Smolts { get; } = new double[Harvest.Length];

    public double[] RecruitEggs { get; } = new double[Harvest.Length];
}
