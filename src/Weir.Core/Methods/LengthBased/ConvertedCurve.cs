using Weir.Inference;
using Weir.Population;

namespace Weir.Methods.LengthBased;

/// <summary>One sample's length-converted catch curve: its points, those on the descending limb, and their line.</summary>
internal sealed class ConvertedCurve
{
    private const int LeastPoints = 3;
    private readonly VonBertalanffy growth;

    /// <summary>With no <paramref name="range"/>, the limb runs from the class after the peak to the next empty one, below 0.95 L∞.</summary>
    public ConvertedCurve(LengthClasses classes, LengthSample sample, VonBertalanffy growth, bool cumulative, double[]? range)
    {
        (this.growth, Sample) = (growth, sample);
        double half = classes.Width / 2, linf = growth.Linf.Value;
        double[] middles = classes.Middles, counts = sample.Counts, andLarger = Expr.RunningSum(counts, fromEnd: true).Values;
        double Age(double length) => growth.AgeAt(length).Value;

        // A class holds the fish of the ages that it takes to grow through it (Pauly 1990).
        double Density(int index) => Math.Log(counts[index] / (Age(middles[index] + half) - Age(middles[index] - half)));
        int[] occupied = [.. sample.Occupied.Where(index => middles[index] + half < linf - LengthClasses.Slack)];
        int[] reliable = [.. occupied.Where(index => middles[index] + half <= (0.95 * linf) + LengthClasses.Slack)];
        int peak = reliable.Length > 0 ? reliable.MaxBy(Density) : -1;
        int[] used = range is [var from, var to]
            ? [.. occupied.Where(index => middles[index] >= from - LengthClasses.Slack && middles[index] <= to + LengthClasses.Slack)]
            : [.. reliable.Where(index => index > peak).TakeWhile((index, position) => index == peak + 1 + position)];
        Points =
        [
            .. occupied.Select(index => cumulative
                ? new Point(middles[index], Age(middles[index] - half), Math.Log(andLarger[index]), used.Contains(index))
                : new Point(middles[index], Age(middles[index]), Density(index), used.Contains(index))),
        ];
        Limb = [.. Points.Where(point => point.Used)];
        IncludesPeak = used.Length > 0 && used[0] <= peak;
        Line = Limb.Length >= LeastPoints && new LineFit([.. Limb.Select(point => point.Age)], [.. Limb.Select(point => point.LogCount)]) is { Slope: < 0 } line ? line : null;
    }

    public LengthSample Sample { get; }

    public Point[] Points { get; }

    public Point[] Limb { get; }

    public bool IncludesPeak { get; }

    /// <summary>Null with under three points, or if they do not fall.</summary>
    public LineFit? Line { get; }

    /// <summary>The lengths at 50% and 95% selection, from how far the smaller classes fall short of the line.</summary>
    public (double At50, double At95)? Selection()
    {
        var partial = Points.Where(point => point.Length < Limb[0].Length).Select(point => (point.Age, Share: Math.Exp(point.LogCount - Line!.At(point.Age)))).Where(point => point.Share is > 0 and < 1).ToArray();
        if (partial.Length < LeastPoints || new LineFit([.. partial.Select(point => point.Age)], [.. partial.Select(point => Scale.Logit.Apply(point.Share))]) is not { Slope: > 0 } logits)
        {
            return null;
        }

        double LengthAt(double logit) => growth.LengthAt((logit - logits.Intercept) / logits.Slope).Value;
        return (LengthAt(0), LengthAt(Ogive.Log19));
    }

    internal sealed record Point(double Length, double Age, double LogCount, bool Used);
}
