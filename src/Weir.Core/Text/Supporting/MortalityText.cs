namespace Weir.Text;

/// <summary>The words of the estimators of natural mortality.</summary>
internal static class MortalityText
{
    public static Phrase Title => Say("Natural mortality from life history", "Mortalité naturelle d'après le cycle vital");
    public static Phrase Summary => Say(
        "M as predicted from the oldest age seen or from growth, by each published estimator that the biology allows.",
        "Le M prédit d'après l'âge maximal observé ou la croissance, par chaque estimateur publié que la biologie permet.");
    public static Phrase Assumption => Say(
        "The stock follows the relation found across other fishes, and max_age is the oldest age seen, not the last age of a model.",
        "Le stock suit la relation observée chez d'autres poissons, et max_age est l'âge maximal observé, non le dernier âge d'un modèle.");
    public static Phrase AgeLimit => Say(
        "A fished or thinly sampled stock shows too low an oldest age, and so too high an M.",
        "Un stock exploité ou peu échantillonné montre un âge maximal trop faible, et donc un M trop élevé.");
    public static Phrase SharedDataLimit => Say(
        "The estimators share their data, so their agreement is no evidence. Do not average them.",
        "Les estimateurs reposent sur les mêmes données : leur accord ne prouve rien. N'en faites pas la moyenne.");
    public static Phrase EstimatorHelp => Say("the estimator reported as natural_mortality", "l'estimateur retenu pour natural_mortality");
    public static Phrase EstimatorDefault => Say("hamel-cope, or then-growth without max_age", "hamel-cope, ou then-growth sans max_age");
    public static Phrase NameOf(Methods.Supporting.MortalityEstimator estimator) => estimator switch
    {
        Methods.Supporting.MortalityEstimator.HamelCope => Say("Hamel and Cope", "Hamel et Cope"),
        Methods.Supporting.MortalityEstimator.ThenMaxAge => Say("Then, age", "Then, âge"),
        Methods.Supporting.MortalityEstimator.ThenGrowth => Say("Then, growth", "Then, croissance"),
        Methods.Supporting.MortalityEstimator.Hoenig => Say("Hoenig", "Hoenig"),
        Methods.Supporting.MortalityEstimator.HewittHoenig => Say("Hewitt and Hoenig", "Hewitt et Hoenig"),
        _ => Say("rule of thumb", "règle empirique"),
    };
    public static Phrase By(Phrase estimator) => Say($"M: {estimator}", $"M : {estimator}");
    public static Phrase Lacks(string estimator, string[] keys, string section) => Say(
        $"{estimator} needs {keys}. Add to [{section}] what is missing, or choose another estimator.",
        $"{estimator} a besoin de {keys}. Ajoutez à [{section}] ce qui manque, ou choisissez un autre estimateur.");
    public static Phrase LacksAll(string section) => Say(
        $"natural-mortality needs max_age (the oldest age seen), or both k and linf, for every sex. Add them to [{section}].",
        $"natural-mortality a besoin de max_age (l'âge maximal observé), ou de k et de linf, pour chaque sexe. Ajoutez-les à [{section}].");
    public static Phrase NotAFish => Say(
        "These estimators were fitted to fishes, and may not hold for this animal.",
        "Ces estimateurs ont été ajustés sur des poissons, et pourraient ne pas valoir pour cet animal.");
    public static Phrase Disagree(Phrase sex, double least, double most) => Say(
        $"{QuantityText.WithUnit(Estimates, sex)} differ more than twofold, from {least} to {most}. Try both ends in the assessment.",
        $"{QuantityText.WithUnit(Estimates, sex)} varient de plus du simple au double, de {least} à {most}. Essayez les deux extrêmes dans l'évaluation.");
    public static Phrase PriorToPaste(string section, string prior) => Say(
        $"Hamel and Cope's prior, for [{section}]: natural_mortality = {prior}",
        $"La loi a priori de Hamel et Cope, pour [{section}] : natural_mortality = {prior}");
    public static Phrase Caption => Say(
        "Each estimate, the chosen one in red, over the density of Hamel and Cope's prior where the oldest age is known.",
        "Chaque estimation, celle qui est retenue en rouge, sur la densité de la loi a priori de Hamel et Cope quand l'âge maximal est connu.");
    public static Phrase Took(string id) => Say(
        $"Natural mortality is fixed at the estimate of {id:q}, in place of any in [biology].",
        $"La mortalité naturelle est fixée à l'estimation de {id:q}, à la place de toute valeur de [biology].");
    public static Phrase TookFemales(string id, double mortality) => Say(
        $"{id:q} gives natural mortality by sex, and this analysis has no sexes: it took the females' ({mortality}).",
        $"{id:q} donne la mortalité naturelle par sexe, et cette analyse ne distingue pas les sexes : elle a pris celle des femelles ({mortality}).");
    public static Phrase NotUsed(string id) => Say(
        $"The natural mortality of {id:q} had no effect on this analysis.",
        $"La mortalité naturelle de {id:q} n'a eu aucun effet sur cette analyse.");
    private static Phrase Estimates => Say("The estimates", "Les estimations");
}
