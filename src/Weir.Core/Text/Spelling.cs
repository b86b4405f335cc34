using System.Text;

namespace Weir.Text;

/// <summary>Compares names as people type them.</summary>
internal static class Spelling
{
    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöùúûüýÿ";
    private const string Plain = "aaaaaaceeeeiiiinooooouuuuyy";

    /// <summary>Lower case and without accents, whether these are composed or combining.</summary>
    public static string Unaccented(string text)
    {
        var plain = new StringBuilder(text.Length);
        foreach (char letter in text.ToLowerInvariant().Replace("œ", "oe").Where(letter => letter is < '\u0300' or > '\u036f'))
        {
            int accent = Accented.IndexOf(letter);
            plain.Append(accent < 0 ? letter : Plain[accent]);
        }

        return plain.ToString();
    }

    /// <summary>Only the letters and digits of <see cref="Unaccented"/>.</summary>
    public static string Fold(string text) => string.Concat(Unaccented(text).Where(char.IsLetterOrDigit));

    /// <summary>A name of the code as the stock file and the results write it: <c>BevertonHolt</c> is <c>beverton-holt</c>.</summary>
    public static string Identifier(Enum value) => System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    /// <summary>The known name nearest to a mistyped one, if any is near enough to be what was meant.</summary>
    public static string? Nearest(string typed, IEnumerable<string> known)
    {
        string folded = Fold(typed.Length > 100 ? typed[..100] : typed);
        return known
            .Select(name => (Name: name, Folded: Fold(name)))
            .Select(entry => (entry.Name, entry.Folded, Distance: EditDistance(folded, entry.Folded)))
            .Where(entry => (Math.Max(folded.Length, entry.Folded.Length) is var longer && entry.Distance <= Math.Max(longer > 1 ? 1 : 0, longer * 2 / 5)) || (folded.Length > 3 && entry.Folded.Contains(folded)))
            .OrderBy(entry => entry.Distance)
            .Select(entry => entry.Name)
            .FirstOrDefault();
    }

    // Levenshtein's distance, with a swap of neighbours as one edit.
    private static int EditDistance(string first, string second)
    {
        int[,] cost = new int[first.Length + 1, second.Length + 1];
        for (int i = 0; i <= first.Length; i++)
        {
            for (int j = 0; j <= second.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (first[i - 1] == second[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[first.Length, second.Length];
    }

    /// <summary>A language's code in ISO 639-1.</summary>
    public static string Code(Language language) => language == Language.French ? "fr" : "en";
}
