using Weir.Inference;
using Weir.Stocks;

namespace Weir.Methods.StockReduction;

/// <summary>The options of catch-curve stock reduction analysis, and its one sample of ages.</summary>
internal sealed class CcSraSettings
{
    public static readonly Option<Parameter> At50Key = new("age_selectivity_50", Kinds.Parameter(Limits.Any, estimable: true), CcSraText.At50Help) { DefaultRule = CcSraText.FromMaturity };
    public static readonly Option<Parameter> SlopeKey = new("selectivity_slope", Kinds.Parameter(Limits.Positive, estimable: true), CcSraText.SlopeHelp) { Default = Prior.Normal(1, 1) };
    private const int MostCohorts = 400;
    private static readonly Option<Parameter> SigmaKey = new("sigma_recruitment", Kinds.Parameter(Limits.Positive), LimeText.SigmaRecruitmentHelp) { Default = 0.6 };
    private static readonly Option<double> SampleSizeKey = new("effective_sample_size", Kinds.Number(Limits.Positive), CcSraText.SampleSizeHelp) { DefaultRule = CcSraText.CountsSum };

    public CcSraSettings(Inputs inputs)
    {
        Stock = new(inputs);
        var biology = new KnownBiology(inputs);
        Stock.Check(biology.Number);
        Life = Stock.LifeHistory(key => biology.Number(key));
        if (Stock.Oldest + Stock.Catches.Count > MostCohorts)
        {
            throw inputs.Refusal(CcSraText.TooManyCohorts(Stock.Oldest + Stock.Catches.Count, MostCohorts));
        }

        (Sigma, Slope) = (inputs.Options.Number(SigmaKey), inputs.Options.Get(SlopeKey));
        At50 = inputs.Options.Get(At50Key, () => Parameter.StartingAt(Life.AgeAtMaturity.Value));
        (SampleYear, double[] counts) = ReadAges(inputs);
        double total = counts.Sum(), size = inputs.Options.Get(SampleSizeKey, () => total), surviving = Math.Exp(-Stock.Mortality.Typical * Stock.Oldest);
        Counts = Array.ConvertAll(counts, count => count * size / total);
        if (Math.Min(size, total) < 50 || (size > 200 && !inputs.Options.Has(SampleSizeKey)))
        {
            inputs.Warn(Math.Min(size, total) < 50 ? CcSraText.SmallSample(Math.Min(size, total)) : CcSraText.LargeSample(size));
        }

        if (surviving > 0.05)
        {
            inputs.Warn(CcSraText.ShortLife(surviving, Stock.Oldest));
        }
    }

    public static Option[] Options { get; } = [SigmaKey, SampleSizeKey, At50Key, SlopeKey];

    public ReductionInputs Stock { get; }

    public LifeHistory Life { get; }

    public double Sigma { get; }

    public Parameter At50 { get; }

    public Parameter Slope { get; }

    public int SampleYear { get; }

    /// <summary>By age, scaled to the effective sample size.</summary>
    public double[] Counts { get; }

    private (int Year, double[] Counts) ReadAges(Inputs inputs)
    {
        var table = inputs.Table(Tables.Ages);
        var dated = table.Where(row => row[Columns.Count] > 0 && row.Find(Columns.Year) is not null);
        if (dated.Years is not [.. var earlier, var year])
        {
            throw new InputException(table.Place, CcSraText.NoAges);
        }

        if (!(Stock.Catches.At(year) > 0))
        {
            throw new InputException(table.Place, year > Stock.Catches.Span.Last ? CcSraText.AgesAfterCatch(year, Stock.Catches.Span.Last) : CcSraText.NoCatchInYear(year));
        }

        if (earlier.Length > 0)
        {
            inputs.Note(CcSraText.EarlierAges(year, earlier));
        }

        if (table.Rows.Any(row => row.Find(Columns.Year) is null))
        {
            inputs.Warn(CcSraText.UndatedAges);
        }

        double[] counts = new double[Stock.Oldest + 1];
        foreach (var row in dated.Rows.Where(row => row.Year == year))
        {
            double age = double.IsInteger(row[Columns.Age]) ? row[Columns.Age] : throw row.Refusal(Columns.Age, CcSraText.PartAge(row[Columns.Age]));
            counts[(int)Math.Min(age, Stock.Oldest)] += row[Columns.Count];
        }

        return (year, counts);
    }
}
