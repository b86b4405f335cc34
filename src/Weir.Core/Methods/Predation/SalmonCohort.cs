using System.Numerics.Tensors;
using Weir.Inference;
using Weir.Methods.Salmon;
using Weir.Results;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.Predation;

/// <summary>Yearly survival at sea without a count of smolts, by following cohorts from fry to adult (Chaput 2022).</summary>
internal sealed class SalmonCohort : IAnalysis
{
    public static readonly Quantity FrySurvival = new("fry_survival", CohortText.FrySurvival);
    public static readonly Quantity ParrSurvival = new("parr_survival", CohortText.ParrSurvival);
    public static readonly Quantity MaturingShare = new("maturing_share", CohortText.MaturingShare);
    public static readonly Quantity SecondYearSurvival = new("second_year_survival", CohortText.SecondYearSurvival);
    public static readonly Quantity Offset = new("sea_mortality_offset", CohortText.Offset);
    public static readonly Quantity SmoltShare = new("smolt_age_2_share", CohortText.SmoltShare);
    private static readonly Quantity Deviance = new("deviance", CohortText.Deviance);
    private static readonly Quantity Penalty = new("p_d", CohortText.Penalty);
    private static readonly Quantity Dic = new("dic", CohortText.Dic);
    private static readonly Option<Parameter> FryPrior = new(FrySurvival.Name, Kinds.Parameter(Limits.PositiveShare), CohortText.FryHelp) { Default = Prior.Beta(2, 3) };
    private static readonly Option<Parameter> ParrPrior = new(ParrSurvival.Name, Kinds.Parameter(Limits.PositiveShare), CohortText.ParrHelp) { Default = Prior.Beta(3, 2) };
    private static readonly Option<Parameter> SmoltPrior = new(SmoltShare.Name, Kinds.Parameter(Limits.OpenShare), CohortText.SmoltHelp) { Default = Prior.Beta(5, 5) };
    private static readonly Option<Parameter> SeaPrior = new("sea_mortality", Kinds.Parameter(Limits.NotNegative), CohortText.SeaHelp) { Default = Prior.Normal(0.1, 10).Truncated(0.1, double.PositiveInfinity) };
    private static readonly Option<Parameter> MaturingPrior = new(MaturingShare.Name, Kinds.Parameter(Limits.OpenShare), SalmonText.MaturingShare) { Default = Prior.Beta(5, 5) };
    private static readonly Option<Parameter> SecondYearPrior = new(SecondYearSurvival.Name, Kinds.Parameter(Limits.PositiveShare), SalmonText.SecondYearSurvival) { Default = Prior.Beta(72, 28) };
    private static readonly Option<CohortVariant> Variant = new("variant", Kinds.Choice<CohortVariant>(), CohortText.Variant) { Default = CohortVariant.Independent };
    private static readonly Option<int> DrawCount = AnalysisKeys.Draws(5000);

    private readonly Inputs inputs;
    private readonly YearRange years;
    private readonly StageData[] data;
    private readonly CohortVariant variant;
    private readonly CohortPriors priors;
    private readonly int drawCount;

    private SalmonCohort(Inputs inputs)
    {
        this.inputs = inputs;
        var options = inputs.Options;
        (years, data) = StageData.Read(inputs);
        (variant, drawCount) = (options.Get(Variant), options.Get(DrawCount));
        priors = new(options.Get(FryPrior), options.Get(ParrPrior), options.Get(SmoltPrior), options.Get(SeaPrior), options.Get(MaturingPrior), options.Get(SecondYearPrior));
        if (variant != CohortVariant.Independent && data.Length < 2)
        {
            throw options.Refusal(Variant, CohortText.NeedsTwoRivers);
        }

        foreach (var river in data)
        {
            if (river.Stages[Stage.Fry].Series.Where((_, density) => Math.Log(density) < CohortModel.LogFryPrior.Min).Years is [_, ..] sparse)
            {
                inputs.Warn(CohortText.SparseFry(river.River, sparse));
            }
        }

        inputs.Warn(CohortText.Relative);
    }

