using Weir.Inference;
using Weir.Methods;
using Weir.Stocks;

namespace Weir.Input;

/// <summary>Input that reads well but is probably not what was meant.</summary>
internal static class LikelySlips
{
    // A slip of units is a factor of 1,000, less the series' own swings.
    private const double Jump = 300;
    private const int LongestGap = 50;

    public static IEnumerable<Problem> In(Stock stock)
    {
        var biology = stock.Section("biology");
        return stock.AllTables
            .SelectMany(table => Outliers(table).Concat(OtherUnits(table, stock.Units)).Concat(NearlyEqualNames(table)).Concat(PartlyNamed(table)).Concat(DistantYears(table))
                .Concat(LengthsAgainstGrowth(table, biology, stock.Units)))
            .Concat(IndexOutsideCatch(stock))
            .Concat(UnusedSections(stock));
    }

    private static IEnumerable<Problem> Outliers(Table table)
    {
        if (table.Kind != Tables.Catch && table.Kind != Tables.Index && table.Kind != Tables.Tac)
        {
            return [];
        }

        var value = table.Kind.Value!;
        double[] values = table.Numbers(value);
        Problem? Check(Row[] rows, int position)
        {
            double own = values[rows[position].Index];
            bool Far(int other) => other >= 0 && other < rows.Length && values[rows[other].Index] / own is > Jump or < 1 / Jump;
            if (!Far(position - 1) && !Far(position + 1))
            {
                return null;
            }

            // A fishery may start or close with a tiny catch, so a low value counts only between neighbours that agree.
            double[] near = [.. rows[Math.Max(0, position - 2)..Math.Min(rows.Length, position + 3)].Where(row => row != rows[position]).Select(row => values[row.Index])];
            double[] before = [.. rows[Math.Max(0, position - 3)..position].Select(row => values[row.Index])];
            double ratio = own / Sample.Median(near), step = own / Sample.Median(before);
            ratio = ratio > Jump || (ratio < 1 / Jump && near.Max() < 10 * near.Min()) ? ratio : before.Length == 3 && before.Max() < 10 * before.Min() && step is > Jump or < 1 / Jump ? step : 1;
            return ratio == 1 ? null : new(rows[position].Place(value), ReaderText.Outlier(own, Math.Max(ratio, 1 / ratio), ratio > 1));
        }

        return table.Rows.Where(row => values[row.Index] > 0).GroupBy(row => row.Text(table.Kind == Tables.Catch ? Columns.Fleet : Columns.Series))
            .Select(series => series.ToArray()).SelectMany(rows => rows.Select((_, position) => Check(rows, position))).OfType<Problem>().Take(5);
    }

    private static IEnumerable<Problem> OtherUnits(Table table, Units units)
    {
        Phrase? Doubt(Column column, Header header)
        {
            var (key, unit) = column == Columns.Catch || column == Columns.Tac ? (StockFileKeys.CatchUnit, units.Catch)
                : column == Columns.Length ? (StockFileKeys.LengthUnit, units.Length)
                : column == Columns.Weight ? (StockFileKeys.WeightUnit, units.Weight)
                : default;
            bool scalable = table.Kind.Scaled.Contains(column);
            return scalable && table.Reading!.Scaled ? null
                : key is null ? (column == Columns.Count && scalable && header.InThousands ? ReaderText.ThousandsOfFish : null)
                : (header.InThousands ? unit != "kt" : header.Unit is not null && header.Unit != unit) ? ReaderText.OtherUnit(key.Name, unit).Then(scalable ? ReaderText.OrScale : null)
                : null;
        }

        return from label in table.Kind == Tables.Logbook || table.Kind == Tables.Stomachs ? [] : table.Reading!.Labels
               let doubt = Doubt(label.Column, new(0, label.Text))
               where doubt is not null
               select new Problem(table.Place with { Column = label.Text }, doubt);
    }

    // Merged cells, and a name that is typed only where it changes, leave the rows below it blank.
    private static IEnumerable<Problem> PartlyNamed(Table table) =>
        from column in new[] { Columns.Fleet, Columns.Series }
        where table.Levels(column) is { Length: > 1 } names && names.Contains("")
        select new Problem(table.Rows.Where(row => row.Text(column).Length == 0).MinBy(row => row.Line).Place(column), ReaderText.PartlyNamed(column.Name));

    // A slip of a digit, or years written as 98, 99, 00, 01.
    private static IEnumerable<Problem> DistantYears(Table table) =>
        from pair in table.Years.Zip(table.Years.Skip(1))
        where pair.Second - pair.First > LongestGap
        let odd = pair.First >= table.Years[(table.Years.Length - 1) / 2] ? pair.Second : pair.First
        select new Problem(table.Rows.First(row => row[table.Kind.Time!] == odd).Place(table.Kind.Time), ReaderText.DistantYears(pair.First, pair.Second));

    private static IEnumerable<Problem> NearlyEqualNames(Table table) =>
        from column in table.Kind.Columns
        where column.Type == ColumnType.Text && column != Columns.Stomach && column != Columns.Sample && table.Has(column)
        from names in table.Levels(column).Take(5000).GroupBy(name => Spelling.Unaccented(name).TrimEnd('.').Replace(" ", "").Replace('’', '\''))
        where names.Count() > 1
        select new Problem(table.Place with { Column = table.Headers.GetValueOrDefault(column.Name) }, ReaderText.NearlyEqualNames(names));

    private static IEnumerable<Problem> LengthsAgainstGrowth(Table table, Settings biology, Units units)
    {
        if (!table.Has(Columns.Length) || biology.Find(Biology.Linf)?.Typical is not { } asymptote)
        {
            return [];
        }

        double largest = table.Rows.Where(row => row[Columns.Count] != 0).Select(row => row[Columns.Length]).DefaultIfEmpty(asymptote).Max();
        return largest > 3 * asymptote || largest < asymptote / 5 ? [new(table.Place with { Column = table.Headers.GetValueOrDefault(Columns.Length.Name) }, ReaderText.LengthUnits(largest, asymptote, units.Length))] : [];
    }

    private static IEnumerable<Problem> IndexOutsideCatch(Stock stock) =>
        stock.Tables.GetValueOrDefault(Tables.Catch)?.Years is [var first, .., var last] && stock.Tables.TryGetValue(Tables.Index, out var index)
        && index.Years.Where(year => year < first || year > last).ToArray() is [_, ..] outside
            ? [new(index.Place, ReaderText.IndexOutsideCatch(outside, first, last))]
            : [];

    private static IEnumerable<Problem> UnusedSections(Stock stock) =>
        from method in Catalogue.All
        where method.Section is { } section && stock.Written.ContainsKey(section.Name) && !stock.Analyses.Any(analysis => analysis.Method == method.Name)
        select new Problem(stock.Written[method.Section!.Name].Place, InputText.UnusedSection(method.Section.Name, method.Name));
}
