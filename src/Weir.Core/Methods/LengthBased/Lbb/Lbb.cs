using Weir.Inference;
using Weir.Results;
using Weir.Stocks;
using static Weir.Methods.LengthBased.LengthQuantities;

namespace Weir.Methods.LengthBased;

/// <summary>The length-based Bayesian biomass estimator (Froese et al. 2018), fitted to each year alone.</summary>
internal sealed class Lbb : IAnalysis
{
    private const string PriorGroup = "prior";
    private const long MostKeptDraws = 20_000_000;
    private static readonly Option<int> DrawCount = AnalysisKeys.Draws(4000, least: 100);
    private static readonly Option<double> MinLengthKey = new("min_length", Kinds.Number(Limits.NotNegative), LbbText.MinLengthHelp) { Default = 0 };
    private static readonly Option<bool> PileUpKey = new("pile_up", Kinds.Flag, LbbText.PileUpHelp) { Default = false };
    private static readonly Quantity Linf = new("linf", LengthText.Linf, Unit.Length);
    private static readonly Quantity MOverK = new("m_over_k", Phrase.Verbatim("M/K"));
    private static readonly Quantity FOverK = new("f_over_k", Phrase.Verbatim("F/K"));
    private static readonly Quantity ZOverK = new("z_over_k", Phrase.Verbatim("Z/K"));
    private static readonly Quantity BMsyOverB0 = new("b_msy_over_b0", LbbText.BMsyOverB0);
    private static readonly Quantity OptimalFirstCapture = new("optimal_first_capture", LbbText.OptimalFirstCapture, Unit.Length);

    private readonly Inputs inputs;
    private readonly LengthData data;
    private readonly LengthSample[] samples;
    private readonly LbbPriors? priors;
    private readonly Prior mortality;
    private readonly int draws;
    private readonly bool pileUp;

    private Lbb(Inputs inputs, LengthData data)
    {
        (this.inputs, this.data, draws, pileUp) = (inputs, data, inputs.Options.Get(DrawCount), inputs.Options.Get(PileUpKey));
        mortality = Prior.Normal(data.MortalityOverGrowth.Value, data.MortalityOverGrowth.Given ? 0.075 : 0.15);
        if ((long)draws * data.Samples.Length > MostKeptDraws)
        {
            throw inputs.Options.Refusal(DrawCount, AnalysisText.TooManyYearlyDraws((int)(MostKeptDraws / data.Samples.Length)));
        }

        double least = inputs.Options.Get(MinLengthKey) - LengthClasses.Slack, beyond = (data.Linf ?? double.PositiveInfinity) - LengthClasses.Slack;
        samples = Keep(data.Samples, length => length >= least && length < beyond);
        if (samples.Length > 0)
        {
            var pooled = priors = new(data.Middles, samples, data.Linf, inputs.Refusal);
            var steep = Keep(samples, length => length <= pooled.Linf).ToLookup(sample => pooled.Steepness(sample) > 0);
            data.WarnOf(steep[false], LbbText.NoAscent);
            samples = [.. steep[true]];
        }
    }

    public static Method Declaration { get; } = new("lbb", inputs => LengthData.Prepare(inputs, data => new Lbb(inputs, data)))
    {
        Title = LbbText.Title,
        Summary = LbbText.Summary,
        Assumptions = [LengthText.SampleAssumption, LengthText.SelectionAssumption, LengthText.EquilibriumAssumption],
        Limits = [LbbText.Limit, LengthText.DomeLimit, LengthText.LagLimit],
        Citation = "Froese et al. 2018, ICES J. Mar. Sci. 75: 2004-2015; Hordyk, Prince, Carruthers and Walters 2019, ICES J. Mar. Sci. 76: 457-460.",
        RequiredTables = [Tables.Lengths],
        OptionalBiology = [Biology.Linf, Biology.MOverK, Biology.NaturalMortality, Biology.K, Biology.LengthMaturity50],
        Options = [DrawCount, MinLengthKey, PileUpKey, .. LengthData.Options],
        Quantities =
        [
            Quantities.Depletion, Quantities.BOverBMsy, Quantities.FOverM, Linf, Quantities.Selectivity50, Quantities.Selectivity95, MOverK, FOverK, ZOverK,
            BMsyOverB0, OptimalLength, OptimalFirstCapture, .. FitChecks.OfSampler,
        ],
        Abilities = Abilities.Status | Abilities.SelfTest,
    };