    public static Method Declaration { get; } = new("salmon-cohort", inputs => new SalmonCohort(inputs))
    {
        Title = CohortText.Title,
        Summary = CohortText.Summary,
        Assumptions = [CohortText.Assumption],
        Limits = [CohortText.SecondYearIsItsPrior, CohortText.ComparingDic],
        Citation = PredationFamily.Citation,
        RequiredTables = [Tables.Stages, Tables.Rivers],
        Options = [Variant, FryPrior, ParrPrior, SmoltPrior, SeaPrior, MaturingPrior, SecondYearPrior, DrawCount],
        Quantities =
        [
            FrySurvival, ParrSurvival, MaturingShare, SecondYearSurvival, Offset, Quantities.SigmaObs, SmoltShare, SalmonQuantities.Smolts, SalmonQuantities.SeaSurvival,
            Quantities.Residual, Deviance, Penalty, Dic, .. FitChecks.OfSampler,
        ],
        Abilities = Abilities.SelfTest,
    };

    public void Run(Findings findings)
    {
        var model = new StockModel(inputs);
        var rivers = CohortModel.Build(model, Array.ConvertAll(data, river => river.AsGivenTo(model)), years.Count, variant, priors);
        Fitted[] series = [.. rivers.SelectMany(river => river.Data.Stages.Values.Where(stage => stage.Series.Count > 0).Select(stage => new Fitted(stage, river.LogExpected(stage.Stage), river.SigmaOf(stage.Stage))))];
        var logLikelihood = Total([.. series.Select(one => model.Observe(model.Data(one.Observed.Group, one.Observed.Series.Values), Distribution.LogNormal(one.LogMedian, one.Sigma)))]);
        var watched = Concat(rivers.SelectMany(Watched).Distinct());
        var posterior = model.SampleWithCare(new(drawCount) { Dense = false, Acceptance = 0.92 }, watched);

        Array.ForEach(rivers, river => Report(model, river, findings));
        model.Publish(posterior, findings);
        ReportFit(findings, posterior, series, -2 * logLikelihood);
        Array.ForEach(data, river => CheckScale(findings, river));
        FitChecks.AddMixing(findings, (posterior, watched));

        findings.Show(() => CohortFigures.Yearly(findings, data));
        findings.Show(() => variant == CohortVariant.Independent ? CohortFigures.BetweenRivers(findings, data) : null);
        foreach (var river in data)
        {
            findings.Show(() => CohortFigures.Fit(findings, river));
            findings.Show(() => CohortFigures.Priors(findings, river, priors));
        }
    }

    private static IEnumerable<Expr> Watched(RiverCohorts river) =>
        [river.FrySurvival, river.ParrSurvival, river.MaturingShare, river.SecondYearSurvival, river.Offset, river.LogFry, river.Leaving, river.SeaMortality, .. Stage.All.Select(river.SigmaOf)];

    // Survival cannot pass 1, so an area or a density in the wrong unit would only inflate the adults' SDs.
    private static void CheckScale(Findings findings, StageData river)
    {
        IEnumerable<int> Excess(Stage stage, int winters) =>
            river.Stages[stage].Series.Where((year, adults) => adults > findings.Find(SalmonQuantities.Smolts, river.River, year - winters)?.Estimate).Years;
        if (Excess(Stage.OneSeaWinter, 1).Union(Excess(Stage.TwoSeaWinter, 2)).ToArray() is [_, ..] years)
        {
            findings.Alert(CohortText.MoreAdultsThanSmolts(river.River, years));
        }
    }

