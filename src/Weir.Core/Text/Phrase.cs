namespace Weir;

/// <summary>The languages that Weir writes.</summary>
public enum Language
{
    /// <summary>English.</summary>
    English,

    /// <summary>French.</summary>
    French,
}

/// <summary>A message or label in both languages, as plain text. It is for people: its wording may change in any version.</summary>
public sealed record Phrase
{
    internal Phrase(string english, string french) => (English, French) = (english, french);

    /// <summary>The English text.</summary>
    public string English { get; }

    /// <summary>The French text.</summary>
    public string French { get; }

    internal static Phrase Empty { get; } = new("", "");

    /// <summary>The text in one language.</summary>
    public string In(Language language) => language == Language.French ? French : English;

    /// <summary>The English text.</summary>
    public override string ToString() => English;

    /// <summary>A user's own text, or a symbol: never translated.</summary>
    internal static Phrase Verbatim(string text) => new(text, text);

    internal static Phrase Each(Func<Language, string> write) => new(write(Language.English), write(Language.French));

    internal static Phrase Join(string separator, IEnumerable<Phrase> parts)
    {
        Phrase[] kept = [.. parts.Where(part => part.English.Length > 0)];
        return Each(language => string.Join(separator, kept.Select(part => part.In(language))));
    }

    /// <summary>Sentences, one after the other.</summary>
    internal Phrase Then(Phrase? next) => next is null ? this : Join(" ", [this, next]);

    /// <summary>A Greek letter, or the ln of a logarithm, is a symbol and keeps its case.</summary>
    internal Phrase Capitalized() => Each(language => In(language) switch
    {
        [] or [>= 'α' and <= 'ω', ..] or ['l', 'n', ' ' or '(', ..] => In(language),
        [var first, .. var rest] => char.ToUpperInvariant(first) + rest,
    });
}
