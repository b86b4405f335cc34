using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.Supporting;

/// <summary>A yearly index from catch and effort, standardised by generalised linear models (Maunder and Punt 2004).</summary>
internal sealed class Cpue : IAnalysis
{
    public static readonly Quantity Nominal = new("nominal_index", CpueText.Nominal);
    public static readonly Quantity Index = Quantities.Index with { Unit = Unit.None };
    public static readonly Quantity DeltaAic = new("delta_aic", CpueText.DeltaAic);
    public static readonly Quantity Parameters = new("parameters", CpueText.Parameters);
    public static readonly Quantity Theta = new("theta", CpueText.Theta);
    private static readonly Quantity LogError = new("index_log_se", CpueText.LogError);
    private static readonly Quantity Coefficient = new("coefficient", CpueText.Coefficient);
    private static readonly Quantity Positive = new("p_positive", CpueText.Positive);
    private static readonly Option<CpueDistribution[]> DistributionKey = new("distribution", Kinds.List(Kinds.Choice<CpueDistribution>(), 1), CpueText.DistributionHelp) { DefaultRule = CpueText.DistributionDefault };

    private readonly Inputs inputs;
    private readonly Logbook logbook;
    private readonly CpueDistribution[] distributions;
    private readonly CpueDesign[] models;

    private Cpue(Inputs inputs)
    {
        (this.inputs, logbook) = (inputs, new(inputs));
        int fractional = Array.FindIndex(logbook.Catch, caught => !double.IsInteger(caught));
        distributions = [.. inputs.Options.Get(DistributionKey, () => [fractional < 0 ? CpueDistribution.NegativeBinomial : CpueDistribution.DeltaLognormal]).Distinct()];
        if (distributions.Length > 1 && distributions.Contains(CpueDistribution.DeltaLognormal))
        {
            throw inputs.Options.Refusal(DistributionKey, CpueText.DeltaWithCounts);
        }

        if (fractional >= 0 && distributions is not [CpueDistribution.DeltaLognormal])
        {
            throw new Row(logbook.Table, fractional).Refusal(Columns.Catch, CpueText.NotACount(logbook.Catch[fractional]));
        }

        models = [.. logbook.Models.Select(formula => new CpueDesign(logbook, formula))];
    }

    public static Method Declaration { get; } = new("cpue", inputs => new Cpue(inputs))
    {
        Title = CpueText.Title,
        Summary = CpueText.Summary,
        Assumptions = [CpueText.Assumption],
        Limits = [CpueText.Limit],
        Citation = "Maunder and Punt 2004, Fish. Res. 70: 141; Lo, Jacobson and Squire 1992, Can. J. Fish. Aquat. Sci. 49: 2515.",
        RequiredTables = [Tables.Logbook],
        Options = [.. Logbook.Options, DistributionKey],
        Quantities = [Index, LogError, Nominal, Quantities.Aic, DeltaAic, Parameters, Theta, Coefficient, Positive, Quantities.SigmaObs],
        Abilities = Abilities.SelfTest,
    };

