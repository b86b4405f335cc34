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
        SubCohort Of(int year, int place) => new(cells[place].FirstAge, Math.Max(0, year - cells[place].Spawnings));
        var all = Enumerable.Range(0, caught.Length * cells.Length).Select(index => (Year: index / cells.Length, Place: index % cells.Length));
        var seen = all.Where(at => caught[at.Year][at.Place] > 0).AggregateBy(at => Of(at.Year, at.Place), 0.0, (sum, at) => sum + caught[at.Year][at.Place])
            .OrderBy(total => (total.Key.FirstAge, total.Key.Year))
            .ToArray();
        Seen = [.. seen.Select(total => total.Key)];
        Caught = [.. seen.Select(total => total.Value)];
        var positions = Seen.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        Cells = all.Select(at => new LiveCell(at.Year, at.Place, cells[at.Place], positions.GetValueOrDefault(Of(at.Year, at.Place), -1))).Where(live => live.SubCohort >= 0).ToArray();
    }

    /// <summary>By age at first spawning, and then by year.</summary>
    public SubCohort[] Seen { get; }

    /// <summary>Each one's numbers caught in the sampled years.</summary>
    public double[] Caught { get; }

    /// <summary>By year.</summary>
    public LiveCell[] Cells { get; }
}
