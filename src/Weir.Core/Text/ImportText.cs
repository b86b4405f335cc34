namespace Weir.Text;

/// <summary>The import of a Stock Synthesis model: its command, its faults, the features that Weir lacks, and its notes.</summary>
internal static class ImportText
{
    public static Phrase Import => Say("Turns another program's model into a stock file.", "Convertit le modèle d'un autre programme en fichier de stock.");
    public static Phrase Ss3 => Say(
        "Turns a Stock Synthesis 3.30 model into a stock file and its tables.",
        "Convertit un modèle Stock Synthesis 3.30 en un fichier de stock et ses tableaux.");
    public static Phrase Folder => Say("the folder that holds starter.ss", "le dossier qui contient starter.ss");
    public static Phrase Out => Say("where to write; by default, a folder weir inside the model's", "où écrire; par défaut, un dossier weir dans celui du modèle");
    public static Phrase Heading => Say(
        "Imported from Stock Synthesis. Check the units: tonnes, centimetres and kilograms are assumed.",
        "Importé de Stock Synthesis. Vérifiez les unités : tonnes, centimètres et kilogrammes sont supposés.");
    public static Phrase NoFolder(string path) => Say(
        $"There is no folder {path:q}. Give the folder that holds starter.ss.",
        $"Il n'y a aucun dossier {path:q}. Indiquez le dossier qui contient starter.ss.");

    public static Phrase EndsEarly(string name) => Say(
        $"The file ends where {name:q} should be. It is cut short, or a value is missing further up.",
        $"Le fichier se termine là où devrait se trouver {name:q}. Il est tronqué, ou il manque une valeur plus haut.");
    public static Phrase NotANumber(string name, string word) => Say(
        $"{name:q} should be here, but {word:q} is not a number. A value may be missing or extra further up, or a comment may lack its #.",
        $"{name:q} devrait se trouver ici, mais {word:q} n'est pas un nombre. Il y a peut-être une valeur en moins ou en trop plus haut, ou un commentaire sans son #.");
    public static Phrase OutOfRange(string name, double value, int min, int max) => Say(
        $"{name:q} should be a whole number from {min} to {max}, but is {value}. If it is right, a value is missing or extra further up.",
        $"{name:q} devrait être un entier de {min} à {max}, mais vaut {value}. Si ce nombre est exact, il y a une valeur en moins ou en trop plus haut.");
    public static Phrase OutOfStep(double value) => Say(
        $"The closing 999 should be here, but the value is {value}. A value is missing or extra further up.",
        $"Le 999 final devrait se trouver ici, mais la valeur est {value}. Il y a une valeur en moins ou en trop plus haut.");
    public static Phrase OpenSpan => Say(
        "A negative month opens a span of years here, but no later row of this fleet closes it.",
        "Un mois négatif ouvre ici une période de plusieurs années, mais aucune ligne suivante de cette flotte ne la ferme.");
    public static Phrase NoValue(IEnumerable<string> names) => Say(
        $"No finite parameter follows from {names}. Check their initial values.",
        $"Aucun paramètre fini ne découle de {names}. Vérifiez leurs valeurs initiales.");
    public static Phrase NeedsData => Say(
        "Not read, nor forecast.ss, since they depend on a part of the data file that could not be read.",
        "Non lu, pas plus que forecast.ss, car ils dépendent d'une partie du fichier de données qui n'a pas pu être lue.");
    public static Phrase WouldBeRefused(string file, string line) => Say(
        $"The model was read, but Weir would refuse the {file} made from it, at {line:q}.",
        $"Le modèle a été lu, mais Weir refuserait le fichier {file} qui en découle, à {line:q}.");
    public static Phrase Unsupported(Phrase feature, string name, double value) => Say(
        $"Not supported ({name} = {value:plain}): {feature}.",
        $"Non pris en charge ({name} = {value:plain}) : {feature}.");
    public static Phrase RestUnread => Say(
        "The rest of this file was not read, and may hold more.",
        "Le reste de ce fichier n'a pas été lu et peut en contenir d'autres.");

