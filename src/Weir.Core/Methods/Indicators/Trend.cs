using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.Indicators;

/// <summary>Straight lines through the catch and each index, recent and whole (Boudreau and Duplisea 2022, annex 3).</summary>
internal sealed class Trend : IAnalysis
{
    private const int LeastValues = 5;
    private const int LeastInWindow = 3;

    private static readonly Option<int[]> WindowsKey = new("windows", Kinds.List(Kinds.Whole(1, InputLimits.Years), most: 20), TrendText.WindowsHelp) { Default = [5, 10] };
    private static readonly Option<double> SignificanceKey = new("significance", Kinds.Number(Limits.OpenShare), TrendText.SignificanceHelp) { Default = TrendFit.UsualSignificance };
    private static readonly Quantity Slope = new("slope", SharedText.Slope);
    private static readonly Quantity PercentPerYear = new("percent_per_year", TrendText.PercentPerYear, Unit.Percent);
    private static readonly Quantity PValue = new("p_value", SharedText.PValue);
    private static readonly Quantity AdjustedRSquared = new("adjusted_r_squared", TrendText.AdjustedRSquared);
    private static readonly Quantity Direction = new("trend_<series>", SharedText.Trend);

    private readonly (Series Whole, Series[] Periods)[] series;
    private readonly double significance;

    private Trend(Inputs inputs)
    {
        Series[] indices = [.. inputs.Indices().Select(index => index.Yearly() with { Name = index.Key })];
        if (indices.Any(index => index.Name == Tables.Catch.Name))
        {
            throw inputs.Refusal(ProductionText.ReservedName(Tables.Catch.Name));
        }

        Series[] all = inputs.Find(Tables.Catch) is { } table ? [Series.Total(table, Tables.Catch.Name), .. indices] : indices;
        if (!all.Any(one => one.Count >= LeastValues))
        {
            throw inputs.Refusal(TrendText.NoSeries(LeastValues));
        }

        if (all.Where(one => one.Count < LeastValues).Select(one => one.Name).ToArray() is [_, ..] skipped)
        {
            inputs.Warn(TrendText.SeriesSkipped(skipped, LeastValues));
        }

        int[] windows = inputs.Options.Get(WindowsKey);
        significance = inputs.Options.Get(SignificanceKey);
        series = [.. all.Where(one => one.Count >= LeastValues).Select(one => (one, Periods(inputs, one, windows)))];
    }

    public static Method Declaration { get; } = new("trend", inputs => new Trend(inputs))
    {
        Title = TrendText.Title,
        Summary = TrendText.Summary,
        Assumptions = [TrendText.Assumption],
        Limits = [TrendText.CatchIsNotAbundance, TrendText.NoClearTrendIsNotStable],
        Citation = "Boudreau and Duplisea 2022, Can. Manuscr. Rep. Fish. Aquat. Sci. 3237, annex 3.",
        OptionalTables = [Tables.Catch, Tables.Index],
        TakesFrom = ["cpue"],
        Options = [WindowsKey, SignificanceKey],
        Quantities = [Slope, PercentPerYear, PValue, AdjustedRSquared, Direction, TrendFit.Arrows],
        Abilities = Abilities.Series,
        Basis = Basis.Observed,
    };

