using System.Numerics.Tensors;

namespace Weir.Inference;

internal sealed record SamplerOptions(int Draws)
{
    /// <summary>Whether the metric is dense; by default it is for up to 60 variables. A dense step costs the square of their number.</summary>
    public bool? Dense { get; init; }

    /// <summary>Transitions of each chain spent adapting.</summary>
    public int Warmup { get; init; } = 300;

    /// <summary>Higher takes shorter steps, and diverges less.</summary>
    public double Acceptance { get; init; } = 0.85;

    /// <summary>Transitions for each draw kept.</summary>
    public int Thinning { get; init; } = 1;

    public int MaxDepth { get; init; } = 10;

    /// <summary>Each chain starts within this of the model's start, in every variable.</summary>
    public double Jitter { get; init; } = 0.5;
}

/// <summary>
/// Runs eight chains, as two groups of four lanes that may have a thread each. The warm-up is a series of windows, and between
/// them all the chains pool their draws to set one metric and one step size.
/// </summary>
internal sealed class Sampler
{
    public const int Chains = 2 * FlatProgram.Lanes;

    // Shares of the warm-up. The first windows find the posterior and its scales, and the last sets only the step size.
    private static readonly double[] Windows = [0.05, 0.07, 0.1, 0.15, 0.2, 0.3, 0.13];
    private const int ScaleWindows = 2;

    private readonly int size;
    private readonly SamplerOptions options;
    private readonly Workers workers;
    private readonly Machine[] machines;
    private readonly Chain[] chains;
    private Metric metric;

    /// <summary>The program gives the potential and then its gradient, on four lanes.</summary>
    public Sampler(FlatProgram program, SamplerOptions options, RandomStream random, Workers workers)
    {
        (size, this.options, this.workers) = (program.InputLength, options, workers);
        machines = [new(program), new(program)];
        chains = [.. Enumerable.Range(0, Chains).Select(chain => new Chain(size, random.Fork(chain)))];
        metric = new([.. Enumerable.Repeat(1.0, size)]);
    }

    public int Divergences { get; private set; }

    public long Gradients { get; private set; }

    /// <summary>The draws, chain after chain; null if no point near the start has a finite density.</summary>
    public double[][]? Run(double[] start)
    {
        if (!Start(start))
        {
            return null;
        }

        double stepSize = 0.7 / Math.Pow(size, 0.25), firstStepSize = stepSize;
        foreach (var (window, share) in Windows.Index())
        {
            stepSize = Adapt(window, Math.Max(8, (int)(share * options.Warmup)), window <= ScaleWindows + 1 ? firstStepSize : stepSize);
        }

        int perChain = Math.Max(4, (options.Draws + Chains - 1) / Chains);
        double[][] draws = new double[Chains * perChain][];
        int[] divergences = new int[Chains];
        Array.ForEach(chains, chain => chain.StepSize = stepSize);
        bool[] diverged = new bool[Chains];
        Advance(perChain * options.Thinning, options.MaxDepth, (chain, transition) =>
        {
            diverged[chain] |= chains[chain].Diverged;
            if ((transition + 1) % options.Thinning == 0)
            {
                metric.ToModel(chains[chain].Current.Position, draws[(chain * perChain) + (transition / options.Thinning)] = new double[size]);
                (divergences[chain], diverged[chain]) = (divergences[chain] + (diverged[chain] ? 1 : 0), false);
            }
        });
        Divergences = divergences.Sum();
        return draws;
    }

    // A variable's first scale is 1/√|gradient|, the geometric mean of 1 and the scale that its gradient suggests.
    private bool Start(double[] start)
    {
        double[][] points = [.. chains.Select(_ => new double[size])];
        double[] steepness = new double[size];
        foreach (var (chain, point) in chains.Zip(points))
        {
            Span<double> output = [double.NaN];
            for (int tries = 0; !TensorPrimitives.IsFiniteAll<double>(output); tries++)
            {
                if (tries == 60)
                {
                    return false;
                }

                for (int i = 0; i < size; i++)
                {
                    point[i] = start[i] + (options.Jitter * Math.Pow(0.8, tries) * ((2 * chain.Random.NextDouble()) - 1));
                }

                output = machines[0].Run(point);
            }

            for (int i = 0; i < size; i++)
            {
                steepness[i] += Math.Abs(output[(i + 1) * FlatProgram.Lanes]) / Chains;
            }
        }

        SetMetric(new([.. steepness.Select(slope => 1 / Math.Sqrt(Math.Max(1, slope)))]), points);
        return true;
    }

