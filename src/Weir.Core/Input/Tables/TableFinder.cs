using Weir.Stocks;

namespace Weir.Input;

/// <summary>Finds which tables a bare file or workbook holds, and the settings that come with them.</summary>
internal static class TableFinder
{
    private const int HeadRows = 500;
    private static readonly string[] GuideSheets = ["readme", "lisezmoi", "notes", "guide"];

    // Their columns are a part of another table's, so only a name tells them apart.
    private static readonly TableKind[] OnlyByName = [Tables.MeanLengths, Tables.Logbook, Tables.Weights, Tables.Eggs];

    /// <summary>A file that is not named .toml is still a stock file if it has one's sections.</summary>
    public static bool LooksLikeStockFile(byte[] bytes) =>
        bytes.Length <= InputLimits.StockFileBytes && !Workbook.Is(bytes) && InputException.Collect([], () => TextDecoder.Decode(bytes, new(""))) is { } text
        && text.Split('\n', '\r').Any(line => line.Trim() is "[data]" or "[stock]" or "[[analysis]]");

    /// <summary>Each table is an entry of <c>[data]</c>. Two sheets may hold the same kind.</summary>
    public static (SettingTable Settings, List<(string Name, Setting Entry)> Tables) Find(string file, InputFiles files, List<Problem> warnings)
    {
        var place = new Place(file);
        SettingTable settings = [], units = [];
        List<(string, Setting)> tables = [];
        var sheets = files.FindWorkbook(file, null) is { } workbook ? workbook.Read(workbook.SheetNames, HeadRows) : [DelimitedText.Read(files.Read(file, null, InputLimits.TableBytes), place, headOnly: true)];
        foreach (var sheet in sheets.Where(sheet => sheet.Count > 1 || sheets.Length == 1))
        {
            if (SettingsSheet.Is(sheet))
            {
                settings = SettingsSheet.Read(sheet);
                continue;
            }

            var name = new Header(0, sheet.Place.Sheet ?? "");
            var kinds = name.Is(GuideSheets) ? [] : KindsOf(sheet, sheets.Length == 1 ? [name, new(0, Path.GetFileNameWithoutExtension(file))] : [name]);
            warnings.AddRange(kinds.Length == 0 && sheets.Length > 1 && !name.Is(GuideSheets) ? [new Problem(sheet.Place, ReaderText.SheetNotUsed)] : []);
            tables.AddRange(kinds.Select(kind => (kind.Name, Setting.FromPairs((StockFileKeys.File.Name, file), (StockFileKeys.Sheet.Name, sheet.Place.Sheet)) with { Place = place })));

            // The unit that a header names is the stock's, unless a sheet of settings says otherwise.
            foreach (var (kind, column, key) in new[] { (Tables.Catch, Columns.Catch, StockFileKeys.CatchUnit), (Tables.Lengths, Columns.Length, StockFileKeys.LengthUnit) })
            {
                if (kinds.Contains(kind) && HeaderRow.Find(kind, sheet).Candidates.GetValueOrDefault(column) is [{ Unit: { } unit, InThousands: false }] && key.Kind.TryRead(new(unit), "") is not null)
                {
                    units.TryAdd(key.Name, new(unit, place));
                }
            }
        }

        return tables.Count > 0
            ? (new SettingTable { [StockFileKeys.Stock.Name] = new(units, place) }.OverriddenBy(settings, StockFileKeys.Stock.Name), tables)
            : throw new InputException(place, ReaderText.NoTableFound);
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
}
