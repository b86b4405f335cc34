using System.Globalization;
using System.Text;
using OxyPlot;

namespace Weir.Output;

/// <summary>
/// Writes a plot as the inside of an SVG element. OxyPlot's exporter repeats the style on every dot, which made reports three times
/// as large and as slow. Here a run of like shapes shares one group, and positions are to a tenth of a pixel.
/// </summary>
/// <param name="id">Starts the names of clip paths, which must be unique in a page.</param>
internal sealed class SvgCanvas(string id) : ClippingRenderContext
{
    private readonly StringBuilder body = new();
    private Style? open;
    private OxyRect? wantedClip, openClip;
    private int clips;

    public static string Escape(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;");

    public static string Typeset(string text) => Palette.WithSubscripts(Escape(text), "<tspan baseline-shift=\"-20%\" font-size=\"75%\">$1</tspan>");

    /// <summary>A drawing for a page that has it <paramref name="number"/> times already, with clip paths of its own. No text can match, since its quotes are escaped.</summary>
    public static string Copy(string drawing, int number) => number == 0 ? drawing : drawing.Replace(" id=\"", $" id=\"copy{number}_").Replace("\"url(#", $"\"url(#copy{number}_");

    public string Finish()
    {
        CloseStyle();
        return body.Append(openClip is null ? "" : "</g>").ToString();
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new(Palette.WidthOf(text, fontSize), fontSize * 1.15);

    public override void DrawLine(IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin) =>
        Shape("polyline", points, new(OxyColors.Undefined, stroke, thickness, Dashes(dashArray, thickness), dashArray is null && !ShouldUseAntiAliasingForLine(edgeRenderingMode, points)));

    public override void DrawPolygon(IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin) =>
        Shape("polygon", points, new(fill, stroke, thickness, Dashes(dashArray, thickness)));

    public override void DrawRectangle(OxyRect rectangle, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode)
    {
        Use(new(fill, stroke, thickness));
        Rectangle(rectangle);
    }

    public override void DrawEllipse(OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode)
    {
        Use(new(fill, stroke, thickness));
        body.Append("<circle");
        Attribute("cx", rect.Center.X);
        Attribute("cy", rect.Center.Y);
        Attribute("r", rect.Width / 2).Append("/>");
    }

    // The baseline is placed here, since word processors ignore dominant-baseline.
    public override void DrawText(ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotate, HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize)
    {
        if (string.IsNullOrEmpty(text) || !fill.IsVisible())
        {
            return;
        }

        Use(new(fill, OxyColors.Undefined, FontSize: fontSize, Bold: fontWeight > FontWeights.Normal, Anchor: halign));
        body.Append("<text");
        Attribute("x", p.X);
        Attribute("y", p.Y + (fontSize * valign switch { VerticalAlignment.Top => 0.74, VerticalAlignment.Middle => 0.3, _ => 0 }));
        if (rotate != 0)
        {
            body.Append(CultureInfo.InvariantCulture, $" transform=\"rotate({rotate:0.#} {p.X:0.#} {p.Y:0.#})\"");
        }

        body.Append('>').Append(Typeset(text)).Append("</text>");
    }

    protected override void SetClip(OxyRect clippingRectangle) => wantedClip = clippingRectangle;

    protected override void ResetClip() => wantedClip = null;

    private static string? Dashes(double[]? lengths, double thickness) =>
        lengths is null ? null : string.Join(' ', lengths.Select(length => (length * thickness).ToString("0.#", CultureInfo.InvariantCulture)));

    private void Shape(string element, IList<ScreenPoint> points, Style style)
    {
        Use(style);
        body.Append('<').Append(element).Append(" points=\"");
        for (int i = 0; i < points.Count; i++)
        {
            Tenths(points[i].X).Append(',');
            Tenths(points[i].Y).Append(i + 1 < points.Count ? " " : "");
        }

        body.Append("\"/>");
    }

    private void Rectangle(OxyRect area)
    {
        body.Append("<rect");
        Attribute("x", area.Left);
        Attribute("y", area.Top);
        Attribute("width", area.Width);
        Attribute("height", area.Height).Append("/>");
    }

    private void Use(Style style)
    {
        if (!wantedClip.Equals(openClip))
        {
            CloseStyle();
            body.Append(openClip is null ? "" : "</g>");
            if ((openClip = wantedClip) is { } area)
            {
                body.Append(CultureInfo.InvariantCulture, $"<clipPath id=\"{id}-{++clips}\">");
                Rectangle(area);
                body.Append(CultureInfo.InvariantCulture, $"</clipPath><g clip-path=\"url(#{id}-{clips})\">");
            }
        }

        if (style != open)
        {
            CloseStyle();
            OpenStyle(style);
        }
    }

    private void OpenStyle(Style style)
    {
        open = style;
        body.Append("<g");
        Paint("fill", style.Fill);
        if (style.Stroke.IsVisible() && style.Thickness > 0)
        {
            Paint("stroke", style.Stroke);
            Attribute("stroke-width", style.Thickness).Append(style.Crisp ? " shape-rendering=\"crispEdges\"" : " stroke-linejoin=\"round\"");
            body.Append(style.Dashes is null ? "" : $" stroke-dasharray=\"{style.Dashes}\"");
        }

        if (style.FontSize > 0)
        {
            Attribute("font-size", style.FontSize).Append(style.Bold ? " font-weight=\"700\"" : "");
            body.Append(style.Anchor switch { HorizontalAlignment.Center => " text-anchor=\"middle\"", HorizontalAlignment.Right => " text-anchor=\"end\"", _ => "" });
        }

        body.Append('>');
    }

    private void CloseStyle()
    {
        body.Append(open is null ? "" : "</g>");
        open = null;
    }

    private void Paint(string name, OxyColor colour)
    {
        body.Append(' ').Append(name).Append(colour.IsVisible() ? $"=\"#{colour.R:x2}{colour.G:x2}{colour.B:x2}\"" : "=\"none\"");
        if (colour.A is > 0 and < byte.MaxValue)
        {
            body.Append(CultureInfo.InvariantCulture, $" {name}-opacity=\"{colour.A / 255.0:0.##}\"");
        }
    }

    private StringBuilder Attribute(string name, double value)
    {
        body.Append(' ').Append(name).Append("=\"");
        return Tenths(value).Append('"');
    }

    // In whole numbers, which are written ten times faster.
    private StringBuilder Tenths(double value)
    {
        var (whole, tenth) = Math.DivRem((long)Math.Round(Math.Abs(value) * 10), 10);
        body.Append(value <= -0.05 ? "-" : "").Append(whole);
        return tenth == 0 ? body : body.Append('.').Append(tenth);
    }

    private readonly record struct Style(
        OxyColor Fill, OxyColor Stroke, double Thickness = 0, string? Dashes = null, bool Crisp = false, double FontSize = 0, bool Bold = false, HorizontalAlignment Anchor = HorizontalAlignment.Left);
}
