using Weir.Methods.CatchOnly;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.Indicators;

internal enum FisheryStage
{
    Undeveloped,
    Developing,
    FullyExploited,
    Overexploited,
    Collapsed,
}

/// <summary>The stage of a fishery from each year's catch as a share of the highest (Froese and Kesner-Reyes 2002).</summary>
internal sealed class CatchRatio : IAnalysis
{
    private const int LeastYears = 5;
    private const double Low = 0.1;
    private const double High = 0.5;
    private const double Rounding = 1e-12;

    private static readonly Option<bool> SmoothKey = new("smooth", Kinds.Flag, CatchRatioText.SmoothHelp) { Default = true };
    private static readonly Quantity Ratio = new("catch_ratio", CatchRatioText.Ratio);
    private static readonly Quantity Smoothed = new("smoothed_catch", CatchRatioText.Smoothed, Unit.Catch);
    private static readonly Quantity PeakYear = new("peak_year", CatchRatioText.PeakYear);
    private static readonly Quantity Stage = new("stage", CatchRatioText.Stage);

    private readonly bool smooth;
    private readonly Series catches, ratios;
    private readonly double[] levels;
    private readonly int peak;

    private CatchRatio(Inputs inputs)
    {
        smooth = inputs.Options.Get(SmoothKey);
        catches = smooth ? inputs.UnbrokenCatch(LeastYears) : inputs.Catch();
        if (catches.Count < LeastYears || catches.Values.Max() == 0)
        {
            throw new InputException(inputs.Table(Tables.Catch).Place, catches.Count < LeastYears ? AnalysisText.TooFewYears(Declaration.Name, LeastYears, catches.Count) : AnalysisText.AllCatchesZero);
        }

        levels = smooth ? [.. RunningMedians.Twice(catches.Values).Select(value => Math.Max(0, value))] : catches.Values;
        double highest = levels.Max() > 0 ? levels.Max() : throw inputs.Options.Refusal(SmoothKey, CatchRatioText.SmoothedAway);
        ratios = catches with { Values = Array.ConvertAll(levels, level => level / highest) };
        peak = catches.Years[Array.FindIndex(ratios.Values, ratio => ratio >= 1 - Rounding)];
        inputs.Warn(CatchRatioText.OtherCauses);
        CatchOnlyChecks.ReviewPeak(inputs, catches, peak);
    }

    public static Method Declaration { get; } = new("catch-ratio", inputs => new CatchRatio(inputs))
    {
        Title = CatchRatioText.Title,
        Summary = CatchRatioText.Summary,
        Assumptions = [CatchRatioText.Assumption],
        Limits = [CatchRatioText.NotAStatus, CatchRatioText.Relabelled],
        Citation = "Froese and Kesner-Reyes 2002, ICES CM 2002/L:12; Anderson et al. 2012, ICES J. Mar. Sci. 69: 1491-1500.",
        RequiredTables = [Tables.Catch],
        Options = [SmoothKey],
        Quantities = [Ratio, Smoothed, PeakYear, Stage],
        Basis = Basis.CatchOnly,
    };

    public void Run(Findings findings)
    {
        findings.Add(PeakYear, peak);
        findings.AddYearly(Ratio, catches.Years, ratios.Values);
        findings.AddYearly(Smoothed, smooth ? catches.Years : [], levels);
        foreach (int year in catches.Years)
        {
            findings.AddCategory(Stage, StageIn(year), year);
        }

        var byStage = catches.Years.GroupBy(StageIn).OrderBy(stage => stage.Key).ToArray();
        findings.Show(() => new Grid(CatchRatioText.FigureTitle, [CatchRatioText.Stage, ReportText.YearsHeading], [.. byStage.Select(stage => new Cell[] { CatchRatioText.Name(stage.Key), ReportText.YearList(stage) })])
        {
            Caption = CatchRatioText.Latest(peak, catches.Span.Last, CatchRatioText.Name(StageIn(catches.Span.Last))),
            Replaces = [PeakYear],
        });
        Ink[] inks = [Ink.Muted, Ink.Sky, Ink.Blue, Ink.Amber, Ink.Red];
        findings.Show(() => new Figure("stages", CatchRatioText.FigureTitle, CatchRatioText.FigureCaption, new Panel(
            Axis.Years,
            Charts.AxisOf(Ratio, findings.Units),
            [
                new Level(Low) { Ink = Ink.Muted, Label = Numerals.Of(Low) },
                new Level(High) { Ink = Ink.Muted, Label = Numerals.Of(High) },
                .. Charts.Path(ratios, Ink.Muted).OfType<Line>().Select(line => line with { Thin = true }),
                .. byStage.Select(stage => new Dots([.. stage.Select(year => (double)year)], [.. stage.Select(year => ratios.At(year)!.Value)])
                {
                    Ink = inks[(int)stage.Key],
                    Shape = (Shape)stage.Key,
                    Label = CatchRatioText.Name(stage.Key),
                }),
            ])));
    }

    private FisheryStage StageIn(int year) => ratios.At(year) switch
    {
        > High + Rounding => FisheryStage.FullyExploited,
        >= Low - Rounding => year < peak ? FisheryStage.Developing : FisheryStage.Overexploited,
        _ => year < peak ? FisheryStage.Undeveloped : FisheryStage.Collapsed,
    };
}
