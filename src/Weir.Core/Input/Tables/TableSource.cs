using Weir.Stocks;

namespace Weir.Input;

/// <summary>Reads the tables that a <c>data</c> section names, each once however many analyses name it.</summary>
internal sealed class TableSource(InputFiles files, List<Problem> problems, List<Problem> warnings)
{
    private readonly Dictionary<(TableKind, string), Table?> read = [];

    public Dictionary<TableKind, Table> ReadAll(SettingTable? data)
    {
        var tables = new Dictionary<TableKind, Table>();
        foreach (var kind in Tables.All)
        {
            if (data?.Find(kind.Name) is not { } entry)
            {
                continue;
            }

            if (!read.TryGetValue((kind, entry.ToToml()), out var table))
            {
                read[(kind, entry.ToToml())] = table = InputException.Collect(problems, () => TableReader.Read(kind, SettingsOf(entry, kind), files, warnings));
            }

            if (table is not null)
            {
                tables[kind] = table;
            }
        }

        return tables;
    }

    private static Settings SettingsOf(Setting entry, TableKind kind) =>
        StockFileKeys.Source.Read(entry, $"{StockFileKeys.Data.Name}.{kind.Name}") as Settings ?? new(new() { [StockFileKeys.File.Name] = entry }, entry.Place);
}
