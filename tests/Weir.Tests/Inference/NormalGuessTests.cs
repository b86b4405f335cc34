using Weir.Inference;

namespace Weir.Tests.Inference;

public sealed class NormalGuessTests
{
    [Theory]
    [InlineData(0.8, 4, 1)]
    [InlineData(-1, 25, 1)]
    [InlineData(0.1, 9, double.PositiveInfinity)]
    public void A_poor_guess_changes_no_posterior(double mean, double precision, double max)
    {
        var (model, prior) = (new Model(), double.IsFinite(max) ? Prior.Beta(2, 5) : Prior.Gamma(2, 5));

        // The guess moves with another variable, so its Jacobian counts.
        var other = model.Sampled("other", Prior.Uniform(0.5, 2));
        var value = NormalGuess.Of(mean, precision * other).Declare(model, "value", 0, max);
        model.AddPrior(prior, value, PriorForm.OfValue);
        double[][] draws = Posterior.Of(model, new(8000), new(1), Workers.Single).DrawsOf(Expr.Concat(value, other));
        Assert.Equal(prior.Median, Sample.Median(draws[0]), 0.02);
        Assert.Equal(1.25, Sample.Mean(draws[1]), 0.03);
    }
}
