namespace Weir.Text;

/// <summary>What is said of running an analysis: its inputs, refits and projection.</summary>
internal static class AnalysisText
{
    public static Phrase Of(string id, Phrase text) => Say($"{id}: {text}", $"{id} : {text}");
    public static Phrase OfGroup(string group, Phrase text) => group.Length > 0 ? Of(group, text).Capitalized() : text;
    public static Phrase NeedsTable(string method, string table, Phrase help) => Say(
        $"{method} needs the table {table} ({help}). Add {table} = \"FILE\" to [data].",
        $"{method} a besoin du tableau {table} ({help}). Ajoutez {table} = \"FICHIER\" dans [data].");
    public static Phrase NeedsBiology(string method, string key, Phrase help) => Say(
        $"{method} needs {key} ({help}). Add it to [biology].",
        $"{method} a besoin de {key} ({help}). Ajoutez cette clé dans [biology].");
    public static Phrase NoRowsInYears(string file) => Say(
        $"{file:q} has no value in the years of this analysis. Change years.",
        $"{file:q} n'a aucune valeur dans les années de cette analyse. Modifiez years.");
    public static Phrase MissingCatch(string method, IEnumerable<int> years) => Say(
        $"{method} needs a catch for every year, and there is none for {years}. Add it (0 if nothing was caught), or set years to an unbroken run.",
        $"{method} exige des prises pour chaque année, et il en manque pour {years}. Ajoutez-les (0 si rien n'a été pris), ou limitez years à une suite ininterrompue.");
    public static Phrase TooFewYears(string method, int least, int count) => Say(
        $"{method} needs at least {least} years of catch, and has {count}. Add years, or choose another method.",
        $"{method} exige au moins {least} années de prises, et en a {count}. Ajoutez des années, ou choisissez une autre méthode.");
    public static Phrase AllCatchesZero => Say(
        "every catch is zero. Check the column that was read, with \"weir check\".",
        "toutes les prises sont nulles. Vérifiez la colonne lue, avec « weir check ».");
    public static Phrase TookLatestRun(IEnumerable<int> gaps, int first, int last) => Say(
        $"There is no catch for {gaps}, so only {first} to {last}, the latest unbroken run that is long enough, was used.",
        $"Les prises manquent pour {gaps}; seule la période de {first} à {last}, dernière suite ininterrompue assez longue, a donc servi.");
    public static Phrase YearsBeyondCatch(int first, int last) => Say(
        $"years reaches beyond the catch table: {first} to {last} was used.",
        $"years déborde le tableau des prises : la période de {first} à {last} a servi.");
    public static Phrase UnknownSeries(string name, IEnumerable<string> known) => Say(
        $"there is no series {name:q}; the data have {known}.",
        $"la série {name:q} n'existe pas; les données contiennent {known}.");
    public static Phrase SeriesTwice(string name) => Say(
        $"two series are named {name:q}. Name each analysis once in from, with an id that no series of the table has.",
        $"deux séries s'appellent {name:q}. Nommez chaque analyse une seule fois dans from, avec un id qu'aucune série du tableau ne porte.");
    public static Phrase SeriesOutsideYears(IEnumerable<string> names) => Say(
        $"Left out, having no value in the years used: {names}.",
        $"Séries omises, faute de valeur dans les années utilisées : {names}.");
    public static Phrase NoSuchAnalysis(string id, IEnumerable<string> known) => Say(
        $"--only names {id:q}, but the analyses are {known}.",
        $"--only désigne {id:q}, mais les analyses sont {known}.");
    public static Phrase UnusedTables(IEnumerable<string> tables) => Say(
        $"No analysis used these tables: {tables}.",
        $"Aucune analyse n'a utilisé ces tableaux : {tables}.");
    public static Phrase Unread(IEnumerable<string> keys) => Say(
        $"These keys of the analysis had no effect on it: {keys}.",
        $"Ces clés de l'analyse sont restées sans effet : {keys}.");
    public static Phrase SourceFailed(string id) => Say(
        $"It takes its input from {id:q}, which failed. Mend that analysis first.",
        $"Elle tire ses données de {id:q}, qui a échoué. Corrigez d'abord cette analyse.");
    public static Phrase SourcesDoubtful(IEnumerable<string> ids) => Say(
        $"It rests on a fit that failed its checks of convergence: {ids}. Mend that first.",
        $"Elle repose sur un ajustement qui a échoué à ses contrôles de convergence : {ids}. Corrigez-le d'abord.");
    public static Phrase ImplausibleWeight(double length, string lengthUnit, double weight, string weightUnit) => Say(
        $"By weight_a and weight_b, an animal of {length} {lengthUnit} weighs {weight} {weightUnit}. If that is wrong, set weight_unit and length_unit in [stock] to the units of that relation.",
        $"Selon weight_a et weight_b, un animal de {length} {lengthUnit} pèse {weight} {weightUnit}. Si c'est faux, donnez à weight_unit et à length_unit, dans [stock], les unités de cette relation.");
    public static Phrase OutOfMemory => Say(
        "It ran out of memory. Ask for fewer draws or years, or use --threads 1.",
        "La mémoire a manqué. Demandez moins de tirages ou d'années, ou utilisez --threads 1.");
    public static Phrase InternalFault(string cause) => Say(
        $"Weir met a fault of its own ({cause}). Please report it, with the stock file.",
        $"Weir a rencontré une erreur interne ({cause}). Merci de la signaler, avec le fichier de stock.");
    public static Phrase PeelsFailed(IEnumerable<int> years, Phrase reason) => Say(
        $"The retrospective leaves out the peels that end in {years}, which failed: {reason}",
        $"L'analyse rétrospective omet les ajustements qui se terminent en {years}, car ils ont échoué : {reason}");
    public static Phrase PeelsDoubtful(IEnumerable<int> years) => Say(
        $"The peels that end in {years} did not pass their checks of convergence, so Mohn's rho is uncertain.",
        $"Les ajustements rétrospectifs qui se terminent en {years} n'ont pas satisfait aux contrôles de convergence; le rho de Mohn est donc incertain.");
    public static Phrase RetrospectivePattern(Phrase quantity, double rho) => Say(
        $"Mohn's rho for {quantity} is {rho:F2}, outside ±0.2: the last year's estimate tends to be revised the same way as data are added.",
        $"Le rho de Mohn ({quantity}) est de {rho:F2}, hors de ±0,2 : l'estimation de la dernière année tend à être révisée dans le même sens à mesure que des données s'ajoutent.");
    public static Phrase RetrospectiveTitle => Say("Retrospective analysis", "Analyse rétrospective");
    public static Phrase RetrospectiveCaption => Say(
        "The full fit (black, with its 95% band) and the fits without the last years (coloured, each ending in a dot). Dots that all lie on one side show a bias.",
        "L'ajustement complet (en noir, avec sa bande à 95 %) et les ajustements privés des dernières années (en couleur, terminés par un point). Des points tous du même côté révèlent un biais.");
    public static Phrase Rho(double rho) => Say($"Mohn's rho: {rho:F2}", $"Rho de Mohn : {rho:F2}");
    public static Phrase NoSuchParameter(string name, IEnumerable<string> known) => Say(
        $"the profile names {name:q}, but this analysis's parameters are {known}.",
        $"le profil désigne {name:q}, mais les paramètres de cette analyse sont {known}.");
    public static Phrase ProfileRepeats(string name) => Say(
        $"the profile repeats {name:q}, or one of its values. List each once.",
        $"le profil répète {name:q}, ou l'une de ses valeurs. Ne les donnez qu'une fois.");
    public static Phrase ProfilePointsFailed(IEnumerable<string> points, Phrase reason) => Say(
        $"The profile leaves out {points}, where the fit failed: {reason}",
        $"Le profil omet {points}, où l'ajustement a échoué : {reason}");
    public static Phrase ProfileTitle => Say("Likelihood profile", "Profil de vraisemblance");
    public static Phrase ProfileCaption(string name) => Say(
        $"The fit with {name} held at each value. Values below the dotted line are within the 95% interval; a flat curve means that the data do not tell them apart.",
        $"L'ajustement lorsque {name} est fixé à chaque valeur. Les valeurs sous la ligne pointillée sont dans l'intervalle à 95 %; une courbe plate signifie que les données ne les départagent pas.");
    public static Phrase ProfilePathsTitle(string name) => Say($"The stock at each value of {name}", $"Le stock à chaque valeur de {name}");
    public static Phrase ProfilePathsCaption(string name, int shown, int fitted) => Say(
        $"The stock and its fishing with {name} held at each value (coloured), and in the analysis itself (dashed black). Where the lines part, the result depends on that parameter.",
        $"Le stock et la pêche lorsque {name} est fixé à chaque valeur (en couleur), et dans l'analyse elle-même (tirets noirs). Là où les courbes s'écartent, le résultat dépend de ce paramètre.")
        .Then(shown < fitted ? Say($"Of the {fitted} values, {shown} are drawn.", $"Sur les {fitted} valeurs, {shown} sont tracées.") : Phrase.Empty);
    public static Phrase JointProfileCaption(string first, string second) => Say(
        $"The rise in the negative log-likelihood with {first} and {second} held at each pair of values. The blue contours marked 3 bound the 95% region.",
        $"La hausse de la log-vraisemblance négative lorsque {first} et {second} sont fixés à chaque paire de valeurs. Les courbes bleues de niveau 3 délimitent la région à 95 %.");
    public static Phrase CannotProject(string id) => Say(
        $"{id:q} cannot be projected with these data and settings. Remove projection.",
        $"{id:q} ne peut pas être projetée avec ces données et ces réglages. Retirez projection.");
    public static Phrase PerfectAssessment => Say(
        "In the projection the harvest rule sees the stock's true size each year, which assumes a perfect assessment.",
        "Dans la projection, la règle de décision connaît chaque année la taille réelle du stock, ce qui suppose une évaluation parfaite.");
    public static Phrase ProjectedFor(int years) => Say(
        $"The projection ({years} year{(years > 1 ? "s" : "")}) assumes that productivity stays as it was estimated.",
        $"La projection ({years} an{(years > 1 ? "s" : "")}) suppose que la productivité reste celle qui a été estimée.");
    public static Phrase ProjectionTitle => Say("Projection", "Projection");
    public static Phrase ProjectionCaption => Say(
        "The stock and the rate of fishing, with their 95% bands and reference points. The shaded years are projected.",
        "Le stock et le taux d'exploitation, avec leurs bandes à 95 % et leurs points de référence. Les années ombrées sont projetées.");
    public static Phrase DecisionTitle => Say("Decision table", "Tableau de décision");
    public static Phrase DecisionCaption => Say(
        "For each constant catch, the probabilities of the critical / cautious / healthy zones. The symbol is the zone of the median.",
        "Pour chaque niveau de prises constant, les probabilités de la zone critique / de la zone de prudence / de la zone saine. Le symbole indique la zone de la médiane.");
    public static Phrase YearlyCatch => Say("yearly catch", "prises annuelles");
    public static Phrase ZoneShares(double critical, double cautious, double healthy) => Say(
        $"{critical:probability} / {cautious:probability} / {healthy:probability}",
        $"{critical:probability} / {cautious:probability} / {healthy:probability}");

    /// <summary>A fault that Weir did not foresee. Its stack trace is shown only if WEIR_TRACE is set.</summary>
    public static Phrase FaultOf(Exception fault) =>
        fault is OutOfMemoryException ? OutOfMemory : InternalFault(Environment.GetEnvironmentVariable("WEIR_TRACE") is null ? fault.Message : fault.ToString());
    public static Phrase TooManyYearlyDraws(int most) => Say(
        $"So many draws for every year would not fit in memory. With these years, ask for at most {most:N}.",
        $"Autant de tirages pour chaque année ne tiendraient pas en mémoire. Avec ces années, demandez-en au plus {most:N}.");
    public static Phrase HeldValue(string name) => Say($"value of {name}", $"valeur de {name}");
}
