using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.RiverHerring;

/// <summary>Statistical catch at age and previous spawning (Gibson and Myers 2003; Gibson and Breau 2024).</summary>
internal sealed class SpawnerSca(Inputs inputs) : IPeelable
{
    public const string Name = "spawner-sca";
    private static readonly Quantity InitialMortality = new("z_initial", ScaText.InitialMortality, Unit.PerYear);

    private readonly ScaSettings settings = new(inputs);

    public static Method Declaration { get; } = new(Name, inputs => new SpawnerSca(inputs))
    {
        Title = ScaText.Title,
        Summary = ScaText.Summary,
        Assumptions = [HerringText.RunAssumption, CatchAtAgeText.Assumption],
        Limits = [CatchAtAgeText.NoPoints],
        Citation = HerringBiology.Citation + "; Gibson and Myers 2003, Am. Fish. Soc. Symp. 35: 275-283.",
        RequiredTables = [Tables.Ages, Tables.Weights],
        OptionalTables = [Tables.Catch, Tables.Index],
        RequiredBiology = [Biology.NaturalMortality],
        OptionalBiology = [Biology.JuvenileMortality, Biology.MaxAge],
        Options = ScaSettings.Options,
        TakesFrom = ["cpue"],
        Quantities = [.. RunPath.Reported, InitialMortality, Quantities.MaxGradient],
        Abilities = Abilities.Series | Abilities.Status | Abilities.RemovalBand | Abilities.Retrospective | Abilities.Profile | Abilities.SelfTest,
    };

    public IReadOnlyList<Quantity> Compared => [Quantities.Ssb, Quantities.U];

    public void Run(Findings findings)
    {
        var sca = new ScaModel(inputs, settings);
        bool normal = settings.Likelihood == AgeLikelihood.Normal;
        var fit = sca.Model.Maximize(new FitOptions { Restarts = normal ? 1 : 3, Scaled = true });
        if (normal && fit.Convergence is Convergence.FlatOrSaddle or Convergence.SteepGradient)
        {
            var full = fit;
            sca = new(inputs, settings, held: sca.LogFirstSpawners(full));
            fit = sca.Model.Maximize(new FitOptions { From = full, Scaled = true });
            findings.Note(ScaText.SmallOnesHeld);
        }

        StockModel.Require(fit, ScaText.Remedy);
        sca.Model.Report(InitialMortality, sca.InitialMortality);
        sca.Path.Publish(sca.Model, fit, sca.Indices, findings);
        FitChecks.AddLikelihood(findings, fit, withAic: false);
        FitChecks.WarnOfBounds(findings, fit);

        if (findings.Find(Quantities.NaturalMortality)!.Summary is var mortality && mortality.StandardError > mortality.Estimate / 2)
        {
            findings.Warn(ScaText.VagueMortality(mortality.Estimate, mortality.StandardError));
        }

        findings.Warn(ScaText.ErrorsRestOnWeights);
        CatchAtAgeFigures.ShowHistory(findings);
        ScaFigures.Show(findings, sca, fit, settings);
    }
}
