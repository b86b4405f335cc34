using System.Globalization;
using System.Text;
using OxyPlot;
using OxyPlot.Series;
using Weir.Results;

namespace Weir.Output;

/// <summary>A figure as SVG: panel by panel for the report, which reflows them, and whole for its file.</summary>
internal sealed class FigureSvg
{
    private const string Namespace = "xmlns=\"http://www.w3.org/2000/svg\"";
    private readonly Figure figure;
    private readonly Language language;
    private readonly double width;
    private readonly (string Body, double Height)[] panels;

    /// <summary><paramref name="id"/> is unique in the report, and safe as a file's name.</summary>
    public FigureSvg(Figure figure, string id, Language language)
    {
        (this.figure, this.language, Id) = (figure, language, id);
        width = figure.Columns switch { 1 => 560, 2 => 430, 3 => 300, _ => 240 };
        double height = figure.Columns switch { 1 => 330, 2 => 280, 3 => 220, _ => 190 };
        panels = [.. figure.Panels.Select((panel, position) => (Draw(panel, $"{id}-{position}", Math.Round(height * panel.Height)), Math.Round(height * panel.Height)))];
    }

    public string Id { get; }

    /// <summary>Each panel as an element of the page, with its own alternative text. <paramref name="showing"/> counts the page's earlier copies of the figure.</summary>
    public IEnumerable<string> Panels(int showing) => panels.Zip(figure.Panels, (drawn, panel) => string.Create(
        CultureInfo.InvariantCulture,
        $"<svg {Namespace} viewBox=\"0 0 {width} {drawn.Height}\" role=\"img\" aria-label=\"{Escape(FigureText.Alternative(panel.Title ?? figure.Title, panel.Y.Label, panel.X.Label, panel.Placeholder))}\" font-family=\"{Palette.Font}\">{SvgCanvas.Copy(drawn.Body, showing)}</svg>"));

    /// <summary>Text that XML allows, on one line.</summary>
    public static string Plain(string text) => !text.AsSpan().ContainsAnyExceptInRange(' ', '~') ? text :
        string.Concat(text.EnumerateRunes().Select(rune => Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString()));

    public string ToFile()
    {
        int columns = Math.Clamp(figure.Columns, 1, Math.Max(1, panels.Length));
        var body = new StringBuilder();
        double top = 30;
        foreach (var row in panels.Chunk(columns))
        {
            foreach (var (column, panel) in row.Index())
            {
                body.Append(CultureInfo.InvariantCulture, $"<g transform=\"translate({column * width},{top})\">{panel.Body}</g>\n");
            }

            top += row.Max(panel => panel.Height);
        }

        string title = Plain(figure.Title.Capitalized().In(language));
        double titleSize = Math.Clamp(((columns * width) - 20) / Palette.WidthOf(title + " ", 1.08), 9, 15);
        return string.Create(CultureInfo.InvariantCulture, $"""
            <svg {Namespace} class="weir" width="{columns * width}" height="{top}" viewBox="0 0 {columns * width} {top}" role="img" font-family="{Palette.Font}">
            <title>{Escape(figure.Title.Capitalized())}</title><desc>{Escape(figure.Caption)}</desc>
            <rect width="100%" height="100%" fill="white"/><text x="10" y="20" font-size="{titleSize:0.#}" font-weight="700">{SvgCanvas.Typeset(title)}</text>
            {body}</svg>

            """);
    }

    private string Escape(Phrase text) => SvgCanvas.Escape(Palette.WithSubscripts(Plain(text.In(language)), "$1"));

    private string Draw(Panel panel, string id, double height)
    {
        var model = new PlotModel
        {
            DefaultFont = Palette.Font,
            DefaultFontSize = figure.Columns > 2 ? 11 : Palette.FontSize,
            TextColor = Palette.Text,
            Title = panel.Title is null ? null : AxisLayout.Shortened(panel.Title.Capitalized().In(language), (int)(width / 6.8)),
            TitleFontSize = Palette.FontSize,
            TitlePadding = 2,
            ClipTitle = false,
            TitleHorizontalAlignment = TitleHorizontalAlignment.CenteredWithinView,
            PlotAreaBorderThickness = new(0),
            Padding = new(4),
        };
        if (panel.Placeholder is { } placeholder)
        {
            panel = new(new(Phrase.Empty) { Categories = [] }, new(panel.Y.Label) { Categories = [] }, new Words(0, 0, placeholder) { Centred = true, Ink = Ink.Muted });
        }

        var labels = new LabelLayer(panel, language, width);
        model.PlotMargins = new(double.NaN, labels.TopMargin, labels.RightMargin, double.NaN);
        model.Axes.Add(AxisLayout.Create(panel.X, panel.Marks, across: true, width - 60 - labels.RightMargin, language));
        model.Axes.Add(AxisLayout.Create(panel.Y, panel.Marks, across: false, height - 60, language));
        model.Axes[1].TitleFontSize = Math.Clamp((height - 70) / Palette.WidthOf(model.Axes[1].Title + " ", 1), 8.5, model.DefaultFontSize);
        model.Annotations.Add(new MarkLayer(panel, language));
        model.Annotations.Add(labels);
        foreach (var contours in panel.Marks.OfType<Contours>())
        {
            model.Series.Add(new ContourSeries
            {
                ColumnCoordinates = contours.X,
                RowCoordinates = contours.Y,
                Data = contours.Z,
                ContourLevels = contours.Levels,
                Color = Palette.Of(contours.Ink),
                LabelBackground = OxyColors.Undefined,
                TextColor = OxyColors.Undefined,
            });
        }

        var canvas = new SvgCanvas(id);
        ((IPlotModel)model).Update(updateData: true);
        ((IPlotModel)model).Render(canvas, new(0, 0, width, height));
        return model.GetLastPlotException() is { } fault ? throw new InvalidOperationException($"The figure {id} could not be drawn: {fault.Message}", fault) : canvas.Finish();
    }
}
