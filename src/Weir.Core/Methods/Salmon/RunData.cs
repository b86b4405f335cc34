using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.Salmon;

/// <summary>The fish of one size in one year. <see cref="RiverReturns"/> is the median of N, and the deaths are known exactly.</summary>
internal sealed record RunOfSize(double RiverReturns, double LogSe, double DeathsAtSea, double Losses, double EggsPerFish, double WildShare);

/// <summary>Reads one river's counts and catches into a run for each year and size (steps 1, 2 and 5 of the reconstruction).</summary>
internal sealed class RunData
{
    public static readonly Option<OrderedDictionary<string, double>> EggsPerFish = new("eggs_per_fish", Kinds.Map(Kinds.Number(Limits.NotNegative)), ReconstructionText.EggsPerFish) { DefaultRule = ReconstructionText.ColumnOfRuns };
    public static readonly Option<string> RiverName = new("river", Kinds.Text, ReconstructionText.River) { DefaultRule = ReconstructionText.OnlyRiver };
    public static readonly Option<double> ReleaseMortality = new("release_mortality", Kinds.Number(Limits.Share), ReconstructionText.ReleaseMortality) { Default = 0.03 };
    private static readonly Option<bool> AtSea = new("at_sea", Kinds.Flag, ReconstructionText.AtSea) { Default = false };
    private static readonly Option<double> Share = new("share", Kinds.Number(Limits.Share), ReconstructionText.Share) { Default = 1 };
    private static readonly Option<double> FishWeight = new("fish_weight", Kinds.Number(Limits.Positive), ReconstructionText.FishWeight);
    private static readonly Option<double> CatchRate = new("catch_rate", Kinds.Number(Limits.PositiveShare), ReconstructionText.CatchRate);
    private static readonly Option<double> OwnReleaseMortality = new(ReleaseMortality.Name, ReleaseMortality.Kind, ReleaseMortality.Help) { DefaultRule = ReconstructionText.TheAnalysis };

    private readonly Inputs inputs;
    private readonly Dictionary<string, Fleet> fleets;
    private readonly OrderedDictionary<string, double> eggsPerFish;
    private readonly Dictionary<(int Year, string Size), Row> counts = [];
    private readonly ILookup<(int Year, string Size), Row> catches;
    private readonly ILookup<string, double> wildShares;
    private readonly List<int> fromCatchRate = [], withNoCatch = [], wildFilled = [];

    public RunData(Inputs inputs)
    {
        this.inputs = inputs;
        River = ChooseRiver();
        Row[] runs = RowsOf(Tables.Runs), removals = RowsOf(Tables.Removals);
        foreach (var row in runs)
        {
            var fault = row[Columns.WildShare] > 1 ? row.Refusal(Columns.WildShare, ReconstructionText.ShareAboveOne(row[Columns.WildShare]))
                : !counts.TryAdd(KeyOf(row), row) ? row.Refusal(null, ReconstructionText.RepeatedRun(counts[KeyOf(row)].Line))
                : null;
            InputException.ThrowIfAny(fault?.Problems ?? []);
        }

        (catches, HasRemovals) = (removals.ToLookup(KeyOf), removals.Length > 0);
        wildShares = runs.Where(row => row.Find(Columns.WildShare) is not null).ToLookup(row => row.Text(Columns.Size), row => row[Columns.WildShare]);
        Row[] used = [.. runs.Where(row => row.Find(Columns.Returns) is not null).Concat(removals).Where(row => inputs.Years?.Contains(row.Year) != false)];
        Years = used.Length > 0 ? [.. used.Select(row => row.Year).Distinct().Order()] : throw inputs.Refusal(ReconstructionText.NoYears);
        eggsPerFish = inputs.Options.Get(EggsPerFish, () => []);
        Sizes = [.. used.Select(row => row.Text(Columns.Size)).Distinct().OrderBy(size => (uint)eggsPerFish.IndexOf(size))];
        fleets = ReadFleets();
        Runs = [.. Sizes.Select(size => Array.ConvertAll(Years, year => Read(year, size)))];
        Warn(used);
    }

