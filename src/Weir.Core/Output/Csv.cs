using System.Globalization;
using nietras.SeparatedValues;

namespace Weir.Output;

/// <summary>Writes CSV: UTF-8, commas and decimal points, whatever the language.</summary>
internal static class Csv
{
    public static void Write(Stream stream, IEnumerable<string> headers, IEnumerable<IEnumerable<string>> rows)
    {
        using var text = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
        using var writer = Sep.New(',').Writer(options => options with { Escape = true, WriteHeader = false }).To(text, leaveOpen: true);
        foreach (var cells in rows.Prepend(headers))
        {
            using var row = writer.NewRow();
            foreach (var (position, cell) in cells.Index())
            {
                row[position].Set(cell);
            }
        }
    }

    /// <summary>Ten significant digits; empty for what is not a finite number.</summary>
    public static string Number(double? value) => value is { } known && double.IsFinite(known) ? (known + 0.0).ToString("G10", CultureInfo.InvariantCulture) : "";

    /// <summary>A user's text. A spreadsheet would run a cell that starts like a formula, so such a cell gets a leading apostrophe.</summary>
    public static string Text(string text) =>
        (text.TrimStart() is ['=' or '+' or '-' or '@', ..] || text is ['\t' or '\r', ..]) && !text.Split(' ').All(part => double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out _))
            ? "'" + text
            : text;
}
