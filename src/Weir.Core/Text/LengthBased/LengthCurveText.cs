namespace Weir.Text;

/// <summary>The words of the length-converted catch curve.</summary>
internal static class LengthCurveText
{
    public static Phrase Title => Say("Length-converted catch curve", "Courbe des captures fondée sur les longueurs");
    public static Phrase Summary => Say(
        "Total mortality and selectivity, a year at a time, from how fast numbers fall with length.",
        "La mortalité totale et la sélectivité, année par année, d'après la baisse des effectifs avec la longueur.");
    public static Phrase RangeHelp => Say(
        "the middles of the first and last class to regress on",
        "les centres de la première et de la dernière classe de la régression");
    public static Phrase DefaultRange => Say(
        "from the class after the peak to the next empty one, below 0.95 L∞",
        "de la classe qui suit le sommet à la prochaine classe vide, sous 0,95 L∞");
    public static Phrase CumulativeHelp => Say(
        "whether to use Jones and van Zalinge's cumulative form",
        "s'il faut utiliser la forme cumulative de Jones et van Zalinge");
    public static Phrase PoolHelp => Say("whether to sum the years and fit once", "s'il faut additionner les années et ne faire qu'un ajustement");
    public static Phrase From => Say("first length of the regression", "première longueur de la régression");
    public static Phrase To => Say("last length of the regression", "dernière longueur de la régression");
    public static Phrase RangeOutOfOrder => Say(
        "length_range must give the smaller length first, then a larger one.",
        "length_range doit donner d'abord la plus petite longueur, puis une plus grande.");
    public static Phrase CumulativeError => Say(
        "The points of the cumulative form are not independent, so its standard error is too small.",
        "Les points de la forme cumulative ne sont pas indépendants; son erreur-type est donc trop petite.");
    public static Phrase NoLimb => Say(
        "No sample has a descending limb of at least 3 classes below L∞. Give length_range (in lengths, not row numbers), regroup with class_width, or pool the years.",
        "Aucun échantillon n'a de branche descendante d'au moins 3 classes sous L∞. Donnez length_range (en longueurs, non en numéros de ligne), regroupez avec class_width, ou additionnez les années.");
    public static Phrase YearsWithNoLimb(IEnumerable<int> years) => Say(
        $"No estimate for {years}: the range has under 3 points, or they do not fall.",
        $"Aucune estimation pour {years} : l'intervalle compte moins de 3 points, ou ceux-ci ne diminuent pas.");
    public static Phrase IncludesPeak(IEnumerable<int> years) => Say(
        $"In {years} length_range includes the peak or classes before it. Those are not fully selected, and make Z too low.",
        $"En {years}, length_range comprend le sommet ou des classes qui le précèdent. Celles-ci ne sont pas pleinement sélectionnées, et Z en est sous-estimé.");
    public static Phrase BelowMortality(IEnumerable<int> years) => Say(
        $"Z is below M in {years}, so F is negative. Check the range, the growth and M.",
        $"Z est inférieur à M en {years}; F est donc négatif. Vérifiez l'intervalle, la croissance et M.");
    public static Phrase CurvesCaption => Say(
        "The logarithm of numbers against the age that growth gives each class. The line is fitted to the filled points, and its slope is −Z.",
        "Le logarithme des effectifs selon l'âge que la croissance attribue à chaque classe. La droite est ajustée aux points pleins, et sa pente vaut −Z.");
    public static Phrase Age => Say("age (years)", "âge (ans)");
    public static Phrase LogDensity => Say("ln(n / Δt)", "ln(n / Δt)");
    public static Phrase LogCumulative => Say("ln(cumulative n)", "ln(n cumulé)");
    public static Phrase AllYears => Say("All years", "Toutes les années");
    public static Phrase WithZ(Phrase years, double z) => Say($"{years}: Z = {z:F2}", $"{years} : Z = {z:F2}");
}
