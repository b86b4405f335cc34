using Weir.Stocks;

namespace Weir.Methods.Salmon;

/// <summary>The share of each age in the returns of each size and year, from scale samples (steps 6 and 8 of the reconstruction).</summary>
internal sealed class AgeShares
{
    private const int OldestAge = 50, NearestOnEachSide = 2, NearestOnOneSide = 5;
    private readonly int[] years;

    public AgeShares(Inputs inputs, RunData data)
    {
        years = data.Years;
        Row[] rows = data.RowsOf(Tables.Ages);
        foreach (var row in rows.Where(row => !double.IsInteger(row[Columns.Age]) || row[Columns.Age] is < 1 or > OldestAge).Take(1))
        {
            throw row.Refusal(Columns.Age, ReconstructionText.NotAnAge(row[Columns.Age], OldestAge));
        }

        var bySize = rows.Where(row => row[Columns.Count] > 0).ToLookup(row => row.Text(Columns.Size));
        if (data.Sizes.FirstOrDefault(size => !bySize.Contains(size)) is { } unsampled)
        {
            throw new InputException(inputs.FindWhole(Tables.Ages)!.Place, ReconstructionText.NoAges(unsampled));
        }

        Ages = [.. data.Sizes.SelectMany(size => bySize[size]).Select(row => (int)row[Columns.Age]).Distinct().Order()];
        var filled = Array.ConvertAll(data.Sizes, size => Fill(bySize[size]));
        Shares = [.. filled.Select(size => size.Shares)];
        IsFilled = [.. filled.Select(size => size.IsFilled)];
        if (years.Where((_, year) => IsFilled.Any(size => size[year])).ToArray() is [_, ..] borrowed)
        {
            inputs.Warn(ReconstructionText.AgesFilled(borrowed));
        }

        if (bySize.Select(size => size.Key).Except(data.Sizes).ToArray() is [_, ..] unused)
        {
            inputs.Warn(ReconstructionText.UnusedSizes(Tables.Ages.Name, unused));
        }

        MeanShares = [.. Enumerable.Range(0, Ages.Length).Select(age => Shares.Average(size => size.Average(year => year[age])))];
    }

    public int[] Ages { get; }

    /// <summary>By size, year and age.</summary>
    public double[][][] Shares { get; }

    /// <summary>By size and year: whether the year has no sample of its own.</summary>
    public bool[][] IsFilled { get; }

    /// <summary>By age: the mean over years, and then over sizes, unweighted.</summary>
    private double[] MeanShares { get; }

    /// <summary>The ages at which a cohort is seen, each with its year of return, both as positions.</summary>
    public IEnumerable<(int Age, int Year)> ReturnsOf(int cohort) =>
        Ages.Select((age, position) => (Age: position, Year: Array.BinarySearch(years, cohort + age))).Where(seen => seen.Year >= 0);

    public double Completeness(int cohort) => Math.Min(1, ReturnsOf(cohort).Sum(seen => MeanShares[seen.Age]));

    private (double[][] Shares, bool[] IsFilled) Fill(IEnumerable<Row> rows)
    {
        double[] SharesOf(IEnumerable<Row> sample) =>
            Array.ConvertAll(Ages, age => sample.Where(row => row[Columns.Age] == age).Sum(row => row[Columns.Count]) / sample.Sum(row => row[Columns.Count]));

        var samples = rows.ToLookup(row => (int?)row.Find(Columns.Year));
        var sampled = new SortedDictionary<int, double[]>(samples.Where(sample => sample.Key is not null).ToDictionary(sample => sample.Key!.Value, SharesOf));
        double[]? pooled = samples.Contains(null) ? SharesOf(samples[null]) : null;
        double[] FromNeighbours(int year)
        {
            int[] earlier = [.. sampled.Keys.Where(other => other < year).Reverse()], later = [.. sampled.Keys.Where(other => other > year)];
            int reach = earlier.Length > 0 && later.Length > 0 ? NearestOnEachSide : NearestOnOneSide;
            int[] nearest = [.. earlier.Take(reach), .. later.Take(reach)];
            return [.. Enumerable.Range(0, Ages.Length).Select(age => nearest.Average(other => sampled[other][age]))];
        }

        return ([.. years.Select(year => sampled.GetValueOrDefault(year) ?? pooled ?? FromNeighbours(year))], [.. years.Select(year => !sampled.ContainsKey(year))]);
    }
}
