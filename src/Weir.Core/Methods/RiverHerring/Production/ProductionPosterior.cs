using Weir.Inference;
using Weir.Population;
using Weir.Results;

namespace Weir.Methods.RiverHerring;

/// <summary>The posterior of the reference points, and the rate that maximises expected catch (Gibson and Myers 2004).</summary>
internal static class ProductionPosterior
{
    private const string Group = "posterior";
    private static readonly int[] Percentiles = [10, 25, 75, 90];

    public static void Add(Findings findings, SpawningRun life, SpawnerCurve[] curves, double[] sigmas, Phrase priors, Workers workers)
    {
        var points = ProductionPoints.OfCurve.Where(point => point.InPosterior).ToArray();
        double[][] values = [.. points.Select(_ => new double[curves.Length])];
        workers.MapBlocks(curves.Length, 4096, new(0), (_, first, length) =>
        {
            for (int draw = first; draw < first + length; draw++)
            {
                var stock = new RunEquilibrium(life, curves[draw]);
                for (int point = 0; point < points.Length; point++)
                {
                    values[point][draw] = points[point].Of(stock);
                }
            }

            return length;
        });

        Quantity[] quantities = [.. points.Select(point => point.Quantity), Quantities.SigmaRecruitment];
        foreach (var (quantity, draws) in quantities.Zip([.. values, sigmas]))
        {
            findings.Add(quantity, new Draws(draws), Group);
            findings.Add(quantity, Sample.Mean(draws), Group + "_mean");
            foreach (var (percentile, value) in Percentiles.Zip(Sample.Quantiles(draws, [.. Percentiles.Select(percent => percent / 100.0)])))
            {
                findings.Add(quantity, value, $"{Group}_{percentile}");
            }
        }

        findings.LabelGroup(Group, SpawnerProductionText.Posterior);
        findings.LabelGroup(Group + "_mean", SpawnerProductionText.PosteriorMean);
        Array.ForEach(Percentiles, percentile => findings.LabelGroup($"{Group}_{percentile}", SpawnerProductionText.PosteriorPercentile(percentile)));

        // The draws are independent, so each counts in full.
        findings.Add(Quantities.Ess, curves.Length);
        ProductionPoints.AddRates(findings, ProductionPoints.BestExpected, SpawningRun.RateOf(Roots.Peak(share => TotalCatch(life, curves, share), 0, 0.9999, width: 1e-7)));
        findings.Note(priors);
        findings.Show(() => Table(findings, quantities, priors));
    }

    private static double TotalCatch(SpawningRun life, SpawnerCurve[] curves, double share)
    {
        double perRecruit = life.SpawnersPerRecruit(SpawningRun.RateOf(share)), spawners = 0;
        foreach (var curve in curves)
        {
            spawners += Math.Max(0, curve.Equilibrium(perRecruit).Spawners);
        }

        return spawners * share / (1 - share);
    }

    private static Grid Table(Findings findings, Quantity[] quantities, Phrase priors)
    {
        string[] groups = [Group + "_mean", Group + "_10", Group + "_25", Group, Group + "_75", Group + "_90"];
        IReadOnlyList<Cell> Row(Quantity quantity) =>
            [Charts.AxisOf(quantity, findings.Units).Label, Cell.Of(findings.Find(quantity)!.Summary), .. groups.Select(group => (Cell)findings.Find(quantity, group)!.Estimate)];
        return new(
            SpawnerProductionText.PosteriorTitle,
            [Phrase.Empty, SpawnerProductionText.BestEstimate, SpawnerProductionText.Mean, .. Percentiles.Append(50).Order().Select(percent => Numerals.Of(percent / 100.0, "%"))],
            [.. quantities.Select(Row)])
        {
            Caption = SpawnerProductionText.Targets(findings.Find(ProductionPoints.BestExpected.U)!.Estimate, findings.Find(ProductionPoints.Msy90.U)!.Estimate).Then(priors),
            Replaces = quantities,
        };
    }
}
