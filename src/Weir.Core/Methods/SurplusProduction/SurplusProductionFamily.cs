namespace Weir.Methods.SurplusProduction;

internal static class SurplusProductionFamily
{
    public static Family Family => new(
        "surplus-production",
        FamilyText.SurplusProduction,
        Jabba.Declaration,
        Spict.Declaration);
}
