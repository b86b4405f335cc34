namespace Weir.Text;

/// <summary>The words of the simulation tests of the catch curve.</summary>
internal static class MseText
{
    public static Phrase Title => Say("Simulation test of management by catch curve", "Évaluation par simulation de la gestion fondée sur la courbe des captures");
    public static Phrase Summary => Say(
        "How well catch curves estimate mortality on a simulated stock, and whether a fishery managed by them reaches full exploitation.",
        "La justesse des courbes des captures sur un stock simulé, et la capacité d'une pêche gérée d'après elles à atteindre la pleine exploitation.");
    public static Phrase Assumption => Say(
        "The point estimates of the stock named in from are the truth.",
        "Les estimations ponctuelles du stock nommé dans from sont tenues pour vraies.");
    public static Phrase Limit => Say(
        "Ageing error and selective sampling are not simulated, so real catch curves will do worse. The years are simulated ones, and say nothing of the real stock's status.",
        "Les erreurs de lecture d'âge et l'échantillonnage sélectif ne sont pas simulés : de vraies courbes des captures feront moins bien. Les années sont simulées, et ne disent rien de l'état du stock réel.");
    public static Phrase TestHelp => Say(
        "whether to close the loop of management, or to test the estimator at a constant rate",
        "s'il faut simuler la gestion en boucle fermée, ou éprouver l'estimateur à un taux constant");
    public static Phrase StartHelp => Say(
        "the exploitation rate at whose equilibrium each run starts",
        "le taux d'exploitation à l'équilibre duquel part chaque simulation");
    public static Phrase StartDefault => Say("the stock's u_msy", "le u_msy du stock");
    public static Phrase SizeHelp => Say(
        "the fish aged in each assessment; a list for the estimator test",
        "les poissons dont l'âge est lu à chaque évaluation; une liste pour l'essai de l'estimateur");
    public static Phrase SizeDefault => Say("500; for the estimator test, 1000, 500, 300, 200 and 100", "500; pour l'essai de l'estimateur, 1000, 500, 300, 200 et 100");
    public static Phrase NoiseHelp => Say(
        "the SD of the yearly error in the logit of the exploitation rate",
        "l'écart-type de l'erreur annuelle sur le logit du taux d'exploitation");
    public static Phrase HorizonHelp => Say("the years to simulate", "le nombre d'années à simuler");
    public static Phrase FirstHelp => Say("the first year that is assessed", "la première année évaluée");
    public static Phrase AssessHelp => Say("the years from one assessment to the next", "le nombre d'années entre deux évaluations");
    public static Phrase ManageHelp => Say("the years from one decision to the next", "le nombre d'années entre deux décisions");
    public static Phrase StepHelp => Say(
        "the share by which a decision lowers or raises F; 0 is no management",
        "la part dont une décision abaisse ou relève F; 0 signifie aucune gestion");
    public static Phrase EstimatedShare => Say("estimated exploitation rate", "taux d'exploitation estimé");
    public static Phrase FullyExploited => Say("share of runs fully exploited", "part des simulations pleinement exploitées");
    public static Phrase TrueZ => Say("true total mortality", "mortalité totale réelle");
    public static Phrase Failed => Say("share of samples with no estimate", "part des échantillons sans estimation");
    public static Phrase NeedsStock => Say(
        "catch-curve-mse needs from to name one spawner-production analysis, whose stock it simulates.",
        "catch-curve-mse exige que from nomme une analyse spawner-production, dont elle simule le stock.");
    public static Phrase NeedsSigma(string id) => Say(
        $"the simulation needs the variation of recruitment. Add sigma_recruitment to {id:q}.",
        $"la simulation a besoin de la variabilité du recrutement. Ajoutez sigma_recruitment à {id:q}.");
    public static Phrase NoYears => Say(
        "a simulation has no years of data. Remove years; horizon sets its length.",
        "une simulation n'a pas d'années de données. Retirez years; horizon fixe sa durée.");
    public static Phrase StartsCollapsed(double collapse) => Say(
        $"start_u must be under {collapse}, the rate at which this stock collapses.",
        $"start_u doit être inférieur à {collapse}, le taux auquel ce stock s'effondre.");
    public static Phrase NeverAssessed(int first, int horizon) => Say(
        $"first_assessment ({first}) is after the horizon ({horizon}). Lower the one, or raise the other.",
        $"first_assessment ({first}) dépasse horizon ({horizon}). Abaissez l'un, ou augmentez l'autre.");
    public static Phrase OneSize => Say(
        "the management test takes one sample_size. Write an analysis for each, with like.",
        "l'essai de gestion n'accepte qu'un seul sample_size. Écrivez une analyse par valeur, avec like.");
    public static Phrase TooManyRuns(int most) => Say(
        $"so many runs would not fit in memory: with these settings, draws can be at most {most:N}.",
        $"autant de simulations ne tiendraient pas en mémoire : avec ces réglages, draws peut valoir au plus {most:N}.");
    public static Phrase Size(int? fish) => fish is { } count ? Say($"{count:N} fish", $"{count:N} poissons") : Say("the whole run", "toute la montaison");
    public static Phrase By(Phrase predictor) => Say($"predictor: {predictor}", $"prédicteur : {predictor}");
    public static Phrase FishAged => Say("fish aged", "poissons examinés");
    public static Phrase True => Say("true", "réelle");
    public static Phrase EstimatesTitle => Say("Estimates of total mortality", "Estimations de la mortalité totale");
    public static Phrase EstimatesCaption => Say(
        "The estimates of every simulated year: median, quartiles, and whiskers to the 5th and 95th percentiles. The spread that remains with the whole run comes from recruitment, not from sampling.",
        "Les estimations de toutes les années simulées : médiane, quartiles, et moustaches jusqu'aux 5e et 95e centiles. La dispersion qui subsiste avec toute la montaison vient du recrutement, et non de l'échantillonnage.");
    public static Phrase FirstAssessment => Say("first assessment", "première évaluation");
    public static Phrase ManagementTitle => Say("The simulated fishery", "La pêche simulée");
    public static Phrase ManagementCaption(double share) => Say(
        $"The median of the runs, and their 10th to 90th percentiles. The blue band is full exploitation, where {share:%} of the runs end.",
        $"La médiane des simulations, et leurs 10e à 90e centiles. La bande bleue est la pleine exploitation, où aboutissent {share:%} des simulations.");
}
