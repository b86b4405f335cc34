using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.AgeStructured;

/// <summary>An integrated model of two sexes and several fleets, fitted to catches, indices and compositions (Methot and Wetzel 2013).</summary>
internal sealed class AgeStructuredAnalysis(Inputs inputs) : IPeelable
{
    private readonly AgeSettings settings = new(inputs);

    public static Method Declaration { get; } = new("age-structured", inputs => new AgeStructuredAnalysis(inputs))
    {
        Title = AgeReportText.Title,
        Summary = AgeReportText.Summary,
        Assumptions = [AgeReportText.UnfishedAssumption, AgeReportText.ConstantAssumption],
        Limits = [AgeReportText.FixedLimit, AgeReportText.SteepnessLimit],
        Citation = "Methot and Wetzel 2013, Fish. Res. 142: 86-99; Methot and Taylor 2011, Can. J. Fish. Aquat. Sci. 68: 1744-1760; Huynh, Themelis and Bradford 2024, DFO Can. Sci. Advis. Sec. Res. Doc. 2024/052.",
        RequiredTables = [Tables.Catch],
        OptionalTables = [Tables.Index, Tables.Lengths, Tables.Ages],
        RequiredBiology = [Biology.MaxAge, .. AgeKeys.OfSex, Biology.Steepness],
        Options = AgeKeys.All,
        Section = FleetKeys.Fleets,
        TakesFrom = ["cpue"],
        Quantities = AgeQuantities.All,
        Abilities = Abilities.Series | Abilities.Status | Abilities.Projection | Abilities.ProjectionByFleet | Abilities.Retrospective | Abilities.Profile | Abilities.SelfTest,
    };

    public IReadOnlyList<Quantity> Compared => [Quantities.Ssb, Quantities.F, Quantities.Recruits];

    public void Run(Findings findings)
    {
        var fitted = new AgeModel(inputs, settings);
        var fit = fitted.Fit();
        findings.LastYear = settings.Years.Last;
        if (inputs.Refit is { Simulated: null })
        {
            AgeResults.ReportPaths(fitted, fitted.Years, inputs.Units);
            fitted.Model.Publish(fit, findings);
            AddObjective(findings, fitted, fit);
            if (inputs.Refit.Held?.Count == 1)
            {
                AgeResults.AddRelativeSsb(findings, fitted, fit);
            }

            return;
        }

        var results = new AgeResults(inputs, fitted, fit);
        var forecast = new Forecast(fitted, results.Fishing, fit);
        results.Publish(findings);
        AddObjective(findings, fitted, fit);
        findings.Frameworks.Add(Framework.Standard(AgeQuantities.Mass(Quantities.Ssb, inputs.Units), Quantities.F) with { CatchAt = inputs.Units.CatchIsWeight ? (rate, _) => forecast.CatchAt(rate) : null });
        if (inputs.Refit is not null)
        {
            return;
        }

        findings.CountsProjectedCatch = results.Fishing.CountsFish;
        findings.Projector = (policy, count, into) =>
        {
            var years = forecast.Run(policy, count);
            results.PublishYears([.. years.Select(year => year.Year)], into);
            if (years.Zip(fit.Values(Expr.Concat(years.Select(year => year.TakenShare)))).Where(year => !(year.Second >= AgeChecks.WholeCatch)).ToArray() is [_, ..] cut)
            {
                into.Warn(AgeReportText.ProjectionCut(settings.MaxF, cut.Select(year => year.First.Year.Year)));
            }
        };
        foreach (var sex in LifeSettings.Sexes)
        {
            foreach (string fleet in settings.Fleets.Select(fleet => fleet.Name).Append(""))
            {
                findings.LabelGroup(Term.Join(fleet, Spelling.Identifier(sex)), Phrase.Join(", ", [Phrase.Verbatim(fleet), AgeReportText.Name(sex)]));
            }
        }

        AgeChecks.AddResiduals(findings, fitted, fit);
        AgeChecks.Review(findings, fitted, fit, results);
        AgeChecks.ReviewScale(findings, hasOwnPoints: inputs.NamedQuantities.Any(name => name != Quantities.BMsy.Name));
        new AgeFigures(findings, fitted, fit, results).Show();
    }

    private static void AddObjective(Findings findings, AgeModel fitted, LikelihoodFit fit)
    {
        FitChecks.AddLikelihood(findings, fit, withAic: false);
        foreach (var ((name, label, _), value) in fitted.Components.Zip(fit.Values(Expr.Concat(fitted.Components.Select(component => component.Value)))))
        {
            findings.Add(Quantities.Nll, Math.Round(value, 12), name);
            findings.LabelGroup(name, label);
        }
    }
}
