using OxyPlot;
using OxyPlot.Axes;
using Weir.Results;
using Axis = Weir.Results.Axis;

namespace Weir.Output;

/// <summary>Sets an axis's range and ticks from the marks that it must cover.</summary>
internal static class AxisLayout
{
    public static OxyPlot.Axes.Axis Create(Axis axis, IEnumerable<Mark> marks, bool across, double pixels, Language language)
    {
        var (min, max) = Range(axis, [.. marks], across);
        double step = Step(max - min, pixels / (across ? 75 : 48), axis.WholeNumbers);

        // One tick gives no scale.
        step = Math.Floor(max / step) > Math.Ceiling(min / step) ? step : Step(max - min, 4, axis.WholeNumbers);
        double largest = Math.Max(Math.Abs(min), Math.Abs(max));
        var (unit, multiple) = axis.Log || axis.WholeNumbers || largest < 2e6 ? (1, null) : largest < 2e9 ? (1e6, FigureText.Millions) : (1e9, FigureText.Billions);
        OxyPlot.Axes.Axis made = axis.Log ? new DecadeAxis() : new LinearAxis { MajorStep = axis.Categories is null ? step : 1, MinorStep = axis.Categories is null ? step : 1 };
        made.Position = across ? AxisPosition.Bottom : AxisPosition.Left;
        (made.Minimum, made.Maximum) = (min, max);
        made.Title = FigureSvg.Plain(FigureText.Scaled(axis.Label, multiple).Capitalized().In(language));
        made.ClipTitle = false;
        made.AxisTitleDistance = 6;
        made.MinorTickSize = 0;
        made.MajorTickSize = axis.Categories is [] ? 0 : 4;
        made.AxislineStyle = LineStyle.Solid;
        made.AxislineColor = made.TicklineColor = Palette.Of(Ink.Muted);
        made.LabelFormatter = value => axis.Categories is { } names
            ? Shortened(names.ElementAtOrDefault((int)Math.Round(value))?.In(language) ?? "")
            : Numerals.Format(axis.Log ? value : Math.Round(value / step) * step / unit, language, axis.WholeNumbers && largest < 10_000 ? "plain" : "exact");
        if (across && axis.Categories is { Count: > 0 } categories && categories.Max(name => Palette.WidthOf(name.In(language))) + 6 > pixels / categories.Count)
        {
            made.Angle = -40;
        }

        return made;
    }

    public static string Shortened(string label, int most = 28) => FigureSvg.Plain(label.Length > most ? label[..(most - 1)] + "…" : label);

    private static (double Min, double Max) Range(Axis axis, Mark[] marks, bool across)
    {
        if (axis.Categories is { } names)
        {
            return (axis.Min ?? -0.5, axis.Max ?? (Math.Max(1, names.Count) - 0.5));
        }

        double[] Usable(IEnumerable<double> values) => [.. values.Where(value => double.IsFinite(value) && (!axis.Log || value > 0)).Select(value => axis.Log ? Math.Log(value) : value)];
        double[] core = Usable(marks.SelectMany(mark => Extent(mark, across))), spread = Usable(across ? [] : marks.SelectMany(Spread));
        core = core.Length > 0 ? core : spread.Length > 0 ? spread : [0, 1];
        bool fromZero = axis.FromZero && !axis.Log && core.Min() >= 0;
        double min = fromZero ? 0 : core.Min(), max = core.Max();

        // A wide band may run off the panel rather than flatten the estimates.
        double room = 2 * Math.Max(max - min, axis.Log ? 1 : Math.Abs(max) / 2);
        (min, max) = (fromZero ? 0 : Math.Max(spread.Append(min).Min(), min - room), Math.Min(spread.Append(max).Max(), max + room));
        double pad = max - min > 1e-9 * Math.Abs(max) ? (max - min) * (marks.Any(mark => mark is Dots { Radii: not null }) ? 0.06 : across ? 0.02 : 0.05) : axis.WholeNumbers || max == 0 ? 1 : Math.Abs(max) / 10;
        (min, max) = (fromZero ? 0 : min - pad, max + pad);
        (min, max) = (axis.Min ?? (axis.Log ? Math.Exp(min) : min), axis.Max ?? (axis.Log ? Math.Exp(max) : max));
        return max > min ? (min, max) : (min, min + 1);
    }

    private static IEnumerable<double> Extent(Mark mark, bool across) => mark switch
    {
        Line line => across ? line.X : line.Y,
        Band band when across => band.X,
        Dots dots => across ? dots.X : dots.Y,
        Segments segments when across => segments.X1.Concat(segments.X2),
        Bars bars => across != bars.Sideways ? bars.X.SelectMany(x => new[] { x - (bars.Width / 2), x + (bars.Width / 2) }) : bars.Y.Concat(bars.Base ?? [0]),
        Level level when across == level.Upright => [level.Value],
        Region region => across ? [region.Left, region.Right] : double.IsFinite(region.Bottom - region.Top) && double.IsInfinity(region.Left) ? [] : [region.Bottom, region.Top],
        Words tag => [across ? tag.X : tag.Y],
        Box box => across ? [box.X - box.Width, box.X + box.Width] : [box.Quantiles[1], box.Quantiles[3]],
        Contours contours => across ? contours.X : contours.Y,
        _ => [],
    };

    private static IEnumerable<double> Spread(Mark mark) => mark switch
    {
        Band band => band.Lower.Concat(band.Upper),
        Segments segments => segments.Y1.Concat(segments.Y2),
        Region region => [region.Bottom, region.Top],
        Box box => box.Quantiles,
        _ => [],
    };

    // 1, 2 or 5 times a power of ten.
    private static double Step(double range, double ticks, bool whole)
    {
        double rough = range / Math.Max(2.5, ticks), power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        return Math.Max(whole ? 1 : 0, power * (rough / power) switch { <= 1.2 => 1, <= 2.6 => 2, <= 6.5 => 5, _ => 10 });
    }

    /// <summary>A log axis that also labels 2 and 5 times a power of ten when it spans few decades.</summary>
    private sealed class DecadeAxis : LogarithmicAxis
    {
        public override void GetTickValues(out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            double decades = Math.Log10(Maximum / Minimum);
            double[] multiples = decades < 0.25 ? [1, 1.2, 1.5, 1.8, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 9] : decades < 0.9 ? [1, 1.5, 2, 3, 5, 7] : decades < 2 ? [1, 2, 5] : [1];
            int first = (int)Math.Floor(Math.Log10(Minimum)), every = (int)(decades / 6) + 1;
            majorTickValues = majorLabelValues =
            [
                .. Enumerable.Range(first, (int)decades + 2).Where(power => power % every == 0)
                    .SelectMany(power => multiples.Select(multiple => multiple * Math.Pow(10, power))).Where(value => value >= Minimum && value <= Maximum),
            ];
            minorTickValues = [];
        }
    }
}
