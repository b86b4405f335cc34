namespace Weir.Text;

/// <summary>The words that the river herring SCA and VPA share.</summary>
internal static class CatchAtAgeText
{
    public static Phrase Assumption => Say(
        "The ages stand for the whole catch and are read without error; natural mortality and weights at age do not change.",
        "Les âges représentent toutes les prises et sont lus sans erreur; la mortalité naturelle et les poids selon l'âge ne changent pas.");
    public static Phrase NoPoints => Say(
        "The model has no reference points of its own: follow it with spawner-production.",
        "Le modèle n'a pas de points de référence qui lui soient propres : faites-le suivre de spawner-production.");
    public static Phrase FirstAgesHelp => Say(
        "the youngest and oldest age at first spawning; recruits are of the youngest",
        "le plus jeune et le plus vieil âge à la première fraie; les recrues ont le plus jeune");
    public static Phrase SpawnerSeriesHelp => Say(
        "the series that are proportional to spawning biomass, such as larvae; the others are CPUE of the run",
        "les séries proportionnelles à la biomasse du stock reproducteur, comme les larves; les autres sont des CPUE de la montaison");
    public static Phrase HyperstabilityHelp => Say(
        "h in CPUE = q × run^h; under 1, CPUE falls more slowly than the run",
        "h dans CPUE = q × montaison^h; sous 1, les CPUE baissent moins vite que la montaison");
    public static Phrase FinalShareHelp => Say("the last year's exploitation rate", "le taux d'exploitation de la dernière année");
    public static Phrase FinalShareDefault => Say(
        "estimated; with no index, the mean of the three years before",
        "estimé; sans indice, la moyenne des trois années précédentes");
    public static Phrase Hyperstability => Say("hyperstability exponent", "exposant d'hyperstabilité");
    public static Phrase Maturation => Say("chance of first spawning, by age", "probabilité de première fraie, selon l'âge");
    public static Phrase FirstAgesOrder => Say(
        "first_spawning_ages must be the youngest age and then the oldest.",
        "first_spawning_ages doit donner le plus jeune âge, puis le plus vieux.");
    public static Phrase FirstAgeOutside(int age, int youngest, int oldest) => Say(
        $"this fish first spawned at age {age}, outside first_spawning_ages ({youngest} to {oldest}). Widen them, or correct the row.",
        $"ce poisson a frayé pour la première fois à l'âge {age}, hors de first_spawning_ages (de {youngest} à {oldest}). Élargissez-les, ou corrigez la ligne.");
    public static Phrase GroupsSummed(IEnumerable<string> groups) => Say(
        $"The ages of the groups {groups} were summed, as one stock.",
        $"Les âges des groupes {groups} ont été additionnés, comme un seul stock.");
    public static Phrase NoCatch(IEnumerable<int> years) => Say(
        $"there is no catch for {years}. Add it, or choose an unbroken run with years.",
        $"il n'y a pas de prises pour {years}. Ajoutez-les, ou choisissez une période continue avec years.");
    public static Phrase CatchFromAges => Say(
        "With no catch table, the counts of the ages are taken as the numbers caught.",
        "Sans tableau de prises, les effectifs des âges sont tenus pour les nombres capturés.");
    public static Phrase ZeroCatch(IEnumerable<int> years) => Say(
        $"the catch must be positive, and is 0 in {years}. Choose other years with years.",
        $"les prises doivent être positives, et valent 0 en {years}. Choisissez d'autres années avec years.");
    public static Phrase ZeroIndex(string series, IEnumerable<int> years) => Say(
        $"the series {series:q} must be positive, and is 0 in {years}. Leave those cells empty.",
        $"la série {series:q} doit être positive, et vaut 0 en {years}. Laissez ces cellules vides.");
    public static Phrase ShortIndex(string series, int least) => Say(
        $"the series {series:q} needs at least {least} years within those of the catch. Leave it out with series.",
        $"la série {series:q} exige au moins {least} années parmi celles des prises. Écartez-la avec series.");
    public static Phrase IndexBeyond(string series, IEnumerable<int> years) => Say(
        $"The values of {series:q} for {years} are outside the years of the catch, and were not used.",
        $"Les valeurs de {series:q} pour {years} sont hors des années des prises, et n'ont pas servi.");
    public static Phrase UnknownName(string option, string name, string[] known) => known.Length == 0
        ? Say($"{option} names {name:q}, but there is no index.", $"{option} nomme {name:q}, mais il n'y a pas d'indice.")
        : Say($"{option} names {name:q}, but it can name only {known:or}.", $"{option} nomme {name:q}, mais ne peut nommer que {known:or}.");

    public static Phrase NoIndex => Say(
        "With no index the last year's exploitation rate cannot be estimated: it is final_u, or else the mean of the three years before. The last five years rest on that assumption.",
        "Sans indice, le taux d'exploitation de la dernière année ne peut être estimé : c'est final_u, ou sinon la moyenne des trois années précédentes. Les cinq dernières années reposent sur cette hypothèse.");
    public static Phrase ExtremeShare(IEnumerable<int> years) => Say(
        $"The exploitation rate is above 0.95 in {years}, which is hardly plausible. Check the repeat spawners of the year after, and natural_mortality.",
        $"Le taux d'exploitation dépasse 0,95 en {years}, ce qui est peu plausible. Vérifiez les géniteurs à fraies multiples de l'année suivante, et natural_mortality.");
    public static Phrase IndexDoesNotFollow(IEnumerable<string> series) => Say(
        $"These series do not rise with the run, and so say little of the last years: {series}.",
        $"Ces séries n'augmentent pas avec la montaison, et renseignent donc peu sur les dernières années : {series}.");
    public static Phrase HistoryTitle => Say("The stock and its fishery", "Le stock et sa pêche");
    public static Phrase HistoryCaption => Say(
        "The run, the spawners that escape the fishery, the share caught, and recruits by year of birth, with any 95% intervals. Only year classes that have finished maturing are shown.",
        "La montaison, les géniteurs qui échappent à la pêche, la part capturée, et les recrues par année de naissance, avec leurs intervalles à 95 % s'il y en a. Seules figurent les classes d'âge dont la maturation est achevée.");
}
