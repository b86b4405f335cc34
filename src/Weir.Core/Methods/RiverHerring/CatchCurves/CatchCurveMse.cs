using Weir.Inference;
using Weir.Population;
using Weir.Results;

namespace Weir.Methods.RiverHerring;

/// <summary>Simulation tests of the catch curve, as an estimator and as the basis of management (Gibson and Breau 2024, figures 22 and 23).</summary>
internal sealed class CatchCurveMse(Inputs inputs) : IAnalysis
{
    public static readonly Quantity EstimatedShare = new("u_estimated", MseText.EstimatedShare);
    public static readonly Quantity FullyExploited = new("p_fully_exploited", MseText.FullyExploited);
    private const int Block = 50;
    private const double MostRate = 3;
    private static readonly Quantity TrueZ = new("z_true", MseText.TrueZ, Unit.PerYear);
    private static readonly Quantity Failed = new("failed_fraction", MseText.Failed);

    private readonly MseSettings settings = new(inputs);

    public static Method Declaration { get; } = new("catch-curve-mse", inputs => new CatchCurveMse(inputs))
    {
        Title = MseText.Title,
        Summary = MseText.Summary,
        Assumptions = [HerringText.RunAssumption, MseText.Assumption],
        Limits = [MseText.Limit],
        Citation = HerringBiology.Citation + ".",
        Options = MseSettings.Options,
        TakesFrom = [SpawnerProduction.Name],
        Quantities = [Quantities.Z, TrueZ, Failed, Quantities.U, EstimatedShare, Quantities.Ssb, Quantities.Catch, FullyExploited],
        Basis = Basis.Simulated,
    };

    public void Run(Findings findings)
    {
        if (settings.Test == MseTest.Estimator)
        {
            TestEstimator(findings);
        }
        else
        {
            TestManagement(findings);
        }
    }

    private void EachRun(Action<int, SimulatedRiver, RandomStream> simulate) => inputs.Workers.MapBlocks(settings.Runs, Block, inputs.Random, (random, first, length) =>
    {
        for (int run = first; run < first + length; run++)
        {
            simulate(run, settings.NewRiver(), random);
        }

        return length;
    });

    private void TestEstimator(Findings findings)
    {
        int?[] sizes = [null, .. settings.SampleSizes.Cast<int?>()];
        int assessed = settings.Horizon - settings.FirstAssessment + 1;
        var predictors = Enum.GetValues<Predictor>();
        double[][][] estimates = [.. predictors.Select(_ => sizes.Select(_ => new double[settings.Runs * assessed]).ToArray())];
        EachRun((run, river, random) =>
        {
            for (int year = 1; year <= settings.Horizon; year++)
            {
                double biomass = river.Arrive(random);
                for (int size = 0; size < sizes.Length && year >= settings.FirstAssessment; size++)
                {
                    double[] counts = sizes[size] is { } fish ? river.Sample(fish, random) : river.Run;
                    foreach (var predictor in predictors)
                    {
                        estimates[(int)predictor][size][(run * assessed) + year - settings.FirstAssessment] = river.Assess(counts, predictor);
                    }
                }

                river.Leave(settings.Realize(settings.StartShare, random), biomass);
            }
        });

        double trueZ = settings.Stock.Life.Mortality + SpawningRun.RateOf(settings.StartShare);
        findings.Add(TrueZ, trueZ);
        foreach (var predictor in predictors)
        {
            foreach (var (size, all) in sizes.Zip(estimates[(int)predictor]))
            {
                string group = $"{CatchCurve.NameOf(predictor)}-{(size is null ? "all" : size)}";
                findings.LabelGroup(group, Phrase.Join(", ", [MseFigures.LabelOf(predictor), MseText.Size(size)]));
                findings.Add(Quantities.Z, new Draws(Array.FindAll(all, double.IsFinite)).Summary, group);
                findings.Add(Failed, all.Count(double.IsPositiveInfinity) / (double)all.Length, group);
            }
        }

        findings.Show(() => MseFigures.Estimates(sizes, estimates, trueZ));
    }

    private void TestManagement(Findings findings)
    {
        var (predictor, assessEvery, manageEvery, step) = settings.ReadRule();
        var points = settings.Source.Judgements[0].Points;
        double removal = points.Removal!.Estimate, lower = points.RemovalLower!.Estimate, mortality = settings.Stock.Life.Mortality;
        int[] years = [.. Enumerable.Range(1, settings.Horizon)];
        bool IsAssessed(int year) => year >= settings.FirstAssessment && (year - settings.FirstAssessment) % assessEvery == 0;
        double[][] Yearly() => [.. years.Select(_ => new double[settings.Runs])];
        double[][] shares = Yearly(), estimated = Yearly(), spawners = Yearly(), catches = Yearly();
        EachRun((run, river, random) =>
        {
            double intended = settings.StartShare, sum = 0, count = 0;
            for (int t = 0; t < years.Length; t++)
            {
                double biomass = river.Arrive(random), share = settings.Realize(intended, random);
                (shares[t][run], spawners[t][run], catches[t][run]) = (share, (1 - share) * biomass, share * biomass);
                if (IsAssessed(years[t]))
                {
                    sum += estimated[t][run] = Math.Max(0, 1 - Math.Exp(mortality - river.Assess(river.Sample(settings.SampleSizes[0], random), predictor)));
                    count++;
                }

                river.Leave(share, biomass);
                if (count > 0 && (years[t] - settings.FirstAssessment + 1) % manageEvery == 0)
                {
                    double change = sum / count > removal ? -step : sum / count < lower ? step : 0;
                    intended = change == 0 ? intended : SpawningRun.ShareCaught(Math.Min(MostRate, SpawningRun.RateOf(intended) * (1 + change)));
                    (sum, count) = (0, 0);
                }
            }
        });

        foreach (var (quantity, values) in new[] { (Quantities.U, shares), (Quantities.Ssb, spawners), (Quantities.Catch, catches) })
        {
            findings.AddYearly(quantity, years, values.Select(year => new Draws(year)));
        }

        findings.AddYearly(EstimatedShare, years.Where(IsAssessed), years.Where(IsAssessed).Select(year => new Draws(estimated[year - 1])));
        findings.AddYearly(FullyExploited, years, shares.Select(year => year.Count(share => share >= lower && share <= removal) / (double)year.Length));
        findings.Frameworks.Add(MortalityStatus.Borrowing(new() { Measure = Quantities.Ssb, Rate = Quantities.U }, settings.Source, stockUnit: 1));
        findings.Show(() => MseFigures.Management(findings, settings.Stock, settings.FirstAssessment));
    }
}
