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
        bool isToml = Path.GetExtension(path).Equals(".toml", StringComparison.OrdinalIgnoreCase);
        byte[] bytes = files.Read(name, new(path), isToml ? InputLimits.StockFileBytes : InputLimits.TableBytes);
        if (isToml || TableFinder.LooksLikeStockFile(bytes))
        {
            return Build(TomlReader.Read(TextDecoder.Decode(bytes, null, new(name)).Text, name), new(name), files, []);
        }

        var warnings = new List<Problem>();
        var implied = TableFinder.Find(name, bytes, warnings);
        try
        {
            return Build(implied, new(name), files, warnings);
        }
        catch (InputException refusal) when (refusal.Message.Contains(" = ", StringComparison.Ordinal))
        {
            throw new InputException(refusal.Problems.SkipLast(1).Append(refusal.Problems[^1] with { Message = refusal.Problems[^1].Message.Then(ReaderText.NeedsStockFile) }));
        }
    }

    /// <summary>Builds a stock from the text of a stock file.</summary>
    /// <param name="text">The stock file's TOML.</param>
    /// <param name="tables">The text of tables, by the file names that the stock file gives them. Other files are read from the current folder.</param>
    /// <exception cref="InputException">The text or one of the tables is wrong.</exception>
    public static Stock Parse(string text, IReadOnlyDictionary<string, string>? tables = null) =>
        Build(TomlReader.Read(text, "stock.toml"), new("stock.toml"), new InputFiles(Environment.CurrentDirectory, tables), []);

    internal static Stock Build(SettingTable root, Place place, InputFiles files, List<Problem> warnings)
    {
        if (root.Find(StockFileKeys.Format.Name) is { Value: double format and > StockFileKeys.CurrentFormat } newer)
        {
            throw new InputException(newer.Place, InputText.NewerFormat(format, StockFileKeys.CurrentFormat));
        }

        var problems = Option.CheckAll(root, StockFileKeys.Sections, place, InputText.UnknownSection);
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
