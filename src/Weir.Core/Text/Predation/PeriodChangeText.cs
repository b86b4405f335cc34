namespace Weir.Text;

/// <summary>The words of the comparison of two periods.</summary>
internal static class PeriodChangeText
{
    public static Phrase Title => Say("Change between two periods", "Variation entre deux périodes");
    public static Phrase Summary => Say(
        "A smooth curve through each series, and the change in its mean from one period to another.",
        "Une courbe lissée de chaque série, et la variation de sa moyenne d'une période à l'autre.");
    public static Phrase Assumption => Say("Each series was measured the same way in both periods.", "Chaque série a été mesurée de la même façon pendant les deux périodes.");
    public static Phrase Limit => Say(
        "The change is a description: it has no test, shows no cause, and depends on the periods chosen.",
        "La variation est descriptive : elle n'est pas testée, ne révèle aucune cause et dépend des périodes choisies.");
    public static Phrase Before => Say("the first and last year of the earlier period", "la première et la dernière année de la première période");
    public static Phrase After => Say("the first and last year of the later period", "la première et la dernière année de la seconde période");
    public static Phrase Span => Say("the share of the points that each local fit of the curve uses", "la part des points qu'utilise chaque ajustement local de la courbe");
    public static Phrase MeanBefore => Say("mean before", "moyenne avant");
    public static Phrase MeanAfter => Say("mean after", "moyenne après");
    public static Phrase PercentChange => Say("change", "variation");
    public static Phrase Smoothed => Say("smoothed value", "valeur lissée");
    public static Phrase Caption => Say(
        "Each series (dots, with any 95% intervals), its loess curve (blue), and its means in the two periods (orange bars). The title gives the change.",
        "Chaque série (points, avec les intervalles à 95 % s'il y en a), sa courbe loess (en bleu) et ses moyennes des deux périodes (barres orange). Le titre donne la variation.");
    public static Phrase NoSeries => Say(
        "period-change has no series to compare. Add index or catch to [data], or give from and quantity; series must not be empty.",
        "period-change n'a aucune série à comparer. Ajoutez index ou catch dans [data], ou donnez from et quantity; series ne doit pas être vide.");
    public static Phrase Reversed => Say(
        "The period before is later than the period after, so the change runs backwards in time. Swap them if that was not meant.",
        "La période before suit la période after : la variation remonte donc le temps. Permutez-les si ce n'est pas voulu.");
    public static Phrase LandingsFollowEffort => Say(
        "These are landings, which follow fishing effort as well as abundance. Use an index of abundance if there is one.",
        "Il s'agit de débarquements, qui suivent l'effort de pêche autant que l'abondance. Utilisez un indice d'abondance s'il en existe un.");
    public static Phrase Overlap(IEnumerable<int> years) => Say(
        $"before and after both hold {years}. Choose periods that do not overlap.",
        $"before et after contiennent toutes deux {years}. Choisissez des périodes qui ne se chevauchent pas.");
    public static Phrase EmptyPeriod(string series, int first, int last) => Say(
        $"{series:q} has no value from {first} to {last} among the years used. Change the period or years, or leave it out of series.",
        $"{series:q} n'a aucune valeur de {first} à {last} parmi les années utilisées. Modifiez la période ou years, ou retirez-la de series.");
    public static Phrase ThinPeriod(string series, int first, int last) => Say(
        $"{series:q} has fewer than 3 values from {first} to {last}, so that mean is weak. Widen the period.",
        $"{series:q} a moins de 3 valeurs de {first} à {last}; cette moyenne est donc fragile. Élargissez la période.");
    public static Phrase ZeroBefore(string series) => Say(
        $"{series:q} has a mean of 0 in the earlier period, so its change has no percentage. Compare the two means.",
        $"{series:q} a une moyenne nulle pendant la première période; sa variation n'a donc pas de pourcentage. Comparez les deux moyennes.");
    public static Phrase NegativeBefore(string series) => Say(
        $"{series:q} has a negative mean in the earlier period, which reverses the sign of its percentage. Compare the two means.",
        $"{series:q} a une moyenne négative pendant la première période, ce qui inverse le signe de son pourcentage. Comparez les deux moyennes.");
    public static Phrase NoCurve(string series, int least) => Say(
        $"{series:q} has no curve: each local fit would have fewer than {least} points. Raise span, or add years.",
        $"{series:q} n'a pas de courbe : chaque ajustement local aurait moins de {least} points. Augmentez span, ou ajoutez des années.");
    public static Phrase Changed(Phrase series, double percent) =>
        Say($"{series}: {(percent > 0 ? "+" : "")}{percent:F0}%", $"{series} : {(percent > 0 ? "+" : "")}{percent:F0} %");
}
