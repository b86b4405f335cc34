namespace Weir.Text;

/// <summary>The words of yearly series that come from a table or an earlier analysis.</summary>
internal static class TrackText
{
    public static Phrase Quantity => Say("the yearly quantity to take from the analyses in from", "la grandeur annuelle à tirer des analyses de from");
    public static Phrase QuantityNeedsFrom => Say(
        "quantity names a result of an earlier analysis. Add from = \"ID\", or remove quantity.",
        "quantity désigne un résultat d'une analyse précédente. Ajoutez from = \"ID\", ou retirez quantity.");
    public static Phrase NoYearlyQuantity(string id, string name, IEnumerable<string> known) => known.Any()
        ? Say($"{id:q} gives no {name:q} by year; it gives {known}.", $"{id:q} ne donne pas {name:q} par année; elle donne {known}.")
        : Say($"{id:q} gives nothing by year. Name another analysis in from.", $"{id:q} ne donne rien par année. Désignez une autre analyse dans from.");
    public static Phrase Averaged(string series) => Say(
        $"{series:q} has several values in some years: each year's mean is used.",
        $"{series:q} a plusieurs valeurs certaines années : la moyenne de chaque année est utilisée.");
    public static Phrase WithPValue(Phrase title, double p) => p switch
    {
        double.NaN => title,
        < 0.001 => Say($"{title} (p < 0.001)", $"{title} (p < 0,001)"),
        _ => Say($"{title} (p = {p:F3})", $"{title} (p = {p:F3})"),
    };
}
