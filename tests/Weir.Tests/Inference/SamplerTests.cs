using Weir.Inference;
using static Weir.Inference.Expr;

namespace Weir.Tests.Inference;

public sealed class SamplerTests
{
    private static readonly Dictionary<string, Prior> Priors = new()
    {
        ["uniform"] = Prior.Uniform(2, 5),
        ["loguniform"] = Prior.LogUniform(0.1, 1000),
        ["normal"] = Prior.Normal(-3000, 200),
        ["normal, truncated"] = Prior.Normal(0.1, 10).Truncated(0.1, double.PositiveInfinity),
        ["normal, truncated above"] = Prior.Normal(0, 1).Truncated(double.NegativeInfinity, -1),
        ["lognormal"] = Prior.LogNormal(5, 0.4),
        ["lognormal, 16 SDs out"] = Prior.LogNormal(1.568, 0.05).Truncated(0.3, 0.7),
        ["lognormal, far above"] = Prior.LogNormal(1, 0.05).Truncated(2.3, 9),
        ["beta"] = Prior.Beta(2, 5, 0.2, 1),
        ["gamma"] = Prior.Gamma(3, 2),
        ["gamma, far tail"] = Prior.Gamma(3, 2).Truncated(9, 50),
        ["inverse-gamma"] = Prior.InverseGamma(4, 0.01),
        ["inverse-gamma, truncated"] = Prior.InverseGamma(4, 0.01).Truncated(0.004, 0.02),
    };

    public static TheoryData<string> Names => [.. Priors.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_prior_is_recovered_by_the_sampler_and_by_direct_draws(string name)
    {
        var prior = Priors[name];
        var model = new Model();
        var value = model.Sampled("x", prior);
        Assert.All(new[] { Draw(model).DrawsOf(value)[0], ((Parameter)prior).Draw(new(1), 8000) }, draws =>
            Assert.All(new[] { 0.05, 0.5, 0.95 }, share => Assert.Equal(share, prior.Cumulative(Sample.Quantile(draws, share)), 0.1 * Math.Sqrt(share * (1 - share)) * 0.7)));
        Assert.Equal(0.8, MathNet.Numerics.Integrate.OnClosedInterval(prior.Density, prior.Quantile(0.1), prior.Quantile(0.9)), 1e-5);
    }

    [Fact]
    public void A_conjugate_posterior_is_recovered()
    {
        var model = new Model();
        var rate = model.Sampled("rate", Prior.Gamma(2, 1));
        model.Observe(model.Data("counts", [3, 5, 4, 0, 6]), Distribution.Poisson(Log(rate)));
        var summary = Draw(model).Estimate(rate)[0].Summary;
        Close.Relative(Prior.Gamma(20, 6).Median, summary.Estimate, 0.015);
        Close.Relative(Math.Sqrt(20) / 6, summary.StandardError, 0.04);
    }

    [Theory]
    [InlineData(true, 30, 0.999, 6000)]
    [InlineData(false, 6, 0.9, 1000)]
    public void A_strongly_correlated_normal_is_sampled_well(bool dense, int size, double correlation, double leastSize)
    {
        var model = new Model();
        double[] scales = [.. Enumerable.Range(0, size).Select(i => Math.Pow(10, (i % 4) - 2))];
        var x = model.Free("x", new double[size]) / scales;
        model.Process(x[0], 0, 1);
        model.Add(Distribution.NormalLogDensity(x[1..], correlation * x[..^1], Math.Sqrt(1 - (correlation * correlation))));
        var posterior = Draw(model, new(8000) { Dense = dense });
        double[][] draws = posterior.DrawsOf(x);
        Assert.All(draws, values => Assert.Equal(1, Sample.StandardDeviation(values), 0.07));
        Assert.Equal(correlation, Sample.Correlation(draws[0], draws[1]), (1 - correlation) / 5);
        Assert.InRange(posterior.MixingOf(x).Value.BulkSize, leastSize, 1e5);
        Assert.Equal(0, posterior.Divergences);
    }

    [Fact]
    public void Neals_funnel_is_right_when_standardised_and_is_flagged_when_not()
    {
        Model standardised = new(), centred = new();
        Expr logVariance = standardised.Sampled("v", Prior.Normal(0, 3)), z = standardised.Sampled("z", Prior.Normal(0, 1), 9);
        Assert.Equal(3, Draw(standardised).Estimate(logVariance)[0].Summary.StandardError, 0.1);
        Assert.Equal(0, Draw(standardised).Estimate(z[0] * Exp(logVariance / 2))[0].Estimate, 0.03);

        var v = centred.Sampled("v", Prior.Normal(0, 3));
        centred.Process(centred.Free("x", new double[9]), 0, Exp(v / 2));
        var posterior = Draw(centred);
        Assert.True(posterior.Divergences > 0 || posterior.MixingOf(v).Value.BulkSize < 400);
    }

    [Fact]
    public void Draws_depend_on_the_seed_and_not_on_the_threads()
    {
        double[] Run(long seed, int threads)
        {
            var model = new Model();
            var x = model.Sampled("x", Prior.Beta(2, 3), 3);
            var posterior = Posterior.Of(model, new(3000), new(seed), new(threads));
            return posterior.DrawsOf(Sum(x) + posterior.FutureErrors("noise", 1))[0];
        }

        Assert.Equal(Run(1, 1), Run(1, 3));
        Assert.NotEqual(Run(1, 1), Run(2, 1));
    }

    private static Posterior Draw(Model model, SamplerOptions options = null) => Posterior.Of(model, options ?? new(8000), new(1), Workers.Single);
}
