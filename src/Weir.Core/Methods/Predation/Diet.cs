using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.Predation;

/// <summary>The stomachs that occurrence is a percentage of.</summary>
internal enum Among
{
    All,
    Fed,
}

/// <summary>Occurrence and weight of each prey in a predator's stomachs (Chaput 2022, tables 3 and 4).</summary>
internal sealed class Diet : IAnalysis
{
    public static readonly Quantity Occurrence = new("percent_occurrence", DietText.Occurrence, Unit.Percent);
    public static readonly Quantity WeightShare = new("percent_weight", DietText.WeightShare, Unit.Percent);
    public static readonly Quantity Examined = new("stomachs", DietText.Examined);
    public static readonly Quantity EmptyShare = new("percent_empty", DietText.EmptyShare, Unit.Percent);
    public static readonly Quantity WithPrey = new("stomachs_with_prey", DietText.WithPrey);
    public static readonly Quantity PreyCount = new("prey_count", DietText.PreyCount);
    private const int LeastStomachs = 30;
    private static readonly Option<string[]> Strata = new("groups", Kinds.List(Kinds.Text, least: 1), DietText.Strata) { DefaultRule = StockText.All };
    private static readonly Option<Among> Divisor = new("among", Kinds.Choice<Among>(), DietText.Divisor) { Default = Among.All };

    private readonly Among among;
    private readonly Stomach[] stomachs;
    private readonly string[] prey;
    private readonly bool counted;

    private Diet(Inputs inputs)
    {
        among = inputs.Options.Get(Divisor);
        var table = Chosen(inputs);
        counted = table.Has(Columns.Count);
        stomachs = [.. table.Rows.GroupBy(row => (row.Text(Columns.Stomach), row.Find(Columns.Year), row.Text(Columns.Group))).Select(rows => Stomach.Of([.. rows]))];
        Row[] items = [.. stomachs.SelectMany(stomach => stomach.Items)];
        prey = [.. items.Select(row => row.Text(Columns.Prey)).Distinct()];

        void WarnOf(IEnumerable<Row> rows, Func<int, int, Phrase> warning)
        {
            if (rows.Select(row => row.Line).Order().ToArray() is [var first, ..] lines)
            {
                inputs.Warn(warning(lines.Length, first));
            }
        }

        WarnOf(items.Where(row => table.Has(Columns.Weight) && row.Find(Columns.Weight) is null), DietText.Unweighed);
        WarnOf(items.Where(row => counted && row.Find(Columns.Count) is null), DietText.Uncounted);
        WarnOf(table.Rows.Where(row => Stomach.IsEmpty(row) && row[Columns.Weight] > 0), DietText.EmptyButWeighed);
        WarnOf(table.Years.Length > 0 ? table.Rows.Where(row => row.Find(Columns.Year) is null) : [], DietText.Undated);
    }

    public static Method Declaration { get; } = new("diet", inputs => new Diet(inputs))
    {
        Title = DietText.Title,
        Summary = DietText.Summary,
        Assumptions = [DietText.Assumption],
        Limits = [DietText.NarrowIntervals, DietText.FeedingInGear],
        Citation = PredationFamily.Citation,
        RequiredTables = [Tables.Stomachs],
        Options = [Strata, Divisor],
        Quantities = [Examined, EmptyShare, WithPrey, Occurrence, WeightShare, PreyCount],
        Basis = Basis.Observed,
    };

