namespace Weir.Text;

/// <summary>What is said of biology that a method takes as exact.</summary>
internal static class KnownBiologyText
{
    public static Phrase OnlyBySex(string key) => Say(
        $"{key} is given only by sex. Choose one with sex = \"female\" or \"male\", or give a value for both in [biology].",
        $"{key} n'est donné que par sexe. Choisissez-en un avec sex = \"female\" ou \"male\", ou donnez une valeur commune dans [biology].");
    public static Phrase MedianTaken(string key, double median) => Say(
        $"This method takes {key} as known, so its prior was replaced by its median, {median}. Try other values in sensitivity runs.",
        $"Cette méthode suppose {key} connu; sa loi a priori a donc été remplacée par sa médiane, {median}. Essayez d'autres valeurs dans des analyses de sensibilité.");
    public static Phrase NoDefaultAge(double age) => Say(
        $"This natural mortality implies an oldest age of {age}, outside 1 to 500. Check that it is a rate per year, or give max_age.",
        $"Cette mortalité naturelle suppose un âge maximal de {age}, hors de l'intervalle de 1 à 500. Vérifiez qu'il s'agit d'un taux annuel, ou donnez max_age.");
    public static Phrase NotBelow(string key, double value, string other, double otherValue) => Say(
        $"{key} ({value}) must be less than {other} ({otherValue}). Check both, and their units.",
        $"{key} ({value}) doit être inférieur à {other} ({otherValue}). Vérifiez les deux valeurs, et leurs unités.");
}
