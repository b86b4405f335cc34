using Weir.Results;
using Weir.Stocks;
using static Weir.Methods.LengthBased.LengthQuantities;

namespace Weir.Methods.LengthBased;

/// <summary>ICES's screening table of length-based indicators (ICES 2018).</summary>
internal sealed class IcesIndicators : IAnalysis
{
    private const double Slack = LengthClasses.Slack;
    private static readonly Quantity FirstCapture = new("length_first_capture", IcesText.FirstCapture, Unit.Length);
    private static readonly Quantity Length25 = new("length_25", IcesText.Length25, Unit.Length);
    private static readonly Quantity Length95 = new("length_95", IcesText.Length95, Unit.Length);
    private static readonly Quantity Top5 = new("length_top_5", IcesText.Top5, Unit.Length);
    private static readonly Quantity MaxYield = new("length_max_yield", IcesText.MaxYield, Unit.Length);
    private static readonly Quantity FEqualsM = new("length_f_equals_m", IcesText.FEqualsM, Unit.Length);
    private static readonly Criterion FirstOverMaturity = new(new("first_capture_over_maturity", IcesText.Over(IcesText.Lc, LengthText.Lm)), 1);
    private static readonly Criterion QuartileOverMaturity = new(new("length_25_over_maturity", IcesText.Over(IcesText.L25, LengthText.Lm)), 1);
    private static readonly Criterion TopOverLinf = new(new("top_5_over_linf", IcesText.Over(IcesText.LTop, LengthText.Linf)), 0.8);
    private static readonly Criterion Length95OverLinf = new(new("length_95_over_linf", IcesText.Over(IcesText.L95, LengthText.Linf)), 0.8);
    private static readonly Criterion Mega = new(ProportionMega, 0.3);
    private static readonly Criterion MeanOverOptimal = new(new("mean_over_optimal", IcesText.Over(IcesText.LMean, LengthText.Lopt)), 0.9);
    private static readonly Criterion YieldOverOptimal = new(new("max_yield_over_optimal", IcesText.Over(IcesText.LYield, LengthText.Lopt)), 0.9);
    private static readonly Criterion MeanOverFEqualsM = new(new("mean_over_f_equals_m", IcesText.Over(IcesText.LMean, IcesText.LFEqualsM)), 1, OrEqual: true);
    private static readonly Criterion[] Criteria = [FirstOverMaturity, QuartileOverMaturity, TopOverLinf, Length95OverLinf, Mega, MeanOverOptimal, YieldOverOptimal, MeanOverFEqualsM];

    private readonly LengthData data;
    private readonly double linf, maturity, mOverK, optimal, weightPower;

    private IcesIndicators(Inputs inputs, LengthData data)
    {
        (this.data, linf, maturity) = (data, data.Biology.Number(Biology.Linf), data.Biology.Number(Biology.LengthMaturity50));
        (mOverK, optimal) = (data.MortalityOverGrowth.Value, ReadOptimal(inputs, data));
        weightPower = data.Samples.All(IsWeighed) ? double.NaN : data.Biology.Number(Biology.WeightB, 3);
        data.WarnOf(data.Samples.Where(sample => data.HasWeights && !IsWeighed(sample)), IcesText.WeightsMissing);
        data.WarnOf(data.Samples.Skip(1).Where((sample, before) => Math.Abs((FirstCaptureOf(sample) / FirstCaptureOf(data.Samples[before])) - 1) > 0.2 + Slack), IcesText.FirstCaptureMoves);
        data.WarnOf(data.Samples.Where(sample => HasTwoModes(sample.Counts)), IcesText.TwoModes);
    }

    public static Method Declaration { get; } = new("ices-indicators", inputs => LengthData.Prepare(inputs, data => new IcesIndicators(inputs, data)))
    {
        Title = IcesText.Title,
        Summary = IcesText.Summary,
        Assumptions = [LengthText.SampleAssumption, LengthText.SelectionAssumption, LengthText.EquilibriumAssumption],
        Limits = [IcesText.Limit, LengthText.DomeLimit],
        Citation = "ICES 2018, Technical guidelines 16.4.3.2.",
        RequiredTables = [Tables.Lengths],
        RequiredBiology = [Biology.Linf, Biology.LengthMaturity50],
        OptionalBiology = [Biology.MOverK, Biology.NaturalMortality, Biology.K, Biology.WeightB],
        Options = [OptimalLengthKey, .. LengthData.Options],
        Quantities = [OptimalLength, FirstCapture, Length25, Length95, Top5, MeanLength, MaxYield, FEqualsM, .. Criteria.Select(criterion => criterion.Ratio)],
        Basis = Basis.Observed,
    };

    /// <summary>Whether, in means of three classes, a trough is under half of a peak on each side, both at least a third of the highest.</summary>
    public static bool HasTwoModes(double[] counts)
    {
        double[] smooth = [.. counts.Select((_, index) => counts[Math.Max(0, index - 1)..Math.Min(counts.Length, index + 2)].Sum())];
        double least = smooth.Max() / 3;
        return Enumerable.Range(1, smooth.Length - 2).Any(trough => Math.Min(smooth[..trough].Max(), smooth[(trough + 1)..].Max()) is var peak && peak >= least && smooth[trough] < peak / 2);
    }

