namespace Weir.Text;

/// <summary>The words that the length-based methods share.</summary>
internal static class LengthText
{
    public static Phrase ClassWidthHelp => Say(
        "the width of the classes to regroup the lengths into, a whole multiple of the table's",
        "la largeur des classes où regrouper les longueurs, un multiple entier de celle du tableau");
    public static Phrase DataWidth => Say("the table's", "celle du tableau");
    public static Phrase FleetHelp => Say("the fleet, or fleets, whose lengths to use", "la ou les flottes dont les longueurs sont utilisées");
    public static Phrase SexHelp => Say("the sex whose lengths and biology to use", "le sexe dont les longueurs et la biologie sont utilisées");
    public static Phrase AllSummed => Say("all, summed", "tout, additionné");
    public static Phrase OptimalLengthHelp => Say(
        "Lopt, the length at which an unfished cohort's biomass peaks",
        "Lopt, la longueur à laquelle culmine la biomasse d'une cohorte non exploitée");
    public static Phrase SampleAssumption => Say(
        "The samples represent the catch, and the fish grow along von Bertalanffy's curve.",
        "Les échantillons représentent les prises, et la croissance suit la courbe de von Bertalanffy.");
    public static Phrase SelectionAssumption => Say("Selectivity does not fall for large fish.", "La sélectivité ne diminue pas chez les grands individus.");
    public static Phrase EquilibriumAssumption => Say(
        "Recruitment and mortality have been steady for the lifetime of the fish in each sample.",
        "Le recrutement et la mortalité ont été stables pendant la vie des individus de chaque échantillon.");
    public static Phrase DomeLimit => Say(
        "If large fish escape the gear, or L∞ is too high, the lengths read as heavier fishing than there is.",
        "Si les grands individus échappent à l'engin, ou si L∞ est trop élevée, les longueurs indiquent une pêche plus intense qu'elle ne l'est.");
    public static Phrase LagLimit => Say(
        "Lengths show the fishing of past years: after a change they lag, and a strong year class reads as heavy fishing.",
        "Les longueurs reflètent la pêche des années passées : elles tardent à suivre un changement, et une forte classe d'âge passe pour une pêche intense.");
    public static Phrase OptimalLength => Say("optimal length", "longueur optimale");
    public static Phrase ProportionMega => Say("share of mega-spawners", "part des méga-géniteurs");
    public static Phrase MeanLength => Say("mean length", "longueur moyenne");
    public static Phrase MeanLengthFitted => Say("fitted mean length", "longueur moyenne ajustée");
    public static Phrase Lm => Say("Lm", "Lm");
    public static Phrase Linf => Say("L∞", "L∞");
    public static Phrase Lopt => Say("Lopt", "Lopt");
    public static Phrase Maturity => Say("maturity", "maturité");
    public static Phrase MortalityAtRemoval => Say("M + RR", "M + TER");
    public static Phrase OffGrid(double length, double width, double first) => Say(
        $"The length {length:exact} is off the grid of classes, which runs in steps of {width:exact} from {first:exact}. Correct it, or round the lengths to classes of one width.",
        $"La longueur {length:exact} est hors de la grille des classes, qui avance par pas de {width:exact} à partir de {first:exact}. Corrigez-la, ou arrondissez les longueurs à des classes de même largeur.");
    public static Phrase TooManyClasses(double width, int most) => Say(
        $"Classes {width:exact} wide would number over {most:N} up to the largest length or L∞. Regroup them with class_width, and check that linf and the lengths have the same unit.",
        $"Des classes d'une largeur de {width:exact} seraient plus de {most:N} jusqu'à la plus grande longueur ou L∞. Regroupez-les avec class_width, et vérifiez que linf et les longueurs ont la même unité.");
    public static Phrase NoMultiple(double width, double own) => Say(
        $"class_width ({width:exact}) must be a whole multiple of the table's width, {own:exact}.",
        $"class_width ({width:exact}) doit être un multiple entier de la largeur du tableau, {own:exact}.");
    public static Phrase MiddlesOnEdges(double shift, string unit) => Say(
        $"The middles of the table's classes fall on the edges of the new ones, so regrouping lowers all lengths by {shift} {unit}. If the table gives lower bounds, say classes = \"lower\".",
        $"Les centres des classes du tableau tombent sur les bornes des nouvelles classes; le regroupement abaisse donc toutes les longueurs de {shift} {unit}. Si le tableau donne les bornes inférieures, indiquez classes = \"lower\".");
    public static Phrase NoFleets => Say(
        "The table of lengths names no fleet. Remove fleet, or add that column.",
        "Le tableau des longueurs ne nomme aucune flotte. Retirez fleet, ou ajoutez cette colonne.");
    public static Phrase UnknownFleet(string fleet, IEnumerable<string> known) => Say(
        $"The lengths of these years have no fleet {fleet:q}, only {known}.",
        $"Les longueurs de ces années n'ont pas de flotte {fleet:q}, seulement {known}.");
    public static Phrase FleetsSummed(IEnumerable<string> fleets) => Say(
        $"The lengths of {fleets} were summed, though their gears may select differently. Choose one with fleet.",
        $"Les longueurs de {fleets} ont été additionnées, bien que la sélectivité de leurs engins puisse différer. Choisissez une flotte avec fleet.");
    public static Phrase NoSexColumn(string sex) => Say(
        $"The table of lengths has no column of sex, so all its fish were taken as {sex:q}.",
        $"Le tableau des longueurs n'a pas de colonne de sexe; tous ses individus ont donc été tenus pour {sex:q}.");
    public static Phrase NoRowsOfSex(string sex) => Say(
        $"No length of these years and fleets has the sex {sex:q}. Remove sex, or check that column.",
        $"Aucune longueur de ces années et de ces flottes n'a le sexe {sex:q}. Retirez sex, ou vérifiez cette colonne.");
    public static Phrase SparseYears(IEnumerable<int> years) => Say(
        $"Skipped, with fish in fewer than 5 usable length classes: {years}.",
        $"Années omises, faute d'individus dans au moins 5 classes de longueur utilisables : {years}.");
    public static Phrase NoYearLeft => Say(
        "No year has fish in at least 5 usable length classes. Use narrower classes, or more fleets or years.",
        "Aucune année n'a d'individus dans au moins 5 classes de longueur utilisables. Utilisez des classes plus étroites, ou plus de flottes ou d'années.");
    public static Phrase SmallSamples(IEnumerable<int> years) => Say(
        $"Fewer than 100 fish were measured in {years}, too few to trust. The counts must be fish, not shares.",
        $"Moins de 100 individus ont été mesurés en {years}, trop peu pour s'y fier. Les effectifs doivent être des nombres d'individus, non des proportions.");
    public static Phrase BeyondLinf(double share, double linf) => Say(
        $"{share:%} of the fish are longer than L∞ ({linf}). If it is too low, fishing looks lighter than it is; check it, and its unit.",
        $"{share:%} des individus dépassent L∞ ({linf}). Si elle est trop basse, la pêche paraît plus faible qu'elle ne l'est; vérifiez sa valeur et son unité.");
    public static Phrase FarBelowLinf(double largest, double linf) => Say(
        $"The largest fish ({largest}) is under 0.6 L∞ ({linf}). Check that both have the same unit, and not mm against cm.",
        $"Le plus grand individu ({largest}) n'atteint pas 0,6 L∞ ({linf}). Vérifiez que les deux ont la même unité, et non des mm et des cm.");
    public static Phrase RatiosDiffer(double given, double implied) => Say(
        $"m_over_k ({given}) was used, but natural_mortality / k is {implied}. Methods that use one will disagree with those that use the other.",
        $"m_over_k ({given}) a été utilisé, mais natural_mortality / k vaut {implied}. Les méthodes qui utilisent l'un contrediront celles qui utilisent l'autre.");
    public static Phrase RatioAssumed => Say(
        "M/K was taken as 1.5, and the results depend on it. Give m_over_k, or natural_mortality and k.",
        "M/K a été supposé égal à 1,5, et les résultats en dépendent. Donnez m_over_k, ou natural_mortality et k.");
    public static Phrase NoMortality => Say(
        "Without natural_mortality there is no F, and no reference point applies.",
        "Sans natural_mortality, il n'y a pas de F, et aucun point de référence ne s'applique.");
    public static Phrase HistogramsTitle => Say("Lengths by year", "Longueurs par année");
    public static Phrase HistogramsCaption => Say(
        "The share of each year's fish in each length class, with the length at maturity (Lm, dashed) and L∞ (dotted) where they are known.",
        "La part des individus de chaque année dans chaque classe de longueur, avec la longueur à maturité (Lm, tirets) et L∞ (pointillés) si elles sont connues.");
    public static Phrase FittedCaption => Say("The black line is the fit.", "La ligne noire est l'ajustement.");
    public static Phrase YearAndCount(int year, double count) => Say($"{year} (n = {count:F0})", $"{year} (n = {count:F0})");
    public static Phrase MortalityTitle => Say("Total mortality", "Mortalité totale");
    public static Phrase MortalityCaption => Say(
        "Z by year, with its 95% interval. Above the dotted line, where M is known, fishing exceeds the removal reference.",
        "Z par année, avec son intervalle à 95 %. Au-dessus de la ligne pointillée, si M est connu, la pêche dépasse le taux d'exploitation de référence.");
}
