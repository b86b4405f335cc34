namespace Weir.Text;

/// <summary>What is said of a table that is wrong, open to two readings, or doubtful.</summary>
internal static class ReaderText
{
    public static Phrase TooManyRows(int limit) => Say(
        $"the table is over the limit of {limit:N} rows. Sum its rows, or remove years that the assessment does not need.",
        $"le tableau dépasse la limite de {limit:N} lignes. Regroupez ses lignes, ou retirez les années dont l'évaluation n'a pas besoin.");
    public static Phrase TooManyColumns(int limit) => Say(
        $"a row is over the limit of {limit:N} columns. Check the file's line ends, or remove columns.",
        $"une ligne dépasse la limite de {limit:N} colonnes. Vérifiez les fins de ligne du fichier, ou retirez des colonnes.");
    public static Phrase TooManyYears(int first, int last, int limit) => Say(
        $"the years run from {first} to {last}, over the limit of {limit:N}. Correct this year if it is mistyped.",
        $"les années vont de {first} à {last}, au-delà de la limite de {limit:N}. Corrigez cette année si elle est mal saisie.");
    public static Phrase UnpacksTooLarge(int megabytes) => Say(
        $"unpacked, this workbook is over the limit of {megabytes} MB. Remove the sheets that the assessment does not need, or save the table as CSV.",
        $"une fois décompressé, ce classeur dépasse la limite de {megabytes} Mo. Retirez les feuilles dont l'évaluation n'a pas besoin, ou enregistrez le tableau en CSV.");
    public static Phrase SheetTooLarge(int rows, int columns) => Say(
        $"the sheet spans {rows:N} rows and {columns:N} columns, which is over the limit. Delete the rows and columns beyond the table.",
        $"la feuille s'étend sur {rows:N} lignes et {columns:N} colonnes, ce qui dépasse la limite. Supprimez les lignes et les colonnes au-delà du tableau.");
    public static Phrase BadWorkbook => Say(
        "this workbook cannot be read: it is damaged, has a password, or is not from Excel. Save it again as xlsx or CSV, with no password.",
        "ce classeur est illisible : il est endommagé, protégé par un mot de passe, ou n'est pas au format Excel. Réenregistrez-le en xlsx ou en CSV, sans mot de passe.");
    public static Phrase UnclosedQuote => Say(
        "a quote opens here and is never closed. Close it, or remove it.",
        "un guillemet s'ouvre ici sans être refermé. Refermez-le, ou retirez-le.");
    public static Phrase Empty => Say(
        "there is no table here, or only its header. Add its rows.",
        "il n'y a ici aucun tableau, ou seulement son en-tête. Ajoutez ses lignes.");
    public static Phrase NoValues(string column) => Say(
        $"the column of {column} has no value. Fill it in, or name another with the key columns.",
        $"la colonne de {column} n'a aucune valeur. Remplissez-la, ou désignez-en une autre avec la clé columns.");
    public static Phrase NoHeader(IEnumerable<string> columns) => Say(
        $"no header was found. Start the table with a row that names {columns}; if it has one, set the key separator.",
        $"aucun en-tête n'a été trouvé. Commencez le tableau par une ligne qui nomme {columns}; s'il en a une, fixez la clé separator.");
    public static Phrase NoTableFound => Say(
        "no table that Weir knows was found here. Give it a header such as \"year\" and \"catch\", or name the table and its columns in a stock file.",
        "aucun tableau connu de Weir n'a été trouvé ici. Donnez-lui un en-tête comme « année » et « prises », ou nommez le tableau et ses colonnes dans un fichier de stock.");
    public static Phrase NeedsStockFile => Say(
        "Such keys go in a stock file, which \"weir init\" starts for you.",
        "Ces clés se placent dans un fichier de stock, que « weir init » ébauche pour vous.");
    public static Phrase SheetNotUsed => Say(
        "this sheet was not recognised, and is not used. Name it after its table, such as \"catch\".",
        "cette feuille n'a pas été reconnue, et ne sert pas. Donnez-lui le nom de son tableau, par exemple « prises ».");
    public static Phrase NoSuchSheet(string file, string name, IEnumerable<string> known) => Say(
        $"{file} has no sheet {name:q}; it has {known}.",
        $"{file} n'a pas de feuille {name:q}; il contient {known}.");
    public static Phrase WhichSheet(string table, IEnumerable<string> sheets) => Say(
        $"the table {table} could be on {sheets:or}. Say which, with sheet = \"...\".",
        $"le tableau {table} pourrait se trouver sur {sheets:or}. Précisez laquelle, avec sheet = \"...\".");
    public static Phrase UnknownColumn(string table, string name, IEnumerable<string> known) => Say(
        $"the table {table} has no column {name:q}; its columns are {known}.",
        $"le tableau {table} n'a pas de colonne {name:q}; ses colonnes sont {known}.");
    public static Phrase NoSuchHeader(string file, string name, IEnumerable<string> known) => Say(
        $"{file} has no single column headed {name:q}; its headers are {known}.",
        $"{file} n'a pas de colonne unique intitulée {name:q}; ses en-têtes sont {known}.");
    public static Phrase PointlessKey(string key, string file) => Say(
        $"{key} does not apply to {file}. Remove it.",
        $"{key} ne s'applique pas à {file}. Retirez cette clé.");
    public static Phrase NoColumn(string column, IEnumerable<string> headers, string example) => Say(
        $"no column is named {column}; the headers are {headers}. Say which it is, as in columns = {{ {column} = \"{example}\" }}.",
        $"aucune colonne ne s'appelle {column}; les en-têtes sont {headers}. Précisez laquelle, par exemple avec columns = {{ {column} = \"{example}\" }}.");
    public static Phrase SeveralCandidates(string column, IEnumerable<string> headers, string example) => Say(
        $"{column} could be {headers:or}. Say which, as in columns = {{ {column} = \"{example}\" }}.",
        $"{column} pourrait être {headers:or}. Précisez laquelle, par exemple avec columns = {{ {column} = \"{example}\" }}.");
    public static Phrase OrWide => Say(
        "If each column is a fleet or a series, set layout = \"wide\".",
        "Si chaque colonne est une flotte ou une série, indiquez layout = \"wide\".");
    public static Phrase OrOneRowAFish => Say("If each row is one fish, set layout = \"long\".", "Si chaque ligne est un poisson, indiquez layout = \"long\".");
    public static Phrase NotWide(string table, IEnumerable<string> headers) => Say(
        $"the headers {headers} are not those of a wide table of {table}. Remove layout, or head the columns by fleet, series, year, length or age.",
        $"les en-têtes {headers} ne sont pas ceux d'un tableau large de {table}. Retirez layout, ou intitulez les colonnes par flotte, série, année, longueur ou âge.");
    public static Phrase NotAllValues(IEnumerable<string> headers, string column) => Say(
        $"{headers} would count as {column} in a wide table, but seem to be something else. List the columns to use, as in columns = {{ {column} = [\"A\", \"B\"] }}.",
        $"{headers} compteraient comme {column} dans un tableau large, mais semblent désigner autre chose. Énumérez les colonnes à utiliser, par exemple avec columns = {{ {column} = [\"A\", \"B\"] }}.");
    public static Phrase RepeatedColumn(string header) => Say(
        $"two columns are headed {header:q}. Rename or remove one.",
        $"deux colonnes s'intitulent {header:q}. Renommez ou retirez l'une d'elles.");
    public static Phrase TookTotal(string total, IEnumerable<string> parts) => Say(
        $"{total:q} is the total of {parts}, and was taken as the catch. Set layout = \"wide\" to keep the parts as fleets.",
        $"{total:q} est le total de {parts}, et a été retenu comme prises. Indiquez layout = \"wide\" pour garder les parties comme flottes.");
    public static Phrase DroppedTotal(string total) => Say(
        $"{total:q} is the total of the other fleets, and was left out so as not to count twice.",
        $"{total:q} est le total des autres flottes, et a été omis pour ne pas compter double.");
    public static Phrase TotalDisagrees => Say(
        "this looks like a total, but is not the sum of the other fleets. Correct or remove it; rename it if it is a fleet; or pick columns with the key columns.",
        "ceci ressemble à un total, mais n'est pas la somme des autres flottes. Corrigez-le ou retirez-le; renommez-le s'il s'agit d'une flotte; ou choisissez les colonnes avec la clé columns.");
    public static Phrase TookOnlyColumn(string header, string column) => Say(
        $"{header:q}, the only other column of numbers, was taken as {column}. The key columns confirms or changes that.",
        $"{header:q}, seule autre colonne de nombres, a été retenue pour {column}. La clé columns permet de le confirmer ou d'en changer.");
    public static Phrase TooManyCells(int cells, int headers) => Say(
        $"this row has {cells} cells under {headers} headers. If a number has a comma or a space in it, put it in quotes or save the file with semicolons; else head the extra column.",
        $"cette ligne a {cells} cellules pour {headers} en-têtes. Si un nombre contient une virgule ou une espace, mettez-le entre guillemets ou enregistrez le fichier avec des points-virgules; sinon, donnez un en-tête à la colonne en trop.");
    public static Phrase TooFewCells(int cells, int headers) => Say(
        $"this row has {cells} cells under {headers} headers, and spaces do not show which is missing. Write NA there, or save the file as CSV.",
        $"cette ligne a {cells} cellules pour {headers} en-têtes, et les espaces n'indiquent pas laquelle manque. Écrivez-y NA, ou enregistrez le fichier en CSV.");
    public static Phrase MixedMarks(string value, string other, int line) => Say(
        $"{value:q} has another decimal mark than {other:q} on line {line}. Use one mark in the whole table.",
        $"{value:q} n'a pas le même séparateur décimal que {other:q} à la ligne {line}. Utilisez le même dans tout le tableau.");
    public static Phrase TwoReadings(string value, double byPoint, double byComma) => Say(
        $"{value:q} could be {byPoint:plain} or {byComma:plain}.",
        $"{value:q} peut valoir {byPoint:plain} ou {byComma:plain}.");
    public static Phrase AskMark => Say(
        "Say which mark is the decimal one, with decimal = \".\" or decimal = \",\".",
        "Précisez le séparateur décimal, avec decimal = \".\" ou decimal = \",\".");
    public static Phrase TookMark(string mark) => Say(
        $"The decimal mark was taken to be \"{mark}\"; the key decimal confirms or changes that.",
        $"Le séparateur décimal retenu est « {mark} »; la clé decimal permet de le confirmer ou d'en changer.");
    public static Phrase NotANumber(string value) => Say(
        $"{value:q} is not a number. Correct it, or leave the cell empty if the value is unknown.",
        $"{value:q} n'est pas un nombre. Corrigez-le, ou laissez la cellule vide si la valeur est inconnue.");
    public static Phrase WrongMark(string value, string mark) => Say(
        $"{value:q} is not a number when the decimal mark is \"{mark}\". Correct it, or change the key decimal.",
        $"{value:q} n'est pas un nombre lorsque le séparateur décimal est « {mark} ». Corrigez-le, ou modifiez la clé decimal.");
    public static Phrase NotAYear(string value) => Say(
        $"{value:q} is not a year. Write it as 2019 or 2019-20, or move a note below the table.",
        $"{value:q} n'est pas une année. Écrivez 2019 ou 2019-20, ou placez toute note sous le tableau.");
    public static Phrase NotAMonth(string value) => Say(
        $"{value:q} is not a month. Write a number from 1 to 12.",
        $"{value:q} n'est pas un mois. Écrivez un nombre de 1 à 12.");
    public static Phrase NotADate(string value) => Say(
        $"{value:q} is not a date like the others. Write it as 2019-05-23.",
        $"{value:q} n'est pas une date semblable aux autres. Écrivez-la ainsi : 2019-05-23.");
    public static Phrase AskDateOrder(string value) => Say(
        $"in {value:q} the day and the month could be swapped. Set dates = \"day-first\" or dates = \"month-first\".",
        $"dans {value:q}, le jour et le mois pourraient être intervertis. Indiquez dates = \"day-first\" ou dates = \"month-first\".");
    public static Phrase NotASex(string value) => Say(
        $"{value:q} is not a sex. Write female or male (F or M), or leave the cell empty.",
        $"{value:q} n'est pas un sexe. Écrivez femelle ou mâle (F ou M), ou laissez la cellule vide.");
    public static Phrase Negative(string value, string column) => Say(
        $"{value:q} is negative, which {column} cannot be. Correct it, or leave the cell empty if the value is unknown.",
        $"{value:q} est négatif, ce que {column} ne peut pas être. Corrigez-le, ou laissez la cellule vide si la valeur est inconnue.");
    public static Phrase EmptyCell => Say(
        "this row needs a value here. Fill it in, or remove the row.",
        "cette ligne doit avoir une valeur ici. Complétez-la, ou retirez la ligne.");
    public static Phrase NegativeCodes(IEnumerable<int> lines) => Say(
        $"-99, -999 or -9999 was read as missing, on lines {lines}.",
        $"-99, -999 ou -9999 a été lu comme une valeur manquante, aux lignes {lines}.");
    public static Phrase MoreFaults => Say(
        "there are more faults like these. Mend those above, and run again.",
        "il y a d'autres erreurs de ce genre. Corrigez celles qui précèdent, puis relancez.");
    public static Phrase ImpossibleFirstSpawning => Say(
        "the age at first spawning is above the age, or disagrees with the previous spawnings. Correct one of them.",
        "l'âge à la première fraie dépasse l'âge, ou contredit le nombre de fraies antérieures. Corrigez l'une de ces valeurs.");
    public static Phrase RepeatedRow(string key, int line, string? column) => Say($"{key} is already on line {line}.", $"{key} figure déjà à la ligne {line}.").Then(column is null
        ? Say("Keep one of the two rows.", "Ne gardez qu'une des deux lignes.")
        : Say($"Keep one of the two rows, or tell them apart in a column {column}.", $"Ne gardez qu'une des deux lignes, ou distinguez-les dans une colonne {column}."));
    public static Phrase PartialYears(IEnumerable<int> years) => Say(
        $"some fleet's catch is missing in {years}, so the total of those years may be too low. Write 0 where a fleet caught nothing.",
        $"les prises d'une flotte manquent en {years}; le total de ces années peut donc être trop bas. Écrivez 0 là où une flotte n'a rien pris.");
    public static Phrase Outlier(double value, double factor, bool above) => (above
        ? Say($"{value:exact} is {factor} times its neighbours.", $"{value:exact} vaut {factor} fois ses voisines.")
        : Say($"{value:exact} is 1/{factor} of its neighbours.", $"{value:exact} vaut 1/{factor} de ses voisines.")).Then(Say("Check its unit and its decimal mark.", "Vérifiez son unité et son séparateur décimal."));
    public static Phrase OtherUnit(string key, string unit) => Say(
        $"this header names a unit other than the stock's {key}, {unit:q}, and the values were not converted. Set {key} in [stock].",
        $"cet en-tête nomme une autre unité que {key}, qui vaut {unit:q}, et les valeurs n'ont pas été converties. Fixez {key} dans [stock].");
    public static Phrase NearlyEqualNames(IEnumerable<string> names) => Say(
        $"{names} differ only in case, accents, spaces or a full stop, and were kept apart. Spell them alike if they are one.",
        $"{names} ne diffèrent que par la casse, les accents, les espaces ou un point, et restent distincts. Écrivez-les de la même façon s'ils ne font qu'un.");
    public static Phrase LengthUnits(double largest, double asymptote, string unit) => Say(
        $"the largest length is {largest}, but linf is {asymptote} {unit}. One of them may be in mm and the other in cm.",
        $"la plus grande longueur est {largest}, mais linf vaut {asymptote} {unit}. L'une est peut-être en mm et l'autre en cm.");
    public static Phrase IndexOutsideCatch(IEnumerable<int> years, int first, int last) => Say(
        $"the index has values in {years}, outside the years of catch ({first} to {last}). Check the years; most methods leave those values out.",
        $"l'indice a des valeurs en {years}, hors des années de prises ({first} à {last}). Vérifiez les années; la plupart des méthodes omettent ces valeurs.");
    public static Phrase AboveHeader => Say("above the header", "au-dessus de l'en-tête");
    public static Phrase UnderHeader => Say("units or notes under the header", "unités ou notes sous l'en-tête");
    public static Phrase RepeatedHeader => Say("the header again", "l'en-tête répété");
    public static Phrase TotalRow => Say("a total or a mean", "un total ou une moyenne");
    public static Phrase NoteRow => Say("a note", "une note");
    public static Phrase TookMention(string header, string column, IEnumerable<string> others) => Say(
        $"{header:q} was taken as the column {column}, and not {others:or}. If that is wrong, name the right one with the key columns.",
        $"{header:q} a été pris pour la colonne {column}, plutôt que {others:or}. Si c'est à tort, nommez la bonne avec la clé columns.");
    public static Phrase EmptyOrError(IEnumerable<int> lines) => Say(
        $"rows {lines} have no value, and were read as missing. In an xls file an error such as #DIV/0! looks the same: check them, or save as xlsx.",
        $"les lignes {lines} n'ont pas de valeur, et sont tenues pour manquantes. Dans un fichier xls, une erreur comme #DIV/0! a le même aspect : vérifiez-les, ou enregistrez en xlsx.");
    public static Phrase WhichEncoding => Say(
        "this text is neither sound UTF-8 nor plainly Windows-1252. Save it as UTF-8 or, for a table, name its encoding, as in encoding = \"windows-1252\".",
        "ce texte n'est ni de l'UTF-8 valide ni, d'évidence, du Windows-1252. Enregistrez-le en UTF-8 ou, pour un tableau, nommez son encodage, comme encoding = \"windows-1252\".");
    public static Phrase WebPage => Say(
        "this is a web page or XML, whatever its name. Open it in Excel, and save it as xlsx or CSV.",
        "ce fichier est une page Web ou du XML, malgré son nom. Ouvrez-le dans Excel, et enregistrez-le en xlsx ou en CSV.");
    public static Phrase ClassAsRange(string range) => Say(
        $"{range:q} is a range. Write each class as one number: its middle, or its lower bound with classes = \"lower\".",
        $"{range:q} est un intervalle. Écrivez chaque classe par un seul nombre : son milieu, ou sa borne inférieure avec classes = \"lower\".");
    public static Phrase OrScale => Say("Or convert them, with the key scale beside the file.", "Ou convertissez-les, avec la clé scale à côté du fichier.");
    public static Phrase ThousandsOfFish => Say(
        "this header speaks of thousands or millions, and the values were read as single fish. Convert them with the key scale beside the file.",
        "cet en-tête parle de milliers ou de millions, et les valeurs ont été lues en poissons. Convertissez-les avec la clé scale à côté du fichier.");
    public static Phrase TookSeries(string header) => Say(
        $"{header:q} holds several names, and was taken as the column series. If they are all one series, remove that column.",
        $"{header:q} contient plusieurs noms, et a été pris pour la colonne series. S'ils ne forment qu'une série, retirez cette colonne.");
    public static Phrase MayNameSeries(string header) => Say(
        $"years repeat, and were read as one series. If this column names different ones, set columns = {{ series = \"{header}\" }}.",
        $"des années se répètent, et ont été lues comme une seule série. Si cette colonne en nomme plusieurs, indiquez columns = {{ series = \"{header}\" }}.");
    public static Phrase Pooled(IEnumerable<string> names) => Say(
        $"the rows of {names} were read together. Keep only those of the stock to assess.",
        $"les lignes de {names} ont été lues ensemble. Ne gardez que celles du stock à évaluer.");
    public static Phrase ErrorsNotUsed => Say(
        "these errors were not used. Give them in a column log_se, which is sqrt(ln(1 + CV²)), where CV is the standard error over the index.",
        "ces erreurs n'ont pas servi. Donnez-les dans une colonne log_se, qui vaut sqrt(ln(1 + CV²)), où CV est l'erreur-type divisée par l'indice.");
    public static Phrase NotInWideTable(string across) => Say(
        $"this column has numbers, but was not used. If it is one more {across}, head it like the others and keep only numbers in it; else remove it.",
        $"cette colonne contient des nombres, mais n'a pas servi. Si c'est une autre valeur de {across}, intitulez-la comme les autres et n'y laissez que des nombres; sinon, retirez-la.");
    public static Phrase NoHeaderOverNumbers => Say(
        "this column has numbers but no header, and was not used. Give it a header, or remove it.",
        "cette colonne contient des nombres sans en-tête, et n'a pas servi. Donnez-lui un en-tête, ou retirez-la.");
    public static Phrase TookAsNote => Say(
        "this row has a value, but was taken for a note and not used. If it is data, write it like the other rows; else remove it.",
        "cette ligne contient une valeur, mais a été prise pour une note et n'a pas servi. Si c'est une donnée, écrivez-la comme les autres lignes; sinon, retirez-la.");
    public static Phrase PartlyNamed(string column) => Say(
        $"this row has no {column}, though others do, so such rows form one of their own. Write the name on every row, with no merged cells.",
        $"cette ligne n'a pas de valeur pour {column}, contrairement à d'autres; de telles lignes sont donc traitées à part. Écrivez le nom sur chaque ligne, sans cellules fusionnées.");
    public static Phrase DistantYears(int before, int after) => Say(
        $"the years jump from {before} to {after}. Check this one, and write years with four digits.",
        $"les années sautent de {before} à {after}. Vérifiez celle-ci, et écrivez les années avec quatre chiffres.");
}
