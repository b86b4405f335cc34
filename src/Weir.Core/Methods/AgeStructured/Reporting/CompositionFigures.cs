using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.AgeStructured;

/// <summary>The fits to one fleet's lengths, or to its ages.</summary>
internal sealed class CompositionFigures
{
    private const int MostPanels = 48;

    private readonly Part[] parts;
    private readonly Axis across;
    private readonly double[] middles, widths;
    private readonly Phrase subject;
    private readonly string name;

    public CompositionFigures(SampleFit[] samples, Fit fit, Units units)
    {
        var (classes, fleet) = (samples[0].Sample.Classes, samples[0].Fleet);
        int count = classes.Starts.Length;
        widths = [.. classes.Starts.Zip(classes.Starts.Skip(1), (start, next) => next - start), classes.NarrowestWidth];
        middles = [.. classes.Starts.Zip(widths, (start, width) => start + (width / 2) - (classes.OfAges ? 0.5 : 0))];
        across = classes.OfAges ? Charts.AgeAxis() : Charts.LengthAxis(units);
        (subject, name) = (classes.OfAges ? AgeReportText.AgesOf(fleet.Label) : AgeReportText.LengthsOf(fleet.Label), $"{classes.Table.Kind.Name} {fleet.Name}");
        parts =
        [
            .. samples.Zip(fit.ValuesOfEach([.. samples.Select(sample => sample.Shares)]), (fitted, shares) => (fitted.Sample, Shares: shares)).SelectMany(entry =>
                entry.Sample.Counts.Select(fish => fish / entry.Sample.Counts.Sum()).Chunk(count).Zip(entry.Shares.Chunk(count))
                    .Select((part, position) => new Part(entry.Sample, entry.Sample.Sexes.Length == 0 ? null : entry.Sample.Sexes[position], part.First, part.Second))),
        ];
    }

    /// <summary>For each sex, the samples summed by their sizes, and the Pearson residuals (o − p)/√(p (1 − p)/n).</summary>
    public Figure Summed()
    {
        Panel[] Draw(IGrouping<Sex?, Part> own)
        {
            double total = Math.Max(1e-300, own.Sum(part => part.Sample.Size * part.Observed.Sum()));
            double[] Sum(Func<Part, double[]> shares) => [.. middles.Select((_, cell) => own.Sum(part => part.Sample.Size * shares(part)[cell]) / total)];
            var residuals =
                from part in own
                from cell in Enumerable.Range(0, middles.Length)
                let expected = Math.Clamp(part.Predicted[cell], 1e-4, 1 - 1e-4)
                select ((double)part.Sample.Year, middles[cell], (part.Observed[cell] - part.Predicted[cell]) / Math.Sqrt(expected * (1 - expected) / part.Sample.Size));
            var title = (own.Key is null ? AgeReportText.BothSexes : AgeReportText.Name(own.Key)).Capitalized();
            return
            [
                new(across, new(ChartText.Proportion) { FromZero = true }, [.. Marks(Sum(part => part.Observed), Sum(part => part.Predicted), 1)]) { Title = title },
                Charts.Bubbles(Axis.Years, across, [.. residuals.Where(cell => Math.Abs(cell.Item3) > 0.1)], largest: 4, radius: 6) with { Title = title },
            ];
        }

        return new(name, subject, AgeReportText.SummedCaption, [.. parts.GroupBy(part => part.Sex).OrderBy(own => own.Key).SelectMany(Draw)]) { Columns = 2 };
    }

    public Figure? ByYear()
    {
        var samples = parts.GroupBy(part => part.Sample).ToArray();
        Panel Draw(IGrouping<Composition, Part> sample) => new(
            across,
            new(ChartText.Proportion) { FromZero = true },
            [.. sample.SelectMany(part => Marks(part.Observed, part.Predicted, part.Sex == Sex.Male ? -1 : 1))])
        { Title = Phrase.Join(" ", [LengthText.YearAndCount(sample.Key.Year, sample.Key.Size), Phrase.Verbatim(sample.Key.Label)]), Height = 0.8 };
        return samples.Length < 2
            ? null
            : new($"{name} by year", AgeReportText.ByYear(subject), AgeReportText.ByYearCaption.Then(samples.Length > MostPanels ? AgeReportText.LatestOnly(MostPanels) : null), [.. samples.TakeLast(MostPanels).Select(Draw)])
            { Columns = samples.Length > 6 ? 4 : 3 };
    }

    /// <summary>Each sample's mean against its fit, with the 95% bars of its size under the fitted spread. Null for one sample.</summary>
    public Panel? Means()
    {
        (Composition Sample, Summary Seen, double Fitted) Of(IGrouping<Composition, Part> own)
        {
            double Mean(Func<Part, double[]> shares, Func<double, double> of) => own.Sum(part => shares(part).Zip(middles, (share, middle) => share * of(middle)).Sum());
            double seen = Mean(part => part.Observed, middle => middle), fitted = Mean(part => part.Predicted, middle => middle);
            double error = Math.Sqrt(Mean(part => part.Predicted, middle => Math.Pow(middle - fitted, 2)) / own.Key.Size);
            return (own.Key, Linearized.Independent(seen, error, Scale.Natural).Summary, fitted);
        }

        var means = parts.GroupBy(part => part.Sample).Where(own => own.Key.Size > 0).Select(Of).OrderBy(mean => mean.Sample.Year).ToArray();
        var fits = means.GroupBy(mean => mean.Sample.Sexes is [var only] ? only : default(Sex?))
            .Select(own => (Years: own.Select(mean => (double)mean.Sample.Year).ToArray(), Means: own.Select(mean => mean.Fitted).ToArray()))
            .Select(Mark (own) => own.Years.Length > 1 ? new Line(own.Years, own.Means) { Ink = Ink.Blue } : new Dots(own.Years, own.Means) { Ink = Ink.Blue, Shape = Shape.Diamond });
        return means.Length < 2
            ? null
            : new(Axis.Years, across with { WholeNumbers = false }, [.. fits, .. Charts.WithBars([.. means.Select(mean => (double)mean.Sample.Year)], [.. means.Select(mean => mean.Seen)])]) { Title = subject };
    }

    private IEnumerable<Mark> Marks(double[] observed, double[] predicted, int sign) =>
    [
        .. Enumerable.Range(0, middles.Length).Where(cell => observed[cell] > 0).GroupBy(cell => Math.Round(widths[cell], 6)).Select(cells =>
            new Bars([.. cells.Select(cell => middles[cell])], [.. cells.Select(cell => sign * observed[cell])], 0.9 * cells.Key) { Ink = sign > 0 ? Ink.Sky : Ink.Amber }),
        new Line(middles, Array.ConvertAll(predicted, share => sign * share)) { Thin = true },
    ];

    private sealed record Part(Composition Sample, Sex? Sex, double[] Observed, double[] Predicted);
}
