using Weir.Inference;

namespace Weir.Tests.Inference;

public class SimulatorTests
{
    [Fact]
    public void Simulated_states_obey_a_confinement()
    {
        // A standard normal times exp(−1.5 (x − 1)²) is normal, with mean 0.75 and SD 0.5.
        var model = new Model();
        var state = model.Free("state", [0]);
        model.Process(state, 0, 1);
        model.Confine(1.5 * Expr.Square(state - 1));
        model.Observe(model.Data("seen", [1]), Distribution.Normal(state, 1));
        var (simulator, random) = (new Simulator(LikelihoodFit.Of(model), state), new RandomStream(2));
        double[] states = [.. Enumerable.Range(0, 4000).Select(_ => simulator.Next(random).Truth[0])];
        Assert.Equal(0.75, Sample.Mean(states), 0.03);
        Assert.Equal(0.5, Sample.StandardDeviation(states), 0.02);
    }
}
