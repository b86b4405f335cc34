using Weir.Inference;
using Weir.Population;
using Weir.Results;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.RiverHerring;

/// <summary>The stock that other analyses take as their proxy or their truth. σ is null if the parameters were given without it.</summary>
internal sealed record ProxyStock(RunEquilibrium Equilibrium, double? Sigma);

/// <summary>Reference points and status from a stock-recruit curve and the life of a repeat spawner (Gibson and Breau 2024).</summary>
internal sealed class SpawnerProduction : IAnalysis
{
    public const string Name = "spawner-production";
    private const int LeastPairs = 5;
    private const int FewPairs = 15;

    private static readonly Option<CurveShape> Shape = new("curve", Kinds.Choice<CurveShape>(), SpawnerProductionText.CurveHelp) { Default = CurveShape.BevertonHolt };
    private static readonly Option<Parameter> Alpha = new("alpha", Kinds.Parameter(Limits.Positive), SpawnerProductionText.AlphaHelp) { DefaultRule = SpawnerProductionText.AlphaDefault };
    private static readonly Option<Parameter> Half = new("half_saturation", Kinds.Parameter(Limits.Positive), SpawnerProductionText.HalfHelp) { DefaultRule = SpawnerProductionText.HalfDefault };
    private static readonly Option<bool> BiasCorrection = new("bias_correction", Kinds.Flag, SpawnerProductionText.CorrectionHelp) { Default = true };
    private static readonly Option<double> Sigma = new("sigma_recruitment", Kinds.Number(new(0, 5)), SpawnerProductionText.SigmaHelp);
    private static readonly Option<int> DrawCount = AnalysisKeys.Draws(10_000, least: 0);

    private readonly Inputs inputs;
    private readonly ProductionData data;
    private readonly CurveShape shape;
    private readonly ProxyStock? given;

    private SpawnerProduction(Inputs inputs)
    {
        (this.inputs, data, shape) = (inputs, new(inputs), inputs.Options.Get(Shape));
        var options = inputs.Options;
        double? FixedValue(Option<Parameter> key) => options.Has(key) ? key.Kind.Read(options.Written[key.Name], key.Name).Fixed : null;
        if (FixedValue(Alpha).HasValue != FixedValue(Half).HasValue)
        {
            throw options.Refusal(FixedValue(Alpha) is null ? Half : Alpha, SpawnerProductionText.OneGiven);
        }

        if (FixedValue(Alpha) is not null)
        {
            given = new(Viable(new(shape, options.Number(Alpha), options.Number(Half))), options.FindValue(Sigma));
            if (options.Has(AnalysisKeys.SelfTest))
            {
                throw options.Refusal(AnalysisKeys.SelfTest, SpawnerProductionText.NothingToTest);
            }
        }
        else if (options.Has(Sigma))
        {
            throw options.Refusal(Sigma, SpawnerProductionText.SigmaIsEstimated);
        }
        else if (data.Years.Length < LeastPairs)
        {
            throw inputs.Refusal(data.IsModelled || inputs.Has(Tables.StockRecruit) ? SpawnerProductionText.TooFewPairs(data.Years.Length, LeastPairs) : SpawnerProductionText.NoInput);
        }
    }

    public static Method Declaration { get; } = new(Name, inputs => new SpawnerProduction(inputs))
    {
        Title = SpawnerProductionText.Title,
        Summary = SpawnerProductionText.Summary,
        Assumptions = [HerringText.RunAssumption, SpawnerProductionText.Assumption],
        Limits = [SpawnerProductionText.Limit],
        Citation = HerringBiology.Citation + "; Gibson and Myers 2004, Can. J. Fish. Aquat. Sci. 61: 1771-1783.",
        OptionalTables = [Tables.StockRecruit, Tables.Weights, Tables.Catch, Tables.Ages],
        OptionalBiology = [Biology.NaturalMortality, Biology.JuvenileMortality, Biology.MaxAge, Biology.Maturation],
        Options = [Shape, Alpha, Half, BiasCorrection, Sigma, DrawCount],
        TakesFrom = [SpawnerSca.Name, SpawnerVpa.Name],
        Quantities =
        [
            .. ProductionPoints.All, Quantities.SigmaRecruitment, Quantities.NaturalMortality, Quantities.Nll, Quantities.Aic, Quantities.MaxGradient, Quantities.Ess,
            Quantities.Ssb, Quantities.U, HerringQuantities.Run, HerringQuantities.Recruits, Quantities.BOverBMsy, Quantities.Depletion,
        ],
        Abilities = Abilities.Status | Abilities.RemovalBand | Abilities.SelfTest,
    };

    public void Run(Findings findings)
    {
        var proxy = given ?? Fit(findings);
        var stock = proxy.Equilibrium;
        if (given is not null)
        {
            Array.ForEach(ProductionPoints.OfCurve, point => findings.Add(point.Quantity, point.Of(stock)));
            findings.Add(Quantities.SigmaRecruitment, given.Sigma ?? double.NaN);
        }

        findings.Add(Quantities.NaturalMortality, data.Life.Mortality);
        ProductionPoints.AddPerRecruit(findings, data.Life);
        data.History.OrderBy(row => row.Quantity.Name, StringComparer.Ordinal).ToList().ForEach(row => findings.Add(row.Quantity, row.Value, year: row.Year));
        foreach (var (ratio, unit) in new[] { (Quantities.BOverBMsy, stock.Spawners(stock.MsyRate)), (Quantities.Depletion, stock.Unfished) })
        {
            data.Of(Quantities.Ssb).ToList().ForEach(row => findings.Add(ratio, row.Value.Times(1 / unit), year: row.Year));
        }

        (findings.Handover, findings.LastYear) = (proxy, data.Of(Quantities.Ssb).Max(row => row.Year));
        findings.Frameworks.Add(new()
        {
            Measure = Quantities.Ssb,
            Rate = Quantities.U,
            Limit = new(ProductionPoints.HalfSaturation.Name),
            Upper = new(Quantities.BMsy.Name),
            Removal = new(Quantities.UMsy.Name),
            RemovalLower = new(ProductionPoints.Msy90.U.Name),
            PointsAreKnown = true,
            Derive = points => ProductionPoints.AddEquivalents(findings, stock, points),
        });
        ProductionFigures.Show(findings, data, stock);
    }

