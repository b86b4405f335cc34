using Weir.Stocks;

namespace Weir.Input;

/// <summary>A workbook's sheet of settings, as the template has it: rows of a key, such as <c>biology.linf</c>, and its value.</summary>
internal static class SettingsSheet
{
    private static readonly string[] Names = ["stock", "settings", "reglages", "parametres"];

    public static bool Is(Sheet sheet) => new Header(0, sheet.Place.Sheet ?? "").Is(Names) && sheet.Count > 0 && Spelling.Fold(sheet.Texts(0)[0]) is "key" or "cle";

    public static SettingTable Read(Sheet sheet)
    {
        var root = new SettingTable();
        foreach (int row in Enumerable.Range(1, sheet.Count - 1).Where(row => !sheet.Cell(row, 1).IsEmpty))
        {
            var (place, path, text) = (sheet.Place with { Line = sheet.LineOf(row) }, sheet.Shown(row, 0).ToString().Split('.'), sheet.Shown(row, 1).ToString());
            Setting At(Setting setting) => new(setting.Table is { } table ? new SettingTable(table.Select(entry => KeyValuePair.Create(entry.Key, At(entry.Value)))) : setting.List?.Select(At).ToArray() ?? setting.Value, place);
            var value = text[0] is '{' or '[' ? At(InputException.Collect([], () => TomlReader.Read("value = " + text, place.File))?["value"] ?? throw new InputException(place, InputText.NotToml(text)))
                : new(path is [_, "name" or "species"] ? text : CellNumber.Parse(sheet.Cell(row, 1), text.Contains(',') ? ',' : '.') ?? (object)text, place);
            if (path[0] == StockFileKeys.Data.Name)
            {
                throw InputException.Asking(place, ReaderText.PointlessKey(string.Join('.', path), place.File));
            }

            root.TryAdd(path.Length == 2 ? path[0] : throw new InputException(place, InputText.UnknownSection(string.Join('.', path)).Then(InputText.KeyWithSection)), new(new SettingTable(), place));
            var section = root[path[0]].Table!;
            if (!section.TryAdd(path[1], value))
            {
                throw new InputException(place, InputText.RepeatedKey(path[1], section[path[1]].Place!.Line));
            }
        }

        return root;
    }
}
