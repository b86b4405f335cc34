using System.Runtime.CompilerServices;

namespace Weir.Text;

/// <summary>Builds phrases. Only the classes of this folder call <see cref="Say"/>.</summary>
internal static class Wording
{
    /// <summary>
    /// A phrase whose holes are written in each language's own way. A double takes three or four digits, or a format of
    /// <see cref="Numerals.Format"/>; an int is bare, as a year is, or grouped with <c>:N</c>; a string is quoted with
    /// <c>:q</c>; a list of years is shortened to ranges; any other list is joined with "and", or with <c>:or</c>.
    /// </summary>
    public static Phrase Say(Sentence<InEnglish> english, Sentence<InFrench> french) => new(english.ToString(), french.ToString());
}

internal interface ILanguage
{
    static abstract Language Language { get; }
}

internal readonly struct InEnglish : ILanguage
{
    public static Language Language => Language.English;
}

internal readonly struct InFrench : ILanguage
{
    public static Language Language => Language.French;
}

/// <summary>One language's side of a phrase. French gets its no-break spaces here, so that sources need none.</summary>
[InterpolatedStringHandler]
internal readonly struct Sentence<T>(int literalLength, int formattedCount)
    where T : ILanguage
{
    private const int LongestList = 12;
    private readonly List<string?> text = new((2 * formattedCount) + Math.Sign(literalLength));

    private static bool IsFrench => T.Language == Language.French;

    public static implicit operator Sentence<T>(string literal)
    {
        var sentence = new Sentence<T>(literal.Length, 0);
        sentence.AppendLiteral(literal);
        return sentence;
    }

    public void AppendLiteral(string literal) => text.Add(IsFrench
        ? literal.Replace(" :", "\u00a0:").Replace(" %", "\u00a0%").Replace("« ", "«\u00a0").Replace(" »", "\u00a0»")
        : literal);

    public void AppendFormatted(Phrase? phrase) => text.Add(phrase?.In(T.Language));

    public void AppendFormatted(double value, string? format = null) => text.Add(Numerals.Format(value, T.Language, format));

    public void AppendFormatted(int value, string? format = null) => text.Add(Numerals.Format(value, T.Language, format is null ? "plain" : "F0"));

    public void AppendFormatted(string? value, string? format = null) => text.Add(format is null ? value : Quote(value));

    public void AppendFormatted(IEnumerable<string> values, string? format = null) => AppendList([.. values.Select(Quote)], format);

    public void AppendFormatted(IEnumerable<Phrase> values, string? format = null) => AppendList([.. values.Select(value => value.In(T.Language))], format);

    public void AppendFormatted(IEnumerable<int> years)
    {
        int[] sorted = [.. years.Distinct().Order()];
        var runs = sorted.Select((year, position) => (Year: year, Run: year - position)).GroupBy(entry => entry.Run, entry => entry.Year);
        AppendList([.. runs.Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}–{run.Last()}")], null);
    }

    public override string ToString() => text is [{ } only] ? only : string.Concat(text);

    private static string Quote(string? value)
    {
        string shown = value is { Length: > 80 } ? value[..77] + "..." : value ?? "";
        return IsFrench ? $"«\u00a0{shown}\u00a0»" : $"\"{shown}\"";
    }

    private void AppendList(List<string> items, string? format)
    {
        if (items.Count > LongestList + 1 && format != "all")
        {
            int others = items.Count - LongestList;
            items = [.. items.Take(LongestList), IsFrench ? $"{others} autres" : $"{others} others"];
        }

        string last = (format == "or", IsFrench) switch { (true, true) => " ou ", (true, false) => " or ", (false, true) => " et ", _ => " and " };
        text.Add(items.Count < 2 ? string.Concat(items) : string.Join(", ", items[..^1]) + last + items[^1]);
    }
}
