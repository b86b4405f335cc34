using Weir.Inference;
using Weir.Stocks;

namespace Weir.Results;

/// <summary>What an analysis's status rests on, in the order in which analyses lead.</summary>
internal enum Basis
{
    /// <summary>A model fitted to an index, a composition or a count.</summary>
    Fitted,

    /// <summary>Observations read directly, as a proxy reads its index.</summary>
    Observed,

    /// <summary>The catches and an assumed depletion.</summary>
    CatchOnly,

    /// <summary>Simulated years, which say nothing of the real stock's status and never lead.</summary>
    Simulated,
}

internal enum Severity
{
    /// <summary>Says what was done.</summary>
    Note,

    Warning,

    /// <summary>A warning that should change one's mind: it stands on the report's first screen.</summary>
    Alert,
}

internal sealed record Remark(Severity Severity, Phrase Text);

/// <summary>One number of an analysis. Its quantity's unit is the stock's own.</summary>
internal sealed record Finding(Quantity Quantity, string Group, int? Year, Uncertain Value)
{
    public Summary Summary => Value.Summary;

    public double Estimate => Value.Estimate;
}

/// <summary>A fit, with the rows that came from it: one for each element of <see cref="Values"/>.</summary>
internal sealed record PublishedFit(Fit Fit, Expr Values, IReadOnlyList<(Quantity Quantity, string Group, int? Year)> Rows);

/// <summary>How a self-test simulates a regression, which has no graph: new observations by name, whose truth is the estimates of <see cref="Quantities"/>.</summary>
internal sealed record Resampler(Func<RandomStream, Dictionary<string, double[]>> Draw, params Quantity[] Quantities);

/// <summary>The analysis could not reach a result. The reason says why, and what to try.</summary>
internal sealed class AnalysisFailedException(Phrase reason) : Exception(reason.English)
{
    public Phrase Reason => reason;
}

/// <summary>All that one run of an analysis found. One thread writes to it.</summary>
internal sealed class Findings(string id, string method, Units units)
{
    private readonly OrderedDictionary<(string Name, string Group, int? Year), Finding> rows = [];
    private readonly Dictionary<(string Name, string Group), SortedSet<int>> yearsOf = [];
    private readonly List<Remark> remarks = [];
    private readonly List<Func<Exhibit?>> exhibits = [];
    private readonly Dictionary<string, Phrase> groupLabels = [];

    public string Id => id;

    public string Method => method;

    public Units Units => units;

    public IEnumerable<Finding> Rows => rows.Values;

    public IReadOnlyList<Remark> Remarks => remarks;

    /// <summary>The stocks to be judged: none, one, or one for each series or river.</summary>
    public List<Framework> Frameworks { get; } = [];

    /// <summary>Filled from <see cref="Frameworks"/> once the method has run, and before any exhibit is drawn.</summary>
    public List<Judgement> Judgements { get; } = [];

    /// <summary>The fits behind the rows, from which refits start and a self-test simulates.</summary>
    public List<PublishedFit> Fits { get; } = [];

    public Basis Basis { get; set; }

    /// <summary>The last year of data. By default that of the tables read.</summary>
    public int? LastYear { get; set; }

    /// <summary>The first projected year, if there is a projection.</summary>
    public int? FirstProjectedYear { get; set; }

    /// <summary>Whether the method's own checks of convergence passed; null if it has none.</summary>
    public bool? Converged { get; set; }

    /// <summary>The Markov chains that its draws come from, one after the other.</summary>
    public int Chains { get; set; } = 1;

    public Projector? Projector { get; set; }

    public Resampler? Resampler { get; set; }

    /// <summary>A projection's total catch is written in fish, though MSY is a weight.</summary>
    public bool CountsProjectedCatch { get; set; }

    /// <summary>The yearly catch in the stock's unit, where the table's rows cannot simply be added.</summary>
    public Series? TotalCatch { get; set; }

    /// <summary>What an analysis that names this one in <c>from</c>, or a refit of this one, takes from it beyond its rows.</summary>
    public object? Handover { get; set; }

