using OxyPlot;
using Weir.Results;

namespace Weir.Output;

/// <summary>Writes words inside a panel, each at the first of its places that no mark or other word takes; failing that, on a pale patch.</summary>
internal sealed class WordLayer(IRenderContext canvas, OxyRect panel, Language language)
{
    private const double Size = 11;
    private const double Step = 3;
    private readonly List<OxyRect> taken = [];

    public void Avoid(OxyRect area) => taken.Add(area);

    public void Avoid(ScreenPoint centre, double radius) => Avoid(Around(centre.X, centre.Y, 2 * radius, 2 * radius));

    public void Avoid(IList<ScreenPoint> line)
    {
        for (int i = 1; i < line.Count; i++)
        {
            var stride = line[i] - line[i - 1];
            int steps = 1 + (int)(stride.Length / Step);
            for (int step = 0; step <= steps; step++)
            {
                Avoid(line[i - 1] + (stride * ((double)step / steps)), Step / 2);
            }
        }
    }

    /// <summary>Centred on one of some points. <paramref name="backed"/> gives it a patch in any case, for a line that runs under it.</summary>
    public void On(IEnumerable<ScreenPoint> points, Phrase words, Ink ink, bool backed)
    {
        var (text, width) = Measured(words);
        Write(points.Select(point => Around(point.X, point.Y, width, Size)), text, ink, backed: backed);
    }

    public void Beside(ScreenPoint point, Phrase words, Ink ink)
    {
        var (text, width) = Measured(words);
        (int Across, int Down)[] sides = [(1, -1), (-1, -1), (1, 1), (-1, 1), (1, 0), (-1, 0), (0, -1), (0, 1)];
        Write(sides.Select(side => Around(point.X + (side.Across * ((width / 2) + (side.Down == 0 ? 7 : 5))), point.Y + (side.Down * (side.Across == 0 ? 13 : 10)), width, Size)), text, ink);
    }

    /// <summary>Turned upright if the area is too narrow, and left out if it is too small either way.</summary>
    public void Within(OxyRect area, Phrase words, Ink ink)
    {
        var (text, length) = Measured(words);
        bool turned = area.Width <= length;
        var (width, height) = turned ? (Size, length) : (length, Size);
        static double[] Stops(double start, double room) => room < 8 ? [start + (room / 2)] : [start + 4, start + room - 4, start + (room / 2)];
        if (area.Width > width && area.Height > height)
        {
            double[] lefts = Stops(area.Left, area.Width - width);
            Write(Stops(area.Top, area.Height - height).SelectMany(top => lefts.Select(left => new OxyRect(left, top, width, height))), text, ink, turned);
        }
    }

    private static OxyRect Around(double x, double y, double width, double height) => new(x - (width / 2), y - (height / 2), width, height);

    private (string Text, double Width) Measured(Phrase words)
    {
        string text = FigureSvg.Plain(words.In(language));
        return (text, Palette.WidthOf(text, Size));
    }

    private OxyRect Inside(OxyRect place) => new(
        Math.Max(panel.Left + 1, Math.Min(place.Left, panel.Right - place.Width - 1)), Math.Max(panel.Top + 1, Math.Min(place.Top, panel.Bottom - place.Height - 1)), place.Width, place.Height);

    private double Covered(OxyRect place)
    {
        double area = 0;
        foreach (var other in taken)
        {
            area += Math.Max(0, Math.Min(place.Right, other.Right) - Math.Max(place.Left, other.Left)) * Math.Max(0, Math.Min(place.Bottom, other.Bottom) - Math.Max(place.Top, other.Top));
        }

        return area;
    }

    private void Write(IEnumerable<OxyRect> places, string text, Ink ink, bool turned = false, bool backed = false)
    {
        var (place, covered) = places.Select(Inside).Select(place => (Place: place, Covered: Covered(place))).MinBy(choice => choice.Covered);
        if (backed || covered > 0)
        {
            canvas.DrawRectangle(place.Inflate(1, 0), OxyColor.FromAColor(200, OxyColors.White), OxyColors.Undefined, 0, EdgeRenderingMode.Automatic);
        }

        canvas.DrawText(place.Center, text, Palette.ForText(ink), Palette.Font, Size, 400, turned ? -90 : 0, HorizontalAlignment.Center, VerticalAlignment.Middle);

        // Counted thrice, since words on words are worse than words on a line.
        taken.AddRange(Enumerable.Repeat(place.Inflate(2, 1), 3));
    }
}
