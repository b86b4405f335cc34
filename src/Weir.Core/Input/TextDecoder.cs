using System.Text;
using System.Text.Unicode;

namespace Weir.Input;

/// <summary>Finds how a text file is encoded.</summary>
internal static class TextDecoder
{
    static TextDecoder() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Encoding Windows1252 => Encoding.GetEncoding(1252);

    public static string Decode(byte[] bytes, Place place)
    {
        var (encoding, start) = Detect(bytes, null, place);
        return encoding.GetString(bytes, start, bytes.Length - start);
    }

    /// <summary>By its byte-order mark; else as declared; else UTF-16 if every other byte is zero, UTF-8 if it is valid as that, or Windows-1252.</summary>
    public static (Encoding Encoding, int Start) Detect(byte[] bytes, string? declared, Place place)
    {
        foreach (var marked in new[] { Encoding.UTF8, Encoding.UTF32, Encoding.Unicode, Encoding.BigEndianUnicode })
        {
            if (bytes.AsSpan().StartsWith(marked.Preamble))
            {
                return (marked, marked.Preamble.Length);
            }
        }

        if (declared is not null)
        {
            var named = Named(declared) ?? throw new InputException(place, InputText.UnknownEncoding(declared));
            return named.CodePage != Encoding.UTF8.CodePage || Utf8.IsValid(bytes) ? (named, 0) : throw new InputException(place, InputText.NotUtf8);
        }

        int sampled = Math.Min(bytes.Length, 2000) / 2;
        int Zeros(int offset) => Enumerable.Range(0, sampled).Count(pair => bytes[(2 * pair) + offset] == 0);
        var encoding = Zeros(1) > sampled / 2 && Zeros(0) <= sampled / 10 ? Encoding.Unicode
            : Zeros(0) > sampled / 2 && Zeros(1) <= sampled / 10 ? Encoding.BigEndianUnicode
            : bytes.AsSpan(0, Math.Min(bytes.Length, 2000)).TrimEnd((byte)0).Contains((byte)0) ? throw new InputException(place, InputText.NotText)
            : Utf8.IsValid(bytes) ? Encoding.UTF8
            : LineOfOtherEncoding(bytes) is { } line ? throw InputException.Asking(place with { Line = line }, ReaderText.WhichEncoding)
            : Windows1252;
        return (encoding, 0);
    }

    private static Encoding? Named(string name)
    {
        try
        {
            return Encoding.GetEncoding(Spelling.Fold(name) switch { "utf8" => "utf-8", "utf16" => "utf-16", "cp1252" or "ansi" => "windows-1252", "macroman" => "macintosh", _ => name });
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    // Windows-1252 would show a letter of UTF-8 as "Ã©", and a word of another alphabet as a run of accents.
    private static int? LineOfOtherEncoding(ReadOnlySpan<byte> bytes)
    {
        for (int position = 0, run = 0; position < bytes.Length; position++)
        {
            run = bytes[position] >= 0x80 && bytes[position] != 0xA0 ? run + 1 : 0;
            if (run >= 5 || (run >= 2 && bytes[position - 1] == 0xC3 && bytes[position] <= 0xBF))
            {
                return 1 + Math.Max(bytes[..position].Count((byte)'\n'), bytes[..position].Count((byte)'\r'));
            }
        }

        return null;
    }
}
