using Weir.Inference;

namespace Weir.Tests.Inference;

public class DrawsTests
{
    [Fact]
    public void Draws_worked_out_on_demand_act_as_stored_ones()
    {
        Draws first = new([1, 2, 3, 4]), second = new([8, 2, 4, 1]), stored = new([4, 2, 6, 2]);
        Draws Derived() => first.Times(3).Times(second).Over(new([3])).Times(0.5);
        Assert.Equal(stored.Summary, Derived().Summary);
        Assert.Equal(stored.Values, Derived().Values);
        Assert.Equal(6, Derived()[2]);
        Assert.Equal(0.5, Uncertain.ProbabilityAbove(Derived(), first));
        Assert.Equal(0.75, Uncertain.ProbabilityAbove(Derived(), first, orEqual: true));
        Assert.Equal(0.25, Uncertain.ProbabilityAbove(Derived(), 4));
    }
}
