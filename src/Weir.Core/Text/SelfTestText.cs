namespace Weir.Text;

/// <summary>The words of the self-test.</summary>
internal static class SelfTestText
{
    public static Phrase NothingToSimulate(string id) => Say(
        $"the analysis {id:q} fits no observations with these settings, so there is nothing to simulate. Remove self_test.",
        $"avec ces réglages, l'analyse {id:q} n'ajuste aucune observation : il n'y a rien à simuler. Retirez self_test.");
    public static Phrase ChecksFailed => Say(
        "The method's own checks of convergence did not pass.",
        "Les contrôles de convergence de la méthode ne sont pas satisfaits.");
    public static Phrase Failures(int failed, int count, Phrase reason) => Say(
        $"In the self-test, {failed} of {count} refits failed; its errors and coverage are those of the others. The commonest reason: {reason}",
        $"L'autotest compte {failed} échec{(failed > 1 ? "s" : "")} sur {count} réajustements; ses erreurs et sa couverture sont celles des autres réajustements. Raison la plus fréquente : {reason}");
    public static Phrase Covered(Phrase quantity, double share) => Say($"{quantity} ({share:%})", $"{quantity} ({share:%})");
    public static Phrase PoorCoverage(IEnumerable<Phrase> quantities) => Say(
        $"In the self-test, fewer than 80% of the 95% intervals held the truth for {quantities}. Read these intervals as too narrow.",
        $"Dans l'autotest, moins de 80 % des intervalles à 95 % contenaient la vraie valeur pour {quantities}. Tenez ces intervalles pour trop étroits.");
    public static Phrase ZoneRight(double share) => Say(
        $"In the self-test, the last year's zone came out right in {share:%} of the refits that converged.",
        $"Dans l'autotest, la zone de la dernière année était juste dans {share:%} des réajustements qui ont convergé.");
    public static Phrase Zone => Say("share of refits with the right zone", "part des réajustements dont la zone est juste");
    public static Phrase Title => Say("self-test", "autotest");
    public static Phrase TableCaption(int count, int converged) => Say(
        $"{count} data sets were simulated from the fit, and {converged} refits converged. A sound model has a bias near 0 and a coverage near 95%. Years and groups are pooled. The test takes the model as true: it cannot show that the model is wrong.",
        $"{count} jeux de données ont été simulés à partir de l'ajustement, et {converged} réajustements ont convergé. Un bon modèle a un biais proche de 0 et une couverture proche de 95 %. Les années et les groupes sont regroupés. Le test tient le modèle pour vrai : il ne peut montrer que le modèle est faux.");
    public static Phrase Error => Say("relative error (%)", "erreur relative (%)");
    public static Phrase FigureTitle => Say("errors of the self-test", "erreurs de l'autotest");
    public static Phrase FigureCaption => Say(
        "Each refit's estimate against the truth behind its data: the median error (black), and the middle 50% and 95% of errors (blue).",
        "L'estimation de chaque réajustement face à la vraie valeur : l'erreur médiane (en noir), et les 50 % et 95 % centraux des erreurs (en bleu).");
}
