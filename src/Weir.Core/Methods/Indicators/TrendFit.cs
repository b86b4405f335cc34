using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.Indicators;

/// <summary>A straight line through a series, and what its slope's test says.</summary>
internal sealed class TrendFit(Series series, double significance = TrendFit.UsualSignificance)
{
    public const double UsualSignificance = 0.05;

    public static readonly Quantity Arrows = new("change_<series>", TrendText.Change);

    public Series Series => series;

    public LineFit Line { get; } = new(series.Times, series.Values);

    public Change Direction => !(Line.PValue < significance) ? Change.Stable : Line.Slope > 0 ? Change.Increasing : Change.Decreasing;

    public double PercentPerYear => 100 * Line.Slope / Line.MeanY;

    /// <summary>The residuals of an exact line are only rounding.</summary>
    public bool IsAutocorrelated => Line.RSquared < 1 - 1e-12 && Sample.Autocorrelation(Line.Residuals) > 0.5;

    /// <summary>Null if that year or the one before has no value.</summary>
    public static Change? ChangeIn(Series series, int year, double? stableWithin = null) =>
        series.At(year - 1) is { } before && series.At(year) is { } now ? Changes.Between(before, now, stableWithin) : null;

    public static void AddArrows(Findings findings, Series series, double? stableWithin = null)
    {
        foreach (int year in series.Years)
        {
            if (ChangeIn(series, year, stableWithin) is { } change)
            {
                findings.AddCategory(Arrows.For(series.Name), change, year);
                findings.LabelGroup(Spelling.Identifier(change), ReportText.Name(change));
            }
        }
    }
}
