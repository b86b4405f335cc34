using Weir.Inference;
using Weir.Population;
using Weir.Results;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.LengthBased;

/// <summary>The length-based spawning potential ratio (Hordyk et al. 2016), fitted to each year alone.</summary>
internal sealed class LbSpr : IAnalysis
{
    private const string Smoothed = "smoothed", LogAt50 = "selectivity_50", LogSpread = "selectivity_95", LogRate = "f_over_m";
    private const double Floor = 1e-6;
    private static readonly Option<double> FecundityKey = new("fecundity_exponent", Kinds.Number(new(0, 20)), LbSprText.FecundityHelp) { Default = 3 };
    private static readonly Option<string> SelectivityAtKey = new("selectivity_at", Kinds.Choice("middle", "edge"), LbSprText.SelectivityAtHelp) { Default = "middle" };
    private static readonly Quantity[] Estimated = [Quantities.Spr, Quantities.FOverM, Quantities.Selectivity50, Quantities.Selectivity95];

    private readonly Inputs inputs;
    private readonly LengthData data;
    private readonly GrowthGroups groups;
    private readonly Ogive maturity;
    private readonly double linf;

    // How far below a class's middle the fit takes its selectivity; SPR goes twice as far.
    private readonly double offset;

    private LbSpr(Inputs inputs, LengthData data)
    {
        var biology = data.Biology;
        (this.inputs, this.data, linf) = (inputs, data, biology.Number(Biology.Linf));
        double at50 = biology.Number(Biology.LengthMaturity50), at95 = biology.Number(Biology.LengthMaturity95), cv = biology.Number(Biology.LengthCv, 0.1);
        biology.RequireBelow(Biology.LengthMaturity50, at50, Biology.LengthMaturity95, at95);
        biology.RequireBelow(Biology.LengthMaturity50, at50, Biology.Linf, linf);
        if (cv is < 0 or > 0.5)
        {
            throw biology.Refusal(Biology.LengthCv, LbSprText.CvOutside);
        }

        if (data.Samples.All(sample => data.Middles[sample.Occupied[0]] >= linf * (1 + (2 * cv))))
        {
            throw biology.Refusal(Biology.Linf, LbSprText.AllBeyond(linf));
        }

        maturity = Ogive.Through(at50, at95);
        groups = new(data.Classes, linf, cv, data.MortalityOverGrowth.Value, maturity, inputs.Options.Get(FecundityKey));
        if (inputs.Options.Get(SelectivityAtKey) == "edge")
        {
            offset = data.Classes.Width / 2;
            inputs.Warn(LbSprText.EdgeBias);
        }
    }

    public static Method Declaration { get; } = new("lb-spr", inputs => LengthData.Prepare(inputs, data => new LbSpr(inputs, data)))
    {
        Title = LbSprText.Title,
        Summary = LbSprText.Summary,
        Assumptions = [LengthText.SampleAssumption, LengthText.SelectionAssumption, LengthText.EquilibriumAssumption],
        Limits = [LengthText.DomeLimit, LengthText.LagLimit],
        Citation = "Hordyk, Ono, Prince and Walters 2016, Can. J. Fish. Aquat. Sci. 73: 1787-1799.",
        RequiredTables = [Tables.Lengths],
        RequiredBiology = [Biology.Linf, Biology.LengthMaturity50, Biology.LengthMaturity95],
        OptionalBiology = [Biology.MOverK, Biology.NaturalMortality, Biology.K, Biology.LengthCv],
        Options = [FecundityKey, SelectivityAtKey, .. LengthData.Options],
        Quantities = [.. Estimated, Quantities.Nll],
        Abilities = Abilities.Status | Abilities.SelfTest,
    };

    public void Run(Findings findings)
    {
        var all = inputs.Workers.Map(data.Samples.Length, index => FitYear(data.Samples[index]));
        var years = Array.FindAll(all, year => year.Fit.Convergence is Convergence.Converged or Convergence.FlatOrSaddle);
        if (years.Length == 0)
        {
            StockModel.Require(all[^1].Fit, LbSprText.Remedy);
        }

        foreach (var year in years)
        {
            year.Model.Publish(year.Fit, findings);
            findings.Add(Quantities.Nll, year.Fit.Objective, year: year.Year);
        }

        foreach (var quantity in Estimated)
        {
            var series = findings.Estimates(quantity);
            findings.AddYearly(quantity, series.Years, RandomWalkSmoother.Smooth(series), Smoothed);
        }

        findings.LabelGroup(Smoothed, LbSprText.Smoothed);
        findings.Converged = years[^1].Fit.Convergence == Convergence.Converged;
        findings.Frameworks.Add(new() { Measure = Quantities.Spr, Rate = Quantities.FOverM, Limit = 0.2, Upper = 0.4, Removal = 1, CatchAt = null });
        findings.Warn(LbSprText.NarrowIntervals);
        data.WarnOf(all.Except(years).Select(year => year.Year), LbSprText.NotConverged);
        data.WarnOf(years.Where(year => !year.Fit.HasErrors).Select(year => year.Year), LbSprText.Singular);
        data.WarnOf(years.Where(year => year.Fit.AtBounds.Length > 0).Select(year => year.Year), LbSprText.AtBounds);
        data.WarnOf(findings.Estimates(Quantities.FOverM).Where((_, rate) => rate > 5).Years, LbSprText.HighRate);
        data.WarnOf(findings.Estimates(Quantities.Selectivity50).Where((_, length) => length > 0.85 * linf).Years, LbSprText.LateSelection);
        findings.Show(() => DrawEstimates(findings));
        LengthFigures.ShowHistograms(findings, data, sample => Array.Find(years, year => year.Year == sample.Year) is { } year ? LengthFigures.Fitted(data, groups.Classes, year.Fit.Values(year.Shares)) : null);
    }

