namespace Weir.Methods.CatchOnly;

internal static class CatchOnlyFamily
{
    public static Family Family => new(
        "catch-only",
        FamilyText.CatchOnly,
        Dcac.Declaration,
        DbSra.Declaration,
        CatchMsy.Declaration,
        Cmsy.Declaration,
        Ocom.Declaration,
        Zbrt.Declaration);
}
