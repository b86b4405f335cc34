using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.LengthBased;

/// <summary>One year's fish by class.</summary>
internal sealed record LengthSample(int Year, double[] Counts)
{
    /// <summary>Each class's count times its mean weight; NaN where a weight is missing.</summary>
    public double[] Weights { get; init; } = [];

    public double Total => Counts.Sum();

    public int[] Occupied => [.. Enumerable.Range(0, Counts.Length).Where(index => Counts[index] > 0)];

    /// <summary>The first of the fullest classes.</summary>
    public int Mode => Array.IndexOf(Counts, Counts.Max());
}

/// <summary>The <c>lengths</c> table as every length-based method reads it: chosen by fleet and sex, on one grid, a sample a year.</summary>
internal sealed class LengthData
{
    public const int LeastClasses = 5;
    private const double FewFish = 100;

    private static readonly Option<double> ClassWidth = new("class_width", Kinds.Number(Limits.Positive), LengthText.ClassWidthHelp) { DefaultRule = LengthText.DataWidth };
    private static readonly Option<string[]> Fleet = new("fleet", Kinds.List(Kinds.Text, least: 1), LengthText.FleetHelp) { DefaultRule = LengthText.AllSummed };
    private static readonly Option<Sex> SexKey = new("sex", Kinds.Choice<Sex>(), LengthText.SexHelp) { DefaultRule = LengthText.AllSummed };

    private readonly Inputs inputs;

    private LengthData(Inputs inputs)
    {
        (this.inputs, Biology) = (inputs, BiologyOf(inputs));
        (Linf, Maturity) = (Biology.Find(Stocks.Biology.Linf), Biology.Find(Stocks.Biology.LengthMaturity50));
        var table = OfSex(OfFleets(inputs.Table(Tables.Lengths)));
        (double[] middles, double width) = MiddlesOf(table);
        if (Math.Max(middles.Max(), Linf ?? 0) / width > LengthClasses.Most)
        {
            throw inputs.Options.Refusal(ClassWidth, LengthText.TooManyClasses(width, LengthClasses.Most));
        }

        Classes = new(middles.Min(), width, (int)Math.Round((middles.Max() - middles.Min()) / width) + 1);
        HasWeights = table.Has(Columns.Weight);
        double[] counts = table.Numbers(Columns.Count), weights = table.Numbers(Columns.Weight);
        var years = table.Rows.GroupBy(row => row.Year, row => row.Index).Select(year =>
        {
            var sample = new LengthSample(year.Key, new double[Classes.Count]) { Weights = new double[Classes.Count] };
            foreach (int row in year.Where(row => counts[row] > 0))
            {
                sample.Counts[Classes.IndexOf(middles[row])] += counts[row];
                sample.Weights[Classes.IndexOf(middles[row])] += counts[row] * weights[row];
            }

            return sample;
        }).ToLookup(sample => sample.Occupied.Length >= LeastClasses);
        Samples = [.. years[true]];
        WarnOf(years[false], LengthText.SparseYears);
        WarnOf(Samples.Where(sample => sample.Total < FewFish), LengthText.SmallSamples);
        CompareWithGrowth();
    }

    public static Option[] Options { get; } = [ClassWidth, Fleet, SexKey];

    public LengthClasses Classes { get; }

    public double[] Middles => Classes.Middles;

    public LengthSample[] Samples { get; }

    public int[] Years => [.. Samples.Select(sample => sample.Year)];

    /// <summary>All years, summed.</summary>
    public LengthSample Pooled => field ??= new(Samples[^1].Year, [.. Middles.Select((_, index) => Samples.Sum(sample => sample.Counts[index]))]);

    public KnownBiology Biology { get; }

    public double? Linf { get; }

    /// <summary>The length at 50% maturity.</summary>
    public double? Maturity { get; }

    public bool HasWeights { get; }

    /// <summary><c>m_over_k</c>, else M/K, else 1.5 with a warning.</summary>
    public (double Value, bool Given) MortalityOverGrowth => Ratio ??= ReadRatio();

    private (double, bool)? Ratio { get; set; }

    public static KnownBiology BiologyOf(Inputs inputs) => new(inputs, inputs.Options.FindValue(SexKey));

    /// <summary>Reads the lengths for a method. If no year has enough of them, the analysis fails when it is run.</summary>
    public static IAnalysis Prepare(Inputs inputs, Func<LengthData, IAnalysis> prepare) => new LengthData(inputs) is { Samples.Length: > 0 } data ? prepare(data) : new NoYearLeft();

    /// <summary>The mean length of the classes that a rule keeps, and their count.</summary>
    public (double Mean, double Count) MeanLength(LengthSample sample, Func<double, bool> keep)
    {
        int[] kept = [.. sample.Occupied.Where(index => keep(Middles[index]))];
        double count = kept.Sum(index => sample.Counts[index]);
        return (kept.Sum(index => sample.Counts[index] * Middles[index]) / count, count);
    }

