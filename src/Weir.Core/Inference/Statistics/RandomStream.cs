using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Weir.Inference;

/// <summary>
/// Four xoshiro256++ generators (Blackman and Vigna 2021) in the lanes of one vector. A stream is a function of its seed and of
/// the names it was forked by, never of a thread. It is a <see cref="Random"/>, so Math.NET's samplers can draw from it.
/// </summary>
internal sealed class RandomStream : Random
{
    private const int Buffered = 32;
    private readonly ulong key;
    private readonly double[] uniforms = new double[Buffered];
    private readonly double[] normals = new double[Buffered];
    private int uniformsLeft;
    private int normalsLeft;
    private Vector256<ulong> state0, state1, state2, state3;

    public RandomStream(long seed)
        : base(0)
    {
        key = (ulong)seed;
        ulong counter = Mix(key);
        ulong Word() => Mix(counter += 0x9E3779B97F4A7C15);
        Vector256<ulong> Words() => Vector256.Create(Word(), Word(), Word(), Word());
        (state0, state1, state2, state3) = (Words(), Words(), Words(), Words());
    }

    /// <summary>An independent stream, the same however much of this one was used.</summary>
    public RandomStream Fork(long number) => new((long)Mix(Mix(key + 0x9E3779B97F4A7C15) ^ (ulong)number));

    public RandomStream Fork(string name) => Fork((long)name.Aggregate(0xCBF29CE484222325, (hash, letter) => Mix(hash ^ letter)));

    /// <summary>Uniform on (0, 1), the ends excluded.</summary>
    public override double NextDouble()
    {
        if (uniformsLeft == 0)
        {
            FillUniform(uniforms);
            uniformsLeft = Buffered;
        }

        return uniforms[--uniformsLeft];
    }

    public override int Next(int maxValue) => (int)(NextDouble() * maxValue);

    public override int Next(int minValue, int maxValue) => minValue + Next(maxValue - minValue);

    public override int Next() => Next(int.MaxValue);

    public double NextNormal()
    {
        if (normalsLeft == 0)
        {
            FillNormal(normals);
            normalsLeft = Buffered;
        }

        return normals[--normalsLeft];
    }

    /// <summary>256 random bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<ulong> NextBits()
    {
        var sum = state0 + state3;
        var bits = ((sum << 23) | (sum >>> 41)) + state0;
        var shifted = state1 << 17;
        state2 ^= state0;
        state3 ^= state1;
        state1 ^= state2;
        state0 ^= state3;
        state2 ^= shifted;
        state3 = (state3 << 45) | (state3 >>> 19);
        return bits;
    }

    // 52 bits as the mantissa of a number in [1, 2), moved to the middle of its step in (0, 1).
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> NextUniforms() =>
        ((NextBits() >>> 12) | Vector256.Create(0x3FF0000000000000UL)).AsDouble() - Vector256.Create(1 - (1.0 / (1L << 53)));

    public void FillUniform(Span<double> values)
    {
        for (int i = 0; i < values.Length; i += 4)
        {
            Store(NextUniforms(), values, i);
        }
    }

    /// <summary>Standard normal draws, by Box and Muller's transformation.</summary>
    public void FillNormal(Span<double> values)
    {
        for (int i = 0; i < values.Length; i += 8)
        {
            var radius = Vector256.Sqrt(Vector256.Log(NextUniforms()) * -2.0);
            var (sine, cosine) = Vector256.SinCos(NextUniforms() * Math.Tau);
            Store(radius * sine, values, i);
            Store(radius * cosine, values, i + 4);
        }
    }

    protected override double Sample() => NextDouble();

    // SplitMix64's finaliser.
    private static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store<T>(Vector256<T> lanes, Span<T> values, int start)
        where T : INumber<T>
    {
        if (start + Vector256<T>.Count <= values.Length)
        {
            lanes.CopyTo(values[start..]);
            return;
        }

        for (int i = start; i < values.Length; i++)
        {
            values[i] = lanes[i - start];
        }
    }
}
