using Weir.Inference;
using static Weir.Inference.Expr;

namespace Weir.Tests.Inference;

public sealed class LikelihoodTests
{
    private static readonly double[] Values = [4.1, 5.3, 3.8, 6.0, 5.1, 4.4, 5.9, 4.8, 7.2, 6.6, 7.9, 6.1];

    [Fact]
    public void A_normal_sample_gives_the_textbook_estimates_and_errors()
    {
        var model = new Model();
        Expr mean = model.Estimated("mean", Parameter.StartingAt(0), Scale.Natural), sd = model.Estimated("sd", Parameter.StartingAt(9));
        model.Observe(model.Data("y", Values), Distribution.Normal(mean, sd));
        var fit = LikelihoodFit.Of(model);
        var estimates = fit.Estimate(Concat(mean, sd, mean / sd));

        double n = Values.Length, deviation = Sample.StandardDeviation(Values) * Math.Sqrt((n - 1) / n), ratio = Values.Average() / deviation;
        Assert.Equal(Convergence.Converged, fit.Convergence);
        Close.Relative(Values.Average(), estimates[0].Estimate, 1e-8);
        Close.Relative(deviation / Math.Sqrt(n), estimates[0].Summary.StandardError, 1e-4);
        Close.Relative(deviation * Math.Exp(1.96 / Math.Sqrt(2 * n)), estimates[1].Summary.Upper, 1e-4);
        Close.Relative(Math.Sqrt((1 + (ratio * ratio / 2)) / n), estimates[2].Summary.StandardError, 1e-4);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(60)]
    public void Rosenbrocks_valley_is_followed_to_its_end(int size)
    {
        var model = new Model();
        var x = model.Free("x", [.. Enumerable.Repeat(0.0, size)]);
        model.Penalize((100 * Square(x[1..] - Square(x[..^1]))) + Square(1 - x[..^1]));
        Assert.All(LikelihoodFit.Of(model).Point, value => Assert.Equal(1, value, 1e-6));
    }

    [Fact]
    public void A_bound_holds_its_variable_which_then_has_no_error()
    {
        var model = new Model();
        Expr x = model.Free("x", [0], upper: 1), y = model.Free("y", [5], lower: -9);
        model.Penalize(Square(x - 3) + (50 * Square(y - x)));
        var fit = LikelihoodFit.Of(model);
        Assert.Equal(["x"], fit.AtBounds);
        Assert.Equal(1, fit.Value(y), 1e-8);
        Assert.Equal([double.NaN, 0.1], fit.Estimate(Concat(x, y)).Select(value => Math.Round(value.Summary.StandardError, 9)));
    }

    [Fact]
    public void A_ridge_and_an_impossible_start_are_results_with_reasons()
    {
        Model ridge = new(), impossible = new();
        ridge.Penalize(Square(Sum(ridge.Free("x", [0, 0])) - 1));
        impossible.Penalize(Log(impossible.Free("x", [-9])));
        Assert.Equal(Convergence.FlatOrSaddle, LikelihoodFit.Of(ridge).Convergence);
        Assert.Equal(Convergence.NoStart, LikelihoodFit.Of(impossible).Convergence);
    }

    [Fact]
    public void Laplace_is_exact_for_a_linear_gaussian_model()
    {
        var model = new Model();
        Expr process = model.Estimated("process", Parameter.StartingAt(1)), observation = model.Estimated("observation", Parameter.StartingAt(1));
        var level = model.RandomEffects("level", new double[Values.Length]);
        model.Process(level[0], 5, 2);
        model.Process(level[1..], level[..^1], process);
        model.Observe(model.Data("y", Values), Distribution.Normal(level, observation));
        DerivativeCheck.Of(model);
        var fit = LikelihoodFit.Of(model);

        (double Nll, double Level, double Variance) Kalman(double processSd, double observationSd)
        {
            double mean = 5, variance = 4 - (processSd * processSd), nll = 0;
            foreach (double y in Values)
            {
                variance += processSd * processSd;
                double total = variance + (observationSd * observationSd), gain = variance / total;
                (nll, mean, variance) = (nll + (0.5 * (Math.Log(Math.Tau * total) + (Math.Pow(y - mean, 2) / total))), mean + (gain * (y - mean)), variance * (1 - gain));
            }

            return (nll, mean, variance);
        }

        var filtered = Kalman(fit.Value(process), fit.Value(observation));
        Assert.Equal(Convergence.Converged, fit.Convergence);
        Assert.Equal(filtered.Nll, fit.Objective, 1e-9);
        Assert.Equal(filtered.Level, fit.Value(level[^1]), 1e-7);
        Assert.True(Kalman(fit.Value(process) * 1.001, fit.Value(observation)).Nll > fit.Objective && Kalman(fit.Value(process) * 0.999, fit.Value(observation)).Nll > fit.Objective);

        // The first two loadings are the parameters'; the rest are the states' own, and then the future's.
        var forecast = (Linearized)fit.Estimate(level[^1] + (process * fit.FutureErrors("next", 1)))[0];
        Close.Relative(filtered.Variance + Math.Pow(fit.Value(process), 2), forecast.Loadings.Skip(2).Sum(loading => loading * loading), 1e-7);
        Assert.Equal([0, 0, 1, 2, 3], ((LaplaceObjective)model.Compiled).Curvature.First[..5]);
    }

