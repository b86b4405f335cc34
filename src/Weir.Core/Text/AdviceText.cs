namespace Weir.Text;

/// <summary>What is said of reference points, harvest rules and the choice of methods.</summary>
internal static class AdviceText
{
    public static Phrase NoSuchQuantity(string id, string quantity) => Say(
        $"the analysis {id:q} has no single value of {quantity:q}. Name another quantity in \"of\", or give a number.",
        $"l'analyse {id:q} n'a pas de valeur unique de {quantity:q}. Nommez une autre grandeur dans « of », ou donnez un nombre.");
    public static Phrase PointPassedOver(string point, string quantity) => Say(
        $"The file's {point} is a multiple of {quantity}, which this analysis lacks, so the method's default stands. Give the analysis its own reference_points.",
        $"Le point {point} du fichier est un multiple de {quantity}, que cette analyse n'a pas; la valeur par défaut de la méthode s'applique donc. Donnez à l'analyse ses propres reference_points.");
    public static Phrase CircularPoints => Say(
        "the reference points are multiples of each other. Give one of them a number or another quantity.",
        "les points de référence sont des multiples les uns des autres. Donnez à l'un d'eux un nombre ou une autre grandeur.");
    public static Phrase LimitNotBelowUpper(string id, double limit, double upper) => Say(
        $"In {id:q} the limit ({limit}) is not below the upper stock reference ({upper}). Set limit and upper in reference_points.",
        $"Dans {id:q}, le PRL ({limit}) n'est pas inférieur au PRS ({upper}). Fixez limit et upper dans reference_points.");
    public static Phrase EmptyBand => Say(
        "removal_lower is above removal, so no year can be fully exploited.",
        "removal_lower dépasse removal; aucune année ne peut donc être pleinement exploitée.");
    public static Phrase TargetBelowUpper => Say(
        "The target is below the upper stock reference, and so outside the Healthy Zone.",
        "Le PRC est inférieur au PRS, et donc hors de la zone saine.");
    public static Phrase RemovalAboveMsy(string rate) => Say(
        $"The removal reference exceeds {rate}, which DFO's policy sets as its ceiling.",
        $"Le TER dépasse {rate}, que la politique du MPO lui donne pour plafond.");
    public static Phrase RuleNeedsMeasure(string id) => Say(
        $"The harvest rule cannot apply to {id:q}, which has no measure of the stock.",
        $"La règle de décision ne peut pas s'appliquer à {id:q}, qui n'a aucune mesure du stock.");
    public static Phrase RuleLacks(string id, IEnumerable<string> quantities) => Say(
        $"The harvest rule cannot apply to {id:q}, which lacks {quantities}. Give that point in reference_points, or a number in the rule.",
        $"La règle de décision ne peut pas s'appliquer à {id:q}, faute de {quantities}. Donnez ce point dans reference_points, ou un nombre dans la règle.");
    public static Phrase RuleOutOfOrder(string id, double lower, double upper) => Say(
        $"for {id:q}, the rule's lower ({lower}) is not below its upper ({upper}). Change one of the two.",
        $"pour {id:q}, le point lower de la règle ({lower}) n'est pas inférieur à son point upper ({upper}). Modifiez l'un des deux.");
    public static Phrase RatesOutOfOrder(string id, double min, double max) => Say(
        $"for {id:q}, the rule's min_rate ({min}) is above its max_rate ({max}). Change one of the two.",
        $"pour {id:q}, le taux min_rate de la règle ({min}) dépasse son taux max_rate ({max}). Modifiez l'un des deux.");
    public static Phrase RuleBelowLimit => Say(
        "The harvest rule's lower control point is below the limit, so it allows fishing in the Critical Zone.",
        "Le point de contrôle inférieur de la règle est sous le PRL; elle permet donc de pêcher dans la zone critique.");
    public static Phrase RuleAboveRemoval => Say(
        "The harvest rule's highest rate exceeds the removal reference.",
        "Le taux maximal de la règle de décision dépasse le TER.");
    public static Phrase NothingApplies => Say(
        "no method applies to these data. \"weir advise\" says what each one needs; or name one in an [[analysis]].",
        "aucune méthode ne s'applique à ces données. « weir advise » indique ce qui manque à chacune; vous pouvez aussi en nommer une dans une section [[analysis]].");
    public static Phrase OwnIndexUnits => Say(
        "Each index has its own unit, so only the ratios compare from one run to another.",
        "Chaque indice a sa propre unité; seuls les rapports se comparent donc d'une variante à l'autre.");
    public static Phrase NotARatio(string point, Phrase measure) => Say(
        $"The file's {point} was not applied: it is too large for this analysis's measure of the stock ({measure}), which is a ratio. Give the analysis its own reference_points.",
        $"La valeur de {point} du fichier n'a pas été appliquée : elle est trop grande pour la mesure du stock de cette analyse ({measure}), qui est un rapport. Donnez à l'analyse ses propres reference_points.");
}
