using MathNet.Numerics.Distributions;
using Weir.Inference;

namespace Weir.Tests.Methods.Supporting;

/// <summary>The methods that are regressions simulate without the engine's graph.</summary>
public sealed class RegressionSelfTestTests
{
    [Theory]
    [InlineData("poisson")]
    [InlineData("negative-binomial")]
    [InlineData("delta-lognormal")]
    public void A_standardised_index_comes_back_without_bias(string distribution)
    {
        var random = new RandomStream(3);
        var rows = Enumerable.Range(0, 600).Select(row => (Year: row % 6, Depth: random.NextDouble()))
            .Select(row => $"{2000 + row.Year},{Poisson.Sample(random, (1 + row.Year) * Math.Exp(row.Depth) * Gamma.Sample(random, 2, 2))},1,{row.Depth}\n");
        var found = Run.Analysis($"[[analysis]]\nmethod = \"cpue\"\nmodels = [\"year + depth\"]\ndistribution = \"{distribution}\"\nself_test = 200", ("logbook", "year,catch,effort,depth\n" + string.Concat(rows)));
        Assert.Equal(1, found.Value("self_test_converged"));
        Assert.InRange(found.Value("self_test_bias", "index"), -0.02, 0.02);
        Assert.InRange(found.Value("self_test_coverage", "coefficient"), 0.9, 0.99);
    }

    [Fact]
    public void A_tuned_VPA_is_refitted_to_new_indices()
    {
        var found = Samples.OnExample("simulated-river-herring", "method = \"spawner-vpa\"\nself_test = 40");
        Assert.InRange(Math.Abs(found.Value("self_test_bias", "u", found.Statuses[^1].Year)), 1e-6, 0.15);
        Assert.InRange(found.Value("self_test_coverage", "ssb"), 0.75, 1);
    }

    [Fact]
    public void A_catch_curves_intervals_cover_its_mortality()
    {
        string ages = string.Concat(Enumerable.Range(3, 8).Select(age => $"2020,{age},{Math.Round(400 * Math.Exp(-0.8 * (age - 3)))}\n"));
        var found = Run.Analysis("[biology]\nmax_age = 10\n[[analysis]]\nmethod = \"catch-curve\"\nself_test = 400", ("ages", "year,age,count\n" + ages));
        Assert.InRange(found.Value("self_test_bias", "z"), -0.01, 0.01);
        Assert.InRange(found.Value("self_test_coverage", "z"), 0.92, 0.99);
    }
}
