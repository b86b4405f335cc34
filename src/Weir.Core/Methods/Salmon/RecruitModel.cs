using Weir.Inference;
using Weir.Population;
using static Weir.Inference.Expr;

namespace Weir.Methods.Salmon;

/// <summary>A posterior of one or more rivers' curves, and the variables whose mixing is checked. A river fitted alone has no hierarchy.</summary>
internal sealed record RecruitModel(StockModel Model, RiverRecruits[] Rivers, RecruitCurve Curve, Expr Sigma, Expr Correlation, RiverHierarchy? Hierarchy = null)
{
    public Expr Watched { get; } = Concat(Curve.Harvest, Curve.SpawnersAtMsy, Sigma, Correlation, Hierarchy?.Variables ?? Empty);

    /// <summary>One river, with a prior on each of h, S* and σ.</summary>
    public static RecruitModel Alone(Inputs inputs, RiverRecruits river, CurveShape form, RiverPriors priors, Parameter autocorrelation)
    {
        static double? Within(Parameter parameter, double guess) => guess > parameter.Min && guess < parameter.Max ? guess : null;
        var model = new StockModel(inputs) { Name = river.River };
        var recruits = model.Data(" recruits", river.Recruits);
        var correlation = model.Sampled("autocorrelation", autocorrelation, min: -1, max: 1);
        var harvest = model.Sampled("u_msy", priors.Harvest, min: 0, max: 1);

        // Beverton-Holt's data fix its plateau, S*/(h (1 − h)), far better than S*, so that is what is sampled.
        var plateau = form == CurveShape.BevertonHolt ? Log(4 * harvest * (1 - harvest)) : 0;
        var curve = new RecruitCurve(form, harvest, model.Sampled("spawners_msy", priors.Spawners, start: Within(priors.Spawners, Sample.Median(river.Spawners)), min: 0, shift: plateau));

        // As ρ nears 1 the data fix only σ√(1 − ρ²), so that is what is sampled.
        var sigma = model.Sampled("sigma_recruitment", priors.Sigma, start: Within(priors.Sigma, 0.5), min: 0, shift: -0.5 * Log(1 - Square(correlation)));
        model.Observe(recruits, RecruitErrors.OfRecruits([river], curve, sigma, correlation));
        return new(model, [river with { Recruits = recruits.Values }], curve, sigma, correlation);
    }

    /// <summary>The draws of each river's h, S* and σ.</summary>
    public RiverDraws[] DrawsOf(Posterior posterior)
    {
        double[][] draws = posterior.DrawsOf(Concat(Curve.Harvest, Curve.SpawnersAtMsy, Sigma));
        return [.. Rivers.Select((river, position) => new RiverDraws(river, Curve.Shape, draws[position], draws[Rivers.Length + position], draws[(2 * Rivers.Length) + position]))];
    }
}

internal sealed record RiverPriors(Parameter Harvest, Parameter Spawners, Parameter Sigma);

/// <summary>A river's draws of h, S* and σ, in the data's unit. A predicted river has no cohorts.</summary>
internal sealed record RiverDraws(RiverRecruits Data, CurveShape Shape, double[] Harvest, double[] Spawners, double[] Sigma)
{
    public string Name => Data.River;

    public RecruitCurve ToCurve(double unit = 1) => new(Shape, Harvest, (Expr)Spawners / unit);

    /// <summary>Evenly spaced draws, which are enough for a figure.</summary>
    public RiverDraws Thinned(int most)
    {
        int count = Math.Min(most, Harvest.Length);
        double[] Thin(double[] draws) => [.. Enumerable.Range(0, count).Select(kept => draws[(int)((long)kept * draws.Length / count)])];
        return this with { Harvest = Thin(Harvest), Spawners = Thin(Spawners), Sigma = Thin(Sigma) };
    }
}
