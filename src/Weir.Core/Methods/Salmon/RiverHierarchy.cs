using MathNet.Numerics.Distributions;
using Weir.Inference;
using Weir.Population;
using static Weir.Inference.Expr;

namespace Weir.Methods.Salmon;

/// <summary>A null SD has the default prior, which is on its precision.</summary>
internal sealed record HierarchyPriors(Parameter AreaSlope, Parameter? HarvestSd, Parameter? SpawnersSd);

/// <summary>
/// The distributions that rivers are drawn from (Chaput et al. 2023): logit h ~ N(μ, sd), ln S* ~ N(a + slope·(ln area − c), sd),
/// and 1/σ² ~ gamma(M·B, B).
/// </summary>
internal sealed record RiverHierarchy(Expr HarvestMean, Expr HarvestSd, Expr Intercept, Expr AreaSlope, Expr SpawnersSd, Expr Shape, Expr Rate, double MeanLogArea)
{
    private const double VagueSd = 10;

    public static Prior PrecisionPrior { get; } = Prior.Gamma(0.1, 0.1);

    public Expr Variables => Concat(HarvestMean, HarvestSd, Intercept, AreaSlope, SpawnersSd, Shape / Rate, Rate);

    /// <summary>
    /// Each level is sampled as its departure from a guess at its conditional distribution. That is centred where a river's data are
    /// strong and non-centred where they are weak, so that no SD makes a funnel.
    /// </summary>
    public static RecruitModel Build(Inputs inputs, RiverRecruits[] rivers, CurveShape form, HierarchyPriors priors, Parameter autocorrelation)
    {
        var model = new StockModel(inputs);
        var recruits = model.Data("recruits", [.. rivers.SelectMany(river => river.Recruits)]);
        rivers = RecruitErrors.WithRecruits(rivers, recruits.Values);
        var own = inputs.Workers.Map(rivers.Length, river => Pilot.Of(rivers[river], form, autocorrelation.Fixed ?? 0));
        NormalGuess Guess(Func<Pilot, Summary> part) => NormalGuess.Of(Array.ConvertAll(own, pilot => part(pilot).Estimate), Array.ConvertAll(own, pilot => Math.Pow(part(pilot).StandardError, -2)));
        NormalGuess ownHarvest = Guess(pilot => pilot.LogitHarvest), ownSpawners = Guess(pilot => pilot.LogSpawners);

        Expr Deviation(string name, Parameter? given) => given is null ? 1 / Sqrt(model.Sampled(name, PrecisionPrior, start: 5)) : model.Sampled(name, given, min: 0);
        Expr Coefficient(string name, Parameter parameter, NormalGuess rivers, Expr sd, Expr covariate, Expr offset)
        {
            if (parameter is not { Fixed: null, Prior: { Min: double.NegativeInfinity, Max: double.PositiveInfinity } prior })
            {
                return model.Sampled(name, parameter);
            }

            var weighted = covariate / (Square(sd) + (1 / rivers.Precision));
            var value = (NormalGuess.Of(prior, x => x) + new NormalGuess(Dot(weighted, covariate), Dot(weighted, rivers.Mean - offset))).Declare(model, name);
            model.AddPrior(prior, value);
            return value;
        }

        Expr ByRiver(string name, NormalGuess rivers, Expr mean, Expr sd)
        {
            var values = (rivers + NormalGuess.Of(mean, 1 / Square(sd))).Declare(model, name);
            model.Add(Distribution.NormalLogDensity(values, mean, sd));
            return values;
        }

        var harvestSd = Deviation("sd_logit_u_msy", priors.HarvestSd);
        var harvestMean = Coefficient("mean_logit_u_msy", Prior.Normal(0, VagueSd), ownHarvest, harvestSd, 1, 0);
        var harvest = Logistic(ByRiver("logit_u_msy", ownHarvest, harvestMean, harvestSd));

        double meanLogArea = rivers.Average(river => Math.Log(river.Area!.Value)), meanLogSpawners = rivers.SelectMany(river => river.Spawners).Average(Math.Log);
        Expr logArea = Array.ConvertAll(rivers, river => Math.Log(river.Area!.Value) - meanLogArea);
        var spawnersSd = Deviation("sd_log_spawners_msy", priors.SpawnersSd);
        var slope = Coefficient("area_slope", priors.AreaSlope, ownSpawners, spawnersSd, logArea, Mean(ownSpawners.Mean));
        var intercept = Coefficient("intercept", Prior.Normal(meanLogSpawners, VagueSd), ownSpawners, spawnersSd, 1, slope * logArea);
        var curve = new RecruitCurve(form, harvest, Exp(ByRiver("log_spawners_msy", ownSpawners, intercept + (slope * logArea), spawnersSd)));

        var correlation = model.Sampled("autocorrelation", autocorrelation, min: -1, max: 1);
        var errors = RecruitErrors.Of(rivers, curve, correlation);
        var (logPrecision, shape, rate) = Precisions(model, errors);
        model.Add(errors.LogLikelihood(logPrecision));
        var sigma = Exp(-0.5 * logPrecision);
        model.Describe(recruits, RecruitErrors.OfRecruits(rivers, curve, sigma, correlation));
        return new(model, rivers, curve, sigma, correlation, new(harvestMean, harvestSd, intercept, slope, spawnersSd, shape, rate, meanLogArea));
    }

