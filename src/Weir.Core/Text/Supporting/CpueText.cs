namespace Weir.Text;

/// <summary>The words of CPUE standardisation.</summary>
internal static class CpueText
{
    public static Phrase Title => Say("Standardised catch per unit effort", "Captures par unité d'effort normalisées");
    public static Phrase Summary => Say(
        "A yearly index of abundance from logbook or survey records, free of changes in season, place, vessel or conditions.",
        "Un indice d'abondance annuel tiré de journaux de bord ou de relevés, corrigé des changements de saison, de lieu, de navire ou de conditions.");
    public static Phrase Assumption => Say(
        "Catch is proportional to effort, the rows are independent, and catchability changes only with the model's terms.",
        "Les prises sont proportionnelles à l'effort, les lignes sont indépendantes, et la capturabilité ne change qu'avec les termes du modèle.");
    public static Phrase Limit => Say(
        "The log SE is sampling error only: it leaves out yearly changes in catchability, so an assessment should allow for more.",
        "L'erreur-type logarithmique n'est que l'erreur d'échantillonnage : elle omet les variations annuelles de la capturabilité, et une évaluation devrait en prévoir davantage.");
    public static Phrase ModelsHelp => Say(
        "the models to compare, each as terms joined by +: 1, a column, log(column), either of those with ^2, or factor * factor",
        "les modèles à comparer, chacun fait de termes joints par + : 1, une colonne, log(colonne), l'un de ces deux avec ^2, ou facteur * facteur");
    public static Phrase FactorsHelp => Say(
        "columns of numbers to take as categories, such as a vessel's number",
        "les colonnes de nombres à traiter comme des catégories, par exemple le numéro d'un navire");
    public static Phrase ExcludeHelp => Say("rows to leave out, by the values of their columns", "les lignes à écarter, d'après les valeurs de leurs colonnes");
    public static Phrase DistributionHelp => Say("the distributions of the catch to compare", "les lois de probabilité des prises à comparer");
    public static Phrase DistributionDefault => Say(
        "negative-binomial if all catches are whole numbers, else delta-lognormal",
        "negative-binomial si toutes les prises sont des nombres entiers, sinon delta-lognormal");
    public static Phrase Nominal => Say("nominal index", "indice nominal");
    public static Phrase DeltaAic => Say("AIC above the least", "écart au plus petit AIC");
    public static Phrase Parameters => Say("parameters", "paramètres");
    public static Phrase Theta => Say("negative binomial θ", "θ de la binomiale négative");
    public static Phrase LogError => Say("log SE of the index", "erreur-type logarithmique de l'indice");
    public static Phrase Coefficient => Say("slope per standard deviation", "pente par écart-type");
    public static Phrase Positive => Say("probability of a positive catch", "probabilité de prises positives");
    public static Phrase NameOf(Methods.Supporting.CpueDistribution distribution) => distribution switch
    {
        Methods.Supporting.CpueDistribution.Poisson => Say("Poisson", "Poisson"),
        Methods.Supporting.CpueDistribution.NegativeBinomial => Say("negative binomial", "binomiale négative"),
        _ => Say("delta-lognormal", "delta-lognormale"),
    };

