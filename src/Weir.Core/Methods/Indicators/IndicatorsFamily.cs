namespace Weir.Methods.Indicators;

internal static class IndicatorsFamily
{
    public static Family Family => new(
        "indicators",
        FamilyText.Indicators);
}
