namespace Weir.Text;

/// <summary>The words of JABBA.</summary>
internal static class JabbaText
{
    public static Phrase Title => Say("Bayesian surplus production (JABBA)", "Production excédentaire bayésienne (JABBA)");
    public static Phrase Summary => Say(
        "MSY, its reference points and the status, from catches, indices and priors.",
        "Le RMD, ses points de référence et l'état du stock, d'après les prises, des indices et des lois a priori.");
    public static Phrase PriorLimit => Say(
        "Unless the index shows both a fall and a recovery, the stock's size and MSY follow the priors on b0 and r.",
        "À moins que l'indice ne montre à la fois un déclin et un rétablissement, la taille du stock et le RMD suivent les lois a priori de b0 et de r.");
    public static Phrase ShapeLimit => Say(
        "The same prior on r means twice the F_MSY under Fox's shape as under Schaefer's. The rate here is a harvest fraction.",
        "Une même loi a priori de r donne un F_RMD deux fois plus élevé avec la forme de Fox qu'avec celle de Schaefer. Il s'agit ici d'un taux d'exploitation, soit la fraction du stock prélevée.");
    public static Phrase RateDefault => Say(
        "from resilience, else lognormal with median 0.2 and log SD 0.5",
        "d'après resilience, sinon lognormale de médiane 0,2 et d'écart-type logarithmique 0,5");
    public static Phrase CapacityDefault => Say(
        "lognormal, with a median of 8 times the largest catch and log SD 0.8326",
        "lognormale, de médiane égale à 8 fois les prises maximales et d'écart-type logarithmique 0,8326");
    public static Phrase Flat => Say("flat above 0", "uniforme au-dessus de 0");
    public static Phrase FixedErrorDefault => Say("0.1 for a series with no log_se, else 0", "0,1 pour une série sans log_se, sinon 0");
    public static Phrase FirstCatchYear => Say("the first year of catch", "la première année de prises");
    public static Phrase ProcessHelp => Say(
        "the SD of the yearly process error; an inverse-gamma prior, with its min and max, is on its square",
        "l'écart-type de l'erreur de processus annuelle; une loi inverse-gamma, min et max compris, porte sur son carré");
    public static Phrase ObservationHelp => Say(
        "the SD of each series' extra error, or 0 for none; an inverse-gamma prior, with its min and max, is on its square",
        "l'écart-type de l'erreur supplémentaire de chaque série, ou 0; une loi inverse-gamma, min et max compris, porte sur son carré");
    public static Phrase FixedErrorHelp => Say("an error added to every observation", "une erreur ajoutée à chaque observation");
    public static Phrase CatchErrorHelp => Say(
        "the log SD of the true catch about the reported one; 0 takes it as exact",
        "l'écart-type logarithmique des prises réelles autour des prises déclarées; 0 les tient pour exactes");
    public static Phrase ProcessStartHelp => Say("the first year with full process error", "la première année où l'erreur de processus est entière");
    public static Phrase BoundsHelp => Say("soft bounds on B/B0", "des bornes souples de B/B0");
    public static Phrase ProcessDeviation => Say("process deviation", "écart de processus");
    public static Phrase ProcessVariance => Say("process variance", "variance de processus");
    public static Phrase ExtraVariance => Say("extra variance", "variance supplémentaire");
    public static Phrase RunsTest => Say("runs test (p)", "test des séquences (p)");
    public static Phrase Rmse => Say("root mean squared residual", "résidu quadratique moyen");
    public static Phrase AllSeries => Say("all series", "toutes les séries");
    public static Phrase BoundsOutOfOrder => Say(
        "the first of depletion_bounds must be below the second.",
        "la première valeur de depletion_bounds doit être inférieure à la seconde.");
    public static Phrase ProcessStartsLate(int last) => Say(
        $"process_error_start is after the last year of catch, {last}. Give an earlier year.",
        $"process_error_start suit la dernière année de prises, {last}. Donnez une année antérieure.");
    public static Phrase CapacityBelowCatch(double most, double caught) => Say(
        $"b0 allows a stock of up to about {most}, which cannot yield the largest catch, {caught}. Give b0 in the unit of the catch.",
        $"b0 permet un stock d'environ {most} au plus, qui ne peut fournir les prises les plus élevées, {caught}. Donnez b0 dans l'unité des prises.");
    public static Phrase NoVariance(string series) => Say(
        $"a value of {series:q} would have no error at all. Give fixed_log_se, or let sigma_obs be estimated.",
        $"une valeur de {series:q} n'aurait aucune erreur. Donnez fixed_log_se, ou laissez sigma_obs être estimé.");
    public static Phrase BlankErrors(string series, IEnumerable<int> years, double used) => Say(
        $"{series:q} has no log_se in {years}; {used} was used.",
        $"{series:q} n'a pas de log_se en {years}; la valeur {used} a été utilisée.");
    public static Phrase Averaged(string series) => Say(
        $"{series:q} has several values in some years, which were averaged: this model steps by whole years.",
        $"{series:q} a plusieurs valeurs certaines années; leur moyenne a été prise, car ce modèle avance par années entières.");
    public static Phrase DefaultPriors(IEnumerable<string> names) => Say(
        $"The default prior was used for {names}. It bears on the result: give one from what is known of the stock.",
        $"La loi a priori par défaut a servi pour {names}. Elle influe sur le résultat : donnez-en une fondée sur ce que l'on sait du stock.");
    public static Phrase FlatCatchability(int count) => Say(
        $"With {count} series, the flat prior on q shrinks the stock, since each series favours a smaller b0. Compare with q = {{ prior = \"loguniform\", min = 1e-12, max = 100 }}.",
        $"Avec {count} séries, la loi uniforme de q réduit le stock, car chaque série favorise un b0 plus petit. Comparez avec q = {{ prior = \"loguniform\", min = 1e-12, max = 100 }}.");
    public static Phrase FailedRuns(IEnumerable<string> series) => Say(
        $"The residuals of {series} run in long stretches of one sign (p < 0.05): the model does not follow them. Try without that series, or split it where its method changed.",
        $"Les résidus de {series} forment de longues séquences de même signe (p < 0,05) : le modèle ne les suit pas. Essayez sans cette série, ou scindez-la là où sa méthode a changé.");
    public static Phrase PriorIsTheAnswer(string name) => Say(
        $"The data hardly narrowed the prior on {name}: the prior is the answer. Run other priors to see what rests on it.",
        $"Les données n'ont guère resserré la loi a priori de {name} : c'est elle qui donne la réponse. Essayez d'autres lois pour voir ce qui en dépend.");
    public static Phrase BeyondSoftBounds(double share) => Say(
        $"{share:%} of the draws lie beyond a soft bound (depletion_bounds; 0.2 for sigma_process; 1 for sigma_obs), which so acts as a prior. Widen the bounds, or give that SD's prior a max.",
        $"{share:%} des tirages dépassent une borne souple (depletion_bounds; 0,2 pour sigma_process; 1 pour sigma_obs), qui agit donc comme une loi a priori. Élargissez les bornes, ou donnez un max à la loi de cet écart-type.");
    public static Phrase LastCatchTooLarge(double share, int year) => Say(
        $"In {share:%} of the draws the catch of {year} is more than the whole stock and its growth, so the stock is too small to be believed. Check that catch, or give b0 a prior with a min.",
        $"Dans {share:%} des tirages, les prises de {year} dépassent tout le stock et sa croissance; le stock est donc trop petit pour être crédible. Vérifiez ces prises, ou donnez à b0 une loi a priori avec un min.");
    public static Phrase Collapses(double share) => Say(
        $"In the projection, {share:probability} of the draws cannot yield the catch, and fall to the floor of 0.1% of B0.",
        $"Dans la projection, {share:probability} des tirages ne peuvent pas fournir les prises, et tombent au plancher de 0,1 % de B0.");
    public static Phrase FitsCaption => Say(
        "Each index (dots), with the fitted index and its 95% band (dark), and the band that should hold 95% of the observations (pale).",
        "Chaque indice (points), avec l'indice ajusté et sa bande à 95 % (foncée), et la bande qui devrait contenir 95 % des observations (pâle).");
    public static Phrase ResidualsCaption => Say(
        "The log of each observation over its fit. A runs test with p under 0.05 means stretches of one sign too long for chance.",
        "Le logarithme du rapport de chaque observation à sa valeur ajustée. Un test des séquences dont p est inférieur à 0,05 révèle des suites de même signe trop longues pour le hasard.");
    public static Phrase WithRunsTest(Phrase series, double p) => Say($"{series}: runs test, p = {p:F3}", $"{series} : test des séquences, p = {p:F3}");
    public static Phrase ProcessCaption => Say(
        "The log of each year's biomass over what the year before led one to expect, with its 95% band. A lasting shift suggests that productivity changed.",
        "Le logarithme du rapport entre la biomasse de chaque année et celle que laissait prévoir l'année précédente, avec sa bande à 95 %. Un décalage durable évoque un changement de productivité.");
    public static Phrase HindcastTitle => Say("Hindcast", "Prévision rétrospective");
    public static Phrase HindcastCaption => Say(
        "The index (black), and its forecast (blue) by a fit that had not seen that year. A MASE under 1 beats assuming that the index stays as it was.",
        "L'indice (en noir), et sa prévision (en bleu) par un ajustement qui ignorait cette année. Un MASE inférieur à 1 fait mieux que de supposer l'indice inchangé.");
    public static Phrase WithMase(Phrase series, double mase) => Say($"{series}: MASE {mase:F2}", $"{series} : MASE de {mase:F2}");
}
