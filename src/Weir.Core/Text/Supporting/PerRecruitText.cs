namespace Weir.Text;

/// <summary>The words of the per-recruit analysis.</summary>
internal static class PerRecruitText
{
    public static Phrase Title => Say("Yield and spawning biomass per recruit", "Rendement et biomasse reproductrice par recrue");
    public static Phrase Summary => Say(
        "Fishing mortality reference points that need no stock-recruit curve, and the generation time.",
        "Des points de référence de mortalité par la pêche qui n'exigent pas de relation stock-recrutement, et la durée d'une génération.");
    public static Phrase Assumption => Say(
        "Growth, maturity, selectivity and mortality stay the same over a fish's life; the last age is a plus group that grows no more.",
        "La croissance, la maturité, la sélectivité et la mortalité restent les mêmes pendant la vie d'un poisson; le dernier âge est un groupe plus qui ne grandit plus.");
    public static Phrase Limit => Say(
        "These points ignore recruitment: fishing at one of them can still deplete an unproductive stock.",
        "Ces points ne tiennent pas compte du recrutement : pêcher à l'un d'eux peut tout de même appauvrir un stock peu productif.");
    public static Phrase MalesHelp => Say("the males' selectivity, where it differs", "la sélectivité des mâles, si elle diffère");
    public static Phrase MonthHelp => Say("the month at whose start fish spawn", "le mois au début duquel les poissons fraient");
    public static Phrase PercentsHelp => Say(
        "the spawning potential ratios, in percent, whose F is wanted",
        "les ratios du potentiel reproducteur, en pourcentage, dont on veut le F");
    public static Phrase CurrentHelp => Say("the current F, to be placed on the curves", "le F actuel, à placer sur les courbes");
    public static Phrase Yield => Say("yield per recruit", "rendement par recrue");
    public static Phrase Spawning => Say("spawning biomass per recruit", "biomasse reproductrice par recrue");
    public static Phrase Current => Say("current F", "F actuel");
    public static Phrase SomeWithoutSex => Say(
        "this row has no sex, though others do. Give every row a sex, or none.",
        "cette ligne n'a pas de sexe, alors que d'autres en ont. Donnez un sexe à toutes les lignes, ou à aucune.");
    public static Phrase AgeGap(double before, double after) => Say(
        $"the ages must be consecutive, but {after:exact} follows {before:exact}. Add the missing rows.",
        $"les âges doivent être consécutifs, mais {after:exact} suit {before:exact}. Ajoutez les lignes manquantes.");
    public static Phrase OneAge => Say(
        "at least two ages are needed, the last being a plus group. Add rows.",
        "il faut au moins deux âges, le dernier étant un groupe plus. Ajoutez des lignes.");
    public static Phrase MaturityAboveOne => Say(
        "maturity is a proportion, from 0 to 1. Divide percentages by 100.",
        "la maturité est une proportion, de 0 à 1. Divisez les pourcentages par 100.");
    public static Phrase NoMortality => Say(
        "natural mortality must be positive. Correct it, or leave the cell empty to use that of [biology].",
        "la mortalité naturelle doit être positive. Corrigez-la, ou laissez la cellule vide pour prendre celle de [biology].");
    public static Phrase TooManyAges => Say(
        "natural_mortality is so low that fish would live for thousands of years. Correct it, or give max_age.",
        "natural_mortality est si faible que les poissons vivraient des milliers d'années. Corrigez-la, ou donnez max_age.");
    public static Phrase OutOfOrder(string at95, string at50) => Say($"{at95} must be above {at50}.", $"{at95} doit dépasser {at50}.");
    public static Phrase NeverReached(string key, double linf) => Say(
        $"{key} is not under linf ({linf:exact}), so with no spread in length no fish reaches it. Check the units, or give length_cv.",
        $"{key} n'est pas inférieur à linf ({linf:exact}) : sans dispersion des longueurs, aucun poisson ne l'atteint. Vérifiez les unités, ou donnez length_cv.");
    public static Phrase NeedsMaturity => Say(
        "per-recruit needs maturity. Add length_maturity_50 and length_maturity_95, or age_maturity, to [biology]; or give the table at_age.",
        "per-recruit a besoin de la maturité. Ajoutez length_maturity_50 et length_maturity_95, ou age_maturity, à [biology]; ou donnez le tableau at_age.");
    public static Phrase NothingSpawns => Say(
        "no fish of any age spawns. Check maturity, weight and max_age.",
        "aucun poisson ne fraie, à aucun âge. Vérifiez la maturité, le poids et max_age.");
    public static Phrase NothingCaught => Say(
        "no fish of any age is caught. Check selectivity, weight and max_age.",
        "aucun poisson n'est capturé, à aucun âge. Vérifiez la sélectivité, le poids et max_age.");
    public static Phrase OnlyRemoval => Say(
        "per-recruit does not measure the stock, so its reference_points can set only removal.",
        "per-recruit ne mesure pas le stock : ses reference_points ne peuvent fixer que removal.");
    public static Phrase SelectivityAssumed => Say(
        "Selectivity was assumed equal to maturity. If smaller fish are caught, these rates are too high: give selectivity_50 and selectivity_95.",
        "La sélectivité a été supposée égale à la maturité. Si de plus petits poissons sont capturés, ces taux sont trop élevés : donnez selectivity_50 et selectivity_95.");
    public static Phrase NoRoot(IEnumerable<Phrase> points, double most) => Say(
        $"Not reached by any F up to {most}, and so not given: {points}.",
        $"Points qu'aucun F jusqu'à {most} n'atteint, et qui ne sont donc pas donnés : {points}.");
    public static Phrase LowSpr(Phrase point, double spr) => Say(
        $"{point} leaves only {spr:%} of the unfished spawning biomass per recruit, which risks recruitment.",
        $"{point} ne laisse que {spr:%} de la biomasse reproductrice par recrue sans pêche, ce qui menace le recrutement.");
    public static Phrase LowSelectivity(double peak) => Say(
        $"Selectivity reaches only {peak:F2}, so no age suffers the full F: these rates are those of a fish with selectivity 1.",
        $"La sélectivité n'atteint que {peak:F2} : aucun âge ne subit le plein F, et ces taux sont ceux d'un poisson de sélectivité 1.");
    public static Phrase LargePlusGroup(double share, double length) => Say(
        $"The plus group holds {share:%} of the unfished spawning biomass, at only {length:%} of linf, and grows no more. Raise max_age.",
        $"Le groupe plus détient {share:%} de la biomasse du stock reproducteur non exploité, à seulement {length:%} de linf, et ne grandit plus. Augmentez max_age.");
    public static Phrase NoGenerationTime => Say(
        "Maturity never reaches one half, so there is no generation time.",
        "La maturité n'atteint jamais la moitié : il n'y a donc pas de durée de génération.");
    public static Phrase CurvesTitle => Say("Yield and spawning potential", "Rendement et potentiel reproducteur");
    public static Phrase CurvesCaption => Say(
        "What one recruit yields over its life, and the share of its unfished spawning that remains, under each fishing mortality.",
        "Ce qu'une recrue rapporte au cours de sa vie, et la part de sa reproduction sans pêche qui subsiste, sous chaque mortalité par la pêche.");
    public static Phrase SchedulesTitle => Say("Values by age", "Valeurs selon l'âge");
    public static Phrase SchedulesCaption => Say(
        "The proportion mature, the selectivity, and the mean weight of a fish caught. Selection before maturity lowers the rates that the stock can bear.",
        "La proportion mature, la sélectivité, et le poids moyen d'un poisson capturé. Une sélection qui précède la maturité abaisse les taux que le stock peut supporter.");
    public static Phrase Maturity => Say("proportion mature", "proportion mature");
    public static Phrase CaughtWeight => Say("weight when caught", "poids à la capture");
}
