using Weir.Results;

namespace Weir.Assessment;

/// <summary>The self-test's table and figure.</summary>
internal static class SelfTestExhibits
{
    public static Grid Table(Recovery[] recoveries, int converged, int count) => new(
        SelfTestText.Title,
        [ReportText.QuantityHeading, Quantities.SelfTestBias.Label, Quantities.SelfTestCoverage.Label],
        [.. recoveries.Where(recovery => recovery.Year is null).Select(recovery => new Cell[] { recovery.Quantity.Label, Cell.Of(recovery.Bias, "%"), Cell.Of(recovery.Coverage, "%") })])
    {
        Caption = SelfTestText.TableCaption(count, converged),
        Replaces = [Quantities.SelfTestBias, Quantities.SelfTestCoverage, Quantities.SelfTestConverged, Quantities.SelfTestZone],
    };

    public static Figure? Errors(Recovery[] recoveries)
    {
        var yearly = recoveries.Where(recovery => recovery.Year is not null).GroupBy(recovery => recovery.Quantity).Where(years => years.Count() > 1).ToArray();
        Recovery[] others = [.. recoveries.Where(recovery => recovery.Year is null && !yearly.Any(years => years.Key == recovery.Quantity)).Reverse()];
        static double[] Percent(IEnumerable<Recovery> rows, int quantile) => [.. rows.Select(row => 100 * row.Errors[quantile])];
        Panel ByYear(IGrouping<Quantity, Recovery> years)
        {
            double[] x = [.. years.Select(row => (double)row.Year!)];
            return new(
                Axis.Years,
                new(SelfTestText.Error) { Min = Math.Max(-300, Percent(years, 0).Append(-1).Min()), Max = Math.Min(300, Percent(years, 4).Append(1).Max()) },
                new Band(x, Percent(years, 0), Percent(years, 4)) { Ink = Ink.Blue },
                new Band(x, Percent(years, 1), Percent(years, 3)) { Ink = Ink.Blue },
                new Level(0) { Ink = Ink.Muted },
                new Line(x, Percent(years, 2)))
            { Title = years.Key.Label };
        }

        double[] y = [.. others.Select((_, position) => (double)position)];
        var together = new Panel(
            new(SelfTestText.Error) { Max = Percent(others, 4).Any(error => error > 300) ? 300 : null },
            new(Phrase.Empty) { Categories = [.. others.Select(recovery => recovery.Quantity.Label)] },
            new Level(0) { Upright = true, Ink = Ink.Muted },
            new Segments(Percent(others, 0), y, Percent(others, 4), y) { Ink = Ink.Blue },
            new Segments(Percent(others, 1), y, Percent(others, 3), y) { Ink = Ink.Blue, Thick = true },
            new Dots(Percent(others, 2), y))
        { Height = Math.Max(1, others.Length / 13.0) };
        Panel[] panels = [.. others.Length > 0 ? [together] : Array.Empty<Panel>(), .. yearly.Select(ByYear)];
        return panels.Length == 0 ? null : new("self-test", SelfTestText.FigureTitle, SelfTestText.FigureCaption, panels) { Columns = Math.Min(2, panels.Length) };
    }
}
