using Weir.Inference;
using Weir.Population;
using Weir.Results;

namespace Weir.Methods.Salmon;

/// <summary>The warnings of a stock-recruit fit. Each names all the rivers that it concerns.</summary>
internal static class RecruitChecks
{
    private const double WorrisomeShare = 0.05, LeastContrast = 4, ExtremeHarvest = 0.95;

    /// <summary>The fitted rivers come first, and have <paramref name="priors"/> if each was fitted alone.</summary>
    public static void Warn(Findings findings, RiverDraws[] all, RiverPriors[] priors, bool independentErrors)
    {
        void Check(Func<RiverDraws, int, bool> doubtful, Phrase warning)
        {
            if (all.Where((river, position) => river.Data.Count > 0 && doubtful(river, position)).Select(river => river.Name).ToArray() is [_, ..] names)
            {
                findings.Warn(names is [""] ? warning.Capitalized() : RecruitText.Of(names, warning));
            }
        }

        static double ShareAbove(double[] draws, double level) => Draws.ShareAbove(new(draws), new([level]), orEqual: false);
        bool Correlated(RiverDraws river) => Sample.Autocorrelation(findings.Estimates(Quantities.Residual, river.Name).Values) > ResidualTests.CorrelationLimit(river.Data.Count);

        Check((river, _) => findings.Find(RecruitQuantities.ResidualTrendP, river.Name)?.Estimate < 0.05, RecruitText.Trend);
        Check((river, _) => independentErrors && Correlated(river), RecruitText.Correlated);
        Check((river, _) => river.Data.Spawners.Max() < LeastContrast * river.Data.Spawners.Min(), RecruitText.LittleContrast);
        Check((river, position) => priors.ElementAtOrDefault(position)?.Spawners.Prior is { } prior && ShareAbove(river.Spawners, prior.Quantile(0.9)) > WorrisomeShare, RecruitText.AtPriorsEdge);
        Check((river, _) => ShareAbove(river.Harvest, ExtremeHarvest) > WorrisomeShare, RecruitText.ExtremeHarvest);
        Check((river, _) => findings.Find(SalmonQuantities.TargetRatio, river.Name)!.Estimate < 1, RecruitText.TargetUnderLimit);

        var undefined = all.Select(river => (river.Name, Share: ShareAbove(river.Sigma, RecruitQuantities.GreatestSigma))).Where(river => river.Share > 0).OrderByDescending(river => river.Share).ToArray();
        if (undefined.Length > 0)
        {
            findings.Warn(RecruitText.NoSuchSpawners([.. undefined.Select(river => RecruitText.ShareIn(river.Name, 100 * river.Share))]));
        }

        if (all[0].Shape == CurveShape.BevertonHolt)
        {
            findings.Note(RecruitText.UnstableRatios);
        }

        if (all.Where(river => river.Data.Count == 0).Select(river => river.Name).ToArray() is [_, ..] predicted)
        {
            findings.Note(RecruitText.Predicted(predicted));
        }
    }
}
