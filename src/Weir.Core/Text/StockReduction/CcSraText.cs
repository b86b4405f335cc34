namespace Weir.Text;

/// <summary>The words of catch-curve stock reduction analysis.</summary>
internal static class CcSraText
{
    public static Phrase Title => Say("Catch-curve stock reduction analysis (CC-SRA)", "Analyse de réduction du stock par courbe des captures (CC-SRA)");
    public static Phrase Summary => Say(
        "Biomass, depletion and MSY from the catch history and the ages of one year's catch.",
        "La biomasse, le niveau d'appauvrissement et le RMD d'après l'historique des prises et les âges des prises d'une année.");
    public static Phrase Assumption => Say(
        "The ages represent that year's catch and are read without error; recruitment varies about Beverton and Holt's curve.",
        "Les âges représentent les prises de cette année-là et sont lus sans erreur; le recrutement varie autour de la courbe de Beverton et Holt.");
    public static Phrase SelectivityLimit => Say(
        "Selectivity is taken to be flat-topped and constant: if old fish escape the gear, the stock looks more depleted than it is.",
        "La sélectivité est supposée asymptotique et constante : si les vieux individus échappent à l'engin, le stock paraît plus appauvri qu'il ne l'est.");
    public static Phrase CohortLimit => Say(
        "One sample cannot tell a strong cohort from late selection and heavy fishing: look at the fitted ages.",
        "Un seul échantillon ne distingue pas une forte cohorte d'une sélection tardive avec une pêche intense : examinez les âges ajustés.");
    public static Phrase ProjectionLimit => Say(
        "Projected probabilities rest on a normal approximation, and are rough under a catch that drives the stock towards collapse.",
        "Les probabilités projetées reposent sur une approximation normale, et sont grossières si les prises mènent le stock vers l'effondrement.");
    public static Phrase At50Help => Say("the age at 50% selection", "l'âge à 50 % de sélection");
    public static Phrase FromMaturity => Say("estimated, from the age at 50% maturity", "estimé, à partir de l'âge à 50 % de maturité");
    public static Phrase SlopeHelp => Say(
        "the slope of logistic selectivity, per year of age; with no prior it tends to a knife edge",
        "la pente de la sélectivité logistique, par année d'âge; sans loi a priori, elle tend vers une lame de couteau");
    public static Phrase SampleSizeHelp => Say("the total to which the counts of ages are rescaled", "le total auquel les effectifs par âge sont ramenés");
    public static Phrase CountsSum => Say("the counts' sum", "la somme des effectifs");
    public static Phrase At50 => Say("age at 50% selection", "âge à 50 % de sélection");
    public static Phrase Slope => Say("slope of selectivity", "pente de la sélectivité");
    public static Phrase TooManyCohorts(int count, int most) => Say(
        $"The ages and years make {count} cohorts, and cc-sra fits at most {most}. Lower max_age, or choose fewer years.",
        $"Les âges et les années forment {count} cohortes, et cc-sra en ajuste au plus {most}. Abaissez max_age, ou choisissez moins d'années.");
    public static Phrase NoAges => Say(
        "cc-sra needs a year of ages with a count above 0, and these years have none.",
        "cc-sra exige une année d'âges avec un effectif supérieur à 0, et ces années n'en ont aucune.");
    public static Phrase NoCatchInYear(int year) => Say(
        $"The latest ages are of {year}, which has no catch. Add its catch, or end years at an earlier sample.",
        $"Les âges les plus récents sont de {year}, année sans prises. Ajoutez ses prises, ou arrêtez years à un échantillon antérieur.");
    public static Phrase AgesAfterCatch(int year, int last) => Say(
        $"The latest ages are of {year}, but the unbroken run of catches ends in {last}. Add the missing catches, or end years at an earlier sample.",
        $"Les âges les plus récents sont de {year}, mais la série ininterrompue des prises se termine en {last}. Ajoutez les prises manquantes, ou arrêtez years à un échantillon antérieur.");
    public static Phrase EarlierAges(int year, IEnumerable<int> earlier) => Say(
        $"Only the ages of {year} were fitted, not those of {earlier}.",
        $"Seuls les âges de {year} ont été ajustés, et non ceux de {earlier}.");
    public static Phrase UndatedAges => Say("Ages with no year were left out.", "Les âges sans année ont été omis.");
    public static Phrase PartAge(double age) => Say($"The age {age:exact} is not a whole number of years.", $"L'âge {age:exact} n'est pas un nombre entier d'années.");
    public static Phrase SmallSample(double size) => Say(
        $"The sample of ages ({size}) is under 50, so it says little and the priors much. The counts must be fish, not shares.",
        $"L'échantillon d'âges ({size}) est inférieur à 50; il pèse donc peu face aux lois a priori. Les effectifs doivent être des nombres d'individus, non des proportions.");
    public static Phrase LargeSample(double size) => Say(
        $"The {size:F0} ages count as independent, which fish from the same hauls are not: the intervals will be too narrow. Give effective_sample_size, seldom above 200.",
        $"Les {size:F0} âges sont tenus pour indépendants, ce que ne sont pas les individus des mêmes traits : les intervalles seront trop étroits. Donnez effective_sample_size, rarement supérieur à 200.");
    public static Phrase ShortLife(double share, int oldest) => Say(
        $"With no fishing {share:%} of the fish would reach age {oldest}, after which the model lets them all die. Raise max_age.",
        $"Sans pêche, {share:%} des individus atteindraient l'âge {oldest}, après lequel le modèle les fait tous mourir. Augmentez max_age.");
    public static Phrase SizeRemedy => Say(
        "Check the ages and M, or use sss with an assumed depletion.",
        "Vérifiez les âges et M, ou utilisez sss avec un niveau d'appauvrissement supposé.");
    public static Phrase Remedy => Say(
        "Try a lower sigma_recruitment or effective_sample_size, or a prior on age_selectivity_50.",
        "Essayez un sigma_recruitment ou un effective_sample_size plus faible, ou une loi a priori sur age_selectivity_50.");
    public static Phrase CatchNotTaken(IEnumerable<int> years) => Say(
        $"The model takes under 99% of the catch in {years}: its stock is too small to give it.",
        $"Le modèle prélève moins de 99 % des prises en {years} : son stock est trop petit pour les fournir.");
    public static Phrase VagueDepletion(double cv) => Say(
        $"The last depletion has a CV of {cv:F2}: these ages say little of the stock's state.",
        $"Le dernier niveau d'appauvrissement a un CV de {cv:F2} : ces âges renseignent peu sur l'état du stock.");
    public static Phrase FallingSelectivity => Say(
        "The fitted selectivity falls with age, against the method's assumption. Give selectivity_slope a prior above 0.",
        "La sélectivité ajustée diminue avec l'âge, contrairement à l'hypothèse de la méthode. Donnez à selectivity_slope une loi a priori supérieure à 0.");
    public static Phrase Deviation => Say("log deviation of recruitment", "écart logarithmique du recrutement");
    public static Phrase AgesTitle => Say("Ages and recruitment", "Âges et recrutement");
    public static Phrase AgesCaption(int year) => Say(
        $"The ages of the catch of {year}, observed (bars) and fitted (line); and each year class's deviation, with its 95% interval. Those at 0 with a wide interval are not informed by the sample.",
        $"Les âges des prises de {year}, observés (barres) et ajustés (ligne); et l'écart de chaque classe d'âge, avec son intervalle à 95 %. L'échantillon ne renseigne pas sur ceux qui sont à 0 avec un large intervalle.");
}
