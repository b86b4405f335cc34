using Weir.Inference;
using Weir.Population;
using Weir.Stocks;

namespace Weir.Methods.SurplusProduction;

/// <summary>The data and priors of a JABBA run.</summary>
internal sealed class JabbaSettings
{
    public static readonly Option<object> ShapeKey = ProductionInputs.ShapeOption("schaefer", estimable: false);
    public static readonly Option<Parameter> RateKey = new("r", Positive, StockText.IntrinsicRate) { DefaultRule = JabbaText.RateDefault };
    public static readonly Option<Parameter> CapacityKey = new("b0", Positive, StockText.UnfishedBiomass) { DefaultRule = JabbaText.CapacityDefault };
    public static readonly Option<Parameter> InitialKey = new("initial_depletion", Kinds.Parameter(new(0, 2, ExcludesMin: true)), StockText.InitialDepletion) { Default = Prior.LogNormal(0.9, 0.2462) };
    public static readonly Option<Parameter> FinalKey = new("final_depletion", InitialKey.Kind, StockText.FinalDepletion);
    public static readonly Option<Parameter> CatchabilityKey = new("q", Positive, ProductionText.CatchabilityHelp) { DefaultRule = JabbaText.Flat };
    public static readonly Option<Parameter> ProcessKey = new("sigma_process", Positive, JabbaText.ProcessHelp) { Default = Prior.InverseGamma(4, 0.01) };
    public static readonly Option<Parameter> ObservationKey = new("sigma_obs", Kinds.Parameter(Limits.NotNegative), JabbaText.ObservationHelp) { Default = Prior.InverseGamma(0.001, 0.001) };
    public static readonly Option<double> FixedErrorKey = new("fixed_log_se", Kinds.Number(Limits.NotNegative), JabbaText.FixedErrorHelp) { DefaultRule = JabbaText.FixedErrorDefault };
    public static readonly Option<double> CatchErrorKey = new("catch_log_se", Kinds.Number(new(0, 2)), JabbaText.CatchErrorHelp) { Default = 0.1 };
    public static readonly Option<int> ProcessStartKey = new("process_error_start", Kinds.Year, JabbaText.ProcessStartHelp) { DefaultRule = JabbaText.FirstCatchYear };
    public static readonly Option<double[]> BoundsKey = new("depletion_bounds", Kinds.List(Kinds.Number(Limits.Positive), 2, 2), JabbaText.BoundsHelp) { Default = [0.02, 1.3] };
    public static readonly Option<int> DrawsKey = AnalysisKeys.Draws(10_000, least: 100);

    private const double BlankLogSe = 0.3;

    public JabbaSettings(Inputs inputs)
    {
        var options = inputs.Options;
        Catches = inputs.UnbrokenCatch(leastYears: 2);
        Shape = ProductionInputs.ReadShape(options, ShapeKey);
        Rate = options.Get(RateKey, () => inputs.Biology.FindValue(Biology.Resilience) is { } resilience ? RateOf(resilience) : Prior.LogNormal(0.2, 0.5));
        Capacity = options.Get(CapacityKey, () => Prior.LogNormal(8 * Catches.Values.Max(), 0.8326));
        (Initial, Final, Catchability) = (options.Get(InitialKey), options.Find(FinalKey), options.Find(CatchabilityKey) ?? new());
        (Process, Observation, CatchError) = (options.Get(ProcessKey), options.Get(ObservationKey), options.Get(CatchErrorKey));
        (ProcessStart, Bounds, Draws) = (options.Get(ProcessStartKey, () => Catches.Span.First), options.Get(BoundsKey), options.Get(DrawsKey));
        Indices = [.. ProductionInputs.ReadIndices(inputs, "jabba", Catches.Span).Select(series => WithErrors(series, inputs))];
        if (Bounds[0] >= Bounds[1])
        {
            throw options.Refusal(BoundsKey, JabbaText.BoundsOutOfOrder);
        }

        if (ProcessStart > Catches.Span.Last)
        {
            throw options.Refusal(ProcessStartKey, JabbaText.ProcessStartsLate(Catches.Span.Last));
        }

        // No stock yields twice its unfished size in a year, and the sampler would take minutes to show it.
        if ((Capacity.Prior?.Quantile(0.999) ?? Capacity.Typical) is var most && Catches.Values.Max() > 2 * most)
        {
            throw options.Refusal(CapacityKey, JabbaText.CapacityBelowCatch(most, Catches.Values.Max()));
        }

        string[] assumed = [.. options.Has(RateKey) || inputs.Biology.Has(Biology.Resilience) ? [] : new[] { RateKey.Name }, .. options.Has(CapacityKey) ? [] : new[] { CapacityKey.Name }];
        if (assumed.Length > 0)
        {
            inputs.Warn(JabbaText.DefaultPriors(assumed));
        }

        if (Indices.Length >= 3 && !options.Has(CatchabilityKey))
        {
            inputs.Warn(JabbaText.FlatCatchability(Indices.Length));
        }
    }

    public static Option[] Keys =>
    [
        ShapeKey, ProductionInputs.PeakShare, RateKey, CapacityKey, InitialKey, FinalKey, CatchabilityKey, ProcessKey, ObservationKey, FixedErrorKey, CatchErrorKey,
        ProcessStartKey, BoundsKey, DrawsKey,
    ];

    public Series Catches { get; }

    /// <summary>One value a year, each with all of its known error as its log SE.</summary>
    public Series[] Indices { get; }

    public Parameter Shape { get; }

    public Parameter Rate { get; }

    public Parameter Capacity { get; }

    public Parameter Initial { get; }

    public Parameter? Final { get; }

    public Parameter Catchability { get; }

    public Parameter Process { get; }

    public Parameter Observation { get; }

    public double CatchError { get; }

    public int ProcessStart { get; }

    public double[] Bounds { get; }

    public int Draws { get; }

    private static Kind<Parameter> Positive => Kinds.Parameter(Limits.Positive);

    // The range a..b of a resilience is two SDs either side of its geometric middle.
    private static Prior RateOf(Resilience resilience)
    {
        var (low, high) = resilience.RangeOfRate();
        return Prior.LogNormal(Math.Sqrt(low * high), Math.Log(high / low) / 4);
    }

    private Series WithErrors(Series series, Inputs inputs)
    {
        string name = series.Key;
        bool hasErrors = series.LogSe.Any(double.IsFinite);
        if (hasErrors && series.Years.Where((_, i) => double.IsNaN(series.LogSe[i])).ToArray() is [_, ..] blank)
        {
            inputs.Warn(JabbaText.BlankErrors(name, blank, BlankLogSe));
        }

        var yearly = (series with { LogSe = [.. series.LogSe.Select(error => !hasErrors ? 0 : double.IsNaN(error) ? BlankLogSe : error)] }).Yearly();
        if (yearly.Count < series.Count)
        {
            inputs.Warn(JabbaText.Averaged(name));
        }

        double added = inputs.Options.Get(FixedErrorKey, () => hasErrors ? 0 : 0.1);
        return Observation.Fixed == 0 && added == 0 && yearly.LogSe.Contains(0)
            ? throw inputs.Options.Refusal(ObservationKey, JabbaText.NoVariance(name))
            : yearly with { LogSe = [.. yearly.LogSe.Select(error => double.Hypot(error, added))] };
    }
}
