namespace Weir.Tests.Assessment;

public sealed class WeightCheckTests
{
    // A cod of 100 cm weighs 10 kg.
    [Theory]
    [InlineData("cm", "kg", 100, "1e-5", false)]
    [InlineData("cm", "g", 100, "1e-2", false)]
    [InlineData("mm", "g", 1000, "1e-5", false)]
    [InlineData("cm", "kg", 100, "1e-2", true)]
    [InlineData("cm", "g", 100, "1e-5", true)]
    [InlineData("mm", "kg", 1000, "1e-5", true)]
    public void A_relation_in_other_units_is_warned_of(string length, string weight, int linf, string a, bool warned)
    {
        string stock = $"""
            [stock]
            length_unit = "{length}"
            weight_unit = "{weight}"
            [biology]
            natural_mortality = 0.2
            steepness = 0.8
            linf = {linf}
            k = 0.2
            weight_a = {a}
            weight_b = 3
            age_maturity = 5
            [[analysis]]
            method = "sss"
            final_depletion = 0.5
            """;
        Assert.Equal(warned, Run.Analysis(stock, Run.Yearly("catch", 2000, Enumerable.Repeat(100.0, 20))).Warns("By weight_a and weight_b"));
    }
}
