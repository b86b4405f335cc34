using Weir.Inference;
using Weir.Stocks;

namespace Weir.Methods.AgeStructured;

internal enum CurveForm
{
    Flat,
    Logistic,
    Ascending,
    Dome,
}

internal enum IndexMeasure
{
    Biomass,
    Numbers,
    Ssb,
    Spawners,
}

/// <summary>A parameter and where it is written. Sexes and fleets that share a parameter have the same term.</summary>
/// <param name="Key">Its key.</param>
/// <param name="Group">Empty, <c>male</c>, <c>river</c> or <c>river.male</c>.</param>
/// <param name="Value">Its value, prior or start.</param>
internal sealed record Term(Option Key, string Group, Parameter Value)
{
    public string Path => Join(Group, Key.Name);

    /// <summary>Its value, or where its search begins.</summary>
    public double Initial => Value.Fixed ?? Value.Start ?? Value.Typical;

    public static string Join(string outer, string inner) => outer.Length == 0 ? inner : $"{outer}.{inner}";
}

/// <summary>A selectivity curve: the terms of each sex that some fleet takes with it.</summary>
internal sealed record Curve(CurveForm Form, IReadOnlyDictionary<(Sex Sex, Option Key), Term> Terms);

/// <summary>A fleet's index. Its log SE is 0 where the table has none.</summary>
internal sealed record FleetIndex(Series Series, IndexMeasure Measure, Term? Q, Term Sigma);

/// <summary>A fishery or a survey.</summary>
/// <param name="Name">Empty for the rows of tables that name no fleet.</param>
/// <param name="Sex">The only sex that it takes.</param>
/// <param name="Ages">The youngest and oldest that it takes.</param>
/// <param name="Month">When it samples; null for all year.</param>
internal sealed record Fleet(string Name, Sex? Sex, int[] Ages, double? Month)
{
    /// <summary>Removals in each year of the model; null for a survey.</summary>
    public double[]? Catches { get; init; }

    public string CatchUnit { get; init; } = "";

    /// <summary>Null if nothing depends on it.</summary>
    public Curve? Curve { get; init; }

    public FleetIndex? Index { get; init; }

    public IReadOnlyList<Composition> Samples { get; init; } = [];

    public bool CountsFish => CatchUnit == Units.Numbers;

    public Phrase Label => Name.Length > 0 ? Phrase.Verbatim(Name) : AgeReportText.Unnamed;

    public bool Takes(Sex sex) => Sex is null || Sex == sex;
}
