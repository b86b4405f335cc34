using System.Text.RegularExpressions;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Text;

/// <summary>The words of the report.</summary>
internal static partial class ReportText
{
    public static Phrase Draft => Say(
        "The analyst's draft: not peer reviewed, and not the advice of Fisheries and Oceans Canada",
        "Ébauche de l'analyste, non examinée par les pairs; ne constitue pas un avis de Pêches et Océans Canada");
    public static Phrase Named(Phrase name, Phrase value) => Say($"{name}: {value}", $"{name} : {value}");
    public static Phrase InYear(Phrase text, int year) => Say($"{text} ({year})", $"{text} ({year})");
    public static Phrase From(Phrase title, string id) => Say($"{title}, from the analysis {id:q}", $"{title}, d'après l'analyse {id:q}");
    public static Phrase MoreWarnings(int count) => count == 1 ? Say("1 more warning", "1 autre avertissement") : Say($"{count} more warnings", $"{count} autres avertissements");
    public static Phrase Yes => Say("yes", "oui");
    public static Phrase No => Say("no", "non");
    public static Phrase Unknown => Say("unknown", "inconnu");
    public static Phrase UnknownTrend => Say("trend unknown", "inconnue");

    public static Phrase ReferencePoints => Say("reference points", "points de référence");
    public static Phrase SharedPoints => Say("reference points, the same for every stock", "points de référence, communs à tous les stocks");
    public static Phrase Point => Say("point", "point");
    public static Phrase BasisHeading => Say("basis", "fondement");
    public static Phrase ValueWithInterval => Say("value [95% interval]", "valeur [intervalle à 95 %]");
    public static Phrase NotDefined => Say("not defined", "non défini");
    public static Phrase SetByMethod => Say("the method's default", "valeur par défaut de la méthode");
    public static Phrase SetByAnalysis => Say("from the analysis's data and settings", "d'après les données et les réglages de l'analyse");
    public static Phrase SetByProxy(IEnumerable<string> ids) => Say($"that of the proxy stock, {ids}", $"celui du stock de substitution, {ids}");
    public static Phrase SetByUser => Say("given in the stock file", "donné dans le fichier de stock");
    public static Phrase Multiple(double times, Phrase quantity) => times == 1 ? quantity : Say($"{times:exact} × {quantity}", $"{times:exact} × {quantity}");
    public static Phrase RecentYears => Say("the last five years", "les cinq dernières années");
    public static Phrase IntervalsInBrackets => Say(
        "Estimates, with 95% intervals in brackets where the method gives them.",
        "Estimations, avec leurs intervalles à 95 % entre crochets quand la méthode en donne.");
    public static Phrase StatusByStock => Say("status of each stock in its last year", "état de chaque stock à sa dernière année");
    public static Phrase ChanceOf(Phrase zone) => Say($"P({zone})", $"P({zone})");
    public static Phrase FishingHeading => Say("fishing", "pêche");

    public static Phrase FourPanels => Say("catch, stock, fishing and recruitment", "prises, stock, pêche et recrutement");
    public static Phrase FourPanelsCaption(Phrase stock, Phrase rate) => Say(
        $"(A) Catch; (B) {stock}; (C) {rate}; (D) recruitment.",
        $"(A) Prises; (B) {stock}; (C) {rate}; (D) recrutement.");
    public static Phrase GreyBands => Say("Grey bands are 95% intervals.", "Les bandes grises sont des intervalles à 95 %.");
    public static Phrase DottedLines(IEnumerable<Phrase> values) => Say($"Dotted lines: {values}.", $"Pointillés : {values}.");
    public static Phrase PointIs(Phrase name, Phrase value) => Say($"{name} = {value}", $"{name} = {value}");
    public static Phrase Lettered(string letter, Phrase title) => Say($"({letter}) {title.Capitalized()}", $"({letter}) {title.Capitalized()}");
    public static Phrase Tac => Say("TAC", "TAC");
    public static Phrase Rule => Say("rule", "règle");
    public static Phrase PrecautionaryPlot => Say("the precautionary framework", "le cadre de l'approche de précaution");
    public static Phrase PrecautionaryCaption => Say(
        "The rate of fishing against the stock, with the years joined in order. The last year is the large dot, with its 95% intervals if it has any. The removal reference (RR) applies in the healthy zone.",
        "Le taux d'exploitation en fonction du stock, les années étant reliées dans l'ordre. La dernière est le gros point, avec ses intervalles à 95 % s'il y en a. Le taux d'exploitation de référence (TER) s'applique dans la zone saine.");

