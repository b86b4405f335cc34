namespace Weir.Text;

/// <summary>The words of the advice on methods.</summary>
internal static class TreeText
{
    public static Phrase Category(string category, IEnumerable<Phrase> data) => Say(
        $"Data category {category}: the stock has {data}.",
        $"Catégorie de données {category} : on connaît pour ce stock {data}.");
    public static Phrase NoCategory => Say(
        "No data category: the stock lacks five consecutive years of catch.",
        "Aucune catégorie de données : il manque au stock cinq années consécutives de prises.");
    public static Phrase RaiseWithLengths => Say("Length frequencies would raise it to category A.", "Des fréquences de longueur le feraient passer à la catégorie A.");
    public static Phrase RaiseWithIndex => Say(
        "Five years of an abundance index would raise it to category A.",
        "Cinq années d'un indice d'abondance le feraient passer à la catégorie A.");
    public static Phrase RaiseWithEither => Say(
        "Length frequencies would raise it to category C, five years of an abundance index to B, and both to A.",
        "Des fréquences de longueur le feraient passer à la catégorie C, cinq années d'un indice d'abondance à B, et les deux à A.");
    public static Phrase RaiseWithCatch => Say("Five consecutive years of catch would give it one.", "Cinq années consécutives de prises lui en donneraient une.");
    public static Phrase ShortCatch(int years, int needed) => Say(
        $"a longer catch table, of {needed} consecutive years (it has {years})",
        $"un tableau des prises plus long, de {needed} années consécutives (il en a {years})");
    public static Phrase ShortIndex(int years, int needed) => Say(
        $"a longer index, of {needed} years (it has {years})",
        $"un indice plus long, de {needed} années (il en a {years})");
    public static Phrase Key(Phrase meaning, string key) => Say($"{key} ({meaning})", $"{key} ({meaning})");
    public static Phrase All(IEnumerable<Phrase> lacking) => Say($"{lacking}", $"{lacking}");
    public static Phrase Unlocks(Phrase lacking, IEnumerable<string> methods) => Say($"For {methods}, add {lacking}.", $"Pour {methods}, ajoutez {lacking}.");
    public static Phrase Applicable => Say(
        "Methods that apply, in the order to try them (* is the tree's first yes):",
        "Méthodes applicables, dans l'ordre où les essayer (* marque le premier oui de l'arbre) :");
    public static Phrase NoneApplicable => Say("No method applies yet.", "Aucune méthode ne s'applique pour l'instant.");
    public static Phrase Others => Say("What the other methods still need:", "Ce qui manque aux autres méthodes :");
    public static Phrase MoreData => Say("What more data would unlock", "Ce que d'autres données permettraient");
    public static Phrase Cautions => Say("Cautions:", "Mises en garde :");
    public static Phrase LengthCaution => Say(
        "The length methods need samples that represent the stock.",
        "Les méthodes fondées sur les longueurs exigent des échantillons représentatifs du stock.");
    public static Phrase DbSraCaution => Say("db-sra needs the catches from the start of the fishery.", "db-sra exige les prises depuis le début de la pêche.");
    public static Phrase DcacCaution(double mortality) => Say(
        $"dcac suits a natural mortality of 0.2 or less, and this stock's is {mortality}.",
        $"dcac convient à une mortalité naturelle d'au plus 0,2, et celle de ce stock est de {mortality}.");
    public static Phrase RisingCatchCaution => Say(
        "zbrt and orcs do not suit a fishery whose catches are still rising.",
        "zbrt et orcs ne conviennent pas à une pêche dont les prises augmentent encore.");
    public static Phrase MlzCaution => Say("mlz does not suit a short-lived species.", "mlz ne convient pas à une espèce à vie courte.");
    public static Phrase InvertebrateTitle => Say("Indicators for this invertebrate", "Indicateurs pour cet invertébré");
    public static Phrase InvertebrateCaution => Say(
        "In an invertebrate, moulting, change of sex, larval drift and unknown ages may break the models' assumptions. Follow these indicators too, with the method \"indicators\".",
        "Chez un invertébré, la mue, le changement de sexe, la dérive larvaire et l'âge inconnu peuvent invalider les hypothèses des modèles. Suivez aussi ces indicateurs, avec la méthode « indicators ».");
    public static Phrase Indicator => Say("indicator", "indicateur");
    public static Phrase Better => Say("better when", "meilleur si");
    public static Phrase Higher => Say("higher", "plus élevé");
    public static Phrase Lower => Say("lower", "plus bas");
    public static Phrase NearOptimum => Say("near an optimum", "proche d'un optimum");
    public static Phrase NoDirection => Say("neither: a sign of abundance, but capped", "ni l'un ni l'autre : signe d'abondance, mais plafonné");
    public static Phrase NumberPerEffort => Say(
        "mean number per unit of effort, in the fishery or a survey",
        "nombre moyen par unité d'effort, dans la pêche ou un relevé");
    public static Phrase DenseArea => Say("area with good densities", "superficie à forte densité");
    public static Phrase Bycatch => Say("bycatch in fisheries for other species", "prises accessoires dans les pêches visant d'autres espèces");
    public static Phrase SurveyRecruits => Say("recruits in the survey", "recrues dans le relevé");
    public static Phrase RecruitArea => Say("area with good densities of recruits", "superficie à forte densité de recrues");
    public static Phrase FemaleSize => Say("mean size of adult females", "taille moyenne des femelles adultes");
    public static Phrase Condition => Say("condition index", "indice de condition");
    public static Phrase Larvae => Say("larval density in the survey", "densité des larves dans le relevé");
    public static Phrase SexRatio => Say("sex ratio", "rapport des sexes");
    public static Phrase FemalesWithEggs => Say("proportion of females with eggs (crab, lobster)", "proportion de femelles œuvées (crabe, homard)");
    public static Phrase SurveyMortality => Say("total mortality Z from survey lengths", "mortalité totale Z d'après les longueurs du relevé");
    public static Phrase FishingDays => Say("the fleet's fishing days in a season", "jours de pêche de la flotte par saison");
    public static Phrase Immature => Say("percentage immature, in the fishery or a survey", "pourcentage d'immatures, dans la pêche ou un relevé");
    public static Phrase Gear => Say("units of gear by fishing area and year", "nombre d'engins par zone de pêche et par année");
    public static Phrase ShrimpSexRatio => Say("sex ratio (pandalid shrimp)", "rapport des sexes (crevettes de la famille des pandalidés)");
    public static Phrase Predators => Say("ratio of predators to prey", "rapport des prédateurs aux proies");
    public static Phrase Prey => Say("density of prey", "densité des proies");
    public static Phrase Habitat => Say("percentage of good habitat", "pourcentage d'habitat favorable");
    public static Phrase Temperature => Say("distance of the bottom temperature from its optimum", "écart de la température de fond à son optimum");
}
