using System.Text.RegularExpressions;
using Weir.Stocks;

namespace Weir.Input;

/// <summary>A column's header, or the name of a sheet or file, compared whatever its case, accents, spaces or unit.</summary>
internal sealed partial class Header
{
    private static readonly Dictionary<string, string> Units = "t:t ton:t tons:t tonne:t tonnes:t mt:t kg:kg kgs:kg g:g kt:kt lb:lb lbs:lb mm:mm cm:cm m2:m2 yr:years years:years ans:years"
        .Split(' ').Select(pair => pair.Split(':')).ToDictionary(pair => pair[0], pair => pair[1]);

    private static readonly string[] TotalWords = ["total", "totals", "totale", "totales", "totaux", "tot", "sum", "somme", "all", "tous", "toutes", "ensemble"];
    private static readonly string[] ErrorWords = ["se", "sd", "cv", "var", "variance", "error", "erreur", "lower", "upper", "lcl", "ucl", "ic", "ci", "min", "max", "unit", "units", "unite", "effort", "rate", "taux"];
    private readonly string[] words;
    private readonly string whole, bare;

    public Header(int position, string text)
    {
        (Position, Text) = (position, text);
        text = text.Length > 200 ? text[..200] : text;
        string outside = Bracketed().Replace(text, " ");
        words = WordsOf(outside);
        whole = Spelling.Fold(text);
        string[] qualifiers = [.. Bracketed().Matches(text).SelectMany(match => WordsOf(match.Value))];
        int kept = words.Length > 1 && Units.ContainsKey(words[^1]) ? words.Length - (words is [_, .., "in" or "en", _] ? 2 : 1) : words.Length;
        bare = string.Concat(words[..kept]);
        Unit = qualifiers.Concat(words[kept..]).Select(word => Units.GetValueOrDefault(word)).LastOrDefault(unit => unit is not null);
        InThousands = qualifiers.Concat(words).Any(word => word is "000" or "1000" or "thousand" or "thousands" or "milliers" or "millions") && words.Any(word => char.IsLetter(word[0]));
        if (NumberInside().Match(text) is { Success: true } match)
        {
            (Number, Stem) = (match.Groups[2].Value, Spelling.Fold(match.Groups[1].Value + match.Groups[3].Value));
        }
    }

    public int Position { get; }

    public string Text { get; }

    /// <summary>The unit that it names, by its symbol.</summary>
    public string? Unit { get; }

    public bool InThousands { get; }

    /// <summary>The one number in it, as in <c>X1991</c>, <c>age 10+</c> or <c>2019-20</c>.</summary>
    public string? Number { get; }

    /// <summary>What stands around that number.</summary>
    public string Stem { get; } = "";

    public bool SaysTotal => words.Any(TotalWords.Contains);

    /// <summary>Whether it heads a measure of error, or something else that is about a quantity without being it.</summary>
    public bool SaysError => words.Any(ErrorWords.Contains);

    public bool Is(IEnumerable<string> names) => names.Contains(whole) || names.Contains(bare);

    /// <summary>Whether one of its words is one of the names, as in <c>Total landings 4T</c>. Short names do not count.</summary>
    public bool Mentions(IEnumerable<string> names) => words.Any(word => (word.Length >= 4 || word is "pue" or "age") && names.Contains(word));

    /// <summary>A long name also counts inside a word, as in <c>PUEsurvey</c>.</summary>
    public bool Names(TableKind kind) => Is(kind.Names) || Mentions(kind.Names) || kind.Names.Any(name => name.Length >= 6 && whole.Contains(name, StringComparison.Ordinal));

    /// <summary>The header that a user's setting names: as typed, or else the only one that folds to it.</summary>
    public static Header? Named(IEnumerable<Header> headers, string name) =>
        (headers.Where(header => header.Text == name.Trim()).ToArray() is [_, ..] same ? same : [.. headers.Where(header => header.Is([Spelling.Fold(name)]))]) is [var only] ? only : null;

    private static string[] WordsOf(string text) => [.. Word().Matches(text).Select(match => Spelling.Fold(match.Value)).Where(word => word.Length > 0)];

    [GeneratedRegex("\\([^)]*\\)|\\[[^\\]]*\\]")]
    private static partial Regex Bracketed();

    [GeneratedRegex("m[2²]\\b|\\p{Lu}?[\\p{Ll}\\p{M}]+|[\\p{Lu}\\p{M}]+(?!\\p{Ll})|[0-9]+")]
    private static partial Regex Word();

    [GeneratedRegex("\\A([^0-9]*)([0-9]{4} ?[-–/] ?[0-9]{2,4}|[0-9]+(?:[.,][0-9]+)?)([^0-9]*)\\z")]
    private static partial Regex NumberInside();
}
