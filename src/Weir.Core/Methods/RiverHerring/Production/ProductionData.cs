using Weir.Inference;
using Weir.Population;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.RiverHerring;

/// <summary>What <c>spawner-production</c> starts from: a life history, and the stock's yearly rows from a model or from tables.</summary>
internal sealed class ProductionData
{
    private static readonly Quantity[] Carried = [Quantities.Ssb, Quantities.U, HerringQuantities.Run, HerringQuantities.Recruits];

    public ProductionData(Inputs inputs)
    {
        if (inputs.From.Count > 1)
        {
            throw inputs.Options.Refusal(AnalysisKeys.From, HerringText.OneSource);
        }

        if (inputs.From is [{ Handover: SpawningRun life } source])
        {
            (Life, IsModelled) = (life, true);
            History.AddRange(Carried.SelectMany(quantity => source.Yearly(quantity).Select(row => row with { Quantity = quantity })).Where(row => inputs.Years?.Contains(row.Year!.Value) != false));
        }
        else
        {
            Life = HerringBiology.Life(inputs);
            if (inputs.Has(Tables.StockRecruit))
            {
                Read(inputs.Table(Tables.StockRecruit), inputs.Find(Tables.Catch) is { } catches ? Series.Total(catches, "") : null);
            }
        }

        var pairs = Of(Quantities.Ssb).Join(Of(Quantities.Recruits), row => row.Year, row => row.Year, (spawners, recruits) => (Spawners: spawners, Recruits: recruits)).ToArray();
        Years = [.. pairs.Select(pair => pair.Spawners.Year!.Value)];
        Spawners = [.. pairs.Select(pair => pair.Spawners.Estimate)];
        Recruits = [.. pairs.Select(pair => pair.Recruits.Estimate)];
        if (Years.Where((_, pair) => !(Spawners[pair] > 0 && Recruits[pair] > 0)).ToArray() is [_, ..] empty)
        {
            throw inputs.Refusal(SpawnerProductionText.EmptyClasses(empty));
        }
    }

    public SpawningRun Life { get; }

    public bool IsModelled { get; }

    public List<Finding> History { get; } = [];

    /// <summary>The year classes that have both spawners and recruits.</summary>
    public int[] Years { get; }

    public double[] Spawners { get; }

    public double[] Recruits { get; }

    public IEnumerable<Finding> Of(Quantity quantity) => History.Where(row => row.Quantity.Name == quantity.Name);

    private void Read(Table table, Series? catches)
    {
        if (table.Levels(Columns.Group) is { Length: > 1 } groups)
        {
            throw new InputException(table.Place, SpawnerProductionText.SeveralStocks(groups));
        }

        foreach (var row in table.Rows)
        {
            double spawners = Positive(row, Columns.Spawners), caught = catches?.At(row.Year) ?? double.NaN;
            double[] values = [spawners, caught / (caught + spawners), caught + spawners, Positive(row, Columns.Recruits)];
            History.AddRange(Carried.Zip(values, (quantity, value) => new Finding(quantity, "", row.Year, (Uncertain)value)).Where(known => !double.IsNaN(known.Estimate)));
        }
    }

    private static double Positive(Row row, Column column) => row[column] <= 0 ? throw row.Refusal(column, SpawnerProductionText.NotPositive(column.Name)) : row[column];
}
