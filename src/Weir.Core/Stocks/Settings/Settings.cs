using Weir.Inference;

namespace Weir.Stocks;

/// <summary>A table of settings, read through its options. It notes every value that is read, defaults included.</summary>
internal sealed class Settings(SettingTable written, Place? place, string prefix = "", SettingsLedger? ledger = null)
{
    public SettingTable Written => written;

    public Place? Place => place;

    public bool Has(Option option) => written.ContainsKey(option.Name);

    /// <summary>Where an option is written, or else where its table starts.</summary>
    public Place? PlaceOf(Option option) => written.Find(option.Name)?.Place ?? place;

    /// <summary>The value, or the declared default; refuses if there is neither.</summary>
    public T Get<T>(Option<T> option)
        where T : notnull =>
        Get(option, () => option.HasDefault ? option.Default : throw new InputException(place, InputText.MissingKey(prefix + option.Name, option.Help, option.Accepts.Description)));

    /// <summary>The value, or a default that the caller works out.</summary>
    public T Get<T>(Option<T> option, Func<T> fallback)
        where T : notnull
    {
        string path = prefix + option.Name;
        var setting = written.Find(option.Name);
        T value = setting is null ? fallback() : option.Kind.Read(setting, path);
        ledger?.Note(path, setting ?? Setting.From(value));
        if (value is Parameter parameter && ledger?.HeldValue(path, parameter) is { } held)
        {
            option.Check(new Setting(held, place), path);
            return (T)(object)(parameter with { Fixed = held });
        }

        return value;
    }

    public T? Find<T>(Option<T> option)
        where T : class => Has(option) || option.HasDefault ? Get(option) : null;

    public T? FindValue<T>(Option<T> option)
        where T : struct => Has(option) || option.HasDefault ? Get(option) : null;

    /// <summary>A parameter that this method needs as a plain number; refuses a prior or a start.</summary>
    public double Number(Option<Parameter> option) => Get(option).Fixed ?? throw Refusal(option, InputText.NeedsNumber(prefix + option.Name));

    public double Number(Option<Parameter> option, double fallback) => Has(option) ? Number(option) : Get(option, () => fallback).Typical;

    public double? FindNumber(Option<Parameter> option) => Has(option) ? Number(option) : null;

    /// <summary>A parameter that this method draws from: a number or a prior, but not a bare start.</summary>
    public Parameter Drawable(Option<Parameter> option) =>
        Get(option) is { } parameter and not { Fixed: null, Prior: null } ? parameter : throw Refusal(option, InputText.NeedsNumberOrPrior(prefix + option.Name));

    /// <summary>A nested table, read under a path of the caller's choosing: what is read is noted, and a profile can name it.</summary>
    public Settings Nested(Settings inner, string path) => new(inner.Written, inner.Place, path, ledger);

    public InputException Refusal(Option option, Phrase message) => new(PlaceOf(option), message);
}

/// <summary>What one run of an analysis read, and the parameters that a profile holds during it.</summary>
internal sealed class SettingsLedger(IReadOnlyDictionary<string, double>? held = null)
{
    private readonly Lock gate = new();

    /// <summary>By path, in the order first read.</summary>
    public SettingTable Used { get; } = [];

    /// <summary>The parameters that were read, by the name that a profile gives them: their path, less <c>biology.</c></summary>
    public Dictionary<string, Parameter> Parameters { get; } = [];

    public void Note(string path, Setting setting)
    {
        lock (gate)
        {
            Used[path] = setting;
        }
    }

    public double? HeldValue(string path, Parameter parameter)
    {
        string name = path.StartsWith("biology.", StringComparison.Ordinal) ? path["biology.".Length..] : path;
        lock (gate)
        {
            Parameters[name] = parameter;
        }

        return held is not null && held.TryGetValue(name, out double value) ? value : null;
    }
}
