using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.Predation;

internal static class AssociationFigures
{
    public static Grid Table(Findings findings, Pairing[] pairings, Phrase conclusion)
    {
        Quantity[] columns = [Association.Pairs, Association.Slope, Association.PValue, Association.PAdjusted, Association.PDetrended];
        IReadOnlyList<Cell> Row(Pairing pairing) => [pairing.Label, .. columns.Select(quantity => Cell.Of(findings.Find(quantity, pairing.Group)?.Summary))];
        return new(AssociationText.EvidenceTitle, [AssociationText.Response, .. columns.Select(quantity => quantity.Label)], [.. pairings.Select(Row)]) { Caption = conclusion };
    }

    public static Figure Lines(Pairing[] pairings, Track predator, bool logPredator, bool logResponse, Units units)
    {
        static Axis Scaled(Phrase label, bool log) => new(log ? AssociationText.LogOf(label) : label);
        Panel Line(Pairing pairing)
        {
            double[] x = Pairing.Estimates(pairing.X), y = Pairing.Estimates(pairing.Y), grid = Sample.Grid(x.Min(), x.Max(), 41);
            var fitted = Array.ConvertAll(grid, pairing.Line.SummaryAt);
            return new Panel(
                Scaled(predator.Title, logPredator),
                Scaled(Charts.AxisOf(pairing.Response.Measure, units).Label, logResponse),
                new Band(grid, [.. fitted.Select(value => value.Lower)], [.. fitted.Select(value => value.Upper)]) { Ink = Ink.Blue },
                new Segments([.. pairing.X.Select(value => value.Lower)], y, [.. pairing.X.Select(value => value.Upper)], y) { Ink = Ink.Muted },
                new Line(grid, Pairing.Estimates(fitted)) { Ink = Ink.Blue })
            {
                Title = TrackText.WithPValue(pairing.Label, pairing.Line.PValue),
            }.With(Charts.WithBars(x, pairing.Y));
        }

        return new("lines", AssociationText.LinesTitle, AssociationText.LinesCaption, [.. pairings.Select(Line)]);
    }

    public static Figure ByYear(Pairing[] pairings, Track predator, Units units)
    {
        Track[] tracks = [predator.Within(YearRange.Spanning([.. pairings.SelectMany(pairing => pairing.Years.Select(year => year - pairing.Lag))])), .. pairings.Select(pairing => pairing.Response).Distinct()];
        var years = YearRange.Spanning([.. tracks.SelectMany(track => track.Years)]);
        var across = Axis.Years with { Min = years.First - 1, Max = years.Last + 1 };
        return new("series", AssociationText.SeriesTitle, AssociationText.SeriesCaption, [.. tracks.Select(track => track.ToPanel(units) with { X = across })]);
    }
}
