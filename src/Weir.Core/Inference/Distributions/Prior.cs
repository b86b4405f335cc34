using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Weir.Inference;

internal enum PriorFamily
{
    Uniform,
    Loguniform,
    Normal,
    Lognormal,
    Beta,
    Gamma,
    InverseGamma,
}

/// <summary>
/// A distribution of one number. <see cref="First"/> and <see cref="Second"/> are those that its factory names;
/// <see cref="Min"/> and <see cref="Max"/> rescale a beta and truncate any other.
/// </summary>
internal sealed record Prior(PriorFamily Family, double First, double Second, double Min, double Max)
{
    public bool IsRange => Family is PriorFamily.Uniform or PriorFamily.Loguniform;

    public double Median => Quantile(0.5);

    /// <summary>The share of the whole distribution that lies between <see cref="Min"/> and <see cref="Max"/>.</summary>
    public double KeptShare => Math.Abs(TailArea(Max) - TailArea(Min));

    // Areas are measured from the end that the kept part is nearer to, so that they stay exact 16 SDs into either tail.
    private bool FromAbove => Family switch
    {
        PriorFamily.Normal or PriorFamily.Lognormal => Min > First,
        PriorFamily.Gamma => Min > First / Second,
        PriorFamily.InverseGamma => Min > Second / First,
        _ => false,
    };

    public static Prior Uniform(double min, double max) => new(PriorFamily.Uniform, 0, 0, min, max);

    public static Prior LogUniform(double min, double max) => new(PriorFamily.Loguniform, 0, 0, min, max);

    public static Prior Normal(double mean, double sd) => new(PriorFamily.Normal, mean, sd, double.NegativeInfinity, double.PositiveInfinity);

    public static Prior LogNormal(double median, double logSd) => new(PriorFamily.Lognormal, median, logSd, 0, double.PositiveInfinity);

    public static Prior Beta(double a, double b, double min = 0, double max = 1) => new(PriorFamily.Beta, a, b, min, max);

    public static Prior BetaByMoments(double mean, double sd, double min = 0, double max = 1)
    {
        double share = (mean - min) / (max - min), size = (share * (1 - share) / Math.Pow(sd / (max - min), 2)) - 1;
        return Beta(share * size, (1 - share) * size, min, max);
    }

    public static Prior Gamma(double shape, double rate) => new(PriorFamily.Gamma, shape, rate, 0, double.PositiveInfinity);

    public static Prior InverseGamma(double shape, double scale) => new(PriorFamily.InverseGamma, shape, scale, 0, double.PositiveInfinity);

    public Prior Truncated(double min, double max) => this with { Min = Math.Max(Min, min), Max = Math.Min(Max, max) };

    public double Quantile(double probability)
    {
        double first = TailArea(Min);
        return ValueAt(first + (probability * (TailArea(Max) - first)));
    }

    public double Cumulative(double value) => Math.Abs(TailArea(Math.Clamp(value, Min, Max)) - TailArea(Min)) / KeptShare;

    /// <summary>The density of the value itself, truncation allowed for.</summary>
    public double Density(double value) => value < Min || value > Max ? 0 : Family switch
    {
        PriorFamily.Uniform => 1 / (Max - Min),
        PriorFamily.Loguniform => 1 / (value * Math.Log(Max / Min)),
        PriorFamily.Normal => MathNet.Numerics.Distributions.Normal.PDF(First, Second, value),
        PriorFamily.Lognormal => value > 0 ? MathNet.Numerics.Distributions.LogNormal.PDF(Math.Log(First), Second, value) : 0,
        PriorFamily.Beta => BetaScaled.PDF(First, Second, Min, Max - Min, value),
        PriorFamily.Gamma => MathNet.Numerics.Distributions.Gamma.PDF(First, Second, value),
        _ => value > 0 ? MathNet.Numerics.Distributions.Gamma.PDF(First, Second, 1 / value) / (value * value) : 0,
    } / KeptShare;

    /// <summary>Independent draws: by inversion, or for the beta and most gammas, whose inverses are slow, by Math.NET's samplers.</summary>
    public void Fill(RandomStream random, Span<double> draws)
    {
        double first = TailArea(Min), range = TailArea(Max) - first;
        bool direct = Family == PriorFamily.Beta || (Family is PriorFamily.Gamma or PriorFamily.InverseGamma && Math.Abs(range) > 0.05);
        foreach (ref double draw in draws)
        {
            do
            {
                draw = direct ? SampleWhole(random) : ValueAt(first + (random.NextDouble() * range));
            }
            while (draw < Min || draw > Max);
        }
    }

    private double SampleWhole(RandomStream random) => Family switch
    {
        PriorFamily.Beta => Min + ((Max - Min) * MathNet.Numerics.Distributions.Beta.Sample(random, First, Second)),
        PriorFamily.Gamma => MathNet.Numerics.Distributions.Gamma.Sample(random, First, Second),
        _ => 1 / MathNet.Numerics.Distributions.Gamma.Sample(random, First, Second),
    };

    private double TailArea(double value) => Family switch
    {
        PriorFamily.Uniform => (value - Min) / (Max - Min),
        PriorFamily.Loguniform => Math.Log(value / Min) / Math.Log(Max / Min),
        PriorFamily.Normal => StandardNormal.Cumulative((FromAbove ? First - value : value - First) / Second),
        PriorFamily.Lognormal => StandardNormal.Cumulative((FromAbove ? -1 : 1) * Math.Log(value / First) / Second),
        PriorFamily.Beta => SpecialFunctions.BetaRegularized(First, Second, Math.Clamp((value - Min) / (Max - Min), 0, 1)),
        PriorFamily.Gamma => GammaArea(value * Second, FromAbove),
        _ => GammaArea(Second / value, !FromAbove),
    };

    private double GammaArea(double standardized, bool upper) => standardized switch
    {
        <= 0 => upper ? 1 : 0,
        double.PositiveInfinity => upper ? 0 : 1,
        _ => upper ? SpecialFunctions.GammaUpperRegularized(First, standardized) : SpecialFunctions.GammaLowerRegularized(First, standardized),
    };

    private double ValueAt(double area) => Math.Clamp(
        Family switch
        {
            PriorFamily.Uniform => Min + (area * (Max - Min)),
            PriorFamily.Loguniform => Min * Math.Exp(area * Math.Log(Max / Min)),
            PriorFamily.Normal => First + ((FromAbove ? -Second : Second) * StandardNormal.Quantile(area)),
            PriorFamily.Lognormal => First * Math.Exp((FromAbove ? -Second : Second) * StandardNormal.Quantile(area)),
            PriorFamily.Beta => Solve(value => value, Min, Max, area),
            _ => Solve(Math.Exp, Math.Max(Math.Log(Min), -700), Math.Min(Math.Log(Max), 700), area),
        },
        Min,
        Max);

    private double Solve(Func<double, double> toValue, double low, double high, double area)
    {
        double Excess(double position) => (TailArea(toValue(position)) - area) * (FromAbove ? -1 : 1);
        return toValue(Excess(low) >= 0 ? low : Excess(high) <= 0 ? high : Roots.Bisect(position => Excess(position) < 0, low, high, 1e-14 * (high - low)));
    }
}
