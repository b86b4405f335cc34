using System.Globalization;
using nietras.SeparatedValues;
using Weir.Stocks;

namespace Weir.Input;

/// <summary>Reads a plain CSV table in its canonical form.</summary>
internal static class TableReader
{
    public static Table Read(TableKind kind, Settings settings, InputFiles files, List<Problem> warnings)
    {
        var place = new Place(settings.Get(StockFileKeys.File));
        using var reader = Sep.New(',').Reader(options => options with { Unescape = true }).FromText(TextDecoder.Decode(files.Read(place.File, settings.Place, InputLimits.TableBytes), null, place).Text);
        string[] names = [.. reader.Header.ColNames];
        var rows = new List<string[]>();
        foreach (var row in reader)
        {
            rows.Add(row[..].ToStringsArray());
        }

        var columns = new OrderedDictionary<string, Array>();
        foreach (var (position, name) in names.Index())
        {
            var column = kind.Columns.FirstOrDefault(known => known.Name == name);
            string[] cells = [.. rows.Select(row => row[position])];
            bool numeric = column is null ? cells.All(cell => cell == "" || double.TryParse(cell, CultureInfo.InvariantCulture, out _)) : !column.IsText;
            if (column is not null || kind.KeepsOthers)
            {
                columns[name] = numeric ? cells.Select(cell => cell == "" ? double.NaN : double.Parse(cell, CultureInfo.InvariantCulture)).ToArray() : cells;
            }
        }

        var table = new Table(kind, place, [.. Enumerable.Range(2, rows.Count)], columns) { LowerBounds = settings.Get(StockFileKeys.Classes) == "lower" };
        return table.Take([.. table.Rows.Where(row => kind.Value is null || !kind.Required.Contains(kind.Value) || !double.IsNaN(row[kind.Value])).OrderBy(row => kind.Time is null ? 0 : row[kind.Time]).Select(row => row.Index)]);
    }
}

internal static class TableFinder
{
    public static bool LooksLikeTable(string path, InputFiles files) => true;

    public static SettingTable Find(string name, InputFiles files) => new() { ["catch"] = new(name) };
}

internal static class LikelySlips
{
    public static IEnumerable<Problem> In(Stock stock) => [];
}
