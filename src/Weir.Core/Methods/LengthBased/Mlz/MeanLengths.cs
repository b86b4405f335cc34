using Weir.Stocks;

namespace Weir.Methods.LengthBased;

/// <summary>The yearly mean length of the fish above Lc, with each year's weight, and the growth that links it to mortality.</summary>
internal sealed record MeanLengths(Series Means, double[] Weights, double FullSelection, double Linf, double K)
{
    private static readonly Option<double> FullSelectionKey = new("full_selection_length", Kinds.Number(Limits.NotNegative), MlzText.FullSelectionHelp) { DefaultRule = MlzText.ModalEdge };
    private static readonly Option<string> WeightingKey = new("weighting", Kinds.Choice("count", "equal"), MlzText.WeightingHelp) { Default = "count" };

    public static Option[] Options { get; } = [FullSelectionKey, WeightingKey];

    /// <summary>A table of means is taken over one of lengths only with its Lc, which it cannot do without.</summary>
    public static bool AreGiven(Inputs inputs) => inputs.Has(Tables.MeanLengths) && (inputs.Options.Has(FullSelectionKey) || !inputs.Has(Tables.Lengths));

    public static MeanLengths FromTable(Inputs inputs, KnownBiology biology)
    {
        var table = inputs.Table(Tables.MeanLengths);
        var (cut, linf) = Bounds(inputs, biology, inputs.Options.Get(FullSelectionKey));
        bool weighted = inputs.Options.Get(WeightingKey, () => table.Has(Columns.Count) ? "count" : "equal") == "count";
        InputException.ThrowIfAny(
        [
            .. table.Rows.Where(row => row[Columns.Length] <= cut || row[Columns.Length] >= linf).Take(5)
                .Select(row => new Problem(row.Place(Columns.Length), MlzText.MeanOutside(row.Year, row[Columns.Length], cut, linf))),
            .. table.Rows.Where(row => weighted && table.Has(Columns.Count) && !(row[Columns.Count] > 0)).Take(5).Select(row => new Problem(row.Place(Columns.Count), MlzText.CountMissing)),
        ]);
        if (weighted && !table.Has(Columns.Count))
        {
            inputs.Warn(MlzText.NoCounts);
        }

        double[] weights = [.. table.Rows.Select(row => weighted ? row.Find(Columns.Count) ?? 1 : 1)];
        return new(new("", table.Years, table.Numbers(Columns.Length)), weights, cut, linf, biology.Number(Biology.K));
    }

    public static MeanLengths FromSamples(Inputs inputs, LengthData data)
    {
        var (cut, linf) = Bounds(inputs, data.Biology, inputs.Options.Get(FullSelectionKey, () => data.Classes.Edges[data.Pooled.Mode + 1]));
        if (!LengthClasses.IsWhole((cut - data.Classes.Edges[0]) / data.Classes.Width))
        {
            inputs.Warn(MlzText.NoEdge(cut, data.Classes.Edges.FirstOrDefault(edge => edge + (data.Classes.Width / 2) > cut + LengthClasses.Slack, cut)));
        }

        var all = data.Samples.Select(sample => (sample.Year, Above: data.MeanLength(sample, middle => middle > cut + LengthClasses.Slack))).ToArray();
        var years = Array.FindAll(all, year => year.Above.Count > 0);
        data.WarnOf(all.Except(years).Select(year => year.Year), MlzText.NoneAbove);
        if (years.Where(year => year.Above.Mean >= linf).ToArray() is [var beyond, ..])
        {
            throw data.Biology.Refusal(Biology.Linf, MlzText.MeanOutside(beyond.Year, beyond.Above.Mean, cut, linf));
        }

        bool weighted = inputs.Options.Get(WeightingKey) == "count";
        var means = new Series("", [.. years.Select(year => year.Year)], [.. years.Select(year => year.Above.Mean)]);
        return new(means, [.. years.Select(year => weighted ? year.Above.Count : 1)], cut, linf, data.Biology.Number(Biology.K));
    }

    private static (double Cut, double Linf) Bounds(Inputs inputs, KnownBiology biology, double cut) => biology.Number(Biology.Linf) is var linf && cut < linf
        ? (cut, linf)
        : throw inputs.Options.Refusal(FullSelectionKey, KnownBiologyText.NotBelow(FullSelectionKey.Name, cut, Biology.Linf.Name, linf));
}
