using Weir.Inference;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.RiverHerring;

/// <summary>An index of the run, Î = q B^h, or of the spawners, Î = q S.</summary>
/// <param name="Series">Within the model's years.</param>
/// <param name="Positions">Each value's year, counted from the model's first.</param>
/// <param name="Power">h; null for an index of the spawners.</param>
internal sealed record RunIndex(Series Series, int[] Positions, Parameter? Power)
{
    public static readonly Option<string[]> SpawnerSeries = new("spawner_series", Kinds.List(Kinds.Text), CatchAtAgeText.SpawnerSeriesHelp) { Default = [] };
    public static readonly Option<Parameter> Hyperstability = new("hyperstability", Kinds.Parameter(Limits.Positive, estimable: true), CatchAtAgeText.HyperstabilityHelp) { Default = Parameter.StartingAt(1) };

    /// <summary>The name that a stock file gives it.</summary>
    public string Key => Series.Key;

    public string PowerName => $"{Hyperstability.Name} {Key}";

    public static RunIndex[] Read(Inputs inputs, int[] years)
    {
        string[] ofSpawners = inputs.Options.Get(SpawnerSeries);
        CheckNames(inputs, SpawnerSeries, ofSpawners);
        var indices = new List<RunIndex>();
        foreach (var whole in inputs.Indices())
        {
            var series = whole.Within(new(years[0], years[^1]));
            var index = new RunIndex(series, [.. series.Years.Select(year => year - years[0])], ofSpawners.Contains(series.Key) ? null : inputs.Options.Get(Hyperstability));
            int least = index.Power is { IsFixed: false } ? 3 : 2;
            var fault = series.Where((_, value) => value <= 0).Years is [_, ..] zeros ? CatchAtAgeText.ZeroIndex(index.Key, zeros)
                : series.Years.Distinct().Count() < least ? CatchAtAgeText.ShortIndex(index.Key, least)
                : null;
            indices.Add(fault is null ? index : throw new InputException(inputs.FindWhole(Tables.Index)?.Place ?? inputs.Options.Place, fault));
            if (series.Count < whole.Count)
            {
                inputs.Warn(CatchAtAgeText.IndexBeyond(index.Key, whole.Years.Except(series.Years)));
            }
        }

        return [.. indices];
    }

    /// <summary>Refuses a name that no series has. One that <c>series</c> leaves out may stay, so that <c>like</c> can drop a series.</summary>
    public static void CheckNames(Inputs inputs, Option option, IEnumerable<string> names, params string[] others)
    {
        string[] known = [.. others, .. inputs.FindWhole(Tables.Index)?.Levels(Columns.Series).Select(Tables.Index.KeyOf) ?? [], .. inputs.From.Select(source => source.Id)];
        foreach (string name in names.Except(known))
        {
            throw inputs.Options.Refusal(option, CatchAtAgeText.UnknownName(option.Name, name, known).Then(InputText.Suggestion(name, known)));
        }
    }

    public Expr LogStock(RunPath path) => Log(Gather(Power is null ? path.Spawners : path.Run, Positions));

    /// <summary>Declares q and h, and gives ln Î. The line turns about a typical stock, so that its level and slope are nearly independent.</summary>
    public IndexFit Predict(StockModel model, RunPath path)
    {
        var logStock = LogStock(path);
        double centre = model.ValuesAtStart(logStock).Average();
        var power = Power is null ? 1 : model.Estimated(PowerName, Power, Scale.Natural);
        var level = model.Free($"q {Key}", [Series.Values.Average(Math.Log)]);
        return new(this, logStock, level + (power * (logStock - centre)), Exp(level - (power * centre)), power);
    }
}

internal sealed record IndexFit(RunIndex Index, Expr LogStock, Expr LogPredicted, Expr Catchability, Expr Power);
