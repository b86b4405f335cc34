namespace Weir.Text;

/// <summary>The words of mortality from mean length.</summary>
internal static class MlzText
{
    public static Phrase Title => Say("Mortality from mean length", "Mortalité d'après la longueur moyenne");
    public static Phrase Summary => Say(
        "Total mortality, and the years in which it changed, from the mean length of fully selected fish.",
        "La mortalité totale, et les années où elle a changé, d'après la longueur moyenne des individus pleinement sélectionnés.");
    public static Phrase Assumption => Say(
        "Recruitment is constant, all fish above Lc are equally selected, and Z changes in steps.",
        "Le recrutement est constant, tous les individus de plus de Lc sont également sélectionnés, et Z change par paliers.");
    public static Phrase Limit => Say(
        "Mean length takes years to follow a change in Z, so a recent change is missed; and it does not suit short lives.",
        "La longueur moyenne met des années à suivre un changement de Z; un changement récent passe donc inaperçu, et la méthode convient mal aux espèces à vie courte.");
    public static Phrase FullSelectionHelp => Say(
        "Lc, the length above which fish are fully selected",
        "Lc, la longueur au-delà de laquelle les individus sont pleinement sélectionnés");
    public static Phrase ModalEdge => Say(
        "the upper edge of the modal class; required with mean_lengths",
        "la borne supérieure de la classe modale; obligatoire avec mean_lengths");
    public static Phrase WeightingHelp => Say(
        "whether a year weighs as its number of fish above Lc, or all alike",
        "si une année pèse selon son nombre d'individus de plus de Lc, ou toutes également");
    public static Phrase ChangesHelp => Say(
        "the number of changes in Z, or several numbers to choose from by AIC",
        "le nombre de changements de Z, ou plusieurs nombres à départager par l'AIC");
    public static Phrase ChangePoints => Say("number of changes in Z", "nombre de changements de Z");
    public static Phrase ChangeYear => Say("year of change", "année du changement");
    public static Phrase FullSelection => Say("length of full selection (Lc)", "longueur de pleine sélection (Lc)");
    public static Phrase MeanOutside(int year, double mean, double cut, double linf) => Say(
        $"The mean length of {year} ({mean}) must lie between Lc ({cut}) and L∞ ({linf}). Check that it counts only fish above Lc, and check linf.",
        $"La longueur moyenne de {year} ({mean}) doit se situer entre Lc ({cut}) et L∞ ({linf}). Vérifiez qu'elle ne compte que les individus de plus de Lc, et vérifiez linf.");
    public static Phrase CountMissing => Say(
        "This mean length needs a count above 0. Give it one, or set weighting = \"equal\".",
        "Il faut à cette longueur moyenne un effectif supérieur à 0. Donnez-le, ou indiquez weighting = \"equal\".");
    public static Phrase NoCounts => Say(
        "mean_lengths has no counts, so the years were weighted equally.",
        "mean_lengths n'a pas d'effectifs; les années ont donc reçu le même poids.");
    public static Phrase NoEdge(double cut, double edge) => Say(
        $"Lc ({cut:exact}) is not the edge of a class: the classes kept begin at {edge:exact}, which biases Z. Set full_selection_length to that edge.",
        $"Lc ({cut:exact}) n'est pas une borne de classe : les classes retenues commencent à {edge:exact}, ce qui biaise Z. Fixez full_selection_length à cette borne.");
    public static Phrase NoneAbove(IEnumerable<int> years) => Say(
        $"Skipped, with no fish above Lc: {years}.",
        $"Années omises, faute d'individus de plus de Lc : {years}.");
    public static Phrase MortalityTooHigh => Say(
        "natural_mortality must be below 5, the largest Z that mlz estimates.",
        "natural_mortality doit être inférieure à 5, le plus grand Z qu'estime mlz.");
    public static Phrase TooFewYears(int changes, int least, int count) => Say(
        $"A model with change_points = {changes} needs {least} years of mean length, and there are {count}.",
        $"Un modèle avec change_points = {changes} exige {least} années de longueur moyenne, et il y en a {count}.");
    public static Phrase LeftOut => Say("It was left out, with any larger one.", "Il a été omis, comme tout modèle plus grand.");
    public static Phrase ShortRemedy => Say(
        "Ask for fewer changes, or use length-catch-curve, which needs one year.",
        "Demandez moins de changements, ou utilisez length-catch-curve, à qui une année suffit.");
    public static Phrase Remedy => Say("Try fewer change_points, or weighting = \"equal\".", "Essayez moins de change_points, ou weighting = \"equal\".");
    public static Phrase AtBounds(IEnumerable<string> names) => Say(
        $"On a bound, and held there for the errors: {names}. Z lies between M (or 0.01) and 5; changes lie a year or more from each other and from the ends of the series.",
        $"Paramètres situés sur une borne, et qui y sont maintenus pour le calcul des erreurs : {names}. Z se situe entre M (ou 0,01) et 5; les changements sont à au moins un an l'un de l'autre et des extrémités de la série.");
    public static Phrase Undetermined => Say(
        "The data do not determine the years of change, which have no errors; those of Z are too small. Ask for fewer changes.",
        "Les données ne déterminent pas les années de changement, qui n'ont pas d'erreur-type; celles de Z sont trop petites. Demandez moins de changements.");
    public static Phrase CloseRival(int rival, int chosen, double difference, double z) => Say(
        $"The model with {Changes(rival)} fits about as well as the one chosen, with {Changes(chosen)} (AIC higher by {difference:F2}). Its latest Z is {z}.",
        $"Le modèle à {Changes(rival)} s'ajuste à peu près aussi bien que le modèle retenu, à {Changes(chosen)} (AIC supérieur de {difference:F2}). Son dernier Z est de {z}.");
    public static Phrase ModelsTitle => Say("The models tried", "Les modèles essayés");
    public static Phrase ModelsCaption => Say(
        "Each period's Z, with its 95% interval, and the year in which the period begins, ± its standard error. The lowest AIC chooses the model.",
        "Le Z de chaque période, avec son intervalle à 95 %, et l'année où la période commence, ± son erreur-type. Le modèle retenu est celui dont l'AIC est le plus bas.");
    public static Phrase Model => Say("model", "modèle");
    public static Phrase From => Say("from", "à partir de");
    public static Phrase Chosen(int count) => Say($"{Changes(count)} (chosen)", $"{Changes(count)} (retenu)");
    public static Phrase Year(double year, double error) => Phrase.Join(" ± ", [Numerals.Of(Math.Round(year, 1), "plain"), error > 0 ? Numerals.Of(error, "F1") : Phrase.Empty]);
    public static Phrase FitTitle => Say("Mean length and mortality", "Longueur moyenne et mortalité");
    public static Phrase FitCaption => Say(
        "The mean length above Lc, with each model's curve (solid for the one chosen); the standardised residuals of that model; and its Z, with the 95% interval.",
        "La longueur moyenne au-delà de Lc, avec la courbe de chaque modèle (pleine pour le modèle retenu); les résidus normalisés de ce modèle; et son Z, avec l'intervalle à 95 %.");
    public static Phrase ProfileTitle => Say("When mortality changed", "Moment des changements de mortalité");
    public static Phrase ProfileCaption => Say(
        "How much worse the fit is with a change in another year, the rates refitted and any other change held. Years under the dotted line are all plausible.",
        "La dégradation de l'ajustement si un changement a lieu une autre année, les taux étant réajustés et tout autre changement maintenu. Les années sous la ligne pointillée sont toutes plausibles.");

    public static Phrase Changes(int count) => Say($"{count} change{(count == 1 ? "" : "s")}", $"{count} changement{(count > 1 ? "s" : "")}");
}
