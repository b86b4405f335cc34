namespace Weir.Methods.RiverHerring;

/// <summary>The fish that first spawned at one age in one year, counted from the model's first. The first year's includes its repeat spawners.</summary>
internal readonly record struct SubCohort(int FirstAge, int Year);

/// <summary>A cell of one year: its place among that year's cells, and its sub-cohort's among those seen.</summary>
internal readonly record struct LiveCell(int Year, int Place, RunCell Cell, int SubCohort);

/// <summary>The sub-cohorts of which a fish was sampled, and their cells. Any other is fixed at zero and left out of everything.</summary>
internal sealed class SubCohorts
{
    public SubCohorts(RunCell[] cells, double[][] caught)
    {
        var all = caught.SelectMany((_, year) => cells.Select((cell, place) => (Year: year, Place: place, Cell: cell, Of: new SubCohort(cell.FirstAge, Math.Max(0, year - cell.Spawnings))))).ToArray();
        var seen = all.AggregateBy(entry => entry.Of, 0.0, (sum, entry) => sum + caught[entry.Year][entry.Place])
            .Where(total => total.Value > 0)
            .OrderBy(total => (total.Key.FirstAge, total.Key.Year))
            .ToArray();
        Seen = [.. seen.Select(total => total.Key)];
        Caught = [.. seen.Select(total => total.Value)];
        var positions = Seen.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        Cells = [.. all.Where(entry => positions.ContainsKey(entry.Of)).Select(entry => new LiveCell(entry.Year, entry.Place, entry.Cell, positions[entry.Of]))];
    }

    /// <summary>By age at first spawning, and then by year.</summary>
    public SubCohort[] Seen { get; }

    /// <summary>Each one's numbers caught in the sampled years.</summary>
    public double[] Caught { get; }

    /// <summary>By year.</summary>
    public LiveCell[] Cells { get; }
}
