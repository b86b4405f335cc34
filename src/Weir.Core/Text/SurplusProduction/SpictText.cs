namespace Weir.Text;

/// <summary>The words of SPiCT.</summary>
internal static class SpictText
{
    public static Phrase Title => Say("Surplus production in continuous time (SPiCT)", "Production excédentaire en temps continu (SPiCT)");
    public static Phrase Summary => Say(
        "MSY, its reference points, the status and catch scenarios, from catches and indices with contrast.",
        "Le RMD, ses points de référence, l'état du stock et des scénarios de prises, d'après des prises et des indices contrastés.");
    public static Phrase RandomWalk => Say(
        "The logarithm of fishing mortality follows a random walk, and catches are observed with error.",
        "Le logarithme de la mortalité par la pêche suit une marche aléatoire, et les prises sont observées avec erreur.");
    public static Phrase RatioLimit => Say(
        "Absolute biomass and fishing mortality are far less sure than their ratios to the values at MSY, and their intervals can be too narrow: rely on the ratios.",
        "La biomasse et la mortalité par la pêche absolues sont bien moins sûres que leurs rapports aux valeurs du RMD, et leurs intervalles peuvent être trop étroits : fiez-vous aux rapports.");
    public static Phrase StepLimit => Say(
        "The time step is part of the model, so results move with steps_per_year. Seasons, effort data and changing productivity are not modelled.",
        "Le pas de temps fait partie du modèle; les résultats varient donc avec steps_per_year. Les saisons, l'effort et les changements de productivité ne sont pas modélisés.");
    public static Phrase IndexRatioHelp => Say(
        "each series' sigma_obs over sigma_process; a start alone widens the prior to a log SD of 10",
        "le rapport de sigma_obs de chaque série à sigma_process; une simple valeur de départ élargit la loi à un écart-type logarithmique de 10");
    public static Phrase CatchRatioHelp => Say(
        "sigma_catch over sigma_f; a start alone widens the prior likewise",
        "le rapport de sigma_catch à sigma_f; une simple valeur de départ élargit la loi de la même façon");
    public static Phrase MsyHelp => Say("the deterministic MSY", "le RMD déterministe");
    public static Phrase ProcessHelp => Say(
        "the SD of a year's process error in log biomass",
        "l'écart-type de l'erreur de processus annuelle du logarithme de la biomasse");
    public static Phrase FishingHelp => Say("the SD of a year's change in log F", "l'écart-type de la variation annuelle du logarithme de F");
    public static Phrase ObservationHelp => Say("the log SD of each index", "l'écart-type logarithmique de chaque indice");
    public static Phrase StepsHelp => Say("the time steps in a year", "le nombre de pas de temps par année");
    public static Phrase StochasticHelp => Say(
        "whether the reference points allow for process error",
        "si les points de référence tiennent compte de l'erreur de processus");
    public static Phrase RestartsHelp => Say("further fits from random starts", "des ajustements supplémentaires à partir de valeurs de départ aléatoires");
    public static Phrase NoPrior => Say("estimated, with no prior", "estimé, sans loi a priori");
    public static Phrase SigmaFishing => Say("yearly change in log F (SD)", "variation annuelle de log F (écart-type)");
    public static Phrase SigmaCatch => Say("error of the catch (SD)", "erreur des prises (écart-type)");
    public static Phrase IndexRatio => Say("index / process error", "erreur de l'indice / erreur de processus");
    public static Phrase CatchRatio => Say("catch error / change in F", "erreur des prises / variation de F");
    public static Phrase Deterministic => Say("deterministic", "déterministe");
    public static Phrase BiasTest => Say("test of bias (p)", "test du biais (p)");
    public static Phrase AutocorrelationTest => Say("test of autocorrelation (p)", "test d'autocorrélation (p)");
    public static Phrase NormalityTest => Say("test of normality (p)", "test de normalité (p)");
    public static Phrase Checklist => Say("check passed", "contrôle réussi");
    public static Phrase TooFewValues(int catches, int indices) => Say(
        $"spict needs at least 5 positive catches and 5 index values, and has {catches} and {indices}. Add data, or widen years.",
        $"spict exige au moins 5 prises positives et 5 valeurs d'indice, et en a {catches} et {indices}. Ajoutez des données, ou élargissez years.");
    public static Phrase CannotFix(string name) => Say(
        $"spict cannot fix {name}, which it derives from its parameters. Give a prior, such as {{ prior = \"lognormal\", median = x, log_sd = 0.2 }}.",
        $"spict ne peut pas fixer {name}, qu'il déduit de ses paramètres. Donnez une loi a priori, comme {{ prior = \"lognormal\", median = x, log_sd = 0.2 }}.");
    public static Phrase ZeroError(string series) => Say(
        $"{series:q} has a log_se of 0, which would give that value all the weight. Correct it, or leave it empty.",
        $"{series:q} a un log_se de 0, ce qui donnerait tout le poids à cette valeur. Corrigez-le, ou laissez-le vide.");
    public static Phrase Smoothed(string name, double median, double logSd) => Say(
        $"spict can neither fix nor bound {name}, so it was given a lognormal prior with median {median} and log SD {logSd}. Give this analysis its own prior to change that.",
        $"spict ne peut ni fixer ni borner {name}; il a donc reçu une loi lognormale de médiane {median} et d'écart-type logarithmique {logSd}. Pour en changer, donnez à cette analyse sa propre loi.");
    public static Phrase BlankErrors(string series) => Say(
        $"Some values of {series:q} have no log_se, and were given the mean weight.",
        $"Certaines valeurs de {series:q} n'ont pas de log_se, et ont reçu le poids moyen.");
    public static Phrase ZeroCatches(IEnumerable<int> years) => Say(
        $"The zero catches of {years} count as unknown, not as no fishing. Give a small catch if the fishery was closed.",
        $"Les prises nulles de {years} comptent comme inconnues, non comme une absence de pêche. Donnez de faibles prises si la pêche était fermée.");
    public static Phrase ShortIndex(int years) => Say(
        $"The index covers only {years} years; this model is seldom reliable with under 15.",
        $"L'indice ne couvre que {years} années; ce modèle est rarement fiable avec moins de 15.");
    public static Phrase FewValues(IEnumerable<string> series) => Say(
        $"Fewer than 5 values, as in {series}, are too few for a series' own catchability and error, and can make the intervals too narrow. Compare with a run whose series leaves it out.",
        $"Moins de 5 valeurs, comme dans {series}, ne suffisent pas à estimer la capturabilité et l'erreur d'une série, et peuvent rendre les intervalles trop étroits. Comparez avec une analyse dont series l'exclut.");
    public static Phrase NoMonth(IEnumerable<string> series) => Say(
        $"With no month, the values of {series} were dated 1 January. Add a column month to the index.",
        $"Faute de mois, les valeurs de {series} ont été datées du 1er janvier. Ajoutez une colonne month à l'indice.");
    public static Phrase Remedy => Say(
        "Try, in this order: starting the catches where the index starts (years); shape = \"schaefer\"; priors on r and initial_depletion.",
        "Essayez, dans cet ordre : une série de prises qui commence avec l'indice (years); shape = \"schaefer\"; des lois a priori pour r et initial_depletion.");
    public static Phrase OtherStart => Say(
        "The fit did not converge from the usual start, and this optimum was found from another. The data hold it only loosely: see whether shape = \"schaefer\", or a prior on r, gives the same status.",
        "L'ajustement n'a pas convergé à partir des valeurs de départ habituelles, et cet optimum a été trouvé à partir d'autres valeurs. Les données le soutiennent faiblement : vérifiez si shape = \"schaefer\", ou une loi a priori pour r, donne le même état.");
    public static Phrase CorrectionsFail => Say(
        "The process error is so large that a stochastic reference point is not positive, so the deterministic ones are used.",
        "L'erreur de processus est si grande qu'un point de référence stochastique n'est pas positif; les points déterministes sont donc utilisés.");
    public static Phrase LowShape(double shape) => Say(
        $"The shape is {shape}, and the stochastic reference points were derived for shapes above 1. Compare with the deterministic ones, or set shape.",
        $"La forme vaut {shape}, or les points de référence stochastiques ont été établis pour des formes supérieures à 1. Comparez avec les points déterministes, ou fixez shape.");
    public static Phrase LargeCorrection(double change) => Say(
        $"Allowing for process error moves a reference point by {change:%}, beyond what that approximation was made for. Compare with the deterministic ones.",
        $"La prise en compte de l'erreur de processus déplace un point de référence de {change:%}, au-delà du domaine de cette approximation. Comparez avec les points déterministes.");
    public static Phrase VagueDeviations(IEnumerable<string> names) => Say(
        $"The data hardly determine {names} (the error of the logarithm is over 2). Give a prior.",
        $"Les données ne déterminent guère {names} (l'erreur du logarithme dépasse 2). Donnez une loi a priori.");
    public static Phrase CatchNotMet(IEnumerable<int> years, double rate) => Say(
        $"In {years} no F up to {rate} takes the projected catch, so that F was used. Project a smaller catch.",
        $"En {years}, aucune valeur de F jusqu'à {rate} ne permet les prises projetées; cette valeur a donc été utilisée. Projetez des prises plus faibles.");
    public static Phrase CheckFailed(Phrase check) => Say(
        $"This condition of ICES is not met: \"{check}\".",
        $"Cette condition d'acceptation du CIEM n'est pas remplie : « {check} ».");
    public static Phrase Undetermined(double leastBiomass, double mostBiomass, double leastRate, double mostRate) => Say(
        $"The data do not determine this fit: B/B_MSY may be anywhere from {leastBiomass} to {mostBiomass}, and F/F_MSY from {leastRate} to {mostRate}. ICES would not accept it; do not use its zone, reference points or projections.",
        $"Les données ne déterminent pas cet ajustement : B/B_RMD peut aller de {leastBiomass} à {mostBiomass}, et F/F_RMD de {leastRate} à {mostRate}. Le CIEM ne l'accepterait pas; n'utilisez ni sa zone, ni ses points de référence, ni ses projections.");
    public static Phrase TooProductive(double rate) => Say(
        $"F_MSY is estimated at {rate} a year, which is credible only for a stock that renews itself within months, and is beyond what the stochastic reference points were made for. Give a prior on r.",
        $"Le F_RMD est estimé à {rate} par an, ce qui n'est crédible que pour un stock qui se renouvelle en quelques mois, et dépasse le domaine des points de référence stochastiques. Donnez une loi a priori pour r.");
    public static Phrase Converged => Say("the fit converged", "l'ajustement a convergé");
    public static Phrase FiniteErrors => Say("every standard error is finite", "toutes les erreurs-types sont finies");
    public static Phrase SoundResiduals => Say(
        "the residuals show no bias, autocorrelation or departure from normality",
        "les résidus ne montrent ni biais, ni autocorrélation, ni écart à la normalité");
    public static Phrase ConsistentPeels => Say(
        "every peel converges and ends within the full fit's intervals",
        "chaque ajustement rétrospectif converge et se termine dans les intervalles de l'ajustement complet");
    public static Phrase RealisticCurve => Say("B_MSY is between 0.1 and 0.9 of B0", "B_RMD est comprise entre 0,1 et 0,9 fois B0");
    public static Phrase ModerateUncertainty => Say(
        "the intervals of the last ratios span at most one order of magnitude",
        "les intervalles des derniers rapports couvrent au plus un ordre de grandeur");
    public static Phrase SameMinimum => Say("every restart finds the same minimum", "tous les redémarrages trouvent le même minimum");
    public static Phrase ChecklistTitle => Say("ICES acceptance checklist", "Liste de contrôle du CIEM");
    public static Phrase Check => Say("check", "contrôle");
    public static Phrase Outcome => Say("outcome", "résultat");
    public static Phrase Passed => Say("passed", "réussi");
    public static Phrase NotRun => Say("not run", "non effectué");
    public static Phrase IndexCaption => Say(
        "The dots are the indices, divided by their catchabilities.",
        "Les points sont les indices, divisés par leurs capturabilités.");
    public static Phrase CatchTitle => Say("Fit to the catch", "Ajustement aux prises");
    public static Phrase CatchCaption => Say(
        "The reported catch (dots), the fitted catch with its 95% band, and MSY with its interval (blue).",
        "Les prises déclarées (points), les prises ajustées avec leur bande à 95 %, et le RMD avec son intervalle (en bleu).");
    public static Phrase ResidualsTitle => Say("One-step-ahead residuals", "Résidus de prévision à un pas");
    public static Phrase ResidualsCaption => Say(
        "For each series: the residuals by year, their autocorrelation and their normal quantiles, with the tests of bias, autocorrelation and normality. A p under 0.05 is a failure.",
        "Pour chaque série : les résidus par année, leur autocorrélation et leurs quantiles normaux, avec les tests du biais, de l'autocorrélation et de la normalité. Un p inférieur à 0,05 est un échec.");
    public static Phrase WithP(Phrase name, double p) => Say($"{name}: p = {p:F3}", $"{name} : p = {p:F3}");
    public static Phrase Scenario => Say("scenario", "scénario");
    public static Phrase ScenariosTitle(int year) => Say($"Catch scenarios for {year}", $"Scénarios de prises pour {year}");
    public static Phrase ScenariosCaption => Say(
        "The catch of each scenario, and the biomass that it leaves, with 95% intervals.",
        "Les prises de chaque scénario, et la biomasse qu'il laisse, avec les intervalles à 95 %.");
    public static Phrase RulesCaption => Say(
        "The hockey stick is F_MSY, lowered in proportion below half of B_MSY. ICES's rule takes the 35th percentile of its catch, and closes the fishery below 0.3 of B_MSY. No fishing is a thousandth of the current F.",
        "Le bâton de hockey est le F_RMD, réduit en proportion sous la moitié de B_RMD. La règle du CIEM retient le 35e centile de ses prises, et ferme la pêche sous 0,3 fois B_RMD. « Aucune pêche » vaut un millième du F actuel.");
    public static Phrase InYear(Phrase label, int year) => Say($"{label} in {year}", $"{label} en {year}");

    public static Phrase Name(string scenario) => scenario switch
    {
        "current-catch" => Say("current catch", "prises actuelles"),
        "current-f" => Say("current F", "F actuel"),
        "f-minus-25" => Say("F less 25%", "F moins 25 %"),
        "f-plus-25" => Say("F plus 25%", "F plus 25 %"),
        "no-fishing" => Say("no fishing", "aucune pêche"),
        "f-msy" => QuantityText.FMsy,
        "hockey-stick" => Say("hockey stick", "bâton de hockey"),
        _ => Say("ICES rule", "règle du CIEM"),
    };
}
