using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using nietras.SeparatedValues;
using Weir.Stocks;

namespace Weir.Input;

/// <summary>Splits a text file into cells, finding its separator.</summary>
internal static partial class DelimitedText
{
    public const string Tab = "tab", Space = "space";

    // Columns two or more spaces apart, whose cells may hold single spaces.
    private const string Aligned = "aligned";
    private const char StrayQuote = '\ue000';
    private const int SampleLength = 32_000;
    private static readonly string[] Separators = [Tab, ";", "|", ",", Aligned, Space];

    /// <summary>With <paramref name="headOnly"/>, only the first rows of a long file: enough to tell what it holds.</summary>
    public static Sheet Read(byte[] bytes, Place place, string? encodingName = null, string? separator = null, bool headOnly = false)
    {
        var (encoding, start) = TextDecoder.Detect(bytes, encodingName, place);
        var content = bytes.AsSpan(start);
        int breaks = encoding is UnicodeEncoding ? MemoryMarshal.Cast<byte, char>(content).CountAny('\n', '\u0a00') : Math.Max(content.Count((byte)'\n'), content.Count((byte)'\r'));
        if (breaks > InputLimits.Rows + 1)
        {
            throw new InputException(place, ReaderText.TooManyRows(InputLimits.Rows));
        }

        string sample = encoding.GetString(content[..Math.Min(content.Length, 8 * SampleLength)]);
        if (Markup().IsMatch(sample))
        {
            throw new InputException(place, ReaderText.WebPage);
        }

        string? named = separator switch { "\t" => Tab, " " => Space, _ => separator };
        var hint = SeparatorLine().Match(sample);
        string[] candidates = named == Space ? [Aligned, Space] : (named ?? (hint.Success ? hint.Groups[1].Value.Replace("\t", Tab) : null)) is { } only ? [only] : Separators;
        int cut = sample.Length > SampleLength ? sample.AsSpan(SampleLength).IndexOfAny('\n', '\r') : -1;
        if (cut < 0 && sample.Length > SampleLength && ";,\t|".Any(mark => sample.AsSpan(SampleLength).Count(mark) > InputLimits.Columns))
        {
            throw new InputException(place, ReaderText.TooManyColumns(InputLimits.Columns));
        }

        sample = sample[hint.Length..(cut < 0 ? sample.Length : SampleLength + cut)];
        string chosen = candidates.Length == 1 ? candidates[0] : candidates.MaxBy(candidate => Score(Trial(sample, candidate, place)))!;
        if (headOnly)
        {
            return Trial(sample, chosen, place);
        }

        var sheet = new Sheet(place, "text", encoding.GetMaxCharCount(content.Length), breaks + 2) { Encoding = encoding.WebName, Separator = chosen == Aligned ? Space : chosen };
        return Split(encoding.GetString(content[encoding.GetByteCount(hint.Value)..]), chosen, sheet);
    }

    // The right separator leaves the most rows with a number in them and no two numbers in one cell. Ties go to the first listed.
    private static (int Clean, int Split) Score(Sheet sheet)
    {
        string[][] rows = [.. Enumerable.Range(0, Math.Min(sheet.Count, 200)).Where(row => sheet.Width(row) > 1).Select(sheet.Texts)];
        int numeric = rows.Count(cells => cells.Any(cell => CellNumber.IsNumber(cell) || CellDate.YearOf(cell) is not null)
            && !cells.Any(cell => !CellNumber.IsNumber(cell) && SeveralNumbers().IsMatch(cell) && !CellDate.IsDate(cell)));
        return (numeric > sheet.Count / 2 || numeric > 100 ? 2 : Math.Min(1, numeric), numeric > 0 ? 0 : Math.Min(2, rows.Length));
    }

    // A sample may end inside a quoted cell, or have a quote that nothing closes: it is then tried without its quotes.
    private static Sheet Trial(string sample, string separator, Place place) =>
        InputException.Collect([], () => Split(sample, separator, new(place, "text"))) ?? Split(sample.Replace("\"", ""), separator, new(place, "text"));

