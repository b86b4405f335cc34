using Weir.Input;
using Weir.Stocks;

namespace Weir;

/// <summary>Reads a stock and its tables, and reports all of their faults at once.</summary>
public static class StockFile
{
    /// <summary>Reads a stock file, or one bare table or workbook.</summary>
    /// <param name="path">The file.</param>
    /// <exception cref="InputException">The file or one of its tables is missing, unreadable or wrong.</exception>
    public static Stock Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        InputFiles.Require(path, path, null);
        var files = new InputFiles(Path.GetDirectoryName(Path.GetFullPath(path))!);
        string name = Path.GetFileName(path);
        bool isToml = Path.GetExtension(path).Equals(".toml", StringComparison.OrdinalIgnoreCase);
        byte[] bytes = files.Read(name, null, isToml ? InputLimits.StockFileBytes : InputLimits.TableBytes);
        return isToml || TableFinder.LooksLikeStockFile(bytes) ? Build(TomlReader.Read(TextDecoder.Decode(bytes, new(name)), name), new(name), files, []) : LoadBare(name, files);
    }

    /// <summary>Builds a stock from the text of a stock file.</summary>
    /// <param name="text">The stock file's TOML.</param>
    /// <param name="tables">The text of tables, by the file names that the stock file gives them. Other files are read from the current folder.</param>
    /// <exception cref="InputException">The text or one of the tables is wrong.</exception>
    public static Stock Parse(string text, IReadOnlyDictionary<string, string>? tables = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Build(TomlReader.Read(text, "stock.toml"), new("stock.toml"), new InputFiles(Environment.CurrentDirectory, tables), []);
    }

    internal static Stock Build(SettingTable root, Place place, InputFiles files, List<Problem> warnings)
    {
        if (root.Find(StockFileKeys.Format.Name) is { Value: double format and > StockFileKeys.CurrentFormat } newer)
        {
            throw new InputException(newer.Place, InputText.NewerFormat(format, StockFileKeys.CurrentFormat));
        }

        var problems = Option.CheckAll(root, StockFileKeys.Sections, place, key => InputText.UnknownSection(key).Then(KeyHint.For(key, StockFileKeys.Sections)));
        var source = new TableSource(files, problems, warnings);
        var tables = source.ReadAll(root.Find(StockFileKeys.Data.Name)?.Table);
        var analyses = new AnalysisReader(root, tables, source, problems).ReadAll();
        var about = new Settings(problems.Count > 0 ? [] : root.Find(StockFileKeys.Stock.Name)?.Table ?? [], place);
        var stock = new Stock
        {
            Name = about.Find(StockFileKeys.Name) ?? Path.GetFileNameWithoutExtension(place.File),
            Species = about.Find(StockFileKeys.Species),
            Group = about.Get(StockFileKeys.Group),
            Units = new(about.Get(StockFileKeys.CatchUnit), about.Get(StockFileKeys.LengthUnit), about.Get(StockFileKeys.WeightUnit)),
            Place = place,
            Written = root,
            Tables = tables,
            Analyses = analyses,
            Checksums = files.Checksums,
            Warnings = warnings,
        };
        InputException.ThrowIfAny([.. problems.OrderBy(problem => problem.Place?.File != place.File).ThenBy(problem => problem.Place?.File == place.File ? problem.Place.Line : 0)]);
        warnings.AddRange(LikelySlips.In(stock));
        return stock;
    }

    private static Stock LoadBare(string name, InputFiles files)
    {
        try
        {
            var (place, warnings) = (new Place(name), new List<Problem>());
            var (root, tables) = TableFinder.Find(name, files, warnings);
            if (tables.GroupBy(table => table.Name).FirstOrDefault(kind => kind.Count() > 1) is { } rivals)
            {
                throw InputException.Asking(place, ReaderText.WhichSheet(rivals.Key, rivals.Select(table => (string)table.Entry.Table![StockFileKeys.Sheet.Name].Value)));
            }

            root[StockFileKeys.Data.Name] = new(new SettingTable(tables.Select(table => KeyValuePair.Create(table.Name, table.Entry))), place);
            return Build(root, place, files, warnings);
        }
        catch (InputException refusal) when (refusal.Problems.LastOrDefault(problem => problem.IsQuestion) is { } question)
        {
            throw new InputException(refusal.Problems.Select(problem => problem == question ? problem with { Message = problem.Message.Then(ReaderText.NeedsStockFile) } : problem));
        }
    }
}
