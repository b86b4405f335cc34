using MathNet.Numerics;

namespace Weir.Inference;

/// <summary>The scale on which a quantity's error is taken as normal.</summary>
internal enum Scale
{
    Log,
    Natural,
    Logit,
}

internal static class Scales
{
    public static double Apply(this Scale scale, double value) => scale switch
    {
        Scale.Log => Math.Log(value),
        Scale.Logit => Math.Log(value / (1 - value)),
        _ => value,
    };

    public static double Invert(this Scale scale, double value) => scale switch
    {
        Scale.Log => Math.Exp(value),
        Scale.Logit => SpecialFunctions.Logistic(value),
        _ => value,
    };

    /// <summary>The derivative of <see cref="Apply"/>.</summary>
    public static double Slope(this Scale scale, double value) => scale switch
    {
        Scale.Log => 1 / value,
        Scale.Logit => 1 / (value * (1 - value)),
        _ => 1,
    };
}
