using static Weir.Inference.Expr;

namespace Weir.Inference;

/// <summary>Variables declared together, on the scale on which they are searched or sampled.</summary>
internal sealed record Block(string Name, Expr Input, double[] Start, double[] Lower, double[] Upper)
{
    public bool IsRandom { get; init; }

    /// <summary>A fit frees the variables phase by phase, from the lowest.</summary>
    public int Phase { get; init; }
}

/// <summary>
/// A log density under construction: its variables, and the statements that add to it. <see cref="LikelihoodFit.Of"/> maximises
/// it and <see cref="Posterior.Of"/> samples it. Variables are declared before either, and expressions of them at any time.
/// </summary>
/// <param name="simulated">Observations by name, in place of the real ones.</param>
internal class Model(IReadOnlyDictionary<string, double[]>? simulated = null)
{
    private readonly List<Block> blocks = [];

    /// <summary>Tells apart the models, and so the observations, of an analysis that fits several, such as one a year.</summary>
    public string Name { get; init; } = "";

    public Graph Graph { get; } = new();

    /// <summary>The fixed effects, then the random ones.</summary>
    public IReadOnlyList<Block> Blocks => [.. blocks.OrderBy(block => block.IsRandom)];

    /// <summary>Minus the log density so far.</summary>
    public Expr Objective { get; private set; }

    /// <summary>The part of the objective that <see cref="Confine"/> added.</summary>
    public Expr Confinement { get; private set; }

    public PriorForm PriorForm { get; init; }

    public List<(Observations Data, Distribution Distribution)> Observed { get; } = [];

    public List<(Expr State, Expr Mean, Expr Sd)> Processes { get; } = [];

    /// <summary>The compiled objective, kept so that fits from several starts record nothing again.</summary>
    public IObjective? Compiled { get; set; }

    /// <summary>Variables with no transformation and no prior.</summary>
    public Expr Free(string name, double[] start, double lower = double.NegativeInfinity, double upper = double.PositiveInfinity, int phase = 0) =>
        Declare(new(name, Graph.Input(start.Length), start, [.. start.Select(_ => lower)], [.. start.Select(_ => upper)]) { Phase = phase });

    /// <summary>Variables that a likelihood fit integrates out. Declare them in order of time, so that their Hessian is banded.</summary>
    public Expr RandomEffects(string name, double[] start) =>
        Declare(new(name, Graph.Input(start.Length), start, [.. start.Select(_ => double.NegativeInfinity)], [.. start.Select(_ => double.PositiveInfinity)]) { IsRandom = true });

    /// <summary>Numbers that are not estimated, but that <see cref="FitOptions.Values"/> can change from one fit to the next.</summary>
    public Expr Adjustable(string name, double[] values) => Declare(new(name, Graph.Input(values.Length), values, values, values));

    /// <summary>
    /// A user's parameter in a likelihood fit: a constant if it is fixed, else searched on <paramref name="scale"/> within its own
    /// bounds and those given, from its start, else its prior's median, else <paramref name="start"/>. Its prior counts either way.
    /// On the logit scale, finite <paramref name="min"/> and <paramref name="max"/> are the ends of the transformation.
    /// </summary>
    public Expr Estimated(string name, Parameter parameter, Scale scale = Scale.Log, double? start = null, double min = double.NegativeInfinity, double max = double.PositiveInfinity, int phase = 0)
    {
        Expr value = parameter.Fixed ?? double.NaN;
        if (!parameter.IsFixed)
        {
            var (origin, span) = scale == Scale.Logit && double.IsFinite(max - min) ? (min, max - min) : (0, 1);
            double ToScale(double natural) => scale.Apply(scale == Scale.Natural ? natural : Math.Clamp((natural - origin) / span, 0, scale == Scale.Logit ? 1 : double.PositiveInfinity));

            // A logit stops short of its ends, where the gradient vanishes; a beta's density is infinite or zero at its own.
            double edge = scale == Scale.Logit ? 15 : double.PositiveInfinity, margin = parameter.Prior?.Family == PriorFamily.Beta ? 1e-9 * (parameter.Max - parameter.Min) : 0;
            double lower = Math.Max(-edge, ToScale(Math.Max(min, parameter.Min + margin))), upper = Math.Max(lower, Math.Min(edge, ToScale(Math.Min(max, parameter.Max - margin))));
            double first = ToScale(parameter.Start ?? parameter.Prior?.Median ?? start ?? double.NaN);
            var searched = Free(name, [Math.Clamp(scale == Scale.Logit ? Math.Clamp(first, -4, 4) : first, lower, upper)], lower, upper, phase);
            value = origin + (span * scale switch { Scale.Log => Exp(searched), Scale.Logit => Logistic(searched), _ => searched });
        }

        AddPrior(parameter.Prior, value);
        return value;
    }

