using Weir.Population;
using Weir.Stocks;

namespace Weir.Training;

/// <summary>Writes the stocks as Weir's own input, for <c>weir batch</c>.</summary>
internal static class StocksCommand
{
    public const string CatchFile = "catch.csv";

    public static int Run(RamLegacy ram, string folder)
    {
        var names = new Output.FileNames();
        foreach (var stock in ram.Training)
        {
            string own = Directory.CreateDirectory(Path.Combine(folder, names.Take(stock.Id))).FullName;
            File.WriteAllText(Path.Combine(own, "stock.toml"), Toml(stock, "zbrt", "ocom", "cmsy"));
            File.WriteAllText(Path.Combine(own, CatchFile), CatchTable(stock));
        }

        Console.WriteLine($"Wrote {ram.Training.Length} stocks to {folder}.");
        return 0;
    }

    public static string CatchTable(RamStock stock) => "year,catch\n" + string.Concat(stock.Catches.Years.Zip(stock.Catches.Values, (year, amount) => $"{year},{amount}\n"));

    /// <summary>
    /// The methods with their default priors. Where natural mortality is unknown, <c>ocom</c> takes r from the resilience; where
    /// the resilience is unknown, r spans all its classes.
    /// </summary>
    public static string Toml(RamStock stock, params string[] methods)
    {
        bool hasMortality = double.IsFinite(stock.Mortality), hasResilience = Enum.TryParse(stock.Resilience.Replace("-", ""), ignoreCase: true, out Resilience resilience);
        var (low, high) = hasResilience ? resilience.RangeOfRate() : (Resilience.VeryLow.RangeOfRate().Low, Resilience.High.RangeOfRate().High);
        bool NeedsRate(string method) => method switch { "zbrt" => false, "ocom" => !hasMortality, _ => !hasResilience };
        string Analysis(string method) => $"\n[[analysis]]\nmethod = \"{method}\"\n" + (NeedsRate(method) ? $"r = {Setting.From((Parameter)Prior.LogUniform(low, high)).ToToml()}\n" : "");
        string biology = (hasResilience ? $"resilience = \"{stock.Resilience}\"\n" : "") + (hasMortality ? $"natural_mortality = {stock.Mortality}\n" : "");
        return $"""
            # From the {RamLegacy.Credit}.
            # The catch is in the assessment's own unit, which is tonnes for most stocks.
            format = 1

            [stock]
            name = {Setting.From(stock.Name).ToToml()}
            species = {Setting.From(stock.Species).ToToml()}

            [data]
            catch = "{CatchFile}"

            [biology]
            {biology}{string.Concat(methods.Select(Analysis))}
            """;
    }
}
