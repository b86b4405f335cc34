using System.Text.RegularExpressions;
using Weir.Stocks;

namespace Weir.Input;

/// <summary>What people type in a stock file that TOML does not allow.</summary>
internal static partial class TomlSlips
{
    /// <summary>In a path to a table, a backslash separates folders: "data\new.csv" holds no line break.</summary>
    public static string WithLiteralPaths(string text) =>
        QuotedText().Replace(text, match => match.Value.Contains('\\') && TablePath().IsMatch(match.Value) ? Backslashes().Replace(match.Value, run => run.Index == 1 && run.Length > 1 ? "//" : "/") : match.Value);

    /// <summary>The first line at which brackets nest past the limit. The parser recurses, so this is tested before it runs.</summary>
    public static int? LineNestedTooDeeply(string text)
    {
        int depth = 0, line = 1;
        foreach (char letter in TextOrComment().Replace(text, match => new string('\n', match.ValueSpan.Count('\n'))))
        {
            line += letter == '\n' ? 1 : 0;
            depth = Math.Max(0, depth + (letter is '[' or '{' ? 1 : letter is ']' or '}' ? -1 : 0));
            if (depth > InputLimits.Nesting)
            {
                return line;
            }
        }

        return null;
    }

    /// <summary>The likely cause of a line that does not parse.</summary>
    public static Phrase? Explain(string line)
    {
        string code = TextOrComment().Replace(line, match => match.Value[0] == '#' ? "" : "\"\"");
        return code.Any("“”„‘’«»".Contains) ? InputText.CurlyQuote
            : code.AsSpan().ContainsAny("\u00a0\u202f\u2009") ? InputText.NoBreakSpace
            : code.AsSpan().ContainsAny("−–") ? InputText.TypographicMinus
            : DecimalComma().Match(code) is { Success: true } comma ? InputText.DecimalCommaInToml(comma.Groups[1].Value, comma.Groups[1].Value.Replace(',', '.'))
            : BarePoint().Match(code) is { Success: true, Value: var point } ? InputText.BareDecimalPoint(point, point[0] == '.' ? "0" + point : point + "0")
            : SpacedNumber().Match(code) is { Success: true } spaced ? InputText.SpacesInNumber(spaced.Groups[1].Value, spaced.Groups[1].Value.Replace(" ", ""))
            : BareText().Match(code) is { Success: true } bare && bare.Groups[1].Value.Trim() is not ("true" or "false" or "inf" or "nan") and var word ? InputText.UnquotedText(word)
            : null;
    }

    [GeneratedRegex("\"[^\"\\n]*\"")]
    private static partial Regex QuotedText();

    [GeneratedRegex("\\.(csv|tsv|txt|xlsx|xlsm|xls|dat)\"$", RegexOptions.IgnoreCase)]
    private static partial Regex TablePath();

    [GeneratedRegex("\\\\+(?![uU][0-9A-Fa-f]{4})")]
    private static partial Regex Backslashes();

    [GeneratedRegex("\"\"\"[\\s\\S]*?(?:\"\"\"|\\z)|'''[\\s\\S]*?(?:'''|\\z)|\"(?>[^\"\\\\\\n]|\\\\.)*\"?|'[^'\\n]*'?|#.*")]
    private static partial Regex TextOrComment();

    [GeneratedRegex("=\\s*(-?\\d+,\\d+)")]
    private static partial Regex DecimalComma();

    [GeneratedRegex("(?<=[=\\[,]\\s*-?)(?:\\.\\d+|\\d+\\.(?![\\w.]))")]
    private static partial Regex BarePoint();

    [GeneratedRegex("=\\s*(\\d+(?: \\d{3})+)")]
    private static partial Regex SpacedNumber();

    [GeneratedRegex("=\\s*(\\p{L}[^,}\\]=\"]*)")]
    private static partial Regex BareText();
}
