using System.Text;
using SpreadCheetah;
using Weir.Input;

namespace Weir.Tests.Support;

/// <summary>Tables as files hold them.</summary>
internal static class Saved
{
    /// <summary><paramref name="keys"/> stand beside <c>file</c>, each after a comma.</summary>
    public static Stock Stock(string table, byte[] bytes, string keys = "", string rest = "")
    {
        using var scratch = new Scratch();
        scratch.Write("table.csv", bytes);
        return StockFile.Load(scratch.Write("stock.toml", $"[data]\n{table} = {{ file = \"table.csv\"{keys} }}\n{rest}"));
    }

    public static Stock Stock(string table, string text, string keys = "", string rest = "") => Stock(table, Encoding.UTF8.GetBytes(text), keys, rest);

    public static string Refusal(string table, string text, string keys = "") => Assert.Throws<InputException>(() => Stock(table, text, keys)).Message;

    /// <summary>The stock's only table, a row's cells joined by spaces and the rows by bars.</summary>
    public static string Rows(this Stock stock, params string[] columns)
    {
        var table = stock.Tables.Values.Single();
        return string.Join('|', Enumerable.Range(0, table.Count).Select(row => string.Join(' ', columns.Select(column => table.Find(column).GetValue(row)))));
    }

    public static string Doubts(this Stock stock) => string.Join('\n', stock.Warnings.Select(warning => warning.Text.English));

    public static byte[] Workbook(params (string Name, object[][] Rows)[] sheets)
    {
        async Task Write(Stream stream)
        {
            await using var book = await Spreadsheet.CreateNewAsync(stream);
            foreach (var (name, rows) in sheets)
            {
                await book.StartWorksheetAsync(name);
                foreach (var row in rows)
                {
                    await book.AddRowAsync(row.Select(cell => cell switch { string text => new DataCell(text), DateTime date => new(date), null => new((string)null), _ => new(Convert.ToDouble(cell)) }).ToArray());
                }
            }

            await book.FinishAsync();
        }

        using var stream = new MemoryStream();
        Write(stream).GetAwaiter().GetResult();
        return stream.ToArray();
    }

    public static byte[] In(string encoding, string text) => encoding switch
    {
        "utf-8" => Encoding.UTF8.GetBytes(text),
        "utf-8 with a mark" => [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text)],
        "utf-16" => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)],
        "utf-16 big-endian" => [.. Encoding.BigEndianUnicode.Preamble, .. Encoding.BigEndianUnicode.GetBytes(text)],
        _ => TextDecoder.Windows1252.GetBytes(text),
    };
}
