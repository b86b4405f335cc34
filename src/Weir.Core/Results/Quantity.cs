using Weir.Stocks;

namespace Weir.Results;

/// <summary>A unit. <c>[catch]</c>, <c>[length]</c> and <c>[weight]</c> in it stand for the stock's own.</summary>
internal sealed record Unit(string Symbol, Phrase Label)
{
    public static Unit None { get; } = new("", Phrase.Empty);

    /// <summary>Catch, and so biomass.</summary>
    public static Unit Catch { get; } = new("[catch]", Phrase.Verbatim("[catch]"));

    public static Unit Length { get; } = new("[length]", Phrase.Verbatim("[length]"));

    public static Unit Weight { get; } = new("[weight]", Phrase.Verbatim("[weight]"));

    public static Unit Percent { get; } = new("%", Phrase.Verbatim("%"));

    public static Unit PerYear { get; } = new("1/year", QuantityText.PerYear);

    public static Unit Years { get; } = new("years", QuantityText.Years);

    public static Unit Fish { get; } = new("fish", QuantityText.Fish);

    public static Unit Index { get; } = new("index", QuantityText.IndexUnits);

    public Unit For(Units units)
    {
        string Fill(string text, string catchUnit) => text.Replace("[catch]", catchUnit).Replace("[length]", units.Length).Replace("[weight]", units.Weight);
        return !Symbol.Contains('[')
            ? this
            : new(Fill(Symbol, units.Catch), Phrase.Each(language => Fill(Label.In(language), units.CatchIsWeight ? units.Catch : QuantityText.Numbers.In(language))));
    }
}

/// <summary>
/// Something that a method reports. A name with a part in angle brackets, such as <c>change_&lt;series&gt;</c>, declares a family
/// of names, whose members come from <see cref="For"/>. Labels start in lower case.
/// </summary>
internal sealed record Quantity(string Name, Phrase Label, Unit Unit)
{
    public Quantity(string name, Phrase label)
        : this(name, label, Unit.None)
    {
    }

    /// <summary>As the subject of a status sentence, with its article in French.</summary>
    public Phrase Subject { get => field ?? QuantityText.ValueOf(Label); init; }

    /// <summary>Its rows say a category by their group, and their estimate means nothing.</summary>
    public bool IsCategory { get; init; }

    public Quantity For(string part, Phrase? label = null) =>
        this with { Name = Name[..Name.IndexOf('<')] + part + Name[(Name.IndexOf('>') + 1)..], Label = label ?? Label };

    public bool Covers(string name) => Name.IndexOf('<') is >= 0 and var open
        ? name.StartsWith(Name[..open], StringComparison.Ordinal) && name.EndsWith(Name[(Name.IndexOf('>') + 1)..], StringComparison.Ordinal)
        : Name == name;
}
