namespace Weir.Text;

/// <summary>The words of the river herring production model.</summary>
internal static class SpawnerProductionText
{
    public static Phrase Title => Say("Production model for repeat spawners", "Modèle de production pour les géniteurs à fraies multiples");
    public static Phrase Summary => Say(
        "Reference points and status, from a stock-recruit curve and the yield of a fishery on the spawning run.",
        "Les points de référence et l'état du stock, d'après une relation stock-recrutement et le rendement d'une pêche pendant la montaison.");
    public static Phrase Assumption => Say(
        "Recruitment follows one curve with lognormal errors; mortality, maturation and weights do not change.",
        "Le recrutement suit une seule courbe, avec des erreurs lognormales; la mortalité, la maturation et les poids ne changent pas.");
    public static Phrase Limit => Say(
        "Status takes the reference points as known, though the data often determine the LRP poorly: see its interval.",
        "L'état du stock tient les points de référence pour connus, bien que les données déterminent souvent mal le PRL : voyez son intervalle.");
    public static Phrase CurveHelp => Say("the stock-recruit curve", "la relation stock-recrutement");
    public static Phrase AlphaHelp => Say(
        "recruits per unit of spawning biomass at low abundance: a number with half_saturation, or a prior for the posterior",
        "les recrues par unité de biomasse du stock reproducteur à faible abondance : un nombre avec half_saturation, ou une loi a priori");
    public static Phrase AlphaDefault => Say(
        "uniform from 0 to 10 times the most recruits per spawner",
        "uniforme de 0 à 10 fois le plus grand rapport recrues/géniteurs");
    public static Phrase HalfHelp => Say(
        "the spawning biomass that gives half the greatest recruitment: a number with alpha, or a prior for the posterior",
        "la biomasse du stock reproducteur qui donne la moitié du recrutement maximal : un nombre avec alpha, ou une loi a priori");
    public static Phrase HalfDefault => Say(
        "uniform from 0 to the larger of the most spawners and 5 times its estimate",
        "uniforme de 0 à la plus grande de deux valeurs : le maximum des géniteurs et 5 fois son estimation");
    public static Phrase CorrectionHelp => Say(
        "whether a fitted α is multiplied by exp(σ²/2), to give mean recruitment",
        "s'il faut multiplier un α ajusté par exp(σ²/2), pour obtenir le recrutement moyen");
    public static Phrase SigmaHelp => Say(
        "the SD of log recruitment, when alpha and half_saturation are given",
        "l'écart-type du logarithme du recrutement, quand alpha et half_saturation sont donnés");

    public static Phrase Alpha => Say("slope at the origin α", "pente à l'origine α");
    public static Phrase FishPerCatchUnit => Say("fish/[catch]", "poissons/[catch]");
    public static Phrase HalfSaturation => Say("half-saturation biomass K", "biomasse de demi-saturation K");
    public static Phrase MostRecruits => Say("greatest recruitment", "recrutement maximal");
    public static Phrase LifetimeRate => Say("greatest lifetime reproductive rate", "taux de reproduction maximal au cours de la vie");
    public static Phrase B20 => Say("20% of unfished biomass", "20 % de la biomasse non exploitée");
    public static Phrase LimitShare => Say("LRP as a share of B0", "PRL en proportion de B0");
    public static Phrase UpperShare => Say("USR as a share of B0", "PRS en proportion de B0");
    public static Phrase RateAt(Phrase where) => Say($"F {where}", $"F {where}");
    public static Phrase ShareAt(Phrase where) => Say($"exploitation rate {where}", $"taux d'exploitation {where}");
    public static Phrase AtMsy90 => Say("at 90% of MSY", "à 90 % du RMD");
    public static Phrase AtCollapse => Say("at collapse", "à l'effondrement");
    public static Phrase AtBestExpected => Say("at the greatest expected catch", "aux prises attendues maximales");
    public static Phrase AtTenthOfSlope => Say("at F_0.1", "à F_0,1");
    public static Phrase AtMostYield => Say("at F_max", "à F_max");
    public static Phrase AtSpr(int percent) => Say($"at {percent}% SPR", $"à un SPR de {percent} %");
    public static Phrase Posterior => Say("posterior", "a posteriori");
    public static Phrase PosteriorMean => Say("posterior mean", "moyenne a posteriori");
    public static Phrase PosteriorPercentile(int percent) => Say($"posterior, {percent}th percentile", $"a posteriori, {percent}e centile");

