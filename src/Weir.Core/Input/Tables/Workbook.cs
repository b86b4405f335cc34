using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using Weir.Stocks;

namespace Weir.Input;

/// <summary>An Excel workbook, xlsx or xls, opened once however many tables it holds.</summary>
internal sealed class Workbook
{
    private readonly IExcelDataReader reader;
    private readonly Place place;
    private readonly string format;

    public Workbook(byte[] bytes, Place place)
    {
        (this.place, format) = (place, IsZip(bytes) ? "xlsx" : "xls");
        reader = Guarded(() =>
        {
            // The code page must be registered before the library's settings are made.
            var codePage = TextDecoder.Windows1252;
            return ExcelReaderFactory.CreateReader(new MemoryStream(IsZip(bytes) ? Vetted(bytes) : bytes), new() { FallbackEncoding = codePage });
        });
        SheetNames = Guarded(() => EachSheet().ToArray());
    }

    public string[] SheetNames { get; }

    private static ReadOnlySpan<byte> ErrorCell => " t=\"e\""u8;

    public static bool Is(ReadOnlySpan<byte> bytes) => IsZip(bytes) || bytes.StartsWith<byte>([0xD0, 0xCF, 0x11, 0xE0]);

    public Sheet[] Read(string[] names, int mostRows = int.MaxValue) =>
        Guarded(() => EachSheet().Where(names.Contains).Select(name => ReadSheet(new(place with { Sheet = name }, format), mostRows)).ToArray());

    private static bool IsZip(ReadOnlySpan<byte> bytes) => bytes.StartsWith("PK\u0003\u0004"u8);

    private static bool HasErrorCell(ZipArchiveEntry entry)
    {
        using var stream = entry.Open();
        byte[] block = new byte[1 << 16];
        for (int count; entry.FullName.Contains("sheet", StringComparison.Ordinal) && (count = stream.ReadAtLeast(block.AsSpan(ErrorCell.Length), block.Length - ErrorCell.Length, throwOnEndOfStream: false)) > 0;)
        {
            if (block.AsSpan(0, ErrorCell.Length + count).IndexOf(ErrorCell) >= 0)
            {
                return true;
            }

            block.AsSpan(count, ErrorCell.Length).CopyTo(block);
        }

        return false;
    }

    // The library reads #DIV/0! as an empty cell, which would pass for a missing value. As text it is refused, as it is in a CSV file.
    private static byte[] WithErrorsAsText(ZipArchive archive)
    {
        using var packed = new MemoryStream();
        using (var copy = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var entry in archive.Entries)
            {
                using var reader = new StreamReader(entry.Open(), Encoding.Latin1, detectEncodingFromByteOrderMarks: false);
                using var target = copy.CreateEntry(entry.FullName, CompressionLevel.NoCompression).Open();
                target.Write(Encoding.Latin1.GetBytes(reader.ReadToEnd().Replace(Encoding.Latin1.GetString(ErrorCell), " t=\"str\"")));
            }
        }

        return packed.ToArray();
    }

    private byte[] Vetted(byte[] bytes)
    {
        // An entry cannot unpack past the size that it declares.
        using var archive = new ZipArchive(new MemoryStream(bytes));
        return archive.Entries.Sum(entry => (double)entry.Length) > InputLimits.TableBytes ? throw new InputException(place, ReaderText.UnpacksTooLarge(InputLimits.TableBytes / 1_000_000))
            : archive.Entries.Any(HasErrorCell) ? WithErrorsAsText(archive)
            : bytes;
    }

    // The library reports a damaged file by whatever exception it happens to meet.
    private T Guarded<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception fault) when (fault is not (InputException or OperationCanceledException))
        {
            throw new InputException(place, ReaderText.BadWorkbook);
        }
    }

    // The reader stands on each sheet while its name is the current one.
    private IEnumerable<string> EachSheet()
    {
        reader.Reset();
        for (bool more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            yield return reader.Name;
        }
    }

    private Sheet ReadSheet(Sheet sheet, int mostRows)
    {
        if (reader.RowCount > InputLimits.Rows || (long)reader.RowCount * reader.FieldCount > InputLimits.TableBytes / 2)
        {
            throw new InputException(sheet.Place, ReaderText.SheetTooLarge(reader.RowCount, reader.FieldCount));
        }

        for (int line = 1; sheet.Count < mostRows && reader.Read(); line++)
        {
            for (int column = 0; column < reader.FieldCount; column++)
            {
                sheet.AddCell(reader.GetValue(column) switch
                {
                    null => "",
                    DateTime date => Sheet.DateMark + date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
                    double number => Sheet.NumberMark + number.ToString(CultureInfo.InvariantCulture),
                    int whole => Sheet.NumberMark + whole.ToString(CultureInfo.InvariantCulture),
                    var other => Convert.ToString(other, CultureInfo.InvariantCulture)!.TrimStart(Sheet.NumberMark, Sheet.DateMark),
                });
            }

            sheet.EndRow(line);
        }

        return sheet;
    }
}
