using Weir.Stocks;

namespace Weir.Methods.Supporting;

/// <summary>A column of the logbook that a model or an option names.</summary>
internal sealed record LogbookColumn(string Name, bool IsFactor)
{
    public static LogbookColumn Year { get; } = new(Columns.Year.Name, true);

    /// <summary>The column of this name or header, whatever the case and accents.</summary>
    public static string Resolve(Table table, string typed, Func<Phrase, InputException> refuse)
    {
        string[] names = [.. table.ColumnNames];
        bool Matches(string? name) => name is not null && Spelling.Fold(name) == Spelling.Fold(typed);
        return names.Contains(typed) ? typed
            : names.Where(name => Matches(name) || Matches(table.Headers.GetValueOrDefault(name))).ToArray() is [var only] ? only
            : throw refuse(CpueText.NoSuchColumn(typed, names).Then(InputText.Suggestion(typed, names)));
    }

    /// <summary>A number or a text; null if it is missing.</summary>
    public static object? Cell(Row row, string name) => row.Table.Find(name) switch
    {
        double[] numbers => double.IsNaN(numbers[row.Index]) ? null : numbers[row.Index],
        string[] texts => texts[row.Index] is { Length: > 0 } text ? text : null,
        _ => null,
    };

    public static string Written(object? cell) => cell is double number ? Numerals.Format(number, Language.English, "plain") : (string?)cell ?? "";
}

/// <summary>A column as categories, in ascending order.</summary>
/// <param name="Name">The column.</param>
/// <param name="Labels">By level.</param>
/// <param name="Numbers">By level, for a column of numbers.</param>
/// <param name="Levels">By row.</param>
internal sealed record Factor(string Name, string[] Labels, double[]? Numbers, int[] Levels)
{
    public int Count => Labels.Length;

    public static Factor Of(Table table, string name)
    {
        static (T[] Distinct, int[] Levels) Code<T>(T[] cells, IComparer<T> order)
        {
            T[] distinct = [.. cells.Distinct().Order(order)];
            return (distinct, Array.ConvertAll(cells, cell => Array.BinarySearch(distinct, cell, order)));
        }

        if (table.Find(name) is double[] cells)
        {
            var (numbers, coded) = Code(cells, Comparer<double>.Default);
            return new(name, Array.ConvertAll(numbers, number => LogbookColumn.Written(number)), numbers, coded);
        }

        var (labels, levels) = Code((string[])table.Find(name)!, StringComparer.Ordinal);
        return new(name, labels, null, levels);
    }
}
