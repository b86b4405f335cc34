using System.Text.RegularExpressions;
using System.Xml.Linq;
using Weir.Output;
using Weir.Results;

namespace Weir.Tests.Output;

public sealed class FigureTests
{
    private static readonly Axis Unit = new(Phrase.Empty) { Min = 0, Max = 1 };
    private static readonly Region Named = Region.Across(0.5, 1) with { Label = Phrase.Verbatim("name") };

    [Fact]
    public void A_regions_name_moves_out_of_the_way_of_a_line()
    {
        Assert.InRange(Position(Draw(Named), "name").X, 0, 100);
        Assert.InRange(Position(Draw(Named, new Line([0, 0.2], [0.97, 0.97])), "name").X, 450, 560);
    }

    [Fact]
    public void A_points_label_takes_the_side_that_its_line_leaves_free()
    {
        var tag = new Words(0.5, 0.5, Phrase.Verbatim("2020"));
        Assert.True(Position(Draw(tag, new Line([0.5, 1], [0.5, 1])), "2020").X < Position(Draw(tag), "2020").X - 20);
    }

    [Fact]
    public void A_contour_shows_its_level_on_its_line_unless_the_key_names_it()
    {
        var contours = new Contours([0, 1], [0, 1], new double[,] { { 0, 0 }, { 14, 14 } }, 7);
        var drawn = Draw(contours);
        Assert.Equal(Position(drawn, "0.4").X + Position(drawn, "0.6").X, 2 * Position(drawn, "7").X, 0.5);
        Assert.DoesNotContain(Draw(contours with { Label = Phrase.Verbatim("key") }).Descendants(), element => element.Value == "7");
    }

    [Fact]
    public void A_small_panel_has_two_ticks_at_least()
    {
        var figure = new Figure("test", Phrase.Empty, Phrase.Empty, new Panel(Unit with { Min = 7, Max = 99 }, Unit)) { Columns = 4 };
        Assert.Contains(">80<", new FigureSvg(figure, "test", Language.English).ToFile());
    }

    [Fact]
    public void A_panel_with_no_title_keeps_no_room_for_one() => Assert.InRange(Position(Draw(Named), "name").Y, 10, 30);

    [Fact]
    public void A_files_title_sets_its_subscripts() => Assert.DoesNotContain("_", Draw(Named).Value);

    [Fact]
    public void A_figure_shown_twice_has_one_file_and_clip_paths_of_its_own()
    {
        var figure = Of(Named);
        var page = new Page(Phrase.Empty, [figure, figure], Language.English, Weir.Inference.Workers.Single);
        using var stream = new MemoryStream();
        page.Write(stream);
        string html = System.Text.Encoding.UTF8.GetString(stream.ToArray());
        string[] Names(string pattern) => [.. Regex.Matches(html, pattern).Select(match => match.Groups[1].Value)];
        Assert.Single(page.Figures);
        Assert.Equal(2, Regex.Count(html, "<svg "));
        Assert.Distinct(Names("clipPath id=\"(.*?)\""));
        Assert.Equal(Names("clipPath id=\"(.*?)\""), Names("url\\(#(.*?)\\)"));
    }

    private static Figure Of(params Mark[] marks) => new("test", Phrase.Verbatim("B_MSY"), Phrase.Empty, new Panel(Unit, Unit, marks));

    private static XElement Draw(params Mark[] marks) => XElement.Parse(new FigureSvg(Of(marks), "test", Language.English).ToFile());

    private static (double X, double Y) Position(XElement svg, string words) =>
        svg.Descendants().Where(element => element.Name.LocalName == "text" && element.Value == words).Select(text => ((double)text.Attribute("x"), (double)text.Attribute("y"))).First();
}
