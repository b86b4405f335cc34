namespace Weir.Text;

/// <summary>The words of depletion-corrected average catch.</summary>
internal static class DcacText
{
    public static Phrase Title => Say("Depletion-corrected average catch", "Prises moyennes corrigées de l'appauvrissement");
    public static Phrase Summary => Say(
        "A catch that was probably sustainable, with no model of the stock.",
        "Des prises probablement durables, sans modèle du stock.");
    public static Phrase Assumption => Say(
        "The stock's productivity did not change over the years of catch.",
        "La productivité du stock n'a pas changé pendant les années de prises.");
    public static Phrase Limit => Say("The result is not MSY, and gives no status.", "Le résultat n'est pas le RMD, et ne donne pas l'état du stock.");
    public static Phrase FMsyOverM => Say("F_MSY as a multiple of M", "F_RMD en multiple de M");
    public static Phrase BMsyOverB0 => Say("B_MSY as a share of B0", "B_RMD en part de B0");
    public static Phrase WindfallRatio => Say("windfall ratio", "rapport d'aubaine");
    public static Phrase Average => Say("average", "moyenne");
    public static Phrase Sustainable => Say("sustainable", "durables");
    public static Phrase FigureTitle => Say("Sustainable catch", "Prises durables");
    public static Phrase FigureCaption => Say(
        "The catch, with its average and the sustainable catch; and the draws of the sustainable catch.",
        "Les prises, avec leur moyenne et les prises durables; puis les tirages des prises durables.");
}
