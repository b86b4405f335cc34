namespace Weir.Methods.Salmon;

internal static class SalmonFamily
{
    public static Family Family => new(
        "salmon",
        FamilyText.Salmon);
}
