using Weir.Results;

namespace Weir.Advice;

/// <summary>Analyses set against each other: the runs of one method, and the relative biomass of different ones.</summary>
internal static class SensitivityRuns
{
    public static IEnumerable<Exhibit> Exhibits(AssessmentResult result)
    {
        StockHistory[] all =
        [
            .. result.Analyses.Where(analysis => analysis.Findings is not null).Select(analysis => new StockHistory(result, analysis, analysis.Findings!.Judgements is [var only] ? only : null)),
        ];
        return all.GroupBy(run => run.Findings!.Method).Where(runs => runs.Count() > 1)
            .SelectMany(runs => new Exhibit?[] { Table(runs.Key, [.. runs]), Trajectories(runs.Key, [.. runs]) })
            .Prepend(AcrossMethods(all)).OfType<Exhibit>();
    }

    private static Figure? AcrossMethods(StockHistory[] all)
    {
        StockHistory[] firsts = [.. all.Where(run => run.Findings!.Converged != false && run.Yearly(Quantities.BOverBMsy).Length > 1).DistinctBy(run => run.Findings!.Method)];
        if (Overlay(firsts, projected: false, Quantities.BOverBMsy) is not { } panel)
        {
            return null;
        }

        double highest = Math.Max(1, firsts.SelectMany(run => run.Assessed(run.Yearly(Quantities.BOverBMsy))).Max(row => row.Estimate));
        return new("methods", ReportText.MethodsOverlaid, ReportText.MethodsOverlaidCaption, panel.With(Charts.Zones(0.4, 0.8)) with { Y = panel.Y with { Max = StatusFigures.Headroom * highest } });
    }

    private static Figure? Trajectories(string method, StockHistory[] runs)
    {
        var framework = runs[0].Findings!.Judgements.FirstOrDefault()?.Framework;
        Panel?[] panels =
        [
            Overlay(runs, projected: true, framework?.Measure, Quantities.Ssb, Quantities.Biomass, Quantities.BOverBMsy),
            Overlay(runs, projected: true, framework?.Rate, Quantities.F, Quantities.U, Quantities.FOverFMsy),
            Overlay(runs, projected: true, Quantities.Recruits),
        ];
        return panels.All(panel => panel is null) ? null : new($"runs {method}", ReportText.RunsOverlaid(method), ReportText.RunsOverlaidCaption, [.. panels.OfType<Panel>()]);
    }

    // The first of the quantities that at least two runs have by year, in one unit, and not all alike: one line would hide the others.
    private static Panel? Overlay(StockHistory[] runs, bool projected, params Quantity?[] quantities)
    {
        var paths = quantities
            .Select(quantity => runs.Select(run => (run.Findings!.Id, Rows: projected ? run.Yearly(quantity) : run.Assessed(run.Yearly(quantity)))).Where(path => path.Rows.Length > 1).ToArray())
            .FirstOrDefault(paths => paths.Any(path => !path.Rows.Select(row => row.Estimate).SequenceEqual(paths[0].Rows.Select(row => row.Estimate)))
                && paths.All(path => path.Rows[0].Quantity.Unit == paths[0].Rows[0].Quantity.Unit && !IsInIndexUnits(path.Rows[0])));
        if (paths is null)
        {
            return null;
        }

        var marks = paths.SelectMany((path, position) => Charts.Path(path.Rows, Mark.InkOf(position), Phrase.Verbatim(path.Id), band: false)
            .Select(mark => mark is Line line ? line with { Stroke = (Stroke)(position / 7 % 3) } : mark));
        var future = projected && runs.Select(run => run.Findings!.FirstProjectedYear).Distinct().ToArray() is [{ } first] ? Charts.Period(first, double.PositiveInfinity, ChartText.Projected) : null;
        return new Panel(Axis.Years, Charts.AxisOf(paths[0].Rows[0].Quantity, runs[0].Units), [.. marks]) { HasKey = true }.With(future);
    }

    // Two indices share this unit's name, and nothing else.
    private static bool IsInIndexUnits(Finding row) => row.Quantity.Unit.Symbol.Contains(Unit.Index.Symbol, StringComparison.Ordinal);

