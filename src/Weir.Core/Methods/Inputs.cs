using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods;

/// <summary>What makes a run a refit of an analysis: a peel, a point of a profile, or simulated data.</summary>
internal sealed record Refit(Findings Full, string Name)
{
    public int Peel { get; init; }

    public Func<TableKind, int>? LastYearKept { get; init; }

    public IReadOnlyDictionary<string, double>? Held { get; init; }

    /// <summary>A self-test's observations, by the names that the model gave the real ones.</summary>
    public IReadOnlyDictionary<string, double[]>? Simulated { get; init; }
}

/// <summary>All that one run of an analysis may read. Its tables are already cut to its years.</summary>
internal sealed class Inputs
{
    private readonly Stock stock;
    private readonly Analysis analysis;

    public Inputs(Stock stock, Analysis analysis, Method method, Refit? refit = null)
    {
        (this.stock, this.analysis, Refit) = (stock, analysis, refit);
        Ledger = new(refit?.Held);
        var assumed = stock.Section("assumptions").Written.Where(entry => method.Options.Any(option => option.Name == entry.Key));
        Options = new(new SettingTable(assumed).OverriddenBy(analysis.Keys), analysis.Place, "", Ledger);
        Biology = new(analysis.Biology, analysis.Place, "biology.", Ledger);
        Years = Options.FindValue(AnalysisKeys.Years);
    }

    /// <summary>The analysis's keys, over those of <c>[assumptions]</c> that are its options.</summary>
    public Settings Options { get; }

    /// <summary>The keys of <c>[biology]</c> that both sexes share.</summary>
    public Settings Biology { get; }

    public SettingsLedger Ledger { get; }

    /// <summary>Set in a refit, which need give only its estimates: no exhibit of it is drawn.</summary>
    public Refit? Refit { get; }

    /// <summary>The analyses of <c>from</c>, with their draws and handovers.</summary>
    public IReadOnlyList<Findings> From { get; init; } = [];

    public RandomStream Random { get; init; } = new(0);

    public Workers Workers { get; init; } = Workers.Single;

    /// <summary>Remarks made while reading, which join those of the findings.</summary>
    public List<Remark> Remarks { get; } = [];

    /// <summary><c>years</c>, as written.</summary>
    public YearRange? Years { get; }

    /// <summary>The last year of the tables read so far.</summary>
    public int? LastYear { get; private set; }

    public string Id => analysis.Id;

    public Units Units => stock.Units;

    public AnimalGroup Group => stock.Group;

    public bool HasSexes => Biology.Has(Stocks.Biology.Female) || Biology.Has(Stocks.Biology.Male);

    /// <summary>The quantities that the reference points and harvest rules name, the file's and the analysis's.</summary>
    public IEnumerable<string> NamedQuantities
    {
        get
        {
            static IEnumerable<string> Named(SettingTable? table) => table?.SelectMany(entry => entry is { Key: "of", Value.Value: string name } ? [name] : Named(entry.Value.Table)) ?? [];
            return Named(stock.Written).Concat(Named(analysis.Keys)).Distinct();
        }
    }

    /// <summary>Whether a value comes from <c>[assumptions]</c>, which serves many methods, and not from the analysis.</summary>
    public bool IsAssumed(Option option) => Options.Has(option) && !analysis.Keys.ContainsKey(option.Name);

    /// <summary>The settings that hold a key for one sex: its own section if the key is there, else the shared one.</summary>
    public Settings BiologyOf(Sex? sex, Option key) =>
        sex is { } known && analysis.Biology.Find(Stocks.Biology.Of(known).Name) is { Table: { } own } section && own.ContainsKey(key.Name)
            ? new(own, section.Place, $"biology.{Stocks.Biology.Of(known).Name}.", Ledger)
            : Biology;

    public bool Has(TableKind kind) => analysis.Tables.ContainsKey(kind);

    /// <summary>A table with all its years, whatever <c>years</c> says.</summary>
    public Table? FindWhole(TableKind kind)
    {
        if (analysis.Tables.GetValueOrDefault(kind) is not { } table)
        {
            return null;
        }

        Ledger.Note("data." + kind.Name, new(table.Place.File));
        return table;
    }

    public Table? Find(TableKind kind)
    {
        var table = FindWhole(kind)?.Within(Years).Within(Refit?.LastYearKept is { } last ? new(int.MinValue, last(kind)) : null);
        LastYear = table?.Years is [.., var year] ? Math.Max(year, LastYear ?? year) : LastYear;
        return table;
    }

