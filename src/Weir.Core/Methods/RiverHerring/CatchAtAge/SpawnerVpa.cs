using Weir.Inference;
using Weir.Results;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.RiverHerring;

/// <summary>Virtual population analysis by age and previous spawning (Gibson and Breau 2024), whose one unknown is the last year's u.</summary>
internal sealed class SpawnerVpa : IPeelable
{
    public const string Name = "spawner-vpa";
    private const double LeastShare = 0.01;
    private const double MostShare = 0.99;
    private const int Steps = 98;
    private static readonly Quantity Correlation = new("index_correlation", VpaText.Correlation);

    private readonly Inputs inputs;
    private readonly CatchAtAgeData data;
    private readonly RunIndex[] indices;
    private readonly double mortality;
    private readonly double? finalShare;

    private SpawnerVpa(Inputs inputs)
    {
        (this.inputs, data) = (inputs, new(inputs, Name, leastYears: 4));
        if (data.Unsampled is [_, ..] unsampled)
        {
            throw inputs.Options.Refusal(AnalysisKeys.Years, VpaText.Unsampled(unsampled));
        }

        if (data.YearsWhere(t => !data.Cells.Where((cell, place) => cell.Age < data.Oldest && data.Counts[t][place] > 0).Any()) is [_, ..] allOld)
        {
            throw inputs.Refusal(VpaText.OnlyOldest(allOld));
        }

        (indices, mortality, finalShare) = (RunIndex.Read(inputs, data.Years), inputs.Biology.Number(Biology.NaturalMortality), inputs.Options.FindValue(RunPath.FinalShare));
        indices = [.. indices.Select(index => inputs.Refit?.Simulated?[index.Series.Name] is { } values ? index with { Series = index.Series with { Values = values } } : index)];
    }

    public static Method Declaration { get; } = new(Name, inputs => new SpawnerVpa(inputs))
    {
        Title = VpaText.Title,
        Summary = VpaText.Summary,
        Assumptions = [HerringText.RunAssumption, CatchAtAgeText.Assumption, VpaText.Assumption],
        Limits = [CatchAtAgeText.NoPoints],
        Citation = HerringBiology.Citation + ".",
        RequiredTables = [Tables.Ages, Tables.Weights],
        OptionalTables = [Tables.Catch, Tables.Index],
        RequiredBiology = [Biology.NaturalMortality],
        OptionalBiology = [Biology.JuvenileMortality, Biology.MaxAge],
        Options = [RunIndex.SpawnerSeries, RunIndex.Hyperstability, RunPath.FinalShare, CatchAtAgeData.FirstAgesKey],
        TakesFrom = ["cpue"],
        Quantities = [.. RunPath.Reported, Correlation],
        Abilities = Abilities.Series | Abilities.Status | Abilities.RemovalBand | Abilities.Retrospective | Abilities.SelfTest,
    };

    public IReadOnlyList<Quantity> Compared => [Quantities.Ssb, Quantities.U];

    public void Run(Findings findings)
    {
        var model = new StockModel(inputs);
        CatchAtAgeFigures.ShowHistory(findings);
        if (indices.Length == 0)
        {
            double? share = finalShare ?? Roots.First(Scan(path => RunPath.RecentMean(path.Share[..^1]) - path.Share[^1]), LeastShare, MostShare, Steps);
            Rebuild(share ?? throw new AnalysisFailedException(VpaText.NoSteadyShare)).Publish(model, null, [], findings);
            return;
        }

        var objective = Scan(path => Total(indices.Select(index => ProfiledCost(index, path))));
        double best = finalShare ?? Roots.Peak(share => -objective(share), LeastShare, MostShare, Steps);
        bool atEnd = finalShare is null && (best < LeastShare + 1e-6 || best > MostShare - 1e-6);
        var rebuilt = Rebuild(finalShare is not null || atEnd ? best : model.Free(RunPath.FinalShare.Name, [best], LeastShare, MostShare));
        IndexFit[] fitted = [.. indices.Select(index => index.Predict(model, rebuilt))];
        Array.ForEach(fitted, one => model.Penalize(Cost(Log(one.Index.Series.Values) - one.LogPredicted)));

        // q and h start at their least squares, so that the last u does not leave the scan's minimum for another.
        var fit = StockModel.Require(LikelihoodFit.Of(model, new() { Values = Starts(model, fitted), MaxStep = 0.2 }), VpaText.Remedy);
        rebuilt.Publish(model, fit, fitted, findings);
        findings.Add(Quantities.Nll, fit.Objective);
        Array.ForEach(fitted, one => findings.Add(Correlation, Sample.Correlation(fit.Values(one.LogStock), Log(one.Index.Series.Values).Values), one.Index.Series.Name));
        if (atEnd)
        {
            findings.Converged = false;
            findings.Alert(VpaText.AtEnd(best));
        }

        // The catch at age is taken as exact, so only the indices are simulated.
        var predictions = Array.ConvertAll(fitted, one => (one.Index.Series, Logs: fit.Values(one.LogPredicted)));
        findings.Resampler = new(random => predictions.ToDictionary(one => one.Series.Name, one => Simulate(one.Series, one.Logs, random)), Quantities.Ssb, Quantities.U, Quantities.Recruits);
        findings.Warn(VpaText.ErrorsLeaveOut);
        findings.Show(() => CatchAtAgeFigures.IndexAgainstStock(findings, fitted, fit));
        findings.Show(() => CatchAtAgeFigures.Tuning(findings, Charts.Curve(objective, LeastShare, MostShare, Steps + 1)));
    }

