namespace Weir.Text;

/// <summary>The words of the command line.</summary>
internal static class CommandText
{
    public static Phrase Program => Say(
        "Fisheries stock assessment, from tables to reference points, a status and a report.",
        "Évaluation des stocks de poissons : des tableaux aux points de référence, à l'état du stock et au rapport.");
    public static Phrase GetStarted => Say(
        "To start: weir init --example margaree-alewife, then weir assess margaree-alewife/stock.toml",
        "Pour commencer : weir init --example margaree-alewife, puis weir assess margaree-alewife/stock.toml");
    public static Phrase ExitStatuses => Say(
        "Exit status: 0 all done; 2 the input or the call is wrong, and nothing was written; 3 an analysis failed, and the others were written.",
        "Code de sortie : 0, tout est fait; 2, les données ou l'appel sont erronés, et rien n'a été écrit; 3, une analyse a échoué, et les autres ont été écrites.");
    public static Phrase Usage => Say("Usage:", "Utilisation :");
    public static Phrase Commands => Say("Commands:", "Commandes :");
    public static Phrase Arguments => Say("Arguments and options:", "Arguments et options :");
    public static Phrase Help => Say("Show this help", "Affiche cette aide");
    public static Phrase Version => Say("Show the version", "Affiche la version");
    public static Phrase LanguageOption => Say(
        "The language of messages and of the report (default: the system's if French, else English)",
        "La langue des messages et du rapport (par défaut : celle du système si c'est le français, sinon l'anglais)");
    public static Phrase Assess => Say(
        "Run a stock's analyses, and write the results and the report",
        "Exécute les analyses d'un stock, puis écrit les résultats et le rapport");
    public static Phrase Advise => Say(
        "Say which methods suit a stock's data, and what the others need",
        "Indique les méthodes qui conviennent aux données d'un stock, et ce qui manque aux autres");
    public static Phrase Check => Say(
        "Read a stock file and its tables, and say how they were understood",
        "Lit un fichier de stock et ses tableaux, et indique comment ils ont été compris");
    public static Phrase Init => Say(
        "Write a stock file for your tables, copy an example, or write a workbook to fill in",
        "Écrit un fichier de stock pour vos tableaux, copie un exemple ou écrit un classeur à remplir");
    public static Phrase Methods => Say("List the methods, or describe one", "Énumère les méthodes, ou en décrit une");
    public static Phrase Completion => Say(
        "Print a script that completes weir's commands in a shell",
        "Affiche un script de complétion des commandes de weir pour un interpréteur");
    public static Phrase File => Say("A stock file, or one table or workbook", "Un fichier de stock, ou un tableau ou classeur seul");
    public static Phrase Out => Say(
        "The folder for the results (default: results, beside the stock file)",
        "Le dossier des résultats (par défaut : results, à côté du fichier de stock)");
    public static Phrase Seed => Say("The seed of the random draws (default: 1)", "La graine des tirages aléatoires (par défaut : 1)");
    public static Phrase Threads => Say(
        "The most threads to use; no result depends on it (default: all cores)",
        "Le nombre maximal de fils d'exécution; aucun résultat n'en dépend (par défaut : tous les cœurs)");
    public static Phrase Only => Say("Run one analysis, and those that it takes its input from", "N'exécute qu'une analyse, et celles dont elle tire ses données");
    public static Phrase NoReport => Say("Write the numbers only: no report and no figures", "N'écrit que les nombres : ni rapport ni figures");
    public static Phrase SaveDraws => Say("Also write each analysis's draws, in the folder draws", "Écrit aussi les tirages de chaque analyse, dans le dossier draws");
    public static Phrase Json => Say("Print JSON", "Affiche du JSON");
    public static Phrase MethodName => Say("The method to describe", "La méthode à décrire");
    public static Phrase Data => Say("Your tables or workbook", "Vos tableaux ou votre classeur");
    public static Phrase Example(IEnumerable<string> names) => Say(
        $"Copy an example into a folder of its name: {names:all}",
        $"Copie un exemple dans un dossier de son nom : {names:all}");
    public static Phrase Template => Say("Write an Excel workbook to fill in", "Écrit un classeur Excel à remplir");
    public static Phrase Shell => Say("The shell", "L'interpréteur de commandes");
    public static Phrase Unrecognized(string word) => Say(
        $"{word:q} is not a command, option or argument here.",
        $"{word:q} n'est ici ni une commande, ni une option, ni un argument.");
    public static Phrase OneFile(string command) => Say(
        $"{command} takes one file. For several tables, \"weir init\" writes a stock file that names them; for several stocks, use \"weir batch\".",
        $"{command} ne prend qu'un fichier. Pour plusieurs tableaux, « weir init » écrit un fichier de stock qui les nomme; pour plusieurs stocks, utilisez « weir batch ».");
    public static Phrase MissingArgument(string name) => Say($"{name} is missing.", $"Il manque {name}.");
    public static Phrase NeedsOneValue(string option) => Say(
        $"{option} takes one value, and may be given once.",
        $"{option} prend une seule valeur, et ne se donne qu'une fois.");
    public static Phrase BadValue(string option, string value, Phrase kind) => Say(
        $"{option} is {value:q}, but must be {kind}.",
        $"{option} vaut {value:q}, mais doit être {kind}.");
    public static Phrase AnInteger => Say("a whole number", "un entier");
    public static Phrase SeeHelp(string command) => Say($"See \"{command} --help\".", $"Voir « {command} --help ».");
    public static Phrase Error(Phrase text) => Say($"error: {text}", $"erreur : {text}");
    public static Phrase Warning(Phrase text) => Say($"warning: {text}", $"avertissement : {text}");
    public static Phrase Interrupted => Say("Interrupted. Nothing was written.", "Interrompu. Rien n'a été écrit.");
    public static Phrase Failed(string id, Phrase reason) => Say($"{id} failed. {reason}", $"{id} a échoué. {reason}");
    public static Phrase Unchecked(Phrase zone) => Say($"{zone} (checks failed)", $"{zone} (contrôles échoués)");
    public static Phrase FailedWord => Say("failed", "échec");
    public static Phrase Assessing => Say("Assessing", "Évaluation");
    public static Phrase Lead(string id, Phrase review) => Say($"Lead analysis: {id} ({review}).", $"Analyse principale : {id} ({review}).");
    public static Phrase NotReviewed => Say("not reviewed", "non examinée");
    public static Phrase Accepted => Say("accepted", "acceptée");
    public static Phrase Analysis => Say("analysis", "analyse");
    public static Phrase Method => Say("method", "méthode");
    public static Phrase ZoneHeading => Say("zone", "zone");
    public static Phrase Written(string path) => Say($"Written: {path}", $"Écrit : {path}");
    public static Phrase Next(string command) => Say($"Next: {command}", $"Ensuite : {command}");
    public static Phrase NoDraws => Say(
        "--save-draws: no analysis has draws, so none were written.",
        "--save-draws : aucune analyse n'a de tirages; aucun n'a donc été écrit.");
    public static Phrase NoSuchExample(string name, IEnumerable<string> known) => Say(
        $"there is no example {name:q}; the examples are {known:all}.",
        $"l'exemple {name:q} n'existe pas; les exemples sont {known:all}.");
    public static Phrase AlreadyThere(string path) => Say(
        $"{path} already exists, and Weir does not overwrite it. Move it, or work in another folder.",
        $"{path} existe déjà, et Weir ne l'écrase pas. Déplacez-le, ou travaillez dans un autre dossier.");
    public static Phrase OneWayToInit => Say(
        "give tables, --example or --template, and only one of the three.",
        "donnez des tableaux, --example ou --template, et un seul des trois.");
    public static Phrase MoreOnMethod => Say(
        "\"weir methods NAME\" gives a method's inputs, options, assumptions and limits.",
        "« weir methods NOM » donne les données, les options, les hypothèses et les limites d'une méthode.");
    public static Phrase Sound(IEnumerable<string> analyses) => Say(
        $"The input is sound. It would run: {analyses:all}.",
        $"Les données sont valides. Seraient exécutées : {analyses:all}.");
}
