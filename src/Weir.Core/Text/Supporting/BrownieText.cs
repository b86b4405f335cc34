namespace Weir.Text;

/// <summary>The words of the tag model.</summary>
internal static class BrownieText
{
    public static Phrase Title => Say("Tag-return model", "Modèle de retour d'étiquettes");
    public static Phrase Summary => Say(
        "Yearly fishing mortality from tags released and recaptured, with no catch or biomass.",
        "La mortalité annuelle par la pêche, d'après les étiquettes posées et recapturées, sans prises ni biomasse.");
    public static Phrase AlikeAssumption => Say(
        "After the years of mixing, tagged fish are as catchable as the rest, and each meets its fate independently.",
        "Après les années de mélange, les poissons marqués sont aussi capturables que les autres, et le sort de chacun est indépendant.");
    public static Phrase ConstantAssumption => Say(
        "Natural mortality, tag retention and the reporting rate are constant. A recaptured fish that is let go counts as a new release.",
        "La mortalité naturelle, la rétention des étiquettes et le taux de déclaration sont constants. Un poisson recapturé puis relâché compte comme une nouvelle remise à l'eau.");
    public static Phrase Limit => Say(
        "F is that of fish like the tagged ones, and it is too low if the reporting rate is set too high.",
        "Le F est celui des poissons semblables aux poissons marqués; il est sous-estimé si le taux de déclaration est fixé trop haut.");
    public static Phrase RetentionHelp => Say("the share of tags kept from one year to the next", "la part des étiquettes conservées d'une année à la suivante");
    public static Phrase ReportingHelp => Say(
        "the share of recaptures reported, times the share that survive tagging and keep the tag at first",
        "la part des recaptures déclarées, multipliée par la part des poissons qui survivent au marquage et gardent d'abord l'étiquette");
    public static Phrase MixingHelp => Say(
        "the calendar years, counting that of release, before tagged fish are as catchable as the rest",
        "les années civiles, celle de la remise à l'eau comprise, avant que les poissons marqués soient aussi capturables que les autres");
    public static Phrase Retention => Say("tag retention", "rétention des étiquettes");
    public static Phrase Reporting => Say("reporting rate", "taux de déclaration");
    public static Phrase Mixing => Say("relative catchability, by years since release", "capturabilité relative, selon les années depuis la remise à l'eau");
    public static Phrase TwoSizes(int year, double size, int line) => Say(
        $"the cohort of {year} has {size:exact} releases on line {line}, and another number here. Repeat its whole size on each of its rows.",
        $"la cohorte de {year} compte {size:exact} remises à l'eau à la ligne {line}, et un autre nombre ici. Répétez son effectif total sur chacune de ses lignes.");
    public static Phrase BeforeRelease(int year) => Say(
        $"these recaptures have no year, or one before their release in {year}. Correct the year.",
        $"ces recaptures n'ont pas d'année, ou en ont une antérieure à leur remise à l'eau en {year}. Corrigez l'année.");
    public static Phrase TooManyRecaptures(int year, double recaptured, double released) => Say(
        $"the cohort of {year} has {recaptured:exact} recaptures of {released:exact} releases. Count a fish that is let go again as a new release.",
        $"la cohorte de {year} compte {recaptured:exact} recaptures pour {released:exact} remises à l'eau. Comptez un poisson relâché de nouveau comme une nouvelle remise à l'eau.");
    public static Phrase NotFollowed(IEnumerable<int> years) => Say(
        $"The releases of {years} come after the last year of recaptures, and were left out.",
        $"Les remises à l'eau de {years} suivent la dernière année de recaptures, et ont été omises.");
    public static Phrase TooFewCohorts => Say(
        "the tag model needs releases in at least two years, and some recaptures. Add cohorts, or widen years.",
        "le modèle d'étiquettes exige des remises à l'eau d'au moins deux années, et des recaptures. Ajoutez des cohortes, ou élargissez years.");
    public static Phrase MixingTooLong(int years) => Say(
        $"mixing_years must be less than the {years} years of the series. Lower it.",
        $"mixing_years doit être inférieur aux {years} années de la série. Réduisez-le.");
    public static Phrase TooManyParameters(int parameters, int cells) => Say(
        $"there are {parameters} parameters, but only {cells} cells of recaptures. Lower mixing_years, or fix a parameter.",
        $"il y a {parameters} paramètres, mais seulement {cells} cases de recaptures. Réduisez mixing_years, ou fixez un paramètre.");
    public static Phrase Confounded => Say(
        $"natural_mortality and tag_retention act almost only through their product, so both cannot be estimated with no prior. Fix one, give one a prior, or see their joint profile: profile = [{{ parameter = \"natural_mortality\", values = [...] }}, {{ parameter = \"tag_retention\", values = [...] }}].",
        $"natural_mortality et tag_retention n'agissent presque que par leur produit; on ne peut donc pas estimer les deux sans loi a priori. Fixez l'un, donnez-lui une loi a priori, ou examinez leur profil conjoint : profile = [{{ parameter = \"natural_mortality\", values = [...] }}, {{ parameter = \"tag_retention\", values = [...] }}].");
    public static Phrase ReportingUnknown => Say(
        "The reporting rate is estimated with no prior. Tag returns tell little of it, and F varies inversely with it: give it a prior.",
        "Le taux de déclaration est estimé sans loi a priori. Les retours d'étiquettes en disent peu, et F varie en sens inverse : donnez-lui une loi a priori.");
    public static Phrase Remedy => Say(
        "Lower mixing_years, or fix natural_mortality, tag_retention or reporting_rate.",
        "Réduisez mixing_years, ou fixez natural_mortality, tag_retention ou reporting_rate.");
    public static Phrase EndsAtOne(string name) => Say(
        $"{name} was estimated at its bound of 1, and has no standard error. Fix it at 1, or check the other settings.",
        $"{name} est estimé à sa borne de 1, et n'a pas d'erreur-type. Fixez-le à 1, ou vérifiez les autres réglages.");
    public static Phrase NoRecaptures(IEnumerable<int> years) => Say(
        $"There are no recaptures in {years}, so F is 0 there, with no standard error.",
        $"Il n'y a aucune recapture en {years}; F y vaut donc 0, sans erreur-type.");
    public static Phrase Correlated(string first, string second, double correlation) => Say(
        $"The estimates of {first} and {second} have a correlation of {correlation:F3}: the data hardly tell them apart. Fix one, or give it a prior.",
        $"Les estimations de {first} et de {second} ont une corrélation de {correlation:F3} : les données les distinguent à peine. Fixez l'un, ou donnez-lui une loi a priori.");
    public static Phrase Overdispersed(double dispersion, double factor) => Say(
        $"The recaptures vary {dispersion:F1} times as much as the model expects, so the standard errors, which are not inflated, are about {factor:F1} times too small. Try more mixing_years.",
        $"Les recaptures varient {dispersion:F1} fois plus que ne le prévoit le modèle; les erreurs-types, non corrigées, sont donc environ {factor:F1} fois trop petites. Essayez d'augmenter mixing_years.");
    public static Phrase RateCaption => Say(
        "The fishing mortality of tagged fish once they have mixed, with its 95% band.",
        "La mortalité par la pêche des poissons marqués, une fois mélangés, avec sa bande à 95 %.");
    public static Phrase RecapturesTitle => Say("Recaptures by cohort", "Recaptures par cohorte");
    public static Phrase LaterRecapturesTitle => Say("Recaptures by cohort, after the year of release", "Recaptures par cohorte, après l'année de la remise à l'eau");
    public static Phrase RecapturesCaption => Say(
        "Recaptures observed (grey bars) and expected (blue), for each year's releases.",
        "Les recaptures observées (barres grises) et attendues (en bleu), pour les remises à l'eau de chaque année.");
    public static Phrase Recaptures => Say("recaptures", "recaptures");
    public static Phrase Released(int year, double count) => Say($"{year}: {count:exact} released", $"{year} : {count:exact} remises à l'eau");
    public static Phrase AtLibertyTitle => Say("Recaptures by time at liberty", "Recaptures selon le temps passé en liberté");
    public static Phrase AtLibertyCaption => Say(
        "The recaptures of all cohorts, observed (grey bars) and expected (blue), with and without the year of release. A misfit in the first years calls for more mixing_years.",
        "Les recaptures de toutes les cohortes, observées (barres grises) et attendues (en bleu), avec et sans l'année de la remise à l'eau. Un écart dans les premières années invite à augmenter mixing_years.");
    public static Phrase YearsAtLiberty => Say("calendar years since release", "années civiles depuis la remise à l'eau");
    public static Phrase ResidualsTitle => Say("Pearson residuals", "Résidus de Pearson");
    public static Phrase ResidualsCaption(double largest) => Say(
        $"Filled bubbles are more recaptures than expected, and hollow ones fewer; area shows by how much, up to a residual of {largest:F1}. A diagonal of one kind suggests incomplete mixing.",
        $"Les bulles pleines marquent plus de recaptures que prévu, et les creuses, moins; leur aire indique l'écart, jusqu'à un résidu de {largest:F1}. Une diagonale d'un même type évoque un mélange incomplet.");
    public static Phrase RecaptureYear => Say("year of recapture", "année de recapture");
    public static Phrase ReleaseYear => Say("year of release", "année de remise à l'eau");
}