    private static double[] Simulate(Series index, double[] logPredicted, RandomStream random)
    {
        double deviation = Math.Sqrt(index.Values.Zip(logPredicted, (value, predicted) => Math.Pow(Math.Log(value) - predicted, 2)).Average());
        return Array.ConvertAll(logPredicted, predicted => Math.Exp(predicted + (deviation * random.NextNormal())));
    }

    // (n/2) ln RSS.
    private static Expr Cost(Expr residuals) => residuals.Length / 2.0 * Log(Sum(Square(residuals)));

    // The cost with q, and h unless it is fixed, at their least squares.
    private static Expr ProfiledCost(RunIndex index, RunPath path)
    {
        static Expr Centred(Expr values) => values - Mean(values);
        Expr stock = Centred(index.LogStock(path)), observed = Centred(Log(index.Series.Values));
        return Cost(observed - ((index.Power is null ? 1 : index.Power.Fixed ?? (Dot(stock, observed) / Dot(stock, stock))) * stock));
    }

    private static Dictionary<string, double[]> Starts(StockModel model, IndexFit[] fitted) => fitted
        .Where(one => !one.Power.IsConstant)
        .ToDictionary(one => one.Index.PowerName, one => new[] { new LineFit(model.ValuesAtStart(one.LogStock), Log(one.Index.Series.Values).Values).Slope });

    // Something of the stock, recorded once as a function of the last year's u.
    private Func<double, double> Scan(Func<RunPath, Expr> of) => Machine.Recorded(share => of(Rebuild(share)));

    private RunPath Rebuild(Expr lastShare)
    {
        var cells = data.Cells;
        int[] Places(Func<RunCell, bool> wanted) => [.. Enumerable.Range(0, cells.Length).Where(place => wanted(cells[place]))];
        int[] younger = Places(cell => cell.Age < data.Oldest), first = Places(cell => cell.Spawnings == 0);
        int count = data.Years.Length;
        Expr[] shares = new Expr[count], numbers = new Expr[count], spawners = new Expr[count];
        for (int t = count - 1; t >= 0; t--)
        {
            // A cell's escapement is next year's numbers in the cell after it, before a year of M. The oldest share the others' u.
            double[] caught = data.Raise(data.Counts[t], data.Catch[t]);
            double youngerCaught = younger.Sum(place => caught[place]);
            var returning = t == count - 1 ? 0 : Scatter(Gather(numbers[t + 1], younger.Select(place => place + 1)) * Math.Exp(mortality), younger, cells.Length);
            shares[t] = t == count - 1 ? lastShare : youngerCaught / (youngerCaught + Sum(returning));
            double[] unseenLater = [.. caught.Select((fish, place) => t == count - 1 || cells[place].Age == data.Oldest ? fish : 0)];
            var escaped = returning + (unseenLater * ((1 / shares[t]) - 1));
            (numbers[t], spawners[t]) = (escaped + caught, Dot(escaped, data.Weights));
        }

        return new(data, Concat(shares), Concat(numbers.Select(year => Dot(year, data.Weights))), Concat(spawners), Concat(numbers.Select(year => Gather(year, first))), mortality);
    }
}
