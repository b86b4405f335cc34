namespace Weir.Text;

/// <summary>The words of the length-based integrated mixed-effects model.</summary>
internal static class LimeText
{
    public static Phrase Title => Say("Length-based integrated mixed effects (LIME)", "Modèle intégré à effets mixtes fondé sur les longueurs (LIME)");
    public static Phrase Summary => Say(
        "Yearly fishing mortality, recruitment and spawning potential from lengths, and biomass too if there is catch.",
        "La mortalité par la pêche, le recrutement et le potentiel reproducteur annuels d'après les longueurs, ainsi que la biomasse s'il y a des prises.");
    public static Phrase Assumption => Say(
        "One fleet fishes with one selectivity in all years, and the stock was at equilibrium in the first.",
        "Une seule flotte pêche avec la même sélectivité chaque année, et le stock était à l'équilibre la première année.");
    public static Phrase SprLimit => Say(
        "Its zone rests on SPR, which measures the year's fishing and not the biomass: read the depletion beside it.",
        "Sa zone repose sur le SPR, qui mesure la pêche de l'année et non la biomasse : lisez-le avec le niveau d'appauvrissement.");
    public static Phrase SelectivityLimit => Say(
        "Selectivity acts on ages, so its length at 50% comes out above that of the other methods.",
        "La sélectivité agit sur les âges; sa longueur à 50 % dépasse donc celle des autres méthodes.");
    public static Phrase FitToHelp => Say("the data to fit; the lengths always are", "les données à ajuster; les longueurs le sont toujours");
    public static Phrase AllData => Say("all that the file has", "toutes celles du fichier");
    public static Phrase SigmaRecruitmentHelp => Say("the SD of the log deviations of recruitment", "l'écart-type des écarts logarithmiques du recrutement");
    public static Phrase SigmaFHelp => Say("the SD of the yearly change in F itself", "l'écart-type de la variation annuelle de F lui-même");
    public static Phrase SigmaObsHelp => Say("the log SD of the index", "l'écart-type logarithmique de l'indice");
    public static Phrase OwnErrors => Say("the index's log_se, else 0.2", "le log_se de l'indice, sinon 0,2");
    public static Phrase FromMode => Say("estimated, from the pooled mode", "estimée, à partir du mode des longueurs regroupées");
    public static Phrase FromAboveMode => Say("estimated, from 15% above selectivity_50", "estimée, à partir de 15 % au-dessus de selectivity_50");
    public static Phrase RelativeRecruits => Say("recruits over R0", "recrues / R0");
    public static Phrase EffectiveSize => Say("effective sample size", "taille effective de l'échantillon");
    public static Phrase TooManyYears(int count, int most) => Say(
        $"lime fits at most {most} years, and these span {count}. Choose fewer with years.",
        $"lime ajuste au plus {most} années, et celles-ci en couvrent {count}. Choisissez-en moins avec years.");
    public static Phrase CatchInNumbers => Say(
        "lime fits the catch in weight, and this one is in numbers.",
        "lime ajuste les prises en poids, et celles-ci sont en nombre.");
    public static Phrase NothingInYears(string table, int first, int last) => Say(
        $"The table {table} has no value above 0 from {first} to {last}.",
        $"Le tableau {table} n'a aucune valeur supérieure à 0 de {first} à {last}.");
    public static Phrase RemoveFromFitTo => Say("Remove it from fit_to.", "Retirez ces données de fit_to.");
    public static Phrase LeftOut => Say("It was not fitted.", "Ces données n'ont pas été ajustées.");
    public static Phrase ZerosLeftOut(string series, IEnumerable<int> years) => Say(
        $"{series:q} is 0 in {years}, which a lognormal cannot fit: those years count as missing.",
        $"{series:q} vaut 0 en {years}, ce qu'une loi lognormale ne peut ajuster : ces années sont tenues pour manquantes.");
    public static Phrase MonthsUnused => Say(
        "The index is compared with the biomass at the start of the year, whatever its month.",
        "L'indice est comparé à la biomasse du début de l'année, quel que soit son mois.");
    public static Phrase NoRoomForSelectivity(double width) => Say(
        $"selectivity_95 must be more than one class ({width}) above the least selectivity_50.",
        $"selectivity_95 doit dépasser de plus d'une classe ({width}) la plus petite valeur de selectivity_50.");
    public static Phrase BoundedAt95 => Say(
        "selectivity_95 can have bounds only if selectivity_50 is fixed. Give it a number, or a lognormal or normal prior with no min or max.",
        "selectivity_95 ne peut avoir de bornes que si selectivity_50 est fixée. Donnez-lui un nombre, ou une loi a priori lognormale ou normale sans min ni max.");
    public static Phrase NoSpread => Say(
        "length_cv must be above 0 for lime; 0.1 is usual.",
        "length_cv doit être supérieur à 0 pour lime; 0,1 est la valeur habituelle.");
    public static Phrase MaturityAssumed(double length) => Say(
        $"length_maturity_95 was taken as 1.15 times length_maturity_50, or {length}. Give it if it is known.",
        $"length_maturity_95 a été supposée égale à 1,15 fois length_maturity_50, soit {length}. Donnez-la si elle est connue.");
    public static Phrase Remedy => Say(
        "Check the growth and its units. Then fix sigma_recruitment at a lower value, such as 0.5; or fix the selectivity, or lower sigma_f.",
        "Vérifiez la croissance et ses unités. Fixez ensuite sigma_recruitment à une valeur plus faible, comme 0,5; ou fixez la sélectivité, ou abaissez sigma_f.");
    public static Phrase NoSuchRate(string name) => Say(
        $"There is no {name} up to F = 10: the gear spares so many spawners that fishing never gets there.",
        $"Il n'y a pas de {name} jusqu'à F = 10 : l'engin épargne tant de géniteurs que la pêche n'y parvient jamais.");
    public static Phrase SprIsNotBiomass(int year, double spr, double depletion) => Say(
        $"The SPR of {year} ({spr:F2}) measures that year's fishing, not the biomass, which is {depletion:%} of its unfished level.",
        $"Le SPR de {year} ({spr:F2}) mesure la pêche de cette année-là, non la biomasse, qui est à {depletion:%} de son niveau sans pêche.");
    public static Phrase AtBounds(IEnumerable<string> names) => Say(
        $"On a bound, and held there for the errors: {names}. F lies from 0.00001 to 10, S50 is at most L∞, and S95 is at least one class above it.",
        $"Paramètres situés sur une borne, et qui y sont maintenus pour le calcul des erreurs : {names}. F va de 0,00001 à 10, S50 vaut au plus L∞, et S95 la dépasse d'au moins une classe.");
    public static Phrase Multinomial => Say(
        "The lengths vary no more than a random sample would, so their dispersion is on its bound and every fish counts in full. Real samples seldom do so: check that the counts were not scaled down or smoothed.",
        "Les longueurs ne varient pas plus qu'un échantillon aléatoire; leur dispersion est donc sur sa borne et chaque individu compte pleinement. C'est rare pour de vrais échantillons : vérifiez que les effectifs n'ont été ni réduits ni lissés.");
    public static Phrase FewYears(int count, double age) => Say(
        $"The years of lengths ({count}) are fewer than the age at 50% selection ({age}), so recruitment and fishing are hard to tell apart.",
        $"Les années de longueurs ({count}) sont moins nombreuses que l'âge à 50 % de sélection ({age}); le recrutement et la pêche sont donc difficiles à distinguer.");
    public static Phrase LengthsAlone => Say(
        "With lengths alone the last years' F is barely informed, and the last recruitments not at all. Catch or an index can change the status greatly.",
        "Avec les seules longueurs, le F des dernières années est à peine déterminé, et les derniers recrutements pas du tout. Des prises ou un indice peuvent beaucoup changer l'état.");
    public static Phrase F30 => Say("F30%", "F30\u00a0%");
    public static Phrase EstimatesTitle => Say("Stock, fishing and recruitment", "Stock, pêche et recrutement");
    public static Phrase EstimatesCaption => Say(
        "The yearly estimates with their 95% intervals: SPR, which measures fishing, beside depletion, which measures spawning biomass; F, with its value at an SPR of 30%; recruitment; the mean length, fitted and observed (dots); and selectivity against maturity.",
        "Les estimations annuelles avec leurs intervalles à 95 % : le SPR, qui mesure la pêche, à côté du niveau d'appauvrissement, qui mesure la biomasse du stock reproducteur; F, avec sa valeur à un SPR de 30 %; le recrutement; la longueur moyenne, ajustée et observée (points); et la sélectivité face à la maturité.");
    public static Phrase FitsTitle => Say("Fits to catch and index", "Ajustement aux prises et à l'indice");
    public static Phrase FitsCaption => Say(
        "The observations, with the 95% intervals that the model gives them, and the fit (line).",
        "Les observations, avec les intervalles à 95 % que le modèle leur attribue, et l'ajustement (ligne).");
    public static Phrase SecondMinimum(double at50, double at95, double gain, int year, double spr) => Say(
        $"The likelihood has a second minimum, lower by {gain:F1}, with a steeper selectivity (50% at {at50}, 95% at {at95}) and an SPR of {spr:F2} in {year}. The results are those of the minimum nearest the start; to see the other, set selectivity_50 and selectivity_95 to those lengths.",
        $"La log-vraisemblance négative a un second minimum, inférieur de {gain:F1}, avec une sélectivité plus abrupte (50 % à {at50}, 95 % à {at95}) et un SPR de {spr:F2} en {year}. Les résultats sont ceux du minimum le plus proche du départ; pour voir l'autre, fixez selectivity_50 et selectivity_95 à ces longueurs.");
    public static Phrase CountsScaled(double factor) => Say(
        $"The counts look raised to the catch, and were divided by {factor} so that no year has over a million. Each year still weighs by its total: give the numbers of fish measured if they are known.",
        $"Les effectifs semblent extrapolés aux prises, et ont été divisés par {factor} pour qu'aucune année ne dépasse un million. Chaque année pèse toujours selon son total : donnez les nombres d'individus mesurés s'ils sont connus.");
}
