using MathNet.Numerics.Distributions;
using Weir.Inference;

namespace Weir.Tests.Methods.AgeStructured;

/// <summary>
/// A stock with the biology of Huynh et al. (2024, table 1), fished at known rates. It is written in plain loops and shares no
/// formula with the product. With no seed, its observations are their expected values.
/// </summary>
internal sealed class SimulatedSturgeon
{
    public const int FirstYear = 1960, LastYear = 2020, Oldest = 60;
    public const double R0 = 6000, Steepness = 0.6, Q = 0.005;

    public const string Biology = """
        [biology]
        max_age = 60
        steepness = 0.6
        length_cv = 0.1
        weight_a = 2e-5
        weight_b = 2.72
        female = { natural_mortality = 0.06, linf = 264, k = 0.04, t0 = -0.94, length_maturity_50 = 175, length_maturity_95 = 190 }
        male = { natural_mortality = 0.09, linf = 230, k = 0.06, t0 = -0.6, length_maturity_50 = 160, length_maturity_95 = 180 }

        """;

    private const int River = 0, Coast = 1;
    private static readonly int[] Sexes = [0, 1], Ages = [.. Enumerable.Range(0, Oldest + 1)];
    private static readonly string[] SexNames = ["female", "male"];
    private static readonly double[] M = [0.06, 0.09], Linf = [264, 230], K = [0.04, 0.06], T0 = [-0.94, -0.6], Mature50 = [175, 160], Mature95 = [190, 180], Peak = [200, 180];
    private static readonly double[] Bins = [.. Enumerable.Range(0, 34).Select(bin => 15.0 + (10 * bin))];
    private static readonly double[][][] Key = [.. Sexes.Select(sex => Ages.Select(age => SpreadOf(sex, age)).ToArray())];
    private static readonly double[][][] Selected = [.. new[] { River, Coast }.Select(fleet => Sexes.Select(sex => AtAge(sex, length => Curve(fleet, sex, length))).ToArray())];
    private static readonly double[][][] SelectedWeight = [.. new[] { River, Coast }.Select(fleet => Sexes.Select(sex => AtAge(sex, length => Curve(fleet, sex, length) * Tonnes(length))).ToArray())];
    private static readonly double[] SpawningWeight = AtAge(0, length => Maturity(0, length) * Tonnes(length));

    private readonly Dictionary<int, double[][]> numbers = [];
    private readonly RandomStream random;

    public SimulatedSturgeon(long? seed = null)
    {
        random = seed is { } known ? new RandomStream(known) : null;
        numbers[FirstYear] = [.. Sexes.Select(sex => Survivors(sex, 0, 0).Select(share => R0 * share).ToArray())];
        for (int year = FirstYear; year < LastYear; year++)
        {
            double recruits = 4 * Steepness * R0 * Ssb(year) / ((B0 * (1 - Steepness)) + (((5 * Steepness) - 1) * Ssb(year)));
            double Left(int sex, int age) => numbers[year][sex][age] * Math.Exp(-Z(year, sex, age));
            numbers[year + 1] = [.. Sexes.Select(sex => Ages.Select(age => age == 0 ? recruits / 2 : Left(sex, age - 1) + (age == Oldest ? Left(sex, age) : 0)).ToArray())];
        }

        int[] years = [.. Enumerable.Range(FirstYear, LastYear - FirstYear + 1)];
        double Caught(int year, int fleet, double[][][] measure) => Rate(year, fleet) * Sexes.Sum(sex => Ages.Sum(age => Mean(year, sex, age) * measure[fleet][sex][age]));
        string digits = random is null ? "R" : "G5";
        Tables =
        [
            ("catch", "year,catch,fleet\n" + string.Concat(years.SelectMany(year => new[] { (Fleet: River, Name: "river", Measure: Selected), (Fleet: Coast, Name: "coast", Measure: SelectedWeight) }
                .Where(fleet => Rate(year, fleet.Fleet) > 0).Select(fleet => $"{year},{Caught(year, fleet.Fleet, fleet.Measure).ToString(random is not null && fleet.Fleet == River ? "F0" : digits)},{fleet.Name}\n")))),
            ("index", "year,index,series,log_se\n" + string.Concat(years.Where(year => year >= 1985).Select(year =>
                $"{year},{(Q * Ssb(year) * Math.Exp(0.15 * (random?.NextNormal() ?? 0))).ToString(digits)},spawners,0.15\n"))),
            ("lengths", "year,length,count,fleet,sex\n" + string.Concat(years.Where(year => year >= 1990 && year % 3 == 1).Select(RiverLengths))),
            ("ages", "year,age,count,fleet\n" + string.Concat(Enumerable.Range(0, 3).Select(sample => CoastAges(1985 + (5 * sample))))),
        ];
    }

    public static double B0 => R0 * SpawningPerRecruit(0, 0);

    public (string Name, string Csv)[] Tables { get; }

    public string Truth => "year,ssb,f_river,f_coast\n" + string.Concat(numbers.Keys.Select(year => $"{year},{Ssb(year):F2},{Rate(year, River):F4},{Rate(year, Coast):F4}\n"));

