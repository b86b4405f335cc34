using Weir.Advice;
using Weir.Stocks;

namespace Weir;

/// <summary>Whether one of the 22 data-limited methods applies to a stock.</summary>
public sealed class MethodAdvice
{
    internal MethodAdvice(string method, IReadOnlyList<string> missing) => (Method, Missing) = (method, missing);

    /// <summary>The method's name.</summary>
    public string Method { get; }

    /// <summary>The keys that it still needs, such as <c>biology.linf</c>.</summary>
    public IReadOnlyList<string> Missing { get; }

    /// <summary>True when it lacks nothing. It may still be refused, or fail, for a reason of its own.</summary>
    public bool Applicable => Missing.Count == 0;
}

/// <summary>A stock's data category, and the methods in the order to try them (Boudreau and Duplisea 2022).</summary>
public sealed class StockAdvice
{
    private readonly Stock stock;

    /// <summary>Advises on a stock. It fits nothing.</summary>
    /// <param name="stock">The stock.</param>
    public StockAdvice(Stock stock)
    {
        this.stock = stock;
        CatchYears = stock.Tables.TryGetValue(Tables.Catch, out var catches) ? Series.Total(catches, "").Runs.Select(run => run.Count).DefaultIfEmpty().Max() : 0;
        IndexYears = stock.Tables.TryGetValue(Tables.Index, out var index) ? Series.Split(index, Columns.Series).Select(series => series.Years.Distinct().Count()).DefaultIfEmpty().Max() : 0;
        Category = (Has(DecisionTrees.Catch), Has(DecisionTrees.Index), Has(DecisionTrees.Lengths)) switch
        {
            (false, _, _) => null,
            (_, true, true) => "A",
            (_, true, false) => "B",
            (_, false, true) => "C",
            _ => "D",
        };
        Methods = [.. DecisionTrees.Order(Category).Select(method => new MethodAdvice(method, [.. MissingFor(method).Distinct().Order(StringComparer.Ordinal)]))];
    }

    /// <summary>"A" to "D", or null without five consecutive years of catch.</summary>
    public string? Category { get; }

    /// <summary>The 22 methods, in order.</summary>
    public IReadOnlyList<MethodAdvice> Methods { get; }

    /// <summary>The longest run of consecutive years of catch.</summary>
    internal int CatchYears { get; }

    /// <summary>The years of the longest index series.</summary>
    internal int IndexYears { get; }

    /// <summary>The outcomes of the first step, after step 0, that the stock answers yes to.</summary>
    internal string[] FirstYes => DecisionTrees.Tree(Category).Skip(1).FirstOrDefault(step => step.Keys.All(Has))?.Outcomes ?? [];

    internal bool Has(string alternatives) => alternatives.Split('|').Any(key => key.Split('.') switch
    {
        ["data", "catch"] => CatchYears >= DecisionTrees.LeastYears,
        ["data", "index"] => IndexYears >= DecisionTrees.LeastYears,
        ["data", var name] => stock.Tables.Values.Any(table => table.Kind.Name == name && table.Numbers(Columns.Count).Any(count => count > 0)),
        ["assumptions", var name] => stock.Section("assumptions").Written.ContainsKey(name) || stock.Analyses.Any(analysis => analysis.Keys.ContainsKey(name)),
        var path => stock.Section(path[0]).Written.ContainsKey(path[1]),
    });

    private IEnumerable<string> MissingFor(string method) => DecisionTrees.Needs(method)
        .Where(key => !Has(key) || (key == DecisionTrees.Catch && CatchYears < DecisionTrees.LongCatchYears && DecisionTrees.NeedLongCatch.Contains(method)))
        .Select(key => key.Split('|')[0]);
}
