using Weir.Methods.Indicators;

namespace Weir.Text;

/// <summary>The words of the catch ratio.</summary>
internal static class CatchRatioText
{
    public static Phrase Title => Say("Catch ratio", "Ratio des prises");
    public static Phrase Summary => Say(
        "The stage of a fishery, from each year's catch as a share of the highest.",
        "Le stade d'une pêche, d'après les prises de chaque année en proportion des plus élevées.");
    public static Phrase Assumption => Say(
        "The catch rises as a fishery develops, and falls only when the stock does.",
        "Les prises augmentent à mesure que la pêche se développe, et ne baissent qu'avec le stock.");
    public static Phrase NotAStatus => Say(
        "A stage describes the catches: it is not a stock status, and gives no zone.",
        "Un stade décrit les prises : ce n'est pas un état du stock, et il ne donne aucune zone.");
    public static Phrase Relabelled => Say(
        "A crash before the peak reads as an undeveloped fishery, and a new peak relabels the past.",
        "Une chute avant le sommet passe pour une pêche sous-développée, et un nouveau sommet requalifie le passé.");
    public static Phrase OtherCauses => Say(
        "A quota, a closure or a market lowers catches as well as depletion does.",
        "Un quota, une fermeture ou le marché font baisser les prises tout autant que l'appauvrissement du stock.");
    public static Phrase SmoothHelp => Say("whether to smooth the catch first, by running medians", "s'il faut d'abord lisser les prises, par médianes mobiles");
    public static Phrase SmoothedAway => Say(
        "the catches are so scattered among zeros that smoothing leaves none. Set smooth = false.",
        "les prises sont si dispersées parmi des zéros que le lissage n'en laisse aucune. Indiquez smooth = false.");
    public static Phrase Ratio => Say("catch as a share of the highest", "prises en proportion des plus élevées");
    public static Phrase Smoothed => Say("smoothed catch", "prises lissées");
    public static Phrase PeakYear => Say("year of the peak", "année du sommet");
    public static Phrase Stage => Say("stage", "stade");
    public static Phrase Latest(int peak, int year, Phrase stage) => Say(
        $"The catch peaked in {peak}. The stage in {year}: {stage}.",
        $"Les prises ont culminé en {peak}. Stade en {year} : {stage}.");
    public static Phrase FigureTitle => Say("Stages of the fishery", "Stades de la pêche");
    public static Phrase FigureCaption => Say(
        "Each year's catch, smoothed if so set, as a share of the highest. The stage follows from the lines at 0.1 and 0.5, and from whether the year is before the peak.",
        "Les prises de chaque année, lissées s'il y a lieu, en proportion des plus élevées. Le stade dépend des seuils de 0,1 et de 0,5, et de la position de l'année par rapport au sommet.");

    public static Phrase Name(FisheryStage stage) => stage switch
    {
        FisheryStage.Undeveloped => Say("undeveloped", "sous-développé"),
        FisheryStage.Developing => Say("developing", "en développement"),
        FisheryStage.FullyExploited => Say("fully exploited", "pleinement exploité"),
        FisheryStage.Overexploited => Say("overexploited", "surexploité"),
        _ => Say("collapsed", "décimé"),
    };
}
