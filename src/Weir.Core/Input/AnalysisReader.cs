using Weir.Methods;
using Weir.Stocks;

namespace Weir.Input;

/// <summary>Reads each <c>[[analysis]]</c>: what it inherits, and whether its method can honour its keys.</summary>
internal sealed class AnalysisReader(SettingTable root, IReadOnlyDictionary<TableKind, Table> tables, TableSource source, List<Problem> problems)
{
    private static readonly string[] BySex = [Biology.Female.Name, Biology.Male.Name];
    private static readonly Option[] SharedKeys =
    [
        AnalysisKeys.Years, AnalysisKeys.Series, AnalysisKeys.From, AnalysisKeys.Draws(0), AnalysisKeys.Retrospective, AnalysisKeys.Profile, AnalysisKeys.Projection,
        AnalysisKeys.SelfTest, AnalysisKeys.ReferencePoints, AnalysisKeys.HarvestRule,
    ];

    private readonly List<Analysis> analyses = [];
    private readonly HashSet<string> unreadable = [];

    public List<Analysis> ReadAll()
    {
        var written = root.Find(StockFileKeys.Analyses.Name);
        foreach (var entry in (written?.List ?? (written is null ? [] : [written])).Where(entry => entry.Table is not null))
        {
            if (InputException.Collect(problems, () => Read(entry.Table!, entry.Place!)) is { } analysis)
            {
                analyses.Add(analysis);
            }
            else
            {
                unreadable.Add((entry.Table!.Find(AnalysisKeys.Id.Name) ?? entry.Table.Find(AnalysisKeys.Method.Name))?.Value as string ?? "");
            }
        }

        CheckPoints(root, null);
        return analyses;
    }

    // Lists of named tables, such as fleets, merge by name and then key by key.
    private static SettingTable WithNamedEntries(SettingTable keys, string key, Setting? inherited)
    {
        static object? NameOf(Setting entry) => entry.Table?.Find("name")?.Value;
        if (inherited is null || keys.Find(key) is not { } own || ReferenceEquals(own, inherited))
        {
            return inherited is null ? keys : keys.OverriddenBy(new() { [key] = inherited });
        }

        IReadOnlyList<Setting> first = inherited.List ?? [inherited], second = own.List ?? [own];
        Setting Changed(Setting entry) => second.Where(change => entry.Table is not null && Equals(NameOf(change), NameOf(entry)))
            .Aggregate(entry, (merged, change) => merged with { Value = merged.Table!.OverriddenBy(change.Table, BySex) });
        Setting[] merged = [.. first.Select(Changed), .. second.Where(change => !first.Any(entry => Equals(NameOf(entry), NameOf(change))))];
        return keys.OverriddenBy(new() { [key] = own with { Value = merged } });
    }

    private Analysis? Read(SettingTable own, Place place)
    {
        var written = new Settings(own, place);
        var model = written.Find(AnalysisKeys.Like) is { } like ? Earlier(like, written.PlaceOf(AnalysisKeys.Like)) : null;
        if (model is null && written.Has(AnalysisKeys.Like))
        {
            return null;
        }

        string name = written.Find(AnalysisKeys.Method) ?? model?.Method ?? throw new InputException(place, InputText.NoMethod);
        var method = Catalogue.Get(name, written.PlaceOf(AnalysisKeys.Method));
        string[] dropped = [AnalysisKeys.Id.Name, AnalysisKeys.Verdict.Name, .. method.Options.Where(written.Has).Select(option => option.Rival).OfType<string>()];
        var keys = new SettingTable(model?.Keys.Where(entry => !dropped.Contains(entry.Key)) ?? []).OverriddenBy(own, [StockFileKeys.Data.Name, AnalysisKeys.OwnBiology.Name, .. BySex]);
        if (method.Section is { } section)
        {
            keys = WithNamedEntries(keys, section.Name, model?.Keys.Find(section.Name) ?? root.Find(section.Name));
        }

        string id = written.Find(AnalysisKeys.Id) ?? name;
        if (id.Trim().Length == 0 || analyses.Any(analysis => analysis.Id == id))
        {
            problems.Add(new(written.PlaceOf(AnalysisKeys.Id), id.Trim().Length == 0 ? InputText.EmptyId : InputText.RepeatedId(id)));
        }

        Check(keys, method, place);
        var biology = (root.Find(AnalysisKeys.OwnBiology.Name)?.Table ?? []).OverriddenBy(keys.Find(AnalysisKeys.OwnBiology.Name)?.Table, BySex);
        var ownTables = source.ReadAll(keys.Find(StockFileKeys.Data.Name)?.Table);
        return new(id, name, place, keys, biology, ownTables.Concat(tables).DistinctBy(table => table.Key).ToDictionary());
    }

