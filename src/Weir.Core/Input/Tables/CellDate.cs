using System.Globalization;
using System.Text.RegularExpressions;

namespace Weir.Input;

internal enum DateOrder
{
    DayFirst,
    MonthFirst,
}

/// <summary>Reads a cell as a year, a month or a date.</summary>
internal static partial class CellDate
{
    private static readonly string[] Months =
    [
        "january janvier", "february fevrier", "march mars", "april avril", "may mai", "june juin", "july juillet", "august aout", "september septembre", "october octobre",
        "november novembre", "december decembre",
    ];

    /// <summary>2019, 2019.0, a season such as 2019-20, which counts as its first year, or a date that starts with its year.</summary>
    public static int? YearOf(ReadOnlySpan<char> cell)
    {
        if (cell.Length <= 4 && int.TryParse(cell, NumberStyles.None, CultureInfo.InvariantCulture, out int plain))
        {
            return plain;
        }

        foreach (char mark in ".,")
        {
            if (CellNumber.Parse(cell, mark) is { } number && double.IsInteger(number) && number is >= 0 and <= 9999)
            {
                return (int)number;
            }
        }

        string text = cell.TrimStart(Sheet.DateMark).ToString();
        return Season().Match(text) is { Success: true } season && Whole(season.Groups[1].Value) is var first && Whole(season.Groups[2].Value) is var second
            && (second == first + 1 || second == (first + 1) % 100 || (second is >= 1 and <= 12 && season.Groups[2].Length == 2)) ? first
            : text.Length >= 8 && text.Take(4).All(char.IsAsciiDigit) && !char.IsAsciiDigit(text[4]) && !CellNumber.IsNumber(text) ? Parse(text, DateOrder.DayFirst)?.Year
            : null;
    }

    /// <summary>A month's name, or its first three or more letters, in either language.</summary>
    public static int? MonthOf(string name) =>
        Spelling.Fold(name) is { Length: >= 3 } start && Months.Index().Where(month => month.Item.Split(' ').Any(word => word.StartsWith(start, StringComparison.Ordinal))).ToArray() is [var only] ? only.Index + 1 : null;

    public static bool IsDate(string cell) => (Parse(cell, DateOrder.DayFirst) ?? Parse(cell, DateOrder.MonthFirst)) is not null;

    /// <summary>The order matters only where the day and the month are both numbers, before the year. A bare number is Excel's count of days, or yyyymmdd.</summary>
    public static DateOnly? Parse(string cell, DateOrder order)
    {
        cell = cell.TrimStart(Sheet.DateMark, Sheet.NumberMark);
        if (CellNumber.Parse(cell, '.') is { } number)
        {
            return number is >= 10_000 and < 80_000 ? DateOnly.FromDateTime(DateTime.FromOADate(number))
                : number is >= 1e7 and < 1e8 ? Valid((int)number / 10_000, (int)number / 100 % 100, (int)number % 100)
                : null;
        }

        if (cell.Length > 60 || Parts().Matches(TimeOfDay().Replace(cell, "")).Select(match => match.Groups[1].Value).ToArray() is not [var a, var b, var c])
        {
            return null;
        }

        var (year, month, day) = a.Length == 4 && char.IsAsciiDigit(a[0]) ? (a, b, c)
            : !char.IsAsciiDigit(a[0]) || (char.IsAsciiDigit(b[0]) && order == DateOrder.MonthFirst) ? (c, a, b)
            : (c, b, a);
        return year.Length is 2 or 4 ? Valid(Whole(year) + (year.Length == 4 ? 0 : Whole(year) < 50 ? 2000 : 1900), MonthOf(month) ?? Whole(month), Whole(day)) : null;
    }

    private static int Whole(string digits) => int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : -9999;

    private static DateOnly? Valid(int year, int month, int day) =>
        year is >= 1 and <= 9999 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? new(year, month, day) : null;

    [GeneratedRegex("\\A([0-9]{4}) ?[-–/] ?([0-9]{2}|[0-9]{4})\\z")]
    private static partial Regex Season();

    [GeneratedRegex("([0-9]+|[\\p{L}\\p{M}]+)(?:(?<=[0-9])(?:er|st|nd|rd|th)\\b)?")]
    private static partial Regex Parts();

    [GeneratedRegex("[T ]+[0-9]{1,2}:[0-9]{2}.*")]
    private static partial Regex TimeOfDay();
}
