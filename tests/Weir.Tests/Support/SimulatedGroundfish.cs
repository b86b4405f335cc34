using MathNet.Numerics.Distributions;
using Weir.Inference;

namespace Weir.Tests.Support;

/// <summary>
/// The stock of examples/simulated-groundfish, in plain loops that share no equation with the product. Fishing is continuous,
/// and selectivity and maturity are logistic in length, averaged over each age's lengths.
/// </summary>
internal sealed class SimulatedGroundfish
{
    public const int FirstYear = 1980, LastYear = 2024;
    public const double R0 = 1e7;
    private const int Oldest = 25;
    private const double Mortality = 0.2, Steepness = 0.75, SigmaRecruitment = 0.4, Width = 2;
    private static readonly int[] Ages = [.. Enumerable.Range(0, Oldest + 1)];
    private static readonly double[] Middles = [.. Enumerable.Range(0, 60).Select(index => (index + 0.5) * Width)];
    private static readonly double[] Lengths = [.. Ages.Select(age => 80 * (1 - Math.Exp(-0.15 * (age + 0.5))))];
    private static readonly double[][] Key = [.. Lengths.Select(mean => Middles.Select(middle => Normal.CDF(mean, 0.1 * mean, middle + (Width / 2)) - Normal.CDF(mean, 0.1 * mean, middle - (Width / 2))).ToArray())];
    private static readonly double[] Tonnes = [.. Lengths.Select(length => 1e-8 * Math.Pow(length, 3))], Selectivity = AtAge(Selected), Maturity = AtAge(length => Logistic(length, 42, 52));

    private readonly Dictionary<int, double[]> numbers = [];
    private readonly RandomStream random;

    public SimulatedGroundfish(int seed)
    {
        random = new(seed);
        double[] now = [.. Survivors(0).Select(share => R0 * share)];
        for (int year = FirstYear; year <= LastYear; year++)
        {
            numbers[year] = now;
            double left = Spawners(now) / B0, f = F(year);
            double[] survivors = [.. Ages.Select(age => numbers[year][age] * Math.Exp(-Mortality - (f * Selectivity[age])))];
            double recruits = R0 * 4 * Steepness * left / (1 - Steepness + (((5 * Steepness) - 1) * left)) * Math.Exp(SigmaRecruitment * (random.NextNormal() - (SigmaRecruitment / 2)));
            now = [recruits, .. survivors[..^2], survivors[^2] + survivors[^1]];
        }
    }

    /// <summary>In spawning biomass, like <see cref="BMsy"/>.</summary>
    public static double B0 => R0 * Spawners(Survivors(0));

    public static double FMsy { get; } = Enumerable.Range(1, 1000).Select(step => step / 1000.0).MaxBy(f => Yield(Equilibrium(f), f));

    public static double Msy => Yield(Equilibrium(FMsy), FMsy);

    public static double BMsy => Spawners(Equilibrium(FMsy));

    /// <summary>Up in a line to 0.45 in 2004, down to 0.3 in 2010, and steady since.</summary>
    public static double F(int year) => year <= 2004 ? 0.018 * (year - 1979) : Math.Max(0.3, 0.45 - (0.025 * (year - 2004)));

    public static double Spr(int year) => R0 * Spawners(Survivors(F(year))) / B0;

    public double Ssb(int year) => Spawners(numbers[year]);

    public double Biomass(int year) => Ages.Sum(age => numbers[year][age] * Tonnes[age]);

    public (string Name, string Csv) Catch() => ("catch", "year,catch\n" + Rows(FirstYear, year => $"{year},{Yield(numbers[year], F(year)):F0}\n"));

    public (string Name, string Csv) Index() =>
        ("index", "year,index,log_se\n" + Rows(1990, year => $"{year},{0.001 * Biomass(year) * Math.Exp(0.15 * random.Fork($"index {year}").NextNormal()):F2},0.15\n"));

    /// <summary>600 fish a year. The gear picks them by their length, or with <paramref name="byAge"/> by their age, as LIME has it.</summary>
    public (string Name, string Csv) LengthSamples(bool byAge = false) => ("lengths", "year,length,count\n" + Rows(2010, year =>
        Counts(year, Middles, Middles.Select((middle, index) => Ages.Sum(age => numbers[year][age] * Key[age][index] * (byAge ? Selectivity[age] : Selected(middle)))), 600)));

    public (string Name, string Csv) AgeSample() =>
        ("ages", "year,age,count\n" + Counts(LastYear, [.. Ages.Select(age => (double)age)], Ages.Select(age => Caught(numbers[LastYear], F(LastYear), age)), 200));

    public (string Name, string Csv) Truth() => ("truth", "year,f,spr,recruits,biomass,ssb,depletion,b_over_b_msy\n" + Rows(FirstYear, year =>
        $"{year},{F(year):F3},{Spr(year):F3},{numbers[year][0]:F0},{Biomass(year):F0},{Ssb(year):F0},{Ssb(year) / B0:F3},{Ssb(year) / BMsy:F3}\n"));

    private static string Rows(int first, Func<int, string> row) => string.Concat(Enumerable.Range(first, LastYear - first + 1).Select(row));

    private static double Logistic(double x, double at50, double at95) => 1 / (1 + Math.Exp(-Math.Log(19) * (x - at50) / (at95 - at50)));

    private static double Selected(double length) => Logistic(length, 38, 46);

    private static double[] AtAge(Func<double, double> atLength) => [.. Key.Select(shares => shares.Zip(Middles, (share, middle) => share * atLength(middle)).Sum())];

    private static double[] Survivors(double f) =>
        [.. Ages.Select(age => Math.Exp(-(Mortality * age) - (f * Selectivity[..age].Sum())) / (age == Oldest ? 1 - Math.Exp(-Mortality - (f * Selectivity[age])) : 1))];

    private static double[] Equilibrium(double f)
    {
        double spr = R0 * Spawners(Survivors(f)) / B0, recruits = R0 * ((4 * Steepness * spr) - 1 + Steepness) / (((5 * Steepness) - 1) * spr);
        return [.. Survivors(f).Select(share => recruits * share)];
    }

    private static double Spawners(double[] fish) => Ages.Sum(age => fish[age] * Tonnes[age] * Maturity[age]);

    private static double Caught(double[] fish, double f, int age) => fish[age] * f * Selectivity[age] / (Mortality + (f * Selectivity[age])) * (1 - Math.Exp(-Mortality - (f * Selectivity[age])));

    private static double Yield(double[] fish, double f) => Ages.Sum(age => Caught(fish, f, age) * Tonnes[age]);

    private string Counts(int year, double[] classes, IEnumerable<double> shares, int size) => string.Concat(
        classes.Zip(Distribution.DrawCounts([.. shares], size, size, random.Fork($"{year} {size}"))).Where(entry => entry.Second > 0).Select(entry => $"{year},{entry.First},{entry.Second}\n"));
}
