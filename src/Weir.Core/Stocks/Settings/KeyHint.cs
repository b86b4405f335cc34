namespace Weir.Stocks;

/// <summary>The remedy for a key that is not known where it is written.</summary>
internal static class KeyHint
{
    /// <summary>The section that has this key, or else the nearest of those that may stand here.</summary>
    public static Phrase For(string key, IReadOnlyList<Option> known) =>
        Biology.OfOneSex.Any(option => option.Name == key) ? InputText.BelongsIn("biology")
        : AnalysisKeys.Assumptions.Any(option => option.Name == key) ? InputText.BelongsIn("assumptions")
        : Nearest(key, known);

    /// <summary>The key that was likely meant, or else all of them.</summary>
    public static Phrase Nearest(string key, IReadOnlyList<Option> known)
    {
        string[] names = [.. known.Select(option => option.Name)];
        return InputText.Suggestion(NameOf(Spelling.Fold(key)) is { } meant && names.Contains(meant) ? meant : key, names) ?? InputText.KnownKeys(names);
    }

    // The symbols of papers and of other tools, which no spelling would lead to.
    private static string? NameOf(string symbol) => symbol switch
    {
        "m" or "mort" => Biology.NaturalMortality.Name,
        "h" => Biology.Steepness.Name,
        "a" or "lwa" => Biology.WeightA.Name,
        "b" or "lwb" => Biology.WeightB.Name,
        "l50" or "lm50" or "lmat" => Biology.LengthMaturity50.Name,
        "l95" or "lm95" => Biology.LengthMaturity95.Name,
        "a50" or "amat" => Biology.AgeMaturity.Name,
        "amax" or "tmax" => Biology.MaxAge.Name,
        "mk" => Biology.MOverK.Name,
        _ => null,
    };
}
