namespace Weir.Text;

/// <summary>The results, warnings and figures of the age-structured model.</summary>
internal static class AgeReportText
{
    public static Phrase Title => Say("Integrated age-structured model", "Modèle intégré structuré par âge");
    public static Phrase Summary => Say(
        "Spawning biomass, fishing mortality and reference points of a stock of two sexes, from its fleets' catches, indices, lengths and ages.",
        "La biomasse du stock reproducteur, la mortalité par la pêche et les points de référence d'un stock à deux sexes, d'après les prises, les indices, les longueurs et les âges de ses flottes.");
    public static Phrase UnfishedAssumption => Say(
        "The stock was unfished before the first year, and every catch since is known.",
        "Le stock était non exploité avant la première année, et toutes les prises effectuées depuis sont connues.");
    public static Phrase ConstantAssumption => Say(
        "There is one area and one season. Biology, selectivity and catchability do not change over time, and ages are read without error.",
        "Le modèle n'a qu'un secteur et qu'une saison. La biologie, la sélectivité et la capturabilité ne changent pas avec le temps, et les âges sont lus sans erreur.");
    public static Phrase FixedLimit => Say(
        "The intervals take every fixed value as exact, such as natural mortality or steepness, and so understate the uncertainty. Compare sensitivity runs.",
        "Les intervalles tiennent pour exacte toute valeur fixée, comme la mortalité naturelle ou la pente (h), et sous-estiment donc l'incertitude. Comparez des analyses de sensibilité.");
    public static Phrase SteepnessLimit => Say(
        "The reference points at MSY depend on steepness, which data seldom determine. F_0.1 and those of spawning potential do not.",
        "Les points de référence au RMD dépendent de la pente (h), que les données déterminent rarement. F_0,1 et les points fondés sur le SPR n'en dépendent pas.");

    public static Phrase Name(Stocks.Sex? sex) => sex is null ? Phrase.Empty : sex == Stocks.Sex.Female ? ChartText.Female : ChartText.Male;
    public static Phrase Unnamed => Say("unnamed fleet", "flotte sans nom");
    public static Phrase Lengths => Say("lengths", "longueurs");
    public static Phrase Ages => Say("ages", "âges");
    public static Phrase Recruitment => Say("recruitment", "recrutement");
    public static Phrase Priors => Say("priors", "lois a priori");
    public static Phrase Spawners => Say("mature fish", "poissons matures");
    public static Phrase Deviation => Say("recruitment deviation", "écart de recrutement");
    public static Phrase GenerationRatio => Say("mature fish, relative to three generations ago", "poissons matures, par rapport à trois générations plus tôt");
    public static Phrase Linf => Say("asymptotic length (L∞)", "longueur asymptotique (L∞)");
    public static Phrase K => Say("growth rate (K)", "coefficient de croissance (K)");
    public static Phrase T0 => Say("age at zero length (t0)", "âge à la longueur nulle (t0)");
    public static Phrase LengthCv => Say("CV of length at age", "CV de la longueur selon l'âge");
    public static Phrase WeightA => Say("coefficient of weight at length", "coefficient de la relation longueur-poids");
    public static Phrase WeightB => Say("exponent of weight at length", "exposant de la relation longueur-poids");
    public static Phrase Maturity50 => Say("length at 50% maturity", "longueur à 50 % de maturité");
    public static Phrase Maturity95 => Say("length at 95% maturity", "longueur à 95 % de maturité");
    public static Phrase Peak => Say("first length fully selected", "première longueur pleinement sélectionnée");
    public static Phrase AscendingSd => Say("SD of selectivity's rising limb", "écart-type de la branche montante de la sélectivité");
    public static Phrase Plateau => Say("width of selectivity's top", "largeur du plateau de sélectivité");
    public static Phrase DescendingSd => Say("SD of selectivity's falling limb", "écart-type de la branche descendante de la sélectivité");
    public static Phrase Height => Say("height of selectivity", "hauteur de la sélectivité");

