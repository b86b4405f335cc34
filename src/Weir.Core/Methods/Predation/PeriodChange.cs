using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.Predation;

/// <summary>Smooths each series, and compares its means in two periods (Chaput 2022, figures 3 and 4).</summary>
internal sealed class PeriodChange : IAnalysis
{
    private static readonly Option<YearRange> Before = new("before", Kinds.Years, PeriodChangeText.Before) { Required = true };
    private static readonly Option<YearRange> After = new("after", Kinds.Years, PeriodChangeText.After) { Required = true };
    private static readonly Option<double> Span = new("span", Kinds.Number(Limits.PositiveShare), PeriodChangeText.Span) { Default = 0.8 };
    private static readonly Quantity MeanBefore = new("mean_before", PeriodChangeText.MeanBefore);
    private static readonly Quantity MeanAfter = new("mean_after", PeriodChangeText.MeanAfter);
    private static readonly Quantity PercentChange = new("percent_change", PeriodChangeText.PercentChange, Unit.Percent);
    private static readonly Quantity Smoothed = new("smoothed", PeriodChangeText.Smoothed);

    private readonly YearRange before, after;
    private readonly double span;
    private readonly Track[] tracks;

    private PeriodChange(Inputs inputs)
    {
        (before, after, span) = (inputs.Options.Get(Before), inputs.Options.Get(After), inputs.Options.Get(Span));
        if (before.First <= after.Last && after.First <= before.Last)
        {
            throw inputs.Options.Refusal(After, PeriodChangeText.Overlap(before.All.Intersect(after.All)));
        }

        if (before.First > after.Last)
        {
            inputs.Warn(PeriodChangeText.Reversed);
        }

        tracks = Track.Pick(Track.OfEarlier(inputs) ?? TableSeries(inputs), inputs);
        if (tracks.Length == 0)
        {
            throw inputs.Options.Refusal(AnalysisKeys.Series, PeriodChangeText.NoSeries);
        }

        foreach (var track in tracks)
        {
            CheckPeriod(inputs, track, Before, before);
            CheckPeriod(inputs, track, After, after);
        }
    }

    public static Method Declaration { get; } = new("period-change", inputs => new PeriodChange(inputs))
    {
        Title = PeriodChangeText.Title,
        Summary = PeriodChangeText.Summary,
        Assumptions = [PeriodChangeText.Assumption],
        Limits = [PeriodChangeText.Limit],
        Citation = PredationFamily.Citation,
        OptionalTables = [Tables.Index, Tables.Catch],
        Options = [Before, After, Span, Track.QuantityName],
        Quantities = [MeanBefore, MeanAfter, PercentChange, Smoothed],
        TakesFrom = Method.AnyMethod,
        Abilities = Abilities.Series,
        Basis = Basis.Observed,
    };

    public void Run(Findings findings)
    {
        findings.LastYear = tracks.Max(track => track.Years[^1]);
        var panels = Array.ConvertAll(tracks, track => Compare(track, findings));
        findings.Show(() => new Figure("periods", PeriodChangeText.Title, PeriodChangeText.Caption, [.. panels.Select(panel => panel())]));
    }

    private static Track[] TableSeries(Inputs inputs)
    {
        if (inputs.Has(Tables.Index))
        {
            return Track.Of(inputs, Tables.Index, Columns.Series, Quantities.Index);
        }

        inputs.Warn(PeriodChangeText.LandingsFollowEffort);
        return inputs.Has(Tables.Catch) ? Track.Of(inputs, Tables.Catch, Columns.Fleet, Quantities.Catch) : throw inputs.Refusal(PeriodChangeText.NoSeries);
    }

    private static void CheckPeriod(Inputs inputs, Track track, Option key, YearRange period)
    {
        int count = track.Within(period).Values.Count;
        if (count == 0)
        {
            throw inputs.Options.Refusal(key, PeriodChangeText.EmptyPeriod(track.Name, period.First, period.Last));
        }

        if (count < 3)
        {
            inputs.Warn(PeriodChangeText.ThinPeriod(track.Name, period.First, period.Last));
        }
    }

    private Func<Panel> Compare(Track track, Findings findings)
    {
        double first = track.Within(before).Estimates.Average(), second = track.Within(after).Estimates.Average();
        double? change = first == 0 ? null : 100 * ((second / first) - 1);
        findings.Add(MeanBefore with { Unit = track.Measure.Unit }, first, track.Group);
        findings.Add(MeanAfter with { Unit = track.Measure.Unit }, second, track.Group);
        findings.Add(PercentChange, change ?? double.NaN, track.Group);
        if (first <= 0)
        {
            findings.Warn(first == 0 ? PeriodChangeText.ZeroBefore(track.Name) : PeriodChangeText.NegativeBefore(track.Name));
        }

        var curve = Loess.Neighbours(track.Values.Count, span) >= Loess.LeastNeighbours ? Loess.Smooth(track.Times, track.Estimates, span) : null;
        if (curve is null)
        {
            findings.Warn(PeriodChangeText.NoCurve(track.Name, Loess.LeastNeighbours));
        }
        else
        {
            findings.AddYearly(Smoothed with { Unit = track.Measure.Unit }, track.Years, track.Times.Select(curve), track.Group);
        }

        return () =>
        {
            var panel = track.ToPanel(findings.Units);
            double floor = panel.Y.FromZero ? 0 : double.NegativeInfinity;
            return (panel with { Title = change is { } percent ? PeriodChangeText.Changed(track.Title, percent) : track.Title }).With(
                curve is null ? null : Charts.Curve(year => Math.Max(floor, curve(year)), track.Years[0], track.Years[^1]) with { Ink = Ink.Blue },
                new Segments([before.First - 0.4, after.First - 0.4], [first, second], [before.Last + 0.4, after.Last + 0.4], [first, second]) { Ink = Ink.Amber, Thick = true });
        };
    }
}
