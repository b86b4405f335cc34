namespace Weir.Text;

/// <summary>The status statements of a Fisheries Science Advisory Report.</summary>
internal static class StatusText
{
    public static Phrase Name(Zone zone) => zone switch
    {
        Zone.Critical => Say("critical", "critique"),
        Zone.Cautious => Say("cautious", "prudence"),
        Zone.Healthy => Say("healthy", "saine"),
        _ => Say("unknown", "inconnue"),
    };

    public static Phrase Title(Zone zone) => zone switch
    {
        Zone.Critical => Say("Critical Zone", "Zone critique"),
        Zone.Cautious => Say("Cautious Zone", "Zone de prudence"),
        Zone.Healthy => Say("Healthy Zone", "Zone saine"),
        _ => Say("Status unknown", "État inconnu"),
    };

    public static Phrase Name(Exploitation exploitation) => exploitation switch
    {
        Exploitation.Under => Say("underexploited", "sous-exploité"),
        Exploitation.Full => Say("fully exploited", "pleinement exploité"),
        Exploitation.Over => Say("overexploited", "surexploité"),
        _ => Say("unknown", "inconnu"),
    };

    /// <summary>The risk scale of DFO (2009), for a probability of at least a half, as it is printed; nothing without one.</summary>
    public static Phrase WithProbability(double? probability)
    {
        var word = probability >= 0.955 ? Say("very high", "très élevée") : probability >= 0.755 ? Say("high", "élevée") : Say("moderately high", "modérément élevée");
        return probability is { } known ? Say($" with a {word} probability ({known:probability})", $" avec une probabilité {word} ({known:probability})") : Phrase.Empty;
    }

    public static Phrase ProjectedBreach(int year, double? probability) => Say(
        $"Even with no catch, the stock is projected to be below the LRP in {year}{Of(probability)}.",
        $"Même sans prises, le stock serait sous le PRL en {year}{Of(probability)}.");

    public static Phrase NoProjectedBreach(int year, double? probability) => Say(
        $"With no catch, the stock is projected to be above the LRP in {year}{Of(1 - probability)}.",
        $"Sans prises, le stock serait au-dessus du PRL en {year}{Of(1 - probability)}.");

