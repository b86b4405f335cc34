using Weir.Inference;
using Weir.Population;

namespace Weir.Methods.StockReduction;

/// <summary>Searches along one number for four draws at once. A machine's inputs are the draws, and its varying input that number.</summary>
internal static class LaneSearch
{
    private const int Lanes = FlatProgram.Lanes, MostSteps = 200, GridPoints = 13;

    /// <summary>
    /// Where a falling function, the machine's first output, reaches 0 within each lane's bracket: by false position with Illinois's
    /// halving, and by bisection while an end's value is not known (NaN). A lane ends on the root, or on the low side of it.
    /// </summary>
    public static void Root(Machine machine, Span<double> low, Span<double> high, double tolerance, Span<double> root)
    {
        Span<double> atLow = [double.NaN, double.NaN, double.NaN, double.NaN], atHigh = [double.NaN, double.NaN, double.NaN, double.NaN];
        Span<int> lastSide = stackalloc int[Lanes];
        Span<bool> done = stackalloc bool[Lanes];
        for (int step = 0; step < MostSteps && done.Contains(false); step++)
        {
            for (int lane = 0; lane < Lanes; lane++)
            {
                double share = atLow[lane] / (atLow[lane] - atHigh[lane]);
                machine.Varying[lane] = done[lane] ? root[lane] : low[lane] + ((high[lane] - low[lane]) * (share is > 0 and < 1 && step % 8 < 7 ? share : 0.5));
            }

            var values = machine.RunVarying();
            for (int lane = 0; lane < Lanes; lane++)
            {
                if (done[lane])
                {
                    continue;
                }

                double trial = machine.Varying[lane], value = values[lane];
                int side = value > 0 ? 1 : -1;
                double kept = side == lastSide[lane] ? 0.5 : 1;
                (low[lane], atLow[lane], high[lane], atHigh[lane]) = side > 0 ? (trial, value, high[lane], atHigh[lane] * kept) : (low[lane], atLow[lane] * kept, trial, value);
                bool found = Math.Abs(value) < tolerance;
                (root[lane], lastSide[lane], done[lane]) = (found ? trial : low[lane], side, found || high[lane] - low[lane] < 1e-13 * high[lane]);
            }
        }
    }

    /// <summary>The slope of the equilibrium yield in u, which is −1 once the stock has crashed, and then the yield.</summary>
    public static FlatProgram YieldProgram(PulseFishery fishery, Graph graph, IReadOnlyList<Expr> inputs)
    {
        var u = graph.Input(1);
        var yield = fishery.Yield(u) / fishery.Vulnerable(fishery.Unfished);
        return new(Expr.Concat(Derivatives.Slope(yield, u) + Expr.Step(yield) - 1, yield), inputs, Lanes, [u]);
    }

    /// <summary>u_MSY: the best point of a grid, refined between its neighbours.</summary>
    public static void Peak(Machine machine, Span<double> peak)
    {
        const double Spacing = Reduction.MostRate / GridPoints;
        Span<double> best = stackalloc double[Lanes], low = stackalloc double[Lanes], high = [Spacing, Spacing, Spacing, Spacing];
        for (int point = 1; point <= GridPoints; point++)
        {
            double u = point == GridPoints ? Reduction.MostRate : point * Spacing;
            machine.Varying.Fill(u);
            var output = point == 1 ? machine.Run() : machine.RunVarying();
            for (int lane = 0; lane < Lanes; lane++)
            {
                if (output[Lanes + lane] > best[lane])
                {
                    best[lane] = output[Lanes + lane];
                    (low[lane], high[lane]) = output[lane] > 0 ? (u, Math.Min(u + Spacing, Reduction.MostRate)) : (u - Spacing, u);
                }
            }
        }

        Root(machine, low, high, 1e-10, peak);
    }

    /// <summary>u_MSY of a fishery of plain numbers.</summary>
    public static double Peak(PulseFishery fishery)
    {
        Span<double> peak = stackalloc double[Lanes];
        Peak(new(YieldProgram(fishery, new(), [])), peak);
        return peak[0];
    }
}
