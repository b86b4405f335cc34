namespace Weir.Inference;

internal sealed record FitOptions
{
    /// <summary>A fit of a like model to start from; blocks are matched by name, and as far as both reach.</summary>
    public LikelihoodFit? From { get; init; }

    /// <summary>Starts by block, on the searched scale, and the values of adjustable blocks.</summary>
    public IReadOnlyDictionary<string, double[]>? Values { get; init; }

    /// <summary>The most that one step may move a variable, on its searched scale.</summary>
    public double MaxStep { get; init; } = 2;

    /// <summary>The largest gradient that counts as converged.</summary>
    public double Tolerance { get; init; } = 1e-3;

    /// <summary>Further tries, from scattered starts, for a fit that does not converge.</summary>
    public int Restarts { get; init; } = 3;

    /// <summary>Stops near the minimum and takes no Hessian: enough to compare many starts.</summary>
    public bool Rough { get; init; }

    /// <summary>Starts from the Hessian's diagonal, not the identity: worth its cost when the variables are many and their precisions unlike.</summary>
    public bool Scaled { get; init; }

    public CancellationToken Cancellation { get; init; }
}

internal enum Convergence
{
    Converged,

    /// <summary>The objective has no finite value at the start.</summary>
    NoStart,

    SteepGradient,

    /// <summary>The search ran to where the random effects have no single best value, and Laplace's approximation breaks down.</summary>
    Singular,

    /// <summary>The Hessian is not positive definite: some combination of the variables is not determined.</summary>
    FlatOrSaddle,
}

/// <summary>
/// A maximum of the likelihood, with any random effects integrated out by Laplace's approximation. Errors are by the delta method:
/// g_uᵀ H⁻¹ g_u + Dᵀ V D, where V is the inverse Hessian and D the total derivative, the effects following the parameters.
/// A variable at a bound counts as fixed.
/// </summary>
internal sealed class LikelihoodFit : Fit
{
    private readonly Minimum minimum;
    private readonly BandedMatrix? effectCurvature;
    private readonly EffectErrors? effectErrors;
    private readonly (string Name, double Lower, double Upper)[] variables;
    private readonly Lazy<double[][]>? spread;

    private LikelihoodFit(Model model, Minimum minimum, double[] start, FitOptions options)
        : base(model)
    {
        this.minimum = minimum;
        variables = [.. model.Blocks.Where(block => !block.IsRandom).SelectMany(block => block.Lower.Zip(block.Upper, (lower, upper) => (block.Name, lower, upper)))];
        Point = [.. minimum.Point, .. start.Skip(minimum.Point.Length)];
        Convergence = ConvergenceOf(minimum, options);
        var laplace = model.Compiled as LaplaceObjective;
        if (laplace is not null && double.IsFinite(laplace.Evaluate(minimum.Point, new double[minimum.Point.Length])))
        {
            (Point, effectCurvature) = (laplace.Point.ToArray(), laplace.DetachCurvature());
            effectErrors = new(effectCurvature, [.. model.Blocks.Where(block => block.IsRandom).Select(block => block.Input)]);
        }

        // A refit often needs no errors. Laplace's objective moves on with the next fit, so there they cannot wait.
        spread = minimum.Hessian is not { } hessian ? null : laplace is null ? new(() => Spread(hessian, null)) : new(Spread(hessian, laplace));
        (model.Compiled as GraphObjective)?.ReleaseCurvature();
    }

    public override double[] Point { get; }

    public Convergence Convergence { get; }

    public double Objective => minimum.Value;

    /// <summary>On the searched scale, among the variables that no bound holds.</summary>
    public double MaxGradient => minimum.MaxGradient;

    public bool HasErrors => spread is not null;

    /// <summary>The number of parameters estimated, those at a bound included.</summary>
    public int ParameterCount => variables.Count(variable => variable.Lower < variable.Upper);

    /// <summary>The blocks with a variable at one of its bounds.</summary>
    public string[] AtBounds =>
        [.. variables.Where((variable, i) => variable.Lower < variable.Upper && (Point[i] <= variable.Lower || Point[i] >= variable.Upper)).Select(variable => variable.Name).Distinct()];

