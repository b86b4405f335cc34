namespace Weir.Text;

/// <summary>What the keys of the age-structured model and of its fleets mean.</summary>
internal static class AgeKeyText
{
    public static Phrase Estimated => Say("estimated", "estimé");
    public static Phrase None => Say("none", "aucun");
    public static Phrase Both => Say("both", "les deux");
    public static Phrase StocksOwn => Say("the stock's", "celle du stock");
    public static Phrase LastYear => Say("the last year", "la dernière année");
    public static Phrase ClosedForm => Say("its best value, in closed form", "sa meilleure valeur, calculée directement");
    public static Phrase R0 => Say("unfished recruits at age 0, of both sexes, in fish", "les recrues d'âge 0 sans pêche, des deux sexes, en nombre de poissons");
    public static Phrase SpawningMonth => Say(
        "the month at whose start fish spawn; after January, their young enter on the next 1 January",
        "le mois au début duquel les poissons fraient; après janvier, les jeunes entrent le 1er janvier suivant");
    public static Phrase LengthBins => Say("the model's length bins", "les intervalles de longueur du modèle");
    public static Phrase DefaultBins => Say(
        "as wide as the narrowest class, from near 0 to linf × (1 + 3 length_cv)",
        "de la largeur de la classe la plus étroite, de près de 0 à linf × (1 + 3 length_cv)");
    public static Phrase FirstBin => Say("the lower edge of the first bin", "la borne inférieure du premier intervalle");
    public static Phrase LastBin => Say("the lower edge of the last bin", "la borne inférieure du dernier intervalle");
    public static Phrase BinWidth => Say("the width of a bin", "la largeur d'un intervalle");
    public static Phrase MaxF => Say("the cap on each fleet's F", "le plafond du F de chaque flotte");
    public static Phrase CatchLogSe => Say(
        "the log SE of the penalty on catch that the cap leaves untaken",
        "l'erreur-type logarithmique de la pénalité sur les prises que le plafond empêche de prélever");
    public static Phrase Deviations => Say(
        "the first and last year with an estimated recruitment deviation",
        "la première et la dernière année dont l'écart de recrutement est estimé");
    public static Phrase Sigma => Say("the SD of the recruitment deviations, a fixed number", "l'écart-type des écarts de recrutement, un nombre fixe");
    public static Phrase BiasAdjustment => Say(
        "the share of the lognormal bias correction that recruitment gets: a number, or a ramp over the years",
        "la part de la correction du biais lognormal appliquée au recrutement : un nombre, ou une rampe au fil des ans");
    public static Phrase RampYears => Say(
        "the years at which the ramp leaves 0, reaches its top, leaves its top and returns to 0",
        "les années où la rampe quitte 0, atteint son sommet, le quitte et revient à 0");
    public static Phrase RampTop => Say("the top of the ramp", "le sommet de la rampe");
    public static Phrase PoolTails => Say(
        "the proportion up to which each tail of a composition is pooled; 0 pools its empty classes",
        "la proportion jusqu'à laquelle chaque extrémité d'une composition est regroupée; 0 regroupe ses classes vides");
    public static Phrase CompositionConstant => Say("the constant added to every proportion", "la constante ajoutée à chaque proportion");
    public static Phrase FAges => Say(
        "the youngest and oldest age over which F is reported; without them it is the sum of the fleets' F",
        "le premier et le dernier âge sur lesquels F est présenté; sans eux, c'est la somme des F des flottes");
    public static Phrase ShareYears => Say(
        "the years that set the fleets' shares of F in reference points and projections",
        "les années qui fixent la part de F de chaque flotte dans les points de référence et les projections");
    public static Phrase GenerationTime => Say("the generation time, in years", "la durée d'une génération, en années");
    public static Phrase DefaultGeneration => Say(
        "1/M plus the age at which half of the females are mature",
        "1/M plus l'âge auquel la moitié des femelles sont matures");

    public static Phrase Fleets => Say("the fisheries and surveys of an age-structured model", "les pêches et les relevés d'un modèle structuré par âge");
    public static Phrase Name => Say("its name in the tables' fleet or series column", "son nom dans la colonne fleet ou series des tableaux");
    public static Phrase CatchUnit => Say("the unit of its catch", "l'unité de ses prises");
    public static Phrase CatchScale => Say(
        "the share of its reported catch that is removed from this stock; not applied to projections",
        "la part de ses prises déclarées qui est prélevée sur ce stock; sans effet sur les projections");
    public static Phrase Selectivity => Say("the form of its selectivity at length", "la forme de sa sélectivité selon la longueur");
    public static Phrase DefaultForm => Say("logistic if it has compositions, else flat", "logistic si elle a des compositions, sinon flat");
    public static Phrase At50 => Say("logistic: the length at 50% selection", "logistic : la longueur à 50 % de sélection");
    public static Phrase At95 => Say("logistic: the length at 95% selection", "logistic : la longueur à 95 % de sélection");
    public static Phrase Peak => Say("ascending and dome: the first length that is fully selected", "ascending et dome : la première longueur pleinement sélectionnée");
    public static Phrase AscendingSd => Say("ascending and dome: the SD of the rising limb", "ascending et dome : l'écart-type de la branche montante");
    public static Phrase Plateau => Say("dome: the width of the flat top", "dome : la largeur du plateau");
    public static Phrase DescendingSd => Say("dome: the SD of the falling limb", "dome : l'écart-type de la branche descendante");
    public static Phrase Height => Say(
        "a factor on the curve, to be estimated for one sex at most",
        "un facteur appliqué à la courbe, à estimer pour un seul sexe au plus");
    public static Phrase Mirror => Say("the fleet whose curves it uses", "la flotte dont elle reprend les courbes");
    public static Phrase Sex => Say("the only sex that it takes", "le seul sexe qu'elle capture");
    public static Phrase Ages => Say("the youngest and oldest age that it takes", "le premier et le dernier âge qu'elle capture");
    public static Phrase Month => Say("when it samples: 1 is 1 January, and 7 is 1 July", "le moment de l'échantillonnage : 1 est le 1er janvier, et 7 le 1er juillet");
    public static Phrase DefaultMonth => Say("all year for a fishery, and 7 for a survey", "toute l'année pour une pêche, et 7 pour un relevé");
    public static Phrase IndexOf => Say("what its index measures", "ce que mesure son indice");
    public static Phrase Q => Say("the catchability of its index", "la capturabilité de son indice");
    public static Phrase SigmaObs => Say("an SD added to its index's log_se", "un écart-type ajouté au log_se de son indice");
    public static Phrase DefaultSigma => Say("0; estimated where there is no log_se", "0; estimé en l'absence de log_se");
    public static Phrase LengthDataWeight => Say("a factor on the sample sizes of its lengths", "un facteur appliqué à la taille de ses échantillons de longueurs");
    public static Phrase AgeDataWeight => Say("a factor on the sample sizes of its ages", "un facteur appliqué à la taille de ses échantillons d'âges");
}
