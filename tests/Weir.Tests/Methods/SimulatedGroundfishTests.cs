using static Weir.Tests.Support.SimulatedGroundfish;

namespace Weir.Tests.Methods;

/// <summary>The example of category A is the simulation that its stock file describes, and the methods find its truth.</summary>
public sealed class SimulatedGroundfishTests
{
    private static readonly string Folder = Path.Combine(Repository.Root, "examples", "simulated-groundfish");
    private static readonly SimulatedGroundfish Stock = new(seed: 1);
    private static readonly (string Name, string Csv)[] Tables = [Stock.Catch(), Stock.Index(), Stock.LengthSamples(), Stock.AgeSample()];
    private static readonly string Toml = File.ReadAllText(Path.Combine(Folder, "stock.toml"));

    [Fact]
    public void The_tables_and_the_stated_truth_are_those_of_the_simulation()
    {
        Assert.All(Tables.Append(Stock.Truth()), table => Assert.Equal(table.Csv, File.ReadAllText(Path.Combine(Folder, table.Name + ".csv"))));
        Assert.Contains($"MSY {Msy:N0} t and F_MSY {FMsy}", Toml);
        Assert.Contains($"B0 is {B0:N0} t and B_MSY {BMsy:N0} t", Toml);
        Assert.Contains($"B/B_MSY {Stock.Ssb(LastYear) / BMsy:F2}, depletion {Stock.Ssb(LastYear) / B0:F2}", Toml);
    }

    [Theory]
    [InlineData("lime", "spr")]
    [InlineData("lime", "depletion")]
    [InlineData("lb-spr", "spr")]
    [InlineData("cc-sra", "depletion")]
    public void A_methods_interval_holds_the_truth(string method, string quantity)
    {
        var found = Run.Analysis($"{Toml}\n[[analysis]]\nmethod = \"{method}\"", Tables).Find(quantity, "", LastYear);
        Assert.InRange(quantity == "spr" ? Spr(LastYear) : Stock.Ssb(LastYear) / B0, found.Lower.Value, found.Upper.Value);
    }
}
