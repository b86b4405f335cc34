using static Weir.Inference.Expr;

namespace Weir.Inference;

/// <summary>A simulated data set by name, and the true values behind it.</summary>
internal sealed record Simulation(IReadOnlyDictionary<string, double[]> Data, double[] Truth);

/// <summary>Simulates from a fit's own statements: new process errors, then new observations. Threads may share it.</summary>
internal sealed class Simulator
{
    private const int MostTries = 2000;

    private readonly Fit fit;
    private readonly double[] point;
    private readonly int[] states;
    private readonly FlatProgram process, outcome;
    private readonly FlatProgram? confinement;

    /// <summary><paramref name="truth"/> is what each simulation reports as true.</summary>
    public Simulator(Fit fit, Expr truth)
    {
        (this.fit, point) = (fit, fit.Point);
        var model = fit.Model;
        Expr[] inputs = [.. model.Blocks.Select(block => block.Input)];

        // Evaluated where each variable equals its own position, the states say which variables they are.
        states = [.. model.ValuesAt([.. point.Select((_, position) => (double)position)], Concat(model.Processes.Select(step => step.State))).Select(position => (int)position)];
        var errors = model.Graph.Input(states.Length);
        var means = Concat(model.Processes.Select(step => Repeat(step.Mean, step.State.Length)));
        process = new(means + (errors * Concat(model.Processes.Select(step => Repeat(step.Sd, step.State.Length)))), [.. inputs, errors]);
        outcome = new(Concat([truth, .. model.Observed.SelectMany(observed => observed.Distribution.Parameters)]), inputs);
        confinement = model.Confinement.IsConstant ? null : new(model.Confinement, inputs);
        TruthLength = truth.Length;
    }

    private int TruthLength { get; }

    public Simulation Next(RandomStream random)
    {
        double[] values = new Machine(outcome).Run(confinement is null ? DrawStates(new(process), random) : DrawConfinedStates(new(confinement), random)).ToArray();
        var parameters = new Queue<double[]>(values[TruthLength..].Cut(fit.Model.Observed.SelectMany(observed => observed.Distribution.Parameters).Select(parameter => parameter.Length)));
        var data = fit.Model.Observed.ToDictionary(
            observed => observed.Data.Name,
            observed => observed.Distribution.Draw([.. observed.Distribution.Parameters.Select(_ => parameters.Dequeue())], observed.Data.Values, random));
        return new(data, values[..TruthLength]);
    }

    // By rejection: a path stands with probability exp(−penalty). If none does, the fitted states stay, and only the observations are new.
    private double[] DrawConfinedStates(Machine penalty, RandomStream random)
    {
        var machine = new Machine(process);
        for (int tries = 0; tries < MostTries; tries++)
        {
            double[] variables = DrawStates(machine, random);
            if (random.NextDouble() < Math.Exp(-penalty.Run(variables)[0]))
            {
                return variables;
            }
        }

        return point;
    }

    private double[] DrawStates(Machine machine, RandomStream random)
    {
        double[] inputs = [.. point, .. new double[states.Length]];
        random.FillNormal(inputs.AsSpan(point.Length));

        // state = mean(earlier states) + SD × error: each pass settles at least one more step of time.
        for (int pass = 0, changed = states.Length; pass <= states.Length && changed > 0; pass++)
        {
            var next = machine.Run(inputs);
            changed = 0;
            for (int i = 0; i < states.Length; i++)
            {
                changed += inputs[states[i]].Equals(next[i]) ? 0 : 1;
                inputs[states[i]] = next[i];
            }
        }

        return inputs[..point.Length];
    }
}
