namespace Weir.Text;

/// <summary>The words of ICES's length indicators.</summary>
internal static class IcesText
{
    public static Phrase Title => Say("ICES's length indicators", "Indicateurs de longueur du CIEM");
    public static Phrase Summary => Say(
        "A yearly screening of the catch's lengths for conservation, yield and fishing at MSY.",
        "Un examen annuel des longueurs des prises quant à la conservation, au rendement et à la pêche au RMD.");
    public static Phrase Limit => Say(
        "These indicators screen: they take F = M for F_MSY, have no uncertainty, and give no zone.",
        "Ces indicateurs servent au dépistage : ils prennent F = M pour F_RMD, n'ont pas d'incertitude et ne donnent pas de zone.");
    public static Phrase FirstCapture => Say("length at first capture (Lc)", "longueur à la première capture (Lc)");
    public static Phrase Length25 => Say("25th percentile of length", "25e centile des longueurs");
    public static Phrase Length95 => Say("95th percentile of length", "95e centile des longueurs");
    public static Phrase Top5 => Say("mean length of the largest 5%", "longueur moyenne des 5 % les plus grands");
    public static Phrase MaxYield => Say("length of the greatest yield", "longueur du plus grand rendement");
    public static Phrase FEqualsM => Say("mean length expected at F = M", "longueur moyenne attendue à F = M");
    public static Phrase Lc => Say("Lc", "Lc");
    public static Phrase L25 => Say("L25%", "L25%");
    public static Phrase L95 => Say("L95%", "L95%");
    public static Phrase LTop => Say("Lmax5%", "Lmax5%");
    public static Phrase LMean => Say("Lmean", "Lmoy");
    public static Phrase LYield => Say("Lmaxy", "Lrmax");
    public static Phrase LFEqualsM => Say("L(F=M)", "L(F=M)");
    public static Phrase PMega => Say("Pmega", "Pméga");
    public static Phrase Over(Phrase length, Phrase reference) => Say($"{length}/{reference}", $"{length}/{reference}");
    public static Phrase WeightsMissing(IEnumerable<int> years) => Say(
        $"Some classes have no weight in {years}, so the length of the greatest yield there comes from a power of length.",
        $"Certaines classes n'ont pas de poids en {years}; la longueur du plus grand rendement y est donc tirée d'une puissance de la longueur.");
    public static Phrase FirstCaptureMoves(IEnumerable<int> years) => Say(
        $"The length at first capture moved by over 20% in {years}. A change of gear or a strong year class would move the MSY test with it; wider classes may steady it.",
        $"La longueur à la première capture a varié de plus de 20 % en {years}. Un changement d'engin ou une forte classe d'âge déplacerait aussi le test du RMD; des classes plus larges peuvent la stabiliser.");
    public static Phrase TwoModes(IEnumerable<int> years) => Say(
        $"The lengths have two clear modes in {years}, so the length at first capture may mark a year class and not the gear.",
        $"Les longueurs ont deux modes nets en {years}; la longueur à la première capture peut donc refléter une classe d'âge plutôt que l'engin.");
    public static Phrase Aim => Say("aim", "cible");
    public static Phrase Immature => Say("Immature fish", "Individus immatures");
    public static Phrase Large => Say("Large fish", "Grands individus");
    public static Phrase Conservation => Say("Conservation", "Conservation");
    public static Phrase Yield => Say("Yield", "Rendement");
    public static Phrase TableTitle => Say("Screening table", "Tableau de dépistage");
    public static Phrase TableCaption => Say("Each ratio in the last three years, against its aim.", "Chaque rapport des trois dernières années, face à sa cible.");
    public static Phrase FigureTitle => Say("Length indicators", "Indicateurs de longueur");
    public static Phrase FigureCaption => Say(
        "Lengths (left) and their ratios to reference lengths (right). A ratio is good above its dotted line: 1 for maturity and MSY, 0.9 for yield, 0.8 for L∞ and 0.3 for mega-spawners.",
        "Les longueurs (à gauche) et leurs rapports aux longueurs de référence (à droite). Un rapport est bon au-dessus de sa ligne pointillée : 1 pour la maturité et le RMD, 0,9 pour le rendement, 0,8 pour L∞ et 0,3 pour les méga-géniteurs.");
}
