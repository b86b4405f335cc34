namespace Weir.Text;

/// <summary>What is said of a fit's convergence.</summary>
internal static class FitText
{
    public static Phrase Why(Inference.Convergence convergence, double gradient) => convergence switch
    {
        Inference.Convergence.NoStart => Say(
            "The fit could not start: the model cannot give these data from its starting values.",
            "L'ajustement n'a pas pu démarrer : le modèle ne peut pas produire ces données à partir de ses valeurs de départ."),
        Inference.Convergence.SteepGradient => Say(
            $"The fit did not converge: its largest gradient is still {gradient}.",
            $"L'ajustement n'a pas convergé : son gradient maximal est encore de {gradient}."),
        Inference.Convergence.Singular => Say(
            "The fit did not converge: it ran to where quite different histories of the stock fit the data equally well, and the Laplace approximation breaks down.",
            "L'ajustement n'a pas convergé : il a atteint un point où des historiques très différents du stock s'ajustent aussi bien aux données, et où l'approximation de Laplace n'est plus valable."),
        _ => Say(
            "The fit did not converge: the data leave some combination of the parameters undetermined (the Hessian is not positive definite).",
            "L'ajustement n'a pas convergé : les données laissent indéterminée une combinaison des paramètres (la matrice hessienne n'est pas définie positive)."),
    };

    public static Phrase NoPosterior => Say(
        "The sampler could not start: the priors rule out what the data need. Widen them, and check their units.",
        "L'échantillonneur n'a pas pu démarrer : les lois a priori excluent ce qu'exigent les données. Élargissez-les, et vérifiez leurs unités.");
    public static Phrase PoorMixing(double rhat, double size) => Say(
        $"The chains mixed poorly (R-hat {rhat:F3}, effective sample {size:F0}; wanted: at most 1.01, and at least 400), so the estimates are imprecise. Raise draws, or give firmer priors.",
        $"Les chaînes se sont mal mélangées (R-chapeau de {rhat:F3}, taille effective de {size:F0}; il faut au plus 1,01 et au moins 400); les estimations sont donc imprécises. Augmentez draws, ou donnez des lois a priori plus informatives.");
    public static Phrase ThinTails(double size) => Say(
        $"The ends of the intervals rest on an effective sample of only {size:F0}. Raise draws.",
        $"Les bornes des intervalles reposent sur une taille effective de seulement {size:F0}. Augmentez draws.");
    public static Phrase Divergences(int count, int draws) => Say(
        $"{count:N} of {draws:N} draws came from a trajectory that diverged, so a corner of the posterior may have been missed. A few do little harm; for many, give firmer priors to the SDs.",
        $"Tirages issus d'une trajectoire divergente : {count:N} sur {draws:N}. Une partie de la loi a posteriori a donc pu être manquée. En petit nombre, ils nuisent peu; sinon, donnez aux écarts-types des lois a priori plus informatives.");
    public static Phrase SizeUndetermined => Say(
        "The data do not determine the stock's size (the error of ln B0 is over 2), as when no index or sample shows the effect of the catches. Do not use this fit's biomass, zone or reference points.",
        "Les données ne déterminent pas la taille du stock (l'erreur de ln B0 dépasse 2), comme lorsqu'aucun indice ni échantillon ne montre l'effet des prises. N'utilisez ni la biomasse, ni la zone, ni les points de référence de cet ajustement.");
    public static Phrase AtBounds(IEnumerable<string> names) => Say(
        $"Estimated at a bound, and so given no standard error: {names}. The data do not support a value inside it; fix the parameter, or give it a prior.",
        $"Paramètres estimés à une borne, et donc sans erreur-type : {names}. Les données n'appuient aucune valeur à l'intérieur; fixez le paramètre, ou donnez-lui une loi a priori.");
    public static Phrase Draw => Say("draw", "tirage");
    public static Phrase TracesTitle => Say("Traces", "Traces");
    public static Phrase TracesCaption => Say(
        "The eight chains, overlaid in colour. They should overlap as one even band, with no drift and none apart.",
        "Les huit chaînes, superposées en couleur. Elles devraient se recouvrir en une bande uniforme, sans dérive ni chaîne à l'écart.");
}
