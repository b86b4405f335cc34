using MathNet.Numerics.Distributions;
using Weir.Advice;
using Weir.Inference;
using Weir.Results;

namespace Weir.Tests.Advice;

public sealed class PrecautionTests
{
    private static readonly ReferencePoints Points = new(40, 80, null, 0.2, null);

    [Fact]
    public void The_zone_is_that_of_the_median_and_not_the_likeliest()
    {
        var status = Precaution.Classify(new Draws([.. Enumerable.Repeat(10.0, 40), .. Enumerable.Repeat(50.0, 25), .. Enumerable.Repeat(90.0, 35)]), null, Points);
        Assert.Equal((Zone.Cautious, 0.4, 0.25, 0.35), (status.Zone, status.ProbabilityCritical, status.ProbabilityCautious, status.ProbabilityHealthy));
    }

    [Theory]
    [InlineData(40, 0.2, Zone.Critical, Exploitation.Under)]
    [InlineData(40.1, 0.21, Zone.Cautious, Exploitation.Over)]
    [InlineData(80, 0, Zone.Healthy, Exploitation.Under)]
    public void With_no_uncertainty_the_points_belong_to_the_outer_zones_and_probabilities_are_empty(double stock, double rate, Zone zone, Exploitation exploitation) =>
        Assert.Equal(new Status { Zone = zone, Exploitation = exploitation }, Precaution.Classify(stock, rate, Points));

    [Fact]
    public void A_point_is_compared_draw_by_draw()
    {
        var unfished = new Draws([100, 1000, 10_000]);
        Assert.Equal(0, Precaution.Classify(unfished.Times(0.3), null, new(unfished.Times(0.2), unfished.Times(0.4), null, null, null)).ProbabilityCritical);
    }

    [Fact]
    public void A_likelihood_fit_takes_the_log_of_the_ratio_as_normal() =>
        Close.Relative(Normal.CDF(Math.Log(50), 0.3, Math.Log(40)), Precaution.Classify(Linearized.LogNormal(50, 0.3), null, Points).ProbabilityCritical.Value, 1e-9);

    [Fact]
    public void Without_an_upper_point_the_zone_is_critical_or_unknown()
    {
        Assert.Equal(Zone.Critical, Precaution.Classify(30, null, Points with { Upper = null }).Zone);
        Assert.Equal(Zone.Unknown, Precaution.Classify(90, null, Points with { Upper = null }).Zone);
    }

    [Theory]
    [InlineData(0, 0.05)]
    [InlineData(60, 0.125)]
    [InlineData(500, 0.2)]
    public void The_harvest_rule_is_a_hockey_stick(double stock, double rate) => Close.Relative(rate, new HarvestRule(40, 80, 0.05, 0.2).RateAt(stock), 1e-12);
}