    /// <summary>The share of a year's fish whose class's middle is at least a length.</summary>
    public double ShareFrom(LengthSample sample, double length) => MeanLength(sample, middle => middle >= length - LengthClasses.Slack).Count / sample.Total;

    /// <summary>Names in one warning the years of some samples, if there are any.</summary>
    public void WarnOf(IEnumerable<LengthSample> samples, Func<IEnumerable<int>, Phrase> warning) => WarnOf(samples.Select(sample => sample.Year), warning);

    public void WarnOf(IEnumerable<int> years, Func<IEnumerable<int>, Phrase> warning)
    {
        if (years.ToArray() is [_, ..] some)
        {
            inputs.Warn(warning(some));
        }
    }

    private Table OfFleets(Table table)
    {
        string[] known = table.Levels(Columns.Fleet), chosen = inputs.Options.Find(Fleet) ?? known;
        if (chosen.Except(known).FirstOrDefault() is { } unknown)
        {
            throw inputs.Options.Refusal(Fleet, known is [""] ? LengthText.NoFleets : LengthText.UnknownFleet(unknown, known).Then(InputText.Suggestion(unknown, known)));
        }

        if (chosen.Length > 1)
        {
            inputs.Warn(LengthText.FleetsSummed(chosen));
        }

        return chosen == known ? table : table.Where(row => chosen.Contains(row.Text(Columns.Fleet)));
    }

    private Table OfSex(Table table)
    {
        if (inputs.Options.FindValue(SexKey) is not { } sex)
        {
            return table;
        }

        string name = Spelling.Identifier(sex);
        if (!table.Has(Columns.Sex))
        {
            inputs.Warn(LengthText.NoSexColumn(name));
            return table;
        }

        return table.Where(row => row.Text(Columns.Sex) == name) is { Count: > 0 } kept ? kept : throw inputs.Options.Refusal(SexKey, LengthText.NoRowsOfSex(name));
    }

    // The middle of each row's class, after any regrouping.
    private (double[] Middles, double Width) MiddlesOf(Table table)
    {
        double own = LengthClasses.WidthOf(table), width = inputs.Options.Get(ClassWidth, () => own);
        double[] middles = Array.ConvertAll(table.Numbers(Columns.Length), length => table.LowerBounds ? length + (own / 2) : length);
        if (!LengthClasses.IsWhole(width / own) || width < own / 2)
        {
            throw inputs.Options.Refusal(ClassWidth, LengthText.NoMultiple(width, own));
        }

        if (width < 1.5 * own)
        {
            return (middles, own);
        }

        if (LengthClasses.IsWhole(middles[0] / own))
        {
            inputs.Warn(LengthText.MiddlesOnEdges(own / 2, inputs.Units.Length));
        }

        return (Array.ConvertAll(middles, middle => LengthClasses.Regrouped(middle, width)), width);
    }

    private void CompareWithGrowth()
    {
        if (Linf is not { } asymptote || Samples.Length == 0)
        {
            return;
        }

        double beyond = MeanLength(Pooled, middle => middle > asymptote).Count / Pooled.Total, largest = Middles[Pooled.Occupied[^1]];
        if (beyond > 0.01 || largest < 0.6 * asymptote)
        {
            // A few fish beyond L∞ are usual. Many, or none near it, point to a wrong unit, which would decide the zone.
            var severity = beyond is > 0.01 and <= 0.2 ? Severity.Warning : Severity.Alert;
            inputs.Remarks.Add(new(severity, beyond > 0.01 ? LengthText.BeyondLinf(beyond, asymptote) : LengthText.FarBelowLinf(largest, asymptote)));
        }
    }

    private (double, bool) ReadRatio()
    {
        double? given = Biology.Find(Stocks.Biology.MOverK);
        double? implied = Biology.Has(Stocks.Biology.NaturalMortality) && Biology.Has(Stocks.Biology.K) ? Biology.Number(Stocks.Biology.NaturalMortality) / Biology.Number(Stocks.Biology.K) : null;
        if (given / implied is { } ratio && Math.Max(ratio, 1 / ratio) > 1.2)
        {
            inputs.Warn(LengthText.RatiosDiffer(given!.Value, implied!.Value));
        }

        if ((given ?? implied) is { } known)
        {
            return (known, true);
        }

        inputs.Warn(LengthText.RatioAssumed);
        return (Biology.Number(Stocks.Biology.MOverK, 1.5), false);
    }

    private sealed class NoYearLeft : IAnalysis
    {
        public void Run(Findings findings) => throw new AnalysisFailedException(LengthText.NoYearLeft);
    }
}