    public static Phrase NoSuchColumn(string name, IEnumerable<string> known) => Say(
        $"the logbook has no column {name:q}; it has {known}.",
        $"le journal de bord n'a pas de colonne {name:q}; il a {known}.");
    public static Phrase NotATerm(string term, string model) => Say(
        $"{term:q} in the model {model:q} is not a term. Write 1, a column, log(column), either of those with ^2, or factor * factor, joined by +.",
        $"{term:q} dans le modèle {model:q} n'est pas un terme. Écrivez 1, une colonne, log(colonne), l'un de ces deux avec ^2, ou facteur * facteur, joints par +.");
    public static Phrase InteractionNeedsFactors(string term) => Say(
        $"{term:q} must join two factors. To take a column of numbers as categories, name it in factors.",
        $"{term:q} doit joindre deux facteurs. Pour traiter une colonne de nombres comme des catégories, nommez-la dans factors.");
    public static Phrase TransformNeedsCovariate(string term) => Say(
        $"{term:q} needs a covariate, but its column is a factor: year, month, one in factors, or one that holds text. Remove log or ^2, or correct the cells that are not numbers.",
        $"{term:q} exige une covariable, mais sa colonne est un facteur : year, month, une colonne de factors, ou une qui contient du texte. Retirez log ou ^2, ou corrigez les cellules qui ne sont pas des nombres.");
    public static Phrase CatchAsTerm => Say(
        "catch is what the models explain, and cannot be a term. Remove it.",
        "catch est ce que les modèles expliquent, et ne peut être un terme. Retirez-le.");
    public static Phrase NoYearModel => Say(
        "no model holds year, so none gives an index. Add year to at least one.",
        "aucun modèle ne contient year, et aucun ne donne donc d'indice. Ajoutez year à au moins un modèle.");
    public static Phrase TooFewYears(int count) => Say(
        $"an index needs rows in at least 2 years, and those kept are of {count}. Check years, exclude, and the empty cells of the models' columns.",
        $"un indice exige des lignes dans au moins 2 années, et celles qui restent en couvrent {count}. Vérifiez years, exclude, et les cellules vides des colonnes des modèles.");
    public static Phrase LogOfNotPositive(string term, double value) => Say(
        $"{term:q} needs positive values, and this one is {value:exact}. Correct it, leave it out with exclude, or remove the log.",
        $"{term:q} exige des valeurs positives, et celle-ci vaut {value:exact}. Corrigez-la, écartez-la avec exclude, ou retirez le log.");
    public static Phrase ConstantCovariate(string column) => Say(
        $"{column:q} has the same value in every row kept, so it explains nothing. Remove it from the models.",
        $"{column:q} a la même valeur dans toutes les lignes retenues, et n'explique donc rien. Retirez-la des modèles.");
    public static Phrase TooLarge(string model, string factor, int levels) => Say(
        $"the model {model:q} is too large: {factor:q} has {levels:N} levels. Group them, or drop an interaction; a column of numbers that holds any text is read as a factor.",
        $"le modèle {model:q} est trop grand : {factor:q} a {levels:N} niveaux. Regroupez-les, ou retirez une interaction; une colonne de nombres qui contient du texte est lue comme un facteur.");
    public static Phrase Confounded(string model) => Say(
        $"in the model {model:q} the years cannot be told from another term: some years share no level of a factor with the rest, or a covariate changes only by year. Remove that term, or those years.",
        $"dans le modèle {model:q}, les années se confondent avec un autre terme : certaines ne partagent aucun niveau d'un facteur avec les autres, ou une covariable ne change que d'une année à l'autre. Retirez ce terme, ou ces années.");
    public static Phrase DeltaWithCounts => Say(
        "the AIC of delta-lognormal cannot be compared with that of a count. List it alone, in an analysis of its own.",
        "l'AIC de delta-lognormal ne se compare pas à celui d'un dénombrement. Indiquez-la seule, dans une analyse à part.");
    public static Phrase NotACount(double caught) => Say(
        $"a catch of {caught:exact} is not a whole number, as poisson and negative-binomial need. Use delta-lognormal for weights.",
        $"des prises de {caught:exact} ne sont pas un nombre entier, comme l'exigent poisson et negative-binomial. Utilisez delta-lognormal pour des poids.");
    public static Phrase NoFit => Say(
        "No model with year could be fitted: the positive catches are too few for its parameters, or do not vary. Use a simpler model.",
        "Aucun modèle avec year n'a pu être ajusté : les prises positives sont trop peu nombreuses pour ses paramètres, ou ne varient pas. Utilisez un modèle plus simple.");
    public static Phrase ConfoundedByZeros(string fit) => Say(
        $"In {fit:q}, too many cells hold only zeros, or none, for the years to be told from the other terms. Use a simpler model, or group the levels.",
        $"Dans {fit:q}, trop de cellules n'ont que des zéros, ou aucun, pour distinguer les années des autres termes. Utilisez un modèle plus simple, ou regroupez les niveaux.");

