using Weir.Results;

namespace Weir.Advice;

/// <summary>Analyses drawn over each other: the runs of one method, and the relative biomass of different ones.</summary>
internal static class SensitivityRuns
{
    public static IEnumerable<Exhibit> Exhibits(AssessmentResult result)
    {
        AnalysisResult[] done = [.. result.Analyses.Where(analysis => analysis.Findings is not null)];
        var relative = done.Where(analysis => analysis.Findings!.Converged != false && analysis.Findings.Yearly(Quantities.BOverBMsy).Length > 1).DistinctBy(analysis => analysis.Method).ToArray();
        var across = Overlay(relative, [Quantities.BOverBMsy]) is { } panel
            ? new Figure("methods", ReportText.MethodsOverlaid, ReportText.MethodsOverlaidCaption, panel.With(Charts.Zones(0.4, 0.8)))
            : null;
        return done.GroupBy(analysis => analysis.Method).Where(runs => runs.Count() > 1)
            .SelectMany(runs => new Exhibit?[] { Table(result, runs.Key, [.. runs]), Trajectories(runs.Key, [.. runs]) })
            .Prepend(across).OfType<Exhibit>();
    }

    private static Figure? Trajectories(string method, AnalysisResult[] runs)
    {
        var framework = runs[0].Findings!.Judgements.FirstOrDefault()?.Framework;
        Panel?[] panels =
        [
            Overlay(runs, [framework?.Measure, Quantities.Ssb, Quantities.Biomass]),
            Overlay(runs, [framework?.Rate, Quantities.F, Quantities.U]),
            Overlay(runs, [Quantities.Recruits]),
        ];
        return panels.All(panel => panel is null) ? null : new($"runs {method}", ReportText.RunsOverlaid(method), ReportText.RunsOverlaidCaption, [.. panels.OfType<Panel>()]);
    }

    // The first of the quantities that at least two runs have by year.
    private static Panel? Overlay(AnalysisResult[] runs, Quantity?[] quantities)
    {
        AnalysisResult[] Having(Quantity quantity) => [.. runs.Where(run => run.Findings!.Yearly(quantity).Length > 1)];
        if (quantities.OfType<Quantity>().FirstOrDefault(quantity => Having(quantity).Length > 1) is not { } shown)
        {
            return null;
        }

        var marks = Having(shown).SelectMany((run, position) => Charts.Path(run.Findings!.Yearly(shown), Mark.InkOf(position), Phrase.Verbatim(run.Id), band: false)
            .Select(mark => mark is Line line ? line with { Stroke = (Stroke)(position / 7 % 3) } : mark));
        var first = Having(shown)[0].Findings!;
        return new(Axis.Years, Charts.AxisOf(first.Yearly(shown)[0].Quantity, first.Units), [.. marks]) { HasKey = true };
    }

    /// <summary>One row a run, with its status and the end of its projection (the sturgeon assessment's table 8).</summary>
    private static Grid? Table(AssessmentResult result, string method, AnalysisResult[] runs)
    {
        var stocks = runs.Where(run => StatusStatement.Judged(run.Findings!) is [{ Framework.Measure: not null }])
            .Select(run => (Run: run, History: new StockHistory(result, run, StatusStatement.Judged(run.Findings!)[0]))).ToArray();
        if (stocks.Length < 2)
        {
            return null;
        }

        static Cell Value(Finding? row) => Cell.Of(row?.Estimate, null);
        static Cell[] State(AnalysisResult run, StockHistory history, int? year, int? fished)
        {
            var (framework, points) = (history.Judgement!.Framework, history.Judgement.Points);
            var (stock, rate) = (history.Find(framework.Measure, year), history.Find(framework.Rate, fished));
            return year is null ? [.. Enumerable.Repeat(Cell.Dash, 6)] :
            [
                year.Value, Value(stock), Cell.Of(history.Find(Quantities.BOverBMsy, year)?.Estimate ?? (stock?.Estimate / history.Find(Quantities.BMsy)?.Estimate), "F2"),
                Value(rate), Cell.Of(rate?.Estimate / points.Removal?.Estimate, "F2"),
                TrafficLight.CellOf(run.Statuses.FirstOrDefault(status => status.Year == year && status.Group == framework.Group)?.Zone ?? Zone.Unknown),
            ];
        }

        static int? End(StockHistory history, Finding[] rows) => history.Findings!.FirstProjectedYear is null || rows.Length == 0 ? null : rows[^1].Year;
        var model = stocks[0].History;
        bool projects = stocks.Any(stock => stock.Run.Findings!.FirstProjectedYear is not null);
        Phrase Heading(Finding? row, Quantity absent) => row is null ? absent.Label : StatusTables.Heading(row.Quantity);
        Phrase[] state = [ChartText.Year, Heading(model.Measure.FirstOrDefault(), model.Judgement!.Framework.Measure!), QuantityText.BOverBMsy, Heading(model.Rate.FirstOrDefault(), Quantities.F), ReportText.RateOverRemoval, CommandText.ZoneHeading];
        return new(
            ReportText.Runs(method),
            [CommandText.Analysis, Heading(model.Find(Quantities.B0), Quantities.B0), Heading(model.Find(Quantities.BMsy), Quantities.BMsy), .. state, .. projects ? state : []],
            [
                .. stocks.Select(stock => (Cell[])
                [
                    stock.Run.Id, Value(stock.History.Find(Quantities.B0)), Value(stock.History.Find(Quantities.BMsy)),
                    .. State(stock.Run, stock.History, stock.History.Judgement!.Latest!.Year, stock.History.Judgement.LatestFishing?.Year),
                    .. projects ? State(stock.Run, stock.History, End(stock.History, stock.History.Measure), End(stock.History, stock.History.Rate)) : [],
                ]),
            ])
        {
            Blocks = [(Phrase.Empty, 3), (ReportText.LastYear, state.Length), .. projects ? new[] { (ReportText.EndOfProjection, state.Length) } : []],
            Caption = ReportText.RunsCaption,
        };
    }
}