    /// <summary>
    /// A user's parameter in a posterior, or <paramref name="count"/> independent copies of it: sampled on an unbounded scale, with
    /// its prior and the Jacobian. With no prior it is flat between its bounds. <paramref name="shift"/>, an expression of other
    /// variables, is added on the unbounded scale: it changes no posterior, but takes out a dependence that would slow the chains.
    /// </summary>
    public Expr Sampled(string name, Parameter parameter, int count = 1, double? start = null, double min = double.NegativeInfinity, double max = double.PositiveInfinity, Expr shift = default)
    {
        if (parameter.Fixed is { } known)
        {
            return Repeat(known, count);
        }

        (min, max) = (Math.Max(min, parameter.Min), Math.Min(max, parameter.Max));
        double first = parameter.Start ?? start ?? parameter.Prior?.Truncated(min, max).Median ?? double.NaN;
        Expr Variable(double at) => Free(name, [.. Enumerable.Repeat(at, count)]) + shift;
        Expr value;
        if (double.IsFinite(max - min))
        {
            // A range that is flat in the log is mapped in the log.
            var scale = min > 0 && parameter.Prior?.Family is PriorFamily.Loguniform or PriorFamily.Lognormal ? Scale.Log : Scale.Natural;
            double low = scale.Apply(min), span = scale.Apply(max) - low;
            var logit = Variable(Scale.Logit.Apply(Math.Clamp((scale.Apply(first) - low) / span is var share && double.IsNaN(share) ? 0.5 : share, 1e-6, 1 - 1e-6)));
            var mapped = low + (span * Logistic(logit));
            value = scale == Scale.Log ? Exp(mapped) : mapped;
            Add(logit - (2 * Softplus(logit)) + (scale == Scale.Log ? mapped : 0));
        }
        else if (double.IsFinite(min) || double.IsFinite(max))
        {
            var (end, sign) = double.IsFinite(min) ? (min, 1) : (max, -1);
            var logDistance = Variable((first - end) * sign > 0 ? Math.Log((first - end) * sign) : 0);
            value = end + (sign * Exp(logDistance));
            Add(logDistance);
        }
        else
        {
            double unit = Math.Min(parameter.Prior?.Second ?? 1, Math.Max(1, Math.Abs(first)));
            value = unit * Variable(first / unit);
        }

        AddPrior(parameter.Prior, value, PriorForm.OfValue);
        return value;
    }

    /// <summary>The observations to fit: these, or in a self-test the simulated ones. Take all that depends on data from the result.</summary>
    public Observations Data(string name, double[] values) => new(Name + name, simulated?.GetValueOrDefault(Name + name) ?? values);

    /// <summary>Adds the observations' log density, and gives it.</summary>
    public Expr Observe(Observations data, Distribution distribution)
    {
        Describe(data, distribution);
        var logDensity = distribution.LogDensity(data.Values);
        Add(logDensity);
        return logDensity;
    }

    /// <summary>Says only how to simulate observations, for a method that writes their term of the objective in its own published form.</summary>
    public void Describe(Observations data, Distribution distribution) => Observed.Add((data, distribution));

    /// <summary>
    /// A normal process error, which a simulation draws anew. <paramref name="state"/> is variables as declared, or a slice or gather
    /// of them, and its mean may depend on earlier states. Unless <paramref name="counted"/>, the method adds its own density.
    /// </summary>
    public void Process(Expr state, Expr mean, Expr sd, bool counted = true)
    {
        Processes.Add((state, mean, sd));
        Add(counted ? Distribution.NormalLogDensity(state, mean, sd) : 0);
    }

    public void AddPrior(Prior? prior, Expr value, PriorForm? form = null) => Add(prior is null ? 0 : PriorDensity.Log(prior, value, form ?? PriorForm));

    /// <summary>Adds the sum of the elements to the log density.</summary>
    public void Add(Expr logDensity) => (Objective, Compiled) = (Objective - Sum(logDensity), null);

    /// <summary>Adds the sum of the elements to the objective.</summary>
    public void Penalize(Expr cost) => (Objective, Compiled) = (Objective + Sum(cost), null);

    /// <summary>A penalty, never negative, that keeps the states within soft bounds. It is part of their prior, so a simulation obeys it too.</summary>
    public void Confine(Expr cost)
    {
        Penalize(cost);
        Confinement += Sum(cost);
    }

    /// <summary>An expression at the variables' starts, to choose better ones by.</summary>
    public double[] ValuesAtStart(Expr expression) => ValuesAt([.. Blocks.SelectMany(block => block.Start)], expression);

    public double[] ValuesAt(double[] point, Expr expression) =>
        expression.IsConstant ? expression.Values : new Machine(new(expression, [.. Blocks.Select(block => block.Input)])).Run(point).ToArray();

    private Expr Declare(Block block)
    {
        blocks.Add(blocks.Exists(other => other.Name == block.Name) ? throw new ArgumentException($"Two variables are named {block.Name}.") : block);
        return block.Input;
    }
}
