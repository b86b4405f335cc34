using Weir.Advice;
using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Assessment;

/// <summary>Simulates data sets from the fitted model's own statements, refits each, and measures how well the truth comes back.</summary>
internal static class SelfTest
{
    private const double LeastCoverage = 0.8;

    private static readonly Quantity[] Yearly =
    [
        Quantities.Biomass, Quantities.Ssb, Quantities.Recruits, Quantities.F, Quantities.U, Quantities.Z, Quantities.BOverBMsy, Quantities.FOverFMsy, Quantities.Depletion, Quantities.Spr,
    ];

    public static void Run(AnalysisRun run, Findings full, Settings settings)
    {
        if (settings.FindValue(AnalysisKeys.SelfTest) is not (> 0 and var count))
        {
            return;
        }

        var models = SourcesOf(full).ToArray();
        if (models.Length == 0)
        {
            throw settings.Refusal(AnalysisKeys.SelfTest, SelfTestText.NothingToSimulate(full.Id));
        }

        Finding[] watched = Watched(full, [.. models.SelectMany(model => model.Rows)]);
        var trials = run.Workers.Map(count, number =>
        {
            var (random, truth, data) = (run.Random.Fork("self-test").Fork(number), new Findings(full.Id, full.Method, full.Units), new Dictionary<string, double[]>());
            foreach (var (simulate, rows) in models)
            {
                var simulation = simulate(random);
                simulation.Data.ToList().ForEach(observed => data[observed.Key] = observed.Value);
                rows.Zip(simulation.Truth).ToList().ForEach(row => truth.Add(row.First.Quantity, row.Second, row.First.Group, row.First.Year));
            }

            var (refit, failure) = run.TryRefit(new(full, $"self-test {number}") { Simulated = data });
            return refit is null || refit.Converged == false ? new Trial([], [], [], failure ?? SelfTestText.ChecksFailed) : Compare(full, watched, truth, refit);
        });
        Report(full, watched, trials);
    }

    // Each way to simulate, with the rows whose truth it gives.
    private static IEnumerable<(Func<RandomStream, Simulation> Simulate, (Quantity Quantity, string Group, int? Year)[] Rows)> SourcesOf(Findings full)
    {
        foreach (var fit in full.Fits.GroupBy(published => published.Fit).Where(fit => fit.Key.Model.Observed.Count > 0))
        {
            yield return (new Simulator(fit.Key, Expr.Concat(fit.Select(published => published.Values))).Next, [.. fit.SelectMany(published => published.Rows)]);
        }

        if (full.Resampler is { } resampler)
        {
            Finding[] rows = [.. full.Rows.Where(row => resampler.Quantities.Any(quantity => quantity.Name == row.Quantity.Name))];
            yield return (random => new(resampler.Draw(random), [.. rows.Select(row => row.Estimate)]), [.. rows.Select(row => (row.Quantity, row.Group, row.Year))]);
        }
    }

    // The estimated results without years, the reference points, and the yearly stock and rate.
    private static Finding[] Watched(Findings full, (Quantity Quantity, string Group, int? Year)[] modelled)
    {
        var judged = full.Judgements.SelectMany(judgement => new[] { judgement.Framework.Measure, judgement.Framework.Rate }).OfType<Quantity>();
        HashSet<string> yearly = [.. Yearly.Concat(judged).Select(quantity => quantity.Name)];
        bool hasStock = modelled.Any(row => yearly.Contains(row.Quantity.Name));
        var rows = modelled.Where(row => row.Year is null ? row.Quantity.Name != Quantities.Nll.Name : yearly.Contains(row.Quantity.Name) || (!hasStock && row.Quantity.Name != Quantities.Residual.Name))
            .Select(row => full.Find(row.Quantity, row.Group, row.Year));
        var points = full.Judgements.SelectMany(judgement => new[] { Quantities.Limit, Quantities.Upper, Quantities.Removal }.Select(point => full.Find(point, judgement.Framework.PointsGroup)));
        return [.. rows.Concat(points).OfType<Finding>().Where(row => row.Summary.StandardError > 0).Distinct()];
    }

