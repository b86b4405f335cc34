namespace Weir.Methods.Salmon;

internal static class SalmonFamily
{
    public const string Citation = "Chaput, Dauphin, April, Avlijas and Breau 2023, DFO Can. Sci. Advis. Sec. Res. Doc. 2023/006.";

    public static Family Family => new(
        "salmon",
        FamilyText.Salmon,
        RunReconstruction.Declaration,
        LifeCycle.Declaration,
        StockRecruitFit.Declaration,
        RiverReferencePoints.Declaration);
}
