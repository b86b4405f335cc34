using Weir.Stocks;

namespace Weir;

/// <summary>A stock, its tables and its analyses, read and checked. It never changes. <see cref="StockFile"/> makes one.</summary>
public sealed class Stock
{
    internal Stock()
    {
    }

    /// <summary>The stock's name, or else its file's.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>The species, if the stock file names it.</summary>
    public string? Species { get; internal init; }

    /// <summary>What is doubtful in the input, though it could be read.</summary>
    public IReadOnlyList<Problem> Warnings { get; internal init; } = [];

    internal Place Place { get; init; } = new("");

    internal AnimalGroup Group { get; init; }

    internal Units Units { get; init; } = new();

    internal IReadOnlyDictionary<TableKind, Table> Tables { get; init; } = new Dictionary<TableKind, Table>();

    /// <summary>The whole stock file, for its sections.</summary>
    internal SettingTable Written { get; init; } = [];

    /// <summary>Empty when the file names none, and the advice decides.</summary>
    internal IReadOnlyList<Analysis> Analyses { get; init; } = [];

    /// <summary>The SHA-256 of each file read, by the name it was given.</summary>
    internal IReadOnlyDictionary<string, string> Checksums { get; init; } = new Dictionary<string, string>();

    /// <summary>The file's tables, and those that only an analysis names.</summary>
    internal IEnumerable<Table> AllTables => Analyses.Select(analysis => analysis.Tables).Prepend(Tables).SelectMany(tables => tables.Values).Distinct();

    internal Settings Section(string name) => new(Written.Find(name)?.Table ?? [], Written.Find(name)?.Place ?? Place, name + ".");

    /// <summary>An analysis that has only a method, and what the file's sections give it.</summary>
    internal Analysis DefaultAnalysis(string method) => new(method, method, Place, [], Section("biology").Written, Tables) { Automatic = true };
}