    // The deviance is plugged in at the means of each observation's log median, and of each σ.
    private void ReportFit(Findings findings, Posterior posterior, Fitted[] series, Expr deviance)
    {
        double[] observed = [.. series.SelectMany(one => one.Observed.Series.Values)];
        int[] owners = [.. series.SelectMany((one, position) => Enumerable.Repeat(position, one.Observed.Series.Count))];
        double[][] draws = posterior.DrawsOf(Concat([.. series.Select(one => one.LogMedian), .. series.Select(one => one.Sigma), deviance]));
        var criterion = DevianceCriterion.Of(draws[^1], draws[..^1], means => -2 * Distribution.LogNormal(means[..observed.Length], Gather(means[observed.Length..], owners)).LogDensity(observed).Value);
        findings.Add(Deviance, criterion.Deviance);
        findings.Add(Penalty, criterion.Penalty);
        findings.Add(Dic, criterion.Dic);

        var residuals = inputs.Workers.Map(observed.Length, row => new Draws(posterior.Count, errors => TensorPrimitives.Subtract(Math.Log(observed[row]), draws[row], errors)).Summary);
        var trending = new List<Phrase>();
        foreach (var (position, one) in series.Select(one => one.Observed).Index())
        {
            findings.AddYearly(Quantities.Residual, one.Series.Years, residuals.Where((_, row) => owners[row] == position).Select(residual => (Uncertain)residual), one.Group);
            var medians = findings.Estimates(Quantities.Residual, one.Group);
            trending.AddRange(new LineFit(medians.Times, medians.Values).PValue < 0.05 ? [findings.GroupLabel(one.Group)] : []);
        }

        if (trending.Count > 0)
        {
            findings.Warn(CohortText.ResidualTrends(trending));
        }
    }

    private void Report(StockModel model, RiverCohorts river, Findings findings)
    {
        var own = river.Data;
        model.Report(FrySurvival, river.FrySurvival, own.River);
        model.Report(ParrSurvival, river.ParrSurvival, own.River);
        model.Report(MaturingShare, river.MaturingShare, own.River);
        model.Report(SecondYearSurvival, river.SecondYearSurvival, own.River);
        if (!river.Offset.IsConstant)
        {
            model.Report(Offset, river.Offset, own.River);
        }

        foreach (var stage in own.Stages.Values.Where(stage => stage.Series.Count > 0))
        {
            findings.LabelGroup(stage.Group, Phrase.Join(", ", [Phrase.Verbatim(own.River), stage.Stage.Label]));
            model.Report(Quantities.SigmaObs, river.SigmaOf(stage.Stage), stage.Group);
        }

        // A year that no observation speaks for would only repeat its prior.
        void Yearly(Quantity quantity, Expr values, int delay, Func<int, bool> informed)
        {
            var positions = Enumerable.Range(0, values.Length).ToLookup(informed);
            int[] YearsOf(bool kept) => [.. positions[kept].Select(position => years.First + delay + position)];
            if (positions.Contains(true))
            {
                model.ReportYearly(quantity, YearsOf(true), Gather(values, positions[true]), own.River);
            }

            if (positions.Contains(false))
            {
                findings.Note(CohortText.Uninformed(own.River, quantity.Label, YearsOf(false)));
            }
        }

        // The smolts of one year were fry two and three years before.
        static bool SmoltsKnown(StageData river, int cohort) => Enumerable.Range(cohort, 2).All(fry => river.Saw(fry, Stage.Fry, Stage.SmallParr, Stage.LargeParr));
        static bool AdultsSeen(StageData river, int cohort) => river.Saw(cohort, Stage.OneSeaWinter, Stage.TwoSeaWinter);
        StageData[] sameAges = variant == CohortVariant.Common ? data : [own], sameSea = variant == CohortVariant.Independent ? [own] : data;
        Yearly(SmoltShare, river.SmoltShare, 1, cohort => sameAges.Any(other => other.Saw(cohort, Stage.LargeParr) || AdultsSeen(other, cohort) || AdultsSeen(other, cohort - 1)));
        Yearly(SalmonQuantities.Smolts, river.Smolts, 3, cohort => SmoltsKnown(own, cohort));
        Yearly(SalmonQuantities.SeaSurvival, river.SeaSurvival, 3, cohort => sameSea.Any(other => AdultsSeen(other, cohort) && SmoltsKnown(other, cohort)));
    }

    private sealed record Fitted(StageSeries Observed, Expr LogMedian, Expr Sigma);
}