    public void Run(Findings findings)
    {
        if (priors is null || samples.Length == 0)
        {
            throw new AnalysisFailedException(priors is null ? LengthText.NoYearLeft : LbbText.NoYearRises);
        }

        var all = inputs.Workers.Map(samples.Length, index => FitYear(samples[index], priors));
        YearFit[] years = [.. all.OfType<YearFit>()];
        data.WarnOf(samples.Where((_, index) => all[index] is null), LbbText.NotSampled);
        if (years.Length == 0)
        {
            throw new AnalysisFailedException(FitText.NoPosterior);
        }

        Array.ForEach(years, year => Publish(year, findings));
        double Median(Quantity quantity) => Sample.Median(findings.Estimates(quantity).Values);
        double linf = Median(Linf), m = Median(MOverK), rate = Median(Quantities.FOverM), alpha = Sample.Median([.. years.Select(year => year.Alpha)]);
        double proxy = new ExploitedBiomass([.. priors.Lengths.Where(length => length <= priors.Linf)], data.Classes.Width).Depletion(linf, 2.5 * linf / (3 + m), alpha, m, m);
        findings.AddYearly(Quantities.BOverBMsy, years.Select(year => year.Model.Year), years.Select(year => year.Depletion.Times(1 / proxy)));
        findings.Add(BMsyOverB0, proxy);
        findings.Add(OptimalLength, Optimal(linf, m));
        findings.Add(OptimalFirstCapture, linf * (2 + (3 * rate)) / ((1 + rate) * (3 + m)));
        findings.Add(Linf, priors.Linf, PriorGroup);
        findings.Add(ZOverK, priors.ZOverK, PriorGroup);
        findings.LabelGroup(PriorGroup, LbbText.Prior);
        FitChecks.AddMixing(findings, [.. years.Select(year => (year.Posterior, year.Model.Parameters))]);
        findings.Frameworks.Add(new() { Measure = Quantities.Depletion, Rate = Quantities.FOverM, Limit = new(BMsyOverB0.Name, 0.4), Upper = new(BMsyOverB0.Name, 0.8), Removal = 1, CatchAt = null });

        double typical = Median(Quantities.Selectivity50);
        findings.Warn(LbbText.NarrowIntervals);
        data.WarnOf(findings.Estimates(ZOverK).Where((_, z) => z is < 0.9 or > 25).Years, LbbText.OddMortality);
        data.WarnOf(findings.Estimates(Quantities.Selectivity50).Where((_, lc) => lc / typical is < 0.4 or > 1.8).Years, LbbText.OddSelection);
        findings.Note(pileUp ? LbbText.PileUpUsed : LbbText.PileUpIgnored);
        findings.Show(() => DrawEstimates(findings, priors));
        LengthFigures.ShowHistograms(findings, data, sample => Array.Find(years, year => year.Model.Year == sample.Year) is { } year
            ? new(year.Model.Lengths[1..], year.Posterior.Values(year.Model.Shares * (year.Model.FittedShare * Array.Find(samples, kept => kept.Year == sample.Year)!.Total / sample.Total)))
            : null);
    }

