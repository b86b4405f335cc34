namespace Weir.Methods.CatchOnly;

internal static class CatchOnlyFamily
{
    public static Family Family => new(
        "catch-only",
        FamilyText.CatchOnly,
        Dcac.Declaration);
}
