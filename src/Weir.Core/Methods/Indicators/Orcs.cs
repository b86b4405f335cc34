using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.Indicators;

/// <summary>The scalar approach for a stock with only reliable catches: a share of the average catch.</summary>
internal sealed class Orcs : IAnalysis
{
    private static readonly Option<YearRange> YearsKey = new(ReferencePeriod.Key.Name, Kinds.Years, StockText.ReferenceYears) { DefaultRule = StockText.All };
    private static readonly Option<Average> AverageKey = ReferencePeriod.AverageKey(Average.Median);
    private static readonly Option<double> ScalarKey = new("scalar", Kinds.Number(Limits.Positive), OrcsText.ScalarHelp) { DefaultRule = OrcsText.ScalarDefault };
    private static readonly Option<Parameter> DepletionKey = new("final_depletion", Kinds.Parameter(Limits.PositiveShare), StockText.FinalDepletion);
    private static readonly Quantity Scalar = new("scalar", OrcsText.Scalar);

    private readonly Series catches;
    private readonly ReferencePeriod period;
    private readonly double average, scalar;

    private Orcs(Inputs inputs)
    {
        var options = inputs.Options;
        catches = inputs.Catch();
        period = new(inputs, options, options.Get(YearsKey, () => catches.Span), [catches]);
        var within = period.Of(catches, catches.Name);
        average = period.AverageOf(within, catches.Name, AverageKey);
        scalar = options.Get(ScalarKey, () => ScalarAt(options.Find(DepletionKey)?.Typical ?? throw inputs.Refusal(OrcsText.NeedsScalar)));
        if (new TrendFit(within) is { Direction: Change.Increasing } rise)
        {
            inputs.Warn(OrcsText.RoseInPeriod(rise.PercentPerYear));
        }

        if (scalar > 1)
        {
            inputs.Warn(OrcsText.AboveAverage(scalar));
        }

        if (average == 0)
        {
            inputs.Warn(OrcsText.ZeroAverage);
        }
    }

    public static Method Declaration { get; } = new("orcs", inputs => new Orcs(inputs))
    {
        Title = OrcsText.Title,
        Summary = OrcsText.Summary,
        Assumptions = [OrcsText.Assumption],
        Limits = [OrcsText.Limit],
        Citation = "Boudreau and Duplisea 2022, Can. Manuscr. Rep. Fish. Aquat. Sci. 3237; Restrepo et al. 1998, NOAA Tech. Memo. NMFS-F/SPO-31.",
        RequiredTables = [Tables.Catch],
        Options = [YearsKey, AverageKey, ScalarKey, DepletionKey],
        Quantities = [Quantities.SustainableCatch, Scalar, Quantities.AverageCatch],
        Basis = Basis.CatchOnly,
    };

    public void Run(Findings findings)
    {
        findings.Add(Quantities.SustainableCatch, scalar * average);
        findings.Add(Scalar, scalar);
        findings.Add(Quantities.AverageCatch, average);
        findings.Show(() => new Figure("catch", DcacText.FigureTitle, OrcsText.FigureCaption, Charts.Catch(catches, findings.Units)
            .With(period.Shading, new Level(scalar * average) { Ink = Ink.Blue, Stroke = Stroke.Dashed, Label = DcacText.Sustainable })));
    }

    // After Restrepo et al. (1998), with B_MSY at half of B0, and "overfished" at half of that. A prior's median is found only to within rounding.
    private static double ScalarAt(double depletion) => Math.Round(depletion, 9) switch { >= 0.5 => 0.75, >= 0.25 => 0.5, _ => 0.25 };
}