    public static Phrase Level(int year, Phrase measure, Phrase value, double share) => Say(
        $"The {year} {measure} is {value}, {share:%} of the LRP.",
        $"En {year}, {measure} est de {value}, soit {share:%} du PRL.");
    public static Phrase Critical(Phrase probability) => Say(
        $"It is at or below the LRP{probability}, placing the stock in the Critical Zone.",
        $"Cette valeur est égale ou inférieure au PRL{probability}, ce qui place le stock dans la zone critique.");
    public static Phrase Cautious(Phrase probability) => Say(
        $"It is above the LRP{probability} but below the USR, placing the stock in the Cautious Zone.",
        $"Cette valeur est supérieure au PRL{probability}, mais inférieure au PRS, ce qui place le stock dans la zone de prudence.");
    public static Phrase Healthy(Phrase probability) => Say(
        $"It is at or above the USR{probability}, placing the stock in the Healthy Zone.",
        $"Cette valeur est égale ou supérieure au PRS{probability}, ce qui place le stock dans la zone saine.");
    public static Phrase AboveLimit(Phrase probability) => Say(
        $"It is above the LRP{probability}; with no USR, the zone is unknown.",
        $"Cette valeur est supérieure au PRL{probability}; faute de PRS, la zone est inconnue.");
    public static Phrase InZone(int year, Phrase zone) => Say($"In {year}: {zone}.", $"En {year} : {zone}.");
    public static Phrase Over(Phrase rate, Phrase probability) => Say(
        $"The {rate} is above the RR{probability}.",
        $"{rate.Capitalized()} dépasse le TER{probability}.");
    public static Phrase NotOver(Phrase rate, Phrase probability) => Say(
        $"The {rate} is at or below the RR{probability}.",
        $"{rate.Capitalized()} ne dépasse pas le TER{probability}.");
    public static Phrase RateOfYear(Phrase rate, int year) => Say($"{year} {rate}", $"{rate} de {year}");
    public static Phrase NoRate => Say(
        "The rate of fishing is not available, so it cannot be compared with the RR.",
        "Le taux d'exploitation n'est pas disponible, et ne peut donc pas être comparé au TER.");
    public static Phrase ScreenedOver(int year) => Say(
        $"The indicators of {year} suggest fishing above the level that gives MSY.",
        $"Les indicateurs de {year} suggèrent une pêche plus intense que celle qui donne le RMD.");
    public static Phrase ScreenedNotOver(int year) => Say(
        $"The indicators of {year} suggest fishing at or below the level that gives MSY.",
        $"Les indicateurs de {year} suggèrent une pêche qui ne dépasse pas celle qui donne le RMD.");
    public static Phrase LowerRemovals => Say(
        "Outside the Healthy Zone, the removal rate should be lower than the RR.",
        "Hors de la zone saine, le taux d'exploitation devrait être inférieur au TER.");
    public static Phrase Unknown => Say(
        "Stock status is unknown: no reference point is defined.",
        "L'état du stock est inconnu : aucun point de référence n'est défini.");
    public static Phrase NoMeasure => Say(
        "Stock status is unknown: there are reference points, but no estimate of the stock to compare with them.",
        "L'état du stock est inconnu : il y a des points de référence, mais aucune estimation du stock à leur comparer.");
    public static Phrase NoLimit => Say(
        "The stock's zone is unknown: only the rate of fishing has a reference point.",
        "La zone du stock est inconnue : seul le taux d'exploitation a un point de référence.");
    public static Phrase Doubtful(IEnumerable<string> ids) => Say($"The method's own checks failed for {ids}.", $"Les contrôles propres à la méthode ont échoué pour {ids}.");
    public static Phrase NoLead => Say(
        "Stock status is unknown: every analysis that gives a zone was rejected or failed its own checks.",
        "L'état du stock est inconnu : toutes les analyses qui donnent une zone ont été rejetées ou ont échoué à leurs propres contrôles.");
    public static Phrase NoResult => Say("Stock status is unknown: no analysis reached a result.", "L'état du stock est inconnu : aucune analyse n'a abouti.");
    public static Phrase NotQuantified => Say("Uncertainty was not quantified.", "L'incertitude n'a pas été quantifiée.");
    public static Phrase CatchOnlyLead => Say(
        "This status comes from a catch-only method: it is mostly the depletion that was assumed.",
        "Cet état provient d'une méthode fondée sur les prises seules : il reflète surtout le niveau d'appauvrissement supposé.");
    public static Phrase Disagreement(IEnumerable<Phrase> zones) => Say(
        $"The analyses differ on the last year's zone: {zones}.",
        $"Les analyses divergent sur la zone de la dernière année : {zones}.");
    public static Phrase LastYearsDiffer(int first, int last) => Say($"Their last years range from {first} to {last}.", $"Leurs dernières années vont de {first} à {last}.");
    public static Phrase LeadsByOrder(string id) => Say(
        $"{id:q} leads only because it comes first among the best founded: review the analyses, and choose one with a verdict.",
        $"L'analyse {id:q} n'est la principale que parce qu'elle vient en premier parmi les mieux fondées : examinez les analyses, et choisissez-en une au moyen de la clé verdict.");
    public static Phrase Outdated(int judged, int latest) => Say(
        $"This is the status of {judged}, though the catch or the index runs to {latest}.",
        $"Cet état est celui de {judged}, alors que les prises ou l'indice vont jusqu'en {latest}.");
    public static Phrase HasWarnings(int count) => Say($"It has {count} warning{(count > 1 ? "s" : "")}.", $"Elle compte {count} avertissement{(count > 1 ? "s" : "")}.");
    public static Phrase ZoneOf(Phrase zone, IEnumerable<string> analyses) => Say($"{zone} ({analyses})", $"{zone} ({analyses})");
    public static Phrase Count(int count, Phrase zone) => Say($"{zone}: {count}", $"{zone} : {count}");
    public static Phrase ManyStocks(int count, Phrase tally) => Say(
        $"Of {count} stocks, in the last year of each: {tally}.",
        $"Sur {count} stocks, à la dernière année de chacun : {tally}.");

    private static Phrase Of(double? probability) => probability switch
    {
        null => Phrase.Empty,
        > 0.99 => Say(" with a probability of >99%", " avec une probabilité de plus de 99 %"),
        { } known => Say($" with a probability of {known:probability}", $" avec une probabilité de {known:probability}"),
    };
}
