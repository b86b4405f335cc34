using Weir.Inference;
using Weir.Population;
using Weir.Results;
using Weir.Stocks;
using static Weir.Inference.Expr;
using static Weir.Methods.LengthBased.LengthQuantities;

namespace Weir.Methods.LengthBased;

/// <summary>The length-based integrated mixed-effects model (Rudd and Thorson 2018).</summary>
internal sealed class Lime(Inputs inputs, LengthData lengths) : IPeelable
{
    public static readonly Quantity RelativeRecruits = new("recruits_over_r0", LimeText.RelativeRecruits);
    private static readonly Quantity EffectiveSize = new(LimeModel.DispersionName, LimeText.EffectiveSize, Unit.Fish);

    private readonly LimeSettings settings = new(inputs, lengths);

    public static Method Declaration { get; } = new("lime", inputs => LengthData.Prepare(inputs, data => new Lime(inputs, data)))
    {
        Title = LimeText.Title,
        Summary = LimeText.Summary,
        Assumptions = [LengthText.SampleAssumption, LengthText.SelectionAssumption, LimeText.Assumption],
        Limits = [LimeText.SprLimit, LengthText.DomeLimit, LimeText.SelectivityLimit],
        Citation = "Rudd and Thorson 2018, Can. J. Fish. Aquat. Sci. 75: 1019-1035.",
        RequiredTables = [Tables.Lengths],
        OptionalTables = [Tables.Catch, Tables.Index],
        RequiredBiology = [Biology.Linf, Biology.K, Biology.NaturalMortality, Biology.WeightA, Biology.WeightB, Biology.LengthMaturity50],
        OptionalBiology = [Biology.T0, Biology.LengthCv, Biology.Steepness, Biology.MaxAge, Biology.LengthMaturity95],
        Options = [.. LimeSettings.Options, .. LengthData.Options],
        Quantities =
        [
            Quantities.Spr, Quantities.F, Quantities.Depletion, RelativeRecruits, Quantities.Recruits, Quantities.Ssb, Quantities.Biomass, MeanLength, MeanLengthFitted, EffectiveSize,
            Quantities.Selectivity50, Quantities.Selectivity95, Quantities.SigmaRecruitment, Quantities.FSpr, Quantities.Q, Quantities.R0,
            Quantities.FMsy, Quantities.Msy, Quantities.BMsy, Quantities.Nll, Quantities.MaxGradient,
        ],
        Abilities = Abilities.Series | Abilities.Status | Abilities.Retrospective | Abilities.Profile | Abilities.SelfTest,
    };

    public IReadOnlyList<Quantity> Compared => [Quantities.Spr, Quantities.F, Quantities.Depletion, Quantities.Ssb];

    public void Run(Findings findings)
    {
        var stock = new LimeModel(inputs, settings);
        var fit = stock.Model.Maximize(LimeText.Remedy, new() { Tolerance = 0.01, MaxStep = 0.3 });
        ReportYears(stock);
        ReportConstants(stock, fit, findings);
        stock.Model.Publish(fit, findings);
        findings.AddYearly(MeanLength, lengths.Years, lengths.Samples.Select(sample => lengths.MeanLength(sample, _ => true).Mean));
        FitChecks.AddLikelihood(findings, fit, withAic: false);
        findings.LastYear = settings.Span.Last;
        findings.Frameworks.Add(new() { Measure = Quantities.Spr, Rate = Quantities.F, Limit = 0.3, Upper = 0.4, Removal = new(Quantities.FAtSpr(40).Name), CatchAt = null });
        if (inputs.Refit is null)
        {
            Review(findings, fit);
            TryKnifeEdge(findings, stock, fit);
            LimeFigures.Show(findings, settings, stock, fit);
        }
    }

    private void ReportYears(LimeModel stock)
    {
        var model = stock.Model;
        int[] years = settings.Span.All;
        model.ReportYearly(Quantities.Spr, years, Concat(stock.F.Elements().Select(stock.PerRecruit.Spawning)) / stock.UnfishedSpawners, scale: Scale.Logit);
        model.ReportYearly(Quantities.F, years, stock.F);
        model.ReportYearly(Quantities.Depletion, years, stock.Spawners / stock.UnfishedSpawners);
        model.ReportYearly(RelativeRecruits, years, stock.Recruits);
        model.ReportYearly(MeanLengthFitted, years, Concat(years.Select(stock.MeanLength)));
        model.ReportYearly(EffectiveSize, lengths.Years, (1 + (stock.Dispersion * settings.Samples.Select(sample => sample.Total).ToArray())) / (1 + stock.Dispersion));
        if (settings.Catch is not null)
        {
            model.ReportYearly(Quantities.Recruits, years, stock.R0 * stock.Recruits);
            model.ReportYearly(Quantities.Ssb, years, stock.R0 * stock.Spawners);
            model.ReportYearly(Quantities.Biomass, years, stock.R0 * stock.Biomass);
            model.Report(Quantities.R0, stock.R0);
        }
    }

