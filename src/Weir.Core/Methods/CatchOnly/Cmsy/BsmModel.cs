using Weir.Inference;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.CatchOnly;

/// <summary>The Bayesian state-space Schaefer model of Froese et al. (2017), with the priors that CMSY's ranges give it.</summary>
internal sealed class BsmModel
{
    private const double WindowWidth = 0.1;
    private const double BoundWidth = 0.01;

    public BsmModel(StockModel model, CmsySettings settings, Series index, Parameter catchability)
    {
        var (rate, capacity, initial) = (settings.Rate, settings.Capacity, settings.Initial);
        double likeliest = capacity.Min + (0.2 * (capacity.Max - capacity.Min));
        RatePrior = Prior.LogNormal(Math.Sqrt(rate.Min * rate.Max), Math.Log(rate.Max / rate.Min) / 4).Truncated(rate.Min / 2, 1.5 * rate.Max);
        CapacityPrior = Prior.LogNormal(likeliest, Math.Log(likeliest / capacity.Min) / 4);
        InitialPrior = Prior.LogNormal(initial.Middle, Math.Log(initial.Middle / initial.Low) / 4);

        Observed = model.Data("index", index.Values);
        int[] positions = [.. index.Years.Select(year => year - settings.Catches.Span.First)];
        double[] path = StartingPath(settings, positions, Observed.Values);
        double capacityStart = Math.Max(likeliest, settings.Smoothed.Select((taken, t) => 2 * taken / Math.Exp(path[t])).Max());
        Rate = model.Sampled("r", RatePrior);
        Capacity = model.Sampled("b0", CapacityPrior, start: capacityStart);
        Initial = model.Sampled("initial_depletion", InitialPrior);
        ProcessError = Exp(0.5 * Log(model.Sampled("process variance", Prior.InverseGamma(4, 0.01), start: 0.02)));
        ObservationError = Exp(0.5 * Log(model.Sampled("observation variance", Prior.InverseGamma(2, 0.01), start: 0.02)));
        Catchability = model.Sampled("q", catchability, min: 0);

        LogDepletion = model.Free("states", path);
        Expr depletion = Exp(LogDepletion), taken = settings.Smoothed / Capacity;
        var grown = depletion + (Min(1, 4 * depletion) * Rate * depletion * (1 - depletion)) - taken;
        model.Process(LogDepletion, Concat(Log(Initial), Log(Max(grown[..^1], CmsyPass.Floor))), ProcessError);
        model.Observe(Observed, Distribution.NormalLogarithm(Log(Catchability) + Log(Capacity) + Gather(LogDepletion, positions), ObservationError));

        // Each range is soft: −½(e/w)², for a distance e in logs outside it.
        static Expr Outside(Expr logarithm, double low, double high) => Max(logarithm - Math.Log(high), Max(Math.Log(Math.Max(low, 1e-30)) - logarithm, 0));
        double[] logCatches = [.. settings.Smoothed.Select(amount => Math.Log(Math.Max(amount, 1e-30 * likeliest) / 0.9))];
        model.Confine(0.5 * Square(Concat(settings.Windows.Select(window => Outside(LogDepletion[window.Position], window.Low, window.High))) / WindowWidth));
        model.Confine(0.5 * Square(Concat(Outside(LogDepletion[1..], 0.011, 1), Max(logCatches - Log(Capacity) - LogDepletion, 0)) / BoundWidth));
    }

    public Prior RatePrior { get; }

    public Prior CapacityPrior { get; }

    public Prior InitialPrior { get; }

    public Expr Rate { get; }

    public Expr Capacity { get; }

    public Expr Initial { get; }

    public Expr Catchability { get; }

    public Expr ProcessError { get; }

    public Expr ObservationError { get; }

    public Expr LogDepletion { get; }

    public Observations Observed { get; }

    // The index, joined across its gaps and scaled to the middles of the windows on average.
    private static double[] StartingPath(CmsySettings settings, int[] positions, double[] index)
    {
        var line = MathNet.Numerics.Interpolate.Linear(positions.Select(position => (double)position), index.Select(value => Math.Log(value)));
        double Shape(int position) => line.Interpolate(Math.Clamp(position, positions[0], positions[^1]));
        double level = settings.Windows.Average(window => Math.Log(window.Middle) - Shape(window.Position));
        return [.. settings.Smoothed.Select((_, t) => Math.Clamp(level + Shape(t), Math.Log(0.03), Math.Log(0.9)))];
    }
}
