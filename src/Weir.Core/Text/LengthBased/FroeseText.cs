namespace Weir.Text;

/// <summary>The words of Froese's indicators.</summary>
internal static class FroeseText
{
    public static Phrase Title => Say("Froese's length indicators", "Indicateurs de longueur de Froese");
    public static Phrase Summary => Say(
        "The shares of mature, optimally sized and very large fish in the catch, by year.",
        "Les parts d'individus matures, de taille optimale et de très grande taille dans les prises, par année.");
    public static Phrase Limit => Say(
        "The shares depend on the gear as much as on the stock, so they give no status.",
        "Ces parts dépendent autant de l'engin que du stock; elles ne donnent donc pas son état.");
    public static Phrase ProportionMature => Say("share mature", "part des individus matures");
    public static Phrase ProportionOptimal => Say("share near the optimal length", "part proche de la longueur optimale");
    public static Phrase Sum => Say("sum of the three shares (Pobj)", "somme des trois parts (Pobj)");
    public static Phrase Pattern => Say("pattern of selectivity (1 to 5)", "profil de sélectivité (1 à 5)");
    public static Phrase Mature => Say("mature", "matures");
    public static Phrase Optimal => Say("optimal", "taille optimale");
    public static Phrase Mega => Say("mega-spawners", "méga-géniteurs");
    public static Phrase MatureAfterOptimal(double maturity, double optimal) => Say(
        $"The length at maturity ({maturity}) is above the optimal length ({optimal}), so a catch of optimal fish would be immature. Check L∞, M/K and maturity.",
        $"La longueur à maturité ({maturity}) dépasse la longueur optimale ({optimal}); des prises de taille optimale seraient donc immatures. Vérifiez L∞, M/K et la maturité.");
    public static Phrase LatestPattern(int year, Phrase pattern) => Say(
        $"In {year} the shares suggest a fishery that takes {pattern}.",
        $"En {year}, les parts suggèrent une pêche qui capture {pattern}.");
    public static Phrase SharesTitle => Say("Shares of the catch", "Parts des prises");
    public static Phrase SharesCaption => Say(
        "The three shares by year. Froese's aims are 1 for mature and for optimal fish, and 0.3 to 0.4 (shaded) for mega-spawners if nothing spares them. Then the lengths of all years, with the band of 0.9 to 1.1 Lopt.",
        "Les trois parts par année. Les cibles de Froese sont de 1 pour les individus matures et de taille optimale, et de 0,3 à 0,4 (bande) pour les méga-géniteurs si rien ne les épargne. Puis les longueurs de toutes les années, avec la bande de 0,9 à 1,1 Lopt.");

    public static Phrase PatternName(int pattern) => pattern switch
    {
        1 => Say("small, immature fish", "de petits individus immatures"),
        2 => Say("small and optimally sized fish, or all but the largest", "des individus petits et de taille optimale, ou tous sauf les plus grands"),
        3 => Say("fish much as they mature", "les individus à mesure qu'ils deviennent matures"),
        4 => Say("optimally sized and larger fish", "des individus de taille optimale ou plus grands"),
        _ => Say("only optimally sized fish", "seulement des individus de taille optimale"),
    };
}
