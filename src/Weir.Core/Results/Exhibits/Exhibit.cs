namespace Weir.Results;

/// <summary>A figure or table of the report, described as data.</summary>
internal abstract record Exhibit(Phrase Title);

/// <summary>
/// Panels in a grid. <see cref="Name"/> names its file. <see cref="Caption"/> says what is drawn and how to read it, and is
/// the alternative text too.
/// </summary>
internal sealed record Figure(string Name, Phrase Title, Phrase Caption, params IReadOnlyList<Panel> Panels) : Exhibit(Title)
{
    /// <summary>Panels to a row: one is wide, two are the usual size, three or four are small.</summary>
    public int Columns { get; init; } = Panels.Count switch { 1 => 1, <= 8 => 2, _ => 3 };
}

internal sealed record Panel(Axis X, Axis Y, params IReadOnlyList<Mark> Marks)
{
    public Phrase? Title { get; init; }

    /// <summary>Written across a panel that has nothing to show.</summary>
    public Phrase? Placeholder { get; init; }

    /// <summary>Names the labelled series in a key, where labels at their ends would not do.</summary>
    public bool HasKey { get; init; }

    /// <summary>Height, as a multiple of the usual.</summary>
    public double Height { get; init; } = 1;

    public Panel With(params IEnumerable<Mark?> marks) => this with { Marks = [.. Marks, .. marks.OfType<Mark>()] };
}

/// <summary>An axis covers its marks, unless given ends.</summary>
internal sealed record Axis(Phrase Label)
{
    public static Axis Years => new(ChartText.Year) { WholeNumbers = true };

    public bool Log { get; init; }

    public bool FromZero { get; init; }

    /// <summary>Ticks at whole numbers only, and not grouped by thousands.</summary>
    public bool WholeNumbers { get; init; }

    public double? Min { get; init; }

    public double? Max { get; init; }

    /// <summary>Names for the positions 0, 1, 2...</summary>
    public IReadOnlyList<Phrase>? Categories { get; init; }
}

/// <summary>A table whose first column heads its rows.</summary>
internal sealed record Grid(Phrase Title, IReadOnlyList<Phrase> Headers, IReadOnlyList<IReadOnlyList<Cell>> Rows) : Exhibit(Title)
{
    public Phrase? Caption { get; init; }

    /// <summary>The quantities that it shows, which the report's own table of estimates then leaves out.</summary>
    public IReadOnlyList<Quantity> Replaces { get; init; } = [];

    /// <summary>It has a row for each of many stocks. It then stands on the report's first screen if its analysis speaks there, in place of the table of their statuses.</summary>
    public bool ListsStocks { get; init; }

    /// <summary>Headings above the headers, each with the number of columns that it spans.</summary>
    public IReadOnlyList<(Phrase Heading, int Span)> Blocks { get; init; } = [];
}

internal enum Light
{
    None,
    Green,
    Amber,
    Red,
}

/// <summary>A cell. A light brings its symbol as well as its colour; a number lets the reader sort the column.</summary>
internal sealed record Cell(Phrase Text, Light Light = Light.None, double? Number = null)
{
    public static Cell Dash { get; } = "–";

    public int RowSpan { get; init; } = 1;

    public int ColumnSpan { get; init; } = 1;

    /// <summary>An address within the page, or of a file beside it.</summary>
    public string? Link { get; init; }

    /// <summary>Sentences folded under the text.</summary>
    public IReadOnlyList<Phrase> Details { get; init; } = [];

    public static implicit operator Cell(Phrase text) => new(text);

    public static implicit operator Cell(string usersText) => new(Phrase.Verbatim(usersText));

    public static implicit operator Cell(int year) => new(Numerals.Of(year, "plain"), Number: year);

    public static implicit operator Cell(double value) => Of(value, null);

    public static Cell Of(double? value, string? format) => value is { } known && !double.IsNaN(known) ? new(Numerals.Of(known, format), Number: known) : Dash;

    public static Cell Of(Zone zone) => zone == Zone.Unknown ? Dash : new(StatusText.Name(zone), zone switch { Zone.Healthy => Light.Green, Zone.Cautious => Light.Amber, _ => Light.Red });

    /// <summary>The estimate, and its interval in brackets, with the digits that the error justifies.</summary>
    public static Cell Of(Inference.Summary? summary) => summary is not { } known
        ? Dash
        : new(Phrase.Join(" ", [EstimateOf(known), IntervalOf(known)]), Number: double.IsFinite(known.Estimate) ? known.Estimate : null);

    public static Phrase EstimateOf(Inference.Summary summary) => Rounded(summary.Estimate, summary, leastDigits: 3);

    public static Phrase IntervalOf(Inference.Summary summary) =>
        double.IsNaN(summary.Lower) ? Phrase.Empty : ChartText.Interval(Rounded(summary.Lower, summary), Rounded(summary.Upper, summary));

    private static Phrase Rounded(double value, Inference.Summary summary, int leastDigits = 2) => Numerals.WithError(value, (summary.Upper - summary.Lower) / 4, leastDigits);
}