    /// <summary>For each draw of the hierarchy, a new river of each area.</summary>
    public RiverDraws[] Predict(Posterior posterior, RiverRecruits[] rivers, CurveShape form, Inputs inputs)
    {
        if (rivers.Length == 0 || posterior.DrawsOf(Concat(HarvestMean, HarvestSd, Intercept, AreaSlope, SpawnersSd, Shape, Rate))
            is not [var harvestMean, var harvestSd, var intercept, var slope, var spawnersSd, var shape, var rate])
        {
            return [];
        }

        return inputs.Workers.Map(rivers.Length, position =>
        {
            var river = rivers[position];
            var random = inputs.Random.Fork("predicted").Fork(river.River);
            Expr Errors() => ((Parameter)Prior.Normal(0, 1)).Draw(random, posterior.Count);
            var harvest = Logistic(harvestMean + (harvestSd * Errors()));
            var spawners = Exp(intercept + ((Expr)slope * (Math.Log(river.Area!.Value) - MeanLogArea)) + (spawnersSd * Errors()));
            return new RiverDraws(river, form, harvest.Values, spawners.Values, [.. shape.Zip(rate, (first, second) => 1 / Math.Sqrt(Gamma.Sample(random, first, second)))]);
        });
    }

    // Given the rest, a river's 1/σ² is gamma(M·B + n/2, B + Σε²/2). The shape M·B is sampled in place of B, and all on the log scale.
    private static (Expr LogPrecision, Expr Shape, Expr Rate) Precisions(StockModel model, RecruitErrors errors)
    {
        var logShape = model.Free("log_shape", [1.5]);
        Expr shape = Exp(logShape), halfCounts = errors.Counts / 2, weights = shape * halfCounts / (shape + halfCounts);
        var pooled = Dot(weights, Log((errors.Counts + 1) / (errors.Squares + 0.1))) / Sum(weights);
        var logMean = NormalGuess.Of(pooled, Sum(weights) + 1).Declare(model, "log_mean_precision");
        var rate = Exp(logShape - logMean);
        model.AddPrior(Prior.Gamma(1, 0.01), Exp(logMean), PriorForm.OfLogarithm);
        model.AddPrior(Prior.Gamma(0.01, 0.01), rate, PriorForm.OfLogarithm);

        var logPrecision = NormalGuess.Of(Log((shape + halfCounts) / (rate + (errors.Squares / 2))), shape + halfCounts).Declare(model, "log_precision");
        model.Add((shape * (Log(rate) + logPrecision)) - (rate * Exp(logPrecision)) - LogGamma(shape));
        return (logPrecision, shape, rate);
    }

    /// <summary>Roughly what a river's own data say: the mode of a fit with σ integrated out, and priors just firm enough to give it one.</summary>
    private sealed record Pilot(Summary LogitHarvest, Summary LogSpawners)
    {
        private const double PriorSd = 1.5, PriorSquares = 0.2;

        public static Pilot Of(RiverRecruits river, CurveShape form, double correlation)
        {
            var model = new Model();
            double[] start = [0, river.Spawners.Average(Math.Log)];
            var both = model.Free("pilot", start);
            var errors = RecruitErrors.Of([river], new(form, Logistic(both[0]), Exp(both[1])), correlation);
            model.Add(Distribution.NormalLogDensity(both, start, PriorSd));
            model.Penalize((errors.Counts + 1) / 2 * Log(errors.Squares + PriorSquares));
            Summary[] found = [.. LikelihoodFit.Of(model).Estimate(both, _ => Scale.Natural).Select((value, part) => value.Summary.StandardError > 0 ? value.Summary : new(start[part], PriorSd))];
            return new(found[0], found[1]);
        }
    }
}
