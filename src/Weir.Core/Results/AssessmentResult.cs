using Weir.Results;
using Weir.Stocks;

namespace Weir;

/// <summary>A row of estimates.csv. A number that is not known is null.</summary>
public sealed record Estimate
{
    internal Estimate()
    {
    }

    /// <summary>The quantity's name, such as <c>b_msy</c>.</summary>
    public string Quantity { get; internal init; } = "";

    /// <summary>The fleet, series, river, sex or age; empty where none applies.</summary>
    public string Group { get; internal init; } = "";

    /// <summary>Null for a quantity that has no year.</summary>
    public int? Year { get; internal init; }

    /// <summary>The maximum-likelihood estimate, or the median of the draws.</summary>
    public double? Value { get; internal init; }

    /// <summary>The standard error, or the SD of the draws.</summary>
    public double? StandardError { get; internal init; }

    /// <summary>The lower end of the 95% interval.</summary>
    public double? Lower { get; internal init; }

    /// <summary>The upper end of the 95% interval.</summary>
    public double? Upper { get; internal init; }

    /// <summary>Empty for a pure number.</summary>
    public string Unit { get; internal init; } = "";

    internal static Estimate From(Finding row)
    {
        static double? Known(double value) => double.IsFinite(value) ? value : null;
        var summary = row.Summary;
        return new()
        {
            Quantity = row.Quantity.Name,
            Group = row.Group,
            Year = row.Year,
            Value = Known(summary.Estimate),
            StandardError = Known(summary.StandardError),
            Lower = Known(summary.Lower),
            Upper = Known(summary.Upper),
            Unit = row.Quantity.Unit.Symbol,
        };
    }
}

/// <summary>The outcome of one analysis.</summary>
public sealed class AnalysisResult
{
    internal AnalysisResult()
    {
    }

    /// <summary>The analysis's id.</summary>
    public string Id { get; internal init; } = "";

    /// <summary>The method's name.</summary>
    public string Method { get; internal init; } = "";

    /// <summary>Why the analysis failed and what to try; null if it succeeded.</summary>
    public Phrase? Failure { get; internal init; }

    /// <summary>Every number.</summary>
    public IReadOnlyList<Estimate> Estimates { get; internal init; } = [];

    /// <summary>The status by group and year.</summary>
    public IReadOnlyList<Status> Statuses { get; internal init; } = [];

    /// <summary>What to know before relying on the numbers.</summary>
    public IReadOnlyList<Phrase> Warnings { get; internal init; } = [];

    /// <summary>What was done, and the standing limits of the method.</summary>
    public IReadOnlyList<Phrase> Notes { get; internal init; } = [];

    /// <summary>The settings used, defaults included.</summary>
    internal SettingTable Settings { get; init; } = [];

    /// <summary>What the report needs; null for a failed analysis, and for results read back from a folder.</summary>
    internal Findings? Findings { get; init; }

    internal Analysis? Analysis { get; init; }

    internal IReadOnlyList<Exhibit> Exhibits { get; init; } = [];

    /// <summary>The draws by variable, if they were to be saved.</summary>
    internal SavedDraws? Draws { get; init; }

    /// <summary>One estimate, or null if there is none.</summary>
    /// <param name="quantity">The quantity's name.</param>
    /// <param name="group">Its group, if it has one.</param>
    /// <param name="year">Its year, if it has one.</param>
    public Estimate? Find(string quantity, string group = "", int? year = null) =>
        Estimates.FirstOrDefault(estimate => estimate.Quantity == quantity && estimate.Group == group && estimate.Year == year);
}

/// <summary>The outcome of a stock's analyses.</summary>
public sealed class AssessmentResult
{
    internal AssessmentResult()
    {
    }

    /// <summary>The stock's name.</summary>
    public string StockName { get; internal init; } = "";

    /// <summary>The version of Weir that made it.</summary>
    public string Version { get; internal init; } = CurrentVersion;

    /// <summary>The seed of every random draw.</summary>
    public long Seed { get; internal init; }

    /// <summary>The SHA-256 of each input file.</summary>
    public IReadOnlyDictionary<string, string> Checksums { get; internal init; } = new Dictionary<string, string>();

    /// <summary>In the stock file's order.</summary>
    public IReadOnlyList<AnalysisResult> Analyses { get; internal init; } = [];

    /// <summary>The analysis that the summary speaks for; null if none gives a zone.</summary>
    public AnalysisResult? Lead { get; internal init; }

    /// <summary>Warnings about the input, and about what was left out.</summary>
    public IReadOnlyList<Phrase> Warnings { get; internal init; } = [];

    internal static string CurrentVersion => typeof(AssessmentResult).Assembly.GetName().Version!.ToString(3);

    /// <summary>Null for results read back from a folder.</summary>
    internal Stock? Stock { get; init; }

    /// <summary>The threads that the run was allowed, which also draw its figures and write its files.</summary>
    internal int Threads { get; init; } = 1;

    /// <summary>Whether figures were drawn, so that a report can be written.</summary>
    internal bool HasReport { get; init; }
}

/// <summary>Draws in order of chain, each chain of the same length.</summary>
internal sealed record SavedDraws(int Chains, IReadOnlyList<(string Name, double[] Values)> Variables);
