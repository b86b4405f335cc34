namespace Weir.Text;

/// <summary>The words of CMSY and its Bayesian model.</summary>
internal static class CmsyText
{
    public static Phrase Title => Say("CMSY, with BSM when there is an index", "CMSY, avec BSM s'il y a un indice");
    public static Phrase Summary => Say(
        "MSY and biomass from the catches, resilience and three windows of depletion; with an index, from a Bayesian Schaefer model.",
        "Le RMD et la biomasse, d'après les prises, la résilience et trois fenêtres d'appauvrissement; avec un indice, d'après un modèle bayésien de Schaefer.");
    public static Phrase Dynamics => Say(
        "The stock grows as Schaefer's model says, but more slowly below a quarter of B0.",
        "Le stock croît selon le modèle de Schaefer, mais plus lentement sous le quart de B0.");
    public static Phrase ProportionalIndex => Say(
        "An index, if there is one, is proportional to the biomass.",
        "L'indice, s'il y en a un, est proportionnel à la biomasse.");
    public static Phrase QuotaReadsAsCollapse => Say(
        "The default windows take a low recent catch for a low stock, so a cut in quota reads as a collapse.",
        "Les fenêtres par défaut voient dans de faibles prises récentes un stock bas; une baisse de quota passe donc pour un effondrement.");
    public static Phrase RateHelp => Say("the range of r", "l'intervalle de r");
    public static Phrase CapacityHelp => Say(
        "the range of unfished biomass",
        "l'intervalle de la biomasse non exploitée");
    public static Phrase CapacityDefault => Say(
        "from the highest smoothed catch, the range of r and the final window",
        "d'après les prises lissées les plus élevées, l'intervalle de r et la fenêtre finale");
    public static Phrase InitialHelp => Say("the window of B/B0 in the first year", "la fenêtre de B/B0 la première année");
    public static Phrase InitialDefault => Say(
        "0.5 to 0.9 if the first year is before 1960, else 0.2 to 0.6",
        "de 0,5 à 0,9 si la première année précède 1960, sinon de 0,2 à 0,6");
    public static Phrase IntermediateHelp => Say("the window of B/B0 in intermediate_year", "la fenêtre de B/B0 l'année intermediate_year");
    public static Phrase IntermediateYearHelp => Say(
        "the year of intermediate_depletion; not the first or the last",
        "l'année de intermediate_depletion; ni la première ni la dernière");
    public static Phrase IntermediateDefault => Say("from the lowest and highest smoothed catches", "d'après les prises lissées les plus faibles et les plus élevées");
    public static Phrase FinalHelp => Say("the window of B/B0 in the last year", "la fenêtre de B/B0 la dernière année");
    public static Phrase FinalDefault => Say("from the last catch as a share of the highest", "d'après les dernières prises, en proportion des plus élevées");
    public static Phrase ProcessHelp => Say("the log SD of the search's error in growth", "l'écart-type logarithmique de l'erreur sur la croissance, dans la recherche");
    public static Phrase CatchErrorHelp => Say("the log SD of the search's error in catch", "l'écart-type logarithmique de l'erreur sur les prises, dans la recherche");
    public static Phrase CatchabilityHelp => Say(
        "the index over the biomass; 1 says that the index is absolute biomass",
        "l'indice divisé par la biomasse; 1 signifie que l'indice est la biomasse absolue");
    public static Phrase CatchabilityDefault => Say(
        "lognormal, from the recent index and catches and the range of r",
        "lognormale, d'après l'indice et les prises récents et l'intervalle de r");
    public static Phrase DepletionPrior => Say("window of depletion (B/B0)", "fenêtre d'appauvrissement (B/B0)");
    public static Phrase CapacityPrior => Say("prior range of B0", "intervalle a priori de B0");
    public static Phrase CatchOnly => Say("catches alone", "prises seules");
    public static Phrase WithIndex => Say("with the index", "avec l'indice");
    public static Phrase NeedsRange(string key) => Say(
        $"cmsy uses only the ends of {key}. Write it as {{ prior = \"uniform\", min = A, max = B }}, or \"loguniform\", with min above 0.",
        $"cmsy n'utilise que les bornes de {key}. Écrivez {{ prior = \"uniform\", min = A, max = B }}, ou \"loguniform\", avec min supérieur à 0.");
    public static Phrase BothOrNeither => Say(
        "give both intermediate_depletion and intermediate_year, or neither.",
        "donnez à la fois intermediate_depletion et intermediate_year, ou aucun des deux.");
    public static Phrase OneSeries(IEnumerable<string> names, string first) => Say(
        $"cmsy fits one index, and there are several: {names}. Choose one with series = [\"{first}\"], or none with series = [].",
        $"cmsy s'ajuste à un seul indice, et il y en a plusieurs : {names}. Choisissez-en un avec series = [\"{first}\"], ou aucun avec series = [].");
    public static Phrase NoRecentIndex(int first, int last) => Say(
        $"the default prior of q needs an index and a catch in {first}–{last}. Give q, end years earlier, or leave the index out with series = [].",
        $"la loi a priori par défaut de q exige un indice et des prises en {first}–{last}. Donnez q, terminez years plus tôt, ou omettez l'indice avec series = [].");
    public static Phrase NoSelfTest => Say(
        "without an index, cmsy has no likelihood to simulate from. Remove self_test, or add an index.",
        "sans indice, cmsy n'a pas de vraisemblance d'après laquelle simuler. Retirez self_test, ou ajoutez un indice.");
    public static Phrase PeelTooShort(int least) => Say($"Fewer than {least} years of the index are left.", $"Il reste moins de {least} années d'indice.");
    public static Phrase IndexTooShort(int least) => Say(
        $"The index has fewer than {least} years, so it was not used: the results come from the catches alone.",
        $"L'indice compte moins de {least} années et n'a donc pas servi : les résultats viennent des prises seules.");
    public static Phrase ErrorsNotUsed => Say(
        "The index's log_se is not used: the model estimates one error for all its years.",
        "La colonne log_se de l'indice ne sert pas : le modèle estime une seule erreur pour toutes ses années.");
    public static Phrase CatchabilityIsNarrow => Say(
        "The default prior of q is narrow, and all but fixes the recent harvest rate. Give q to loosen it.",
        "La loi a priori par défaut de q est étroite, et fixe presque le taux d'exploitation récent. Donnez q pour l'assouplir.");
    public static Phrase ErrorsDoubled => Say(
        "So few paths were viable that the search doubled its errors in growth and catch: the ranges and windows hardly agree with the catches. Check them.",
        "Si peu de trajectoires étaient viables que la recherche a doublé ses erreurs sur la croissance et les prises : les intervalles et les fenêtres s'accordent mal avec les prises. Vérifiez-les.");
    public static Phrase RateIsPrior => Say(
        "The viable r span their whole prior, so the search's r and F_MSY are simply three quarters of the way up it, in logs: the catches played no part in them.",
        "Les r viables couvrent toute leur loi a priori; le r et le F_RMD de la recherche se situent donc simplement aux trois quarts de celle-ci, en logarithmes : les prises n'y sont pour rien.");
    public static Phrase OfSearch(Phrase text) => Say($"About the search on catches alone. {text}", $"À propos de la recherche sur les prises seules. {text}");
    public static Phrase SearchFailed => Say(
        "The search on catches alone gave no result to compare with the fit to the index.",
        "La recherche sur les prises seules n'a donné aucun résultat à comparer à l'ajustement à l'indice.");
    public static Phrase Disagree(IEnumerable<string> names) => Say(
        $"For {names}, the interval of the fit to the index misses that of the search on catches alone. Check the index, the windows and the range of r.",
        $"Pour {names}, l'intervalle de l'ajustement à l'indice ne recoupe pas celui de la recherche sur les prises seules. Vérifiez l'indice, les fenêtres et l'intervalle de r.");
    public static Phrase DepletionTitle => Say("Depletion and its windows", "Le niveau d'appauvrissement et ses fenêtres");
    public static Phrase DepletionCaption(bool withIndex) => Say(
        "B/B0 with its 95% band. The three blue bars are the windows that it was assumed to pass through.",
        "B/B0 et sa bande à 95 %. Les trois barres bleues sont les fenêtres par lesquelles on a supposé qu'il passait.").Then(withIndex
        ? Say("The black line is the fit to the index.", "La ligne noire est l'ajustement à l'indice.")
        : null);
    public static Phrase PairsTitle => Say("Viable pairs of r and B0", "Couples viables de r et de B0");
    public static Phrase PairsCaption => Say(
        "A sample of the pairs tried, on log axes. A cross is an estimate with its intervals; the search takes its own from the high-r end of the kept pairs.",
        "Un échantillon des couples essayés, sur des axes logarithmiques. Une croix est une estimation avec ses intervalles; la recherche tire la sienne des couples retenus dont le r est élevé.");
    public static Phrase FitTitle => Say("Fit to the index", "Ajustement à l'indice");
    public static Phrase FitCaption => Say(
        "The index (blue dots), with the model's median and 95% band; and the residuals, in logs.",
        "L'indice (points bleus), avec la médiane du modèle et sa bande à 95 %; puis les résidus, en logarithmes.");
}
