namespace Weir.Text;

/// <summary>Labels and captions that many figures share.</summary>
internal static class ChartText
{
    public static Phrase Year => Say("year", "année");
    public static Phrase Age => Say("age", "âge");
    public static Phrase Length => Say("length", "longueur");
    public static Phrase Total => Say("total", "total");
    public static Phrase Observed => Say("observed", "observé");
    public static Phrase Projected => Say("projected", "projection");
    public static Phrase Density => Say("density", "densité");
    public static Phrase Proportion => Say("proportion", "proportion");
    public static Phrase Lag => Say("lag", "décalage");
    public static Phrase Autocorrelation => Say("autocorrelation", "autocorrélation");
    public static Phrase NormalQuantile => Say("normal quantile", "quantile de la loi normale");
    public static Phrase ReferencePeriod => Say("reference period", "période de référence");
    public static Phrase Female => Say("female", "femelles");
    public static Phrase Male => Say("male", "mâles");
    public static Phrase NotAvailable => Say("Not available", "Non disponible");
    public static Phrase Lrp => Say("LRP", "PRL");
    public static Phrase Usr => Say("USR", "PRS");
    public static Phrase Trp => Say("TRP", "PRC");
    public static Phrase Rr => Say("RR", "TER");
    public static Phrase Interval(Phrase lower, Phrase upper) => Say($"[{lower} to {upper}]", $"[{lower}; {upper}]");
    public static Phrase PriorsTitle => Say("Priors and results", "Lois a priori et résultats");
    public static Phrase PriorsCaption => Say(
        "Each prior (dashed) against the result (blue). Where the two match, the data added little to what was assumed.",
        "Chaque loi a priori (tirets) face au résultat (en bleu). Là où les deux coïncident, les données ont peu ajouté aux hypothèses.");
    public static Phrase KobeTitle => Say("Kobe plot", "Graphique à quadrant");
    public static Phrase Quadrant(string stock, string rate) => Say($"B {stock} B_MSY and F {rate} F_MSY", $"B {stock} B_RMD et F {rate} F_RMD");
    public static Phrase KobeShares => Say("Each percentage is that year's probability of the quadrant.", "Chaque pourcentage est la probabilité du quadrant cette année-là.");
    public static Phrase KobeCaption(int year) => Say(
        $"Fishing against biomass, each relative to its value at MSY, with the years joined in order. Rings, where drawn, hold 50, 80 and 95% of the probability for {year}.",
        $"La pêche en fonction de la biomasse, chacune rapportée à sa valeur au RMD, les années étant reliées dans l'ordre. Les anneaux, s'il y en a, contiennent 50, 80 et 95 % de la probabilité pour {year}.");
}
