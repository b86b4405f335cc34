using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;
using Fluid.Values;
using Weir.Advice;
using Weir.Results;

namespace Weir.Output;

/// <summary>Blocks as one self-contained HTML page. The template encodes all text; only Weir's own figures and script pass as markup.</summary>
internal sealed class Page
{
    private const int SortableRows = 8;
    private const int ShortHeader = 30;
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);
    private static readonly IFluidTemplate Template = new FluidParser().Parse(Embedded.Text("page.liquid"));
    private readonly Language language;
    private readonly TemplateContext context;

    // Each figure is drawn once, however often it is shown.
    private readonly Dictionary<Exhibit, (FigureSvg Svg, int Showings)> drawn = new(ReferenceEqualityComparer.Instance);
    private Phrase? lastHeading;

    // The template's parser reads this type's property by reflection, so the native build must keep it.
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicProperties, typeof(Parlot.Fluent.SkipWhiteSpace<>))]
    public Page(Phrase title, IEnumerable<Block?> blocks, Language language, Inference.Workers workers)
    {
        this.language = language;
        blocks = [.. blocks];
        var names = new FileNames();
        var pictures = PicturesIn(blocks).DistinctBy(shown => (object)shown.Exhibit, ReferenceEqualityComparer.Instance).Select(shown => (Shown: shown, Id: names.Take($"{shown.Owner} {((Figure)shown.Exhibit).Name}"))).ToArray();
        Figures = workers.Map(pictures.Length, position => new FigureSvg((Figure)pictures[position].Shown.Exhibit, pictures[position].Id, language));
        foreach (var (picture, svg) in pictures.Zip(Figures))
        {
            drawn[picture.Shown.Exhibit] = (svg, 0);
        }

        context = new TemplateContext()
            .SetValue("language", Spelling.Code(language))
            .SetValue("title", FigureSvg.Plain(title.In(language)))
            .SetValue("version", AssessmentResult.CurrentVersion)
            .SetValue("style", Embedded.Text("page.css"))
            .SetValue("script", Embedded.Text("page.js"))
            .SetValue("blocks", List(Flatten(blocks)));
    }

    /// <summary>The figures, each of which gets a file of its own.</summary>
    public IReadOnlyList<FigureSvg> Figures { get; }

    public void Write(Stream stream)
    {
        using var text = new StreamWriter(stream, bufferSize: 1 << 14, leaveOpen: true);
        Template.RenderAsync(text, context, Encoder).AsTask().GetAwaiter().GetResult();
    }

    private static IEnumerable<Shown> PicturesIn(IEnumerable<Block?> blocks) =>
        blocks.SelectMany(block => block switch { Shown { Exhibit: Figure } shown => [shown], Part part => PicturesIn(part.Blocks), Fold fold => PicturesIn(fold.Blocks), _ => [] });

    private static ArrayValue List(IEnumerable<FluidValue> items) => ArrayValue.Create([.. items]);

    private static FluidValue Plain(string? text) => StringValue.Create(text ?? "");

    private static FluidValue Number(double? value) => Plain(value is { } known && double.IsFinite(known) ? known.ToString(CultureInfo.InvariantCulture) : "");

    private static DictionaryValue Item(params (string Name, FluidValue Value)[] fields) => DictionaryValue.Create(new FluidValueDictionaryFluidIndexable(fields.ToDictionary()));

    private static DictionaryValue Kind(string kind, params (string Name, FluidValue Value)[] fields) => Item([("kind", Plain(kind)), .. fields]);

    private FluidValue Text(Phrase? phrase) => FigureSvg.Plain(phrase?.In(language) ?? "") is var text && text.Contains('_')
        ? StringValue.Create(Palette.WithSubscripts(Encoder.Encode(text), "<sub>$1</sub>"), encode: false)
        : Plain(text);

    // A block that holds others becomes an opening item, their items, and a closing one.
    private IEnumerable<FluidValue> Flatten(IEnumerable<Block?> blocks) => blocks.SelectMany(block => block switch
    {
        Heading heading => [Kind("heading", ("level", Number(heading.Level)), ("text", Text(lastHeading = heading.Text)), ("id", Plain(heading.Id)))],
        Paragraph paragraph => [Kind("paragraph", ("text", Text(paragraph.Text)), ("style", Plain(paragraph.Style)))],
        Bullets bullets when bullets.Items.ToArray() is [_, ..] items => [Kind("list", ("items", List(items.Select(Text))), ("style", Plain(bullets.Style)))],
        Shown { Exhibit: Grid { Rows.Count: > 0 } grid } => [Table(grid)],
        Shown { Exhibit: Figure figure } => [Picture(figure)],
        ZoneBanner banner => [Banner(banner)],
        Contents contents => [Kind("contents", ("links", List(contents.Links.Select(link => Item(("text", Text(link.Text)), ("id", Plain(link.Id)))))))],
        Part part => [Kind("part", ("style", Plain(part.Style))), .. Flatten(part.Blocks), Kind("end-part")],
        Fold fold =>
        [
            Kind("fold", ("text", Text(fold.Summary)), ("id", Plain(fold.Id)), ("open", BooleanValue.Create(fold.IsOpen)), ("badge", fold.Badge is null ? NilValue.Instance : CellOf(fold.Badge))),
            .. Flatten(fold.Blocks),
            Kind("end-fold"),
        ],
        _ => Array.Empty<FluidValue>(),
    });

    private DictionaryValue Banner(ZoneBanner banner)
    {
        var status = banner.Status;
        var shares = new[] { (Zone.Critical, status.ProbabilityCritical), (Zone.Cautious, status.ProbabilityCautious), (Zone.Healthy, status.ProbabilityHealthy) }
            .Where(share => status.ProbabilityCautious is not null)
            .Select(share => Item(
                ("cell", CellOf(new(ReportText.Named(StatusText.Name(share.Item1), Numerals.Of(share.Item2!.Value, "probability")), TrafficLight.Of(share.Item1)))),
                ("percent", Number(Math.Round(100 * share.Item2!.Value, 1)))));
        return Kind("banner", ("cell", CellOf(new(banner.Title, TrafficLight.Of(status.Zone)))), ("shares", List(shares)));
    }

    private DictionaryValue Picture(Figure figure)
    {
        var (svg, showings) = drawn[figure];
        drawn[figure] = (svg, showings + 1);
        return Kind("figure", ("title", Text(figure.Title.Capitalized())), ("caption", Text(figure.Caption)), ("columns", Number(figure.Columns)), ("panels", List(svg.Panels(showings).Select(Plain))));
    }

    private DictionaryValue Table(Grid grid)
    {
        // A column of bare numbers is set flush right, so that their sizes can be compared.
        bool regular = grid.Rows.All(row => row.Count == grid.Headers.Count && row.All(cell => cell.RowSpan == 1));
        bool IsBare(Cell cell) => cell == Cell.Dash || (cell is { Number: not null, Light: Light.None } && !cell.Text.In(language).Any(sign => char.IsLetter(sign) || sign is '[' or '('));
        bool[] flush = [.. grid.Headers.Select((_, column) => regular && column > 0 && grid.Rows.Count > 1 && grid.Rows.All(row => IsBare(row[column])) && grid.Rows.Any(row => row[column] != Cell.Dash))];

        // A row that starts under a cell of the row above has no header of its own.
        int covered = 0;
        FluidValue Row(IReadOnlyList<Cell> cells)
        {
            bool headed = covered == 0;
            covered = headed ? cells[0].RowSpan - 1 : covered - 1;
            return Item(("headed", BooleanValue.Create(headed)), ("cells", List(cells.Select(CellOf))));
        }

        return Kind(
            "table",
            ("title", Text(grid.Title.English.Equals(lastHeading?.English, StringComparison.OrdinalIgnoreCase) ? null : grid.Title.Capitalized())),
            ("caption", Text(grid.Caption)),
            ("wordy", BooleanValue.Create(grid.Rows.Any(row => row[0].Text.In(language).Length > ShortHeader))),
            ("sortable", BooleanValue.Create(regular && grid.Rows.Count > SortableRows)),
            ("flush", List(flush.Select(BooleanValue.Create))),
            ("blocks", List(grid.Blocks.Select(block => Item(("text", Text(block.Heading)), ("span", Number(block.Span)))))),
            ("headers", List(grid.Headers.Select(Text))),
            ("rows", List(grid.Rows.Select(Row))));
    }

    private FluidValue CellOf(Cell cell) => Item(
        ("text", Text(cell.Text)),
        ("light", Plain(cell.Light == Light.None ? "" : Spelling.Identifier(cell.Light))),
        ("symbol", Plain(cell.Light.Symbol())),
        ("number", Number(cell.Number)),
        ("link", Plain(cell.Link)),
        ("rows", Number(cell.RowSpan > 1 ? cell.RowSpan : null)),
        ("columns", Number(cell.ColumnSpan > 1 ? cell.ColumnSpan : null)),
        ("details", List(cell.Details.Select(Text))));
}
