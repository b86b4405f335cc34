using Weir.Inference;
using Weir.Population;
using static Weir.Inference.Expr;

namespace Weir.Methods.SurplusProduction;

/// <summary>The state-space production model of Winker, Carvalho and Kapur (2018).</summary>
internal sealed class JabbaModel
{
    private const double Floor = 0.001;
    private const double EarlySd = 0.01;
    private const double Stiffness = 500;

    public JabbaModel(StockModel model, JabbaSettings settings)
    {
        var (years, reported) = (settings.Catches.Span, settings.Catches.Values);
        var (capacityStart, path) = SurvivingStart(settings);
        Curve = new(model.Sampled("r", settings.Rate, min: 0), model.Sampled("b0", settings.Capacity, start: capacityStart, min: 0), model.Sampled("shape", settings.Shape, min: 0));
        Initial = model.Sampled("initial_depletion", settings.Initial, min: 0);
        Sigma = Deviation(model, "sigma_process", settings.Process, 1, 0.05);
        Catches = settings.CatchError == 0 ? reported : reported * Exp(settings.CatchError * StandardErrors(model, "catch errors", years.Count));
        var sd = Concat(years.All.Select(year => year >= settings.ProcessStart ? Sigma : EarlySd));

        // Before process error starts the states hardly vary about their path, so their standardised errors are sampled instead.
        // Later they are sampled themselves: a path through many errors is too unstable where the stock is low.
        int early = Math.Max(0, settings.ProcessStart - years.First);
        var errors = StandardErrors(model, "early errors", early) * sd[..early];
        var states = new List<Expr>();
        Expr expected = Log(Initial);
        for (int t = 0; t < early; t++)
        {
            states.Add(expected + errors[t]);
            expected = Expected(states[t], Catches[t]);
        }

        var late = settings.Final is { } final ? Concat(model.Free("states", path[early..^1]), FinalState(model, final)) : model.Free("states", path[early..]);
        var means = Concat(expected, Expected(late[..^1], Catches[early..^1]));
        int redrawn = settings.Final is null ? late.Length : late.Length - 1;
        model.Process(late[..redrawn], means[..redrawn], sd.Slice(early, redrawn));
        if (settings.Final is not null)
        {
            // A simulation keeps the last state, which outside knowledge set, and draws a path that leads to it.
            model.Confine(0.5 * Square((late[^1] - means[^1]) / sd[^1]));
            model.Penalize(Log(sd[^1]));
        }

        (LogDepletion, Deviations) = (Concat([.. states, late]), Concat(errors, late - means));

        ExtraErrors = Deviation(model, "sigma_obs", settings.Observation, settings.Indices.Length, 0.15);
        Catchabilities = Concat(settings.Indices.Select((series, j) =>
            model.Sampled($"q {j}", settings.Catchability, start: Math.Exp(series.Years.Zip(series.Values).Average(point => Math.Log(point.Second) - path[point.First - years.First])) / capacityStart, min: 0)));
        int[] seriesOf = [.. settings.Indices.SelectMany((series, j) => series.Years.Select(_ => j))];
        var logIndex = Gather(Log(Catchabilities) + Log(Curve.Capacity), seriesOf) + Gather(LogDepletion, settings.Indices.SelectMany(series => series.Years).Select(year => year - years.First));
        var variance = Square(settings.Indices.SelectMany(series => series.LogSe).ToArray()) + Gather(Square(ExtraErrors), seriesOf);
        model.Observe(model.Data("index", [.. settings.Indices.SelectMany(series => series.Values)]), Distribution.NormalLogarithm(logIndex, Sqrt(variance)));

        Expr Beyond(Expr value, Parameter parameter, double bound) => parameter.IsFixed || double.IsFinite(parameter.Max) ? Empty : Max(Log(value) - Math.Log(bound), 0);
        var outside = Max(LogDepletion - Math.Log(settings.Bounds[1]), Max(Math.Log(settings.Bounds[0]) - LogDepletion, 0));
        var above = Concat(Beyond(Sigma, settings.Process, 0.2), Beyond(ExtraErrors, settings.Observation, 1));
        model.Confine(Stiffness * Square(outside));
        model.Penalize(Stiffness * Square(above));
        Excess = Concat(outside, above);
    }

    public ProductionCurve Curve { get; }

    public Expr Initial { get; }

    public Expr Sigma { get; }

    public Expr Catches { get; }

    public Expr LogDepletion { get; }

    public Expr Deviations { get; }

    public Expr Catchabilities { get; }

    public Expr ExtraErrors { get; }

    /// <summary>How far, in logs, each value that has a soft bound lies beyond it.</summary>
    public Expr Excess { get; }

    public Expr Biomass => Curve.Capacity * Exp(LogDepletion);

    /// <summary>ln max(P + P·G(P) − C/K, 0.001).</summary>
    public Expr Expected(Expr logDepletion, Expr catches) => Expected(Curve, logDepletion, catches);

    /// <summary>1 where that expectation is on its floor, as when the catch is more than the stock and its growth; else 0.</summary>
    public static Expr IsFloor(Expr expected) => Step(Math.Log(Floor) + 1e-9 - expected);

    private static Expr Expected(ProductionCurve curve, Expr logDepletion, Expr catches) =>
        Log(Max((Exp(logDepletion) * (1 + curve.GrowthRate(logDepletion))) - (catches / curve.Capacity), Floor));

    private static Expr StandardErrors(StockModel model, string name, int count)
    {
        var errors = model.Free(name, new double[count]);
        model.Process(errors, 0, 1);
        return errors;
    }

    // An inverse-gamma prior is on the variance.
    private static Expr Deviation(StockModel model, string name, Parameter parameter, int count, double start) => parameter is { Fixed: null, Prior.Family: PriorFamily.InverseGamma }
        ? Exp(0.5 * Log(model.Sampled(name, parameter, count, start * start, min: 0)))
        : model.Sampled(name, parameter, count, min: 0);

    // The last state is mapped into its prior's range. The posterior is a density of ln P, hence the −ln P.
    private static Expr FinalState(StockModel model, Parameter final)
    {
        var depletion = model.Sampled("final_depletion", final with { Prior = null, Min = final.Min, Max = final.Max }, start: final.Typical, min: 0);
        model.AddPrior(final.Prior, depletion, PriorForm.AsWritten);
        model.Add(-Log(depletion));
        return Log(depletion);
    }

    private static (double Capacity, double[] LogDepletion) SurvivingStart(JabbaSettings settings)
    {
        double[] Path(double capacity)
        {
            var curve = new ProductionCurve(settings.Rate.Typical, capacity, settings.Shape.Typical);
            double state = Math.Log(settings.Initial.Typical);
            return [state, .. settings.Catches.Values[..^1].Select(taken => state = Math.Clamp(Expected(curve, state, taken).Value, Math.Log(0.05), 0.2))];
        }

        double lowest = Math.Log(Math.Min(0.25, settings.Initial.Typical / 2)), capacity = settings.Capacity.Typical;
        for (int tries = 0; tries < 40 && !settings.Capacity.IsFixed && capacity * 1.2 < settings.Capacity.Max && Path(capacity).Min() < lowest; tries++)
        {
            capacity *= 1.2;
        }

        return (capacity, Path(capacity));
    }
}
