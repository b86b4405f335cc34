namespace Weir.Text;

/// <summary>The words of the summary of stomach contents.</summary>
internal static class DietText
{
    public static Phrase Title => Say("Diet", "Régime alimentaire");
    public static Phrase Summary => Say(
        "How often each prey is found in a predator's stomachs, and its share of the weight eaten.",
        "La fréquence de chaque proie dans les estomacs d'un prédateur, et sa part du poids consommé.");
    public static Phrase Assumption => Say(
        "The stomachs stand for the predators of the places and seasons sampled, and all prey are digested equally fast.",
        "Les estomacs représentent les prédateurs des lieux et des saisons échantillonnés, et toutes les proies sont digérées à la même vitesse.");
    public static Phrase NarrowIntervals => Say(
        "Fish from one haul are not independent, so the intervals are too narrow.",
        "Les poissons d'une même levée ne sont pas indépendants; les intervalles sont donc trop étroits.");
    public static Phrase FeedingInGear => Say(
        "Predators feed inside trapnets, which inflates the share of the prey that are caught with them.",
        "Les prédateurs se nourrissent dans les filets-trappes, ce qui gonfle la part des proies capturées avec eux.");
    public static Phrase Strata => Say("the strata to keep, which are pooled", "les strates à retenir, qui sont regroupées");
    public static Phrase Divisor => Say(
        "whether occurrence is a percentage of all stomachs, or of those with food",
        "si l'occurrence est un pourcentage de tous les estomacs, ou de ceux qui contiennent de la nourriture");
    public static Phrase Examined => Say("stomachs examined", "estomacs examinés");
    public static Phrase EmptyShare => Say("empty stomachs", "estomacs vides");
    public static Phrase WithPrey => Say("stomachs with the prey", "estomacs contenant la proie");
    public static Phrase Occurrence => Say("occurrence", "occurrence");
    public static Phrase WeightShare => Say("share of the weight", "part du poids");
    public static Phrase PreyCount => Say("number of prey", "nombre de proies");
    public static Phrase Prey => Say("prey", "proie");
    public static Phrase AllYears => Say("all years", "toutes les années");
    public static Phrase SamplesTitle => Say("The stomachs", "Les estomacs");
    public static Phrase PreyTitle => Say("The prey", "Les proies");
    public static Phrase OccurrenceCaption => Say(
        "The stomachs that held each prey, with Wilson's 95% intervals.",
        "Les estomacs qui contenaient chaque proie, avec les intervalles de Wilson à 95 %.");
    public static Phrase WeightCaption => Say("Each prey's share of the weight of all prey.", "La part de chaque proie dans le poids de toutes les proies.");
    public static Phrase NoStomachs => Say(
        "these strata have no stomach in the years used. Change groups or years.",
        "ces strates n'ont aucun estomac dans les années utilisées. Modifiez groups ou years.");
    public static Phrase NoneEmpty => Say(
        "No stomach is empty. If the empty ones were left out, occurrence is among fed stomachs only: add a row for each, with \"empty\" as its prey.",
        "Aucun estomac n'est vide. Si les estomacs vides ont été omis, l'occurrence ne porte que sur les autres : ajoutez une ligne pour chacun, avec « vide » comme proie.");
    public static Phrase Among(bool fed) => fed
        ? Say("Occurrence is a percentage of the stomachs that held food.", "L'occurrence est un pourcentage des estomacs qui contenaient de la nourriture.")
        : Say("Occurrence is a percentage of all stomachs, empty ones included.", "L'occurrence est un pourcentage de tous les estomacs, y compris les vides.");
    public static Phrase MainPrey(int shown, int all) => Say($"The first {shown} of {all} prey are shown.", $"Seules les {shown} premières proies sur {all} sont montrées.");
    public static Phrase Sample(int? year, int stomachs) => year is { } known
        ? Say($"{known} (n = {stomachs:N})", $"{known} (n = {stomachs:N})")
        : Say($"all stomachs (n = {stomachs:N})", $"tous les estomacs (n = {stomachs:N})");
    public static Phrase When(int[] years) => years.Length > 0 ? Say($"in {years}", $"en {years}") : Say("in the sample", "dans l'échantillon");
    public static Phrase UnknownStratum(string name, IEnumerable<string> known) => Say(
        $"no stomach has the group {name:q}; the table has {known}.",
        $"aucun estomac n'est du groupe {name:q}; le tableau contient {known}.");
    public static Phrase EmptyAndNot(string stomach, int line) => Say(
        $"stomach {stomach:q} is empty here, but has prey on line {line}. Remove this row, name its prey, or give it another number.",
        $"l'estomac {stomach:q} est vide ici, mais contient une proie à la ligne {line}. Retirez cette ligne, nommez sa proie, ou changez son numéro.");
    public static Phrase Unweighed(int rows, int line) => Say(
        $"Rows of prey with no weight ({rows:N}, the first on line {line}) are left out of the shares of weight. Read those prey by their occurrence.",
        $"Les lignes de proies sans poids ({rows:N}, dès la ligne {line}) sont exclues des parts du poids. Jugez ces proies d'après leur occurrence.");
    public static Phrase Uncounted(int rows, int line) => Say(
        $"Rows of prey with no count ({rows:N}, the first on line {line}) add nothing to the numbers of prey. Read those as minimums.",
        $"Les lignes de proies sans nombre ({rows:N}, dès la ligne {line}) n'ajoutent rien aux nombres de proies, qui sont donc des minimums.");
    public static Phrase EmptyButWeighed(int rows, int line) => Say(
        $"Some empty stomachs have a weight ({rows:N}, the first on line {line}), which is left out. If it is food, name it, if only as \"unidentified\".",
        $"Des estomacs vides ont un poids ({rows:N}, dès la ligne {line}), qui est exclu. S'il s'agit de nourriture, nommez-la, ne serait-ce que « non identifié ».");
    public static Phrase Undated(int rows, int line) => Say(
        $"Rows with no year ({rows:N}, the first on line {line}) count only in the pooled results. Add their years.",
        $"Les lignes sans année ({rows:N}, dès la ligne {line}) ne comptent que dans les résultats regroupés. Ajoutez leur année.");
    public static Phrase FewStomachs(int least, Phrase when) => Say(
        $"There are fewer than {least} stomachs {when}, so rare prey may be missed. Rely on a larger or a pooled sample.",
        $"Il y a moins de {least} estomacs {when}; des proies rares peuvent donc manquer. Fiez-vous à un échantillon plus grand ou regroupé.");
    public static Phrase OneStomachDominates(Phrase when) => Say(
        $"One stomach holds over a quarter of the weight {when}. Rely on occurrence there, not on weight.",
        $"Un seul estomac contient plus du quart du poids {when}. Fiez-vous alors à l'occurrence plutôt qu'au poids.");
}
