using Weir.Inference;
using Weir.Stocks;

namespace Weir.Methods.SurplusProduction;

/// <summary>A catch, or a value of the index <paramref name="Series"/>; <paramref name="Time"/> is when it became known, and its SD is <paramref name="Weight"/> times its series'.</summary>
internal sealed record SpictObservation(string Group, int? Series, int Year, double Time, double Value, double Weight);

/// <summary>The data, priors and starts of a SPiCT run.</summary>
internal sealed class SpictSettings
{
    public static readonly Option<object> ShapeKey = ProductionInputs.ShapeOption((Parameter)Prior.LogNormal(2, 2), estimable: true);
    public static readonly Option<Parameter> IndexRatioKey = new("obs_to_process_ratio", Estimable, SpictText.IndexRatioHelp) { Default = Prior.LogNormal(1, 2) };
    public static readonly Option<Parameter> CatchRatioKey = new("catch_to_f_ratio", Estimable, SpictText.CatchRatioHelp) { Default = Prior.LogNormal(1, 2) };
    public static readonly Option<Parameter> InitialKey = new("initial_depletion", Estimable, StockText.InitialDepletion) { Default = Prior.LogNormal(0.8, Vague) };
    public static readonly Option<Parameter> RateKey = Free("r", StockText.IntrinsicRate);
    public static readonly Option<Parameter> CapacityKey = Free("b0", StockText.UnfishedBiomass);
    public static readonly Option<Parameter> MsyKey = Free("msy", SpictText.MsyHelp);
    public static readonly Option<Parameter> CatchabilityKey = Free("q", ProductionText.CatchabilityHelp);
    public static readonly Option<Parameter> ProcessKey = Free("sigma_process", SpictText.ProcessHelp);
    public static readonly Option<Parameter> FishingKey = Free("sigma_f", SpictText.FishingHelp);
    public static readonly Option<Parameter> ObservationKey = Free("sigma_obs", SpictText.ObservationHelp);
    public static readonly Option<Parameter> CatchErrorKey = Free("sigma_catch", SharedText.SigmaCatchHelp);
    public static readonly Option<int> StepsKey = new("steps_per_year", Kinds.Whole(1, 128), SpictText.StepsHelp) { Default = 16 };
    public static readonly Option<bool> StochasticKey = new("stochastic_msy", Kinds.Flag, SpictText.StochasticHelp) { Default = true };
    public static readonly Option<int> RestartsKey = new("restarts", Kinds.Whole(0, 1000), SpictText.RestartsHelp) { Default = 0 };

    /// <summary>A log SD that amounts to no prior.</summary>
    public const double Vague = 10;

    private const int LeastValues = 5, FewYears = 15;
    private readonly Inputs inputs;

    public SpictSettings(Inputs inputs)
    {
        var options = (this.inputs = inputs).Options;
        var reported = inputs.Catch();
        Catches = reported.Where((_, value) => value > 0);
        Indices = [.. ProductionInputs.ReadIndices(inputs, "spict", null).Select(WithWeights)];
        if (Catches.Count < LeastValues || Indices.Sum(series => series.Count) < LeastValues)
        {
            throw inputs.Refusal(SpictText.TooFewValues(Catches.Count, Indices.Sum(series => series.Count)));
        }

        Years = YearRange.Spanning([.. Catches.Years, .. Indices.SelectMany(series => series.Years)]);
        Observations =
        [
            .. Catches.Years.Zip(Catches.Values, (year, value) => new SpictObservation(Tables.Catch.Name, null, year, year + 1 - 1e-6, value, 1)),
            .. Indices.SelectMany((series, j) => TimesOf(series).Select((time, i) => new SpictObservation(series.Name, j, series.Years[i], time, series.Values[i], series.LogSe[i]))),
        ];
        Shape = Widened(ProductionInputs.ReadShape(options, ShapeKey), 2);
        (IndexRatio, CatchRatio) = (Smooth(IndexRatioKey, Widened(options.Get(IndexRatioKey), 1))!, Smooth(CatchRatioKey, Widened(options.Get(CatchRatioKey), 1))!);
        (Initial, Rate) = (Smooth(InitialKey, Widened(options.Get(InitialKey), 0.8))!, Smooth(RateKey, options.Find(RateKey)));
        Capacity = Started(CapacityKey, 4 * Catches.Values.Max());
        Msy = Started(MsyKey, options.Find(RateKey)?.Start * (Capacity.Fixed ?? Capacity.Start) / 4 ?? Catches.Values.Average());
        Catchabilities = [.. Indices.Select(series => Started(CatchabilityKey, series.Values.Max() / (Capacity.Fixed ?? Capacity.Start!.Value)))];
        (Process, Fishing, Observation, CatchError) = (Started(ProcessKey, 0.2), Started(FishingKey, 0.2), Started(ObservationKey, 0.2), Started(CatchErrorKey, 0.2));
        (Steps, Stochastic, Restarts) = (options.Get(StepsKey), options.Get(StochasticKey), options.Get(RestartsKey));
        WarnOfWeakData(reported);
    }

