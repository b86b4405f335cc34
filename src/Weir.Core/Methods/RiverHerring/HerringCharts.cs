using Weir.Results;

namespace Weir.Methods.RiverHerring;

/// <summary>The panels and marks that several of the family's methods draw.</summary>
internal static class HerringCharts
{
    public static Axis YearClasses => new(HerringText.YearOfBirth) { WholeNumbers = true };

    /// <summary>The run, spawners, u and recruits, against any reference points.</summary>
    public static Panel[] History(Findings findings) =>
    [
        Charts.Yearly(findings, HerringQuantities.Run),
        Charts.Yearly(findings, Quantities.Ssb).With(Charts.StockLevels(findings.Judgements[0].Points)),
        Charts.Yearly(findings, Quantities.U).With(Band(findings.Judgements[0].Points)),
        Charts.Yearly(findings, Quantities.Recruits) with { X = YearClasses, Y = Charts.AxisOf(Quantities.Recruits, findings.Units) },
    ];

    /// <summary>The band of full exploitation, with the removal reference at its top, on an axis of u or of something that rises with it.</summary>
    public static IEnumerable<Mark?> Band(ReferencePoints? points, Func<double, double>? onAxis = null)
    {
        onAxis ??= share => share;
        return points?.Removal?.Estimate is not { } removal ? [] :
        [
            points.RemovalLower?.Estimate is { } lower && lower < removal ? Region.Across(onAxis(lower), onAxis(removal)) with { Ink = Ink.Sky } : null,
            new Level(onAxis(removal)) { Ink = Ink.Red, Label = ChartText.Rr },
        ];
    }
}
