using Weir.Inference;

namespace Weir.Results;

internal enum KobeQuadrant
{
    Green,
    Orange,
    Yellow,
    Red,
}

/// <summary>F/F_MSY against B/B_MSY.</summary>
internal static class KobePlot
{
    private static readonly double[] Coverages = [0.5, 0.8, 0.95];

    /// <summary>The share of draws in each quadrant, in the order of <see cref="KobeQuadrant"/>.</summary>
    public static double[] Shares(Draws biomass, Draws rate)
    {
        int[] counts = new int[4];
        for (int i = 0; i < biomass.Count; i++)
        {
            counts[(biomass[i] >= 1 ? 0 : 2) + (rate[i] <= 1 ? 0 : 1)]++;
        }

        return Array.ConvertAll(counts, count => (double)count / biomass.Count);
    }

    public static Phrase Name(KobeQuadrant quadrant) =>
        ChartText.Quadrant(quadrant is KobeQuadrant.Green or KobeQuadrant.Orange ? "≥" : "<", quadrant is KobeQuadrant.Green or KobeQuadrant.Yellow ? "≤" : ">");

    public static Figure? Draw(Findings findings)
    {
        var years = findings.Yearly(Quantities.FOverFMsy)
            .Where(row => !(row.Year >= findings.FirstProjectedYear))
            .Select(row => (Rate: row, Biomass: findings.Find(Quantities.BOverBMsy, "", row.Year)!))
            .Where(year => year.Biomass is not null)
            .ToArray();
        if (years.Length == 0)
        {
            return null;
        }

        var (rate, biomass) = years[^1];
        double[]? shares = biomass.Value is Draws across && rate.Value is Draws up ? Shares(across, up) : null;
        const double Edge = double.PositiveInfinity;
        Region Quadrant(KobeQuadrant quadrant, Region region, Ink ink) => region with { Ink = ink, Label = shares is null ? null : Numerals.Of(shares[(int)quadrant], "probability") };
        double[] x = [.. years.Select(year => year.Biomass.Estimate)], y = [.. years.Select(year => year.Rate.Estimate)];
        var panel = new Panel(
            new Axis(QuantityText.BOverBMsy) { Min = 0, Max = 1.1 * Math.Max(1.9, Math.Max(x.Max(), Math.Min(4, Known(biomass.Summary.Upper)))) },
            new Axis(QuantityText.FOverFMsy) { Min = 0, Max = 1.1 * Math.Max(1.9, Math.Max(y.Max(), Math.Min(5, Known(rate.Summary.Upper)))) },
            [
                Quadrant(KobeQuadrant.Green, new(1, Edge, -Edge, 1), Ink.Green),
                Quadrant(KobeQuadrant.Orange, new(1, Edge, 1, Edge), Ink.Amber),
                Quadrant(KobeQuadrant.Yellow, new(-Edge, 1, -Edge, 1), Ink.Yellow),
                Quadrant(KobeQuadrant.Red, new(-Edge, 1, 1, Edge), Ink.Red),
                .. Regions(biomass.Value, rate.Value),
                .. Trajectory(x, y, years[0].Rate.Year!.Value, rate.Year!.Value),
            ])
        { Height = 1.25 };
        return new("kobe", ChartText.KobeTitle, ChartText.KobeCaption(rate.Year!.Value).Then(shares is null ? null : ChartText.KobeShares), panel);
    }

    /// <summary>Years joined in order, the first and the last labelled.</summary>
    public static IEnumerable<Mark> Trajectory(double[] x, double[] y, int firstYear, int lastYear) =>
    [
        new Line(x, y) { Thin = true },
        new Dots(x, y) { Radii = [.. x.Select((_, position) => position == x.Length - 1 ? 5.0 : 2)] },
        new Words(x[0], y[0], Numerals.Of(firstYear, "plain")),
        new Words(x[^1], y[^1], Numerals.Of(lastYear, "plain")),
    ];

    private static double Known(double value) => double.IsFinite(value) ? value : 0;

    // Ellipses in the logs of the two ratios. For draws, each is scaled to hold its share of them exactly.
    private static IEnumerable<Mark> Regions(Uncertain biomass, Uncertain rate)
    {
        var (centreX, centreY, x, y) = (biomass, rate) switch
        {
            (Draws across, Draws up) => Centred([.. across.Values.Select(value => Math.Log(value))], [.. up.Values.Select(value => Math.Log(value))]),
            (Linearized across, Linearized up) when across.Source == up.Source =>
                (Math.Log(across.Estimate), Math.Log(up.Estimate), across.Loadings.Select(loading => loading / across.Estimate).ToArray(), up.Loadings.Select(loading => loading / up.Estimate).ToArray()),
            _ => (0, 0, [], []),
        };
        double first = Math.Sqrt(x.Sum(value => value * value)), shared = x.Zip(y, (a, b) => a * b).Sum() / first;
        double second = Math.Sqrt(Math.Max(1e-12, y.Sum(value => value * value) - (shared * shared)));
        if (!(first > 1e-9) || !double.IsFinite(second))
        {
            return [];
        }

        double[] radii = biomass is Draws
            ? Sample.Quantiles([.. x.Zip(y, (a, b) => Math.Sqrt(x.Length) * double.Hypot(a / first, (b - (shared * a / first)) / second))], Coverages)
            : Array.ConvertAll(Coverages, coverage => Math.Sqrt(-2 * Math.Log(1 - coverage)));
        double[] angles = Sample.Grid(0, Math.Tau, 73);
        return radii.Select((radius, ring) => new Line(
            [.. angles.Select(angle => Math.Exp(centreX + (radius * first * Math.Cos(angle))))],
            [.. angles.Select(angle => Math.Exp(centreY + (radius * ((shared * Math.Cos(angle)) + (second * Math.Sin(angle))))))])
        { Ink = Ink.Blue, Stroke = (Stroke)ring, Thin = true });
    }

    // Departures from the mean over √n, so that their sums of squares and products are the covariances, as loadings' are.
    private static (double, double, double[], double[]) Centred(double[] x, double[] y)
    {
        double meanX = Sample.Mean(x), meanY = Sample.Mean(y), root = Math.Sqrt(x.Length);
        return (meanX, meanY, [.. x.Select(value => (value - meanX) / root)], [.. y.Select(value => (value - meanY) / root)]);
    }
}
