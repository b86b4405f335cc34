namespace Weir.Text;

/// <summary>The words of the boosted regression trees.</summary>
internal static class ZbrtText
{
    public static Phrase Title => Say("Boosted regression trees on the catch history", "Arbres de régression renforcés sur l'historique des prises");
    public static Phrase Summary => Say(
        "A rough B/B_MSY from the shape of the catch series alone.",
        "Un B/B_RMD approximatif, d'après la seule forme de la série des prises.");
    public static Phrase Assumption => Say(
        "The catches follow the stock as they did in the assessed stocks that the trees were trained on.",
        "Les prises suivent le stock comme dans les stocks évalués qui ont servi à entraîner les arbres.");
    public static Phrase Limit => Say(
        "The shape of a catch series says little about status: the trees rank stocks weakly, and their intervals span every zone.",
        "La forme d'une série de prises renseigne peu sur l'état du stock : les arbres classent mal les stocks, et leurs intervalles couvrent toutes les zones.");
    public static Phrase Credit => Say(
        "The trees are Weir's own, trained on the RAM Legacy Stock Assessment Database (Ricard et al. 2012), so the numbers differ from the authors'.",
        "Les arbres sont ceux de Weir, entraînés sur la base de données RAM Legacy (Ricard et al. 2012); les valeurs diffèrent donc de celles des auteurs.");
    public static Phrase LastResort => Say(
        "zbrt is a last resort: its trees read a record catch as a large stock, and a cut in quota as a decline.",
        "zbrt est un dernier recours : ses arbres voient dans des prises records un grand stock, et dans une baisse de quota un déclin.");
    public static Phrase Predictor => Say("predictor from the catches", "variable prédictive tirée des prises");
    public static Phrase FigureTitle => Say("Catch and predicted status", "Prises et état prédit");
    public static Phrase FigureCaption => Say(
        "The catch; then the B/B_MSY that the trees predict from the catches up to each year, over the zones. The band is the 95% interval, which may run off the top.",
        "Les prises; puis le B/B_RMD que les arbres prédisent d'après les prises jusqu'à chaque année, avec les zones. La bande est l'intervalle à 95 %, qui peut dépasser le haut du graphique.");
}
