using Weir.Inference;
using Weir.Methods.SurplusProduction;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.CatchOnly;

/// <summary>The half of <c>cmsy</c> that needs an index: samples its model, and reports it.</summary>
internal sealed class Bsm(Inputs inputs, CmsySettings settings, Series index, Parameter catchability)
{
    public static readonly Option<Parameter> CatchabilityKey = new("q", CatchOnlyKeys.Positive, CmsyText.CatchabilityHelp) { DefaultRule = CmsyText.CatchabilityDefault };

    private const int LeastYears = 5;

    /// <summary>Null if the analysis has no index that is long enough.</summary>
    public static Bsm? Read(Inputs inputs, CmsySettings settings)
    {
        var options = inputs.Options;
        Series[] indices = inputs.Has(Tables.Index) || inputs.From.Count > 0 || options.Has(AnalysisKeys.Series) ? ProductionInputs.UsableIndices(inputs, settings.Catches.Span) : [];
        if (!indices.Any(series => series.Yearly().Count >= LeastYears))
        {
            if (options.FindValue(AnalysisKeys.SelfTest) > 0 || inputs.Refit?.Full.Fits.Count > 0)
            {
                throw options.Refusal(AnalysisKeys.SelfTest, inputs.Refit is null ? CmsyText.NoSelfTest : CmsyText.PeelTooShort(LeastYears));
            }

            if (indices.Length > 0)
            {
                inputs.Warn(CmsyText.IndexTooShort(LeastYears));
            }

            return null;
        }

        var index = indices is [var only] ? only.Yearly() : throw options.Refusal(AnalysisKeys.Series, CmsyText.OneSeries(indices.Select(series => series.Key), indices[0].Key));
        if (index.Count < indices[0].Count)
        {
            inputs.Warn(JabbaText.Averaged(index.Key));
        }

        if (index.LogSe.Any(double.IsFinite))
        {
            inputs.Note(CmsyText.ErrorsNotUsed);
        }

        return settings.Initial.Low > 0
            ? new(inputs, settings, index, options.Get(CatchabilityKey, () => DefaultCatchability(inputs, settings, index)))
            : throw options.Refusal(CmsySettings.InitialKey, CmsyText.NeedsRange(CmsySettings.InitialKey.Name));
    }

    public void Run(Findings findings)
    {
        var model = new StockModel(inputs);
        var stock = new BsmModel(model, settings, index, catchability);
        var catches = settings.Catches;
        Expr depletion = Expr.Exp(stock.LogDepletion), biomass = stock.Capacity * depletion, rate = catches.Values / biomass;
        var watched = Expr.Concat(stock.Rate, stock.Capacity, stock.Catchability, stock.ProcessError, stock.ObservationError, depletion[0], depletion[^1]);
        var options = new SamplerOptions(Math.Clamp(settings.Pairs, 400, Sieve.MostHeld(catches.Count))) { Dense = catches.Count <= 250, Warmup = 400, Jitter = 0.05, Acceptance = 0.9 };
        var posterior = model.SampleWithCare(options, watched);
        foreach (var (quantity, value) in new[]
        {
            (Quantities.R, stock.Rate), (Quantities.B0, stock.Capacity), (Quantities.Msy, stock.Rate * stock.Capacity / 4), (Quantities.BMsy, stock.Capacity / 2),
            (Quantities.FMsy, stock.Rate / 2), (Quantities.UMsy, stock.Rate / 2), (Quantities.SigmaProcess, stock.ProcessError),
        })
        {
            model.Report(quantity, value);
        }

        model.Report(ProductionInputs.Catchability, stock.Catchability, index.Name);
        model.Report(Quantities.SigmaObs, stock.ObservationError, index.Name);
        foreach (var (quantity, values) in new[]
        {
            (Quantities.Biomass, biomass), (Quantities.Depletion, depletion), (Quantities.BOverBMsy, 2 * depletion), (Quantities.U, rate), (Quantities.FOverFMsy, 2 * rate / stock.Rate),
        })
        {
            model.ReportYearly(quantity, catches.Years, values);
        }

        model.Publish(posterior, findings);
        FitChecks.AddMixing(findings, (posterior, watched));
        findings.Basis = Basis.Fitted;

        double[] DrawsOf(Quantity quantity, int? year = null) => ((Draws)findings.Find(quantity, "", year)!.Value).Values;
        double[] growth = DrawsOf(Quantities.R), sigma = DrawsOf(Quantities.SigmaProcess);
        double Step(int draw, double last, double delayed, double taken, RandomStream random) =>
            Math.Max(CmsyPass.Floor, CmsyPass.Next(new(last), new(growth[draw]), new(taken))[0]) * Math.Exp(sigma[draw] * random.NextNormal());
        new StockPaths(catches, DrawsOf(Quantities.B0), DrawsOf(Quantities.UMsy), [.. catches.Years.Select(year => DrawsOf(Quantities.Depletion, year))], Step).Lead(findings, inputs.Random);
        if (inputs.Refit is null)
        {
            Diagnose(findings, posterior, stock, stock.Catchability * biomass);
        }
    }

