using Weir.Inference;
using Weir.Methods.CatchOnly;
using Weir.Training;
using static Weir.Tests.Methods.CatchOnly.Fishery;

namespace Weir.Tests.Methods.CatchOnly;

public class ZbrtTests
{
    [Fact]
    public void The_predictors_of_a_tent_are_its_slopes()
    {
        double[] shape = CatchShape.Of([10, 20, 30, 40, 50, 45, 40, 35, 30, 25, 20, 15]);
        Assert.All(shape[1..].Zip([0.2, -0.1, 0.2, -0.1, -0.1, 5.0 / 12, -0.1]), pair => Assert.Equal(pair.Second, pair.First, 1e-12));
    }

    [Fact]
    public void A_straight_line_breaks_at_the_first_place_and_has_no_slope_after_its_peak()
    {
        double[] shape = CatchShape.Of([.. Enumerable.Range(1, 10).Select(t => 0.7 * t)]);
        Assert.All(shape.Zip([0.1, 0.1, 0, 0.1, 0.1, 0.1, 0.2, 0.1]), pair => Assert.Equal(pair.Second, pair.First, 1e-12));
    }

    [Fact]
    public void The_break_is_that_of_a_search_by_least_squares()
    {
        var random = new RandomStream(8);
        for (int n = 10; n < 120; n += 9)
        {
            double[] y = [1, .. Enumerable.Range(1, n - 1).Select(_ => random.NextDouble())], t = Sample.Grid(1, n, n);
            var best = Enumerable.Range(2, n - 2)
                .Select(k => (Knot: k, Terms: MathNet.Numerics.Fit.LinearCombination(t, y, _ => 1, x => x, x => Math.Max(0, x - k))))
                .MinBy(fit => t.Zip(y, (x, value) => Math.Pow(value - fit.Terms[0] - (fit.Terms[1] * x) - (fit.Terms[2] * Math.Max(0, x - fit.Knot)), 2)).Sum());
            Assert.Equal((double)best.Knot / n, CatchShape.Of(y)[6]);
            Assert.Equal(best.Terms[1] + best.Terms[2], CatchShape.Of(y)[7], 1e-8);
        }
    }

    [Fact]
    public void Each_year_is_predicted_from_its_past_alone_with_the_trees_error()
    {
        var (whole, early) = (Analyse("zbrt"), Analyse("zbrt", "years = [1980, 1995]"));
        var row = whole.Find("b_over_b_msy", year: 1995);
        Assert.Equal(row, early.Find("b_over_b_msy", year: 1995));
        Close.Relative(Math.Exp(1.96 * BoostedTrees.Shipped.Sigma), row.Upper.Value / row.Value.Value, 1e-9);
        Assert.Equal(1, whole.Find("depletion", year: 1995).Upper);

        var status = whole.Statuses.Single(status => status.Year == 1995);
        Assert.Equal(StandardNormal.Cumulative(Math.Log(0.4 / row.Value.Value) / BoostedTrees.Shipped.Sigma), status.ProbabilityCritical.Value, 1e-9);
        Assert.Equal(Exploitation.Unknown, status.Exploitation);
        Assert.Equal(1989, whole.Statuses[0].Year);
        Assert.True(whole.Warns("last resort") && whole.Warns("fully assessed stocks"));
    }

    [Fact]
    public void No_year_is_predicted_before_the_first_catch() =>
        Assert.Equal(1992, Run.Analysis(Toml("zbrt"), TableOf([.. new double[12], 3, 4])).Statuses[0].Year);

    [Fact]
    public void Boosting_learns_a_step_at_its_rate_and_its_trees_survive_writing()
    {
        Example[] examples = [.. Enumerable.Range(0, 400).Select(i => new Example(0, [i % 7, i], i < 200 ? -1 : 1))];
        var trees = BoostedTrees.Parse(Boosting.Train(examples, new(1)).ToLines());
        Assert.Equal(1 - Math.Pow(0.98, 150), trees.Predict([3, 390]), 0.005);
        Assert.Equal(Math.Pow(0.98, 150) - 1, trees.Predict([3, 10]), 0.005);
    }

    [SharedFact]
    public void The_shipped_trees_and_their_skill_are_what_training_gives()
    {
        var ram = new RamLegacy(Repository.Data("ram-legacy"));
        var validation = new CrossValidation(ram);
        Assert.Equal(4260, validation.Examples.Length);
        Assert.Equal((Boosting.Train(validation.Examples, CrossValidation.Random) with { Sigma = validation.Sigma }).ToLines()[1..], BoostedTrees.Shipped.ToLines()[1..]);
        var skill = Scores.Of("zbrt", ram.Test, validation.Predict);
        Assert.Equal(skill.ToLine(), CatchOnlySkill.Measured.Single(measured => measured.Method == "zbrt").ToLine());
        Assert.True(skill is { Error: <= 0.59, RankCorrelation: >= 0.25, RightZone: >= 0.55 });
    }
}