    public static Option<OrderedDictionary<string, Settings>> Fleets { get; } =
        new("fleets", Kinds.Map(Kinds.Table(AtSea, Share, FishWeight, CatchRate, OwnReleaseMortality)), ReconstructionText.Fleets);

    public string River { get; }

    public int[] Years { get; }

    public string[] Sizes { get; }

    /// <summary>Without any, the losses are unknown, and the spawners are an upper bound.</summary>
    public bool HasRemovals { get; }

    /// <summary>By size, then by year.</summary>
    public RunOfSize[][] Runs { get; }

    /// <summary>The river's rows in all years. A row that names no river belongs to every river.</summary>
    public Row[] RowsOf(TableKind kind) => [.. inputs.FindWhole(kind)?.Rows.Where(row => row.Text(Columns.Group) is var group && (group.Length == 0 || group == River)) ?? []];

    private static (int Year, string Size) KeyOf(Row row) => (row.Year, row.Text(Columns.Size));

    private string ChooseRiver()
    {
        Table[] tables = [.. new[] { Tables.Runs, Tables.Removals, Tables.Ages }.Select(inputs.FindWhole).OfType<Table>()];
        string[] named = [.. tables.SelectMany(table => table.Levels(Columns.Group)).Where(name => name.Length > 0).Distinct()];
        string river = inputs.Options.Get(RiverName, () => named.Length > 1 ? throw inputs.Refusal(ReconstructionText.SeveralRivers(named)) : named.FirstOrDefault(""));
        return named.Length == 0 || named.Contains(river) ? river
            : throw inputs.Options.Refusal(RiverName, ReconstructionText.UnknownRiver(river, named).Then(InputText.Suggestion(river, named)));
    }

    private Dictionary<string, Fleet> ReadFleets()
    {
        string[] known = inputs.FindWhole(Tables.Removals)?.Levels(Columns.Fleet) ?? [];
        double releaseMortality = inputs.Options.Get(ReleaseMortality);
        var read = known.ToDictionary(name => name, _ => new Fleet(AtSea.Default, Share.Default, null, releaseMortality));
        foreach (var (name, written) in inputs.Options.Find(Fleets) ?? [])
        {
            if (!known.Contains(name))
            {
                throw new InputException(written.Place, ReconstructionText.UnknownFleet(name, known).Then(InputText.Suggestion(name, known)));
            }

            var keys = inputs.Options.Nested(written, $"{Fleets.Name}.{name}.");
            read[name] = new(keys.Get(AtSea), keys.Get(Share) / (keys.FindValue(FishWeight) ?? 1), keys.FindValue(CatchRate), keys.Get(OwnReleaseMortality, () => releaseMortality));
            if (read[name].CatchRate is not null && (read[name].AtSea || read.Values.Count(fleet => fleet.CatchRate is not null) > 1))
            {
                throw keys.Refusal(CatchRate, ReconstructionText.OneCatchRate);
            }
        }

        return read;
    }

