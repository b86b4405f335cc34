using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.Intrinsics.Vector256;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace Weir.Inference;

/// <summary>
/// The exponential and the logarithm of four lanes, within two units in the last place. The runtime's are calls, with longer
/// polynomials; they serve the lanes that overflow, underflow or are not numbers.
/// </summary>
internal static class Elementary
{
    // ln 2 in two parts, of which the first times a whole exponent is exact.
    private const double Ln2High = 6.93147180369123816490e-01, Ln2Low = 1.90821492927058770002e-10;

    // Added to a number, it leaves the nearest whole number in the last bits.
    private const double Rounder = 1.5 * (1L << 52);

    /// <summary>2^k · e^r with |r| ≤ ½ ln 2, by Taylor's series.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Exp(Lanes x)
    {
        Lanes shifted = MultiplyAddEstimate(x, Create(1 / (Ln2High + Ln2Low)), Create(Rounder)), k = shifted - Create(Rounder);
        Lanes r = MultiplyAddEstimate(k, Create(-Ln2Low), MultiplyAddEstimate(k, Create(-Ln2High), x)), r2 = r * r, r4 = r2 * r2;
        var low = MultiplyAddEstimate(Line(r, 1.0 / 24, 1.0 / 120), r2, Line(r, 1.0 / 2, 1.0 / 6));
        var middle = MultiplyAddEstimate(Line(r, 1.0 / 40_320, 1.0 / 362_880), r2, Line(r, 1.0 / 720, 1.0 / 5040));
        var high = MultiplyAddEstimate(Line(r, 1.0 / 479_001_600, 1.0 / 6_227_020_800), r2, Line(r, 1.0 / 3_628_800, 1.0 / 39_916_800));
        var series = Lanes.One + MultiplyAddEstimate(MultiplyAddEstimate(MultiplyAddEstimate(high, r4, middle), r4, low), r2, r);
        Lanes result = (series.AsInt64() + (shifted.AsInt64() << 52)).AsDouble(), ordinary = LessThan(Abs(x), Create(700.0));
        return ordinary.ExtractMostSignificantBits() == 15 ? result : ConditionalSelect(ordinary, result, Vector256.Exp(x));
    }

    /// <summary>With x = 2^k (1 + f) and s = f/(2 + f), ln x = k ln 2 + 2 (s + s³/3 + s⁵/5 + ...), where |s| &lt; 0.172.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Log(Lanes x)
    {
        const long One = 0x3FF0_0000_0000_0000, RootOfHalf = 0x3FE6_A09E_667F_3BCD, Fraction = (1L << 52) - 1;
        var bits = x.AsInt64() + Create(One - RootOfHalf);
        var k = ((bits >>> 52) | Create(Rounder).AsInt64()).AsDouble() - Create(Rounder + 1023);
        Lanes f = ((bits & Create(Fraction)) + Create(RootOfHalf)).AsDouble() - Lanes.One, s = f / (f + Create(2.0)), z = s * s, z2 = z * z, z4 = z2 * z2;
        var low = MultiplyAddEstimate(Line(z, 2.0 / 7, 2.0 / 9), z2, Line(z, 2.0 / 3, 2.0 / 5));
        var middle = MultiplyAddEstimate(Line(z, 2.0 / 15, 2.0 / 17), z2, Line(z, 2.0 / 11, 2.0 / 13));
        var series = MultiplyAddEstimate(MultiplyAddEstimate(Line(z, 2.0 / 19, 2.0 / 21), z4, middle), z4, low);

        // 2s = f − s·f, which keeps the rounding of s out of the leading term.
        var result = MultiplyAddEstimate(k, Create(Ln2High), f + MultiplyAddEstimate(s, MultiplyAddEstimate(z, series, -f), k * Ln2Low));
        var ordinary = GreaterThan(x, Create(1e-300)) & LessThan(x, Create(1e300));
        return ordinary.ExtractMostSignificantBits() == 15 ? result : ConditionalSelect(ordinary, result, Vector256.Log(x));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Line(Lanes x, double constant, double slope) => MultiplyAddEstimate(x, Create(slope), Create(constant));
}