    private static Sheet Split(string text, string separator, Sheet sheet)
    {
        if (separator is Aligned or Space)
        {
            SplitAtSpaces(text, separator == Aligned ? AlignedCell() : SpacedCell(), sheet);
        }
        else
        {
            SplitAt(separator == Tab ? '\t' : separator[0], text, sheet);
        }

        return sheet;
    }

    private static void SplitAt(char separator, string text, Sheet sheet)
    {
        string guarded = text.Contains('"') ? WithoutStrayQuotes(text, separator, sheet.Place) : text;
        try
        {
            using var reader = Sep.New(separator).Reader(options => options with { HasHeader = false, Unescape = true, DisableColCountCheck = true, Trim = SepTrim.Outer }).FromText(guarded);
            foreach (var row in reader)
            {
                for (int column = 0; column < row.ColCount; column++)
                {
                    var cell = row[column].Span;
                    sheet.AddCell(cell.ContainsAny(StrayQuote, Sheet.NumberMark, Sheet.DateMark) ? cell.ToString().Replace(StrayQuote, '"').Replace(Sheet.NumberMark, '?').Replace(Sheet.DateMark, '?') : cell);
                }

                // The parser numbers its first row as the line after it.
                sheet.EndRow(row.RowIndex == 0 ? 1 : row.LineNumberFrom);
            }
        }
        catch (NotSupportedException)
        {
            throw new InputException(sheet.Place, ReaderText.TooManyColumns(InputLimits.Columns));
        }
    }

    // The parser takes every quote as opening or closing a cell, so that the inch mark in `5" mesh` would swallow the lines after it.
    private static string WithoutStrayQuotes(string text, char separator, Place place)
    {
        char[]? changed = null;
        bool AtEdge(ReadOnlySpan<char> side, bool before) => side.IsEmpty || (before ? side[^1] : side[0]) is var next && (next == separator || next is '\n' or '\r');
        for (int position = text.IndexOf('"'); position >= 0; position = text.IndexOf('"', position + 1))
        {
            if (AtEdge(text.AsSpan(0, position).TrimEnd(' '), before: true))
            {
                int close = text.IndexOf('"', position + 1);
                while (close >= 0 && close + 1 < text.Length && text[close + 1] == '"')
                {
                    close = text.IndexOf('"', close + 2);
                }

                if (close >= 0 && AtEdge(text.AsSpan(close + 1).TrimStart(' '), before: false))
                {
                    position = close;
                    continue;
                }

                if (close < 0 || text.AsSpan(position..close).ContainsAny('\n', '\r'))
                {
                    var before = text.AsSpan(0, position);
                    throw new InputException(place with { Line = 1 + Math.Max(before.Count('\n'), before.Count('\r')) }, ReaderText.UnclosedQuote);
                }
            }

            (changed ??= text.ToCharArray())[position] = StrayQuote;
        }

        return changed is null ? text : new(changed);
    }

    private static void SplitAtSpaces(string text, Regex cells, Sheet sheet)
    {
        int number = 0;
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            foreach (var match in cells.EnumerateMatches(line))
            {
                sheet.AddCell(line.Slice(match.Index, match.Length).Trim("\"\u0001\u0002"));
            }

            sheet.EndRow(++number);
        }
    }

    [GeneratedRegex("\\A\\s*<(?:\\?xml|!doctype|html|table|meta)\\b", RegexOptions.IgnoreCase)]
    private static partial Regex Markup();

    [GeneratedRegex("\\A\"?sep=([;,|\\t])\"?[;, \\t]*(?=[\\r\\n])", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorLine();

    [GeneratedRegex("\\A\"?[-\\d., \u00a0\u202f]*\\d\"? *[;|\\t ,] *\"?-?\\d[-\\d.,;|\\t \u00a0\u202f\"]*\\z")]
    private static partial Regex SeveralNumbers();

    [GeneratedRegex("\"[^\"]*\"|[^ \\t]+(?: [^ \\t]+)*")]
    private static partial Regex AlignedCell();

    // A unit in brackets stays with the header before it.
    [GeneratedRegex("\"[^\"]*\"|[^ \\t]+(?: [(\\[][^)\\]]{0,40}[)\\]])?")]
    private static partial Regex SpacedCell();
}
