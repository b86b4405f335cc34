namespace Weir.Text;

/// <summary>The words of Catch-MSY.</summary>
internal static class CatchMsyText
{
    public static Phrase Title => Say("Catch-MSY", "Catch-MSY");
    public static Phrase Summary => Say(
        "MSY and biomass from the pairs of r and B0 that could have yielded the catches and ended within a range of depletion.",
        "Le RMD et la biomasse, d'après les couples de r et de B0 qui auraient pu fournir les prises et finir dans un intervalle d'appauvrissement.");
    public static Phrase CapacityDefault => Say("log-uniform, from 1 to 100 times the highest catch", "log-uniforme, de 1 à 100 fois les prises les plus élevées");
    public static Phrase InitialDefault => Say(
        "0.5 to 0.9 if the first catch is under half the highest, else 0.3 to 0.6",
        "de 0,5 à 0,9 si les premières prises sont sous la moitié des plus élevées, sinon de 0,3 à 0,6");
    public static Phrase FinalHelp => Say(
        "the window of B/B0 that a draw must end in",
        "la fenêtre de B/B0 où un tirage doit finir");
    public static Phrase FinalDefault => Say(
        "0.3 to 0.7 if the last catch is over half the highest, else 0.01 to 0.4",
        "de 0,3 à 0,7 si les dernières prises dépassent la moitié des plus élevées, sinon de 0,01 à 0,4");
    public static Phrase ProcessHelp => Say("the SD of the yearly error in log biomass", "l'écart-type de l'erreur annuelle sur le logarithme de la biomasse");
    public static Phrase NeedsWindow => Say(
        "for catch-msy, final_depletion is a window that a draw must end in. Write it as { prior = \"uniform\", min = 0.2, max = 0.6 }.",
        "pour catch-msy, final_depletion est une fenêtre où un tirage doit finir. Écrivez-la ainsi : { prior = \"uniform\", min = 0.2, max = 0.6 }.");
    public static Phrase CapacityAtBound(double bound) => Say(
        $"The interval of B0 comes within 2% of a bound of its prior ({bound}), so the bounds set the answer. Widen b0, unless that bound is known.",
        $"L'intervalle de B0 arrive à moins de 2 % d'une borne de sa loi a priori ({bound}); ce sont donc les bornes qui fixent le résultat. Élargissez b0, à moins que cette borne ne soit connue.");
}
