namespace Weir.Methods.LengthBased;

internal static class LengthBasedFamily
{
    public static Family Family => new(
        "length-based",
        FamilyText.LengthBased);
}
