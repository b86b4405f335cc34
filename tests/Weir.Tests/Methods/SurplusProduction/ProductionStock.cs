using Weir.Inference;

namespace Weir.Tests.Methods.SurplusProduction;

/// <summary>A Schaefer stock with r = 0.5 and K = 1000, fished harder and softer every twenty years from 1990, with a process error of 0.03.</summary>
internal sealed class ProductionStock
{
    public const double Msy = 125;

    /// <summary>With one step a year F is a harvest fraction, as in JABBA.</summary>
    public ProductionStock(int years = 30, int steps = 1)
    {
        var random = new RandomStream(5);
        double biomass = 900;
        (Biomass, Catches, Index) = (new double[years], new double[years], new double[years]);
        for (int year = 0; year < years; year++)
        {
            double rate = (0.23 - (0.18 * Math.Cos(year * Math.PI / 10))) * Math.Exp(0.1 * random.NextNormal()), taken = 0;
            (Biomass[year], Index[year]) = (biomass, 0.01 * biomass * Math.Exp(0.08 * random.NextNormal()));
            for (int step = 0; step < steps; step++)
            {
                taken += rate * biomass / steps;
                biomass *= (1 + (((0.5 * (1 - (biomass / 1000))) - rate) / steps)) * Math.Exp(0.03 / Math.Sqrt(steps) * random.NextNormal());
            }

            Catches[year] = taken * Math.Exp(0.03 * random.NextNormal());
        }
    }

    public double[] Biomass { get; }

    public double[] Catches { get; }

    public double[] Index { get; }

    public (string, string)[] Tables(double catchUnit = 1, double indexUnit = 1) =>
        [Run.Yearly("catch", 1990, Catches.Select(value => value * catchUnit)), Run.Yearly("index", 1990, Index.Select(value => value * indexUnit))];

    public static void Covers(AnalysisResult analysis, double truth, string quantity, int? year = null) =>
        Assert.InRange(truth, analysis.Find(quantity, "", year).Lower.Value, analysis.Find(quantity, "", year).Upper.Value);
}
