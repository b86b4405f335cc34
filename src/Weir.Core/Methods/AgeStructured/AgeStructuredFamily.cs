namespace Weir.Methods.AgeStructured;

internal static class AgeStructuredFamily
{
    public static Family Family => new(
        "age-structured",
        FamilyText.AgeStructured,
        AgeStructuredAnalysis.Declaration);
}
