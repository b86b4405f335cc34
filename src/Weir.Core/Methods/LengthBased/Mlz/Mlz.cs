using Weir.Inference;
using Weir.Results;
using Weir.Stocks;
using static Weir.Methods.LengthBased.LengthQuantities;

namespace Weir.Methods.LengthBased;

/// <summary>Total mortality from the mean length of fully selected fish, when it has changed in steps (Gedamke and Hoenig 2006).</summary>
internal sealed class Mlz : IPeelable
{
    private static readonly Option<int[]> ChangesKey = new("change_points", Kinds.List(Kinds.Whole(0, 3), least: 1), MlzText.ChangesHelp) { Default = [0, 1, 2] };
    private static readonly Quantity ChangePoints = new(ChangesKey.Name, MlzText.ChangePoints);
    private static readonly Quantity ChangeYear = new("change_year", MlzText.ChangeYear);
    private static readonly Quantity FullSelection = new("full_selection_length", MlzText.FullSelection, Unit.Length);

    private readonly Inputs inputs;
    private readonly MeanLengths data;
    private readonly LengthData? samples;
    private readonly double? mortality;
    private readonly int[] tried;

    private Mlz(Inputs inputs, LengthData? samples)
    {
        var biology = samples?.Biology ?? LengthData.BiologyOf(inputs);
        (this.inputs, this.samples, mortality) = (inputs, samples, biology.Find(Biology.NaturalMortality));
        data = samples is null ? MeanLengths.FromTable(inputs, biology) : MeanLengths.FromSamples(inputs, samples);
        if (mortality >= MlzModel.MostZ)
        {
            throw biology.Refusal(Biology.NaturalMortality, MlzText.MortalityTooHigh);
        }

        int[] asked = [.. inputs.Options.Get(ChangesKey).Distinct().Order()];
        tried = [.. asked.Where(changes => data.Means.Count > 2 * (changes + 1))];
        if (tried.Length < asked.Length)
        {
            var shortage = MlzText.TooFewYears(asked[tried.Length], (2 * asked[tried.Length]) + 3, data.Means.Count);
            inputs.Warn(tried.Length > 0 ? shortage.Then(MlzText.LeftOut) : throw inputs.Options.Refusal(ChangesKey, shortage.Then(MlzText.ShortRemedy)));
        }
    }

    public static Method Declaration { get; } = new("mlz", inputs => MeanLengths.AreGiven(inputs) ? new Mlz(inputs, null) : LengthData.Prepare(inputs, data => new Mlz(inputs, data)))
    {
        Title = MlzText.Title,
        Summary = MlzText.Summary,
        Assumptions = [LengthText.SampleAssumption, MlzText.Assumption],
        Limits = [LengthText.DomeLimit, MlzText.Limit],
        Citation = "Gedamke and Hoenig 2006, Trans. Am. Fish. Soc. 135: 476-487.",
        OptionalTables = [Tables.Lengths, Tables.MeanLengths],
        RequiredBiology = [Biology.Linf, Biology.K],
        OptionalBiology = [Biology.NaturalMortality, Biology.LengthMaturity50],
        Options = [ChangesKey, .. MeanLengths.Options, .. LengthData.Options],
        Quantities = [ChangePoints, ChangeYear, Quantities.Z, Quantities.F, Quantities.NaturalMortality, FullSelection, MeanLength, MeanLengthFitted, Quantities.SigmaObs, Quantities.Nll, Quantities.Aic],
        Abilities = Abilities.ReferencePoints | Abilities.Retrospective | Abilities.SelfTest,
    };

    public IReadOnlyList<Quantity> Compared => [Quantities.Z];

    public void Run(Findings findings)
    {
        var search = new MlzSearch(inputs, data, mortality ?? 0.01);
        MlzFit[] fits = [.. tried.Select(search.Best)];
        var best = fits.MinBy(fit => fit.Aic)!;
        if (best.Fit.Convergence is Convergence.NoStart or Convergence.SteepGradient)
        {
            StockModel.Require(best.Fit, MlzText.Remedy);
        }

        findings.Add(ChangePoints, best.Count);
        Report(best, findings);
        findings.Add(FullSelection, data.FullSelection);
        findings.Add(Quantities.SigmaObs, best.Fit.Value(best.Model.Sigma));
        findings.Add(Quantities.Nll, best.Fit.Objective);
        findings.Add(Quantities.Aic, best.Aic);
        Array.ForEach(fits, fit => findings.Add(Quantities.Aic, fit.Aic, $"{fit.Count}"));
        findings.AddYearly(MeanLength, data.Means.Years, data.Means.Values);
        findings.LastYear = data.Means.Span.Last;
        JudgeMortality(findings, mortality);
        Review(findings, best, fits);
        findings.Show(() => MlzFigures.Models(data, best, fits) with { Replaces = [ChangeYear, Quantities.Aic] });
        findings.Show(() => MlzFigures.Fit(findings, data, best, fits, mortality));
        findings.Show(() => MlzFigures.Profiles(search, fits));
        if (samples is not null)
        {
            LengthFigures.ShowHistograms(findings, samples);
        }
    }

    private static void Review(Findings findings, MlzFit best, MlzFit[] fits)
    {
        if (best.Fit.AtBounds is [_, ..] bounded)
        {
            findings.Warn(MlzText.AtBounds(bounded));
        }

        if (!best.Fit.HasErrors || best.Fit.ParameterCount <= 2 * best.Count)
        {
            findings.Warn(MlzText.Undetermined);
        }

        foreach (var rival in fits.Where(fit => fit != best && fit.Aic - best.Aic < 2))
        {
            findings.Warn(MlzText.CloseRival(rival.Count, best.Count, rival.Aic - best.Aic, rival.Fit.Value(rival.Model.Z[^1])));
        }
    }

    private void Report(MlzFit best, Findings findings)
    {
        var (model, z) = (best.Model.Model, best.Model.Z);
        for (int period = 0; period < z.Length; period++)
        {
            model.Report(Quantities.Z, z[period], $"{period + 1}");
        }

        for (int change = 0; change < best.Count; change++)
        {
            model.Report(ChangeYear, best.Model.Changes[change], $"{change + 1}", scale: Scale.Natural);
        }

        int[] years = data.Means.Span.All;
        double[] changes = best.Changes;
        var yearly = Expr.Gather(z, years.Select(year => changes.Count(change => change <= year + 1e-7)));
        model.ReportYearly(Quantities.Z, years, yearly);
        if (mortality is { } natural)
        {
            // At its bound Z is M only to rounding, and F must be 0.
            model.ReportYearly(Quantities.F, years, (yearly - natural) * Expr.Step(yearly - (natural * (1 + 1e-12))), scale: Scale.Natural);
        }

        model.ReportYearly(MeanLengthFitted, years, best.Model.MeanAt([.. years.Select(year => (double)year)]), scale: Scale.Natural);
        model.Publish(best.Fit, findings);
    }
}
