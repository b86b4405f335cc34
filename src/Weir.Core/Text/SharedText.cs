namespace Weir.Text;

/// <summary>Labels that methods of different families share.</summary>
internal static class SharedText
{
    public static Phrase EquilibriumYield => Say("equilibrium yield", "rendement à l'équilibre");
    public static Phrase HistoryTitle => Say("Catch, biomass and fishing", "Prises, biomasse et pêche");
    public static Phrase Slope => Say("slope", "pente");
    public static Phrase PValue => Say("p-value", "valeur p");
    public static Phrase Trend => Say("trend", "tendance");
    public static Phrase Ratio => Say("ratio", "rapport");
    public static Phrase CatchCurvesTitle => Say("Catch curves", "Courbes des captures");
    public static Phrase Selectivity => Say("selectivity", "sélectivité");
    public static Phrase SigmaCatchHelp => Say("the log SD of the catch", "l'écart-type logarithmique des prises");
    public static Phrase Selection50Help => Say("the length at 50% selection", "la longueur à 50 % de sélection");
    public static Phrase Selection95Help => Say("the length at 95% selection", "la longueur à 95 % de sélection");
    public static Phrase YearClass => Say("year class", "classe d'âge");
    public static Phrase IndexFitsTitle => Say("Fit to the indices", "Ajustement aux indices");
    public static Phrase ResidualsTitle => Say("Residuals", "Résidus");
    public static Phrase OfMaturity => Say("that of maturity", "celle de la maturité");
}
