namespace Weir.Text;

/// <summary>The words of a method's page.</summary>
internal static class ReferenceText
{
    public static Phrase Inputs => Say("Inputs", "Données");
    public static Phrase Options => Say("Options", "Options");
    public static Phrase Results => Say("Results", "Résultats");
    public static Phrase Assumptions => Say("Assumptions", "Hypothèses");
    public static Phrase Limits => Say("Limits", "Limites");
    public static Phrase Citation => Say("Citation", "Référence");
    public static Phrase Key => Say("key", "clé");
    public static Phrase Meaning => Say("meaning", "sens");
    public static Phrase Takes => Say("takes", "accepte");
    public static Phrase Default => Say("default", "par défaut");
    public static Phrase Required => Say("required", "obligatoire");
    public static Phrase Input(string key, Phrase meaning, bool required) =>
        required ? Say($"`{key}`: {meaning}", $"`{key}` : {meaning}") : Say($"`{key}` (optional): {meaning}", $"`{key}` (facultatif) : {meaning}");
    public static Phrase From(IEnumerable<string> methods) => Say($"`from`: an analysis of {methods:or}", $"`from` : une analyse de {methods:or}");
    public static Phrase FromAny => Say("`from`: any earlier analysis", "`from` : toute analyse précédente");
    public static Phrase SharedKeys(IEnumerable<string> keys) => Say($"Shared keys that it honours: {keys}.", $"Clés communes dont elle tient compte : {keys}.");

    public static Phrase Option(Phrase meaning, Phrase takes, Phrase byDefault) => Say($"{meaning}. Takes {takes}.", $"{meaning}. Accepte {takes}.")
        .Then(byDefault.English.Length == 0 ? null : byDefault == Required ? Say("Required.", "Obligatoire.") : Say($"Default: {byDefault}.", $"Par défaut : {byDefault}."));
}
