using Weir.Inference;
using Weir.Stocks;

namespace Weir.Methods.Supporting;

/// <summary>The models to compare, and the rows that all of them can use, so that their AICs compare.</summary>
internal sealed class Logbook
{
    private static readonly Option<string[]> ModelsKey = new("models", Kinds.List(Kinds.Text, 1, 200), CpueText.ModelsHelp) { Default = ["year"] };
    private static readonly Option<string[]> FactorsKey = new("factors", Kinds.List(Kinds.Text), CpueText.FactorsHelp);
    private static readonly Option<OrderedDictionary<string, object[]>> ExcludeKey = new("exclude", Kinds.Map(Kinds.List(Kinds.Number(Limits.Any).Or(Kinds.Text))), CpueText.ExcludeHelp);

    private readonly Inputs inputs;
    private readonly Dictionary<string, Factor> factors;

    public Logbook(Inputs inputs)
    {
        (this.inputs, Table) = (inputs, inputs.Table(Tables.Logbook));
        string[] categories = [Columns.Year.Name, Columns.Month.Name, .. inputs.Options.Find(FactorsKey)?.Select(name => Resolve(FactorsKey, name)) ?? []];
        LogbookColumn ColumnOf(string typed) => Resolve(ModelsKey, typed) is var name && name != Columns.Catch.Name
            ? new(name, categories.Contains(name) || Table.Find(name) is string[])
            : throw Refusal(CpueText.CatchAsTerm);
        Models = [.. inputs.Options.Get(ModelsKey).Distinct().Select(written => CpueFormula.Parse(written, ColumnOf, Refusal))];
        if (!Models.Any(model => model.HasYear))
        {
            throw Refusal(CpueText.NoYearModel);
        }

        Table = KeptRows();
        Catch = inputs.Refit?.Simulated?[Columns.Catch.Name] ?? Table.Numbers(Columns.Catch);
        Effort = Table.Has(Columns.Effort) ? Table.Numbers(Columns.Effort) : Array.ConvertAll(Catch, _ => 1.0);
        if (Table.Years.Length < 2 || !Catch.Any(caught => caught > 0))
        {
            throw new InputException(Table.Place, Table.Years.Length < 2 ? CpueText.TooFewYears(Table.Years.Length) : AnalysisText.AllCatchesZero);
        }

        factors = Models.SelectMany(model => model.Factors).Distinct().ToDictionary(name => name, name => Factor.Of(Table, name));
        if (!Table.Has(Columns.Effort))
        {
            inputs.Note(CpueText.NoEffort);
        }
    }

    public static Option[] Options => [ModelsKey, FactorsKey, ExcludeKey];

    public Table Table { get; }

    public CpueFormula[] Models { get; }

    public double[] Catch { get; }

    public double[] Effort { get; }

    /// <summary>Its levels are the table's years, in order.</summary>
    public Factor Year => factors[Columns.Year.Name];

    public Factor FactorOf(string name) => factors[name];

    public double[] Numbers(string column) => (double[])Table.Find(column)!;

    /// <summary>What a term makes of its column's values.</summary>
    public Func<double, double> Transform(CovariateTerm term)
    {
        double[] raw = Numbers(term.Column);
        if (term.Logged && Array.FindIndex(raw, value => value <= 0) is >= 0 and var row)
        {
            throw new InputException(Table.Place with { Line = Table.LineOf(row), Column = Table.Headers.GetValueOrDefault(term.Column, term.Column) }, CpueText.LogOfNotPositive(term.Written, raw[row]));
        }

        double[] values = term.Logged ? Array.ConvertAll(raw, Math.Log) : raw;
        double mean = Sample.Mean(values), deviation = values.Any(value => value != values[0]) ? Sample.StandardDeviation(values) : throw Refusal(CpueText.ConstantCovariate(term.Column));
        return value => ((term.Logged ? Math.Log(value) : value) - mean) / deviation is var standard && term.Squared ? standard * standard : standard;
    }

    public InputException Refusal(Phrase message) => inputs.Options.Refusal(ModelsKey, message);

    private string Resolve(Option option, string typed) => LogbookColumn.Resolve(Table, typed, message => inputs.Options.Refusal(option, message));

    private Table KeptRows()
    {
        var (kept, whole) = (Table, inputs.FindWhole(Tables.Logbook)!);
        var reasons = new List<Phrase>(whole.Count > kept.Count ? [CpueText.OutsideYears(whole.Count - kept.Count)] : []);
        bool Drop(Func<Row, bool> unwanted, Func<int, Phrase> why)
        {
            int before = kept.Count;
            kept = kept.Rows.Any(unwanted) ? kept.Where(row => !unwanted(row)) : kept;
            reasons.AddRange(kept.Count < before ? [why(before - kept.Count)] : []);
            return kept.Count < before;
        }

        foreach (var (typed, values) in inputs.Options.Find(ExcludeKey) ?? [])
        {
            string name = Resolve(ExcludeKey, typed);
            HashSet<string> unwanted = [.. values.Select(LogbookColumn.Written)];
            if (unwanted.Except(whole.Rows.Select(row => LogbookColumn.Cell(row, name)).Distinct().Select(LogbookColumn.Written)).ToArray() is [_, ..] absent)
            {
                inputs.Warn(CpueText.NothingToExclude(name, absent));
            }

            Drop(row => unwanted.Contains(LogbookColumn.Written(LogbookColumn.Cell(row, name))), count => CpueText.Excluded(count, name));
        }

        bool unasked = kept.Has(Columns.Effort) && Drop(row => !(row[Columns.Effort] > 0), CpueText.WithoutEffort);
        foreach (string name in Models.SelectMany(model => model.Columns).Prepend(Columns.Catch.Name).Distinct())
        {
            unasked |= Drop(row => LogbookColumn.Cell(row, name) is null, count => CpueText.Lacking(count, name));
        }

        inputs.Remarks.Add(new(unasked ? Results.Severity.Warning : Results.Severity.Note, CpueText.RowsUsed(kept.Count, whole.Count, reasons)));
        return kept;
    }
}