    /// <summary>One row a run, with its status and the end of its projection (the sturgeon assessment's table 8). A column that no run fills is left out.</summary>
    private static Grid? Table(string method, StockHistory[] all)
    {
        StockHistory[] runs = [.. all.Where(run => run.Judgement is { Framework.Measure: not null } && StatusStatement.Judged(run.Findings!).Length > 0)];
        if (runs.Length < 2)
        {
            return null;
        }

        static int? End(StockHistory run, Finding[] rows) => run.Findings!.FirstProjectedYear is null || rows.Length == 0 ? null : rows[^1].Year;
        (Phrase Heading, Column[] Columns)[] blocks =
        [
            (Phrase.Empty, [new(CommandText.Analysis, [.. runs.Select(run => (Cell)run.Findings!.Id)]), Values(runs, run => run.Find(Quantities.B0)), Values(runs, run => run.Find(Quantities.BMsy))]),
            (ReportText.LastYear, State(runs, run => run.Judgement!.Latest!.Year, run => run.Judgement!.LatestFishing?.Year)),
            (ReportText.EndOfProjection, State(runs, run => End(run, run.Measure), run => End(run, run.Rate))),
        ];
        Column[] columns = [.. blocks.SelectMany(block => block.Columns).Where(column => column.IsFilled)];
        return new(ReportText.Runs(method), [.. columns.Select(column => column.Heading)], [.. runs.Select((_, row) => Array.ConvertAll(columns, column => column.Cells[row]))])
        {
            Blocks = [.. blocks.Select(block => (block.Heading, Span: block.Columns.Count(column => column.IsFilled))).Where(block => block.Span > 0)],
            Caption = Phrase.Join(" ", [runs.Any(run => run.Rate.Length > 0) ? ReportText.RunsCaption : Phrase.Empty, runs.Any(run => run.Measure.Any(IsInIndexUnits)) ? AdviceText.OwnIndexUnits : Phrase.Empty]),
        };
    }

    private static Column[] State(StockHistory[] runs, Func<StockHistory, int?> yearOf, Func<StockHistory, int?> fishedIn)
    {
        Column Of(Phrase heading, Func<StockHistory, int, Cell> cell) => new(heading, [.. runs.Select(run => yearOf(run) is { } year ? cell(run, year) : Cell.Dash)]);
        Finding? Stock(StockHistory run) => yearOf(run) is { } year ? run.Find(run.Judgement!.Framework.Measure, year) : null;
        Finding? Rate(StockHistory run) => fishedIn(run) is { } year ? run.Find(run.Judgement!.Framework.Rate, year) : null;
        return
        [
            Of(ChartText.Year, (_, year) => year),
            Values(runs, Stock),
            Of(QuantityText.BOverBMsy, (run, year) => Cell.Of(run.RelativeBiomass(year), "F2")),
            Values(runs, Rate),
            Of(ReportText.RateOverRemoval, (run, _) => Cell.Of(Rate(run)?.Estimate / run.Judgement!.Points.Removal?.Estimate, "F2")),
            Of(CommandText.ZoneHeading, (run, year) => Cell.Of(run.ZoneIn(year))),
        ];
    }

    // Where the runs measure different things, each cell says which.
    private static Column Values(StockHistory[] runs, Func<StockHistory, Finding?> rowOf)
    {
        Finding?[] rows = [.. runs.Select(rowOf)];
        Phrase[] headings = [.. rows.OfType<Finding>().Select(row => StatusTables.Heading(row.Quantity)).Distinct()];
        Cell Value(Finding? row) => row is null || headings.Length == 1
            ? Cell.Of(row?.Estimate, null)
            : new(ReportText.Named(StatusTables.Heading(row.Quantity), Numerals.Of(row.Estimate)), Number: row.Estimate);
        return new(headings is [var shared] ? shared : ReportText.Estimate, [.. rows.Select(Value)]);
    }

    private sealed record Column(Phrase Heading, Cell[] Cells)
    {
        public bool IsFilled => Cells.Any(cell => cell != Cell.Dash);
    }
}