    /// <summary>A value that is NaN gets no row, unless it has an interval.</summary>
    public void Add(Quantity quantity, Uncertain value, string group = "", int? year = null)
    {
        if (value is Stated { Summary: { Estimate: double.NaN, Lower: double.NaN } })
        {
            return;
        }

        rows.Add((quantity.Name, group, year), new(quantity with { Unit = quantity.Unit.For(units) }, group, year, value));
        if (year is not null)
        {
            yearsOf.TryAdd((quantity.Name, group), []);
            yearsOf[(quantity.Name, group)].Add(year.Value);
        }
    }

    public void AddYearly(Quantity quantity, IEnumerable<int> years, IEnumerable<Uncertain> values, string group = "")
    {
        foreach (var (year, value) in years.Zip(values))
        {
            Add(quantity, value, group, year);
        }
    }

    public void AddYearly(Quantity quantity, IEnumerable<int> years, IEnumerable<double> values, string group = "") =>
        AddYearly(quantity, years, values.Select(value => (Uncertain)value), group);

    /// <summary>A row whose group is the category and whose estimate is 1.</summary>
    public void AddCategory(Quantity quantity, Enum category, int? year = null) => Add(quantity with { IsCategory = true }, 1, Spelling.Identifier(category), year);

    /// <summary>Takes another's rows, in place of any that it has under the same keys, and its remarks.</summary>
    public void Absorb(Findings other)
    {
        foreach (var row in other.Rows)
        {
            rows.Remove((row.Quantity.Name, row.Group, row.Year));
            Add(row.Quantity, row.Value, row.Group, row.Year);
        }

        other.remarks.ForEach(Remark);
    }

    public Finding? Find(string name, string group = "", int? year = null) => rows.GetValueOrDefault((name, group, year));

    public Finding? Find(Quantity quantity, string group = "", int? year = null) => Find(quantity.Name, group, year);

    /// <summary>A quantity's rows by year, ascending.</summary>
    public Finding[] Yearly(Quantity quantity, string group = "") =>
        [.. yearsOf.GetValueOrDefault((quantity.Name, group), []).Select(year => rows[(quantity.Name, group, year)])];

    /// <summary>A quantity's yearly estimates.</summary>
    public Series Estimates(Quantity quantity, string group = "")
    {
        var yearly = Yearly(quantity, group);
        return new(group, [.. yearly.Select(row => row.Year!.Value)], [.. yearly.Select(row => row.Estimate)]);
    }

    public string[] Groups(Quantity quantity) => [.. Rows.Where(row => row.Quantity.Name == quantity.Name).Select(row => row.Group).Distinct()];

    /// <summary>Gives the report words for a group that is Weir's identifier and not a user's name.</summary>
    public void LabelGroup(string group, Phrase label) => groupLabels[group] = label;

    public Phrase GroupLabel(string group) => groupLabels.GetValueOrDefault(group) ?? Phrase.Verbatim(group);

    public void Note(Phrase text) => Remark(new(Severity.Note, text));

    public void Warn(Phrase text) => Remark(new(Severity.Warning, text));

    public void Alert(Phrase text) => Remark(new(Severity.Alert, text));

    public void Remark(Remark remark)
    {
        if (!remarks.Contains(remark))
        {
            remarks.Add(remark);
        }
    }

    /// <summary>A figure or table for the report. It is made only if there is a report, after the status and the projection; null shows nothing.</summary>
    public void Show(Func<Exhibit?> exhibit) => exhibits.Add(exhibit);

    public Exhibit[] DrawExhibits() => [.. exhibits.ToArray().Select(exhibit => exhibit()).OfType<Exhibit>()];

    /// <summary>Keeps only the summaries, which frees the draws and the fit.</summary>
    public void Release()
    {
        for (int i = 0; i < rows.Count; i++)
        {
            rows.SetAt(i, rows.GetAt(i).Value with { Value = rows.GetAt(i).Value.Summary });
        }

        for (int i = 0; i < Judgements.Count; i++)
        {
            var (framework, points, _, _) = Judgements[i];
            Judgements[i] = Judgements[i] with
            {
                Framework = framework with { Amend = null, CatchAt = null, DefaultRule = null, Derive = null },
                Points = new(points.Limit?.Summary, points.Upper?.Summary, points.Target?.Summary, points.Removal?.Summary, points.RemovalLower?.Summary),
            };
        }

        exhibits.Clear();
        Fits.Clear();
        Frameworks.Clear();
        (Projector, Resampler, Handover) = (null, null, null);
    }
}
