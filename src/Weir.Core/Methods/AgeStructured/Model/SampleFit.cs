using Weir.Inference;
using Weir.Population;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.AgeStructured;

/// <summary>One composition against the stock: n Σ o ln(o/p).</summary>
internal sealed class SampleFit
{
    public SampleFit(AgeModel stock, Gear gear, Composition sample)
    {
        (Fleet, Sample) = (gear.Fleet, sample);
        var (settings, classes, month) = (stock.Settings, sample.Classes, Fleet.Month);
        var alive = stock[sample.Year].NumbersAt(month);
        Expr Seen(Sex sex) => classes.OfAges
            ? Dynamics.Part(alive, sex) * Dynamics.Part(gear.At(month).Numbers, sex)
            : gear.AtLength[(int)sex] * stock.Stock.Lives[(int)sex].KeyAt(month).NumbersAtLength(Dynamics.Part(alive, sex) * gear.AgesTaken);
        var seen = sample.Sexes.Length == 0 ? Seen(Sex.Female) + Seen(Sex.Male) : Concat(sample.Sexes.Select(Seen));
        int[] classOf = [.. (classes.OfAges ? Cohorts.Ages(settings.Life.Oldest) : settings.Bins.Middles).Select(classes.IndexOf)];
        int[] cellOf = [.. Enumerable.Range(0, seen.Length).Select(place => (place / classOf.Length * classes.Starts.Length) + classOf[place % classOf.Length])];
        Shares = Scatter(seen, cellOf, sample.Counts.Length) / Sum(seen);

        var data = stock.Model.Data($"{classes.Table.Kind.Name} {stock.Model.Observed.Count}", sample.Counts);
        stock.Model.Describe(data, Distribution.Multinomial(Shares, sample.Size));
        double total = data.Values.Sum(), constant = settings.CompositionConstant;
        double[] observed = Array.ConvertAll(data.Values, count => count / total);
        int[] pooled = Pool(observed, classes.Starts.Length, settings.PoolTails);
        int cells = pooled[^1] + 1;
        Expr Padded(Expr shares) => (shares + constant) / (1 + (constant * cells));
        double[] target = Padded(Scatter(observed, pooled, cells)).Values;
        var predicted = Padded(Scatter(seen, cellOf.Select(cell => pooled[cell]), cells) / Sum(seen));
        Cost = sample.Size * (target.Where(share => share > 0).Sum(share => share * Math.Log(share)) - Distribution.Multinomial(predicted).LogDensity(target));
    }

    public Fleet Fleet { get; }

    public Composition Sample { get; }

    /// <summary>The predicted share of each of the sample's counts, before any pooling.</summary>
    public Expr Shares { get; }

    public Expr Cost { get; }

    /// <summary>
    /// Each class's place once the tails are pooled. From each end of a sex that has fish in two classes or more, the classes
    /// join the first at which the running sum of the shares exceeds <paramref name="tail"/>.
    /// </summary>
    public static int[] Pool(double[] shares, int classes, double? tail)
    {
        var places = new List<int>();
        foreach (double[] part in shares.Chunk(classes))
        {
            int Outside(IEnumerable<double> inward)
            {
                double sum = 0;
                return tail is null || part.Count(share => share > 0) < 2 ? 0 : Math.Min(classes - 1, inward.TakeWhile(share => (sum += share) <= tail).Count());
            }

            int first = Outside(part), last = Math.Max(first, classes - 1 - Outside(Enumerable.Reverse(part))), offset = places.Count == 0 ? 0 : places[^1] + 1;
            places.AddRange(Enumerable.Range(0, classes).Select(position => offset + Math.Clamp(position, first, last) - first));
        }

        return [.. places];
    }
}
