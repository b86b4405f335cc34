using Weir.Inference;
using static Weir.Inference.Expr;

namespace Weir.Methods.Predation;

/// <summary>What the rivers share.</summary>
internal enum CohortVariant
{
    Independent,

    /// <summary>One series of sea mortality, with an offset for each river after the first.</summary>
    Parallel,

    /// <summary>One series of sea mortality, and one of the smolts' ages.</summary>
    Common,
}

internal sealed record CohortPriors(Parameter FrySurvival, Parameter ParrSurvival, Parameter SmoltShare, Parameter SeaMortality, Parameter MaturingShare, Parameter SecondYearSurvival);

/// <summary>
/// Salmon cohorts from fry to adult (Chaput 2022, annex 1), on the log scale. Each yearly variable has an observation of its own, whose
/// SD can shrink to 0 and pin it. So each is sampled as its standardised departure from what its observations say, which leaves no funnel.
/// </summary>
internal static class CohortModel
{
    public static Prior LogFryPrior { get; } = Prior.Normal(2, 10).Truncated(1, double.PositiveInfinity);

    public static Prior SigmaPrior { get; } = Prior.Uniform(0, 5);

    public static Prior OffsetPrior { get; } = Prior.Normal(0, 10);

    public static RiverCohorts[] Build(Model model, StageData[] data, int years, CohortVariant variant, CohortPriors priors)
    {
        RiverCohorts[] rivers = [.. data.Select((river, position) => new RiverCohorts(model, river, years, priors, hasOffset: variant == CohortVariant.Parallel && position > 0))];
        RiverCohorts[][] Sharing(bool shared) => shared ? [rivers] : [.. rivers.Chunk(1)];

        // The large parr observe −ln(1 − p), so p is sampled on that scale.
        foreach (var sharing in Sharing(variant == CohortVariant.Common))
        {
            var leaving = Yearly(model, $"smolt_age_2_share {sharing[0].Data.River}", priors.SmoltShare, years - 2, sharing.Select(river => river.SeenLeaving), isShare: true);
            Array.ForEach(sharing, river => river.Leaving = leaving);
        }

        foreach (var sharing in Sharing(variant != CohortVariant.Independent))
        {
            var mortality = Yearly(model, $"sea_mortality {sharing[0].Data.River}", priors.SeaMortality, years - 4, sharing.Select(river => river.SeenAtSea), isShare: false);
            Array.ForEach(sharing, river => river.SeaMortality = mortality);
        }

        return rivers;
    }

    /// <summary>A positive yearly variable with its prior; for a share p, the variable is −ln(1 − p).</summary>
    public static Expr Yearly(Model model, string name, Parameter parameter, int count, IEnumerable<NormalGuess> seen, bool isShare)
    {
        double ToScale(double value) => isShare ? -Math.Log(1 - value) : value;
        if (parameter.Prior?.Truncated(0, isShare ? 1 : double.PositiveInfinity) is not { } prior)
        {
            return Repeat(ToScale(parameter.Typical), count);
        }

        var guess = seen.Aggregate(NormalGuess.Of(prior, value => Math.Min(ToScale(value), 30)), (all, one) => all + one);
        var values = (guess with { WeightedMean = Repeat(guess.WeightedMean, count) }).Declare(model, name, ToScale(prior.Min), ToScale(prior.Max));
        model.AddPrior(parameter.Prior, isShare ? 1 - Exp(-values) : values, PriorForm.OfValue);
        model.Add(isShare ? -values : 0);
        return values;
    }
}

/// <summary>One river's part of the model. With years t = 1..Y, each vector starts at the first t that its comment gives.</summary>
internal sealed class RiverCohorts
{
    private readonly Dictionary<Stage, Expr> sigmas;

    public RiverCohorts(Model model, StageData data, int years, CohortPriors priors, bool hasOffset)
    {
        Expr Share(string name, Parameter parameter, Expr shift = default) => model.Sampled($"{name} {data.River}", parameter, min: 0, max: 1, shift: shift);
        Data = data;
        (FrySurvival, ParrSurvival) = (Share("fry_survival", priors.FrySurvival), Share("parr_survival", priors.ParrSurvival));

        // The adults fix m / ((1 − m) s_2), so logit m is sampled net of ln s_2.
        SecondYearSurvival = Share("second_year_survival", priors.SecondYearSurvival);
        MaturingShare = Share("maturing_share", priors.MaturingShare, Log(SecondYearSurvival));
        Offset = hasOffset ? model.Free($"offset {data.River}", [0]) : 0;
        model.AddPrior(hasOffset ? CohortModel.OffsetPrior : null, Offset);
        sigmas = Sigmas(model, data);
        NormalGuess[] seen = [Seen(Stage.Fry, years, 0, 1), Seen(Stage.SmallParr, years, Log(FrySurvival), 1)];
        LogFry = CohortModel.Yearly(model, $"fry {data.River}", CohortModel.LogFryPrior, years, seen, isShare: false);
    }

