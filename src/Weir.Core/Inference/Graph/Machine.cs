using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Weir.Inference;

/// <summary>The memory in which one thread runs a program, without allocating. Element i of lane k is at i × width + k.</summary>
internal sealed unsafe class Machine
{
    private readonly FlatProgram program;
    private readonly int origin;
    private double[] memory;
    private Dictionary<RootSolver, RootSolver.Workspace>? solvers;

    public Machine(FlatProgram program)
    {
        this.program = program;
        memory = WorkingMemory.Borrow(program.Size + FlatProgram.Lanes, steady: true);
        origin = (int)((-(long)Unsafe.AsPointer(ref memory[0]) & 31) / sizeof(double));
        foreach (var (place, values) in program.Constants)
        {
            Spread(values, memory.AsSpan(origin + place));
        }
    }

    public FlatProgram Program => program;

    public Span<double> Inputs => memory.AsSpan(origin, program.InputLength * program.Width);

    public Span<double> Varying => memory.AsSpan(origin + (program.InputLength * program.Width), program.VaryingLength * program.Width);

    public Span<double> Output => memory.AsSpan(origin + program.Output, program.OutputLength * program.Width);

    /// <summary>A formula of one number, recorded once for a search that calls it many times.</summary>
    public static Func<double, double> Recorded(Func<Expr, Expr> formula)
    {
        var x = new Graph().Input(1);
        var machine = new Machine(new(formula(x), [x]));
        return value => machine.Run([value])[0];
    }

    /// <summary>One operation on constants.</summary>
    public static double[] Compute(Operation operation, int length, double[] first, double[]? second, int detail, object? payload)
    {
        int secondPlace = FlatProgram.Padded(first.Length), target = secondPlace + FlatProgram.Padded(second?.Length ?? 0), size = target + FlatProgram.Padded(length);
        double[]? rented = size <= 1024 ? null : ArrayPool<double>.Shared.Rent(size);
        var scratch = rented is null ? stackalloc double[size] : rented;
        first.CopyTo(scratch);
        second.AsSpan().CopyTo(scratch[secondPlace..]);
        fixed (double* start = scratch)
        {
            Execute<Kernels.OneLane>([new(operation, target, length, 0, first.Length, secondPlace, second?.Length ?? 0, detail, payload)], start, null);
        }

        double[] result = GC.AllocateUninitializedArray<double>(length);
        scratch.Slice(target, length).CopyTo(result);
        if (rented is not null)
        {
            ArrayPool<double>.Shared.Return(rented);
        }

        return result;
    }

    /// <summary>Gives its memory to the next machine. It cannot be used again.</summary>
    public void Release() => WorkingMemory.Return(ref memory);

    /// <summary>Gives every lane the same inputs.</summary>
    public void SetInputs(ReadOnlySpan<double> values) => Spread(values, Inputs);

    /// <summary>Runs the whole program on the same inputs in every lane.</summary>
    public Span<double> Run(ReadOnlySpan<double> inputs)
    {
        SetInputs(inputs);
        return Run();
    }

    public Span<double> Run() => Run(0, program.Instructions.Length);

    /// <summary>Sets the inputs, and runs what depends on no varying one.</summary>
    public void Prepare(ReadOnlySpan<double> inputs)
    {
        SetInputs(inputs);
        Run(0, program.FirstVarying);
    }

    /// <summary>After <see cref="Prepare"/>, runs the rest for the present varying inputs.</summary>
    public Span<double> RunVarying() => Run(program.FirstVarying, program.Instructions.Length);

    /// <summary>After <see cref="Prepare"/>, runs the four lanes over some directions: <paramref name="write"/> fills one, and <paramref name="read"/> takes its output.</summary>
    public void ForEachDirection(int count, Action<int, double[]> write, Action<int, double[]> read)
    {
        double[] direction = new double[program.VaryingLength], result = new double[program.OutputLength];
        for (int first = 0; first < count; first += FlatProgram.Lanes)
        {
            int used = Math.Min(FlatProgram.Lanes, count - first);
            for (int lane = 0; lane < used; lane++)
            {
                Array.Clear(direction);
                write(first + lane, direction);
                ToLane(direction, Varying, lane);
            }

            var output = RunVarying();
            for (int lane = 0; lane < used; lane++)
            {
                FromLane(output, lane, result);
                read(first + lane, result);
            }
        }
    }