    public static Phrase Comparison => Say("Comparison of analyses", "Comparaison des analyses");
    public static Phrase ComparisonCaption => Say(
        "Analyses are never averaged. U_MSY is the harvest fraction at MSY. Width is the interval's upper end over its lower: for a catch-only method, a narrow interval shows narrow priors, not a good fit. The warnings are given in full with each analysis. Verdicts are the analyst's own, from the stock file.",
        "On ne fait jamais la moyenne des analyses. U_RMD est le taux d'exploitation au RMD. La largeur est le rapport des deux bornes de l'intervalle : pour une méthode fondée sur les prises seules, un intervalle étroit traduit des lois a priori étroites, non un bon ajustement. Les avertissements figurent en entier avec chaque analyse. Les verdicts sont ceux de l'analyste, tirés du fichier de stock.");
    public static Phrase Diagnostics => Say("Diagnostics (computed)", "Diagnostics (calculés)");
    public static Phrase Verdict => Say("Analyst's verdict", "Verdict de l'analyste");
    public static Phrase Estimate => Say("estimate", "estimation");
    public static Phrase Interval => Say("95% interval", "intervalle à 95 %");
    public static Phrase Simulated => Say("simulation", "simulation");
    public static Phrase Width => Say("width", "largeur");
    public static Phrase Converged => Say("converged", "convergence");
    public static Phrase WarningsHeading => Say("warnings", "avertissements");
    public static Phrase UMsySymbol => Say("U_MSY", "U_RMD");
    public static Phrase Performance => Say("Performance", "Performance");
    public static Phrase Appraisal => Say("Appraisal", "Appréciation");
    public static Phrase Decision => Say("Decision", "Décision");
    public static Phrase Reason => Say("Reason", "Motif");
    public static Phrase MethodsOverlaid => Say("biomass relative to B_MSY, by method", "biomasse rapportée à B_RMD, selon la méthode");
    public static Phrase MethodsOverlaidCaption => Say(
        "The first analysis of each method that gives this ratio and did not fail its checks, over the default zones of 0.4 and 0.8 B_MSY.",
        "La première analyse de chaque méthode qui donne ce rapport sans échouer à ses contrôles. Les zones sont celles par défaut, délimitées à 0,4 et 0,8 B_RMD.");
    public static Phrase Runs(string method) => Say($"the runs of {method}", $"les variantes de la méthode {method}");
    public static Phrase RunsCaption => Say("The rate is that of the last year that has one.", "Le taux est celui de la dernière année qui en a un.");
    public static Phrase RunsOverlaid(string method) => Say($"the runs of {method}, overlaid", $"les variantes de la méthode {method}, superposées");
    public static Phrase RunsOverlaidCaption => Say(
        "Each line is one run's estimate, with any projected years.",
        "Chaque courbe est l'estimation d'une variante, avec ses années projetées s'il y en a.");
    public static Phrase RunsRanked(string method) => Say($"choosing among the runs of {method}", $"choix entre les variantes de la méthode {method}");
    public static Phrase RunsRankedCaption => Say(
        "These runs were fitted to the same data. The lowest criterion marks the best balance of fit and simplicity; a difference under 2 decides nothing.",
        "Ces variantes sont ajustées aux mêmes données. Le critère le plus bas indique le meilleur compromis entre ajustement et simplicité; un écart inférieur à 2 ne les départage pas.");
    public static Phrase WithinError => Say("Nor does one under twice the Monte Carlo error.", "Un écart inférieur au double de l'erreur de Monte-Carlo non plus.");
    public static Phrase AboveLeast => Say("above the lowest", "écart au plus bas");
    public static Phrase MonteCarloError => Say("Monte Carlo error", "erreur de Monte-Carlo");
    public static Phrase RateOverRemoval => Say("rate / RR", "taux / TER");
    public static Phrase LastYear => Say("Last year", "Dernière année");
    public static Phrase EndOfProjection => Say("End of the projection", "Fin de la projection");