    public static LikelihoodFit Of(Model model, FitOptions? options = null)
    {
        options ??= new();
        var (objective, start, lower, upper) = Prepare(model, options);
        int[] phases = [.. model.Blocks.Where(block => !block.IsRandom).SelectMany(block => block.Start.Select(_ => block.Phase))];
        Minimum Search(double[] from, LikelihoodFit? like)
        {
            foreach (int phase in like is null ? phases.Distinct().Order().SkipLast(1) : [])
            {
                double[] Held(double[] bounds) => [.. bounds.Select((bound, i) => phases[i] > phase ? Math.Clamp(from[i], lower[i], upper[i]) : bound)];
                from = new Minimizer(objective, Held(lower), Held(upper), options.MaxStep, options.Cancellation).Approach(from, tolerance: 0.1).Point;
            }

            var minimizer = new Minimizer(objective, lower, upper, options.MaxStep, options.Cancellation);
            var curvature = like?.CurvatureFor(model) ?? (options.Scaled ? minimizer.Diagonal(from) : null);
            var found = options.Rough ? minimizer.Approach(from, curvature, 1e-3) : minimizer.Minimize(from, curvature);
            curvature?.Release();
            return objective is LaplaceObjective { IsSingular: true } ? found with { Value = double.PositiveInfinity, Hessian = null, Singular = true } : found;
        }

        var best = Search(start[..lower.Length], options.From);
        var random = new RandomStream(0);
        int singular = best.Singular ? 1 : 0;
        for (int restart = 0; restart < options.Restarts && singular < 2 && !options.Rough && ConvergenceOf(best, options) != Convergence.Converged; restart++)
        {
            // First from the model's own start, if another was used; then near the best point, and then further afield.
            double[] own = Prepare(model, options with { From = null }).Start;
            bool afresh = restart == 0 && options.From is not null;
            double[] centre = !afresh && restart < 2 && double.IsFinite(best.Value) ? best.Point : own[..lower.Length];
            var found = Search([.. centre.Select(coordinate => coordinate + (afresh ? 0 : 0.1 * (restart + 1) * random.NextNormal()))], null);
            singular += found.Singular ? 1 : 0;
            best = found.Value < best.Value + (ConvergenceOf(found, options) == Convergence.Converged ? 0.01 : 0) ? found : best;
        }

        return new(model, best, start, options);
    }

    /// <summary>A block's values on the searched scale; null if there is no such block.</summary>
    public double[]? ValuesOf(string name)
    {
        var blocks = Model.Blocks;
        int offset = blocks.TakeWhile(block => block.Name != name).Sum(block => block.Start.Length);
        return blocks.FirstOrDefault(block => block.Name == name) is { } found ? Point[offset..(offset + found.Start.Length)] : null;
    }

    /// <summary>The blocks of the two most correlated parameters, and their correlation.</summary>
    public (string First, string Second, double Correlation) StrongestCorrelation()
    {
        int[] free = spread is null ? [] : minimum.Free;
        double[][] loadings = [.. free.Select(variable => spread!.Value.Select(direction => direction[variable]).ToArray())];
        var pairs =
            from i in Enumerable.Range(0, free.Length)
            from j in Enumerable.Range(0, i)
            select (variables[free[j]].Name, variables[free[i]].Name, Correlation: System.Numerics.Tensors.TensorPrimitives.CosineSimilarity<double>(loadings[i], loadings[j]));
        return pairs.DefaultIfEmpty(("", "", 0)).MaxBy(pair => Math.Abs(pair.Item3));
    }

    public override Uncertain[] Estimate(Expr expression, Func<int, Scale>? scaleOf = null)
    {
        double[] values = Values(expression);
        if (expression.IsConstant || this.spread?.Value is not { } spread)
        {
            return [.. values.Select(value => (Uncertain)value)];
        }

        Expr[] futures = [.. FuturesIn(expression).Select(future => future.Errors)];
        int count = spread.Length + futures.Sum(errors => errors.Length);
        double[][] loadings = [.. values.Select(_ => new double[count])];
        var machine = GraphObjective.Directional(expression, [.. Model.Blocks.Select(block => block.Input), .. futures]);
        machine.Prepare(Point);
        var effects = effectErrors?.Of(expression, machine, variables.Length, spread.Length);
        machine.ForEachDirection(
            count,
            (index, direction) =>
            {
                if (index < spread.Length)
                {
                    spread[index].CopyTo(direction, 0);
                }
                else
                {
                    direction[Point.Length + index - spread.Length] = 1;
                }
            },
            (index, change) =>
            {
                for (int element = 0; element < change.Length; element++)
                {
                    loadings[element][index] = change[element];
                }
            });
        machine.Release();
        return [.. values.Select((value, element) => (Uncertain)new Linearized(value, loadings[element], ScaleFor(value, scaleOf?.Invoke(element) ?? Scale.Log)) { Source = this, Effects = effects?[element] })];
    }

