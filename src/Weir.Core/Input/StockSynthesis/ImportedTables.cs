using Weir.Stocks;

namespace Weir.Input.StockSynthesis;

/// <summary>The observations of a data file, as Weir's tables.</summary>
internal static class ImportedTables
{
    /// <summary>The text of each table that has rows.</summary>
    public static IEnumerable<(TableKind Kind, string Text)> Of(DataFile data)
    {
        // A fleet is a fishery by having a row, even if it has caught nothing.
        var catches =
            from fleet in data.Fleets.Where(fleet => fleet.IsFishery)
            from year in fleet.Catches.DefaultIfEmpty(new(data.Years.First, 0))
            select new object[] { year.Key, year.Value, fleet.Name };
        var indices =
            from fleet in data.Fleets
            from row in fleet.Index
            select new object[] { row.Year, row.Value, fleet.Name, row.LogSe + fleet.AddedLogSe, fleet.SamplesAllYear ? "" : row.Month };
        Column[] ofSample = [Columns.Count, Columns.Fleet, Columns.Sex, Columns.SampleSize, Columns.Sample];
        (TableKind Kind, Column[] Columns, object[][] Rows)[] tables =
        [
            (Tables.Catch, [Columns.Year, Columns.Catch, Columns.Fleet], [.. catches]),
            (Tables.Index, [Columns.Year, Columns.Index, Columns.Series, Columns.LogSe, Columns.Month], [.. indices]),
            (Tables.Lengths, [Columns.Year, Columns.Length, .. ofSample], [.. data.Fleets.SelectMany(fleet => Rows(fleet, fleet.Lengths, data.Compositions!.LengthClasses))]),
            (Tables.Ages, [Columns.Year, Columns.Age, .. ofSample], [.. data.Fleets.SelectMany(fleet => Rows(fleet, fleet.Ages, data.Compositions!.AgeClasses))]),
        ];
        return tables.Where(table => table.Rows.Length > 0).Select(table => (table.Kind, Text(table.Columns, table.Rows)));
    }

    // Stock Synthesis raises a sample to its least size after the variance adjustment. Repeats within a year are numbered.
    private static IEnumerable<object[]> Rows(ImportedFleet fleet, ImportedSamples samples, double[] classes) =>
        from year in samples.All.GroupBy(sample => sample.Year)
        from numbered in year.Index()
        let size = Math.Max(numbered.Item.Size, samples.VarianceFactor > 0 ? samples.LeastSize / samples.VarianceFactor : 0)
        from part in numbered.Item.Parts
        from cell in classes.Zip(part.Counts)
        select new object[] { year.Key, cell.First, cell.Second, fleet.Name, part.Sex, size, year.Count() > 1 ? numbered.Index + 1 : "" };

    // No cell needs quotes, and a column with no value is left out.
    private static string Text(Column[] columns, object[][] rows)
    {
        int[] kept = [.. Enumerable.Range(0, columns.Length).Where(column => rows.Any(row => row[column] is not ""))];
        return string.Concat(rows.Prepend([.. columns.Select(column => column.Name)]).Select(row => string.Join(',', kept.Select(column => row[column] as string ?? Setting.From(row[column]).ToToml())) + "\n"));
    }
}
