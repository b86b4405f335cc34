namespace Weir.Tests.Input;

/// <summary>However a table is saved it reads the same, and where its reading is open the reader asks.</summary>
public sealed class TableFormTests
{
    private const string Catches = "2018 1234.5|2019 20|2020 0.25";

    [Theory]
    [InlineData("year,catch\n2018,1234.5\n2019,20\n2020,0.25\n")]
    [InlineData("year,catch\r2018,1234.5\r2019,20\r2020,0.25")]
    [InlineData("sep=;\r\nAnnée;Débarquements\r\n2018;1 234,5\r\n2019;20\r\n2020;0,25\r\n")]
    [InlineData("ANNEE;Prises (t)\n2018;1\u202f234,5\n2019;2e1\n2020;0,25\n")]
    [InlineData("Annee;Captures\n2018;1.234,5\n2019;20\n2020;0,25\n")]
    [InlineData(" Yr ,Landings (t)\n2018,\"1,234.5\"\n2019,\"20\"\n2020,2.5e-1\n")]
    [InlineData("year\tcatch\t\t\n2020\t0.25\t\t\n2018\t1234.5\t\t\n2019\t20\t\t\n")]
    [InlineData("year    catch\n2018   1234.5\n2019       20\n2020     0.25\n")]
    [InlineData("\"\",\"year\",\"catch\"\n\"1\",2018,1234.5\n\"2\",2019,20\n\"3\",2020,0.25\n")]
    [InlineData("\"year\" \"catch\"\n\"1\" 2018 1234.5\n\"2\" 2019 20\n\"3\" 2020 0.25\n")]
    [InlineData("Landings of cod, 4T\nSource: logbooks\n\nyear,catch\n,tonnes\n2018,1234.5\n\n2019,20\n2020,0.25\nTotal,1254.75\n\nNote: 2020 is preliminary\n")]
    [InlineData("year,catch\n2018.0,1234.5\n2019-20,20\n2020/2021,0.25\n")]
    [InlineData("year,catch\n2016,NA\n2017,\n2018,1234.5\n2019,20\n2020,0.25\n2021,s.o.\n2022,n.d.\n2023,-\n2024,..\n2025,#N/A\n2026,ND\n2027,N/A\n")]
    [InlineData(",2018,2019,2020\ncatch,1234.5,20,0.25\n")]
    public void A_catch_table_reads_the_same_in_every_form(string text) => Assert.Equal(Catches, Saved.Stock("catch", text).Rows("year", "catch"));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-8 with a mark")]
    [InlineData("utf-16")]
    [InlineData("utf-16 big-endian")]
    [InlineData("windows-1252")]
    public void Accents_survive_every_encoding(string encoding) =>
        Assert.Equal("2019 3 Relevé d’été", Saved.Stock("index", Saved.In(encoding, "Année;PUE;Série\n2019;3;Relevé d’été\n")).Rows("year", "index", "series"));

    [Fact]
    public void Another_alphabet_or_damaged_UTF8_is_not_taken_for_Windows_1252()
    {
        byte[] cyrillic = [.. "year,index,series\n2019,3,"u8, 0xD1, 0xE5, 0xE2, 0xE5, 0xF0];
        Assert.Matches("line 2: .*encoding", Assert.Throws<InputException>(() => Saved.Stock("index", cyrillic)).Message);
        Assert.Equal("Север", Saved.Stock("index", cyrillic, ", encoding = \"windows-1251\"").Rows("series"));
        Assert.Throws<InputException>(() => Saved.Stock("index", [.. "year,index,series\n2019,3,été"u8, 0xFF]));
    }

    [Fact]
    public void A_negative_code_is_missing_with_a_warning()
    {
        var stock = Saved.Stock("catch", "year,catch\n2018,5\n2019,-999\n2020,7\n");
        Assert.Equal("2018 5|2020 7", stock.Rows("year", "catch"));
        Assert.Contains("was read as missing, on lines 3", stock.Doubts());
    }

    [Fact]
    public void A_signed_column_keeps_negative_values() =>
        Assert.Equal("-3|-99", Saved.Stock("indicators", "year,series,value\n2018,a,−3\n2019,a,-99\n").Rows("value"));