    public static Phrase NoStartRemedy => Say(
        "Check the units of weight and length, and that each fleet's selectivity covers the fish in its samples; or raise r0 and composition_constant.",
        "Vérifiez les unités de poids et de longueur, et que la sélectivité de chaque flotte couvre les poissons de ses échantillons; ou augmentez r0 et composition_constant.");
    public static Phrase Remedy => Say(
        "Fix the parameters that the data say little about, give them priors, or try other starts.",
        "Fixez les paramètres que les données renseignent peu, donnez-leur des lois a priori, ou essayez d'autres valeurs de départ.");
    public static Phrase NoErrors => Say("No standard errors are given.", "Aucune erreur-type n'est donnée.");
    public static Phrase SizeRemedy => Say(
        "Give a prior on r0 or on an index's q, or add lengths or ages.",
        "Donnez une loi a priori à r0 ou au q d'un indice, ou ajoutez des longueurs ou des âges.");
    public static Phrase LowPeak(double share) => Say(
        $"B_MSY is only {share} of B0, as happens with a steepness near 1, so reference points based on MSY hardly protect the stock. Lower steepness, or base reference_points on b0 and f_spr40.",
        $"B_RMD ne vaut que {share} fois B0, comme il arrive avec une pente (h) proche de 1; les points de référence fondés sur le RMD ne protègent donc guère le stock. Réduisez steepness, ou fondez reference_points sur b0 et f_spr40.");
    public static Phrase CapBinds(Phrase fleet, double cap, IEnumerable<int> years, double untaken, Phrase unit) => Say(
        $"The F of {fleet} is at its cap of {cap} in {years}, which leaves {untaken} {unit} of catch untaken. The stock's size then follows from max_f, and the standard errors are far too small. Try other values of max_f.",
        $"Le F de {fleet} atteint son plafond de {cap} en {years}, ce qui laisse {untaken} {unit} de prises non prélevées. La taille du stock découle alors de max_f, et les erreurs-types sont beaucoup trop faibles. Essayez d'autres valeurs de max_f.");
    public static Phrase ProjectionCut(double cap, IEnumerable<int> years) => Say(
        $"The projected catch cannot be taken with F at most {cap} (max_f), and was cut in {years}.",
        $"Les prises projetées ne peuvent pas être prélevées avec un F d'au plus {cap} (max_f) et ont été réduites en {years}.");
    public static Phrase SteepnessAtBound(double steepness) => Say(
        $"Steepness ran to a bound of its range ({steepness:F3}), so the data do not determine it. Fix it, or give it a prior.",
        $"La pente (h) a atteint une borne de son domaine ({steepness:F3}); les données ne la déterminent donc pas. Fixez-la, ou donnez-lui une loi a priori.");
    public static Phrase ShortBins(double last, double linf) => Say(
        $"The last length bin ({last}) is below L∞ ({linf}), so the largest fish weigh too little. Raise max in length_bins.",
        $"Le dernier intervalle de longueur ({last}) est sous L∞ ({linf}); le poids des plus grands poissons est donc sous-estimé. Augmentez max dans length_bins.");
    public static Phrase LargeFirstCatch(int year, double share) => Say(
        $"The catch of the first year, {year}, is already {share:%} of the mean. Was the stock unfished before? If not, extend the catches back.",
        $"Les prises de la première année, {year}, valent déjà {share:%} de la moyenne. Le stock était-il non exploité auparavant? Sinon, prolongez la série des prises vers le passé.");
    public static Phrase NoSuchPoints(IEnumerable<Phrase> points) => Say(
        $"No fishing mortality gives these reference points with the fleets' selectivity, so they are left out: {points}. Choose others in reference_points if the status needs them.",
        $"Aucune mortalité par la pêche ne donne ces points de référence avec la sélectivité des flottes; ils sont donc omis : {points}. Choisissez-en d'autres dans reference_points si l'état du stock en dépend.");
    public static Phrase NoGenerationTime => Say(
        "Half of the females are mature at no age, so there is no generation time and no decline over three generations. Check the maturity, or write generation_time.",
        "À aucun âge la moitié des femelles ne sont matures; il n'y a donc ni durée de génération ni déclin sur trois générations. Vérifiez la maturité, ou précisez generation_time.");
    public static Phrase Declined(double decline) => Say(
        $"Over three generations, the number of mature fish fell by {decline:%}.",
        $"En trois générations, le nombre de poissons matures a diminué de {decline:%}.");
    public static Phrase DidNotDecline(double ratio) => Say(
        $"Over three generations, the number of mature fish did not fall: it is {ratio:F2} times what it was.",
        $"En trois générations, le nombre de poissons matures n'a pas diminué : il vaut {ratio:F2} fois ce qu'il était.");
    public static Phrase PastThreshold(double decline) => Say(
        $"That reaches the threshold of {decline:%} in COSEWIC's criterion A.",
        $"Cela atteint le seuil de {decline:%} du critère A du COSEPAC.");
    public static Phrase AgainstYear(int year) => Say($"The comparison is with {year}.", $"La comparaison se fait avec {year}.");
    public static Phrase AgainstUnfished(int year) => Say(
        $"The comparison is with the unfished stock, since {year} is before the model's first year.",
        $"La comparaison se fait avec le stock non exploité, car {year} précède la première année du modèle.");

