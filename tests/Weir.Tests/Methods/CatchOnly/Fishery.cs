namespace Weir.Tests.Methods.CatchOnly;

/// <summary>A Schaefer stock with r = 0.4 and K = 1000, unfished in 1980, then fished down and partly rebuilt.</summary>
internal static class Fishery
{
    public const string Biology = "[biology]\nnatural_mortality = 0.2\nage_maturity = 3\nresilience = \"medium\"\n";

    static Fishery()
    {
        double stock = 1000;
        for (int t = 0; t < Catches.Length; t++)
        {
            (Biomass[t], Catches[t]) = (stock, stock * (t < 20 ? 0.015 * (t + 1) : 0.19));
            stock += (0.4 * stock * (1 - (stock / 1000))) - Catches[t];
        }
    }

    public static double[] Catches { get; } = new double[30];

    public static double[] Biomass { get; } = new double[30];

    public static double FinalDepletion => Biomass[^1] / 1000;

    public static (string, string) Table => TableOf(Catches);

    public static (string, string) TableOf(IEnumerable<double> catches, int firstYear = 1980) => Run.Yearly("catch", firstYear, catches);

    public static string Range(double min, double max) => $"{{ prior = \"uniform\", min = {min}, max = {max} }}";

    public static string Toml(string method, string keys = "") => $"{Biology}[[analysis]]\nmethod = \"{method}\"\n{keys}\n";

    public static AnalysisResult Analyse(string method, string keys = "") => Run.Analysis(Toml(method, keys), Table);
}
