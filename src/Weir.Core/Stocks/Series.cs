namespace Weir.Stocks;

/// <summary>Values by year, ascending. A year that is missing has no entry.</summary>
internal sealed record Series(string Name, int[] Years, double[] Values)
{
    /// <summary>Each value's log SE, NaN where it has none.</summary>
    public double[] LogSe { get => field ??= [.. Values.Select(_ => double.NaN)]; init; }

    /// <summary>Each value's month, NaN where it has none.</summary>
    public double[] Months { get => field ??= [.. Values.Select(_ => double.NaN)]; init; }

    /// <summary>What a stock file and a message call an index: its name, or with none its table's.</summary>
    public string Key => Tables.Index.KeyOf(Name);

    public int Count => Years.Length;

    public YearRange Span => new(Years[0], Years[^1]);

    /// <summary>The years as numbers, for a regression or a figure.</summary>
    public double[] Times => [.. Years.Select(year => (double)year)];

    public int[] Gaps => Count == 0 ? [] : [.. Span.All.Except(Years)];

    /// <summary>The runs of consecutive years, in order.</summary>
    public IEnumerable<YearRange> Runs =>
        Years.Distinct().Select((year, position) => (Year: year, Run: year - position)).GroupBy(entry => entry.Run, entry => entry.Year).Select(run => new YearRange(run.First(), run.Last()));

    /// <summary>The yearly sums of a table's values, over fleets or whatever else it has.</summary>
    public static Series Total(Table table, string name)
    {
        var years = table.Rows.GroupBy(row => row.Year).ToArray();
        return new(name, [.. years.Select(year => year.Key)], [.. years.Select(year => year.Sum(row => row[table.Kind.Value!]))]);
    }

    /// <summary>One series for each value of a text column, in the file's order. A year may repeat within one.</summary>
    public static Series[] Split(Table table, Column by)
    {
        var rows = table.Rows.ToLookup(row => row.Text(by));
        double[] Values(string name, Column column) => [.. rows[name].Select(row => row[column])];
        return
        [
            .. table.Levels(by).Select(name => new Series(name, [.. rows[name].Select(row => row.Year)], Values(name, table.Kind.Value!))
            {
                LogSe = Values(name, Columns.LogSe),
                Months = Values(name, Columns.Month),
            }),
        ];
    }

    public double? At(int year) => Array.BinarySearch(Years, year) is >= 0 and var position ? Values[position] : null;

    public Series Within(YearRange years) => Where((year, _) => years.Contains(year));

    public Series Where(Func<int, double, bool> keep)
    {
        int[] kept = [.. Enumerable.Range(0, Count).Where(position => keep(Years[position], Values[position]))];
        T[] Pick<T>(T[] values) => Array.ConvertAll(kept, position => values[position]);
        return new(Name, Pick(Years), Pick(Values)) { LogSe = Pick(LogSe), Months = Pick(Months) };
    }

    /// <summary>One value a year: the mean of that year's, with the log SE of a mean of independent errors.</summary>
    public Series Yearly()
    {
        var years = Enumerable.Range(0, Count).GroupBy(position => Years[position]).ToArray();
        return new(Name, [.. years.Select(year => year.Key)], [.. years.Select(year => year.Average(position => Values[position]))])
        {
            LogSe = [.. years.Select(year => Math.Sqrt(year.Sum(position => Math.Pow(LogSe[position], 2))) / year.Count())],
            Months = [.. years.Select(year => year.Average(position => Months[position]))],
        };
    }
}
