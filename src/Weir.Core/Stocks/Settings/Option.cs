using System.Text.Json.Nodes;

namespace Weir.Stocks;

/// <summary>A key of the stock file, declared once for validation, the reference pages and the schema.</summary>
internal abstract class Option(string name, Phrase help)
{
    public string Name => name;

    public Phrase Help => help;

    public bool Required { get; init; }

    /// <summary>The default in words, where the data decide it.</summary>
    public Phrase? DefaultRule { get; init; }

    /// <summary>A key that says the same thing another way: giving both is an error, and one replaces the other inherited through <c>like</c>.</summary>
    public string? Rival { get; init; }

    public abstract IKind Accepts { get; }

    public abstract Setting? DefaultSetting { get; }

    public abstract void Check(Setting setting, string path);

    /// <summary>Every fault of a table's keys: unknown, missing, of the wrong kind, or given with their rivals.</summary>
    public static List<Problem> CheckAll(SettingTable table, IReadOnlyList<Option> options, Place? place, Func<string, Phrase> unknown, string prefix = "")
    {
        var problems = new List<Problem>();
        foreach (var (key, setting) in table)
        {
            if (options.FirstOrDefault(option => option.Name == key) is not { } option)
            {
                problems.Add(new(setting.Place, unknown(key)));
                continue;
            }

            InputException.Collect(problems, () =>
            {
                option.Check(setting, prefix + key);
                return true;
            });
            if (option.Rival is { } rival && table.IndexOf(rival) is >= 0 and var position && position < table.IndexOf(key))
            {
                problems.Add(new(setting.Place, InputText.Rivals(rival, key)));
            }
        }

        problems.AddRange(options
            .Where(option => option.Required && !table.ContainsKey(option.Name))
            .Select(option => new Problem(place, InputText.MissingKey(prefix + option.Name, option.Help, option.Accepts.Description))));
        return problems;
    }

    public JsonObject Schema(Language language)
    {
        var schema = Accepts.Schema(language);
        schema["description"] = Help.In(language);
        if (DefaultSetting is { } setting)
        {
            schema["default"] = setting.ToJson();
        }

        return schema;
    }
}

internal sealed class Option<T>(string name, Kind<T> kind, Phrase help) : Option(name, help)
    where T : notnull
{
    private readonly T? defaultValue;

    public T Default
    {
        get => defaultValue!;
        init => (defaultValue, HasDefault) = (value, true);
    }

    public bool HasDefault { get; private init; }

    public Kind<T> Kind => kind;

    public override IKind Accepts => kind;

    public override Setting? DefaultSetting => HasDefault ? Setting.From(Default) : null;

    public override void Check(Setting setting, string path) => kind.Read(setting, path);
}
