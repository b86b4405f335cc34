namespace Weir.Methods.Supporting;

internal static class SupportingFamily
{
    public static Family Family => new(
        "supporting",
        FamilyText.Supporting,
        Brownie.Declaration,
        Cpue.Declaration,
        NaturalMortality.Declaration,
        PerRecruitAnalysis.Declaration);
}
