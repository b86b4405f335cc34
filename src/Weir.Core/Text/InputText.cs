namespace Weir.Text;

/// <summary>What is said of a stock file that is wrong.</summary>
internal static class InputText
{
    public static Phrase At(Place place, Phrase message)
    {
        var where = Phrase.Join(", ",
        [
            Phrase.Verbatim(place.File),
            place.Sheet is null ? Phrase.Empty : Say($"sheet {place.Sheet:q}", $"feuille {place.Sheet:q}"),
            place.Line == 0 ? Phrase.Empty : Say($"line {place.Line}", $"ligne {place.Line}"),
            place.Column is null ? Phrase.Empty : Say($"column {place.Column:q}", $"colonne {place.Column:q}"),
        ]);
        return Say($"{where}: {message}", $"{where} : {message}");
    }

    public static Phrase? Suggestion(string typed, IEnumerable<string> known) =>
        Spelling.Nearest(typed, known) is { } nearest ? Say($"Did you mean {nearest:q}?", $"Vouliez-vous dire {nearest:q}?") : null;

    public static Phrase Range(double min, double max, bool excludesMin, bool excludesMax)
    {
        var low = !double.IsFinite(min) ? Phrase.Empty : excludesMin ? Say($" above {min}", $" supérieur à {min}") : Say($" of at least {min}", $" d'au moins {min}");
        var high = !double.IsFinite(max) ? Phrase.Empty : excludesMax ? Say($" below {max}", $" inférieur à {max}") : Say($" at most {max}", $" d'au plus {max}");
        return double.IsFinite(min) && double.IsFinite(max) ? Say($"{low} and{high}", $"{low} et{high}") : Say($"{low}{high}", $"{low}{high}");
    }

    public static Phrase AParameter(Phrase range, bool estimable) => estimable
        ? Say($"a number{range}, a prior or {{ start = x }}", $"un nombre{range}, une loi a priori ou {{ start = x }}")
        : Say($"a number{range}, or a prior", $"un nombre{range}, ou une loi a priori");

    public static Phrase AList(Phrase item, int least, int most) => least > 1 || most < 10
        ? Say($"a list of {least} to {most} items, each {item}", $"une liste de {least} à {most} éléments, chacun étant {item}")
        : Say($"{item}, or a list of such", $"{item}, ou une liste de telles valeurs");

