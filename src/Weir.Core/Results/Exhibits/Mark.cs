namespace Weir.Results;

/// <summary>A colour by its meaning. The series take Okabe and Ito's colours, which survive colour blindness.</summary>
internal enum Ink
{
    Main,
    Muted,
    Red,
    Amber,
    Yellow,
    Green,
    Blue,
    Purple,
    Sky,
}

internal enum Stroke
{
    Solid,
    Dashed,
    Dotted,
}

internal enum Shape
{
    Circle,
    Square,
    Triangle,
    Diamond,
    Cross,
}

/// <summary>Something drawn in a panel, in the axes' units. NaN breaks a line or leaves out a point.</summary>
internal abstract record Mark
{
    private static readonly Ink[] SeriesInks = [Ink.Blue, Ink.Red, Ink.Green, Ink.Amber, Ink.Purple, Ink.Sky, Ink.Muted];

    public Ink Ink { get; init; }

    /// <summary>Written beside the mark, or in the panel's key.</summary>
    public Phrase? Label { get; init; }

    /// <summary>The colour of the n-th of several series.</summary>
    public static Ink InkOf(int series) => SeriesInks[series % SeriesInks.Length];
}

internal sealed record Line(IReadOnlyList<double> X, IReadOnlyList<double> Y) : Mark
{
    public Stroke Stroke { get; init; }

    public bool Thin { get; init; }
}

/// <summary>A pale area between two curves.</summary>
internal sealed record Band(IReadOnlyList<double> X, IReadOnlyList<double> Lower, IReadOnlyList<double> Upper) : Mark;

internal sealed record Dots(IReadOnlyList<double> X, IReadOnlyList<double> Y) : Mark
{
    public Shape Shape { get; init; }

    public bool Hollow { get; init; }

    /// <summary>Small and pale, for draws; at most 1,000 are drawn.</summary>
    public bool Cloud { get; init; }

    /// <summary>Each dot's radius in pixels, for bubbles.</summary>
    public IReadOnlyList<double>? Radii { get; init; }

    /// <summary>From 0 to 1: each dot's place on a scale of colours from dark purple to yellow.</summary>
    public IReadOnlyList<double>? Shades { get; init; }
}

/// <summary>Straight strokes from (X1, Y1) to (X2, Y2): error bars, stems and windows.</summary>
internal sealed record Segments(IReadOnlyList<double> X1, IReadOnlyList<double> Y1, IReadOnlyList<double> X2, IReadOnlyList<double> Y2) : Mark
{
    public bool Thick { get; init; }

    public static Segments Upright(IReadOnlyList<double> x, IReadOnlyList<double> lower, IReadOnlyList<double> upper) => new(x, lower, x, upper);
}

/// <summary>Bars centred on X, from <see cref="Base"/> (or 0) up to Y.</summary>
internal sealed record Bars(IReadOnlyList<double> X, IReadOnlyList<double> Y, double Width = 0.8) : Mark
{
    public IReadOnlyList<double>? Base { get; init; }

    /// <summary>X is then a position on the vertical axis, and the bars run across.</summary>
    public bool Sideways { get; init; }
}

/// <summary>A line right across the panel.</summary>
internal sealed record Level(double Value) : Mark
{
    public bool Upright { get; init; }

    public Stroke Stroke { get; init; } = Stroke.Dotted;
}

/// <summary>A pale rectangle behind the data, labelled inside. An infinite side is the panel's edge.</summary>
internal sealed record Region(double Left, double Right, double Bottom, double Top) : Mark
{
    public static Region Across(double bottom, double top) => new(double.NegativeInfinity, double.PositiveInfinity, bottom, top);

    public static Region Upright(double left, double right) => new(left, right, double.NegativeInfinity, double.PositiveInfinity);
}

/// <summary>Words beside a point, or centred on it.</summary>
internal sealed record Words(double X, double Y, Phrase Text) : Mark
{
    public bool Centred { get; init; }
}

/// <summary>A box from its five quantiles, ascending.</summary>
internal sealed record Box(double X, IReadOnlyList<double> Quantiles, double Width = 0.6) : Mark;

/// <summary>Contours of Z[x, y]. Each shows its level, unless a label names them in the key.</summary>
internal sealed record Contours(double[] X, double[] Y, double[,] Z, params double[] Levels) : Mark;