    /// <summary>The river's F rises to 0.16 in 1990 and falls to 0.04; the coast's rises to 0.03, and ends in 2000.</summary>
    public static double Rate(int year, int fleet) => fleet == River
        ? year <= 1990 ? 0.16 * (year - FirstYear + 1) / 31 : Math.Max(0.04, 0.16 - (0.01 * (year - 1990)))
        : year is > 1970 and <= 2000 ? Math.Min(0.03, 0.003 * (year - 1970)) : 0;

    public static double SpawningPerRecruit(double river, double coast) =>
        Survivors(0, river, coast).Select((share, age) => share * Math.Exp(-0.5 * Z(0, age, river, coast)) * SpawningWeight[age]).Sum();

    /// <summary>At equilibrium, when only the river fishes.</summary>
    public static double Yield(double river)
    {
        double spr = SpawningPerRecruit(river, 0) / SpawningPerRecruit(0, 0), recruits = R0 * ((4 * Steepness * spr) - 1 + Steepness) / (((5 * Steepness) - 1) * spr);
        return recruits * Sexes.Sum(sex => Survivors(sex, river, 0).Select((share, age) => share * river * MeanShare(Z(sex, age, river, 0)) * SelectedWeight[River][sex][age]).Sum());
    }

    public double Ssb(int year) => Ages.Sum(age => numbers[year][0][age] * Math.Exp(-0.5 * Z(year, 0, age)) * SpawningWeight[age]);

    public double Spawners(int year, int sex) => AtAge(sex, length => Maturity(sex, length)).Select((share, age) => share * numbers[year][sex][age] * Math.Exp(-0.5 * Z(year, sex, age))).Sum();

    private static double Tonnes(double length) => 2e-5 * Math.Pow(length, 2.72) / 1000;

    private static double Maturity(int sex, double length) => 1 / (1 + Math.Pow(19, (Mature50[sex] - length) / (Mature95[sex] - Mature50[sex])));

    private static double Curve(int fleet, int sex, double length) =>
        Math.Exp(-0.5 * Math.Pow(fleet == River ? Math.Min(0, length - Peak[sex]) / 15 : length < 140 ? (length - 140) / 30 : (length - 140) / 25, 2));

    private static double[] SpreadOf(int sex, int age)
    {
        double gap = Linf[sex] * Math.Exp(-K[sex] * (age - T0[sex])), extra = Ages.Sum(i => i * Math.Exp(-0.2 * i)) / Ages.Sum(i => Math.Exp(-0.2 * i));
        double mean = Linf[sex] - (gap * (age == Oldest ? 1 - (extra / Oldest) : 1) * Math.Exp(-K[sex] / 2));
        return [.. Bins.Select((middle, bin) => (bin == Bins.Length - 1 ? 1 : Normal.CDF(mean, 0.1 * mean, middle + 5)) - (bin == 0 ? 0 : Normal.CDF(mean, 0.1 * mean, middle - 5)))];
    }

    private static double[] AtAge(int sex, Func<double, double> byLength) => [.. Key[sex].Select(shares => shares.Zip(Bins, (share, length) => share * byLength(length)).Sum())];

    private static double Z(int sex, int age, double river, double coast) => M[sex] + (river * Selected[River][sex][age]) + (coast * Selected[Coast][sex][age]);

    private static double Z(int year, int sex, int age) => Z(sex, age, Rate(year, River), Rate(year, Coast));

    private static double MeanShare(double z) => (1 - Math.Exp(-z)) / z;

    private static IEnumerable<double> Survivors(int sex, double river, double coast) =>
        Ages.Select(age => 0.5 * Math.Exp(-Ages.Take(age).Sum(younger => Z(sex, younger, river, coast))) / (age == Oldest ? 1 - Math.Exp(-Z(sex, age, river, coast)) : 1));

    private double Mean(int year, int sex, int age) => numbers[year][sex][age] * MeanShare(Z(year, sex, age));

    private double[] Draw(double[] shares, int size) => random is null ? [.. shares.Select(share => size * share / shares.Sum())] : Distribution.DrawCounts(shares, size, size, random);

    // The classes run from 130 to 280 cm, and the end ones are open.
    private string RiverLengths(int year)
    {
        var cells = Sexes.SelectMany(sex => Bins.Select((length, bin) => (Class: (sex, Math.Clamp(length, 135, 275)), Fish: Curve(River, sex, length) * Ages.Sum(age => Mean(year, sex, age) * Key[sex][age][bin]))))
            .AggregateBy(cell => cell.Class, 0.0, (sum, cell) => sum + cell.Fish).ToArray();
        return string.Concat(cells.Zip(Draw([.. cells.Select(cell => cell.Value)], 200), (cell, count) => $"{year},{cell.Key.Item2},{count:R},river,{SexNames[cell.Key.sex]}\n"));
    }

    // The classes are two years wide, from 2 to 40 and over.
    private string CoastAges(int year)
    {
        var cells = Ages.AggregateBy(age => Math.Clamp(age / 2 * 2, 2, 40), 0.0, (sum, age) => sum + Sexes.Sum(sex => Mean(year, sex, age) * Selected[Coast][sex][age])).ToArray();
        return string.Concat(cells.Zip(Draw([.. cells.Select(cell => cell.Value)], 200), (cell, count) => $"{year},{cell.Key},{count:R},coast\n"));
    }
}
