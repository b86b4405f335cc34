namespace Weir.Methods.RiverHerring;

internal static class RiverHerringFamily
{
    public static Family Family => new(
        "river-herring",
        FamilyText.RiverHerring,
        SpawnerSca.Declaration,
        SpawnerVpa.Declaration,
        SpawnerProduction.Declaration,
        CatchCurve.Declaration,
        CatchCurveMse.Declaration);
}
