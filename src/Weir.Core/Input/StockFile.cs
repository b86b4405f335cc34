using Weir.Input;
using Weir.Stocks;

namespace Weir;

/// <summary>Reads a stock and its tables, and reports all of their faults at once.</summary>
public static class StockFile
{
    /// <summary>Reads a stock file, or one bare table or workbook.</summary>
    /// <param name="path">The file.</param>
    /// <exception cref="InputException">The file or one of its tables is wrong.</exception>
    public static Stock Load(string path)
    {
        var files = new InputFiles(Path.GetDirectoryName(Path.GetFullPath(path))!);
        string name = Path.GetFileName(path);
        if (!Path.GetExtension(path).Equals(".toml", StringComparison.OrdinalIgnoreCase) && TableFinder.LooksLikeTable(path, files))
        {
            return Build(new() { [StockFileKeys.Data.Name] = new(TableFinder.Find(name, files), new(name)) }, new(name), files);
        }

        var (text, _) = TextDecoder.Decode(files.Read(name, new(path), InputLimits.StockFileBytes), null, new(name));
        return Build(TomlReader.Read(text, name), new(name), files);
    }

    /// <summary>Builds a stock from the text of a stock file.</summary>
    /// <param name="text">The stock file's TOML.</param>
    /// <param name="tables">The text of tables, by the file names that the stock file gives them. Other files are read from the current folder.</param>
    /// <exception cref="InputException">The text or one of the tables is wrong.</exception>
    public static Stock Parse(string text, IReadOnlyDictionary<string, string>? tables = null) =>
        Build(TomlReader.Read(text, "stock.toml"), new("stock.toml"), new InputFiles(Environment.CurrentDirectory, tables));

    private static Stock Build(SettingTable root, Place place, InputFiles files)
    {
        if (root.Find(StockFileKeys.Format.Name) is { Value: double format and > StockFileKeys.CurrentFormat } newer)
        {
            throw new InputException(newer.Place, InputText.NewerFormat(format, StockFileKeys.CurrentFormat));
        }

        var problems = Option.CheckAll(root, StockFileKeys.Sections, place, InputText.UnknownSection);
        var warnings = new List<Problem>();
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
}
