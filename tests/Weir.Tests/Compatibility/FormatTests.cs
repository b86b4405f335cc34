namespace Weir.Tests.Compatibility;

/// <summary>A stock file and its results, as a release wrote them. These files are never changed: a new format gets a new folder.</summary>
public sealed class FormatTests
{
    private static readonly string Folder = Path.Combine(Repository.Root, "tests", "Weir.Tests", "Compatibility", "format-1");

    [Fact]
    public void Stored_results_open_whole()
    {
        var stored = ResultFolder.Read(Folder);
        Assert.Equal(("Stored flounder", 1, "proxy"), (stored.StockName, stored.Seed, stored.Lead.Id));
        Assert.Equal(["proxy", "catches", "lower", "impossible"], stored.Analyses.Select(analysis => analysis.Id));
        Assert.Equal(File.ReadAllText(Path.Combine(Folder, "results.json")).Split("\"quantity\"").Length - 1, stored.Analyses.Sum(analysis => analysis.Estimates.Count));
        Assert.NotEmpty(stored.Analyses[^1].Failure.French);
        Assert.Equal(new Status { Year = 2013, Zone = Zone.Critical, Exploitation = Exploitation.Over }, stored.Lead.Statuses[^1]);
    }

    [Fact]
    public void A_stored_stock_file_still_gives_every_stored_row()
    {
        var (stored, fresh) = (ResultFolder.Read(Folder), Assessor.Assess(StockFile.Load(Path.Combine(Folder, "stock.toml"))));
        Assert.Equal(stored.Checksums, fresh.Checksums);
        Assert.Equal(stored.Lead.Statuses, fresh.Lead.Statuses);
        Assert.All(stored.Analyses.Zip(fresh.Analyses), pair =>
            Assert.All(pair.First.Estimates, row => Close.Relative(row.Value.Value, pair.Second.Value(row.Quantity, row.Group, row.Year), row.StandardError is null ? 1e-6 : 0.05)));
    }
}
