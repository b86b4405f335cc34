using Weir.Inference;
using Weir.Population;
using Weir.Results;
using Weir.Stocks;
using static Weir.Methods.Salmon.RecruitQuantities;
using static Weir.Methods.Salmon.SalmonQuantities;

namespace Weir.Methods.Salmon;

/// <summary>A Bayesian fit of recruits to spawners, for rivers alone or in a hierarchy (Chaput et al. 2023).</summary>
internal sealed class StockRecruitFit : IAnalysis
{
    public const string Name = "stock-recruit";
    private const int LeastCohorts = 5, LeastRivers = 3, MostKeptInFull = 30;
    private static readonly Option<CurveShape> Curve = new("curve", Kinds.Choice<CurveShape>(), RecruitText.Curve) { Default = CurveShape.Ricker };
    private static readonly Option<bool> Hierarchical = new("hierarchical", Kinds.Flag, RecruitText.Hierarchical) { Default = false };
    private static readonly Option<bool> PerArea = new("per_area", Kinds.Flag, RecruitText.PerArea) { Default = false };
    private static readonly Option<Parameter> Correlation = new(Autocorrelation.Name, Kinds.Parameter(new(-1, 1, true, true)), RecruitText.Correlation) { Default = 0 };
    private static readonly Option<Parameter> HarvestPrior = new(Quantities.UMsy.Name, Kinds.Parameter(Limits.OpenShare), RecruitText.Alone(QuantityText.UMsy)) { Default = Prior.Uniform(0, 1) };
    private static readonly Option<Parameter> SpawnersPrior = new(SpawnersMsy.Name, Kinds.Parameter(Limits.Positive), RecruitText.Alone(RecruitText.SpawnersInTableUnit)) { DefaultRule = RecruitText.SpawnersDefault };
    private static readonly Option<Parameter> SigmaPrior = new(Quantities.SigmaRecruitment.Name, Kinds.Parameter(Limits.Positive), RecruitText.Alone(QuantityText.SigmaRecruitment)) { Default = Prior.Uniform(0, 5) };
    private static readonly Option<Parameter> SlopePrior = new(AreaSlope.Name, Kinds.Parameter(Limits.Any), RecruitText.InHierarchy(AreaSlope.Label)) { Default = Prior.Normal(0, 10) };
    private static readonly Option<Parameter> HarvestSdPrior = new(HarvestSd.Name, Kinds.Parameter(Limits.Positive), RecruitText.InHierarchy(HarvestSd.Label)) { DefaultRule = RecruitText.SdDefault };
    private static readonly Option<Parameter> SpawnersSdPrior = new(SpawnersSd.Name, Kinds.Parameter(Limits.Positive), RecruitText.InHierarchy(SpawnersSd.Label)) { DefaultRule = RecruitText.SdDefault };
    private static readonly Option<int> DrawCount = AnalysisKeys.Draws(10_000);

    private readonly Inputs inputs;
    private readonly CurveShape form;
    private readonly bool perArea;
    private readonly Parameter autocorrelation;
    private readonly int drawCount;
    private readonly RiverRecruits[] rivers;
    private readonly RiverRecruits[] predicted = [];
    private readonly RiverPriors[] priors = [];
    private readonly HierarchyPriors? hierarchy;

