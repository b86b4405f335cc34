using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.RiverHerring;

/// <summary>Total mortality from each year's ages or previous spawnings, and status through a proxy stock (Gibson and Breau 2024).</summary>
internal sealed class CatchCurve : IAnalysis
{
    private const int FewFish = 100;
    private const int MostAged = 10_000;

    private static readonly Option<string> PredictorKey = PredictorOption(CatchCurveText.PredictorDefault);
    private static readonly Option<string> Zeros = new("zeros", Kinds.Choice("keep", "drop"), CatchCurveText.ZerosHelp) { Default = "keep" };
    private static readonly Option<int> FirstAge = new("first_age", Kinds.Whole(0, 500), CatchCurveText.FirstAgeHelp) { DefaultRule = CatchCurveText.FirstAgeDefault };
    private static readonly Quantity ChapmanRobson = new("z_chapman_robson", CatchCurveText.ChapmanRobson, Unit.PerYear);

    private readonly Table? estimates;
    private readonly CurveSample[] samples = [];
    private readonly MortalityStatus? status;
    private readonly Predictor predictor;
    private readonly bool keepZeros;

    private CatchCurve(Inputs inputs)
    {
        status = StatusOf(inputs);
        if (inputs.Has(Tables.TotalMortality) && !(inputs.Has(Tables.Ages) && Declaration.Options.Any(inputs.Options.Has)))
        {
            estimates = inputs.Table(Tables.TotalMortality);
            inputs.Remarks.AddRange(inputs.Has(Tables.Ages) ? [new Remark(Severity.Warning, CatchCurveText.TableInPlaceOfAges)] : []);
            return;
        }

        bool hasSpawnings = inputs.Has(Tables.Ages) ? inputs.Table(Tables.Ages).Has(Columns.PreviousSpawnings) : throw inputs.Refusal(CatchCurveText.NoInput);
        predictor = PredictorOf(inputs.Options.Get(PredictorKey, () => NameOf(hasSpawnings ? Predictor.PreviousSpawnings : Predictor.Age)));
        keepZeros = inputs.Options.Get(Zeros) == "keep";
        int oldest = HerringBiology.OldestAge(inputs);
        int? firstAge = predictor == Predictor.Age ? inputs.Options.FindValue(FirstAge) : null;
        if (firstAge >= oldest)
        {
            throw inputs.Options.Refusal(FirstAge, CatchCurveText.FirstAgeTooOld(oldest));
        }

        samples =
        [
            .. AgedFish.Read(inputs, oldest, needsSpawnings: predictor == Predictor.PreviousSpawnings)
                .GroupBy(fish => (fish.Group, fish.Year))
                .Select(sample => CurveSample.Of([.. sample], oldest, predictor, firstAge))
                .Select(sample => inputs.Refit?.Simulated?.GetValueOrDefault(sample.Name) is { } counts ? sample.With(counts) : sample),
        ];
    }

    public static Method Declaration { get; } = new("catch-curve", inputs => new CatchCurve(inputs))
    {
        Title = CatchCurveText.Title,
        Summary = CatchCurveText.Summary,
        Assumptions = [CatchCurveText.Assumption],
        Limits = [CatchCurveText.Limit],
        Citation = HerringBiology.Citation + "; Millar 2015, Can. J. Fish. Aquat. Sci. 72: 364-375; Smith et al. 2012, N. Am. J. Fish. Manage. 32: 956-967.",
        OptionalTables = [Tables.Ages, Tables.TotalMortality],
        OptionalBiology = [Biology.NaturalMortality, Biology.MaxAge],
        Options = [PredictorKey, Zeros, FirstAge],
        TakesFrom = [SpawnerProduction.Name],
        Quantities =
        [
            Quantities.Z, ChapmanRobson, Quantities.Dispersion, Quantities.F, Quantities.U, MortalityStatus.Depletion, Quantities.NaturalMortality,
            HerringQuantities.ZLimit, HerringQuantities.ZUpper,
        ],
        Abilities = Abilities.ReferencePoints | Abilities.RemovalBand | Abilities.SelfTest,
    };

    /// <summary>The option <c>predictor</c>, whose values are spelt as the columns are.</summary>
    public static Option<string> PredictorOption(Phrase defaultRule) =>
        new("predictor", Kinds.Choice([.. Enum.GetValues<Predictor>().Select(NameOf)]), CatchCurveText.PredictorHelp) { DefaultRule = defaultRule };