    public void Run(Findings findings)
    {
        TrendFit[][] fits = [.. series.Select(one => one.Periods.Select(period => new TrendFit(period, significance)).ToArray())];
        findings.Show(() => Table(fits.SelectMany(own => own)));
        foreach (var ((whole, _), own) in series.Zip(fits))
        {
            var measured = whole.Name == Tables.Catch.Name ? Quantities.Catch : Quantities.Index;
            foreach (var fit in own)
            {
                int first = fit.Series.Span.First;
                findings.Add(Slope with { Unit = new(measured.Unit.Symbol + "/year", TrendText.PerYear(measured.Unit.Label)) }, fit.Line.SlopeSummary, whole.Name, first);
                findings.Add(PercentPerYear, fit.PercentPerYear, whole.Name, first);
                findings.Add(PValue, fit.Line.PValue, whole.Name, first);
                findings.Add(AdjustedRSquared, fit.Line.AdjustedRSquared, whole.Name, first);
                findings.AddCategory(Direction.For(whole.Name), fit.Direction, first);
            }

            TrendFit.AddArrows(findings, whole);
            if (own.Where(fit => fit.IsAutocorrelated).Select(fit => Span(fit.Series)).ToArray() is [_, ..] correlated)
            {
                findings.Warn(TrendText.Autocorrelated(LabelOf(whole), correlated));
            }

            findings.Show(() => Draw(whole, own, Charts.AxisOf(measured, findings.Units)));
        }

        findings.LastYear = series.Max(one => one.Whole.Span.Last);
    }

    // The shortest first, and the whole series last. Periods that start in the same year are one.
    private static Series[] Periods(Inputs inputs, Series whole, int[] windows)
    {
        Series Last(int window) => whole.Where((year, _) => year > whole.Span.Last - window);
        foreach (int window in windows.Where(window => Last(window).Count < LeastInWindow))
        {
            inputs.Warn(TrendText.WindowSkipped(whole.Name, window, LeastInWindow));
        }

        return [.. windows.Order().Select(Last).Where(period => period.Count >= LeastInWindow).Append(whole).DistinctBy(period => period.Span.First)];
    }

    private static Phrase LabelOf(Series series) => series.Name == Tables.Catch.Name ? QuantityText.Catch : series.Name == Tables.Index.Name ? QuantityText.Index : Phrase.Verbatim(series.Name);

    private static Phrase Span(Series series) => Phrase.Verbatim($"{series.Span.First}–{series.Span.Last}");

    private static Grid Table(IEnumerable<TrendFit> fits) => new(
        TrendText.Title,
        [TrendText.Series, ReportText.YearsHeading, SharedText.Trend, TrendText.PercentPerYear, SharedText.Slope, TrendText.AdjustedRSquared, SharedText.PValue],
        [
            .. fits.Select(fit => new Cell[]
            {
                LabelOf(fit.Series), Span(fit.Series), fit.Direction == Change.Stable ? TrendText.NoClearTrend : ReportText.Name(fit.Direction), Cell.Of(fit.PercentPerYear, "F1"),
                Cell.Of(fit.Line.SlopeSummary), Cell.Of(fit.Line.AdjustedRSquared, "F2"), new(TrendText.Probability(fit.Line.PValue), Number: fit.Line.PValue),
            }),
        ])
    { Caption = TrendText.TableCaption, Replaces = [Slope, PercentPerYear, PValue, AdjustedRSquared, Direction, TrendFit.Arrows] };

    private static Figure Draw(Series whole, TrendFit[] fits, Axis axis)
    {
        Panel Fitted(TrendFit fit)
        {
            double[] x = Inference.Sample.Grid(fit.Series.Span.First, fit.Series.Span.Last, 41);
            var line = Array.ConvertAll(x, fit.Line.SummaryAt);
            return new(
                Axis.Years,
                axis,
                new Band(x, [.. line.Select(point => point.Lower)], [.. line.Select(point => point.Upper)]) { Ink = Ink.Blue },
                new Line(x, [.. line.Select(point => point.Estimate)]) { Ink = Ink.Blue },
                new Dots(fit.Series.Times, fit.Series.Values))
            { Title = TrendText.FitTitle(Span(fit.Series), fit.Line.Slope, fit.Line.AdjustedRSquared, fit.Line.PValue) };
        }

        var observed = new Panel(Axis.Years, axis, [.. Charts.Path(whole), .. Charts.Observed(whole)]) { Title = ChartText.Observed };
        return new(whole.Name, TrendText.FigureTitle(LabelOf(whole)), TrendText.FigureCaption, [observed, .. fits.Select(Fitted)]);
    }
}
