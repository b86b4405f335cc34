using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.Indicators;

internal enum Average
{
    Mean,
    GeometricMean,
    Median,
}

/// <summary>The years that a series is compared with, and the settings that gave them.</summary>
internal sealed class ReferencePeriod
{
    public static readonly Option<YearRange> Key = new("reference_years", Kinds.Years, StockText.ReferenceYears);

    private const int LeastValues = 3;
    private const int EnoughValues = 5;

    private readonly Inputs inputs;
    private readonly Settings source;

    /// <summary>Refuses years that are not within those of <paramref name="data"/>.</summary>
    public ReferencePeriod(Inputs inputs, Settings source, YearRange years, IEnumerable<Series> data)
    {
        (this.inputs, this.source, Years) = (inputs, source, years);
        var span = YearRange.Spanning([.. data.SelectMany(series => series.Years)]);
        if (years.First < span.First || years.Last > span.Last)
        {
            throw source.Refusal(Key, PeriodText.OutsideData(years.First, years.Last, span.First, span.Last));
        }
    }

    public YearRange Years { get; }

    public Region Shading => Charts.Period(Years.First, Years.Last, ChartText.ReferencePeriod);

    public static Option<Average> AverageKey(Average byDefault) => new("average", Kinds.Choice<Average>(), PeriodText.AverageHelp) { Default = byDefault };

    /// <summary>A series' values in the period: refused if too few, with a warning if few or broken.</summary>
    public Series Of(Series series, string name)
    {
        var within = series.Within(Years);
        if (within.Count < LeastValues)
        {
            throw source.Refusal(Key, PeriodText.TooFewValues(name, within.Count, LeastValues));
        }

        if (within.Count < EnoughValues)
        {
            inputs.Warn(PeriodText.FewValues(name, within.Count));
        }

        if (within.Count < Years.Count)
        {
            inputs.Warn(PeriodText.Gaps(name, Years.All.Except(within.Years)));
        }

        return within;
    }

    public double AverageOf(Series within, string name, Option<Average> key) => inputs.Options.Get(key) switch
    {
        Average.Mean => within.Values.Average(),
        Average.Median => Sample.Median(within.Values),
        _ => within.Where((_, value) => value == 0) is { Count: > 0 } zeros
            ? throw inputs.Options.Refusal(key, PeriodText.ZeroHasNoLogarithm(name, zeros.Years))
            : Math.Exp(within.Values.Average(Math.Log)),
    };

    public InputException Refusal(Phrase message) => source.Refusal(Key, message);
}