    public static Phrase AFlag => Say("true or false", "true ou false");
    public static Phrase AText => Say("text in quotes", "un texte entre guillemets droits");
    public static Phrase AYear => Say("a year", "une année");
    public static Phrase AYearRange => Say(
        "[first year, last year], in order and at most 1,000 years apart",
        "[première année, dernière année], dans l'ordre et sur 1 000 ans au plus");
    public static Phrase ANumber(Phrase range) => Say($"a number{range}", $"un nombre{range}");
    public static Phrase AWholeNumber(int min, int max) => Say($"a whole number from {min:N} to {max:N}", $"un entier de {min:N} à {max:N}");
    public static Phrase APoint(Phrase range) => Say(
        $"a number{range}, or {{ of = \"quantity\", times = k }}",
        $"un nombre{range}, ou {{ of = \"quantité\", times = k }}");
    public static Phrase AChoice(IEnumerable<string> names) => Say($"{names:or}", $"{names:or}");
    public static Phrase AMap(Phrase item) => Say($"a table of names, each given {item}", $"une table de noms, chacun recevant {item}");
    public static Phrase ATable(IEnumerable<string> keys) => Say($"a table with keys among {keys}", $"une table dont les clés sont parmi {keys}");
    public static Phrase AnAnalysis => Say("a section that starts with [[analysis]]", "une section qui commence par [[analysis]]");
    public static Phrase Either(Phrase first, Phrase second) => Say($"{first}; or {second}", $"{first}; ou {second}");
    public static Phrase PointOf => Say("the quantity that it is a multiple of", "la quantité dont il est un multiple");
    public static Phrase PointTimes => Say("the multiple", "le multiple");
    public static Phrase PriorKey => Say("part of the prior", "élément de la loi a priori");
    public static Phrase WrongKind(string key, Phrase kind, string found) => WrongValue(key, kind, found.Length > 60 ? found[..57] + "..." : found);
    public static Phrase WrongValue(string key, Phrase kind, string found) => Say(
        $"{key} is {found}, but must be {kind}.",
        $"{key} vaut {found}, mais doit être {kind}.");
    public static Phrase MissingKey(string key, Phrase help, Phrase kind) => Say(
        $"{key} is missing ({help}). Add it, as {kind}.",
        $"{key} manque ({help}). Ajoutez cette clé : {kind}.");
    public static Phrase UnknownKey(string table, string key) => Say($"{table} has no key {key:q}.", $"{table} n'a pas de clé {key:q}.");
    public static Phrase UnknownSection(string key) => Say($"a stock file has no section or key {key:q}.", $"un fichier de stock n'a ni section ni clé {key:q}.");
    public static Phrase UnknownOption(string method, string key) => Say($"{method} has no option {key:q}.", $"{method} n'a pas d'option {key:q}.");
    public static Phrase BelongsIn(string section) => Say($"It belongs under the line [{section}].", $"Elle se place sous la ligne [{section}].");
    public static Phrase KnownKeys(IEnumerable<string> keys) => Say($"The keys here are {keys:all}.", $"Les clés possibles ici sont {keys:all}.");
    public static Phrase KeyWithSection => Say("Write it with its section, as in biology.linf.", "Écrivez-la avec sa section, comme biology.linf.");
    public static Phrase UnusedSection(string section, string method) => Say(
        $"[[{section}]] is not used, since only {method} reads it. Add such an analysis, or remove the section.",
        $"[[{section}]] ne sert pas, car seule la méthode {method} lit cette section. Ajoutez une telle analyse, ou retirez la section.");
    public static Phrase BelongsInBiology(string method, string key) => Say(
        $"{method} has no option {key:q}. Put it in [biology], or here as biology = {{ {key} = ... }}.",
        $"{method} n'a pas d'option {key:q}. Placez-la dans [biology], ou ici sous la forme biology = {{ {key} = ... }}.");
    public static Phrase CannotHonour(string method, string key) => Say(
        $"{method} cannot honour {key:q}. Remove it; \"weir methods {method}\" lists the keys that it takes.",
        $"{method} ne peut pas tenir compte de {key:q}. Retirez cette clé; « weir methods {method} » donne celles qu'elle accepte.");
    public static Phrase UnknownMethod(string name) => Say(
        $"there is no method {name:q}; \"weir methods\" lists them.",
        $"la méthode {name:q} n'existe pas; « weir methods » en donne la liste.");
    public static Phrase UnknownQuantity(string name) => Say(
        $"\"of\" names {name:q}, which is not a quantity that is reported here.",
        $"« of » désigne {name:q}, qui n'est pas une quantité produite ici.");
    public static Phrase NoMethod => Say(
        "this analysis names no method. Add method = \"...\" or like = \"...\".",
        "cette analyse ne nomme aucune méthode. Ajoutez method = \"...\" ou like = \"...\".");
    public static Phrase NoEarlierAnalysis(string id) => Say(
        $"no analysis above this one has the id {id:q}.",
        $"aucune analyse placée avant celle-ci n'a l'identifiant {id:q}.");
    public static Phrase WrongSource(string method, string source, IEnumerable<string> allowed) => Say(
        $"{method} cannot take its input from {source}. Name an analysis of {allowed:or}.",
        $"{method} ne peut pas tirer ses données de {source}. Nommez une analyse de {allowed:or}.");
    public static Phrase RepeatedId(string id) => Say(
        $"two analyses have the id {id:q}. Give each its own, with id = \"...\".",
        $"deux analyses ont l'identifiant {id:q}. Donnez-en un à chacune, avec id = \"...\".");
    public static Phrase EmptyId => Say("id is empty. Give the analysis a name.", "id est vide. Donnez un nom à l'analyse.");
    public static Phrase RepeatedKey(string key, int line) => Say(
        $"{key:q} is already given on line {line}. Keep one of the two.",
        $"{key:q} figure déjà à la ligne {line}. N'en gardez qu'un.");
    public static Phrase Rivals(string first, string second) => Say(
        $"{first} and {second} set the same thing. Keep one of the two.",
        $"{first} et {second} fixent la même chose. N'en gardez qu'un.");
    public static Phrase MustBeBelow(string low, string high) => Say(
        $"{low} must be below {high}. Change one of the two.",
        $"{low} doit être inférieur à {high}. Modifiez l'un des deux.");
    public static Phrase OnePolicy => Say(
        "a projection takes years and exactly one of catch, f and harvest_rule.",
        "une projection prend years et une seule des clés catch, f et harvest_rule.");
    public static Phrase NoCatchByFleet(string method) => Say(
        $"{method} projects one total catch, not a catch by fleet. Give catch a number.",
        $"{method} projette des prises totales, non des prises par flotte. Donnez un nombre à catch.");
    public static Phrase NeedsNumber(string key) => Say(
        $"this method needs {key} as a plain number. Replace the table, here or with a key of this analysis.",
        $"cette méthode exige un simple nombre pour {key}. Remplacez la table, ici ou par une clé propre à cette analyse.");
    public static Phrase NeedsNumberOrPrior(string key) => Say(
        $"this method cannot estimate {key} from a start. Give a number or a prior.",
        $"cette méthode ne peut pas estimer {key} à partir d'une valeur de départ. Donnez un nombre ou une loi a priori.");
    public static Phrase EmptyRange(string key) => Say(
        $"in {key}, min must be below max, and leave some of the prior between them.",
        $"dans {key}, min doit être inférieur à max, et laisser entre eux une partie de la loi a priori.");
    public static Phrase EmptyPrior(string key) => Say(
        $"in {key}, min and max leave nothing of the prior. Check its centre and its spread.",
        $"dans {key}, min et max ne laissent rien de la loi a priori. Vérifiez son centre et sa dispersion.");
    public static Phrase ImpossibleBeta(string key, double min, double max) => Say(
        $"in {key}, no beta between {min} and {max} has that mean and sd. Put the mean inside the range, or lower sd.",
        $"dans {key}, aucune loi bêta entre {min} et {max} n'a ces valeurs de mean et de sd. Placez la moyenne dans l'intervalle, ou réduisez sd.");
    public static Phrase StartOutside(string key) => Say($"in {key}, start must lie between min and max.", $"dans {key}, start doit se trouver entre min et max.");
    public static Phrase PriorOutside(string key, double median, Phrase range) => Say(
        $"the prior of {key} has a median of {median}, but {key} is a number{range}. Change the prior.",
        $"la loi a priori de {key} a une médiane de {median}, mais {key} est un nombre{range}. Modifiez cette loi.");
    public static Phrase NewerFormat(double format, int current) => Say(
        $"this file is of format {format}, and this Weir reads format {current}. Install a newer Weir.",
        $"ce fichier est au format {format}, et cette version de Weir lit le format {current}. Installez une version plus récente.");
    public static Phrase NotToml(string line) => Say(
        $"{line:q} is not valid TOML. A line is [section] or key = value, with text in straight quotes and every bracket closed.",
        $"{line:q} n'est pas du TOML valide. Une ligne s'écrit [section] ou clé = valeur, le texte entre guillemets droits et chaque crochet refermé.");
    public static Phrase TooDeep(int limit) => Say(
        $"tables and lists nest more than {limit} levels deep. Look for a bracket that is not closed.",
        $"les tables et les listes s'imbriquent sur plus de {limit} niveaux. Cherchez un crochet non refermé.");
    public static Phrase CurlyQuote => Say(
        "this line has a curly quote, as word processors type. Use straight quotes: \"like this\".",
        "cette ligne contient un guillemet typographique, comme en insèrent les traitements de texte. Utilisez des guillemets droits : \"comme ceci\".");
    public static Phrase NoBreakSpace => Say(
        "this line has a no-break space. Retype its spaces, and write numbers without any.",
        "cette ligne contient une espace insécable. Retapez ses espaces, et écrivez les nombres sans espace.");
    public static Phrase TypographicMinus => Say(
        "this line has a long dash or a typographic minus. Type a plain hyphen: -.",
        "cette ligne contient un tiret long ou un signe moins typographique. Tapez un simple trait d'union : -.");
    public static Phrase DecimalCommaInToml(string typed, string right) => Say(
        $"{typed} has a decimal comma. A stock file takes a decimal point: write {right}.",
        $"{typed} contient une virgule décimale. Un fichier de stock exige un point décimal : écrivez {right}.");
    public static Phrase BareDecimalPoint(string typed, string right) => Say(
        $"{typed} needs a digit on each side of its point. Write {right}.",
        $"{typed} exige un chiffre de chaque côté du point. Écrivez {right}.");
    public static Phrase SpacesInNumber(string typed, string right) => Say(
        $"{typed} has spaces in it. Write {right}.",
        $"{typed} contient des espaces. Écrivez {right}.");
    public static Phrase UnquotedText(string word) => Say(
        $"text needs straight quotes: write \"{word}\". Only numbers, true and false go without.",
        $"un texte s'écrit entre guillemets droits : \"{word}\". Seuls les nombres, true et false s'en passent.");
    public static Phrase NoSuchFile(string name) => Say(
        $"there is no file {name:q}. Check its name and its folder.",
        $"le fichier {name:q} n'existe pas. Vérifiez son nom et son dossier.");
    public static Phrase PathsStartHere => Say("A path starts from the folder of the file that names it.", "Un chemin part du dossier du fichier qui le nomme.");
    public static Phrase IsFolder(string name) => Say($"{name:q} is a folder. Name the file in it.", $"{name:q} est un dossier. Nommez le fichier qui s'y trouve.");
    public static Phrase Unreadable(string name, string cause) => Say(
        $"{name:q} cannot be read ({cause}). Check its permissions, and that no program has locked it.",
        $"{name:q} est illisible ({cause}). Vérifiez ses permissions, et qu'aucun programme ne le verrouille.");
    public static Phrase FileTooLarge(string name, int megabytes) => Say(
        $"{name:q} is over the limit of {megabytes} MB. Remove what the assessment does not need, or sum its rows.",
        $"{name:q} dépasse la limite de {megabytes} Mo. Retirez ce dont l'évaluation n'a pas besoin, ou regroupez ses lignes.");
    public static Phrase UnknownEncoding(string name) => Say(
        $"the encoding {name:q} is unknown. Try \"utf-8\", \"utf-16\", \"windows-1252\" or \"macintosh\".",
        $"l'encodage {name:q} est inconnu. Essayez \"utf-8\", \"utf-16\", \"windows-1252\" ou \"macintosh\".");
    public static Phrase NotUtf8 => Say(
        "this file is not in UTF-8. Remove the key encoding, or set it to \"windows-1252\".",
        "ce fichier n'est pas en UTF-8. Retirez la clé encoding, ou donnez-lui la valeur \"windows-1252\".");
    public static Phrase NotText => Say(
        "this is neither text nor an Excel workbook. Save it as CSV or xlsx.",
        "ce fichier n'est ni du texte ni un classeur Excel. Enregistrez-le en CSV ou en xlsx.");
}
