namespace Weir.Text;

/// <summary>The words of the reconstruction of a salmon run.</summary>
internal static class ReconstructionText
{
    public static Phrase Title => Say("Salmon run reconstruction", "Reconstitution des montaisons de saumon");
    public static Phrase Summary => Say(
        "One river's returns, spawners and eggs, by year and by cohort, from its counts, catches and scale ages.",
        "Les retours, les géniteurs et les œufs d'une rivière, par année et par cohorte, d'après ses dénombrements, ses prises et les âges lus sur les écailles.");
    public static Phrase Assumption => Say(
        "Catches, ages, wild shares and eggs per fish are known without error, and fishing is the only loss between return and spawning.",
        "Les prises, les âges, les parts de poissons sauvages et les œufs par poisson sont connus sans erreur, et la pêche est la seule perte entre le retour et la fraie.");
    public static Phrase DistantFisheries => Say(
        "Distant fisheries (Greenland, Newfoundland) that are left out of the removals make productivity look lower than it is.",
        "Les pêches lointaines (Groenland, Terre-Neuve) omises des prélèvements font paraître la productivité plus faible qu'elle ne l'est.");
    public static Phrase EggsPerFish => Say("by size, the share of females times their fecundity", "par groupe de taille, la part des femelles multipliée par leur fécondité");
    public static Phrase ColumnOfRuns => Say("needed, unless runs gives it for every year", "obligatoire, sauf si runs la donne pour chaque année");
    public static Phrase River => Say(
        "the river whose rows to use, and its name for later analyses",
        "la rivière dont les lignes sont utilisées, et son nom pour les analyses suivantes");
    public static Phrase OnlyRiver => Say("the only river of the tables", "la seule rivière des tableaux");
    public static Phrase ReleaseMortality => Say("the share of released fish that die", "la part des poissons remis à l'eau qui meurent");
    public static Phrase TheAnalysis => Say("the analysis's", "celle de l'analyse");
    public static Phrase Fleets => Say("how to read each fleet of removals, by its name", "comment lire chaque flotte de removals, selon son nom");
    public static Phrase AtSea => Say(
        "whether the fleet takes its fish before the river's returns are counted",
        "si la flotte prend ses poissons avant le dénombrement des retours en rivière");
    public static Phrase Share => Say("the share of its catch that belongs to this river", "la part de ses prises qui provient de cette rivière");
    public static Phrase FishWeight => Say("the weight of one fish, if its catch is a weight", "le poids d'un poisson, si ses prises sont un poids");
    public static Phrase CatchRate => Say(
        "the share of the river's returns that it catches, kept or released; gives the returns of years with no count",
        "la part des retours en rivière qu'elle capture, conservés ou remis à l'eau; donne les retours des années sans dénombrement");
    public static Phrase WildSpawnersOnly => Say("whether to leave hatchery fish out of the parents too", "s'il faut exclure aussi des parents les poissons d'écloserie");
    public static Phrase MinCompleteness => Say(
        "the share of a cohort that must have returned for it to be kept",
        "la part d'une cohorte qui doit être revenue pour qu'elle soit retenue");
    public static Phrase Losses => Say("losses to fishing", "pertes dues à la pêche");
    public static Phrase WildShare => Say("share of wild fish", "part de poissons sauvages");
    public static Phrase Completeness => Say("share of the cohort seen", "part observée de la cohorte");
    public static Phrase RecruitsPerSpawner => Say("recruits per spawner", "recrues par géniteur");
    public static Phrase CohortsCaption => SalmonText.CohortsCaption.Then(Say("The last panel is the recruits per spawner.", "Le dernier panneau donne les recrues par géniteur."));
    public static Phrase AgesTitle => Say("Ages of the returns", "Âges des retours");
    public static Phrase AgesCaption => Say(
        "A bubble's area is the share of that age, from egg to return. Filled blue bubbles are the year's own sample; hollow red ones come from a pooled sample or from other years.",
        "L'aire d'une bulle est la part de cet âge, compté de l'œuf au retour. Les bulles bleues pleines viennent de l'échantillon de l'année; les rouges creuses, d'un échantillon regroupé ou d'autres années.");
    public static Phrase NoYears => Say(
        "run-reconstruction has no returns and no removals for this river in the years used. Add runs or removals to [data], or change years.",
        "run-reconstruction n'a ni retours ni prélèvements pour cette rivière dans les années utilisées. Ajoutez runs ou removals dans [data], ou modifiez years.");
    public static Phrase OneCatchRate => Say(
        "only one fleet may have a catch_rate, and it must fish in the river, not at_sea. Remove this one.",
        "une seule flotte peut avoir un catch_rate, et elle doit pêcher en rivière, non at_sea. Retirez celui-ci.");
    public static Phrase NoRemovals => Say(
        "No removals are given, so the catch and the exploitation rate are unknown, and every fish that returned counts as a spawner. Add them, or rows with 0 kept if there was no fishing.",
        "Aucun prélèvement n'est donné : les prises et le taux d'exploitation sont inconnus, et tous les retours comptent comme géniteurs. Ajoutez-les, ou des lignes à 0 s'il n'y a pas eu de pêche.");
    public static Phrase RemovalsMissing(IEnumerable<int> years) => Say(
        $"In {years}, removals has no row, or none for a fleet that fished before and after. Those losses count as 0, so the exploitation rate may be too low. Enter them, or a row with 0 kept.",
        $"En {years}, le tableau removals n'a aucune ligne, ou aucune pour une flotte active avant et après. Ces pertes comptent pour 0; le taux d'exploitation peut donc être trop faible. Inscrivez-les, ou une ligne à 0.");
    public static Phrase SeveralRivers(IEnumerable<string> rivers) => Say(
        $"the tables hold several rivers ({rivers}). Choose one with river = \"NAME\", and write an analysis for each.",
        $"les tableaux contiennent plusieurs rivières ({rivers}). Choisissez-en une avec river = \"NOM\", et écrivez une analyse pour chacune.");
    public static Phrase UnknownRiver(string river, IEnumerable<string> known) => Say(
        $"no row is for the river {river:q}; the tables have {known}.",
        $"aucune ligne ne porte sur la rivière {river:q}; les tableaux contiennent {known}.");
    public static Phrase UnknownFleet(string fleet, string[] known) => known.Length > 0
        ? Say($"removals has no fleet {fleet:q}; it has {known}.", $"removals n'a pas de flotte {fleet:q}; il contient {known}.")
        : Say($"the fleet {fleet:q} has no catches. Add removals to [data].", $"la flotte {fleet:q} n'a pas de prises. Ajoutez removals dans [data].");
    public static Phrase ShareAboveOne(double share) => Say(
        $"a share must be from 0 to 1, not {share:exact}. Divide a percentage by 100.",
        $"une part doit aller de 0 à 1, et non valoir {share:exact}. Divisez un pourcentage par 100.");
    public static Phrase RepeatedRun(int line) => Say(
        $"line {line} has the same year and size, and a row with no group is for every river. Name the river of each.",
        $"la ligne {line} a la même année et le même groupe de taille, et une ligne sans group vaut pour toutes les rivières. Nommez la rivière de chacune.");
    public static Phrase NoReturns(int year, string size) => Say(
        $"the returns of {size:q} salmon in {year} are not known. Add them to runs, give a river fleet a catch_rate, or change years.",
        $"les retours de saumons {size:q} en {year} sont inconnus. Ajoutez-les à runs, donnez un catch_rate à une flotte en rivière, ou modifiez years.");
    public static Phrase NoEggsPerFish(string size, int year) => Say(
        $"{size:q} salmon have no eggs per fish in {year}. Add that size to eggs_per_fish, as in {{ small = 480, large = 6483 }}.",
        $"les saumons {size:q} n'ont pas de nombre d'œufs par poisson en {year}. Ajoutez ce groupe à eggs_per_fish, comme dans {{ small = 480, large = 6483 }}.");
    public static Phrase LossesAboveReturns(int year, string size, double losses, double returns) => Say(
        $"in {year}, the losses of {size:q} salmon ({losses}) exceed their returns ({returns}). Check the numbers, and each fleet's at_sea, share and fish_weight.",
        $"en {year}, les pertes de saumons {size:q} ({losses}) dépassent leurs retours ({returns}). Vérifiez les nombres, ainsi que at_sea, share et fish_weight de chaque flotte.");
    public static Phrase NotAnAge(double age, int oldest) => Say(
        $"{age:exact} is not an age from 1 to {oldest}. Give whole years from egg to return: smolt age + sea age + 1.",
        $"{age:exact} n'est pas un âge de 1 à {oldest}. Donnez des années entières de l'œuf au retour : âge du saumoneau + âge en mer + 1.");
    public static Phrase NoAges(string size) => Say(
        $"no fish of the size {size:q} is aged for this river. Add a sample, with that name in the column size; an empty year makes it serve every year.",
        $"aucun poisson du groupe {size:q} n'a d'âge pour cette rivière. Ajoutez un échantillon, avec ce nom dans la colonne size; sans année, il sert pour toutes.");
    public static Phrase OnlyAnIndex(IEnumerable<int> years) => Say(
        $"The returns of {years} come from a constant catch rate, so they are only an index of the catch. Give counts in runs where there are any.",
        $"Les retours de {years} découlent d'un taux de capture constant; ils ne sont donc qu'un indice des prises. Donnez les dénombrements dans runs, s'il y en a.");
    public static Phrase NoCatchSoNoReturns(IEnumerable<int> years) => Say(
        $"In {years}, a size has no count and no row for the fleet with the catch rate, so its river returns are 0. If that fishery was closed, give the returns in runs.",
        $"En {years}, un groupe de taille n'a ni dénombrement ni ligne pour la flotte au taux de capture; ses retours en rivière sont donc nuls. Si cette pêche était fermée, donnez les retours dans runs.");
    public static Phrase WildSharesFilled(IEnumerable<int> years) => Say(
        $"The wild share is missing in {years}, and is taken as the size's mean, or 1 if it has none. Enter 1 for years with no stocking.",
        $"La part de poissons sauvages manque en {years}; elle est remplacée par la moyenne du groupe de taille, ou par 1 à défaut. Inscrivez 1 pour les années sans ensemencement.");
    public static Phrase KeptMissing(IEnumerable<int> years) => Say(
        $"Rows of removals have no number kept in {years}, so those losses may be too low. Enter it, or 0 if none was kept.",
        $"Des lignes de removals n'ont pas de nombre conservé en {years}; ces pertes peuvent donc être trop faibles. Inscrivez-le, ou 0 si rien n'a été conservé.");
    public static Phrase RemovalsAdded(IEnumerable<int> years) => Say(
        $"Rows of removals with the same fleet and size were added up in {years}. If they are for two rivers, give each its own name in the column group.",
        $"Des lignes de removals de même flotte et de même taille ont été additionnées en {years}. Si elles concernent deux rivières, donnez à chacune son propre nom dans la colonne group.");
    public static Phrase UnusedSizes(string source, IEnumerable<string> sizes) => Say(
        $"{source} has sizes with no returns or removals, which are left out: {sizes}. Check their spelling.",
        $"{source} contient des groupes de taille sans retours ni prélèvements, qui sont omis : {sizes}. Vérifiez leur orthographe.");
    public static Phrase AgesFilled(IEnumerable<int> years) => Say(
        $"The ages of {years} are taken from a pooled sample or from other years. Shared ages make neighbouring cohorts alike: consider autocorrelation in stock-recruit.",
        $"Les âges de {years} viennent d'un échantillon regroupé ou d'autres années. Des âges communs rendent semblables les cohortes voisines : envisagez autocorrelation dans stock-recruit.");
    public static Phrase CohortsDropped(IEnumerable<int> cohorts, double least) => Say(
        $"The cohorts of {cohorts} are left out, as less than {least:%} of each returned in the years used. A lower min_completeness keeps more, but understates their recruits.",
        $"Les cohortes de {cohorts} sont omises, car moins de {least:%} de chacune est revenue dans les années utilisées. Un min_completeness plus bas en retient davantage, mais sous-estime leurs recrues.");
}