    /// <summary>Refuses if there is no such table, or no row of it in the years.</summary>
    public Table Table(TableKind kind) => Find(kind) switch
    {
        null => throw Refusal(AnalysisText.NeedsTable(analysis.Method, kind.Name, kind.Help)),
        { Count: 0 } empty => throw Options.Refusal(AnalysisKeys.Years, AnalysisText.NoRowsInYears(empty.Place.File)),
        var table => table,
    };

    /// <summary>The catch of the years that have one, summed over fleets.</summary>
    public Series Catch() => Series.Total(Table(Tables.Catch), Tables.Catch.Name);

    /// <summary>
    /// The catch of consecutive years, not all zero. A gap is refused; but an analysis that the advice chose takes the latest
    /// unbroken run that is long enough.
    /// </summary>
    public Series UnbrokenCatch(int leastYears)
    {
        var catches = Catch();
        var place = Table(Tables.Catch).Place;
        if (analysis.Automatic && catches.Gaps.Length > 0 && catches.Runs.Where(run => run.Count >= leastYears).ToArray() is [.., var latest])
        {
            Warn(AnalysisText.TookLatestRun(catches.Gaps, latest.First, latest.Last));
            (catches, LastYear) = (catches.Within(latest), latest.Last);
        }

        // A year that `years` asks for and that the table skips is missing too, though it leaves no gap between the rows kept.
        var whole = Series.Total(FindWhole(Tables.Catch)!, "");
        int[] missing = Years is { } asked ? [.. whole.Gaps.Where(year => asked.Contains(year) && (Refit is null || year < catches.Span.Last))] : catches.Gaps;
        var fault = missing.Length > 0 ? AnalysisText.MissingCatch(analysis.Method, missing)
            : catches.Count < leastYears ? AnalysisText.TooFewYears(analysis.Method, leastYears, catches.Count)
            : catches.Values.All(value => value == 0) ? AnalysisText.AllCatchesZero
            : null;
        if (Years is { } range && Refit is null && (range.First < whole.Span.First || range.Last > whole.Span.Last))
        {
            Warn(AnalysisText.YearsBeyondCatch(catches.Span.First, catches.Span.Last));
        }

        return fault is null ? catches : throw new InputException(place, fault);
    }

    /// <summary>The index series that <c>series</c> picks, with those that analyses in <c>from</c> hand over as a <see cref="Series"/>.</summary>
    public Series[] Indices()
    {
        var kept = new YearRange(Years?.First ?? int.MinValue, Math.Min(Years?.Last ?? int.MaxValue, Refit?.LastYearKept?.Invoke(Tables.Index) ?? int.MaxValue));
        return Pick(Tables.Index, From.Select(source => source.Handover).OfType<Series>().Select(series => series.Within(kept)));
    }

    /// <summary>The series of a table that <c>series</c> picks, in the order asked for, less those that have no value in the years.</summary>
    public Series[] Pick(TableKind kind, IEnumerable<Series>? others = null)
    {
        Series[] all = [.. Find(kind) is { } table ? Series.Split(table, Columns.Series) : [], .. others ?? []];
        if (all.CountBy(series => series.Name).FirstOrDefault(name => name.Value > 1).Key is { } repeated)
        {
            throw Options.Refusal(AnalysisKeys.From, AnalysisText.SeriesTwice(repeated));
        }

        string[] known = [.. (FindWhole(kind)?.Levels(Columns.Series) ?? []).Union(all.Select(series => series.Name))];
        string Resolve(string name) => known.Contains(name) ? name
            : name == kind.Name && known.Contains("") ? ""
            : throw Options.Refusal(AnalysisKeys.Series, AnalysisText.UnknownSeries(name, known.Select(kind.KeyOf)).Then(InputText.Suggestion(name, known)));
        string[] wanted = [.. Options.Get(AnalysisKeys.Series, () => [.. known.Select(kind.KeyOf)]).Select(Resolve).Distinct()];
        Series[] picked = [.. wanted.SelectMany(name => all.Where(series => series.Name == name && series.Count > 0))];
        if (wanted.Except(picked.Select(series => series.Name)).ToArray() is [_, ..] empty)
        {
            Warn(AnalysisText.SeriesOutsideYears(empty.Select(kind.KeyOf)));
        }

        return picked;
    }

    public void Note(Phrase text) => Remarks.Add(new(Severity.Note, text));

    public void Warn(Phrase text) => Remarks.Add(new(Severity.Warning, text));

    /// <summary>A refusal placed at the analysis. <see cref="Settings.Refusal"/> and <see cref="Row.Refusal"/> place one at a key or a cell.</summary>
    public InputException Refusal(Phrase message) => new(analysis.Place, message);
}
