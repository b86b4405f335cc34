namespace Weir.Text;

/// <summary>The words of the length-based spawning potential ratio.</summary>
internal static class LbSprText
{
    public static Phrase Title => Say("Length-based spawning potential ratio (LB-SPR)", "Ratio du potentiel reproducteur fondé sur les longueurs (LB-SPR)");
    public static Phrase Summary => Say(
        "The spawning potential ratio, F/M and selectivity, from each year's lengths.",
        "Le ratio du potentiel reproducteur, F/M et la sélectivité, d'après les longueurs de chaque année.");
    public static Phrase FecundityHelp => Say("b, where eggs are proportional to length^b", "b, les œufs étant proportionnels à longueur^b");
    public static Phrase SelectivityAtHelp => Say(
        "where in a class selectivity acts on mortality; \"edge\" gives the LBSPR package's numbers",
        "l'endroit de la classe où la sélectivité agit sur la mortalité; \"edge\" donne les valeurs du paquet LBSPR");
    public static Phrase CvOutside => Say(
        "length_cv must lie from 0 to 0.5 for lb-spr; 0.1 is usual.",
        "length_cv doit se situer entre 0 et 0,5 pour lb-spr; 0,1 est la valeur habituelle.");
    public static Phrase AllBeyond(double linf) => Say(
        $"Every fish is longer than this growth allows (L∞ = {linf}). Check that linf and the lengths have the same unit.",
        $"Tous les individus sont plus longs que ne le permet cette croissance (L∞ = {linf}). Vérifiez que linf et les longueurs ont la même unité.");
    public static Phrase EdgeBias => Say(
        "With selectivity_at = \"edge\" the SPR is too high, the more so the wider the classes. Use it only to compare with the LBSPR package.",
        "Avec selectivity_at = \"edge\", le SPR est trop élevé, d'autant plus que les classes sont larges. Ne l'utilisez que pour comparer avec le paquet LBSPR.");
    public static Phrase Remedy => Say(
        "Check linf and its unit, or regroup the lengths with class_width.",
        "Vérifiez linf et son unité, ou regroupez les longueurs avec class_width.");
    public static Phrase NarrowIntervals => Say(
        "The intervals take each fish as an independent sample and the biology as exact, so they are too narrow. Try other values of L∞ and M/K.",
        "Les intervalles supposent les individus échantillonnés indépendamment et la biologie exacte; ils sont donc trop étroits. Essayez d'autres valeurs de L∞ et de M/K.");
    public static Phrase NotConverged(IEnumerable<int> years) => Say(
        $"No estimate for {years}: the fit did not converge.",
        $"Aucune estimation pour {years} : l'ajustement n'a pas convergé.");
    public static Phrase Singular(IEnumerable<int> years) => Say(
        $"No errors for {years}: the Hessian is singular, so the lengths do not determine both selectivity and F/M.",
        $"Aucune erreur-type pour {years} : la matrice hessienne est singulière; les longueurs ne déterminent donc pas à la fois la sélectivité et F/M.");
    public static Phrase AtBounds(IEnumerable<int> years) => Say(
        $"In {years} an estimate ended on a bound (no fishing, a knife edge, or selection at L∞), and was held there for the errors.",
        $"En {years}, une estimation a atteint une borne (pêche nulle, sélection en lame de couteau ou sélection à L∞), et y a été maintenue pour le calcul des erreurs.");
    public static Phrase HighRate(IEnumerable<int> years) => Say(
        $"F/M is above 5 in {years}. Such values are imprecise, and often come from a dome, too high an L∞ or too low an M/K.",
        $"F/M dépasse 5 en {years}. De telles valeurs sont imprécises, et viennent souvent d'une sélectivité en dôme, d'une L∞ trop élevée ou d'un M/K trop bas.");
    public static Phrase LateSelection(IEnumerable<int> years) => Say(
        $"The length at 50% selection is above 0.85 L∞ in {years}, where the lengths say little of fishing.",
        $"La longueur à 50 % de sélection dépasse 0,85 L∞ en {years}; les longueurs renseignent alors peu sur la pêche.");
    public static Phrase Smoothed => Say("smoothed", "lissé");
    public static Phrase S50 => Say("S50", "S50");
    public static Phrase S95 => Say("S95", "S95");
    public static Phrase SelectivityIn(int year) => Say($"selectivity, {year}", $"sélectivité, {year}");
    public static Phrase EstimatesTitle => Say("Spawning potential, fishing and selectivity", "Potentiel reproducteur, pêche et sélectivité");
    public static Phrase EstimatesCaption => Say(
        "Each year's estimates with their 95% intervals, and their smooth in blue; the status uses the unsmoothed values. Last, each year's selectivity against maturity: where it lies to the left, fish are caught before they spawn.",
        "Les estimations de chaque année avec leurs intervalles à 95 %, et leur lissage en bleu; l'état repose sur les valeurs non lissées. Enfin, la sélectivité de chaque année face à la maturité : si elle est à gauche, les individus sont capturés avant de frayer.");
}
