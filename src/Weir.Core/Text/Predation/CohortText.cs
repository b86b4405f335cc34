namespace Weir.Text;

/// <summary>The words of the salmon cohort model.</summary>
internal static class CohortText
{
    public static Phrase Title => Say("Salmon cohorts from fry to adult", "Cohortes de saumon, de l'alevin à l'adulte");
    public static Phrase Summary => Say(
        "A yearly survival at sea, from densities of juveniles and returns of adults, with no count of smolts.",
        "Une survie annuelle en mer, d'après les densités de juvéniles et les retours d'adultes, sans dénombrer les saumoneaux.");
    public static Phrase Assumption => Say(
        "Survival in the river is constant and does not depend on density, smolts leave at age 2 or 3, and all error is in the observations.",
        "La survie en rivière est constante et indépendante de la densité, les saumoneaux partent à 2 ou 3 ans, et toute l'erreur est dans les observations.");
    public static Phrase Relative => Say(
        "Survival at sea is relative: densities from good habitat, times the whole wetted area, overstate the smolts. Compare years, and do not quote its level.",
        "La survie en mer est relative : des densités mesurées dans un bon habitat, multipliées par toute la superficie mouillée, surestiment les saumoneaux. Comparez les années, sans en citer le niveau.");
    public static Phrase SecondYearIsItsPrior => Say(
        "The data cannot tell survival in the second year at sea from the maturing share, so that survival is its prior.",
        "Les données ne distinguent pas la survie de la deuxième année en mer de la part des poissons qui arrivent à maturité; cette survie reflète donc sa loi a priori.");
    public static Phrase ComparingDic => Say(
        "The standard error of DIC is its Monte Carlo error: do not rank variants that differ by less than twice that. Other programs define DIC otherwise, so compare only Weir's.",
        "L'erreur-type du DIC est son erreur de Monte-Carlo : ne départagez pas des variantes qui diffèrent de moins du double. D'autres logiciels définissent le DIC autrement; ne comparez donc que ceux de Weir.");
    public static Phrase Variant => Say(
        "what the rivers share: nothing, the yearly pattern of mortality at sea (parallel), or that mortality and the smolts' ages (common)",
        "ce que les rivières partagent : rien, le profil annuel de la mortalité en mer (parallel), ou cette mortalité et l'âge des saumoneaux (common)");
    public static Phrase FryHelp => Say("survival from fry to small parr", "la survie de l'alevin au petit tacon");
    public static Phrase ParrHelp => Say("the survival of parr over a year", "la survie des tacons sur un an");
    public static Phrase SmoltHelp => Say("the share of each year's small parr that become smolts at age 2", "la part des petits tacons de chaque année qui deviennent saumoneaux à 2 ans");
    public static Phrase SeaHelp => Say("the instantaneous mortality of each year's smolts in their first year at sea", "la mortalité instantanée des saumoneaux de chaque année pendant leur première année en mer");
    public static Phrase Fry => Say("fry", "alevins");
    public static Phrase SmallParr => Say("small parr", "petits tacons");
    public static Phrase LargeParr => Say("large parr", "grands tacons");
    public static Phrase OneSeaWinter => Say("one-sea-winter salmon", "unibermarins");
    public static Phrase TwoSeaWinter => Say("two-sea-winter salmon", "dibermarins");
    public static Phrase FrySurvival => Say("survival of fry", "survie des alevins");
    public static Phrase ParrSurvival => Say("survival of parr", "survie des tacons");
    public static Phrase MaturingShare => Say("share maturing after one winter", "part mature après un hiver");
    public static Phrase SecondYearSurvival => Say("second-year survival at sea", "survie en mer la deuxième année");
    public static Phrase Offset => Say("extra mortality at sea, δ", "surcroît de mortalité en mer, δ");
    public static Phrase SmoltShare => Say("share leaving at age 2", "part des départs à 2 ans");
    public static Phrase Deviance => Say("mean deviance", "déviance moyenne");
    public static Phrase Penalty => Say("effective number of parameters", "nombre effectif de paramètres");
    public static Phrase Dic => Say("deviance information criterion (DIC)", "critère d'information de déviance (DIC)");
    public static Phrase Density => Say("fish per 100 m²", "poissons par 100 m²");
    public static Phrase BetweenTitle => Say("One river against another", "Une rivière par rapport à l'autre");
    public static Phrase BetweenCaption => Say(
        "Each dot is a year's pair of medians, and r is their correlation. Survivals that move together suggest a cause that the rivers share.",
        "Chaque point réunit les deux médianes d'une année, et r est leur corrélation. Des survies qui varient ensemble suggèrent une cause commune aux rivières.");
    public static Phrase WithCorrelation(Phrase label, double correlation) => Say($"{label} (r = {correlation:F2})", $"{label} (r = {correlation:F2})");
    public static Phrase YearlyTitle => Say("Survival at sea, smolts and their ages", "Survie en mer, saumoneaux et âge au départ");
    public static Phrase YearlyCaption => Say(
        "Medians in their 95% bands, with the least-squares trend of the medians (dashed) and its p-value. Survival and smolts are by the year of going to sea, and the share by the year as small parr.",
        "Les médianes dans leurs bandes à 95 %, avec leur tendance des moindres carrés (tirets) et sa valeur p. La survie et les saumoneaux sont datés de l'année du départ en mer, et la part, de l'année au stade de petit tacon.");
    public static Phrase FitTitle => Say("Fit and residuals", "Ajustement et résidus");
    public static Phrase FitCaption => Say(
        "Each stage as observed (dots) and as expected (blue, with its 95% band), and then its residuals.",
        "Chaque stade tel qu'observé (points) et attendu (en bleu, avec sa bande à 95 %), puis ses résidus.");
    public static Phrase NotPositive => Say(
        "an abundance must be above 0, since the model works on its logarithm. Leave the cell empty if nothing was measured.",
        "une abondance doit être supérieure à 0, car le modèle en prend le logarithme. Laissez la cellule vide si rien n'a été mesuré.");
    public static Phrase NeedsTwoRivers => Say(
        "this variant shares series among rivers, and the data have only one. Use variant = \"independent\".",
        "cette variante partage des séries entre rivières, et les données n'en ont qu'une. Utilisez variant = \"independent\".");
    public static Phrase SigmaOf(Phrase stage) => Say($"SD, {stage}", $"écart-type, {stage}");
    public static Phrase TooFewYears(int count, int least) => Say(
        $"salmon-cohort needs at least {least} years, and has {count}. Add years, or widen years.",
        $"salmon-cohort exige au moins {least} années, et en a {count}. Ajoutez des années, ou élargissez years.");
    public static Phrase UnknownStage(string stage, IEnumerable<string> known) => Say($"{stage:q} is not a stage. Write {known:or}.", $"{stage:q} n'est pas un stade. Écrivez {known:or}.");
    public static Phrase Repeated(int line) => Say(
        $"line {line} has the same year, river and stage. Keep one row.",
        $"la ligne {line} a la même année, la même rivière et le même stade. Ne gardez qu'une ligne.");
    public static Phrase NoFryError(string river) => Say(
        $"no fry row of {river:q} has a log_se above 0, and the model takes the fry's error from it. Add that column; the CV is close enough.",
        $"aucune ligne d'alevins de {river:q} n'a de log_se supérieur à 0, dont le modèle tire l'erreur sur les alevins. Ajoutez cette colonne; le CV en est assez proche.");
    public static Phrase TooEarly(int count) => Say(
        $"Observations of fish that were fry before the first year are not used ({count:N}).",
        $"Les observations de poissons qui étaient alevins avant la première année ne sont pas utilisées ({count:N}).");
    public static Phrase SparseFry(string river, IEnumerable<int> years) => Say(
        $"{river:q} has under 2.7 fry per 100 m² in {years}, which the model's prior forbids, so those cohorts are overstated. Check that the unit is fish per 100 m².",
        $"{river:q} a moins de 2,7 alevins par 100 m² en {years}, ce qu'interdit la loi a priori du modèle; ces cohortes sont donc surestimées. Vérifiez que l'unité est bien le poisson par 100 m².");
    public static Phrase MoreAdultsThanSmolts(string river, IEnumerable<int> years) => Say(
        $"More salmon returned to {river:q} in {years} than its juveniles could have given as smolts. Check that wetted_area is in m², and the densities per 100 m².",
        $"En {years}, il est revenu à {river:q} plus de saumons que ses juvéniles n'ont pu donner de saumoneaux. Vérifiez que wetted_area est en m², et que les densités sont par 100 m².");
    public static Phrase ResidualTrends(IEnumerable<Phrase> series) => Say(
        $"Residuals have a trend (p < 0.05): {Phrase.Join("; ", series)}. A rate that the model holds constant may have changed, and would pass for a change at sea. Try fewer years, or another variant.",
        $"Des résidus ont une tendance (p < 0,05) : {Phrase.Join("; ", series)}. Un taux que le modèle tient pour constant a pu changer, et passerait pour un changement en mer. Essayez moins d'années, ou une autre variante.");
    public static Phrase Uninformed(string river, Phrase quantity, IEnumerable<int> years) => Say(
        $"{river:q}, {quantity}: not given for {years}, which the observations do not cover.",
        $"{river:q}, {quantity} : aucune valeur pour {years}, que les observations ne couvrent pas.");
}