    // An analysis that could not be read has had its own message.
    private Analysis? Earlier(string id, Place? place) =>
        analyses.Find(analysis => analysis.Id == id)
        ?? (unreadable.Contains(id) ? null : throw new InputException(place, InputText.NoEarlierAnalysis(id).Then(InputText.Suggestion(id, analyses.Select(analysis => analysis.Id)))));

    private void Check(SettingTable keys, Method method, Place place)
    {
        Option[] options = [.. method.Keys, .. StockFileKeys.OfEveryAnalysis];
        var assumed = root.Find("assumptions")?.Table?.Where(entry => !keys.ContainsKey(entry.Key) && method.Options.Any(option => option.Name == entry.Key && option.Required)) ?? [];
        Phrase Unknown(string key) => SharedKeys.Any(shared => shared.Name == key) ? InputText.CannotHonour(method.Name, key)
            : Biology.All.Any(option => option.Name == key) ? InputText.BelongsInBiology(method.Name, key)
            : InputText.UnknownOption(method.Name, key).Then(KeyHint.Nearest(key, options));
        var faults = Option.CheckAll(new SettingTable(assumed).OverriddenBy(keys), options, place, Unknown);
        problems.AddRange(faults);
        bool Valid(Option option) => options.Contains(option) && keys.Find(option.Name) is { } setting && InputException.Collect([], () =>
        {
            option.Check(setting, "");
            return true;
        });

        var settings = new Settings(keys, place);
        foreach (string id in Valid(AnalysisKeys.From) ? settings.Get(AnalysisKeys.From) : [])
        {
            if (InputException.Collect(problems, () => Earlier(id, settings.PlaceOf(AnalysisKeys.From))) is { } earlier && method.Sources != Method.AnyMethod && !method.Sources.Contains(earlier.Method))
            {
                problems.Add(new(settings.PlaceOf(AnalysisKeys.From), InputText.WrongSource(method.Name, earlier.Method, method.Sources)));
            }
        }

        if (Valid(AnalysisKeys.Projection) && settings.Get(AnalysisKeys.Projection) is var projection)
        {
            var fault = projection.Written.Count != 2 ? InputText.OnePolicy
                : projection.Find(AnalysisKeys.ProjectionCatch) is not (null or double) && !method.Can(Abilities.ProjectionByFleet) ? InputText.NoCatchByFleet(method.Name)
                : null;
            problems.AddRange(fault is null ? [] : [new Problem(projection.Place, fault)]);
            CheckPoints(projection.Written, method);
        }

        if (keys.Find(AnalysisKeys.ReferencePoints.Name)?.Table?.Find(AnalysisKeys.RemovalLower.Name) is { } band && !method.Can(Abilities.RemovalBand))
        {
            problems.Add(new(band.Place, InputText.CannotHonour(method.Name, AnalysisKeys.RemovalLower.Name)));
        }

        CheckPoints(keys, method);
    }

    // What can be told of reference and control points before any fit: that `of` names a quantity, and that pairs are in order.
    private void CheckPoints(SettingTable keys, Method? method)
    {
        string[] names = [.. AnalysisKeys.ReferencePoints.Accepts.Keys.Select(key => key.Name)];
        var methods = method is null ? Catalogue.All : [method];
        foreach (var (section, low, high) in new[]
        {
            (AnalysisKeys.ReferencePoints, AnalysisKeys.Limit, AnalysisKeys.Upper),
            (AnalysisKeys.HarvestRule, AnalysisKeys.RuleLower, AnalysisKeys.RuleUpper),
        })
        {
            if (InputException.Collect([], () => new Settings(keys, null).Find(section)) is not { } written)
            {
                continue;
            }

            foreach (var point in section.Accepts.Keys.Select(key => written.Find((Option<PointRule>)key)))
            {
                if (point is { Of: { } quantity } && !names.Contains(quantity) && !methods.Any(known => known.Reports(quantity)))
                {
                    var known = methods.SelectMany(one => one.Quantities).Select(declared => declared.Name).Concat(names);
                    problems.Add(new(point.Place, InputText.UnknownQuantity(quantity).Then(InputText.Suggestion(quantity, known))));
                }
            }

            if (written.Find(low) is { } lower && written.Find(high) is { } upper && lower.Of == upper.Of && lower.Times >= upper.Times)
            {
                problems.Add(new(lower.Place, InputText.MustBeBelow(low.Name, high.Name)));
            }
        }
    }
}