    public static Phrase CatchTitle => Say("Catch by fleet", "Prises par flotte");
    public static Phrase CatchCaption => Say(
        "The weight that each fleet removed from the stock. A catch counted in fish is weighed by the model.",
        "Le poids que chaque flotte a prélevé sur le stock. Les prises comptées en poissons sont converties en poids par le modèle.");
    public static Phrase FleetRatesCaption => Say(
        "A fleet's fishing mortality is that of a fish whose selectivity is 1.",
        "La mortalité par la pêche d'une flotte est celle d'un poisson dont la sélectivité vaut 1.");
    public static Phrase BiologyTitle => Say("Growth and recruitment", "Croissance et recrutement");
    public static Phrase BiologyCaption => Say(
        "The mean length at each age on 1 January, with the band that holds 95% of the fish; and the stock-recruit curve, with each year's recruits (dots).",
        "La longueur moyenne à chaque âge le 1er janvier, avec la bande qui contient 95 % des poissons; et la relation stock-recrutement, avec les recrues de chaque année (points).");
    public static Phrase StockTitle => Say("The stock by year", "Le stock au fil des ans");
    public static Phrase StockCaption => Say(
        "Female spawning biomass, fishing mortality and recruits at age 0, with 95% intervals. Any projected years are shaded.",
        "La biomasse du stock reproducteur (femelles), la mortalité par la pêche et les recrues d'âge 0, avec leurs intervalles à 95 %. Les années projetées, s'il y en a, sont ombrées.");
    public static Phrase SelectivityTitle => Say("Selectivity and maturity", "Sélectivité et maturité");
    public static Phrase SelectivityCaption => Say(
        "Each fleet's selectivity against maturity (dashed), by length and by age. A curve to the left of maturity takes fish before they have spawned.",
        "La sélectivité de chaque flotte face à la maturité (tirets), selon la longueur et selon l'âge. Une flotte dont la courbe est à gauche de celle de la maturité capture des poissons qui n'ont pas encore frayé.");
    public static Phrase SexRatioTitle => Say("Females in the catch", "Femelles dans les prises");
    public static Phrase SexRatioCaption => Say(
        "The females' share of each fishery's catch as the model predicts it, and of the fish in any samples of both sexes (dots).",
        "La part des femelles dans les prises de chaque pêche selon le modèle, et dans les échantillons des deux sexes, s'il y en a (points).");
    public static Phrase FemaleShare => Say("proportion of females", "proportion de femelles");
    public static Phrase ByNumber => Say("by number", "en nombre");
    public static Phrase ByWeight => Say("by weight", "en poids");
    public static Phrase IndexCaption => Say(
        "Each index with its 95% bars and the fit (blue), and its log residuals divided by their SD. These should have no trend, and few should lie beyond 2.",
        "Chaque indice avec ses barres à 95 % et l'ajustement (en bleu), et ses résidus logarithmiques divisés par leur écart-type. Ceux-ci devraient être sans tendance et rarement dépasser 2.");
    public static Phrase LengthsOf(Phrase fleet) => Say($"Lengths: {fleet}", $"Longueurs : {fleet}");
    public static Phrase AgesOf(Phrase fleet) => Say($"Ages: {fleet}", $"Âges : {fleet}");
    public static Phrase ByYear(Phrase subject) => Say($"{subject}, by year", $"{subject}, par année");
    public static Phrase BothSexes => Say("both sexes", "les deux sexes");
    public static Phrase SummedCaption => Say(
        "All samples summed (bars), with the fit (line); then the Pearson residuals, filled where more fish were seen than fitted; the largest circle is 4 or more. Bands or patches show a misfit.",
        "La somme des échantillons (barres) et l'ajustement (ligne); puis les résidus de Pearson, pleins là où l'on a observé plus de poissons que prévu; le plus grand cercle vaut 4 ou plus. Des bandes ou des plages révèlent un mauvais ajustement.");
    public static Phrase ByYearCaption => Say(
        "Each sample (bars) and its fit (line), with its weight n. Males, where they are apart, are drawn downward.",
        "Chaque échantillon (barres) et son ajustement (ligne), avec son poids n. Les mâles, s'ils sont distingués, sont tracés vers le bas.");
    public static Phrase LatestOnly(int count) => Say($"The latest {count} samples are shown.", $"Les {count} derniers échantillons sont présentés.");
    public static Phrase MeansTitle => Say("Mean length and age of the samples", "Longueur et âge moyens des échantillons");
    public static Phrase MeansCaption => Say(
        "Each sample's mean, with the 95% bars that its weight implies, and the fit (blue). If the fit misses many of the bars, the samples weigh too much, or growth or selectivity is not as assumed.",
        "La moyenne de chaque échantillon, avec les barres à 95 % qui découlent de son poids, et l'ajustement (en bleu). Si l'ajustement manque beaucoup de barres, les échantillons ont trop de poids, ou bien la croissance ou la sélectivité n'est pas celle qui est supposée.");
    public static Phrase EquilibriumTitle => Say("Yield and spawning potential at equilibrium", "Rendement et potentiel reproducteur à l'équilibre");
    public static Phrase EquilibriumCaption => Say(
        "What a constant F would give in the long run, with the fleets' recent shares of it. The dots are the reference points.",
        "Ce que donnerait à long terme un F constant, réparti entre les flottes selon leurs parts récentes. Les points de référence sont marqués en bleu.");
    public static Phrase RatesTitle => Say("Fishing mortality against its reference points", "Mortalité par la pêche et ses points de référence");
    public static Phrase RatesCaption => Say(
        "A ratio above 1 is fishing beyond that point. Over several years, F is their mean; a year after the data is the end of the projection.",
        "Un rapport supérieur à 1 indique une pêche au-delà de ce point. Sur plusieurs années, le F est leur moyenne; une année postérieure aux données est la fin de la projection.");
    public static Phrase RateOverPoint(IEnumerable<int> years) => Say($"F in {years} / point", $"F en {years} / point");
    public static Phrase Unfished => Say("unfished", "sans pêche");
    public static Phrase DeclineTitle => Say("Mature fish over three generations", "Poissons matures sur trois générations");
    public static Phrase DeclineCaption => Say(
        "Mature fish of both sexes, with 95% intervals. The lines mark declines of 30, 50 and 70% from three generations before the last year, the thresholds of COSEWIC's criterion A.",
        "Les poissons matures des deux sexes, avec leurs intervalles à 95 %. Les lignes marquent des déclins de 30, 50 et 70 % depuis trois générations avant la dernière année, soit les seuils du critère A du COSEPAC.");
    public static Phrase ThreeGenerations => Say("three generations", "trois générations");
    public static Phrase DeclineOf(double decline) => Say($"−{decline:%}", $"−{decline:%}");
}
