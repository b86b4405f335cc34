using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.Indicators;

/// <summary>A traffic light for any yearly series (Caddy 2004; Boudreau and Duplisea 2022, section 5).</summary>
internal sealed class IndicatorLights : IAnalysis
{
    public static readonly Quantity Value = new("indicator", TreeText.Indicator);
    public static readonly Quantity Target = Quantities.Target with { Label = IndicatorText.Target };
    public static readonly Quantity Limit = Quantities.Limit with { Label = IndicatorText.Limit };

    private static readonly Option<OrderedDictionary<string, Settings>> SeriesKey = new("indicators", Kinds.Map(Kinds.Table(Indicator.Keys)), IndicatorText.IndicatorsHelp);
    private static readonly Quantity Anomaly = new("anomaly", IndicatorText.Anomaly);
    private static readonly Quantity Lights = new("light_<series>", IndicatorText.Light);

    private readonly Indicator[] indicators;

    private IndicatorLights(Inputs inputs)
    {
        var options = inputs.Options;
        var table = inputs.Table(Tables.Indicators);
        Series[] picked = [.. inputs.Pick(Tables.Indicators).Select(series => series.Yearly())];
        if (picked.Length == 0)
        {
            throw options.Refusal(AnalysisKeys.Series, IndicatorText.NoSeries);
        }

        if (table.Rows.FirstOrDefault(row => row.Text(Columns.Series).Length == 0) is { Table: not null } unnamed)
        {
            throw unnamed.Refusal(Columns.Series, IndicatorText.Unnamed);
        }

        var written = options.Find(SeriesKey) ?? [];
        string[] known = inputs.FindWhole(Tables.Indicators)!.Levels(Columns.Series);
        InputException.ThrowIfAny([.. written.Where(entry => !known.Contains(entry.Key))
            .Select(entry => new Problem(entry.Value.Place, AnalysisText.UnknownSeries(entry.Key, known).Then(InputText.Suggestion(entry.Key, known))))]);
        if (written.Keys.Except(picked.Select(series => series.Name)).ToArray() is [_, ..] unused)
        {
            inputs.Warn(IndicatorText.NotPicked(unused));
        }

        Settings Own(string name) => options.Nested(written.GetValueOrDefault(name) ?? new([], options.Place), $"{SeriesKey.Name}.{Setting.TomlKey(name)}.");
        indicators = [.. picked.Select(series => new Indicator(inputs, Own(series.Name), series, picked))];
        if (indicators.Where(indicator => indicator.HasLight && indicator.SignalAt(0) == Signal.Unknown).Select(indicator => indicator.Series.Name).ToArray() is [_, ..] unlit)
        {
            inputs.Warn(IndicatorText.NoLight(unlit));
        }
    }

    public static Method Declaration { get; } = new("indicators", inputs => new IndicatorLights(inputs))
    {
        Title = IndicatorText.Title,
        Summary = IndicatorText.Summary,
        Assumptions = [IndicatorText.Assumption],
        Limits = [IndicatorText.NoZone],
        Citation = "Caddy 2004, Can. J. Fish. Aquat. Sci. 61: 1307-1324; Boudreau and Duplisea 2022, Can. Manuscr. Rep. Fish. Aquat. Sci. 3237, section 5.",
        RequiredTables = [Tables.Indicators],
        Options = [ReferencePeriod.Key, SeriesKey],
        Quantities = [Value, Indicator.ReferenceMean, Target, Limit, Anomaly, Lights, TrendFit.Arrows],
        Abilities = Abilities.Series,
        Basis = Basis.Observed,
    };

    public void Run(Findings findings)
    {
        foreach (var indicator in indicators)
        {
            var (name, years, values) = indicator.Series;
            findings.Add(Indicator.ReferenceMean, indicator.Mean ?? double.NaN, name);
            findings.Add(Target, indicator.Target ?? double.NaN, name);
            findings.Add(Limit, indicator.Limit ?? double.NaN, name);
            findings.AddYearly(Value, years, values, name);
            findings.AddYearly(Anomaly, years, indicator.Anomalies, name);
            foreach (var (year, value) in indicator.HasLight ? years.Zip(values) : [])
            {
                findings.AddCategory(Lights.For(name), indicator.SignalAt(value), year);
            }

            TrendFit.AddArrows(findings, indicator.Series, indicator.StableWithin);
        }

        findings.LastYear = indicators.Max(indicator => indicator.Series.Span.Last);
        Indicator[] ordered = [.. indicators.OrderBy(indicator => indicator.Factor is null).ThenBy(indicator => indicator.Factor)];
        findings.Show(() => IndicatorFigures.Latest(ordered) with { Replaces = Declaration.Quantities });
        findings.Show(() => IndicatorFigures.Lights(ordered));
        findings.Show(() => IndicatorFigures.Paths(ordered));
    }
}