    private RunOfSize Read(int year, string size)
    {
        Row? count = counts.TryGetValue((year, size), out var found) ? found : null;
        (Fleet Fleet, Row Row)[] taken = [.. catches[(year, size)].Select(row => (fleets[row.Text(Columns.Fleet)], row))];
        InputException Refusal(Phrase message) => (count ?? catches[(year, size)].Cast<Row?>().FirstOrDefault())?.Refusal(null, message) ?? inputs.Refusal(message);

        // N = (K + L) / catch rate.
        double FromCatchRate()
        {
            double rate = fleets.Values.Max(fleet => fleet.CatchRate) ?? throw Refusal(ReconstructionText.NoReturns(year, size));
            var handled = taken.Where(entry => entry.Fleet.CatchRate is not null).ToArray();
            (handled.Length > 0 ? fromCatchRate : withNoCatch).Add(year);
            return handled.Sum(entry => entry.Fleet.Fish(entry.Row, shareOfReleased: 1)) / rate;
        }

        double MeanWildShare()
        {
            wildFilled.AddRange(wildShares.Count > 0 ? [year] : []);
            return wildShares[size].DefaultIfEmpty(1).Average();
        }

        var run = new RunOfSize(
            count?.Find(Columns.Returns) ?? FromCatchRate(),
            count?.Find(Columns.LogSe) ?? 0,
            taken.Where(entry => entry.Fleet.AtSea).Sum(entry => entry.Fleet.Deaths(entry.Row)),
            taken.Sum(entry => entry.Fleet.Deaths(entry.Row)),
            count?.Find(Columns.EggsPerFish) ?? (eggsPerFish.TryGetValue(size, out double eggs) ? eggs : throw inputs.Options.Refusal(EggsPerFish, ReconstructionText.NoEggsPerFish(size, year))),
            count?.Find(Columns.WildShare) ?? MeanWildShare());
        double returns = run.RiverReturns + run.DeathsAtSea;
        return run.Losses <= returns * (1 + 1e-12) ? run : throw Refusal(ReconstructionText.LossesAboveReturns(year, size, run.Losses, returns));
    }

    private void Warn(Row[] used)
    {
        // The status is that of the last year, and must not be read without a doubt that touches it.
        void Doubt(IReadOnlyCollection<int> years, Func<IEnumerable<int>, Phrase> text) =>
            inputs.Remarks.AddRange(years.Count > 0 ? [new(years.Contains(Years[^1]) ? Severity.Alert : Severity.Warning, text(years))] : []);

        Row[] removals = [.. used.Where(row => row.Table.Kind == Tables.Removals)];
        Doubt(YearsLackingRemovals(), HasRemovals ? ReconstructionText.RemovalsMissing : _ => ReconstructionText.NoRemovals);
        Doubt(fromCatchRate, ReconstructionText.OnlyAnIndex);
        Doubt(withNoCatch, ReconstructionText.NoCatchSoNoReturns);
        Doubt([.. removals.Where(row => row.Find(Columns.Kept) is null).Select(row => row.Year)], ReconstructionText.KeptMissing);

        int[] repeated = [.. removals.CountBy(row => (KeyOf(row), row.Text(Columns.Fleet))).Where(rows => rows.Value > 1).Select(rows => rows.Key.Item1.Year)];
        string[] unusedSizes = [.. eggsPerFish.Keys.Except(Sizes)];
        Phrase?[] warnings =
        [
            wildFilled.Count > 0 ? ReconstructionText.WildSharesFilled(wildFilled) : null,
            repeated.Length > 0 ? ReconstructionText.RemovalsAdded(repeated) : null,
            unusedSizes.Length > 0 ? ReconstructionText.UnusedSizes(EggsPerFish.Name, unusedSizes) : null,
        ];
        foreach (var warning in warnings.OfType<Phrase>())
        {
            inputs.Warn(warning);
        }
    }

    // A fleet's rows may start late or end early, as fisheries open and close. A hole in them, or a year with none at all, may be a lost record.
    private int[] YearsLackingRemovals()
    {
        int[][] fished = [.. catches.SelectMany(rows => rows).GroupBy(row => row.Text(Columns.Fleet), row => row.Year).Select(years => years.ToArray())];
        return Array.FindAll(Years, year => !fished.Any(years => years.Contains(year)) || fished.Any(years => YearRange.Spanning(years).Contains(year) && !years.Contains(year)));
    }

    /// <summary><see cref="Scale"/> turns the fleet's catch into this river's fish.</summary>
    private sealed record Fleet(bool AtSea, double Scale, double? CatchRate, double ReleaseMortality)
    {
        public double Fish(Row row, double shareOfReleased) => Scale * ((row.Find(Columns.Kept) ?? 0) + (shareOfReleased * (row.Find(Columns.Released) ?? 0)));

        public double Deaths(Row row) => Fish(row, ReleaseMortality);
    }
}
