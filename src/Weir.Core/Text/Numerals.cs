using System.Globalization;

namespace Weir.Text;

/// <summary>Numbers as each language writes them, without the system's cultures, which a native build lacks.</summary>
internal static class Numerals
{
    private static readonly NumberFormatInfo EnglishMarks = new() { NegativeSign = "−" };
    private static readonly NumberFormatInfo FrenchMarks = new() { NegativeSign = "−", NumberDecimalSeparator = ",", NumberGroupSeparator = "\u00a0" };

    public static Phrase Of(double value, string? format = null) => Phrase.Each(language => Format(value, language, format));

    /// <summary>
    /// By default three significant digits, and four from 1,000. <c>F2</c> fixes the decimals, <c>%</c> makes a share a whole
    /// percentage, <c>probability</c> does so without ever claiming certainty, <c>exact</c> keeps every digit of a user's value,
    /// and <c>plain</c> does so without grouping.
    /// </summary>
    public static string Format(double value, Language language, string? format = null)
    {
        if (!double.IsFinite(value))
        {
            return double.IsNaN(value) ? "–" : value > 0 ? "∞" : "−∞";
        }

        string percent = language == Language.French ? "\u00a0%" : "%";
        return format switch
        {
            null => Significant(value, Math.Abs(value) >= 1000 ? 4 : 3, language, trim: true),
            "probability" when value > 0.99 => ">99" + percent,
            "probability" when value < 0.01 => "<1" + percent,
            "%" or "probability" => Fixed(100 * value, 0, language) + percent,
            "exact" => Significant(value, 12, language, trim: true),
            "plain" => value.ToString("0.############", Marks(language)),
            ['F', .. var decimals] => Fixed(value, int.Parse(decimals, CultureInfo.InvariantCulture), language),
            _ => throw new FormatException($"Unknown number format {format}."),
        };
    }

    /// <summary>A value with the digits that its error justifies: to the error's second significant digit, and at most five digits in all.</summary>
    public static Phrase WithError(double value, double error, int leastDigits)
    {
        if (!(error > 0) || !double.IsFinite(error) || !double.IsFinite(value) || value == 0)
        {
            return Of(value);
        }

        int digits = Math.Clamp(Magnitude(value) - Magnitude(error) + 2, leastDigits, 5);
        return Phrase.Each(language => Significant(value, digits, language, trim: false));
    }

    private static NumberFormatInfo Marks(Language language) => language == Language.French ? FrenchMarks : EnglishMarks;

    private static int Magnitude(double value) => value == 0 ? 0 : (int)Math.Floor(Math.Log10(Math.Abs(value)));

    private static string Fixed(double value, int decimals, Language language) =>
        (Math.Round(value, Math.Min(decimals, 15), MidpointRounding.AwayFromZero) + 0.0).ToString($"N{decimals}", Marks(language));

    private static string Significant(double value, int digits, Language language, bool trim)
    {
        int magnitude = Magnitude(value);
        if (magnitude is < -4 or > 14)
        {
            return value.ToString("0." + new string('#', digits - 1) + "e0", Marks(language));
        }

        int decimals = digits - 1 - magnitude;
        if (decimals <= 0)
        {
            double step = Math.Pow(10, -decimals);
            return Fixed(Math.Round(value / step, MidpointRounding.AwayFromZero) * step, 0, language);
        }

        string text = Fixed(value, decimals, language);
        return trim ? text.TrimEnd('0').TrimEnd('.', ',') : text;
    }
}
