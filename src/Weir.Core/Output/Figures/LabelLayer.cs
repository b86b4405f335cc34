using OxyPlot;
using OxyPlot.Annotations;
using Weir.Results;

namespace Weir.Output;

/// <summary>Names a panel's lines directly, in the margin at their ends; or, where that would not do, in a key above the axes.</summary>
internal sealed class LabelLayer : Annotation
{
    private const double Size = 11;
    private const double LineHeight = 14;
    private const double Swatch = 20;
    private readonly (Mark Mark, string Text)[] direct, upright;
    private readonly List<(Mark Mark, string Text, double Left, int Row)> key = [];

    public LabelLayer(Panel panel, Language language, double width)
    {
        (Mark Mark, string Text)[] labelled =
            [.. panel.Marks.Where(mark => mark is not Region && mark.Label is { English.Length: > 0 }).Select(mark => (mark, AxisLayout.Shortened(mark.Label!.In(language), 40)))];
        upright = [.. labelled.Where(entry => entry.Mark is Level { Upright: true })];
        direct = [.. labelled.Where(entry => entry.Mark is Level { Upright: false } || (entry.Mark is Line && !panel.HasKey))];
        direct = direct.Length > 10 || direct.Any(entry => Palette.WidthOf(entry.Text, Size) > width / 5) ? [.. direct.Where(entry => entry.Mark is Level && Palette.WidthOf(entry.Text, Size) <= width / 5)] : direct;
        double left = 0;
        foreach (var (mark, text) in labelled.Except(upright).Except(direct).DistinctBy(entry => entry.Text))
        {
            double needed = Swatch + Palette.WidthOf(text, Size) + 12;
            bool wraps = left > 0 && left + needed > width - 20;
            key.Add((mark, text, wraps ? 0 : left, (key.Count > 0 ? key[^1].Row : 0) + (wraps ? 1 : 0)));
            left = key[^1].Left + needed;
        }
    }

    public double RightMargin => direct.Select(entry => Palette.WidthOf(entry.Text, Size) + 8).Append(16).Max();

    public double TopMargin => 6 + KeyHeight + (upright.Length > 0 ? LineHeight * Math.Min(2, upright.Length) : 0);

    private double KeyHeight => key.Count > 0 ? (key[^1].Row + 1) * LineHeight : 0;

    public override OxyRect GetClippingRect() => OxyRect.Everything;

    public override void Render(IRenderContext rc)
    {
        var area = PlotModel.PlotArea;
        void Write(double x, double y, (Mark Mark, string Text) entry, HorizontalAlignment alignment = HorizontalAlignment.Left) =>
            rc.DrawText(new(x, y), entry.Text, Palette.ForText(entry.Mark.Ink), Palette.Font, Size, 400, 0, alignment, VerticalAlignment.Middle);

        var ends = direct.Select(entry => (Entry: entry, Y: YAxis!.Transform(entry.Mark is Line line ? line.Y.LastOrDefault(double.IsFinite, double.NaN) : ((Level)entry.Mark).Value)))
            .Where(end => double.IsFinite(end.Y)).OrderBy(end => end.Y).ToArray();
        double previous = double.NegativeInfinity;
        foreach (var (position, (entry, y)) in ends.Index())
        {
            previous = Math.Min(Math.Max(Math.Max(y, area.Top), previous + 12), area.Bottom - (12 * (ends.Length - 1 - position)));
            Write(area.Right + 4, previous, entry);
        }

        double[] taken = [double.NegativeInfinity, double.NegativeInfinity];
        foreach (var entry in upright.OrderBy(entry => ((Level)entry.Mark).Value))
        {
            double half = Palette.WidthOf(entry.Text, Size) / 2, x = XAxis!.Transform(((Level)entry.Mark).Value);
            int row = x - half < taken[0] && taken[1] < taken[0] ? 1 : 0;
            if (x >= area.Left && x <= area.Right + 1)
            {
                x = Math.Min(Math.Max(x, taken[row] + half), PlotModel.Width - half);
                Write(x, area.Top - 8 - (row * LineHeight), entry, HorizontalAlignment.Center);
                taken[row] = x + half + 5;
            }
        }

        foreach (var (mark, text, left, row) in key)
        {
            double x = 16 + left, y = area.Top - TopMargin + (LineHeight * (row + 0.5));
            if (mark is Dots dots)
            {
                MarkLayer.DrawDot(rc, new(x + 9, y), dots, 3.2, Palette.Of(mark.Ink));
            }
            else
            {
                var stroke = (mark as Line)?.Stroke ?? (mark as Level)?.Stroke ?? Stroke.Solid;
                var colour = Palette.Pale(mark.Ink, mark is Band ? (byte)60 : mark is Bars { Ink: Ink.Muted } ? (byte)110 : (byte)230);
                rc.DrawLine([new(x, y), new(x + 16, y)], colour, mark is Bars or Band or Box ? 8 : 1.8, EdgeRenderingMode.Automatic, Palette.Of(stroke));
            }

            Write(x + Swatch, y, (mark, text));
        }
    }
}
