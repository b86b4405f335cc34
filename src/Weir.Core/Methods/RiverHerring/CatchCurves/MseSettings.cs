using Weir.Inference;
using Weir.Population;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.RiverHerring;

internal enum MseTest
{
    Management,
    Estimator,
}

/// <summary>The stock and options of <c>catch-curve-mse</c>, checked.</summary>
internal sealed class MseSettings
{
    private const long MostValues = 20_000_000;

    private static readonly Option<MseTest> TestKey = new("test", Kinds.Choice<MseTest>(), MseText.TestHelp) { Default = MseTest.Management };
    private static readonly Option<double> StartKey = new("start_u", Kinds.Number(new(0, 1, ExcludesMax: true)), MseText.StartHelp) { DefaultRule = MseText.StartDefault };
    private static readonly Option<int[]> SizesKey = new("sample_size", Kinds.List(Kinds.Whole(1, 1_000_000), 1, 20), MseText.SizeHelp) { DefaultRule = MseText.SizeDefault };
    private static readonly Option<string> PredictorKey = CatchCurve.PredictorOption(Phrase.Verbatim(Columns.PreviousSpawnings.Name));
    private static readonly Option<double> NoiseKey = new("u_logit_sd", Kinds.Number(new(0, 5)), MseText.NoiseHelp) { Default = 0 };
    private static readonly Option<int> HorizonKey = Years("horizon", MseText.HorizonHelp, 60);
    private static readonly Option<int> FirstKey = Years("first_assessment", MseText.FirstHelp, 25);
    private static readonly Option<int> AssessKey = Years("assess_every", MseText.AssessHelp, 2);
    private static readonly Option<int> ManageKey = Years("manage_every", MseText.ManageHelp, 6);
    private static readonly Option<double> StepKey = new("step", Kinds.Number(Limits.Share), MseText.StepHelp) { Default = 0.25 };
    private static readonly Option<int> RunsKey = AnalysisKeys.Draws(1000);

    private readonly Settings options;
    private readonly double sigma, noise;

    public MseSettings(Inputs inputs)
    {
        options = inputs.Options;
        Source = inputs.From is [var only] ? only : throw options.Refusal(AnalysisKeys.From, MseText.NeedsStock);
        var proxy = (ProxyStock)Source.Handover!;
        (Stock, sigma) = (proxy.Equilibrium, proxy.Sigma ?? throw options.Refusal(AnalysisKeys.From, MseText.NeedsSigma(Source.Id)));
        (Test, Horizon, FirstAssessment, Runs, noise) = (options.Get(TestKey), options.Get(HorizonKey), options.Get(FirstKey), options.Get(RunsKey), options.Get(NoiseKey));
        StartShare = options.Get(StartKey, () => Source.Find(Quantities.UMsy)!.Estimate);
        SampleSizes = [.. options.Get(SizesKey, () => Test == MseTest.Estimator ? [1000, 500, 300, 200, 100] : [500]).Distinct()];
        double collapse = SpawningRun.ShareCaught(Stock.CollapseRate);
        long valuesPerRun = Test == MseTest.Estimator ? 2L * (SampleSizes.Length + 1) * (Horizon - FirstAssessment + 1) : 4L * Horizon;
        var (key, fault) = inputs.Years is not null ? (AnalysisKeys.Years, MseText.NoYears)
            : StartShare >= collapse ? (StartKey, MseText.StartsCollapsed(collapse))
            : FirstAssessment > Horizon ? (options.Has(FirstKey) ? FirstKey : HorizonKey, MseText.NeverAssessed(FirstAssessment, Horizon))
            : Test == MseTest.Management && SampleSizes.Length > 1 ? (SizesKey, MseText.OneSize)
            : Runs * valuesPerRun > MostValues ? (RunsKey, MseText.TooManyRuns((int)(MostValues / valuesPerRun)))
            : ((Option)TestKey, (Phrase?)null);
        if (fault is not null)
        {
            throw options.Refusal(key, fault);
        }
    }

    public static Option[] Options => [TestKey, StartKey, SizesKey, PredictorKey, NoiseKey, HorizonKey, FirstKey, AssessKey, ManageKey, StepKey, RunsKey];

    public Findings Source { get; }

    public RunEquilibrium Stock { get; }

    public MseTest Test { get; }

    public double StartShare { get; }

    public int[] SampleSizes { get; }

    public int Horizon { get; }

    public int FirstAssessment { get; }

    public int Runs { get; }

    /// <summary>Read only by the management test, so that the other is told that they have no effect.</summary>
    public (Predictor Predictor, int AssessEvery, int ManageEvery, double Step) ReadRule() =>
        (CatchCurve.PredictorOf(options.Get(PredictorKey, () => Columns.PreviousSpawnings.Name)), options.Get(AssessKey), options.Get(ManageKey), options.Get(StepKey));

    public SimulatedRiver NewRiver() => new(Stock, sigma, StartShare);

    /// <summary>The share that is caught in a year when <paramref name="intended"/> is meant to be.</summary>
    public double Realize(double intended, RandomStream random) => noise == 0 ? intended : Scale.Logit.Invert(Scale.Logit.Apply(intended) + (noise * random.NextNormal()));

    private static Option<int> Years(string name, Phrase help, int byDefault) => new(name, Kinds.Whole(1, InputLimits.Years), help) { Default = byDefault };
}
