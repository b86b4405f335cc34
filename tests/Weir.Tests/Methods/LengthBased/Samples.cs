namespace Weir.Tests.Methods.LengthBased;

/// <summary>Tables of lengths for the tests, made without the product's own equations.</summary>
internal static class Samples
{
    public static (string Name, string Csv) Table(IEnumerable<(int Year, double Length, double Count)> rows) =>
        ("lengths", "year,length,count\n" + string.Concat(rows.Select(row => $"{row.Year},{row.Length:R},{row.Count:R}\n")));

    public static IEnumerable<(int Year, double Length, double Count)> Year(int year, double first, double width, params double[] counts) =>
        counts.Select((count, index) => (year, first + (index * width), count));

    public static double Logistic(double x, double at50, double at95) => 1 / (1 + Math.Exp(-Math.Log(19) * (x - at50) / (at95 - at50)));

    /// <summary>One recruit's life in steps of K·t = 0.001: its length, and the time that its survivors spend there.</summary>
    public static IEnumerable<(double Length, double Numbers)> Life(double linf, Func<double, double> zOverK)
    {
        const double Step = 0.001;
        double alive = 1;
        for (double time = Step / 2; alive > 1e-9; time += Step)
        {
            double length = linf * (1 - Math.Exp(-time)), deaths = zOverK(length) * Step;
            yield return (length, alive * Math.Exp(-deaths / 2) * Step);
            alive *= Math.Exp(-deaths);
        }
    }

    /// <summary>The selected fish of some lives, in classes of 1 and scaled to a total; classes of under 0.05 fish are dropped.</summary>
    public static IEnumerable<(int Year, double Length, double Count)> Catch(int year, IEnumerable<(double Length, double Numbers)> lives, Func<double, double> selectivity, double total)
    {
        var classes = lives.AggregateBy(point => Math.Floor(point.Length) + 0.5, 0.0, (sum, point) => sum + (point.Numbers * selectivity(point.Length))).ToArray();
        double scale = total / classes.Sum(entry => entry.Value);
        return classes.Select(entry => (year, entry.Key, Count: entry.Value * scale)).Where(row => row.Count > 0.05);
    }
}
