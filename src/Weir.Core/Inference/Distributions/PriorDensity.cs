using MathNet.Numerics;
using static Weir.Inference.Expr;

namespace Weir.Inference;

/// <summary>How a prior enters a likelihood fit, which has no Jacobian; each published method has its own way.</summary>
internal enum PriorForm
{
    /// <summary>The density of ln x for a lognormal or loguniform prior, and of x for any other.</summary>
    AsWritten,

    /// <summary>The density of x.</summary>
    OfValue,

    /// <summary>The density of ln x.</summary>
    OfLogarithm,

    /// <summary>As written, less its value at the mode.</summary>
    FromMode,
}

internal static class PriorDensity
{
    /// <summary>The log density of each element, with its constants but no correction for truncation.</summary>
    public static Expr Log(Prior prior, Expr x, PriorForm form)
    {
        double a = prior.First, b = prior.Second, range = prior.Max - prior.Min;
        var asWritten = prior.Family switch
        {
            PriorFamily.Uniform => Repeat(-Math.Log(range), x.Length),
            PriorFamily.Loguniform => Repeat(-Math.Log(Math.Log(prior.Max / prior.Min)), x.Length),
            PriorFamily.Normal => Distribution.NormalLogDensity(x, a, b),
            PriorFamily.Lognormal => Distribution.NormalLogDensity(Expr.Log(x), Math.Log(a), b),
            PriorFamily.Beta => Power(a - 1, (x - prior.Min) / range) + Power(b - 1, (prior.Max - x) / range) - (SpecialFunctions.BetaLn(a, b) + Math.Log(range)),
            PriorFamily.Gamma => Power(a - 1, x) - (b * x) + ((a * Math.Log(b)) - SpecialFunctions.GammaLn(a)),
            _ => Power(-a - 1, x) - (b / x) + ((a * Math.Log(b)) - SpecialFunctions.GammaLn(a)),
        };
        bool onLogs = prior.Family is PriorFamily.Lognormal or PriorFamily.Loguniform;
        return form switch
        {
            PriorForm.OfValue when onLogs => asWritten - Expr.Log(x),
            PriorForm.OfLogarithm when !onLogs => asWritten + Expr.Log(x),
            PriorForm.FromMode => asWritten - Log(prior, Mode(prior), PriorForm.AsWritten),
            _ => asWritten,
        };
    }

    private static Expr Power(double exponent, Expr x) => exponent == 0 ? Repeat(0, x.Length) : exponent * Expr.Log(x);

    // A density with no peak inside its range is measured from its median.
    private static double Mode(Prior prior) => prior switch
    {
        { Family: PriorFamily.Normal or PriorFamily.Lognormal } => prior.First,
        { Family: PriorFamily.Beta, First: >= 1, Second: >= 1 } when prior.First + prior.Second > 2 => prior.Min + ((prior.Max - prior.Min) * (prior.First - 1) / (prior.First + prior.Second - 2)),
        { Family: PriorFamily.Gamma, First: >= 1 } => (prior.First - 1) / prior.Second,
        { Family: PriorFamily.InverseGamma } => prior.Second / (prior.First + 1),
        _ => prior.Median,
    };
}