    public static Phrase TrafficLight => Say("Traffic light", "Feux de circulation");
    public static Phrase TrafficCaption => Say(
        "✓\u00a0healthy, or fishing at or below its reference; ●\u00a0cautious; ✗\u00a0critical, or fishing above its reference; ?\u00a0no reference point or no estimate; –\u00a0not applicable. Arrows compare the catch, the stock or an indicator with the year before.",
        "✓\u00a0zone saine, ou pêche ne dépassant pas sa référence; ●\u00a0zone de prudence; ✗\u00a0zone critique, ou pêche dépassant sa référence; ?\u00a0sans point de référence ou sans estimation; –\u00a0sans objet. Les flèches comparent les prises, le stock ou un indicateur à l'année précédente.");
    public static Phrase Fishery => Say("Fishery", "Pêche");
    public static Phrase Stock => Say("Stock", "Stock");
    public static Phrase Environment => Say("Environment", "Environnement");
    public static Phrase RecentTrend => Say("Recent trend", "Tendance récente");
    public static Phrase MaximumYield => Say("Maximum sustainable yield", "Rendement maximal durable");
    public static Phrase Precaution => Say("Precautionary approach", "Approche de précaution");
    public static Phrase YieldAndPrecaution => Say("MSY and precautionary approach", "RMD et approche de précaution");
    public static Phrase ManagementPlan => Say("Management plan", "Plan de gestion");
    public static Phrase NotApplicable => Say("not applicable", "sans objet");
    public static Phrase Above => Say("above", "dépasse");
    public static Phrase AtOrBelow => Say("at or below", "ne dépasse pas");
    public static Phrase AtTarget => Say("target met", "cible atteinte");
    public static Phrase BelowTarget => Say("below target", "sous la cible");

