using Weir.Stocks;

namespace Weir.Input;

/// <summary>Puts a table's rows in their canonical form, and refuses those that contradict each other.</summary>
internal static class TableRows
{
    public static Table Tidy(Table table, List<Problem> warnings)
    {
        var kind = table.Kind;
        if (table.Has(Columns.FirstSpawningAge))
        {
            table = WithPreviousSpawnings(table);
        }

        bool dropsEmpty = kind.DropsEmptyRows;
        double[] values = dropsEmpty ? table.Numbers(kind.Value!) : [], order = table.Numbers(kind.Time ?? Columns.Age);
        if (kind == Tables.Catch && table.Has(Columns.Fleet))
        {
            WarnOfPartialYears(table, warnings);
        }

        table = table.Take([.. Enumerable.Range(0, table.Count).Where(row => !dropsEmpty || !double.IsNaN(values[row])).GroupBy(row => order[row]).OrderBy(rows => rows.Key).SelectMany(rows => rows)]);
        if (table.Count == 0)
        {
            throw InputException.Asking(table.Place, ReaderText.NoValues(kind.Value!.Name));
        }

        if (table.Years is [var first, .., var last] && last - first >= InputLimits.Years)
        {
            int odd = table.Years[table.Years.Length / 2] is var middle && middle - first > last - middle ? first : last;
            throw table.Rows.First(row => row[kind.Time!] == odd).Refusal(kind.Time, ReaderText.TooManyYears(first, last, InputLimits.Years));
        }

        CheckRepeats(table);
        return kind == Tables.Catch && table.Has(Columns.Fleet) ? WithoutTotalFleet(table, warnings) : table;
    }

    // A scale reader records the age at first spawning.
    private static Table WithPreviousSpawnings(Table table)
    {
        double[] previous = [.. table.Rows.Select(row => row[Columns.Age] - row[Columns.FirstSpawningAge])];
        foreach (var row in table.Rows.Where(row => previous[row.Index] < 0 || Math.Abs(previous[row.Index] - row[Columns.PreviousSpawnings]) > 0))
        {
            throw row.Refusal(Columns.FirstSpawningAge, ReaderText.ImpossibleFirstSpawning);
        }

        return table.Has(Columns.PreviousSpawnings) ? table : table.With(Columns.PreviousSpawnings, previous);
    }

    private static void CheckRepeats(Table table)
    {
        Column[] key = [.. table.Kind.Key.Where(table.Has)];
        Array[] cells = [.. key.Select(column => table.Find(column.Name)!)];
        var seen = new HashSet<int>(EqualityComparer<int>.Create(
            (one, other) => cells.All(column => column is double[] numbers ? numbers[one].Equals(numbers[other]) : ((string[])column)[one] == ((string[])column)[other]),
            row => cells.Aggregate(0, (hash, column) => HashCode.Combine(hash, column is double[] numbers ? numbers[row].GetHashCode() : ((string[])column)[row].GetHashCode(StringComparison.Ordinal)))));
        var problems = new List<Problem>();
        for (int index = 0; index < table.Count && key.Length > 0 && problems.Count < 10; index++)
        {
            if (!seen.Add(index) && seen.TryGetValue(index, out int earlier) && new Row(table, index) is var row)
            {
                string repeated = string.Join(", ", key.Select(column => column.IsText ? row.Text(column) : Numerals.Format(row[column], Language.English, "plain")).Where(part => part.Length > 0));
                problems.Add(new(row.Place(), ReaderText.RepeatedRow(repeated, table.LineOf(earlier), table.Kind.Key.Where(column => column.IsText).Select(column => column.Name).FirstOrDefault())));
            }
        }

        InputException.ThrowIfAny(problems);
    }

    // A fleet's catch that is missing beside others' would pass for zero in the year's total.
    private static void WarnOfPartialYears(Table table, List<Problem> warnings)
    {
        HashSet<int> blank = [.. table.Rows.Where(row => double.IsNaN(row[Columns.Catch])).Select(row => row.Year)];
        if (blank.Count > 0 && table.Rows.Where(row => row[Columns.Catch] >= 0 && blank.Contains(row.Year)).Select(row => row.Year).Distinct().ToArray() is [_, ..] partial)
        {
            warnings.Add(new(table.Place, ReaderText.PartialYears(partial)));
        }
    }

    private static Table WithoutTotalFleet(Table table, List<Problem> warnings)
    {
        if (table.Levels(Columns.Fleet) is not { Length: > 1 } fleets || fleets.Where(fleet => fleet.Length < 30 && new Header(0, fleet).SaysTotal).ToArray() is not [var total])
        {
            return table;
        }

        // In a year with no other fleet, the total is the only record, and stays.
        var parts = table.Rows.Where(row => row.Text(Columns.Fleet) != total).GroupBy(row => row.Year).ToDictionary(year => year.Key, year => year.Sum(row => row[Columns.Catch]));
        bool Repeats(Row row) => row.Text(Columns.Fleet) == total && parts.ContainsKey(row.Year);
        foreach (var row in table.Rows.Where(row => Repeats(row) && Math.Abs(row[Columns.Catch] - parts[row.Year]) > (0.005 * row[Columns.Catch]) + (row[Columns.Catch] > 20 ? fleets.Length / 2.0 : 0)))
        {
            throw row.Refusal(Columns.Fleet, ReaderText.TotalDisagrees);
        }

        warnings.AddRange(table.Rows.Any(Repeats) ? [new Problem(table.Place, ReaderText.DroppedTotal(total))] : []);
        return table.Where(row => !Repeats(row));
    }
}
