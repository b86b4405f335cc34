using Weir.Stocks;

namespace Weir.Methods.RiverHerring;

/// <summary>Fish of one year, group, age and number of previous spawnings, with the first row that holds any.</summary>
internal sealed record AgedFish(int Year, string Group, int Age, int Spawnings, double Count, Row Row)
{
    public int FirstSpawningAge => Age - Spawnings;

    /// <summary>
    /// The table <c>ages</c>, checked, and summed over sexes, fleets and single fish. If spawnings are not needed, they are all 0.
    /// </summary>
    public static AgedFish[] Read(Inputs inputs, int oldest, bool needsSpawnings)
    {
        var table = inputs.Table(Tables.Ages);
        if (needsSpawnings && !table.Has(Columns.PreviousSpawnings))
        {
            throw new InputException(table.Place, HerringText.NeedsSpawnings);
        }

        var sums = new OrderedDictionary<(int Year, string Group, int Age, int Spawnings), (double Count, Row Row)>();
        var unread = new List<Row>();
        foreach (var row in table.Rows)
        {
            int age = HerringBiology.Whole(row, Columns.Age);
            int? spawnings = row.Find(Columns.PreviousSpawnings) is null ? null : HerringBiology.Whole(row, Columns.PreviousSpawnings);
            if (row[Columns.Count] == 0)
            {
                continue;
            }

            Check(row, age, spawnings, oldest);
            if (needsSpawnings && spawnings is null)
            {
                unread.Add(row);
                continue;
            }

            var key = (row.Year, row.Text(Columns.Group), age, needsSpawnings ? spawnings!.Value : 0);
            sums[key] = sums.TryGetValue(key, out var sum) ? (sum.Count + row[Columns.Count], sum.Row) : (row[Columns.Count], row);
        }

        if (unread.Count > 0)
        {
            inputs.Warn(HerringText.UnreadSpawnings(unread.Sum(row => row[Columns.Count]), unread.Select(row => row.Year)));
        }

        return sums.Count == 0
            ? throw new InputException(table.Place, HerringText.NoFish)
            : [.. sums.Select(sum => new AgedFish(sum.Key.Year, sum.Key.Group, sum.Key.Age, sum.Key.Spawnings, sum.Value.Count, sum.Value.Row))];
    }

    private static void Check(Row row, int age, int? spawnings, int oldest)
    {
        var (column, fault) = row.Find(Columns.Year) is null ? (Columns.Year, HerringText.NoYear)
            : spawnings > age ? (Columns.PreviousSpawnings, HerringText.TooManySpawnings(spawnings.Value, age))
            : age > oldest ? (Columns.Age, HerringText.TooOld(age, oldest))
            : (null, null);
        if (fault is not null)
        {
            throw row.Refusal(column, fault);
        }
    }
}