    private static Scale ScaleFor(double value, Scale asked) => double.IsFinite(asked.Apply(value)) ? asked : Scale.Natural;

    private static Convergence ConvergenceOf(Minimum minimum, FitOptions options) =>
        minimum.Singular ? Convergence.Singular
        : !double.IsFinite(minimum.Value) ? Convergence.NoStart
        : !(minimum.MaxGradient <= options.Tolerance) ? Convergence.SteepGradient
        : minimum.Hessian is null && !options.Rough ? Convergence.FlatOrSaddle
        : Convergence.Converged;

    private static (IObjective Objective, double[] Start, double[] Lower, double[] Upper) Prepare(Model model, FitOptions options)
    {
        double[] StartOf(Block block) => options.Values?.GetValueOrDefault(block.Name)
            ?? (options.From?.ValuesOf(block.Name) is { } earlier ? [.. block.Start.Select((own, i) => i < earlier.Length && block.Lower[i] < block.Upper[i] ? earlier[i] : own)] : block.Start);
        Block[] parameters = [.. model.Blocks.Where(block => !block.IsRandom)], effects = [.. model.Blocks.Where(block => block.IsRandom && block.Start.Length > 0)];
        double[] Bounds(Func<Block, double[]> side) => [.. parameters.SelectMany(block => block.Lower.SequenceEqual(block.Upper) ? StartOf(block) : side(block))];
        model.Compiled ??= effects.Length == 0
            ? new GraphObjective(model.Objective, [.. parameters.Select(block => block.Input)])
            : LaplaceObjective.Of(model);
        (model.Compiled as LaplaceObjective)?.StartFrom([.. effects.SelectMany(StartOf)]);
        return (model.Compiled, [.. model.Blocks.SelectMany(StartOf)], Bounds(block => block.Lower), Bounds(block => block.Upper));
    }

    // This fit's Hessian in another model's variables, as a first guess at that model's. A variable that it lacks gets a unit curvature.
    private BandedMatrix? CurvatureFor(Model other)
    {
        if (minimum.Hessian is not { } hessian)
        {
            return null;
        }

        var own = variables.Index().GroupBy(variable => variable.Item.Name, variable => Array.BinarySearch(minimum.Free, variable.Index)).ToDictionary(block => block.Key, block => block.ToArray());
        int[] places =
        [
            .. other.Blocks.Where(block => !block.IsRandom).SelectMany(block => Enumerable.Range(0, block.Start.Length).Where(i => block.Lower[i] < block.Upper[i])
                .Select(i => own.GetValueOrDefault(block.Name) is { } known && i < known.Length ? known[i] : -1)),
        ];
        var guess = BandedMatrix.Dense(places.Length);
        for (int row = 0; row < places.Length; row++)
        {
            for (int column = 0; column <= row; column++)
            {
                guess[row, column] = places[row] >= 0 && places[column] >= 0 ? hessian[places[row], places[column]] : row == column ? 1 : 0;
            }
        }

        return guess.Factor() ? guess : null;
    }

    // Directions in all the variables whose outer products sum to V, each with the effects' response: du = −H⁻¹ J_uθ dθ.
    private double[][] Spread(BandedMatrix hessian, LaplaceObjective? laplace)
    {
        double[][] directions = [.. minimum.Free.Select(_ => new double[Point.Length])];
        double[] column = new double[directions.Length];
        foreach (var (index, direction) in directions.Index())
        {
            Array.Clear(column);
            column[index] = 1;
            hessian.SolveUpper(column);
            for (int row = 0; row <= index; row++)
            {
                direction[minimum.Free[row]] = column[row];
            }
        }

        laplace?.Joint.HessianTimes(Point, effectCurvature is null ? 0 : directions.Length, (index, direction) => directions[index].CopyTo(direction, 0), (index, product) =>
        {
            var response = directions[index].AsSpan(variables.Length);
            System.Numerics.Tensors.TensorPrimitives.Negate(product.AsSpan(variables.Length), response);
            effectCurvature!.Solve(response);
        });
        return directions;
    }
}
