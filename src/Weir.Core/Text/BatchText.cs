namespace Weir.Text;

/// <summary>The words of a batch of stocks.</summary>
internal static class BatchText
{
    public static Phrase Command => Say(
        "Assess many stock files, on this machine or a Slurm cluster, and sum them up",
        "Évalue de nombreux fichiers de stock, sur cette machine ou une grappe Slurm, et en fait le bilan");
    public static Phrase Paths => Say("Stock files, or folders to search for them", "Des fichiers de stock, ou des dossiers où les chercher");
    public static Phrase Out => Say("The folder for the summary and each stock's results", "Le dossier du bilan et des résultats de chaque stock");
    public static Phrase Shard => Say(
        "Do only part I of N, and write no summary; a last run without it gathers the parts",
        "Ne traite que la part I sur N, sans bilan; une dernière exécution sans cette option réunit les parts");
    public static Phrase Slurm => Say(
        "Submit the parts as a Slurm job array, and a job that gathers them",
        "Soumet les parts comme un tableau de tâches Slurm, puis une tâche qui les réunit");
    public static Phrase Jobs => Say(
        "With --slurm: the number of parts (default: 20, or one for each stock if fewer)",
        "Avec --slurm : le nombre de parts (par défaut : 20, ou une par stock s'il y en a moins)");
    public static Phrase Partition => Say("With --slurm: the partition", "Avec --slurm : la partition");
    public static Phrase Account => Say("With --slurm: the account", "Avec --slurm : le compte");
    public static Phrase Time => Say("With --slurm: each job's time limit, as sbatch takes it", "Avec --slurm : la durée maximale de chaque tâche, au format de sbatch");
    public static Phrase AShard => Say("I/N, such as 2/3, with I from 1 to N", "de la forme I/N, comme 2/3, avec I de 1 à N");
    public static Phrase NeedsSlurm(string option) => Say(
        $"{option} applies only with --slurm. Add that, or remove {option}.",
        $"{option} ne s'applique qu'avec --slurm. Ajoutez cette option, ou retirez {option}.");
    public static Phrase ShardOrSlurm => Say(
        "--slurm makes the parts itself: remove --shard, and give their number with --jobs.",
        "--slurm forme lui-même les parts : retirez --shard, et donnez leur nombre avec --jobs.");
    public static Phrase NoSbatch => Say(
        "sbatch was not found. Run this on a login node of the cluster, or without --slurm.",
        "sbatch est introuvable. Lancez cette commande sur un nœud de connexion de la grappe, ou sans --slurm.");
    public static Phrase Refused(string reason) => Say($"Slurm refused the job: {reason}", $"Slurm a refusé la tâche : {reason}");
    public static Phrase NotGathered(string array) => Say(
        $"The array {array} was submitted: when it ends, run this command without --slurm to gather it.",
        $"Le tableau {array} a été soumis : quand il aura fini, lancez cette commande sans --slurm pour réunir ses parts.");
    public static Phrase Submitted(int stocks, int parts, string array, string gathering, string logs) => Say(
        $"Submitted {stocks} stocks in {parts} parts as the job array {array}. The job {gathering} will write the summary. Their logs go to {logs}.",
        $"{stocks} stocks soumis en {parts} parts, dans le tableau de tâches {array}. La tâche {gathering} écrira le bilan. Leurs journaux vont dans {logs}.");
    public static Phrase NoStockFiles(string folder) => Say(
        $"{folder} holds no stock file (*.toml). Name a folder that does, or the files themselves.",
        $"{folder} ne contient aucun fichier de stock (*.toml). Indiquez un dossier qui en contient, ou les fichiers eux-mêmes.");
    public static Phrase Tally(int assessed, int unchanged, int failed) => Say(
        $"Assessed: {assessed}. Unchanged since an earlier run: {unchanged}. With a failure: {failed}.",
        $"Évalués : {assessed}. Inchangés depuis une exécution précédente : {unchanged}. Avec un échec : {failed}.");
    public static Phrase Gather => Say(
        "When every part has ended, run the same command without --shard to write the summary.",
        "Quand toutes les parts auront fini, lancez la même commande sans --shard pour écrire le bilan.");
    public static Phrase Interrupted => Say(
        "Interrupted. The stocks that ended are kept: run the same command to go on.",
        "Interrompu. Les stocks terminés sont conservés : relancez la même commande pour continuer.");
    public static Phrase Title => Say("Status of the stocks", "État des stocks");
    public static Phrase Introduction(int count) => Say(
        $"Stocks assessed or tried: {count}. Each stands in the zone that its lead analysis gives its last year. Read its report for the warnings, and for how far the other analyses agree.",
        $"Stocks traités : {count}. Chacun figure dans la zone que son analyse principale donne à sa dernière année. Son rapport présente les avertissements et le degré d'accord des autres analyses.");
    public static Phrase NotAssessed => Say("Not assessed", "Non évalués");
    public static Phrase Count(int count) => count == 1 ? Say("1 stock", "1 stock") : Say($"{count} stocks", $"{count} stocks");
    public static Phrase Lead => Say("lead analysis", "analyse principale");
    public static Phrase OtherAnalyses => Say("other analyses", "autres analyses");
}
