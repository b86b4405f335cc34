using System.Runtime.ExceptionServices;

namespace Weir.Inference;

/// <summary>
/// Shares independent pieces of work among a bounded number of threads, however deeply the calls nest. Each piece writes only its
/// own result and forks its own random stream, so that no result depends on the number of threads.
/// </summary>
internal sealed class Workers(int threads, CancellationToken cancellation = default)
{
    private int idle = threads - 1;

    public static Workers Single { get; } = new(1);

    public CancellationToken Cancellation => cancellation;

    public T[] Map<T>(int count, Func<int, T> work)
    {
        var results = new T[count];
        For(count, index => results[index] = work(index));
        return results;
    }

    /// <summary>Cuts <paramref name="count"/> draws into blocks of a fixed size, each with its own stream, and gives (stream, first, length) to the work.</summary>
    public T[] MapBlocks<T>(int count, int blockSize, RandomStream random, Func<RandomStream, int, int, T> work) =>
        Map((count + blockSize - 1) / blockSize, block => work(random.Fork(block), block * blockSize, Math.Min(blockSize, count - (block * blockSize))));

    /// <summary>If several pieces throw, the first in order does.</summary>
    public void For(int count, Action<int> work)
    {
        int taken = -1;
        var faults = new SortedDictionary<int, Exception>();
        var helpers = new List<Thread>();
        Work(recruit: true);
        if (helpers.Count > 0)
        {
            // While this thread only waits, work nested in a helper may have its place.
            Interlocked.Increment(ref idle);
            helpers.ForEach(helper => helper.Join());
            Interlocked.Decrement(ref idle);
        }

        if (faults.Count > 0)
        {
            ExceptionDispatchInfo.Throw(faults.First().Value);
        }

        void Work(bool recruit)
        {
            for (int index; (index = Interlocked.Increment(ref taken)) < count;)
            {
                while (recruit && helpers.Count < count - index - 1 && TakeIdle())
                {
                    helpers.Add(new Thread(Help, maxStackSize: 16 << 20) { IsBackground = true });
                    helpers[^1].Start();
                }

                try
                {
                    cancellation.ThrowIfCancellationRequested();
                    work(index);
                }
                catch (Exception fault)
                {
                    Interlocked.Exchange(ref taken, count);
                    lock (faults)
                    {
                        faults[index] = fault;
                    }
                }
            }
        }

        void Help()
        {
            Work(recruit: false);
            Interlocked.Increment(ref idle);
        }
    }

    private bool TakeIdle()
    {
        int seen = Volatile.Read(ref idle);
        return seen > 0 && Interlocked.CompareExchange(ref idle, seen - 1, seen) == seen;
    }
}