    private StockRecruitFit(Inputs inputs)
    {
        this.inputs = inputs;
        var options = inputs.Options;
        (form, perArea, autocorrelation, drawCount) = (options.Get(Curve), options.Get(PerArea), options.Get(Correlation), options.Get(DrawCount));
        bool hierarchical = options.Get(Hierarchical);
        rivers = RecruitData.Read(inputs);
        if (hierarchical && rivers.Length < LeastRivers)
        {
            throw options.Refusal(Hierarchical, RecruitText.TooFewRivers(rivers.Length, LeastRivers));
        }

        if (hierarchical || perArea)
        {
            var listed = new Rivers(inputs.FindWhole(Tables.Rivers));
            rivers = Array.ConvertAll(rivers, river => river with { Area = river.Area ?? listed.AreaOf(river.River) ?? throw listed.NoArea(river.River, inputs) });
            var others = listed.Names.Except(rivers.Select(river => river.River)).Where(_ => hierarchical && inputs.Refit is null).ToLookup(name => listed.AreaOf(name) is not null);
            predicted = [.. others[true].Select(name => new RiverRecruits(name, [], [], []) { Area = listed.AreaOf(name) })];
            if (others.Contains(false))
            {
                inputs.Warn(RecruitText.NotPredicted(others[false]));
            }
        }

        if (hierarchical)
        {
            hierarchy = new(options.Get(SlopePrior), options.Find(HarvestSdPrior), options.Find(SpawnersSdPrior));
            return;
        }

        if (rivers.FirstOrDefault(river => river.Count < LeastCohorts) is { } brief)
        {
            throw inputs.Refusal(RecruitText.Of([brief.River], RecruitText.TooFewCohorts(brief.Count, LeastCohorts)));
        }

        // Several rivers each have their own default for S*, so that none of them is the analysis's setting.
        Parameter SpawnersOf(RiverRecruits river) => options.Has(SpawnersPrior) || rivers.Length == 1 ? options.Get(SpawnersPrior, () => Vague(river)) : Vague(river);
        priors = Array.ConvertAll(rivers, river => new RiverPriors(options.Get(HarvestPrior), SpawnersOf(river), options.Get(SigmaPrior)));
    }

    public static Method Declaration { get; } = new(Name, inputs => new StockRecruitFit(inputs))
    {
        Title = RecruitText.Title,
        Summary = RecruitText.Summary,
        Assumptions = [RecruitText.Assumption],
        Limits = [RecruitText.MedianCurve],
        Citation = SalmonFamily.Citation + " Schnute and Kronlund 1996, Can. J. Fish. Aquat. Sci. 53: 1281-1293.",
        OptionalTables = [Tables.StockRecruit, Tables.Rivers],
        Options = [Curve, Hierarchical, PerArea, Correlation, HarvestPrior, SpawnersPrior, SigmaPrior, SlopePrior, HarvestSdPrior, SpawnersSdPrior, DrawCount],
        Quantities = All,
        TakesFrom = [RunReconstruction.Name, LifeCycle.Name],
        Abilities = Abilities.ReferencePoints | Abilities.SelfTest,
    };

    // A table may be in any unit.
    private Unit AmountUnit => perArea ? EggsPerArea : inputs.From.Count > 0 ? Eggs : Unit.None;

    public void Run(Findings findings)
    {
        findings.LastYear = rivers.Max(river => river.Years[^1]);
        findings.Basis = inputs.From.Any(source => source.Basis == Basis.Simulated) ? Basis.Simulated : findings.Basis;
        var fits = inputs.Workers.Map(hierarchy is null ? rivers.Length : 1, river =>
        {
            var model = hierarchy is null ? RecruitModel.Alone(inputs, rivers[river], form, priors[river], autocorrelation) : RiverHierarchy.Build(inputs, rivers, form, hierarchy, autocorrelation);
            return (Model: model, Posterior: model.Model.SampleWithCare(new(drawCount) { Acceptance = hierarchy is null ? 0.95 : 0.85 }, model.Watched));
        });
        RiverDraws[] fitted = [.. fits.SelectMany(fit => fit.Model.DrawsOf(fit.Posterior))];
        RiverDraws[] all = [.. fitted, .. fits[0].Model.Hierarchy?.Predict(fits[0].Posterior, predicted, form, inputs) ?? []];

        ReportRivers(findings, all);
        Array.ForEach(fits, fit => ReportShared(findings, fit.Model, fit.Posterior));
        double[] means = Array.ConvertAll(Averaged, quantity => rivers.Average(river => findings.Find(quantity, river.River)!.Estimate));
        foreach (var (quantity, mean) in Averaged.Zip(means).Where(_ => rivers.Length > 1))
        {
            findings.Add(MeanOf(quantity), mean);
        }

        findings.Handover = new RiverRatios(means[0], means[1], means[2]);
        FitChecks.AddMixing(findings, [.. fits.Select(fit => (fit.Posterior, fit.Model.Watched))]);
        RecruitChecks.Warn(findings, all, priors, independentErrors: autocorrelation.Fixed == 0);

        var figures = new RecruitFigures(findings, fitted, all, DivisorOf, AmountUnit);
        findings.Show(figures.Table);
        findings.Show(figures.OtherValues);
        findings.Show(figures.Curves);
        findings.Show(figures.Residuals);
        findings.Show(figures.ReferenceValues);
        findings.Show(() => fits[0].Model.Hierarchy is { } shared ? figures.AgainstArea(shared, fits[0].Posterior) : null);
        findings.Show(() => hierarchy is null ? figures.Priors(priors, autocorrelation) : figures.Priors(hierarchy, autocorrelation));
    }

