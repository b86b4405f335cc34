namespace Weir.Text;

/// <summary>The words of the regression on a predator's abundance.</summary>
internal static class AssociationText
{
    public static Phrase Title => Say("Association with a predator", "Association avec un prédateur");
    public static Phrase Summary => Say(
        "Whether one or more series rise or fall with a predator's abundance, and how firm the evidence is.",
        "Le lien entre une ou plusieurs séries et l'abondance d'un prédateur, et la solidité de la preuve.");
    public static Phrase Assumption => Say(
        "Each response is a straight line in the predator's abundance, with independent errors of one variance.",
        "Chaque réponse est une fonction linéaire de l'abondance du prédateur, avec des erreurs indépendantes de même variance.");
    public static Phrase NoCause => Say("An association shows no cause.", "Une association ne révèle aucune cause.");
    public static Phrase FlattenedSlope => Say(
        "Error in the predator's abundance flattens the slope.",
        "L'erreur sur l'abondance du prédateur atténue la pente.");
    public static Phrase ChangesOfMethod => Say(
        "A change of method within a series can pass for an effect.",
        "Un changement de méthode au cours d'une série peut passer pour un effet.");
    public static Phrase Predator => Say("the series of index that measures the predator", "la série du tableau index qui mesure le prédateur");
    public static Phrase LogPredator => Say("whether to take the natural logarithm of the predator", "s'il faut prendre le logarithme naturel du prédateur");
    public static Phrase LogResponse => Say("whether to take the natural logarithm of the responses", "s'il faut prendre le logarithme naturel des réponses");
    public static Phrase Lags => Say(
        "years by which the predator precedes the response: 1 for adults back after one sea winter, 0 for sea_survival",
        "les années dont le prédateur précède la réponse : 1 pour les adultes revenus après un hiver en mer, 0 pour sea_survival");
    public static Phrase Significance => Say("the p-value under which a slope counts", "la valeur p sous laquelle une pente compte");
    public static Phrase Intercept => Say("intercept", "ordonnée à l'origine");
    public static Phrase Pairs => Say("pairs", "paires");
    public static Phrase RSquared => Phrase.Verbatim("R²");
    public static Phrase PAdjusted => Say("Holm's adjusted p-value", "valeur p ajustée de Holm");
    public static Phrase SlopeDetrended => Say("slope net of the trend", "pente hors tendance");
    public static Phrase PDetrended => Say("p-value net of the trend", "valeur p hors tendance");
    public static Phrase Grade => Say("evidence (0 none, 1 conflicting, 2 consistent)", "preuve (0 aucune, 1 contradictoire, 2 cohérente)");
    public static Phrase Response => Say("response", "réponse");
    public static Phrase NoLink => Say(
        "No response is linked to the predator once the number of tests is allowed for.",
        "Aucune réponse n'est liée au prédateur une fois pris en compte le nombre de tests.");
    public static Phrase Conflicting => Say(
        "The results conflict: a link appears, but at no lag does it hold for every response, in one direction and net of the trend over time.",
        "Les résultats sont contradictoires : un lien apparaît, mais à aucun décalage il ne vaut pour toutes les réponses, dans le même sens et hors de la tendance temporelle.");
    public static Phrase NoFirmEvidence => Say(
        "There is no firm evidence, of an effect or of its absence. This analysis gives no ground to change a single-species reference point.",
        "Il n'y a aucune preuve solide, ni d'un effet ni de son absence. Cette analyse ne justifie pas de modifier un point de référence monospécifique.");
    public static Phrase Consistent => Say(
        "At one lag, every response is associated with the predator, in one direction and net of the trend over time. That is an association, and does not show that the predator is the cause.",
        "À un même décalage, toutes les réponses sont associées au prédateur, dans le même sens et hors de la tendance temporelle. Cette association ne montre pas que le prédateur en est la cause.");
    public static Phrase NoResponse => Say(
        "association needs responses other than the predator. Add a series to index and name it in series, or give from and quantity.",
        "association exige des réponses autres que le prédateur. Ajoutez une série à index et nommez-la dans series, ou donnez from et quantity.");
    public static Phrase EvidenceTitle => Say("The evidence", "La preuve");
    public static Phrase LinesTitle => Say("Responses against the predator", "Réponses en fonction du prédateur");
    public static Phrase LinesCaption => Say(
        "Each year's pair with any 95% intervals, and the least-squares line in its 95% band. The p-values are not adjusted for the number of tests.",
        "La paire de chaque année, avec les intervalles à 95 % s'il y en a, et la droite des moindres carrés dans sa bande à 95 %. Les valeurs p ne sont pas ajustées pour le nombre de tests.");
    public static Phrase SeriesTitle => Say("The predator and the responses by year", "Le prédateur et les réponses par année");
    public static Phrase SeriesCaption => Say(
        "The predator first, then each response, with any 95% intervals. Two series that only share a trend look linked.",
        "Le prédateur, puis chaque réponse, avec les intervalles à 95 % s'il y en a. Deux séries qui ne partagent qu'une tendance paraissent liées.");
    public static Phrase AtLag(Phrase response, int lag) => Say($"{response}, lag {lag}", $"{response}, décalage {lag}");
    public static Phrase LogOf(Phrase label) => Say($"ln {label}", $"ln {label}");
    public static Phrase TooFewPairs(string response, int lag, int pairs, int least) => Say(
        $"at lag {lag}, {response:q} and the predator share too few years ({pairs}); a line needs {least}. Change years, lags or series.",
        $"au décalage {lag}, {response:q} et le prédateur ont trop peu d'années en commun ({pairs}); une droite en exige {least}. Modifiez years, lags ou series.");
    public static Phrase NoLogarithm(string series, int year, string key) => Say(
        $"{series:q} is not positive in {year}, so it has no logarithm. Set {key} = false, or leave that year out.",
        $"{series:q} n'est pas positive en {year} et n'a donc pas de logarithme. Écrivez {key} = false, ou retirez cette année.");
    public static Phrase ConstantPredator(string predator, string response) => Say(
        $"{predator:q} is constant in the years paired with {response:q}, so there is no slope. Add years in which it differs.",
        $"{predator:q} est constante pendant les années appariées à {response:q}; il n'y a donc pas de pente. Ajoutez des années où elle diffère.");
    public static Phrase FewPairs(Phrase line, int pairs) => Say(
        $"{line}: with only {pairs} pairs, even a strong effect can be missed. Add years.",
        $"{line} : avec seulement {pairs} paires, même un effet marqué peut passer inaperçu. Ajoutez des années.");
    public static Phrase NotDetrended(Phrase line, int least) => Say(
        $"{line}: the predator cannot be told from a trend over time. That takes {least} pairs, and a predator that departs from a straight line; add years.",
        $"{line} : le prédateur ne se distingue pas d'une tendance temporelle. Il faut pour cela {least} paires, et un prédateur qui s'écarte d'une droite; ajoutez des années.");
    public static Phrase CorrelatedResiduals(Phrase line, double correlation) => Say(
        $"{line}: the residuals are correlated from year to year ({correlation:F2}), so the p-values are too small. Look for a change that the predator does not explain.",
        $"{line} : les résidus sont corrélés d'une année à l'autre ({correlation:F2}); les valeurs p sont donc trop faibles. Cherchez un changement que le prédateur n'explique pas.");
}