    public static Phrase ScienceAdvice => Say("Science Advice", "Avis scientifique");
    public static Phrase Status => Say("Status", "État du stock");
    public static Phrase Trends => Say("Trends", "Tendances du stock");
    public static Phrase Ecosystem => Say("Ecosystem and Climate Change Considerations", "Considérations liées à l'écosystème et aux changements climatiques");
    public static Phrase StockAdvice => Say("Stock Advice", "Avis sur le stock");
    public static Phrase Basis => Say("Basis for Assessment", "Fondement de l'évaluation");
    public static Phrase ReferencePointsHeading => Say("Reference Points", "Points de référence");
    public static Phrase Data => Say("Data", "Données");
    public static Phrase Assessment => Say("Assessment", "Évaluation");
    public static Phrase StatusAndTrends => Say("Stock Status and Trends", "État du stock et tendances");
    public static Phrase Uncertainty => Say("Sources of Uncertainty", "Sources d'incertitude");
    public static Phrase Trend(Phrase label, Phrase change, Phrase before, int start, Phrase now, int end, Phrase mean, int first) => Say(
        $"{label}: {change}, from {before} in {start} to {now} in {end}. The mean since {first} is {mean}.",
        $"{label} : tendance {change}, de {before} en {start} à {now} en {end}. La moyenne depuis {first} est de {mean}.");
    public static Phrase NoTrend => Say("No yearly series shows a trend.", "Aucune série annuelle ne permet de dégager une tendance.");
    public static Phrase SeeEachStock => Say(
        "The table of stocks, at the top of this report, gives each one's status and reference points.",
        "Le tableau des stocks, en tête de ce rapport, donne l'état et les points de référence de chacun.");
    public static Phrase IndicatorState(string name, int year, Phrase change, Phrase light) => Say(
        $"{name} in {year}: {change}{light}.",
        $"{name} en {year} : tendance {change}{light}.");
    public static Phrase NoEcosystem => Say(
        "No environmental indicator was given. This section is for the analyst to write.",
        "Aucun indicateur environnemental n'a été fourni. Il revient à l'analyste de rédiger cette section.");
    public static Phrase CriticalAdvice => Say(
        "In the Critical Zone, the precautionary approach keeps removals to the lowest possible level, and the Fisheries Act (s. 6.2) requires a rebuilding plan for a prescribed stock.",
        "Dans la zone critique, l'approche de précaution veut que les prélèvements soient maintenus au plus bas niveau possible, et la Loi sur les pêches (art. 6.2) exige un plan de rétablissement pour un stock visé par règlement.");
    public static Phrase CautiousAdvice => Say(
        "In the Cautious Zone, the precautionary approach lowers the removal rate progressively below the RR, so that the stock grows towards the Healthy Zone.",
        "Dans la zone de prudence, l'approche de précaution veut que le taux d'exploitation baisse progressivement sous le TER, pour que le stock croisse vers la zone saine.");
    public static Phrase HealthyAdvice => Say(
        "In the Healthy Zone, the precautionary approach keeps the removal rate at or below the RR.",
        "Dans la zone saine, l'approche de précaution veut que le taux d'exploitation ne dépasse pas le TER.");
    public static Phrase NoAdvice => Say(
        "Without a zone, the precautionary framework gives no advice on removals.",
        "Faute de zone, le cadre de l'approche de précaution ne donne aucun avis sur les prélèvements.");
    public static Phrase RuleGives(int year, Phrase rate) => Say(
        $"At the stock of {year}, the harvest rule gives a rate of {rate}.",
        $"Pour le stock de {year}, la règle de décision donne un taux d'exploitation de {rate}.");
    public static Phrase RuleTakes(Phrase amount) => Say($"That is a catch of {amount}.", $"Cela correspond à des prises de {amount}.");
    public static Phrase MsyIs(Phrase amount) => Say(
        $"MSY is {amount}: a long-term mean for a stock near B_MSY, and not a quota.",
        $"Le RMD est de {amount} : c'est une moyenne à long terme pour un stock proche de B_RMD, et non un quota.");
    public static Phrase Approach(string id, Phrase method) => Say(
        $"The status rests on the analysis {id:q}. Method: {method}.",
        $"L'état du stock repose sur l'analyse {id:q}. Méthode : {method}.");
    public static Phrase NoApproach => Say(
        "No analysis gives the stock's status against reference points.",
        "Aucune analyse ne situe le stock par rapport à des points de référence.");
    public static Phrase TablesRead => Say("the tables read", "les tableaux lus");
    public static Phrase TableHeading => Say("table", "tableau");
    public static Phrase FileHeading => Say("file", "fichier");
    public static Phrase YearsHeading => Say("years", "années");
    public static Phrase YearList(IEnumerable<int> years) => Say($"{years}", $"{years}");
    public static Phrase Assumes(Phrase assumption) => Say($"Assumed: {assumption}", $"Hypothèse : {assumption}");
    public static Phrase IntervalsOmit => Say(
        "Intervals and probabilities take the model and its settings as given. The comparison of analyses shows how far other choices would move them.",
        "Les intervalles et les probabilités tiennent le modèle et ses réglages pour acquis. La comparaison des analyses montre à quel point d'autres choix les déplaceraient.");

