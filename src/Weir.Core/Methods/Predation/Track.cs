using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.Predation;

/// <summary>One value a year with its interval, from a table or from an earlier analysis. <see cref="Measure"/> labels its axis.</summary>
internal sealed record Track(string Group, Quantity Measure, SortedDictionary<int, Summary> Values)
{
    public static readonly Option<string> QuantityName = new("quantity", Kinds.Text, TrackText.Quantity);

    /// <summary>The group or, for the only series of its source, what is measured.</summary>
    public string Name => Group.Length > 0 ? Group : Measure.Name;

    public Phrase Title => Group.Length > 0 ? Phrase.Verbatim(Group) : Measure.Label;

    public int[] Years => [.. Values.Keys];

    public double[] Times => [.. Values.Keys.Select(year => (double)year)];

    public double[] Estimates => [.. Values.Values.Select(value => value.Estimate)];

    /// <summary>A table's series, in all their years. Values that share a year are averaged.</summary>
    public static Track[] Of(Inputs inputs, TableKind kind, Column by, Quantity measure)
    {
        Track From(Series series)
        {
            var yearly = series.Yearly();
            if (yearly.Count < series.Count)
            {
                inputs.Note(TrackText.Averaged(kind.KeyOf(series.Name)));
            }

            return new(series.Name, measure, new(yearly.Years.Index().ToDictionary(year => year.Item, year => Linearized.LogNormal(yearly.Values[year.Index], yearly.LogSe[year.Index]).Summary)));
        }

        return [.. Series.Split(inputs.Find(kind) is null ? inputs.Table(kind) : inputs.FindWhole(kind)!, by).Select(From)];
    }

    /// <summary>The estimates of <c>quantity</c> in each analysis of <c>from</c>, by group and without projected years. Null if there is no <c>from</c>.</summary>
    public static Track[]? OfEarlier(Inputs inputs)
    {
        if (inputs.From.Count == 0)
        {
            return inputs.Options.Has(QuantityName) ? throw inputs.Options.Refusal(QuantityName, TrackText.QuantityNeedsFrom) : null;
        }

        string name = inputs.Options.Get(QuantityName);
        IEnumerable<(string Source, Track Track)> From(Findings source)
        {
            var yearly = source.Rows.Where(row => row.Year is not null && !(row.Year >= source.FirstProjectedYear) && double.IsFinite(row.Estimate)).ToLookup(row => row.Quantity.Name);
            string[] known = [.. yearly.Select(rows => rows.Key)];
            return yearly.Contains(name)
                ? yearly[name].GroupBy(row => row.Group).Select(rows => (source.Id, new Track(rows.Key, rows.First().Quantity, new(rows.ToDictionary(row => row.Year!.Value, row => row.Summary)))))
                : throw inputs.Options.Refusal(QuantityName, TrackText.NoYearlyQuantity(source.Id, name, known).Then(InputText.Suggestion(name, known)));
        }

        // Groups that two analyses share are told apart by the analyses' ids.
        var all = inputs.From.Distinct().SelectMany(From).ToArray();
        bool clash = all.DistinctBy(entry => entry.Track.Group).Count() < all.Length;
        return [.. all.Select(entry => clash ? entry.Track with { Group = $"{entry.Source} {entry.Track.Group}".TrimEnd() } : entry.Track)];
    }

    public static Track Named(string name, Track[] known, Inputs inputs, Option key) => known.FirstOrDefault(track => track.Name == name)
        ?? throw inputs.Options.Refusal(key, AnalysisText.UnknownSeries(name, known.Select(track => track.Name)).Then(InputText.Suggestion(name, known.Select(track => track.Name))));

    /// <summary>Those that <c>series</c> names, or else all but <paramref name="except"/>, cut to the analysis's years.</summary>
    public static Track[] Pick(Track[] known, Inputs inputs, Track? except = null) =>
    [
        .. inputs.Options.Get(AnalysisKeys.Series, () => [.. known.Where(track => !ReferenceEquals(track, except)).Select(track => track.Name)])
            .Distinct()
            .Select(name => Named(name, known, inputs, AnalysisKeys.Series).Within(inputs.Years)),
    ];

    public Track Within(YearRange? years) => years is { } range ? this with { Values = new(Values.Where(entry => range.Contains(entry.Key)).ToDictionary()) } : this;

    public Panel ToPanel(Units units) => new(Axis.Years, Charts.AxisOf(Measure, units, fromZero: Estimates.All(value => value >= 0)), [.. Charts.WithBars(Times, [.. Values.Values])]) { Title = Title };
}
