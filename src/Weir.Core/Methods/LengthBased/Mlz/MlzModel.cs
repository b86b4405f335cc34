using Weir.Inference;
using static Weir.Inference.Expr;

namespace Weir.Methods.LengthBased;

/// <summary>Mean length while Z changes in steps (Gedamke and Hoenig 2006), with σ at its best value for each Z and D.</summary>
internal sealed class MlzModel
{
    public const double MostZ = 5;
    private const string Rates = "z", Places = "change_year";

    private readonly MeanLengths data;
    private readonly Observations observed;
    private readonly double room;
    private readonly bool held;

    /// <summary>With <paramref name="held"/>, the changes stay wherever a fit starts them.</summary>
    public MlzModel(Inputs inputs, MeanLengths data, int changes, double leastZ, bool held = false)
    {
        (this.data, this.held, Model) = (data, held, new(inputs) { Name = $"{changes}" });
        observed = Model.Data("mean lengths", data.Means.Values);
        Z = Exp(Model.Free(Rates, new double[changes + 1], Math.Log(leastZ), Math.Log(MostZ)));

        // Each change takes a share of the years that the earlier ones left, so plain bounds keep them in order and a year apart.
        room = data.Means.Span.Count - 2 - changes;
        Expr places = held ? Model.Adjustable(Places, new double[changes]) : Model.Free(Places, new double[changes], 0, room), used = 0;
        Changes = new Expr[changes];
        for (int change = 0; change < changes; change++)
        {
            used += places[change] * (1 - (used / room));
            Changes[change] = used + (data.Means.Years[0] + 1 + change);
        }

        // The floor keeps the logarithm finite, and its gradient above rounding, for a series that the model fits exactly.
        var fitted = MeanAt(data.Means.Times);
        var variance = Mean(data.Weights * Square(observed.Values - fitted)) + (data.Weights.Average() * Math.Pow(1e-6 * data.Linf, 2));
        Sigma = Sqrt(variance);
        Model.Penalize(0.5 * ((data.Means.Count * (Log(Math.Tau * variance) + 1)) - Sum(Log(data.Weights))));
        Model.Describe(observed, Distribution.Normal(fitted, Sigma / Sqrt(data.Weights)));
    }

    public StockModel Model { get; }

    /// <summary>By period.</summary>
    public Expr Z { get; }

    public Expr[] Changes { get; }

    public Expr Sigma { get; }

    /// <summary>μ(t) = L∞ − (L∞ − Lc) H(K)/H(0).</summary>
    public Expr MeanAt(double[] times)
    {
        Expr Numbers(double growth)
        {
            var numbers = Repeat(1 / (Z[0] + growth), times.Length);
            for (int change = 0; change < Changes.Length; change++)
            {
                var lasted = Max((change + 1 < Changes.Length ? Min(times, Changes[change + 1]) : times) - Changes[change], 0);
                var settled = 1 / (Z[change + 1] + growth);
                numbers = settled + ((numbers - settled) * Exp(-(Z[change + 1] + growth) * lasted));
            }

            return numbers;
        }

        return data.Linf - ((data.Linf - data.FullSelection) * Numbers(data.K) / Numbers(0));
    }

    /// <summary>A fit from changes in these years, each Z starting at Beverton and Holt's equilibrium value for its period.</summary>
    public LikelihoodFit FitFrom(double[] changes, bool rough, CancellationToken cancellation)
    {
        double[] edges = [double.NegativeInfinity, .. changes, double.PositiveInfinity], places = new double[changes.Length], rates = new double[changes.Length + 1];
        for (int period = 0; period < rates.Length; period++)
        {
            double mean = observed.Values.Where((_, i) => data.Means.Years[i] > edges[period] && data.Means.Years[i] <= edges[period + 1]).DefaultIfEmpty(observed.Values.Average()).Average();
            rates[period] = Math.Log(Math.Max(1e-3, data.K * (data.Linf - mean) / Math.Max(1e-9, mean - data.FullSelection)));
        }

        double used = 0;
        for (int change = 0; change < changes.Length; change++)
        {
            double wanted = changes[change] - (data.Means.Years[0] + 1 + change);
            (places[change], used) = (used < room ? Math.Clamp((wanted - used) / (1 - (used / room)), 0, room) : 0, wanted);
        }

        return LikelihoodFit.Of(Model, new() { Rough = rough, Restarts = 0, Values = new Dictionary<string, double[]> { [Rates] = rates, [Places] = places }, Cancellation = cancellation });
    }

    /// <summary>Converges tightly from a rough fit, of this model or of one like it.</summary>
    public LikelihoodFit Finish(LikelihoodFit rough, CancellationToken cancellation) =>
        LikelihoodFit.Of(Model, new() { From = rough, Values = held ? new Dictionary<string, double[]> { [Places] = rough.ValuesOf(Places)! } : null, Restarts = 0, Cancellation = cancellation });
}
