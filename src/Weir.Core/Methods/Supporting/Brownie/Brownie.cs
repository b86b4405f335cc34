using Weir.Inference;
using Weir.Results;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.Supporting;

/// <summary>Fishing mortality from tag returns, in instantaneous rates with incomplete mixing (Hoenig et al. 1998).</summary>
internal sealed class Brownie : IPeelable
{
    private static readonly Option<Parameter> RetentionKey = new("tag_retention", Kinds.Parameter(Limits.PositiveShare, estimable: true), BrownieText.RetentionHelp) { Default = 1 };
    private static readonly Option<Parameter> ReportingKey = new("reporting_rate", Kinds.Parameter(Limits.PositiveShare, estimable: true), BrownieText.ReportingHelp) { Default = 1 };
    private static readonly Option<int> MixingYears = new("mixing_years", Kinds.Whole(0, InputLimits.Years), BrownieText.MixingHelp) { Default = 0 };
    private static readonly Quantity Retention = new(RetentionKey.Name, BrownieText.Retention);
    private static readonly Quantity Reporting = new(ReportingKey.Name, BrownieText.Reporting);
    private static readonly Quantity MixingFactor = new("mixing", BrownieText.Mixing);

    private readonly Inputs inputs;
    private readonly TagReturns tags;
    private readonly Parameter mortality, retention, reporting;
    private readonly int mixingYears, parameterCount;

    private Brownie(Inputs inputs)
    {
        (this.inputs, tags) = (inputs, TagReturns.Read(inputs));
        (mortality, retention, reporting) = (inputs.Biology.Get(Biology.NaturalMortality), inputs.Options.Get(RetentionKey), inputs.Options.Get(ReportingKey));
        mixingYears = inputs.Options.Get(MixingYears);
        parameterCount = tags.Years.Count + mixingYears + new[] { mortality, retention, reporting }.Count(parameter => !parameter.IsFixed);
        if (mixingYears >= tags.Years.Count)
        {
            throw inputs.Options.Refusal(MixingYears, BrownieText.MixingTooLong(tags.Years.Count));
        }

        if (parameterCount > tags.Cells)
        {
            throw inputs.Refusal(BrownieText.TooManyParameters(parameterCount, tags.Cells));
        }

        if (mortality is { Fixed: null, Prior: null } && retention is { Fixed: null, Prior: null })
        {
            throw inputs.Options.Refusal(RetentionKey, BrownieText.Confounded);
        }

        if (reporting is { Fixed: null, Prior: null })
        {
            inputs.Warn(BrownieText.ReportingUnknown);
        }
    }

    public static Method Declaration { get; } = new("brownie", inputs => new Brownie(inputs))
    {
        Title = BrownieText.Title,
        Summary = BrownieText.Summary,
        Assumptions = [BrownieText.AlikeAssumption, BrownieText.ConstantAssumption],
        Limits = [BrownieText.Limit],
        Citation = "Brownie et al. 1985, US Fish Wildl. Serv. Resour. Publ. 156; Hoenig et al. 1998, Can. J. Fish. Aquat. Sci. 55: 1466 and 1477.",
        RequiredTables = [Tables.Tags],
        RequiredBiology = [Biology.NaturalMortality],
        Options = [RetentionKey, ReportingKey, MixingYears],
        Quantities = [Quantities.F, Quantities.Z, MixingFactor, Quantities.NaturalMortality, Retention, Reporting, Quantities.Nll, Quantities.Aic, Quantities.MaxGradient, Quantities.Dispersion],
        Abilities = Abilities.Profile | Abilities.Retrospective | Abilities.SelfTest,
    };

    public IReadOnlyList<Quantity> Compared => [Quantities.F];

