namespace Weir.Text;

/// <summary>The words of the proxies for B_MSY and F_MSY.</summary>
internal static class ProxyText
{
    public static Phrase BiomassTitle => Say("Proxy for B_MSY", "Approximation de B_RMD");
    public static Phrase BiomassSummary => Say(
        "Reference points and a zone from an index's average over a productive period.",
        "Des points de référence et une zone, d'après la moyenne d'un indice pendant une période productive.");
    public static Phrase FishingTitle => Say("Proxies for F_MSY and B_MSY", "Approximations de F_RMD et de B_RMD");
    public static Phrase FishingSummary => Say(
        "Reference points, a zone and a removal reference from the averages of an index, and of the catch over it, in a productive period.",
        "Des points de référence, une zone et un taux d'exploitation de référence, d'après les moyennes d'un indice, et des prises divisées par celui-ci, pendant une période productive.");
    public static Phrase GoodPeriod => Say(
        "In the reference years the stock was productive, and fishing did it no harm.",
        "Pendant les années de référence, le stock était productif, et la pêche ne lui nuisait pas.");
    public static Phrase ProductivityIgnored => Say(
        "The reference points are those of the period chosen: changes in growth, recruitment and natural mortality are ignored.",
        "Les points de référence sont ceux de la période choisie : les changements de croissance, de recrutement et de mortalité naturelle sont ignorés.");
    public static Phrase PointsAreExact => Say(
        "The reference points are taken as exact, and are in the index's own unit; any probability reflects only the index's log_se.",
        "Les points de référence sont tenus pour exacts, et sont dans l'unité de l'indice; toute probabilité ne reflète que le log_se de l'indice.");
    public static Phrase RateIsRelative => Say(
        "The rate is relative: it is a harvest fraction only if the index is the absolute biomass in the catch's unit, so never compare or average it with a model's F_MSY.",
        "Le taux est relatif : ce n'est une fraction prélevée que si l'indice est la biomasse absolue dans l'unité des prises; ne le comparez ni ne le combinez donc jamais au F_RMD d'un modèle.");
    public static Phrase YearsHelp => Say(
        "the first and last year of a period when the stock was productive and fishing did it no harm",
        "la première et la dernière année d'une période où le stock était productif et où la pêche ne lui nuisait pas");
    public static Phrase Rate => Say("relative fishing rate", "taux d'exploitation relatif");
    public static Phrase TheRate => Say("relative fishing rate", "le taux d'exploitation relatif");
    public static Phrase CatchPerIndex => Say("[catch] per index unit", "[catch] par unité d'indice");
    public static Phrase ZeroAverage(string series) => Say(
        $"the average of {series:q} over reference_years is zero, and cannot be a reference point. Choose years when the stock was productive and fished.",
        $"la moyenne de {series:q} sur reference_years est nulle, et ne peut servir de point de référence. Choisissez des années où le stock était productif et pêché.");
    public static Phrase FellInPeriod(string series, double percent) => Say(
        $"{series:q} fell significantly within the reference period, by {percent:F1}% a year: that was not a period of sustainable fishing. Choose other reference_years.",
        $"{series:q} a baissé de façon significative pendant la période de référence, de {percent:F1} % par an : la pêche n'y était donc pas durable. Choisissez d'autres reference_years.");
    public static Phrase FigureTitle => Say("Reference period and points", "Période et points de référence");
    public static Phrase IndexCaption => Say(
        "The index, with any 95% band, against its average over the shaded reference period and the reference points.",
        "L'indice, avec sa bande à 95 % s'il y en a une, face à sa moyenne sur la période de référence ombrée et aux points de référence.");
    public static Phrase RateCaption => Say(
        "Then the catch over the index, against the removal reference.",
        "Puis les prises divisées par l'indice, face au taux d'exploitation de référence.");
}
