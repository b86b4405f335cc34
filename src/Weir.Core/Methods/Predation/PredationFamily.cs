namespace Weir.Methods.Predation;

internal static class PredationFamily
{
    public const string Citation = "Chaput 2022, DFO Can. Sci. Advis. Sec. Res. Doc. 2022/030.";

    public static Family Family => new(
        "predation",
        FamilyText.Predation,
        SalmonCohort.Declaration,
        PeriodChange.Declaration,
        Diet.Declaration,
        Association.Declaration);
}