    public void Run(Findings findings)
    {
        findings.Add(OptimalLength, optimal);
        foreach (var sample in data.Samples)
        {
            double first = FirstCaptureOf(sample), quartile = Percentile(sample, 0.25), large = Percentile(sample, 0.95), top = MeanOfLargest(sample, 0.05);
            double mean = data.MeanLength(sample, middle => middle >= first).Mean, yielding = MaxYieldOf(sample), expected = (linf + (2 * mOverK * first)) / (1 + (2 * mOverK));
            (Quantity Quantity, double Value)[] rows =
            [
                (FirstCapture, first), (Length25, quartile), (Length95, large), (Top5, top), (MeanLength, mean), (MaxYield, yielding), (FEqualsM, expected),
                (FirstOverMaturity.Ratio, first / maturity), (QuartileOverMaturity.Ratio, quartile / maturity),
                (TopOverLinf.Ratio, top / linf), (Length95OverLinf.Ratio, large / linf), (Mega.Ratio, data.ShareFrom(sample, 1.1 * optimal)),
                (MeanOverOptimal.Ratio, mean / optimal), (YieldOverOptimal.Ratio, yielding / optimal), (MeanOverFEqualsM.Ratio, mean / expected),
            ];
            Array.ForEach(rows, row => findings.Add(row.Quantity, row.Value, year: sample.Year));
        }

        AddScreening(findings, findings.Yearly(MeanOverFEqualsM.Ratio).Select(row => new Status { Year = row.Year, Exploitation = MeanOverFEqualsM.Passes(row.Estimate) ? Exploitation.Under : Exploitation.Over }));
        findings.Show(() => ScreeningTable(findings));
        findings.Show(() => Draw(findings));
        LengthFigures.ShowHistograms(findings, data);
    }

    private static bool IsWeighed(LengthSample sample) => !sample.Weights.Any(double.IsNaN);

    private double FirstCaptureOf(LengthSample sample)
    {
        double half = sample.Counts.Max() / 2;
        return data.Middles[Array.FindIndex(sample.Counts, count => count >= half)];
    }

    private double Percentile(LengthSample sample, double share)
    {
        double left = (share - 1e-12) * sample.Total;
        return data.Middles[sample.Occupied.First(index => (left -= sample.Counts[index]) <= 0)];
    }

    private double MeanOfLargest(LengthSample sample, double share)
    {
        double wanted = share * sample.Total, left = wanted, sum = 0;
        for (int index = sample.Counts.Length - 1; index >= 0 && left > 0; left -= sample.Counts[index--])
        {
            sum += Math.Min(left, sample.Counts[index]) * data.Middles[index];
        }

        return sum / wanted;
    }

    private double MaxYieldOf(LengthSample sample)
    {
        double[] yields = IsWeighed(sample) ? sample.Weights : [.. sample.Counts.Zip(data.Middles, (count, middle) => count * Math.Pow(middle, weightPower))];
        double most = yields.Max() * (1 - 1e-12);
        return data.Middles[sample.Occupied.First(index => yields[index] >= most)];
    }

    private Grid ScreeningTable(Findings findings)
    {
        Cell[] Row(int year) => [year, .. Criteria.Select(criterion => criterion.Judged(findings.Find(criterion.Ratio, "", year)!.Estimate))];
        Cell[] aims = [IcesText.Aim, .. Criteria.Select(criterion => (Cell)Phrase.Join("\u00a0", [Phrase.Verbatim(criterion.OrEqual ? "≥" : ">"), Numerals.Of(criterion.Aim)]))];
        return new(IcesText.TableTitle, [ChartText.Year, .. Criteria.Select(criterion => criterion.Ratio.Label)], [aims, .. data.Years.TakeLast(3).Select(Row)])
        {
            Caption = IcesText.TableCaption,
            Blocks = [(Phrase.Empty, 1), (IcesText.Immature, 2), (IcesText.Large, 3), (IcesText.Yield, 2), (QuantityText.Msy, 1)],
        };
    }

    private Figure Draw(Findings findings)
    {
        Panel Lines(Axis up, Phrase title, params (Quantity Quantity, Phrase Label)[] lines) =>
            new(Axis.Years, up, [.. lines.SelectMany((line, position) => Charts.Path(findings.Estimates(line.Quantity), Mark.InkOf(position), line.Label))]) { Title = title };
        Panel Ratios(Phrase title, params Criterion[] criteria) => Lines(new(SharedText.Ratio), title, [.. criteria.Select(criterion => (criterion.Ratio, criterion == Mega ? IcesText.PMega : criterion.Ratio.Label))])
            .With(criteria.Select(criterion => criterion.Aim).Distinct().Select(aim => new Level(aim) { Ink = Ink.Muted }));
        Level Reference(double length, Phrase label) => new(length) { Ink = Ink.Muted, Label = label };
        var lengths = Charts.LengthAxis(findings.Units);
        return new(
            "indicators",
            IcesText.FigureTitle,
            IcesText.FigureCaption,
            Lines(lengths, IcesText.Conservation, (FirstCapture, IcesText.Lc), (Length25, IcesText.L25), (Top5, IcesText.LTop), (Length95, IcesText.L95)).With(Reference(maturity, LengthText.Lm), Reference(linf, LengthText.Linf)),
            Ratios(IcesText.Conservation, Criteria[..5]),
            Lines(lengths, IcesText.Yield, (MeanLength, IcesText.LMean), (MaxYield, IcesText.LYield)).With(Reference(optimal, LengthText.Lopt)),
            Ratios(IcesText.Yield, MeanOverOptimal, YieldOverOptimal),
            Lines(lengths, QuantityText.Msy, (MeanLength, IcesText.LMean), (FEqualsM, IcesText.LFEqualsM)),
            Ratios(QuantityText.Msy, MeanOverFEqualsM));
    }

    /// <summary>A ratio, and the value above which it is good.</summary>
    private sealed record Criterion(Quantity Ratio, double Aim, bool OrEqual = false)
    {
        public bool Passes(double value) => value > Aim + (OrEqual ? -Slack : Slack);

        public Cell Judged(double value) => Cell.Of(value, "F2") with { Light = Passes(value) ? Light.Green : Light.Red };
    }
}
