using System.Text.Json.Nodes;
using Weir.Inference;

namespace Weir.Stocks;

/// <summary>The kinds that options are made of.</summary>
internal static class Kinds
{
    public static Kind<bool> Flag { get; } = new(() => InputText.AFlag, _ => new() { ["type"] = "boolean" }, (setting, _) => setting.Value as bool?);

    public static Kind<string> Text { get; } = new(() => InputText.AText, _ => new() { ["type"] = "string" }, (setting, _) => setting.Value as string);

    public static Kind<int> Year { get; } = Whole(-9999, 9999, () => InputText.AYear);

    public static Kind<YearRange> Years { get; } = new(
        () => InputText.AYearRange,
        _ => new() { ["type"] = "array", ["items"] = Limits.Any.Schema("integer"), ["minItems"] = 2, ["maxItems"] = 2 },
        (setting, path) => setting.List is [var first, var last] && Year.TryRead(first, path) is int from && Year.TryRead(last, path) is int to && from <= to && to - from < InputLimits.Years
            ? new YearRange(from, to)
            : null);

    /// <summary>A number, or <c>{ of = "b_msy", times = 0.4 }</c>.</summary>
    public static Kind<PointRule> Point(Limits limits)
    {
        Option<string> of = new("of", Text, InputText.PointOf) { Required = true };
        Option<double> times = new("times", Number(Limits.Positive), InputText.PointTimes) { Default = 1 };
        var either = Number(limits).Or(Table(of, times));
        return new(() => InputText.APoint(limits.Description), either.Schema, (setting, path) => either.TryRead(setting, path) switch
        {
            double value => new PointRule(null, value) { Place = setting.Place },
            Settings table => new PointRule(table.Get(of), table.Get(times)) { Place = setting.Place },
            _ => null,
        });
    }

    public static Kind<double> Number(Limits limits) =>
        new(() => InputText.ANumber(limits.Description), _ => limits.Schema("number"), (setting, _) => setting.Value is double value && limits.Contains(value) ? value : null);

    public static Kind<int> Whole(int min, int max) => Whole(min, max, () => InputText.AWholeNumber(min, max));

    /// <summary>A number within the limits, or a prior; also <c>{ start = x }</c> if the method estimates it.</summary>
    public static Kind<Parameter> Parameter(Limits limits, bool estimable = false) => ParameterKind.Create(limits, estimable);

    /// <summary>One of an enumeration's names, in lower case with hyphens.</summary>
    public static Kind<T> Choice<T>()
        where T : struct, Enum => Choice(Enum.GetValues<T>, value => Spelling.Identifier(value));

    public static Kind<string> Choice(params string[] names) => Choice(() => names, name => name);

    /// <summary>A list; a single value stands for a list of one.</summary>
    public static Kind<T[]> List<T>(Kind<T> item, int least = 0, int most = 10_000)
        where T : notnull =>
        new(
            () => InputText.AList(item.Description, least, most),
            language =>
            {
                var list = new JsonObject { ["type"] = "array", ["items"] = item.Schema(language), ["minItems"] = least, ["maxItems"] = most };
                return least > 1 ? list : new() { ["anyOf"] = new JsonArray(list, item.Schema(language)) };
            },
            (setting, path) => (setting.List ?? [setting]) is var items && items.Count >= least && items.Count <= most
                ? ReadAll(items, entry => setting.List is null ? item.TryRead(entry, path) : item.Read(entry, path)) is var values && values.All(value => value is T) ? values.Cast<T>().ToArray() : null
                : null)
        { Keys = item.Keys };

    /// <summary>A table whose keys the user chooses, such as names of fleets.</summary>
    public static Kind<OrderedDictionary<string, T>> Map<T>(Kind<T> item)
        where T : notnull =>
        new(
            () => InputText.AMap(item.Description),
            language => new() { ["type"] = "object", ["additionalProperties"] = item.Schema(language) },
            (setting, path) => setting.Table is { } table
                ? new OrderedDictionary<string, T>(ReadAll(table, entry => KeyValuePair.Create(entry.Key, item.Read(entry.Value, $"{path}.{entry.Key}"))))
                : null)
        { Keys = item.Keys };

    /// <summary>A table with these keys.</summary>
    public static Kind<Settings> Table(params Option[] keys) => new(
        () => InputText.ATable(keys.Select(key => key.Name)),
        language => TableSchema(keys, language),
        (setting, path) =>
        {
            if (setting.Table is not { } table)
            {
                return null;
            }

            InputException.ThrowIfAny(Option.CheckAll(table, keys, setting.Place, key => InputText.UnknownKey(path, key).Then(KeyHint.For(key, keys)), path + "."));
            return new Settings(table, setting.Place, path + ".");
        })
    { Keys = keys };

    public static JsonObject TableSchema(IReadOnlyList<Option> keys, Language language) => new()
    {
        ["type"] = "object",
        ["properties"] = new JsonObject(keys.Select(key => KeyValuePair.Create(key.Name, (JsonNode?)key.Schema(language)))),
        ["additionalProperties"] = false,
    };

    private static Kind<int> Whole(int min, int max, Func<Phrase> describe) => new(
        describe,
        _ => new Limits(min, max).Schema("integer"),
        (setting, _) => setting.Value is double value && double.IsInteger(value) && value >= min && value <= max ? (int)value : null);

    // The choices are listed only when asked for: those of every method would slow each start.
    private static Kind<T> Choice<T>(Func<T[]> choices, Func<T, string> nameOf)
        where T : notnull =>
        new(
            () => InputText.AChoice(choices().Select(nameOf)),
            _ => new() { ["enum"] = new JsonArray([.. choices().Select(choice => (JsonNode)nameOf(choice))]) },
            (setting, _) => choices().Where(choice => nameOf(choice).Equals(setting.Value)).Cast<object>().FirstOrDefault());

    private static List<TValue> ReadAll<TItem, TValue>(IEnumerable<TItem> items, Func<TItem, TValue> read)
    {
        var problems = new List<Problem>();
        List<TValue> values = [.. items.Select(item => InputException.Collect(problems, () => read(item))!)];
        InputException.ThrowIfAny(problems);
        return values;
    }
}
