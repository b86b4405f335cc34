namespace Weir.Text;

/// <summary>What each shared key of the stock file means.</summary>
internal static class StockText
{
    public static Phrase Format => Say("the version of the stock file's format", "la version du format du fichier de stock");
    public static Phrase Stock => Say("what the stock is, and its units", "ce qu'est le stock, et ses unités");
    public static Phrase Name => Say("the stock's name, for the report", "le nom du stock, pour le rapport");
    public static Phrase Species => Say("the species", "l'espèce");
    public static Phrase Group => Say("the kind of animal", "le type d'animal");
    public static Phrase CatchUnit => Say("the unit of catch and biomass", "l'unité des prises et de la biomasse");
    public static Phrase LengthUnit => Say("the unit of length", "l'unité de longueur");
    public static Phrase WeightUnit => Say("the unit of one fish's weight", "l'unité du poids d'un poisson");
    public static Phrase Data => Say(
        "the tables: a file's name, or a table of how to read it",
        "les tableaux : un nom de fichier, ou une table qui dit comment le lire");
    public static Phrase Biology => Say("the life history", "le cycle vital");
    public static Phrase OwnBiology => Say("keys of [biology] that differ for this analysis", "les clés de [biology] qui diffèrent pour cette analyse");
    public static Phrase Assumptions => Say("defaults for every analysis that has these options", "valeurs par défaut de toute analyse qui a ces options");
    public static Phrase Analysis => Say("one run of a method", "une exécution d'une méthode");
    public static Phrase NaturalMortality => Say("natural mortality M, per year", "la mortalité naturelle M, par an");
    public static Phrase Linf => Say("asymptotic length L∞ of von Bertalanffy growth", "la longueur asymptotique L∞ de la croissance de von Bertalanffy");
    public static Phrase K => Say("von Bertalanffy's growth rate K, per year", "le coefficient de croissance K de von Bertalanffy, par an");
    public static Phrase T0 => Say("the age at which length would be zero", "l'âge auquel la longueur serait nulle");
    public static Phrase LengthCv => Say("the CV of length at an age", "le CV de la longueur à un âge donné");
    public static Phrase WeightA => Say("a in weight = a × length^b, in the stock's units", "a dans poids = a × longueur^b, dans les unités du stock");
    public static Phrase WeightB => Say("b in weight = a × length^b", "b dans poids = a × longueur^b");
    public static Phrase LengthMaturity50 => Say("the length at which half are mature", "la longueur à laquelle la moitié des individus sont matures");
    public static Phrase LengthMaturity95 => Say("the length at which 95% are mature", "la longueur à laquelle 95 % des individus sont matures");
    public static Phrase AgeMaturity => Say("the age at maturity", "l'âge à maturité");
    public static Phrase MaxAge => Say("the oldest age", "l'âge maximal");
    public static Phrase Steepness => Say(
        "steepness h: recruitment at 20% of unfished spawners, as a share of unfished recruitment",
        "la pente (h) : le recrutement à 20 % des géniteurs sans pêche, en part du recrutement sans pêche");
    public static Phrase MOverK => Say("the ratio M/K", "le rapport M/K");
    public static Phrase Resilience => Say("resilience, which sets a range of r", "la résilience, qui fixe un intervalle de r");
    public static Phrase JuvenileMortality => Say("the natural mortality of immature river herring, per year", "la mortalité naturelle du gaspareau immature, par an");
    public static Phrase Maturation => Say(
        "by age, the chance that an immature fish first spawns at that age",
        "par âge, la probabilité qu'un poisson immature fraie pour la première fois à cet âge");
    public static Phrase Female => Say("what differs for females", "ce qui diffère chez les femelles");
    public static Phrase Male => Say("what differs for males", "ce qui diffère chez les mâles");
    public static Phrase Id => Say("the analysis's name in the results", "le nom de l'analyse dans les résultats");
    public static Phrase MethodName => Say("the method's name", "le nom de la méthode");
    public static Phrase All => Say("all", "tout");
    public static Phrase Method => Say("the method to run", "la méthode à exécuter");
    public static Phrase Like => Say("an earlier analysis whose settings this one starts from", "une analyse précédente dont celle-ci reprend les réglages");
    public static Phrase Years => Say("the first and last year of data to use", "la première et la dernière année de données à utiliser");
    public static Phrase Series => Say("the series to use", "les séries à utiliser");
    public static Phrase From => Say("the earlier analyses whose results are this one's input", "les analyses précédentes dont les résultats alimentent celle-ci");
    public static Phrase Draws => Say("the number of random draws", "le nombre de tirages aléatoires");
    public static Phrase Retrospective => Say("the number of years to peel", "le nombre d'années à retirer tour à tour");
    public static Phrase SelfTest => Say(
        "the number of data sets to simulate from the fit and refit",
        "le nombre de jeux de données à simuler d'après l'ajustement, puis à réajuster");
    public static Phrase Profile => Say(
        "a parameter to hold at each of several values, or two for a joint profile",
        "un paramètre à fixer à chacune de plusieurs valeurs, ou deux pour un profil conjoint");
    public static Phrase ProfileParameter => Say("the parameter's key", "la clé du paramètre");
    public static Phrase ProfileValues => Say("the values to hold it at", "les valeurs auxquelles le fixer");
    public static Phrase ReferencePoints => Say("the precautionary reference points", "les points de référence de l'approche de précaution");
    public static Phrase Limit => Say("the limit reference point", "le point de référence limite");
    public static Phrase Upper => Say("the upper stock reference", "le point de référence supérieur du stock");
    public static Phrase Target => Say("the target reference point", "le point de référence cible");
    public static Phrase Removal => Say("the removal reference", "le taux d'exploitation de référence");
    public static Phrase RemovalLower => Say(
        "the least rate that counts as full exploitation, for river herring",
        "le taux minimal de pleine exploitation, pour le gaspareau");
    public static Phrase HarvestRule => Say("a rule that sets the rate from the stock's size", "une règle qui fixe le taux selon la taille du stock");
    public static Phrase RuleLower => Say(
        "the stock size up to which the rate is min_rate; by default the limit",
        "la taille du stock jusqu'à laquelle le taux vaut min_rate; par défaut, limit");
    public static Phrase RuleUpper => Say(
        "the stock size from which the rate is max_rate; by default the upper stock reference",
        "la taille du stock à partir de laquelle le taux vaut max_rate; par défaut, upper");
    public static Phrase MinRate => Say("the lowest rate; by default 0", "le taux le plus bas; par défaut, 0");
    public static Phrase MaxRate => Say("the highest rate; by default the removal reference", "le taux le plus élevé; par défaut, removal");
    public static Phrase Projection => Say(
        "years to project, under a fixed catch, a fixed rate or a harvest rule",
        "des années à projeter, selon des prises fixes, un taux fixe ou une règle de décision");
    public static Phrase ProjectionYears => Say("the number of years", "le nombre d'années");
    public static Phrase ProjectionCatch => Say(
        "the yearly catch; by fleet and sex where the method has them",
        "les prises annuelles; par flotte et par sexe si la méthode les distingue");
    public static Phrase ProjectionRate => Say("the yearly rate of fishing", "le taux de pêche annuel");
    public static Phrase Verdict => Say("the analyst's judgement, shown in the report", "le jugement de l'analyste, repris dans le rapport");
    public static Phrase Decision => Say("whether the analysis is accepted", "l'acceptation ou le rejet de l'analyse");
    public static Phrase Performance => Say("its fit and precision", "son ajustement et sa précision");
    public static Phrase Appraisal => Say("the specialists' opinion of it", "l'avis des spécialistes");
    public static Phrase Reason => Say("why", "la raison");
    public static Phrase FinalDepletion => Say("B/B0 at the end of the series; 1 is unfished", "B/B0 à la fin de la série; 1 correspond à un stock non exploité");
    public static Phrase InitialDepletion => Say("B/B0 in the first year", "B/B0 la première année");
    public static Phrase IntrinsicRate => Say("the intrinsic rate of increase, per year", "le taux de croissance intrinsèque, par an");
    public static Phrase UnfishedBiomass => Say("unfished biomass, or carrying capacity", "la biomasse non exploitée, ou capacité de support");
    public static Phrase ReferenceYears => Say("the first and last year of a reference period", "la première et la dernière année d'une période de référence");
}
