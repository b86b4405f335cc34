using Weir.Inference;
using Weir.Population;
using Weir.Results;
using static Weir.Inference.Expr;

namespace Weir.Methods.SurplusProduction;

/// <summary>An observation: its group in the results, its year, and when it became known.</summary>
internal sealed record SpictObservation(string Group, int Year, double Time);

/// <summary>Surplus production in continuous time (Pedersen and Berg 2017), on a grid of Euler steps.</summary>
internal sealed class SpictModel
{
    /// <summary>The names of the adjustable blocks: each observation's logarithm, and whether it counts.</summary>
    public const string Logarithms = "observed", Counted = "counted";

    public SpictModel(StockModel model, SpictSettings settings)
    {
        var (years, steps) = (settings.Years, settings.Steps);
        Expr shape = model.Estimated("shape", settings.Shape), capacity = model.Estimated("b0", settings.Capacity), msy = model.Estimated("msy", settings.Msy);
        Curve = new(msy * shape / (capacity * ProductionCurve.PeakShare(shape)), capacity, shape);
        Catchabilities = Concat(settings.Catchabilities.Select((parameter, j) => model.Estimated($"q {j}", parameter)));
        IndexErrors = Concat(settings.Indices.Select((_, j) => model.Estimated($"sigma_obs {j}", settings.Observation)));
        (ProcessError, FishingError, CatchError) = (model.Estimated("sigma_process", settings.Process), model.Estimated("sigma_f", settings.Fishing), model.Estimated("sigma_catch", settings.CatchError));

        // ln B and ln F alternate in order of time, which makes the Hessian banded.
        int points = (years.Count * steps) + 1;
        double[] start = model.ValuesAtStart(Concat(Log(capacity / 2), Log(0.2 * Curve.Rate)));
        var states = model.RandomEffects("states", [.. Enumerable.Repeat(start, points).SelectMany(pair => pair)]);
        (LogBiomass, LogFishing) = (Gather(states, Enumerable.Range(0, points).Select(i => 2 * i)), Gather(states, Enumerable.Range(0, points).Select(i => (2 * i) + 1)));
        var fishing = Exp(LogFishing[..^1]);
        model.Process(LogBiomass[1..], NextLogBiomass(Curve, ProcessError, LogBiomass[..^1], fishing, steps), ProcessError / Math.Sqrt(steps));
        model.Process(LogFishing[1..], LogFishing[..^1], FishingError / Math.Sqrt(steps));

        int[] yearOf = [.. Enumerable.Range(0, points - 1).Select(i => i / steps)];
        Expr YearlyMean(Expr values) => Scatter(values, yearOf, years.Count) / steps;
        (Catches, MeanFishing, MeanBiomass) = (YearlyMean(Exp(LogFishing[..^1] + LogBiomass[..^1])), YearlyMean(fishing), YearlyMean(Exp(LogBiomass[..^1])));
        Observations =
        [
            .. settings.Catches.Years.Select(year => new SpictObservation(Quantities.Catch.Name, year, year + 1 - 1e-6)),
            .. settings.Indices.SelectMany(series => series.Years.Zip(SpictSettings.TimesOf(series), (year, time) => new SpictObservation(series.Name, year, time))),
        ];
        int[] seriesOf = [.. settings.Indices.SelectMany((series, j) => series.Years.Select(_ => j))];
        var nearest = Observations[settings.Catches.Count..].Select(index => Math.Clamp((int)Math.Ceiling(((index.Time - years.First) * steps) - 0.5 - 1e-9), 0, points - 1));
        var predicted = Concat(Log(Gather(Catches, settings.Catches.Years.Select(year => year - years.First))), Gather(Log(Catchabilities), seriesOf) + Gather(LogBiomass, nearest));
        var sd = Concat(Repeat(CatchError, settings.Catches.Count), Gather(IndexErrors, seriesOf) * settings.Indices.SelectMany(series => series.LogSe).ToArray());
        var data = model.Data("observations", [.. settings.Catches.Values, .. settings.Indices.SelectMany(series => series.Values)]);
        model.Describe(data, Distribution.NormalLogarithm(predicted, sd));
        model.Add(model.Adjustable(Counted, [.. data.Values.Select(_ => 1.0)]) * Distribution.NormalLogDensity(model.Adjustable(Logarithms, Log(data.Values).Values), predicted, sd));

        model.AddPrior(settings.IndexRatio, IndexErrors / ProcessError);
        model.AddPrior(settings.CatchRatio, CatchError / FishingError);
        model.AddPrior(settings.Initial, Exp(LogBiomass[0] - Log(capacity)));
        model.AddPrior(Prior.LogNormal(0.8, SpictSettings.Vague), Exp(LogFishing[0]));
        model.AddPrior(settings.Rate, Curve.Rate);
    }

    public ProductionCurve Curve { get; }

    public Expr Catchabilities { get; }

    public Expr IndexErrors { get; }

    public Expr ProcessError { get; }

    public Expr FishingError { get; }

    public Expr CatchError { get; }

    /// <summary>At each point of the grid.</summary>
    public Expr LogBiomass { get; }

    public Expr LogFishing { get; }

    /// <summary>By year.</summary>
    public Expr Catches { get; }

    public Expr MeanFishing { get; }

    public Expr MeanBiomass { get; }

    /// <summary>The catches, then each index.</summary>
    public SpictObservation[] Observations { get; }

    /// <summary>B_MSY, F_MSY and MSY without process error.</summary>
    public Expr Deterministic => Concat(Curve.BiomassAtMsy, Curve.RateAtMsy, Curve.Msy);

    /// <summary>The same three, corrected for it (Bordet and Rivest's approximation, as Pedersen and Berg give it).</summary>
    public Expr Stochastic
    {
        get
        {
            Expr f = Curve.RateAtMsy, n = Curve.Shape, variance = Square(ProcessError);
            return Concat(
                Curve.BiomassAtMsy * (1 - (variance * (1 + (f * (n - 2) / 2)) / (f * Square(2 - f)))),
                f - (variance * (n - 1) * (1 - f) / Square(2 - f)),
                Curve.Msy * (1 - (variance * (n / 2) / (1 - Square(1 - f)))));
        }
    }

    /// <summary>b + (G(B/K) − F − σ²/2)·h.</summary>
    public static Expr NextLogBiomass(ProductionCurve curve, Expr processError, Expr logBiomass, Expr fishing, int steps) =>
        logBiomass + ((curve.GrowthRate(logBiomass - Log(curve.Capacity)) - fishing - (Square(processError) / 2)) / steps);
}
