namespace Weir.Methods.Predation;

internal static class PredationFamily
{
    public static Family Family => new(
        "predation",
        FamilyText.Predation);
}
