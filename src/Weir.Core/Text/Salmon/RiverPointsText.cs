namespace Weir.Text;

/// <summary>The words of the reference points of salmon rivers.</summary>
internal static class RiverPointsText
{
    public static Phrase Title => Say("Reference points of salmon rivers", "Points de référence des rivières à saumon");
    public static Phrase Summary => Say(
        "Each river's reference points, in eggs, and its zone in the years whose eggs are known.",
        "Les points de référence de chaque rivière, en œufs, et sa zone pour les années dont les œufs sont connus.");
    public static Phrase Assumption => Say(
        "The ratios between the reference points, and the removal reference, are the same in every river.",
        "Les rapports entre les points de référence, et le taux d'exploitation de référence, sont les mêmes dans toutes les rivières.");
    public static Phrase FixedPoints => Say(
        "The reference points are taken as exact: any probability reflects only the error in the eggs.",
        "Les points de référence sont tenus pour exacts : les probabilités ne reflètent que l'erreur sur les œufs.");
    public static Phrase BeforeFishing => Say(
        "The zone is that of the eggs in the returns, before fishing; the eggs laid may be under the limit in any zone.",
        "La zone est celle des œufs dans les retours, avant la pêche; la ponte peut être sous le PRL dans n'importe quelle zone.");
    public static Phrase EggDensity => Say(
        "eggs per 100 m² at the limit, for rivers whose row gives no limit or density; most Gulf rivers use 152",
        "les œufs par 100 m² à la limite, pour les rivières dont la ligne ne donne ni limite ni densité; 152 dans la plupart des rivières du Golfe");
    public static Phrase Upper => Say("the upper stock reference, as a multiple of the limit", "le point de référence supérieur du stock, en multiple du PRL");
    public static Phrase Target => Say("the target, as a multiple of the limit", "le point de référence cible, en multiple du PRL");
    public static Phrase Removal => Say("the greatest fraction of the eggs that fishing may take", "la plus grande part des œufs que la pêche peut prélever");
    public static Phrase RuleOffset => Say(
        "the share by which the harvest rule's two control points lie above the limit and the upper reference",
        "la proportion dont les deux points de contrôle de la règle de décision dépassent le PRL et le PRS");
    public static Phrase ReturnsOverLimit => Say("eggs in the returns / LRP", "œufs dans les retours / PRL");
    public static Phrase Recruits => Say("recruits by cohort", "recrues par cohorte");
    public static Phrase SpawnersOverLimit => Say("eggs laid / LRP", "œufs pondus / PRL");
    public static Phrase SpawnersBelowLimit => Say("probability that the eggs laid are under the LRP", "probabilité que la ponte soit sous le PRL");
    public static Phrase TableTitle => Say("The rivers", "Les rivières");
    public static Phrase TableCaption => Say(
        "The limit (LRP), upper stock reference (USR) and target (TRP) are in eggs; the removal reference (RR) is a fraction of them.",
        "Les points de référence limite (PRL), supérieur (PRS) et cible (PRC) sont en œufs; le taux d'exploitation de référence (TER) en est une fraction.");
    public static Phrase FrameworkTitle => Say("Zones and harvest rule", "Zones et règle de décision");
    public static Phrase FrameworkCaption => Say(
        "The three zones, the target and the removal reference, in multiples of a river's limit. The dashed line is the harvest rule.",
        "Les trois zones, le PRC et le TER, les œufs étant exprimés en multiples du PRL d'une rivière. La ligne en tirets est la règle de décision.");
    public static Phrase BoxesTitle => Say("eggs against the limit", "les œufs par rapport au PRL");
    public static Phrase BoxesCaption => Say(
        "Eggs as multiples of the limit. Boxes hold half of the probability and whiskers 90%; bars have no known error. Red: the median is under the limit; orange: only the 5th percentile is; yellow: under the upper reference; green: above it.",
        "Les œufs en multiples du PRL. Les boîtes contiennent la moitié de la probabilité et les moustaches, 90 %; les barres n'ont pas d'erreur connue. Rouge : la médiane est sous le PRL; orange : seul le 5e centile l'est; jaune : sous le PRS; vert : au-dessus.");
    public static Phrase LossesCaption => Say(
        "Last, the fraction of the eggs lost, from the first year (purple) to the last (yellow), with the harvest rule dashed.",
        "Enfin, la part des œufs perdus, de la première année (en violet) à la dernière (en jaune), avec la règle de décision en tirets.");
    public static Phrase NoLimits => Say(
        "no river has a limit or a wetted area. Give one or the other.",
        "aucune rivière n'a de limite ni de superficie mouillée. Donnez l'une ou l'autre.");
    public static Phrase SeveralFits => Say(
        "from names several stock-recruit analyses, and the ratios can come from only one. Keep one, which may fit several rivers.",
        "from désigne plusieurs analyses stock-recruit, alors que les rapports ne peuvent venir que d'une seule. Gardez-en une, qui peut porter sur plusieurs rivières.");
    public static Phrase MoreLaidThanReturned => Say(
        "more eggs were laid than were in the returns. Give both in eggs, and the returns before fishing.",
        "les œufs pondus dépassent les œufs dans les retours. Donnez les deux en œufs, et les retours avant la pêche.");
    public static Phrase FittedOr(double published) => Say(
        $"that of a stock-recruit analysis in from, or else {published:exact}",
        $"la valeur d'une analyse stock-recruit de from, sinon {published:exact}");
    public static Phrase NoDensity(string river) => Say(
        $"{river:q} has an area, but no limit and no egg density. Give either in its row, or egg_density in the analysis.",
        $"{river:q} a une superficie, mais ni limite ni densité d'œufs. Donnez l'une ou l'autre sur sa ligne, ou egg_density dans l'analyse.");
    public static Phrase Skipped(string[] rivers) => Say(
        $"Rivers with neither a limit nor a wetted area get no reference points or status ({rivers.Length}): {rivers:all}. Give either to include them.",
        $"Les rivières sans PRL (limit) ni superficie mouillée n'ont ni points de référence ni état ({rivers.Length}) : {rivers:all}. Donnez l'un ou l'autre pour les inclure.");
    public static Phrase RepeatedYear(string river, int line) => Say(
        $"line {line} already gives the eggs of {river:q} in this year. Keep one row.",
        $"la ligne {line} donne déjà les œufs de {river:q} pour cette année. Ne gardez qu'une ligne.");
    public static Phrase TableSetAside(string river, string id) => Say(
        $"The eggs of {river:q} come from {id:q}, so its rows in the table eggs are not used. To use them, take {id:q} out of from.",
        $"Les œufs de {river:q} viennent de {id:q}; ses lignes du tableau eggs ne servent donc pas. Pour les utiliser, retirez {id:q} de from.");
    public static Phrase UpperNotAboveLimit(double ratio) => Say(
        $"the upper ratio is {ratio}, which puts the upper stock reference at or under the limit. Set upper_ratio above 1, or take it from a better fit.",
        $"le rapport supérieur est de {ratio}, ce qui place le PRS au PRL ou en dessous. Fixez upper_ratio au-dessus de 1, ou tirez-le d'un meilleur ajustement.");
    public static Phrase TargetUnderUpper(double target, double upper) => Say(
        $"the target ratio ({target}) is under the upper ratio ({upper}). Raise target_ratio, or lower upper_ratio.",
        $"le rapport cible ({target}) est inférieur au rapport supérieur ({upper}). Augmentez target_ratio, ou réduisez upper_ratio.");
    public static Phrase RemovalTooHigh(double removal, double upper) => Say(
        $"Taking {removal:%} of a stock that is just healthy ({upper} times the limit) would leave it critical. Lower removal, or raise upper_ratio.",
        $"Prélever {removal:%} d'un stock tout juste sain ({upper} fois le PRL) le laisserait dans la zone critique. Réduisez removal, ou augmentez upper_ratio.");
}
