using Weir.Inference;
using Weir.Stocks;

namespace Weir.Methods.RiverHerring;

internal enum AgeLikelihood
{
    Multinomial,
    Normal,
}

/// <summary>The data and options of <c>spawner-sca</c>, checked.</summary>
internal sealed class ScaSettings
{
    private const string AgesKey = "ages";
    private const string CatchKey = "catch";
    private const double IndexWeight = 5;

    private static readonly Option<AgeLikelihood> LikelihoodKey = new("age_likelihood", Kinds.Choice<AgeLikelihood>(), ScaText.LikelihoodHelp) { Default = AgeLikelihood.Multinomial };
    private static readonly Option<double> SampleSizeKey = new("sample_size", Kinds.Number(Limits.Positive), ScaText.SampleSizeHelp) { Default = 500 };
    private static readonly Option<OrderedDictionary<string, double>> WeightsKey = new("likelihood_weights", Kinds.Map(Kinds.Number(Limits.Positive)), ScaText.WeightsHelp) { DefaultRule = ScaText.WeightsDefault };

    private readonly OrderedDictionary<string, double> weights;

    public ScaSettings(Inputs inputs)
    {
        Data = new(inputs, SpawnerSca.Name, leastYears: 8);
        if (!Data.IsSampled(0) || !Data.IsSampled(Data.Years.Length - 1))
        {
            int[] sampled = Data.YearsWhere(Data.IsSampled);
            throw inputs.Options.Refusal(AnalysisKeys.Years, ScaText.EndsUnsampled(sampled[0], sampled[^1]));
        }

        (Indices, Mortality) = (RunIndex.Read(inputs, Data.Years), inputs.Biology.Get(Biology.NaturalMortality));
        if (Mortality is { Fixed: null, Prior: null or { Family: PriorFamily.Uniform } } && Indices.Length == 0)
        {
            throw inputs.Biology.Refusal(Biology.NaturalMortality, ScaText.MortalityUnknowable);
        }

        (Likelihood, FinalShare) = (inputs.Options.Get(LikelihoodKey), inputs.Options.FindValue(RunPath.FinalShare));
        SampleSize = Likelihood == AgeLikelihood.Multinomial ? inputs.Options.Get(SampleSizeKey) : SampleSizeKey.Default;
        weights = inputs.Options.Get(WeightsKey, () => []);
        RunIndex.CheckNames(inputs, WeightsKey, weights.Keys, AgesKey, CatchKey);
        foreach (var index in Indices.Where(index => WeightsOf(index).Any(double.IsInfinity)))
        {
            throw inputs.Options.Refusal(WeightsKey, ScaText.ZeroError(index.Key));
        }

        if (Data.Unsampled is [_, ..] unsampled)
        {
            inputs.Warn(ScaText.Unsampled(unsampled));
        }
    }

    public static Option[] Options => [LikelihoodKey, SampleSizeKey, WeightsKey, RunIndex.SpawnerSeries, RunIndex.Hyperstability, RunPath.FinalShare, CatchAtAgeData.FirstAgesKey];

    public CatchAtAgeData Data { get; }

    public RunIndex[] Indices { get; }

    public Parameter Mortality { get; }

    public AgeLikelihood Likelihood { get; }

    public double SampleSize { get; }

    public double? FinalShare { get; }

    public double AgesWeight => weights.GetValueOrDefault(AgesKey, 1);

    public double CatchWeight => weights.GetValueOrDefault(CatchKey, 200);

    /// <summary>Each value's λ = 1/(2 SD²).</summary>
    public double[] WeightsOf(RunIndex index) =>
        Array.ConvertAll(index.Series.LogSe, logSe => weights.GetValueOrDefault(index.Key, double.IsNaN(logSe) ? IndexWeight : 0.5 / (logSe * logSe)));
}
