namespace Weir.Text;

/// <summary>The words of the optimised catch-only model.</summary>
internal static class OcomText
{
    public static Phrase Title => Say("Optimised catch-only model", "Modèle optimisé fondé sur les prises seules");
    public static Phrase Summary => Say(
        "MSY and biomass from the catches and natural mortality alone.",
        "Le RMD et la biomasse, d'après les seules prises et la mortalité naturelle.");
    public static Phrase BonyFish => Say(
        "The default r is that of bony fish; for sharks and skates, give r a median of 0.82 M.",
        "Le r par défaut est celui des poissons osseux; pour les requins et les raies, donnez à r une médiane de 0,82 M.");
    public static Phrase RateDefault => Say("lognormal, with median 1.732 M and log_sd 0.833", "lognormale, de médiane 1,732 M et de log_sd 0,833");
    public static Phrase FinalDefault => Say("lognormal about half of zbrt's B/B_MSY, from 0.01 to 1", "lognormale autour de la moitié du B/B_RMD de zbrt, de 0,01 à 1");
    public static Phrase NeedsMortality => Say(
        "ocom needs the stock's productivity. Add natural_mortality to [biology], or r to the analysis.",
        "ocom a besoin de la productivité du stock. Ajoutez natural_mortality dans [biology], ou r à l'analyse.");
    public static Phrase NoPrediction(int first, int last) => Say(
        $"the default final_depletion comes from zbrt, which predicts only the years {first} to {last}. Choose one of them as final_depletion_year, or give final_depletion.",
        $"la valeur par défaut de final_depletion vient de zbrt, qui ne prédit que les années {first} à {last}. Choisissez l'une d'elles comme final_depletion_year, ou donnez final_depletion.");
}
