namespace Weir.Text;

/// <summary>The words of the stock file and the workbook that a user starts from.</summary>
internal static class StarterText
{
    public static Phrase Introduction => Say(
        "A stock file for Weir. \"weir check stock.toml\" shows how it is read, and \"weir assess stock.toml\" runs it. To set a key, remove its # and replace the sample value with your stock's own.",
        "Un fichier de stock pour Weir. « weir check stock.toml » montre comment il est lu, et « weir assess stock.toml » l'exécute. Pour définir une clé, retirez son # et remplacez la valeur d'exemple par celle de votre stock.");
    public static Phrase NeededBy(string key, Phrase meaning, IEnumerable<string> methods) => Say($"{key}: {meaning}. Needed by {methods}.", $"{key} : {meaning}. Requis par {methods}.");
    public static Phrase RunsNow(IEnumerable<string> methods) => Say(
        $"With no [[analysis]], Weir runs every method that applies: now {methods}. To choose, write a block like this for each; \"weir methods\" lists them.",
        $"Sans [[analysis]], Weir exécute toutes les méthodes qui s'appliquent : pour l'instant {methods}. Pour choisir, écrivez un bloc comme celui-ci par analyse; « weir methods » les énumère.");
    public static Phrase OwnAnalyses => Say(
        "These methods take the tables as they are. \"weir methods NAME\" gives their options.",
        "Ces méthodes acceptent les tableaux tels quels. « weir methods NOM » donne leurs options.");
    public static Phrase NothingRuns => Say(
        "No method can run yet: fill in the tables or keys that stand as comments in the stock file.",
        "Aucune méthode ne peut encore s'exécuter : complétez les tableaux ou les clés laissés en commentaire dans le fichier de stock.");
    public static Phrase NotATable(string file) => Say(
        $"{file} is already a stock file. Run \"weir assess\" on it, or give \"weir init\" tables.",
        $"{file} est déjà un fichier de stock. Lancez « weir assess » sur lui, ou donnez des tableaux à « weir init ».");
    public static Phrase WhichTable => Say(
        "Write its kind (catch, index, lengths...) before the equals sign, and name its columns with the key columns.",
        "Écrivez sa nature (catch, index, lengths...) avant le signe égal, et nommez ses colonnes avec la clé columns.");
    public static Phrase SecondTable(string file, string table) => Say(
        $"{file} holds a second table {table:q}, and a stock takes one: join the two with a column fleet or series, or give this one to an analysis's own data.",
        $"{file} contient un second tableau {table:q}, or un stock n'en prend qu'un : réunissez-les avec une colonne fleet ou series, ou donnez celui-ci à la clé data d'une analyse.");
    public static Phrase LeftAsComment(string file) => Say($"It stands as a comment in {file}.", $"Il est laissé en commentaire dans {file}.");
    public static Phrase FillIn(string file) => Say($"Fill it in, then run: weir assess {file}", $"Remplissez-le, puis lancez : weir assess {file}");
    public static Phrase GuideSheet => Say("readme", "lisez-moi");
    public static Phrase GuideTitle => Say("A stock for Weir", "Un stock pour Weir");
    public static Phrase SuchAs => Say("such as", "par exemple");
    public static Phrase[] Guide =>
    [
        Say("Fill in the sheets that you have data for, and leave the others as they are. Five years of catch are enough to start.", "Remplissez les feuilles pour lesquelles vous avez des données, et laissez les autres telles quelles. Cinq années de prises suffisent pour commencer."),
        Say("In the sheet \"stock\", write what you know in the second column. Each value that you add allows more methods.", "Dans la feuille « stock », écrivez ce que vous savez dans la deuxième colonne. Chaque valeur ajoutée permet d'autres méthodes."),
        Say("Write one row for each year and fleet, series, length or age. Leave an unknown value blank: 0 means none.", "Écrivez une ligne par année et par flotte, série, longueur ou âge. Laissez vide une valeur inconnue : 0 signifie aucun."),
        Say("The columns fleet, series, log_se (the standard error of the index's logarithm) and sex may stay empty.", "Les colonnes flotte, série, log_se (l'erreur-type du logarithme de l'indice) et sexe peuvent rester vides."),
        Say("A length is the middle of its class. Then run: weir assess stock.xlsx", "Une longueur est le milieu de sa classe. Lancez ensuite : weir assess stock.xlsx"),
    ];
    public static (Phrase Name, Phrase[] Headers)[] TableSheets =>
    [
        (Say("catch", "prises"), [ChartText.Year, Say("catch", "prises"), Say("fleet", "flotte")]),
        (Say("index", "indice"), [ChartText.Year, Say("index", "indice"), Say("series", "série"), Phrase.Verbatim("log_se")]),
        (Say("lengths", "longueurs"), [ChartText.Year, ChartText.Length, Say("count", "nombre"), Say("sex", "sexe")]),
        (Say("ages", "âges"), [ChartText.Year, ChartText.Age, Say("count", "nombre"), Say("sex", "sexe")]),
    ];
}
