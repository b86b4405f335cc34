using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.Indicators;

internal enum Factor
{
    Abundance,
    Productivity,
    FishingPressure,
    Environment,
}

internal enum Direction
{
    HigherIsBetter,
    LowerIsBetter,
    None,
}

internal enum Signal
{
    Unknown,
    Green,
    Amber,
    Red,
}

/// <summary>One series of the table <c>indicators</c>, with the target and limit that give it a light.</summary>
internal sealed class Indicator
{
    public static readonly Quantity ReferenceMean = new("reference_mean", IndicatorText.ReferenceMean);

    private static readonly Option<Factor> FactorKey = new("factor", Kinds.Choice<Factor>(), IndicatorText.FactorHelp);
    private static readonly Option<Direction> DirectionKey = new("direction", Kinds.Choice<Direction>(), IndicatorText.DirectionHelp) { DefaultRule = IndicatorText.DirectionDefault };
    private static readonly Option<double> OptimumKey = new("optimum", Kinds.Number(Limits.Any), IndicatorText.OptimumHelp);
    private static readonly Option<PointRule> TargetKey = new("target", Kinds.Point(Limits.Any), IndicatorText.TargetHelp) { DefaultRule = IndicatorText.ReferenceMean };
    private static readonly Option<PointRule> LimitKey = new("limit", Kinds.Point(Limits.Any), IndicatorText.LimitHelp) { DefaultRule = IndicatorText.LimitDefault };
    private static readonly Option<double> StableKey = new("stable_within", Kinds.Number(Limits.NotNegative), IndicatorText.StableHelp) { DefaultRule = IndicatorText.StableDefault };

    private readonly int sign;
    private readonly double rounding;

    /// <param name="inputs">The analysis.</param>
    /// <param name="own">This series' keys.</param>
    /// <param name="values">One value a year.</param>
    /// <param name="all">Every series of the analysis, within whose years its reference years must lie.</param>
    public Indicator(Inputs inputs, Settings own, Series values, Series[] all)
    {
        (Factor, Optimum, StableWithin) = (own.FindValue(FactorKey), own.FindValue(OptimumKey), own.FindValue(StableKey));
        var direction = own.Get(DirectionKey, () => Factor == Indicators.Factor.FishingPressure || Optimum is not null ? Direction.LowerIsBetter : Direction.HigherIsBetter);
        sign = direction switch { Direction.HigherIsBetter => 1, Direction.LowerIsBetter => -1, _ => 0 };
        Series = Optimum is { } optimum ? values with { Values = [.. values.Values.Select(value => Math.Abs(value - optimum))] } : values;
        rounding = 1e-12 * values.Values.Max(Math.Abs);

        var source = own.Has(ReferencePeriod.Key) ? own : inputs.Options;
        Period = source.FindValue(ReferencePeriod.Key) is { } years ? new(inputs, source, years, all) : null;
        double[]? reference = Period?.Of(Series, Series.Name).Values;
        (Mean, Deviation) = (reference?.Average(), reference is null ? double.NaN : Sample.StandardDeviation(reference));
        double? Point(Option<PointRule> key, double? byDefault) => own.Find(key) switch
        {
            null => HasLight ? byDefault : null,
            { Of: null } point => point.Times,
            var point => point.Of == ReferenceMean.Name ? point.Times * Mean : throw own.Refusal(key, IndicatorText.OnlyReferenceMean(point.Of)),
        };

        (Target, Limit) = (Point(TargetKey, Mean), Point(LimitKey, reference?.MinBy(value => sign * value)));
        if (sign * (Limit - Target) > rounding)
        {
            throw own.Refusal(own.Has(LimitKey) ? LimitKey : TargetKey, IndicatorText.LimitBetterThanTarget(Series.Name, Limit!.Value, Target!.Value, Spelling.Identifier(direction)));
        }
    }

    public static Option[] Keys => [FactorKey, DirectionKey, OptimumKey, ReferencePeriod.Key, TargetKey, LimitKey, StableKey];

    /// <summary>The values, or their distances from the <see cref="Optimum"/>.</summary>
    public Series Series { get; }

    public Factor? Factor { get; }

    public double? Optimum { get; }

    public double? StableWithin { get; }

    public ReferencePeriod? Period { get; }

    public double? Mean { get; }

    public double? Target { get; }

    public double? Limit { get; }

    public bool HasLight => sign != 0;

    /// <summary>In SDs of the reference years; none if those do not vary.</summary>
    public IEnumerable<double> Anomalies => Deviation > rounding ? Series.Values.Select(value => (value - Mean!.Value) / Deviation) : [];

    private double Deviation { get; }

    public Signal SignalAt(double value) => Limit is null || Target is null ? Signal.Unknown
        : sign * (value - Limit) <= rounding ? Signal.Red
        : sign * (value - Target) >= -rounding ? Signal.Green
        : Signal.Amber;

    public Light LightAt(double value) => !HasLight ? Light.None : SignalAt(value) switch { Signal.Green => Light.Green, Signal.Amber => Light.Amber, Signal.Red => Light.Red, _ => Light.None };

    public Change? ChangeIn(int year) => TrendFit.ChangeIn(Series, year, StableWithin);
}