    public void Run(Findings findings)
    {
        var byModel = inputs.Workers.Map(models.Length, model => CpueFit.Of(logbook, models[model], distributions));
        var tried = distributions.SelectMany((distribution, position) => models.Zip(byModel, (model, own) => (Name: CpueFit.NameOf(distribution, model), Fit: own[position]))).ToArray();
        CpueFit[] fits = [.. tried.Select(one => one.Fit).OfType<CpueFit>()];
        var chosen = fits.Where(fit => fit.Model.Formula.HasYear).MinBy(fit => fit.Aic) ?? throw new AnalysisFailedException(CpueText.NoFit);
        if (new[] { chosen.Rate, chosen.Presence }.Any(part => part?.Means.CanCompare(logbook.Year) == false))
        {
            throw new AnalysisFailedException(CpueText.ConfoundedByZeros(chosen.Name));
        }

        if (tried.Where(one => one.Fit is null).Select(one => one.Name).ToArray() is [_, ..] failed)
        {
            findings.Warn(CpueText.LeftOut(failed));
        }

        AddIndex(findings, chosen);
        foreach (var fit in fits)
        {
            findings.Add(Quantities.Aic, fit.Aic, fit.Name);
            findings.Add(DeltaAic, fit.Aic - fits.Min(other => other.Aic), fit.Name);
            findings.Add(Parameters, fit.Parameters, fit.Name);
            findings.Add(Theta, fit.Theta, fit.Name);
        }

        foreach (var term in chosen.Model.Formula.Covariates)
        {
            double[] contrast = new double[chosen.Model.Matrix.Width];
            contrast[chosen.Model.ColumnOf(term)] = 1;
            var (slope, variance) = chosen.Rate.Estimate(contrast);
            if (chosen.Rate.Glm.Design.Unweighted.CanEstimate(contrast))
            {
                findings.Add(Coefficient, Linearized.Independent(slope, Math.Sqrt(variance), Scale.Natural), term.Written);
            }
            else
            {
                findings.Warn(CpueText.Aliased(term.Written));
            }
        }

        findings.Add(Quantities.SigmaObs, chosen.Presence is null ? double.NaN : Math.Sqrt(chosen.Rate.Scale));
        findings.Resampler = new(random => new() { [Columns.Catch.Name] = chosen.Simulate(logbook, random) }, Index, Coefficient);
        CpueChecks.Review(findings, logbook, fits, chosen);
        CpueFigures.Show(findings, logbook, fits, chosen);
    }

    private void AddIndex(Findings findings, CpueFit chosen)
    {
        var rowsByYear = Enumerable.Range(0, logbook.Catch.Length).ToLookup(row => logbook.Year.Levels[row]);
        var indexed = new List<(int Year, double Index, double LogSe)>();
        foreach (var (level, year) in logbook.Table.Years.Index())
        {
            var (share, shareVariance) = (1.0, 0.0);
            if (chosen.Presence is { } presence)
            {
                // A year that the first part could not fit, as when it has no zeros, keeps its observed share.
                int rows = rowsByYear[level].Count();
                double seen = rowsByYear[level].Count(row => logbook.Catch[row] > 0) / (double)rows;
                var (logit, variance) = presence.OfYear(level) ?? (Scale.Logit.Apply(seen), seen is 0 or 1 ? 0 : 1 / (rows * seen * (1 - seen)));
                (share, shareVariance) = (Scale.Logit.Invert(logit), variance);
                findings.Add(Positive, variance > 0 ? Linearized.Independent(share, share * (1 - share) * Math.Sqrt(variance), Scale.Logit) : (Uncertain)share, year: year);
            }

            if (chosen.Rate.OfYear(level) is var (logRate, rateVariance))
            {
                indexed.Add((year, share * Math.Exp(logRate), Math.Sqrt(rateVariance + (Math.Pow(1 - share, 2) * shareVariance))));
            }
        }

        double mean = indexed.Average(one => one.Index);
        var series = new Series(inputs.Id, [.. indexed.Select(one => one.Year)], [.. indexed.Select(one => one.Index / mean)]) { LogSe = [.. indexed.Select(one => one.LogSe)] };
        findings.AddYearly(Index, series.Years, series.Values.Zip(series.LogSe, Linearized.LogNormal));
        findings.AddYearly(LogError, series.Years, series.LogSe);
        double[] nominal = [.. logbook.Table.Years.Select((_, level) => rowsByYear[level].Sum(row => logbook.Catch[row]) / rowsByYear[level].Sum(row => logbook.Effort[row]))];
        findings.AddYearly(Nominal, logbook.Table.Years, nominal.Select(rate => rate / nominal.Average()));
        (findings.Handover, findings.LastYear) = (series, logbook.Table.Years[^1]);
    }
}
