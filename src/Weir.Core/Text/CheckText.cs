namespace Weir.Text;

/// <summary>How a table was understood.</summary>
internal static class CheckText
{
    public static Phrase Format => Say("format", "format");
    public static Phrase TextFormat(string encoding, string separator, string mark) => Say(
        $"text, encoding {encoding}, separator {separator:q}, decimal mark {mark:q}",
        $"texte, encodage {encoding}, séparateur {separator:q}, marque décimale {mark:q}");
    public static Phrase WorkbookFormat(string format, string sheet) => Say($"{format} workbook, sheet {sheet:q}", $"classeur {format}, feuille {sheet:q}");
    public static Phrase Layout => Say("layout", "disposition");
    public static Phrase Long => Say("long: one value a row", "longue : une valeur par ligne");
    public static Phrase OneRowAFish => Say("one row a fish, each counted once", "une ligne par poisson, chacun compté une fois");
    public static Phrase Wide(string across, IEnumerable<string> headers) => Say(
        $"wide, one column for each {across}: {headers}",
        $"large, une colonne par valeur de {across} : {headers}");
    public static Phrase Columns => Say("columns", "colonnes");
    public static Phrase Became(string column, string header) => Say($"{column} = {header:q}", $"{column} = {header:q}");
    public static Phrase Unused => Say("not used", "inutilisées");
    public static Phrase Names(IEnumerable<string> names) => Say($"{names}", $"{names}");
    public static Phrase Skipped => Say("skipped", "ignoré");
    public static Phrase NoValue => Say("no value", "sans valeur");
    public static Phrase ReadAsMissing => Say("read as missing, not as zero", "valeur manquante, et non zéro");
    public static Phrase Lines(IReadOnlyList<int> lines, Phrase why) => lines.Count == 1 ? Say($"line {lines[0]}: {why}", $"ligne {lines[0]} : {why}") : Say($"lines {lines}: {why}", $"lignes {lines} : {why}");
    public static Phrase Rows => Say("rows", "lignes");
    public static Phrase Values => Say("values", "valeurs");
    public static Phrase Range(double least, double most, double total) => Say(
        $"from {least:exact} to {most:exact}; total {total:exact}",
        $"de {least:exact} à {most:exact}; total {total:exact}");
    public static Phrase Span(int first, int last) => Say($"{first} to {last}", $"{first} à {last}");
    public static Phrase Gaps => Say("gaps", "lacunes");
    public static Phrase None => Say("none", "aucune");
}
