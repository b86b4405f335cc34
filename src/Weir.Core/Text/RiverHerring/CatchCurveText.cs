namespace Weir.Text;

/// <summary>The words of the catch curve by age or previous spawning.</summary>
internal static class CatchCurveText
{
    public static Phrase Title => Say("Catch curve by age or previous spawning", "Courbe des captures selon l'âge ou les fraies antérieures");
    public static Phrase Summary => Say(
        "Total mortality and the exploitation rate from each year's ages, with a zone if a proxy stock lends its productivity.",
        "La mortalité totale et le taux d'exploitation d'après les âges de chaque année, avec une zone si un stock de substitution prête sa productivité.");
    public static Phrase Assumption => Say(
        "Recruitment and mortality were steady over the fishes' lives, and every fish in the run is as likely to be sampled.",
        "Le recrutement et la mortalité ont été stables pendant la vie des poissons, et tous ceux de la montaison ont la même chance d'être échantillonnés.");
    public static Phrase Limit => Say(
        "One year's Z is noisy, since a strong or weak year class tilts the curve: read several years together.",
        "Le Z d'une seule année est imprécis, car une classe d'âge forte ou faible incline la courbe : lisez plusieurs années ensemble.");
    public static Phrase PredictorHelp => Say("what the counts decline with", "ce en fonction de quoi les effectifs diminuent");
    public static Phrase PredictorDefault => Say("previous_spawnings if the ages have them, else age", "previous_spawnings si les âges les donnent, sinon age");
    public static Phrase ZerosHelp => Say(
        "whether empty cells are data; dropping them biases Z down",
        "si les cellules vides sont des données; les écarter biaise Z à la baisse");
    public static Phrase FirstAgeHelp => Say(
        "the first age of a curve by age; younger fish are ignored",
        "le premier âge d'une courbe selon l'âge; les poissons plus jeunes sont ignorés");
    public static Phrase FirstAgeDefault => Say("each sample's commonest age", "l'âge le plus fréquent de chaque échantillon");
    public static Phrase ChapmanRobson => Say("total mortality, by Chapman and Robson", "mortalité totale, selon Chapman et Robson");
    public static Phrase Depletion => Say("B/B0 at equilibrium", "B/B0 à l'équilibre");
    public static Phrase TheDepletion => Say("depletion (B/B0) at equilibrium", "le niveau d'appauvrissement (B/B0) à l'équilibre");
    public static Phrase NoInput => Say(
        "catch-curve needs the table ages, or total_mortality. Add one to [data].",
        "catch-curve a besoin du tableau ages, ou de total_mortality. Ajoutez-en un à [data].");
    public static Phrase FirstAgeTooOld(int oldest) => Say(
        $"first_age must be under the oldest age, {oldest}.",
        $"first_age doit être inférieur à l'âge maximal, {oldest}.");
    public static Phrase PointsAreTheProxys(string id) => Say(
        $"with from, the reference points are the proxy's. Move reference_points to {id:q}.",
        $"avec from, les points de référence sont ceux du stock de substitution. Déplacez reference_points dans {id:q}.");
    public static Phrase NoStockPoints => Say(
        "a catch curve does not measure the stock, so it takes only removal and removal_lower. For a zone, name a spawner-production analysis in from.",
        "une courbe des captures ne mesure pas le stock, et n'accepte donc que removal et removal_lower. Pour une zone, nommez une analyse spawner-production dans from.");
    public static Phrase NoSlopeAnywhere => Say(
        "No sample has a slope: each needs fish at two ages, or with two numbers of previous spawnings. Check the ages with \"weir check\", or try the other predictor.",
        "Aucun échantillon n'a de pente : il faut des poissons de deux âges, ou de deux nombres de fraies antérieures. Vérifiez les âges avec « weir check », ou essayez l'autre predictor.");
    public static Phrase Samples(string group, IEnumerable<int> years) => group.Length == 0 ? Say($"{years}", $"{years}") : Say($"{years} ({group})", $"{years} ({group})");
    public static Phrase Titled(Phrase title, string group) => group.Length == 0 ? title : Say($"{title}: {group}", $"{title} : {group}");
    public static Phrase TableInPlaceOfAges => Say(
        "The table total_mortality was used in place of the ages. Set predictor to fit the ages instead.",
        "Le tableau total_mortality a servi à la place des âges. Précisez predictor pour ajuster plutôt les âges.");
    public static Phrase NoSurvivors(Phrase samples) => Say(
        $"Skipped {samples}: no fish is past the curve's first step, so Z is infinite. Mortality may be very high.",
        $"Sans résultat pour {samples} : aucun poisson ne dépasse le début de la courbe, et Z est donc infini. La mortalité pourrait être très élevée.");
    public static Phrase NoSlope(Phrase samples) => Say(
        $"Skipped {samples}: the cells that hold fish leave no slope to estimate.",
        $"Sans résultat pour {samples} : les cellules qui contiennent des poissons ne laissent aucune pente à estimer.");
    public static Phrase FewFish(Phrase samples, int few) => Say(
        $"The curves of {samples} rest on under {few} fish each.",
        $"Les courbes de {samples} reposent chacune sur moins de {few} poissons.");
    public static Phrase Raised(Phrase samples) => Say(
        $"The counts of {samples} are fractional or above 10,000, so they seem raised to the catch, and their standard errors mean little. Give the numbers of fish aged.",
        $"Les effectifs de {samples} sont fractionnaires ou dépassent 10 000 : ils semblent extrapolés aux prises, et leurs erreurs-types ont peu de sens. Donnez les nombres de poissons dont l'âge a été lu.");
    public static Phrase BelowNatural(Phrase samples, double mortality) => Say(
        $"Z is below natural mortality ({mortality}) in {samples}, where the exploitation rate is given as 0. Suspect a weak year class, a selective sample, or too high an M.",
        $"Z est inférieur à la mortalité naturelle ({mortality}) en {samples}, où le taux d'exploitation est ramené à 0. Soupçonnez une classe d'âge faible, un échantillon sélectif ou un M trop élevé.");
    public static Phrase BeyondCollapse(Phrase samples) => Say(
        $"Z is above the proxy's rate of collapse in {samples}. A depletion of 0 there is where that mortality would lead if it lasted, and not the size of the stock.",
        $"En {samples}, Z dépasse le taux d'effondrement du stock de substitution. Un rapport B/B0 nul indique alors où mènerait cette mortalité si elle durait, et non la taille du stock.");
    public static Phrase NoMortality => Say(
        "With no natural_mortality in [biology] and no proxy in from, only total mortality is given.",
        "Sans natural_mortality dans [biology] ni stock de substitution dans from, seule la mortalité totale est donnée.");
    public static Phrase RestsOnProxy => Say(
        "The zone assumes that the stock is at equilibrium, and as productive as its proxy.",
        "La zone suppose que le stock est à l'équilibre, et aussi productif que le stock de substitution.");
    public static Phrase MustBeRandom => Say(
        "The fish aged must be a random sample of the run: one stratified by length biases Z.",
        "Les poissons dont l'âge est lu doivent former un échantillon aléatoire de la montaison : un échantillon stratifié selon la longueur biaise Z.");
    public static Phrase CurvesCaption(int most) => Say(
        $"Counts (dots) and fitted lines on a log scale, for at most the last {most} years. Empty cells cannot be drawn.",
        $"Les effectifs (points) et les droites ajustées, sur une échelle logarithmique, pour les {most} dernières années au plus. Les cellules vides ne peuvent être tracées.");
    public static Phrase ColoursCaption => Say(
        "Each colour is an age at first spawning: 2 grey, 3 blue, 4 red, 5 green, 6 orange.",
        "Chaque couleur est un âge à la première fraie : 2 en gris, 3 en bleu, 4 en rouge, 5 en vert, 6 en orange.");
    public static Phrase YearAndZ(int year, double z) => Say($"{year}: Z = {z:F2}", $"{year} : Z = {z:F2}");
    public static Phrase BubblesTitle => Say("The samples", "Les échantillons");
    public static Phrase BubblesCaption => Say(
        "Each bubble's area is a share of that year's sample. A strong year class shows as a diagonal of large bubbles.",
        "L'aire de chaque bulle est une part de l'échantillon de l'année. Une classe d'âge forte forme une diagonale de grosses bulles.");
    public static Phrase MortalityTitle => Say("Mortality by year", "Mortalité par année");
    public static Phrase MortalityCaption => Say(
        "Estimates with any 95% intervals, against the thresholds that are defined. A total mortality above the LRP's line is critical; the blue band is full exploitation.",
        "Les estimations, avec leurs intervalles à 95 % s'il y en a, par rapport aux seuils définis. Une mortalité totale au-dessus de la ligne du PRL est critique; la bande bleue est la pleine exploitation.");
    public static Phrase DepletionTitle => Say("From mortality to depletion", "De la mortalité au niveau d'appauvrissement");
    public static Phrase DepletionCaption => Say(
        "The proxy stock's spawning biomass at equilibrium, as a share of the unfished, with each year's total mortality placed on it. Right of the LRP is critical; left of the USR is healthy.",
        "La BSR à l'équilibre du stock de substitution, en proportion de la biomasse non exploitée, et la mortalité totale de chaque année placée sur la courbe. À droite du PRL, la zone est critique; à gauche du PRS, elle est saine.");
}
