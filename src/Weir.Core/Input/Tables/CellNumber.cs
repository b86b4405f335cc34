using System.Globalization;

namespace Weir.Input;

/// <summary>Reads a cell as a number, however its marks are written.</summary>
internal static class CellNumber
{
    private const int Longest = 64;
    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> MissingCodes = new HashSet<string>(
        ["NA", "N/A", "N.A.", "#N/A", "NaN", "NULL", "s.o.", "s. o.", "s.o", "s/o", "n.d.", "n. d.", "n.d", "n/d", "ND", "-", "--", "–", "—", "−", ".", "..", "...", "…"],
        StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    public static bool IsMissing(ReadOnlySpan<char> cell) => cell.IsEmpty || (cell.Length <= 5 && !char.IsAsciiDigit(cell[0]) && MissingCodes.Contains(cell));

    /// <summary>The codes that stand for a missing value where none can be negative.</summary>
    public static bool IsMissingCode(double value) => value is -99 or -999 or -9999;

    public static bool IsNumber(ReadOnlySpan<char> cell) => (Parse(cell, '.') ?? Parse(cell, ',')) is not null;

    /// <summary>Two numbers with a dash between them, as in <c>10-12</c>.</summary>
    public static bool IsRange(string cell) => cell.Split('-', '–') is [var low, var high] && IsNumber(low.Trim()) && IsNumber(high.Trim());

    /// <summary>Null unless it is a finite number with this decimal mark, any thousands being set off in threes by one other mark.</summary>
    public static double? Parse(ReadOnlySpan<char> cell, char decimalMark)
    {
        if (cell is [Sheet.NumberMark, .. var typed])
        {
            return double.TryParse(typed, NumberStyles.Float, CultureInfo.InvariantCulture, out double held) && double.IsFinite(held) ? held : null;
        }

        // Excel writes ="12" and '12 to keep a number as text.
        cell = cell is ['=', '"', .. var inner, '"'] ? inner : cell is ['\'', .. var rest] ? rest : cell;
        if (cell.IsEmpty || cell.Length > Longest)
        {
            return null;
        }

        Span<char> plain = stackalloc char[Longest];
        int length = 0, digits = 0;
        char grouping = default;
        bool whole = true;
        foreach (char letter in cell)
        {
            char mark = char.IsWhiteSpace(letter) && letter != '\t' ? ' ' : letter;
            if (whole && mark != decimalMark && mark is ',' or '.' or ' ' or '\'' or '’')
            {
                bool first = grouping == default;
                if (first ? digits is < 1 or > 3 || plain[length - digits] == '0' : digits != 3 || mark != grouping)
                {
                    return null;
                }

                (grouping, digits) = (mark, 0);
            }
            else if (char.IsAsciiDigit(mark))
            {
                (plain[length++], digits) = (mark, digits + (whole ? 1 : 0));
            }
            else if (mark == decimalMark || mark is 'e' or 'E' or '+' or '-' or '−' or '–')
            {
                whole &= length == 0 && mark != decimalMark;
                plain[length++] = mark == decimalMark ? '.' : mark is '−' or '–' ? '-' : mark;
            }
            else if (mark != ' ' || grouping != ' ')
            {
                return null;
            }
        }

        const NumberStyles Styles = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return (grouping == default || digits == 3) && double.TryParse(plain[..length], Styles, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;
    }
}