    public static Phrase ChoiceOfMethods => Say("Choice of methods", "Choix des méthodes");
    public static Phrase Analyses => Say("The analyses in detail", "Les analyses en détail");
    public static Phrase Estimates => Say("estimates", "estimations");
    public static Phrase EstimatesCaption => Say(
        "The file estimates.csv has these with more digits, and the values by year.",
        "Le fichier estimates.csv les donne avec plus de chiffres, ainsi que les valeurs par année.");
    public static Phrase QuantityHeading => Say("quantity", "grandeur");
    public static Phrase NameInFiles => Say("name in the files", "nom dans les fichiers");
    public static Phrase DiagnosticsHeading => Say("Diagnostics", "Diagnostics");
    public static Phrase ChecksPassed => Say("The method's own checks of convergence passed.", "Les contrôles de convergence de la méthode sont satisfaits.");
    public static Phrase ChecksFailed => Say(
        "The method's own checks of convergence did not pass: see the warnings, and do not rely on these numbers as they stand.",
        "Les contrôles de convergence de la méthode ne sont pas satisfaits : voyez les avertissements, et ne vous fiez pas à ces nombres en l'état.");
    public static Phrase Gradient(double value) => Say(
        $"The largest gradient at the fit is {value}. Near zero, it shows that the search reached a minimum.",
        $"Le gradient maximal de l'ajustement est de {value}. Proche de zéro, il montre que la recherche a atteint un minimum.");
    public static Phrase Chains(double rhat, double size) => Say(
        $"The largest R-hat is {rhat:F3}: at 1.01 or less, the chains agree. The least precise estimate is worth {size:F0} independent draws; 400 are enough.",
        $"Le R-chapeau maximal est de {rhat:F3} : à 1,01 ou moins, les chaînes concordent. L'estimation la moins précise vaut {size:F0} tirages indépendants; il en faut 400.");
    public static Phrase Divergences(double count) => Say(
        $"Divergent transitions, which mark places that the sampler could not explore: {count:F0}.",
        $"Transitions divergentes, signe de régions que l'échantillonneur n'a pu explorer : {count:F0}.");
    public static Phrase RhoMeaning => Say(
        "Mohn's rho is the mean relative error of the last year's estimate when recent years are left out. Beyond ±0.2, later data tend to revise the estimates one way.",
        "Le rho de Mohn est l'erreur relative moyenne de l'estimation de la dernière année quand on retire les années récentes. Au-delà de ±0,2, les données ultérieures tendent à réviser les estimations dans un même sens.");
    public static Phrase Settings => Say("settings used", "réglages utilisés");
    public static Phrase Value => Say("value", "valeur");
    public static Phrase Origin => Say("from", "origine");
    public static Phrase StockFile => Say("stock file", "fichier de stock");
    public static Phrase Cited(string citation) => new(citation, LastAuthor().Replace(citation, " et "));
    public static Phrase Provenance => Say("How this report was made", "Origine de ce rapport");
    public static Phrase MadeBy(string version, string seed) => Say(
        $"Weir {version}, with the seed {seed}, from these files:",
        $"Weir {version}, avec la graine aléatoire {seed}, à partir de ces fichiers :");
    public static Phrase Checksum(string file, string hash) => Say($"{file} (SHA-256 {hash})", $"{file} (SHA-256 {hash})");

    public static Phrase Name(Change change) => change switch
    {
        Change.Increasing => Say("increasing", "croissante"),
        Change.Decreasing => Say("decreasing", "décroissante"),
        _ => Say("stable", "stable"),
    };

    public static Phrase Name(Grade grade) => grade switch { Grade.Good => Say("Good", "Bonne"), Grade.Fair => Say("Fair", "Moyenne"), _ => Say("Poor", "Faible") };

    public static Phrase Name(Decision decision) => decision == Stocks.Decision.Accepted ? Say("Accepted", "Acceptable") : Say("Rejected", "Rejeté");

    public static Phrase Meaning(Light light) => light switch
    {
        Light.Green => Say(", and at its target or better", ", à sa cible ou mieux"),
        Light.Amber => Say(", and between its target and its limit", ", entre sa cible et sa limite"),
        Light.Red => Say(", and at its limit or worse", ", à sa limite ou pire"),
        _ => Phrase.Empty,
    };

    // An "and" that a year follows, and so not that of a journal's name.
    [GeneratedRegex(" and (?=[^,;:.]*\\b\\d{4}\\b)")]
    private static partial Regex LastAuthor();
}
