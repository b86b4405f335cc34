namespace Weir.Text;

/// <summary>What is wrong with the inputs of an age-structured model.</summary>
internal static class AgeInputText
{
    public static Phrase SexLacks(string key, string sex) => Say(
        $"{key} is given for one sex only. Add it to [biology.{sex}], or to [biology] for both.",
        $"{key} n'est donné que pour un sexe. Ajoutez-le à [biology.{sex}], ou à [biology] pour les deux.");
    public static Phrase NotBySex(string key) => Say(
        $"{key} belongs to the whole stock, and cannot differ by sex. Write it in [biology].",
        $"{key} vaut pour tout le stock et ne peut pas différer selon le sexe. Écrivez-le dans [biology].");
    public static Phrase NoSpread => Say(
        "length_cv must be above 0, since the model spreads each age over the lengths. 0.1 is usual.",
        "length_cv doit dépasser 0, car le modèle répartit chaque âge entre les longueurs. La valeur habituelle est 0,1.");
    public static Phrase BadAges(string key, int oldest) => Say(
        $"{key} must be [youngest, oldest], in that order and no older than max_age ({oldest}).",
        $"{key} doit donner le premier puis le dernier âge, sans dépasser max_age ({oldest}).");
    public static Phrase NothingToFit => Say(
        "Catches alone cannot tell the stock's size: age-structured needs an index, lengths or ages within its years. Add one, or use sss.",
        "Les prises seules ne révèlent pas la taille du stock : age-structured exige un indice, des longueurs ou des âges dans sa période. Ajoutez-en, ou utilisez sss.");
    public static Phrase TooLarge(int years, int ages, int fleets) => Say(
        $"A model of {years} years, {ages} ages and {fleets} fisheries is too large to fit. Lower max_age, shorten years, or join fleets.",
        $"Un modèle de {years} années, {ages} âges et {fleets} pêches est trop grand pour être ajusté. Réduisez max_age ou years, ou regroupez des flottes.");
    public static Phrase TooManyBins(int most) => Say(
        $"The model would have more than {most:N} length bins. Group the lengths into wider classes, check the units of linf, or write length_bins.",
        $"Le modèle aurait plus de {most:N} intervalles de longueur. Regroupez les longueurs en classes plus larges, vérifiez l'unité de linf, ou précisez length_bins.");
    public static Phrase BadBins => Say(
        "In length_bins, max must lie a whole number of widths above min, and at least two.",
        "Dans length_bins, max doit dépasser min d'un nombre entier de largeurs, au moins deux.");
    public static Phrase OffBins(double start, double first, double last, double width) => Say(
        $"The class that starts at {start} is not on an edge of the model's bins ({first} to {last}, by {width}). Write length_bins to suit; and if the lengths are lower bounds, write classes = \"lower\" beside the file.",
        $"La classe qui commence à {start} ne tombe pas sur une borne des intervalles du modèle (de {first} à {last}, par pas de {width}). Adaptez length_bins; et si les longueurs sont des bornes inférieures, écrivez classes = \"lower\" à côté du fichier.");
    public static Phrase BadAgeClass(double age, int oldest) => Say(
        $"An age class must start at a whole age no older than max_age ({oldest}), but this one starts at {age}. Pool the oldest ages, or raise max_age.",
        $"Une classe d'âge doit commencer à un âge entier ne dépassant pas max_age ({oldest}), mais celle-ci commence à {age}. Regroupez les âges les plus élevés, ou augmentez max_age.");
    public static Phrase NoYear => Say(
        "This row has no year. age-structured needs the year of every sample.",
        "Cette ligne n'a pas d'année. age-structured exige l'année de chaque échantillon.");
    public static Phrase EmptySamples(string file, IEnumerable<int> years) => Say(
        $"{file}: samples with no fish, or of size 0, were left out: {years}.",
        $"{file} : des échantillons sans poisson, ou de taille 0, ont été écartés : {years}.");
    public static Phrase CountsAsWeights(string file, double largest) => Say(
        $"{file}: with no sample_size, a sample weighs as many fish as it counts, here up to {largest:F0}. If the counts are proportions, or were raised to the catch, the fit is weighted wrongly: add a column \"sample_size\".",
        $"{file} : sans sample_size, le poids d'un échantillon est son effectif, ici au plus {largest:F0}. Si les effectifs sont des proportions, ou ont été extrapolés aux prises, l'ajustement est mal pondéré : ajoutez une colonne « sample_size ».");
    public static Phrase PartlySexed => Say(
        "This row has no sex, but others of its sample have one. Give the unsexed fish a label of their own in a column \"sample\".",
        "Cette ligne n'indique pas de sexe, contrairement à d'autres du même échantillon. Donnez aux poissons non sexés leur propre étiquette dans une colonne « sample ».");
    public static Phrase SizesDiffer(int line) => Say(
        $"The sample size differs from that of line {line}, which is of the same sample. Make them equal, or tell the samples apart in a column \"sample\".",
        $"La taille d'échantillon diffère de celle de la ligne {line}, qui est du même échantillon. Rendez-les égales, ou distinguez les échantillons dans une colonne « sample ».");
    public static Phrase SexNotTaken(string fleet, string sex) => Say(
        $"This sample has fish of a sex that {fleet:q} does not take (sex = \"{sex}\"). Move them to another fleet, or remove that key.",
        $"Cet échantillon compte des poissons d'un sexe que {fleet:q} ne capture pas (sex = \"{sex}\"). Attribuez-les à une autre flotte, ou retirez cette clé.");
    public static Phrase SigmaEstimated => Say(
        "sigma_recruitment must be a number: a penalised likelihood cannot estimate it, and would drive it towards 0. Try several values as sensitivity runs.",
        "sigma_recruitment doit être un nombre : une vraisemblance pénalisée ne peut pas l'estimer et le pousserait vers 0. Essayez plusieurs valeurs en analyses de sensibilité.");
    public static Phrase DeviationsCut(int first, int last) => Say(
        $"Only the recruits of {first} to {last} are in the model, so recruitment_deviations was cut to those years.",
        $"Seules les recrues de {first} à {last} sont dans le modèle; recruitment_deviations a donc été limité à ces années.");
    public static Phrase RampOutOfOrder => Say("The four years of bias_adjustment must be in order.", "Les quatre années de bias_adjustment doivent être en ordre.");
    public static Phrase SharesFromEarlier(int year) => Say(
        $"The last year has no catch, so the fleets' shares of F are those of {year}. f_share_years chooses others.",
        $"La dernière année est sans prises; les parts de F des flottes sont donc celles de {year}. f_share_years permet d'en choisir d'autres.");
    public static Phrase BadShareYears(int first, int last) => Say(
        $"f_share_years must lie within {first} to {last}, and hold a year with a catch.",
        $"f_share_years doit se situer entre {first} et {last}, et comprendre une année avec des prises.");
    public static Phrase NoSuchFishery(string name, IEnumerable<string> known) => Say(
        $"The projection gives a catch to {name:q}, which has no rows in the catch table. The fisheries are {known}.",
        $"La projection attribue des prises à {name:q}, qui n'a aucune ligne dans le tableau des prises. Les pêches sont {known}.");
    public static Phrase NoSuchSex(string fleet, string sex, IEnumerable<string> taken) => Say(
        $"The projection gives {fleet:q} a catch of {sex:q}, but it takes only {taken}.",
        $"La projection attribue à {fleet:q} des prises de {sex:q}, mais cette flotte ne capture que {taken}.");
    public static Phrase RepeatedFleet(string name) => Say(
        $"Two fleets are named {name:q}. Join them, or rename one.",
        $"Deux flottes portent le nom {name:q}. Réunissez-les, ou renommez-en une.");
    public static Phrase NoRows(string name) => Say(
        $"The fleet {name:q} has no rows in any table, and was not used. The rows of a table that names no fleet belong to name = \"\".",
        $"La flotte {name:q} n'a de lignes dans aucun tableau et n'a pas été utilisée. Les lignes d'un tableau qui ne nomme aucune flotte relèvent de name = \"\".");
    public static Phrase UnnamedSamples => Say(
        "Some lengths or ages name no fleet, so they were fitted as a survey of their own. If they are from a fishery, name it in a column \"fleet\".",
        "Des longueurs ou des âges ne nomment aucune flotte et ont donc été ajustés comme un relevé distinct. S'ils proviennent d'une pêche, nommez-la dans une colonne « fleet ».");
    public static Phrase OutsideYears(IEnumerable<int> years, int first, int last) => Say(
        $"The indices and samples of {years} lie outside the years of the catch, {first} to {last}, and were left out. Write years to widen the model.",
        $"Les indices et les échantillons de {years} sont hors des années de prises, de {first} à {last}, et ont été écartés. Précisez years pour élargir le modèle.");
    public static Phrase IndexNotPositive => Say(
        "An index must be above 0, since it is fitted by its logarithm. Leave the cell empty if there was no observation.",
        "Un indice doit dépasser 0, car il est ajusté par son logarithme. Laissez la cellule vide s'il n'y a pas eu d'observation.");
    public static Phrase NoIndexError(string name) => Say(
        $"The index {name:q} has a value with no log_se, and sigma_obs is 0. Give one or the other, or leave sigma_obs to be estimated.",
        $"L'indice {name:q} a une valeur sans log_se, et sigma_obs vaut 0. Donnez l'un ou l'autre, ou laissez estimer sigma_obs.");
    public static Phrase UnknownMirror(string name, IEnumerable<string> known) => Say(
        $"There is no fleet {name:q} to mirror. The fleets are {known}.",
        $"Il n'y a aucune flotte {name:q} dont reprendre les courbes. Les flottes sont {known}.");
    public static Phrase CircularMirror(IEnumerable<string> names) => Say(
        $"The mirrors of {names} go round in a circle. Give one of them a curve of its own.",
        $"Les renvois mirror de {names} tournent en rond. Donnez à l'une de ces flottes sa propre courbe.");
    public static Phrase KeysBesideMirror(string name, IEnumerable<string> keys) => Say(
        $"{name:q} mirrors another fleet, so it cannot also have {keys}. Remove one or the other.",
        $"{name:q} reprend les courbes d'une autre flotte et ne peut donc pas avoir aussi {keys}. Retirez l'un ou l'autre.");
    public static Phrase BothHeightsFree(string name) => Say(
        $"The height of {name:q} is free for every sex that it takes, and so cannot be told from F or catchability. Estimate it for one sex only, in [fleet.female] or [fleet.male].",
        $"La hauteur (height) de {name:q} est libre pour chaque sexe capturé et ne se distingue donc pas de F ou de la capturabilité. Ne l'estimez que pour un sexe, dans [fleet.female] ou [fleet.male].");
    public static Phrase CurveWithoutSamples(string name) => Say(
        $"The selectivity of {name:q} is estimated, but no lengths or ages inform it. Fix it, or mirror another fleet.",
        $"La sélectivité de {name:q} est estimée, mais ni longueurs ni âges ne la renseignent. Fixez-la, ou reprenez celle d'une autre flotte avec mirror.");
}
