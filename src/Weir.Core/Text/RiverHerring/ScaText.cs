namespace Weir.Text;

/// <summary>The words of the statistical catch at age and previous spawning.</summary>
internal static class ScaText
{
    public static Phrase Title => Say("Statistical catch at age and previous spawning", "Modèle statistique des prises selon l'âge et les fraies antérieures");
    public static Phrase Summary => Say(
        "The run, spawners, exploitation rate and recruits of each year, fitted to the catch, its ages and any indices.",
        "La montaison, les géniteurs, le taux d'exploitation et les recrues de chaque année, ajustés aux prises, à leurs âges et aux indices s'il y en a.");
    public static Phrase LikelihoodHelp => Say(
        "the likelihood of the ages: their proportions, or the numbers caught",
        "la vraisemblance des âges : leurs proportions, ou les nombres capturés");
    public static Phrase SampleSizeHelp => Say("the most fish that one year's ages count for", "le plus grand nombre de poissons que valent les âges d'une année");
    public static Phrase WeightsHelp => Say(
        "the weights of ages, catch and each series by name; a weight on logs is 1/(2 SD²)",
        "les poids de ages, de catch et de chaque série par son nom; un poids sur des logarithmes vaut 1/(2 × écart-type²)");
    public static Phrase WeightsDefault => Say(
        "1 for ages, 200 for catch, and for a series 5, or what its log_se gives",
        "1 pour ages, 200 pour catch, et pour une série 5, ou ce que donne son log_se");
    public static Phrase InitialMortality => Say("total mortality before the first year", "mortalité totale avant la première année");
    public static Phrase EndsUnsampled(int first, int last) => Say(
        $"the first and last years must have ages, which run from {first} to {last}. Set years = [{first}, {last}].",
        $"la première et la dernière année doivent avoir des âges, lesquels vont de {first} à {last}. Écrivez years = [{first}, {last}].");
    public static Phrase MortalityUnknowable => Say(
        "natural_mortality cannot be estimated with neither an index nor an informative prior: every value fits equally well. Give a number or a prior.",
        "natural_mortality ne peut être estimée sans indice ni loi a priori informative : toutes les valeurs s'ajustent aussi bien. Donnez un nombre ou une loi a priori.");
    public static Phrase ZeroError(string series) => Say(
        $"the series {series:q} has a log_se of 0. Correct it, or give the series a weight in likelihood_weights.",
        $"la série {series:q} a un log_se de 0. Corrigez-le, ou donnez à la série un poids dans likelihood_weights.");
    public static Phrase Unsampled(IEnumerable<int> years) => Say(
        $"No fish was aged in {years}: the estimates of those years, and of the years just before, are weaker.",
        $"L'âge d'aucun poisson n'a été lu en {years} : les estimations de ces années, et de celles qui les précèdent, sont plus fragiles.");
    public static Phrase SmallOnesHeld => Say(
        "The smallest sub-cohorts barely move the likelihood, and were held at their estimates for the standard errors.",
        "Les plus petites sous-cohortes influent à peine sur la vraisemblance, et ont été fixées à leur estimation pour les erreurs-types.");
    public static Phrase Remedy => Say(
        "Fix natural_mortality, hyperstability or final_u, or give the index more weight.",
        "Fixez natural_mortality, hyperstability ou final_u, ou donnez plus de poids à l'indice.");
    public static Phrase VagueMortality(double mortality, double error) => Say(
        $"Natural mortality is poorly determined ({mortality:F2}, standard error {error:F2}). Fix it, or give it a prior.",
        $"La mortalité naturelle est mal déterminée ({mortality:F2}, erreur-type de {error:F2}). Fixez-la, ou donnez-lui une loi a priori.");
    public static Phrase ErrorsRestOnWeights => Say(
        "The standard errors depend on likelihood_weights and sample_size, which are assumed.",
        "Les erreurs-types dépendent de likelihood_weights et de sample_size, qui sont des hypothèses.");
    public static Phrase FitsTitle => Say("Fit to the catch and indices", "Ajustement aux prises et aux indices");
    public static Phrase FitsCaption => Say(
        "Observations (dots) and the model's values (blue line).",
        "Les observations (points) et les valeurs du modèle (ligne bleue).");
    public static Phrase SubCohortsTitle => Say("Catch by sub-cohort", "Prises par sous-cohorte");
    public static Phrase SubCohortsCaption => Say(
        "Numbers caught (dots) and fitted (blue), on a log scale. Each line follows the fish that first spawned in one year at one age; its slope is their total mortality, with any change in the share caught.",
        "Les nombres capturés (points) et ajustés (en bleu), sur une échelle logarithmique. Chaque ligne suit les poissons qui ont frayé pour la première fois la même année au même âge; sa pente est leur mortalité totale, à la variation près de la part capturée.");
    public static Phrase ResidualsTitle => Say("Residuals of the ages", "Résidus des âges");
    public static Phrase ResidualsCaption => Say(
        "A bubble's area is its standardised residual, up to 5: blue where more fish were seen than fitted, hollow red where fewer. Rows or diagonals of one colour point to ageing error or a selective fishery.",
        "L'aire d'une bulle est son résidu normalisé, jusqu'à 5 : elle est bleue et pleine s'il y a plus de poissons observés qu'ajustés, rouge et creuse s'il y en a moins. Des rangées ou des diagonales d'une seule couleur signalent des erreurs de lecture d'âge ou une pêche sélective.");
}
