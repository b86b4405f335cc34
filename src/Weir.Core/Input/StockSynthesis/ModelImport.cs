using System.Text;
using Weir.Methods;
using Weir.Methods.AgeStructured;
using Weir.Stocks;

namespace Weir.Input.StockSynthesis;

/// <summary>Turns a Stock Synthesis 3.30 model into a stock file and its tables, or refuses it with every feature that Weir lacks.</summary>
internal sealed class ModelImport
{
    public const string StockFileName = "stock.toml";

    private const int MostBytes = 20_000_000;

    private readonly ImportLog log = new();
    private readonly SettingTable biology = [], analysis = [];
    private readonly DataFile data;

    /// <param name="source">The model's folder.</param>
    /// <param name="name">The stock's name.</param>
    /// <param name="language">That of the comments.</param>
    public ModelImport(InputFiles source, string name, Language language)
    {
        ValueStream Open(string file, Place? namedAt) => new(file, TextDecoder.Decode(source.Read(file, namedAt, MostBytes), new(file)));
        var starter = new StarterValues(Open(StarterValues.FileName, null), log);
        var years = default(YearRange);
        analysis.Set(AnalysisKeys.Id, "base");
        analysis.Set(AnalysisKeys.Method, AgeStructuredAnalysis.Declaration.Name);
        data = new(log, analysis);
        log.Try(() => data.Read(Open(starter.DataFile.Text, starter.DataFile.Place)));
        if (data.Compositions is null)
        {
            log.Faults.Add(new(new(starter.ControlFile.Text), ImportText.NeedsData));
        }
        else if (log.Try(() => years = data.Years with { Last = data.Years.Last + starter.Retrospective.Whole(1 - data.Years.Count, 0) }))
        {
            analysis.Set(AnalysisKeys.Years, years);
            analysis.Set(AgeKeys.FAges, starter.FAges?.Select(age => Math.Clamp(data.Oldest - 2, 0, age)).ToArray());
            log.Try(() => new ControlFile(Open(starter.ControlFile.Text, starter.ControlFile.Place), data, years, log, biology, analysis).Read(starter.LastPhase));
            log.Try(() => new ForecastFile(Open(ForecastFile.FileName, null), data, years, log, analysis).Read());
        }

        InputException.ThrowIfAny([.. log.Faults.GroupBy(fault => fault.Place?.File).SelectMany(file => file.OrderBy(fault => fault.Place?.Line))]);
        var tables = ImportedTables.Of(data).ToArray();
        Files = new(tables.Select(table => KeyValuePair.Create(FileOf(table.Kind), table.Text)))
        {
            [StockFileName] = StockText(name, tables.Select(table => table.Kind), language),
        };
        Validate();
    }

    /// <summary>The text of each file to write.</summary>
    public OrderedDictionary<string, string> Files { get; }

    /// <summary>Where Weir's results or advice will differ.</summary>
    public IReadOnlyList<Problem> Notes => log.Notes;

    private static string FileOf(TableKind kind) => kind.Name + ".csv";

    // A table's keys, then the tables of the sexes as sections of their own.
    private static void Write(StringBuilder text, string header, SettingTable table)
    {
        var isSex = table.ToLookup(entry => entry.Key == Biology.Female.Name || entry.Key == Biology.Male.Name);
        text.Append('\n').Append(header).Append('\n').AppendJoin("", isSex[false].Select(entry => $"{entry.Key} = {entry.Value.ToToml()}\n"));
        foreach (var (sex, own) in isSex[true])
        {
            Write(text, $"[{header.Trim('[', ']')}.{sex}]", own.Table!);
        }
    }

    private string StockText(string name, IEnumerable<TableKind> tables, Language language)
    {
        var comments = Notes.Select(note => note.Text).Prepend(ImportText.Heading).Select(comment => string.Concat(comment.In(language).Where(letter => !char.IsControl(letter))));
        var text = new StringBuilder().AppendJoin("", comments.Select(comment => $"# {comment}\n")).Append("format = ").Append(StockFileKeys.CurrentFormat).Append('\n');
        var units = new Units();
        Write(text, "[stock]", Setting.FromPairs(
            (StockFileKeys.Name.Name, name), (StockFileKeys.CatchUnit.Name, units.Catch), (StockFileKeys.LengthUnit.Name, units.Length), (StockFileKeys.WeightUnit.Name, units.Weight)).Table!);
        Write(text, "[data]", Setting.FromPairs([.. tables.Select(kind => (kind.Name, kind == Tables.Lengths ? Setting.FromPairs(("file", FileOf(kind)), ("classes", "lower")) : (object?)FileOf(kind)))]).Table!);
        Write(text, "[biology]", biology);
        foreach (var fleet in data.Fleets.Where(fleet => fleet.Keys.Count > 0 || fleet.Index.Count > 0))
        {
            foreach (var (key, samples) in new[] { (FleetKeys.LengthDataWeight, fleet.Lengths), (FleetKeys.AgeDataWeight, fleet.Ages) })
            {
                fleet.Set(key, samples.All.Count > 0 && samples.VarianceFactor * samples.Lambda is not 1 and var weight ? weight : null);
            }

            Write(text, "[[fleet]]", Setting.FromPairs((FleetKeys.Name.Name, fleet.Name)).Table!.OverriddenBy(fleet.Keys));
        }

        Write(text, "[[analysis]]", analysis);
        return text.ToString();
    }

    // Values that Stock Synthesis reads may still make no model, such as a negative mortality: nothing is written that Weir would refuse.
    private void Validate()
    {
        try
        {
            var stock = StockFile.Parse(Files[StockFileName], Files);
            AgeStructuredAnalysis.Declaration.Prepare(new Inputs(stock, stock.Analyses[0], AgeStructuredAnalysis.Declaration));
        }
        catch (InputException refusal)
        {
            string LineOf(Place? place) => place is { Line: > 0 } && Files.GetValueOrDefault(place.File)?.Split('\n').ElementAtOrDefault(place.Line - 1) is { } line ? line : "";
            throw new InputException(refusal.Problems.Select(problem => new Problem(null, ImportText.WouldBeRefused(problem.Place?.File ?? StockFileName, LineOf(problem.Place)).Then(problem.Message))));
        }
    }
}
