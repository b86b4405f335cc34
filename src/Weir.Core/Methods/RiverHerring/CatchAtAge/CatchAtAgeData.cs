using Weir.Stocks;

namespace Weir.Methods.RiverHerring;

/// <summary>The fish that first spawned at one age and have spawned some times before.</summary>
internal readonly record struct RunCell(int FirstAge, int Spawnings)
{
    public int Age => FirstAge + Spawnings;
}

/// <summary>The catch, and its ages by year and cell, over consecutive years.</summary>
internal sealed class CatchAtAgeData
{
    public static readonly Option<int[]> FirstAgesKey = new("first_spawning_ages", Kinds.List(Kinds.Whole(1, 100), 2, 2), CatchAtAgeText.FirstAgesHelp) { Default = [2, 6] };

    public CatchAtAgeData(Inputs inputs, string method, int leastYears)
    {
        Oldest = HerringBiology.OldestAge(inputs);
        var fish = AgedFish.Read(inputs, Oldest, needsSpawnings: true);
        int[] span = inputs.Options.Get(FirstAgesKey);
        if (span[0] > span[1])
        {
            throw inputs.Options.Refusal(FirstAgesKey, CatchAtAgeText.FirstAgesOrder);
        }

        foreach (var stray in fish.Where(some => some.FirstSpawningAge < span[0] || some.FirstSpawningAge > span[1]))
        {
            throw stray.Row.Refusal(null, CatchAtAgeText.FirstAgeOutside(stray.FirstSpawningAge, span[0], span[1]));
        }

        if (fish.Select(some => some.Group).Distinct().ToArray() is { Length: > 1 } groups)
        {
            inputs.Warn(CatchAtAgeText.GroupsSummed(groups));
        }

        FirstAges = [.. Enumerable.Range(span[0], Math.Min(span[1], Oldest) - span[0] + 1)];
        Cells = [.. FirstAges.SelectMany(age => Enumerable.Range(0, Oldest - age + 1).Select(spawnings => new RunCell(age, spawnings)))];
        WeightAtAge = HerringBiology.Weights(inputs, fish.Min(some => some.FirstSpawningAge), Oldest);
        Weights = [.. Cells.Select(cell => WeightAtAge[cell.Age])];
        JuvenileMortality = inputs.Biology.Get(Biology.JuvenileMortality);

        var landed = inputs.Has(Tables.Catch) ? inputs.Catch() : null;
        Years = YearRange.Spanning([.. fish.Select(some => some.Year), .. landed?.Years ?? []]).All;
        Counts = [.. Years.Select(_ => new double[Cells.Length])];
        Array.ForEach(fish, some => Counts[some.Year - Years[0]][Array.IndexOf(Cells, new(some.FirstSpawningAge, some.Spawnings))] += some.Count);
        Catch = [.. Years.Select((year, t) => landed is not null ? landed.At(year) ?? double.NaN : IsSampled(t) ? WeightOf(Counts[t]) : double.NaN)];
        var fault = YearsWhere(t => double.IsNaN(Catch[t])) is [_, ..] missing ? CatchAtAgeText.NoCatch(missing).Then(landed is null ? CatchAtAgeText.CatchFromAges : null)
            : YearsWhere(t => Catch[t] == 0) is [_, ..] empty ? CatchAtAgeText.ZeroCatch(empty)
            : Years.Length < leastYears ? AnalysisText.TooFewYears(method, leastYears, Years.Length)
            : null;
        if (fault is not null)
        {
            throw new InputException(inputs.Table(landed is null ? Tables.Ages : Tables.Catch).Place, fault);
        }

        inputs.Remarks.AddRange(landed is null ? [new(Results.Severity.Note, CatchAtAgeText.CatchFromAges)] : []);
    }

    public int[] Years { get; }

    public int Oldest { get; }

    /// <summary>The ages at which fish may first spawn.</summary>
    public int[] FirstAges { get; }

    /// <summary>One year's cells, by age at first spawning and then by previous spawnings.</summary>
    public RunCell[] Cells { get; }

    /// <summary>By year and cell.</summary>
    public double[][] Counts { get; }

    public double[] Catch { get; }

    public double[] WeightAtAge { get; }

    /// <summary>By cell.</summary>
    public double[] Weights { get; }

    public double JuvenileMortality { get; }

    public int[] Unsampled => YearsWhere(t => !IsSampled(t));

    public bool IsSampled(int t) => Counts[t].AsSpan().ContainsAnyExcept(0);

    public int[] YearsWhere(Func<int, bool> holds) => [.. Years.Where((_, t) => holds(t))];

    /// <summary>A year's counts as numbers caught: count × Y / Σ (count × w). Zeros if it was not sampled.</summary>
    public double[] Raise(double[] counts, double catchWeight) => WeightOf(counts) is > 0 and var sampled ? Array.ConvertAll(counts, count => count * catchWeight / sampled) : counts;

    private double WeightOf(double[] counts) => Inference.Kernels.Dot(counts, Weights);
}
