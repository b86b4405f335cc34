using Weir.Results;

namespace Weir.Methods.RiverHerring;

/// <summary>The quantities that several of the family's methods report.</summary>
internal static class HerringQuantities
{
    public static readonly Quantity Run = Quantities.Biomass with { Label = HerringText.Run };
    public static readonly Quantity Recruits = Quantities.Recruits with { Label = HerringText.Recruits };
    public static readonly Quantity ZLimit = new("z_limit", HerringText.ZLimit, Unit.PerYear);
    public static readonly Quantity ZUpper = new("z_upper", HerringText.ZUpper, Unit.PerYear);
}