    private ProxyStock Fit(Findings findings)
    {
        var model = new StockModel(inputs) { Shares = [Quantities.UMsy, ProductionPoints.Msy90.U, ProductionPoints.Collapse.U] };
        var recruits = model.Data("recruits", data.Recruits);
        var likelihood = new CurveLikelihood(shape, data.Spawners, recruits.Values);
        double bestHalf = likelihood.Search();
        var best = likelihood.At(bestHalf);
        var logAlpha = model.Free(Alpha.Name, [best.LogAlpha]);
        var logHalf = model.Free(Half.Name, [bestHalf]);
        var sigma = Exp(model.Free(Sigma.Name, [Math.Log(best.LeastSquares / likelihood.Count) / 2]));
        model.Observe(recruits, Distribution.LogNormal(logAlpha + Log(data.Spawners) - SpawnerCurve.Crowding(shape, data.Spawners * Exp(-logHalf)), sigma));
        var fit = StockModel.Require(LikelihoodFit.Of(model), SpawnerProductionText.Remedy);

        // The fitted curve is the median of recruitment, and equilibrium needs its mean.
        double correction = inputs.Options.Get(BiasCorrection) ? 0.5 : 0;
        var logs = Concat(logAlpha + (correction * Square(sigma)), logHalf);
        double[] at = fit.Values(logs);
        var stock = Viable(new(shape, Math.Exp(at[0]), Math.Exp(at[1])));
        foreach (var (quantity, of, _) in ProductionPoints.OfCurve)
        {
            model.Report(quantity, of(stock) + Dot(Slopes(stock, of), logs - at));
        }

        model.Report(Quantities.SigmaRecruitment, sigma);
        model.Publish(fit, findings);
        FitChecks.AddLikelihood(findings, fit, withAic: true);
        Review(findings, stock.Curve.HalfSaturation);
        ProductionFigures.ShowFit(findings, data, likelihood, stock, stock.Curve with { Alpha = Math.Exp(fit.Value(logAlpha)) });
        if (inputs.Refit is null && inputs.Options.Get(DrawCount) is > 0 and var count)
        {
            Prior PriorOf(Option<Parameter> key, double most) => inputs.Options.Get(key, () => Prior.Uniform(0, most)).Prior!.Truncated(0, double.PositiveInfinity);
            var alpha = PriorOf(Alpha, 10 * data.Recruits.Zip(data.Spawners, (young, parents) => young / parents).Max());
            var half = PriorOf(Half, Math.Max(data.Spawners.Max(), 5 * stock.Curve.HalfSaturation));
            var draws = likelihood.Draw(alpha, half, count, inputs.Random, inputs.Workers);
            SpawnerCurve[] curves = [.. draws.Select(draw => draw.Curve with { Alpha = draw.Curve.Alpha * Math.Exp(correction * draw.Sigma * draw.Sigma) })];
            var bounds = SpawnerProductionText.PriorBounds(alpha.Min, alpha.Max, half.Min, half.Max, inputs.Units.Catch);
            ProductionPosterior.Add(findings, data.Life, curves, [.. draws.Select(draw => draw.Sigma)], bounds, inputs.Workers);
        }

        return new(stock, fit.Value(sigma));
    }

    // A point's slopes in ln α and ln K, which are all that the delta method needs of it.
    private static double[] Slopes(RunEquilibrium stock, Func<RunEquilibrium, double> point)
    {
        const double Step = 1e-4;
        double Moved(double alpha, double half) => point(new(stock.Life, stock.Curve with { Alpha = stock.Curve.Alpha * Math.Exp(alpha), HalfSaturation = stock.Curve.HalfSaturation * Math.Exp(half) }));
        return [(Moved(Step, 0) - Moved(-Step, 0)) / (2 * Step), (Moved(0, Step) - Moved(0, -Step)) / (2 * Step)];
    }

    private RunEquilibrium Viable(SpawnerCurve curve) =>
        new RunEquilibrium(data.Life, curve) is var stock && stock.LifetimeRate > 1 ? stock : throw inputs.Options.Refusal(Alpha, SpawnerProductionText.CannotReplace(stock.LifetimeRate, inputs.Units.Catch));

    private void Review(Findings findings, double halfSaturation)
    {
        if (data.Years.Length < FewPairs)
        {
            findings.Warn(SpawnerProductionText.FewPairs(data.Years.Length, FewPairs));
        }

        if (halfSaturation < data.Spawners.Min() || halfSaturation > data.Spawners.Max())
        {
            findings.Alert(SpawnerProductionText.Extrapolated(halfSaturation, data.Spawners.Min(), data.Spawners.Max()));
        }

        if (data.IsModelled)
        {
            findings.Warn(SpawnerProductionText.TreatedAsData);
        }
    }
}
