using Weir.Stocks;

namespace Weir.Methods.Supporting;

/// <summary>One year's releases, and their recaptures in that year and each later one.</summary>
internal sealed record Cohort(int Year, double Released, double[] Recaptured)
{
    /// <summary>The recaptures, then the tags never seen again.</summary>
    public double[] Fates => [.. Recaptured, Released - Recaptured.Sum()];
}

/// <summary>The triangle of releases and recaptures.</summary>
internal sealed record TagReturns(YearRange Years, Cohort[] Cohorts)
{
    public int Cells => Cohorts.Sum(cohort => cohort.Recaptured.Length);

    public static TagReturns Read(Inputs inputs)
    {
        var table = inputs.Table(Tables.Tags);
        var problems = new List<Problem>();
        foreach (var rows in table.Rows.GroupBy(row => row.Year))
        {
            double released = rows.First()[Columns.Released], recaptured = rows.Sum(row => row.Find(Columns.Recaptured) ?? 0);
            problems.AddRange(rows.Where(row => row[Columns.Released] != released).Take(1)
                .Select(row => new Problem(row.Place(Columns.Released), BrownieText.TwoSizes(rows.Key, released, rows.First().Line))));
            problems.AddRange(rows.Where(row => row[Columns.Recaptured] > 0 && !(row[Columns.RecaptureYear] >= rows.Key))
                .Select(row => new Problem(row.Place(Columns.RecaptureYear), BrownieText.BeforeRelease(rows.Key))));
            problems.AddRange(recaptured > released ? [new Problem(rows.First().Place(Columns.Released), BrownieText.TooManyRecaptures(rows.Key, recaptured, released))] : []);
        }

        InputException.ThrowIfAny(problems);
        int last = (int)inputs.FindWhole(Tables.Tags)!.Rows.Where(row => row[Columns.Recaptured] >= 0).Select(row => row[Columns.RecaptureYear]).Where(double.IsFinite).DefaultIfEmpty(int.MinValue).Max();
        last = Math.Min(last, Math.Min(inputs.Years?.Last ?? last, inputs.Refit?.LastYearKept?.Invoke(Tables.Tags) ?? last));
        var releases = table.Rows.Where(row => row[Columns.Released] > 0).GroupBy(row => row.Year).ToArray();
        if (releases.Select(rows => rows.Key).Where(year => year > last).ToArray() is [_, ..] unfollowed)
        {
            inputs.Warn(BrownieText.NotFollowed(unfollowed));
        }

        Cohort[] cohorts =
        [
            .. releases.Where(rows => rows.Key <= last).Select(rows => new Cohort(
                rows.Key,
                rows.First()[Columns.Released],
                [.. new YearRange(rows.Key, last).All.Select(year => rows.Where(row => row[Columns.RecaptureYear] == year).Sum(row => row.Find(Columns.Recaptured) ?? 0))])),
        ];
        return cohorts.Length >= 2 && cohorts.Any(cohort => cohort.Recaptured.Sum() > 0) ? new(new(cohorts[0].Year, last), cohorts) : throw new InputException(table.Place, BrownieText.TooFewCohorts);
    }
}