    public static void ToLane(ReadOnlySpan<double> values, Span<double> lanes, int lane)
    {
        for (int i = 0; i < values.Length; i++)
        {
            lanes[(i * FlatProgram.Lanes) + lane] = values[i];
        }
    }

    public static void FromLane(ReadOnlySpan<double> lanes, int lane, Span<double> values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = lanes[(i * FlatProgram.Lanes) + lane];
        }
    }

    private static void Execute<TWidth>(ReadOnlySpan<Instruction> instructions, double* memory, Machine? machine)
        where TWidth : Kernels.IWidth
    {
        foreach (ref readonly var step in instructions)
        {
            double* y = memory + step.Target, a = memory + step.First, b = memory + step.Second;
            switch (step.Operation)
            {
                case Operation.Add: Kernels.Pairwise<TWidth, Kernels.Add>(step, y, a, b); break;
                case Operation.Subtract: Kernels.Pairwise<TWidth, Kernels.Subtract>(step, y, a, b); break;
                case Operation.Multiply: Kernels.Pairwise<TWidth, Kernels.Multiply>(step, y, a, b); break;
                case Operation.Divide: Kernels.Pairwise<TWidth, Kernels.Divide>(step, y, a, b); break;
                case Operation.Max: Kernels.Pairwise<TWidth, Kernels.Max>(step, y, a, b); break;
                case Operation.Negate: Kernels.Negate(step.Length * TWidth.Count, y, a); break;
                case < Operation.Sum: Kernels.Each(step.Operation, step.Length * TWidth.Count, step.Detail, y, a); break;
                case Operation.Sum: Kernels.Sum<TWidth>(step.FirstLength, y, a); break;
                case Operation.Dot: Kernels.Dot<TWidth>(step.FirstLength, y, a, b); break;
                case Operation.Assemble: Kernels.Assemble(step.Length * TWidth.Count, Unsafe.As<int[]>(step.Payload!), step.Detail == 1, y, memory); break;
                case Operation.Root: machine!.Solve(step, y, a); break;
                default: Kernels.Rearrange<TWidth>(step, y, a, b); break;
            }
        }
    }

    private Span<double> Run(int first, int end)
    {
        fixed (double* start = &memory[origin])
        {
            if (program.Width == 1)
            {
                Execute<Kernels.OneLane>(program.Instructions.AsSpan(first..end), start, this);
            }
            else
            {
                Execute<Kernels.FourLanes>(program.Instructions.AsSpan(first..end), start, this);
            }
        }

        return Output;
    }

    private void Spread(ReadOnlySpan<double> values, Span<double> place)
    {
        if (program.Width == 1)
        {
            values.CopyTo(place);
            return;
        }

        var lanes = MemoryMarshal.Cast<double, Vector256<double>>(place);
        for (int i = 0; i < values.Length; i++)
        {
            lanes[i] = Vector256.Create(values[i]);
        }
    }

    private void Solve(in Instruction step, double* result, double* inputs)
    {
        var solver = (RootSolver)step.Payload!;
        var workspace = CollectionsMarshal.GetValueRefOrAddDefault(solvers ??= [], solver, out _) ??= solver.NewWorkspace();
        int width = program.Width;
        for (int lane = 0; lane < width; lane++)
        {
            for (int i = 0; i < step.FirstLength; i++)
            {
                workspace.Inputs[i] = inputs[(i * width) + lane];
            }

            double[] found = workspace.Solve();
            for (int i = 0; i < step.Length; i++)
            {
                result[(i * width) + lane] = found[i];
            }
        }
    }
}
