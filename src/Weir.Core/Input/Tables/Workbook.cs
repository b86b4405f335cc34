using System.Globalization;
using System.IO.Compression;
using ExcelDataReader;
using Weir.Stocks;

namespace Weir.Input;

/// <summary>Reads the sheets of an Excel workbook, xlsx or xls.</summary>
internal static class Workbook
{
    public static bool Is(ReadOnlySpan<byte> bytes) => IsZip(bytes) || bytes.StartsWith<byte>([0xD0, 0xCF, 0x11, 0xE0]);

    /// <summary>Every sheet by name; those that <paramref name="wanted"/> passes over are null.</summary>
    public static OrderedDictionary<string, Sheet?> Read(byte[] bytes, Place place, Func<string, bool> wanted)
    {
        try
        {
            if (IsZip(bytes))
            {
                // An entry cannot unpack past the size that it declares.
                using var archive = new ZipArchive(new MemoryStream(bytes));
                if (archive.Entries.Sum(entry => (double)entry.Length) > InputLimits.TableBytes)
                {
                    throw new InputException(place, ReaderText.UnpacksTooLarge(InputLimits.TableBytes / 1_000_000));
                }
            }

            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes), new() { FallbackEncoding = TextDecoder.Windows1252 });
            var sheets = new OrderedDictionary<string, Sheet?>();
            for (bool more = reader.ResultsCount > 0; more; more = reader.NextResult())
            {
                sheets[reader.Name] = wanted(reader.Name) ? ReadSheet(reader, new(place with { Sheet = reader.Name }, IsZip(bytes) ? "xlsx" : "xls")) : null;
            }

            return sheets;
        }
        catch (Exception fault) when (fault is not (InputException or OperationCanceledException))
        {
            // The library reports a damaged file by whatever exception it happens to meet.
            throw new InputException(place, ReaderText.BadWorkbook);
        }
    }

    private static bool IsZip(ReadOnlySpan<byte> bytes) => bytes.StartsWith("PK\u0003\u0004"u8);

    private static Sheet ReadSheet(IExcelDataReader reader, Sheet sheet)
    {
        if (reader.RowCount > InputLimits.Rows || (long)reader.RowCount * reader.FieldCount > InputLimits.TableBytes / 2)
        {
            throw new InputException(sheet.Place, ReaderText.SheetTooLarge(reader.RowCount, reader.FieldCount));
        }

        for (int line = 1; reader.Read(); line++)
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
