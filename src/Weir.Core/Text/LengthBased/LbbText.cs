namespace Weir.Text;

/// <summary>The words of the length-based Bayesian biomass estimator.</summary>
internal static class LbbText
{
    public static Phrase Title => Say("Length-based Bayesian biomass (LBB)", "Biomasse bayésienne fondée sur les longueurs (LBB)");
    public static Phrase Summary => Say(
        "Exploited biomass relative to unfished, and F/M, from each year's lengths alone.",
        "La biomasse exploitée par rapport à la biomasse non exploitée, et F/M, d'après les seules longueurs de chaque année.");
    public static Phrase Limit => Say(
        "Its B/B0 is per recruit, so it misses a fall in recruitment; and it does not cover gillnets.",
        "Son B/B0 est calculé par recrue et ne révèle donc pas une baisse du recrutement; la méthode ne couvre pas les filets maillants.");
    public static Phrase MinLengthHelp => Say(
        "the smallest class to keep, to remove a peak of juveniles",
        "la plus petite classe à garder, pour écarter un pic de juvéniles");
    public static Phrase PileUpHelp => Say(
        "whether to allow for fish piling up in the large classes, which they grow through slowly",
        "s'il faut tenir compte de l'accumulation des individus dans les grandes classes, qu'ils traversent lentement");
    public static Phrase BMsyOverB0 => Say("proxy of B_MSY/B0", "approximation de B_RMD/B0");
    public static Phrase OptimalFirstCapture => Say("optimal length at first capture", "longueur optimale à la première capture");
    public static Phrase OptimalLc => Say("optimal Lc", "Lc optimale");
    public static Phrase Prior => Say("prior", "a priori");
    public static Phrase NoRise(double length) => Say(
        $"The pooled lengths go from under 10% to over 90% of their peak in one class ({length}), so LBB cannot tell the selectivity. Use narrower classes, or a lower min_length.",
        $"Les longueurs regroupées passent de moins de 10 % à plus de 90 % de leur sommet en une seule classe ({length}); LBB ne peut donc pas déterminer la sélectivité. Utilisez des classes plus étroites, ou un min_length plus bas.");
    public static Phrase ShortLimb(int count) => Say(
        $"LBB needs 4 fully selected classes below L∞ in the pooled lengths, and finds {count}. Use narrower classes, and check linf.",
        $"LBB exige 4 classes pleinement sélectionnées sous L∞ dans les longueurs regroupées, et en trouve {count}. Utilisez des classes plus étroites, et vérifiez linf.");
    public static Phrase NoAscent(IEnumerable<int> years) => Say(
        $"Skipped, since the lengths have no ascending limb from which to judge selectivity: {years}.",
        $"Années omises, les longueurs n'ayant pas de branche ascendante qui renseigne sur la sélectivité : {years}.");
    public static Phrase NoYearRises => Say(
        "No year's lengths have an ascending limb from which to judge selectivity. Use narrower classes, or a lower min_length.",
        "Aucune année n'a de branche ascendante qui renseigne sur la sélectivité. Utilisez des classes plus étroites, ou un min_length plus bas.");
    public static Phrase NotSampled(IEnumerable<int> years) => Say(
        $"No estimate for {years}: the priors rule out these lengths.",
        $"Aucune estimation pour {years} : les lois a priori excluent ces longueurs.");
    public static Phrase NarrowIntervals => Say(
        "LBB's intervals are far too narrow, and its probabilities too sure: it weighs every sample as 10,000 fish, and takes its priors from the same lengths.",
        "Les intervalles de LBB sont beaucoup trop étroits, et ses probabilités trop tranchées : chaque échantillon y pèse 10 000 individus, et les lois a priori viennent des mêmes longueurs.");
    public static Phrase OddMortality(IEnumerable<int> years) => Say(
        $"Z/K is outside 0.9 to 25 in {years}, which is implausible. Check those samples, and linf.",
        $"Z/K est hors de l'intervalle de 0,9 à 25 en {years}, ce qui est invraisemblable. Vérifiez ces échantillons, et linf.");
    public static Phrase OddSelection(IEnumerable<int> years) => Say(
        $"Lc is outside 0.4 to 1.8 times its median in {years}. Look for another gear or a peak of juveniles, which min_length removes.",
        $"Lc est hors de l'intervalle de 0,4 à 1,8 fois sa médiane en {years}. Cherchez un autre engin ou un pic de juvéniles, que min_length écarte.");
    public static Phrase PileUpIgnored => Say(
        "As published, the model ignores the piling up of fish in the large classes, which puts Z/K about 1 too low and flatters the stock. Compare with pile_up = true.",
        "Tel que publié, le modèle ignore l'accumulation des individus dans les grandes classes, ce qui abaisse Z/K d'environ 1 et embellit l'état du stock. Comparez avec pile_up = true.");
    public static Phrase PileUpUsed => Say(
        "The model allows for the piling up of fish in the large classes, so its Z/K is about 1 above that of the published form.",
        "Le modèle tient compte de l'accumulation des individus dans les grandes classes; son Z/K dépasse donc d'environ 1 celui de la forme publiée.");
    public static Phrase PooledFrequency => Say("pooled frequency", "fréquence regroupée");
    public static Phrase EstimatesTitle => Say("Biomass, fishing and lengths", "Biomasse, pêche et longueurs");
    public static Phrase EstimatesCaption => Say(
        "B/B0 and F/M by year, with their 95% intervals; the length at 50% selection (Lc) and the mean length above it, each with its optimum; and the pooled lengths, with the limb and the lengths from which the priors come.",
        "B/B0 et F/M par année, avec leurs intervalles à 95 %; la longueur à 50 % de sélection (Lc) et la longueur moyenne au-delà, chacune avec son optimum; et les longueurs regroupées, avec la branche et les longueurs d'où viennent les lois a priori.");
}
