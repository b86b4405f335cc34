namespace Weir.Text;

/// <summary>The words of Simple Stock Synthesis.</summary>
internal static class SssText
{
    public static Phrase Title => Say("Simple Stock Synthesis (SSS)", "Stock Synthesis simplifié (SSS)");
    public static Phrase Summary => Say(
        "MSY and the history of an age-structured stock that the catches brought to an assumed depletion.",
        "Le RMD et l'historique d'un stock structuré selon l'âge que les prises ont amené à un niveau d'appauvrissement supposé.");
    public static Phrase Assumption => Say(
        "Recruitment follows Beverton and Holt's curve with no deviations, and the last year's depletion is known.",
        "Le recrutement suit la courbe de Beverton et Holt sans écarts, et le niveau d'appauvrissement de la dernière année est connu.");
    public static Phrase Limit => Say(
        "The final status is the assumed depletion given back, and not a finding.",
        "L'état final n'est que le niveau d'appauvrissement supposé, et non un résultat.");
    public static Phrase FinalDepletionHelp => Say("B/B0 at the start of the last year of catch", "B/B0 au début de la dernière année de prises");
    public static Phrase DepletionOfHelp => Say(
        "whether depletion and the reference points are in total or in spawning biomass",
        "si le niveau d'appauvrissement et les points de référence portent sur la biomasse totale ou sur celle du stock reproducteur");
    public static Phrase NoSolution(double asked, double lowest, int year) => Say(
        $"No stock ends at a depletion of {asked} and still gives these catches: the lowest that can be reached is {lowest:F3}, where the catch of {year} takes 97.5% of the fully selected fish. Assume a higher final_depletion, a lower steepness or M, or an earlier selectivity.",
        $"Aucun stock ne finit à un niveau d'appauvrissement de {asked} tout en fournissant ces prises : le plus bas qui puisse être atteint est {lowest:F3}, les prises de {year} retirant alors 97,5 % des individus pleinement sélectionnés. Supposez un final_depletion plus élevé, une pente (h) ou un M plus faible, ou une sélectivité plus précoce.");
    public static Phrase Kept(int kept, int tried, int impossible, int unsolved) => Say(
        $"{kept:N} of {tried:N} draws were kept: {impossible:N} had impossible values, and {unsolved:N} could not give the catches at their depletion.",
        $"{kept:N} des {tried:N} tirages ont été retenus : {impossible:N} avaient des valeurs impossibles, et {unsolved:N} ne pouvaient fournir les prises à leur niveau d'appauvrissement.");
    public static Phrase TooFewKept => Say(
        "At least 10 are needed. Raise final_depletion, keep the priors to possible values, or raise draws.",
        "Il en faut au moins 10. Augmentez final_depletion, limitez les lois a priori aux valeurs possibles, ou augmentez draws.");
    public static Phrase FewKept => Say("Under 200 give imprecise intervals; raise draws.", "Moins de 200 donnent des intervalles imprécis; augmentez draws.");
    public static Phrase MostLost => Say(
        "With under half kept, the results rest on only a part of the priors: see their figure.",
        "Moins de la moitié étant retenus, les résultats ne reposent que sur une partie des lois a priori : voyez leur figure.");
    public static Phrase NoRecruitmentError => Say(
        "The projection has no variation in recruitment, so it understates the risk.",
        "La projection ne comporte aucune variation du recrutement; elle sous-estime donc le risque.");
    public static Phrase TypicalLowest(double lowest) => Say(
        $"The lowest depletion that those can reach has a median of {lowest:F2}.",
        $"Le plus bas rapport B/B0 que ceux-ci peuvent atteindre a une médiane de {lowest:F2}.");

    /// <summary>A drawn parameter's name on an axis.</summary>
    public static Phrase Symbol(string key) => key switch
    {
        "final_depletion" => Say("final depletion", "B/B0 final"),
        "natural_mortality" => QuantityText.NaturalMortality,
        "steepness" => QuantityText.Steepness,
        "selectivity_50" => QuantityText.Selectivity50,
        "selectivity_95" => QuantityText.Selectivity95,
        _ => Say($"value of {key}", $"valeur de {key}"),
    };
}
