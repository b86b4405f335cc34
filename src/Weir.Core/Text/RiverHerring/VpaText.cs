namespace Weir.Text;

/// <summary>The words of the virtual population analysis by previous spawning.</summary>
internal static class VpaText
{
    public static Phrase Title => Say("Virtual population analysis by previous spawning", "Analyse de population virtuelle selon les fraies antérieures");
    public static Phrase Summary => Say(
        "The run, spawners, exploitation rate and recruits of each year, rebuilt backwards from the numbers caught.",
        "La montaison, les géniteurs, le taux d'exploitation et les recrues de chaque année, reconstitués à rebours d'après les nombres capturés.");
    public static Phrase Assumption => Say(
        "The numbers caught are exact, and natural mortality is known.",
        "Les nombres capturés sont exacts, et la mortalité naturelle est connue.");
    public static Phrase Correlation => Say("correlation of the index with the stock, in logs", "corrélation de l'indice avec le stock, en logarithmes");
    public static Phrase Unsampled(IEnumerable<int> years) => Say(
        $"a VPA needs ages in every year, and there are none for {years}. Choose an unbroken run with years, or use spawner-sca.",
        $"une APV exige des âges chaque année, et il n'y en a pas pour {years}. Choisissez une période continue avec years, ou utilisez spawner-sca.");
    public static Phrase OnlyOldest(IEnumerable<int> years) => Say(
        $"every fish of {years} is of the oldest age, so the exploitation rate cannot be worked out. Raise max_age, or use spawner-sca.",
        $"tous les poissons de {years} ont l'âge maximal : le taux d'exploitation ne peut donc être calculé. Augmentez max_age, ou utilisez spawner-sca.");
    public static Phrase NoSteadyShare => Say(
        "No exploitation rate from 0.01 to 0.99 in the last year equals the mean of the three before it. Give final_u, or an index.",
        "Aucun taux d'exploitation de 0,01 à 0,99 pour la dernière année n'égale la moyenne des trois précédents. Donnez final_u, ou un indice.");
    public static Phrase Remedy => Say(
        "A constant index, or a year followed by no repeat spawner, can cause this. Leave the series out, or use spawner-sca.",
        "Un indice constant, ou une année suivie d'aucun géniteur à fraies multiples, peut en être la cause. Écartez la série, ou utilisez spawner-sca.");
    public static Phrase AtEnd(double share) => Say(
        $"The last year's exploitation rate ran to the end of its range ({share:F2}): the index does not determine it. Give final_u, or fix hyperstability.",
        $"Le taux d'exploitation de la dernière année a atteint la limite de sa plage ({share:F2}) : l'indice ne le détermine pas. Donnez final_u, ou fixez hyperstability.");
    public static Phrase ErrorsLeaveOut => Say(
        "The standard errors come from the last year's exploitation rate alone: they leave out error in the catch at age and in natural mortality.",
        "Les erreurs-types ne viennent que du taux d'exploitation de la dernière année : elles omettent l'erreur des prises selon l'âge et celle de la mortalité naturelle.");
    public static Phrase IndexTitle => Say("Index against the stock", "L'indice en fonction du stock");
    public static Phrase IndexCaption => Say(
        "Each year's index against the rebuilt stock, with the fitted relation. A curve that flattens is hyperstability.",
        "L'indice de chaque année en fonction du stock reconstitué, et la relation ajustée. Une courbe qui s'aplatit traduit l'hyperstabilité.");
    public static Phrase TuningTitle => Say("Tuning the last year", "Calibrage de la dernière année");
    public static Phrase TuningCaption => Say(
        "How well each exploitation rate in the last year fits the indices; the dashed line is the one used. Rates below the dotted line are within the 95% interval.",
        "L'ajustement aux indices de chaque taux d'exploitation de la dernière année; la ligne en tirets est le taux retenu. Les taux sous la ligne pointillée sont dans l'intervalle à 95 %.");
    public static Phrase FinalShare => Say("exploitation rate in the last year", "taux d'exploitation de la dernière année");
}
