using Weir.Population;
using Weir.Stocks;

namespace Weir.Methods.RiverHerring;

/// <summary>Reads the life history that the family's methods share.</summary>
internal static class HerringBiology
{
    public const string Citation = "Gibson and Breau 2024, DFO Can. Sci. Advis. Sec. Res. Doc. 2024/042";
    private const int MostAges = 100;

    /// <summary><c>max_age</c>; else the oldest age in <c>ages</c>, whatever the years, or in <c>weights</c>.</summary>
    public static int OldestAge(Inputs inputs) => inputs.Biology.Get(Biology.MaxAge, () =>
    {
        var table = inputs.FindWhole(Tables.Ages)?.Where(row => row[Columns.Count] > 0) is { Count: > 0 } aged ? aged : inputs.Table(Tables.Weights);
        var oldest = table.Rows.MaxBy(row => row[Columns.Age]);
        return oldest[Columns.Age] <= MostAges ? (int)oldest[Columns.Age] : throw oldest.Refusal(Columns.Age, HerringText.ImplausibleAge(oldest[Columns.Age]));
    });

    /// <summary>By age from 0, in the unit of the catch. Ages under <paramref name="youngest"/> are never in the run, and need none.</summary>
    public static double[] Weights(Inputs inputs, int youngest, int oldest)
    {
        if (!inputs.Units.CatchIsWeight)
        {
            throw inputs.Refusal(HerringText.CatchInNumbers);
        }

        var table = inputs.Table(Tables.Weights);
        double[] weights = new double[oldest + 1];
        foreach (var row in table.Rows.Where(row => Whole(row, Columns.Age) <= oldest))
        {
            weights[(int)row[Columns.Age]] = row[Columns.Weight] * inputs.Units.WeightToCatch;
        }

        // The limits leave room for shad, and catch grams read as kilograms or the reverse.
        double heaviest = weights.Max() / inputs.Units.WeightToCatch;
        if (heaviest * inputs.Units.WeightToKilograms is > 0 and (< 0.01 or > 20))
        {
            inputs.Warn(HerringText.ImplausibleWeights(heaviest, inputs.Units.Weight));
        }

        return Enumerable.Range(0, oldest + 1).Where(age => age >= youngest && weights[age] == 0).ToArray() is [_, ..] missing
            ? throw new InputException(table.Place, HerringText.MissingWeights(missing, oldest))
            : weights;
    }

    public static SpawningRun Life(Inputs inputs)
    {
        int oldest = OldestAge(inputs);
        var listed = inputs.Biology.Get(Biology.Maturation).Select(entry => (Age: int.TryParse(entry.Key, out int age) ? age : -1, Chance: entry.Value)).Order().ToArray();
        if (listed.Length == 0 || listed[0].Age < 1 || listed.Where((entry, step) => entry.Age != listed[0].Age + step).Any())
        {
            throw inputs.Biology.Refusal(Biology.Maturation, HerringText.MaturationAges);
        }

        int youngest = listed[0].Age + listed.TakeWhile(entry => entry.Chance == 0).Count();
        if (youngest > oldest)
        {
            throw inputs.Biology.Refusal(Biology.Maturation, HerringText.NeverMatures(oldest));
        }

        if (listed[^1].Age > oldest)
        {
            inputs.Warn(HerringText.MaturationBeyond(oldest));
        }

        return new(
            inputs.Biology.Number(Biology.NaturalMortality),
            inputs.Biology.Get(Biology.JuvenileMortality),
            [.. listed.Select(entry => entry.Chance)],
            listed[0].Age,
            Weights(inputs, youngest, oldest));
    }

    public static int Whole(Row row, Column column) =>
        double.IsInteger(row[column]) ? (int)Math.Min(row[column], 1e6) : throw row.Refusal(column, HerringText.NotWhole(column.Name, row[column]));
}
