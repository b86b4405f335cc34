namespace Weir.Methods.LengthBased;

internal static class LengthBasedFamily
{
    public static Family Family => new(
        "length-based",
        FamilyText.LengthBased,
        FroeseIndicators.Declaration,
        IcesIndicators.Declaration,
        Mlz.Declaration,
        LengthCatchCurve.Declaration,
        LbSpr.Declaration,
        Lbb.Declaration,
        Lime.Declaration);
}
