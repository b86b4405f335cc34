using Weir.Results;

namespace Weir.Methods.RiverHerring;

/// <summary>The quantities that several of the family's methods report.</summary>
internal static class HerringQuantities
{
    public static readonly Quantity Run = Quantities.Biomass with { Label = HerringText.Run };
    public static readonly Quantity ZLimit = new("z_limit", HerringText.ZLimit, Unit.PerYear);
    public static readonly Quantity ZUpper = new("z_upper", HerringText.ZUpper, Unit.PerYear);

    public static Axis YearClasses => new(HerringText.YearClass) { WholeNumbers = true };

    /// <summary>The band of full exploitation, with the removal reference at its top, on an axis of u or of something that rises with it.</summary>
    public static IEnumerable<Mark?> Band(ReferencePoints? points, Func<double, double>? onAxis = null)
    {
        onAxis ??= share => share;
        return points?.Removal?.Estimate is not { } removal ? [] :
        [
            points.RemovalLower?.Estimate is { } lower && lower < removal ? Region.Across(onAxis(lower), onAxis(removal)) with { Ink = Ink.Sky, Label = StatusText.Name(Exploitation.Full) } : null,
            new Level(onAxis(removal)) { Ink = Ink.Red, Label = ChartText.Rr },
        ];
    }
}