    public static Phrase NoEffort => Say(
        "The logbook has no effort, so each row counts as one unit.",
        "Le journal de bord ne donne pas l'effort : chaque ligne compte pour une unité.");
    public static Phrase OutsideYears(int rows) => Say($"{rows:N} outside years", $"{rows:N} hors de years");
    public static Phrase Excluded(int rows, string column) => Say($"{rows:N} excluded by {column:q}", $"{rows:N} exclues d'après {column:q}");
    public static Phrase WithoutEffort(int rows) => Say($"{rows:N} without positive effort", $"{rows:N} sans effort positif");
    public static Phrase Lacking(int rows, string column) => Say($"{rows:N} with no value of {column:q}", $"{rows:N} sans valeur de {column:q}");
    public static Phrase RowsUsed(int kept, int all, IEnumerable<Phrase> reasons) => kept == all
        ? Say($"All {all:N} rows were used.", $"Les {all:N} lignes ont toutes servi.")
        : Say($"{kept:N} of {all:N} rows were used. Dropped: {reasons}.", $"{kept:N} lignes sur {all:N} ont servi. Lignes écartées : {reasons}.");
    public static Phrase NothingToExclude(string column, IEnumerable<string> values) => Say(
        $"exclude names {values}, which no row has in {column:q}.",
        $"exclude nomme {values}, qu'aucune ligne n'a dans {column:q}.");
    public static Phrase LeftOut(IEnumerable<string> fits) => Say(
        $"Left out of the comparison, having no finite fit: {fits}.",
        $"Écartés de la comparaison, faute d'ajustement fini : {fits}.");
    public static Phrase Chosen(string fit) => Say(
        $"The index comes from {fit:q}, which has the least AIC of the fits that hold year.",
        $"L'indice vient de {fit:q}, dont l'AIC est le plus petit parmi les ajustements qui contiennent year.");
    public static Phrase NotOverdispersed(IEnumerable<string> models) => Say(
        $"The counts are not overdispersed under {models}: the negative binomial fit is the Poisson one, with θ counted but not given.",
        $"Les effectifs ne sont pas surdispersés sous {models} : l'ajustement binomial négatif est celui de Poisson, θ étant compté sans être donné.");
    public static Phrase YearNotNeeded => Say(
        "A model without year has a lower AIC: the data do not show that abundance changed.",
        "Un modèle sans year a un AIC plus faible : les données ne montrent pas que l'abondance a changé.");
    public static Phrase Overdispersed(double dispersion) => Say(
        $"Pearson's χ² is {dispersion:F1} per degree of freedom, so the Poisson errors are too small. Add negative-binomial to distribution.",
        $"Le χ² de Pearson vaut {dispersion:F1} par degré de liberté : les erreurs de Poisson sont donc trop petites. Ajoutez negative-binomial à distribution.");
    public static Phrase NestedFactors => Say(
        "Some of the other terms cannot be told apart. The trend stands, but the log SEs, and a delta model's probabilities, depend on their order: remove one of them.",
        "Certains des autres termes se confondent. La tendance demeure, mais les erreurs-types, et les probabilités d'un modèle delta, dépendent de leur ordre : retirez-en un.");
    public static Phrase Aliased(string term) => Say(
        $"{term:q} cannot be told from the model's other terms, and has no slope of its own.",
        $"{term:q} se confond avec les autres termes du modèle, et n'a pas de pente propre.");
    public static Phrase YearsOfZeros(IEnumerable<int> years) => Say(
        $"Nothing was caught in {years}, so there is no index then. An assessment that takes this index will miss that low abundance.",
        $"Rien n'a été pris en {years} : il n'y a donc pas d'indice. Une évaluation qui reprend cet indice ne verra pas cette faible abondance.");
    public static Phrase CellsOfZeros(string term, IEnumerable<string> cells) => Say(
        $"These cells of {term} hold only zeros, and are treated as empty: {cells}.",
        $"Ces cellules de {term} n'ont que des zéros, et sont traitées comme vides : {cells}.");
    public static Phrase CellsWithoutZeros(string term, IEnumerable<string> cells) => Say(
        $"These cells of {term} hold no zeros, and are treated as empty for the probability of a catch: {cells}.",
        $"Ces cellules de {term} n'ont aucun zéro, et sont traitées comme vides pour la probabilité de prises : {cells}.");
    public static Phrase EmptyCells(string term, IEnumerable<string> cells) => Say(
        $"These cells of {term} have no rows, and were filled from the main effects: {cells}.",
        $"Ces cellules de {term} n'ont aucune ligne, et ont été comblées d'après les effets principaux : {cells}.");
    public static Phrase YearInteracts(string factor) => Say(
        $"The trend differs by {factor:q}, so the index depends on giving each of its levels the same weight.",
        $"La tendance diffère selon {factor:q} : l'indice dépend donc du poids égal donné à chacun de ses niveaux.");

