namespace Weir.Methods.StockReduction;

internal static class StockReductionFamily
{
    public static Family Family => new(
        "stock-reduction",
        FamilyText.StockReduction,
        Sss.Declaration,
        CcSra.Declaration);
}
