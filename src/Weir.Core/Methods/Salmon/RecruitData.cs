using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.Salmon;

/// <summary>Reads the cohorts that a stock-recruit fit takes: those of the analyses in <c>from</c>, or else the table's.</summary>
internal static class RecruitData
{
    public static RiverRecruits[] Read(Inputs inputs)
    {
        var all = inputs.From.Count > 0 ? FromEarlier(inputs) : FromTable(inputs);
        if (all.Where(river => river.Count == 0).Select(river => river.River).ToArray() is [_, ..] empty)
        {
            inputs.Warn(empty.Length < all.Length ? RecruitText.RiversWithNoCohorts(empty) : throw inputs.Refusal(RecruitText.NoCohorts));
        }

        // Two cohorts may be alike by chance. With more, the posterior of σ piles up at 0, and has no finite mass.
        if (all.FirstOrDefault(river => river.Count > 2 && river.Spawners.Zip(river.Recruits).Distinct().Count() == 1) is { } flat)
        {
            throw inputs.Refusal(RecruitText.Of([flat.River], RecruitText.AllAlike));
        }

        return Array.FindAll(all, river => river.Count > 0);
    }

    private static RiverRecruits[] FromTable(Inputs inputs)
    {
        var table = inputs.Table(Tables.StockRecruit);
        var complete = table.Rows.ToLookup(row => !double.IsNaN(row[Columns.Spawners] + row[Columns.Recruits]));
        if (complete.Contains(false))
        {
            inputs.Warn(RecruitText.HalfPairs(complete[false].Select(row => row.Year)));
        }

        string[] names = inputs.FindWhole(Tables.StockRecruit)!.Levels(Columns.Group);
        foreach (var row in complete[true])
        {
            if (new[] { Columns.Spawners, Columns.Recruits }.FirstOrDefault(column => row[column] <= 0) is { } column)
            {
                throw row.Refusal(column, RecruitText.NotPositive(row.Year));
            }

            if (names.Length > 1 && row.Text(Columns.Group).Length == 0)
            {
                throw row.Refusal(Columns.Group, RecruitText.NoRiver);
            }
        }

        var rows = complete[true].ToLookup(row => row.Text(Columns.Group));
        return [.. names.Select(name => new RiverRecruits(name, [.. rows[name].Select(row => row.Year)], [.. rows[name].Select(row => row[Columns.Spawners])], [.. rows[name].Select(row => row[Columns.Recruits])]))];
    }

    private static RiverRecruits[] FromEarlier(Inputs inputs)
    {
        Findings[] sources = [.. inputs.From.Distinct()];
        var takenBy = new Dictionary<string, string>();
        RiverRecruits From(Findings source)
        {
            // Among several sources, one that names no river goes by its id.
            var whole = (RiverRecruits)source.Handover!;
            string name = whole.River.Length == 0 && sources.Length > 1 ? source.Id : whole.River;
            int[] kept = [.. Enumerable.Range(0, whole.Count).Where(cohort => inputs.Years?.Contains(whole.Years[cohort]) != false)];
            int[] barren = [.. kept.Where(cohort => !(whole.Spawners[cohort] > 0 && whole.Recruits[cohort] > 0)).Select(cohort => whole.Years[cohort])];
            var fault = !takenBy.TryAdd(name, source.Id) ? SalmonText.SameRiverTwice(name, takenBy[name], source.Id)
                : whole.Count == 0 ? RecruitText.SourceHasNoCohorts(source.Id)
                : barren.Length > 0 ? AnalysisText.Of(source.Id, RecruitText.NotPositive(barren))
                : null;
            T[] Kept<T>(T[] values) => Array.ConvertAll(kept, cohort => values[cohort]);
            return fault is null
                ? whole with { River = name, Years = Kept(whole.Years), Spawners = Kept(whole.Spawners), Recruits = Kept(whole.Recruits) }
                : throw inputs.Options.Refusal(AnalysisKeys.From, fault);
        }

        return Array.ConvertAll(sources, From);
    }
}