    public static Phrase OldVersion => Say(
        "the format of Stock Synthesis 3.24; convert the model to 3.30 first",
        "le format de Stock Synthesis 3.24; convertissez d'abord le modèle en 3.30");
    public static Phrase Seasons => Say("seasons", "les saisons");
    public static Phrase Subseasons => Say("more than two subseasons", "plus de deux sous-saisons");
    public static Phrase Areas => Say("several areas", "plusieurs zones");
    public static Phrase Morphs => Say("growth patterns, or their compositions", "les types de croissance, ou leurs compositions");
    public static Phrase Platoons => Say("platoons", "les sous-groupes de croissance");
    public static Phrase Settlement => Say("settlement other than in month 1 at age 0", "un établissement des recrues autre qu'au mois 1 à l'âge 0");
    public static Phrase OtherFleets => Say("bycatch or predator fleets", "les flottes de prises accessoires ou de prédateurs");
    public static Phrase EquilibriumCatch => Say("equilibrium catch before the first year", "des prises à l'équilibre avant la première année");
    public static Phrase IndexUnits => Say(
        "an index of other than numbers, biomass or spawning biomass",
        "un indice autre que d'effectifs, de biomasse ou de biomasse reproductrice");
    public static Phrase IndexErrors => Say("index errors other than lognormal", "des erreurs d'indice autres que lognormales");
    public static Phrase OtherTiming => Say("an observation's month outside 1 to 12", "un mois d'observation hors de 1 à 12");
    public static Phrase MonthsDiffer => Say("compositions of one fleet in different months", "des compositions d'une même flotte à des mois différents");
    public static Phrase Discards => Say("discards and retention", "les rejets et la rétention");
    public static Phrase MeanWeights => Say("mean weight data", "les données de poids moyen");
    public static Phrase MeanSizes => Say("mean size at age", "la taille moyenne selon l'âge");
    public static Phrase Environment => Say("environmental data", "les données environnementales");
    public static Phrase GeneralSizes => Say("generalised size compositions", "les compositions de tailles généralisées");
    public static Phrase Tags => Say("tags", "le marquage");
    public static Phrase SelectivityData => Say("selectivity priors in the data file", "les lois a priori de sélectivité dans le fichier de données");
    public static Phrase UnevenBins => Say(
        "population length bins that are listed or uneven; use method 2",
        "des intervalles de longueur de la population énumérés ou inégaux; utilisez la méthode 2");
    public static Phrase NewControls => Say("composition settings in the list format", "les réglages de composition sous forme de liste");
    public static Phrase ConditionalAges => Say("ages conditional on length", "les âges conditionnels à la longueur");
    public static Phrase AgeingError => Say(
        "ageing error in use (a bias, or an SD above 0.01)",
        "une erreur de lecture d'âge utilisée (un biais, ou un écart-type supérieur à 0,01)");
    public static Phrase MergedSexes => Say("sexes merged in the first classes", "des sexes regroupés dans les premières classes");
    public static Phrase CompressedBins => Say("a forced pooling of the last classes", "un regroupement forcé des dernières classes");
    public static Phrase Dirichlet => Say("Dirichlet or Tweedie errors", "les erreurs de Dirichlet ou de Tweedie");
    public static Phrase ControlsDiffer => Say(
        "composition settings that differ by fleet, or between lengths and ages",
        "des réglages de composition qui diffèrent selon la flotte, ou entre longueurs et âges");
    public static Phrase EmpiricalWeights => Say("empirical weights at age", "les poids selon l'âge empiriques");
    public static Phrase OtherMortality => Say("natural mortality that varies with age", "une mortalité naturelle qui varie avec l'âge");
    public static Phrase OtherGrowth => Say("growth other than one von Bertalanffy curve for each sex", "une croissance autre qu'une courbe de von Bertalanffy par sexe");
    public static Phrase OtherSpread => Say("a spread of length at age other than a CV", "une dispersion de la longueur selon l'âge autre qu'un CV");
    public static Phrase TwoCvs => Say("a CV of length that differs between young and old fish", "un CV de la longueur qui diffère entre jeunes et vieux poissons");
    public static Phrase OtherMaturity => Say("maturity other than logistic in length", "une maturité autre que logistique selon la longueur");
    public static Phrase OtherFecundity => Say("fecundity other than equal to weight", "une fécondité autre qu'égale au poids");
    public static Phrase Hermaphrodites => Say("hermaphroditism", "l'hermaphrodisme");
    public static Phrase SexRatio => Say("a sex ratio other than a half", "une proportion de femelles autre qu'une moitié");
    public static Phrase FreeMultiplier => Say("an estimated catch multiplier", "un multiplicateur des prises estimé");
    public static Phrase TimeVarying => Say("time-varying parameters", "les paramètres qui varient dans le temps");
    public static Phrase OtherRecruitment => Say(
        "recruitment other than Beverton and Holt's with deviations of type 2",
        "un recrutement autre que celui de Beverton et Holt avec des écarts de type 2");
    public static Phrase ZeroSum => Say(
        "recruitment deviations that sum to zero; use type 2, which usually fits much the same",
        "des écarts de recrutement de somme nulle; utilisez le type 2, dont l'ajustement est d'ordinaire très proche");
    public static Phrase FixedDeviations => Say(
        "recruitment deviations that are fixed, or estimated with a gap",
        "des écarts de recrutement fixés, ou estimés avec une interruption");
    public static Phrase Autocorrelation => Say("autocorrelation of recruitment", "l'autocorrélation du recrutement");
    public static Phrase FreeSigma => Say("an estimated sigmaR", "un sigmaR estimé");
    public static Phrase OtherFishing => Say("Pope's or parametric F; use the hybrid method", "le F de Pope ou paramétrique; utilisez la méthode hybride");
    public static Phrase OtherCatchability => Say("this option of catchability or of an index's error", "cette option de capturabilité ou d'erreur d'un indice");
    public static Phrase OtherSelectivity => Say("this pattern of selectivity", "cette forme de sélectivité");
    public static Phrase OtherMales => Say("this way of giving a sex its own selectivity", "cette façon de donner à un sexe sa propre sélectivité");
    public static Phrase RaisedEnd => Say(
        "a double normal whose first or last selectivity is estimated or above 0; fix it at −999",
        "une double normale dont la sélectivité initiale ou finale est estimée ou supérieure à 0; fixez-la à −999");
    public static Phrase Lambdas => Say("a lambda other than 1, except on compositions", "un lambda autre que 1, sauf pour les compositions");
    public static Phrase OtherPrior => Say("this type of prior on this parameter", "ce type de loi a priori pour ce paramètre");
    public static Phrase MixedPrior => Say(
        "a prior on a parameter that Weir writes another way (L1, L2, a width or an offset)",
        "une loi a priori sur un paramètre que Weir exprime autrement (L1, L2, une largeur ou un décalage)");
    public static Phrase MixedFixing => Say(
        "a parameter that is fixed, or shared by the sexes, while others that Weir mixes with it are estimated; estimate all of them, or none",
        "un paramètre fixé, ou commun aux deux sexes, alors que d'autres que Weir combine avec lui sont estimés; estimez-les tous, ou aucun");

