using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.CatchOnly;

/// <summary>B/B_MSY from the shape of the catch history, by boosted regression trees (after Zhou et al. 2017).</summary>
internal sealed class Zbrt : IAnalysis
{
    private static readonly Quantity Predictor = new("catch_predictor", ZbrtText.Predictor);

    private readonly Series catches;

    private Zbrt(Inputs inputs)
    {
        catches = inputs.UnbrokenCatch(CatchOnlyKeys.LeastYears);
        inputs.Warn(ZbrtText.LastResort);
        CatchOnlyChecks.Review(inputs, catches);
    }

    public static Method Declaration { get; } = new("zbrt", inputs => new Zbrt(inputs))
    {
        Title = ZbrtText.Title,
        Summary = ZbrtText.Summary,
        Assumptions = [ZbrtText.Assumption],
        Limits = [ZbrtText.Limit, ZbrtText.Credit],
        Citation = "Zhou, Punt, Ye, Ellis, Dichmont, Haddon, Smith and Smith 2017, Fish and Fisheries 18: 742-751; Ricard, Minto, Jensen and Baum 2012, Fish and Fisheries 13: 380-398.",
        RequiredTables = [Tables.Catch],
        Quantities = [Quantities.BOverBMsy, Quantities.Depletion, Predictor],
        Abilities = Abilities.ReferencePoints,
        Basis = Basis.CatchOnly,
    };

    public void Run(Findings findings)
    {
        var trees = BoostedTrees.Shipped;
        int first = CatchShape.FirstPredicted(catches.Values);
        int[] years = catches.Years[first..];
        double[][] shapes = [.. years.Select((_, position) => CatchShape.Of(catches.Values.AsSpan(0, first + position + 1)))];
        Linearized[] ratios = [.. shapes.Select(shape => Linearized.LogNormal(Math.Exp(trees.Predict(shape)), trees.Sigma))];
        findings.AddYearly(Quantities.BOverBMsy, years, ratios);
        findings.AddYearly(Quantities.Depletion, years, ratios.Select(ratio => ratio.Summary.Times(0.5))
            .Select(half => (Uncertain)new Summary(Math.Min(1, half.Estimate), Lower: Math.Min(1, half.Lower), Upper: Math.Min(1, half.Upper))));
        foreach (var (position, name) in CatchShape.Names.Index())
        {
            findings.AddYearly(Predictor, years, shapes.Select(shape => shape[position]), name);
        }

        findings.Frameworks.Add(new() { Measure = Quantities.BOverBMsy, Limit = 0.4, Upper = 0.8, CatchAt = null });
        CatchOnlySkill.Tell(findings);
        var span = Axis.Years with { Min = catches.Span.First - 0.5, Max = catches.Span.Last + 0.5 };
        findings.Show(() => new Figure(
            "trajectories",
            ZbrtText.FigureTitle,
            ZbrtText.FigureCaption,
            Charts.Catch(catches, findings.Units) with { X = span, Height = 0.6 },
            Charts.RelativeBiomass(findings) with { X = span, Y = Charts.AxisOf(Quantities.BOverBMsy, findings.Units) with { Max = Math.Max(4, 1.1 * ratios.Max(ratio => ratio.Estimate)) } })
        { Columns = 1 });
    }
}
