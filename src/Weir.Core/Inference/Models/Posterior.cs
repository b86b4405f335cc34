namespace Weir.Inference;

/// <summary>Draws from a model's posterior, by the no-U-turn sampler.</summary>
internal sealed class Posterior : Fit
{
    private const int BlockSize = 1024;
    private readonly double[][] draws;
    private readonly RandomStream random;
    private readonly Workers workers;
    private (Node? Watched, Mixing? Mixing) last;

    private Posterior(Model model, double[][] draws, Sampler sampler, RandomStream random, Workers workers)
        : base(model) => (this.draws, this.random, this.workers, Divergences, Gradients) = (draws, random, workers, sampler.Divergences, sampler.Gradients);

    /// <summary>The draws asked for, rounded up to the same number from each chain.</summary>
    public int Count => draws.Length;

    public int Divergences { get; }

    /// <summary>The gradients taken, those of the warm-up included.</summary>
    public long Gradients { get; }

    public override double[] Point => field ??= [.. draws[0].Select((_, variable) => Sample.Median(Array.ConvertAll(draws, draw => draw[variable])))];

    /// <summary>Null if the density has no finite value near the model's start.</summary>
    public static Posterior? Of(Model model, SamplerOptions options, RandomStream random, Workers workers)
    {
        Expr[] inputs = [.. model.Blocks.Select(block => block.Input)];
        var program = new FlatProgram(Expr.Concat([model.Objective, .. Derivatives.Gradient(model.Objective, inputs)]), inputs, FlatProgram.Lanes);
        var sampler = new Sampler(program, options, random.Fork("chains"), workers);
        double[][]? draws = program.InputLength == 0 ? [.. Enumerable.Repeat(Array.Empty<double>(), FlatProgram.Padded(options.Draws))] : sampler.Run([.. model.Blocks.SelectMany(block => block.Start)]);
        return draws is null ? null : new(model, draws, sampler, random, workers);
    }

    public override Uncertain[] Estimate(Expr expression, Func<int, Scale>? scaleOf = null) => [.. DrawsOf(expression).Select(values => new Draws(values))];

    /// <summary>By element, its draws, chain after chain.</summary>
    public double[][] DrawsOf(Expr expression)
    {
        const int Lanes = FlatProgram.Lanes;
        var futures = FuturesIn(expression);
        var program = new FlatProgram(expression, [.. Model.Blocks.Select(block => block.Input), .. futures.Select(future => future.Errors)], Lanes);
        double[][] values = [.. Enumerable.Range(0, expression.Length).Select(_ => GC.AllocateUninitializedArray<double>(Count))];
        workers.MapBlocks(Count, BlockSize, random.Fork("futures"), (stream, first, length) =>
        {
            var machine = new Machine(program);
            RandomStream[] streams = [.. futures.Select(future => stream.Fork(future.Name))];
            for (int draw = first; draw < first + length; draw += Lanes)
            {
                for (int lane = 0; lane < Lanes; lane++)
                {
                    Machine.ToLane(draws[draw + lane], machine.Inputs, lane);
                }

                for (int future = 0, place = draws[0].Length * Lanes; future < futures.Length; place += futures[future++].Errors.Length * Lanes)
                {
                    streams[future].FillNormal(machine.Inputs.Slice(place, futures[future].Errors.Length * Lanes));
                }

                var output = machine.Run();
                for (int element = 0; element < values.Length; element++)
                {
                    output.Slice(element * Lanes, Lanes).CopyTo(values[element].AsSpan(draw));
                }
            }

            machine.Release();
            return true;
        });
        return values;
    }

    /// <summary>The worst mixing among the elements that vary; null if none does.</summary>
    public Mixing? MixingOf(Expr expression)
    {
        if (expression.Node != last.Watched)
        {
            double[][] elements = DrawsOf(expression);
            last = (expression.Node, workers.Map(elements.Length, element => Mixing.Of(elements[element], Sampler.Chains)).OfType<Mixing>().ToArray() is [_, ..] all ? Mixing.Worst(all) : null);
        }

        return last.Mixing;
    }
}
