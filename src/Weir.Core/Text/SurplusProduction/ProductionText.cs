namespace Weir.Text;

/// <summary>The words that the surplus production models share.</summary>
internal static class ProductionText
{
    public static Phrase Shape => Say("shape of the production curve (n)", "forme de la courbe de production (n)");
    public static Phrase PeakShare => Say("B_MSY/B0", "B_RMD/B0");
    public static Phrase InitialDepletion => Say("initial depletion", "niveau d'appauvrissement initial");
    public static Phrase ShapeHelp => Say(
        "the exponent n of the production curve: 2 is Schaefer's, and 1 Fox's",
        "l'exposant n de la courbe de production : 2 pour Schaefer, 1 pour Fox");
    public static Phrase PeakShareHelp => Say("sets the shape through B_MSY/B0", "fixe la forme au moyen de B_RMD/B0");
    public static Phrase CatchabilityHelp => Say(
        "each series' catchability: its index over the biomass",
        "la capturabilité de chaque série : son indice divisé par la biomasse");
    public static Phrase IndexPerCatch => Say("index per [catch]", "indice par [catch]");
    public static Phrase Label(string series) => series.Length > 0 ? Phrase.Verbatim(series) : QuantityText.Index;
    public static Phrase ClosedStock => Say(
        "The stock is closed, and its productivity and the fishery's selectivity are constant.",
        "Le stock est fermé, et sa productivité comme la sélectivité de la pêche sont constantes.");
    public static Phrase ProportionalIndex => Say(
        "Each index is proportional to the fished biomass, with a constant catchability.",
        "Chaque indice est proportionnel à la biomasse exploitable, avec une capturabilité constante.");
    public static Phrase NoIndex(string method) => Say(
        $"{method} needs an abundance index with positive values in its years. Add index = \"FILE\" to [data], or widen series and years.",
        $"{method} a besoin d'un indice d'abondance ayant des valeurs positives dans ses années. Ajoutez index = \"FICHIER\" dans [data], ou élargissez series et years.");
    public static Phrase ReservedName(string name) => Say(
        $"an index series is named {name:q}, which this method's results use for something else. Rename the series.",
        $"une série d'indices s'appelle {name:q}, nom que les résultats de cette méthode emploient pour autre chose. Renommez la série.");
    public static Phrase ZerosDropped(string series, IEnumerable<int> years) => Say(
        $"The zeros of {series:q} in {years} were left out, having no logarithm. If the stock was truly scarce then, the fit is too hopeful.",
        $"Les zéros de {series:q} en {years} ont été omis, faute de logarithme. Si le stock était alors vraiment rare, l'ajustement est trop optimiste.");
    public static Phrase OutsideCatch(string series, IEnumerable<int> years) => Say(
        $"The values of {series:q} in {years} were left out, being outside the years of catch.",
        $"Les valeurs de {series:q} en {years} ont été omises, car elles sont hors des années de prises.");
    public static Phrase TrajectoriesTitle => Say("Biomass and fishing", "Biomasse et pêche");
    public static Phrase TrajectoriesCaption => Say(
        "Biomass and the rate of fishing with their 95% bands: relative to their values at MSY, which is the surer form, and then absolute.",
        "La biomasse et le taux d'exploitation, avec leurs bandes à 95 % : rapportés à leurs valeurs au RMD, forme la plus sûre, puis en valeurs absolues.");
    public static Phrase CurveTitle => Say("Production curve", "Courbe de production");
    public static Phrase CurveCaption => Say(
        "The surplus production of each biomass (blue), and each year's catch against its biomass (black). A catch above the curve lowers the stock.",
        "La production excédentaire de chaque biomasse (en bleu), et les prises de chaque année selon sa biomasse (en noir). Des prises au-dessus de la courbe font baisser le stock.");
    public static Phrase ProductionOrCatch => Say("production or catch", "production ou prises");
}