    [Fact]
    public void The_band_of_the_inverse_gives_the_errors_that_the_full_loadings_give()
    {
        var model = new Model();
        var level = model.RandomEffects("level", new double[Values.Length]);
        model.Process(level[1..], level[..^1], model.Estimated("process", Parameter.StartingAt(1)));
        model.Observe(model.Data("y", Values), Distribution.Normal(level, 1));
        var fit = LikelihoodFit.Of(model);

        // Neighbours lie within the band, and the two ends do not.
        foreach (var expression in new[] { level[1..] * level[..^1], Concat(level[3], level[0] * level[^1]) })
        {
            Assert.All(fit.Estimate(expression).Select(value => (Linearized)value.Times(3)), value => Close.Relative(Math.Sqrt(value.Loadings.Sum(loading => loading * loading)), value.StandardError, 1e-9));
        }

        var (ends, ratio) = (fit.Estimate(Exp(level[4..6])), fit.Estimate(level[4] - level[5])[0].Summary);
        Assert.Equal(StandardNormal.Cumulative(ratio.Estimate / ratio.StandardError), Uncertain.ProbabilityAbove(ends[0], ends[1]).Value, 1e-9);
    }

    [Fact]
    public void A_search_that_runs_to_a_singular_inner_hessian_says_so()
    {
        // The inner minimum of u³/3 − θu vanishes at θ = 0, where ½ ln det H falls without end.
        var model = new Model();
        Expr theta = model.Free("theta", [1]), u = model.RandomEffects("u", [1]);
        model.Penalize((u * u * u / 3) - (theta * u) + (2 * theta) + Square(theta));
        Assert.Equal(Convergence.Singular, LikelihoodFit.Of(model).Convergence);
    }

    [Fact]
    public void Laplace_has_an_exact_gradient_with_a_dense_nonlinear_hessian()
    {
        var model = new Model();
        Expr mean = model.Free("mean", [1]), sd = Exp(model.Free("sd", [-1])), steps = model.RandomEffects("steps", new double[Values.Length]);
        model.Process(steps, 0, sd);
        model.Observe(model.Data("y", [3, 5, 2, 8, 9, 14, 7, 6, 0, 2, 4, 11]), Distribution.Poisson(mean + RunningSum(steps)));
        DerivativeCheck.Of(model);
        Assert.Equal(Convergence.Converged, LikelihoodFit.Of(model).Convergence);
    }

    [Fact]
    public void A_simulation_follows_the_models_own_statements()
    {
        var model = new Model();
        var level = model.RandomEffects("level", new double[Values.Length]);
        model.Process(level[0], model.Free("first", [0]), 0.5);
        model.Process(level[1..], level[..^1], 0.5);
        model.Observe(model.Data("y", Values), Distribution.Normal(level, 1));
        var simulator = new Simulator(LikelihoodFit.Of(model), level[^1]);
        var runs = Enumerable.Range(0, 4000).Select(run => simulator.Next(new(run))).ToArray();
        Close.Relative(0.5 * Math.Sqrt(12), Sample.StandardDeviation([.. runs.Select(run => run.Truth[0])]), 0.04);
        Close.Relative(1, Sample.StandardDeviation([.. runs.Select(run => run.Data["y"][^1] - run.Truth[0])]), 0.04);
    }

    [Fact]
    public void Multinomial_counts_have_the_binomial_mean_and_variance()
    {
        var random = new RandomStream(3);
        double[] counts = [.. Enumerable.Range(0, 4000).Select(_ => Distribution.DrawCounts([2, 3, 5], 1000, 1000, random)[1])];
        Close.Relative(300, counts.Average(), 0.003);
        Close.Relative(Math.Sqrt(210), Sample.StandardDeviation(counts), 0.04);
    }
}
