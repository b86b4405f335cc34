namespace Weir.Methods.Indicators;

internal static class IndicatorsFamily
{
    public static Family Family => new(
        "indicators",
        FamilyText.Indicators,
        Trend.Declaration,
        CatchRatio.Declaration,
        Proxy.OfBiomass,
        Proxy.OfFishing,
        Orcs.Declaration,
        IndicatorLights.Declaration);
}
