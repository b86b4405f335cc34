namespace Weir.Text;

/// <summary>The words of depletion-based stock reduction analysis.</summary>
internal static class DbSraText
{
    public static Phrase Title => Say("Depletion-based stock reduction analysis", "Analyse de réduction du stock fondée sur l'appauvrissement");
    public static Phrase Summary => Say(
        "MSY, biomass and an overfishing limit from the whole history of catches, natural mortality, the age at maturity and an assumed depletion.",
        "Le RMD, la biomasse et une limite de surpêche, d'après tout l'historique des prises, la mortalité naturelle, l'âge à maturité et un niveau d'appauvrissement supposé.");
    public static Phrase WholeHistory => Say(
        "The catches go back to the start of the fishery, and production follows the biomass of one age at maturity earlier.",
        "Les prises remontent au début de la pêche, et la production dépend de la biomasse passée, avec un délai égal à l'âge à maturité.");
    public static Phrase OverfishingLimit => Say("overfishing limit", "limite de surpêche");
    public static Phrase MedianMaturity(int delay) => Say(
        $"The delay is one whole number of years, so the prior of age_maturity is taken at its median, rounded: {delay}.",
        $"Le délai est un seul nombre entier d'années; la loi a priori de age_maturity est donc ramenée à sa médiane arrondie : {delay}.");
    public static Phrase MostRejected(double share) => Say(
        $"Only {share:%} of the draws were kept, so the results no longer follow the priors. A long delay with high production makes the stock overshoot B0: check age_maturity, natural_mortality and f_msy_over_m.",
        $"Seuls {share:%} des tirages ont été retenus; les résultats ne suivent donc plus les lois a priori. Un long délai joint à une forte production porte le stock au-delà de B0 : vérifiez age_maturity, natural_mortality et f_msy_over_m.");
}
