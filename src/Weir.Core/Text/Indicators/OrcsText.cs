namespace Weir.Text;

/// <summary>The words of the scalar approach.</summary>
internal static class OrcsText
{
    public static Phrase Title => Say("Scalar approach (ORCS)", "Approche par scalaire (ORCS)");
    public static Phrase Summary => Say(
        "A catch that can be sustained in the short term: a share of the average catch, set by what is believed of the stock's depletion.",
        "Des prises durables à court terme : une part des prises moyennes, fixée selon ce que l'on croit de l'appauvrissement du stock.");
    public static Phrase Assumption => Say(
        "The catches are reliable, and the stock was stable under those of the reference years.",
        "Les prises sont fiables, et le stock était stable sous celles des années de référence.");
    public static Phrase Limit => Say(
        "The result is a short-term catch limit: it is not MSY, and gives no status.",
        "Le résultat est une limite de prises à court terme : ce n'est pas le RMD, et il ne donne pas l'état du stock.");
    public static Phrase Scalar => Say("scalar", "scalaire");
    public static Phrase ScalarHelp => Say(
        "the multiple of the average catch; it wins over final_depletion",
        "le multiple des prises moyennes; il l'emporte sur final_depletion");
    public static Phrase ScalarDefault => Say(
        "0.75 if final_depletion is at least 0.5, 0.5 if at least 0.25, else 0.25",
        "0,75 si final_depletion vaut au moins 0,5; 0,5 s'il vaut au moins 0,25; sinon 0,25");
    public static Phrase NeedsScalar => Say(
        "orcs needs scalar or final_depletion. Add one, such as scalar = 0.75, to the analysis.",
        "orcs a besoin de scalar ou de final_depletion. Ajoutez l'un des deux à l'analyse, par exemple scalar = 0.75.");
    public static Phrase RoseInPeriod(double percent) => Say(
        $"The catch rose significantly within the reference period, by {percent:F1}% a year: the fishery was developing, and its average says little of what is sustainable. Choose reference_years of steady catches.",
        $"Les prises ont augmenté de façon significative pendant la période de référence, de {percent:F1} % par an : la pêche était en développement, et sa moyenne dit peu de ce qui est durable. Choisissez des reference_years aux prises stables.");
    public static Phrase AboveAverage(double scalar) => Say(
        $"scalar is {scalar}: it allows more than the average catch, which the catches alone cannot show to be safe.",
        $"scalar vaut {scalar} : il permet plus que les prises moyennes, ce dont les prises seules ne peuvent montrer l'innocuité.");
    public static Phrase ZeroAverage => Say(
        "The average catch of the reference period is zero, and so is the result. Choose reference_years when the stock was fished.",
        "Les prises moyennes de la période de référence sont nulles, et le résultat aussi. Choisissez des reference_years où le stock était pêché.");
    public static Phrase FigureCaption => Say(
        "The catch, with the reference period shaded, and the sustainable catch.",
        "Les prises, avec la période de référence ombrée, et les prises durables.");
}
