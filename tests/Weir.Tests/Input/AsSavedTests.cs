using Weir.Stocks;

namespace Weir.Tests.Input;

/// <summary>The tables of Boudreau and Duplisea (2022) as their authors saved them.</summary>
public sealed class AsSavedTests
{
    [SharedTheory]
    [InlineData("catch", "capelin.landings.csv", "", "capelin/catch.csv")]
    [InlineData("index", "capelin.PUEsurvey.nGSL.csv", ", columns = { index = \"moy\" }", "capelin/survey-per-tow.csv")]
    [InlineData("catch", "turbot.landings.index.csv", ", scale = 1000", "greenland-halibut/catch.csv")]
    [InlineData("index", "turbot.landings.index.csv", ", scale = 1000", "greenland-halibut/index.csv")]
    [InlineData("index", "PUE.turbot.csv", ", columns = { index = \"moy\" }", "greenland-halibut/survey-per-tow.csv")]
    [InlineData("catch", "catchHalibut.csv", ", columns = { catch = \"Gestion\" }", "atlantic-halibut/catch.csv")]
    [InlineData("index", "cpueHalibut.csv", ", columns = { index = \"MoyPUE85.MPO.PSM\" }", "atlantic-halibut/index-combined.csv")]
    [InlineData("catch", "PliCan.Landings.1985_2019.csv", ", columns = { catch = \"Total.landings.tons\" }", "plaice/catch.csv")]
    [InlineData("index", "PliCan.BiomassSurvey.csv", ", columns = { index = \"Biomass.tons\" }", "plaice/index.csv")]
    [InlineData("lengths", "PliCanFreq.Long.Comm.91_2010.csv", "", "plaice/lengths.csv")]
    [InlineData("lengths", "Length.Weight.DockSideSampling.AmericanPlaice.csv", "", "plaice/lengths.csv")]
    public void A_file_gives_the_values_of_its_tidy_form(string table, string file, string keys, string tidy)
    {
        var (found, expected) = (Read(table, "as-saved/" + file, keys), Read(table, tidy, ""));
        found = file == "cpueHalibut.csv" ? found.Within(new(1995, 2020)) : found;
        Assert.Equal(expected.Count, found.Count);
        Assert.All(expected.Kind.Required, column => Assert.All(expected.Numbers(column).Zip(found.Numbers(column)), pair => Close.Relative(pair.First, pair.Second, 1e-4)));
    }

    [SharedTheory]
    [InlineData("cpueHalibut.csv", ", layout = \"wide\"", 19)]
    [InlineData("seHalibut.csv", ", columns = { index = [\"nueSE.MPO.ngsl\", \"pueSE.MPO.ngsl\"] }", 2)]
    public void A_wide_file_gives_a_series_for_each_column(string file, string keys, int series) =>
        Assert.Equal(series, Read("index", "as-saved/" + file, keys).Levels(Columns.Series).Length);

    [SharedFact]
    public void The_bare_capelin_landings_give_their_total_and_say_so()
    {
        var stock = StockFile.Load(Repository.Data("as-saved/capelin.landings.csv"));
        Assert.Equal(Read("catch", "capelin/catch.csv", "").Numbers(Columns.Catch), stock.Tables[Tables.Catch].Numbers(Columns.Catch));
        Assert.Contains("\"Landings.total\" is the total", stock.Doubts());
    }

    private static Table Read(string table, string file, string keys) => Saved.Stock(table, File.ReadAllBytes(Repository.Data(file)), keys).Tables.Values.Single();
}
