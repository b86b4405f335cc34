using Weir.Inference;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.StockReduction;

/// <summary>
/// Finds each draw's R0 and u_MSY, four draws at a time. A draw is a row: its drawn parameters, and then those two results.
/// R0 is sought as the share y of the unfished vulnerable biomass that the largest catch would be, which always lies in (0, 1):
/// no start is needed, and the unit of weight does not matter.
/// </summary>
internal sealed class SssSolver
{
    private const int Lanes = FlatProgram.Lanes, Block = 256;
    private readonly Workers workers;
    private readonly Expr parameters, share;
    private readonly FlatProgram search, yield;

    public SssSolver(SssSettings settings, Workers workers)
    {
        var graph = new Graph();
        (this.workers, parameters, share, UMsy) = (workers, graph.Input(settings.Drawn.Length), graph.Input(1), graph.Input(1));
        Expr ValueOf(Option<Parameter> key) => settings.Parameters[key].Fixed ?? parameters[Array.IndexOf(settings.Drawn, key)];
        var (fishery, catches) = (settings.Fishery(ValueOf).Fishery, settings.Stock.Catches.Values);
        Stock = new Reduction(fishery, catches.Max() / fishery.Vulnerable(fishery.Unfished) / share, settings.BySpawners).Run(fishery.Unfished, catches, asked => Min(asked, Reduction.MostRate), 1);

        // Both margins fall as y grows, and the least R0 allowed is where the first of them runs out.
        Expr excess = Stock.DepletionOf(Stock.Numbers[^2]) - ValueOf(SssSettings.FinalDepletion), room = (Reduction.MostRate / Stock.Asked.Aggregate(Max)) - 1;
        search = new(Concat(Min(excess, room), excess), [parameters], Lanes, [share]);
        yield = LaneSearch.YieldProgram(fishery, graph, [parameters]);
    }

    public Reduction Stock { get; }

    public Expr UMsy { get; }

    /// <summary>Completes each row, and says whether its least feasible stock ends at the depletion asked for.</summary>
    public bool[] Solve(double[][] rows)
    {
        bool[] solved = new bool[rows.Length];
        int drawn = parameters.Length;
        ForEachGroup(rows, () => (Search: new Machine(search), Yield: new Machine(yield)), (machines, first, used) =>
        {
            Load(rows, first, drawn, machines.Search);
            Load(rows, first, drawn, machines.Yield);
            Span<double> shares = stackalloc double[Lanes], peaks = stackalloc double[Lanes];
            machines.Search.Varying.Fill(0.5);
            machines.Search.Run();
            LaneSearch.Root(machines.Search, [0, 0, 0, 0], [1, 1, 1, 1], 1e-10, shares);
            LaneSearch.Peak(machines.Yield, peaks);
            shares.CopyTo(machines.Search.Varying);
            var excess = machines.Search.RunVarying()[Lanes..];
            for (int lane = 0; lane < used; lane++)
            {
                (rows[first + lane][drawn], rows[first + lane][drawn + 1]) = (shares[lane], peaks[lane]);
                solved[first + lane] = Math.Abs(excess[lane]) <= 1e-6 && shares[lane] > 0 && peaks[lane] > 0;
            }
        });
        return solved;
    }

    /// <summary>By element of an expression, its value in each completed row.</summary>
    public double[][] Evaluate(Expr expression, double[][] rows)
    {
        var program = new FlatProgram(expression, [parameters, share, UMsy], Lanes);
        double[][] values = [.. Enumerable.Range(0, expression.Length).Select(_ => new double[rows.Length])];
        ForEachGroup(rows, () => new Machine(program), (machine, first, used) =>
        {
            Load(rows, first, program.InputLength, machine);
            var output = machine.Run();
            for (int element = 0; element < values.Length; element++)
            {
                output.Slice(element * Lanes, used).CopyTo(values[element].AsSpan(first));
            }
        });
        return values;
    }

    // The last row fills any lanes that are left over.
    private static void Load(double[][] rows, int first, int length, Machine machine)
    {
        for (int lane = 0; lane < Lanes; lane++)
        {
            Machine.ToLane(rows[Math.Min(first + lane, rows.Length - 1)].AsSpan(0, length), machine.Inputs, lane);
        }
    }

    private void ForEachGroup<T>(double[][] rows, Func<T> create, Action<T, int, int> work) => workers.For((rows.Length + Block - 1) / Block, block =>
    {
        var own = create();
        for (int first = block * Block; first < Math.Min(rows.Length, (block + 1) * Block); first += Lanes)
        {
            work(own, first, Math.Min(Lanes, rows.Length - first));
        }
    });
}
