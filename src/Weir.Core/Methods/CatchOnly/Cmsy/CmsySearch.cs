using Weir.Inference;

namespace Weir.Methods.CatchOnly;

/// <summary>CMSY's search for viable pairs: a first pass, and more where that found too few, or too few at a high r.</summary>
internal sealed class CmsySearch
{
    private const int Starts = 11;

    private readonly Inputs inputs;
    private int passes;

    public CmsySearch(CmsySettings settings, Inputs inputs)
    {
        this.inputs = inputs;
        var (rate, capacity, count) = (settings.Rate, settings.Capacity, settings.Pairs);
        var pass = new CmsyPass(settings, Starts, tries: 3, errorFactor: 1);
        Run(pass, count, rate, capacity);
        if (Paths(pair => pair.Capacity < 1.1 * capacity.Min && pair.Rate < (rate.Min + rate.Max) / 2) > 10)
        {
            Run(pass, count, rate, capacity = capacity with { Min = capacity.Min / 2 });
        }

        int rounds = 0;
        for (double least = capacity.Min; rounds < 3 && Paths() <= 1000;)
        {
            ErrorsDoubled |= ++rounds == 2 && Paths() < 50;
            capacity = Viable.Count == 0 ? capacity : Prior.LogUniform(Math.Sqrt(least * Viable.Min(pair => pair.Capacity)), Math.Sqrt(capacity.Max * Viable.Max(pair => pair.Capacity)));
            Run(new(settings, ErrorsDoubled ? 21 : Starts, tries: 6, ErrorFactor), rounds * count, rate, capacity);
        }

        if (Viable.Count > 0 && Paths(pair => pair.Rate > 0.9 * rate.Max) < 5)
        {
            double from = Sample.Quantile([.. Viable.SelectMany(pair => pair.Paths.Select(_ => pair.Rate))], 0.6);
            double greatest = Viable.Where(pair => pair.Rate > from).DefaultIfEmpty(Viable.MaxBy(pair => pair.Rate)!).Max(pair => pair.Capacity);
            int multiple = rounds switch { 0 => 1, 1 => 2, _ => Paths() > 500 ? 3 : 6 };
            Run(new(settings, Starts, tries: 3, ErrorFactor), multiple * count, rate with { Min = from }, Prior.LogUniform(0.8 * Viable.Min(pair => pair.Capacity), greatest));
        }
    }

    /// <summary>The pairs that have a viable path, from every pass.</summary>
    public List<Pair> Viable { get; } = [];

    /// <summary>A sample of the pairs that have none.</summary>
    public List<Pair> Rejected { get; } = [];

    public Tally Tally { get; } = new();

    public bool ErrorsDoubled { get; }

    public double ErrorFactor => ErrorsDoubled ? 2 : 1;

    public int Paths(Func<Pair, bool>? counted = null) => Viable.Where(counted ?? (_ => true)).Sum(pair => pair.Paths.Count);

    private void Run(CmsyPass pass, int count, Prior rate, Prior capacity)
    {
        foreach (var (pairs, tally) in pass.Run(count, rate, capacity, inputs.Random.Fork(passes++), inputs.Workers))
        {
            Viable.AddRange(pairs.Where(pair => pair.Paths.Count > 0));
            Rejected.AddRange(pairs.Where(pair => pair.Paths.Count == 0));
            Tally.Add(tally);
        }
    }
}
