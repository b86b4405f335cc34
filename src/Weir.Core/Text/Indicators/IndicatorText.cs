using Weir.Methods.Indicators;

namespace Weir.Text;

/// <summary>The words of the traffic light for indicators.</summary>
internal static class IndicatorText
{
    public static Phrase Title => Say("Indicators", "Indicateurs");
    public static Phrase Summary => Say(
        "A light and an arrow for each year of any series, against its target and limit.",
        "Un feu et une flèche pour chaque année de toute série, face à sa cible et à sa limite.");
    public static Phrase Assumption => Say(
        "The reference years were a stable period, whose mean is a fair target and whose worst value is a fair limit.",
        "Les années de référence forment une période stable, dont la moyenne est une cible raisonnable et la pire valeur une limite raisonnable.");
    public static Phrase NoZone => Say(
        "The lights give no zone and no combined score. For a zone, give the main series to bmsy-proxy.",
        "Les feux ne donnent ni zone ni note globale. Pour obtenir une zone, confiez la série principale à bmsy-proxy.");
    public static Phrase IndicatorsHelp => Say("by series, how it is judged", "par série, la façon de la juger");
    public static Phrase FactorHelp => Say("its block in the table", "son bloc dans le tableau");
    public static Phrase DirectionHelp => Say("which way is better; none gives arrows without a light", "le sens favorable; none donne des flèches sans feu");
    public static Phrase DirectionDefault => Say(
        "lower-is-better for fishing-pressure or with an optimum, else higher-is-better",
        "lower-is-better pour fishing-pressure ou avec un optimum, sinon higher-is-better");
    public static Phrase OptimumHelp => Say(
        "the best value: the distance from it is then what is judged",
        "la meilleure valeur : c'est alors l'écart à celle-ci qui est jugé");
    public static Phrase TargetHelp => Say("the light is green at this value or better", "le feu est vert à cette valeur ou mieux");
    public static Phrase LimitHelp => Say("the light is red at this value or worse", "le feu est rouge à cette valeur ou pire");
    public static Phrase LimitDefault => Say("the worst value of the reference years", "la pire valeur des années de référence");
    public static Phrase StableHelp => Say(
        "the largest change that counts as stable, in the series' unit",
        "la plus grande variation jugée stable, dans l'unité de la série");
    public static Phrase StableDefault => Say("5% of the previous value", "5 % de la valeur précédente");
    public static Phrase ReferenceMean => Say("mean of the reference years", "moyenne des années de référence");
    public static Phrase Target => Say("target", "cible");
    public static Phrase Limit => Say("limit", "limite");
    public static Phrase Anomaly => Say("standardised anomaly", "anomalie normalisée");
    public static Phrase Light => Say("light", "feu");
    public static Phrase FactorHeading => Say("factor", "facteur");
    public static Phrase Distance => Say("distance from the optimum", "écart à l'optimum");
    public static Phrase DistanceFrom(string series, double optimum) => Say($"{series}, distance from {optimum:exact}", $"{series}, écart à {optimum:exact}");
    public static Phrase NoSeries => Say(
        "series leaves no indicator with a value in these years. Name at least one, or remove series.",
        "series ne laisse aucun indicateur ayant une valeur pendant ces années. Nommez-en au moins un, ou retirez series.");
    public static Phrase Unnamed => Say(
        "this value has no series. Name the indicator that it belongs to.",
        "cette valeur n'a pas de série. Nommez l'indicateur auquel elle appartient.");
    public static Phrase NotPicked(IEnumerable<string> names) => Say(
        $"The settings of {names} were not used, since series or years leaves them out.",
        $"Les réglages de {names} n'ont pas servi, car series ou years exclut ces séries.");
    public static Phrase NoLight(IEnumerable<string> names) => Say(
        $"No light can be given to {names}. Give reference_years, or both a target and a limit as numbers.",
        $"Aucun feu ne peut être attribué à {names}. Donnez reference_years, ou à la fois target et limit sous forme de nombres.");
    public static Phrase OnlyReferenceMean(string name) => Say(
        $"an indicator's target or limit can be a multiple of \"reference_mean\" only, not of {name:q}.",
        $"la cible ou la limite d'un indicateur ne peut être qu'un multiple de \"reference_mean\", et non de {name:q}.");
    public static Phrase LimitBetterThanTarget(string series, double limit, double target, string direction) => Say(
        $"the limit of {series:q} ({limit}) is better than its target ({target}), its direction being {direction}. Give both limit and target, or change direction.",
        $"la limite de {series:q} ({limit}) est meilleure que sa cible ({target}), sa direction étant {direction}. Donnez à la fois limit et target, ou changez direction.");
    public static Phrase LatestTitle => Say("Each indicator's last year", "Dernière année de chaque indicateur");
    public static Phrase LightsTitle => Say("Lights by year", "Feux par année");
    public static Phrase LightsCaption(int first, int last) => Say(
        $"Each indicator from {first} to {last}: ✓ at its target or better, ● between its target and its limit, ✗ at its limit or worse. A series with no light shows only which way it moved.",
        $"Chaque indicateur de {first} à {last} : ✓ à sa cible ou mieux, ● entre sa cible et sa limite, ✗ à sa limite ou pire. Une série sans feu ne montre que le sens de sa variation.");
    public static Phrase PathsTitle => Say("Indicators against their targets and limits", "Les indicateurs face à leur cible et à leur limite");
    public static Phrase PathsCaption => Say(
        "Each series in its own unit, with its target, its limit and its reference period where it has them.",
        "Chaque série dans son unité, avec sa cible, sa limite et sa période de référence s'il y a lieu.");

    public static Phrase Name(Factor? factor) => factor switch
    {
        Factor.Abundance => Say("abundance", "abondance"),
        Factor.Productivity => Say("productivity", "productivité"),
        Factor.FishingPressure => Say("fishing pressure", "pression de pêche"),
        Factor.Environment => Say("environment", "environnement"),
        _ => Say("other", "autres"),
    };
}
