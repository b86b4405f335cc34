namespace Weir.Text;

/// <summary>The words that the river herring methods share.</summary>
internal static class HerringText
{
    public static Phrase RunAssumption => Say(
        "Fish are caught only on the spawning run, all at the same rate, and once mature they spawn every year.",
        "Les poissons ne sont pêchés que pendant la montaison, tous au même taux, et fraient chaque année une fois matures.");
    public static Phrase Run => Say("biomass of the run", "biomasse de la montaison");
    public static Phrase Recruits => Say("recruits by year of birth", "recrues par année de naissance");
    public static Phrase YearOfBirth => Say("year of birth", "année de naissance");
    public static Phrase ByYear => Say("Year by year", "Année par année");
    public static Phrase Group => Say("group", "groupe");
    public static Phrase Exploitation => Say("exploitation", "exploitation");
    public static Phrase ZLimit => Say("total mortality at the LRP", "mortalité totale au PRL");
    public static Phrase ZUpper => Say("total mortality at the USR", "mortalité totale au PRS");
    public static Phrase OneSource => Say(
        "from must name one analysis. Write an analysis for each source.",
        "from doit nommer une seule analyse. Écrivez une analyse par source.");
    public static Phrase CatchInNumbers => Say(
        "this method works in weight, but catch_unit is \"numbers\". Give the catch in weight.",
        "cette méthode travaille en poids, mais catch_unit vaut « numbers ». Donnez les prises en poids.");
    public static Phrase ImplausibleAge(double age) => Say(
        $"an age of {age:exact} is not plausible. Correct it, or empty the cell if it is a code.",
        $"un âge de {age:exact} n'est pas plausible. Corrigez-le, ou videz la cellule s'il s'agit d'un code.");
    public static Phrase NotWhole(string column, double value) => Say(
        $"{column} must be a whole number, not {value:exact}.",
        $"{column} doit être un nombre entier, et non {value:exact}.");
    public static Phrase MissingWeights(IEnumerable<int> ages, int oldest) => Say(
        $"there is no positive weight for age {ages}. Give one for every age in the run, up to {oldest} (max_age).",
        $"il n'y a pas de poids positif pour l'âge {ages}. Donnez-en un pour chaque âge de la montaison, jusqu'à {oldest} (max_age).");
    public static Phrase ImplausibleWeights(double heaviest, string unit) => Say(
        $"The heaviest age weighs {heaviest} {unit}, which no river herring does. Set weight_unit in [stock] to the unit of the table weights: the results depend on it.",
        $"L'âge le plus lourd pèse {heaviest} {unit}, ce qui n'est le cas d'aucun gaspareau. Donnez à weight_unit, dans [stock], l'unité du tableau weights : les résultats en dépendent.");
    public static Phrase MaturationAges => Say(
        "the keys of maturation must be consecutive whole ages of at least 1, as in { 2 = 0.01, 3 = 0.62 }.",
        "les clés de maturation doivent être des âges entiers consécutifs d'au moins 1, comme dans { 2 = 0.01, 3 = 0.62 }.");
    public static Phrase NeverMatures(int oldest) => Say(
        $"with this maturation no fish spawns by the oldest age, {oldest}. Change maturation or max_age.",
        $"avec cette maturation, aucun poisson ne fraie avant de dépasser l'âge maximal de {oldest}. Modifiez maturation ou max_age.");
    public static Phrase MaturationBeyond(int oldest) => Say(
        $"maturation lists ages above the oldest, {oldest}: they were not used.",
        $"maturation donne des âges supérieurs à l'âge maximal de {oldest} : ils n'ont pas servi.");
    public static Phrase NeedsSpawnings => Say(
        "the ages need a column previous_spawnings, or age_first_spawning. Add one, or name it with columns.",
        "les âges exigent une colonne previous_spawnings, ou age_first_spawning. Ajoutez-en une, ou nommez-la avec columns.");
    public static Phrase UnreadSpawnings(double fish, IEnumerable<int> years) => Say(
        $"{fish} fish of {years} have no number of previous spawnings, and were left out. If a blank means a first spawner, write 0.",
        $"Poissons de {years} écartés, faute de nombre de fraies antérieures : {fish}. Si une cellule vide signifie une première fraie, écrivez 0.");
    public static Phrase NoFish => Say(
        "no fish was aged in the years of this analysis. Check the counts, or change years.",
        "l'âge d'aucun poisson n'a été lu pendant les années de cette analyse. Vérifiez les effectifs, ou modifiez years.");
    public static Phrase NoYear => Say(
        "this method needs the year of every fish. Fill it in, or remove the row.",
        "cette méthode a besoin de l'année de chaque poisson. Indiquez-la, ou retirez la ligne.");
    public static Phrase TooManySpawnings(int spawnings, int age) => Say(
        $"a fish of age {age} cannot have spawned {spawnings} times before. Correct the row.",
        $"un poisson d'âge {age} ne peut pas avoir déjà frayé {spawnings} fois. Corrigez la ligne.");
    public static Phrase TooOld(int age, int oldest) => Say(
        $"a fish of age {age} is older than max_age ({oldest}), and there is no plus group. Raise max_age, or correct the row.",
        $"un poisson d'âge {age} dépasse max_age ({oldest}), et il n'y a pas de groupe plus. Augmentez max_age, ou corrigez la ligne.");
    public static Phrase PreviousSpawnings => Say("previous spawnings", "fraies antérieures");
    public static Phrase FirstSpawnedAt(int age) => Say($"first spawning at age {age}", $"première fraie à l'âge {age}");
}