    public static string NameOf(Predictor predictor) => predictor == Predictor.Age ? Columns.Age.Name : Columns.PreviousSpawnings.Name;

    public static Predictor PredictorOf(string name) => name == Columns.Age.Name ? Predictor.Age : Predictor.PreviousSpawnings;

    public void Run(Findings findings)
    {
        foreach (var row in estimates?.Rows ?? [])
        {
            double z = row[Columns.TotalMortality];
            findings.Add(Quantities.Z, row[Columns.StandardError] is > 0 and var error ? Linearized.Independent(z, error, Scale.Natural) : (Uncertain)z, row.Text(Columns.Group), row.Year);
        }

        findings.Show(() => CatchCurveFigures.Mortality(findings, status));
        findings.Show(() => status?.Stock is null ? null : CatchCurveFigures.Depletion(findings, status));
        findings.Show(() => HerringTables.ByYear(findings, Quantities.Z, ChapmanRobson, Quantities.U));
        if (estimates is null)
        {
            Fit(findings);
        }

        status?.Add(findings);
        if (status is null)
        {
            findings.Warn(CatchCurveText.NoMortality);
        }

        findings.Warn(CatchCurveText.MustBeRandom);
    }

    private static MortalityStatus? StatusOf(Inputs inputs)
    {
        if (inputs.From.Count > 1)
        {
            throw inputs.Options.Refusal(AnalysisKeys.From, HerringText.OneSource);
        }

        var own = inputs.Options.Find(AnalysisKeys.ReferencePoints);
        if (own is not null && (inputs.From.Count > 0 || new[] { AnalysisKeys.Limit, AnalysisKeys.Upper, AnalysisKeys.Target }.Any(own.Has)))
        {
            throw inputs.Options.Refusal(AnalysisKeys.ReferencePoints, inputs.From is [var source] ? CatchCurveText.PointsAreTheProxys(source.Id) : CatchCurveText.NoStockPoints);
        }

        return inputs.From is [{ Handover: ProxyStock stock } proxy] ? new(stock.Equilibrium.Life.Mortality, proxy)
            : own is not null || inputs.Biology.Has(Biology.NaturalMortality) ? new(inputs.Biology.Number(Biology.NaturalMortality), null)
            : null;
    }

    private void Fit(Findings findings)
    {
        var fits = samples.Select(sample => (Sample: sample, Fit: sample.Fit(keepZeros))).ToArray();
        void Warn(Func<CurveSample, CurveFit?, bool> applies, Func<Phrase, Phrase> text)
        {
            foreach (var group in fits.Where(one => applies(one.Sample, one.Fit)).GroupBy(one => one.Sample.Group, one => one.Sample.Year))
            {
                findings.Warn(text(CatchCurveText.Samples(group.Key, group)));
            }
        }

        (CurveSample Sample, CurveFit Fit)[] fitted = [.. fits.Where(one => one.Fit is not null).Select(one => (one.Sample, one.Fit!))];
        if (fitted.Length == 0)
        {
            throw new AnalysisFailedException(CatchCurveText.NoSlopeAnywhere);
        }

        foreach (var (sample, fit) in fitted)
        {
            findings.Add(Quantities.Z, Linearized.Independent(fit.Z, fit.StandardError, Scale.Natural), sample.Group, sample.Year);
            findings.Add(ChapmanRobson, sample.ChapmanRobson(fit.Dispersion) ?? double.NaN, sample.Group, sample.Year);
            findings.Add(Quantities.Dispersion, fit.Dispersion, sample.Group, sample.Year);
        }

        findings.Resampler = new(random => fitted.ToDictionary(one => one.Sample.Name, one => one.Sample.Simulate(one.Fit, random)), Quantities.Z, Quantities.U, Quantities.Depletion);
        Warn((sample, _) => sample.Steps == 0, CatchCurveText.NoSurvivors);
        Warn((sample, fit) => fit is null && sample.Steps > 0, CatchCurveText.NoSlope);
        Warn((sample, fit) => fit is not null && sample.Fish < FewFish, which => CatchCurveText.FewFish(which, FewFish));
        Warn((sample, fit) => fit is not null && (sample.Fish > MostAged || !sample.Declines.All(decline => decline.Counts.All(double.IsInteger))), CatchCurveText.Raised);
        CatchCurveFigures.ShowSamples(findings, fitted, predictor);
    }
}
