namespace Weir.Stocks;

internal enum ColumnType
{
    /// <summary>A whole year; "2019-20" is 2019.</summary>
    Year,

    /// <summary>A number that cannot be negative.</summary>
    Amount,

    /// <summary>A number of any sign.</summary>
    Signed,

    Text,

    /// <summary>Text that is read as <c>female</c>, <c>male</c> or empty, however it was spelt.</summary>
    Sex,
}

/// <summary>A column, and the other names that people give it in either language, compared by <see cref="Spelling.Fold"/>.</summary>
internal sealed class Column(string name, ColumnType type, string aliases = "")
{
    public string Name => name;

    public ColumnType Type => type;

    public string Aliases => aliases;

    public bool IsText => Type is ColumnType.Text or ColumnType.Sex;

    public string[] Names => field ??= [Spelling.Fold(Name), .. Aliases.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
}

/// <summary>A table of <c>[data]</c>, declared once for the reader, the template and the reference pages.</summary>
internal sealed class TableKind(string name, Phrase help, string aliases, Column[] required, params Column[] optional)
{
    public string Name => name;

    public Phrase Help => help;

    /// <summary>What a stock file calls one of its series: an unnamed one goes by the table's name.</summary>
    public string KeyOf(string series) => series.Length > 0 ? series : name;

    /// <summary>The folded names of a file or sheet that holds it.</summary>
    public IEnumerable<string> Names => aliases.Split(' ', StringSplitOptions.RemoveEmptyEntries).Prepend(Spelling.Fold(name));

    public IReadOnlyList<Column> Required => required;

    public IReadOnlyList<Column> Columns { get; } = [.. required, .. optional];

    /// <summary>The column of measurements, which fills a wide table's cells.</summary>
    public Column? Value { get; init; }

    /// <summary>The columns that <c>scale</c> multiplies; by default the <see cref="Value"/>.</summary>
    public IReadOnlyList<Column> Scaled { get => field ?? (Value is null ? [] : [Value]); init; }

    /// <summary>The columns whose values may head a wide table's columns, the likeliest first.</summary>
    public IReadOnlyList<Column> Across { get; init; } = [];

    /// <summary>The columns that no two rows may share.</summary>
    public IReadOnlyList<Column> Key { get; init; } = [];

    /// <summary>The column that <c>years</c> cuts by.</summary>
    public Column? Time { get => field ?? Columns.FirstOrDefault(column => column.Name == "year"); init; }

    /// <summary>Required columns whose cells may be empty. The <see cref="Value"/> always may, but its row is then left out unless it is listed here.</summary>
    public IReadOnlyList<Column> MayBeEmpty { get; init; } = [];

    public bool DropsEmptyRows => Value is { } value && Required.Contains(value) && !MayBeEmpty.Contains(value);

    /// <summary>With no column of counts, each row is one fish.</summary>
    public bool CountsRows { get; init; }

    /// <summary>Columns of any other name are kept, under their headers.</summary>
    public bool KeepsOthers { get; init; }
}
