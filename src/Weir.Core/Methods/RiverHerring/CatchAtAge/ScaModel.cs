using Weir.Inference;
using static Weir.Inference.Expr;

namespace Weir.Methods.RiverHerring;

/// <summary>The dynamics and objective of the statistical catch at age and previous spawning (Gibson and Myers 2003).</summary>
internal sealed class ScaModel
{
    // A sub-cohort with under this share of the mean one's catch barely moves a sum of squares.
    private const double Small = 0.05;

    private readonly ScaSettings settings;
    private readonly CatchAtAgeData data;
    private readonly Observations[] ages;
    private readonly Observations landed;
    private readonly Expr logFirst, logNumbers;

    /// <param name="inputs">The analysis.</param>
    /// <param name="settings">Its data and options.</param>
    /// <param name="held">ln N of every sub-cohort, at which the small ones are held; null to estimate them.</param>
    public ScaModel(Inputs inputs, ScaSettings settings, double[]? held = null)
    {
        (this.settings, data, Model) = (settings, settings.Data, new(inputs) { PriorForm = PriorForm.OfValue, SkipsErrorsInRefits = true });
        ages = [.. data.Years.Select((year, t) => Model.Data($"ages {year}", data.Counts[t]))];
        landed = Model.Data("catch", data.Catch);
        Caught = [.. ages.Select((sample, t) => data.Raise(sample.Values, landed.Values[t]))];
        Cohorts = new(data.Cells, Caught);

        logFirst = Concat(Cohorts.Seen.Index().GroupBy(entry => entry.Item.FirstAge, entry => entry.Index).Select(age => FirstSpawners($"first spawners of age {age.Key}", [.. age], held)));
        var share = Shares();
        var mortality = Model.Estimated("natural_mortality", settings.Mortality, start: 0.5);
        InitialMortality = Model.Free("z_initial", [1], -3, 12);

        // ln N falls by z_initial for each spawning before the first year, and since then by each year's F + M.
        var cells = Cohorts.Cells;
        var survival = Concat(0, RunningSum(Log(1 - share[..^1]) - mortality));
        logNumbers = Gather(logFirst - Gather(survival, Cohorts.Seen.Select(cohort => cohort.Year)), cells.Select(live => live.SubCohort))
            + Gather(survival, cells.Select(live => live.Year))
            - (InitialMortality * cells.Select(live => (double)Math.Max(0, live.Cell.Spawnings - live.Year)).ToArray());
        Numbers = Exp(logNumbers);
        var run = ByYear(Numbers * cells.Select(live => data.Weights[live.Place]).ToArray());
        var firstSpawners = Scatter(Exp(logFirst), Cohorts.Seen.Select(cohort => (cohort.Year * data.FirstAges.Length) + cohort.FirstAge - data.FirstAges[0]), data.Years.Length * data.FirstAges.Length);
        Path = new(data, share, run, (1 - share) * run, firstSpawners, mortality);

        FitAges();
        FitLogs(landed, Log(share * run), [.. data.Years.Select((_, t) => settings.Likelihood == AgeLikelihood.Normal && data.IsSampled(t) ? 0 : settings.CatchWeight)]);
        Indices = [.. settings.Indices.Select(index => index.Predict(Model, Path))];
        foreach (var fitted in Indices)
        {
            FitLogs(Model.Data($"index {fitted.Index.Key}", fitted.Index.Series.Values), fitted.LogPredicted, settings.WeightsOf(fitted.Index));
        }
    }

    public StockModel Model { get; }

    public SubCohorts Cohorts { get; }

    /// <summary>Numbers caught, by year and cell.</summary>
    public double[][] Caught { get; }

    /// <summary>N in each live cell.</summary>
    public Expr Numbers { get; }

    public Expr InitialMortality { get; }

    public RunPath Path { get; }

    public IndexFit[] Indices { get; }

    public double[] LogFirstSpawners(LikelihoodFit fit) => fit.Values(logFirst);

    private Expr FirstSpawners(string name, int[] cohorts, double[]? held)
    {
        double small = held is null ? 0 : Small * Cohorts.Caught.Average();
        double[] start = [.. cohorts.Select(cohort => held?[cohort] ?? Math.Log(1.5 * Cohorts.Caught[cohort]))];
        int[] free = [.. Enumerable.Range(0, cohorts.Length).Where(position => Cohorts.Caught[cohorts[position]] >= small)];
        return held is null ? Model.Free(name, start)
            : free.Length == 0 ? start
            : start + Scatter(Model.Free($"large {name}", new double[free.Length]), free, cohorts.Length);
    }

    private Expr Shares()
    {
        bool estimatesLast = settings is { FinalShare: null, Indices.Length: > 0 };
        var free = Logistic(Model.Free("u", new double[data.Years.Length - (estimatesLast ? 0 : 1)], -9, 9));
        return estimatesLast ? free : Concat(free, settings.FinalShare ?? RunPath.RecentMean(free));
    }

    private Expr ByYear(Expr byCell) => Scatter(byCell, Cohorts.Cells.Select(live => live.Year), data.Years.Length);

    private void FitAges()
    {
        var cells = Cohorts.Cells;
        double[] totals = [.. ages.Select(sample => sample.Values.Sum())], sizes = [.. totals.Select(total => Math.Min(total, settings.SampleSize))];
        if (settings.Likelihood == AgeLikelihood.Multinomial)
        {
            // −Σ n ln(N / ΣN), with each year's n scaled down to the sample size.
            double[] counts = [.. cells.Select(live => totals[live.Year] > 0 ? ages[live.Year].Values[live.Place] * sizes[live.Year] / totals[live.Year] : 0)];
            Model.Penalize(settings.AgesWeight * (Dot(sizes, Log(ByYear(Numbers))) - Dot(counts, logNumbers)));
        }
        else
        {
            double[] sampled = [.. cells.Select(live => totals[live.Year] > 0 ? 1.0 : 0)], caught = [.. cells.Select(live => Caught[live.Year][live.Place])];
            var errors = caught - (sampled * Gather(Path.Share, cells.Select(live => live.Year)) * Numbers);
            Model.Penalize(settings.AgesWeight * sampled.Sum() / 2 * Log(Sum(Square(errors)) / sampled.Sum()));
        }

        int width = data.Cells.Length;
        var everyCell = Scatter(Numbers, cells.Select(live => (live.Year * width) + live.Place), ages.Length * width);
        foreach (var (t, sample) in ages.Index().Where(year => totals[year.Index] > 0))
        {
            Model.Describe(sample, Distribution.Multinomial(everyCell[(t * width)..((t + 1) * width)], sizes[t] * settings.AgesWeight));
        }
    }

    // Σ λ ln²(observed / predicted), where λ = 1/(2 SD²). A value with no weight is taken as exact.
    private void FitLogs(Observations observed, Expr logPredicted, double[] weights)
    {
        Model.Penalize(weights * Square(Log(observed.Values) - logPredicted));
        Model.Describe(observed, Distribution.NormalLogarithm(logPredicted, Array.ConvertAll(weights, weight => weight > 0 ? Math.Sqrt(0.5 / weight) : 0)));
    }
}
