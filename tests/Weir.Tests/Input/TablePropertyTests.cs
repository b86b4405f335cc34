using System.Globalization;
using System.Text;
using CsCheck;

namespace Weir.Tests.Input;

/// <summary>Each property draws its cases from one seeded stream, so every run tries the same ones.</summary>
public sealed class TablePropertyTests
{
    private static readonly string[] Encodings = ["utf-8", "utf-8 with a mark", "utf-16", "utf-16 big-endian", "windows-1252"];

    [Fact]
    public void Any_table_in_any_dialect_reads_back_the_same()
    {
        var tables = Gen.Select(Gen.Int[1900, 2020], Gen.Int[0, 999_999_999].Array[2, 12]);
        var dialects = Gen.Select(
            Gen.OneOf(",", ";", "\t", "|", "   "),
            Gen.OneOf((".", ""), (".", ","), (".", " "), (",", ""), (",", "."), (",", "\u00a0")),
            Gen.OneOf("\n", "\r\n", "\r"),
            Gen.OneOf(Encodings),
            Gen.OneOf(("year", "catch"), ("Année", "Débarquements (t)"), ("YR", "Landings")),
            Gen.Bool,
            Gen.Bool);
        Repeat(Gen.Select(tables, dialects), 600, drawn =>
        {
            var ((first, cents), (separator, (mark, grouping), end, encoding, (year, value), quoted, titled)) = drawn;
            string Cell(string text) => quoted || text.Contains(separator) ? $"\"{text}\"" : text;
            var format = new NumberFormatInfo { NumberDecimalSeparator = mark, NumberGroupSeparator = grouping };
            string[] lines =
            [
                .. titled ? ["Cod of the gulf", ""] : Array.Empty<string>(),
                Cell(year) + separator + Cell(value),
                .. cents.Select((amount, row) => Cell($"{first + row}") + separator + Cell((amount / 100.0).ToString("N2", format))).Reverse(),
                .. titled ? ["", "Source: logbooks"] : Array.Empty<string>(),
            ];
            string text = string.Join(end, lines), found = null;
            var fault = Record.Exception(() => found = Saved.Stock("catch", Saved.In(encoding, text)).Rows("year", "catch"));
            Assert.True(string.Join('|', cents.Select((amount, row) => $"{first + row} {amount / 100.0}")) == found, $"{encoding}\n{text}\n{found}{fault?.Message}");
        });
    }

    [Theory]
    [InlineData("catch")]
    [InlineData("lengths")]
    [InlineData("tags")]
    [InlineData("logbook")]
    public void Any_bytes_give_a_table_or_a_clear_error(string table)
    {
        string[] pieces = ["year", "catch", "length", "count", "date", "effort", "released", "total", "fleet", "2019", "2020", "1,5", "1.234", "-99", "NA", "1e999", "01/02/2020", ",", ",", ";", "\t", " ", "\n", "\n", "\r", "\"", "sep=", "é", "\0", "#"];
        byte[] book = Saved.Workbook((table, [["year", "catch", "length"], [2018, 5, 3]]));
        var bytes = Gen.OneOf(
            Gen.Byte.Array[0, 200],
            Gen.OneOf(pieces).Array[0, 40].Select(parts => Encoding.UTF8.GetBytes(string.Concat(parts))),
            Gen.OneOf(pieces[9..]).Array[0, 40].Select(parts => Encoding.UTF8.GetBytes("year,catch,length,effort,released\n" + string.Concat(parts))),
            Gen.Select(Gen.Int[0, book.Length - 1], Gen.Byte, (position, value) => (byte[])[.. book[..position], value, .. book[(position + 1)..]]));
        Repeat(bytes, 800, drawn =>
        {
            var fault = Record.Exception(() => Saved.Stock(table, drawn));
            Assert.True(fault is null || (fault is InputException && fault.Message.Contains("table.csv")), $"{Convert.ToHexString(drawn[..Math.Min(300, drawn.Length)])}\n{fault}");
        });
    }

    [Fact]
    public void Any_text_gives_a_stock_or_a_clear_error()
    {
        string[] pieces = ["[[analysis]]", "[biology]", "[stock]", "\n", "\n", "\n", "method", "like", "id", "from", "linf", "years", " = ", " = ", "\"dcac\"", "1", "0,5", "-1e400", "nan", "{", "}", "[", "]", ",", ".", "prior", "“", "2020-01-01", "true"];
        Repeat(Gen.OneOf(pieces).Array[0, 16].Select(parts => string.Concat(parts)), 3000, text =>
        {
            var fault = Record.Exception(() => StockFile.Parse(text));
            Assert.True(fault is null || (fault is InputException && fault.Message.Contains("stock.toml")), $"{text}\n{fault}");
        });
    }

    private static void Repeat<T>(Gen<T> generator, int count, Action<T> check)
    {
        var random = new PCG(1, 2022);
        for (int i = 0; i < count; i++)
        {
            check(generator.Generate(random, null, out _));
        }
    }
}