    private static void Publish(YearFit fit, Findings findings)
    {
        var (stock, model) = (fit.Model, fit.Model.Model);
        findings.Add(Quantities.Depletion, fit.Depletion, year: stock.Year);
        (Quantity Quantity, Expr Value)[] rows =
        [
            (Quantities.FOverM, stock.FOverK / stock.MOverK), (Linf, stock.Linf), (Quantities.Selectivity50, stock.Lc), (Quantities.Selectivity95, stock.Selection.At95),
            (MOverK, stock.MOverK), (FOverK, stock.FOverK), (ZOverK, stock.MOverK + stock.FOverK),
        ];
        Array.ForEach(rows, row => model.Report(row.Quantity, row.Value, year: stock.Year));
        model.Publish(fit.Posterior, findings);
    }

    // Empties the other classes, and skips a year that is left with too few.
    private LengthSample[] Keep(LengthSample[] years, Func<double, bool> wanted)
    {
        var kept = years.Select(sample => new LengthSample(sample.Year, [.. sample.Counts.Zip(data.Middles, (count, length) => wanted(length) ? count : 0)]))
            .ToLookup(sample => sample.Occupied.Length >= LengthData.LeastClasses);
        data.WarnOf(kept[false], LengthText.SparseYears);
        return [.. kept[true]];
    }

    private YearFit? FitYear(LengthSample sample, LbbPriors pooled)
    {
        var model = new LbbModel(inputs, data.Middles, sample, pooled, mortality, pileUp);
        try
        {
            var posterior = model.Sample(draws, inputs.Workers.Cancellation);
            double[][] values = posterior.DrawsOf(model.Parameters);
            var biomass = new ExploitedBiomass(model.Lengths, data.Classes.Width);
            double[] depletion = [.. values[0].Select((linf, draw) => biomass.Depletion(linf, values[1][draw], values[2][draw], values[3][draw], values[4][draw]))];
            return new(model, posterior, new(depletion), Sample.Median(values[2]));
        }
        catch (AnalysisFailedException)
        {
            return null;
        }
    }

    private Figure DrawEstimates(Findings findings, LbbPriors pooled)
    {
        var selection = findings.Estimates(Quantities.Selectivity50);
        var means = selection with { Values = [.. selection.Years.Zip(selection.Values, (year, lc) => data.MeanLength(Array.Find(samples, sample => sample.Year == year)!, length => length >= lc).Mean)] };
        return new(
            "estimates",
            LbbText.EstimatesTitle,
            LbbText.EstimatesCaption,
            LengthFigures.Zoned(findings, Quantities.Depletion).With(new Level(findings.Find(BMsyOverB0)!.Estimate) { Ink = Ink.Blue, Stroke = Stroke.Dashed, Label = QuantityText.BMsy }),
            LengthFigures.Rate(findings, Quantities.FOverM),
            new Panel(Axis.Years, Charts.LengthAxis(findings.Units)).With(
            [
                .. Charts.Path(findings.Yearly(Quantities.Selectivity50), Ink.Blue, IcesText.Lc),
                .. Charts.Path(means, Ink.Red, IcesText.LMean),
                new Level(findings.Find(OptimalFirstCapture)!.Estimate) { Ink = Ink.Blue, Label = LbbText.OptimalLc },
                new Level(findings.Find(OptimalLength)!.Estimate) { Ink = Ink.Red, Label = LengthText.Lopt },
            ]),
            new Panel(
                Charts.LengthAxis(findings.Units),
                new Axis(LbbText.PooledFrequency) { FromZero = true },
                new Dots(pooled.Lengths, pooled.Pooled) { Hollow = true, Ink = Ink.Muted },
                new Line(pooled.Lengths[pooled.Limb], pooled.FittedLimb) { Ink = Ink.Blue },
                new Level(pooled.Centre) { Upright = true, Ink = Ink.Blue, Label = IcesText.Lc },
                new Level(pooled.Linf) { Upright = true, Ink = Ink.Red, Label = LengthText.Linf }));
    }

    private sealed record YearFit(LbbModel Model, Posterior Posterior, Draws Depletion, double Alpha);
}
