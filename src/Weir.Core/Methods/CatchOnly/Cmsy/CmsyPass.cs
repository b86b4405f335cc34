using System.Numerics;
using Weir.Inference;

namespace Weir.Methods.CatchOnly;

/// <summary>A pair (r, K) that was tried, with the paths of it that were viable.</summary>
internal sealed record Pair(double Rate, double Capacity)
{
    public List<ViablePath> Paths { get; } = [];
}

/// <summary>All that is needed to run a path again: its start, and where in the pass's tables its lane read each year's two errors.</summary>
internal readonly record struct ViablePath(CmsyPass Pass, double Start, int[] Places, int Lane);

/// <summary>Runs pairs from several starts, each up to a number of tries, with errors in growth and catch.</summary>
internal sealed class CmsyPass(CmsySettings settings, int starts, int tries, double errorFactor)
{
    public const double Floor = 0.01;
    private const int BlockSize = 4 * Batch.Size;

    private readonly ErrorTable startErrors = new(errorFactor * settings.ProcessError / 10), growthErrors = new(errorFactor * settings.ProcessError), catchErrors = new(errorFactor * settings.CatchError);

    /// <summary>d + min(1, 4d)·r·d·(1 − d) − taken: below a quarter of B0, recruitment weakens.</summary>
    public static Vector<double> Next(Vector<double> depletion, Vector<double> rate, Vector<double> taken) =>
        depletion + (Vector.MinNative(Vector<double>.One, 4 * depletion) * rate * depletion * (Vector<double>.One - depletion)) - taken;

    /// <summary>By block: its viable pairs (all its pairs, for the first block), and the outcomes of their first tries.</summary>
    public (List<Pair> Pairs, Tally Tally)[] Run(int count, Prior rate, Prior capacity, RandomStream random, Workers workers) =>
        workers.MapBlocks(count, BlockSize, random, (stream, first, length) =>
        {
            var (kept, tally) = (new List<Pair>(), new Tally());
            for (int done = 0; done < length; done += Batch.Size)
            {
                Pair[] pairs = [.. Enumerable.Range(0, Math.Min(Batch.Size, length - done)).Select(_ => new Pair(rate.Quantile(stream.NextDouble()), capacity.Quantile(stream.NextDouble())))];
                RunBatch(pairs, stream, tally);
                kept.AddRange(pairs.Where(pair => first == 0 || pair.Paths.Count > 0));
            }

            return (kept, tally);
        });

    /// <summary>A viable path's depletion by year.</summary>
    public double[] Replay(Pair pair, ViablePath path)
    {
        double[] depletion = new double[settings.Smoothed.Length];
        depletion[0] = path.Start;
        for (int t = 0; t < depletion.Length - 1; t++)
        {
            double rate = pair.Rate * growthErrors[path.Places[2 * t] + path.Lane], taken = settings.Smoothed[t] * (1 / pair.Capacity) * catchErrors[path.Places[(2 * t) + 1] + path.Lane];
            depletion[t + 1] = Next(new(depletion[t]), new(rate), new(taken))[0];
        }

        return depletion;
    }

    private void RunBatch(Pair[] pairs, RandomStream random, Tally tally)
    {
        double[] rates = new double[Batch.Size], scales = new double[Batch.Size], first = new double[Batch.Size], middle = new double[Batch.Size], last = new double[Batch.Size];
        bool[] found = new bool[Batch.Size];
        foreach (var (lane, pair) in pairs.Index())
        {
            (rates[lane], scales[lane]) = (pair.Rate, 1 / pair.Capacity);
        }

        var (intermediate, final) = (settings.Intermediate, settings.Final);
        foreach (double start in Sample.Grid(settings.Initial.Low, settings.Initial.High, starts))
        {
            Array.Clear(found);
            for (int lane = 0, place = ErrorTable.NextPlace(random); lane < Batch.Size; lane++)
            {
                first[lane] = start * startErrors[place + lane];
            }

            for (int attempt = 0; attempt < tries; attempt++)
            {
                first.CopyTo(last, 0);
                int[] places = Advance(last, middle, rates, scales, random);
                for (int lane = 0; lane < pairs.Length; lane++)
                {
                    bool viable = last[lane] > 0 & middle[lane] >= intermediate.Low & middle[lane] <= intermediate.High & last[lane] >= final.Low & last[lane] <= final.High;
                    if (viable & !found[lane])
                    {
                        found[lane] = true;
                        pairs[lane].Paths.Add(new(this, first[lane], places, lane));
                    }

                    if (attempt == 0)
                    {
                        tally.Add(viable ? Rejection.None : Fault(middle[lane], last[lane]));
                    }
                }
            }
        }
    }

    private Rejection Fault(double middle, double last) =>
        !(last > 0) ? Rejection.Collapsed
        : middle < settings.Intermediate.Low ? Rejection.IntermediateTooLow
        : middle > settings.Intermediate.High ? Rejection.IntermediateTooHigh
        : last < settings.Final.Low ? Rejection.FinalTooLow
        : Rejection.FinalTooHigh;

    // Takes the depletions from the first year to the last, noting the intermediate ones. A stock that falls below the floor stays at 0.
    private int[] Advance(double[] depletions, double[] middle, double[] rates, double[] scales, RandomStream random)
    {
        int[] places = new int[2 * (settings.Smoothed.Length - 1)];
        Span<Vector<double>> stock = Batch.Lanes(depletions), rate = Batch.Lanes(rates), scale = Batch.Lanes(scales);
        for (int t = 0; t < settings.Smoothed.Length - 1; t++)
        {
            var growth = growthErrors.From(places[2 * t] = ErrorTable.NextPlace(random));
            var misreporting = catchErrors.From(places[(2 * t) + 1] = ErrorTable.NextPlace(random));
            Vector<double> amount = new(settings.Smoothed[t]), floor = new(Floor);
            for (int i = 0; i < stock.Length; i++)
            {
                var next = Next(stock[i], rate[i] * growth[i], amount * scale[i] * misreporting[i]);
                stock[i] = next & Vector.GreaterThanOrEqual<double>(next, floor);
            }

            if (t + 1 == settings.Intermediate.Position)
            {
                depletions.CopyTo(middle, 0);
            }
        }

        return places;
    }
}
