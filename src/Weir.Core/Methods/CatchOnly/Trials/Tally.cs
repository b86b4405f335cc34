using Weir.Results;

namespace Weir.Methods.CatchOnly;

/// <summary>How many draws each test rejected.</summary>
internal sealed class Tally
{
    public const int LeastKept = 10;
    private const int EnoughKept = 200;

    private readonly long[] counts = new long[(int)Rejection.CapacityAtBound + 1];

    public long this[Rejection outcome] => counts[(int)outcome];

    public double Share(Rejection outcome) => (double)this[outcome] / counts.Sum();

    public void Add(Rejection outcome) => counts[(int)outcome]++;

    public void Add(Tally other) => System.Numerics.Tensors.TensorPrimitives.Add<long>(counts, other.counts, counts);

    /// <summary>Fails the analysis if too few draws were kept, and warns if they were few.</summary>
    public void Judge(int kept, Action<Phrase> warn)
    {
        if (kept < LeastKept)
        {
            throw Failure(kept);
        }

        if (kept < EnoughKept)
        {
            warn(CatchOnlyText.FewKept(kept));
        }

        if (Share(Rejection.Impossible) > 0.01)
        {
            warn(CatchOnlyText.ImpossibleDraws(Share(Rejection.Impossible)));
        }
    }

    public AnalysisFailedException Failure(int kept)
    {
        var commonest = Enum.GetValues<Rejection>().Skip(1).MaxBy(outcome => this[outcome]);
        return new(CatchOnlyText.TooFewKept(kept).Then(this[commonest] > 0 ? CatchOnlyText.RejectedMost(Share(commonest), CatchOnlyText.Reason(commonest)) : null));
    }
}