    [Theory]
    [InlineData("catch", "year,trawl,gillnet\n2018,1,2\n2019,3,5\n", ", layout = \"wide\"", "fleet", "2018 trawl 1|2018 gillnet 2|2019 trawl 3|2019 gillnet 5")]
    [InlineData("catch", "year,a,b,total\n2018,1,2,3\n2019,3,5,8\n", ", layout = \"wide\"", "fleet", "2018 a 1|2018 b 2|2019 a 3|2019 b 5")]
    [InlineData("index", "year,north,south,depth\n2018,1,2,9\n2019,,5,9\n", ", columns = { index = [\"north\", \"south\"] }", "series", "2018 north 1|2018 south 2|2019 south 5")]
    [InlineData("lengths", "length,X2018,X2019\n10,1,2\n12,3,4\n", "", "length", "2018 10 1|2018 12 3|2019 10 2|2019 12 4")]
    [InlineData("ages", "year,age 3,age 4+\n2018,1,2\n2019,3,4\n", "", "age", "2018 3 1|2018 4 2|2019 3 3|2019 4 4")]
    [InlineData("lengths", "year,length\n2018,31.5\n2018,31.5\n2018,40\n", "", "length", "2018 31.5 1|2018 31.5 1|2018 40 1")]
    public void Wide_tables_and_lists_of_fish_are_reshaped(string table, string text, string keys, string across, string rows) =>
        Assert.Equal(rows, Saved.Stock(table, text, keys).Rows("year", across, table is "catch" or "index" ? table : "count"));

    [Theory]
    [InlineData("year,Débarquements\n2018,5\n2019,12 3a4\n", "table.csv, line 3, column \"Débarquements\": \"12 3a4\" is not a number")]
    [InlineData("year\tcatch\n2018\t1,234\n2019\t2,345\n", "decimal")]
    [InlineData("year;catch\n2018;1.5\n2019;2,5\n", "line 3")]
    [InlineData("year,catch,landings\n2018,5,6\n", "line 1: catch could be \"catch\" or \"landings\"")]
    [InlineData("year,catch\n2018,5\n2019,6\n2018,7\n", "line 2")]
    [InlineData("year,catch\n2018,5\n2019,-4\n", "line 3")]
    [InlineData("year,catch\n2018,1,234\n2019,5\n", "line 2")]
    [InlineData("year,catch\n2018,5\n2O19,6\n", "line 3")]
    [InlineData("year,trawl,gillnet\n2018,1,2\n", "layout = \"wide\"")]
    [InlineData("year,catch\n2018,\"5\n2019,6\n", "line 2")]
    [InlineData("", "table.csv")]
    public void An_open_or_wrong_table_is_refused_with_its_place_or_its_key(string text, string words) => Assert.Contains(words, Saved.Refusal("catch", text));

    [Theory]
    [InlineData(", decimal = \",\"", "1.234|2.345")]
    [InlineData(", decimal = \".\"", "1234|2345")]
    [InlineData(", decimal = \".\", scale = 1000", "1234000|2345000")]
    public void A_key_settles_an_open_reading(string keys, string values) => Assert.Equal(values, Saved.Stock("catch", "year\tcatch\n2018\t1,234\n2019\t2,345\n", keys).Rows("catch"));

    [Fact]
    public void Parts_are_never_added_to_their_total()
    {
        var stock = Saved.Stock("catch", "Year,Landings4RS,Landings4T,Landings.total\n2018,600,40,640\n2019,500,90,590\n");
        Assert.Equal("640|590", stock.Rows("catch"));
        Assert.Contains("is the total of", stock.Doubts());
    }

    [Fact]
    public void A_header_that_only_mentions_the_value_is_taken_aloud() =>
        Assert.Contains("\"survey north\" was taken as the column index, and not \"south\"", Saved.Stock("index", "year,survey north,south\n2018,1,2\n2019,3,4\n").Doubts());

    [Theory]
    [InlineData("catch", "year,catch\n2016,5\n2017,6\n2018,5500\n2019,4\n2020,6\n", "", "line 4")]
    [InlineData("catch", "year,catch (kg)\n2016,5\n", "", "catch_unit")]
    [InlineData("lengths", "year,length,count\n2016,250,3\n2016,420,1\n", "[biology]\nlinf = 50", "420")]
    public void A_likely_slip_gets_a_warning(string table, string text, string rest, string words) => Assert.Contains(words, Saved.Stock(table, text, rest: rest).Doubts());

    [Fact]
    public void An_index_outside_the_years_of_catch_gets_a_warning() =>
        Assert.Contains("2003–2004", Run.Stock("", Run.Yearly("catch", 2000, [1, 2, 3]), Run.Yearly("index", 2002, [1, 2, 3])).Doubts());

    [Fact]
    public void Tables_past_the_limits_are_refused()
    {
        Assert.Contains("5,000,000", Saved.Refusal("catch", "year,catch\n" + string.Concat(Enumerable.Repeat("1,1\n", 5_000_002))));
        Assert.Contains("10,000", Saved.Refusal("catch", "year,catch" + string.Concat(Enumerable.Repeat(",x", 10_001)) + "\n2000,1\n"));
        Assert.Contains("1,000", Saved.Refusal("catch", "year,catch\n1000,1\n2018,1\n2019,1\n"));
    }
}