    private double Adapt(int window, int transitions, double stepSize)
    {
        int skipped = window <= ScaleWindows ? transitions / 3 : 0, kept = transitions - skipped;
        double[][] positions = [.. Enumerable.Range(0, size).Select(_ => new double[Chains * kept])], gradients = [.. positions.Select(values => new double[values.Length])];
        double[][] points = [.. chains.Select(_ => new double[size])], slopes = [.. chains.Select(_ => new double[size])];
        double[] logSteps = new double[Chains];
        Array.ForEach(chains, chain => chain.StepSize = stepSize);
        Advance(transitions, Math.Min(options.MaxDepth, 6 + window), (index, transition) =>
        {
            // Robbins and Monro's search for the step size that gives the acceptance asked for, averaged over the window's second half.
            var chain = chains[index];
            chain.StepSize *= Math.Exp((chain.Acceptance - options.Acceptance) * (window <= ScaleWindows + 1 ? 3 : 1.5) / Math.Sqrt(transition + 2));
            logSteps[index] += transition >= transitions / 2 ? Math.Log(chain.StepSize) / (transitions - (transitions / 2)) : 0;
            metric.ToModel(chain.Current.Position, points[index]);
            metric.GradientToModel(chain.Current.Gradient, slopes[index]);
            for (int i = 0, draw = (index * kept) + transition - skipped; i < size && transition >= skipped; i++)
            {
                (positions[i][draw], gradients[i][draw]) = (points[index][i], slopes[index][i]);
            }
        });
        if (window < Windows.Length - 1)
        {
            if (window < Windows.Length - 3)
            {
                RescueStragglers(points, [.. positions, .. gradients], kept, logSteps);
            }

            Array.ForEach([.. positions, .. gradients], values => TensorPrimitives.Subtract(values, Sample.Mean(values), values));
            SetMetric(Metric.Estimate(positions, gradients, (options.Dense ?? size <= 60) && window >= ScaleWindows && Chains * kept > 2 * size, metric), points);
        }

        return Math.Exp(Sample.Median(logSteps));
    }

    // Early on, a chain may be stuck where the density is negligible. It would spoil the pooled metric, so it joins the median chain.
    private void RescueStragglers(double[][] points, double[][] records, int kept, double[] logSteps)
    {
        int median = Enumerable.Range(0, Chains).OrderBy(chain => chains[chain].Current.Potential).ElementAt((Chains / 2) - 1);
        double worst = chains[median].Current.Potential + 30 + (6 * Math.Sqrt(size));
        foreach (int chain in Enumerable.Range(0, Chains).Where(chain => !(chains[chain].Current.Potential < worst)))
        {
            (points[chain], logSteps[chain]) = (points[median], logSteps[median]);
            Array.ForEach(records, values => Array.Copy(values, median * kept, values, chain * kept, kept));
        }
    }

    private void SetMetric(Metric next, double[][] points)
    {
        metric = next;
        foreach (var (chain, point) in chains.Zip(points))
        {
            metric.FromModel(point, chain.Current.Position);
        }
    }

    private void Advance(int transitions, int maxDepth, Action<int, int> moved) => Gradients += workers.Map(machines.Length, group =>
    {
        const int Lanes = FlatProgram.Lanes;
        var machine = machines[group];
        var runs = Enumerable.Range(group * Lanes, Lanes).Select(chain => chains[chain].Advance(transitions, maxDepth, transition => moved(chain, transition)).GetEnumerator()).ToArray();
        var waiting = new Leaf?[Lanes];
        double[] positions = new double[size * Lanes], gradients = new double[size * Lanes];
        long count = 0;
        for (bool running = true; running;)
        {
            workers.Cancellation.ThrowIfCancellationRequested();
            running = false;
            for (int lane = 0; lane < Lanes; lane++)
            {
                if ((waiting[lane] = runs[lane].MoveNext() ? runs[lane].Current : null) is { } leaf)
                {
                    Machine.ToLane(leaf.Position, positions, lane);
                    (running, count) = (true, count + 1);
                }
            }

            metric.LanesToModel(positions, machine.Inputs);
            var output = machine.Run();
            metric.LaneGradientsFromModel(output[Lanes..], gradients);
            for (int lane = 0; lane < Lanes; lane++)
            {
                if (waiting[lane] is { } leaf)
                {
                    leaf.Potential = output[lane];
                    Machine.FromLane(gradients, lane, leaf.Gradient);
                }
            }
        }

        return count;
    }).Sum();
}
