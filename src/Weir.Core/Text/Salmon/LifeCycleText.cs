namespace Weir.Text;

/// <summary>The words of the simulation of a salmon population.</summary>
internal static class LifeCycleText
{
    public static Phrase Title => Say("Simulated salmon life cycle", "Cycle vital simulé du saumon");
    public static Phrase Summary => Say(
        "A simulated population, from egg to second spawning, to see what a stock-recruit fit makes of a known truth.",
        "Une population simulée, de l'œuf à la deuxième fraie, pour voir ce qu'un ajustement stock-recrutement tire d'une réalité connue.");
    public static Phrase Assumption => Say(
        "Density acts only from egg to smolt, survival at sea has no trend, and fishing takes both sizes alike.",
        "La densité n'agit que de l'œuf au saumoneau, la survie en mer n'a pas de tendance, et la pêche touche également les deux groupes de taille.");
    public static Phrase Limit => Say(
        "This is one random history, not data: another seed gives another.",
        "Il s'agit d'une seule trajectoire aléatoire, non de données : une autre graine en donne une autre.");
    public static Phrase SimulatedYears => Say("the number of years to simulate", "le nombre d'années à simuler");
    public static Phrase Discard => Say("the years left out at each end", "les années omises à chaque extrémité");
    public static Phrase WettedArea => Say("the river's wetted area, in m²", "la superficie mouillée de la rivière, en m²");
    public static Phrase EggSurvival => Say("survival from egg to smolt at low density", "la survie de l'œuf au saumoneau à faible densité");
    public static Phrase MaxSmolts => Say("the most smolts per 100 m², as a median", "le maximum de saumoneaux par 100 m², en médiane");
    public static Phrase Sigma => Say("the SD of the log of a cohort's smolts", "l'écart-type du logarithme des saumoneaux d'une cohorte");
    public static Phrase SmoltAges => Say("the shares of smolts that leave at ages 2, 3 and 4", "les parts des saumoneaux qui partent aux âges 2, 3 et 4");
    public static Phrase SmallEggs => Say("eggs per small salmon", "les œufs par petit saumon");
    public static Phrase LargeEggs => Say("eggs per large salmon", "les œufs par grand saumon");
    public static Phrase Catchability => Say("fishing mortality per unit of effort", "la mortalité par la pêche par unité d'effort");
    public static Phrase SeaSurvival => Say("the median survival through the first year at sea", "la survie médiane pendant la première année en mer");
    public static Phrase SeaSurvivalCv => Say("the CV of the logit of that survival", "le CV du logit de cette survie");
    public static Phrase KeltSurvival => Say(
        "survival after a first spawning, for fish of one and of two sea winters",
        "la survie après une première fraie, pour les poissons d'un et de deux hivers en mer");
    public static Phrase ConsecutiveShare => Say("the share of those survivors that spawn again the next year", "la part de ces survivants qui fraient de nouveau l'année suivante");
    public static Phrase AlternateSurvival => Say("the others' survival through one more year", "la survie des autres pendant une année de plus");
    public static Phrase Effort => Say(
        "the least and greatest effort in each of several equal periods",
        "l'effort minimal et maximal de chacune de plusieurs périodes égales");
    public static Phrase EffortScale => Say("multiplies all effort", "multiplie tout l'effort");
    public static Phrase Small => Say("small salmon", "petits saumons");
    public static Phrase Large => Say("large salmon", "grands saumons");
    public static Phrase SmoltsTitle => Say("Smolts and their survival", "Les saumoneaux et leur survie");
    public static Phrase SmoltsCaption => Say(
        "Each cohort's smolts; the same against its eggs, from the first cohort (purple) to the last (yellow); and survival by the year of going to sea.",
        "Les saumoneaux de chaque cohorte; les mêmes en fonction de ses œufs, de la première cohorte (en violet) à la dernière (en jaune); et la survie selon l'année du départ en mer.");
    public static Phrase EffortReversed => Say(
        "each range of effort must give its least value first, as in [3, 5].",
        "chaque intervalle de l'option effort doit commencer par sa plus petite valeur, comme dans [3, 5].");
    public static Phrase TooFewYears(int least, int needed) => Say(
        $"fewer than {least} years are left once discard is taken from each end. Raise simulated_years to {needed} or more, or lower discard.",
        $"il reste moins de {least} années une fois discard retranché de chaque extrémité. Portez simulated_years à {needed} ou plus, ou réduisez discard.");
    public static Phrase SharesNotOne(double total) => Say(
        $"smolt_ages adds to {total:exact}. Give shares that add to 1.",
        $"la somme de smolt_ages est de {total:exact}. Donnez des parts dont la somme est 1.");
    public static Phrase Collapsed(int year) => Say(
        $"The eggs laid fell under 1% of their start in year {year}: the population collapses. Lower effort_scale, or raise sea_survival.",
        $"La ponte est tombée sous 1 % de sa valeur de départ à l'année {year} : la population s'effondre. Réduisez effort_scale, ou augmentez sea_survival.");
}
