using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.Intrinsics.Vector256;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace Weir.Inference;

/// <summary>
/// The loops of a machine. With one lane a vector register holds four elements, and with four lanes one element, so most loops
/// serve both. Element-wise loops run on into the padding of their places; sums do not.
/// </summary>
internal static unsafe class Kernels
{
    public interface IWidth
    {
        static abstract int Count { get; }
    }

    public interface IPair
    {
        static abstract Lanes Of(Lanes a, Lanes b);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Pairwise<TWidth, TPair>(in Instruction step, double* y, double* a, double* b)
        where TWidth : IWidth
        where TPair : IPair
    {
        int count = step.Length * TWidth.Count;
        if (step.Length == 1)
        {
            TPair.Of(Element<TWidth>(a), Element<TWidth>(b)).Store(y);
        }
        else if (step.FirstLength == 1)
        {
            var first = Element<TWidth>(a);
            for (nint i = 0; i < count; i += 4)
            {
                TPair.Of(first, Load(b + i)).Store(y + i);
            }
        }
        else if (step.SecondLength == 1)
        {
            var second = Element<TWidth>(b);
            for (nint i = 0; i < count; i += 4)
            {
                TPair.Of(Load(a + i), second).Store(y + i);
            }
        }
        else
        {
            for (nint i = 0; i < count; i += 4)
            {
                TPair.Of(Load(a + i), Load(b + i)).Store(y + i);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Negate(int count, double* y, double* a)
    {
        for (nint i = 0; i < count; i += 4)
        {
            (-Load(a + i)).Store(y + i);
        }
    }

    public static void Each(Operation operation, int count, int order, double* y, double* a)
    {
        nint i = operation >= Operation.LogGamma ? EachSeries(operation, count, order, y, a) : 0;
        for (; operation <= Operation.Softplus && i + 4 <= count; i += 4)
        {
            var x = Load(a + i);
            (operation switch
            {
                Operation.Exp => Elementary.Exp(x),
                Operation.Log => Elementary.Log(x),
                Operation.Sqrt => Sqrt(x),
                Operation.Step => GreaterThan(x, Lanes.Zero) & Lanes.One,
                Operation.Logistic => Lanes.One / (Lanes.One + Elementary.Exp(-x)),
                _ => Vector256.Max(x, Lanes.Zero) + Elementary.Log(Lanes.One + Elementary.Exp(-Abs(x))),
            }).Store(y + i);
        }

        // Neighbouring lanes often hold one value, which is then worked out once.
        for (nint first = i; i < count; i++)
        {
            y[i] = i > first && a[i] == a[i - 1] ? y[i - 1] : Functions.Of(operation, a[i], order);
        }
    }

    public static void Sum<TWidth>(int length, double* y, double* a)
        where TWidth : IWidth
    {
        nint count = length * TWidth.Count, i = 0;
        Lanes even = Lanes.Zero, odd = Lanes.Zero;
        for (; i + 8 <= count; i += 8)
        {
            (even, odd) = (even + Load(a + i), odd + Load(a + i + 4));
        }

        for (; i < count; i += TWidth.Count)
        {
            even += TWidth.Count == 1 ? CreateScalar(a[i]) : Load(a + i);
        }

        Reduce<TWidth>(even + odd, y);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Dot<TWidth>(int length, double* y, double* a, double* b)
        where TWidth : IWidth
    {
        nint count = length * TWidth.Count, i = 0;
        Lanes even = Lanes.Zero, odd = Lanes.Zero;
        for (; i + 8 <= count; i += 8)
        {
            (even, odd) = (MultiplyAddEstimate(Load(a + i), Load(b + i), even), MultiplyAddEstimate(Load(a + i + 4), Load(b + i + 4), odd));
        }

        if (i + 4 <= count)
        {
            odd = MultiplyAddEstimate(Load(a + i), Load(b + i), odd);
            i += 4;
        }

        for (; TWidth.Count == 1 && i < count; i++)
        {
            even += CreateScalar(a[i] * b[i]);
        }

        Reduce<TWidth>(even + odd, y);
    }

    /// <summary>Σ a·b over the length of the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        double sum;
        fixed (double* a = first, b = second[..first.Length])
        {
            Dot<OneLane>(first.Length, &sum, a, b);
        }

        return sum;
    }

    /// <summary><paramref name="pieces"/> holds each piece's place, offset and size.</summary>
    public static void Assemble(int count, int[] pieces, bool endToEnd, double* y, double* memory)
    {
        if (!endToEnd)
        {
            new Span<double>(y, count).Clear();
        }

        for (int piece = 0; piece < pieces.Length; piece += 3)
        {
            double* from = memory + pieces[piece], to = y + pieces[piece + 1];
            nint size = pieces[piece + 2], i = 0;
            for (; i + 4 <= size; i += 4)
            {
                (endToEnd ? Load(from + i) : Load(to + i) + Load(from + i)).Store(to + i);
            }

            for (; i < size; i++)
            {
                to[i] = endToEnd ? from[i] : to[i] + from[i];
            }
        }
    }

    public static void Rearrange<TWidth>(in Instruction step, double* y, double* a, double* b)
        where TWidth : IWidth
    {
        nint width = TWidth.Count, length = step.Length, side = step.SecondLength;
        if (step.Operation is Operation.Scatter)
        {
            new Span<double>(y, step.Length * TWidth.Count).Clear();
        }

        switch (step.Operation)
        {
            case Operation.Repeat:
                for (nint i = 0; i < length * width; i += 4)
                {
                    Element<TWidth>(a).Store(y + i);
                }

                break;
            case Operation.Gather:
                foreach (int position in Unsafe.As<int[]>(step.Payload!))
                {
                    Put<TWidth>(Element<TWidth>(a + (position * width)), y);
                    y += width;
                }

                break;
            case Operation.Scatter:
                foreach (int position in Unsafe.As<int[]>(step.Payload!))
                {
                    Put<TWidth>(Element<TWidth>(y + (position * width)) + Element<TWidth>(a), y + (position * width));
                    a += width;
                }

                break;
            case Operation.RunningSum:
                var total = Lanes.Zero;
                for (nint i = 0; i < length; i++)
                {
                    nint place = (step.Detail == 0 ? i : length - 1 - i) * width;
                    Put<TWidth>(total += Element<TWidth>(a + place), y + place);
                }

                break;
            case Operation.RowProducts:
                for (nint row = 0; row < length; row++)
                {
                    Dot<TWidth>((int)side, y + (row * width), a + (row * side * width), b);
                }

                break;
            case Operation.ColumnProducts:
                ColumnProducts<TWidth>(side, length * width, y, a, b);
                break;
            default:
                for (nint row = 0; row < step.FirstLength; row++)
                {
                    Multiple(side * width, y + (row * side * width), b, Element<TWidth>(a + (row * width)));
                }

                break;
        }
    }

    // Lanes often hold one value, as they do for the columns of a Hessian: four elements then share a register. Gives the count done.
    private static nint EachSeries(Operation operation, int count, int order, double* y, double* a)
    {
        static Lanes Same(double* element) => Vector256.Equals(Load(element), Create(*element));
        nint i = 0;
        while (i + 4 <= count)
        {
            bool shared = i + 16 <= count && (Same(a + i) & Same(a + i + 4) & Same(a + i + 8) & Same(a + i + 12)).ExtractMostSignificantBits() == 15;
            var x = shared ? Create(a[i], a[i + 4], a[i + 8], a[i + 12]) : Load(a + i);
            (operation == Operation.LogGamma ? DerivativeSeries.LogGamma(x, order) : DerivativeSeries.ExpRelative(x, order)).Store(y + i);
            for (nint element = 3; shared && element >= 0; element--)
            {
                Create(y[i + element]).Store(y + i + (4 * element));
            }

            i += shared ? 16 : 4;
        }

        return i;
    }

    // y = Σ b_row · a_row. The sums stay in registers down the rows: storing each was most of the cost.
    private static void ColumnProducts<TWidth>(nint rows, nint count, double* y, double* a, double* b)
        where TWidth : IWidth
    {
        nint i = 0;
        for (; i + 16 <= count; i += 16)
        {
            Lanes first = Lanes.Zero, second = Lanes.Zero, third = Lanes.Zero, fourth = Lanes.Zero;
            for (nint row = 0; row < rows; row++)
            {
                double* x = a + (row * count) + i;
                var factor = Element<TWidth>(b + (row * TWidth.Count));
                (first, second) = (MultiplyAddEstimate(factor, Load(x), first), MultiplyAddEstimate(factor, Load(x + 4), second));
                (third, fourth) = (MultiplyAddEstimate(factor, Load(x + 8), third), MultiplyAddEstimate(factor, Load(x + 12), fourth));
            }

            first.Store(y + i);
            second.Store(y + i + 4);
            third.Store(y + i + 8);
            fourth.Store(y + i + 12);
        }

        for (; i + 4 <= count; i += 4)
        {
            var sum = Lanes.Zero;
            for (nint row = 0; row < rows; row++)
            {
                sum = MultiplyAddEstimate(Element<TWidth>(b + (row * TWidth.Count)), Load(a + (row * count) + i), sum);
            }

            sum.Store(y + i);
        }

        for (; i < count; i++)
        {
            double sum = 0;
            for (nint row = 0; row < rows; row++)
            {
                sum += b[row] * a[(row * count) + i];
            }

            y[i] = sum;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Multiple(nint count, double* y, double* x, Lanes factor)
    {
        nint i = 0;
        for (; i + 4 <= count; i += 4)
        {
            (factor * Load(x + i)).Store(y + i);
        }

        for (; i < count; i++)
        {
            y[i] = factor.ToScalar() * x[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Element<TWidth>(double* place)
        where TWidth : IWidth => TWidth.Count == 1 ? Create(*place) : Load(place);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Put<TWidth>(Lanes element, double* place)
        where TWidth : IWidth
    {
        if (TWidth.Count == 1)
        {
            *place = element.ToScalar();
        }
        else
        {
            element.Store(place);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Reduce<TWidth>(Lanes partial, double* place)
        where TWidth : IWidth => Put<TWidth>(TWidth.Count == 1 ? CreateScalarUnsafe(Vector256.Sum(partial)) : partial, place);

    public readonly struct OneLane : IWidth
    {
        public static int Count => 1;
    }

    public readonly struct FourLanes : IWidth
    {
        public static int Count => FlatProgram.Lanes;
    }

    public readonly struct Add : IPair
    {
        public static Lanes Of(Lanes a, Lanes b) => a + b;
    }

    public readonly struct Subtract : IPair
    {
        public static Lanes Of(Lanes a, Lanes b) => a - b;
    }

    public readonly struct Multiply : IPair
    {
        public static Lanes Of(Lanes a, Lanes b) => a * b;
    }

    public readonly struct Divide : IPair
    {
        public static Lanes Of(Lanes a, Lanes b) => a / b;
    }

    public readonly struct Max : IPair
    {
        public static Lanes Of(Lanes a, Lanes b) => Vector256.Max(a, b);
    }
}
