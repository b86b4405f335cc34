using Weir.Stocks;

namespace Weir.Input;

/// <summary>Finds which tables a bare file or workbook holds, and gives the stock file that they imply.</summary>
internal static class TableFinder
{
    private const int HeadRows = 500;
    private static readonly string[] SettingsSheets = ["stock", "settings", "reglages", "parametres"];
    private static readonly string[] GuideSheets = ["readme", "lisezmoi", "notes", "guide"];

    // Their columns are a part of another table's, so only a name tells them apart.
    private static readonly TableKind[] OnlyByName = [Tables.MeanLengths, Tables.Logbook, Tables.Weights, Tables.Eggs];

    /// <summary>A file that is not named .toml is still a stock file if it has one's sections.</summary>
    public static bool LooksLikeStockFile(byte[] bytes) =>
        bytes.Length <= InputLimits.StockFileBytes && !Workbook.Is(bytes) && InputException.Collect([], () => TextDecoder.Decode(bytes, null, new("")).Text) is { } text
        && text.Split('\n', '\r').Any(line => line.Trim() is "[data]" or "[stock]" or "[[analysis]]");

    public static SettingTable Find(string file, byte[] bytes, List<Problem> warnings)
    {
        var place = new Place(file);
        SettingTable root = [], data = [];
        Sheet[] sheets = Workbook.Is(bytes) ? [.. Workbook.Read(bytes, place, _ => true, HeadRows).Values.OfType<Sheet>()] : [DelimitedText.Read(bytes, place, headOnly: true)];
        foreach (var sheet in sheets.Where(sheet => sheet.Count > 1 || sheets.Length == 1))
        {
            var name = new Header(0, sheet.Place.Sheet ?? "");
            if (name.Is(SettingsSheets) && sheet.Texts(0) is [var first, ..] && Spelling.Fold(first) is "key" or "cle")
            {
                root = ReadSettings(sheet);
                continue;
            }

            var kinds = name.Is(GuideSheets) ? [] : KindsOf(sheet, sheets.Length == 1 ? [name, new(0, Path.GetFileNameWithoutExtension(file))] : [name]);
            warnings.AddRange(kinds.Length == 0 && sheets.Length > 1 && !name.Is(GuideSheets) ? [new Problem(sheet.Place, ReaderText.SheetNotUsed)] : []);
            foreach (var kind in kinds)
            {
                var entry = Setting.FromPairs((StockFileKeys.File.Name, file), (StockFileKeys.Sheet.Name, sheet.Place.Sheet)) with { Place = place };
                if (!data.TryAdd(kind.Name, entry))
                {
                    throw new InputException(place, ReaderText.WhichSheet(kind.Name, [(string)data[kind.Name].Table![StockFileKeys.Sheet.Name].Value, sheet.Place.Sheet!]).Then(ReaderText.NeedsStockFile));
                }
            }

            // The unit that the catch's header names is the stock's, unless a sheet of settings says otherwise.
            if (kinds.Contains(Tables.Catch) && HeaderRow.Find(Tables.Catch, sheet).Candidates.GetValueOrDefault(Columns.Catch) is [{ Unit: { } unit, InThousands: false }] && Units.Kilograms.ContainsKey(unit))
            {
                root = new SettingTable { [StockFileKeys.Stock.Name] = Setting.FromPairs((StockFileKeys.CatchUnit.Name, unit)) }.OverriddenBy(root, StockFileKeys.Stock.Name);
            }
        }

        root[StockFileKeys.Data.Name] = data.Count > 0 ? new(data, place) : throw new InputException(place, ReaderText.NoTableFound);
        return root;
    }

    // By its exact name; else every kind whose columns it has, unless another kind's include them; else by a word of its name.
    private static TableKind[] KindsOf(Sheet sheet, Header[] names)
    {
        var found = Tables.All.Except(OnlyByName).Select(kind => (Kind: kind, Header: HeaderRow.Find(kind, sheet)))
            .Where(entry => entry.Header.Across is null && entry.Kind.Required.All(column => entry.Header.Has(column) || (entry.Kind.CountsRows && column == entry.Kind.Value)))
            .Select(entry => (entry.Kind, Used: entry.Kind.Required.SelectMany(column => entry.Header.Candidates.GetValueOrDefault(column) ?? []).Select(header => header.Position).ToHashSet()))
            .ToArray();
        TableKind[] byColumns = [.. found.Where(entry => !found.Any(other => other.Used.IsProperSupersetOf(entry.Used))).Select(entry => entry.Kind)];
        var exact = Tables.All.FirstOrDefault(kind => names.Any(name => name.Is(kind.Names)));
        return exact is not null && (OnlyByName.Contains(exact) || byColumns.Length == 0 || (sheet.Place.Sheet is not null && names[0].Is(exact.Names) && !byColumns.Contains(exact))) ? [exact]
            : byColumns.Length > 0 ? byColumns
            : Tables.All.Where(kind => names.Any(name => name.Names(kind))).ToArray() is [var mentioned] ? [mentioned]
            : [];
    }

    // Rows of a key, such as biology.linf, and its value, as the template has them.
    private static SettingTable ReadSettings(Sheet sheet)
    {
        var root = new SettingTable();
        foreach (int row in Enumerable.Range(1, sheet.Count - 1).Where(row => !sheet.Cell(row, 1).IsEmpty))
        {
            var (place, path, text) = (sheet.Place with { Line = sheet.LineOf(row) }, sheet.Shown(row, 0).ToString().Split('.'), sheet.Shown(row, 1).ToString());
            Setting At(Setting setting) => new(setting.Table is { } table ? new SettingTable(table.Select(entry => KeyValuePair.Create(entry.Key, At(entry.Value)))) : setting.List?.Select(At).ToArray() ?? setting.Value, place);
            var value = text[0] is '{' or '[' ? At(InputException.Collect([], () => TomlReader.Read("value = " + text, place.File))?["value"] ?? throw new InputException(place, InputText.NotToml(text)))
                : new(path is [_, "name" or "species"] ? text : CellNumber.Parse(sheet.Cell(row, 1), text.Contains(',') ? ',' : '.') ?? (object)text, place);
            root.TryAdd(path.Length == 2 ? path[0] : throw new InputException(place, InputText.UnknownSection(string.Join('.', path))), new(new SettingTable(), place));
            var section = root[path[0]].Table!;
            if (!section.TryAdd(path[1], value))
            {
                throw new InputException(place, InputText.RepeatedKey(path[1], section[path[1]].Place!.Line));
            }
        }

        return root;
    }
}
