namespace Weir.Text;

/// <summary>The words of the trend analysis.</summary>
internal static class TrendText
{
    private const double SmallestP = 0.001;

    public static Phrase Title => Say("Trends", "Tendances");
    public static Phrase Summary => Say(
        "Whether the catch and each index have risen or fallen, recently and over their whole history.",
        "La hausse ou la baisse des prises et de chaque indice, récemment et sur tout leur historique.");
    public static Phrase Assumption => Say(
        "Within each period, the series follows a straight line, with independent errors of one size.",
        "Dans chaque période, la série suit une droite, avec des erreurs indépendantes et de même ampleur.");
    public static Phrase CatchIsNotAbundance => Say(
        "A trend in catch is one in abundance only if effort was constant and discards were few.",
        "Une tendance des prises n'en est une de l'abondance que si l'effort était constant et les rejets peu nombreux.");
    public static Phrase NoClearTrendIsNotStable => Say(
        "\"No clear trend\" does not mean no change: over a few years even a steep slope may not be significant, so read the percentage beside it.",
        "« Aucune tendance nette » ne signifie pas l'absence de changement : sur quelques années, même une forte pente peut ne pas être significative; lisez donc le pourcentage qui l'accompagne.");
    public static Phrase WindowsHelp => Say("the lengths of the recent periods, in years", "la durée des périodes récentes, en années");
    public static Phrase SignificanceHelp => Say(
        "the p-value below which a trend is increasing or decreasing",
        "la valeur p sous laquelle une tendance est croissante ou décroissante");
    public static Phrase PercentPerYear => Say("% per year", "% par an");
    public static Phrase AdjustedRSquared => Say("adjusted R²", "R² ajusté");
    public static Phrase Change => Say("change from the year before", "variation depuis l'année précédente");
    public static Phrase Series => Say("series", "série");
    public static Phrase NoClearTrend => Say("no clear trend", "aucune tendance nette");
    public static Phrase PerYear(Phrase unit) => Say($"{unit} per year", $"{unit} par an");
    public static Phrase Probability(double p) => p < SmallestP ? Say($"< {SmallestP}", $"< {SmallestP}") : Numerals.Of(p, "F3");
    public static Phrase NoSeries(int least) => Say(
        $"trend needs a catch or an index with at least {least} years. Add one to [data], or widen years and series.",
        $"trend a besoin de prises ou d'un indice comptant au moins {least} années. Ajoutez-en dans [data], ou élargissez years et series.");
    public static Phrase SeriesSkipped(IEnumerable<string> names, int least) => Say(
        $"Skipped, for having fewer than {least} years: {names}.",
        $"Séries omises, car elles comptent moins de {least} années : {names}.");
    public static Phrase WindowSkipped(string series, int window, int least) => Say(
        $"The {window}-year window of {series:q} holds fewer than {least} values, and was skipped.",
        $"La fenêtre de {window} ans de {series:q} contient moins de {least} valeurs, et a été omise.");
    public static Phrase Autocorrelated(Phrase series, IEnumerable<Phrase> periods) => Say(
        $"The residuals of the trend ({series}; {periods}) have a lag-1 autocorrelation above 0.5, so its p-value is too small and its interval too narrow.",
        $"Les résidus de la tendance ({series}; {periods}) ont une autocorrélation d'ordre 1 supérieure à 0,5; sa valeur p est donc trop petite, et son intervalle trop étroit.");
    public static Phrase TableCaption => Say(
        "The slope is in the series' unit per year, with its 95% interval; the percentage is of the period's mean.",
        "La pente est dans l'unité de la série par an, avec son intervalle à 95 %; le pourcentage se rapporte à la moyenne de la période.");
    public static Phrase FitTitle(Phrase years, double slope, double fit, double p) => Say(
        $"{years}: slope {slope}, adj. R² {fit:F2}, p {(p < SmallestP ? "" : "= ")}{Probability(p)}",
        $"{years} : pente {slope}, R² aj. {fit:F2}, p {(p < SmallestP ? "" : "= ")}{Probability(p)}");
    public static Phrase FigureTitle(Phrase series) => Say($"Trends: {series}", $"Tendances : {series}");
    public static Phrase FigureCaption => Say(
        "The series, with any 95% intervals; then each period's straight line, with its 95% confidence band.",
        "La série, avec ses intervalles à 95 % s'il y en a; puis la droite de chaque période, avec sa bande de confiance à 95 %.");
}
