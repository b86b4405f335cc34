using System.Collections;
using System.Globalization;
using System.Text.Json.Nodes;
using Weir.Inference;

namespace Weir.Stocks;

/// <summary>
/// A value as a stock file writes it: a double, a string, a bool, a list of settings or a <see cref="SettingTable"/>.
/// A default has no place.
/// </summary>
internal sealed record Setting(object Value, Place? Place = null)
{
    public SettingTable? Table => Value as SettingTable;

    public IReadOnlyList<Setting>? List => Value as IReadOnlyList<Setting>;

    /// <summary>How the stock file would write a value that an option holds.</summary>
    public static Setting From(object value) => value switch
    {
        Setting setting => setting,
        double or string or bool or SettingTable => new(value),
        int whole => new((double)whole),
        Enum choice => new(Spelling.Identifier(choice)),
        YearRange years => From(new[] { years.First, years.Last }),
        Settings settings => new(settings.Written),
        PointRule point => point.Of is null ? new(point.Times) : FromPairs(("of", point.Of), ("times", point.Times)),
        Parameter parameter => ParameterKind.Write(parameter),
        Prior prior => ParameterKind.Write(prior),
        IDictionary map => FromPairs([.. map.Keys.Cast<object>().Select(key => (Convert.ToString(key, CultureInfo.InvariantCulture)!, map[key]))]),
        IEnumerable items => new(items.Cast<object>().Select(From).ToArray()),
        _ => throw new ArgumentException($"A {value.GetType().Name} has no written form.", nameof(value)),
    };

    /// <summary>A table of those pairs that have a value.</summary>
    public static Setting FromPairs(params (string Key, object? Value)[] pairs) =>
        new(new SettingTable(pairs.Where(pair => pair.Value is not null).Select(pair => KeyValuePair.Create(pair.Key, From(pair.Value!)))));

    public static string TomlKey(string key) => key.Length > 0 && key.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-') ? key : TomlString(key);

    public string ToToml() => Value switch
    {
        double number => number.ToString(Math.Abs(number) is >= 1e-4 and < 1e15 ? "0.############" : "G12", CultureInfo.InvariantCulture),
        bool flag => flag ? "true" : "false",
        string text => TomlString(text),
        SettingTable { Count: 0 } => "{}",
        SettingTable table => $"{{ {string.Join(", ", table.Select(entry => $"{TomlKey(entry.Key)} = {entry.Value.ToToml()}"))} }}",
        _ => $"[{string.Join(", ", List!.Select(item => item.ToToml()))}]",
    };

    public JsonNode? ToJson() => Value switch
    {
        double number => double.IsFinite(number) ? JsonValue.Create(number) : null,
        bool flag => JsonValue.Create(flag),
        string text => JsonValue.Create(text),
        SettingTable table => new JsonObject(table.Select(entry => KeyValuePair.Create(entry.Key, entry.Value.ToJson()))),
        _ => new JsonArray([.. List!.Select(item => item.ToJson())]),
    };

    private static string TomlString(string text) =>
        $"\"{string.Concat(text.Select(letter => letter is '"' or '\\' ? $"\\{letter}" : char.IsControl(letter) ? $"\\u{(int)letter:X4}" : $"{letter}"))}\"";
}

/// <summary>Keys and their values, in the order written.</summary>
internal sealed class SettingTable : OrderedDictionary<string, Setting>
{
    public SettingTable()
    {
    }

    public SettingTable(IEnumerable<KeyValuePair<string, Setting>> entries)
        : base(entries)
    {
    }

    public Setting? Find(string key) => TryGetValue(key, out var setting) ? setting : null;

    /// <summary>This table with another's keys in place of its own. The tables under the keys named <paramref name="nested"/> are merged likewise.</summary>
    public SettingTable OverriddenBy(SettingTable? other, params string[] nested)
    {
        var merged = new SettingTable(this);
        foreach (var (key, setting) in other ?? [])
        {
            merged[key] = nested.Contains(key) && Find(key)?.Table is { } inner && setting.Table is not null
                ? setting with { Value = inner.OverriddenBy(setting.Table, nested) }
                : setting;
        }

        return merged;
    }
}

/// <summary>A reference or control point as written: <see cref="Times"/> the quantity <see cref="Of"/>, or that number alone.</summary>
internal sealed record PointRule(string? Of, double Times = 1)
{
    public Place? Place { get; init; }

    public static implicit operator PointRule(double value) => new(null, value);
}