    public StageData Data { get; }

    public Expr FrySurvival { get; }

    public Expr ParrSurvival { get; }

    public Expr MaturingShare { get; }

    public Expr SecondYearSurvival { get; }

    /// <summary>δ, or 0.</summary>
    public Expr Offset { get; }

    /// <summary>ln F, from t = 1.</summary>
    public Expr LogFry { get; }

    /// <summary>−ln(1 − p), for t = 2..Y − 1.</summary>
    public Expr Leaving { get; set; }

    /// <summary>Z before any offset, for t = 4..Y − 1.</summary>
    public Expr SeaMortality { get; set; }

    public Expr SmoltShare => 1 - Exp(-Leaving);

    public Expr SeaSurvival => Exp(-SeaMortality - Offset);

    /// <summary>M_t = H √s_p (A_(t−1) p_(t−1) + B_(t−1)), from t = 4.</summary>
    public Expr Smolts => Data.Habitat * Sqrt(ParrSurvival) * ((Exp(LogSmallParr[1..^1]) * SmoltShare[1..]) + Exp(LogLargeParr[..^1]));

    public NormalGuess SeenLeaving => Seen(Stage.LargeParr, LogFry.Length - 2, LogSmallParr[..^1] + Log(ParrSurvival), -1);

    public NormalGuess SeenAtSea =>
        Seen(Stage.OneSeaWinter, LogFry.Length - 4, LogDeparted + Log(MaturingShare), -1) + Seen(Stage.TwoSeaWinter, LogFry.Length - 4, LogDeparted + LogLateShare, -1);

    // A_t = F_(t−1) s_f, from t = 2.
    private Expr LogSmallParr => LogFry[..^1] + Log(FrySurvival);

    // B_t = A_(t−1) s_p (1 − p_(t−1)), from t = 3.
    private Expr LogLargeParr => LogSmallParr[..^1] + Log(ParrSurvival) - Leaving;

    private Expr LogDeparted => Log(Smolts[..^1]) - Offset;

    private Expr LogLateShare => Log((1 - MaturingShare) * SecondYearSurvival);

    public Expr SigmaOf(Stage stage) => sigmas[stage];

    /// <summary>The log of a stage's expected abundance, in the years in which it was observed.</summary>
    public Expr LogExpected(Stage stage) => Gather(
        stage == Stage.Fry ? LogFry
            : stage == Stage.SmallParr ? LogSmallParr
            : stage == Stage.LargeParr ? LogLargeParr
            : LogDeparted - SeaMortality + (stage == Stage.OneSeaWinter ? Log(MaturingShare) : LogLateShare),
        Data.Stages[stage].Cohorts);

    // The data fix only the sum of the two adult variances: a quarter circle, which is a sharp corner in the logs of the SDs.
    // So the logits of those SDs, over their priors' range, are sampled as the log of a radius and their difference. The Jacobian is 1.
    private static Dictionary<Stage, Expr> Sigmas(Model model, StageData data)
    {
        const double Start = 0.3;
        bool IsSampled(Stage stage) => stage != Stage.Fry && data.Stages[stage].Series.Count > 0;
        Stage[] paired = IsSampled(Stage.OneSeaWinter) && IsSampled(Stage.TwoSeaWinter) ? [Stage.OneSeaWinter, Stage.TwoSeaWinter] : [];
        var sigmas = Stage.All.Except(paired).ToDictionary(
            stage => stage,
            stage => IsSampled(stage) ? model.Sampled($"sigma {data.Stages[stage].Group}", CohortModel.SigmaPrior, start: Start) : data.FrySd);
        if (paired.Length > 0)
        {
            var polar = model.Free($"adult sigmas {data.River}", [Math.Log(Start / CohortModel.SigmaPrior.Max), 0]);
            var logits = polar[0] - (0.5 * Softplus(2 * polar[1])) + Concat(polar[1], 0);
            var both = CohortModel.SigmaPrior.Max * Logistic(logits);
            model.Add(logits - (2 * Softplus(logits)));
            (sigmas[paired[0]], sigmas[paired[1]]) = (both[0], both[1]);
        }

        return sigmas;
    }

    // What a stage's observations say of a yearly variable x, if their logs have the mean rest + sign·x.
    private NormalGuess Seen(Stage stage, int count, Expr rest, int sign)
    {
        var observed = Data.Stages[stage];
        return NormalGuess.Of(sign * (Scatter(Log(observed.Series.Values), observed.Cohorts, count) - rest), Scatter(1, observed.Cohorts, count) / Square(sigmas[stage]));
    }
}
