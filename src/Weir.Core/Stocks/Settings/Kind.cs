using System.Text.Json.Nodes;

namespace Weir.Stocks;

/// <summary>The values that an option accepts.</summary>
internal interface IKind
{
    /// <summary>Completes "must be ...".</summary>
    Phrase Description { get; }

    /// <summary>The keys of a table, or of the tables in a list or map.</summary>
    IReadOnlyList<Option> Keys { get; }

    JsonObject Schema(Language language);
}

/// <summary>Reads a setting as a <typeparamref name="T"/>. The reader returns null for a setting of another kind, or throws to say more.</summary>
internal sealed class Kind<T>(Func<Phrase> describe, Func<Language, JsonObject> schema, Func<Setting, string, object?> read) : IKind
    where T : notnull
{
    public Phrase Description => describe();

    public IReadOnlyList<Option> Keys { get; init; } = [];

    public JsonObject Schema(Language language) => schema(language);

    public object? TryRead(Setting setting, string path) => read(setting, path);

    public T Read(Setting setting, string path) =>
        read(setting, path) is T value ? value : throw new InputException(setting.Place, InputText.WrongKind(path, Description, setting.ToToml()));

    /// <summary>Either this kind or another: what is read is of one type or the other.</summary>
    public Kind<object> Or<TOther>(Kind<TOther> other)
        where TOther : notnull =>
        new(
            () => InputText.Either(Description, other.Description),
            language => new() { ["anyOf"] = new JsonArray(Schema(language), other.Schema(language)) },
            (setting, path) => read(setting, path) ?? other.TryRead(setting, path))
        { Keys = [.. Keys, .. other.Keys] };
}

/// <summary>The range of a number.</summary>
internal readonly record struct Limits(double Min, double Max, bool ExcludesMin = false, bool ExcludesMax = false)
{
    public static Limits Any => new(double.NegativeInfinity, double.PositiveInfinity);

    public static Limits Positive => new(0, double.PositiveInfinity, ExcludesMin: true);

    public static Limits NotNegative => new(0, double.PositiveInfinity);

    /// <summary>[0, 1].</summary>
    public static Limits Share => new(0, 1);

    /// <summary>(0, 1].</summary>
    public static Limits PositiveShare => new(0, 1, ExcludesMin: true);

    /// <summary>(0, 1).</summary>
    public static Limits OpenShare => new(0, 1, ExcludesMin: true, ExcludesMax: true);

    public Phrase Description => InputText.Range(Min, Max, ExcludesMin, ExcludesMax);

    public bool Contains(double value) => double.IsFinite(value) && (ExcludesMin ? value > Min : value >= Min) && (ExcludesMax ? value < Max : value <= Max);

    public JsonObject Schema(string type)
    {
        var schema = new JsonObject { ["type"] = type };
        if (double.IsFinite(Min))
        {
            schema[ExcludesMin ? "exclusiveMinimum" : "minimum"] = Min;
        }

        if (double.IsFinite(Max))
        {
            schema[ExcludesMax ? "exclusiveMaximum" : "maximum"] = Max;
        }

        return schema;
    }
}