    private YearFit FitYear(LengthSample sample)
    {
        var model = new StockModel(inputs) { Name = $"{sample.Year}" };
        var observed = model.Data(model.Name, data.Classes.Spread(sample.Counts, groups.Classes));
        var counts = new LengthSample(sample.Year, observed.Values);
        Expr Positive(string name, double least, double most) => Exp(model.Free(name, [0], Math.Log(least), Math.Log(most)));
        Expr at50 = Positive(LogAt50, 1e-3 * linf, linf), spread = Positive(LogSpread, 1e-3 * data.Classes.Width, 10 * linf), rate = Positive(LogRate, 1e-4, 1e3);
        Expr Selectivity(double below) => new Ogive(at50, Ogive.Log19 / spread).At((Expr)groups.Classes.Middles - below);

        var shares = groups.CatchShares(rate * Selectivity(offset), Selectivity(0));
        Expr caught = Gather(counts.Counts, counts.Occupied);
        model.Penalize(caught * (Log((caught / counts.Total) + Floor) - Log(Gather(shares, counts.Occupied) + Floor)));
        model.Describe(observed, Distribution.Multinomial(shares));
        model.Report(Quantities.Spr, groups.Spr(rate * Selectivity(2 * offset)), year: sample.Year, scale: Scale.Logit);
        model.Report(Quantities.FOverM, rate, year: sample.Year);
        model.Report(Quantities.Selectivity50, at50, year: sample.Year);
        model.Report(Quantities.Selectivity95, at50 + spread, year: sample.Year);

        // The gradient grows with the sample, and so does its rounding.
        double mode = Math.Clamp(groups.Classes.Middles[counts.Mode], data.Classes.Width, 0.95 * linf);
        LikelihoodFit From(double length, double width, double fishing) => model.Maximize(new FitOptions
        {
            Values = new Dictionary<string, double[]> { [LogAt50] = [Math.Log(length)], [LogSpread] = [Math.Log(width)], [LogRate] = [Math.Log(fishing)] },
            Tolerance = Math.Max(1e-3, 1e-7 * counts.Total),
            MaxStep = 1,
            Restarts = 1,
        });
        LikelihoodFit first = From(mode, 0.2 * mode, 0.5), second = From(0.8 * mode, 0.1 * mode, 3);
        double Score(LikelihoodFit fit) => fit.Objective + (fit.Convergence == Convergence.Converged ? 0 : 1e-4);
        return new(sample.Year, model, Score(first) <= Score(second) + 1e-8 ? first : second, shares);
    }

    private Figure DrawEstimates(Findings findings)
    {
        IEnumerable<Mark> Smooth(Quantity quantity) => Charts.Path(findings.Estimates(quantity, Smoothed), Ink.Blue, LbSprText.Smoothed);
        Finding[] at50 = findings.Yearly(Quantities.Selectivity50), at95 = findings.Yearly(Quantities.Selectivity95);
        var curves = at50.Zip(at95, (half, most) => LengthFigures.Curve(Ogive.Through(half.Estimate, most.Estimate), linf)).ToArray();
        return new(
            "estimates",
            LbSprText.EstimatesTitle,
            LbSprText.EstimatesCaption,
            LengthFigures.Zoned(findings, Quantities.Spr).With(Smooth(Quantities.Spr)),
            LengthFigures.Rate(findings, Quantities.FOverM).With(Smooth(Quantities.FOverM)),
            new Panel(Axis.Years, Charts.LengthAxis(findings.Units)).With(
            [
                .. Charts.Path(at50, Ink.Main, LbSprText.S50), .. Charts.Path(at95, Ink.Main, LbSprText.S95),
                .. Charts.Path(findings.Estimates(Quantities.Selectivity50, Smoothed), Ink.Blue), .. Charts.Path(findings.Estimates(Quantities.Selectivity95, Smoothed), Ink.Blue),
            ]),
            LengthFigures.Selectivity(findings.Units, linf, maturity, [.. curves[..^1].Select(curve => curve with { Ink = Ink.Muted, Thin = true }), curves[^1] with { Label = LbSprText.SelectivityIn(at50[^1].Year!.Value) }]));
    }

    private sealed record YearFit(int Year, StockModel Model, LikelihoodFit Fit, Expr Shares);
}