    public static Phrase ParameterFile => Say(
        "The model starts from a parameter file, which is not read: the values are the control file's.",
        "Le modèle part d'un fichier de paramètres, qui n'est pas lu : les valeurs sont celles du fichier de contrôle.");
    public static Phrase LaterPhases => Say(
        "Some parameters have a phase after the last one estimated. Weir estimates them too; write them as numbers to fix them.",
        "Certains paramètres ont une phase postérieure à la dernière estimée. Weir les estime aussi; écrivez-les comme des nombres pour les fixer.");
    public static Phrase OtherRateUnits => Say(
        "Weir does not have these units of F. It reports the sum of the fleets' F, or F over f_ages.",
        "Weir n'a pas ces unités de F. Il présente la somme des F des flottes, ou le F des âges de f_ages.");
    public static Phrase OneSex => Say(
        "The model has one sex. Weir has two, with the same biology, and its spawning biomass is the females'.",
        "Le modèle n'a qu'un sexe. Weir en a deux, de même biologie, et sa biomasse reproductrice est celle des femelles.");
    public static Phrase HalfBiomass => Say("It will be half of that of Stock Synthesis.", "Elle vaudra la moitié de celle de Stock Synthesis.");
    public static Phrase OneCatchError(double error) => Say(
        $"The catches have different SEs. Weir takes the commonest, {error}, which matters only where F reaches its cap.",
        $"Les prises ont des erreurs-types différentes. Weir retient la plus fréquente, {error}, qui ne compte que là où F atteint son plafond.");
    public static Phrase PooledYears(string fleet, int first, int last, int year) => Say(
        $"A sample of {fleet:q} pools {first} to {last}. It is dated {year}.",
        $"Un échantillon de {fleet:q} regroupe les années {first} à {last}. Il est daté de {year}.");
    public static Phrase LinearGrowth => Say(
        "Stock Synthesis grows fish in a line before the age of L1, and Weir along the curve, so the youngest differ a little.",
        "Stock Synthesis fait croître les poissons en ligne droite avant l'âge de L1, et Weir selon la courbe; les plus jeunes diffèrent donc un peu.");
    public static Phrase PlusGroup => Say(
        "Weir sizes the plus group as the setting −999 does, so its mean length differs a little.",
        "Weir calcule la taille du groupe plus comme le réglage −999; sa longueur moyenne diffère donc un peu.");
    public static Phrase FirstMature => Say(
        "Weir has no first mature age: from age 1 on, maturity follows length alone.",
        "Weir n'a pas d'âge minimal de maturité : dès l'âge 1, la maturité ne dépend que de la longueur.");
    public static Phrase NoProjection => Say(
        "No projection was written: only constant catches for every year, or a constant F, carry over, with no cap, allocation or control rule. Write projection in the stock file.",
        "Aucune projection n'a été écrite : seuls des prises constantes pour chaque année, ou un F constant, sont repris, sans plafond, répartition ni règle de contrôle. Écrivez projection dans le fichier de stock.");
    public static Phrase RateOverAges => Say(
        "In Stock Synthesis the forecast's F is the sum of the fleets' F, but in Weir it is F over f_ages. Remove f_ages for the same projection.",
        "Dans Stock Synthesis, le F de la prévision est la somme des F des flottes; dans Weir, c'est le F des âges de f_ages. Retirez f_ages pour obtenir la même projection.");
    public static Phrase OwnShares => Say(
        "The fleets' listed shares of F do not carry over. Weir takes them from f_share_years.",
        "Les parts de F énumérées pour les flottes ne sont pas reprises. Weir les tire de f_share_years.");
}
