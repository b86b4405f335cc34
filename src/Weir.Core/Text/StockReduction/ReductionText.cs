namespace Weir.Text;

/// <summary>The words that the age-structured stock reductions share.</summary>
internal static class ReductionText
{
    public static Phrase UnfishedAssumption => Say(
        "The catches are complete from the start of the fishery, and taken in one pulse at mid-year.",
        "Les prises sont complètes depuis le début de la pêche, et prélevées d'un seul coup au milieu de l'année.");
    public static Phrase CatchInNumbers => Say(
        "This method needs the catch as a weight. Convert it, and set catch_unit.",
        "Cette méthode exige des prises en poids. Convertissez-les, et indiquez catch_unit.");
    public static Phrase OneSex(string key) => Say(
        $"This method has one sex, but {key} differs by sex. Give one value for both, in [biology].",
        $"Cette méthode ne distingue pas les sexes, mais {key} diffère selon le sexe. Donnez une seule valeur pour les deux, dans [biology].");
    public static Phrase FishedFromTheStart(int year, double share) => Say(
        $"The first catch ({year}) is already {share:%} of the largest, so the stock was hardly unfished then, as the model assumes. Add earlier catches, even rough ones.",
        $"Les premières prises ({year}) valent déjà {share:%} des plus élevées; le stock était donc sans doute déjà exploité, contrairement à ce que suppose le modèle. Ajoutez des prises antérieures, même approximatives.");
    public static Phrase NeedsMaturity => Say(
        "This method needs maturity in [biology]: length_maturity_50 and length_maturity_95, or age_maturity.",
        "Cette méthode exige la maturité dans [biology] : length_maturity_50 et length_maturity_95, ou age_maturity.");
    public static Phrase KnifeEdgeMaturity => Say(
        "Only one length at maturity is given, so all fish mature at age_maturity. For a curve, give both length_maturity_50 and length_maturity_95.",
        "Une seule longueur à maturité est donnée; tous les individus deviennent donc matures à age_maturity. Pour une courbe, donnez length_maturity_50 et length_maturity_95.");
    public static Phrase NoSpawners(int oldest) => Say(
        $"No fish spawns by the oldest age, {oldest}. Check maturity, t0 and natural_mortality, or raise max_age.",
        $"Aucun individu ne fraie avant l'âge maximal, {oldest}. Vérifiez la maturité, t0 et natural_mortality, ou augmentez max_age.");
    public static Phrase LateOgive(Phrase ogive, double age, int oldest) => Say(
        $"The age at 50% {ogive} ({age}) is above half of the oldest age ({oldest}). Check the growth, M and max_age.",
        $"L'âge à 50 % de {ogive} ({age}) dépasse la moitié de l'âge maximal ({oldest}). Vérifiez la croissance, M et max_age.");
    public static Phrase SpawningB0 => Say("unfished spawning biomass (B0)", "BSR non exploitée (B0)");
    public static Phrase TotalB0 => Say("unfished total biomass (B0)", "biomasse totale non exploitée (B0)");
    public static Phrase InSpawners => Say(
        "B0, B_MSY, depletion and the zones are in spawning biomass.",
        "B0, B_RMD, B/B0 et les zones portent sur la biomasse du stock reproducteur.");
    public static Phrase InTotalBiomass => Say(
        "B0, B_MSY, depletion and the zones are in total biomass.",
        "B0, B_RMD, B/B0 et les zones portent sur la biomasse totale.");
    public static Phrase RateAtBound => Say(
        "The yield still rises at a harvest fraction of 0.975, so u_msy is that bound and no safe removal reference. Check the steepness and the selectivity.",
        "Le rendement augmente encore à un taux d'exploitation de 0,975; u_msy est donc cette borne, et non un taux de référence prudent. Vérifiez la pente (h) et la sélectivité.");
    public static Phrase HighRates(IEnumerable<int> years) => Say(
        $"The catch takes over 80% of the fully selected fish in {years}, which few fisheries can do.",
        $"Les prises retirent plus de 80 % des individus pleinement sélectionnés en {years}, ce dont peu de pêches sont capables.");
    public static Phrase RelativeRate => Say("relative exploitation (U/U_MSY)", "exploitation relative (U/U_RMD)");
    public static Phrase Weight => Say("weight", "poids");
    public static Phrase HistoryCaption => Say(
        "The catch with MSY; the biomass with its reference points, and relative to B_MSY over the zones; and the harvest fraction relative to that at MSY. Bands, where drawn, are 95% intervals.",
        "Les prises avec le RMD; la biomasse avec ses points de référence, puis rapportée à B_RMD, avec les zones; et le taux d'exploitation rapporté à celui du RMD. Les bandes, s'il y en a, sont des intervalles à 95 %.");
    public static Phrase SchedulesTitle => Say("Yield and life history", "Rendement et cycle vital");
    public static Phrase SchedulesCaption => Say(
        "The long-term yield against the harvest fraction and against depletion; then weight, maturity and selectivity at age. All are at the parameters' estimates, or at the medians of their draws.",
        "Le rendement à long terme selon le taux d'exploitation et selon le niveau d'appauvrissement; puis le poids, la maturité et la sélectivité selon l'âge. Tous sont calculés aux estimations des paramètres, ou aux médianes de leurs tirages.");
}
