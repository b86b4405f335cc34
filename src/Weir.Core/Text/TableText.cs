namespace Weir.Text;

/// <summary>What each table holds, and the keys that say how to read it.</summary>
internal static class TableText
{
    public static Phrase Catch => Say("catch by year", "les prises par année");
    public static Phrase Index => Say("indices of abundance by year", "les indices d'abondance par année");
    public static Phrase Lengths => Say("length frequencies", "les fréquences de longueur");
    public static Phrase Ages => Say("numbers at age", "les effectifs par âge");
    public static Phrase StockRecruit => Say("spawners and their recruits, by cohort", "les géniteurs et leurs recrues, par cohorte");
    public static Phrase Indicators => Say("yearly series of any kind", "des séries annuelles de toute nature");
    public static Phrase Tac => Say("the total allowable catch by year", "le total autorisé des captures par année");
    public static Phrase MeanLengths => Say("the mean length of fully selected fish, by year", "la longueur moyenne des poissons pleinement sélectionnés, par année");
    public static Phrase Weights => Say("weight at age", "le poids par âge");
    public static Phrase TotalMortality => Say("estimates of total mortality by year", "des estimations de la mortalité totale par année");
    public static Phrase Tags => Say("tags released and recaptured", "les étiquettes posées et recapturées");
    public static Phrase Logbook => Say("catch and effort by day, set or tow", "les prises et l'effort par jour, mouillage ou trait");
    public static Phrase AtAge => Say("weight, maturity and selectivity at age", "le poids, la maturité et la sélectivité par âge");
    public static Phrase Rivers => Say("rivers and their wetted areas", "les rivières et leurs superficies mouillées");
    public static Phrase Runs => Say("salmon returns by year and size", "les retours de saumons par année et groupe de taille");
    public static Phrase Removals => Say("salmon kept and released, by fleet", "les saumons conservés et remis à l'eau, par flotte");
    public static Phrase Eggs => Say("eggs in the returns, by year", "les œufs dans les retours, par année");
    public static Phrase Stages => Say("abundance of each life stage, by year and river", "l'abondance de chaque stade, par année et par rivière");
    public static Phrase Stomachs => Say("stomach contents", "les contenus stomacaux");
    public static Phrase File => Say("the file, from the stock file's folder", "le fichier, à partir du dossier du fichier de stock");
    public static Phrase Sheet => Say("the workbook's sheet", "la feuille du classeur");
    public static Phrase Columns => Say(
        "the header of each column that Weir does not recognise; a list of headers makes each a fleet or series",
        "l'en-tête de chaque colonne que Weir ne reconnaît pas; une liste d'en-têtes fait de chacun une flotte ou une série");
    public static Phrase Decimal => Say("the decimal mark", "le séparateur décimal");
    public static Phrase Separator => Say("what separates the cells", "le séparateur des cellules");
    public static Phrase Encoding => Say("the text's encoding, such as \"windows-1252\"", "l'encodage du texte, par exemple \"windows-1252\"");
    public static Phrase Layout => Say(
        "\"wide\" if each column is a fleet, series, year, length or age",
        "\"wide\" si chaque colonne est une flotte, une série, une année, une longueur ou un âge");
    public static Phrase Classes => Say(
        "whether a length is its class's middle or its lower bound",
        "si une longueur est le milieu de sa classe ou sa borne inférieure");
    public static Phrase Scale => Say("multiplies the values, such as 1000 for thousands", "multiplie les valeurs, par exemple 1000 pour des milliers");
    public static Phrase Dates => Say("the order of day and month, in a column of dates", "l'ordre du jour et du mois, dans une colonne de dates");
}
