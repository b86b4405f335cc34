using OxyPlot;
using OxyPlot.Annotations;
using Weir.Results;

namespace Weir.Output;

/// <summary>Draws a panel's marks inside its axes: regions first, then bands, then the rest in order, and last the words.</summary>
internal sealed class MarkLayer(Panel panel, Language language) : Annotation
{
    private const int MostCloudDots = 1000;

    // Null for a panel with no words, which need not know where its marks fall.
    private WordLayer? words;

    public override OxyRect GetClippingRect() => PlotModel.PlotArea;

    public override void Render(IRenderContext rc)
    {
        Mark[] worded = [.. panel.Marks.Where(mark => mark is Words or Region { Label: not null } or Contours { Label: null }).OrderBy(mark => mark is not Words)];
        words = worded.Length > 0 ? new(rc, PlotModel.PlotArea, language) : null;
        foreach (var mark in panel.Marks.OrderBy(mark => mark switch { Region => 0, Band => 1, Bars => 2, _ => 3 }))
        {
            Draw(rc, mark);
        }

        Array.ForEach(worded, mark => Write(words!, mark));
    }

    /// <summary>Far-off and infinite values are drawn just beyond the panel, where they are clipped.</summary>
    private ScreenPoint At(double x, double y)
    {
        static double Along(OxyPlot.Axes.Axis axis, double value) =>
            Math.Clamp(axis.Transform(axis.IsLogarithmic() ? Math.Clamp(value, 1e-300, 1e300) : Math.Clamp(value, -1e300, 1e300)), -3000, 3000);
        return new(Along(XAxis!, x), Along(YAxis!, y));
    }

    private static IEnumerable<int[]> Runs(int count, Func<int, bool> known) =>
        Enumerable.Range(0, count).Where(known).Select((index, position) => (Index: index, Run: index - position)).GroupBy(entry => entry.Run, entry => entry.Index).Select(run => run.ToArray());

    private void Stroke(IRenderContext canvas, IList<ScreenPoint> points, Ink ink, double thickness, Stroke stroke = Results.Stroke.Solid)
    {
        canvas.DrawLine(points, Palette.Of(ink), thickness, EdgeRenderingMode.Automatic, Palette.Of(stroke), LineJoin.Round);
        words?.Avoid(points);
    }

    private static void Fill(IRenderContext canvas, OxyRect area, OxyColor colour) => canvas.DrawRectangle(area, colour, OxyColors.Undefined, 0, EdgeRenderingMode.Automatic);

    private void Draw(IRenderContext canvas, Mark mark)
    {
        switch (mark)
        {
            case Line line:
                foreach (int[] run in Runs(line.X.Count, i => !double.IsNaN(line.X[i] + line.Y[i])))
                {
                    Stroke(canvas, [.. run.Select(i => At(line.X[i], line.Y[i]))], line.Ink, line.Thin ? 1 : 1.8, line.Stroke);
                }

                break;
            case Band band:
                foreach (int[] run in Runs(band.X.Count, i => !double.IsNaN(band.Lower[i]) && !double.IsNaN(band.Upper[i])))
                {
                    ScreenPoint[] outline = [.. run.Select(i => At(band.X[i], band.Upper[i])), .. run.Reverse().Select(i => At(band.X[i], band.Lower[i]))];
                    canvas.DrawPolygon(outline, Palette.Pale(band.Ink, 42), OxyColors.Undefined, 0, EdgeRenderingMode.Automatic);
                }

                break;
            case Segments segments:
                foreach (int i in Enumerable.Range(0, segments.X1.Count).Where(i => !double.IsNaN(segments.X1[i] + segments.Y1[i]) && !double.IsNaN(segments.X2[i] + segments.Y2[i])))
                {
                    Stroke(canvas, [At(segments.X1[i], segments.Y1[i]), At(segments.X2[i], segments.Y2[i])], segments.Ink, segments.Thick ? 4 : 1);
                }

                break;
            case Bars bars:
                foreach (int i in Enumerable.Range(0, bars.X.Count).Where(i => !double.IsNaN(bars.Y[i]) && bars.Y[i] != (bars.Base?[i] ?? 0)))
                {
                    ScreenPoint Corner(double position, double height) => bars.Sideways ? At(height, position) : At(position, height);
                    var bar = new OxyRect(Corner(bars.X[i] - (bars.Width / 2), bars.Base?[i] ?? 0), Corner(bars.X[i] + (bars.Width / 2), bars.Y[i]));
                    Fill(canvas, bar, Palette.Pale(bars.Ink, bars.Ink == Ink.Muted ? (byte)110 : (byte)200));
                    words?.Avoid(bar);
                }

                break;
            case Level level when !double.IsNaN(level.Value):
                const double Edge = double.PositiveInfinity;
                Stroke(canvas, level.Upright ? [Inside(level.Value, -Edge), Inside(level.Value, Edge)] : [Inside(-Edge, level.Value), Inside(Edge, level.Value)], level.Ink, 1.5, level.Stroke);
                break;
            case Region region when AreaOf(region) is { } area:
                Fill(canvas, area, Palette.Pale(region.Ink, region.Ink == Ink.Yellow ? (byte)70 : (byte)36));
                break;
            case Dots dots:
                DrawDots(canvas, dots);
                break;
            case Box box when !box.Quantiles.Any(double.IsNaN):
                Stroke(canvas, [At(box.X, box.Quantiles[0]), At(box.X, box.Quantiles[4])], box.Ink, 1);
                var colour = OxyColor.Interpolate(Palette.Of(box.Ink), OxyColors.White, 0.6);
                canvas.DrawRectangle(new(At(box.X - (box.Width / 2), box.Quantiles[1]), At(box.X + (box.Width / 2), box.Quantiles[3])), colour, Palette.Of(box.Ink), 1, EdgeRenderingMode.Automatic);
                Stroke(canvas, [At(box.X - (box.Width / 2), box.Quantiles[2]), At(box.X + (box.Width / 2), box.Quantiles[2])], Ink.Main, 1.5);
                break;
        }
    }