    // q = index/biomass, with the recent biomass put at the recent catch over a harvest rate between r/2 and r.
    private static Prior DefaultCatchability(Inputs inputs, CmsySettings settings, Series index)
    {
        var rate = settings.Rate;
        int recent = Math.Min(settings.Smoothed.Length, (rate.Min + rate.Max) / 2 < 0.5 ? 11 : 6), from = settings.Catches.Span.Last - recent + 1;
        double ratio = index.Where((year, _) => year >= from).Values.DefaultIfEmpty(double.NaN).Average() / settings.Smoothed[^recent..].Average() * (settings.Final.Middle >= 0.5 ? 0.5 : 1);
        double low = 0.5 * Math.Sqrt(rate.Min * rate.Max) * ratio, high = rate.Max * ratio;
        return double.IsFinite(ratio) ? Prior.LogNormal(Math.Sqrt(low * high), Math.Log(high / low) / 8) : throw inputs.Refusal(CmsyText.NoRecentIndex(from, settings.Catches.Span.Last));
    }

    private void Diagnose(Findings findings, Posterior posterior, BsmModel stock, Expr expected)
    {
        var fitted = new Findings(findings.Id, findings.Method, findings.Units);
        fitted.AddYearly(Quantities.Index, settings.Catches.Years, posterior.Estimate(expected).Select(value => (Uncertain)value.Summary));
        double[] residuals = [.. index.Years.Zip(index.Values, (year, value) => Math.Log(value / fitted.Find(Quantities.Index, "", year)!.Estimate))];
        findings.AddYearly(Quantities.Residual, index.Years, residuals, index.Name);
        if (!inputs.Options.Has(CatchabilityKey))
        {
            findings.Note(CmsyText.CatchabilityIsNarrow);
        }

        Uncertain Result(Quantity quantity, string group = "") => findings.Find(quantity, group)!.Value;
        findings.Show(() => new Figure(
            "fit",
            CmsyText.FitTitle,
            CmsyText.FitCaption,
            Charts.Yearly(fitted, Quantities.Index).With(new Dots(index.Times, index.Values) { Ink = Ink.Blue }),
            Charts.Residuals(index.Times, residuals)));
        findings.Show(() => DistributionCharts.Priors(
            findings.Units,
            (Quantities.R, stock.RatePrior, Result(Quantities.R)),
            (Quantities.B0, stock.CapacityPrior, Result(Quantities.B0)),
            (CatchOnlyKeys.Initial, stock.InitialPrior, posterior.Estimate(stock.Initial)[0]),
            (Quantities.Q, catchability, Result(Quantities.Q, index.Name))));
        findings.Show(() => FitChecks.Traces(findings.Units, new[] { Quantities.R, Quantities.B0, Quantities.SigmaProcess }.Select(quantity => (quantity, Result(quantity)))));
    }
}
