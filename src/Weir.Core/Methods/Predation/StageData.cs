using Weir.Inference;
using Weir.Methods.Salmon;
using Weir.Stocks;

namespace Weir.Methods.Predation;

/// <summary>An observed stage of the salmon's life, and the years after the first before it can be expected.</summary>
internal sealed record Stage(string Name, Phrase Label, int Delay, string Aliases)
{
    public static readonly Stage Fry = new("fry", CohortText.Fry, 0, "alevin alevins");
    public static readonly Stage SmallParr = new("small_parr", CohortText.SmallParr, 1, "petittacon petitstacons");
    public static readonly Stage LargeParr = new("large_parr", CohortText.LargeParr, 2, "grandtacon grandstacons grostacon grostacons");
    public static readonly Stage OneSeaWinter = new("one_sea_winter", CohortText.OneSeaWinter, 4, "1sw unibermarin unibermarins");
    public static readonly Stage TwoSeaWinter = new("two_sea_winter", CohortText.TwoSeaWinter, 5, "2sw dibermarin dibermarins");
    public static readonly Stage[] All = [Fry, SmallParr, LargeParr, OneSeaWinter, TwoSeaWinter];

    public static Stage? Find(string text) => Spelling.Fold(text) is var folded ? All.FirstOrDefault(stage => folded == Spelling.Fold(stage.Name) || stage.Aliases.Split(' ').Contains(folded)) : null;
}

/// <summary>One river's observations of one stage. <see cref="Cohorts"/> are their positions among the years in which that stage is expected.</summary>
internal sealed record StageSeries(Stage Stage, Series Series, int[] Cohorts)
{
    public string Group => Series.Name;
}

/// <summary>One river's observations. <see cref="Habitat"/> is in units of 100 m².</summary>
internal sealed record StageData(string River, double Habitat, double FrySd, IReadOnlyDictionary<Stage, StageSeries> Stages)
{
    private const int LeastYears = 7;

    /// <summary>The rivers that have observations, in the order of the table <c>rivers</c>.</summary>
    public static (YearRange Years, StageData[] Rivers) Read(Inputs inputs)
    {
        var table = inputs.Table(Tables.Stages);
        var years = YearRange.Spanning(table.Years);
        if (years.Count < LeastYears)
        {
            throw new InputException(table.Place, CohortText.TooFewYears(years.Count, LeastYears));
        }

        string[] names = [.. Stage.All.Select(stage => stage.Name)];
        var listed = new Rivers(inputs.Table(Tables.Rivers));
        var rows = new Dictionary<(string River, Stage Stage, int Year), Row>();
        foreach (var row in table.Rows)
        {
            string river = listed.Match(row.Text(Columns.Group)) ?? throw row.Refusal(Columns.Group, listed.NotListed(row.Text(Columns.Group))), written = row.Text(Columns.Stage);
            var stage = Stage.Find(written) ?? throw row.Refusal(Columns.Stage, CohortText.UnknownStage(written, names).Then(InputText.Suggestion(written, names)));
            if (row[Columns.Abundance] <= 0 || !rows.TryAdd((river, stage, row.Year), row))
            {
                throw row.Refusal(Columns.Abundance, row[Columns.Abundance] <= 0 ? CohortText.NotPositive : CohortText.Repeated(rows[(river, stage, row.Year)].Line));
            }
        }

        var used = rows.Where(entry => entry.Key.Year - years.First >= entry.Key.Stage.Delay).ToLookup(entry => (entry.Key.River, entry.Key.Stage), entry => entry.Value);
        if (rows.Count - used.Sum(series => series.Count()) is > 0 and var early)
        {
            inputs.Note(CohortText.TooEarly(early));
        }

        StageData Of(string river)
        {
            StageSeries Observed(Stage stage) => new(
                stage,
                new($"{river} {stage.Name}", [.. used[(river, stage)].Select(row => row.Year)], [.. used[(river, stage)].Select(row => row[Columns.Abundance])]),
                [.. used[(river, stage)].Select(row => row.Year - years.First - stage.Delay)]);
            double area = listed.AreaOf(river) ?? throw listed.NoArea(river, inputs), frySd = used[(river, Stage.Fry)].Average(row => row.Find(Columns.LogSe)) ?? 0;
            return frySd > 0 ? new(river, area / Rivers.AreaUnit, frySd, Stage.All.ToDictionary(stage => stage, Observed)) : throw new InputException(table.Place, CohortText.NoFryError(river));
        }

        return (years, [.. listed.Names.Intersect(rows.Keys.Select(key => key.River)).Select(Of)]);
    }

    /// <summary>These observations or, in a self-test, the simulated ones.</summary>
    public StageData AsGivenTo(Model model) => this with
    {
        Stages = Stages.Values.ToDictionary(one => one.Stage, one => one with { Series = new(one.Group, one.Series.Years, model.Data(one.Group, one.Series.Values).Values) }),
    };

    /// <summary>Whether any of these stages of a cohort was observed.</summary>
    public bool Saw(int cohort, params Stage[] stages) => stages.Any(stage => Stages[stage].Cohorts.Contains(cohort));
}
