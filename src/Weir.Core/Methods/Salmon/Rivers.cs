using Weir.Stocks;

namespace Weir.Methods.Salmon;

/// <summary>One river's spawners and recruits, by ascending cohort: what a reconstruction or a simulation hands over. The river may have no name.</summary>
internal sealed record RiverRecruits(string River, int[] Years, double[] Spawners, double[] Recruits)
{
    /// <summary>The wetted area in m², where it is known.</summary>
    public double? Area { get; init; }

    public int Count => Years.Length;
}

/// <summary>What a stock-recruit fit hands over, to be carried to rivers that have only a limit.</summary>
internal sealed record RiverRatios(double Upper, double Target, double Removal);

/// <summary>The table <c>rivers</c>, by name. Names match exactly, and the table's reader refuses a repeat.</summary>
internal sealed class Rivers(Table? table)
{
    /// <summary>Densities are per 100 m².</summary>
    public const double AreaUnit = 100;

    /// <summary>A table of more rivers than this is the first thing in a report.</summary>
    public const int Few = 4;

    private readonly OrderedDictionary<string, Row> rows = new((table?.Rows ?? []).Select(row => KeyValuePair.Create(row.Text(Columns.Group), row)));

    public IReadOnlyList<string> Names => rows.Keys;

    public Row this[string name] => rows[name];

    /// <summary>The listed river of that name. Data that name no river belong to the only one listed.</summary>
    public string? Match(string name) => rows.ContainsKey(name) ? name : name.Length == 0 && rows.Count == 1 ? Names[0] : null;

    public double? AreaOf(string name) => Match(name) is { } listed ? Positive(listed, Columns.WettedArea) : null;

    public double? Positive(string name, Column column) => rows[name].Find(column) is var value && value <= 0 ? throw rows[name].Refusal(column, SalmonText.NotPositive(name, column.Name)) : value;

    public Phrase NotListed(string name) => name.Length == 0 ? SalmonText.UnnamedRiver : SalmonText.NotListed(name).Then(InputText.Suggestion(name, Names));

    /// <summary>Why a river has no area, placed at its row if it has one.</summary>
    public InputException NoArea(string name, Inputs inputs) =>
        Match(name) is { } listed ? rows[listed].Refusal(Columns.WettedArea, SalmonText.NoArea(listed))
        : table is null ? inputs.Refusal(SalmonText.NeedsAreas)
        : new(table.Place, NotListed(name));
}