    public void Run(Findings findings)
    {
        var model = new StockModel(inputs);
        Observations[] fates = [.. tags.Cohorts.Select(cohort => model.Data($"{cohort.Year}", cohort.Fates))];
        double Returns(Func<int, int, bool> counted) => tags.Cohorts.Zip(fates).Sum(pair => pair.Second.Values[..^1].Where((_, lag) => counted(pair.First.Year + lag, lag)).Sum());

        // A rate with no recaptures tends to 0, which a logarithm cannot reach.
        Expr Rate(string name, double start, double returns) => returns > 0 ? model.Estimated(name, Parameter.StartingAt(start)) : 0;
        var f = Concat(tags.Years.All.Select(year => Rate($"f {year}", 0.1, Returns((seen, _) => seen == year))));
        var mixing = Concat(Enumerable.Range(0, tags.Years.Count).Select(k => k < mixingYears ? Rate($"mixing {k}", 1, Returns((_, lag) => lag == k)) : 1));
        var m = model.Estimated(Biology.NaturalMortality.Name, mortality);
        var kept = model.Estimated(Retention.Name, retention, Scale.Logit);
        var reported = model.Estimated(Reporting.Name, reporting, Scale.Logit);

        var chances = new List<Expr>();
        foreach (var (cohort, observed) in tags.Cohorts.Zip(fates))
        {
            var fishing = mixing[..cohort.Recaptured.Length] * f[(cohort.Year - tags.Years.First)..];
            var loss = fishing + m - Log(kept);
            var returned = reported * Exp(loss - RunningSum(loss)) * fishing * Population.Baranov.MeanSurvival(fishing + m, Exp(-(fishing + m)));
            chances.Add(Concat(returned, 1 - Sum(returned)));
            model.Observe(observed, Distribution.Multinomial(chances[^1]));
        }

        var fit = model.Maximize(BrownieText.Remedy);
        model.ReportYearly(Quantities.F, tags.Years.All, f);
        model.ReportYearly(Quantities.Z, tags.Years.All, f + m);
        for (int k = 0; k < mixingYears; k++)
        {
            model.Report(MixingFactor, mixing[k], $"{k}");
        }

        model.Report(Quantities.NaturalMortality, m);
        foreach (var (quantity, share) in new[] { (Retention, kept), (Reporting, reported) })
        {
            bool atOne = !share.IsConstant && fit.Value(share) > 0.9999;
            model.Report(quantity, atOne ? 1 : share, scale: Scale.Logit);
            if (atOne)
            {
                findings.Warn(BrownieText.EndsAtOne(quantity.Name));
            }
        }

        model.Publish(fit, findings);
        FitChecks.AddLikelihood(findings, fit, withAic: false);
        findings.Add(Quantities.Aic, (2 * fit.Objective) + (2 * parameterCount));
        findings.LastYear = tags.Years.Last;
        if (inputs.Refit is null)
        {
            Review(findings, fit, fit.Values(Concat(chances.Zip(tags.Cohorts, (chance, cohort) => chance * cohort.Released))));
        }
    }

    private void Review(Findings findings, LikelihoodFit fit, double[] expectedFates)
    {
        Cohort[] expected = [.. tags.Cohorts.Zip(expectedFates.Cut(tags.Cohorts.Select(cohort => cohort.Fates.Length)), (cohort, fates) => cohort with { Recaptured = fates[..^1] })];
        double chiSquare = tags.Cohorts.SelectMany(cohort => cohort.Fates).Zip(expectedFates, (seen, mean) => mean > 0 ? Math.Pow(seen - mean, 2) / mean : 0).Sum();
        double dispersion = tags.Cells > parameterCount ? chiSquare / (tags.Cells - parameterCount) : double.NaN;
        findings.Add(Quantities.Dispersion, dispersion);
        if (findings.Yearly(Quantities.F).Where(row => row.Estimate == 0).Select(row => row.Year!.Value).ToArray() is [_, ..] empty)
        {
            findings.Warn(BrownieText.NoRecaptures(empty));
        }

        if (fit.StrongestCorrelation() is { Correlation: > 0.99 or < -0.99 } pair)
        {
            findings.Warn(BrownieText.Correlated(pair.First, pair.Second, pair.Correlation));
        }

        if (dispersion > 2)
        {
            findings.Warn(BrownieText.Overdispersed(dispersion, Math.Sqrt(dispersion)));
        }

        BrownieFigures.Show(findings, tags.Cohorts, expected);
    }
}
