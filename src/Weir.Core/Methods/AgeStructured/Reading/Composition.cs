using Weir.Methods.LengthBased;
using Weir.Stocks;

namespace Weir.Methods.AgeStructured;

/// <summary>The classes of a table of lengths or of ages, by their lower bounds. The first and the last are open.</summary>
internal sealed record Classes(Table Table, double[] Starts)
{
    public bool OfAges => Table.Kind == Tables.Ages;

    public Column Column => OfAges ? Columns.Age : Columns.Length;

    public double NarrowestWidth => Math.Round(Starts.Zip(Starts.Skip(1), (start, next) => next - start).DefaultIfEmpty(1).Min(), 6);

    /// <summary>From all the table's years, so that every run of a file has the same.</summary>
    public static Classes? Of(Table? table)
    {
        if (table is not { Count: > 0 })
        {
            return null;
        }

        double[] values = [.. table.Numbers(table.Kind == Tables.Ages ? Columns.Age : Columns.Length).Select(value => Math.Round(value, 6)).Distinct().Order()];
        if (table.Kind == Tables.Ages || table.LowerBounds)
        {
            return new(table, values);
        }

        double width = LengthClasses.WidthOf(table), count = Math.Round((values[^1] - values[0]) / width) + 1;
        return count <= AgeSettings.MostBins
            ? new(table, new LengthClasses(values[0], width, (int)count).Edges[..^1])
            : throw new InputException(table.Place, AgeInputText.TooManyBins(AgeSettings.MostBins));
    }

    public int IndexOf(double value) => Math.Max(0, Array.FindLastIndex(Starts, start => start <= value + 1e-6));

    /// <summary>A row in a class, or else the first after it: where to place a refusal.</summary>
    public Row RowOf(int position) => Table.Rows.Where(row => IndexOf(row[Column]) >= position).MinBy(row => row[Column]);
}

/// <summary>One sample of lengths or of ages.</summary>
/// <param name="Classes">Those of its table.</param>
/// <param name="Row">Its first row.</param>
/// <param name="Sexes">None, where the sexes are added; else one, or both.</param>
/// <param name="Counts">By class, one sex after the other.</param>
/// <param name="Size">Its weight in the likelihood.</param>
internal sealed record Composition(Classes Classes, Row Row, Sex[] Sexes, double[] Counts, double Size)
{
    public string Fleet => Row.Text(Columns.Fleet);

    public int Year => Row.Year;

    public string Label => Row.Text(Columns.Sample);

    public static Composition[] ReadAll(Inputs inputs, Classes? classes)
    {
        if (classes is null)
        {
            return [];
        }

        var table = inputs.Find(classes.Table.Kind)!;
        if (Array.FindIndex(table.Numbers(Columns.Year), double.IsNaN) is >= 0 and var undated)
        {
            throw new Row(table, undated).Refusal(Columns.Year, AgeInputText.NoYear);
        }

        Composition[] all = [.. table.Rows.GroupBy(row => (row.Text(Columns.Fleet), row.Year, row.Text(Columns.Sample))).Select(rows => Read(classes, [.. rows]))];
        var samples = all.ToLookup(sample => sample.Size > 0 && sample.Counts.Sum() > 0);
        if (samples[false].Any())
        {
            inputs.Warn(AgeInputText.EmptySamples(table.Place.File, samples[false].Select(sample => sample.Year)));
        }

        return [.. samples[true]];
    }

    public double CountOf(Sex sex) => Counts.Chunk(Classes.Starts.Length).Where((_, part) => Sexes.Length > 0 && Sexes[part] == sex).Sum(part => part.Sum());

    private static Composition Read(Classes classes, Row[] rows)
    {
        static Sex? SexOf(Row row) => row.Text(Columns.Sex) switch { "" => null, "female" => Sex.Female, _ => Sex.Male };
        Sex[] sexes = [.. rows.Select(SexOf).OfType<Sex>().Distinct().Order()];
        double[] counts = new double[Math.Max(1, sexes.Length) * classes.Starts.Length];
        double? size = rows[0].Find(Columns.SampleSize);
        foreach (var row in rows)
        {
            int part = SexOf(row) is { } sex ? Array.IndexOf(sexes, sex) : sexes.Length == 0 ? 0 : throw row.Refusal(Columns.Sex, AgeInputText.PartlySexed);
            counts[(part * classes.Starts.Length) + classes.IndexOf(row[classes.Column])] += row.Find(Columns.SampleSize) == size
                ? row[Columns.Count]
                : throw row.Refusal(Columns.SampleSize, AgeInputText.SizesDiffer(rows[0].Line));
        }

        return new(classes, rows[0], sexes, counts, size ?? counts.Sum());
    }
}
