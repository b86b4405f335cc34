namespace Weir.Text;

/// <summary>What is said of a reference period.</summary>
internal static class PeriodText
{
    public static Phrase AverageHelp => Say("how the reference years are averaged", "la façon de faire la moyenne des années de référence");
    public static Phrase OutsideData(int first, int last, int firstData, int lastData) => Say(
        $"reference_years, {first}–{last}, must lie within the years of the data, {firstData}–{lastData}.",
        $"reference_years, {first}–{last}, doit être compris dans les années des données, {firstData}–{lastData}.");
    public static Phrase TooFewValues(string series, int count, int least) => Say(
        $"{series:q} needs at least {least} values in reference_years, and has {count}. Lengthen or move the period.",
        $"{series:q} a besoin d'au moins {least} valeurs dans reference_years, et en a {count}. Allongez ou déplacez la période.");
    public static Phrase FewValues(string series, int count) => Say(
        $"The reference period holds only {count} values of {series:q}, so one odd year can move its average a good deal.",
        $"La période de référence ne contient que {count} valeurs de {series:q}; une seule année inhabituelle peut donc beaucoup en déplacer la moyenne.");
    public static Phrase Gaps(string series, IEnumerable<int> years) => Say(
        $"The reference period has no value of {series:q} for {years}; the other years were used.",
        $"La période de référence n'a aucune valeur de {series:q} pour {years}; les autres années ont servi.");
    public static Phrase ZeroHasNoLogarithm(string series, IEnumerable<int> years) => Say(
        $"{series:q} is zero in {years}, so it has no geometric mean. Use average = \"mean\" or \"median\", or other reference_years.",
        $"{series:q} vaut zéro en {years}, et n'a donc pas de moyenne géométrique. Utilisez average = \"mean\" ou \"median\", ou d'autres reference_years.");
}
