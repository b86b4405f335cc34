using Weir.Inference;
using Weir.Stocks;

namespace Weir.Methods.AgeStructured;

/// <summary>Joins each <c>[[fleet]]</c> to its rows in the tables. A name that has no <c>[[fleet]]</c> takes the defaults.</summary>
internal sealed class FleetReader(Inputs inputs, LifeSettings life, YearRange years, Composition[] samples)
{
    private const double SurveyMonth = 7;

    // Counts that weigh less in every sample are proportions, and those that weigh more in one have been raised to the catch.
    private const double LeastCount = 1.5, MostCount = 5000;

    private readonly OrderedDictionary<string, Settings> entries = [];
    private readonly string[] fisheries = inputs.FindWhole(Tables.Catch)!.Levels(Columns.Fleet);
    private readonly Series[] indices = inputs.Indices();

    public Fleet[] Read()
    {
        foreach (var entry in inputs.Options.Find(FleetKeys.Fleets) ?? [])
        {
            Enter(entry.Get(FleetKeys.Name), entry);
        }

        string[] written = [.. entries.Keys], sampled = [.. new[] { Tables.Lengths, Tables.Ages }.SelectMany(kind => inputs.FindWhole(kind)?.Within(inputs.Years).Levels(Columns.Fleet) ?? [])];
        string[] named = [.. fisheries.Union(sampled).Union(indices.Select(series => series.Name))];
        foreach (string name in named.Except(written))
        {
            Enter(name, new([], inputs.Options.Place));
        }

        var curves = new CurveReader(inputs, life, entries, sampled);
        var fleets = curves.Attach([.. entries.Keys.Intersect(named).Select(ReadFleet).Where(fleet => fleet is not { Catches: null, Index: null, Samples.Count: 0 })]);
        string[] inTables = [.. named.Union(inputs.FindWhole(Tables.Index)?.Levels(Columns.Series) ?? [])];
        foreach (string name in written.Except(inTables).Except(entries.Keys.Where(name => curves.SourceOf(name) != name).Select(curves.SourceOf)))
        {
            inputs.Warn(AgeInputText.NoRows(name).Then(InputText.Suggestion(name, inTables)));
        }

        if (!fisheries.Contains("") && !written.Contains("") && sampled.Contains(""))
        {
            inputs.Warn(AgeInputText.UnnamedSamples);
        }

        Review(fleets);
        return fleets;
    }

    private void Enter(string name, Settings entry)
    {
        if (!entries.TryAdd(name, inputs.Options.Nested(entry, Term.Join(name, ""))))
        {
            throw entry.Refusal(FleetKeys.Name, AgeInputText.RepeatedFleet(name));
        }
    }

    private Fleet ReadFleet(string name)
    {
        var entry = entries[name];
        bool fishes = fisheries.Contains(name);
        var fleet = new Fleet(name, entry.FindValue(FleetKeys.OnlySex), life.FindAges(entry, FleetKeys.Ages) ?? [0, life.Oldest], entry.FindValue(FleetKeys.Month) ?? (fishes ? null : SurveyMonth));
        Composition[] own = [.. samples.Where(sample => sample.Fleet == name && years.Contains(sample.Year))];
        if (own.FirstOrDefault(sample => sample.Sexes.Any(sex => !fleet.Takes(sex) && sample.CountOf(sex) > 0)) is { } wrong)
        {
            throw wrong.Row.Refusal(Columns.Sex, AgeInputText.SexNotTaken(name, Spelling.Identifier(fleet.Sex!.Value)));
        }

        return fleet with
        {
            Catches = fishes ? ReadCatches(name, entry.Get(FleetKeys.CatchScale)) : null,
            CatchUnit = fishes ? entry.Get(FleetKeys.CatchUnit, () => inputs.Units.Catch) : "",
            Index = indices.FirstOrDefault(series => series.Name == name)?.Within(years) is { Count: > 0 } series ? ReadIndex(series, entry) : null,
            Samples = [.. own.Select(sample => sample with { Size = sample.Size * entry.Get(sample.Classes.OfAges ? FleetKeys.AgeDataWeight : FleetKeys.LengthDataWeight) })],
        };
    }

    private double[] ReadCatches(string name, double scale)
    {
        double[] catches = new double[Math.Max(0, years.Count)];
        foreach (var row in inputs.Table(Tables.Catch).Rows.Where(row => row.Text(Columns.Fleet) == name))
        {
            catches[row.Year - years.First] = row[Columns.Catch] * scale;
        }

        return catches;
    }

    private FleetIndex ReadIndex(Series series, Settings entry)
    {
        if (inputs.Find(Tables.Index)?.Within(years).Where(row => row.Text(Columns.Series) == series.Name && row[Columns.Index] == 0) is { Count: > 0 } zeros)
        {
            throw zeros.Rows.First().Refusal(Columns.Index, AgeInputText.IndexNotPositive);
        }

        bool hasErrors = series.LogSe.All(error => error > 0);
        var sigma = entry.Get(FleetKeys.SigmaObs, () => hasErrors ? 0 : Parameter.StartingAt(0.3));
        return !series.Values.All(value => value > 0) ? throw inputs.Refusal(AgeInputText.IndexNotPositive)
            : !hasErrors && !(sigma.Typical > 0) ? throw entry.Refusal(FleetKeys.SigmaObs, AgeInputText.NoIndexError(series.Name))
            : new(
                series with { LogSe = Array.ConvertAll(series.LogSe, error => error > 0 ? error : 0) },
                entry.Get(FleetKeys.IndexOf),
                entry.Find(FleetKeys.Q) is { } q ? new(FleetKeys.Q, series.Name, q) : null,
                new(FleetKeys.SigmaObs, series.Name, sigma));
    }

    private void Review(Fleet[] fleets)
    {
        if (samples.Select(sample => sample.Year).Concat(indices.SelectMany(series => series.Years)).Where(year => !years.Contains(year)).ToArray() is [_, ..] outside)
        {
            inputs.Warn(AgeInputText.OutsideYears(outside, years.First, years.Last));
        }

        foreach (var counted in fleets.SelectMany(fleet => fleet.Samples).Where(sample => sample.Size > 0 && sample.Row.Find(Columns.SampleSize) is null).GroupBy(sample => sample.Classes.Table.Place.File))
        {
            if (counted.Max(sample => sample.Size) is (< LeastCount or > MostCount) and var largest)
            {
                inputs.Warn(AgeInputText.CountsAsWeights(counted.Key, largest));
            }
        }

        static IEnumerable<string> Paths(SettingTable table, string outer) => table.Where(entry => entry.Key != FleetKeys.Name.Name).SelectMany(entry =>
            entry.Key == FleetKeys.Female.Name || entry.Key == FleetKeys.Male.Name ? Paths(entry.Value.Table!, Term.Join(outer, entry.Key)) : [Term.Join(outer, entry.Key)]);
        if (fleets.SelectMany(fleet => Paths(entries[fleet.Name].Written, fleet.Name)).Except(inputs.Ledger.Used.Keys).ToArray() is [_, ..] unread)
        {
            inputs.Warn(AnalysisText.Unread(unread));
        }
    }
}
