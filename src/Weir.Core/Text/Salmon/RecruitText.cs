namespace Weir.Text;

/// <summary>The words of the Bayesian stock-recruit fit.</summary>
internal static class RecruitText
{
    public static Phrase Title => Say("Stock and recruitment", "Relation stock-recrutement");
    public static Phrase Summary => Say(
        "A Ricker or Beverton-Holt curve for each river, alone or in a hierarchy, with its reference values and their ratios.",
        "Une courbe de Ricker ou de Beverton-Holt pour chaque rivière, seule ou dans une hiérarchie, avec ses valeurs de référence et leurs rapports.");
    public static Phrase Assumption => Say(
        "One curve held for all cohorts, spawners are known without error, and recruits vary lognormally about it.",
        "Une même courbe vaut pour toutes les cohortes, les géniteurs sont connus sans erreur, et les recrues varient autour d'elle selon une loi lognormale.");
    public static Phrase MedianCurve => Say(
        "The curve and its reference values are for median recruitment, with no correction to the mean.",
        "La courbe et ses valeurs de référence portent sur le recrutement médian, sans correction vers la moyenne.");
    public static Phrase Curve => Say("the form of the curve", "la forme de la courbe");
    public static Phrase Hierarchical => Say(
        "whether the rivers share distributions, which also predicts rivers that have only an area",
        "si les rivières partagent des lois de probabilité, ce qui prédit aussi les rivières dont seule la superficie est connue");
    public static Phrase PerArea => Say("whether to report eggs per 100 m² of wetted area", "s'il faut donner les œufs par 100 m² de superficie mouillée");
    public static Phrase Correlation => Say("the correlation of one cohort's error with the next's", "la corrélation entre l'erreur d'une cohorte et celle de la suivante");
    public static Phrase SpawnersInTableUnit => Say("spawners at MSY, in the data's unit", "géniteurs au RMD, dans l'unité des données");
    public static Phrase SpawnersDefault => Say("uniform, from 0 to 10 times the river's most spawners", "uniforme, de 0 à 10 fois le maximum des géniteurs de la rivière");
    public static Phrase SdDefault => Say("1/SD² is gamma(0.1, 0.1)", "1/écart-type² suit une loi gamma(0,1; 0,1)");
    public static Phrase SpawnersMsy => Say("spawners at MSY, S*", "géniteurs au RMD, S*");
    public static Phrase RecruitsMsy => Say("recruits at MSY, R*", "recrues au RMD, R*");
    public static Phrase RecruitsMax => Say("most recruits, Rmax", "recrues maximales, Rmax");
    public static Phrase SpawnersReplacement => Say("spawners at replacement", "géniteurs au remplacement");
    public static Phrase SpawnersMax => Say("spawners at Rmax", "géniteurs à Rmax");
    public static Phrase OverSpawnersMsy => Phrase.Verbatim("R* / S*");
    public static Phrase OverSpawnersHalf50 => Say("R* / S(½ Rmax, 50%)", "R* / S(½ Rmax, 50 %)");
    public static Phrase Alpha => Say("recruits per spawner at the origin, α", "recrues par géniteur à l'origine, α");
    public static Phrase Beta => Say("density dependence, β", "dépendance à la densité, β");
    public static Phrase AreaSlope => Say("slope of log S* on log area", "pente de log S* sur log superficie");
    public static Phrase HarvestSd => Say("SD of logit h among rivers", "écart-type de logit h entre rivières");
    public static Phrase SpawnersSd => Say("SD of log S* among rivers", "écart-type de log S* entre rivières");
    public static Phrase ResidualTrend => Say("trend of the residuals", "tendance des résidus");
    public static Phrase ResidualTrendP => Say("p-value of that trend", "valeur p de cette tendance");
    public static Phrase Cohorts => Say("cohorts", "cohortes");
    public static Phrase Abundance => Say("abundance", "abondance");
    public static Phrase Area => Say("wetted area (m²)", "superficie mouillée (m²)");
    public static Phrase WholeRiver => Say("S* of the whole river", "S* de la rivière entière");
    public static Phrase HarvestSymbol => Say("rate at MSY, h", "taux au RMD, h");
    public static Phrase MaxSymbol => Phrase.Verbatim("Rmax");
    public static Phrase HalfMaxSymbol => Phrase.Verbatim("½ Rmax");
    public static Phrase RecruitsSymbol => Phrase.Verbatim("R*");
    public static Phrase TableCaption => Say("Medians and 95% intervals.", "Médianes et intervalles à 95 %.");
    public static Phrase PredictedCaption => Say("A river with 0 cohorts is predicted from its area.", "Les valeurs d'une rivière sans cohorte sont prédites d'après sa superficie.");
    public static Phrase OtherValuesTitle => Say("The rivers' other reference values", "Autres valeurs de référence des rivières");
    public static Phrase Mean => Say("mean of the rivers", "moyenne des rivières");
    public static Phrase CurvesTitle => Say("Recruits against spawners", "Recrues en fonction des géniteurs");
    public static Phrase CurvesCaption => Say(
        "The cohorts, from the first (purple) to the last (yellow), and the median curve in its 50% and 95% bands. The dashed line is replacement, 1:1.",
        "Les cohortes, de la première (en violet) à la dernière (en jaune), et la courbe médiane dans ses bandes à 50 % et à 95 %. La droite en tirets est le remplacement, 1:1.");
    public static Phrase ValuesTitle => Say("Reference values and ratios", "Valeurs de référence et rapports");
    public static Phrase ValuesCaption => Say(
        "Medians, with boxes that hold half of the draws and whiskers that hold 90%. S(½ Rmax, 75%), the limit, gives a 75% chance of at least half of the most recruits; R* is the target.",
        "Les médianes, avec des boîtes qui contiennent la moitié des tirages et des moustaches qui en contiennent 90 %. S(½ Rmax, 75 %), le PRL, donne 75 % de chances d'obtenir au moins la moitié des recrues maximales; R* est le PRC.");
    public static Phrase AreaTitle => Say("Spawners at MSY against area", "Géniteurs au RMD en fonction de la superficie");
    public static Phrase AreaCaption => Say(
        "The fitted rivers (black) and any predicted ones (orange) with their 95% intervals, and the hierarchy's line in its 95% band. Both scales are logarithmic.",
        "Les rivières ajustées (en noir) et, s'il y en a, prédites (en orange) avec leurs intervalles à 95 %, et la droite de la hiérarchie dans sa bande à 95 %. Les deux échelles sont logarithmiques.");
    public static Phrase NoCohorts => Say(
        "no cohort has both spawners and recruits in the years used. Change years, which selects cohorts.",
        "aucune cohorte n'a à la fois des géniteurs et des recrues dans les années utilisées. Modifiez years, qui choisit les cohortes.");
    public static Phrase NoRiver => Say("this row names no river, though others do. Name it.", "cette ligne ne nomme aucune rivière, alors que d'autres le font. Nommez-la.");
    public static Phrase AllAlike => Say(
        "every cohort has the same spawners and the same recruits, which shows neither a curve nor its error. Give each cohort's own values, and not their mean.",
        "toutes les cohortes ont les mêmes géniteurs et les mêmes recrues, ce qui ne révèle ni courbe ni erreur. Donnez les valeurs propres à chaque cohorte, et non leur moyenne.");
    public static Phrase Trend => Say(
        "the residuals have a trend (p < 0.05), so productivity has changed and the reference values blend its levels. Fit the recent cohorts alone, with years.",
        "les résidus ont une tendance (p < 0,05); la productivité a donc changé, et les valeurs de référence en mêlent les niveaux. Ajustez les seules cohortes récentes, avec years.");
    public static Phrase Correlated => Say(
        "the residuals of neighbouring cohorts are correlated, so the intervals are too narrow. Try autocorrelation = { prior = \"uniform\", min = -1, max = 1 }.",
        "les résidus des cohortes voisines sont corrélés; les intervalles sont donc trop étroits. Essayez autocorrelation = { prior = \"uniform\", min = -1, max = 1 }.");
    public static Phrase LittleContrast => Say(
        "the most spawners are under 4 times the fewest, which says little of the curve's shape. Add cohorts, or rely on a hierarchy of rivers.",
        "le maximum des géniteurs est inférieur à 4 fois leur minimum, ce qui renseigne peu sur la forme de la courbe. Ajoutez des cohortes, ou appuyez-vous sur une hiérarchie de rivières.");
    public static Phrase AtPriorsEdge => Say(
        "over 5% of the draws of S* are in the top tenth of its prior, so the prior bounds it more than the data do. Try another prior for spawners_msy, or a hierarchy of rivers.",
        "plus de 5 % des tirages de S* sont dans le dixième supérieur de sa loi a priori, qui le borne donc plus que les données. Essayez une autre loi pour spawners_msy, ou une hiérarchie de rivières.");
    public static Phrase ExtremeHarvest => Say(
        "over 5% of the draws of the harvest fraction at MSY exceed 0.95: the data barely bound it, and the ratios are unstable. Try the Ricker curve, or a firmer prior.",
        "plus de 5 % des tirages du taux d'exploitation au RMD dépassent 0,95 : les données le bornent à peine, et les rapports sont instables. Essayez la courbe de Ricker, ou une loi a priori plus informative.");
    public static Phrase TargetUnderLimit => Say(
        "the target ratio is under 1, so the target lies below the limit. Do not take reference points from this fit; use other rivers' ratios.",
        "le rapport cible est inférieur à 1; le PRC est donc sous le PRL. Ne tirez pas de points de référence de cet ajustement; utilisez les rapports d'autres rivières.");
    public static Phrase UnstableRatios => Say(
        "With Beverton-Holt, the harvest fraction at MSY is often barely bounded above, so its ratios can be huge and unstable. Chaput et al. (2023) take theirs from Ricker.",
        "Avec Beverton-Holt, le taux d'exploitation au RMD est souvent à peine borné vers le haut; les rapports peuvent donc être énormes et instables. Chaput et al. (2023) tirent les leurs de Ricker.");
    public static Phrase Alone(Phrase what) => Say($"{what}, for rivers fitted alone", $"{what}, pour les rivières ajustées seules");
    public static Phrase InHierarchy(Phrase what) => Say($"{what}, in a hierarchical fit", $"{what}, dans un ajustement hiérarchique");
    public static Phrase SpawnersHalf(int chance) => Say($"S(½ Rmax, {chance}%)", $"S(½ Rmax, {chance} %)");
    public static Phrase Inverse(Phrase unit) => Say($"inverse of {unit}", $"inverse des {unit}");
    public static Phrase Of(string[] rivers, Phrase text) => rivers is [""] ? text : Say($"{rivers}: {text}", $"{rivers} : {text}");
    public static Phrase ShareIn(string river, double percent) => river.Length == 0 ? Say($"{percent}%", $"{percent} %") : Say($"{percent}% for {river:q}", $"{percent} % pour {river:q}");
    public static Phrase NoSuchSpawners(Phrase[] shares) => Say(
        $"In some draws ({shares}) recruitment varies so much that no spawners give a 75% chance of half of Rmax. Those count as infinite, and their ratios as 0; a value that they reach is shown as ∞, and left empty in the files. If they are many, base the limit on spawners_half_50.",
        $"Dans certains tirages ({shares}), le recrutement varie tant qu'aucun nombre de géniteurs ne donne 75 % de chances d'atteindre la moitié de Rmax. Ils comptent pour l'infini, et leurs rapports pour 0; une valeur qu'ils atteignent est notée ∞, et reste vide dans les fichiers. S'ils sont nombreux, fondez le PRL sur spawners_half_50.");
    public static Phrase Predicted(string[] rivers) => Say(
        $"Predicted from their areas alone, and left out of the means: {rivers}.",
        $"Rivières prédites d'après leur seule superficie, et exclues des moyennes : {rivers}.");
    public static Phrase NotPredicted(IEnumerable<string> rivers) => Say(
        $"Not predicted, having neither cohorts nor a wetted area: {rivers}. Give their areas to include them.",
        $"Rivières non prédites, faute de cohortes et de superficie mouillée : {rivers}. Donnez leur superficie pour les inclure.");
    public static Phrase RiversWithNoCohorts(string[] rivers) => Say(
        $"Not fitted, having no cohort in the years used: {rivers}. Widen years to include them.",
        $"Rivières non ajustées, faute de cohorte dans les années utilisées : {rivers}. Élargissez years pour les inclure.");
    public static Phrase HalfPairs(IEnumerable<int> cohorts) => Say(
        $"Rows that lack their spawners or their recruits are left out, in {cohorts}. Complete them if the numbers are known.",
        $"Les lignes sans géniteurs ou sans recrues sont omises, en {cohorts}. Complétez-les si les nombres sont connus.");
    public static Phrase NotPositive(params int[] cohorts) => Say(
        $"spawners and recruits must be above 0, and are not in {cohorts}. Correct the data, or leave those cohorts out.",
        $"les géniteurs et les recrues doivent être supérieurs à 0, ce qui n'est pas le cas en {cohorts}. Corrigez les données, ou omettez ces cohortes.");
    public static Phrase SourceHasNoCohorts(string id) => Say(
        $"{id:q} has no complete cohort. Give it the table ages, more years, or a lower min_completeness.",
        $"{id:q} n'a aucune cohorte complète. Donnez-lui le tableau ages, plus d'années, ou un min_completeness plus bas.");
    public static Phrase TooFewCohorts(int count, int least) => Say(
        $"a river fitted alone needs at least {least} cohorts, and this one has {count}. Add cohorts, or fit it with other rivers under hierarchical = true.",
        $"une rivière ajustée seule exige au moins {least} cohortes, et celle-ci en a {count}. Ajoutez des cohortes, ou ajustez-la avec d'autres rivières sous hierarchical = true.");
    public static Phrase TooFewRivers(int count, int least) => Say(
        $"a hierarchy needs at least {least} rivers with cohorts, and has {count}. Add rivers, or set hierarchical = false.",
        $"une hiérarchie exige au moins {least} rivières avec des cohortes, et en a {count}. Ajoutez des rivières, ou écrivez hierarchical = false.");
}