    public static Phrase IndexTitle => Say("The index", "L'indice");
    public static Phrase IndexCaption => Say(
        "The standardised index with its 95% band, and total catch over total effort, each with a mean of 1. They part where the pattern of fishing changed.",
        "L'indice normalisé avec sa bande à 95 %, et le rapport des prises totales à l'effort total, chacun de moyenne 1. Ils s'écartent là où la façon de pêcher a changé.");
    public static Phrase Standardised => Say("standardised", "normalisé");
    public static Phrase NominalLabel => Say("nominal", "nominal");
    public static Phrase TableTitle => Say("Models compared", "Modèles comparés");
    public static Phrase Model => Say("model", "modèle");
    public static Phrase Distribution => Say("distribution", "distribution");
    public static Phrase ResidualsTitle => Say("Deviance residuals", "Résidus de déviance");
    public static Phrase ResidualsCaption => Say(
        "Against the fitted catch, normal quantiles and each term. They should scatter evenly about zero; with small counts, zeros form a band of their own.",
        "En fonction des prises ajustées, des quantiles normaux et de chaque terme. Ils devraient se répartir également autour de zéro; avec de petits effectifs, les zéros forment une bande à part.");
    public static Phrase PositivePart => Say("Only the positive catches are shown.", "Seules les prises positives sont montrées.");
    public static Phrase FittedCatch => Say("fitted catch", "prises ajustées");
    public static Phrase Multiplier => Say("effect on the catch rate", "effet sur le taux de capture");
    public static Phrase EffectsTitle => Say("Effects of the terms", "Effets des termes");
    public static Phrase EffectsCaption => Say(
        "How each term multiplies the catch rate, against its average, with 95% intervals. For a delta model, this is the rate of the positive catches.",
        "Le facteur par lequel chaque terme multiplie le taux de capture, par rapport à sa moyenne, avec les intervalles à 95 %. Pour un modèle delta, il s'agit du taux des prises positives.");
    public static Phrase CoverageTitle => Say("Rows used", "Lignes utilisées");
    public static Phrase CoverageCaption(int most) => Say(
        $"Each bubble's area is the number of rows, up to {most:N}. A red cross is an empty cell.",
        $"L'aire de chaque bulle est le nombre de lignes, jusqu'à {most:N}. Une croix rouge est une cellule vide.");
    public static Phrase YearlyRowsCaption => Say("The number of rows in each year.", "Le nombre de lignes de chaque année.");
    public static Phrase Month => Say("month", "mois");
}
