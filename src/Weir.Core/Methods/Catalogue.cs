namespace Weir.Methods;

/// <summary>Every method, by family. A new one is a line in its family's list.</summary>
internal static class Catalogue
{
    public static IReadOnlyList<Family> Families { get; } =
    [
        Indicators.IndicatorsFamily.Family,
        CatchOnly.CatchOnlyFamily.Family,
        SurplusProduction.SurplusProductionFamily.Family,
        LengthBased.LengthBasedFamily.Family,
        StockReduction.StockReductionFamily.Family,
        AgeStructured.AgeStructuredFamily.Family,
        Supporting.SupportingFamily.Family,
        RiverHerring.RiverHerringFamily.Family,
        Salmon.SalmonFamily.Family,
        Predation.PredationFamily.Family,
    ];

    public static IReadOnlyList<Method> All { get; } = [.. Families.SelectMany(family => family.Methods)];

    public static Method? Find(string name) => All.FirstOrDefault(method => method.Name == name);

    public static Method Get(string name, Place? namedAt) =>
        Find(name) ?? throw new InputException(namedAt, InputText.UnknownMethod(name).Then(InputText.Suggestion(name, All.Select(method => method.Name))));
}
