namespace Weir.Text;

/// <summary>The titles of the families of methods.</summary>
internal static class FamilyText
{
    public static Phrase Indicators => Say("Trends, proxies and indicators", "Tendances, approximations et indicateurs");
    public static Phrase CatchOnly => Say("Catch-only methods", "Méthodes fondées sur les prises seules");
    public static Phrase SurplusProduction => Say("Surplus production", "Production excédentaire");
    public static Phrase LengthBased => Say("Length-based methods", "Méthodes fondées sur les longueurs");
    public static Phrase StockReduction => Say("Age-structured stock reduction", "Réduction de stock structurée par âge");
    public static Phrase AgeStructured => Say("Age-structured assessment", "Évaluation structurée par âge");
    public static Phrase Supporting => Say("Supporting analyses", "Analyses de soutien");
    public static Phrase RiverHerring => Say("River herring", "Gaspareau");
    public static Phrase Salmon => Say("Atlantic salmon", "Saumon atlantique");
    public static Phrase Predation => Say("Predation", "Prédation");
}
