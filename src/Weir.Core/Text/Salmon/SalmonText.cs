namespace Weir.Text;

/// <summary>The words that the salmon methods share.</summary>
internal static class SalmonText
{
    public static Phrase River => Say("river", "rivière");
    public static Phrase Cohort => Say("cohort", "cohorte");
    public static Phrase Eggs => Say("eggs", "œufs");
    public static Phrase EggsPerArea => Say("eggs per 100 m²", "œufs par 100 m²");
    public static Phrase Returns => Say("returns", "retours");
    public static Phrase Spawners => Say("spawners", "géniteurs");
    public static Phrase Parents => Say("parents", "parents");
    public static Phrase ReturnEggs => Say("returns before fishing", "retours avant la pêche");
    public static Phrase TheReturnEggs => Say("abundance of returns before fishing", "l'abondance des retours avant la pêche");
    public static Phrase SpawnerEggs => Say("egg deposition", "ponte");
    public static Phrase ParentEggs => Say("parents of the cohort", "parents de la cohorte");
    public static Phrase RecruitEggs => Say("recruits of the cohort", "recrues de la cohorte");
    public static Phrase Smolts => Say("smolts", "saumoneaux");
    public static Phrase SeaSurvival => Say("first-year survival at sea", "survie en mer la première année");
    public static Phrase UpperRatio => Say("USR / LRP", "PRS / PRL");
    public static Phrase TargetRatio => Say("TRP / LRP", "PRC / PRL");
    public static Phrase MaturingShare => Say("the share of salmon that mature after one winter at sea", "la part des saumons qui arrivent à maturité après un hiver en mer");
    public static Phrase SecondYearSurvival => Say("survival through the second year at sea", "la survie pendant la deuxième année en mer");
    public static Phrase FishTitle => Say("Returns and spawners", "Retours et géniteurs");
    public static Phrase FishCaption => Say(
        "The fish of each size before fishing (black) and after it (blue), with any 95% bands.",
        "Les poissons de chaque groupe de taille avant la pêche (en noir) et après (en bleu), avec les bandes à 95 % s'il y en a.");
    public static Phrase EggsTitle => Say("Eggs by year", "Œufs par année");
    public static Phrase EggsCaption => Say(
        "The eggs in the returns (black) and those laid (blue); then the fraction of the eggs lost to fishing.",
        "Les œufs dans les retours (en noir) et les œufs pondus (en bleu); puis la part des œufs perdus à cause de la pêche.");
    public static Phrase CohortsTitle => Say("Eggs by cohort", "Œufs par cohorte");
    public static Phrase CohortsCaption => Say(
        "The eggs that began each cohort, and the eggs in its returns; then one against the other, from the first cohort (purple) to the last (yellow). Above the dashed 1:1 line a cohort more than replaced its parents.",
        "Les œufs à l'origine de chaque cohorte, et les œufs dans ses retours; puis les uns en fonction des autres, de la première cohorte (en violet) à la dernière (en jaune). Au-dessus de la droite 1:1 (tirets), une cohorte a plus que remplacé ses parents.");
    public static Phrase ResidualsCaption => Say(
        "The median of log(observed / expected), with its least-squares trend (dashed) and that trend's p-value. A trend, or a long run on one side, shows a change that the model lacks.",
        "La médiane de log(observé / attendu), avec sa tendance des moindres carrés (tirets) et la valeur p de celle-ci. Une tendance, ou une longue suite du même côté, révèle un changement absent du modèle.");
    public static Phrase UnnamedRiver => Say(
        "these data name no river, and the table rivers lists several. Name it, in a column group or with the option river.",
        "ces données ne nomment aucune rivière, et le tableau rivers en contient plusieurs. Nommez-la, dans une colonne group ou avec l'option river.");
    public static Phrase NeedsAreas => Say(
        "this analysis needs each river's wetted area. Add rivers = \"FILE\" to [data], with the columns group and wetted_area.",
        "cette analyse exige la superficie mouillée de chaque rivière. Ajoutez rivers = \"FICHIER\" dans [data], avec les colonnes group et wetted_area.");
    public static Phrase MeanOf(Phrase label) => Say($"{label}, mean", $"{label}, moyenne");
    public static Phrase NotListed(string river) => Say(
        $"the river {river:q} is not in the table rivers. Add it, or spell it as it is there.",
        $"la rivière {river:q} n'est pas dans le tableau rivers. Ajoutez-la, ou écrivez son nom comme il y figure.");
    public static Phrase NoArea(string river) => Say(
        $"{river:q} has no wetted area, which this analysis needs. Give it in m².",
        $"{river:q} n'a pas de superficie mouillée, dont cette analyse a besoin. Donnez-la en m².");
    public static Phrase NotPositive(string river, string column) => Say(
        $"the {column} of {river:q} must be above 0. Leave the cell empty if it is not known.",
        $"la valeur {column} de {river:q} doit être supérieure à 0. Laissez la cellule vide si elle est inconnue.");
    public static Phrase SameRiverTwice(string river, string first, string second) => Say(
        $"{first:q} and {second:q} are both for the river {river:q}. Keep one in from or, if they are two rivers, give each its own name.",
        $"{first:q} et {second:q} portent toutes deux sur la rivière {river:q}. N'en gardez qu'une dans from ou, s'il s'agit de deux rivières, donnez à chacune son propre nom.");
}