    public static Phrase NoInput => Say(
        "spawner-production needs one of: from, naming a spawner-sca or spawner-vpa; the table stock_recruit; or numbers for both alpha and half_saturation.",
        "spawner-production a besoin de l'un de ces éléments : from, nommant une analyse spawner-sca ou spawner-vpa; le tableau stock_recruit; ou des nombres pour alpha et half_saturation.");
    public static Phrase OneGiven => Say(
        "only one of alpha and half_saturation is a number. Give both to set the curve, or neither to fit it.",
        "un seul des paramètres alpha et half_saturation est un nombre. Donnez les deux pour fixer la courbe, ou aucun pour l'ajuster.");
    public static Phrase SigmaIsEstimated => Say(
        "sigma_recruitment is estimated with the curve. Remove it, or give numbers for alpha and half_saturation too.",
        "sigma_recruitment est estimé avec la courbe. Retirez-le, ou donnez aussi des nombres pour alpha et half_saturation.");
    public static Phrase NothingToTest => Say(
        "self_test needs a fitted curve, and this one is given. Remove self_test.",
        "self_test exige une courbe ajustée, et celle-ci est donnée. Retirez self_test.");
    public static Phrase TooFewPairs(int count, int least) => Say(
        $"a curve needs at least {least} year classes with both spawners and recruits, and there are {count}. Add years, or give alpha and half_saturation.",
        $"une courbe exige au moins {least} classes d'âge avec géniteurs et recrues, et il y en a {count}. Ajoutez des années, ou donnez alpha et half_saturation.");
    public static Phrase NotPositive(string column) => Say(
        $"{column} must be positive. Leave the cell empty if it is not known.",
        $"{column} doit être positif. Laissez la cellule vide si la valeur est inconnue.");
    public static Phrase EmptyClasses(IEnumerable<int> years) => Say(
        $"spawners and recruits must be positive, and are not for {years}. Leave those out with years.",
        $"les géniteurs et les recrues doivent être positifs, et ne le sont pas pour {years}. Écartez ces années avec years.");
    public static Phrase SeveralStocks(IEnumerable<string> groups) => Say(
        $"the table holds several groups ({groups}), and this method fits one stock. Give each its own table.",
        $"le tableau contient plusieurs groupes ({groups}), et cette méthode ajuste un seul stock. Donnez à chacun son tableau.");
    public static Phrase CannotReplace(double rate, string unit) => Say(
        $"even unfished the stock cannot replace itself: a recruit leaves {rate} recruits. Check the units: recruits are single fish, spawners are in {unit}, and weights in weight_unit.",
        $"même sans pêche, le stock ne se remplace pas : une recrue laisse {rate} recrue. Vérifiez les unités : les recrues se comptent à l'unité, les géniteurs sont en {unit}, et les poids en weight_unit.");
    public static Phrase FlatRecruitment => Say(
        "K runs to 0: recruitment does not fall at the lowest spawning biomass seen, so the data do not show the curve's slope. Give alpha and half_saturation from a like stock.",
        "K tend vers 0 : le recrutement ne baisse pas aux plus faibles biomasses observées, et les données ne montrent donc pas la pente de la courbe. Donnez alpha et half_saturation d'après un stock semblable.");
    public static Phrase NoDensityDependence => Say(
        "K runs to infinity: recruitment does not level off at the highest spawning biomass seen, so the data show no density dependence. Give alpha and half_saturation from a like stock.",
        "K tend vers l'infini : le recrutement ne plafonne pas aux plus fortes biomasses observées, et les données ne montrent donc aucune dépendance à la densité. Donnez alpha et half_saturation d'après un stock semblable.");
    public static Phrase Remedy => Say("Try the other curve, or give alpha and half_saturation.", "Essayez l'autre courbe, ou donnez alpha et half_saturation.");
    public static Phrase FewPairs(int count, int few) => Say(
        $"The curve rests on only {count} year classes; with under {few}, the reference points are fragile.",
        $"La courbe ne repose que sur {count} classes d'âge; à moins de {few}, les points de référence sont fragiles.");
    public static Phrase Extrapolated(double half, double least, double most) => Say(
        $"K ({half}) is outside the spawning biomass observed ({least} to {most}), so it is an extrapolation, and so are the reference points. They are less certain than their intervals say, and the status leaves out their error.",
        $"K ({half}) est hors de la plage observée de la biomasse du stock reproducteur (de {least} à {most}) : c'est une extrapolation, tout comme les points de référence. Ceux-ci sont moins sûrs que ne l'indiquent leurs intervalles, et l'état du stock omet leur erreur.");
    public static Phrase TreatedAsData => Say(
        "Spawners and recruits are a model's estimates, treated here as data: the reference points' errors leave out theirs.",
        "Les géniteurs et les recrues sont les estimations d'un modèle, traitées ici comme des données : les erreurs des points de référence omettent les leurs.");
    public static Phrase BeyondUnfished(double point, double unfished) => Say(
        $"A reference point of {point} is above the unfished biomass ({unfished}), so no total mortality corresponds to it.",
        $"Un point de référence de {point} dépasse la biomasse non exploitée ({unfished}) : aucune mortalité totale n'y correspond.");
    public static Phrase PriorBounds(double leastAlpha, double mostAlpha, double leastHalf, double mostHalf, string unit) => Say(
        $"The posterior's tails and the rate of greatest expected catch depend on the priors' bounds: {leastAlpha} to {mostAlpha} for α, and {leastHalf} to {mostHalf} {unit} for K.",
        $"Les queues de la loi a posteriori et le taux des prises attendues maximales dépendent des bornes des lois a priori : de {leastAlpha} à {mostAlpha} pour α, et de {leastHalf} à {mostHalf} {unit} pour K.");
    public static Phrase Targets(double expected, double ninety) => Say(
        $"Two candidate targets for the exploitation rate: {expected:F2} maximises the expected catch, and {ninety:F2} yields 90% of MSY.",
        $"Deux cibles possibles pour le taux d'exploitation : {expected:F2} maximise les prises attendues, et {ninety:F2} donne 90 % du RMD.");

