using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods;

/// <summary>The shared keys that a method can honour. Any other is an error.</summary>
[Flags]
internal enum Abilities
{
    None = 0,

    /// <summary><c>series</c>.</summary>
    Series = 1,

    /// <summary><c>reference_points</c>: it adds a <see cref="Framework"/>.</summary>
    ReferencePoints = 2,

    /// <summary><c>removal_lower</c> among the reference points.</summary>
    RemovalBand = 4,

    /// <summary><c>harvest_rule</c>: its framework has a measure of the stock.</summary>
    HarvestRule = 8,

    /// <summary><c>projection</c>: it sets <see cref="Findings.Projector"/>.</summary>
    Projection = 16,

    /// <summary>A projection's <c>catch</c> by fleet.</summary>
    ProjectionByFleet = 32,

    /// <summary><c>retrospective</c>: it is <see cref="IPeelable"/>.</summary>
    Retrospective = 64,

    /// <summary><c>profile</c>: it reports <c>nll</c>.</summary>
    Profile = 128,

    /// <summary><c>self_test</c>: it has a likelihood to simulate from.</summary>
    SelfTest = 256,

    Status = ReferencePoints | HarvestRule,
}

/// <summary>
/// A method's one declaration, from which come validation, <c>weir methods</c>, the reference pages and the schema.
/// <paramref name="prepare"/> reads and checks the inputs, refusing what is wrong, and fits nothing.
/// </summary>
internal sealed class Method(string name, Func<Inputs, IAnalysis> prepare)
{
    public string Name => name;

    public required Phrase Title { get; init; }

    /// <summary>What it yields, in a sentence.</summary>
    public required Phrase Summary { get; init; }

    public required IReadOnlyList<Phrase> Assumptions { get; init; }

    /// <summary>What every result of it must be read with. The first stands on the report's first screen when the method leads.</summary>
    public required IReadOnlyList<Phrase> Limits { get; init; }

    public required string Citation { get; init; }

    /// <summary>All that it can report, but for the rows that the shared keys add.</summary>
    public required IReadOnlyList<Quantity> Quantities { get; init; }

    public IReadOnlyList<TableKind> RequiredTables { get; init; } = [];

    public IReadOnlyList<TableKind> OptionalTables { get; init; } = [];

    public IReadOnlyList<Option> RequiredBiology { get; init; } = [];

    public IReadOnlyList<Option> OptionalBiology { get; init; } = [];

    public IReadOnlyList<Option> Options { get; init; } = [];

    /// <summary>An option, a list of tables that each have a <c>name</c>, which the file also takes as a section: an analysis's entries change the file's by name.</summary>
    public Option? Section { get; init; }

    /// <summary>The methods that <c>from</c> may name; <see cref="AnyMethod"/> for all.</summary>
    public IReadOnlyList<string> TakesFrom { get; init; } = [];

    /// <summary>Those methods, and <c>natural-mortality</c> for any method that reads M.</summary>
    public IReadOnlyList<string> Sources =>
        TakesFrom != AnyMethod && RequiredBiology.Concat(OptionalBiology).Contains(Biology.NaturalMortality) ? [.. TakesFrom.Union([Supporting.NaturalMortality.Name])] : TakesFrom;

    public Abilities Abilities { get; init; }

    public Basis Basis { get; init; }

    public static IReadOnlyList<string> AnyMethod { get; } = ["*"];

    /// <summary>Its own options, and the shared keys that it honours.</summary>
    public IEnumerable<Option> Keys => Options.Concat(new Option?[]
    {
        RequiredTables.Concat(OptionalTables).Any(table => table.Time is not null) || TakesFrom.Count > 0 ? AnalysisKeys.Years : null,
        Can(Abilities.Series) ? AnalysisKeys.Series : null,
        Sources.Count > 0 ? AnalysisKeys.From : null,
        Can(Abilities.ReferencePoints) ? AnalysisKeys.ReferencePoints : null,
        Can(Abilities.HarvestRule) ? AnalysisKeys.HarvestRule : null,
        Can(Abilities.Projection) ? AnalysisKeys.Projection : null,
        Can(Abilities.Retrospective) ? AnalysisKeys.Retrospective : null,
        Can(Abilities.Profile) ? AnalysisKeys.Profile : null,
        Can(Abilities.SelfTest) ? AnalysisKeys.SelfTest : null,
    }.OfType<Option>());

    public bool Can(Abilities ability) => Abilities.HasFlag(ability);

    public bool Reports(string quantity) => Quantities.Any(declared => declared.Covers(quantity));

    public IAnalysis Prepare(Inputs inputs) => prepare(inputs);
}

/// <summary>An analysis whose inputs have been read and checked.</summary>
internal interface IAnalysis
{
    /// <summary>Throws <see cref="AnalysisFailedException"/> if it reaches no result.</summary>
    void Run(Findings findings);
}

/// <summary>An analysis that can be run again without its last years.</summary>
internal interface IPeelable : IAnalysis
{
    /// <summary>The yearly quantities that get a Mohn's rho.</summary>
    IReadOnlyList<Quantity> Compared { get; }

    /// <summary>The last year of a table that a peel keeps, given the full fit's last year.</summary>
    int LastYearKept(TableKind table, int lastYear, int peel) => lastYear - peel;

    /// <summary>The values that are compared.</summary>
    Series PathOf(Findings fit, Quantity quantity) => fit.Estimates(quantity);

    /// <summary>Adds what else the method learns from its peels. Peel k is at k − 1, and is null if it failed.</summary>
    void Review(Findings full, IReadOnlyList<Findings?> peels)
    {
    }
}

/// <summary>The methods of one page of the manual.</summary>
internal sealed record Family(string Name, Phrase Title, params IReadOnlyList<Method> Methods);
