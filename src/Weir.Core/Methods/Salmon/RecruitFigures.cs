using Weir.Inference;
using Weir.Results;
using static Weir.Methods.Salmon.RecruitQuantities;
using static Weir.Methods.Salmon.SalmonQuantities;

namespace Weir.Methods.Salmon;

/// <summary>The table has every river; the figures only those with data.</summary>
internal sealed class RecruitFigures(Findings findings, RiverDraws[] fitted, RiverDraws[] all, Func<RiverRecruits, double> divisorOf, Unit unit)
{
    private const int CurveDraws = 1000, CurvePoints = 41;

    public Grid? Table() => all.Length == 1 ? null : ByRiver(RiverPointsText.TableTitle, Main) with
    {
        ListsStocks = all.Length > Rivers.Few,

        // Every quantity of every river would be hundreds of rows.
        Replaces = all.Length > Rivers.Few ? [.. All.Where(quantity => findings.Find(quantity) is null), Quantities.Limit, Quantities.Upper, Quantities.Target, Quantities.Removal] : [],
    };

    /// <summary>The rest of the paper's tables 2 to 4, where the table of rivers stands in for that of estimates.</summary>
    public Grid? OtherValues() => all.Length <= Rivers.Few
        ? null
        : ByRiver(RecruitText.OtherValuesTitle, [Quantities.Msy with { Unit = Eggs }, RecruitsMax, SpawnersHalf50, OverSpawnersMsy, OverSpawnersHalf50, UpperRatio]);

    public Figure Curves() => new("curves", RecruitText.CurvesTitle, RecruitText.CurvesCaption, [.. fitted.Select(Curve)]);

    public Figure Residuals() => new(
        "residuals",
        SharedText.ResidualsTitle,
        SalmonText.ResidualsCaption,
        [.. fitted.Select(river => SalmonFigures.Residuals(findings, river.Name, TitleOf(river) ?? SharedText.Trend, SalmonFigures.CohortAxis))]);

    public Figure ReferenceValues()
    {
        Panel Each(Phrase label, params Quantity[] quantities) => Boxes(new(label) { FromZero = true }, [.. quantities.Select(quantity => (quantity.Label, DrawsOf(quantity, fitted[0].Name)))]);
        Panel Across(Quantity quantity) => Boxes(AxisOf(quantity), [.. fitted.Select(river => (Phrase.Verbatim(river.Name), DrawsOf(quantity, river.Name)))])
            .With(findings.Find(MeanOf(quantity)) is { } mean ? new Level(mean.Estimate) { Upright = true, Ink = Ink.Red, Label = RecruitText.Mean } : null);
        Panel[] panels = fitted.Length > 1
            ? [.. Main.Select(Across)]
            :
            [
                Each(QuantityText.WithUnit(RecruitText.Abundance, unit.Label), SpawnersHalf50, SpawnersHalf75, SpawnersMsy, RecruitsMsy, RecruitsMax, SpawnersReplacement),
                Each(SharedText.Ratio, Quantities.UMsy with { Label = RecruitText.HarvestSymbol }, OverSpawnersMsy, OverSpawnersHalf50, TargetRatio, UpperRatio),
            ];
        return new("reference-values", RecruitText.ValuesTitle, RecruitText.ValuesCaption, panels);
    }

    public Figure AgainstArea(RiverHierarchy hierarchy, Posterior posterior)
    {
        double[] AreasOf(IEnumerable<RiverDraws> rivers) => [.. rivers.Select(river => river.Data.Area!.Value)];
        IEnumerable<Mark> Points(RiverDraws[] rivers, Ink ink) => Charts.WithBars(AreasOf(rivers), [.. rivers.Select(river => new Draws(river.Spawners).Summary)], ink);
        double[] logAreas = Sample.Grid(Math.Log(AreasOf(all).Min()) - 0.2, Math.Log(AreasOf(all).Max()) + 0.2, 15), areas = Array.ConvertAll(logAreas, Math.Exp);
        var line = posterior.Estimate(Expr.Exp(hierarchy.Intercept + (hierarchy.AreaSlope * ((Expr)logAreas - hierarchy.MeanLogArea))));
        return new("area", RecruitText.AreaTitle, RecruitText.AreaCaption, new Panel(
            new Axis(RecruitText.Area) { Log = true },
            new Axis(RecruitText.WholeRiver) { Log = true },
            [
                new Band(areas, [.. line.Select(value => value.Summary.Lower)], [.. line.Select(value => value.Summary.Upper)]) { Ink = Ink.Blue },
                new Line(areas, [.. line.Select(value => value.Estimate)]) { Ink = Ink.Blue },
                .. Points(all[fitted.Length..], Ink.Amber),
                .. Points(fitted, Ink.Main),
            ]));
    }

    public Figure? Priors(RiverPriors[] priors, Parameter autocorrelation) => PriorsOf(fitted.Zip(priors).SelectMany(pair =>
    {
        var (river, own) = pair;
        Panel?[] panels =
        [
            AgainstPrior(Quantities.UMsy, own.Harvest, river.Name),
            DistributionCharts.AgainstPrior(new(RecruitText.WholeRiver), own.Spawners.Prior, new Draws(river.Spawners)),
            AgainstPrior(Quantities.SigmaRecruitment, own.Sigma, river.Name),
            AgainstPrior(Autocorrelation, autocorrelation, river.Name),
        ];
        return panels.OfType<Panel>().Select(panel => panel with { Title = TitleOf(river) });
    }));

