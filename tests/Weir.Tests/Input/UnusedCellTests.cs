namespace Weir.Tests.Input;

/// <summary>Nothing that may be data is left out, or pooled, in silence.</summary>
public sealed class UnusedCellTests
{
    private const string TwoRows = "Année;Débarquements (t);;\n;Chalut;Filet;Total\n2018;1;2;3\n2019;3;4;7\n";

    [Fact]
    public void A_header_merged_over_several_columns_covers_them_all()
    {
        Assert.Equal("2018 3|2019 7", Saved.Stock("catch", TwoRows).Rows("year", "catch"));
        Assert.Equal("1|2|3|4", Saved.Stock("catch", TwoRows, ", layout = \"wide\"").Rows("catch"));
        Assert.Contains("could be \"Landings trawl\" or \"Landings gillnet\"", Saved.Refusal("catch", "Year,Landings,\n,trawl,gillnet\n2018,1,2\n2019,3,4\n"));
    }

    [Fact]
    public void A_column_of_survey_names_is_the_series() =>
        Assert.Equal("2018 MPO 1|2018 Sentinelle 200", Saved.Stock("index", "Année;Relevé;PUE\n2018;MPO;1\n2018;Sentinelle;200\n").Rows("year", "series", "index"));

    [Theory]
    [InlineData("catch", "gear,2010,2011,2012 (prelim.)\nA,1,2,3\n", "line 1, column \"2012 (prelim.)\": this column has numbers, but was not used")]
    [InlineData("catch", "year;catch\n2010;1;5\n2011;2\n", "column \"3\": this column has numbers but no header")]
    [InlineData("catch", "year,catch\n2018,5\n2019,6\nlast year,7\n", "line 4: this row has a value")]
    [InlineData("catch", "gear,year,catch\nA,2010,1\n,2011,2\nB,2010,3\n", "line 3, column \"gear\": this row has no fleet")]
    [InlineData("catch", "year,catch\n2017,5\n2018,5\n2109,6\n2020,4\n", "line 4, column \"year\": the years jump from 2020 to 2109")]
    [InlineData("catch", "year,catch\n98,5\n99,5\n00,6\n01,4\n", "write years with four digits")]
    [InlineData("catch", "year,catch\n,kg\n2010,1000\n", "names a unit other than the stock's catch_unit")]
    [InlineData("index", "year,index,CV\n2010,1,0.2\n", "column \"CV\": these errors were not used")]
    [InlineData("index", "year,area,index\n2010,north,1\n2010,south,9\n", "columns = { series = \"area\" }")]
    [InlineData("lengths", "Année;Espèce;Longueur\n2010;morue;30\n2010;plie;20\n", "the rows of \"morue\" and \"plie\" were read together")]
    [InlineData("ages", "year,age,count (000)\n2010,1,2\n", "read as single fish")]
    public void A_doubt_is_a_warning(string table, string text, string words) => Assert.Contains(words, Saved.Stock(table, text).Doubts());

    [Theory]
    [InlineData("catch", "Cod\n,,year,catch,note,,\n,,,t\n,,2018,5,good\n,,2019,7\n,,Mean 2018-2019,6\n,,Source: logbooks\n", "")]
    [InlineData("catch", "\"\",year,catch\n1,2018,5\n2,2019,7\n", "")]
    [InlineData("catch", "year,Zone G,Zone H\n2018,5,1\n2019,7,1\n", ", layout = \"wide\"")]
    [InlineData("index", "year,north,south,depth\n2018,1,2,9\n", ", columns = { index = [\"north\", \"south\"] }")]
    [InlineData("ages", "year,1,2,3+,Total\n2018,1,2,3,6\n", "")]
    [InlineData("ages", "year,age,count (000)\n2010,1,2\n", ", scale = 1000")]
    public void What_is_plainly_not_data_is_no_warning(string table, string text, string keys) => Assert.Empty(Saved.Stock(table, text, keys).Warnings);

    [Fact]
    public void Each_column_of_a_wide_table_has_its_unit_and_its_numbers_checked()
    {
        string doubts = Saved.Stock("catch", "year,Trawl (kg),Net (t),Line\n2010,1000,2,x\n2011,2000,3,x\n2012,1500,4,5\n", ", layout = \"wide\"").Doubts();
        Assert.Contains("column \"Trawl (kg)\": this header names a unit", doubts);
        Assert.Contains("column \"Line\": this column has numbers", doubts);
        Assert.DoesNotContain("Net", doubts);
    }

    [Fact]
    public void Scale_is_not_offered_for_lengths_since_it_would_multiply_their_counts() =>
        Assert.EndsWith("Set length_unit in [stock].", Saved.Stock("lengths", "year,length (mm),count\n2010,300,2\n").Doubts());

    [Theory]
    [InlineData("lengths", "length,2010,2010,2011\n10,1,2,3\n", "two columns are headed \"2010\"")]
    [InlineData("catch", "year,catch,,year,catch\n2010,1,,2012,3\n", "two columns are headed \"year\"")]
    [InlineData("lengths", "year,length,count\n2010,10-12,3\n", "\"10-12\" is a range")]
    [InlineData("lengths", "year,10-12,12-14\n2010,1,2\n", "\"10-12\" is a range")]
    [InlineData("catch", "2010,1\n2011,2\n", "no header was found")]
    [InlineData("catch", "<html><table><tr><td>year</td></tr></table></html>", "this is a web page")]
    public void A_refusal_names_its_real_cause(string table, string text, string words) => Assert.Contains(words, Saved.Refusal(table, text));
}