    private static Trial Compare(Findings full, Finding[] watched, Findings truth, Findings refit)
    {
        var zones = new List<bool>();
        foreach (var (framework, last) in full.Judgements.Select(judgement => (judgement.Framework, judgement.Latest)))
        {
            if (InputException.Collect([], () => Precaution.Evaluate(framework, truth)) is not { } points)
            {
                continue;
            }

            new[] { (Quantities.Limit, points.Limit), (Quantities.Upper, points.Upper), (Quantities.Removal, points.Removal) }
                .Where(point => point.Item2 is not null && truth.Find(point.Item1, framework.PointsGroup) is null).ToList()
                .ForEach(point => truth.Add(point.Item1, point.Item2!, framework.PointsGroup));
            var stock = framework.Measure is { } measure ? truth.Find(measure, framework.Group, last?.Year) : null;
            if (Precaution.Classify(stock?.Value, null, points).Zone is var zone and not Zone.Unknown)
            {
                zones.Add(refit.Judgements.Any(judgement => judgement.Statuses.Any(status => status.Group == framework.Group && status.Year == last!.Year && status.Zone == zone)));
            }
        }

        var pairs = watched.Select(row => (True: truth.Find(row.Quantity, row.Group, row.Year)?.Estimate ?? double.NaN, Found: refit.Find(row.Quantity, row.Group, row.Year)?.Summary ?? new(double.NaN))).ToArray();
        return new(
            [.. pairs.Select(pair => (pair.Found.Estimate - pair.True) / Math.Abs(pair.True))],
            [.. pairs.Select(pair => double.IsNaN(pair.True) ? (bool?)null : pair.Found.Lower <= pair.True && pair.True <= pair.Found.Upper)],
            [.. zones]);
    }

    private static void Report(Findings full, Finding[] watched, Trial[] trials)
    {
        Trial[] sound = [.. trials.Where(trial => trial.Failure is null)];
        full.Add(Quantities.SelfTestConverged, (double)sound.Length / trials.Length);
        if (sound.Length < trials.Length)
        {
            var commonest = trials.Select(trial => trial.Failure).OfType<Phrase>().GroupBy(reason => reason.English[..Math.Min(25, reason.English.Length)]).MaxBy(same => same.Count())!.First();
            full.Remark(new(sound.Length < 0.9 * trials.Length ? Severity.Warning : Severity.Note, SelfTestText.Failures(trials.Length - sound.Length, trials.Length, commonest)));
        }

        Recovery? Measure(IEnumerable<int> positions, Quantity quantity, int? year)
        {
            double[] errors = [.. sound.SelectMany(trial => positions.Select(position => trial.Errors[position])).Where(double.IsFinite)];
            bool[] covered = [.. sound.SelectMany(trial => positions.Select(position => trial.Covered[position])).OfType<bool>()];
            return errors.Length == 0 ? null : new(quantity, year, Sample.Quantiles(errors, 0.025, 0.25, 0.5, 0.75, 0.975), covered.Average(held => held ? 1.0 : 0));
        }

        // A quantity's groups and years are pooled; a yearly one also has a row for each year.
        Recovery[] recoveries =
        [
            .. Enumerable.Range(0, watched.Length).GroupBy(position => watched[position].Quantity.Name)
                .SelectMany(rows => rows.Where(position => watched[position].Year is not null).GroupBy(position => watched[position].Year)
                    .Select(year => Measure(year, watched[rows.First()].Quantity, year.Key)).Prepend(Measure(rows, watched[rows.First()].Quantity, null)))
                .OfType<Recovery>(),
        ];
        foreach (var recovery in recoveries)
        {
            full.Add(Quantities.SelfTestBias, recovery.Bias, recovery.Quantity.Name, recovery.Year);
            full.Add(Quantities.SelfTestCoverage, recovery.Coverage, recovery.Quantity.Name, recovery.Year);
            full.LabelGroup(recovery.Quantity.Name, recovery.Quantity.Label);
        }

        if (recoveries.Where(recovery => recovery is { Year: null, Coverage: < LeastCoverage }).ToArray() is [_, ..] poor)
        {
            full.Alert(SelfTestText.PoorCoverage(poor.Select(recovery => SelfTestText.Covered(recovery.Quantity.Label, recovery.Coverage))));
        }

        if (sound.SelectMany(trial => trial.ZonesRight).ToArray() is [_, ..] zones)
        {
            full.Add(Quantities.SelfTestZone, zones.Average(right => right ? 1.0 : 0));
            full.Note(SelfTestText.ZoneRight(full.Find(Quantities.SelfTestZone)!.Estimate));
        }

        full.Show(() => SelfTestExhibits.Table(recoveries, sound.Length, trials.Length));
        full.Show(() => SelfTestExhibits.Errors(recoveries));
    }

    private sealed record Trial(double[] Errors, bool?[] Covered, bool[] ZonesRight, Phrase? Failure = null);
}

/// <summary>How a quantity came back: five quantiles of its relative error, and the share of intervals that held the truth.</summary>
internal sealed record Recovery(Quantity Quantity, int? Year, double[] Errors, double Coverage)
{
    public double Bias => Errors[2];
}
