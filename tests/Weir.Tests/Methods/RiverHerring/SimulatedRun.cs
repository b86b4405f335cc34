using System.Text;
using Weir.Inference;

namespace Weir.Tests.Methods.RiverHerring;

/// <summary>The stock of examples/simulated-river-herring, in plain loops that share no equation with the product.</summary>
internal sealed class SimulatedRun
{
    public const int FirstYear = 1995, LastYear = 2024;
    public const double Mortality = 0.5, Power = 0.7;
    public const string Head = "[stock]\ncatch_unit = \"t\"\nweight_unit = \"g\"\n[biology]\nnatural_mortality = 0.5\nmax_age = 9\n";
    private const int Oldest = 9;
    private static readonly double[] Grams = [0, 0, 125, 190, 240, 285, 320, 350, 375, 395];

    private readonly StringBuilder ages = new("year,age,previous_spawnings,count\n"), catches = new("year,catch\n"), indices = new("year,series,index,log_se\n");

    /// <summary>Starts from equilibrium. With no <paramref name="sampled"/> fish, the ages are the numbers caught and nothing has error.</summary>
    public SimulatedRun(int seed, int sampled = 500)
    {
        var random = new RandomStream(seed);
        double Noise(double logSd) => sampled == 0 ? 1 : Math.Exp(logSd * random.NextNormal());
        string Written(double value) => sampled == 0 ? $"{value:R}" : $"{value:F1}";
        var run = new Dictionary<(int First, int Age), double>();
        for (int year = FirstYear - 150; year <= LastYear; year++)
        {
            double parents = Spawners.GetValueOrDefault(year - 2, 400), luck = year < FirstYear ? 1 : Math.Exp((0.6 * random.NextNormal()) - 0.18);
            double immature = 1;
            Recruits[year - 2] = 60_000 * parents / (1 + (parents / 80)) * luck;
            run = run.Where(cell => cell.Key.Age < Oldest).ToDictionary(cell => (cell.Key.First, cell.Key.Age + 1), cell => cell.Value * (1 - Share(year - 1)) * Math.Exp(-Mortality));
            foreach (var (age, chance) in Maturation)
            {
                run[(age, age)] = Recruits.GetValueOrDefault(year - age) * immature * chance;
                immature *= (1 - chance) * Math.Exp(-0.4);
            }

            double biomass = run.Sum(cell => cell.Value * Grams[cell.Key.Age] / 1e6);
            Spawners[year] = year < FirstYear - 140 ? 400 : (1 - Share(year)) * biomass;
            if (year >= FirstYear)
            {
                catches.Append($"{year},{Written(Share(year) * biomass * Noise(0.05))}\n");
                indices.Append($"{year},cpue,{Written(2 * Math.Pow(biomass, Power) * Noise(0.1))},0.1\n{year},larvae,{Written(0.1 * Spawners[year] * Noise(0.2))},0.2\n");
                var cells = run.OrderBy(cell => (cell.Key.Age, -cell.Key.First)).ToArray();
                double[] shares = [.. cells.Select(cell => cell.Value * Share(year))];
                int[] drawn = MathNet.Numerics.Distributions.Multinomial.Sample(random, shares, sampled);
                ages.AppendJoin("", cells.Select((cell, i) => sampled > 0 && drawn[i] == 0 ? "" : $"{year},{cell.Key.Age},{cell.Key.Age - cell.Key.First},{(sampled == 0 ? shares[i] : drawn[i]):R}\n"));
            }
        }
    }

    public static (int Age, double Chance)[] Maturation => [(2, 0.02), (3, 0.55), (4, 0.9), (5, 1)];

    public static (string Name, string Csv) Weights => ("weights", "age,weight\n" + string.Concat(Grams.Select((grams, age) => age < 2 ? "" : $"{age},{grams}\n")));

    public Dictionary<int, double> Spawners { get; } = [];

    public Dictionary<int, double> Recruits { get; } = [];

    public (string Name, string Csv)[] Tables => [("ages", $"{ages}"), ("catch", $"{catches}"), ("index", $"{indices}"), Weights];

    public (string Name, string Csv) Truth => ("truth", "year,u,ssb,recruits\n" + string.Concat(Enumerable.Range(FirstYear, LastYear - FirstYear + 1)
        .Select(year => $"{year},{Share(year):F3},{Spawners[year]:F1},{(year + 2 > LastYear ? "" : $"{Recruits[year]:F0}")}\n")));

    public static double Share(int year) => year <= FirstYear ? 0.4 : year <= 2009 ? 0.4 + (0.025 * (year - FirstYear)) : year <= 2014 ? 0.75 : Math.Max(0.45, 0.75 - (0.06 * (year - 2014)));

    /// <summary>The tables, with one of them changed, or left out if the change gives null.</summary>
    public (string Name, string Csv)[] With(string name, Func<string, string> change) =>
        [.. Tables.Select(table => (table.Name, Csv: table.Name == name ? change(table.Csv) : table.Csv)).Where(table => table.Csv is not null)];
}
