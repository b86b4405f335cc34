namespace Weir.Tests.Methods.StockReduction;

/// <summary>A stock with no recruitment deviations, run forward in plain loops under given harvest fractions.</summary>
internal sealed class PulseStock
{
    public const double R0 = 2e6;
    public const string Head = """
        format = 1
        [biology]
        linf = 60
        k = 0.2
        t0 = -0.5
        weight_a = 1e-5
        weight_b = 3
        length_maturity_50 = 36
        length_maturity_95 = 44
        natural_mortality = 0.3
        steepness = 0.7
        max_age = 15
        [[analysis]]

        """;

    private static readonly int[] Ages = [.. Enumerable.Range(0, 16)];
    private static readonly double[] Tonnes = [.. Ages.Select(age => 1e-8 * Math.Pow(60 * (1 - Math.Exp(-0.2 * (age + 0.5))), 3))];

    public PulseStock(double[] selectivity, bool plusGroup, IEnumerable<double> rates)
    {
        double[] fish = [.. Ages.Select(age => R0 * Math.Exp(-0.3 * age) / (plusGroup && age == 15 ? 1 - Math.Exp(-0.3) : 1))];
        double unfished = SpawnersOf(fish);
        foreach (double u in rates)
        {
            double[] now = fish, left = [.. Ages.Select(age => now[age] * Math.Exp(-0.3) * (1 - (selectivity[age] * u)))];
            Caught = [.. Ages.Select(age => u * selectivity[age] * now[age] * Math.Exp(-0.15))];
            Catches.Add(Ages.Sum(age => Caught[age] * Tonnes[age]));
            Biomass.Add(Ages.Sum(age => now[age] * Tonnes[age]));
            Spawners.Add(SpawnersOf(now));
            fish = [0, .. left[..^2], left[^2] + (plusGroup ? left[^1] : 0)];
            fish[0] = 4 * 0.7 * R0 * SpawnersOf(fish) / ((0.3 * unfished) + (2.5 * SpawnersOf(fish)));
        }
    }

    public static double[] Maturity { get; } = Ogive(36, 44);

    /// <summary>Thirty years from 1991: rising to 0.3, with no fishing in the fifth.</summary>
    public static double[] Rates { get; } = [.. Enumerable.Range(1, 30).Select(year => year == 5 ? 0 : Math.Min(0.3, 0.015 * year))];

    public List<double> Catches { get; } = [];

    public List<double> Biomass { get; } = [];

    public List<double> Spawners { get; } = [];

    /// <summary>The last year's catch at age.</summary>
    public double[] Caught { get; }

    public (string Name, string Csv) Table => Run.Yearly("catch", 1991, Catches);

    public static double[] Ogive(double at50, double at95)
    {
        static double Age(double length) => -0.5 - (Math.Log(1 - (length / 60)) / 0.2);
        double At(int age) => 1 / (1 + Math.Exp(-Math.Log(19) * (age - Age(at50)) / (Age(at95) - Age(at50))));
        return [.. Ages.Select(age => At(age) / At(15))];
    }

    private static double SpawnersOf(double[] fish) => Ages[1..].Sum(age => fish[age] * Tonnes[age] * Maturity[age]);
}
