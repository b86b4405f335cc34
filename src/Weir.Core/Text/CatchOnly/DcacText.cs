namespace Weir.Text;

/// <summary>The words of depletion-corrected average catch.</summary>
internal static class DcacText
{
    public static Phrase Title => Say("Depletion-corrected average catch", "Prises moyennes corrigées de l'appauvrissement");
    public static Phrase Summary => Say("A catch that was probably sustainable, with no model of the stock.", "Des prises probablement durables, sans modèle du stock.");
    public static Phrase Limit => Say(
        "The result is not MSY, and gives no status: it rests on the depletion that was assumed.",
        "Le résultat n'est pas le RMD, et ne donne pas l'état du stock : il repose sur le niveau d'appauvrissement supposé.");
    public static Phrase Landings => Say(
        "Where landings stand for the catch, the result is in landings too, and holds only while discards stay in proportion.",
        "Si les débarquements tiennent lieu de prises, le résultat est lui aussi en débarquements, et ne vaut que si les rejets leur restent proportionnels.");
    public static Phrase HighMortality(double mortality) => Say(
        $"Natural mortality is {mortality}: above 0.2 the correction fades, and the result is little more than the average catch.",
        $"La mortalité naturelle est de {mortality} : au-delà de 0,2, la correction s'estompe, et le résultat n'est guère plus que les prises moyennes.");
    public static Phrase Depleted(double depletion) => Say(
        $"The stock is assumed to be at {depletion:%} of B0. The result is a catch that it could bear before it was run down: it is not MSY, and a stock this depleted cannot bear it.",
        $"Le stock est supposé être à {depletion:%} de B0. Le résultat correspond aux prises qu'il supportait avant son déclin : ce n'est pas le RMD, et un stock aussi appauvri ne peut pas les supporter.");
    public static Phrase WindfallRatio => Say("windfall ratio", "rapport d'aubaine");
    public static Phrase Average => Say("average", "moyenne");
    public static Phrase Sustainable => Say("sustainable", "durables");
    public static Phrase FigureTitle => Say("Sustainable catch", "Prises durables");
    public static Phrase FigureCaption => Say(
        "The catch, with its average and the sustainable catch.",
        "Les prises, avec leur moyenne et les prises durables.");
    public static Phrase DrawsCaption => Say("Then the draws of the sustainable catch.", "Puis les tirages des prises durables.");
}
