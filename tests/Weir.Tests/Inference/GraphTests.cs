using Weir.Inference;
using static Weir.Inference.Expr;

namespace Weir.Tests.Inference;

public sealed class GraphTests
{
    private static readonly double[] Weights = [0.3, -1.2, 0.7, 2.0, 0.4, -0.6, 1.1];
    private static readonly Dictionary<string, Func<Expr, Expr, Expr>> Operations = new()
    {
        ["arithmetic"] = (x, s) => ((x * s) - (s / x) + (x / s) - (2 / (x + s))) * -x,
        ["exponentials"] = (x, s) => Exp(x * s) + Log(x + s) + Sqrt(x) + Pow(x, s) + Pow(x, 3) + Pow(new double[] { 0, 1, 2, 3, 4, 5, 6 }, s),
        ["sigmoids"] = (x, s) => Logistic(x - s) * Softplus(s * x),
        ["normal"] = (x, s) => NormalCumulative(x - s) * LogNormalCumulative(-20 * x * s) / 100,
        ["gamma"] = (x, s) => LogGamma(x * s * 9) + LogGamma(x + s, 1),
        ["relative"] = (x, s) => ExpRelative(x - s) + ExpRelative(-3 * x),
        ["bounds"] = (x, s) => Square(Clamp(x * s, 0.5, s)),
        ["slices"] = (x, s) => Concat(x[4..] * x[..3], s, x[1] * x[6], 3.0, Mean(x)),
        ["gathers"] = (x, s) => Scatter(Square(Gather(x, [6, 0, 0, 3, 2])) * s, [1, 1, 4, 6, 0], 7) * x,
        ["running sums"] = (x, s) => RunningSum(x * s) * RunningSum(Square(x), fromEnd: true),
        ["repeats"] = (x, s) => Exp(Repeat(s, 7)) + Sum(x + s) + Dot(x, x * s),
        ["matrices"] = (x, s) => RowProducts(Exp(Outer(x, x[..5] * s) / 5), x[2..]) + ColumnProducts(Outer(x[..3], Log(x)), x[4..] * s),
        ["roots"] = (x, s) => new RootSolver((y, p) => y + (0.1 * Exp(y)) + (0.05 * Sum(y)) - (p[0] * p[1]), new double[7]).Solve(x, s),
        ["a peak"] = (x, s) => x * new RootSolver((y, p) => Derivatives.Slope((p[0] * Log(y)) - (Sum(p[1]) * y), y), [0.01], 1e-6, 5).Solve(s, x),
    };

    public static TheoryData<string> Names => [.. Operations.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void An_operation_has_exact_derivatives_and_one_value_folded_or_on_any_lane(string name)
    {
        double[] start = [0.4, 1.3, 0.9, 0.55, 2.1, 0.7, 1.05];
        var model = new Model();
        var result = Operations[name](model.Free("x", start), model.Free("s", [0.8]));
        model.Penalize(Weights * Square(result));
        DerivativeCheck.Of(model);

        double[] folded = Operations[name](start, 0.8).Values, onLane = new double[7];
        Machine.FromLane(new Machine(new(result, [.. model.Blocks.Select(block => block.Input)], FlatProgram.Lanes)).Run([.. start, 0.8]), 2, onLane);
        Assert.All(folded.Zip(model.ValuesAtStart(result), onLane), values =>
        {
            Close.Relative(values.First, values.Second, 1e-11);
            Close.Relative(values.First, values.Third, 1e-11);
        });
    }

    [Fact]
    public void Matrices_are_rows_end_to_end()
    {
        Expr matrix = new double[] { 1, 2, 3, 4, 5, 6 };
        Assert.Equal([14, 32], RowProducts(matrix, new double[] { 1, 2, 3 }).Values);
        Assert.Equal([9, 12, 15], ColumnProducts(matrix, new double[] { 1, 2 }).Values);
        Assert.Equal([3, 4, 6, 8], Outer(new double[] { 1, 2 }, new double[] { 3, 4 }).Values);
    }

    [Fact]
    public void Special_functions_have_their_known_values()
    {
        Close.Relative(Math.Log(StandardNormal.Cumulative(-31)), LogNormalCumulative(-31).Value, 1e-13);
        Close.Relative(1 + (1e-5 / 2) + (1e-10 / 6), ExpRelative(1e-5).Value, 1e-14);
        Assert.Equal(1.0 / 3, ExpRelative(0, 2).Value);
    }

    [Fact]
    public void Equal_subexpressions_share_a_node()
    {
        var x = new Model().Free("x", [1, 2]);
        Assert.Same((Exp(x) * 2).Node, (2 * Exp(x + 0)).Node);
    }

    [Fact]
    public void A_root_beyond_its_bound_stays_there_and_the_others_allow_for_it()
    {
        var model = new Model();
        var wanted = model.Free("wanted", [1, 9]);
        var root = new RootSolver((y, p) => y + (0.5 * Sum(y)) - p[0], [0, 0], -5, 3).Solve(wanted);
        Assert.Equal([-0.5 / 1.5, 3], model.ValuesAtStart(root), (first, second) => Math.Abs(first - second) < 1e-12);
        Assert.Equal([1 / 1.5, 0], model.ValuesAtStart(Derivatives.Gradient(Sum(root), [wanted])[0]), (first, second) => Math.Abs(first - second) < 1e-12);
    }
}
