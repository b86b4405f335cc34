using System.IO.Compression;

namespace Weir.Tests.Input;

public sealed class WorkbookTests
{
    private static readonly byte[] Book = Saved.Workbook(
        ("Notes", [["Made for a test"], ["by hand"]]),
        ("Débarquements", [["Morue 4T"], [], ["Année", "Prises (t)"], [2018, 1234.5], ["2019", "20,5"], ["Total", 1255]]),
        ("Relevé", [["year", "index"], [2018, 1.234], [2019, 2.345]]));

    [Fact]
    public void A_sheet_is_found_by_its_name_in_either_language()
    {
        Assert.Equal("2018 1234.5|2019 20.5", Saved.Stock("catch", Book).Rows("year", "catch"));
        Assert.Equal("2018 1.234|2019 2.345", Saved.Stock("index", Book).Rows("year", "index"));
    }

    [Fact]
    public void A_bare_workbook_gives_a_table_for_each_sheet()
    {
        using var scratch = new Scratch();
        Assert.Equal(["catch", "index"], StockFile.Load(scratch.Write("cod.xlsx", Book)).Tables.Keys.Select(kind => kind.Name));
    }

    [Fact]
    public void A_bare_workbook_is_sent_to_a_stock_file_only_for_a_key_that_it_cannot_hold()
    {
        using var scratch = new Scratch();
        object[][] catches = [["year", "catch"], [2018, 5]];
        string Refusal(params (string, object[][])[] sheets) => Assert.Throws<InputException>(() => StockFile.Load(scratch.Write("cod.xlsx", Saved.Workbook(sheets)))).Message;
        Assert.Matches("\"4R\" or \"4S\".*weir init", Refusal(("4R", catches), ("4S", catches)));
        Assert.DoesNotContain("weir init", Refusal(("catch", catches), ("stock", [["key", "value"], ["biology.linf", "large"]])));
        Assert.Contains("line 2: data.index does not apply", Refusal(("catch", catches), ("stock", [["key", "value"], ["data.index", "index.csv"]])));
    }

    [Fact]
    public void The_units_of_a_bare_workbooks_headers_are_the_stocks()
    {
        using var scratch = new Scratch();
        var stock = StockFile.Load(scratch.Write("cod.xlsx", Saved.Workbook(
            ("catch", [["year", "catch (kg)"], [2018, 5]]), ("lengths", [["year", "length (mm)"], [2018, 305]]), ("stock", [["key", "value"], ["stock.name", "Cod"]]))));
        Assert.Equal(("Cod", "kg", "mm", ""), (stock.Name, stock.Units.Catch, stock.Units.Length, stock.Doubts()));
    }

    [Fact]
    public void The_older_format_reads_too() => Assert.Equal(
        "1132.5|954|2683.25|1763|4210|5001.5",
        Saved.Stock("catch", File.ReadAllBytes(Path.Combine(Repository.Root, "tests/Weir.Tests/Input/catch.xls"))).Rows("catch"));

    [Fact]
    public void A_mistyped_sheet_gets_the_nearest() =>
        Assert.Contains("Did you mean \"Relevé\"", Assert.Throws<InputException>(() => Saved.Stock("index", Book, ", sheet = \"Relevée\"")).Message);

    [Fact]
    public void An_error_cell_is_refused_and_not_taken_as_missing()
    {
        byte[] book = Changed(Saved.Workbook(("catch", [["year", "catch"], [2018, 5], [2019, 777]])), "xl/worksheets/sheet1.xml", xml => xml.Replace("<c><v>777</v>", "<c t=\"e\"><v>#DIV/0!</v>"));
        Assert.Contains("\"#DIV/0!\" is not a number", Assert.Throws<InputException>(() => Saved.Stock("catch", book)).Message);
    }

    [Fact]
    public void A_workbook_that_unpacks_past_the_limit_is_refused()
    {
        using var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            using var entry = archive.CreateEntry("xl/sharedStrings.xml", CompressionLevel.Fastest).Open();
            byte[] block = new byte[1_000_000];
            Enumerable.Range(0, 201).ToList().ForEach(_ => entry.Write(block));
        }

        Assert.Contains("200 MB", Assert.Throws<InputException>(() => Saved.Stock("catch", stream.ToArray())).Message);
    }

    [Fact]
    public void A_damaged_workbook_is_said_to_be_so() => Assert.Contains("damaged", Assert.Throws<InputException>(() => Saved.Stock("catch", Book[..(Book.Length / 2)])).Message);

    internal static byte[] Changed(byte[] book, string entry, Func<string, string> change)
    {
        using var stream = new MemoryStream();
        stream.Write(book);
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Update))
        {
            string text;
            using (var reader = new StreamReader(archive.GetEntry(entry).Open()))
            {
                text = reader.ReadToEnd();
            }

            archive.GetEntry(entry).Delete();
            using var writer = new StreamWriter(archive.CreateEntry(entry).Open());
            writer.Write(change(text));
        }

        return stream.ToArray();
    }
}
