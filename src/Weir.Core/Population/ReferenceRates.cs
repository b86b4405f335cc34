using Weir.Inference;

namespace Weir.Population;

/// <summary>
/// The fishing mortalities that define reference points. Each is found on plain numbers, and in a fitted model is then an
/// expression that carries its error. A rate is null if there is none in 0 &lt; F ≤ <paramref name="most"/>.
/// </summary>
/// <param name="sums">The stock.</param>
/// <param name="most">Where the search ends.</param>
/// <param name="fit">The fit that gives the stock's vectors their values, unless they are constants.</param>
internal sealed class ReferenceRates(PerRecruit sums, double most, Fit? fit = null)
{
    // The search runs over ln F, since a long-lived stock's rates are all near 0.
    private const double Least = 1e-7;
    private const int Steps = 120;

    private readonly PerRecruit known = fit is null ? sums : sums.From(fit.ValuesOfEach(sums.Vectors).Select(vector => (Expr)vector));

    /// <summary>The F that leaves this share of the unfished spawning biomass per recruit.</summary>
    public Expr? AtSpr(double share) => Root((stock, f) => stock.Spr(f) - share);

    /// <summary>F_max, the least F with Y′(F) = 0.</summary>
    public Expr? AtMaxYield() => AtSlope(0);

    /// <summary>F_0.1, the least F with Y′(F) = 0.1 Y′(0) (Gulland and Boerema 1973).</summary>
    public Expr? AtTenthOfSlope() => AtSlope(0.1);

    /// <summary>F_MSY, the peak of the equilibrium yield below the F at which recruitment fails.</summary>
    public Expr? AtMsy(BevertonHolt recruitment)
    {
        var curve = new BevertonHolt(fit?.Value(recruitment.Steepness) ?? recruitment.Steepness);
        double end = FirstRoot(f => known.Spr(f) - curve.CrashSpr) ?? most;
        double peak = Math.Exp(Roots.Peak(OfLog(f => known.EquilibriumYield(f, curve)), Math.Log(Least), Math.Log(end), Steps));
        return peak > most * (1 - 1e-6) || peak < 2 * Least
            ? default(Expr?)
            : Refined(peak, (stock, f, steepness) => Derivatives.Slope(stock.EquilibriumYield(f, new(steepness)), f), recruitment.Steepness);
    }

    // A formula recorded once, as a function of ln F.
    private static Func<double, double> OfLog(Func<Expr, Expr> formula) => Machine.Recorded(logRate => formula(Expr.Exp(logRate)));

    // Y′(0) is the yield for each unit of a vanishing F.
    private Expr? AtSlope(double share) => Root((stock, f) => (Derivatives.Slope(stock.Yield(f), f) / (stock.Yield(1e-100) * 1e100)) - share);

    private Expr? Root(Func<PerRecruit, Expr, Expr> residual) =>
        FirstRoot(f => residual(known, f)) is { } root ? Refined(root, (stock, f, _) => residual(stock, f), 0) : default(Expr?);

    private double? FirstRoot(Func<Expr, Expr> residual) => Roots.First(OfLog(residual), Math.Log(Least), Math.Log(most), Steps) is { } logRate ? Math.Exp(logRate) : null;

    private Expr Refined(double start, Func<PerRecruit, Expr, Expr, Expr> residual, Expr parameter) =>
        new RootSolver((f, inputs) => residual(sums.From(inputs[1..]), f, inputs[0]), [start], 0, most) { Order = 1 }.Solve([parameter, .. sums.Vectors]);
}