    private static Parameter Vague(RiverRecruits river) => Prior.Uniform(0, 10 * river.Spawners.Max());

    private double DivisorOf(RiverRecruits river) => perArea ? river.Area!.Value / Rivers.AreaUnit : 1;

    private void ReportRivers(Findings findings, RiverDraws[] all)
    {
        // A region's worth of draws would fill the memory. A predicted river keeps only summaries, and one of very many only its main draws.
        Uncertain Kept(Quantity quantity, Draws draws, int river) =>
            river < rivers.Length && (rivers.Length <= MostKeptInFull || Main.Any(main => main.Name == quantity.Name)) ? draws : draws.Summary;
        var results = inputs.Workers.Map(all.Length, river => (
            Rows: Array.ConvertAll(Of(all[river].ToCurve(DivisorOf(all[river].Data)), all[river].Sigma, AmountUnit), row => (row.Quantity, Value: Kept(row.Quantity, new(row.Values.Values), river))),
            Residuals: RecruitQuantities.Residuals(all[river])));
        foreach (var (river, (rows, residuals)) in all.Zip(results))
        {
            Array.ForEach(rows, row => findings.Add(row.Quantity, row.Value, river.Name));
            findings.AddYearly(Quantities.Residual, river.Data.Years, residuals.Select(residual => (Uncertain)residual), river.Name);
            if (findings.Estimates(Quantities.Residual, river.Name) is { Count: >= 3 } medians && new LineFit(medians.Times, medians.Values) is var trend)
            {
                findings.Add(ResidualTrend, trend.SlopeSummary, river.Name);
                findings.Add(ResidualTrendP, trend.PValue, river.Name);
            }

            findings.Frameworks.Add(new()
            {
                Group = river.Name,
                Limit = new(SpawnersHalf75.Name),
                Upper = new(RecruitsMsy.Name, UpperShare),
                Target = new(RecruitsMsy.Name),
                Removal = new(Quantities.UMsy.Name),
                Rate = Quantities.U,
            });
        }
    }

    private void ReportShared(Findings findings, RecruitModel fit, Posterior posterior)
    {
        if (fit.Hierarchy is { } shared)
        {
            fit.Model.Report(AreaSlope, shared.AreaSlope);
            fit.Model.Report(HarvestSd, shared.HarvestSd);
            fit.Model.Report(SpawnersSd, shared.SpawnersSd);
        }

        if (!autocorrelation.IsFixed)
        {
            fit.Model.Report(Autocorrelation, fit.Correlation, fit.Hierarchy is null ? fit.Rivers[0].River : "");
        }

        fit.Model.Publish(posterior, findings);

        // The rivers' rows were worked out from their draws. As expressions, they are what a self-test takes as true.
        var own = Of(new(form, fit.Curve.Harvest, fit.Curve.SpawnersAtMsy / Array.ConvertAll(fit.Rivers, DivisorOf)), fit.Sigma, AmountUnit);
        findings.Fits.Add(new(posterior, Expr.Concat(own.Select(row => row.Values)), [.. own.SelectMany(row => fit.Rivers.Select(river => (row.Quantity, river.River, (int?)null)))]));
    }
}
