using Weir.Inference;
using Weir.Methods.Salmon;
using Weir.Results;

namespace Weir.Methods.Predation;

internal static class CohortFigures
{
    private static Quantity[] YearlyQuantities => [SalmonQuantities.SeaSurvival, SalmonQuantities.Smolts, SalmonCohort.SmoltShare];

    public static Figure Yearly(Findings findings, StageData[] rivers)
    {
        Panel Of(Quantity quantity, string river) => SalmonFigures.WithTrend(Charts.Yearly(findings, quantity, river), Phrase.Verbatim(river), findings.Estimates(quantity, river));
        return new("yearly", CohortText.YearlyTitle, CohortText.YearlyCaption, [.. rivers.SelectMany(river => YearlyQuantities.Select(quantity => Of(quantity, river.River)))]) { Columns = 3 };
    }

    /// <summary>Each river's yearly medians against the first river's (Chaput 2022, figure A2.6).</summary>
    public static Figure? BetweenRivers(Findings findings, StageData[] rivers)
    {
        Panel? Of(Quantity quantity, string river)
        {
            var (first, other) = (findings.Estimates(quantity, rivers[0].River), findings.Estimates(quantity, river));
            int[] years = [.. first.Years.Intersect(other.Years)];
            double[] x = [.. years.Select(year => first.At(year)!.Value)], y = [.. years.Select(year => other.At(year)!.Value)];
            return years.Length > 2 && Sample.Correlation(x, y) is var correlation && double.IsFinite(correlation)
                ? new(new(Phrase.Verbatim(rivers[0].River)), new(Phrase.Verbatim(river)), new Dots(x, y)) { Title = CohortText.WithCorrelation(quantity.Label, correlation) }
                : null;
        }

        Panel[] panels = [.. rivers.Skip(1).SelectMany(river => YearlyQuantities.Select(quantity => Of(quantity, river.River))).OfType<Panel>()];
        return panels.Length == 0 ? null : new("between-rivers", CohortText.BetweenTitle, CohortText.BetweenCaption, panels) { Columns = 3 };
    }

    public static Figure Fit(Findings findings, StageData river)
    {
        Panel[] Of(StageSeries stage)
        {
            // The expected abundance is the observed one over the exponential of its residual.
            Finding Expected(Finding row, double observed) =>
                row with { Value = new Summary(observed / Math.Exp(row.Estimate), double.NaN, observed / Math.Exp(row.Summary.Upper), observed / Math.Exp(row.Summary.Lower)) };
            var up = new Axis(stage.Stage.Delay < Stage.OneSeaWinter.Delay ? CohortText.Density : QuantityText.Fish) { FromZero = true };
            var fit = new Panel(Axis.Years, up, [.. Charts.Path([.. findings.Yearly(Quantities.Residual, stage.Group).Zip(stage.Series.Values, Expected)], Ink.Blue), new Dots(stage.Series.Times, stage.Series.Values)]);
            return [fit with { Title = stage.Stage.Label, Height = 0.75 }, SalmonFigures.Residuals(findings, stage.Group, stage.Stage.Label, Axis.Years) with { Height = 0.75 }];
        }

        return new("fit-" + river.River, Titled(CohortText.FitTitle, river), CohortText.FitCaption.Then(SalmonText.ResidualsCaption), [.. river.Stages.Values.Where(stage => stage.Series.Count > 0).SelectMany(Of)]) { Columns = 2 };
    }

    public static Figure? Priors(Findings findings, StageData river, CohortPriors priors)
    {
        (Quantity Quantity, Parameter Parameter, string Group)[] all =
        [
            (SalmonCohort.FrySurvival, priors.FrySurvival, river.River),
            (SalmonCohort.ParrSurvival, priors.ParrSurvival, river.River),
            (SalmonCohort.MaturingShare, priors.MaturingShare, river.River),
            (SalmonCohort.SecondYearSurvival, priors.SecondYearSurvival, river.River),
            (SalmonCohort.Offset, CohortModel.OffsetPrior, river.River),
            .. Stage.All.Skip(1).Select(stage => (Quantities.SigmaObs with { Label = CohortText.SigmaOf(stage.Label) }, (Parameter)CohortModel.SigmaPrior, river.Stages[stage].Group)),
        ];
        var reported = all.Where(entry => findings.Find(entry.Quantity, entry.Group) is not null).Select(entry => (entry.Quantity, entry.Parameter, findings.Find(entry.Quantity, entry.Group)!.Value));
        return DistributionCharts.Priors(findings.Units, reported) is { } figure
            ? figure with { Name = "priors-" + river.River, Title = Titled(figure.Title, river) }
            : null;
    }

    private static Phrase Titled(Phrase title, StageData river) => Phrase.Join(", ", [title, Phrase.Verbatim(river.River)]);
}