    public void Run(Findings findings)
    {
        var years = stomachs.Where(stomach => stomach.Year is not null).GroupBy(stomach => stomach.Year).OrderBy(year => year.Key).ToArray();
        Summarize(findings, stomachs, null);
        foreach (var year in years)
        {
            Summarize(findings, [.. year], year.Key);
        }

        findings.Note(DietText.Among(among == Among.Fed));
        var samples = years.Length > 0 ? years : [.. stomachs.GroupBy(stomach => stomach.Year)];
        void WarnOf(Func<IEnumerable<Stomach>, bool> doubtful, Func<Phrase, Phrase> warning)
        {
            if (samples.Where(sample => doubtful(sample)).ToArray() is [_, ..] found)
            {
                findings.Warn(warning(DietText.When([.. found.Select(sample => sample.Key).OfType<int>()])));
            }
        }

        WarnOf(sample => sample.Count() < LeastStomachs, when => DietText.FewStomachs(LeastStomachs, when));
        WarnOf(sample => sample.Max(stomach => stomach.Weight) > sample.Sum(stomach => stomach.Weight) / 4, DietText.OneStomachDominates);
        if (stomachs.All(stomach => stomach.Items.Length > 0))
        {
            findings.Warn(DietText.NoneEmpty);
        }

        int?[] shown = years.Length > 1 ? [null, .. years.Select(year => year.Key)] : [years.FirstOrDefault()?.Key];
        findings.Show(() => DietTables.Samples(findings, shown));
        findings.Show(() => DietTables.Prey(findings, shown, DietText.Among(among == Among.Fed)));
        findings.Show(() => DietFigures.Bars(findings, Occurrence, shown, DietText.OccurrenceCaption.Then(DietText.Among(among == Among.Fed))));
        findings.Show(() => DietFigures.Bars(findings, WeightShare, shown, DietText.WeightCaption));
    }

    private static Table Chosen(Inputs inputs)
    {
        var table = inputs.Table(Tables.Stomachs);
        string[] known = inputs.FindWhole(Tables.Stomachs)!.Levels(Columns.Group), strata = inputs.Options.Get(Strata, () => known);
        if (strata.Except(known).FirstOrDefault() is { } unknown)
        {
            throw inputs.Options.Refusal(Strata, DietText.UnknownStratum(unknown, known).Then(InputText.Suggestion(unknown, known)));
        }

        HashSet<string> kept = [.. strata];
        return table.Where(row => kept.Contains(row.Text(Columns.Group))) is { Count: > 0 } chosen ? chosen : throw inputs.Options.Refusal(Strata, DietText.NoStomachs);
    }

    private static double Total(IEnumerable<Row> rows, Column column) => rows.Sum(row => row.Find(column) ?? 0);

    // A prey that was not seen has 0; one that was seen and never measured has no value.
    private static double Measured(IEnumerable<Row> rows, Column column) => rows.Any() && rows.All(row => row.Find(column) is null) ? double.NaN : Total(rows, column);

    private void Summarize(Findings findings, Stomach[] sample, int? year)
    {
        int empty = sample.Count(stomach => stomach.Items.Length == 0), divisor = among == Among.Fed ? sample.Length - empty : sample.Length;
        double weight = sample.Sum(stomach => stomach.Weight);
        findings.Add(Examined, sample.Length, year: year);
        findings.Add(EmptyShare, Wilson.Share(empty, sample.Length).Times(100), year: year);

        var eaten = sample.Index().SelectMany(stomach => stomach.Item.Items.Select(row => (Stomach: stomach.Index, Row: row))).ToLookup(item => item.Row.Text(Columns.Prey));
        foreach (string name in prey)
        {
            int holding = eaten[name].DistinctBy(item => item.Stomach).Count();
            var rows = eaten[name].Select(item => item.Row);
            findings.Add(WithPrey, holding, name, year);
            findings.Add(Occurrence, Wilson.Share(holding, divisor).Times(100), name, year);
            findings.Add(WeightShare, 100 * Measured(rows, Columns.Weight) / weight, name, year);
            findings.Add(PreyCount, counted ? Measured(rows, Columns.Count) : double.NaN, name, year);
        }
    }

    private sealed record Stomach(int? Year, Row[] Items)
    {
        public double Weight { get; } = Total(Items, Columns.Weight);

        public static bool IsEmpty(Row row) => row.Text(Columns.Prey).Trim().ToLowerInvariant() is "" or "empty" or "vide";

        public static Stomach Of(Row[] rows)
        {
            Row[] items = Array.FindAll(rows, row => !IsEmpty(row));
            return items.Length == 0 || items.Length == rows.Length
                ? new((int?)rows[0].Find(Columns.Year), items)
                : throw rows.First(IsEmpty).Refusal(Columns.Prey, DietText.EmptyAndNot(rows[0].Text(Columns.Stomach), items[0].Line));
        }
    }
}