    private void ReportConstants(LimeModel stock, LikelihoodFit fit, Findings findings)
    {
        var (model, recruitment) = (stock.Model, settings.Biology.Recruitment);
        model.Report(Quantities.Selectivity50, stock.Selection.At50);
        model.Report(Quantities.Selectivity95, settings.At95.Fixed ?? stock.Selection.At95);
        model.Report(Quantities.SigmaRecruitment, stock.SigmaRecruitment);
        foreach (var (series, scale) in settings.Indices.Zip(stock.IndexScales))
        {
            model.Report(Quantities.Q, scale / stock.R0, series.Name);
        }

        void ReportRate(Quantity quantity, Expr? rate)
        {
            if (rate is { } found)
            {
                model.Report(quantity, found);
                return;
            }

            findings.Warn(LimeText.NoSuchRate(quantity.Name));
        }

        var rates = new ReferenceRates(stock.PerRecruit, LimeModel.MostF, fit);
        ReportRate(Quantities.FAtSpr(30), rates.AtSpr(0.3));
        ReportRate(Quantities.FAtSpr(40), rates.AtSpr(0.4));
        if (recruitment.Steepness.Value < 1)
        {
            var atMsy = rates.AtMsy(recruitment);
            ReportRate(Quantities.FMsy, atMsy);
            if (atMsy is { } rate && settings.Catch is not null)
            {
                model.Report(Quantities.Msy, stock.R0 * stock.PerRecruit.EquilibriumYield(rate, recruitment));
                model.Report(Quantities.BMsy, stock.R0 * stock.PerRecruit.EquilibriumSpawning(rate, recruitment));
            }
        }
    }

    // The likelihood often has a second minimum on the bound of S95 − S50, which the user should hear of if it is the lower.
    private void TryKnifeEdge(Findings findings, LimeModel stock, LikelihoodFit fit)
    {
        string spread = LimeSettings.At95Key.Name;
        if (settings.At95.IsFixed || fit.AtBounds.Contains(spread))
        {
            return;
        }

        var steep = stock.Model.Maximize(new FitOptions { From = fit, Values = new Dictionary<string, double[]> { [spread] = [Math.Log(lengths.Classes.Width)] }, Rough = true, MaxStep = 0.3 });
        if (steep.Objective < fit.Objective - 0.1)
        {
            findings.Warn(LimeText.SecondMinimum(steep.Value(stock.Selection.At50), steep.Value(stock.Selection.At95), fit.Objective - steep.Objective, settings.Span.Last, steep.Value(stock.PerRecruit.Spr(stock.F[^1]))));
        }
    }

    private void Review(Findings findings, LikelihoodFit fit)
    {
        // A fishery closed on a depleted stock has a high SPR, and so a zone that flatters it.
        double spr = findings.Yearly(Quantities.Spr)[^1].Estimate, depletion = findings.Yearly(Quantities.Depletion)[^1].Estimate;
        findings.Remark(new(depletion < spr / 2 ? Severity.Alert : Severity.Warning, LimeText.SprIsNotBiomass(settings.Span.Last, spr, depletion)));
        if (fit.AtBounds.Except([LimeModel.DispersionName]).ToArray() is [_, ..] bounded)
        {
            findings.Alert(LimeText.AtBounds(bounded));
        }

        if (fit.AtBounds.Contains(LimeModel.DispersionName))
        {
            findings.Warn(LimeText.Multinomial);
        }

        double age = settings.Biology.Growth.AgeAt(findings.Find(Quantities.Selectivity50)!.Estimate).Value;
        if (!(lengths.Samples.Length >= age))
        {
            findings.Warn(LimeText.FewYears(lengths.Samples.Length, double.IsNaN(age) ? double.PositiveInfinity : age));
        }

        if (settings.Catch is null && settings.Indices.Length == 0)
        {
            findings.Alert(LimeText.LengthsAlone);
        }
    }
}