    private void Write(WordLayer layer, Mark mark)
    {
        switch (mark)
        {
            case Words { Centred: true } tag when !double.IsNaN(tag.X + tag.Y):
                layer.On([At(tag.X, tag.Y)], tag.Text, tag.Ink, backed: panel.Marks.Any(other => other is Contours));
                break;
            case Words tag when !double.IsNaN(tag.X + tag.Y):
                layer.Beside(At(tag.X, tag.Y), tag.Text, tag.Ink);
                break;
            case Region region when AreaOf(region) is { } area:
                layer.Within(area, region.Label!, region.Ink);
                break;
            case Contours contours:
                foreach (double level in contours.Levels.Where(level => Crossings(contours, level).Any()))
                {
                    layer.On(Crossings(contours, level).OrderBy(point => point.DistanceTo(PlotModel.PlotArea.Center)), Numerals.Of(level), contours.Ink, backed: true);
                }

                break;
        }
    }

    // Where a contour cuts the lines of its grid.
    private IEnumerable<ScreenPoint> Crossings(Contours grid, double level) =>
        from i in Enumerable.Range(0, grid.X.Length)
        from j in Enumerable.Range(0, grid.Y.Length)
        from next in new[] { (I: i + 1, J: j), (I: i, J: j + 1) }
        where next.I < grid.X.Length && next.J < grid.Y.Length
        let share = (level - grid.Z[i, j]) / (grid.Z[next.I, next.J] - grid.Z[i, j])
        where share is > 0 and <= 1
        select At(double.Lerp(grid.X[i], grid.X[next.I], share), double.Lerp(grid.Y[j], grid.Y[next.J], share));

    private ScreenPoint Inside(double x, double y)
    {
        var (point, area) = (At(x, y), PlotModel.PlotArea);
        return new(Math.Clamp(point.X, area.Left - 3, area.Right + 3), Math.Clamp(point.Y, area.Top - 3, area.Bottom + 3));
    }

    private OxyRect? AreaOf(Region region) => new[] { region.Left, region.Right, region.Bottom, region.Top }.Any(double.IsNaN)
        ? null
        : new OxyRect(Inside(region.Left, region.Top), Inside(region.Right, region.Bottom)).Intersect(PlotModel.PlotArea);

    private void DrawDots(IRenderContext canvas, Dots dots)
    {
        for (int i = 0; i < (dots.Cloud ? Math.Min(dots.X.Count, MostCloudDots) : dots.X.Count); i++)
        {
            int index = dots.Cloud && dots.X.Count > MostCloudDots ? (int)((long)i * dots.X.Count / MostCloudDots) : i;
            if (!double.IsNaN(dots.X[index] + dots.Y[index]))
            {
                var colour = dots.Shades is { } shades ? Palette.Shade(shades[index]) : dots.Cloud ? Palette.Pale(dots.Ink, 100) : Palette.Of(dots.Ink);
                var (point, radius) = (At(dots.X[index], dots.Y[index]), dots.Radii?[index] ?? (dots.Cloud ? 1.4 : dots.Shape == Shape.Circle ? 2.6 : 3.2));
                DrawDot(canvas, point, dots, radius, colour);
                words?.Avoid(point, radius);
            }
        }
    }

    public static void DrawDot(IRenderContext canvas, ScreenPoint point, Dots dots, double radius, OxyColor colour)
    {
        var type = dots.Shape switch { Shape.Square => MarkerType.Square, Shape.Triangle => MarkerType.Triangle, Shape.Diamond => MarkerType.Diamond, Shape.Cross => MarkerType.Cross, _ => MarkerType.Circle };
        bool outlined = dots.Hollow || dots.Shape == Shape.Cross;
        canvas.DrawMarker(point, type, null, radius, outlined ? OxyColors.Undefined : colour, outlined ? colour : OxyColors.Undefined, outlined ? 1.2 : 0, EdgeRenderingMode.Automatic);
    }
}