    public static Phrase PosteriorTitle => Say("Uncertainty of the reference points", "Incertitude des points de référence");
    public static Phrase BestEstimate => Say("maximum likelihood", "maximum de vraisemblance");
    public static Phrase Mean => Say("mean", "moyenne");
    public static Phrase HistoryTitle => Say("The stock against its reference points", "Le stock par rapport à ses points de référence");
    public static Phrase HistoryCaption => Say(
        "The run, the spawners that escape the fishery, the share caught, and recruits by year of birth. The blue band is full exploitation; grey bands, where drawn, are 95% intervals.",
        "La montaison, les géniteurs qui échappent à la pêche, la part capturée, et les recrues par année de naissance. La bande bleue est la pleine exploitation; les bandes grises, s'il y en a, sont des intervalles à 95 %.");
    public static Phrase CurveTitle => Say("Stock and recruitment", "Relation stock-recrutement");
    public static Phrase CurveCaption => Say(
        "The curve behind the reference points (blue), with any year classes. Each dashed line is the recruitment that replaces the spawners at one rate of fishing: the stock settles where it meets the curve.",
        "La courbe dont découlent les points de référence (en bleu), et les classes d'âge s'il y en a. Chaque droite en tirets est le recrutement qui remplace les géniteurs à un taux d'exploitation donné : le stock se stabilise là où elle croise la courbe.");
    public static Phrase NoFishing => Say("no fishing", "sans pêche");
    public static Phrase Collapse => Say("collapse", "effondrement");
    public static Phrase ResidualsTitle => Say("Recruitment residuals", "Résidus du recrutement");
    public static Phrase ResidualsCaption(double correlation) => Say(
        $"The log of recruits over the fitted median, and its autocorrelation ({correlation:F2} at one year). Bars beyond the dotted lines mean runs of good or poor years, and standard errors that are too small.",
        $"Le logarithme du rapport des recrues à la médiane ajustée, et son autocorrélation ({correlation:F2} à un an). Des barres au-delà des pointillés signalent des suites de bonnes ou de mauvaises années, et des erreurs-types sous-estimées.");
    public static Phrase SurfaceTitle => Say("Likelihood of the curve", "Vraisemblance de la courbe");
    public static Phrase SurfaceCaption => Say(
        "The estimate (dot), and the joint confidence regions about it, from the likelihood ratio. Where a contour is open, the data set no bound.",
        "L'estimation (point) et les régions de confiance conjointes qui l'entourent, d'après le rapport de vraisemblance. Là où un contour est ouvert, les données ne fixent aucune borne.");
    public static Phrase Region(double percent) => Say($"{percent}% region", $"région à {percent} %");
    public static Phrase EquilibriumTitle => Say("Equilibrium", "Équilibre");
    public static Phrase EquilibriumCaption => Say(
        "The catch, spawning biomass and recruits at which the stock settles under each exploitation rate, up to its collapse. The blue band runs from 90% of MSY to MSY.",
        "Les prises, la biomasse du stock reproducteur et les recrues auxquelles le stock se stabilise sous chaque taux d'exploitation, jusqu'à son effondrement. La bande bleue va de 90 % du RMD au RMD.");
    public static Phrase PerRecruitTitle => Say("Yield and spawners per recruit", "Rendement et géniteurs par recrue");
    public static Phrase PerRecruitCaption => Say(
        "What one recruit yields, and leaves to spawn, over its life. Yield usually keeps rising, since fish are caught only once they have matured.",
        "Ce qu'une recrue rapporte, et laisse frayer, au cours de sa vie. Le rendement ne cesse en général de croître, car les poissons ne sont pêchés qu'une fois matures.");
}
