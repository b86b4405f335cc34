using System.Text.RegularExpressions;
using OxyPlot;
using Weir.Results;

namespace Weir.Output;

/// <summary>The figures' colours (Okabe and Ito 2008) and type.</summary>
internal static partial class Palette
{
    public const string Font = "Helvetica, Arial, sans-serif";
    public const double FontSize = 12;

    private static readonly OxyPalette Shades = OxyPalettes.Viridis(32);

    public static OxyColor Text { get; } = OxyColor.FromRgb(0x22, 0x22, 0x22);

    public static OxyColor Of(Ink ink) => OxyColor.FromUInt32(0xFF000000 | ink switch
    {
        Ink.Muted => 0x777777u,
        Ink.Red => 0xC8401Eu,
        Ink.Amber => 0xE69F00u,
        Ink.Yellow => 0xF0E442u,
        Ink.Green => 0x009E73u,
        Ink.Blue => 0x0072B2u,
        Ink.Purple => 0xCC79A7u,
        Ink.Sky => 0x56B4E9u,
        _ => 0x111111u,
    });

    /// <summary>Dark enough to read on white.</summary>
    public static OxyColor ForText(Ink ink) => OxyColor.Interpolate(Of(ink), OxyColors.Black, ink switch { Ink.Yellow => 0.55, Ink.Amber or Ink.Sky => 0.4, _ => 0.15 });

    public static OxyColor Pale(Ink ink, byte opacity) => OxyColor.FromAColor(opacity, Of(ink));

    public static OxyColor Shade(double position) => Shades.Colors[Math.Clamp((int)(position * 29), 0, 29)];

    /// <summary>The lengths of a dash and of a gap, in line widths.</summary>
    public static double[]? Of(Stroke stroke) => stroke switch { Stroke.Dashed => [4, 2.5], Stroke.Dotted => [1, 2], _ => null };

    /// <summary>An estimate, since there are no fonts to measure with.</summary>
    public static double WidthOf(string text, double size = FontSize) =>
        size * text.Sum(letter => " .,:;'|!ijlftr()[]/I\u00a0".Contains(letter) ? 0.31 : char.IsUpper(letter) || letter is 'm' or 'w' or '%' or > '\u2000' ? 0.74 : 0.56);

    /// <summary>Rewrites the part of a symbol such as B_MSY that is set below the line, which is $1 in <paramref name="markup"/>.</summary>
    public static string WithSubscripts(string text, string markup) => text.Contains('_') ? Subscript().Replace(text, markup) : text;

    [GeneratedRegex("(?<=\\b(?:[BFUSRu]|SSB|BSR))_(MSY|RMD|max|0[.,]1)\\b")]
    private static partial Regex Subscript();
}