    public static Option[] Keys =>
    [
        ShapeKey, ProductionInputs.PeakShare, IndexRatioKey, CatchRatioKey, InitialKey, RateKey, CapacityKey, MsyKey, CatchabilityKey, ProcessKey, FishingKey, ObservationKey,
        CatchErrorKey, StepsKey, StochasticKey, RestartsKey,
    ];

    public Series Catches { get; }

    /// <summary>Each value's log SE is its weight: the table's over their mean, or 1.</summary>
    public Series[] Indices { get; }

    /// <summary>The years with data. The grid runs on to 1 January of the next.</summary>
    public YearRange Years { get; }

    /// <summary>The catches, then each index.</summary>
    public SpictObservation[] Observations { get; }

    public Parameter Shape { get; }

    public Prior IndexRatio { get; }

    public Prior CatchRatio { get; }

    public Prior Initial { get; }

    public Prior? Rate { get; }

    public Parameter Capacity { get; }

    public Parameter Msy { get; }

    public Parameter[] Catchabilities { get; }

    public Parameter Process { get; }

    public Parameter Fishing { get; }

    public Parameter Observation { get; }

    public Parameter CatchError { get; }

    public int Steps { get; }

    public bool Stochastic { get; }

    public int Restarts { get; }

    private static Kind<Parameter> Estimable => Kinds.Parameter(Limits.Positive, estimable: true);

    /// <summary>An index value stands in the middle of its month, or on 1 January.</summary>
    public static double[] TimesOf(Series series) => [.. series.Years.Zip(series.Months, (year, month) => year + (double.IsNaN(month) ? 0 : (month - 0.5) / 12))];

    private static Option<Parameter> Free(string name, Phrase help) => new(name, Estimable, help) { DefaultRule = SpictText.NoPrior };

    private static Parameter Widened(Parameter parameter, double median) =>
        parameter is { Prior: null, Start: not null } ? parameter with { Prior = Prior.LogNormal(median, Vague).Truncated(parameter.Min, parameter.Max) } : parameter;

    private void WarnOfWeakData(Series reported)
    {
        string[] Named(Func<Series, bool> which) => [.. Indices.Where(which).Select(series => series.Key)];
        if (Catches.Count < reported.Count)
        {
            inputs.Warn(SpictText.ZeroCatches(reported.Years.Except(Catches.Years)));
        }

        if (Indices.SelectMany(series => series.Years).Distinct().Count() is < FewYears and var indexYears)
        {
            inputs.Warn(SpictText.ShortIndex(indexYears));
        }

        // Its q fits so few values almost exactly, and the likelihood then rewards a stock with little process error.
        if (Named(series => series.Count < LeastValues) is [_, ..] sparse)
        {
            inputs.Warn(SpictText.FewValues(sparse));
        }

        if (Named(series => series.Months.Any(double.IsNaN)) is [_, ..] undated)
        {
            inputs.Warn(SpictText.NoMonth(undated));
        }
    }

    private Parameter Started(Option<Parameter> key, double start)
    {
        var parameter = inputs.Options.Get(key, () => Parameter.StartingAt(start));
        return parameter.Start is not null && inputs.Options.Has(key) ? parameter : parameter with { Start = Math.Clamp(start, parameter.Min, parameter.Max) };
    }

    // A quantity that is derived from the parameters can be neither fixed nor bounded, so such a prior is replaced by a lognormal.
    private Prior? Smooth(Option<Parameter> key, Parameter? parameter)
    {
        var smooth = parameter switch
        {
            { Fixed: { } value } => inputs.IsAssumed(key) ? Prior.LogNormal(value, 0.2) : throw inputs.Options.Refusal(key, SpictText.CannotFix(key.Name)),
            { Prior: { } prior } when prior.Min > 0 || double.IsFinite(prior.Max) =>
                Prior.LogNormal(prior.Median, Math.Log(prior.Quantile(0.975) / Math.Max(prior.Quantile(0.025), prior.Median / 100)) / 3.92),
            _ => null,
        };
        if (smooth is not null)
        {
            inputs.Warn(SpictText.Smoothed(key.Name, smooth.First, smooth.Second));
        }

        return smooth ?? parameter?.Prior;
    }

    private Series WithWeights(Series series)
    {
        double[] known = [.. series.LogSe.Where(double.IsFinite)];
        if (known.Contains(0) && known.Sum() > 0)
        {
            throw inputs.Refusal(SpictText.ZeroError(series.Key));
        }

        if (known.Length > 0 && known.Length < series.Count)
        {
            inputs.Warn(SpictText.BlankErrors(series.Key));
        }

        return series with { LogSe = [.. series.LogSe.Select(error => error > 0 ? error / known.Average() : 1)] };
    }
}
