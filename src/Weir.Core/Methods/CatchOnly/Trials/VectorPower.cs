using System.Numerics;
using System.Runtime.CompilerServices;

namespace Weir.Methods.CatchOnly;

/// <summary>
/// Powers of positive, finite numbers, to about 1e-14. DB-SRA takes one for every draw, year and bisection; the runtime's
/// Log and Exp, which allow for every special value and are not inlined, would be most of its time.
/// </summary>
internal static class VectorPower
{
    private const double Ln2 = 0.6931471805599453;

    // Adding this to a whole number puts that number in the low bits.
    private const double Shift = 6755399441055744;

    /// <summary>x = 2^e · m with m within √2 of 1, and ln m = 2 artanh s for s = (m − 1)/(m + 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Log(Vector<double> x)
    {
        var biased = Vector.AsVectorUInt64(x * 1.4142135623730951) >>> 52;
        var m = Vector.AsVectorDouble(Vector.AsVectorUInt64(x) - ((biased - new Vector<ulong>(1023)) << 52));
        var exponent = Vector.AsVectorDouble(biased | Vector.AsVectorUInt64(new Vector<double>(Shift))) - new Vector<double>(Shift + 1023);
        Vector<double> s = (m - Vector<double>.One) / (m + Vector<double>.One), s2 = s * s, s4 = s2 * s2;
        var series = Add(Cubic(s2, s4, 2.0 / 3, 2.0 / 5, 2.0 / 7, 2.0 / 9), s4 * s4, Cubic(s2, s4, 2.0 / 11, 2.0 / 13, 2.0 / 15, 2.0 / 17));
        return Add(exponent * Ln2, s, Add(new(2), s2, series));
    }

    /// <summary>y = k ln 2 + r with |r| ≤ ½ ln 2, and e^r by its series. y is held within ±600.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Exp(Vector<double> y)
    {
        y = Vector.MinNative(Vector.MaxNative(y, new(-600)), new(600));
        var shifted = Add(new(Shift), y, new(1 / Ln2));
        Vector<double> r = Add(y, shifted - new Vector<double>(Shift), new(-Ln2)), r2 = r * r, r4 = r2 * r2;
        var tail = Add(Cubic(r, r2, 1.0 / 24, 1.0 / 120, 1.0 / 720, 1.0 / 5040), r4, Cubic(r, r2, 1.0 / 40320, 1.0 / 362880, 1.0 / 3628800, 1.0 / 39916800));
        return Vector.AsVectorDouble(Vector.AsVectorUInt64(Add(Cubic(r, r2, 1, 1, 0.5, 1.0 / 6), r4, tail)) + (Vector.AsVectorUInt64(shifted) << 52));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Cubic(Vector<double> x, Vector<double> square, double a, double b, double c, double d) => Add(Add(new(a), x, new(b)), square, Add(new(c), x, new(d)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Add(Vector<double> sum, Vector<double> first, Vector<double> second) => Vector.MultiplyAddEstimate(first, second, sum);
}