    public Figure? Priors(HierarchyPriors priors, Parameter autocorrelation)
    {
        // If 1/SD² has the density g, the SD has 2·g(1/SD²)/SD³.
        Panel? Deviation(Quantity quantity, Parameter? given) => given is not null ? AgainstPrior(quantity, given) : DistributionCharts.Histogram(AxisOf(quantity), DrawsOf(quantity)).With(
            Charts.Curve(sd => 2 * RiverHierarchy.PrecisionPrior.Density(1 / (sd * sd)) / Math.Pow(sd, 3), 0.02, Sample.Quantile(DrawsOf(quantity), 0.995)) with { Stroke = Stroke.Dashed });
        return PriorsOf([AgainstPrior(AreaSlope, priors.AreaSlope), Deviation(HarvestSd, priors.HarvestSd), Deviation(SpawnersSd, priors.SpawnersSd), AgainstPrior(Autocorrelation, autocorrelation)]);
    }

    private static Figure? PriorsOf(IEnumerable<Panel?> panels) =>
        panels.OfType<Panel>().ToArray() is [_, ..] drawn ? new("priors", ChartText.PriorsTitle, ChartText.PriorsCaption, drawn) { Columns = drawn.Length % 3 == 0 ? 3 : 2 } : null;

    private static Phrase? TitleOf(RiverDraws river) => river.Name.Length > 0 ? Phrase.Verbatim(river.Name) : null;

    // Lying boxes, so that long names fit. An infinite end runs off the panel.
    private static Panel Boxes(Axis across, (Phrase Name, double[] Draws)[] entries)
    {
        double[][] quantiles = [.. entries.Reverse().Select(entry => DistributionCharts.BoxOf(0, entry.Draws).Quantiles.ToArray())];
        double[] places = Sample.Grid(0, entries.Length - 1, entries.Length);
        double[] At(int rank) => Array.ConvertAll(quantiles, box => box[rank]);
        return new(
            across,
            new Axis(Phrase.Empty) { Categories = [.. entries.Reverse().Select(entry => entry.Name)] },
            new Bars(places, At(3), 0.6) { Base = At(1), Sideways = true, Ink = Ink.Sky },
            new Segments(At(0), places, At(4), places),
            new Dots(At(2), places))
        { Height = Math.Max(0.8, 0.25 + (0.06 * entries.Length)) };
    }

    private Grid ByRiver(Phrase title, Quantity[] quantities) => new(
        title,
        [SalmonText.River, RecruitText.Cohorts, .. quantities.Select(quantity => AxisOf(quantity).Label)],
        [.. all.Select(river => (Cell[])[river.Name, river.Data.Count, .. quantities.Select(quantity => Cell.Of(findings.Find(quantity, river.Name)?.Summary))])])
    { Caption = RecruitText.TableCaption.Then(all.Length > fitted.Length ? RecruitText.PredictedCaption : null) };

    private double[] DrawsOf(Quantity quantity, string group = "") => ((Draws)findings.Find(quantity, group)!.Value).Values;

    private Axis AxisOf(Quantity quantity) => Charts.AxisOf(quantity.Unit == Eggs ? quantity with { Unit = unit } : quantity, findings.Units);

    private Panel? AgainstPrior(Quantity quantity, Parameter parameter, string group = "") =>
        parameter.IsFixed ? null : DistributionCharts.AgainstPrior(AxisOf(quantity), parameter.Prior, findings.Find(quantity, group)!.Value);

    private Panel Curve(RiverDraws river)
    {
        double divisor = divisorOf(river.Data);
        var curve = river.Thinned(CurveDraws).ToCurve(divisor);
        double[] spawners = ((Expr)river.Data.Spawners / divisor).Values, recruits = ((Expr)river.Data.Recruits / divisor).Values;
        double[] grid = [.. Sample.Grid(0, 1, CurvePoints).Select(share => 1.1 * spawners.Max() * Math.Pow(share, 1.5))];
        double[][] bands = Array.ConvertAll(grid, at => Sample.Quantiles((at * Expr.Exp(curve.LogProductivity(at))).Values, 0.025, 0.25, 0.5, 0.75, 0.975));
        double[] At(int rank) => Array.ConvertAll(bands, band => band[rank]);
        double most = findings.Find(RecruitsMax, river.Name)!.Estimate, top = 1.1 * Math.Max(recruits.Max(), Math.Min(most, 2 * recruits.Max()));
        return new(
            new Axis(QuantityText.WithUnit(SalmonText.Spawners, unit.Label)) { FromZero = true, Max = grid[^1] },
            new Axis(QuantityText.WithUnit(QuantityText.Recruits, unit.Label)) { FromZero = true, Max = top },
            new Band(grid, At(0), At(4)) { Ink = Ink.Blue },
            new Band(grid, At(1), At(3)) { Ink = Ink.Blue },
            new Line(grid, At(2)) { Ink = Ink.Blue },
            SalmonFigures.Replacement(grid[^1]),
            new Level(most) { Ink = Ink.Muted, Label = RecruitText.MaxSymbol },
            new Level(findings.Find(RecruitsMsy, river.Name)!.Estimate) { Ink = Ink.Green, Label = RecruitText.RecruitsSymbol },
            new Level(most / 2) { Ink = Ink.Red, Label = RecruitText.HalfMaxSymbol },
            SalmonFigures.ByCohort(river.Data.Years, spawners, recruits))
        { Title = TitleOf(river) };
    }
}
