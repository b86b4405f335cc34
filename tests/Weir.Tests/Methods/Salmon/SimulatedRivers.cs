using Weir.Inference;

namespace Weir.Tests.Methods.Salmon;

/// <summary>Ricker rivers with h = 0.6 and S* = 1 egg a square metre, in plain loops that share no equation with the product.</summary>
internal static class SimulatedRivers
{
    public static double AreaOf(int river) => 1e5 * Math.Pow(1.5, river);

    public static (double Spawners, double Recruits)[] Cohorts(int river = 0, int count = 30, double sigma = 0.3, double correlation = 0, double spread = 0.6, double drift = 0)
    {
        var random = new RandomStream(river + 1);
        double error = sigma * random.NextNormal();
        return [.. Enumerable.Range(0, count).Select(cohort =>
        {
            double share = 1.4 * Math.Exp(spread * random.NextNormal());
            error = (correlation * error) + (sigma * Math.Sqrt(1 - (correlation * correlation)) * random.NextNormal());
            return (AreaOf(river) * share, AreaOf(river) * share / 0.4 * Math.Exp((0.6 * (1 - share)) + error + (drift * cohort)));
        })];
    }

    public static (string, string) Table(params IEnumerable<(double Spawners, double Recruits)[]> rivers) => ("stock_recruit", "year,group,spawners,recruits\n" +
        string.Concat(rivers.SelectMany((river, number) => river.Select((cohort, year) => $"{1900 + year},river {number},{cohort.Spawners:R},{cohort.Recruits:R}\n"))));

    public static (string, string) Areas(int count) => ("rivers", "group,wetted_area\n" + string.Concat(Enumerable.Range(0, count).Select(river => $"river {river},{AreaOf(river):R}\n")));
}
