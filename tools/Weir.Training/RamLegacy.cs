using System.Globalization;
using nietras.SeparatedValues;
using Weir.Stocks;

namespace Weir.Training;

/// <summary>An assessed stock. <see cref="Status"/> is its B/B_MSY by year of catch, NaN where it has none.</summary>
internal sealed record RamStock(string Id, string Name, string Species, string Resilience, double Mortality, int Fold, Series Catches, double[] Status)
{
    public int LastAssessed => Array.FindLastIndex(Status, double.IsFinite);

    public double[] ShapeIn(int position) => CatchShape.Of(Catches.Values.AsSpan(0, position + 1));
}

/// <summary>Extracts of the RAM Legacy Stock Assessment Database (Ricard et al. 2012). All the stocks of a species share a fold.</summary>
internal sealed class RamLegacy(string folder)
{
    public const string Credit = "RAM Legacy Stock Assessment Database (Ricard, Minto, Jensen and Baum 2012, Fish and Fisheries 13: 380-398)";

    public RamStock[] Training => field ??= Stocks("stocks.csv", "series.csv");

    /// <summary>Each has a B/B_MSY in its last year only.</summary>
    public RamStock[] Test => field ??= Stocks("test-stocks.csv", "test-catch.csv");

    private static double Number(Dictionary<string, string> row, string column) =>
        row.GetValueOrDefault(column) is [_, ..] cell ? double.Parse(cell, CultureInfo.InvariantCulture) : double.NaN;

    private RamStock[] Stocks(string stocks, string series)
    {
        var years = Read(series).OrderBy(row => Number(row, "year")).ToLookup(row => row["stock"]);
        return
        [
            .. from stock in Read(stocks)
               let rows = years[stock["stock"]].ToArray()
               select new RamStock(
                   stock["stock"],
                   stock.GetValueOrDefault("name", stock["stock"]),
                   stock["species"],
                   stock["resilience"],
                   Number(stock, "natural_mortality"),
                   (int)Number(stock, "fold"),
                   new("catch", [.. rows.Select(row => (int)Number(row, "year"))], [.. rows.Select(row => Number(row, "catch"))]),
                   [.. rows.Select(row => Number(Number(row, "year") == Number(stock, "year") ? stock : row, "b_over_b_msy"))]),
        ];
    }

    private List<Dictionary<string, string>> Read(string file)
    {
        using var reader = Sep.New(',').Reader(options => options with { Unescape = true }).FromFile(Path.Combine(folder, file));
        var rows = new List<Dictionary<string, string>>();
        foreach (var row in reader)
        {
            rows.Add([]);
            foreach (string column in reader.Header.ColNames)
            {
                rows[^1][column] = row[column].ToString();
            }
        }

        return rows;
    }
}
